import { blockOf, example1, printed1, reference, textbook } from "../support/models";
import { eventually } from "./session";
import { from, rounded, rowLabelled, workbooks } from "./suite";
import { SALES_HISTORY } from "./tour";

const open = workbooks();

async function openOn(inputs: object, view: string, { painted = false } = {}) {
  const s = await open({ painted });
  await s.useInputs(blockOf(inputs));
  await s.view(view);
  return s;
}

test("Plan writes the plan, its inputs, the money and the stock chart, as values", async () => {
  const s = await openOn(printed1, "Plan", { painted: true });
  await s.see("Rework is the bottleneck");
  const sheet = await s.write();
  const cells = await s.host.formulas(sheet);
  expect(cells.flat().filter((cell: any) => /^=/.test(cell))).toEqual([]);
  // The best lot is 763.30.
  const valueOf = (label: string) => rowLabelled(cells, label)[0];
  expect(rounded(["Lot size (units)", "Price", "Profit"].map(valueOf), 1)).toEqual([763, 423.6, 18247.6]);
  expect(cells.findIndex(([label]: string[]) => label === "Lot size (units)")).toBeLessThan(13);
  expect(from(cells, "Setup cost (K)", 1, 2)).toEqual([["Setup cost (K)", 4998]]);

  const [curve, stock] = await s.host.charts(sheet);
  expect(curve.series.map(({ name }: any) => name)).toEqual([
    "Both together",
    "Setups and orders",
    "Holding",
    "Within 1%",
    "Best lot",
  ]);
  // Rework ends with no stock; then 5% of the lot arrives.
  expect(rounded(stock.series[0].y, 0)).toEqual([0, 388, 0, 38, 0]);
  expect([stock.type, stock.xAxis.title, stock.yAxis.title]).toEqual([
    "XYScatterLinesNoMarkers",
    "Time (periods)",
    "Good stock (units)",
  ]);
  await s.page.locator("#charts figure svg").nth(1).waitFor();

  const exported = await s.write("Export as plain formulas");
  const [[, profit]] = await eventually(
    async () => from(await s.host.values(exported), "Profit (TEP) per period", 1, 2),
    ([[, value]]) => value,
  );
  expect(profit).toBeCloseTo(18247.62, 1);
});

test("Sensitivity writes the paper's Table 2 as a tornado and a spider", async () => {
  const s = await openOn({ ...example1, "Fractional lots": "allowed" }, "Sensitivity");
  await s.pane.getByText("Inputs, with a low").click();
  await s.press("None");
  for (const label of ["Setup cost (K)", "Demand scale (xi1)", "Defect rate (E[x])"])
    await s.pane.getByLabel(label, { exact: true }).check();
  await s.see("value: 3 of 19");
  await s.see("Demand scale (xi1) moves it most");
  const sheet = await s.write();

  const expected = (parameter: string) =>
    reference.sensitivityOfReconstructedExample1.filter((row) => row.parameter === parameter).map(({ TEP }) => TEP!);
  const [tornado, , spider] = await s.host.charts(sheet);
  expect(tornado.series[1]).toMatchObject({ name: "Input high", type: "BarClustered", overlap: 100 });
  expect(rounded(tornado.series[1].y.slice(0, 2), 0)).toEqual(
    rounded(
      ["xi1", "K"].map((key) => expected(key)[3] - 2242.593),
      0,
    ),
  );
  expect(spider.series[0].x).toEqual([-0.5, -0.25, 0, 0.25, 0.5]);
  expect(rounded(spider.series[1].y, 1)).toEqual(rounded(expected("K").toSpliced(2, 0, 2242.593), 1));

  await s.fill("Setup cost (K), high", "18000");
  await s.see(/loses at most .* with Setup cost \(K\) at 18,000/);
});

