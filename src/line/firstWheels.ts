// Where the search starts: how often to run each product, and those runs spread over the cycle.
import { LineProduct, WheelLimits, evenWheel, total } from "./products";
import { Wheel } from "./timing";

/**
 * A ladder is the numbers of runs that a product may have, given as the step to the next: 1, 2, 4, 8; 1, 3, 6, 12;
 * 1, 2, 3, 4, 6, 8; and 1, 2, 3, 4, 5. A finer one comes nearer each product's own best cycle, but its runs collide more.
 */
const LADDERS: ((runs: number) => number)[] = [
  (runs) => 2 * runs,
  (runs) => (runs === 1 ? 3 : 2 * runs),
  (runs) => (runs === 1 ? 2 : runs % 3 === 0 ? (4 * runs) / 3 : 1.5 * runs),
  (runs) => runs + 1,
];
const MOST_OF_ONE = 64;
const KEPT_OF_EACH = 4;

/** Runs per cycle for each product: of each ladder, the few that would cost least if nothing collided. */
export function promisingRuns(line: readonly LineProduct[], timeWorth: number, limits: WheelLimits): number[][] {
  const paces = line.map((each) => Math.sqrt(each.holding / (each.setupCost + timeWorth * each.setupTime)) || 0);
  const finite = paces.filter((pace) => pace > 0 && pace < Infinity);
  const longest = Math.min(1.5 * limits.maxCycle, 4.2 / Math.min(...finite));
  const seen = new Set<string>();
  return LADDERS.flatMap((stepUp) => {
    const options: { runs: number[]; cost: number }[] = [];
    for (let cycle = 1 / Math.max(...finite); cycle < longest; cycle *= 1.02) {
      const runs = paces.map((pace) => {
        let count = 1;
        while (stepUp(count) <= MOST_OF_ONE && count * stepUp(count) < cycle * pace * (cycle * pace))
          count = stepUp(count);
        return count;
      });
      const all = total(runs, (count) => count);
      if (all > limits.maxRuns) break;
      if (seen.has(runs.join())) continue;
      seen.add(runs.join());
      // Of two that cost nearly the same, the shorter is the easier to run and to search.
      options.push({ runs, cost: evenWheel(line, runs, limits.maxCycle).cost * (1 + (4e-4 * all) / line.length) });
    }
    const best = options.filter(({ cost }) => cost < Infinity).sort((first, second) => first.cost - second.cost);
    return best.slice(0, KEPT_OF_EACH).map(({ runs }) => runs);
  });
}

/** The cycle is cut into this many slots, to see where the line is busy. */
const SLOTS = 1536;

/** Each product's runs evenly apart, at the offset where the line is least busy; the most frequent are placed first. */
export function spreadRuns(line: readonly LineProduct[], runs: readonly number[], maxCycle: number): Wheel {
  const pace = 1 / evenWheel(line, runs, maxCycle).cycle;
  const lengthOf = (product: number): number => line[product].setupTime * pace + line[product].load / runs[product];
  const busy = new Float64Array(SLOTS);
  const sums = new Float64Array(3 * SLOTS + 1);
  const window = Math.ceil(SLOTS / Math.max(...runs) / 2);
  const placed: { product: number; middle: number }[] = [];
  const order = [...line.keys()].sort(
    (first, second) => runs[second] - runs[first] || lengthOf(second) - lengthOf(first) || first - second,
  );

  for (const product of order) {
    for (let slot = 0; slot < 3 * SLOTS; slot++) sums[slot + 1] = sums[slot] + busy[slot % SLOTS];
    const around = (slot: number, reach: number): number =>
      (sums[SLOTS + slot + reach + 1] - sums[SLOTS + slot - reach]) / (2 * reach + 1);
    const [count, length] = [runs[product], lengthOf(product) * SLOTS];
    const reach = Math.floor(length / 2);
    const slotOf = (offset: number, run: number): number => Math.floor(offset + (run * SLOTS) / count) % SLOTS;
    let [best, least] = [0, Infinity];
    for (let offset = 0; offset < SLOTS / count; offset++) {
      let crowding = 0;
      for (let run = 0; run < count; run++)
        crowding += around(slotOf(offset, run), reach) + 3 * around(slotOf(offset, run), Math.max(window, reach));
      if (crowding < least - 1e-9) [best, least] = [offset, crowding];
    }
    for (let run = 0; run < count; run++) {
      for (let step = -reach; step <= reach; step++)
        busy[(SLOTS + slotOf(best, run) + step) % SLOTS] += length / (2 * reach + 1);
      placed.push({ product, middle: best / SLOTS + run / count });
    }
  }
  placed.sort((first, second) => first.middle - second.middle || first.product - second.product);
  return {
    products: placed.map(({ product }) => product),
    starts: placed.map(({ middle }) => middle),
    pace,
    cost: Infinity,
  };
}
