import { finish } from "../../src/model/job";
import { Block, modelOf } from "../../src/read";
import { wrapped } from "../../src/reports/sentences";
import { Question } from "../../src/reports/report";
import { following, riskAsked } from "../../src/taskpane/state/riskForm";
import { sensitivityAsked } from "../../src/taskpane/state/sensitivityForm";
import { DEFAULT_FORMS } from "../../src/taskpane/state/settings";
import { BOUGHT, CASES, SHORT_PLANT, cellsIn, paneOn, sentencesIn } from "../support/reports";
import { byLabel, records } from "../support/tables";

// BOUGHT has a best lot of √(2·10000·50 / 1) = 1,000, whose orders and stock cost 1,000 a year.
const PLAN: Question = { report: "plan" };
const sweep = (parameter: any, values: number[], output: any = "totalCost"): Question => ({
  report: "sweep",
  output,
  axes: [{ parameter, values }],
});
const tornadoOf = (cells: unknown[][], form = {}): Question => ({
  report: "sensitivity",
  ...sensitivityAsked(modelOf(paneOn(cells).inputs as Block), { ...DEFAULT_FORMS.sensitivity, ...form }),
});

test("the plan stands beside today's lot, with its stock, the money in it and the saving", () => {
  const { sections, charts, findings } = paneOn([...BOUGHT, ["Selling price", "$8"]]).report(PLAN);
  const rows = sections.flatMap(({ table }) => table);
  const rounded = (column: number) =>
    Object.fromEntries(
      Object.entries(byLabel(rows, column)).map(([label, value]) => [label, Math.round(Number(value) * 10) / 10]),
    );
  expect(rounded(1)).toMatchObject({
    "Time between lots (days)": 36.5,
    "Average stock (units)": 500,
    "Money tied up in stock": 2500,
    Revenue: 80_000,
    Profit: 29_000,
    "Saving on today's lot": 250,
  });
  expect(rounded(2)).toMatchObject({ "Money tied up in stock": 5000, Orders: 250, "Holding stock": 1000 });
  expect(findings[0]).toMatch(/^Any lot from 869 to 1,151 is nearly as good: it adds at most \$10 a year/);
  const marked = (name: string) => {
    const { cells } = charts[0].series.find((series) => series.name === name)!;
    const points = charts[0].x.flatMap((lot, at) => (cells[at] === "" ? [] : [[lot, Math.round(Number(cells[at]))]]));
    return [points[0], points.at(-1)];
  };
  expect([marked("Best lot")[0], marked("Today's lot")[0], ...marked("Within 1%")]).toEqual([
    [1000, 1000],
    [2000, 1250],
    [869, 1010],
    [1151, 1010],
  ]);
});

test.each([
  [SHORT_PLANT],
  [[...SHORT_PLANT, ["Outsourced share", 1]]],
  [SHORT_PLANT.with(1, ["Max production rate per year", 45_000])],
])("a short plant makes what it can and buys the rest, case %#", (cells) => {
  const said = sentencesIn(paneOn(cells).report({ report: "compare", fixed: {} }));
  expect(said).toMatch(/^Make 45,000 units a year and buy in 15,000, which is 25%\. It costs £690,825 a year/);
  expect(said).toContain("the line on its own supplies 45,000 of the 60,000 units a year");
});

test.each([
  ["£12.50", 'the same as "Make everything"'],
  ["£9", 'the same as "Buy everything"'],
])("at a supplier's price of %s, the best mix is marked as %s", (price, note) => {
  const cells = SHORT_PLANT.with(1, ["Annual capacity", 90_000]).with(4, ["Supplier price", price]);
  const { table } = paneOn(cells).report({ report: "compare", fixed: {} }).sections[0];
  expect(table.slice(1).map((row) => row.at(-1))).toEqual(["", "", note]);
});

test("the chart of make or buy tells the best from the impossible", () => {
  const { x } = paneOn(SHORT_PLANT).report({ report: "compare", fixed: {} }).charts[0];
  expect(x).toEqual(["Make everything (no plan)", "Buy everything", "Best mix of making and buying (chosen)"]);
});

