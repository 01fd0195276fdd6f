import { BUYER } from "../support/shapes";
import { STRANGERS, expectAnswered, pairsOf } from "../support/strangers";
import { Session, eventually } from "./session";
import { rowLabelled, workbooks } from "./suite";
import { SCENARIOS } from "./tour";

const open = workbooks();

const LABELS: Record<string, RegExp> = {
  "Lot size": /^Lot size \(/,
  "Reorder point": /^Reorder point \(/,
  "Outsourced share": /^Share bought in$/,
};

/** One output of the plan that the Plan view writes as live formulas, and its doubts; for a list, its first product's. */
async function livePlan(s: Session, output: string) {
  await s.view("Plan");
  await s.check("As live formulas");
  const written = await s.write();
  const { area } = await s.host.page(written);
  const page = async (): Promise<any[][]> =>
    (await s.host.values(written)).map((row: unknown[]) => row.slice(0, area.columns));
  const isLabel = (cell: unknown) => LABELS[output].test(String(cell));
  const shown = async () => {
    const cells = await page();
    const row = cells.findIndex((line) => line.some(isLabel));
    const column = cells[row]?.findIndex(isLabel);
    return column > 0 ? cells[row + 1][column] : cells[row]?.[1];
  };
  const value = await eventually(shown, (cell) => typeof cell === "number");
  const text = (await page()).map(([first]) => first).join(" ");
  await s.host.deleteSheet(written);
  await s.view("Inputs");
  return { value, doubts: /(?:Check first|in doubt): (.*?)\.(?: |$)/.exec(text)?.[1] };
}

test("every stranger's sheet, typed with its formats, gives its answer in the pane and on a live sheet", async () => {
  const s = await open();
  for (const [index, stranger] of STRANGERS.entries()) {
    const { cells, overrides, want } = stranger;
    // What the sheet lacks is typed below it.
    const below = overrides ? [[""], ...pairsOf(overrides)] : [];
    await s.typeInputs([...cells, ...below], `Case ${index}`);
    const { value, doubts } = await livePlan(s, Object.keys(want)[0]).catch((error) => {
      throw new Error(`${JSON.stringify(cells)}: ${error.message}`);
    });
    // The pane counts whole units.
    const [[output, exact]] = Object.entries(want);
    const isRounded = output !== "Outsourced share" && Number.isInteger(value) && Math.abs(value - exact) < 1;
    expectAnswered(stranger, isRounded ? exact : value, `best for what was read: ${doubts}`);
  }
}, 900_000);

test("an open number has buttons, and several rows can feed one input", async () => {
  const s = await open();
  await s.typeInputs([...BUYER, ["Courier", 90], ["Silo holds", 1000], ["Dock doors", 4]]);
  await s.see('Check first: "Courier", "Silo holds" and "Dock doors" are not used.');
  await s.press('"Courier": Take as Order cost (added)');
  await s.see("Order 1,200 units");
  await s.choose("Take Dock doors for", "Order cost");
  await s.see("Order 1,220 units");
  await s.choose("Take Silo holds for", "Stock limit");
  await s.reopenPane("Order 1,000 units");
  expect(await livePlan(s, "Lot size")).toEqual({ value: 1000, doubts: undefined });
});

test("beside month columns, a pack size can be chosen as the lot multiple", async () => {
  const s = await open();
  await s.typeInputs([
    ["SKU", "Jan", "Feb", "Mar", "Pack size", "Order cost", "Holding cost per year"],
    ["A", 90, 110, 100, 144, 50, 2],
    ["B", 5, 5, 5, 12, 50, 2],
  ]);
  await s.choose("Take Pack size for", "Min lot size");
  await s.choose("Take Pack size for", "Lot multiple");
  expect(await livePlan(s, "Lot size")).toEqual({ value: 288, doubts: undefined });
  expect(await s.pane.getByRole("combobox", { name: "Take Pack size for" }).inputValue()).toBe("lotMultiple");
});

test("a value pointed at holds for every scenario, as the sheet says, until the scenarios have their own", async () => {
  const s = await open();
  await s.typeInputs(SCENARIOS.map((row) => (row[0] === "Setup cost" ? ["", "", "", ""] : row)));
  await s.host.enter("Other", "B3", [[400]]);
  await s.host.select("Other", "B3");
  await s.press("Point at Setup cost");
  await s.press("Compare the scenarios");
  const first = await s.host.values(await s.write());
  expect(first.flat().join()).toMatch(/Set in the EPQ pane, for every scenario: Setup cost from Other, B3/);

  await s.host.enter("Inputs", "A4", [["Setup cost", 100, 900, ""]]);
  await s.view("Inputs");
  await s.see("The sheet now gives Setup cost (K), so the value from elsewhere is not used.");
  await s.view("Scenarios");
  const [base, upside] = rowLabelled(await s.host.values(await s.write()), "Lot size (units)");
  expect(base).toBe(Math.round(Math.sqrt((2 * 12_000 * 100) / (0.22 * 6))));
  expect(upside).toBe(Math.round(Math.sqrt((2 * 18_000 * 900) / (0.22 * 5.8))));
});

test("the pane chooses how much to buy from a supplier, and so do its formulas", async () => {
  const s = await open();
  await s.typeInputs([...BUYER, ["Setup cost", 900], ["Unit cost", 11], ["Supplier price", 10]]);
  await s.see("EPQ chooses how much to buy in");
  expect(await livePlan(s, "Outsourced share")).toEqual({ value: 1, doubts: undefined });
});

test("with products across, a view for one product takes the first", async () => {
  const s = await open();
  await s.typeInputs([["", "Nut", "Bolt"], ...BUYER.map(([label, value]) => [label, value, 5])]);
  await s.see("2 products side by side");
  await s.view("Sensitivity");
  await s.see("This is for Nut");
  await s.see(/moves? it most/);
});
