// A table with a row for each product and period.
import { Grid, Position, isBlank, quote } from "../../cells/grid";
import { Source } from "../../cells/source";
import { ValueReader, holdsNumber, isText } from "../../cells/valueReader";
import { InputError } from "../../findings/errors";
import { Finding } from "../../findings/finding";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { isLineHeading, isMovementHeading, isPlaceHeading, isTotal, nameColumnIn } from "../headings";
import { dateColumnIn, keyColumnIn, rowsByKey, stampsIn } from "../history/datedRows";
import { kindHeaded } from "../history/stamps";
import { Timeline, timelineOf } from "../history/timeline";
import { TOTALS, looseField, numbersIn, rowAt } from "../loose";
import { FoundTable } from "../tables";
import { alignedTo } from "./aligning";
import { Axis, asWorkingDays, axisOf } from "./axis";
import { PAST, PeriodFields, PeriodTable, layoutDoubt, productFacts } from "./periodTable";
import { RowKind, isDemandKind, isEmpty, isFlow, isOfLine, isSurelyNoProduct, kindOfRow, wordsOf } from "./rowKinds";
import { fieldsOfStrips } from "./stripFields";
import { Frame, Strip, grouped } from "./strips";

interface Long extends Pick<FoundTable, "source" | "headerRow"> {
  header: readonly unknown[];
  /** The rows that are planned, and where each is in the source; then those that are past, and the totals. */
  body: Grid;
  rows: number[];
  actuals: number[];
  totals: number[];
  /** The columns that say when, and what each column of numbers holds. */
  dates: number[];
  kinds: Map<number, RowKind>;
  keyColumn?: number;
  lineColumn?: number;
  /** It says what each row's quantity is: a forecast, a receipt. */
  measureColumn?: number;
  timeline: Timeline;
  axis: Axis;
}

const ROWS_SAMPLED = 2000;
const MOST_PERIODS = 2000;

const isMarked = (mark: RegExp, cell: unknown): boolean => isText(cell) && cell.length > 2 && mark.test(wordsOf(cell));
const isMark = (cell: unknown): boolean => isMarked(PERIOD_MARKS.actual, cell) || isMarked(PERIOD_MARKS.planned, cell);
const found = (index: number): number | undefined => (index < 0 ? undefined : index);

