// The row of a table that heads its periods, with any rows of years, dates or Actual and Forecast around it.
import { lastOf } from "../../../model/builtIns";
import { Grid, isBlankOrZero } from "../../cells/grid";
import { holdsNumber, isText } from "../../cells/valueReader";
import { inWords } from "../../labels/timeline";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { Stamp, StampKind, isYear, kindHeaded, stampOf } from "../history/stamps";
import { isSurelyNoProduct, kindOfRow } from "./rowKinds";

/** Columns of periods that hold one thing: "Demand Jan, Demand Feb". */
export interface Run {
  caption: string;
  columns: number[];
  stamps: Stamp[];
}

export interface Header {
  /** The row that names the periods, and the first and last of all the rows of headings. */
  row: number;
  top: number;
  bottom: number;
  headed?: StampKind;
  runs: Run[];
  /** Columns of periods that are marked as past, beside others that are not. */
  actuals: number[];
  isAllActual: boolean;
  /** Quarters and years among the months. */
  sums: number[];
}

const FINEST_FIRST: StampKind[] = ["date", "day", "week", "month", "period", "quarter", "year"];
const STEPS = [1, 3, 7, 14, 28, 29, 30, 31, 89, 90, 91, 92, 365, 366];

export const isEmpty = (cell: unknown): boolean => isBlankOrZero(cell) || cell === "0";
export const wordsOf = (cell: unknown): string => inWords(String(cell ?? ""));

const kindOver = (cell: unknown): StampKind | undefined =>
  isText(cell) && !stampOf(cell) && !isSurelyNoProduct(cell)
    ? kindHeaded(String(cell).replace(/(\w{3})s$/i, "$1"))
    : undefined;

/** Plain numbers are periods only if they count up, or step as dates do. Without a heading they start at 1. */
function countsPeriods(line: readonly unknown[], { columns, stamps }: Run, headed?: StampKind): boolean {
  if (!columns.every((column) => holdsNumber(line[column]))) return true;
  const steps = columns.slice(1).map((column, at) => Number(line[column]) - Number(line[columns[at]]));
  const { kind, number, year } = stamps[0];
  const even = steps.filter((step) => (kind === "date" ? STEPS.includes(Math.abs(step)) : step === 1)).length;
  const label = line.slice(0, columns[0]).reverse().find(isText);
  if (isSurelyNoProduct(label) && kindOfRow(label) !== "comment" && !headed) return false;
  if (
    !headed &&
    kind === "period" &&
    (number !== 1 || (steps.length < 2 && label !== undefined && !/product|sku|item/i.test(label)))
  )
    return false;
  return 2 * even >= steps.length && (kind === "date" || year !== undefined || steps.every((step) => step !== 0));
}

function runsIn(cells: Grid, row: number): Pick<Header, "runs" | "sums" | "headed"> | undefined {
  const line = cells[row] ?? [];
  const stampIn = (cell: unknown, headed?: StampKind): Stamp | undefined =>
    stampOf(cell, headed) ?? stampOf(cell) ?? stampOf(cell, "period");
  const start = line.findIndex((cell) => stampIn(cell));
  if (start < 0) return undefined;
  const lastText = line.reduce(
    (found: number, cell, column) => (kindOver(cell) && stampIn(line[column + 1]) ? column : found),
    -1,
  );
  const corner = [line[lastText], ...line.slice(0, start).reverse(), cells[row - 1]?.[start]];
  const headed = corner.map(kindOver).find(Boolean);
  const stamps = Array.from(line, (cell, column) => (column > lastText ? stampIn(cell, headed) : undefined));
  const runs = new Map<string, Run>();
  stamps.forEach((stamp, column) => {
    if (!stamp) return;
    const isMark = PERIOD_MARKS.actual.test(stamp.caption) || PERIOD_MARKS.planned.test(stamp.caption);
    const caption = isMark || kindOfRow(stamp.caption) === "unknown" ? "" : stamp.caption;
    const name = `${stamp.kind} ${isMark ? "" : stamp.caption}`;
    const run = runs.get(name) ?? runs.set(name, { caption, columns: [], stamps: [] }).get(name)!;
    run.columns.push(column);
    run.stamps.push(stamp);
  });
  const found = [...runs.values()]
    .map((run) => untilNextTable(cells, row, run))
    .filter(({ columns }) => columns.length > 2 || (columns.length === 2 && columns[1] - columns[0] <= runs.size))
    .filter((run) => countsPeriods(line, run, headed));
  const kind = FINEST_FIRST.find((each) => found.some(({ stamps: [first] }) => first.kind === each));
  if (!kind) return undefined;
  const own = found.filter(({ stamps: [first] }) => first.kind === kind);
  const isSum = (stamp: Stamp | undefined): boolean =>
    stamp !== undefined &&
    ["quarter", "year"].includes(stamp.kind) &&
    stamp.kind !== kind &&
    kindOfRow(stamp.caption) !== "input";
  return { runs: own, headed, sums: [...stamps.keys()].filter((column) => isSum(stamps[column])) };
}