test("a line that buys nothing has no row of orders", () => {
  const cells = [
    ...SHORT_PLANT.slice(0, 1),
    ["Annual capacity", 90_000],
    ["Cleaning cost per batch", 900],
    ["Holding cost per unit", 2],
  ];
  const labels = paneOn(cells)
    .report(PLAN)
    .sections[1].table.map(([label]) => label);
  expect(labels).toEqual(["", "Batch costs", "Holding stock", "Total cost"]);
});

test("make or buy has its doubt in the headline", () => {
  const { headline, warnings } = paneOn(SHORT_PLANT.with(1, ["Capacity", 45_000])).report({
    report: "compare",
    fixed: {},
  });
  expect([headline, warnings]).toEqual([expect.stringMatching(/Check first: "Capacity" is not used\.$/), []]);
});

test("make or buy says what a purchase is charged where no order cost is given", () => {
  const warningsOn = (cells: unknown[][]) => paneOn(cells).report({ report: "compare", fixed: {} }).warnings;
  expect(warningsOn(SHORT_PLANT.toSpliced(5, 1))).toEqual([expect.stringContaining("charged the £900 of a setup")]);
  expect(warningsOn(SHORT_PLANT)).toEqual([]);
});

test.each(["demand", "unitCost", "orderCost", "currentLotSize"])("a sweep of %s gives no advice", (parameter) => {
  const { headline } = paneOn(BOUGHT).report(sweep(parameter, [5, 10_000]));
  expect(headline).toMatch(/^The total cost (?:runs from|is) \$/);
});

test("a price is no decision where demand does not depend on it", () => {
  const { headline } = paneOn([...BOUGHT, ["Selling price", "$8"]]).report(sweep("price", [8, 80], "profit"));
  expect(headline).toMatch(/^The profit runs from \$29,000/);
});

test("a sweep of the lot advises the true best, and says that its values miss it", () => {
  expect(sentencesIn(paneOn(BOUGHT).report(sweep("lotSize", [2000, 4000])))).toBe(
    "It is best to have Lot size at 1,000: the total cost is then $51,000 a year. Of those tried, Lot size at 2,000 comes " +
      "nearest, at $51,250. The best Lot size is 1,000, which is outside the values tried.",
  );
});

test("the tornado is of the cost that the lot moves, with each input's own range and the loss from keeping the plan", () => {
  const ranges = [{ parameter: "demand", low: "2500", high: "40000" }];
  const report = paneOn(BOUGHT).report(tornadoOf(BOUGHT, { ranges }));
  // At 40,000 the kept lot costs 2,000 + 500 against 2,000; at 2,500 it costs 125 + 500 against 500.
  const [demand, next] = records(report.sections[0].table);
  const near = (value: number) => expect.closeTo(value, 6);
  expect(demand).toMatchObject({
    Input: "Annual demand",
    "Result at low": near(500),
    "Result at high": near(2000),
    "Loss at low": near(125),
    "Loss at high": near(500),
  });
  expect(next.Swing).toBeCloseTo(1000 * (Math.sqrt(1.5) - Math.sqrt(0.5)), 1);
  expect(sentencesIn(report)).toContain("loses at most $500 a year, with Annual demand at 40,000");
  const lots = paneOn(BOUGHT).report(tornadoOf(BOUGHT, { ranges, result: "lotSize" }));
  expect(lots.headline).toBe(
    "The lot size is 1,000 units. Annual demand moves it most: at 2,500 it is 500, and at 40,000 it is 2,000.",
  );
});

test("a tornado keeps a price list in order", () => {
  const cells = [...BOUGHT, ["Break quantity 1", 1500], ["Break price 1", "$4.90"]];
  const report = paneOn(cells).report(tornadoOf(cells));
  const lows = byLabel(report.sections[0].table, 2);
  expect([lows["Purchase price"], lows["Break price 1"], report.warnings]).toEqual([4.9, 4.85, []]);
});

