import { Watcher } from "../model/job";
import { Area, RangeOnSheet, besideArea, lastCell } from "../reports/sheets/sheet";
import { CELLS_SAFE_ON_THE_WEB } from "./argumentSize";
import { Place, Role, boundPlace } from "./bindings";
import { WorkbookError, runNow, runWhenFree } from "./errors";
import { hiddenIn } from "./hidden";
import { withMerges } from "./merges";
import { supports } from "./office";
import { CellsOnSheet, TableArea, areaOfRange, filledPart, rangeAt, readCells, tableAround } from "./ranges";

const isOneCell = ({ rows, columns }: Area): boolean => rows * columns === 1;

/** One cell stands for the Excel table around it, so that rows added to the table count too. */
export function selectedInputs(): Promise<Place> {
  return runNow(async (context) => {
    const selection = context.workbook.getSelectedRange();
    const sheet = selection.worksheet.load("id");
    const area = await areaOfRange(selection);
    const table = await tableAround(selection);
    if (isOneCell(area) && !table)
      throw new WorkbookError(
        "Only one cell is selected. Select the labels with their values, or a cell in an Excel table.",
      );
    const isWholeTable = table && (isOneCell(area) || coversJust(area, table));
    if (!isWholeTable) await filledPart(sheet, area);
    return { sheetId: sheet.id, area: isWholeTable ? { ...table, rows: 1, columns: 1 } : area };
  });
}

/** All of a table's rows and nothing outside it, with or without its header and totals. */
function coversJust(area: Area, table: TableArea): boolean {
  const [above, below] = [table.row - area.row, lastCell(area).row - lastCell(table).row];
  const sameColumns = area.column === table.column && area.columns === table.columns;
  return sameColumns && (above === 0 || above === -1) && (below === 0 || below === table.totalRows);
}

export function selectedCell(): Promise<Place> {
  return runNow(async (context) => {
    const selection = context.workbook.getSelectedRange();
    const sheet = selection.worksheet.load("id");
    const area = await areaOfRange(selection);
    if (!isOneCell(area)) throw new WorkbookError("Several cells are selected. Select the one that holds the value.");
    return { sheetId: sheet.id, area };
  });
}

/** The remembered cells as they are now; undefined if none were chosen. */
export async function readRemembered(role: Role, watcher?: Watcher): Promise<CellsOnSheet | "deleted" | undefined> {
  const place = await boundPlace(role);
  if (typeof place !== "object") return place;
  if (!role.startsWith("cell.")) return readPlace(place, watcher);
  return runWhenFree((context) => readArea(context.workbook.worksheets.getItem(place.sheetId), place.area, place.area));
}

export function readPlace(place: Place, watcher?: Watcher): Promise<CellsOnSheet> {
  return runWhenFree(async (context) => {
    const sheet = context.workbook.worksheets.getItem(place.sheetId);
    const area = (isOneCell(place.area) && (await tableAround(rangeAt(sheet, place.area)))) || place.area;
    const read = await readArea(sheet, area, await filledPart(sheet, area), watcher);
    return { ...read, beside: await cellsBeside(sheet, read.area) };
  });
}

async function cellsBeside(sheet: Excel.Worksheet, area: Area): Promise<RangeOnSheet["beside"]> {
  const [under, right] = (["under", "right"] as const).map((side) =>
    rangeAt(sheet, besideArea(area, side)).load("values"),
  );
  await sheet.context.sync();
  return { under: under.values, right: right.values };
}

export function readSelection(): Promise<CellsOnSheet> {
  return runNow(async (context) => {
    const selection = context.workbook.getSelectedRange();
    const area = await areaOfRange(selection);
    return readArea(selection.worksheet, area, await filledPart(selection.worksheet, area));
  });
}

async function readArea(sheet: Excel.Worksheet, area: Area, part: Area, watcher?: Watcher): Promise<CellsOnSheet> {
  sheet.load("id, name");
  await sheet.context.sync();
  const cells = await withMerges(sheet, part, await readCells(sheet, part, watcher), watcher?.signal);
  const place = { sheetId: sheet.id, sheetName: sheet.name, area: forFormulas(area, part), selected: area };
  return { ...place, ...cells, hidden: await hiddenIn(sheet, part) };
}

/** A selection may run this far past its data and still be taken as it is. */
const SPARE = { rows: 100, columns: 10 };

/** Excel hands a formula every cell of its range, so whole columns or rows are cut. A list keeps room to grow. */
function forFormulas(area: Area, filled: Area): Area {
  const columns = area.columns > filled.columns + SPARE.columns ? filled.columns : area.columns;
  if (area.rows <= filled.rows + SPARE.rows) return { ...area, columns };
  const mostRows = Math.floor(CELLS_SAFE_ON_THE_WEB / columns);
  return { ...area, columns, rows: Math.min(filled.rows + SPARE.rows, filled.rows <= mostRows ? mostRows : Infinity) };
}

/** Renaming a sheet raises no event in ExcelApi 1.9, so ask again before using its name in a formula. */
export function currentSheetName(sheetId: string): Promise<string> {
  return runNow(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    sheet.load("name");
    await context.sync();
    return sheet.name;
  });
}

/**
 * Calls back after any edit, filter or recalculation, since an input may be a formula on cells elsewhere. Starting to
 * watch clears Undo. Returns a function that stops it.
 */
export function watchWorkbook(onChange: (sheetId: string) => void): Promise<() => Promise<void>> {
  return runWhenFree(async (context) => {
    const notify = async ({ worksheetId }: { worksheetId: string }): Promise<void> => onChange(worksheetId);
    const { onChanged, onCalculated, onDeleted } = context.workbook.worksheets;
    const handlers: { remove(): void }[] = [onChanged.add(notify), onCalculated.add(notify), onDeleted.add(notify)];
    if (supports("1.11")) handlers.push(context.workbook.worksheets.onRowHiddenChanged.add(notify));
    await context.sync();
    return () =>
      Excel.run(context, async () => {
        for (const handler of handlers) handler.remove();
        await context.sync();
      });
  });
}
