// A history with a row for each date, or for each sale. It is summed by product and period.
import { Grid, quote } from "../../cells/grid";
import { Area, Source, areaInRange, onlyRows, placeInRange, turned } from "../../cells/source";
import { ValueReader, holdsNumber, holdsValue, isText } from "../../cells/valueReader";
import { Field, fieldOf, placed } from "../../field";
import { inputNamed, isComment, meaningOf } from "../../labels/meaning";
import { todayInputNamed } from "../../labels/today";
import { isInputLabel, isResultLabel, isStockHeading, isTotal, standingUnder } from "../headings";
import { Tables } from "../index";
import { TOTALS, looseField, numbersIn, rowAt } from "../loose";
import { ProductColumns, productColumns } from "../productColumns";
import { FoundTable } from "../tables";
import { DateColumn, dateColumnIn, keyColumnIn, movementsIn, rowsByKey, stampsIn } from "./datedRows";
import {
  FIT,
  Series,
  fitAsSales,
  historyFields,
  otherQuantity,
  partPeriodDoubt,
  seriesFrom,
  typicalOf,
} from "./fields";
import { latestIn } from "./latestStock";
import { isYear, kindHeaded, shownDate, stampOf } from "./stamps";
import { Timeline, endingOf, timelineOf } from "./timeline";
import { wideHistory } from "./wide";

interface Long {
  source: Source;
  headerRow: number;
  header: readonly unknown[];
  /** The rows that are not totals, and where each is in the source. */
  body: Grid;
  rows: number[];
  when: DateColumn;
  /** Every column of dates or periods. */
  dates: number[];
  timeline: Timeline;
  /** Each product's rows of the body. */
  products: number[][];
  reader: ValueReader;
}

const ROWS_SAMPLED = 2000;

const columnArea = ({ source, headerRow }: Long, column: number): Area => ({
  row: headerRow + 1,
  column,
  rows: source.cells.length - headerRow - 1,
  columns: 1,
});

const isUnknown = (heading: unknown): boolean =>
  isYear(heading) ||
  (isText(heading) && !isInputLabel(heading) && !isComment(heading) && standingUnder(heading).standing === "unknown");

/** Undefined if the table is no history, as for a list with one row and one date for each product. */
export function longHistory({ source, headerRow }: FoundTable, knownKey?: number): Tables | undefined {
  const { cells } = source;
  const header = cells[headerRow];
  const when = dateColumnIn(header, cells.slice(headerRow + 1, headerRow + 1 + ROWS_SAMPLED));
  if (!when) return undefined;
  const filled = [...cells.keys()].filter(
    (row) => row > headerRow && (cells[row].some(holdsValue) || stampOf(cells[row][when.column], when.headed)),
  );
  const isSum = (row: number): boolean =>
    cells[row].some(isTotal) ||
    isResultLabel(cells[row][when.column]) ||
    /^(?:average|mean)/i.test(String(cells[row][when.column]));
  const rows = filled.filter((row) => !isSum(row));
  const body = rows.map((row) => cells[row]);
  const dates = [...header.keys()].filter((column) => column === when.column || kindHeaded(header[column]));
  const keyColumn = knownKey ?? keyColumnIn(header, body, dates);
  const products = rowsByKey(body, keyColumn);
  const timeline =
    products.length <= 0.9 * body.length &&
    timelineOf(stampsIn(source, when, rows), keyColumn === undefined, when.headed);
  if (!timeline || timeline.length < 2) return undefined;

  const sample = body.slice(0, ROWS_SAMPLED);
  const numeric = [...header.keys()].filter(
    (column) => !dates.includes(column) && column !== keyColumn && sample.some((line) => holdsNumber(line[column])),
  );
  // "Annual demand" on a row for each day is a fact about the product, not that day's sales.
  const isOfOnePeriod = (column: number): boolean =>
    meaningOf(String(header[column])).unit.periods.every((period) => timeline.period?.endsWith(period) ?? true);
  // Beside the stock and the units sold, an order quantity is what was bought.
  const isRestock = (column: number): boolean =>
    inputNamed(String(header[column])) === "currentLotSize" &&
    header.some(isStockHeading) &&
    header.some((cell) => fitAsSales(cell) >= FIT.sold);
  const quantities = numeric
    .filter((column) => fitAsSales(header[column]) > FIT.none && isOfOnePeriod(column) && !isRestock(column))
    .sort((first, second) => fitAsSales(header[second]) - fitAsSales(header[first]));
  const unknown = numeric.filter((column) => isUnknown(header[column]));
  if (keyColumn === undefined && quantities.length === 0 && unknown.length > Math.max(1, numeric.length / 2))
    return wideHistory({ source: turned(onlyRows(source, [headerRow, ...filled])), headerRow: 0 });
  const [quantity = numeric.length === 1 ? unknown[0] : undefined, ...rivals] = quantities;

  const reader = new ValueReader(
    sample.flatMap((line) => numeric.map((column) => line[column])),
    source,
  );
  const long = { source, headerRow, header, body, rows, when, dates, timeline, products, reader };
  const list = productFacts(long, keyColumn, quantity === undefined ? dates : [...dates, quantity, ...rivals]);
  const unused = rivals.map((column) => {
    const values = { count: 1, at: () => sample.find((line) => holdsNumber(line[column]))![column], reader };
    const place = placed(source, { row: headerRow, column }, columnArea(long, column));
    return fieldOf({
      ...place,
      meaning: meaningOf(""),
      rank: 0,
      loose: otherQuantity(header[column], header[quantity!]),
      ...values,
    });
  });
  const totals = looseField(
    source,
    filled.filter(isSum).flatMap((row) => numbersIn(cells, rowAt(row))),
    TOTALS,
  );
  const fields = [...(quantity === undefined ? [] : salesFields(long, quantity)), ...list.fields, ...unused, ...totals];
  return {
    fields,
    problems: list.problems,
    list: keyColumn === undefined ? undefined : { ...list, fields, nameColumn: keyColumn },
  };
}

