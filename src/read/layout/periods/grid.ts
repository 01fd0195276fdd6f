// A table with a column for each period. Its rows are products, one product's inputs, or several rows for each product.
import { lastOf } from "../../../model/builtIns";
import { formatList } from "../../../model/format";
import { isBlank, quote } from "../../cells/grid";
import { Source } from "../../cells/source";
import { ValueReader, holdsNumber, isText } from "../../cells/valueReader";
import { Field } from "../../field";
import { Finding } from "../../findings/finding";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { signsIn } from "../headings";
import { plainKey } from "../history/datedRows";
import { FIT, fitAsSales } from "../history/fields";
import { shownDate } from "../history/stamps";
import { HEADING, Loose, TOTALS, looseFields } from "../loose";
import { alignedTo } from "./aligning";
import { Axis, axisOf, monthsNote, numberedAxis, timelineOfHeadings } from "./axis";
import { Body, between, bodyUnder } from "./gridExtent";
import { GridRow, GridRows, gridRows } from "./gridRows";
import { kindIn, remarkOnStatus, statusColumnIn, stripOf } from "./gridStrips";
import { Header } from "./header";
import { PAST, PeriodFields, PeriodTable, layoutDoubt, productFacts, remainder } from "./periodTable";
import { isDemandKind, wordsOf } from "./rowKinds";
import { Run } from "./runs";
import { fieldsOfStrips } from "./stripFields";
import { Frame, grouped } from "./strips";

const ROWS_SAMPLED = 2000;
const OUTSIDE: Loose = { standing: "unknown", why: "it stands beside the periods, under no heading that EPQ knows" };

/** `inOrder` is the run's columns, earliest period first. */
type TimedRun = Run & { axis: Axis; inOrder: number[] };

function timed({ cells }: Source, { row, headed }: Header, run: Run): TimedRun {
  if (row < 0) return { ...run, axis: numberedAxis(run.columns.length), inOrder: run.columns };
  const headings = run.columns.map((column) => cells[row][column]);
  const timeline = timelineOfHeadings(run.stamps, headings, headed);
  const inOrder = Array<number>(timeline.length);
  timeline.indexes.forEach((index, at) => (inOrder[index] = run.columns[at]));
  return { ...run, axis: axisOf(timeline, headings), inOrder };
}

function findingsOf({ cells }: Source, { row, actuals, isAllActual }: Header): Finding[] {
  if (isAllActual)
    return [
      layoutDoubt(
        "the periods are marked as actual, and are planned as if still to come",
        "To plan ahead, give it EPQ.FORECAST of them.",
      ),
    ];
  if (actuals.length === 0) return [];
  const ends = [...new Set([actuals[0], lastOf(actuals)!])].map((column) => shownDate(cells[row][column]));
  const which = `${actuals.length > 2 ? ends.join(" to ") : formatList(ends)} ${actuals.length > 1 ? "are" : "is"}`;
  return [layoutDoubt(`${which} marked as actual, and left out`, "On hand must be the stock when the plan starts.")];
}

/** In a master schedule, the column before the first period holds the opening stock and what is past due. */
function openingColumn({ headings, sides, sums }: Body, { measureColumn = Infinity }: GridRows): number | undefined {
  const last = lastOf(sides.filter((column) => !sums.includes(column))) ?? -1;
  const isEarly = [PERIOD_MARKS.pastDue, PERIOD_MARKS.opening].some((mark) => mark.test(wordsOf(headings[last])));
  return isEarly && last > measureColumn ? last : undefined;
}

/** The table's numbers that belong to no strip (see strips.ts) and to no column of the list. */
function looseIn(
  body: Body,
  header: Header,
  rows: GridRow[],
  isTaken: (row: GridRow, column: number) => boolean,
): Field[] {
  const { source, others, sums, headings } = body;
  const isList = rows.some(({ nameAt }) => nameAt);
  const looseOf = (column: number): Loose =>
    sums.includes(column) || isList || signsIn(headings[column]).has("demand") ? TOTALS : OUTSIDE;
  const overColumns = others.filter((column) => !header.sums.includes(column));
  const cells = [
    ...between(Math.max(0, header.top), header.bottom + 1).flatMap((row) =>
      overColumns.map((column) => ({ row, column, loose: HEADING })),
    ),
    ...rows.flatMap((own) => [
      ...header.actuals.map((column) => ({ row: own.row, column, loose: PAST })),
      ...others
        .filter((column) => !isTaken(own, column))
        .map((column) => ({ row: own.row, column, loose: looseOf(column) })),
    ]),
  ];
  return looseFields(
    source,
    cells.filter(({ row, column }) => holdsNumber(source.cells[row][column])),
  );
}

