// A search without a proof: it moves each free decision in turn to the top of a parabola, in ever finer steps.
import { orderedShare, tierAt } from "../model/discounts";
import { Plan } from "../model/inputs";
import { clamp, withinLimits } from "../model/limits";
import { brokenRules } from "../model/lotRanges";
import { demandAt } from "../model/market";
import { Model, freeCurve } from "../model/model";
import { expectedProfit } from "../model/profit";
import { domainProblem } from "../model/runnable";
import { allowedLot, isLotByReview, lotOfOneReview } from "../model/service/reviewLot";
import { mayRun } from "../model/service/safety";
import { runsOutOfStock } from "../model/supply";
import { Decision, FIRST_STEP, Weighed, alongRidge, moved } from "./steps";
import { countWork } from "./work";

/** What the climbs so far have come to. */
interface Found {
  best: Weighed | undefined;
  /** Where each ended, before its lot was rounded to packs. */
  summits: Weighed[];
}

const FINEST_STEP = 5e-4;
/** As a share of turnover. The finest step leaves about as much. */
const LEAST_GAIN = 1e-8;
const MOST_ROUNDS = 100;
/** A climb is given up once it trails the best plan by this many times what a round's steps move its profit. */
const SWINGS_TO_CATCH_UP = 8;
/** It is also given up once it is so near a higher summit, as a share of each decision's first step. */
const NEAR_SUMMIT = 0.25;

/** The best plan found from any of these. Undefined if none of them leads to a plan that keeps to the limits. */
export function bestNearby(model: Model, seeds: Plan[]): Plan | undefined {
  const { limits, supply, amounts } = model;
  const others: Decision[] = [];
  if (freeCurve(model)) others.push("price");
  if (limits.rate.fixed === undefined && !supply.atOnce) others.push("rate");
  if (limits.share.fixed === undefined) others.push("share");
  const starts = seeds.flatMap((seed) => [seed, ...atOtherLoads(model, seed, others)]);
  const isLotFree = limits.lotSize.fixed === undefined && !isLotByReview(model);
  const step = isLotFree ? amounts.lotMultiple : 0;
  const anyLot: Model = step ? { ...model, amounts: { ...amounts, lotMultiple: 0 } } : model;
  const decisions: Decision[] = isLotFree ? ["lotSize", ...others] : others;
  const found: Found = { best: undefined, summits: [] };

  const climbFrom = (plans: Plan[]): void => {
    const weighed = plans.flatMap((plan) => weigh(anyLot, plan) ?? []);
    // The most promising start goes first, so that the others can be given up early.
    for (const start of weighed.sort((first, second) => second.profit - first.profit)) {
      const top = summitAbove(anyLot, start, decisions, found);
      if (!top) continue;
      found.summits.push(top);
      const tops = step
        ? inPacks(model, top.plan).map((packed) => summitAbove(model, packed, others, { ...found, summits: [] }))
        : [top];
      found.best = bestOf([found.best, ...tops]);
    }
  };
  climbFrom(starts);
  if (isLotFree)
    climbFrom([...seeds, ...found.summits.map(({ plan }) => plan)].flatMap((plan) => atBreaks(model, plan)));
  return found.best?.plan;
}

/** Undefined if the climb is given up. */
function summitAbove(model: Model, start: Weighed, decisions: Decision[], found: Found): Weighed | undefined {
  const stalled = climb(model, start, decisions, found);
  return stalled && alongRidge(model, stalled, decisions, (plan) => weigh(model, plan), LEAST_GAIN);
}

/** The plan with the whole number of packs below its lot, and with that above. */
function inPacks(model: Model, plan: Plan): Weighed[] {
  const step = model.amounts.lotMultiple;
  const below = step * Math.floor(plan.lotSize / step);
  return [below, below + step].flatMap((wanted) => {
    const lotSize = allowedLot(model, plan, wanted);
    return (lotSize !== undefined && weigh(model, { ...plan, lotSize })) || [];
  });
}

const bestOf = (found: (Weighed | undefined)[]): Weighed | undefined =>
  found.reduce((best, each) => (each && (!best || each.profit > best.profit) ? each : best), undefined);

/**
 * Further starts, with the line more or less busy. Small steps alone cannot leave a full line, or reach a load at which
 * the bought share would arrive at its other time.
 */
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

/** Undefined if it is given up, because it cannot catch up with the best plan or is heading for a known summit. */
function climb(model: Model, start: Weighed, decisions: Decision[], found: Found): Weighed | undefined {
  let best = start;
  const steps = decisions.map((decision) => FIRST_STEP[decision]);
  for (let round = 0; round < MOST_ROUNDS && steps.some((step) => step > FINEST_STEP); round++) {
    /** How far profit moved, either way, over this round's steps. */
    let swing = 0;
    for (const [index, decision] of decisions.entries()) {
      const from: Weighed = best;
      const at = (step: number): Weighed | undefined => weigh(model, moved(model, from.plan, decision, step));
      const step = steps[index];
      const below = at(-step);
      const above = at(step);
      const leap = below && above ? step * topOfParabola(below.profit, from.profit, above.profit) : 0;
      const top = leap ? at(leap) : undefined;
      best = bestOf([from, top, below, above])!;
      swing += best.profit - Math.min(from.profit, below?.profit ?? Infinity, above?.profit ?? Infinity);
      const next = best === from ? step / 5 : best === top ? Math.max(Math.abs(leap) / 2, step / 10) : 1.5 * step;
      // A step that has shrunk to nothing could not follow the other decisions.
      steps[index] = clamp(next, FINEST_STEP / 2, 2);
    }
    if (round > 0 && found.best && best.profit + SWINGS_TO_CATCH_UP * swing < found.best.profit) return undefined;
    if (found.summits.some((summit) => isOnSlopeOf(model, summit, best))) return undefined;
  }
  return best;
}

/** Whether a plan is lower than a summit, pays the same price, and is near it in every decision. */
function isOnSlopeOf({ market, supply }: Model, summit: Weighed, { plan, profit }: Weighed): boolean {
  const isNear = (first: number, second: number, decision: Decision): boolean =>
    first === second ||
    Math.abs(first - second) <= NEAR_SUMMIT * FIRST_STEP[decision] * (decision === "share" ? 1 : first);
  return (
    profit <= summit.profit &&
    tierAt(supply.discounts, plan) === tierAt(supply.discounts, summit.plan) &&
    isNear(plan.lotSize, summit.plan.lotSize, "lotSize") &&
    isNear(plan.share, summit.plan.share, "share") &&
    isNear(plan.rate, summit.plan.rate, "rate") &&
    isNear(demandAt(market, plan.price), demandAt(market, summit.plan.price), "price")
  );
}

/**
 * The top of the parabola through three evenly spaced values, in steps from the middle one: at most 4, and 0 if it has
 * no top.
 */
function topOfParabola(below: number, middle: number, above: number): number {
  const bend = 2 * middle - below - above;
  return bend > 0 ? clamp((above - below) / (2 * bend), -4, 4) : 0;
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
