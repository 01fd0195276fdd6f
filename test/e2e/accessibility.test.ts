import axe from "axe-core";
import { Session } from "./session";
import { workbooks } from "./suite";
import { TOUR } from "./tour";

const open = workbooks();
const brightness = (s: Session) =>
  s.pane.locator("#pane > .pane").evaluate((pane) => Number(/\d+/.exec(getComputedStyle(pane).backgroundColor)![0]));

test.each([
  ["light", {}],
  ["dark", { colorScheme: "dark" }],
  ["high contrast", { colorScheme: "dark", forcedColors: "active" }],
] as const)("in %s, every screen fits 320 px with no axe violation", async (theme, options) => {
  const s = await open({ starter: true, context: { viewport: { width: 900, height: 2600 }, ...options } });
  await s.pane.evaluate(axe.source);
  expect((await brightness(s)) > 128).toBe(theme === "light");
  for (const [screen, show] of Object.entries(TOUR)) {
    await show(s);
    await s.page.mouse.move(0, 0);
    const found = await s.pane.evaluate(async () => {
      for (const details of document.querySelectorAll("details")) details.open = true;
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      // Fluent's keyboard library adds invisible focus guards, which pass the focus on at once.
      const { violations } = await (window as any).axe.run({ exclude: ["[data-tabster-dummy]"] });
      const described = violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
      return { violations: described, width: innerWidth, overflows: document.documentElement.scrollWidth > innerWidth };
    });
    expect({ screen, ...found }).toEqual({ screen, violations: [], width: 320, overflows: false });
  }
});

test("Excel's own dark theme wins over the system's light one", async () => {
  const s = await open();
  await s.host.set({ dark: true });
  await s.reopenPane();
  expect(await brightness(s)).toBeLessThan(128);
});

test("the keyboard alone inserts an example, changes a sweep and writes it", async () => {
  const s = await open({ painted: true });
  const { keyboard } = s.page;
  const focused = () =>
    s.pane.evaluate(() => ((document.activeElement as any).labels?.[0] ?? document.activeElement).innerText as string);
  const reach = async (name: string, key = "Tab") => {
    for (let presses = 0; presses < 20 && (await focused()) !== name; presses++) await keyboard.press(key);
    expect(await focused()).toBe(name);
  };
  await s.pane.getByRole("tab", { name: "Inputs" }).focus();
  await reach("Insert example");
  await keyboard.press("Enter");
  await s.see("Inserted the sheet");
  // The stand-in's grid takes the focus when a sheet is shown; in Excel, F6 leads back to the pane.
  await s.pane.getByRole("tab", { name: "Inputs" }).focus();
  await reach("What if", "ArrowRight");
  await keyboard.press("Enter");
  await reach("Sensitivity");
  await reach("Sweep", "ArrowRight");
  await keyboard.press("Enter");
  await reach("To");
  await keyboard.type("30%");
  await s.see("with Carrying rate per year at 30%");
  await reach("Write to sheet");
  await keyboard.press("Enter");
  await s.see('Written to the sheet "EPQ sweep"');
});
