// Improves one wheel by small changes to the order and the number of its runs.
import { Random, withNeighboursSwapped, withProductRespread, withRunsMoved } from "./moves";
import { LineProduct } from "./products";
import { Timer, Wheel } from "./timing";

/** Gives each order that is tried its times and its cost, and counts the work. */
export type Judge = Pick<Timer, "relax" | "work">;

/** Swaps neighbouring runs until that has failed to lower the cost three times. */
export function tidied(first: Wheel, line: readonly LineProduct[], timer: Judge): Wheel {
  let wheel = first;
  timer.relax(wheel, 30, 1e-6);
  for (let round = 0, misses = 0, tried = wheel; round < 40 && misses < 3; round++) {
    tried = withNeighboursSwapped(tried, line);
    timer.relax(tried, 8, 1e-6);
    if (tried.cost < wheel.cost * (1 - 1e-6)) wheel = tried;
    else misses++;
  }
  return wheel;
}

interface Annealing {
  line: readonly LineProduct[];
  timer: Judge;
  random: Random;
  maxRuns: number;
  work: number;
}

/** The first allowance, as a share of one product's cost. */
const HEAT = 0.01;

/** A change is kept unless it costs more than an allowance, which is drawn at random and shrinks to nothing. */
export function* anneal(
  first: Wheel,
  { line, timer, random, maxRuns, work }: Annealing,
): Generator<number, Wheel, void> {
  const start = timer.work;
  const isLong = first.products.length > 100;
  let [current, best] = [first, first];
  for (let done = 0, move = 0; done < 1; done = (timer.work - start) / work, move++) {
    const allowance = ((HEAT * first.cost) / line.length) * (1 - done) * (1 - done) * random() * random();
    const respreads = random() < (isLong ? 0.7 : 0.25);
    let tried = respreads ? withProductRespread(current, line, random, maxRuns) : withRunsMoved(current, random);
    if (respreads && isLong) {
      timer.relax(tried, 2, 0);
      tried = withNeighboursSwapped(tried, line);
    }
    timer.relax(tried, 25, 1e-6, current.cost + allowance);
    if (tried.cost <= current.cost + allowance) current = tried;
    if (current.cost < best.cost) best = current;
    if (move % 16 === 0) yield done;
  }
  return best;
}
