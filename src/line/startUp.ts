// Where to begin a wheel, and how to run its first cycle, so that today's stock runs out least.
import { FirstCycleSearch, MOST_WORK, StartUp, Trial, WORTH_REORDERING, lessShort } from "./firstCycleSearch";
import { StockedProduct } from "./products";
import { Cycle } from "./runs";
import { promisingTurns } from "./turns";

const TURNS_REORDERED = 4;

/** `today` is each product's stock, as cover. The answer is never worse than the wheel begun at its best run. */
export function* startUp(
  cycle: Cycle,
  line: readonly StockedProduct[],
  today: readonly number[],
): Generator<number, StartUp, void> {
  const search = new FirstCycleSearch();
  const turns: Trial[] = [];
  for (const bridge of promisingTurns(cycle, line, today)) {
    turns.push(search.inTurn(bridge));
    if (turns[turns.length - 1].unitsShort === 0 || search.work > MOST_WORK / 2) break;
    yield search.work / MOST_WORK;
  }
  let best = turns.reduce(lessShort);
  for (const turn of turns.sort((first, second) => first.unitsShort - second.unitsShort).slice(0, TURNS_REORDERED)) {
    if (best.unitsShort === 0) break;
    const reordered = yield* search.withUrgentRuns(turn);
    if (reordered.unitsShort < best.unitsShort * (1 - WORTH_REORDERING)) best = reordered;
  }
  const { first, wheel, shortages } = search.calmest(best);
  return { first, wheel, shortages };
}
