import { Watcher } from "../model/job";
import { Sheet, freeSheetName, onSheet } from "../reports/sheets/sheet";
import { contentsOf, formatsOf, send } from "./cellWrites";
import { Attempt, addChart } from "./charts";
import { PROTECTED, WorkbookError, explainExcelError, hasCode, runNow, runWhenFree } from "./errors";
import { styleSteps } from "./styles";
import { Run, asOneUndoStep, canGroupUndo } from "./undo";

export interface Written {
  id: string;
  name: string;
  /** In words, the parts of its look that Excel refused. */
  refused: string[];
  /** Excel took it as one step of Undo. */
  isOneStep?: boolean;
}

/** Adds a new sheet. No other is touched, and if its cells cannot all be written it is removed. */
export async function writeSheet(sheet: Sheet, watcher: Watcher = {}): Promise<Written> {
  return (await writeSheets([sheet], watcher))[0];
}

/**
 * Adds all the sheets or none, as one step of Undo where Excel can, and shows the first.
 * Sheets that refer to each other need names that are free: see takenSheetNames.
 */
export async function writeSheets(sheets: Sheet[], watcher: Watcher = {}): Promise<Written[]> {
  for (let isGrouped = canGroupUndo(); ; isGrouped = false) {
    const names = await freeNames(sheets);
    const written: Written[] = [];
    let isWhole = false;
    const work = async (run: Run): Promise<void> => {
      for (const name of names) written.push(await addEmptySheet(name, run));
      await fill(sheets, written, run, watcher);
      isWhole = true;
    };
    try {
      await (isGrouped ? asOneUndoStep(work) : work(runWhenFree));
      return written.map((each) => ({ ...each, isOneStep: isGrouped }));
    } catch (error) {
      // The sheets were all written, and only closing the Undo group failed.
      if (isWhole) return written;
      const left: string[] = [];
      for (const { id, name } of written) if (!(await removeSheet(id))) left.push(name);
      if (left.length === 0 && watcher.signal?.aborted) throw watcher.signal.reason;
      // Otherwise try again ungrouped: Excel is reported to fail in a group at some things, such as 1,600 formulas.
      if (!isGrouped || left.length > 0 || error instanceof WorkbookError) throw unfinished(error, sheets.length, left);
    }
  }
}

export function takenSheetNames(): Promise<string[]> {
  return runNow(async (context) => {
    const worksheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    return worksheets.items.map(({ name }) => name);
  });
}

/** Returns whether the sheet is gone. */
export function removeSheet(id: string): Promise<boolean> {
  return runWhenFree(async (context) => {
    context.workbook.worksheets.getItemOrNullObject(id).delete();
    await context.sync();
    return true;
  }).catch(() => false);
}

async function freeNames(sheets: Sheet[]): Promise<string[]> {
  await runNow(async (context) => {
    const protection = context.workbook.protection.load("protected");
    await context.sync();
    if (protection.protected) throw new WorkbookError(PROTECTED);
  });
  const taken = await takenSheetNames();
  return sheets.map((sheet) => {
    const name = freeSheetName(sheet.name, taken);
    // If this sheet were renamed, the others' formulas would read the existing sheet of that name.
    if (name !== sheet.name && sheets.some((other) => other !== sheet && refersTo(other, sheet.name)))
      throw new WorkbookError(`The name "${sheet.name}" has just been taken, so nothing was written. Try again.`);
    taken.push(name);
    return name;
  });
}

function refersTo({ contents }: Sheet, name: string): boolean {
  const prefix = onSheet(name, "");
  return contents.some(({ cells }) =>
    cells.some((row) => row.some((cell) => typeof cell === "object" && cell.formula.includes(prefix))),
  );
}

function addEmptySheet(name: string, run: Run): Promise<Written> {
  return run(async (context) => {
    const added = context.workbook.worksheets.add(name).load("id");
    await context.sync();
    return { id: added.id, name, refused: [] };
  });
}

async function fill(sheets: Sheet[], written: Written[], run: Run, watcher: Watcher): Promise<void> {
  for (const [index, sheet] of sheets.entries()) {
    const attempt = attemptsOn(written[index], run, watcher);
    const half = (which: number): Watcher => ({
      ...watcher,
      onProgress: (done) => watcher.onProgress?.((index + (which + done) / 2) / sheets.length),
    });
    // Formats go first, so that Excel does not guess its own from the formulas.
    await attempt("its number formats", (worksheet) => send(worksheet, formatsOf(sheet), half(0)));
    await run((context) => send(context.workbook.worksheets.getItem(written[index].id), contentsOf(sheet), half(1)));
    for (const [what, queue] of styleSteps(sheet)) await attempt(`its ${what}`, queue);
    for (const chart of sheet.charts) await addChart(chart, attempt);
  }
  if (written.length > 0) await attemptsOn(written[0], run, watcher)("to show it", (worksheet) => worksheet.activate());
}

/** Each step has a request of its own, so that if Excel refuses one the others still run. */
function attemptsOn({ id, refused }: Written, run: Run, { signal }: Watcher): Attempt {
  return async (what, step) => {
    if (signal?.aborted) throw signal.reason;
    try {
      return await run(async (context) => {
        const result = await step(context.workbook.worksheets.getItem(id));
        await context.sync();
        return result;
      });
    } catch (error) {
      if (signal?.aborted) throw signal.reason;
      if (hasCode(error, "UndoNotSupported")) throw error;
      if (!refused.includes(what)) refused.push(what);
      return undefined;
    }
  };
}

function unfinished(error: unknown, count: number, left: string[]): WorkbookError {
  const names = left.map((name) => `"${name}"`).join(" and ");
  const incomplete =
    left.length > 1 ? `The sheets ${names} are incomplete: delete them` : `The sheet ${names} is incomplete: delete it`;
  const cure = left.length > 0 ? `${incomplete}, then try again.` : "Nothing was left in the workbook; try again.";
  const message = `The sheet${count > 1 ? "s" : ""} could not be finished. ${explainExcelError(error).message} ${cure}`;
  return Object.assign(new WorkbookError(message), { code: (error as { code?: string } | undefined)?.code });
}