/** A column of labels after an empty heading starts a table beside this one. */
function untilNextTable(cells: Grid, row: number, run: Run): Run {
  const { columns, stamps } = run;
  const startsAnew = (column: number, at: number): boolean =>
    at > 0 &&
    cells[row].slice(columns[at - 1] + 1, column).some(isBlankOrZero) &&
    (cells[row + 1] ?? []).slice(columns[at - 1] + 1, column).some(isText);
  const end = columns.findIndex(startsAnew);
  return end < 0 ? run : { ...run, columns: columns.slice(0, end), stamps: stamps.slice(0, end) };
}

/** A row of a list may hold dates or 1, 2, 3, but it has amounts next to them, or a heading over each. */
function isRowOfList(
  cells: Grid,
  row: number,
  { runs, sums, headed }: Pick<Header, "runs" | "sums" | "headed">,
): boolean {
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

/** What a row says over each column, where one cell may stand for those after it too. */
function spread<T>(line: readonly unknown[], from: number, read: (cell: unknown) => T | undefined): (T | undefined)[] {
  let last: T | undefined;
  return Array.from(line, (cell, column) => (column < from || isBlankOrZero(cell) ? last : (last = read(cell))));
}

function yearIn(cell: unknown): number | undefined {
  const [, digits] = /^(?:fy ?)?((?:19|20)\d\d)\b|^fy ?(?:\d\d)$/i.exec(String(cell)) ?? [];
  return digits ? Number(digits) : /^fy ?\d\d$/i.test(String(cell)) ? 2000 + Number(String(cell).slice(-2)) : undefined;
}

/** Undefined unless this row, or the rows of headings that it starts, name periods. */
export function headerAt(cells: Grid, first: number): Header | undefined {
  const own = runsIn(cells, first);
  if (!own || isRowOfList(cells, first, own)) return undefined;
  let [best, bottom] = [{ ...own, row: first }, first];
  const sizeOf = ({ runs }: typeof own): number =>
    runs[0].columns.length +
    Number(runs[0].stamps[0].kind === "date") / 2 -
    Number(
      runs[0].stamps.every(({ number }, at) => number === at + 1) && holdsNumber(cells[first][runs[0].columns[0]]),
    ) /
      4;
  for (let row = first + 1; row < cells.length; row++) {
    const next = runsIn(cells, row);
    const under = best.runs[0].columns.map((column) => cells[row][column]).filter((cell) => !isBlankOrZero(cell));
    const isFiner =
      best.runs[0].stamps[0].kind === "year" && next && next.runs[0].columns.length > best.runs[0].columns.length;
    const isHeading =
      next && (next.headed || isFiner || !under.every(holdsNumber) || next.runs[0].stamps[0].kind === "date");
    const isYears = under.length > 0 && under.every(yearIn) && cells[row].some((cell) => kindOver(cell) === "year");
    if (!isHeading && !isYears && !(under.length > 0 && under.every(isMark))) break;
    if (isHeading && (sizeOf(next) > sizeOf(best) || best.runs[0].stamps[0].kind === "period")) best = { ...next, row };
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
  return { ...best, top, bottom, ...withRowsAround(best.runs, others, from) };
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

/** A row of numbers after "Demand", with nothing over it. */
export function unheadedRun(cells: Grid, isDemand: (label: unknown) => boolean): Run | undefined {
  const row = cells.findIndex((line) =>
    line.some((cell, column) => isDemand(cell) && line.slice(column + 1).filter(holdsNumber).length > 1),
  );
  if (row < 0) return undefined;
  const line = cells[row];
  const from = line.findIndex(isDemand) + 1;
  const isNumber = (cell: unknown): boolean => cell === 0 || cell === "0" || holdsNumber(cell);
  const to = line.reduce((last: number, cell, column) => (isNumber(cell) ? column : last), 0);
  const columns = Array.from({ length: to - from + 1 }, (_, at) => from + at);
  // Names over the numbers are products or scenarios.
  if (cells.some((each) => columns.filter((column) => isText(each[column])).length > columns.length / 2))
    return undefined;
  return { caption: "", columns, stamps: columns.map((_, at) => ({ kind: "period", number: at + 1, caption: "" })) };
}
