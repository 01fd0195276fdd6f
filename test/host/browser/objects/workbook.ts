import { FormulaCalculationSessionService } from "@univerjs/engine-formula";
import { conditions, sendMessage } from "../bridge";
import { Area, SHEET_SIZE, book, service, univer } from "../grid";
import { demand, references } from "../protocol";
import { onReset } from "../reset";
import { clearUndo } from "../undo";
import { Range } from "./range";
import { Worksheet } from "./worksheet";

export const EVENT = { category: 65_536, changed: 10, calculated: 16, deleted: 15, rowHidden: 22, visibility: 65_539 };
const WHOLE_COLUMNS = 2;
const registered = new Set<number>();

export function raise(type: number, worksheetId: string) {
  if (registered.has(type) && conditions.misbehaves !== "no events")
    sendMessage(EVENT.category, type, "Workbook", { worksheetId });
}

export function findSheet(key: string) {
  const sheet = book
    .getSheets()
    .find((each) => each.getSheetId() === key || each.getSheetName().toLowerCase() === key.toLowerCase());
  return sheet ? new Worksheet(sheet.getSheetId()) : null;
}

function existing<T>(item: T | null | undefined): T {
  demand(item, "The requested resource doesn't exist.", "ItemNotFound");
  return item;
}

class Worksheets {
  get Items() {
    return book.getSheets().map((sheet) => new Worksheet(sheet.getSheetId()));
  }
  GetItem = (key: string) => existing(findSheet(key));
  GetItemOrNullObject = findSheet;
  _RegisterDataChangedEvent = () => void registered.add(EVENT.changed);
  _RegisterCalculatedEvent = () => void registered.add(EVENT.calculated);
  _RegisterDeletedEvent = () => void registered.add(EVENT.deleted);
  _RegisterRowHiddenChangedEvent = () => void registered.add(EVENT.rowHidden);

  _UnregisterRowHiddenChangedEvent = () => void registered.delete(EVENT.rowHidden);
  _UnregisterDataChangedEvent = () => void registered.delete(EVENT.changed);
  _UnregisterCalculatedEvent = () => void registered.delete(EVENT.calculated);
  _UnregisterDeletedEvent = () => void registered.delete(EVENT.deleted);
  GetActiveWorksheet = () => new Worksheet(book.getActiveSheet().getSheetId());

  Add(name: string) {
    demand(!conditions.protected, "The workbook is protected.", "AccessDenied");
    demand(
      /^(?!')[^:\\/?*[\]]{1,31}(?<!')$/.test(name) && name.toLowerCase() !== "history",
      `"${name}" is not a legal sheet name.`,
    );
    demand(!findSheet(name), "A resource with the same name or identifier already exists.", "ItemAlreadyExists");
    // Univer shows a new sheet at once; Excel does not.
    const shown = book.getActiveSheet();
    const added = book.insertSheet(name, { sheet: SHEET_SIZE });
    book.setActiveSheet(shown);
    return new Worksheet(added.getSheetId());
  }
}

export const bindings = new Map<string, { sheetId: string; area: Area }>();
export const settings = new Map<string, unknown>();
onReset(() => [registered, bindings, settings].forEach((each) => each.clear()));

/** Once its cells are gone, a binding can be neither fetched nor deleted. */
function binding(Id: string) {
  const bound = bindings.get(Id);
  if (!bound) return null;
  const isAlive = findSheet(bound.sheetId) && bound.area.rows > 0 && bound.area.columns > 0;
  demand(isAlive, "This object binding is no longer valid due to previous updates.", "InvalidBinding");
  return {
    Id,
    Delete: () => void bindings.delete(Id),
    GetRange: () => new Range(new Worksheet(bound.sheetId), { ...bound.area }),
  };
}

/** A page that is loaded again has no handlers. */
export const forgetHandlers = () => registered.clear();

const setting = (key: string) => (settings.has(key) ? { Value: settings.get(key) } : null);

export class Workbook {
  readonly Worksheets = new Worksheets();
  readonly Bindings = {
    get Items() {
      return [...bindings.keys()].map((Id) => (conditions.listingFails ? binding(Id) : { Id }));
    },
    GetItem: (id: string) => existing(binding(id)),
    GetItemOrNullObject: binding,
    Add(range: Range, type: string, id: string) {
      demand(type === "Range", `No binding of type ${type}.`);
      demand(!bindings.has(id), "That binding exists.", "ItemAlreadyExists");
      bindings.set(id, { sheetId: range.Worksheet.Id, area: { ...range.area } });
      return binding(id);
    },
  };
  readonly Settings = {
    GetItemOrNullObject: setting,
    Add(key: string, value: unknown) {
      // Office.js does not mark it as undoable, though Microsoft's list of calls that clear Undo lacks it.
      clearUndo();
      settings.set(key, value);
      return setting(key);
    },
  };
  readonly Tables = {
    GetItem: (id: string) =>
      existing(this.Worksheets.Items.flatMap((sheet) => sheet.tables).find((table) => table.Id === id)),
  };

  _RemoveReference(id: string) {
    references.delete(id);
  }

  get Protection() {
    return { Protected: conditions.protected };
  }

  GetSelectedRange() {
    const sheet = book.getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
    demand(ranges.length === 1, "The current selection is invalid for this operation.", "InvalidSelection");
    const [range] = ranges;
    return new Worksheet(sheet.getSheetId()).GetRangeByIndexes(
      range.getRow(),
      range.getColumn(),
      range.getRange().rangeType === WHOLE_COLUMNS ? 1_048_576 : range.getHeight(),
      range.getWidth(),
    );
  }
}

/** Moves or stretches an area as lines are inserted (count > 0) or removed (count < 0) at `at`. */
function shift(area: Area, start: "row" | "column", size: "rows" | "columns", at: number, count: number) {
  const moved = (edge: number, isEnd: boolean) =>
    edge < at || (isEnd && edge === at) ? edge : Math.max(at, edge + count);
  const end = moved(area[start] + area[size], true);
  area[start] = moved(area[start], false);
  area[size] = end - area[start];
}

univer.addEvent(univer.Event.CommandExecuted, ({ id, params }: any) => {
  const [, change, line] = /^sheet\.mutation\.(insert|remove)-(row|col)/.exec(id) ?? [];
  if (change) {
    const { startRow, endRow, startColumn, endColumn } = params.range;
    const sign = change === "insert" ? 1 : -1;
    for (const { sheetId, area } of bindings.values()) {
      if (sheetId !== params.subUnitId) continue;
      if (line === "row") shift(area, "row", "rows", startRow, sign * (endRow - startRow + 1));
      else shift(area, "column", "columns", startColumn, sign * (endColumn - startColumn + 1));
    }
  }
  if (change || id === "sheet.mutation.set-range-values") raise(EVENT.changed, params.subUnitId);
  if (id === "sheet.mutation.remove-sheet") raise(EVENT.deleted, params.subUnitId);
});
// The public calculationResultApplied waits for the browser to be idle, which on a busy machine may be long after.
service(FormulaCalculationSessionService).resultApplied$.subscribe(({ unitData }: any) => {
  for (const sheetId of Object.keys(unitData?.[book.getId()] ?? {})) raise(EVENT.calculated, sheetId);
});
