// npm run screenshots -- [folder] [all | name…]
// Takes the pictures in docs/images. With "all", also every written sheet and the other themes.
// With names, only the pictures whose names start so: `-- docs/images tutorial sheet-line`.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Session, eventually, launch } from "../e2e/session";
import { TOUR } from "../e2e/tour";
import { TUTORIAL } from "../e2e/tutorialSteps";
import { bundleHost } from "../host/server";

const [folder = "docs/images", ...names] = process.argv.slice(2);
const all = names.includes("all");
const isWanted = (picture: string) => all || names.length === 0 || names.some((name) => picture.startsWith(name));
const WINDOW = { width: 1440, height: 860 };
const TUTORIAL_WINDOW = { width: 1100, height: 680 };
const ONLY_WITH_ALL = [
  "inputs",
  "missing",
  "history",
  "reorderOnly",
  "list",
  "allocation",
  "reorder",
  "paper",
  "help",
  "monthly",
  "timelineSweep",
  "pointer",
];
const path = (name: string) => join(folder, `${name}.png`);

async function shootPane({ page, pane }: Session, name: string) {
  const height = await pane
    .locator("main")
    .evaluate((main) => Math.ceil(main.getBoundingClientRect().bottom + scrollY));
  await page.setViewportSize({ ...WINDOW, height });
  await page.mouse.move(0, 0);
  await page.waitForTimeout(400);
  await page.locator("#pane").screenshot({ path: path(name) });
  await page.setViewportSize(WINDOW);
}

type App = Awaited<ReturnType<typeof launch>>;

async function close(s: Session) {
  if (s.faults.length > 0) console.error(s.faults);
  await s.close();
}

async function shootTour(app: App, prefix = "", theme = {}) {
  const stops = Object.entries(TOUR);
  // Each stop starts from the one before, so only those after the last wanted picture can be left out.
  const last = stops.findLastIndex(([name]) => isWanted(name) || isWanted(`sheet-${name}`));
  if (last < 0 && !isWanted("preview")) return;
  const s = await app.open({ starter: true, ...theme });
  if (!prefix && isWanted("preview")) {
    await eventually(
      () => s.host.values("Make in batches", "E7"),
      ([[lot]]) => lot,
    );
    await s.page.screenshot({ path: path("preview") });
  }
  for (const [name, show] of stops.slice(0, last + 1)) {
    await show(s);
    if (all || (isWanted(name) && !ONLY_WITH_ALL.includes(name))) await shootPane(s, prefix + name);
    if (!prefix) await shootSheets(s, name);
  }
  await close(s);
}

async function shootSheets(s: Session, name: string) {
  if (all && ["list", "monthly", "plan", "compare", "paper"].includes(name)) {
    await s.page.waitForTimeout(1500);
    await s.page.screenshot({ path: path(`starter-${name}`) });
  }
  const canWrite = await s.pane.getByRole("button", { name: "Write to sheet" }).count();
  const isShown = all || (["scenarios", "line", "orders"].includes(name) && isWanted(`sheet-${name}`));
  const buttons = canWrite && isShown ? ["Write to sheet"] : [];
  if (all && name === "plan") buttons.push("Export as plain formulas");
  for (const button of buttons) {
    await s.write(button);
    await s.page.waitForTimeout(800);
    await s.page.screenshot({ path: path(`sheet-${button.startsWith("Export") ? "formulas" : name}`) });
  }
}

/** Where each column ends, in pixels from the window's left, when the tutorial comes to widen it. */
const COLUMN_EDGE = { A: 134, D: 468, E: 553 };

async function widenColumn({ page }: Session, edge: number) {
  const HEADINGS = 37;
  await page.mouse.move(edge - 1, HEADINGS);
  await page.mouse.move(edge, HEADINGS);
  await page.mouse.down();
  await page.mouse.move(edge + 80, HEADINGS, { steps: 4 });
  await page.mouse.up();
}

async function shootTutorial(app: App) {
  if (!TUTORIAL.some(({ picture }) => picture && isWanted(picture))) return;
  const s = await app.open({ starter: true, viewport: TUTORIAL_WINDOW });
  for (const step of TUTORIAL) {
    await step.follow(s);
    if (step.title === "Type your figures") await widenColumn(s, COLUMN_EDGE.A);
    if (step.title === "Put the answer in a cell")
      for (const edge of [COLUMN_EDGE.E, COLUMN_EDGE.D]) await widenColumn(s, edge);
    if (!step.picture || !isWanted(step.picture)) continue;
    const hasCharts = /sweep|sheet/.test(step.picture);
    await s.page.setViewportSize(hasCharts ? WINDOW : TUTORIAL_WINDOW);
    await s.page.mouse.move(0, 0);
    await s.page.waitForTimeout(1000);
    await s.page.screenshot({ path: path(step.picture) });
  }
  await close(s);
}

async function main() {
  mkdirSync(folder, { recursive: true });
  await bundleHost();
  const app = await launch();
  await shootTutorial(app);
  await shootTour(app);
  if (all) {
    await shootTour(app, "dark-", { colorScheme: "dark" });
    await shootTour(app, "contrast-", { colorScheme: "dark", forcedColors: "active" });
  }
  await app.close();
}

void main();
