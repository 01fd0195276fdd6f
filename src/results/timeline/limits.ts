// How large a plan by period may be. More is refused before any search starts.
import { TimelineInputs, refuseIfTooMany } from "../../read";
import { LineProblem } from "./problem/index";

const MOST_PERIODS = 366;
const MOST_CELLS = 1_000_000;

export function refuseIfTooLarge({ headings, products }: TimelineInputs): void {
  refuseIfTooMany(headings.length, "periods", MOST_PERIODS);
  refuseIfTooMany(headings.length * products.length, "products times periods", MOST_CELLS);
}

export function refuseLargeLines({ headings }: TimelineInputs, lines: readonly LineProblem[]): void {
  for (const { hours, members } of lines) {
    const onLine = hours ? members.filter(({ product }) => product.make).length : 0;
    if (onLine > 1) refuseIfTooMany(onLine * headings.length, "products times periods on one line", 12_000);
  }
}
