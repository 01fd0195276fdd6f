// A history with a column for each period. Its rows are products, years, or the inputs of one product.
import { lastOf } from "../../../model/builtIns";
import { Grid, isBlankOrZero } from "../../cells/grid";
import { Area, areaAround, areaInRange } from "../../cells/source";
import { ValueReader, holdsValue } from "../../cells/valueReader";
import { Field, fieldOf, isFilled, placed, sampleOf } from "../../field";
import { likelyInput, meaningOf } from "../../labels/meaning";
import { ONLY_BY_PERIOD, namesHours } from "../../labels/timeline";
import { areLabels, isProductHeading, isTotal, standingUnder } from "../headings";
import { Tables } from "../index";
import { TOTALS, WORKINGS, looseField, numbersIn, setLoose } from "../loose";
import { ProductColumns, productColumns } from "../productColumns";
import { FoundTable } from "../tables";
import {
  FIT,
  Sales,
  Series,
  fitAsSales,
  historyFields,
  otherQuantity,
  partPeriodDoubt,
  seriesFrom,
  typicalOf,
} from "./fields";
import { PeriodColumns, periodColumns } from "./periodColumns";
import { isYear, kindHeaded, shownDate } from "./stamps";
import { Timeline, endingOf, timelineOf } from "./timeline";

interface Wide {
  /** The table's other columns. */
  list: ProductColumns;
  body: Grid;
  /** The columns of the periods, in the sheet's order. */
  columns: number[];
  reader: ValueReader;
  salesIn(row: number): Series;
  /** The cells of some rows of the body under the periods. */
  areaOf(row: number, rows: number): Area;
  sales: Omit<Sales, "count" | "of">;
}

const ROWS_SAMPLED = 2000;
const NO_COLUMN = -1;

/** Undefined if the table has no periods across. */
export function wideHistory({ source, headerRow }: Pick<FoundTable, "source" | "headerRow">): Tables | undefined {
  const found = periodColumns(source.cells, headerRow);
  if (!found) return undefined;
  const list = productColumns(source, headerRow, {
    takenElsewhere: [found.sales, ...found.others].flatMap(({ columns }) => columns),
  });
  const wide = wideOf(list, found.sales);
  if (!wide) return undefined;
  const { body, columns } = wide;
  const nameColumn =
    list.nameColumn ?? source.cells[headerRow].findIndex((_, column) => !isBlankOrZero(body[0][column]));
  const names = body.slice(0, ROWS_SAMPLED).map((row) => row[nameColumn]);
  const rows = [...names.keys()].filter(
    (row) => !isTotal(names[row]) && columns.some((column) => holdsValue(body[row][column])),
  );
  if (rows.length === 0) return undefined;
  const isProductList = isProductHeading(source.cells[headerRow][nameColumn]);
  const areInputs = areLabels(names) || (!isProductList && names.some((name) => fitAsSales(name) >= FIT.sales));
  // A few years side by side, each with all its inputs, are scenarios.
  if (areInputs && wide.sales.period === "year" && rows.length > 1) return undefined;

  const others = found.others.flatMap(({ columns: own, caption }) => {
    const area = areaAround([
      { row: list.firstRow, column: own[0] },
      { row: list.endRow - 1, column: lastOf(own)! },
    ]);
    const cells = numbersIn(source.cells, area).filter(({ column }) => own.includes(column));
    return looseField(source, cells, {
      standing: caption ? standingUnder(caption).standing : "result",
      why: "other columns give the demand",
    });
  });
  const areYears = !isProductList && rows.every((row) => isYear(names[row]));
  if (areYears || areInputs) {
    const own = areYears ? ofYears(wide, rows, nameColumn) : ofInputs(wide, rows, nameColumn);
    return {
      fields: [...own, ...list.fields.map((field) => setLoose(field, WORKINGS)), ...others],
      problems: list.problems,
    };
  }
  const ofLine = rows
    .filter((row) => namesHours(names[row]))
    .map((row) => {
      const place = placed(source, { row: list.firstRow + row, column: nameColumn }, wide.areaOf(row, 1));
      const cell = columns.map((column) => body[row][column]).find(holdsValue);
      const loose = { standing: "unknown" as const, why: `it ${ONLY_BY_PERIOD}, which EPQ.TIMELINE gives` };
      return fieldOf({
        ...place,
        meaning: meaningOf(""),
        rank: 0,
        count: 1,
        at: () => cell,
        reader: wide.reader,
        loose,
      });
    });
  const fields = [...ofProducts(wide, rows), ...ofLine, ...others];
  const isOneProduct = list.nameColumn === undefined && body.length === 1;
  return { fields, problems: list.problems, list: isOneProduct ? undefined : { ...list, fields } };
}

