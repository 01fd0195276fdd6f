// A turn is the wheel begun at one of its runs. Each turn needs another opening stock.
import { Bridge } from "./firstCycle";
import { StockedProduct, total } from "./products";
import { Cycle, runsByProduct, turnedTo } from "./runs";
import { openingCovers } from "./stock";

const MOST_TURNS = 48;

/**
 * The turns for which today's stock lacks the fewest units come first. Among equals, those with the least stock to
 * spare do.
 */
export function promisingTurns(cycle: Cycle, line: readonly StockedProduct[], today: readonly number[]): Bridge[] {
  const ownRuns = runsByProduct(cycle.runs, line.length);
  const usualLots = ownRuns.map((own) => Math.min(...own.map(({ lasts }) => lasts)));
  const ranked = cycle.runs.map((_, first) => {
    const spare = openingCovers(turnedTo(cycle, first), line.length).map((cover, product) => today[product] - cover);
    return {
      first,
      lacking: total(line, ({ demand }, product) => Math.max(0, -spare[product]) * demand * ownRuns[product].length),
      spare: total(line, ({ load }, product) => Math.max(0, spare[product]) * load),
    };
  });
  ranked.sort((one, other) => one.lacking - other.lacking || one.spare - other.spare || one.first - other.first);
  return ranked.slice(0, MOST_TURNS).map(({ first }) => {
    const wheel = turnedTo(cycle, first);
    return { line, wheel, opening: openingCovers(wheel, line.length), today, usualLots };
  });
}
