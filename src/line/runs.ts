import { LineProduct } from "./products";
import { Wheel } from "./timing";

/** Times are in periods from the start of the first setup. */
export interface Run {
  product: number;
  setupStarts: number;
  starts: number;
  /** When the run and any rework are done. */
  ends: number;
  /** How long its lot meets demand. In a wheel that is not rounded, until the product's next run starts. */
  lasts: number;
}

/** Runs in order of time, and when whatever follows them begins. */
export interface Cycle {
  runs: Run[];
  length: number;
}

export function runAt(setupStarts: number, product: number, lasts: number, line: readonly LineProduct[]): Run {
  const starts = setupStarts + line[product].setupTime;
  return { product, setupStarts, starts, ends: starts + line[product].load * lasts, lasts };
}

export const delayed = (run: Run, time: number): Run => ({
  ...run,
  setupStarts: run.setupStarts + time,
  starts: run.starts + time,
  ends: run.ends + time,
});

/** The same cycle, begun at another run. */
export function turnedTo({ runs, length }: Cycle, first: number): Cycle {
  const { setupStarts } = runs[first];
  const turned = [
    ...runs.slice(first).map((run) => delayed(run, -setupStarts)),
    ...runs.slice(0, first).map((run) => delayed(run, length - setupStarts)),
  ];
  return { runs: turned, length };
}

export function runsByProduct(runs: readonly Run[], products: number): Run[][] {
  const own = Array.from({ length: products }, (): Run[] => []);
  for (const run of runs) own[run.product].push(run);
  return own;
}

/**
 * A wheel's times are shares of its cycle. This gives them in periods, with each lot lasting until the product's next
 * run.
 */
export function runsOf({ products, starts, pace }: Wheel, line: readonly LineProduct[]): Run[] {
  let free = 0;
  const firstStart = line[products[0]].setupTime;
  return products.map((product, run) => {
    const later = products.indexOf(product, run + 1);
    const lasts =
      (later >= 0 ? starts[later] - starts[run] : starts[products.indexOf(product)] + 1 - starts[run]) / pace;
    const { setupTime, load } = line[product];
    // Rounding must not show as an overlap.
    const setupStarts = Math.max(free, firstStart + (starts[run] - starts[0]) / pace - setupTime);
    free = setupStarts + setupTime + load * lasts;
    return { product, setupStarts, starts: setupStarts + setupTime, ends: free, lasts };
  });
}