test("the scenarios page has revenue, the saving and the stock, and its headline is the gain", () => {
  const report = paneOn(CASES).report({ report: "scenarios" });
  expect(
    byLabel(
      report.sections.flatMap(({ table }) => table),
      2,
    ),
  ).toMatchObject({
    Revenue: 320_000,
    "Saving on today's lot": 0,
    "Average stock (units)": expect.closeTo(1000, 6),
    "Money tied up in stock": expect.closeTo(5000, 6),
  });
  expect(report.headline).toContain(
    "Using the lot size from Base in every scenario loses at most $500 a year, in Upside",
  );
});

test("a list's total has its safety stock, and names the product that it leaves out", () => {
  // prettier-ignore
  const { headline } = paneOn([
    ["SKU", "Annual demand", "Order cost", "Holding cost per unit", "Safety stock"],
    ["A", 10_000, 50, 1, 300], ["B", 900, "tbc", 2, 40], ["C", 2500, 50, 1, 100],
  ]).report(PLAN);
  expect(headline).toBe(
    "Use the lots below: orders and stock cost 1,900 a year, with 400 for safety stock. The totals leave out B, which has no lot size.",
  );
});

test.each([
  ["Setup time (days)", 0.01, /^These lots cannot be run together: they need 105% of the time of the line/],
  ["Line", "Press", /^These lots cannot be run together: they need 105% of the time of Press/],
  ["Colour", "red", /^If these products share one line, their lots cannot be run: they need 105%/],
])("lots that overfill a line are not advised, with a column %p", (heading, cell, headline) => {
  const header = [
    "SKU",
    "Demand per day",
    "Production rate per day",
    "Setup cost",
    "Holding cost per unit per day",
    heading,
  ];
  const cells = [header, ["A", 600, 1000, 500, 0.002, cell], ["B", 450, 1000, 500, 0.002, cell]];
  expect(paneOn(cells).report(PLAN).headline).toMatch(headline);
});

test("a cost budget does not pass over the demand that a full line cannot meet", () => {
  const block = paneOn(SHORT_PLANT).inputs as Block;
  const row = { ...following("demand", "uniform"), args: ["50000", "70000"] };
  const report = finish(riskAsked(block, modelOf(block), { rows: [row], trials: "400", seed: "" }));
  // At the 95th percentile, 45,000 are made at 11 and 24,000 bought at 12.50, before any setup.
  const [, high] = /and £([\d,]+) a year/.exec(report.headline)!;
  expect(Number(high.replace(",", ""))).toBeGreaterThan(45_000 * 11 + 24_000 * 12.5);
  expect(sentencesIn(report)).not.toMatch(/today/i);
});

test.each<[string, unknown[][], Question]>([
  ["plan", SHORT_PLANT, PLAN],
  ["comparison", SHORT_PLANT, { report: "compare", fixed: {} }],
  ["sweep", SHORT_PLANT, sweep("outsourcedShare", [0, 0.5])],
  ["tornado", SHORT_PLANT, tornadoOf(SHORT_PLANT)],
  ["goal", BOUGHT, { report: "goal", output: "lotSize", target: 2000, parameter: "orderCost" }],
  ["scenarios", CASES, { report: "scenarios" }],
])("the sheet of a %s states its source and its date, and has no symbol or empty word", (_, cells, question) => {
  const texts = cellsIn(paneOn(cells).sheet(question));
  expect(texts).toContainEqual(expect.stringMatching(/^Source: Inputs, A1:[BC]\d\. Values as of 1 May 2030\.$/));
  expect(texts.filter((text) => /\((?:K|pi|t1|H2|P|Q|D|TEP)\)|^(?:nothing|proven best)$/.test(String(text)))).toEqual(
    [],
  );
});

test("a sheet names its overrides, its matches and the rows that it did not use", () => {
  const cells = [...SHORT_PLANT.with(3, ["Conversion", "£11"]), ["Tax rate", "25%"]];
  expect(cellsIn(paneOn(cells, [{ theirs: "Conversion", ours: "Unit cost" }]).sheet(PLAN))).toEqual(
    expect.arrayContaining([
      "No input is overridden.",
      "The inputs give a supplier's price and no share, so EPQ chose how much to buy in and when it arrives.",
      'Matched in the pane: "Conversion" as Unit cost.',
      'Not used: "Tax rate".',
    ]),
  );
});

