// getRowProperties would be shorter, but Office.js sends it as a write, and a write clears Undo.
import { Source } from "../read";
import { Area } from "../reports/sheets/sheet";
import { rangeAt } from "./ranges";

type Hidden = NonNullable<Source["hidden"]>;

const ROWS_PER_READ = 25_000;
const COLUMNS_PER_READ = 500;

const indexes = (count: number, first = 0): number[] => Array.from({ length: count }, (_, index) => first + index);

/** What the user cannot see of an area; undefined if Excel will not say. */
export async function hiddenIn(sheet: Excel.Worksheet, area: Area): Promise<Hidden | undefined> {
  try {
    sheet.load("name, visibility");
    const range = rangeAt(sheet, area).load("rowHidden, columnHidden");
    await sheet.context.sync();
    // Each is null if only some are hidden.
    const columns = range.columnHidden === false ? [] : await hiddenColumns(sheet, area);
    const rows =
      range.rowHidden === null ? await hiddenRows(sheet, area, columns) : indexes(range.rowHidden ? area.rows : 0);
    return { rows, columns, ...(sheet.visibility === Excel.SheetVisibility.visible ? {} : { sheet: sheet.name }) };
  } catch {
    return undefined;
  }
}

async function hiddenColumns(sheet: Excel.Worksheet, area: Area): Promise<number[]> {
  const hidden: number[] = [];
  for (let first = 0; first < area.columns; first += COLUMNS_PER_READ) {
    const columns = indexes(Math.min(COLUMNS_PER_READ, area.columns - first), first);
    const ranges = columns.map((column) =>
      rangeAt(sheet, { ...area, column: area.column + column, columns: 1 }).load("columnHidden"),
    );
    await sheet.context.sync();
    hidden.push(...columns.filter((_, index) => ranges[index].columnHidden));
  }
  return hidden;
}

/** A filter can hide every other row of a long list, so this asks for the visible ones of a column all at once. */
async function hiddenRows(sheet: Excel.Worksheet, area: Area, hiddenColumns: number[]): Promise<number[]> {
  const column = area.column + (indexes(area.columns).find((each) => !hiddenColumns.includes(each)) ?? area.columns);
  const parts = indexes(Math.ceil(area.rows / ROWS_PER_READ)).map((index) => {
    const first = index * ROWS_PER_READ;
    const rows = Math.min(ROWS_PER_READ, area.rows - first);
    return {
      first,
      rows,
      range: rangeAt(sheet, { row: area.row + first, column, rows, columns: 1 }).load("rowHidden"),
    };
  });
  await sheet.context.sync();
  const hidden: number[][] = [];
  for (const { first, rows, range } of parts) {
    if (range.rowHidden === false) continue;
    const visible = new Set(range.rowHidden ? [] : await visibleRows(range));
    hidden.push(indexes(rows, first).filter((row) => !visible.has(area.row + row)));
  }
  return hidden.flat();
}

async function visibleRows(column: Excel.Range): Promise<number[]> {
  const view = column.getVisibleView().load("cellAddresses");
  await column.context.sync();
  const rows = view.cellAddresses.map(([address]) => Number(/\d+$/.exec(address)?.[0]) - 1);
  // Some rows are known to be visible, so an empty answer is wrong and would mark them all hidden.
  if (rows.length === 0 || rows.some(Number.isNaN)) throw new Error("Excel did not name the visible rows.");
  return rows;
}
