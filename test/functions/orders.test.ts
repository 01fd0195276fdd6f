import cases from "../cases/orders.json";
import { EPQ, best, errorOf, records } from "../support/builtFunctions";
import { JUNE_1 } from "../support/stock";

const orders = async (...args: unknown[]) => records(await EPQ.ORDERS(...args));
const list = (header: string, ...rows: unknown[][]) => [header.split("|"), ...rows];
/** One product that sells 70 a week, with a reorder point of 140 + 35. */
const one = async (more: Record<string, unknown>, ...overrides: unknown[]) => {
  const inputs = { "Weekly demand": 70, "Lead time (weeks)": 2, "Safety stock": 35, ...more };
  const filled = Object.entries(inputs).filter(([, value]) => value !== undefined);
  return (
    await orders(
      [
        ["SKU", ...filled.map(([label]) => label)],
        ["A", ...filled.map(([, value]) => value)],
      ],
      ...overrides,
    )
  )[0];
};

test.each(cases)("$name", async ({ cells, want }) => {
  for (const [output, value] of Object.entries(want)) {
    const found = await EPQ.BEST(output, cells);
    expect(found[found.length > 1 ? 1 : 0][0]).toBeCloseTo(value, 3);
    if (output === "Order now")
      expect((await orders(cells)).find((row) => Object.values(row)[0] === "A")[output]).toBe(value);
  }
});

test.each([
  ["owed units lower the position", { "On hand": 200, Backorders: 30, "Current lot size": 100 }, 100],
  ["stock below 0 is owed", { "On hand": -25, "Current lot size": 100 }, 300],
  ["a minimum outranks today's lot", { "On hand": 170, "Current lot size": 100, MOQ: 150, "Pack size": 40 }, 160],
  ["a minimum in money", { "On hand": 170, "Min order value": 100, "Unit cost": 3 }, 34],
  ["up to the maximum", { "On hand": 100, "On order": 50, "Max stock": 400 }, 250],
  ["a lot outranks the maximum", { "On hand": 100, "Max stock": 400, "Current lot size": 50 }, 100],
  ["whole units", { "Weekly demand": 70.3, "On hand": 100 }, 76],
  ["kilograms need not be whole", { "Weekly demand": undefined, "Demand (kg/week)": 70.3, "On hand (kg)": 100 }, 75.6],
  ["stock in cases", { "On hand (cases)": 10, "Units per case": 12 }, 60],
  ["scrap is started too", { "On hand": 85, "Defect rate": 0.1, "Scrap share": 1 }, 100],
  ["EPQ's point outranks the sheet's", { "On hand": 150, "Reorder point": 100 }, 25],
  [
    "the sheet's point, with no lead time",
    { "Lead time (weeks)": undefined, "On hand": 90, "Reorder point": 100, "Current lot size": 60 },
    60,
  ],
  [
    "the best lot, at the sheet's point",
    {
      "Lead time (weeks)": undefined,
      "On hand": 90,
      ROP: 100,
      "Order cost": 35,
      "Holding cost per unit per week": 0.49,
    },
    100,
  ],
  ["a review fills up", { "On hand": 200, "On order": 15, "Review period (weeks)": 1 }, 30],
  ["no demand, and none owed", { "Weekly demand": 0, "On hand": 0, "Current lot size": 50 }, 0],
  ["no demand, but some owed", { "Weekly demand": 0, "On hand": 0, Backorders: 3 }, 3],
])("%s", async (_, inputs, quantity) => {
  expect((await one(inputs))["Order now"]).toBeCloseTo(quantity, 9);
});

test("the value is at the price that the order earns", async () => {
  const inputs = { "On hand": 0, "Unit cost": 5, "Break quantity 1": 150, "Break price 1": 4 };
  expect(await one(inputs)).toMatchObject({ "Order now": 175, "Order value": 700 });
  expect(await one({ ...inputs, "On hand": 75 })).toMatchObject({ "Order now": 100, "Order value": 500 });
});

test("dates run from the Start date, and without one there are only days", async () => {
  expect(await one({ "On hand": 255 })).toMatchObject({
    "Cover (days)": 25.5,
    "Runs out": "in 25 days",
    "Next order": "in 8 days",
  });
  for (const date of [JUNE_1, "2026-06-01", "1 Jun 2026"])
    expect(await one({ "On hand": 255 }, "Start date", date)).toMatchObject({
      "Runs out": "2026-06-26",
      "Next order": "2026-06-09",
    });
  expect(await errorOf(one({ "On hand": 255 }, "Start date", "1/6/2026"))).toMatch(
    /Start date.*"1\/6\/2026".*day or its month/,
  );
  expect(await errorOf(one({ "On hand": 255 }, "Start date", "2026-02-30"))).toContain("no day of the calendar");
});

test("working days stretch the cover over the calendar", async () => {
  const row = await one({
    "Weekly demand": undefined,
    "Daily demand": 10,
    "Working days per year": 250,
    "On hand": 500,
  });
  expect(row["Cover (days)"]).toBeCloseTo(73, 9);
});

