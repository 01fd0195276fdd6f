import { CellObject, SSF, WorkBook, WorkSheet, utils } from "@e965/xlsx";
import { Source, asShown, widthOf } from "../read";
import { cut } from "./cut";
import { storedCells, storesPlaceholders } from "./xlsxParts";

type Rows = ((CellObject | undefined)[] | undefined)[];

/**
 * Stands for a formula with no saved value. Like an error cell, it is a fault only if used; a blank would count as 0.
 */
const NEVER_CALCULATED = { code: "a formula with no saved value (open and save the file in Excel)" };

const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

const DAY_MS = 86_400_000;

export function sourceOf(book: WorkBook, name: string): Source {
  const sheet: WorkSheet = book.Sheets[name] ?? {};
  const rows: Rows = sheet["!data"] ?? [];
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const isInDoubt = (cell?: CellObject): boolean => isFormula(cell) || (cell?.t === "n" && cell.z === undefined);
  const uncalculated = rows.some((row) => row?.some(isInDoubt)) ? mendFromXml(book, name, rows) : new Set();
  const values = Array.from(rows, (row) =>
    Array.from(row ?? [], (cell) => (uncalculated.has(cell) ? NEVER_CALCULATED : valueOf(cell, is1904))),
  );
  const width = widthOf(values.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== null) + 1)));
  const whole: Source = {
    cells: values.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null)),
    formats: Array.from(rows, (row) => row?.map((cell) => (typeof cell?.z === "string" ? cell.z : undefined))),
    merges: (sheet["!merges"] ?? []).map(({ s: first, e: last }) => ({
      row: first.r,
      column: first.c,
      rows: last.r - first.r + 1,
      columns: last.c - first.c + 1,
    })),
    hidden: {
      rows: (sheet["!rows"] ?? []).flatMap((row, index) => (row?.hidden || row?.hpt === 0 ? [index] : [])),
      columns: (sheet["!cols"] ?? []).flatMap((each, index) => (each?.hidden || each?.width === 0 ? [index] : [])),
      ...(book.Workbook?.Sheets?.[book.SheetNames.indexOf(name)]?.Hidden ? { sheet: name } : {}),
    },
  };
  // Merges and hidden lines may reach past the last cell.
  return cut(whole, { row: 0, column: 0, rows: Infinity, columns: Infinity });
}

const isFormula = (cell?: CellObject): boolean => Boolean(cell?.f ?? cell?.F);

/** Adds the formats that SheetJS lacks, and returns the cells whose formula was never calculated. */
function mendFromXml(book: WorkBook, name: string, rows: Rows): Set<CellObject | undefined> {
  const uncalculated = new Set<CellObject | undefined>();
  const distrustsZero = storesPlaceholders(book);
  for (const { row, column, hasValue, formatId } of storedCells(book, name)) {
    const cell = rows[row]?.[column];
    if (!cell) continue;
    cell.z ??= localFormat(formatId);
    if (!isFormula(cell) || (hasValue && (cell.v || !distrustsZero))) continue;
    uncalculated.add(cell);
    if (!cell.f || !cell.F) continue;
    // The other cells of an array formula may not be stored at all.
    const { s: first, e: last } = utils.decode_range(cell.F);
    for (let down = first.r; down <= last.r; down++)
      for (let across = first.c; across <= last.c; across++)
        uncalculated.add(((rows[down] ??= [])[across] ??= { t: "z" }));
  }
  return uncalculated;
}

/** East Asian and Thai versions of Excel store some formats only by number. */
function localFormat(id = 0): string | undefined {
  const isIn = (first: number, last: number): boolean => id >= first && id <= last;
  if (isIn(32, 35) || isIn(75, 76) || isIn(78, 80)) return "h:mm";
  if (isIn(27, 36) || isIn(50, 58) || isIn(71, 81)) return "yyyy-mm-dd";
  return isIn(67, 68) ? "0%" : undefined;
}

function valueOf(cell: CellObject | undefined, is1904: boolean): unknown {
  if (!cell || cell.t === "z") return null;
  if (cell.t === "e") return ERRORS[cell.v as number] ?? "#VALUE!";
  if (typeof cell.v !== "number" || typeof cell.z !== "string" || cell.z === "General") return cell.v ?? null;
  const shown = asShown(cell.v, cell.z);
  return shown instanceof Date || (typeof shown === "number" && SSF.is_date(cell.z)) ? dateOf(cell.v, is1904) : shown;
}

/** In UTC, so that the machine's time zone cannot move the day. */
function dateOf(serial: number, is1904: boolean): Date {
  // Excel counts a 29 February 1900, which there never was.
  const dayZero = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  return new Date(dayZero + Math.round(serial * DAY_MS));
}
