// A list of open orders, each with the day or the period that it is due.
import { Grid, quote } from "../../cells/grid";
import { Source, addressOnSheet, cellAt, describeArea } from "../../cells/source";
import { holdsValue, isText } from "../../cells/valueReader";
import { ByPeriod, Field } from "../../field";
import { InputError } from "../../findings/errors";
import { Finding } from "../../findings/finding";
import { HOLDING_COSTS, LOT_COSTS } from "../../vocabulary/terms";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { PURCHASE_ORDERS } from "../../vocabulary/today";
import { isStockHeading, isTotal, nameColumnIn } from "../headings";
import { DateColumn } from "../history/datedRows";
import { Stamp, kindHeaded, shownDate, stampOf } from "../history/stamps";
import { timelineOf } from "../history/timeline";
import { openOrders } from "../join/openOrders";
import { FoundTable } from "../tables";
import { indexIn } from "./aligning";
import { Axis } from "./axis";
import { PeriodTable, layoutDoubt } from "./periodTable";
import { isEmpty, keyOfRow, kindOfRow, wordsOf } from "./rowKinds";

const ROWS_SAMPLED = 200;

const says =
  (pattern: RegExp) =>
  (cell: unknown): boolean =>
    pattern.test(wordsOf(cell));

function dueColumnIn(header: readonly unknown[], body: Grid): DateColumn | undefined {
  const dated = [...header.keys()].filter((column) => {
    const heading = header[column];
    const mayBeDate =
      (kindHeaded(heading) || says(PERIOD_MARKS.due)(heading)) && !/qty|quantity|units|lead/i.test(String(heading));
    return mayBeDate && !isStockHeading(heading) && body.some((line) => stampOf(line[column], kindHeaded(heading)));
  });
  const column =
    dated.find((each) => says(PERIOD_MARKS.due)(header[each])) ??
    dated.find((each) => !/order|creat|placed|raised/i.test(String(header[each])));
  return column === undefined ? undefined : { column, headed: kindHeaded(header[column]) };
}

const OUTSTANDING = "Qty outstanding";

/**
 * Beside a purchase order's number, "Quantity remaining" is what is still to come, and no stock. −1 if there is none.
 */
function remainingColumnIn(header: readonly unknown[]): number {
  if (!header.some(says(PURCHASE_ORDERS.number)) || header.some((cell) => kindOfRow(cell) === "receipts")) return -1;
  return header.findIndex(
    (cell) => isStockHeading(cell) && says(PURCHASE_ORDERS.outstanding)(cell) && !says(/stock|inventory|hand/)(cell),
  );
}

/**
 * `mayBeUnnamed`: a quantity with a due date is an open order, though no heading says so. Undefined for another table.
 */
export function dueOrdersIn(table: FoundTable, mayBeUnnamed: boolean): Omit<PeriodTable, "rest"> | undefined {
  const { source, headerRow } = table;
  const header = source.cells[headerRow];
  const due = dueColumnIn(header, source.cells.slice(headerRow + 1, headerRow + ROWS_SAMPLED));
  const isOfPlan = (cell: unknown): boolean =>
    (kindOfRow(cell) === "demand" && !says(PURCHASE_ORDERS.ordered)(cell)) ||
    [...LOT_COSTS, ...HOLDING_COSTS].some((key) => isText(cell) && keyOfRow(cell) === key);
  if (!due || header.some(isOfPlan)) return undefined;
  const isDue =
    mayBeUnnamed && says(PERIOD_MARKS.due)(header[due.column]) && !header.some(says(PURCHASE_ORDERS.ofSales));
  const quantity = header.findIndex(
    (cell, column) =>
      column !== due.column && (kindOfRow(cell) === "receipts" || (isDue && kindOfRow(cell) === "demand")),
  );
  // `openOrders` knows such a list by its headings, so give it headings that it knows.
  const isPlain = !header.some(says(PURCHASE_ORDERS.received)) && !header.some(says(PURCHASE_ORDERS.number));
  const remaining = remainingColumnIn(header);
  const headings = header.map((cell, column) => {
    if (column === remaining) return OUTSTANDING;
    return column === due.column ? "Date" : column === quantity && isPlain ? "On order" : cell;
  });
  const cells = source.cells.map((line, row) => (row === headerRow ? headings : line));
  const orders = openOrders({ ...table, source: { ...source, cells } }, undefined);
  if (!orders) return undefined;

  const read: PeriodTable["read"] = (plan) => {
    const list = orders.list!;
    const open = orders.fields.find(({ loose }) => !loose)!;
    const { periods, findings } = periodsDue(source, due, list.firstRow, open, plan);
    const isKeyed = nameColumnIn(header) >= 0;
    const byPeriod = arriving(open, (row) => (isKeyed ? [row] : [...periods.keys()]), periods);
    const origin =
      remaining < 0 ? open.origin : open.origin?.replace(quote(OUTSTANDING), () => quote(header[remaining]));
    const forOne = {
      count: 1,
      at: () => open.at(Math.max(0, open.first)),
      first: Math.min(0, open.first),
      isInList: undefined,
    };
    const fields = orders.fields.map((each): Field =>
      each === open ? { ...open, origin, byPeriod, ...(!isKeyed && forOne) } : each,
    );
    return {
      fields,
      problems: orders.problems,
      list: isKeyed ? { ...list, fields } : undefined,
      ofLines: [],
      findings,
    };
  };
  return { hasDemand: false, read };
}

