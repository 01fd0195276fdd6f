// Small moves of a plan's decisions, for the searches that have no proof.
import { Plan } from "../model/inputs";
import { clamp, withinLimits } from "../model/limits";
import { demandAt } from "../model/market";
import { Model } from "../model/model";
import { priceProblem } from "../model/runnable";
import { ROUNDING_ROOM, capacity, mostUptime, reliefAt, runsOutOfStock } from "../model/supply";
import { turnoverOf } from "./outcome";
import { highestNearZero } from "./simplex";

export type Decision = keyof Plan;

export interface Weighed {
  plan: Plan;
  profit: number;
}

/** Steps are in the logarithm of the lot, the rate and the demand, and in the share itself. */
export const FIRST_STEP: Record<Decision, number> = { lotSize: 0.3, rate: 0.1, price: 0.1, share: 0.05 };

/** A rate below its limit follows the demand, so that a change of price leaves the line as full as it was. */
export function moved({ limits, market }: Model, plan: Plan, decision: Decision, step: number): Plan {
  if (decision === "share") return { ...plan, share: clamp(withinLimits(plan.share + step, limits.share), 0, 1) };
  if (decision !== "price")
    return { ...plan, [decision]: withinLimits(plan[decision] * Math.exp(step), limits[decision]) };
  const demand = demandAt(market, plan.price);
  const price = withinLimits(market.curve!.priceAt(demand * Math.exp(step)), limits.price);
  const following = withinLimits((plan.rate * demandAt(market, price)) / demand, limits.rate);
  const isHeld = limits.rate.fixed !== undefined || plan.rate >= (limits.rate.max ?? Infinity) * (1 - ROUNDING_ROOM);
  return { ...plan, price, rate: isHeld ? plan.rate : following };
}

/** A plan beyond the line's capacity, brought back to it by a faster rate or else by a higher price, if those may move. */
function keepingUp({ supply, market, limits }: Model, plan: Plan, decisions: readonly Decision[]): Plan {
  const demand = demandAt(market, plan.price);
  if (!runsOutOfStock(supply, demand, plan)) return plan;
  const relief = reliefAt(supply, demand, plan);
  const needed = demand / mostUptime(supply, demand, relief);
  const rate = decisions.includes("rate") && needed < Infinity ? withinLimits(needed, limits.rate) : plan.rate;
  if (rate >= needed || !decisions.includes("price")) return { ...plan, rate };
  const price = withinLimits(market.curve!.priceAt(capacity(supply, rate, relief)), limits.price);
  return priceProblem(market.curve, price) ? plan : { ...plan, rate, price };
}

/** A search along a ridge starts with this share of each first step. */
const RIDGE_STEP = 0.1;

/**
 * A search that moves one decision at a time stalls on a ridge, such as the line's capacity. This moves them together.
 * It gives `start` itself unless it gains `leastGain`, a share of turnover.
 */
export function alongRidge<T extends Weighed>(
  model: Model,
  start: T,
  decisions: readonly Decision[],
  weigh: (plan: Plan) => T | undefined,
  leastGain: number,
): T {
  if (decisions.length < 2) return start;
  const at = (steps: number[]): T | undefined => {
    let { plan } = start;
    decisions.forEach((each, index) => (plan = moved(model, plan, each, steps[index] * RIDGE_STEP * FIRST_STEP[each])));
    return priceProblem(model.market.curve, plan.price) ? undefined : weigh(keepingUp(model, plan, decisions));
  };
  const { plan, profit } = start;
  const tolerance = leastGain * turnoverOf({ plan, profit, demand: demandAt(model.market, plan.price) });
  const top = at(highestNearZero((steps) => at(steps)?.profit ?? -Infinity, decisions.length, tolerance));
  return top && top.profit > profit + tolerance ? top : start;
}
