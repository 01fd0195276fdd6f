// How a number looks, by its size: in the pane and, as a number format, on a sheet.
import { formatNumber } from "../model/format";
import { Table } from "../read";

const grouped = (decimals: number): Intl.NumberFormat =>
  new Intl.NumberFormat("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
const [WHOLE, MONEY] = [grouped(0), grouped(2)];

export function displayNumber(value: number, percent = false): string {
  if (percent) return `${Number((value * 100).toFixed(2)) + 0}%`;
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toExponential(2);
  if (Number.isInteger(value)) return WHOLE.format(value + 0);
  return size >= 1 ? MONEY.format(value) : formatNumber(value, 3);
}

/** For a sentence: without the pennies of a large amount. */
export function roundAmount(value: number): string {
  return displayNumber(
    Math.abs(value) >= 100 ? Math.round(value) : Number(value.toFixed(Math.abs(value) >= 0.01 ? 4 : 9)),
  );
}

export function signedPercent(value: number): string {
  return `${value > 0 ? "+" : ""}${displayNumber(value, true)}`;
}

export const NUMBER_FORMATS = {
  amount: "#,##0.00",
  small: "0.0000",
  extreme: "0.00E+00",
  percent: "0.00%",
  asTyped: "General",
};

export function numberFormatFor(value: unknown, percent = false): string {
  if (percent) return NUMBER_FORMATS.percent;
  const size = typeof value === "number" ? Math.abs(value) : 0;
  if (size >= 1e15 || (size > 0 && size < 1e-3)) return NUMBER_FORMATS.extreme;
  return size > 0 && size < 1 ? NUMBER_FORMATS.small : NUMBER_FORMATS.amount;
}

/** For an input's own cell. */
export function inputFormatFor(percent: boolean): string {
  return percent ? NUMBER_FORMATS.percent : NUMBER_FORMATS.asTyped;
}

/** A first column of whole numbers may be product numbers, which must not be formatted as amounts. */
export function startsWithNames(table: Table): boolean {
  return table.every(([first]) => typeof first === "string" || Number.isInteger(first));
}
