import { DemandCurve } from "../model/curves/curve";
import { CURVE_FAMILIES } from "../model/curves/families";
import { formatList } from "../model/format";
import { Plan, labelOf } from "../model/inputs";
import { Bounds, clamp, withinLimits } from "../model/limits";
import { demandAt } from "../model/market";
import { Model, freeCurve } from "../model/model";
import { expectedProfit, termsOf } from "../model/profit";
import { mostUptime } from "../model/supply";
import { cheapestRate } from "../model/unitCost";
import { bindingLimits } from "./binding";
import { bestOnAnyCurve } from "./inelastic";
import { NoPlan, Outcome, turnoverOf } from "./outcome";
import { runawayDecision } from "./runaway";
import { Candidate } from "./share";

/** The gap, as a share of revenue plus cost, up to which a plan is called proven best. */
const PROVEN_GAP = 1e-9;
/** Added to the bound, as a share of revenue plus cost, to cover floating-point rounding. */
const ROUNDING_ALLOWANCE = 1e-13;

const BREAK_EVEN = 1e-14;

function unprofitable({ name }: DemandCurve): NoPlan {
  const market = CURVE_FAMILIES[name].toEarnMore;
  return {
    kind: "unprofitable",
    message: `Every price loses money. Lower the costs, or raise ${market}; or fix ${labelOf("price")} to see the least loss.`,
  };
}

function priceTooFine({ name }: DemandCurve): NoPlan {
  const { ends = [], needs } = CURVE_FAMILIES[name];
  const inputs = formatList([...new Set([...ends, ...needs])].map(labelOf));
  return {
    kind: "notFound",
    message:
      "The best price is too near an end of the demand curve to be written as a number. " +
      `Check ${inputs}, and that all rates use the same time unit.`,
  };
}

/** The global maximum of profit over the plans that never run out of stock. */
export function bestRunnablePlan(model: Model): Outcome {
  const curve = freeCurve(model);
  const winner = bestOnAnyCurve(model);
  if ("kind" in winner) return winner;
  // A plan that breaks even stands, whichever way its last digit falls.
  const leastProfit = -BREAK_EVEN * winner.best.turnover;
  if (curve && !(winner.best.value > leastProfit && winner.best.demand > 0)) return unprofitable(curve);

  const plan = planOf(model, winner);
  const runaway = runawayDecision(model, plan, winner.best);
  if (runaway) return { kind: "unbounded", message: runaway };
  const profit = expectedProfit(model, plan);
  if (curve && !(profit > leastProfit && plan.price < curve.highestPrice))
    return winner.best.value > PROVEN_GAP * winner.best.turnover ? priceTooFine(curve) : unprofitable(curve);

  const demand = demandAt(model.market, plan.price);
  const turnover = turnoverOf({ plan, demand, profit });
  const bound = Math.max(profit, winner.bound) + ROUNDING_ALLOWANCE * turnover;
  const gap = bound === profit ? 0 : (bound - profit) / turnover;
  return {
    kind: "plan",
    plan,
    profit,
    demand,
    evidence: { kind: gap <= PROVEN_GAP ? "proven" : "unproven", bound, gap },
    limits: bindingLimits(model, winner, plan, demand),
  };
}

function planOf(model: Model, { best, mix, region }: Candidate): Plan {
  const { share } = mix;
  const price = region.curve ? priceFor(region.curve, model.limits.price, best.demand) : region.price;
  const slowestRate = (demand: number): number => demand / mostUptime(model.supply, demand, region.relief);
  let rate = best.rate;
  if (region.makes) {
    // Rounding the price moves demand a hair, and a plan at capacity must move with it.
    if (rate < Infinity && rate === slowestRate(best.demand)) rate = slowestRate(demandAt(model.market, price));
  } else {
    // If all is bought at a price that ignores the rate, any rate will do: report a natural one.
    const { overRate, timesRate } = termsOf(model, mix);
    if (overRate === 0 && timesRate === 0) rate = cheapestRate(model.amounts) ?? best.demand;
  }
  return { rate: clamp(rate, region.minRate, region.maxRate), lotSize: best.at, price, share };
}

/** The price for a demand, rounded up: the demand worked out from it again must not exceed capacity. */
function priceFor(curve: DemandCurve, bounds: Bounds, demand: number): number {
  if (bounds.min && curve.demandAt(bounds.min) === demand) return bounds.min;
  if (bounds.max && curve.demandAt(bounds.max) === demand) return bounds.max;
  let price = curve.priceAt(demand);
  for (let step = Number.EPSILON; curve.demandAt(price) > demand && price > 0; step *= 1.2) price *= 1 + step;
  return withinLimits(price, bounds);
}
