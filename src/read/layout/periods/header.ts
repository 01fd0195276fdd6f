// The row of a table that heads its periods, with any rows of years, dates or Actual and Forecast around it.
import { lastOf } from "../../../model/builtIns";
import { Grid, isBlankOrZero } from "../../cells/grid";
import { holdsNumber, isText } from "../../cells/valueReader";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { isYear, stampOf } from "../history/stamps";
import { isSurelyNoProduct, kindOfRow, wordsOf } from "./rowKinds";
import { Run, Runs, kindOver, runsIn } from "./runs";

export interface Header extends Runs {
  /** The row that names the periods, and the first and last of all the rows of headings. */
  row: number;
  top: number;
  bottom: number;
  /** Columns of periods that are marked as past, beside others that are not. */
  actuals: number[];
  isAllActual: boolean;
}

const ROWS_WITH_MARKS = 30;

/** Whether a row that looks like periods is really data: it has amounts next to them, or a heading over each. */
function isRowOfList(cells: Grid, row: number, { runs, sums, headed }: Runs): boolean {
  const line = cells[row];
  const all = runs.flatMap(({ columns }) => columns);
  let [from, to] = [Math.min(...all), Math.max(...all)];
  while (from > 0 && !isBlankOrZero(line[from - 1])) from--;
  while (!isBlankOrZero(line[to + 1])) to++;
  const isAmount = (cell: unknown, at: number): boolean =>
    holdsNumber(cell) && !isYear(cell) && !all.includes(from + at) && !sums.includes(from + at);
  const above = all.map((column) => cells[row - 1]?.[column]);
  const hasHeadings =
    !headed && above.every((cell) => isText(cell) && !stampOf(cell)) && new Set(above).size === all.length;
  const isMarked = above.some((cell) => PERIOD_MARKS.actual.test(wordsOf(cell)));
  return (
    (hasHeadings && !isMarked && !all.every((column) => isText(line[column]))) ||
    line.slice(from, to + 1).some(isAmount)
  );
}

const isMark = (cell: unknown): boolean =>
  isText(cell) && (PERIOD_MARKS.actual.test(wordsOf(cell)) || PERIOD_MARKS.planned.test(wordsOf(cell)));

/** Reads each cell of a row, carrying a value on over the blanks after it, as with one year over twelve months. */
function spread<T>(line: readonly unknown[], from: number, read: (cell: unknown) => T | undefined): (T | undefined)[] {
  let last: T | undefined;
  return Array.from(line, (cell, column) => (column < from || isBlankOrZero(cell) ? last : (last = read(cell))));
}

function yearIn(cell: unknown): number | undefined {
  const [, digits] = /^(?:fy ?)?((?:19|20)\d\d)\b|^fy ?(?:\d\d)$/i.exec(String(cell)) ?? [];
  return digits ? Number(digits) : /^fy ?\d\d$/i.test(String(cell)) ? 2000 + Number(String(cell).slice(-2)) : undefined;
}

/** Whether its periods are only 1, 2, 3, as a row of demand may be. */
export const isCounting = (line: readonly unknown[], { runs: [{ columns, stamps }] }: Runs): boolean =>
  stamps[0].kind !== "date" && holdsNumber(line[columns[0]]);

/** Undefined unless this row, or the rows of headings that it starts, name periods. */
export function headerAt(cells: Grid, first: number): Header | undefined {
  const own = runsIn(cells, first);
  if (!own || isRowOfList(cells, first, own)) return undefined;
  let [best, bottom] = [{ ...own, row: first }, first];
  // Of two rows as long, dates and names say more than 1, 2, 3.
  const rankOf = ({ runs: [{ columns, stamps }], row }: typeof best): number =>
    columns.length + (stamps[0].kind === "date" ? 0.5 : holdsNumber(cells[row][columns[0]]) ? 0 : 0.25);
  for (let row = first + 1; row < cells.length; row++) {
    const next = runsIn(cells, row);
    const under = best.runs[0].columns.map((column) => cells[row][column]).filter((cell) => !isBlankOrZero(cell));
    const isFiner =
      best.runs[0].stamps[0].kind === "year" && next && next.runs[0].columns.length > best.runs[0].columns.length;
    const isHeading = next && (next.headed || isFiner || !isCounting(cells[row], next));
    const isYears = under.length > 0 && under.every(yearIn) && cells[row].some((cell) => kindOver(cell) === "year");
    if (!isHeading && !isYears && !(under.length > 0 && under.every(isMark))) break;
    if (isHeading && rankOf({ ...next, row }) > rankOf(best)) best = { ...next, row };
    bottom = row;
  }
  const from = Math.min(...best.runs.map(({ columns }) => columns[0]));
  const to = Math.max(...best.runs.map(({ columns }) => lastOf(columns)!));
  const isOver = (line: readonly unknown[] = []): boolean => {
    const filled = line.slice(from, to + 1).filter((cell) => !isBlankOrZero(cell));
    const isLabelled = line.slice(0, from).some((cell) => isSurelyNoProduct(cell) && !isMark(cell));
    return filled.length > 0 && !isLabelled && filled.every((cell) => isText(cell) || yearIn(cell));
  };
  let top = first;
  while (top > first - 2 && isOver(cells[top - 1])) top--;
  const others = cells.slice(top, bottom + 1).filter((_, at) => top + at !== best.row);
  // In a table that runs down, the column that says Actual or Forecast need not be next to the periods.
  const marks = cells
    .slice(bottom + 1, bottom + 1 + ROWS_WITH_MARKS)
    .filter((line) => best.runs[0].columns.every((column) => isMark(line[column])));
  return { ...best, top, bottom, ...withRowsAround(best.runs, [...others, ...marks], from) };
}

function withRowsAround(runs: Run[], others: Grid, from: number): Pick<Header, "runs" | "actuals" | "isAllActual"> {
  const over = <T>(read: (cell: unknown) => T | undefined): ((column: number) => T | undefined) => {
    const lines = others.map((line) => spread(line, from, read));
    return (column) => lines.map((line) => line[Math.min(column, line.length - 1)]).find(Boolean);
  };
  const yearOver = over(yearIn);
  const isActualOver = over((cell) =>
    wordsOf(cell)
      .split(" ")
      .some((word) => word.length > 0 && PERIOD_MARKS.actual.test(word) && (word.length > 1 || isMark(cell))),
  );
  const captionOver = over((cell) =>
    isSurelyNoProduct(cell) && !isMark(cell) && kindOfRow(cell) !== "total" ? cell : undefined,
  );
  const periods = runs.flatMap(({ columns, stamps, caption }) =>
    columns.map((column, at) => ({
      column,
      caption: caption || (captionOver(column) ?? ""),
      isActual: PERIOD_MARKS.actual.test(stamps[at].caption) || Boolean(isActualOver(column)),
      stamp: {
        ...stamps[at],
        year:
          stamps[at].year ??
          (["year", "period", "day"].includes(stamps[at].kind) || stamps[at].mayBe ? undefined : yearOver(column)),
      },
    })),
  );
  const planned = periods.filter(({ isActual }) => !isActual);
  const kept = planned.length > 0 ? planned : periods;
  return {
    runs: [...new Set(kept.map(({ caption }) => caption))].map((caption) => {
      const own = kept.filter((each) => each.caption === caption).sort((first, second) => first.column - second.column);
      return { caption, columns: own.map(({ column }) => column), stamps: own.map(({ stamp }) => stamp) };
    }),
    actuals: periods.filter((each) => !kept.includes(each)).map(({ column }) => column),
    isAllActual: planned.length === 0,
  };
}
