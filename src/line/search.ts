// The same line gives the same wheel on any machine: the search counts work, not time, and uses only exact arithmetic.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { anneal, tidied } from "./anneal";
import { promisingRuns, spreadRuns } from "./firstWheels";
import { withoutEmptyRuns } from "./moves";
import { LineProduct, WheelLimits, commonCycle, lowerBound } from "./products";
import { Timer, Wheel } from "./timing";

export const MOST_PRODUCTS = 200;

/** For a whole search, in the timer's units of work. It grows more slowly on long lines, so that they too end in seconds. */
export const workAllowed = (products: number): number =>
  Math.min(1e8, 1.1e5 * products * products, 4e6 + 7.5e5 * products);

const byCost = (first: Wheel, second: Wheel): number => first.cost - second.cost || 0;

/** One run of each product, in the list's order. */
export function commonWheel(
  line: readonly LineProduct[],
  maxCycle: number,
  timer = new Timer(line, maxCycle, line.length),
): Wheel {
  const { cycle, cost } = commonCycle(line, maxCycle);
  const products = [...line.keys()];
  return timer.settle({ products, starts: products.map(() => 0), pace: 1 / cycle, cost });
}

/** Annealing from several first wheels, of which the better half goes on each round. It yields the share done. */
export function* bestWheel(
  line: readonly LineProduct[],
  given: WheelLimits,
  effort = 1,
): Generator<number, Wheel, void> {
  const limits = { ...given, maxRuns: Math.min(given.maxRuns, 80 + 12 * line.length) };
  const timer = new Timer(line, limits.maxCycle, limits.maxRuns);
  const { cost: bound, timeWorth } = lowerBound(line, limits.maxCycle);
  let best = commonWheel(line, limits.maxCycle, timer);
  const hasNoChoice = line.length === 1 || limits.maxRuns === line.length;
  if (hasNoChoice || best.cost <= bound * (1 + 1e-9)) return best;

  const budget = effort * workAllowed(line.length);
  const finish = (wheel: Wheel): Wheel => {
    const polished = { ...wheel, starts: [...wheel.starts] };
    timer.relax(polished, 400, 1e-10);
    const settled = polished.cost < Infinity ? timer.settle(withoutEmptyRuns(timer.settle(polished))) : polished;
    if (settled.cost < best.cost * (1 - 1e-9)) best = settled;
    return settled;
  };

  let rivals = [best];
  for (const runs of promisingRuns(line, timeWorth, limits)) {
    rivals.push(finish(tidied(spreadRuns(line, runs, limits.maxCycle), line, timer)));
    yield Math.min(0.1, timer.work / budget);
  }
  const generator = mersenne(1);
  const random = (): number => uniformFloat64(generator);
  const rounds = line.length <= 20 ? [8, 4, 2] : [3, 1];
  const share = Math.max(0.5 * budget, budget - timer.work) / rounds.length;
  for (const [round, kept] of rounds.entries()) {
    const going = rivals.sort(byCost).slice(0, kept);
    rivals = [];
    for (const [index, wheel] of going.entries()) {
      const search = anneal(wheel, { line, timer, random, maxRuns: limits.maxRuns, work: share / going.length });
      let step = search.next();
      for (; !step.done; step = search.next())
        yield 0.1 + (0.9 * (round + (index + step.value) / going.length)) / rounds.length;
      rivals.push([wheel, finish(step.value)].sort(byCost)[0]);
    }
  }
  return best;
}
