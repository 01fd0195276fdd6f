import packageFile from "../../../package.json";
import { Watcher } from "../../model/job";
import { callCounts } from "../../functions/callCounts";
import { formatList } from "../../model/format";
import { bind, boundPlace, unbind } from "../../workbook/bindings";
import { readPlace, readRemembered, watchWorkbook } from "../../workbook/inputRange";
import { tellsOfMerges } from "../../workbook/merges";
import { Cells } from "../../workbook/ranges";
import {
  activeSheetId,
  addTable,
  describeExcel,
  mergeCells,
  readArea,
  seriesOfCharts,
  setCell,
  showSheet,
} from "../../workbook/scratch";
import { Written, removeSheet, writeSheet } from "../../workbook/writeSheet";
import {
  AREA,
  CHARTS,
  INPUTS,
  IN_TABLE,
  LONG_JOB,
  MANY_CELLS,
  MERGE,
  ROWS,
  SERIES,
  TABLE,
  TEXTS,
  WHOLE_COLUMNS,
  checkSheet,
} from "./checkSheet";

export interface CheckReport {
  failed: string[];
  text: string;
}

/** Records a trial, whose work returns what is wrong, if anything. */
type Check = (name: string, work: () => Promise<string | undefined>) => Promise<void>;

const PATIENCE_MS = 12_000;
/** About as many as a whole report has. */
const LINES = 27;
const isNear = (cell: unknown, value: number): boolean => typeof cell === "number" && Math.abs(cell - value) < 1e-6;
const shown = (cells: readonly unknown[]): string => `got ${JSON.stringify(cells).slice(0, 120)}`;

/** Each trial of the written cells: its row, and whether that is as it should be. */
const CELL_CHECKS: [name: string, row: number, holds: (cells: unknown[], formats: string[]) => boolean][] = [
  ["A formula", ROWS.formula, ([lot]) => isNear(lot, 100)],
  ["A spill", ROWS.spill, (lots) => [100, 200, 300].every((lot, index) => isNear(lots[index], lot))],
  ["Blank cells", ROWS.blanks, ([lot, blank]) => isNear(lot, 100) && (blank === 0 || blank === "")],
  ["An error", ROWS.error, ([cell]) => cell === "error"],
  ["An error's message in a list", ROWS.errorCell, ([status]) => /^bad input: Setup cost.*error/.test(String(status))],
  ["Text that looks like a formula", ROWS.text, (cells) => TEXTS.every((text, index) => cells[index] === text)],
  [
    "Percent and date formats",
    ROWS.formats,
    ([share, date, amount, plain], [format]) =>
      share === 0.22 && format.includes("%") && date instanceof Date && amount === 1234.5 && plain === "",
  ],
  ["An empty first argument", ROWS.emptyFirst, ([lot]) => isNear(lot, 100)],
  ["MAP inside PLAN", ROWS.nested, ([lot]) => isNear(lot, 100)],
  ["A range of 10,001 cells", ROWS.manyCells, ([last]) => last === MANY_CELLS],
];

/**
 * Tries what EPQ relies on, on a sheet of its own. The report holds only that sheet's figures and Excel's error codes.
 */
export async function runChecks(watcher: Watcher): Promise<CheckReport> {
  const lines: string[] = [];
  const failed: string[] = [];
  const record = (name: string, problem?: string): void => {
    lines.push(problem ? `FAILED  ${name}: ${problem}` : `ok  ${name}`);
    if (problem) failed.push(name);
  };
  const check = async (name: string, work: () => Promise<string | undefined>): Promise<void> => {
    if (watcher.signal?.aborted) throw watcher.signal.reason;
    record(name, await work().catch(codeOf));
    watcher.onProgress?.(lines.length / LINES);
  };

  const callsBefore = callCounts().made;
  const before = await activeSheetId();
  const written = await writeSheet(checkSheet(), { signal: watcher.signal }).catch((error: Error) => {
    if (watcher.signal?.aborted || !("code" in error)) throw error;
    record("Writing a sheet", codeOf(error));
  });
  if (written) {
    try {
      await checkWritten(written, check, watcher, (note) => lines.push(note));
      await check("This copy of EPQ answers the formulas", async () =>
        callCounts().made > callsBefore ? undefined : "it was never called; if EPQ is installed twice, remove one",
      );
      await checkRanges(written.id, check, (note) => lines.push(note));
    } finally {
      await unbind("cell.check").catch(() => undefined);
      record(
        "Removing the sheet",
        (await removeSheet(written.id)) ? undefined : 'delete the sheet "EPQ check" yourself',
      );
      await showSheet(before).catch(() => undefined);
    }
  }
  return { failed, text: [`EPQ ${packageFile.version}`, ...describeExcel(), ...lines].join("\n") };
}

