import type { BrowserContextOptions } from "playwright-core";
import type { Pages } from "./environment";
import { Session, eventually, sessionOn } from "./session";
import { Loaded, WorkbookOptions, loadWorkbook } from "./workbook";

declare const pages: Pages;

/** Opens a workbook for each test of a file. A test fails if the page threw, or called anything the stand-in lacks. */
export function workbooks() {
  const opened: Loaded[] = [];
  afterEach(async () => {
    const books = opened.splice(0);
    for (const book of books) await book.close();
    expect(books.flatMap(({ faults }) => faults)).toEqual([]);
  });

  /** With `context`, or for a test's second workbook, the page is a new one, which is slower. */
  return async (options: WorkbookOptions & { context?: BrowserContextOptions } = {}) => {
    const isShared = !options.context && opened.length === 0;
    const page = await (isShared ? pages.shared() : pages.own(options.context));
    const loaded = await loadWorkbook(page, process.env.HOST_URL!, options);
    const close = () => loaded.close().finally(() => isShared || page.context().close());
    opened.push({ ...loaded, close });
    return sessionOn(loaded, options);
  };
}

/** The cells from the first one that holds `text`, right and down. */
export function from(cells: any[][], text: string, rows: number, columns: number) {
  const top = cells.findIndex((row) => row.includes(text));
  if (top < 0) return [];
  const left = cells[top].indexOf(text);
  return cells.slice(top, top + rows).map((row) => row.slice(left, left + columns));
}

export const rounded = (values: any[], digits = 2) =>
  values.map((value) => (typeof value === "number" ? Number(value.toFixed(digits)) + 0 : value));

/** Long work has begun: it shows progress, lets a cell calculate, and leaves nothing to write once cancelled. */
export async function expectCancellable(s: Session) {
  await s.see(/Optimising: \d/);
  await s.host.enter("Sheet1", "A1", [["=EPQ.DEMAND(500,EPQ.EXAMPLE())"]]);
  await eventually(
    () => s.host.values("Sheet1", "A1"),
    ([[demand]]) => demand === 80,
  );
  await s.press("Cancel");
  await s.see("Cancelled.");
  expect(await s.pane.getByRole("button", { name: "Write to sheet" }).count()).toBe(0);
}

/** Office.js then names the web as its platform. */
export const pretendWeb = (s: Session) =>
  s.pane.locator("body").evaluate(() => {
    const { Office } = window as any;
    const context = Object.create(Office.context, { platform: { value: "OfficeOnline" } });
    (window as any).Office = Object.create(Office, { context: { value: context } });
  });

/** The cells to the right of a label in the first column, which a live sheet's workings may repeat further right. */
export const rowLabelled = (cells: any[][], label: string) => cells.find(([first]) => first === label)?.slice(1) ?? [];