function fieldsOf(body: Body, header: Header, found: GridRows, runs: TimedRun[], plan: Axis): PeriodFields {
  const { source, span, headings } = body;
  const { rows, keyColumn, measureColumn } = found;
  const named = rows.filter(({ nameAt }) => nameAt);
  const products = grouped(named, ({ name, nameAt }) => plainKey(name ?? source.cells[nameAt!.row][nameAt!.column]));
  const productOf = new Map(products.flatMap((own, product) => own.map((each) => [each, product] as const)));
  const isList = products.length > 0;
  const texts = rows
    .slice(0, ROWS_SAMPLED)
    .flatMap(({ row }) => source.cells[row].slice(...span).filter((cell) => typeof cell === "string"));
  const frame: Frame = {
    source,
    reader: new ValueReader(texts, source),
    periods: plan.names.length,
    products: Math.max(1, products.length),
    isList,
    remarks: new Map(),
  };
  const status = statusColumnIn(headings);
  for (const own of status < 0 ? [] : rows)
    remarkOnStatus(frame, productOf.get(own) ?? 0, String(source.cells[own.row][status]));

  const opensAt = openingColumn(body, found);
  const placing = { body, frame, keyColumn, opensAt, lastActual: lastOf(header.actuals) };
  const strips = runs.flatMap((run) => {
    const columns = alignedTo(plan, run.axis, quote(run.caption || rows[0].label)).map((at) => run.inOrder[at]);
    return rows.map((own) => stripOf(placing, run, columns, own, productOf.get(own)));
  });
  const facts = (isList ? body.others : body.inputs).filter(
    (column) => !body.sums.includes(column) && column !== opensAt && column !== measureColumn,
  );
  const owners = (isList ? products : [rows]).map((own) => ({
    rows: own.map(({ row }) => row),
    nameAt: own[0].nameAt,
    name: own[0].name,
  }));
  const list =
    isList || facts.length > 0
      ? productFacts(frame, [header.row, body.unitsRow], owners, facts, keyColumn ?? measureColumn)
      : undefined;
  const isTaken = ({ nameAt, only }: GridRow, column: number): boolean =>
    (facts.includes(column) && (!isList || nameAt !== undefined)) ||
    column === opensAt ||
    column === only ||
    column === keyColumn;
  const { fields, ofLines } = fieldsOfStrips(frame, strips);
  const all = [...(list?.fields ?? []), ...fields, ...looseIn(body, header, rows, isTaken)];
  return {
    fields: all,
    problems: list?.problems ?? [],
    list: isList ? { ...list!, fields: all } : undefined,
    ofLines,
    findings: [...findingsOf(source, header), ...monthsNote(runs[0].stamps)],
  };
}

/** Undefined if no row under the header has a number. */
export function gridUnder(
  source: Source,
  header: Header,
  listed = (): Set<string> => new Set(),
): PeriodTable | undefined {
  const body = bodyUnder(source, header);
  const found = gridRows(body, listed);
  const isNumber = (cell: unknown): boolean => !isBlank(cell) && !isText(cell);
  if (!found.rows.some(({ row }) => body.periods.some((column) => isNumber(source.cells[row][column]))))
    return undefined;
  const runs = header.runs.map((run) => timed(source, header, run));
  const isTotalDemand = ({ kind, label }: GridRow): boolean => kind === "total" && fitAsSales(label) >= FIT.forecast;
  const main = runs.find((run) => found.rows.some((row) => isDemandKind(kindIn(run, row)) || isTotalDemand(row)));
  const taken = [
    ...between(Math.max(0, header.top), header.bottom + 1),
    ...body.rows.filter((row) => !found.others.has(row)),
    body.unitsRow ?? -1,
  ];
  return {
    axis: (main ?? runs[0]).axis,
    hasDemand: main !== undefined,
    rest: remainder(source, taken, body.span),
    read: (plan) => fieldsOf(body, header, found, runs, plan),
  };
}
