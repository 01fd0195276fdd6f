import { Browser, BrowserContextOptions, chromium } from "playwright-core";
import { pathOf } from "../tools/programs";

const V8_FLAGS = [
  // Keeps the compiled code that makes the next pane quick to load.
  "--no-flush-bytecode",
  // Collects garbage seldom, and on one thread, which is less work in all.
  "--single-threaded-gc --min-semi-space-size=64 --initial-old-space-size=500",
];

export const startBrowser = () =>
  chromium.launch({
    executablePath: pathOf("chromium"),
    args: ["--disable-gpu", "--disable-quic", `--js-flags=${V8_FLAGS.join(" ")}`],
    // Playwright would catch these signals, and the tests would run on.
    handleSIGTERM: false,
    handleSIGHUP: false,
  });

/** A page that shares nothing with any other. */
export async function newPage(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 860 }, ...options });
  return context.newPage();
}
