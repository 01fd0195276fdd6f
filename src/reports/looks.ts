// How the numbers of a table look, in the pane and on a sheet alike.
import { isoDate } from "../model/dates";
import { Position } from "../read";
import { NUMBER_FORMATS, displayNumber, numberFormatFor, startsWithNames } from "../results/display";
import { Speaker, withCurrency } from "../results/wording";
import { Kind, Report, Section, Typed } from "./report";

export interface Look {
  kind: Kind;
  decimals: number;
  isTyped?: boolean;
}

/** The sizes of a group's numbers, ignoring their signs. */
class Sizes {
  smallest = Infinity;
  largest = 0;
  /** The fewest decimals, up to 5, that show every one exactly. */
  exactAt = 0;

  add(value: number): void {
    const size = Math.abs(value);
    if (size > 0) this.smallest = Math.min(this.smallest, size);
    this.largest = Math.max(this.largest, size);
    while (this.exactAt < 5 && Math.abs(Number(size.toFixed(this.exactAt)) - size) > 1e-9 * size) this.exactAt++;
  }
}

/** Enough for three digits of a number below 1. */
const decimalsToShow = (size: number): number => (size < 1 ? Math.min(8, 2 - Math.floor(Math.log10(size))) : 2);

function decimalsFor(kind: Kind, { smallest, largest, exactAt }: Sizes, isTyped: boolean): number {
  const needed = Math.max(2, Math.min(decimalsToShow(smallest), exactAt < 5 ? exactAt : Infinity));
  switch (kind) {
    case "money":
      return largest >= 1000 ? 0 : decimalsToShow(largest || 1);
    case "price":
      return smallest >= 1000 && largest > 0 ? 0 : needed;
    case "percent":
      return exactAt <= 3 ? 1 : 2;
    case "time":
      return smallest >= 100 ? 0 : smallest >= 1 ? 1 : needed;
    default:
      // A cell that is whole now may be typed over with 2.5.
      if (exactAt === 0 && !(isTyped && smallest < 100)) return 0;
      return smallest >= (kind === "quantity" ? 20 : 1000) ? 0 : needed;
  }
}

export const typedAt = ({ typed }: Pick<Section, "typed">, at: Position): Typed | undefined =>
  typed?.find(
    ({ row, column, rows, columns }) =>
      at.row >= row && at.row < row + rows && at.column >= column && at.column < column + columns,
  );

export type Formatted = Pick<Section, "table" | "kindAt" | "groupAt" | "rowKeys" | "typed">;

/** Money has the same decimals throughout a statement, so that it can be added by eye. */
export function looksOf(section: Formatted, isLive = false): (row: number, column: number) => Look {
  const { table, kindAt, groupAt, rowKeys } = section;
  const holdsNames = startsWithNames(table);
  const kindOf = (row: number, column: number): Kind =>
    kindAt?.(row, column) ?? (column === 0 && holdsNames ? "asTyped" : "figure");
  const groupOf = (kind: Kind, row: number, column: number): string =>
    `${kind} ${groupAt?.(row, column) ?? (rowKeys ? (kind === "money" ? "" : row) : column)}`;
  const groups = new Map<string, Sizes>();
  table.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (typeof cell !== "number") return;
      const group = groupOf(kindOf(row, column), row, column);
      if (!groups.has(group)) groups.set(group, new Sizes());
      groups.get(group)!.add(cell);
    }),
  );
  return (row, column) => {
    const kind = kindOf(row, column);
    const sizes = groups.get(groupOf(kind, row, column));
    const isTyped = isLive && typedAt(section, { row, column }) !== undefined;
    if (sizes && sizes.largest >= 1e15) return { kind: "figure", decimals: 2 };
    return { kind, decimals: sizes ? decimalsFor(kind, sizes, isTyped) : 2, isTyped };
  };
}

const isMoney = (kind: Kind): boolean => kind === "money" || kind === "price";

export function shownAs({ kind, decimals }: Look, value: number, speaker: Speaker): string {
  if (kind === "asTyped") return String(value);
  if (kind === "date") return isoDate(value);
  if (kind === "figure") return displayNumber(value);
  // Excel rounds from 15 digits, so 232.49999999999997 shows as 233.
  const rounded = Number(Number((kind === "percent" ? 100 * value : value).toPrecision(15)).toFixed(decimals)) + 0;
  const digits = rounded.toLocaleString("en-US", { minimumFractionDigits: decimals });
  return kind === "percent" ? `${digits}%` : isMoney(kind) ? withCurrency(speaker, digits) : digits;
}

export const ISO_DATE = "yyyy-mm-dd";

export type Conventions = Pick<Report, "wording" | "dateFormat">;

/** A look as an Excel number format. A cell that the user may type in shows up to two more decimals. */
export function formatFor(
  { kind, decimals, isTyped }: Look,
  value: unknown,
  { wording, dateFormat }: Conventions,
): string {
  if (kind === "date") return dateFormat ?? ISO_DATE;
  if (kind === "asTyped") return NUMBER_FORMATS.asTyped;
  if (kind === "figure") return numberFormatFor(value);
  const fraction = decimals > 0 ? `.${"0".repeat(decimals)}${isTyped ? "##" : ""}` : "";
  if (kind === "percent") return `0${fraction}%`;
  const { before = "", after = "" } = (isMoney(kind) && wording?.currency) || {};
  const quoted = (sign: string): string => sign && `"${sign.replace(/"/g, "")}"`;
  return `${quoted(before)}#,##0${fraction}${quoted(after)}`;
}
