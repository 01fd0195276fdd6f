import { nextChange, passTime } from "./activity";
import { conditions, sendMessage } from "./bridge";
import { cancelledCalls, functionErrors } from "./customFunctions";
import { book, gridRange, mapCells } from "./grid";
import { Range, parseAddress } from "./objects/range";
import { EVENT, Workbook, bindings, findSheet, raise, settings } from "./objects/workbook";
import { undo } from "./undo";

const sheetNamed = (name: string) => findSheet(name) ?? new Workbook().Worksheets.Add(name);
const range = (sheet: string, address: string) => new Range(findSheet(sheet)!, parseAddress(address));
const whole = (name: string) => {
  const sheet = findSheet(name)!;
  const used = sheet.GetRangeByIndexes(0, 0, 1_048_576, 16_384).GetUsedRangeOrNullObject();
  return sheet.GetRangeByIndexes(
    0,
    0,
    used ? used.RowIndex + used.RowCount : 1,
    used ? used.ColumnIndex + used.ColumnCount : 1,
  );
};

/** What a user would do or see in Excel, for the tests. */
export const controls = {
  set: (changes: Partial<typeof conditions>) => void Object.assign(conditions, changes),
  conditions: () => conditions,
  functionErrors: () => functionErrors,
  cancelledCalls: () => cancelledCalls,
  nextChange,
  passTime,
  undo: (changes: Partial<typeof undo> = {}) => Object.assign(undo, changes),
  /** As in a frame, `document.hidden` does not follow. */
  showPane: (isShown: boolean) =>
    sendMessage(EVENT.category, EVENT.visibility, "", { visibility: isShown ? "Visible" : "Hidden" }),
  activeSheet: () => book.getActiveSheet().getSheetName(),
  sheetNames: () => book.getSheets().map((sheet) => sheet.getSheetName()),
  values: (sheet: string, address?: string) => (address ? range(sheet, address) : whole(sheet)).Values,
  formulas: (sheet: string) => whole(sheet).Formulas,
  /** What was put in each cell, without what spills there. */
  entered: (sheet: string) =>
    mapCells(whole(sheet).area, (row, column) => {
      const cell = findSheet(sheet)!.grid.getSheet().getCellRaw(row, column);
      return cell?.f ?? (typeof cell?.v === "string" && cell.v ? `'${cell.v}` : (cell?.v ?? ""));
    }),
  numberFormats: (sheet: string, address: string) => range(sheet, address).NumberFormat,
  charts: (sheet: string) => findSheet(sheet)!.extras.charts.map((chart) => chart.describe()),
  colourScales: (sheet: string) => findSheet(sheet)!.extras.colourScales,
  page: (sheet: string) => findSheet(sheet)!.extras.page,
  bindingIds: () => [...bindings.keys()],
  bind: (id: string, sheet: string, address: string) =>
    void new Workbook().Bindings.Add(range(sheet, address), "Range", id),
  dropBinding: (id: string) => bindings.delete(id),
  setting: (key: string) => settings.get(key),
  storeSetting: (key: string, value: unknown) => void settings.set(key, value),

  enter(sheet: string, corner: string, cells: unknown[][]) {
    const columns = Math.max(...new Set(cells.map((row) => row.length)));
    const area = { ...parseAddress(corner), rows: cells.length, columns };
    new Range(sheetNamed(sheet), area).Formulas = cells.map((row) =>
      Array.from({ length: columns }, (_, column) => row[column] ?? ""),
    );
  },
  formatCell: (sheet: string, address: string, format: string) =>
    void (range(sheet, address).NumberFormat = [[format]]),
  formatCells(sheet: string, formats: Record<string, string>) {
    for (const [address, format] of Object.entries(formats)) range(sheet, address).NumberFormat = [[format]];
  },
  select(sheet: string, address: string) {
    const { grid } = findSheet(sheet)!;
    book.setActiveSheet(grid);
    (/\d/.test(address) ? gridRange(grid, parseAddress(address)) : grid.getRange(address)).activate();
  },
  setTable: (sheet: string, address: string, totals = false) =>
    void (findSheet(sheet)!.extras.tables = [{ area: parseAddress(address), totals }]),
  /** Merges each of a list of ranges, "B2:B4,C2:C3". As in Excel, only the first cell keeps its value. It is not drawn. */
  merge(sheet: string, addresses: string) {
    const { Id, grid, extras } = findSheet(sheet)!;
    const emptied: Record<number, Record<number, object>> = {};
    for (const area of addresses.split(",").map(parseAddress)) {
      extras.merges.push(area);
      for (const [row, column] of mapCells(area, (...at) => at)
        .flat()
        .slice(1))
        (emptied[row] ??= {})[column] = { v: null, f: null };
    }
    grid.getRange(0, 0, grid.getMaxRows(), grid.getMaxColumns()).setValues(emptied);
    raise(EVENT.changed, Id);
  },
  /** Hides rows, "3:5", or columns, "B:B", or a list of them; with no address, the sheet. They are still drawn. */
  hide(sheet: string, addresses?: string) {
    const { Id, extras } = findSheet(sheet)!;
    if (addresses === undefined) extras.hidden.sheet = true;
    for (const address of addresses?.split(",") ?? []) {
      const isRows = /^\d/.test(address);
      const area = parseAddress(address.replace(/\w+/g, isRows ? "A$&" : "$&1"));
      mapCells(area, (row, column) => (isRows ? extras.hidden.rows.add(row) : extras.hidden.columns.add(column)));
    }
    // Excel has no event for columns.
    if (/\d/.test(addresses ?? "")) raise(EVENT.rowHidden, Id);
  },
  insertRows: (sheet: string, at: number, count: number) => void findSheet(sheet)!.grid.insertRows(at, count),
  rename: (sheet: string, name: string) => void findSheet(sheet)!.grid.setName(name),
  deleteSheet: (sheet: string) => findSheet(sheet)!.Delete(),
};
