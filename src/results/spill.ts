import { Job } from "../model/job";
import { Grid, InputError, NoAnswerError, Table, isBlank, refuseIfTooMany, widthOf } from "../read";

export const isOneValue = (grid: Grid): boolean => grid.length <= 1 && (grid[0]?.length ?? 0) <= 1;

/**
 * A result for each cell of the arguments, as Excel's own functions give: one value, row or column is repeated to fit
 * the others. A blank gives a blank, and a cell with no answer says why; if all fail alike, so does the formula.
 */
export function* spill(given: Grid[], compute: (cells: unknown[]) => Table[0][0]): Job<Table> {
  const rows = Math.max(1, ...given.map((grid) => grid.length));
  const columns = Math.max(1, ...given.map(widthOf));
  const widths = given.map(widthOf);
  const misfit = given.findIndex(
    (grid, index) => (grid.length > 1 && grid.length < rows) || (widths[index] > 1 && widths[index] < columns),
  );
  if (misfit >= 0) {
    throw new InputError(
      `Give ranges of the same size: one has ${given[misfit].length} by ${widths[misfit]} cells, and the result has ${rows} by ${columns}.`,
    );
  }
  refuseIfTooMany(rows * columns, "values");
  const table: Table = [];
  const failures: Error[] = [];
  let answered = 0;
  for (let row = 0; row < rows; row++) {
    table.push([]);
    for (let column = 0; column < columns; column++) {
      const cells = given.map((grid, index) => grid[grid.length > 1 ? row : 0]?.[widths[index] > 1 ? column : 0]);
      try {
        const isGap = cells.some((cell, index) => isBlank(cell) && !isOneValue(given[index]));
        table[row].push(isGap ? "" : compute(cells));
        if (!isGap) answered++;
      } catch (error) {
        if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
        if (failures.length < 2 && failures[0]?.message !== error.message) failures.push(error);
        table[row].push(error instanceof InputError ? `bad input: ${error.message}` : error.message.replace(/^N/, "n"));
      }
      yield (row * columns + column + 1) / (rows * columns);
    }
  }
  if (answered === 0 && failures.length === 1) throw failures[0];
  return table;
}
