// npm run screenshots -- [folder] [all]
// Takes the pictures in docs/images. With "all", also every written sheet and the other themes.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Session, eventually, launch } from "../e2e/session";
import { TOUR } from "../e2e/tour";
import { bundleHost } from "../host/server";

const [folder = "docs/images", all] = process.argv.slice(2);
const WINDOW = { width: 1440, height: 860 };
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

async function main() {
  mkdirSync(folder, { recursive: true });
  await bundleHost();
  const app = await launch();
  const themes = {
    "": {},
    ...(all === "all" && {
      "dark-": { colorScheme: "dark" },
      "contrast-": { colorScheme: "dark", forcedColors: "active" },
    }),
  };
  for (const [prefix, theme] of Object.entries(themes)) {
    const s = await app.open({ starter: true, ...theme });
    if (!prefix) {
      await eventually(
        () => s.host.values("Make in batches", "E7"),
        ([[lot]]) => lot,
      );
      await s.page.screenshot({ path: path("preview") });
    }
    for (const [name, show] of Object.entries(TOUR)) {
      await show(s);
      if (all || !ONLY_WITH_ALL.includes(name)) await shootPane(s, prefix + name);
      if (all && !prefix && ["list", "monthly", "plan", "compare", "paper"].includes(name)) {
        await s.page.waitForTimeout(1500);
        await s.page.screenshot({ path: path(`starter-${name}`) });
      }
      const canWrite = await s.pane.getByRole("button", { name: "Write to sheet" }).count();
      const buttons =
        canWrite && !prefix && (all || ["scenarios", "line", "orders"].includes(name)) ? ["Write to sheet"] : [];
      if (all && !prefix && name === "plan") buttons.push("Export as plain formulas");
      for (const button of buttons) {
        await s.write(button);
        await s.page.waitForTimeout(800);
        await s.page.screenshot({ path: path(`sheet-${button.startsWith("Export") ? "formulas" : name}`) });
      }
    }
    if (s.faults.length > 0) console.error(s.faults);
    await s.close();
  }
  await app.close();
}

void main();