test("Sweep marks where there is no plan and where the limit changes", async () => {
  const s = await openOn({ ...textbook, "Max lot size": 600 }, "Sweep");
  await s.choose("Show", "Lot size");
  await s.choose("First input", "Production rate (P)");
  for (const [label, text] of [
    ["From", "1000"],
    ["To", "2500"],
    ["Points", "4"],
  ])
    await s.fill(label, text);
  await s.see("At 1,500: limited by max lot size.");
  const [chart] = await s.host.charts(await s.write());
  expect(chart.series.map(({ name, y }: any) => [name, ...rounded(y)])).toEqual([
    ["Lot size", "", 600, 514, 514, 439],
    ["Your plan", "", "", "", 514, ""],
    ["Limit changes", "", "", 514, "", ""],
    ["No plan", 439, "", "", "", ""],
  ]);
  expect([chart.xAxis.title, chart.series[0].x]).toEqual(["Production rate (P)", [1000, 1500, 2000, 2000, 2500]]);
});

test("a sweep's values share one number format, whole or not", async () => {
  const s = await openOn(textbook, "Sweep");
  await s.choose("First input", "Setup cost (K)");
  await s.see("with Setup cost (K) at 13");
  const sheet = await s.write();
  const top = (await s.host.values(sheet)).findIndex((row: any[]) => row[0] === "Setup cost (K) tried") + 2;
  const cells = `A${top}:A${top + 1}`;
  expect(await s.host.values(sheet, cells)).toEqual([[3], [3.5]]);
  expect(await s.host.numberFormats(sheet, cells)).toEqual([["#,##0.00"], ["#,##0.00"]]);
});

test("Compare writes the paper's policies and a bar for each policy", async () => {
  const s = await openOn(example1, "Compare");
  await s.pane.getByText("Also compare a fixed rate or price").click();
  for (const [label, text] of [
    ["Fixed rate", "200"],
    ["Fixed price", "500"],
    ["Its demand", "100"],
  ])
    await s.fill(label, text);
  await s.see("Make everything.");
  await eventually(
    () => s.pane.locator("table").first().innerText(),
    (text) => text.includes("1,062"),
  );
  const sheet = await s.write();
  const cells = await s.host.values(sheet);
  const profits = from(cells, "Profit per period", 4, 1).flat();
  expect([from(cells, "Best rate and price", 3, 1).flat(), rounded(profits.slice(1), 0)]).toEqual([
    ["Best rate and price", "Fixed rate", "Fixed price"],
    [2243, 1062, 1963],
  ]);
  const [bars, makeOrBuy] = await s.host.charts(sheet);
  expect(bars.series[0].y[1] - bars.series[0].y[0]).toBeCloseTo(2242.59 - 1061.87, 1);
  expect(makeOrBuy.series[0].y[makeOrBuy.series[0].x.indexOf(0.9)]).toBeCloseTo(2242.59, 1);
});

test("Risk writes its measures and a histogram", async () => {
  const s = await openOn({ ...textbook, p: 10, gamma1: 8 }, "Risk");
  await s.press("Add an uncertain input");
  await s.choose("Input", "Material cost (gamma1)");
  await s.choose("Distribution", "uniform");
  await s.fill("Minimum", "7");
  await s.fill("Maximum", "11");
  await s.see(/a loss in 25\.[78]% of the trials/);
  const sheet = await s.write();
  expect(from(await s.host.values(sheet), "Average", 1, 2)[0][1]).toBeCloseTo(1300 - 40.47, 1);
  const [{ type, series }] = await s.host.charts(sheet);
  // Profit is even over a span of 5,200, so a full bin of 500 holds 500/5200 of the trials.
  expect([type, series[0].x[1] - series[0].x[0]]).toEqual(["ColumnClustered", 500]);
  expect(series[0].y[3]).toBeCloseTo(500 / 5200, 3);
});

test("Fit plots the history, and warns when the best plan lies outside it", async () => {
  const s = await openOn(printed1, "Fit");
  await s.host.enter("Sales", "A1", SALES_HISTORY);
  await s.host.select("Sales", "A1:C20");
  await s.press("Fit the selection");
  await s.see(/outside the range observed, 450 to 760/);
  const [{ series }] = await s.host.charts(await s.write());
  expect([series[1].type, series[1].y.filter(Boolean)]).toEqual([
    "XYScatter",
    SALES_HISTORY.slice(1).map(([, sold]) => sold),
  ]);
});
