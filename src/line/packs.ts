// A wheel in whole packs. Each product's output so far is rounded up, so a cycle makes under one pack too many of it.
import { LineProduct, StockedProduct, loadOf, total } from "./products";
import { Cycle, Run, runAt, runsByProduct, runsOf } from "./runs";
import { costOfCycle } from "./stock";
import { Wheel } from "./timing";

export interface PricedCycle extends Cycle {
  /** Per period. */
  cost: number;
}

/** Rounding that costs less than this share is not worth a search for a better length of cycle. */
const SLIGHT = 1e-3;
/** The lengths of cycle to try, as multiples of the unrounded wheel's. */
const STRETCHES = Array.from({ length: 41 }, (_, step) => 0.7 + 0.02 * step);
/** A wheel of more runs than this tries fewer lengths: each is slow to round, and they differ little in cost. */
const [LONG_WHEEL, FEW_STRETCHES] = [300, [0.9, 0.95, 1, 1.05, 1.1]];

export const roundedUp = (cover: number, pack: number): number =>
  pack ? Math.ceil(cover / pack - 1e-9) * pack : cover;

export const hasPacks = (line: readonly StockedProduct[]): boolean => line.some(({ pack }) => pack > 0);

export const isTooLong = ({ length }: Cycle, maxCycle: number): boolean => length > maxCycle * (1 + 1e-9);

/** The cheaper, or the shorter if either is too long. */
export function betterOf(first: PricedCycle, second: PricedCycle, maxCycle: number): PricedCycle {
  const by = isTooLong(first, maxCycle) || isTooLong(second, maxCycle) ? "length" : "cost";
  return second[by] < first[by] ? second : first;
}

/** The search knows nothing of packs, so it is given a setup cost high enough that the best lot is at least one pack. */
export function forSearch({ setupCost, setupTime, load, holding, pack }: StockedProduct): LineProduct {
  return { setupCost: Math.max(setupCost, holding * pack * pack), setupTime, load, holding };
}

/** The wheel's runs as they can be made. The cycle passes `maxCycle` only if no shorter one has room for the packs. */
export function cycleOf(wheel: Wheel, line: readonly StockedProduct[], maxCycle: number): PricedCycle {
  const exact = { runs: runsOf(wheel, line), length: 1 / wheel.pace };
  if (!hasPacks(line)) return { ...exact, cost: wheel.cost };
  let best = inPacks(exact, line, exact.length);
  if (!isTooLong(best, maxCycle) && best.cost <= costOfCycle(exact, line) * (1 + SLIGHT)) return best;
  for (const stretch of exact.runs.length > LONG_WHEEL ? FEW_STRETCHES : STRETCHES) {
    const tried = inPacks(exact, line, Math.min(maxCycle, exact.length * stretch));
    const usedUp = runsByProduct(tried.runs, line.length).map((own, product) =>
      line[product].pack ? total(own, ({ lasts }) => lasts) : Infinity,
    );
    const stretched = inPacks(exact, line, Math.min(maxCycle, ...usedUp));
    best = betterOf(betterOf(best, tried, maxCycle), stretched, maxCycle);
  }
  return best;
}

/** The first cycle from this length up in which the rounded lots fit. */
function inPacks(exact: Cycle, line: readonly StockedProduct[], shortest: number): PricedCycle {
  for (let length = shortest, step = 0; ; step++) {
    const wanted = roundedRuns(exact, line, length / exact.length);
    const over = total(wanted, ({ setupStarts, ends }) => ends - setupStarts) - length;
    if (over <= 1e-12 * length) {
      const cycle = { runs: withoutOverlaps(wanted, line, length), length };
      return { ...cycle, cost: costOfCycle(cycle, line) };
    }
    // A longer cycle needs larger lots too. The first 200 steps assume that packed lots stay as they are, so as not to
    // pass the shortest cycle that fits. Later steps let all lots grow, so that the loop is sure to end.
    length += over / (1 - loadOf(step < 200 ? line.filter(({ pack }) => !pack) : line));
  }
}

function roundedRuns({ runs }: Cycle, line: readonly StockedProduct[], stretch: number): Run[] {
  const [needed, made] = [line.map(() => 0), line.map(() => 0)];
  return runs.flatMap(({ product, setupStarts, lasts }) => {
    const before = made[product];
    needed[product] += lasts * stretch;
    made[product] = Math.max(line[product].pack, roundedUp(needed[product], line[product].pack));
    return made[product] > before ? runAt(setupStarts * stretch, product, made[product] - before, line) : [];
  });
}

/** Runs wait for those before them, and come forward where those after them need the time. */
function withoutOverlaps(wanted: Run[], line: readonly StockedProduct[], length: number): Run[] {
  let [free, left] = [0, total(wanted, ({ setupStarts, ends }) => ends - setupStarts)];
  return wanted.map(({ product, setupStarts, ends, lasts }) => {
    const run = runAt(Math.max(free, Math.min(setupStarts, length - left)), product, lasts, line);
    left -= ends - setupStarts;
    free = run.ends;
    return run;
  });
}