test.each([
  ["0%", 0.095, "0.0%"],
  ["0.00%", 0.095, "0.00%"],
  ['"$"#,##0', 0.125, '"$"#,##0.000'],
  ["[$€-407] #,##0", 2, "[$€-407] #,##0"],
])("an assumption formatted as %p hides no digit of %p", (format, value, shown) => {
  const label = format.includes("%") ? "Carrying rate" : "Holding cost per unit";
  const cells = [
    [label, value],
    ["Annual demand", 100],
    ["Order cost", 5],
    ["Unit cost", 9],
  ];
  const { formats } = paneOn(cells, [], [[undefined, format]]).sheet(PLAN);
  expect(formats.at(-1)!.formatAt(1, 0)).toBe(shown);
});

test("money has the user's currency, and units are whole", () => {
  const { contents, formats } = paneOn(SHORT_PLANT).sheet(PLAN);
  const formatOf = (label: string) => {
    const { at, cells } = contents.find((each) => each.cells.some(([first]) => first === label))!;
    const { formatAt } = formats.find(({ area }) => area.row === at.row)!;
    return formatAt(
      cells.findIndex(([first]) => first === label),
      1,
    );
  };
  expect(["Total cost", "Lot size (units)", "Share bought in"].map(formatOf)).toEqual(['"£"#,##0', "#,##0", "0.0%"]);
});

// prettier-ignore
const PAILS = [
  ["Annual demand", 140_000], ["Annual capacity", 200_000], ["Setup cost", "£1,100"], ["Unit cost", "£2.65"],
  ["Carrying rate", "16%"],
];

test("an input with no plan at one end keeps a bar on that side, and the headline says that it is short", () => {
  const { headline, charts, sections } = paneOn(PAILS).report(tornadoOf(PAILS));
  const costAt = (rate: number) => Math.sqrt(2 * 1100 * 140_000 * 2.65 * 0.16 * (1 - 140_000 / rate));
  expect(headline).toBe(
    "The setup and holding cost is £6,259 a year. Annual capacity moves it most: at 150,000 it is £2,951, and at " +
      "300,000 it is £8,346. Annual capacity and Annual demand have no result at one end, and may matter more than is shown.",
  );
  expect(charts[0].series[0].cells[0]).toBeCloseTo(costAt(150_000) - costAt(200_000), 2);
  expect(sections[0].table[1][6]).toBeCloseTo(costAt(300_000) - costAt(150_000), 2);
  expect(sections[0].table[1][9]).toBe("Low: no runnable plan (£2,951 at 150,000)");
});

describe("a short plant with a current lot", () => {
  // prettier-ignore
  const pane = paneOn([
    ["Annual demand", 30_000], ["Annual capacity", 22_500], ["Unit cost", "$31"], ["Setup cost", "$640"],
    ["Supplier price", "$36.50"], ["Order cost", "$180"], ["Carrying rate", "20%"], ["Current batch", 3000],
  ]);
  // With a quarter bought in, lots of 3,000 cost 10,525 in setups, orders and stock; of 4,000, 9,250; the best, 8,733.
  const BOTH_READINGS =
    "Today's lot of 3,000 is taken to include 750 bought in. If it is the run alone, the saving is $517 a year: give 4,000 in its place.";

  test("the plan gives the saving for both meanings of that lot, and says that the rest is bought", () => {
    const { headline, findings, sections } = pane.report(PLAN);
    expect(headline).toContain(`You save $1,792 a year on today's lot of 3,000. ${BOTH_READINGS}`);
    expect(findings).toContain("The line runs at capacity, and the rest of the demand is bought in.");
    const rows = byLabel(sections[0].table, 1);
    expect(Math.round(rows["Of each lot, made"]) + Math.round(rows["Of each lot, bought in"])).toBe(5634);
  });

  test("make or buy leads with the other source, not with today's lot", () => {
    const { headline, findings } = pane.report({ report: "compare", fixed: {} });
    expect(headline).toContain('$123,896 less than the next best, "Buy everything"');
    expect(findings).toContain(`The saving on today's lot is $1,792 a year. ${BOTH_READINGS}`);
  });
});

