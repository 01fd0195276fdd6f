// Office.js sends getMergedAreasOrNullObject as a write, and it is reported to clear Undo. So Excel's answer is kept,
// and it is asked again only when the cells suggest a change, or after forgetMerges.
import { isBlank } from "../read";
import { Area } from "../reports/sheets/sheet";
import { supports } from "./office";
import { Cells, rangeAt, readCells } from "./ranges";

interface Answer {
  area: Area;
  /** Which cells were blank, row after row. */
  blanks: Uint8Array;
  /** As on the sheet. Undefined if Excel would not say. */
  merges?: Area[];
}

const MOST_ROWS_SHARED = 64;
const answers = new Map<string, Answer>();

export function forgetMerges(): void {
  answers.clear();
}

export function tellsOfMerges(): boolean {
  return supports("1.13");
}

/** Tests the requirement set that Office.js itself uses to decide whether asking for merges keeps Undo. */
export function mergesKeepUndo(): boolean {
  return supports("1.7", "ExcelApiUndo");
}

/** Adds an area's merges. One that starts outside the area gets its value in its first cell inside. */
export async function withMerges(
  sheet: Excel.Worksheet,
  area: Area,
  read: Cells,
  signal?: AbortSignal,
): Promise<Cells> {
  if (!tellsOfMerges()) return read;
  if (!hasGaps(area, read.cells)) return { ...read, merges: [] };
  const merges: Area[] = [];
  try {
    const onSheet = await keptOrAsked(sheet, area, read.cells, signal);
    if (!onSheet) return read;
    for (const merge of onSheet) {
      const inside = partIn(area, merge);
      if (inside.rows * inside.columns > 1) merges.push(inside);
      if (merge.row >= area.row && merge.column >= area.column) continue;
      const first = await readCells(sheet, { ...merge, rows: 1, columns: 1 });
      read.cells[inside.row][inside.column] = first.cells[0][0];
      read.formats[inside.row][inside.column] = first.formats[0][0];
    }
    return { ...read, merges };
  } catch (error) {
    if (signal?.aborted) throw error;
    return read;
  }
}

/** Whether any blank could be part of a merge: one among the filled cells, or in a top row that has cells above it. */
function hasGaps(area: Area, cells: unknown[][]): boolean {
  if (area.row > 0 && cells[0].some(isBlank)) return true;
  let [rows, columns] = [1, 1];
  cells.forEach((row, down) =>
    row.forEach((cell, across) => {
      if (!isBlank(cell)) [rows, columns] = [down + 1, Math.max(columns, across + 1)];
    }),
  );
  return cells.some((row, down) => down < rows && row.some((cell, across) => across < columns && isBlank(cell)));
}

/** The part of a merge in an area, counted from the area's first cell. Its size is 0 or less if they do not meet. */
function partIn(area: Area, merge: Area): Area {
  const [row, column] = [Math.max(merge.row - area.row, 0), Math.max(merge.column - area.column, 0)];
  const rows = Math.min(merge.row + merge.rows - area.row, area.rows) - row;
  return { row, column, rows, columns: Math.min(merge.column + merge.columns - area.column, area.columns) - column };
}

async function keptOrAsked(
  sheet: Excel.Worksheet,
  area: Area,
  cells: unknown[][],
  signal?: AbortSignal,
): Promise<Area[] | undefined> {
  const blanks = new Uint8Array(area.rows * area.columns);
  cells.forEach((row, down) =>
    row.forEach((cell, across) => (blanks[down * area.columns + across] = Number(cell === ""))),
  );
  const key = `${sheet.id} ${area.row} ${area.column}`;
  const kept = answers.get(key);
  // A failure is kept too, or each poll would clear Undo.
  const merges = kept && stillHolds(kept, area, blanks) ? kept.merges : await ask(sheet, area, signal);
  answers.set(key, { area, blanks, merges });
  return merges;
}

/**
 * Whether the kept answer still holds. A new blank may mean a new merge, and a filled cell in a merge means it is gone.
 */
function stillHolds(kept: Answer, area: Area, blanks: Uint8Array): boolean {
  if (kept.area.rows !== area.rows || kept.area.columns !== area.columns) return false;
  if (blanks.some((blank, index) => blank > kept.blanks[index])) return false;
  return (kept.merges ?? []).every((merge) => {
    const { row, column, rows, columns } = partIn(area, merge);
    for (let down = row; down < row + rows; down++) {
      const start = down * area.columns + column;
      if (blanks.subarray(start, start + columns).some((blank, at) => blank !== kept.blanks[start + at])) return false;
    }
    return true;
  });
}

async function ask(sheet: Excel.Worksheet, area: Area, signal?: AbortSignal): Promise<Area[] | undefined> {
  // Excel is reported to find only the merges that start in the range it is asked about.
  const fromA1 = { row: 0, column: 0, rows: area.row + area.rows, columns: area.column + area.columns };
  const largest = new Map<string, Area>();
  try {
    for (const merge of await mergesStartingIn(sheet, fromA1, signal)) {
      const { rows, columns } = partIn(area, merge);
      const key = `${merge.row} ${merge.column}`;
      if (rows > 0 && columns > 0 && merge.rows > (largest.get(key)?.rows ?? 0)) largest.set(key, merge);
    }
  } catch (error) {
    if (signal?.aborted) throw error;
    return undefined;
  }
  return [...largest.values()].sort((first, second) => first.row - second.row || first.column - second.column);
}

/** The call fails above 512 merges, so a failure is tried again by halves. */
async function mergesStartingIn(sheet: Excel.Worksheet, area: Area, signal?: AbortSignal): Promise<Area[]> {
  if (signal?.aborted) throw signal.reason;
  try {
    const found = rangeAt(sheet, area).getMergedAreasOrNullObject();
    await sheet.context.sync();
    if (found.isNullObject) return [];
    const areas = found.areas.load("items/rowIndex, items/columnIndex, items/rowCount, items/columnCount");
    await sheet.context.sync();
    return areas.items.map((each) => ({
      row: each.rowIndex,
      column: each.columnIndex,
      rows: each.rowCount,
      columns: each.columnCount,
    }));
  } catch (error) {
    if (area.rows === 1) throw error;
    const half = Math.floor(area.rows / 2);
    // The halves overlap, because a merge that leaves the range is reported to come back cut short.
    const shared = Math.min(MOST_ROWS_SHARED, Math.floor(half / 4));
    const upper = await mergesStartingIn(sheet, { ...area, rows: half + shared }, signal);
    return upper.concat(
      await mergesStartingIn(sheet, { ...area, row: area.row + half, rows: area.rows - half }, signal),
    );
  }
}
