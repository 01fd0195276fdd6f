// Excel on the web sends a function at most 5 MB of arguments, and shows #CALC! or nothing for more.
import { MOST_BYTES, bytesOf, isOnTheWeb } from "../functions/resultSize";
import { describeRange } from "../reports/sheets/sheet";
import { WorkbookError } from "./errors";
import { CellsOnSheet } from "./ranges";

/** There may be a limit on cells too. We found no source for it, so a larger range gets only a caution. */
export const CELLS_SAFE_ON_THE_WEB = 10_000;
const BYTES_A_BLANK = "null,".length;

const countOf = ({ area }: CellsOnSheet): number => area.rows * area.columns;

export function refuseIfTooLargeForFormula(ranges: CellsOnSheet[]): void {
  if (!isOnTheWeb()) return;
  let bytes = 0;
  for (const range of ranges) {
    bytes += countOf(range) * BYTES_A_BLANK;
    for (const row of range.cells) bytes += bytesOf(row) - row.length * BYTES_A_BLANK;
  }
  if (bytes <= MOST_BYTES) return;
  throw new WorkbookError(
    `Nothing was written: ${ranges.map(describeRange).join(" and ")} is more than Excel on the web can pass to a ` +
      "formula. Use Write to sheet without live formulas, select fewer rows or columns, or use desktop Excel.",
  );
}

/** A sentence to add to the message after a formula is written, or "". */
export function cautionOnSize(ranges: CellsOnSheet[]): string {
  return isOnTheWeb() && ranges.reduce((sum, range) => sum + countOf(range), 0) > CELLS_SAFE_ON_THE_WEB
    ? " If you see #CALC!, the range is too large for Excel on the web: write values, or use desktop Excel."
    : "";
}
