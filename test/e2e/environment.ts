// Jest loads this once in each worker, so Playwright, the browser and its page outlast a test file.
import { TestEnvironment } from "jest-environment-node";
import { ChildProcess } from "node:child_process";
import { channel } from "node:diagnostics_channel";
import { Browser, BrowserContextOptions, Page } from "playwright-core";
import { newPage, startBrowser } from "./browser";

let browser: Browser | undefined;
let browserProcess: ChildProcess | undefined;
let sharedPage: Page | undefined;

async function startAndFindProcess() {
  const note = (message: any) => (browserProcess = message.process);
  channel("child_process").subscribe(note);
  return startBrowser().finally(() => channel("child_process").unsubscribe(note));
}

/** Jest has no hook for a worker's end. With `unref` the worker can end while the browser runs, and Playwright then stops it. */
function holdWorker(how: "ref" | "unref") {
  for (const handle of [browserProcess, ...(browserProcess?.stdio ?? [])]) (handle as any)?.[how]();
}

async function ownPage(options?: BrowserContextOptions) {
  if (!browser?.isConnected()) browser = await startAndFindProcess();
  return newPage(browser, { reducedMotion: "reduce", ...options });
}

const pages = {
  own: ownPage,
  /** A page that has compiled the scripts before loads them in a quarter of the time. */
  shared: async () => (sharedPage?.isClosed() === false ? sharedPage : (sharedPage = await ownPage())),
};
export type Pages = typeof pages;

export default class BrowserEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    holdWorker("ref");
    this.global.pages = pages;
  }

  /** A failed test may have hung its page, or may still be driving it. */
  async handleTestEvent({ name }: { name: string }) {
    if (name !== "test_fn_failure" && name !== "hook_failure") return;
    for (const context of browser?.contexts() ?? []) await context.close();
  }

  async teardown() {
    holdWorker("unref");
    await super.teardown();
  }
}