/** Undefined unless a column says when, and another names the product or a period has several rows. */
export function datedRowsIn({ source, headerRow }: FoundTable): Omit<PeriodTable, "rest"> | undefined {
  const { cells } = source;
  const header = cells[headerRow];
  const when = dateColumnIn(header, cells.slice(headerRow + 1, headerRow + 1 + ROWS_SAMPLED));
  if (!when) return undefined;
  const filled = [...cells.keys()].filter((row) => row > headerRow && !cells[row].every(isEmpty));
  const [totals, dated] = [true, false].map((is) => filled.filter((row) => cells[row].some(isTotal) === is));
  const columns = [...header.keys()];
  const allAre = (column: number, holds: (cell: unknown) => boolean): boolean =>
    dated.every((row) => holds(cells[row][column]));
  const markColumn = columns.find((column) => allAre(column, isMark));
  const past = dated.filter((row) => isMarked(PERIOD_MARKS.actual, cells[row][markColumn ?? -1]));
  const actuals = new Set(past.length < dated.length ? past : []);
  const rows = dated.filter((row) => !actuals.has(row));
  const body = rows.map((row) => cells[row]);
  const sample = body.slice(0, ROWS_SAMPLED);

  const dates = columns.filter(
    (column) => column === when.column || (kindHeaded(header[column]) && kindOfRow(header[column]) === "unknown"),
  );
  const lineColumn = found(header.findIndex(isLineHeading));
  const measureColumn = columns.find(
    (column) =>
      column !== markColumn &&
      sample.every((line) => isSurelyNoProduct(line[column])) &&
      sample.some((line) => isDemandKind(kindOfRow(line[column]))),
  );
  const numeric = columns.filter(
    (column) =>
      ![...dates, lineColumn, nameColumnIn(header)].includes(column) &&
      sample.some((line) => holdsNumber(line[column])),
  );
  const isOfLines = numeric.every((column) => isOfLine(String(header[column])));
  const keyColumn = isOfLines
    ? undefined
    : keyColumnIn(header, body, [...dates, lineColumn ?? -1, markColumn ?? -1, measureColumn ?? -1]);
  const stamps = stampsIn(source, when, rows);
  const kinds = new Map(numeric.map((column) => [column, kindOfRow(header[column])]));
  const vague = numeric.filter((column) => kinds.get(column) === "unknown" || kinds.get(column) === "booked");
  if (![...kinds.values()].includes("demand") && vague.length === 1) kinds.set(vague[0], "demand");

  // One row for each period is a table that runs down, and one for each product with its costs is a list.
  const hasRepeats = new Set(stamps.map(({ year, number, day }) => `${year} ${number} ${day}`)).size < rows.length;
  const goesRound =
    stamps[0].year === undefined &&
    lineColumn === undefined &&
    measureColumn === undefined &&
    stamps.every(({ number }, at) => number !== stamps[at - 1]?.number);
  if (keyColumn === undefined && (!hasRepeats || goesRound)) return undefined;
  if (
    keyColumn !== undefined &&
    rowsByKey(body, keyColumn).length === rows.length &&
    [...kinds.values()].includes("input")
  )
    return undefined;
  const counted = timelineOf(stamps, false, when.headed);
  if (!counted || counted.length < 2) return undefined;
  if (counted.length > MOST_PERIODS || counted.indexes.includes(-1))
    throw new InputError(
      `Give each row the first day of its week or month, or add a column headed Month: the dates under ${quote(header[when.column])} do not make whole periods.`,
    );
  const timeline = asWorkingDays(counted);
  const axis = axisOf(
    timeline,
    body.map((line) => line[when.column]),
  );
  const long = {
    source,
    headerRow,
    header,
    body,
    rows,
    actuals: [...actuals],
    totals,
    dates,
    kinds,
    keyColumn,
    lineColumn,
    measureColumn,
    timeline,
    axis,
  };
  const findings = past.length === 0 ? [] : [actuals.size > 0 ? ACTUALS_LEFT_OUT : ALL_ACTUAL];
  return { axis, hasDemand: [...kinds.values()].includes("demand"), read: (plan) => fieldsOf(long, plan, findings) };
}

const ACTUALS_LEFT_OUT = layoutDoubt(
  "the rows marked as actual are left out",
  "On hand must be the stock when the plan starts.",
);
const ALL_ACTUAL = layoutDoubt("the rows are marked as actual, and are planned as if still to come");

/** `own` are rows of the body, and `places` the table's period for each of the plan's. */
function stripOf(long: Long, places: number[], own: number[], column: number): Strip {
  const { source, headerRow, rows, timeline, kinds, measureColumn } = long;
  const isMeasured = measureColumn !== undefined && kinds.get(column) === "demand";
  const labelAt = isMeasured ? { row: rows[own[0]], column: measureColumn } : { row: headerRow, column };
  const label = String(source.cells[labelAt.row][labelAt.column]).trim();
  const kind = isMeasured ? kindOfRow(label) : kinds.get(column)!;
  const byIndex: Position[][] = [];
  for (const at of own) (byIndex[timeline.indexes[at]] ??= []).push({ row: rows[at], column });
  // A period with no row has no demand, and the costs of the row before.
  const carried = (index: number): Position[] =>
    kind === "input" && !isOfLine(label)
      ? (byIndex.slice(0, index).filter(Boolean).pop() ?? byIndex.find(Boolean)!)
      : [];
  const area = { row: headerRow + 1, rows: source.cells.length - headerRow - 1, column, columns: 1 };
  return {
    label,
    labelAt,
    kind,
    texts: [],
    area,
    placesAt: (period) => byIndex[places[period]] ?? carried(places[period]),
  };
}

