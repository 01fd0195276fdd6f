import { SHORT_PLANT } from "../support/reports";
import { BOTTLES } from "../support/sheets";
import { Session, eventually } from "./session";
import { from, rowLabelled, workbooks } from "./suite";
import { ASSUMPTIONS, SCENARIOS, STOCKED } from "./tour";

const open = workbooks();
const bottlesLot = (setup = 400, demand = 12_000) => Math.sqrt((2 * demand * setup) / (1.32 * (1 - demand / 50_000)));

/** Every lot here is large enough that the nearest whole one is the best. */
async function expectLot(s: Session, sheet: string, lot: number) {
  const shown = async () => {
    const cells = await s.host.values(sheet);
    return sheet === "Inputs" ? from(cells, "Lot size", 1, 2)[0]?.[1] : rowLabelled(cells, "Lot size (units)")[0];
  };
  expect(await eventually(shown, (value) => value === Math.round(lot))).toBe(Math.round(lot));
}

// typeInputs ends with two actions: selecting the range, and Use selection.

test("the bottles give a lot and a saving in two actions", async () => {
  const s = await open();
  await s.typeInputs(BOTTLES);
  await s.see(/Make 3,093 units at a time, 3.9 times a year\. You save 300 a year/);
});

test("an assumptions sheet gives a live plan in five actions, with no cell of it changed", async () => {
  const s = await open();
  await s.typeInputs(ASSUMPTIONS, "Assumptions");
  const before = await s.host.entered("Assumptions");
  await s.see("To check");
  await s.choose("Take Conversion cost for", "Unit cost");
  await s.choose("Take WACC for", "Ignore");
  const sheet = await s.write("Write live plan");

  await expectLot(s, sheet, bottlesLot());
  expect(await s.host.entered("Assumptions")).toEqual(before);
  await s.host.enter("Assumptions", "B10", [[900]]);
  await expectLot(s, sheet, bottlesLot(900));
  await s.reopenPane();
  await s.see("Make 4,640 units");
  await s.choose("Take Conversion cost for", "Undo my choice");
  await s.see("Type what is missing");
});

test("three scenarios give a sheet with a chart, on one page, in four actions", async () => {
  const s = await open();
  await s.typeInputs(SCENARIOS, "Cases");
  await s.press("Compare the scenarios");
  const sheet = await s.write();

  const profit = (D: number, p: number, c: number, i: number) => (p - c) * D - Math.sqrt(2 * D * 400 * c * i);
  const expected = [profit(12_000, 9, 6, 0.22), profit(18_000, 9, 5.8, 0.22), profit(9000, 8.5, 6.5, 0.3)];
  const [chart] = await s.host.charts(sheet);
  expect(chart.series[0]).toMatchObject({
    x: SCENARIOS[0].slice(1),
    y: expected.map((each) => expect.closeTo(each, 2)),
  });
  const { area, zoom } = await s.host.page(sheet);
  expect(zoom).toEqual({ horizontalFitToPages: 1, verticalFitToPages: 1 });
  expect(area.columns).toBeGreaterThanOrEqual(chart.area.column + chart.area.columns);
  expect(area.rows).toBeGreaterThanOrEqual(chart.area.row + chart.area.rows);

  await s.view("Plan");
  await s.check("As live formulas");
  await expectLot(s, await s.write(), Math.sqrt((2 * 12_000 * 400) / 1.32));
});