test("days with no calendar are calendar days, and the status says so", async () => {
  const row = await one({ "Lead time (weeks)": undefined, "Lead time (days)": 14, "On hand": 100 });
  expect(row).toMatchObject({ "Order now": 75, Status: expect.stringContaining("calendar days") });
});

test("the most urgent come first, with their flags and classes", async () => {
  // A year's demand at cost is in the ratio 60 : 21 : 10 : 5 : 3 : 1.
  const rows = await orders(
    list(
      "SKU|Daily demand|Lead time (days)|Safety stock|On hand|On order|Unit cost|Current lot size",
      ["heap", 1, 10, 5, 400, 0, 60, 20],
      ["fine", 1, 10, 5, 30, 0, 21, 20],
      ["coming", 1, 10, 5, 4, 20, 10, 20],
      ["due", 1, 10, 5, 14, 0, 5, 20],
      ["late", 1, 10, 5, 6, 0, 3, 20],
      ["gone", 1, 10, 5, 0, 0, 1, 20],
    ),
  );
  expect(rows.map((row) => [row.SKU, row["Order now"], row.Flag, row["ABC class"]])).toEqual([
    ["gone", 20, "out of stock", "C"],
    ["late", 20, "runs out before an order can arrive", "C"],
    ["due", 20, "", "B"],
    ["coming", 0, "needs its open order before it runs out", "B"],
    ["fine", 0, "", "A"],
    ["heap", 0, "overstocked", "A"],
  ]);
});

test("what is made says so", async () => {
  expect((await one({ "On hand": 0, "Weekly production rate": 700, "Current lot size": 500 })).Status).toBe("make now");
});

test("a minimum of 0 beside a maximum orders only when the shelf is empty", async () => {
  for (const blank of [0, ""]) {
    const rows = await orders(list("Item|In stock|Min|Max", ["A", 0, blank, 6], ["B", 1, blank, 6], ["C", 30, 2, 6]));
    expect(rows.map((row) => [row["Order now"], row.Flag])).toEqual([
      [6, "out of stock"],
      [0, ""],
      [0, "overstocked"],
    ]);
  }
});

test.each([
  [{ "Safety stock": undefined, "On hand": 150 }, "it has no safety stock"],
  [{ "On hand": 190, "Reorder point": 200 }, "your own reorder point would order it now"],
  [{ "On hand": 170, "Max stock": 200, "Current lot size": 100 }, "above Max stock"],
  [{ "On hand": 170, "Current lot size": 900, "Shelf life (weeks)": 4 }, "Shelf life"],
  [{ "On hand": 170, "Stock in Leeds": 40 }, 'without "Stock in Leeds"'],
  [{ "On hand": 170, Available: 150 }, "not counted as owed"],
  [{ "On hand": 170, "Open orders": 20 }, "not as owed to customers"],
  [{ "On hand": 170, "Target cover (days)": 30 }, '"Target cover (days)" is not used'],
  [{ "On hand": "" }, "is blank, and is taken as 0"],
  [{ "On hand": 170, "Silo holds": 20 }, '"Silo holds" is not used'],
])("%j is in doubt", async (inputs, clause) => {
  expect((await one(inputs)).Status).toContain(clause);
});

test.each([
  [{ "Qty in stock": 100 }, 100],
  [{ "Current inventory": 100, "Qty on order": 20, Allocated: 5 }, 115],
  [{ Available: 100, Reserved: 5, Incoming: 20 }, 120],
  [{ "Opening stock": 300, "Closing stock": 100 }, 100],
  [{ SOH: 100, "Stock value": 900, "Days of stock": 10 }, 100],
  [{ "Stock north": 60, "Stock south": 40, "Total stock": 100 }, 100],
  [{ "Stock north": 60, "Stock south": 40 }, 100],
  [{ Lagerbestand: "1.000,5" }, 1000.5],
])("the position of %j", async (inputs, position) => {
  expect((await one(inputs))["Stock position"]).toBe(position);
});

test("a stock that cannot be read bars that order, and no plan", async () => {
  const cells = list(
    "SKU|Annual demand|Order cost|Holding cost per unit|Lead time (weeks)|On hand",
    ["A", 250, 100, 5, 1, "lots"],
    ["B", 250, 100, 5, 1, 0],
  );
  const rows = await orders(cells);
  expect(rows.map((row) => row["Order now"])).toEqual([100, ""]);
  expect(rows[1].Status).toMatch(/^bad input: "On hand" is "lots"/);
  expect((await EPQ.BEST("Lot size, Status", cells))[1]).toEqual([100, "proven best"]);
});

test("what every product lacks is said once", async () => {
  expect(await errorOf(EPQ.ORDERS(list("SKU|Weekly demand|Lead time (weeks)", ["A", 5, 1], ["B", 5, 1])))).toMatch(
    /^#VALUE! Add On hand/,
  );
  expect(await errorOf(EPQ.ORDERS(list("SKU|Weekly demand|On hand", ["A", 5, 1], ["B", 5, 1])))).toMatch(
    /^#VALUE! Add Lead time, or your own Reorder point/,
  );
});

