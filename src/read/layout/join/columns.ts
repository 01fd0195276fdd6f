// A column of one table, as a column of the joined list.
import { isBlankOrZero } from "../../cells/grid";
import { holdsValue } from "../../cells/valueReader";
import { ByPeriod, Field, History } from "../../field";
import { likelyInput } from "../../labels/meaning";
import { isBareCount, todayInputNamed } from "../../labels/today";
import { signsIn } from "../headings";

/** Whether the rows of one product, as in several stores, are added up. */
function isAddedUp({ label, meaning }: Field): boolean {
  const key = todayInputNamed(label);
  if (key) return key !== "startDate";
  return !likelyInput(meaning) ? signsIn(label).has("stock") || signsIn(label).has("onhand") : isBareCount(label);
}

function sumOf({ at, reader, label }: Field, rows: number[]): unknown {
  let sum = 0;
  for (const row of rows) {
    const read = reader.number(at(row), label, false);
    if (read.kind === "problem") return at(row);
    if (read.kind === "value") sum += read.value;
  }
  return sum;
}

/** Whether the rows of one product disagree on a figure that is not added up. */
export function differsIn(field: Field, rows: number[]): boolean {
  return !isAddedUp(field) && new Set(rows.map((row) => field.at(row)).filter((cell) => !isBlankOrZero(cell))).size > 1;
}

/** `rowsOf` gives a product's rows in the field's own table. */
export function joinedColumn(
  field: Field,
  count: number,
  rowsOf: (product: number) => number[],
  history?: History,
): Field {
  const adds = isAddedUp(field);
  const firstFilled = (rows: number[]): number => rows.find((row) => !isBlankOrZero(field.at(row))) ?? rows[0];
  const at = (product: number): unknown => {
    const rows = rowsOf(product);
    if (rows.length < 2) return rows.length === 0 ? "" : field.at(rows[0]);
    return adds ? sumOf(field, rows) : field.at(firstFilled(rows));
  };
  const { formatAt } = field;
  let first = 0;
  while (first < count && !holdsValue(at(first))) first++;
  return {
    ...field,
    count,
    at,
    first: first < count ? first : field.first < 0 ? -1 : 0,
    formatAt: formatAt && ((product) => formatAt(rowsOf(product)[0] ?? 0)),
    isJoined: true,
    isAbsentAt: (product) => rowsOf(product).length === 0,
    history,
    byPeriod: field.byPeriod && joinedByPeriod(field.byPeriod, field, rowsOf),
  };
}

/** Only open orders have several rows for a product, and those are added up. */
function joinedByPeriod(own: ByPeriod, field: Field, rowsOf: (product: number) => number[]): ByPeriod {
  const { formatAt, remarksAt } = own;
  const sumAt = (rows: number[], period: number): unknown =>
    sumOf({ ...field, at: (row) => own.at(row, period) }, rows);
  const isBad = (cell: unknown): boolean => !isBlankOrZero(cell) && !(Number(cell) > 0);
  return {
    has: (product) => rowsOf(product).some((row) => own.has(row)),
    at(product, period) {
      const rows = rowsOf(product);
      if (rows.length < 2) return rows.length === 0 ? "" : own.at(rows[0], period);
      return rows.map((row) => own.at(row, period)).find(isBad) ?? sumAt(rows, period);
    },
    formatAt: formatAt && ((product, period) => formatAt(rowsOf(product)[0] ?? 0, period)),
    placeOf(product, period) {
      const rows = rowsOf(product);
      return rows.length === 0 ? {} : own.placeOf(rows.find((row) => isBad(own.at(row, period))) ?? rows[0], period);
    },
    remarksAt: remarksAt && ((product) => remarksAt(rowsOf(product)[0])),
  };
}

export function joinedHistory(history: History, rowsOf: (product: number) => number[]): History {
  return { ...history, at: (product) => (rowsOf(product).length > 0 ? history.at(rowsOf(product)[0]) : undefined) };
}
