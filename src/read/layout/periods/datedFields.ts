// The fields of a table with a row for each product and period.
import { Grid, Position, isBlank, quote } from "../../cells/grid";
import { Source } from "../../cells/source";
import { ValueReader, holdsNumber } from "../../cells/valueReader";
import { Finding } from "../../findings/finding";
import { namesHours } from "../../labels/timeline";
import { isMovementHeading, isPlaceHeading } from "../headings";
import { rowsByKey } from "../history/datedRows";
import { kindHeaded } from "../history/stamps";
import { Timeline } from "../history/timeline";
import { Loose, TOTALS, looseField, numbersIn, rowAt } from "../loose";
import { FoundTable } from "../tables";
import { alignedTo } from "./aligning";
import { Axis } from "./axis";
import { PAST, PeriodFields, layoutDoubt, productFacts } from "./periodTable";
import { RowKind, isFlow, isOfLine, kindOfRow } from "./rowKinds";
import { fieldsOfStrips } from "./stripFields";
import { Frame, Strip, grouped } from "./strips";

export interface Long extends Pick<FoundTable, "source" | "headerRow"> {
  header: readonly unknown[];
  /** The rows that are planned, and where each is in the source; then those that are past, and the totals. */
  body: Grid;
  rows: number[];
  actuals: number[];
  totals: number[];
  /** The columns that say when, and what each column of numbers holds. */
  dates: number[];
  kinds: Map<number, RowKind>;
  aside: Map<number, Loose>;
  /** Several rows for a product and a period are to be expected. */
  isSummed: boolean;
  keyColumn?: number;
  lineColumn?: number;
  /** The column that says what each row's quantity is, such as a forecast or a receipt. */
  measureColumn?: number;
  timeline: Timeline;
  axis: Axis;
}

const ROWS_SAMPLED = 2000;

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

/**
 * Doubts about skipped periods, and about rows of one product and period that are added up. Adding is no cause for
 * doubt where the rows are for different customers or places.
 */
function doubtsOf({ header, body, timeline, axis, keyColumn, measureColumn, isSummed }: Long): Finding[] {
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
    ...(new Set(keys).size < keys.length && !isByPlace && !isSummed
      ? [layoutDoubt("rows for the same product and period are added together")]
      : []),
  ];
}

export function datedFields(long: Long, plan: Axis, findings: Finding[]): PeriodFields {
  const { source, headerRow, header, body, rows, kinds, keyColumn, lineColumn, measureColumn } = long;
  const numeric = [...kinds.keys()];
  // A line's hours may be listed as if they were a product.
  const byKey = rowsByKey(body, keyColumn);
  const [hours, products] = [true, false].map((is) =>
    byKey.filter(([at]) => namesHours(body[at][keyColumn ?? -1]) === is),
  );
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
  for (const column of numeric.filter((each) => kinds.get(each) === "demand"))
    for (const own of hours.flatMap((all) => grouped(all, (at) => body[at][lineColumn ?? -1])))
      strips.push({
        ...stripOf({ ...long, measureColumn: keyColumn }, places, own, column),
        texts: [body[own[0]][lineColumn ?? -1]],
      });
  const taken = [...long.dates, ...long.aside.keys(), ...byPeriod, measureColumn, hasDemand ? undefined : lineColumn];
  const owners = products.map((own) => ({
    rows: own.map((at) => rows[at]),
    nameAt: { row: rows[own[0]], column: keyColumn ?? 0 },
  }));
  const list = productFacts(
    frame,
    [headerRow],
    owners,
    [...header.keys()].filter((column) => !taken.includes(column)),
    keyColumn,
  );
  const { fields, ofLines } = fieldsOfStrips(frame, strips);
  const all = [
    ...list.fields,
    ...fields,
    ...[...long.aside].flatMap(([column, why]) =>
      looseField(
        source,
        rows.map((row) => ({ row, column })).filter(({ row }) => holdsNumber(source.cells[row][column])),
        why,
      ),
    ),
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
