import { PricedCycle, betterOf, cycleOf, forSearch } from "./packs";
import { StockedProduct } from "./products";
import { asStage } from "./remembered";
import { bestWheel, commonWheel } from "./search";

/** A simple wheel costs at most this share more than the cheapest found. */
export const PRICE_OF_SIMPLICITY = 0.02;

/** Each number of runs that is tried gets this share of a whole search's work. */
const EFFORT = 0.15;
/** On a line of up to so many products, the number of runs that is chosen gets a whole search. */
const MOST_POLISHED = 20;

/** The wheel with the fewest runs found for a little more than the cheapest costs. It yields the share done. */
export function* simpleCycle(
  line: readonly StockedProduct[],
  cheapest: PricedCycle,
  maxCycle: number,
  effort = 1,
): Generator<number, PricedCycle, void> {
  const terms = line.map(forSearch);
  const isNear = ({ cost, length }: PricedCycle): boolean =>
    cost <= cheapest.cost * (1 + PRICE_OF_SIMPLICITY) && length <= Math.max(maxCycle * (1 + 1e-9), cheapest.length);
  if (cheapest.runs.length === line.length) return cheapest;
  const common = cycleOf(commonWheel(terms, maxCycle), line, maxCycle);
  if (isNear(common)) return common;

  let [tooFew, best] = [line.length, cheapest];
  // On a long line, a twentieth more or fewer runs makes it no simpler.
  for (let tries = 0; best.runs.length - tooFew > Math.max(1, tooFew / 20); tries++) {
    const maxRuns = Math.max(tooFew + 1, Math.floor(Math.sqrt(tooFew * best.runs.length)));
    const search = bestWheel(terms, { maxCycle, maxRuns }, EFFORT * effort);
    const wheel = yield* asStage(search, Math.min(1, tries / 6), Math.min(1, (tries + 1) / 6));
    const tried = cycleOf(wheel, line, maxCycle);
    if (isNear(tried)) best = tried;
    else tooFew = maxRuns;
  }
  if (best === cheapest || line.length > MOST_POLISHED) return best;
  const wheel = yield* asStage(bestWheel(terms, { maxCycle, maxRuns: best.runs.length }, effort), 1, 1);
  return betterOf(best, cycleOf(wheel, line, maxCycle), maxCycle);
}
