import { FormulaDataModel } from "@univerjs/engine-formula";
import { LocaleType, createUniver } from "@univerjs/presets";
import { plugins, words } from "./plugins";
import { onReset } from "./reset";

const created = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: words },
  presets: [{ plugins }],
});

export const univer = created.univerAPI;

/** One of Univer's inner parts, for what its public API lacks. */
export const service = <T>(type: new (...args: any[]) => T): T => created.univer.__getInjector().get(type);

export const SHEET_SIZE = { rowCount: 200, columnCount: 40, defaultRowHeight: 20, defaultColumnWidth: 85 };

function newBook() {
  const blank = univer.createWorkbook({
    defaultStyle: { ff: "Arial", fs: 9.5 },
    sheetOrder: ["first"],
    sheets: { first: { id: "first", name: "Sheet1", ...SHEET_SIZE } },
  });
  // Otherwise the names of months are Chinese.
  blank.setNumfmtLocal("en_US");
  return blank;
}

export let book = newBook();
onReset(() => {
  univer.disposeUnit(book.getId());
  book = newBook();
});

export type GridSheet = ReturnType<typeof book.getActiveSheet>;

export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** Univer's sheets are only as large as they are told to be. */
export function gridRange(sheet: GridSheet, { row, column, rows, columns }: Area) {
  if (sheet.getMaxRows() < row + rows) sheet.setRowCount(row + rows + 50);
  if (sheet.getMaxColumns() < column + columns) sheet.setColumnCount(column + columns + 10);
  return sheet.getRange(row, column, rows, columns);
}

export function mapCells<T>({ row, column, rows, columns }: Area, at: (row: number, column: number) => T) {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => at(row + down, column + across)),
  );
}

const BOOLEAN = 3;

/** Values as Excel's API gives them: unformatted, with "" for a blank. */
export function valuesIn(sheet: GridSheet, area: Area) {
  const spills = service(FormulaDataModel).getArrayFormulaCellData()?.[book.getId()]?.[sheet.getSheetId()];
  return mapCells(area, (row, column) => {
    const own = sheet.getSheet().getCellRaw(row, column);
    const cell = own?.v === undefined || own.v === null ? (spills?.[row]?.[column] ?? own) : own;
    if (own?.p?.body) return own.p.body.dataStream.trimEnd();
    return cell?.t === BOOLEAN ? Boolean(cell.v) : (cell?.v ?? "");
  });
}