test("a saving of a fraction of a cent is none", () => {
  const cells = BOUGHT.map((row) => (row[0] === "Current lot size" ? [row[0], 1001] : row));
  expect(paneOn(cells).report(PLAN).headline).toContain("That is as good as today's lot of 1,001.");
});

test("the shares of the spread never add up to more than the whole", () => {
  const block = paneOn([...BOUGHT, ["Selling price", "$8"]]).inputs as Block;
  const rows = (["demand", "unitCost"] as const).map((parameter) => following(parameter, "uniform"));
  for (const seed of ["1", "2", "3", "4", "5", "6"]) {
    const { sections } = finish(riskAsked(block, modelOf(block), { rows, trials: "400", seed }));
    const [, ...drivers] = sections.find(({ heading }) => heading === "What is uncertain")!.table;
    const total = drivers.reduce((sum, [, share]) => sum + Number(share), 0);
    expect(total).toBeGreaterThan(0.85);
    expect(total).toBeLessThanOrEqual(1);
  }
});

test("a sweep of inputs that have no plan does not send the user to other values", () => {
  const { headline } = paneOn(PAILS.with(0, ["Annual demand", 210_000])).report(sweep("setupCost", [500, 900]));
  expect(headline).toMatch(/Your inputs themselves have no plan\.$/);
});

test("a price in a sentence has its pence", () => {
  expect(paneOn(BOUGHT).report(sweep("unitCost", [4.5, 6])).headline).toContain("Purchase price at $4.50");
});

test("scenarios that are options do not pass off a kept lot as the cost of doing nothing", () => {
  // prettier-ignore
  const { headline, sections } = paneOn([
    ["", "As is", "New portal"], ["Annual demand", 10_000, ""], ["Order cost", 200, 50], ["Holding cost per unit", 1, ""],
  ]).report({ report: "scenarios" });
  // Lots of 2,000 with the portal cost 5 × 50 + 1,000, against 1,000 at best. Doing nothing costs 2,000.
  expect(headline).toContain("Using the lot size from As is in every scenario loses at most 250 a year, in New portal");
  expect(byLabel(sections[0].table, 2)["Cost with the lot size from As is"]).toBeCloseTo(1250, 6);
});

test("a mixed plan says what its proof takes for granted", () => {
  const { method, findings } = paneOn(SHORT_PLANT).report(PLAN);
  expect(method).toBe("Proven best: no plan of one run and one purchase a lot, within your limits, costs less.");
  // Purchases of √(2·15000·150 / 2.2) = 1,430 cost 3,146 a year, against the 8,325 of lots with setups.
  expect(findings.at(-1)).toMatch(/run on without setups, buy 1,430 at a time instead and save about £5,178 a year/);
});

test("a line that waits between runs is not told to run on", () => {
  const cells = [...SHORT_PLANT, ["Outsourced share", 0.5], ["Delivery", "first"]];
  expect(sentencesIn(paneOn(cells).report(PLAN))).not.toContain("never stops");
});

test("a two-way table counts the plans that a limit holds back", () => {
  // The free lots are 707, 1,000, 1,414 and 2,000.
  const axes = [
    { parameter: "demand", values: [10_000, 40_000] },
    { parameter: "orderCost", values: [25, 50] },
  ] as any;
  const { findings } = paneOn([...BOUGHT.slice(0, 4), ["Max lot size", 1200]]).report({
    report: "sweep",
    output: "lotSize",
    axes,
  });
  expect(findings).toContain("Of the 4 plans: 2 limited by max lot size.");
});

