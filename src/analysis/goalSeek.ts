import { SMALLEST_INPUT } from "../model/check";
import { Parameter } from "../model/inputs";
import { Model } from "../model/model";
import { turnoverOf } from "../solver/outcome";
import { GoalSearch } from "./goalSearch";
import { stepsFrom } from "./goalSteps";
import { Answer, currentValue, solveModel, solveWith } from "./vary";

export type GoalOutcome =
  | { kind: "found"; value: number }
  /** The output leaps past the target at `at`. */
  | { kind: "jumped"; at: number; from: number; to: number }
  | { kind: "outOfReach"; closest: number; at: number }
  /** The work allowed ran out, with the values between `from` and `to` searched. */
  | { kind: "unfinished"; from: number; to: number }
  | { kind: "noPlan" };

export interface Goal {
  /** NaN where the plan has no such value. */
  output(answer: Answer): number;
  target: number;
  /** Profit is a small difference of large sums, so it is known only as finely as they are. */
  isProfit: boolean;
}

/**
 * Where a scan of every step would take more work than this, it skips some. Profit seldom turns as an input moves, so its scan
 * can skip more than that of a lot or a price, which may leap to and fro.
 */
const WORK_OF_A_SCAN = { ofProfit: 5e5, ofOthers: 1.5e6 };
/** At absurd inputs revenue and cost are so large that any profit would pass for the target. */
const MOST_GROWTH_IN_TURNOVER = 100;

/** The legal value of a parameter, nearest today's, at which an output of the best plan meets the target. */
export function goalSeek(model: Model, parameter: Parameter, { output, target, isProfit }: Goal): GoalOutcome {
  const start = currentValue(model, parameter, solveModel(model));
  let usualTurnover: number | undefined;
  const search = new GoalSearch(start, (near) => {
    const at = Math.abs(near) < SMALLEST_INPUT ? 0 : near;
    const result = solveWith(model.given, [parameter, at]);
    const miss = result.kind === "plan" ? output(result) - target : NaN;
    if (result.kind !== "plan" || !Number.isFinite(miss)) return { at, miss: NaN, tolerance: 0, isRough: false };
    usualTurnover ??= turnoverOf(result);
    const turnover = isProfit ? Math.min(turnoverOf(result), MOST_GROWTH_IN_TURNOVER * usualTurnover) : 0;
    const tolerance = Math.max(1e-8 * Math.abs(target), 1e-9 * turnover);
    return { at, miss, tolerance, isRough: result.evidence.kind === "unproven" };
  });
  const steps = [-1, 1].map((direction) => stepsFrom(start, direction, parameter));
  const solution = search.nearestSolution(steps, isProfit ? WORK_OF_A_SCAN.ofProfit : WORK_OF_A_SCAN.ofOthers);
  if (solution) return { kind: "found", value: solution.at };
  if (search.isOutOfWork()) return { kind: "unfinished", from: search.reached[0], to: search.reached[1] };
  const [jump] = search.jumps.sort((first, second) => search.distance(first.at) - search.distance(second.at));
  if (jump) return { kind: "jumped", at: jump.at, from: target + jump.miss, to: target + jump.missAfter };
  const { closest } = search;
  return closest ? { kind: "outOfReach", closest: target + closest.miss, at: closest.at } : { kind: "noPlan" };
}
