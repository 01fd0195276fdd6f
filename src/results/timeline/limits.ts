// How large a plan by period may be. More is refused before any search starts.
import { MOST_LINE_CELLS, MOST_LINE_PERIODS, MOST_ON_LINE, takesHours } from "../../periods/plan";
import { TimelineInputs, refuseIfTooMany } from "../../read";
import { LineProblem } from "./problem/index";

const MOST_PERIODS = 366;
const MOST_CELLS = 600_000;

export function refuseIfTooLarge({ headings, products }: TimelineInputs): void {
  refuseIfTooMany(headings.length, "periods", MOST_PERIODS);
  refuseIfTooMany(headings.length * products.length, "products times periods", MOST_CELLS);
}

export function refuseLargeLines({ headings }: TimelineInputs, lines: readonly LineProblem[]): void {
  for (const { hours, members } of lines) {
    const onLine = hours ? members.filter(({ product }) => takesHours(product)).length : 0;
    if (onLine < 2) continue;
    refuseIfTooMany(onLine, "products on one line", MOST_ON_LINE);
    refuseIfTooMany(headings.length, "periods for products that share hours", MOST_LINE_PERIODS);
    refuseIfTooMany(onLine * headings.length, "products times periods on one line", MOST_LINE_CELLS);
  }
}
