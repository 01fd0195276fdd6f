import { Watcher } from "../model/job";
import { Area, Sheet, SheetCell, areaOf } from "../reports/sheets/sheet";
import { NUMBER_FORMATS } from "../results/display";
import { WorkbookError } from "./errors";
import { rangeAt } from "./ranges";

/** Excel on the web takes 5 MB a request. A character can take several bytes, and escaping adds more. */
const CHARACTERS_PER_REQUEST = 400_000;
const LONGEST_TEXT = 32_000;

/** Cells to set, a row at a time. */
interface Write {
  area: Area;
  property: "formulas" | "numberFormat";
  rowAt(row: number): unknown[];
}

export function contentsOf({ contents }: Sheet): Write[] {
  return contents.map(({ at, cells }) => ({
    area: areaOf(at, cells),
    property: "formulas",
    rowAt: (row) => cells[row].map(encodeCell),
  }));
}

/** Some languages of Excel do not know the word General. A new sheet has that format, and null leaves it. */
export function formatsOf({ formats }: Sheet): Write[] {
  const encode = (format: string): string | null => (format === NUMBER_FORMATS.asTyped ? null : format);
  return formats.map(({ area, formatAt }) => ({
    area,
    property: "numberFormat",
    rowAt: (row) => Array.from({ length: area.columns }, (_, column) => encode(formatAt(row, column))),
  }));
}

/** Sends the writes, split over as many requests as their size needs. */
export async function send(
  worksheet: Excel.Worksheet,
  writes: Write[],
  { signal, onProgress }: Watcher,
): Promise<void> {
  const total = writes.reduce((sum, { area }) => sum + area.rows, 0);
  let rowsSent = 0;
  let queued = 0;
  const flush = async (): Promise<void> => {
    await worksheet.context.sync();
    queued = 0;
    if (signal?.aborted) throw signal.reason;
    onProgress?.(rowsSent / (total || 1));
  };

  for (const { area, property, rowAt } of writes) {
    for (let first = 0; first < area.rows;) {
      const rows: unknown[][] = [];
      while (first + rows.length < area.rows && queued < CHARACTERS_PER_REQUEST) {
        const row = rowAt(first + rows.length);
        rows.push(row);
        queued += JSON.stringify(row).length;
      }
      rangeAt(worksheet, { ...area, row: area.row + first, rows: rows.length })[property] = rows;
      first += rows.length;
      rowsSent += rows.length;
      if (queued >= CHARACTERS_PER_REQUEST) await flush();
    }
  }
  await flush();
}

/** The apostrophe keeps Excel from taking text for a formula, a number or a date. */
function encodeCell(cell: SheetCell): string | number {
  if (typeof cell === "string") return cell === "" ? "" : `'${cell.slice(0, LONGEST_TEXT)}`;
  if (typeof cell !== "number") return cell.formula;
  if (!Number.isFinite(cell)) throw new WorkbookError("A result is too large to hold.");
  return cell;
}
