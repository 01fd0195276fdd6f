import { Browser, BrowserContextOptions, chromium } from "playwright-core";
import { pathOf } from "../tools/programs";

export const startBrowser = () =>
  chromium.launch({
    executablePath: pathOf("chromium"),
    // V8 would otherwise drop the compiled code that makes the next workbook quick to open.
    args: ["--disable-gpu", "--disable-quic", "--js-flags=--no-flush-bytecode"],
  });

/** A page that shares nothing with any other. */
export async function newPage(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 860 }, ...options });
  return context.newPage();
}