function wideOf(list: ProductColumns, { columns: all, stamps, caption }: PeriodColumns): Wide | undefined {
  const { source, headerRow, firstRow, endRow } = list;
  const [header, body] = [source.cells[headerRow], source.cells.slice(firstRow, endRow)];
  // Periods at either end that no product has are not history.
  const isFilledIn = all.map((column) => body.some((row) => !isBlankOrZero(row[column]) && row[column] !== "0"));
  const isKept = (_: unknown, index: number): boolean =>
    index >= isFilledIn.indexOf(true) && index <= isFilledIn.lastIndexOf(true);
  const columns = all.filter(isKept);
  const timeline = columns.length > 1 ? timelineOf(stamps.filter(isKept), true, kindHeaded(header[0])) : undefined;
  if (!timeline || timeline.length < 2) return undefined;

  const reader = new ValueReader(
    body.slice(0, ROWS_SAMPLED).flatMap((row) => columns.map((column) => row[column])),
    source,
  );
  const inOrder = columnsInOrder(columns, timeline);
  const areaOf = (row: number, rows: number): Area => ({
    row: firstRow + row,
    rows,
    column: all[0],
    columns: lastOf(all)! - all[0] + 1,
  });
  const [first, last] = [columns[0], lastOf(columns)!].map((column) => shownDate(header[column]));
  const salesIn = (row: number): Series =>
    seriesFrom(
      inOrder.map((column) => body[row][column]),
      reader,
    );
  const sales = {
    source,
    period: timeline.period,
    ending: endingOf(
      timeline,
      columns.map((column) => header[column]),
    ),
    heading: caption,
    origin: `the ${columns.length} columns from ${first} to ${last}; a blank counts as 0`,
    place: { areas: [areaInRange(source, areaOf(-firstRow, endRow))] },
  };
  return { list, body, columns, reader, salesIn, areaOf, sales };
}

/** Oldest first. Among days, one that has no column sold nothing. */
function columnsInOrder(columns: number[], { period, indexes, length }: Timeline): number[] {
  if (period === "calendar day") return Array.from({ length }, (_, day) => columns[indexes.indexOf(day)] ?? NO_COLUMN);
  const places = [...columns.keys()].filter((at) => indexes[at] >= 0);
  return places.sort((first, second) => indexes[first] - indexes[second]).map((at) => columns[at]);
}

function ofProducts({ list, body, salesIn, sales }: Wide, rows: number[]): Field[] {
  const sums = list.fields.filter((field) => isSumOf(field, salesIn));
  const totals: number[] = [];
  for (const series of rows.map(salesIn))
    if (Array.isArray(series)) series.forEach((value, period) => (totals[period] = (totals[period] ?? 0) + value));
  const isMonthColumns = sales.period === "month" && !sums.some(({ meaning }) => likelyInput(meaning));
  return [
    ...list.fields.map((field) => (sums.includes(field) ? setLoose(field, TOTALS) : field)),
    ...historyFields({ ...sales, count: body.length, of: salesIn, isMonthColumns, doubt: partPeriodDoubt(totals) }),
  ];
}

/** Whether a column is the periods' total or average. One with its own period, such as "Annual demand", is an input. */
function isSumOf(field: Field, salesIn: Wide["salesIn"]): boolean {
  const sales = !field.loose && isFilled(field) && salesIn(field.first);
  if (!Array.isArray(sales)) return false;
  const { concepts } = field.meaning.phrase;
  const total = sales.reduce((sum, value) => sum + value, 0);
  const isNear = (value: number): boolean => Math.abs(sampleOf(field) - value) <= 0.51;
  const isOfSales = fitAsSales(field.label) > FIT.none || concepts.every((name) => name === "total");
  if (!isOfSales || (field.unit.periods.length > 0 && likelyInput(field.meaning))) return false;
  return concepts.includes("total") || isNear(total) || isNear(total / sales.length);
}

/** A row for each year of one product's sales. */
function ofYears({ body, salesIn, sales }: Wide, rows: number[], nameColumn: number): Field[] {
  const yearOf = (row: number): number => Number(String(body[row][nameColumn]).slice(-4));
  const inOrder = [...rows].sort((first, second) => yearOf(first) - yearOf(second));
  const years = inOrder.map(salesIn);
  const all = years.every(Array.isArray) ? (years as number[][]).flat() : [];
  const isSold = all.map(Boolean);
  const series =
    years.find((year) => !Array.isArray(year)) ?? all.slice(isSold.indexOf(true), isSold.lastIndexOf(true) + 1);
  // The last year may stop short of the last column.
  const unsold = all.length - 1 - isSold.lastIndexOf(true);
  const ending = { ...sales.ending, stamp: { ...sales.ending.stamp, year: yearOf(lastOf(inOrder)!) }, unsold };
  return historyFields({ ...sales, ending, count: 1, of: () => series });
}

/** One product, with a row for its demand and perhaps others for its costs. */
function ofInputs(
  { list, body, columns, reader, salesIn, areaOf, sales }: Wide,
  rows: number[],
  nameColumn: number,
): Field[] {
  const { source, firstRow } = list;
  const fitOf = (row: number): number => fitAsSales(body[row][nameColumn]);
  const [demandRow] = [...rows].sort((first, second) => fitOf(second) - fitOf(first));
  return rows.flatMap((row): Field[] => {
    const place = placed(source, { row: firstRow + row, column: nameColumn }, areaOf(row, 1));
    if (row === demandRow && fitOf(row) > FIT.none) {
      const areas = [...place.areas!, areaInRange(source, areaOf(-firstRow, firstRow))];
      return historyFields({
        ...sales,
        place: { ...place, areas },
        heading: place.label,
        count: 1,
        of: () => salesIn(row),
      });
    }
    const { cell, varies } = typicalOf(
      columns.map((column) => body[row][column]),
      reader,
    );
    const formatAt = (): string | undefined => source.formats?.[firstRow + row]?.[columns[0]];
    const field = fieldOf({
      ...place,
      meaning: meaningOf(place.label),
      rank: 0,
      count: 1,
      at: () => cell,
      formatAt,
      reader,
      isAverage: varies,
    });
    return [
      fitOf(row) > FIT.none
        ? setLoose(field, otherQuantity(body[row][nameColumn], body[demandRow][nameColumn]))
        : field,
    ];
  });
}