test("a missing input is typed, or pointed at on another sheet, and the formula carries both", async () => {
  const s = await open();
  await s.typeInputs([
    ["Draw-off", 1000],
    ["Unit cost", 8],
  ]);
  await s.choose("Take Draw-off for", "Demand");
  await s.choose("Period of Draw-off", "per month");
  await s.choose("Give in place of Holding cost", "Carrying rate");
  await s.choose("Period of Carrying rate", "per year");
  await s.fill("Carrying rate", "25%");
  await s.host.enter("Costs", "F9", [[50]]);
  await s.host.select("Costs", "F9");
  await s.press("Point at Setup cost");
  await s.see("Plan lots of 775 units");

  await s.press("Insert formula");
  await s.see(/Select an empty cell away from your inputs: the result needs F9:H\d+/);
  await s.host.enter("Costs", "B4", [["mine"]]);
  await s.host.select("Costs", "A1");
  await s.press("Insert formula");
  await s.see("something is there already");
  await s.host.select("Inputs", "D1");
  await s.press("Insert formula");
  await expectLot(s, "Inputs", Math.sqrt((2 * 12_000 * 50) / 2));

  await s.host.insertRows("Costs", 0, 2);
  await s.host.enter("Costs", "F11", [[200]]);
  await expectLot(s, "Inputs", Math.sqrt((2 * 12_000 * 200) / 2));
  await s.reopenPane();
  await s.see("Plan lots of 1,549 units");
  await s.host.deleteSheet("Costs");
  await s.see("The cell for Setup cost (K) was deleted");
  await s.fill("Setup cost", "50");
  await s.see("Plan lots of 775 units");
});

test("a bought part's sheet gives its break, and a stock chart with the reorder point and the safety stock", async () => {
  const s = await open();
  await s.typeInputs(STOCKED);
  await s.see("Order 500 units at a time, 10 times a year; reorder when stock and open orders fall to 272.");
  await s.view("Plan");
  const [, { series }] = await s.host.charts(await s.write());
  expect(series.map(({ name, y }: any) => [name, Math.round(y[1]), Math.round(y[4])])).toEqual([
    ["Good stock", 571, 71],
    ["Reorder point", 272, 272],
    ["Safety stock", 72, 72],
  ]);
});

test("Risk follows an input until its range is typed, and then warns of a change", async () => {
  const s = await open();
  await s.typeInputs(BOTTLES);
  await s.view("Risk");
  await s.press("Add an uncertain input");
  const lowest = () => s.pane.getByLabel("Minimum").getAttribute("placeholder");
  expect(await lowest()).toBe("10800");
  await s.host.enter("Inputs", "B1", [[20_000]]);
  await eventually(lowest, (text) => text === "18000");
  await s.fill("Minimum", "15000");
  await s.host.enter("Inputs", "B1", [[21_000]]);
  await s.see("Annual demand was 20000 when you typed its range, and is 21000 now.");
  expect((await s.host.values(await s.write())).flat().join(" ")).toContain("when you typed its range");
});

test("a short plant gives its make-or-buy sheet in four actions", async () => {
  const s = await open();
  await s.typeInputs(SHORT_PLANT);
  await s.view("Compare");
  const cells = await s.host.values(await s.write());
  expect(cells[2][0]).toMatch(/^Make 45,000 units a year and buy in 15,000, which is 25%\. It costs £690,825 a year/);
  expect(Math.round(rowLabelled(cells, "Buy everything")[2])).toBe(756_708);
});

test.each([
  ["one plan", BOTTLES, /Low demand costs/],
  ["scenarios", SCENARIOS, /Upside earns 20,873 more/],
])("the study of %s takes three actions, and its summary points at each sheet", async (_, cells, scenarios) => {
  const s = await open();
  await s.host.enter("EPQ risk", "A1", [["mine"]]);
  await s.typeInputs(cells);
  const summary = await s.write("Write the whole study");
  const parts = ["EPQ plan", "EPQ sensitivity", "EPQ scenarios", "EPQ risk (2)"];
  expect((await s.host.sheetNames()).slice(-5)).toEqual([summary, ...parts]);
  const text = (await s.host.values(summary)).map(([first]: unknown[]) => first).join(" ");
  expect(text).toMatch(scenarios);
  for (const sheet of parts) {
    const entered = await s.host.formulas(sheet);
    expect(text).toContain(`the sheet "${sheet}"`);
    expect(text).toContain(entered[2][0]);
    expect([entered[1][0], entered.flat().filter((cell: unknown) => /^=/.test(String(cell)))]).toEqual([
      expect.stringMatching(/^Source: Inputs, A1:.*Values as of \d+ \w+ 20\d\d\.$/),
      [],
    ]);
  }
});
