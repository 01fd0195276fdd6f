import { Browser, BrowserContextOptions, chromium } from "playwright-core";
import type { controls } from "../host/browser/controls";
import { serveHost } from "../host/server";
import { asTyped } from "../support/sheets";
import { pathOf } from "../tools/programs";

const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 60_000);

const GROUPS: Record<string, string[]> = {
  Plan: ["Plan", "Orders", "Forecast", "Service", "Line", "Timeline"],
  "What if": ["Sensitivity", "Sweep", "Scenarios", "Risk"],
  Decide: ["Compare", "Goal seek", "Carbon", "Fit"],
};

type Host = { [Name in keyof typeof controls]: (...args: Parameters<(typeof controls)[Name]>) => Promise<any> };
export type Session = Awaited<ReturnType<typeof openWorkbook>>;

export async function launch() {
  const server = await serveHost();
  const browser = await chromium.launch({
    executablePath: pathOf("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  });
  return {
    open: (options?: Parameters<typeof openWorkbook>[2]) => openWorkbook(browser, server.url, options),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** A new workbook in the stand-in with the add-in loaded: blank, or with the starter sheet as the preview has it. */
export async function openWorkbook(
  browser: Browser,
  url: string,
  options: BrowserContextOptions & { starter?: boolean; block?: RegExp } = {},
) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 860 }, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  /** Uncaught errors, calls the stand-in lacks, and any attempt to reach another machine. */
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  if (options.block) await page.route(options.block, () => undefined);
  await page.goto(options.starter ? url : `${url}?blank`, { waitUntil: "domcontentloaded" });
  await page.waitForFunction(() => "host" in window);

  const pane = page.frameLocator("#pane");
  const call = (name: string, args: unknown[]) =>
    page.evaluate(([method, json]) => (window as any).host[method](...JSON.parse(json)), [name, JSON.stringify(args)]);
  const host = new Proxy(
    {},
    {
      get:
        (_, name: string) =>
        (...args: unknown[]) =>
          call(name, args),
    },
  ) as Host;
  if (process.env.BLANKS) await host.set({ blank: JSON.parse(process.env.BLANKS) });
  const press = (name: string) => pane.getByRole("button", { name, exact: true }).click();
  const see = (text: string | RegExp) => pane.getByText(text).first().waitFor();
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
    close: () => context.close(),
    async view(name: string) {
      const group = Object.keys(GROUPS).find((each) => GROUPS[each].includes(name));
      const tabs = (text: string) => pane.getByRole("tab", { name: text, exact: true });
      await tabs(group ?? name)
        .first()
        .click();
      if (group) await tabs(name).last().click();
    },
    fill: (label: string, text: string, index = 0) => pane.getByLabel(label, { exact: true }).nth(index).fill(text),
    choose: (label: string, option: string, index = 0) =>
      pane.getByRole("combobox", { name: label, exact: true }).nth(index).selectOption({ label: option }),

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
      for (const [row, line] of typed.entries()) {
        for (const [column, { format }] of line.entries())
          if (format) await host.formatCell(sheet, `${String.fromCharCode(65 + column)}${row + 1}`, format);
      }
      await useRange(sheet, cells);
    },

    /** Types into a cell with the keyboard. */
    async type(sheet: string, address: string, text: string, finish = true) {
      await page.mouse.click(200, 200);
      await host.select(sheet, address);
      await page.keyboard.type(text, { delay: 15 });
      if (finish) await page.keyboard.press("Enter");
    },

    /** What `read` gives once no function has been called for a while. */
    async settled<T>(read: () => Promise<T>) {
      await eventually(
        () => host.quietMs(),
        (ms) => ms > 1200,
      );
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

/** Reads again and again until the result is as expected. */
export async function eventually<T>(check: () => Promise<T>, isDone: (result: T) => unknown = Boolean): Promise<T> {
  for (const end = Date.now() + PATIENCE_MS; ; await new Promise((resolve) => setTimeout(resolve, 100))) {
    const result = await check();
    if (isDone(result)) return result;
    if (Date.now() > end) throw new Error(`Still not as expected: ${JSON.stringify(result)?.slice(0, 600)}`);
  }
}