function arriving(open: Field, rowsOf: (row: number) => number[], periods: number[]): ByPeriod {
  const at = (row: number, period: number): unknown => {
    let sum = 0;
    for (const each of rowsOf(row).filter((own) => periods[own] === period)) {
      const read = open.reader.number(open.at(each), "");
      if (read.kind === "problem" || (read.kind === "value" && read.value < 0)) return open.at(each);
      if (read.kind === "value") sum += read.value;
    }
    return sum;
  };
  return { has: () => true, at, placeOf: () => ({ cell: open.cell, text: "among the open orders" }) };
}

/** Settles whether 3/4/2027 has its day or its month first. */
function inOneOrder(stamps: (Stamp | undefined)[]): readonly (Stamp | undefined)[] {
  const areDates = stamps.length > 0 && stamps.every((stamp): stamp is Stamp => stamp?.kind === "date");
  return areDates ? timelineOf(stamps, false)!.stamps : stamps;
}

/** The period that each order arrives in; −1 for one beyond the plan. */
function periodsDue(
  source: Source,
  due: DateColumn,
  firstRow: number,
  open: Field,
  plan: Axis,
): { periods: number[]; findings: Finding[] } {
  const cellOf = (row: number): unknown => source.cells[firstRow + row][due.column];
  const periods = Array<number>(open.count).fill(-1);
  const rows = [...periods.keys()].filter(
    (row) => (holdsValue(open.at(row)) || isText(open.at(row))) && !source.cells[firstRow + row].some(isTotal),
  );
  const dated = rows.filter((row) => !isEmpty(cellOf(row)));
  const stamps = inOneOrder(dated.map((row) => stampOf(cellOf(row), due.headed) ?? stampOf(cellOf(row), "period")));
  const indexes = stamps.map((stamp) => stamp && indexIn(plan, stamp));
  const bad = dated[indexes.indexOf(undefined)];
  if (bad !== undefined) {
    const at = { row: firstRow + bad, column: due.column };
    const where = addressOnSheet(source, at) ?? describeArea(source, cellAt(at));
    throw new InputError(
      `Give each open order one of the plan's periods, such as ${quote(plan.names[0])}: ${where} is ${shownDate(cellOf(bad))}.`,
    );
  }
  for (const row of rows) periods[row] = 0;
  dated.forEach((row, at) => (periods[row] = indexes[at]! >= plan.names.length ? -1 : Math.max(0, indexes[at]!)));
  const early = indexes.filter((index) => index! < 0).length + rows.length - dated.length;
  const late = indexes.filter((index) => index! >= plan.names.length).length;
  const some = (count: number): string => (count > 1 ? `${count} open orders are` : "1 open order is");
  const findings: Finding[] = [];
  if (early > 0)
    findings.push(layoutDoubt(`${some(early)} overdue or undated, and taken to arrive in the first period`));
  if (late > 0)
    findings.push({ code: "layout", weight: "note", cause: `${some(late)} due after the last period, and left out.` });
  return { periods, findings };
}
