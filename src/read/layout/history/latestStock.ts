// A history may give the stock on each row. Today's is that of the last date, and never an average.
import { Grid, isBlank } from "../../cells/grid";
import { Timeline } from "./timeline";

/**
 * The stock on the last date. `isOneOfSeveral` if that date has different figures: a running balance, or several
 * stores.
 */
export function latestIn(
  body: Grid,
  rows: number[],
  column: number,
  { indexes }: Timeline,
): { cell: unknown; isOneOfSeveral: boolean } {
  const filled = rows.filter((row) => !isBlank(body[row][column]));
  // A part period at the end has no index, and is the latest of all.
  const when = (row: number): number => (indexes[row] < 0 ? Infinity : indexes[row]);
  const last = filled.reduce((latest, row) => Math.max(latest, when(row)), -1);
  const cells = filled.filter((row) => when(row) === last).map((row) => body[row][column]);
  return { cell: cells[cells.length - 1] ?? "", isOneOfSeveral: new Set(cells).size > 1 };
}