/** Rows of one product and period are added up, which is plain only where they are for different customers or places. */
function doubtsOf({ header, body, timeline, axis, keyColumn, measureColumn }: Long): Finding[] {
  const skipped = axis.names.filter((_, at) => !axis.stamps[at]);
  const keys = body.map((line, at) => `${timeline.indexes[at]} ${line[keyColumn ?? -1]} ${line[measureColumn ?? -1]}`);
  const isByPlace = header.some(
    (cell) =>
      isPlaceHeading(cell) &&
      !isMovementHeading(cell) &&
      !kindHeaded(cell) &&
      kindOfRow(cell) === "unknown" &&
      !/unit|uom|note/i.test(String(cell)),
  );
  const others = skipped.length > 1 ? ` and ${skipped.length - 1} more have` : " has";
  return [
    ...(skipped.length > 0 ? [layoutDoubt(`${quote(skipped[0])}${others} no row, and so no demand`)] : []),
    ...(new Set(keys).size < keys.length && !isByPlace
      ? [layoutDoubt("rows for the same product and period are added together")]
      : []),
  ];
}

function fieldsOf(long: Long, plan: Axis, findings: Finding[]): PeriodFields {
  const { source, headerRow, header, body, rows, kinds, keyColumn, lineColumn, measureColumn } = long;
  const numeric = [...kinds.keys()];
  const products = rowsByKey(body, keyColumn);
  const reader = new ValueReader(
    body.slice(0, ROWS_SAMPLED).flatMap((line) => numeric.map((column) => line[column])),
    source,
  );
  const isList = keyColumn !== undefined;
  const frame: Frame = {
    source,
    reader,
    periods: plan.names.length,
    products: products.length,
    isList,
    remarks: new Map(),
  };
  const places = alignedTo(plan, long.axis, quote(header[numeric[0]]));
  const varies = (column: number): boolean =>
    products.some((own) => new Set(own.map((at) => body[at][column]).filter((cell) => !isBlank(cell))).size > 1);
  const hasDemand = [...kinds.values()].includes("demand");
  const byPeriod = numeric.filter((column) => isFlow(kinds.get(column)!) || !hasDemand || varies(column));
  const strips = byPeriod.flatMap((column): Strip[] => {
    if (isOfLine(String(header[column])))
      return rowsByKey(body, lineColumn).map((own) => ({
        ...stripOf(long, places, own, column),
        texts: [body[own[0]][lineColumn ?? -1]],
      }));
    return products.flatMap((own, product) =>
      grouped(own, (at) => kinds.get(column) === "demand" && body[at][measureColumn ?? -1]).map((each) => ({
        ...stripOf(long, places, each, column),
        product: isList ? product : undefined,
      })),
    );
  });
  const taken = [...long.dates, ...byPeriod, measureColumn, hasDemand ? undefined : lineColumn];
  const owners = products.map((own) => ({
    rows: own.map((at) => rows[at]),
    nameAt: { row: rows[own[0]], column: keyColumn ?? 0 },
  }));
  const list = productFacts(
    frame,
    headerRow,
    owners,
    [...header.keys()].filter((column) => !taken.includes(column)),
    keyColumn,
  );
  const { fields, ofLines } = fieldsOfStrips(frame, strips);
  const all = [
    ...list.fields,
    ...fields,
    ...looseField(source, numbersOf(source, long.totals), TOTALS),
    ...looseField(source, numbersOf(source, long.actuals), PAST),
  ];
  return {
    fields: all,
    problems: list.problems,
    list: isList ? { ...list, fields: all } : undefined,
    ofLines,
    findings: [...findings, ...(hasDemand ? doubtsOf(long) : [])],
  };
}

const numbersOf = ({ cells }: Source, rows: number[]): Position[] =>
  rows.flatMap((row) => numbersIn(cells, rowAt(row)));
