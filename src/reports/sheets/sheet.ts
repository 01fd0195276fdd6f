import { Position, addressOf, columnLetters, widthOf } from "../../read";
import { Chart, Series } from "../report";

/** A string is always text. Only what is marked as a formula is calculated. */
export type SheetCell = string | number | { formula: string };

export interface Area extends Position {
  rows: number;
  columns: number;
}

export interface RangeOnSheet {
  sheetName: string;
  area: Area;
  /** Its own cells, where those were read. */
  cells?: unknown[][];
  /** The cells just outside it, where those were read. */
  beside?: Record<Side, unknown[][]>;
}

export type Side = "under" | "right";

export const EXCEL_SIZE = { rows: 1_048_576, columns: 16_384 };
const ROWS_WATCHED = 50;

/** The two rows under an area, or the top of the column to its right: where one more input would be typed. */
export function besideArea(area: Area, side: Side): Area {
  const [row, column] = [area.row + area.rows, area.column + area.columns];
  return side === "under"
    ? { ...area, row: Math.min(row, EXCEL_SIZE.rows - 2), rows: 2 }
    : {
        row: area.row,
        rows: Math.min(area.rows, ROWS_WATCHED),
        column: Math.min(column, EXCEL_SIZE.columns - 1),
        columns: 1,
      };
}

export type Style =
  | "title"
  | "lead"
  | "plain"
  | "note"
  | "warning"
  | "heading"
  | "header"
  | "input"
  | "right"
  | "indent"
  | "total"
  | "wrapped";

export interface PlacedChart extends Omit<Chart, "x" | "series"> {
  area: Area;
  x: Area;
  series: (Omit<Series, "cells"> & { values: Area })[];
  /** The number formats of the axes. */
  formats?: { x?: string; y?: string };
}

/** A new sheet, described without Excel. */
export class Sheet {
  readonly contents: { at: Position; cells: SheetCell[][] }[] = [];
  /** Worked out row by row as they are written, because a table may have 250,000 rows. */
  readonly formats: { area: Area; formatAt(row: number, column: number): string }[] = [];
  readonly styles: { area: Area; style: Style }[] = [];
  /** Shown when the cell is selected. */
  readonly prompts: { at: Position; title: string; message: string }[] = [];
  readonly charts: PlacedChart[] = [];
  readonly colourScales: Area[] = [];
  /** In points, from column A. */
  readonly columnWidths: number[] = [];
  /** In points, of the rows that are taller than usual. */
  readonly rowHeights = new Map<number, number>();
  /** What is printed, one page wide. */
  print?: { area: Area; onePage: boolean };

  constructor(readonly name: string) {}

  put(at: Position, cells: SheetCell[][]): Area {
    this.contents.push({ at, cells });
    return areaOf(at, cells);
  }

  text(at: Position, text: string, style: Style): void {
    this.style(this.put(at, [[text]]), style);
  }

  format(area: Area, formatAt: (row: number, column: number) => string): void {
    this.formats.push({ area, formatAt });
  }

  style(area: Area, style: Style): void {
    if (area.rows > 0 && area.columns > 0) this.styles.push({ area, style });
  }
}

export function areaOf(at: Position, cells: readonly (readonly unknown[])[]): Area {
  return { row: at.row, column: at.column, rows: cells.length, columns: widthOf(cells) };
}

export function lastCell({ row, column, rows, columns }: Area): Position {
  return { row: row + rows - 1, column: column + columns - 1 };
}

export function describeRange({ sheetName, area }: RangeOnSheet): string {
  return `${sheetName}, ${[...new Set([area, lastCell(area)].map(addressOf))].join(":")}`;
}

export function fixedAddress({ row, column }: Position): string {
  return `$${columnLetters(column)}$${row + 1}`;
}

export function fixedAreaAddress(area: Area): string {
  return area.rows * area.columns === 1 ? fixedAddress(area) : `${fixedAddress(area)}:${fixedAddress(lastCell(area))}`;
}

export function onSheet(sheetName: string, address: string): string {
  return `'${sheetName.replace(/'/g, "''")}'!${address}`;
}

const LONGEST_NAME = 31;

/** A name Excel accepts that no other sheet has, in any letter case. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = wanted
      .replace(/[:\\/?*[\]]/g, " ")
      .slice(0, LONGEST_NAME - suffix.length)
      .replace(/^['\s]+|['\s]+$/g, "");
    const name = (stem || "EPQ") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

export function overlaps(first: Area, second: Area): boolean {
  const reaches = (from: Area, to: Area): boolean => lastCell(from).row >= to.row && lastCell(from).column >= to.column;
  return reaches(first, second) && reaches(second, first);
}
