// The columns of a table of dated rows that say when, of what product, and which way the goods moved.
import { hasOwn } from "../../../model/builtIns";
import { Grid, isBlankOrZero, quote } from "../../cells/grid";
import { isDate } from "../../cells/numberText";
import { Source, cellAt, describeArea } from "../../cells/source";
import { holdsNumber, isText } from "../../cells/valueReader";
import { InputError } from "../../findings/errors";
import { isComment } from "../../labels/meaning";
import { MOVEMENTS } from "../../vocabulary/headings";
import {
  isMovementHeading,
  isNameHeading,
  isOtherDateHeading,
  isPlaceHeading,
  isProductHeading,
  isRemarkHeading,
  isTotal,
} from "../headings";
import { Stamp, StampKind, isYear, kindHeaded, stampOf } from "./stamps";

export interface DateColumn {
  column: number;
  headed?: StampKind;
  /** The year, where it has a column of its own. */
  yearColumn?: number;
}

const ROWS_SAMPLED = 200;
const FINEST_FIRST: StampKind[] = ["date", "week", "month", "quarter", "day", "period", "year"];

/** Under "Budget FY27", 300 is an amount and not the year 300. */
const isAmount = ({ kind, number }: Stamp): boolean => kind === "year" && number > 99 && !isYear(number);

/** The column of dates or periods; the finest one if there are several. */
export function dateColumnIn(header: readonly unknown[], body: Grid): DateColumn | undefined {
  const sample = body.slice(0, ROWS_SAMPLED).filter((line) => !line.some(isTotal));
  const dated = Array.from(header).flatMap((heading, column) => {
    const headed = kindHeaded(heading);
    const cells = sample.map((line) => line[column]).filter((cell) => !isBlankOrZero(cell));
    const isOther = isOtherDateHeading(heading) || isNameHeading(heading) || (isText(heading) && isComment(heading));
    // Without a heading such as Date or Week, numbers are amounts, and "P1, P2" are products.
    const mayBeElse = (cell: unknown): boolean => holdsNumber(cell) || /^\p{L}\W?\d+$/u.test(String(cell));
    if (isOther || cells.length < 2 || (!headed && cells.some(mayBeElse))) return [];
    const stamps = cells
      .map((cell) => stampOf(cell, headed))
      .filter((stamp) => stamp && !stamp.caption && !isAmount(stamp));
    // A column of years is kept despite a few bad cells, which are reported later. Without it, the same month of
    // different years would be added together.
    return stamps.length >= (headed === "year" ? 0.5 : 0.9) * cells.length
      ? [{ column, headed, kind: stamps[0]!.kind }]
      : [];
  });
  const [finest] = dated.sort((first, second) => FINEST_FIRST.indexOf(first.kind) - FINEST_FIRST.indexOf(second.kind));
  return finest && { ...finest, yearColumn: dated.find((each) => each !== finest && each.kind === "year")?.column };
}

/** It throws at a row whose date cannot be read, since leaving that out would lose a sale. */
export function stampsIn(source: Source, when: DateColumn, rows: number[]): Stamp[] {
  const { headed, yearColumn } = when;
  const known = new Map<unknown, Stamp | undefined>();
  return rows.map((row) => {
    const line = source.cells[row];
    const cell = line[when.column];
    const stamp = known.get(cell) ?? known.set(cell, stampOf(cell, headed)).get(cell);
    const year = yearColumn === undefined ? undefined : stampOf(line[yearColumn], "year")?.number;
    if (stamp && yearColumn === undefined) return stamp;
    if (stamp && (stamp.year ?? year)) return { ...stamp, year: stamp.year ?? year };
    const column = stamp ? yearColumn! : when.column;
    const where = describeArea(source, cellAt({ row, column }));
    throw new InputError(
      `Give each row of the history its date, or remove the row: ${where} is ${quote(line[column])}.`,
    );
  });
}

/** The column that names the product: one headed so, or else text that repeats and is not a place or a customer. */
export function keyColumnIn(header: readonly unknown[], body: Grid, dates: number[]): number | undefined {
  const columns = [...header.keys()].filter((column) => !dates.includes(column));
  const sample = body.slice(0, 5000);
  const repeats = (column: number): boolean => new Set(sample.map((line) => line[column])).size < sample.length;
  const holdsText = (column: number): boolean => isText(sample[0][column]) && !isDate(sample[0][column]);
  const isElse = (column: number): boolean => isPlaceHeading(header[column]) || isRemarkHeading(header[column]);
  return (
    columns.find((column) => isProductHeading(header[column])) ??
    columns.find((column) => isNameHeading(header[column]) && (repeats(column) || holdsText(column))) ??
    columns.find((column) => holdsText(column) && repeats(column) && !isElse(column))
  );
}

/**
 * A key for matching products. It ignores case, stray spaces, invisible characters, a final full stop and Unicode form.
 */
export const plainKey = (cell: unknown): string =>
  String(cell ?? "")
    .normalize("NFKC")
    .replace(/[\s\p{C}]+/gu, " ")
    .trim()
    .replace(/\.$/, "")
    .toLowerCase();

/** Each product's rows, with the products in the order in which they first appear. */
export function rowsByKey(body: Grid, keyColumn: number | undefined): number[][] {
  const groups = new Map<string, number[]>();
  const keys = new Map<unknown, string>();
  body.forEach((line, row) => {
    const cell = keyColumn === undefined ? "" : line[keyColumn];
    const key = keys.get(cell) ?? keys.set(cell, plainKey(cell)).get(cell)!;
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(row);
  });
  return [...groups.values()];
}

export interface Movements {
  amountOf(row: number, quantity: number): number;
  note?: string;
  doubt?: string;
}

/** How each row counts, where a column says whether it is a sale, a return or a receipt. */
export function movementsIn(header: readonly unknown[], body: Grid): Movements {
  const byType = typedMovements(header, body);
  const column = header.findIndex((heading) => /^(?:is )?cancell?ed\b/i.test(String(heading)));
  const isCancelled = (line: readonly unknown[]): boolean =>
    !isBlankOrZero(line[column]) && !/^(?:no?|false|0)$/i.test(String(line[column]));
  if (column < 0 || !body.some(isCancelled)) return byType;
  return {
    ...byType,
    amountOf: (row, quantity) => (isCancelled(body[row]) ? 0 : byType.amountOf(row, quantity)),
    note: [byType.note, `rows that ${quote(header[column])} marks are left out`].filter(Boolean).join("; "),
  };
}

function typedMovements(header: readonly unknown[], body: Grid): Movements {
  const signIn = (line: readonly unknown[], column: number): number | undefined => {
    const word = String(line[column] ?? "")
      .trim()
      .toLowerCase();
    return hasOwn(MOVEMENTS, word) ? MOVEMENTS[word] : undefined;
  };
  const column = header.findIndex(
    (heading, at) => isMovementHeading(heading) && body.some((line) => signIn(line, at)! < 1),
  );
  if (column < 0) return { amountOf: (_, quantity) => quantity };
  const odd = body.find((line) => signIn(line, column) === undefined);
  return {
    amountOf: (row, quantity) => (signIn(body[row], column) ?? 1) * Math.abs(quantity),
    note: `by ${quote(header[column])}, returns are taken off, and receipts and cancellations left out`,
    doubt: odd && `counts rows marked ${quote(odd[column])} as sales`,
  };
}
