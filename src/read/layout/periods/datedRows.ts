// A table with a row for each product and period.
import { Period } from "../../../model/calendar";
import { quote } from "../../cells/grid";
import { holdsNumber, isText } from "../../cells/valueReader";
import { InputError } from "../../findings/errors";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { isLineHeading, isTotal, nameColumnIn } from "../headings";
import { keyColumnIn, rowsByKey, stampsIn } from "../history/datedRows";
import { kindHeaded, stampOf } from "../history/stamps";
import { FoundTable } from "../tables";
import { asWorkingDays, axisOf, monthsNote, timelineOfRows } from "./axis";
import { bucketsOf } from "./buckets";
import { datedFields } from "./datedFields";
import { amountsIn, closedAs, isOfSales, isOfSupply, wantedColumnIn } from "./orderLines";
import { PeriodTable, layoutDoubt } from "./periodTable";
import { isDemandKind, isFooter, isOfLine, isSurelyNoProduct, kindOfRow, wordsOf } from "./rowKinds";

/** What the other ranges say of how to read a table. */
export interface Search {
  /** No heading gives the demand, so a table's one quantity may. */
  needsDemand: boolean;
  periodOfRates(): Period | undefined;
  /** The keys of the products that plain lists have. */
  listed: () => Set<string>;
}

const ROWS_SAMPLED = 2000;
const MOST_PERIODS = 2000;

const isMarked = (mark: RegExp, cell: unknown): boolean => isText(cell) && cell.length > 2 && mark.test(wordsOf(cell));
const isMark = (cell: unknown): boolean => isMarked(PERIOD_MARKS.actual, cell) || isMarked(PERIOD_MARKS.planned, cell);
const found = (index: number): number | undefined => (index < 0 ? undefined : index);

/** Undefined unless a column says when, and another names the product or a period has several rows. */
export function datedRowsIn({ source, headerRow }: FoundTable, search: Search): Omit<PeriodTable, "rest"> | undefined {
  const { cells } = source;
  const header = cells[headerRow];
  const top = cells.slice(headerRow + 1, headerRow + 1 + ROWS_SAMPLED);
  const mayBeDue = isOfSales(header) || (search.needsDemand && !isOfSupply(header));
  const when = wantedColumnIn(
    header,
    top.filter((line) => !isFooter(line.find(isText)) || line.some((cell) => stampOf(cell))),
    mayBeDue,
  );
  if (!when) return undefined;
  const isDated = (line: readonly unknown[]): boolean => stampOf(line[when.column], when.headed) !== undefined;
  const filled = [...cells.keys()].filter(
    (row) => row > headerRow && (cells[row].some(holdsNumber) || isDated(cells[row])),
  );
  const isSummary = (line: readonly unknown[]): boolean =>
    line.some(isTotal) || (!isDated(line) && line.some(isFooter));
  const [totals, dated] = [true, false].map((is) => filled.filter((row) => isSummary(cells[row]) === is));
  const columns = [...header.keys()];
  const allAre = (column: number, holds: (cell: unknown) => boolean): boolean =>
    dated.every((row) => holds(cells[row][column]));
  const markColumn = columns.find((column) => allAre(column, isMark));
  const past = dated.filter((row) => isMarked(PERIOD_MARKS.actual, cells[row][markColumn ?? -1]));
  const actuals = new Set(past.length < dated.length ? past : []);
  const closed = mayBeDue ? dated.filter((row) => closedAs(header, cells[row])) : [];
  const gone = new Set([...actuals, ...closed]);
  const rows = dated.filter((row) => !gone.has(row));
  if (rows.length === 0) return undefined;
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
  if (keyColumn === undefined && !body.every(isDated)) return undefined;
  const stamps = stampsIn(source, when, rows);
  const amounts = numeric.filter((column) => column !== keyColumn);
  const { kinds, aside, isOrderLines, guessed } = amountsIn(header, amounts, search.needsDemand);
  const hasDemand = [...kinds.values()].includes("demand");
  if (kinds.size === 0) return undefined;

  // With one row per period it is a grid that runs down, and with one per product it is a list. Others read those.
  const hasRepeats = new Set(stamps.map(({ year, number, day }) => `${year} ${number} ${day}`)).size < rows.length;
  const goesRound =
    stamps[0].year === undefined &&
    lineColumn === undefined &&
    measureColumn === undefined &&
    stamps.every(({ number }, at) => number !== stamps[at - 1]?.number);
  const isOnePerPeriod = keyColumn === undefined && (!hasRepeats || goesRound);
  if (isOnePerPeriod && !(hasDemand && stamps[0].kind === "date" && stamps[0].year)) return undefined;
  if (
    keyColumn !== undefined &&
    !isOrderLines &&
    rowsByKey(body, keyColumn).length === rows.length &&
    [...kinds.values()].includes("input")
  )
    return undefined;
  const own = timelineOfRows(stamps, when.headed);
  const buckets = own && hasDemand ? bucketsOf(own, isOrderLines, search.periodOfRates) : undefined;
  if (isOnePerPeriod && !buckets && !isOrderLines && guessed === undefined) return undefined;
  const counted = buckets?.timeline ?? own;
  if (!counted || counted.length < 2) return undefined;
  if (counted.length > MOST_PERIODS || counted.indexes.includes(-1))
    throw new InputError(
      `Give each row the first day of its week or month, or add a column headed Month: the dates under ${quote(header[when.column])} do not make whole periods.`,
    );
  const timeline = asWorkingDays(counted);
  const axis = axisOf(timeline, buckets?.starts ?? body.map((line) => line[when.column]));
  const long = {
    source,
    headerRow,
    header,
    body,
    rows,
    actuals: [...gone],
    aside,
    isSummed: buckets !== undefined || isOrderLines,
    totals,
    dates,
    kinds,
    keyColumn,
    lineColumn,
    measureColumn,
    timeline,
    axis,
  };
  const findings = [
    ...(buckets ? [buckets.finding] : monthsNote(stamps)),
    ...(guessed === undefined ? [] : [layoutDoubt(`${quote(guessed)} is taken as the demand`)]),
    ...(closed.length === 0
      ? []
      : [layoutDoubt(`lines marked as done, such as ${quote(closedAs(header, cells[closed[0]]))}, are left out`)]),
    ...(past.length === 0 ? [] : [actuals.size > 0 ? ACTUALS_LEFT_OUT : ALL_ACTUAL]),
  ];
  return { axis, hasDemand, read: (plan) => datedFields(long, plan, findings) };
}

const ACTUALS_LEFT_OUT = layoutDoubt(
  "the rows marked as actual are left out",
  "On hand must be the stock when the plan starts.",
);
const ALL_ACTUAL = layoutDoubt("the rows are marked as actual, and are planned as if still to come");
