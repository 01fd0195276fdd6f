import { Watcher } from "../model/job";
import { Source, asShown } from "../read";
import { Area, RangeOnSheet } from "../reports/sheets/sheet";
import { WorkbookError } from "./errors";

/** `merges` and `hidden` are absent where Excel cannot or will not say. */
export interface Cells extends Pick<Source, "merges" | "hidden"> {
  cells: unknown[][];
  formats: string[][];
}

export interface CellsOnSheet extends Omit<RangeOnSheet, "cells">, Cells {
  sheetId: string;
  /** The whole selection, which the pane follows. `area` is the part of it that a formula is given. */
  selected?: Area;
}

/** Keeps each response far below the 5 MB that Excel on the web allows. */
const CELLS_PER_READ = 40_000;
const MOST_CELLS = 10_000_000;

export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export async function areaOfRange(range: Excel.Range): Promise<Area> {
  range.load("rowIndex, columnIndex, rowCount, columnCount");
  await range.context.sync();
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/**
 * The part of an area from its first cell to the last that holds anything, and one more, where a blank value may be.
 */
export async function filledPart(sheet: Excel.Worksheet, area: Area): Promise<Area> {
  const used = rangeAt(sheet, area).getUsedRangeOrNullObject(true);
  await sheet.context.sync();
  if (used.isNullObject) throw new WorkbookError("The range is empty. Select cells that hold labels and values.");
  const filled = await areaOfRange(used);
  const rows = Math.min(area.rows, filled.row + filled.rows - area.row + 1);
  return { ...area, rows, columns: Math.min(area.columns, filled.column + filled.columns - area.column + 1) };
}

export async function readCells(sheet: Excel.Worksheet, area: Area, watcher: Watcher = {}): Promise<Cells> {
  if (area.rows * area.columns > MOST_CELLS) {
    throw new WorkbookError("The range has more than 10,000,000 cells. Select just the inputs, or split the list.");
  }
  const cells: unknown[][] = [];
  const formats: string[][] = [];
  const rowsPerRead = Math.max(1, Math.floor(CELLS_PER_READ / area.columns));
  while (cells.length < area.rows) {
    if (watcher.signal?.aborted) throw watcher.signal.reason;
    const part = rangeAt(sheet, {
      ...area,
      row: area.row + cells.length,
      rows: Math.min(rowsPerRead, area.rows - cells.length),
    });
    part.load("values, numberFormat");
    await sheet.context.sync();
    const { values, numberFormat } = part;
    values.forEach((row, down) => cells.push(row.map((value, across) => asShown(value, numberFormat[down][across]))));
    for (const row of numberFormat) formats.push(row);
    watcher.onProgress?.(cells.length / area.rows);
  }
  return { cells, formats };
}

export interface TableArea extends Area {
  totalRows: number;
}

/** The header and rows of the Excel table that a range touches, without its totals. */
export async function tableAround(range: Excel.Range): Promise<TableArea | undefined> {
  const tables = range.getTables(false).load("items/showTotals");
  await range.context.sync();
  const [table, another] = tables.items;
  if (!table || another) return undefined;
  const area = await areaOfRange(table.getRange());
  const totalRows = table.showTotals ? 1 : 0;
  return { ...area, rows: area.rows - totalRows, totalRows };
}