/** The other columns as a list with a row for each product: its name, its costs and so on. */
function productFacts(long: Long, keyColumn: number | undefined, taken: number[]): ProductColumns {
  const { source, headerRow, header, body, rows, products, reader } = long;
  const varying = new Set<number>();
  const isStock = Array.from(header, (heading) => (todayInputNamed(heading) ?? "startDate") !== "startDate");
  const facts = products.map((own) =>
    Array.from(header, (_, column) => {
      if (taken.includes(column)) return "";
      if (column === keyColumn) return body[own[0]][column];
      if (isStock[column]) {
        const latest = latestIn(body, own, column, long.timeline);
        if (latest.isOneOfSeveral) varying.add(column);
        return latest.cell;
      }
      const { cell, varies } = typicalOf(
        own.map((row) => body[row][column]),
        reader,
      );
      if (varies) varying.add(column);
      return cell;
    }),
  );
  // Text that varies within a product, such as a shop or a customer, is dropped: the sales are summed over it.
  const summedOver = [...varying].filter(
    (column) => !holdsNumber(body[0][column]) && facts.some((line) => line[column] === ""),
  );
  const firstRows = onlyRows(source, [headerRow, ...products.map((own) => rows[own[0]])]);
  const list = productColumns({ ...firstRows, cells: [header, ...facts] }, 0, {
    takenElsewhere: [...taken, ...summedOver],
    isBare: true,
    keyColumn,
  });
  const fields = list.fields.map((field): Field => {
    const column = field.areas![0].column - placeInRange(source, { row: 0, column: 0 }).column;
    const areas = [areaInRange(source, columnArea(long, column))];
    return { ...field, areas, isAverage: varying.has(column), isLatest: isStock[column] };
  });
  return {
    ...list,
    fields,

    textColumns: list.textColumns.filter((column) => !varying.has(column)),
  };
}

function salesFields(long: Long, quantity: number): Field[] {
  const { source, headerRow, header, body, when, dates, timeline, products, reader } = long;
  const movements = movementsIn(header, body);
  // A ledger writes what leaves the store with a minus sign.
  const isNegated =
    !movements.note &&
    body.some((line) => Number(line[quantity]) < 0) &&
    !body.some((line) => Number(line[quantity]) > 0);
  const summed = (own: number[]): Series => {
    const amounts = seriesFrom(
      own.map((row) => body[row][quantity]),
      reader,
    );
    if (!Array.isArray(amounts)) return amounts;
    const sales = Array<number>(timeline.length).fill(0);
    own.forEach(
      (row, at) =>
        timeline.indexes[row] >= 0 &&
        (sales[timeline.indexes[row]] += movements.amountOf(row, isNegated ? -amounts[at] : amounts[at])),
    );
    return sales;
  };
  const unit = timeline.period ?? "period";
  const [first, last] = [0, timeline.length - 1].map((index) =>
    shownDate(body[timeline.indexes.indexOf(index)][when.column]),
  );
  const place = placed(source, { row: headerRow, column: quantity }, columnArea(long, quantity));
  const origin = [
    `${quote(place.label)}, summed for each of the ${timeline.length} ${unit}s from ${first} to ${last}`,
    "one with no row sold nothing",
    timeline.indexes.includes(-1) && `the last date is part of a ${unit}, and is left out`,
    movements.note ??
      (body.some((line) => Number(line[quantity]) < 0) &&
        (isNegated ? "the minus signs are dropped" : "negative rows are taken off as returns")),
  ];
  const mayBeMoney = fitAsSales(header[quantity]) === FIT.sales && body.some((line) => Number(line[quantity]) % 1 > 0);
  const totals = unit.endsWith("day") ? undefined : summed([...body.keys()]);
  return historyFields({
    source,
    period: timeline.period,
    ending: endingOf(
      timeline,
      body.map((line) => line[when.column]),
    ),
    count: products.length,
    of: (product) => summed(products[product]),
    heading: place.label,
    place: {
      ...place,
      areas: [...place.areas!, ...dates.map((column) => areaInRange(source, columnArea(long, column)))],
    },
    origin: origin.filter(Boolean).join("; "),
    doubt:
      movements.doubt ??
      (mayBeMoney ? "may be in money, not units" : Array.isArray(totals) ? partPeriodDoubt(totals) : undefined),
  });
}
