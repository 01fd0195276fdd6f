import axe from "axe-core";
import { Session, eventually } from "./session";
import { workbooks } from "./suite";
import { TOUR } from "./tour";

const open = workbooks();
const brightness = (s: Session) =>
  s.pane.locator("#pane > .pane").evaluate((pane) => Number(/\d+/.exec(getComputedStyle(pane).backgroundColor)![0]));

const THEMES = {
  light: { colorScheme: "light", forcedColors: "none" },
  dark: { colorScheme: "dark", forcedColors: "none" },
  "high contrast": { colorScheme: "dark", forcedColors: "active" },
} as const;

const audit = (s: Session) =>
  s.pane.evaluate(async () => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    // Fluent's keyboard library adds invisible focus guards, which pass the focus on at once.
    const context = { exclude: ["[data-tabster-dummy]"] };
    // Every rule runs; axe is only spared describing the elements that pass.
    const { violations } = await (window as any).axe.run(context, { resultTypes: ["violations"] });
    const described = violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    return { violations: described, width: innerWidth, overflows: document.documentElement.scrollWidth > innerWidth };
  });

/** Reaching a screen is half the work, so one tour audits each screen in every theme. */
async function auditTour() {
  const s = await open({ starter: true, context: { viewport: { width: 400, height: 2600 } } });
  await s.pane.evaluate(axe.source);
  const audits = [];
  for (const [screen, show] of Object.entries(TOUR)) {
    await show(s);
    await s.page.mouse.move(0, 0);
    for (const [theme, media] of Object.entries(THEMES)) {
      await s.page.emulateMedia(media);
      await eventually(
        () => brightness(s),
        (level) => level > 128 === (theme === "light"),
      );
      audits.push({ theme, found: { screen, ...(await audit(s)) } });
    }
  }
  return audits;
}
let tour: ReturnType<typeof auditTour> | undefined;

test.each(Object.keys(THEMES))(
  "in %s, every screen fits 320 px with no axe violation",
  async (theme) => {
    const audits = (await (tour ??= auditTour())).filter((each) => each.theme === theme);
    expect(audits).toHaveLength(Object.keys(TOUR).length);
    for (const { found } of audits)
      expect(found).toEqual({ screen: found.screen, violations: [], width: 320, overflows: false });
  },
  600_000,
);

test("a pane that opens in the system's dark theme is dark", async () => {
  expect(await brightness(await open({ context: { colorScheme: "dark" } }))).toBeLessThan(128);
});

test("Excel's own dark theme wins over the system's light one", async () => {
  const s = await open();
  await s.host.set({ dark: true });
  await s.reopenPane();
  expect(await brightness(s)).toBeLessThan(128);
});

test("the keyboard alone inserts an example, changes a sweep and writes it", async () => {
  const s = await open();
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
