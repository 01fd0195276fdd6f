// A search without a proof: it pins some decisions to one value after another, and leaves the rest to the solver.
import { Plan } from "../model/inputs";
import { clamp, highest, lowest, withinLimits } from "../model/limits";
import { Model } from "../model/model";
import { evenSteps } from "../model/numerics";
import { priceProblem } from "../model/runnable";
import { valuationRate } from "../model/unitCost";
import { Outcome, Solved, boundOf } from "./outcome";
import { alongRidge } from "./steps";
import { countWork } from "./work";

export type Decision = Exclude<keyof Plan, "lotSize">;

/**
 * By the number of decisions: how many steps the scan takes between its main values, and how many refine its best one.
 * The scans nest, so each must be shorter when there are more. Several decisions are then refined together.
 */
const EFFORT = [
  { stepsBetween: 8, refinements: 40 },
  { stepsBetween: 2, refinements: 4 },
  { stepsBetween: 1, refinements: 2 },
];
/** Refining them together starts afresh until it gains less than this share of turnover, up to so many times. */
const TOGETHER = { tolerance: 1e-11, mostStarts: 10 };
/** A full line holds almost no stock, and a huge lot would magnify the rounding of that stock into a false gain. */
const MOST_GROWTH_OF_LOT = 1e4;
/** Finding the lots that the limits allow takes about as long as weighing so many plans. */
const WORK_OF_PINNING = 100;
const GOLDEN = (3 - Math.sqrt(5)) / 2;

export interface PinnedSolvers {
  /** With every one of the decisions pinned. */
  withinRules(pinned: Model): Outcome;
  /** With some still free, and without the rules. It bounds what pinning the rest can earn. */
  withoutRules(pinned: Model): Outcome;
}

/** The best plan found, starting from `seed`. Undefined if no value that was tried has a plan. */
export function bestPinned(
  given: Model,
  decisions: readonly Decision[],
  seed: Plan,
  solvers: PinnedSolvers,
): Solved | undefined {
  const model: Model = { ...given, valuedAt: valuationRate(given) };
  const { stepsBetween, refinements } = EFFORT[decisions.length - 1];
  const scans = decisions.map((decision) => filledIn(valuesToScan(model, decision, seed), stepsBetween));
  const solvePinned = (pinned: Model): Solved | undefined => {
    countWork(WORK_OF_PINNING);
    const outcome = solvers.withinRules(pinned);
    return outcome.kind === "plan" ? outcome : undefined;
  };
  const search = (pinned: Model, depth: number, rival: Solved | undefined): Solved | undefined => {
    if (depth === decisions.length) return solvePinned(pinned);
    if (depth > 0 && cannotBeat(solvers.withoutRules(pinned), rival)) return undefined;
    const decision = decisions[depth];
    const planAt = (fixed: number, best: Solved | undefined): Solved | undefined =>
      search(withFixed(pinned, decision, fixed), depth + 1, best);
    return bestAlong(planAt, scans[depth], seed[decision], refinements);
  };
  const solveAt = (plan: Plan): Solved | undefined => {
    const found = solvePinned(decisions.reduce((pinned, each) => withFixed(pinned, each, plan[each]), model));
    return found && found.plan.lotSize <= MOST_GROWTH_OF_LOT * seed.lotSize ? found : undefined;
  };

  let best = search(model, 0, undefined);
  for (let starts = 0; best && starts < TOGETHER.mostStarts; starts++) {
    const better = alongRidge(model, best, decisions, solveAt, TOGETHER.tolerance);
    if (better === best) break;
    best = better;
  }
  return best;
}

function cannotBeat(relaxed: Outcome, rival: Solved | undefined): boolean {
  return relaxed.kind === "plan"
    ? rival !== undefined && boundOf(relaxed) < rival.profit
    : relaxed.kind === "infeasible";
}

export function withFixed(model: Model, decision: keyof Plan, fixed: number): Model {
  const limits = { ...model.limits };
  limits[decision] = { ...limits[decision], fixed };
  return { ...model, limits };
}

/** In rising order, with the seed's value and any limits among them. */
function valuesToScan({ limits, market }: Model, decision: Decision, seed: Plan): number[] {
  const bounds = limits[decision];
  const around = (value: number, powers: number[]): number[] => powers.map((power) => value * 2 ** power);
  const values = {
    share: (): number[] => evenSteps(lowest(bounds), Math.min(1, highest(bounds)), 9),
    rate: (): number[] => [...around(seed.rate, [-5, -3, -2, -1, -0.5, 0.5, 1, 2, 4, 7]), bounds.max ?? seed.rate],
    price: (): number[] =>
      around(market.curve!.demandAt(seed.price), [-10, -6, -4, -2, -1, -0.5, 0.5, 1, 2])
        .map((demand) => withinLimits(market.curve!.priceAt(demand), bounds))
        .filter((price) => !priceProblem(market.curve, price)),
  }[decision]();
  const allowed = [...values, seed[decision]].map((value) => clamp(value, lowest(bounds), highest(bounds)));
  return [...new Set(allowed)].sort((first, second) => first - second);
}

/** Adds evenly spaced values between these, because two limits may leave only a narrow window that has a plan. */
function filledIn(values: number[], steps: number): number[] {
  return values.flatMap((value, index) =>
    index === values.length - 1
      ? [value]
      : Array.from({ length: steps }, (_, step) => value + ((values[index + 1] - value) * step) / steps),
  );
}

/** The best of a scan, refined by golden section between its neighbours. The seed wins ties. */
function bestAlong(
  planAt: (value: number, best: Solved | undefined) => Solved | undefined,
  scan: number[],
  seed: number,
  refinements: number,
): Solved | undefined {
  let at = seed;
  let best = planAt(seed, undefined);
  const improves = (value: number): boolean => {
    const found = planAt(value, best);
    if (!found || (best && found.profit <= best.profit + 1e-15 * Math.abs(best.profit))) return false;
    [best, at] = [found, value];
    return true;
  };
  for (const value of scan) if (value !== seed) improves(value);
  if (!best) return undefined;
  let [left, right] = [scan[scan.indexOf(at) - 1] ?? at, scan[scan.indexOf(at) + 1] ?? at];
  for (let step = 0; step < refinements && left < right; step++) {
    const from = at;
    const value = from + GOLDEN * (right - from > from - left ? right - from : left - from);
    if (improves(value)) [left, right] = value > from ? [from, right] : [left, from];
    else [left, right] = value > from ? [left, value] : [value, right];
  }
  return best;
}
