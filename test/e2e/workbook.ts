import type { ConsoleMessage, Page } from "playwright-core";
import type { controls } from "../host/browser/controls";
import { PATIENCE_MS, changeWaits } from "./waiting";

type Host = { [Name in keyof typeof controls]: (...args: Parameters<(typeof controls)[Name]>) => Promise<any> };
export type Loaded = Awaited<ReturnType<typeof loadWorkbook>>;

export interface WorkbookOptions {
  /** Begins with the starter sheet, as the preview does. */
  starter?: boolean;
  /** Shows the grid and its charts, so that it can be typed in or looked at. This takes several seconds. */
  painted?: boolean;
  /** Requests for these files are never answered. */
  block?: RegExp;
}

/** A new workbook in this page, with the add-in loaded afresh. Nothing of an earlier workbook is left. */
export async function loadWorkbook(page: Page, url: string, { starter, painted, block }: WorkbookOptions) {
  page.context().setDefaultTimeout(PATIENCE_MS);
  /** Uncaught errors, calls the stand-in lacks, and any attempt to reach another machine. */
  const faults: string[] = [];
  const onError = (error: Error) => faults.push(error.stack ?? error.message);
  const onMessage = (message: ConsoleMessage) =>
    /Content Security Policy/.test(message.text()) && faults.push(message.text());
  page.on("pageerror", onError).on("console", onMessage);
  if (block) await page.route(block, () => undefined);
  const address = `${url}${painted ? "" : "unpainted/"}?wait`;
  // A page is left at this address only by a `close` that has reset it.
  if (page.url() !== address) await page.goto(address, { waitUntil: "domcontentloaded" });
  await page.evaluate((withStarter) => (window as any).loadPane(withStarter), starter);

  const call = async (name: string, args: unknown[]) => {
    const json = await page.evaluate(
      async ([method, given]) => JSON.stringify(await (window as any).host[method](...JSON.parse(given))),
      [name, JSON.stringify(args)],
    );
    return json && JSON.parse(json);
  };
  const host = new Proxy({}, { get: (_, name: string) => (...args: unknown[]) => call(name, args) }) as Host; // prettier-ignore
  if (process.env.BLANKS) await host.set({ blank: JSON.parse(process.env.BLANKS) });
  const nextChange = () => host.nextChange();
  changeWaits.add(nextChange);

  return {
    page,
    pane: page.mainFrame().childFrames()[0],
    host,
    faults,
    /** Ends whatever the workbook is still doing, and leaves the page fit for another. */
    async close() {
      changeWaits.delete(nextChange);
      if (page.isClosed()) return;
      await page.unrouteAll({ behavior: "ignoreErrors" });
      page.off("pageerror", onError).off("console", onMessage);
      if (!painted && (await page.evaluate(() => (window as any).closeWorkbook()))) return;
      // A page of the same site keeps the browser's process, and with it the compiled scripts.
      await page.goto(`${url}addin/assets/icon.svg`);
    },
  };
}
