import { BOTTLES, SHEETS, cured } from "../support/sheets";
import { eventually } from "./session";
import { workbooks } from "./suite";

const open = workbooks();

test("every planner's sheet, typed with its formats, gives its answer in the pane and on a live sheet, or its question", async () => {
  const s = await open();
  for (const [index, sheet] of SHEETS.entries()) {
    const { cells, overrides, asks, want } = sheet;
    if (asks) {
      await s.typeInputs(cells, `Asks ${index}`);
      const [questions, words] = [s.pane.locator('.question, [role="alert"]'), new RegExp(asks, "i")];
      // A missing input is asked for by an empty field.
      const asked = questions.getByText(words).or(questions.getByRole("textbox", { name: words }));
      await s.shown(asked.filter({ visible: true }));
      expect(await s.pane.locator(".headline").count()).toBe(0);
    }
    if (!want) continue;
    await s.typeInputs(overrides ? [...cells, overrides] : cured(sheet), `Case ${index}`);
    await s.view("Plan");
    await s.check("As live formulas");
    const written = await s.write();
    const lot = async () => {
      const values = await s.host.values(written);
      const row = values.findIndex((line: unknown[]) =>
        line.slice(0, 3).some((cell) => /^Lot size \(/.test(String(cell))),
      );
      const column = values[row]?.findIndex((cell: unknown) => /^Lot size \(/.test(String(cell)));
      return column > 0 ? values[row + 1][column] : values[row]?.[1];
    };
    // The pane's lots are whole.
    expect(Math.abs((await eventually(lot, (cell) => typeof cell === "number")) - want["Lot size"])).toBeLessThan(1);
    await s.host.deleteSheet(written);
    await s.view("Inputs");
  }
}, 400_000);

test("with no price, no view or sheet speaks of profit", async () => {
  const s = await open();
  await s.typeInputs(BOTTLES);
  const steps: [view: string, finding: RegExp][] = [
    ["Plan", /You save 300 a year/],
    ["Sensitivity", /The setup and holding cost is 3,103 a year/],
    ["Sweep", /The total cost runs from/],
    ["Compare", /300 less than the next best, "Keep today's lot"/],
    ["Goal seek", /The setup and holding cost would be 2,800/],
    ["Risk", /Budget for a total cost between/],
  ];
  for (const [view, finding] of steps) {
    await s.view(view);
    if (view === "Risk") await s.press("Add an uncertain input");
    await s.see(finding);
    const texts = [await s.pane.locator("main").textContent(), ...(await s.host.values(await s.write())).flat()];
    if (view === "Plan") texts.push(...(await s.host.values(await s.write("Export as plain formulas"))).flat());
    expect(texts.join(" ").match(/.{0,30}(?:profit|a loss|earns|revenue|Buy everything).{0,30}/gi)).toBeNull();
  }
});
