import type { BrowserContextOptions, Locator } from "playwright-core";
import { asTyped } from "../support/sheets";
import { Loaded, WorkbookOptions, loadWorkbook } from "./workbook";
import { PATIENCE_MS, eventually } from "./waiting";

export { eventually };

const GROUPS: Record<string, string[]> = {
  Plan: ["Plan", "Orders", "Forecast", "Service", "Line", "Timeline"],
  "What if": ["Sensitivity", "Sweep", "Scenarios", "Risk"],
  Decide: ["Compare", "Goal seek", "Carbon", "Fit"],
};

/** Longer than any delay of the pane's before it answers an edit. */
const SETTLED_MS = 1200;

export type Session = Awaited<ReturnType<typeof sessionOn>>;

/** A browser and a server of its own, for scripts. Each workbook is painted, in a new page. Tests use suite.ts. */
export async function launch() {
  // Playwright takes a second to load, which each test file would otherwise pay.
  const [{ newPage, startBrowser }, { serveHost }] = await Promise.all([import("./browser"), import("../host/server")]);
  const server = await serveHost(0, { cached: true });
  const browser = await startBrowser();
  return {
    async open(options: BrowserContextOptions & WorkbookOptions = {}) {
      const page = await newPage(browser, options);
      const loaded = await loadWorkbook(page, server.url, { painted: true, ...options });
      return sessionOn({ ...loaded, close: () => loaded.close().finally(() => page.context().close()) }, options);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** What a user does in a workbook, once its pane shows. */
export async function sessionOn({ page, pane, host, faults, close }: Loaded, options: WorkbookOptions) {
  /** The first that the locator finds, once it is visible. Playwright's own wait looks only twice a second. */
  async function shown(locator: Locator) {
    const isVisible = () => locator.first().isVisible();
    await eventually(isVisible).catch(async (cause) => {
      throw new Error(`No ${locator} in the pane, which says:\n${await pane.innerText("body")}`, { cause });
    });
    return locator;
  }
  const press = async (name: string) =>
    (await shown(pane.getByRole("button", { name, exact: true, disabled: false }))).click();
  const see = async (text: string | RegExp) => void (await shown(pane.getByText(text)));
  /** As if the user did nothing for so long, but without the wait. */
  const passTime = (ms: number): Promise<void> => host.passTime(ms, PATIENCE_MS);
  const useRange = async (sheet: string, cells: unknown[][]) => {
    const width = Math.max(...new Set(cells.map((row) => row.length)));
    await host.select(sheet, `A1:${String.fromCharCode(64 + width)}${cells.length}`);
    await press("Use selection");
    await see(`Read from ${sheet}`);
  };
  if (!options.block) await see(options.starter ? "Inserted the sheet" : "Your inputs");

  return {
    page,
    pane,
    host,
    faults,
    press,
    see,
    shown,
    passTime,
    close,
    async view(name: string) {
      const group = Object.keys(GROUPS).find((each) => GROUPS[each].includes(name));
      const tabs = (text: string) => pane.getByRole("tab", { name: text, exact: true });
      await tabs(group ?? name)
        .first()
        .click();
      if (group) await tabs(name).last().click();
    },
    fill: async (label: string, text: string, index = 0) =>
      (await shown(pane.getByLabel(label, { exact: true }).nth(index))).fill(text),
    check: async (label: string) => (await shown(pane.getByLabel(label))).check(),
    choose: async (label: string, option: string, index = 0) =>
      (await shown(pane.getByRole("combobox", { name: label, exact: true }).nth(index))).selectOption({
        label: option,
      }),

    /** Presses a button that writes a sheet, and returns the sheet's name. */
    async write(button = "Write to sheet") {
      const before = await host.sheetNames();
      await press(button);
      const name = await eventually(async () =>
        (await host.sheetNames()).find((each: string) => !before.includes(each)),
      );
      await see(`Written to the sheet "${name}".`);
      return name as string;
    },

    /** Puts cells on a sheet, selects them and makes them the pane's inputs. */
    async useInputs(cells: unknown[][], sheet = "Inputs") {
      await host.enter(sheet, "A1", cells);
      await useRange(sheet, cells);
    },

    /** The same for a user's own sheet, where typing "22%" or "$5" gives a number with a format. */
    async typeInputs(cells: unknown[][], sheet = "Inputs") {
      const typed = cells.map((row) => row.map(asTyped));
      const asText = ({ value }: { value: unknown }) => (typeof value === "string" ? `'${value}` : value);
      await host.enter(
        sheet,
        "A1",
        typed.map((row) => row.map(asText)),
      );
      const formats = typed.flatMap((line, row) =>
        line.flatMap(({ format }, column) =>
          format ? [[`${String.fromCharCode(65 + column)}${row + 1}`, format]] : [],
        ),
      );
      await host.formatCells(sheet, Object.fromEntries(formats));
      await useRange(sheet, cells);
    },

    /** Types into a cell with the keyboard. The grid must be painted. */
    async type(sheet: string, address: string, text: string, finish = true) {
      await page.mouse.click(200, 200);
      await host.select(sheet, address);
      await page.keyboard.type(text, { delay: 15 });
      if (finish) await page.keyboard.press("Enter");
    },

    /** What `read` gives once Excel and the pane have done all that they had to, at once or after a delay. */
    async settled<T>(read: () => Promise<T>) {
      await passTime(SETTLED_MS);
      return read();
    },

    async reopenPane(shows: string | RegExp = /^Help/) {
      await page.evaluate(() => {
        const frame = document.getElementById("pane") as HTMLIFrameElement;
        frame.contentWindow!.location.reload();
        return new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
      });
      await see(shows);
    },
  };
}
