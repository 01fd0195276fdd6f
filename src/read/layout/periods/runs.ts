// The cells of one row that name periods.
import { lastOf } from "../../../model/builtIns";
import { Grid, isBlankOrZero } from "../../cells/grid";
import { holdsNumber, isText } from "../../cells/valueReader";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { isNameHeading } from "../headings";
import { Stamp, StampKind, kindHeaded, stampOf } from "../history/stamps";
import { isSurelyNoProduct, kindOfRow } from "./rowKinds";

/** Columns of periods that hold one thing: "Demand Jan, Demand Feb". */
export interface Run {
  caption: string;
  columns: number[];
  stamps: Stamp[];
}

export interface Runs {
  runs: Run[];
  /** The kind of period that a heading such as "Week" says the columns count. */
  headed?: StampKind;
  /** The columns of quarters and years that stand among the months as totals. */
  sums: number[];
}

const FINEST_FIRST: StampKind[] = ["date", "day", "week", "month", "period", "quarter", "year"];
const STEPS = [1, 3, 7, 14, 28, 29, 30, 31, 89, 90, 91, 92, 365, 366];

export const kindOver = (cell: unknown): StampKind | undefined =>
  isText(cell) && !stampOf(cell) && !isSurelyNoProduct(cell)
    ? kindHeaded(String(cell).replace(/(\w{3})s$/i, "$1"))
    : undefined;

/** Plain numbers are periods only if they count up, or step as dates do. Without a heading they start at 1. */
function countsPeriods(line: readonly unknown[], { columns, stamps }: Run, headed?: StampKind): boolean {
  if (!columns.every((column) => holdsNumber(line[column]))) return true;
  const steps = columns.slice(1).map((column, at) => Number(line[column]) - Number(line[columns[at]]));
  const { kind, number, year } = stamps[0];
  const even = steps.filter((step) => (kind === "date" ? STEPS.includes(Math.abs(step)) : step === 1)).length;
  const labels = line.slice(0, columns[0]).filter(isText);
  const isOfList = labels.some(isNameHeading);
  if (!headed && !isOfList && isSurelyNoProduct(lastOf(labels))) return false;
  // After a name, 1, 2, 3 may be a product's demand.
  const isPlain = isOfList || labels.length === 0 || (steps.length > 1 && even === steps.length);
  if (!headed && kind === "period" && (number !== 1 || !isPlain)) return false;
  return 2 * even >= steps.length && (kind === "date" || year !== undefined || steps.every((step) => step !== 0));
}

export function runsIn(cells: Grid, row: number): Runs | undefined {
  const line = cells[row] ?? [];
  const stampIn = (cell: unknown, headed?: StampKind): Stamp | undefined =>
    stampOf(cell, headed) ?? stampOf(cell) ?? stampOf(cell, "period");
  const start = line.findIndex((cell) => stampIn(cell));
  if (start < 0) return undefined;
  const lastText = line.reduce(
    (found: number, cell, column) => (kindOver(cell) && stampIn(line[column + 1]) ? column : found),
    -1,
  );
  // "Week" may stand over a row of numbers, but beside other headings it heads a column.
  const above = (cells[row - 1] ?? []).slice(start).filter((cell) => !isBlankOrZero(cell));
  const corner = [
    line[lastText],
    ...line.slice(0, start).reverse(),
    above.length === 1 && holdsNumber(line[start + 2]) ? above[0] : undefined,
  ];
  const headed = corner.map(kindOver).find(Boolean);
  const stamps = Array.from(line, (cell, column) => (column > lastText ? stampIn(cell, headed) : undefined));
  const runs = new Map<string, Run>();
  stamps.forEach((stamp, column) => {
    if (!stamp) return;
    const isMark = PERIOD_MARKS.actual.test(stamp.caption) || PERIOD_MARKS.planned.test(stamp.caption);
    const caption = isMark ? "" : stamp.caption;
    const name = `${stamp.kind} ${caption} ${stamp.kind !== "date" && stamp.kind !== "year" && holdsNumber(line[column])}`;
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
  const ofKind = found.filter(({ stamps: [first] }) => first.kind === kind);
  // "Week ending 6 Jan" says nothing of what the columns hold.
  const own =
    ofKind.length === 1 && kindOfRow(ofKind[0].caption) === "unknown" ? [{ ...ofKind[0], caption: "" }] : ofKind;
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
  // Headings that were not understood must not be taken to run 1, 2, 3.
  if (
    cells.some((each) =>
      each.some((cell, column) => kindOver(cell) && each.slice(column + 1).filter(holdsNumber).length > 1),
    )
  )
    return undefined;
  // Names over the numbers are products or scenarios.
  if (cells.some((each) => columns.filter((column) => isText(each[column])).length > columns.length / 2))
    return undefined;
  return { caption: "", columns, stamps: columns.map((_, at) => ({ kind: "period", number: at + 1, caption: "" })) };
}