test("a line does not break between an amount and its sign", () => {
  expect(wrapped(["It costs 2,025 € a year"], 14)).toEqual(["It costs", "2,025 € a year"]);
  expect(wrapped(["It costs CHF 2,025 a year"], 14)).toEqual(["It costs", "CHF 2,025 a", "year"]);
});

describe("scenarios with Base in the middle", () => {
  // The costs are √(2·D·50·4): 400, 600 and 800.
  // prettier-ignore
  const cells = [
    ["", "Downside", "Base", "Upside"], ["Annual demand", 200, 900, 1600], ["Order cost", 100, 50, ""],
    ["Holding cost per unit", 4, 4, ""],
  ];
  const pageOf = (rows: unknown[][]) => paneOn(rows).report({ report: "scenarios" });

  test("are measured from Base, which also fills the blanks and gives the plan", () => {
    expect(pageOf(cells).headline).toMatch(
      / is 600 a year in Base, 400 in Downside and 800 in Upside\. Using the lot size from Base/,
    );
    expect(paneOn(cells).report(PLAN).headline).toMatch(/^Order 150 units/);
  });

  test("say that they leave out revenue, where demand differs and there is no price", () => {
    expect(sentencesIn(pageOf(cells))).toContain("costs alone");
    expect(sentencesIn(pageOf(CASES))).not.toContain("costs alone");
  });

  test("list the largest cause first", () => {
    const labels = pageOf(cells).sections[1].table.map(([label]) => label);
    expect(labels.slice(2)).toEqual(["Due to Annual demand", "Due to Order cost"]);
  });

  test("are measured from the first if Base has a gap", () => {
    expect(pageOf(cells.with(3, ["Holding cost per unit", 4, "", ""])).headline).toMatch(/ is 400 a year in Downside,/);
  });
});

test.each([
  [
    ["Base", "Low", "High"],
    [0, 1, 2],
  ],
  [
    ["Value", "Min", "Max"],
    [0, 1, 2],
  ],
  [
    ["Low case", "Base case", "High case"],
    [1, 0, 2],
  ],
])("columns headed %j give the tornado its ends", (headings, order) => {
  // prettier-ignore
  const rows = [["Annual demand", 900, 400, 1600], ["Order cost", 50, 72, 32], ["Holding cost per unit", 4, 4, 4]];
  const pane = paneOn([
    ["Input", ...headings],
    ...rows.map(([label, ...values]) => [label, ...order.map((at) => values[at])]),
  ]);
  const asked = sensitivityAsked(modelOf(pane.inputs as Block), DEFAULT_FORMS.sensitivity, pane.sheetEnds);
  const question: Question = { report: "sensitivity", ...asked };
  // The cost is √(2·D·K·h). The holding cost has no ends of its own, and goes from 2 to 6.
  expect(byLabel(pane.report(question).sections[0].table, 6)).toMatchObject({
    "Annual demand": expect.closeTo(800 - 400),
    "Order cost": expect.closeTo(720 - 480),
    "Holding cost per unit": expect.closeTo(734.85 - 424.26, 1),
  });
  expect(cellsIn(pane.sheet(question, true)).join(" ")).toMatch(/low and high values were copied/);
});

test.each(["£", "€", "₹", "$"])("money keeps the sign %s of a column of units", (sign) => {
  // prettier-ignore
  const { headline } = paneOn([
    ["Assumption", "Value", "Unit"], ["Annual demand", 10_000, "units"], ["Order cost", 50, `${sign} per order`],
    ["Holding cost", 1, `${sign}/unit/yr`],
  ]).report(PLAN);
  expect(headline).toContain(`It costs ${sign}1,000 a year`);
});

test("a base named Plan is no Plan plan", () => {
  // prettier-ignore
  const { headline } = paneOn([
    ["", "Plan", "Upside"], ["Annual demand", 30_000, 39_000], ["Annual capacity", 40_000, 35_000],
    ["Holding cost per unit per year", 3, ""], ["Setup cost", 600, ""],
  ]).report({ report: "scenarios" });
  expect(headline).toContain("The Plan runs out of stock in Upside.");
});
