// A search without a proof: it moves each free decision in turn to the top of a parabola, in ever finer steps.
import { orderedShare } from "../model/discounts";
import { Plan } from "../model/inputs";
import { clamp, withinLimits } from "../model/limits";
import { brokenRules } from "../model/lotRanges";
import { demandAt } from "../model/market";
import { Model, freeCurve } from "../model/model";
import { expectedProfit } from "../model/profit";
import { domainProblem } from "../model/runnable";
import { allowedLot, isLotByReview, lotOfOneReview } from "../model/service/reviewLot";
import { mayRun } from "../model/service/safety";
import { ROUNDING_ROOM, runsOutOfStock } from "../model/supply";
import { countWork } from "./work";

type Decision = keyof Plan;

interface Weighed {
  plan: Plan;
  profit: number;
}

/** Steps are in the logarithm of the lot, the rate and the demand, and in the share itself. */
const FIRST_STEP: Record<Decision, number> = { lotSize: 0.3, rate: 0.1, price: 0.1, share: 0.05 };
const FINEST_STEP = 5e-4;
const MOST_ROUNDS = 100;

/** The best plan found from any of these. Undefined if none of them leads to a plan that keeps to the limits. */
export function bestNearby(model: Model, seeds: Plan[]): Plan | undefined {
  const { limits, supply, amounts } = model;
  const others: Decision[] = [];
  if (freeCurve(model)) others.push("price");
  if (limits.rate.fixed === undefined && !supply.atOnce) others.push("rate");
  if (limits.share.fixed === undefined) others.push("share");
  const starts = seeds.flatMap((seed) => [seed, ...atOtherLoads(model, seed, others)]);
  if (limits.lotSize.fixed !== undefined || isLotByReview(model))
    return bestOf(starts.map((start) => climb(model, start, others)))?.plan;

  const step = amounts.lotMultiple;
  const anyLot: Model = step ? { ...model, amounts: { ...amounts, lotMultiple: 0 } } : model;
  const found = starts
    .flatMap((start) => [start, ...atBreaks(model, start)])
    .flatMap((start) => {
      const top = climb(anyLot, start, ["lotSize", ...others]);
      if (!top || !step) return [top];
      const below = step * Math.floor(top.plan.lotSize / step);
      return [below, below + step].map((wanted) => {
        const lotSize = allowedLot(model, top.plan, wanted);
        return lotSize === undefined ? undefined : climb(model, { ...top.plan, lotSize }, others);
      });
    });
  return bestOf(found)?.plan;
}

const bestOf = (found: (Weighed | undefined)[]): Weighed | undefined =>
  found.reduce((best, each) => (each && (!best || each.profit > best.profit) ? each : best), undefined);

/** No small step leads away from a full line, nor to a load at which the bought share has its other timing. */
function atOtherLoads(model: Model, plan: Plan, free: Decision[]): Plan[] {
  if (!mayRun(model) || plan.share === 1) return [];
  // A rate may be at its limit, so the price is tried as well.
  const levers = free.filter((decision) => decision !== "share");
  const easings = model.supply.delivery === "best" && plan.share > 0 ? [0.06, 0.3, -0.25] : [0.06];
  return levers.flatMap((lever) =>
    easings.map((easing) =>
      lever === "rate" ? moved(model, plan, lever, easing) : { ...moved(model, plan, lever, -easing), rate: plan.rate },
    ),
  );
}

/** The plan with the least lot that earns each price of a discount. */
function atBreaks({ supply: { discounts } }: Model, plan: Plan): Plan[] {
  const ordered = discounts ? orderedShare(discounts, plan.share) : 0;
  return ordered ? discounts!.tiers.map(({ from }) => ({ ...plan, lotSize: from / ordered })) : [];
}

function climb(model: Model, start: Plan, decisions: Decision[]): Weighed | undefined {
  let best = weigh(model, start);
  if (!best) return undefined;
  const steps = decisions.map((decision) => FIRST_STEP[decision]);
  for (let round = 0; round < MOST_ROUNDS && steps.some((step) => step > FINEST_STEP); round++) {
    for (const [index, decision] of decisions.entries()) {
      const from: Weighed = best;
      const at = (step: number): Weighed | undefined => weigh(model, moved(model, from.plan, decision, step));
      const step = steps[index];
      const below = at(-step);
      const above = at(step);
      const leap = below && above ? step * topOfParabola(below.profit, from.profit, above.profit) : 0;
      const top = leap ? at(leap) : undefined;
      best = bestOf([from, top, below, above])!;
      const next = best === from ? step / 5 : best === top ? Math.max(Math.abs(leap) / 2, step / 10) : 1.5 * step;
      // A step that has shrunk to nothing could not follow the other decisions.
      steps[index] = clamp(next, FINEST_STEP / 2, 2);
    }
  }
  return best;
}

/** In steps from the middle of three even points, and no more than a few. 0 if they bend upwards. */
function topOfParabola(below: number, middle: number, above: number): number {
  const bend = 2 * middle - below - above;
  return bend > 0 ? clamp((above - below) / (2 * bend), -4, 4) : 0;
}

/** A rate below its limit follows the demand, so that a change of price leaves the line as full as it was. */
function moved({ limits, market }: Model, plan: Plan, decision: Decision, step: number): Plan {
  if (decision === "share") return { ...plan, share: clamp(withinLimits(plan.share + step, limits.share), 0, 1) };
  if (decision !== "price")
    return { ...plan, [decision]: withinLimits(plan[decision] * Math.exp(step), limits[decision]) };
  const demand = demandAt(market, plan.price);
  const price = withinLimits(market.curve!.priceAt(demand * Math.exp(step)), limits.price);
  const following = withinLimits((plan.rate * demandAt(market, price)) / demand, limits.rate);
  const isHeld = limits.rate.fixed !== undefined || plan.rate >= (limits.rate.max ?? Infinity) * (1 - ROUNDING_ROOM);
  return { ...plan, price, rate: isHeld ? plan.rate : following };
}

/** The plan with a lot that keeps to the limits, and its profit. Undefined if it cannot be run. */
function weigh(model: Model, wanted: Plan): Weighed | undefined {
  countWork(5);
  if (domainProblem(model, wanted)) return undefined;
  if (runsOutOfStock(model.supply, demandAt(model.market, wanted.price), wanted)) return undefined;
  const plan = withAllowedLot(model, wanted);
  const profit = plan ? expectedProfit(model, plan) : NaN;
  return plan && Number.isFinite(profit) ? { plan, profit } : undefined;
}

function withAllowedLot(model: Model, plan: Plan): Plan | undefined {
  const fits = (each: Plan): boolean =>
    each.lotSize === withinLimits(each.lotSize, model.limits.lotSize) &&
    (!model.lotRules || brokenRules(model, each).length === 0);
  const byReview = isLotByReview(model);
  if (!byReview && fits(plan)) return plan;
  if (model.limits.lotSize.fixed !== undefined) return undefined;
  const lotSize = allowedLot(model, plan, byReview ? lotOfOneReview(model, plan) : plan.lotSize);
  return lotSize !== undefined && fits({ ...plan, lotSize }) ? { ...plan, lotSize } : undefined;
}
