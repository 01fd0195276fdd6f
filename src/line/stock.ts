// A product's stock through a list of its runs. Stock is counted as cover, so demand takes 1 of it in each period.
import { StockedProduct, total } from "./products";
import { Cycle, Run, runsByProduct } from "./runs";

export type Point = [time: number, cover: number];

/** A stretch with no stock. Demand waits, so `depth` is the most that is owed, as cover. */
export interface Shortage {
  from: number;
  /** Infinity if the runs given never clear it. */
  until: number;
  depth: number;
}

/** The least stock with which none of these runs starts late. */
export function openingCover(runs: readonly Run[]): number {
  let [made, needed] = [0, 0];
  for (const { starts, lasts } of runs) {
    needed = Math.max(needed, starts - made);
    made += lasts;
  }
  return needed;
}

export const openingCovers = ({ runs }: Cycle, products: number): number[] =>
  runsByProduct(runs, products).map(openingCover);

/** The corners of the stock curve: it rises through a run and its rework, and below 0 it is owed. */
export function stockPath(product: StockedProduct, runs: readonly Run[], opening: number, end: number): Point[] {
  const path: Point[] = [[0, opening]];
  let supplied = opening;
  for (const { starts, ends, lasts } of runs) {
    const reworkStarts = starts + (ends - starts) * product.timeBeforeRework;
    path.push(
      [starts, supplied - starts],
      [reworkStarts, supplied + lasts * product.goodBeforeRework - reworkStarts],
      [ends, supplied + lasts - ends],
    );
    supplied += lasts;
  }
  path.push([end, supplied - end]);
  return path;
}

/** A shortage whose cover is less than this share of the whole path's time is only rounding. */
export const NEGLIGIBLE = 1e-7;

export function shortagesOn(path: readonly Point[]): Shortage[] {
  const found: Shortage[] = [];
  const room = NEGLIGIBLE * path[path.length - 1][0];
  let open: Shortage | undefined;
  path.forEach(([time, cover], index) => {
    const [before, had] = path[index - 1] ?? [0, 0];
    const crossing = (): number => before + (time - before) * Math.max(0, Math.min(1, had / (had - cover)));
    if (cover < -room) {
      if (!open) found.push((open = { from: crossing(), until: Infinity, depth: 0 }));
      open.depth = Math.max(open.depth, -cover);
    } else if (open) {
      open.until = crossing();
      open = undefined;
    }
  });
  return found;
}

/** The cost per period of one product's setups and stock, through a cycle that begins with its opening stock. */
export function costOfRuns(product: StockedProduct, runs: readonly Run[], length: number): number {
  let supplied = openingCover(runs);
  // H·L² is for a lot that starts from no stock and is just used up. `held` is the rest of the area under the curve.
  let held = supplied * runs[0].starts - runs[0].starts ** 2 / 2;
  runs.forEach(({ starts, lasts }, index) => {
    const gap = (runs[index + 1]?.starts ?? length) - starts;
    held += (supplied - starts) * gap - (lasts - gap) ** 2 / 2;
    supplied += lasts;
  });
  const lots = total(runs, ({ lasts }) => product.setupCost + product.holding * lasts * lasts);
  return (lots + product.coverCost * held) / length;
}

export function costOfCycle({ runs, length }: Cycle, line: readonly StockedProduct[]): number {
  return total(runsByProduct(runs, line.length), (own, product) => costOfRuns(line[product], own, length));
}