test("BEST gives the order of pairs, and a what-if names the stock that it cannot vary", async () => {
  const pairs = ["On hand", 2, "Reorder point", 5, "Max stock", 20];
  expect(await best("Order now", ...pairs)).toBe(18);
  expect(await EPQ.BEST("Order now", "On hand", [[0, 5, 6]], ...pairs.slice(2))).toEqual([[20, 15, 0]]);
  const block = [
    ["Weekly demand", 70],
    ["Lead time (weeks)", 2],
    ["Order cost", 35],
    ["Holding cost per week", 0.49],
    ["On hand", 150],
  ];
  expect((await EPQ.SWEEP(block, "Lead time", [[2, 3]], "Order now")).slice(1).map((row: any[]) => row[1])).toEqual([
    0, 100,
  ]);
  expect(await errorOf(EPQ.SWEEP(block, "On hand", [[1, 2]]))).toContain('"On hand" cannot be varied');
});

test("a history with the stock on each row gives that of the last date", async () => {
  const days = [3, 2, 1, 0].flatMap((day) => ["A", "B"].map((sku) => [JUNE_1 + day, sku, 10, 100 - 10 * day]));
  const [row] = await orders(
    list("Date|SKU|Units sold|Inventory level", ...days),
    "Lead time (days)",
    8,
    "Forecast method",
    "average",
  );
  expect(row).toMatchObject({ "Stock position": 70, "Order now": 10 });
});

test("SERVICE gives z times the SD over the lead time, summed over a list", async () => {
  const cells = list(
    "SKU|Weekly demand|Weekly demand SD|Lead time (weeks)|Unit cost|Carrying rate per week",
    ["A", 500, 30, 4, 2, 0.01],
    ["B", 900, 40, 1, 5, 0.01],
    ["C", 5, "", 1, 5, 0.01],
  );
  const [first, second] = records(await EPQ.SERVICE(cells, [[0.99, 0.9]]));
  const [z90, z99] = [1.281552, 2.326348];
  expect(first["Safety stock"]).toBeCloseTo(100 * z90, 3);
  expect(second["Money in safety stock"]).toBeCloseTo(320 * z99, 3);
  expect(second["More holding cost"]).toBeCloseTo(3.2 * (z99 - z90), 4);
  expect(first.Notes).toContain("leave out C");
  expect(await errorOf(EPQ.SERVICE(cells, [[95]]))).toContain("A service level is 95");
});

test("a bare Qty beside a minimum is the stock, and a turnover rate is no carrying rate", async () => {
  const rows = await orders(
    list("Part|Qty|Min qty|Max qty|Inventory turnover rate", ["A", 1, 2, 8, 19], ["B", 3, 2, 8, 4]),
  );
  expect(rows.map((row) => [row["Order now"], row.Status])).toEqual([
    [7, "order now"],
    [0, "nothing to order"],
  ]);
});

test.each([
  ["Discontinued?", "yes", ""],
  ["Discontinued", 1, 0],
  ["Status", "Obsolete", "Active"],
  ["Active", "No", "Yes"],
])("a product that %p marks with %p is not ordered", async (heading, marked, unmarked) => {
  const rows = await orders(list(`Item|Stock|Min|Max|${heading}`, ["A", 1, 2, 8, marked], ["B", 1, 2, 8, unmarked]));
  expect(rows.map((row) => [row.Item, row["Order now"], row.Status])).toEqual([
    ["B", 7, "order now"],
    ["A", 0, `nothing to order; "${heading}" marks it as no longer ordered`],
  ]);
});

test("a lead time may carry its unit in each cell", async () => {
  const points = async (...times: string[]) =>
    (
      await EPQ.BEST(
        "Reorder point",
        list("SKU|Weekly demand|Lead time", ...times.map((time, at) => [`P-${at}`, 70, time])),
      )
    )
      .slice(1)
      .flat();
  expect(await points("2 weeks", "3 wks")).toEqual([140, 210]);
  expect(await points("2W", "10D")).toEqual([expect.closeTo(140, 9), expect.closeTo(100, 9)]);
});

test.each(["Order every (days)", "Order cycle (days)", "Days between orders"])(
  "%p is the review period",
  async (label) => {
    expect((await one({ "On hand": 200, [label]: 7 }))["Order now"]).toBe(45);
  },
);

test("a lot above a Max stock that stands alone is not proven best", async () => {
  const status = (most: number) =>
    best("Status", [
      ["D", 250],
      ["K", 100],
      ["h", 5],
      ["On hand", 3],
      ["Max stock", most],
    ]);
  expect(await status(100)).toBe("proven best");
  expect(await status(99)).toBe("best for what was read: the best lot takes the stock above Max stock");
});
