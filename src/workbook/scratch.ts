// What "Check this Excel" asks of Excel, beyond writing and reading a sheet.
import { Position } from "../read";
import { Area } from "../reports/sheets/sheet";
import { runNow, runWhenFree } from "./errors";
import { Cells, rangeAt, readCells } from "./ranges";

const onSheet = <T>(id: string, work: (sheet: Excel.Worksheet) => Promise<T>): Promise<T> =>
  runWhenFree((context) => work(context.workbook.worksheets.getItem(id)));

export function readArea(id: string, area: Area): Promise<Cells> {
  return onSheet(id, (sheet) => readCells(sheet, area));
}

export function setCell(id: string, at: Position, value: number | string): Promise<void> {
  return onSheet(id, async (sheet) => {
    rangeAt(sheet, { ...at, rows: 1, columns: 1 }).formulas = [[value]];
    await sheet.context.sync();
  });
}

/** Makes an Excel table of an area with a header row, and fills its last column with a formula. */
export function addTable(id: string, area: Area, formula: string): Promise<void> {
  return onSheet(id, async (sheet) => {
    const column = sheet.tables.add(rangeAt(sheet, area), true).columns.getItemAt(area.columns - 1);
    column.getDataBodyRange().formulas = Array.from({ length: area.rows - 1 }, () => [formula]);
    await sheet.context.sync();
  });
}

export function mergeCells(id: string, area: Area): Promise<void> {
  return onSheet(id, async (sheet) => {
    rangeAt(sheet, area).merge();
    await sheet.context.sync();
  });
}

/** Each chart's series, by its title. */
export function seriesOfCharts(id: string): Promise<Map<string, string[]>> {
  return onSheet(id, async (sheet) => {
    const charts = sheet.charts.load("items/name");
    await sheet.context.sync();
    const parts = charts.items.map(({ title, series }) => [title.load("text"), series.load("items/name")] as const);
    await sheet.context.sync();
    return new Map(parts.map(([title, series]) => [title.text, series.items.map(({ name }) => name)]));
  });
}

export function activeSheetId(): Promise<string> {
  return runNow(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("id");
    await context.sync();
    return sheet.id;
  });
}

export function showSheet(id: string): Promise<void> {
  return onSheet(id, async (sheet) => {
    sheet.activate();
    await sheet.context.sync();
  });
}

/** The versions of Excel and its browser, with nothing from the workbook. */
export function describeExcel(): string[] {
  const { diagnostics, displayLanguage, requirements } = Office.context;
  let minor = 1;
  while (minor < 99 && requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  return [
    `Excel ${diagnostics.version} on ${diagnostics.platform}, ${displayLanguage}, ExcelApi 1.${minor}`,
    navigator.userAgent,
  ];
}