/** Only the code is reported, since Excel's own message may name the user's sheets. */
const codeOf = (error: { code?: unknown }): string => `Excel refused (${error?.code ?? "no code"})`;

async function checkWritten(
  { id, refused, isOneStep }: Written,
  check: Check,
  { signal }: Watcher,
  note: (text: string) => void,
): Promise<void> {
  /** Functions answer in their own time. */
  const until = async (isDone: (read: Cells) => boolean): Promise<Cells> => {
    for (const end = Date.now() + PATIENCE_MS; ; await new Promise((resolve) => setTimeout(resolve, 300))) {
      const read = await readArea(id, AREA);
      if (isDone(read) || Date.now() > end || signal?.aborted) return read;
    }
  };
  const first = until(({ cells, formats }) => CELL_CHECKS.every(([, row, holds]) => holds(cells[row], formats[row])));
  for (const [name, row, holds] of CELL_CHECKS) {
    await check(name, async () => {
      const { cells, formats } = await first;
      if (row === ROWS.blanks) note(`    A blank reaches a formula as ${cells[row][1] === 0 ? "0" : "a blank"}.`);
      return holds(cells[row], formats[row]) ? undefined : shown(row === ROWS.formats ? formats[row] : cells[row]);
    });
  }

  await check("BEST in an Excel table", async () => {
    await addTable(id, TABLE, IN_TABLE);
    const lotsIn = ({ cells }: Cells): unknown[] => [1, 2].map((row) => cells[TABLE.row + row][1]);
    const holds = (read: Cells): boolean => lotsIn(read).every((lot, index) => isNear(lot, 100 * (index + 1)));
    const read = await until(holds);
    return holds(read) ? undefined : shown(lotsIn(read));
  });

  const titles = Object.values(CHARTS);
  const refusedOf = (isIt: (what: string) => boolean): string | undefined =>
    refused.some(isIt) ? `Excel refused ${formatList(refused.filter(isIt))}` : undefined;
  for (const title of titles) {
    await check(title, async () => {
      const series = (await seriesOfCharts(id)).get(title) ?? [];
      return refusedOf((what) => what.includes(title)) ?? (series.join() === SERIES.join() ? undefined : shown(series));
    });
  }
  await check("Styles and page setup", async () => refusedOf((what) => !titles.some((title) => what.includes(title))));
  note(`    Excel ${isOneStep ? "took" : "did not take"} the sheet as one step of Undo.`);

  await check("Remembering a range", async () => {
    await bind("cell.check", { sheetId: id, area: INPUTS });
    const read = await readRemembered("cell.check");
    return typeof read === "object" && read.cells[0][1] === 250 ? undefined : "it could not be read back";
  });
  let wasTold = false;
  const stop = await watchWorkbook((sheetId) => (wasTold ||= sheetId === id)).catch(() => undefined);
  await check("A formula follows an edit", async () => {
    await setCell(id, { row: 0, column: 1 }, 1000);
    const { cells } = await until((read) => isNear(read.cells[ROWS.formula][0], 200) && wasTold);
    return isNear(cells[ROWS.formula][0], 200) ? undefined : "it did not; is calculation set to manual?";
  });
  await check("The pane hears of an edit", async () => (wasTold ? undefined : "no event came"));
  await stop?.().catch(() => undefined);

  await check("A deleted formula's work stops", async () => {
    const [at, counts] = [{ row: ROWS.longJob, column: 0 }, callCounts()];
    const { begun, cancelled } = counts;
    await setCell(id, at, LONG_JOB);
    await until(() => counts.begun > begun);
    await setCell(id, at, "");
    if (counts.begun === begun) return "the work never began here";
    await until(() => counts.cancelled > cancelled);
    return counts.cancelled > cancelled ? undefined : "Excel did not cancel it";
  });
}

async function checkRanges(sheetId: string, check: Check, note: (text: string) => void): Promise<void> {
  await check("Whole columns", async () => {
    await bind("cell.check", { sheetId, area: WHOLE_COLUMNS });
    const place = await boundPlace("cell.check");
    if (typeof place !== "object") return "they could not be remembered";
    const { area, cells } = await readPlace(place);
    return area.rows < 1000 && cells[2]?.[1] === 5 ? undefined : `${shown(cells)} in ${area.rows} rows`;
  });
  if (!tellsOfMerges()) return note("    This Excel does not say which cells are merged.");
  await check("Merged cells", async () => {
    await mergeCells(sheetId, MERGE);
    const { merges = [] } = await readPlace({ sheetId, area: { ...MERGE, columns: 2 } });
    return merges.length === 1 && merges[0].row === 0 && merges[0].rows === MERGE.rows ? undefined : shown(merges);
  });
}
