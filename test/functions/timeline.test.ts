// TIMELINE's plans and views. Expected values are published, solved by a MIP solver, or worked out in the comments.
import cases from "../cases/periods.json";
import { EPQ, byLabel, errorOf, records } from "../support/builtFunctions";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const summary = async (cells, ...more) => byLabel(await EPQ.TIMELINE(cells, "summary", ...more));
const orders = async (cells, ...more) => records(await EPQ.TIMELINE(cells, "orders", ...more));
const lots = async (cells, ...more) => (await orders(cells, ...more)).map((row) => [row.Period, row.Make, row.Buy]);
const rowsOf = (table, column = 0) => Object.fromEntries(table.map((row) => [row[column], row.slice(column + 1)]));

const MONTHS = ["Jan", "Feb", "Mar", "Apr"];
const item = (demand, inputs = {}) => [
  ["Product", ...Object.keys(inputs), ...MONTHS],
  ["Bolt", ...Object.values(inputs), ...demand],
];
const COSTS = { "Setup cost": 100, "Holding cost per unit per month": 1 };

describe("the shared cases", () => {
  test.each(cases.map((each, index) => [index, each.name, each] as const))("%i: %s", async (_, __, each: any) => {
    const result = await summary(each.cells, ...(each.overrides ?? []));
    const allowed = each.overrides ? 0.005 * each.best : 0.005;
    expect(result["Total cost"]).toBeGreaterThan(each.best - 0.005);
    expect(result["Total cost"]).toBeLessThan(each.best + allowed);
    expect(result["Lower bound"]).toBeLessThan(each.best + 0.005);
    if (!each.overrides) expect([result.Status, result.Gap]).toEqual(["proven best", 0]);
  });

  test.each(cases.filter((each) => each.lots))("$name has the published lots", async ({ cells, lots: published }) => {
    expect(await lots(cells)).toEqual(published!.flatMap((lot, at) => (lot ? [[at + 1, lot, 0]] : [])));
  });
});

describe("one product", () => {
  test("an uneven demand is not averaged", async () => {
    // Holding 990 for a month costs more than a second setup.
    expect(await lots(item([0, 0, 10, 990], COSTS))).toEqual([
      ["Mar", 10, 0],
      ["Apr", 990, 0],
    ]);
  });

  test("it says what it saves against lot for lot and today's lot", async () => {
    // One lot: 100 + 30 + 20 + 10. Lot for lot: four setups. Lots of 25: two setups, and stock of 15, 5, 20 and 10.
    expect(await summary(item([10, 10, 10, 10], { ...COSTS, "Current lot size": 25 }))).toMatchObject({
      "Total cost": 160,
      "Lot for lot cost": 400,
      "Saving against lot for lot": 240,
      "Today's lot cost": 250,
      "Saving against today's lot": 90,
    });
  });

  test("a rule that cannot meet demand gives no saving", async () => {
    const result = await summary(item([10, 10, 10, 90], { ...COSTS, "Max lot size": 50 }));
    expect(result["Saving against lot for lot"]).toBe("");
    expect(result.Notes).toContain("cannot meet demand within your limits in Apr");
  });

  test("what the lead time leaves short is late, in every view", async () => {
    const cells = item([30, 20, 10, 10], { ...COSTS, "On hand": 25, "Lead time (weeks)": 6 });
    expect(await orders(cells)).toMatchObject([
      { Period: "Jan", Make: 0, Late: 5, Status: "late: 5 units in Jan and 20 units in Feb; otherwise proven best" },
      { Period: "Feb", Make: 0, Late: 25, Status: "late" },
      { Period: "Mar", Make: 45, "Start in": "Jan", Late: 0 },
    ]);
    expect(await summary(cells)).toMatchObject({ "Total cost": 110, "Units late": 25 });
    expect(rowsOf(await EPQ.TIMELINE(cells, "stock"), 1)).toMatchObject({
      Receipts: [0, 0, 45, 0],
      "Closing stock": [-5, -25, 10, 0],
      Starts: [45, 0, 0, 0],
      Late: [5, 25, 0, 0],
    });
    expect(rowsOf(await EPQ.TIMELINE(cells, "finance")).Status[0]).toMatch(/^late/);
  });

  test("safety stock that the lead time puts out of reach is named", async () => {
    const cells = item([10, 10, 10, 10], { ...COSTS, "On hand": 12, "Safety stock": 5, "Lead time (months)": 1 });
    expect((await summary(cells)).Status).toBe("below safety stock in Jan; otherwise proven best");
  });

  test("days of lead time are in doubt only where the kind of day matters", async () => {
    const withLead = (days) => item([0, 0, 10, 10], { ...COSTS, "Lead time (days)": days });
    expect(await orders(withLead(10))).toMatchObject([{ "Start in": "Feb", Status: "proven best" }]);
    expect((await orders(withLead(30)))[0].Status).toContain("taken as calendar days");
    expect(await orders(withLead(30), "Working days per year", 250)).toMatchObject([{ "Start in": "Jan" }]);
  });

  test("open orders arrive in their own periods", async () => {
    const cells = [
      ["Month", ...MONTHS],
      ["Demand", 10, 10, 10, 10],
      ["On order", 0, 25, 0, 0],
    ];
    // 15 in January holds 5, 20 and 10; a second setup would save only 15 of that.
    expect(await lots(cells, ...Object.entries(COSTS).flat())).toEqual([["Jan", 15, 0]]);
  });

  test("a lot is used up within its shelf life", async () => {
    expect(await lots(item([10, 10, 10, 10], { ...COSTS, "Shelf life (months)": 2 }))).toEqual([
      ["Jan", 20, 0],
      ["Mar", 20, 0],
    ]);
    const cells = item([10, 10, 10, 10], { ...COSTS, "Shelf life (months)": 2, "Min lot size": 30 });
    expect(await errorOf(EPQ.TIMELINE(cells))).toMatch(/^#N\/A No plan in Jan: Shelf life .* smallest lot of 30/);
    const old = item([10, 10, 10, 10], { ...COSTS, "Shelf life (months)": 2, "On hand": 35 });
    expect((await summary(old)).Status).toContain("outlasts its Shelf life");
  });

  test("whole units may leave part of one beyond its shelf life, but no more", async () => {
    const terms = { ...COSTS, "Shelf life (months)": 1, "Fractional lots": "not allowed" };
    expect((await lots(item([9.5, 9.5, 1, 1], terms))).map(([, make]) => make)).toEqual([10, 9, 1, 1]);
  });

  test("scrap is made, paid for and not stocked", async () => {
    const scrap = { "Unit cost": 2, "Defect rate": 0.4, "Scrap share": 0.5, "Scrap cost": 1, "Rework cost": 3 };
    const cells = item([80, 0, 0, 0], { ...COSTS, ...scrap });
    expect((await orders(cells))[0].Make).toBeCloseTo(100, 9);
    // 100 for the setup, 200 for the units, 20 scrapped and 20 reworked.
    expect((await summary(cells))["Total cost"]).toBeCloseTo(380, 9);
  });

  test("a discount may pay for units that are never used", async () => {
    const terms = { "Order cost": 10, "Holding cost per unit per month": 0.1, "Unit cost": 10 };
    const cells = item([0, 0, 0, 95], { ...terms, "Break quantity 1": 100, "Break price 1": 9 });
    expect(await lots(cells)).toEqual([["Apr", 0, 100]]);
    expect((await summary(cells))["Total cost"]).toBeCloseTo(910.5, 9);
    expect(await lots(cells, "Discount kind", "incremental")).toEqual([["Apr", 0, 95]]);
  });

  test("a yearly carrying rate is charged by the month", async () => {
    const cells = item([10, 10, 0, 0], { "Setup cost": 100, "Unit cost": 50, "Carrying rate per year": 0.24 });
    expect((await summary(cells))["Holding cost"]).toBeCloseTo(10, 9);
  });

  test("a rate with no hours caps each period, and the supplier takes the rest", async () => {
    const cells = item([100, 100, 100, 400], { ...COSTS, "Unit cost": 5, "Production rate per month": 150 });
    expect((await lots(cells)).map(([, make]) => make)).toEqual([150, 150, 150, 150]);
    expect((await summary(cells)).Status).toMatch(/^late: 100 units in Apr/);
    // Building ahead costs 1 a month and buying 1.5 more, so only March builds ahead.
    expect(await lots(cells, "Supplier unit price", 6.5, "Order cost", 500)).toEqual([
      ["Jan", 100, 0],
      ["Feb", 100, 0],
      ["Mar", 150, 0],
      ["Apr", 150, 200],
    ]);
  });

  test("with no Order cost, buying in costs only its price", async () => {
    const cells = item([10, 0, 0, 0], { ...COSTS, "Unit cost": 5, "Supplier unit price": 6 });
    expect(await summary(cells)).toMatchObject({ "Total cost": 60, Status: "proven best" });
    expect((await summary(cells, "Outsourcing setup factor", -0.7))["Total cost"]).toBeCloseTo(90, 9);
  });

  test("a supplier beside a line with no unit cost is weighed against nothing, and the status says so", async () => {
    const cells = item([30, 0, 0, 0], { ...COSTS, "Hours per unit": 1, "Supplier unit price": 6 });
    expect(await summary(cells, "Hours available per month", 20)).toMatchObject({
      "Total cost": 160,
      Status: "best for what was read: making a unit is taken to cost nothing",
    });
    expect((await summary(cells, "Hours available per month", 20, "Unit cost", 0)).Status).toBe("proven best");
  });

  test("safety time covers the demand that follows", async () => {
    const cells = item([10, 20, 40, 60], { ...COSTS, "Setup cost": 1, "Safety time (months)": 0.5 });
    expect(rowsOf(await EPQ.TIMELINE(cells, "stock"), 1)["Closing stock"]).toEqual([10, 20, 30, 30]);
  });

  test("a stock limit leaves room for an open order", async () => {
    const cells = [
      ["Month", ...MONTHS],
      ["Demand", 10, 10, 10, 40],
      ["On order", 0, 0, 35, 0],
    ];
    const stock = await EPQ.TIMELINE(cells, "stock", ...Object.entries(COSTS).flat(), "Stock limit", 30);
    expect(rowsOf(stock, 1)["Closing stock"]).toEqual([10, 0, 25, 0]);
  });
});

describe("shared hours", () => {
  const PLANT = [
    [
      "Product",
      "Setup cost",
      "Holding cost per unit per month",
      "Unit cost",
      "Setup time (minutes)",
      "Hours per unit",
      ...MONTHS,
    ],
    ["A", 10, 1, 4, 120, 1, 0, 0, 40, 90],
    ["B", 10, 5, 6, 120, 0.5, 0, 0, 20, 40],
  ];
  const HOURS = ["Hours available per month", 80];
  const OVERTIME = [...HOURS, "Overtime hours per month", 10, "Overtime cost per hour", 0.5];

  test("it builds ahead what is cheap to hold, and works overtime that costs less", async () => {
    // April needs 114 hours and has 90, so 24 of A are made in March, which then takes 78.
    expect(await lots(PLANT, ...OVERTIME)).toEqual([
      ["Mar", 64, 0],
      ["Apr", 66, 0],
      ["Mar", 20, 0],
      ["Apr", 40, 0],
    ]);
    expect(records(await EPQ.TIMELINE(PLANT, "capacity", ...OVERTIME)).slice(2)).toMatchObject([
      { Period: "Mar", "Hours available": 80, "Hours used": 78, "Setup hours": 4, Overtime: 0, Short: 0 },
      { Period: "Apr", "Hours available": 80, "Hours used": 90, "Setup hours": 4, Overtime: 10, Short: 0 },
    ]);
    expect(await summary(PLANT, ...OVERTIME)).toMatchObject({ "Total cost": 949, Status: "proven best" });
  });

  test("finance has the user's periods, and reconciles with the summary", async () => {
    const table = await EPQ.TIMELINE(PLANT, "finance", ...OVERTIME);
    expect(table[0]).toEqual(["Period", ...MONTHS, "Total"]);
    expect(rowsOf(table)).toMatchObject({
      "Units made": [0, 0, 84, 106, 190],
      "Holding cost": [0, 0, 24, 0, 24],
      "Overtime cost": [0, 0, 0, 5, 5],
      "Total cost": [0, 0, 420, 529, 949],
      Spending: [0, 0, 396, 529, 925],
      "Closing stock at cost": [0, 0, 96, 0, ""],
    });
  });

  test.each(cases.filter((each) => each.overrides).slice(0, 4))(
    "every total agrees between the views",
    async (each) => {
      const totals = await summary(each.cells, ...each.overrides!);
      const finance = rowsOf(await EPQ.TIMELINE(each.cells, "finance", ...each.overrides!));
      const shared = Object.keys(finance).filter((label) => label in totals && label !== "Status");
      expect(shared).toHaveLength(11);
      for (const label of shared) expect(sum(finance[label].slice(0, -1))).toBeCloseTo(totals[label], 6);
      const rows = await orders(each.cells, ...each.overrides!);
      expect(sum(rows.map((row) => row.Buy))).toBeCloseTo(totals["Units bought"], 6);
    },
  );

  test("it says which periods are short, and by how many hours", async () => {
    const cells = PLANT.map((row, at) => (at ? [...row.slice(0, 6), row[9], 0, 0, 0] : row));
    const result = await summary(cells, ...OVERTIME);
    expect(result).toMatchObject({ Status: "does not fit: short by 24 hours in Jan", "Hours short": 24, Gap: "" });
    expect((await orders(cells, ...OVERTIME)).map(({ Status }) => Status)).toEqual([
      "does not fit: short by 24 hours in Jan",
      "this period is short by 24 hours; these lots need more hours than there are",
    ]);
    expect(records(await EPQ.TIMELINE(cells, "capacity", ...OVERTIME)).map(({ Short }) => Short)).toEqual([
      24, 0, 0, 0,
    ]);
  });

  test("a rate per hour, with rework, gives the hours of a lot", async () => {
    const pace = {
      "Production rate per hour": 10,
      "Defect rate": 0.1,
      "Rework rate per hour": 2,
      "Setup time (hours)": 1,
    };
    const [january] = records(await EPQ.TIMELINE(item([200, 0, 0, 0], { ...COSTS, ...pace }), "capacity", ...HOURS));
    expect(january["Hours used"]).toBeCloseTo(1 + 20 + 10, 9);
  });

  test("the example builds ahead, works overtime and buys in", async () => {
    const result = await summary(await EPQ.EXAMPLE("A plan by month"));
    for (const label of ["Holding cost", "Overtime hours", "Units bought"]) expect(result[label]).toBeGreaterThan(0);
    expect(result.Status).toMatch(/^(proven best|best found)/);
  });

  test("each line has its own hours", async () => {
    const cells = PLANT.map((row, at) => [
      row[0],
      ["Line", "Press", "Lathe"][at],
      ["Hours available per month", 100, 15][at],
      ...row.slice(1),
    ]);
    const rows = records(await EPQ.TIMELINE(cells, "capacity")).filter(({ Period }) => Period === "Apr");
    expect(rows.map((row) => [row.Line, row["Hours available"], row["Hours used"]])).toEqual([
      ["Press", 100, 92],
      ["Lathe", 15, 15],
    ]);
  });
});

describe("what it refuses", () => {
  const refusal = (inputs, ...more) => errorOf(EPQ.TIMELINE(item([10, 20, 30, 40], inputs), "orders", ...more));

  test.each([
    ["Backorder cost", 3],
    ["Service level", 0.95],
    ["Demand SD", 4],
    ["Outsourced share", 0.3],
    ["Max outsourced share", 0.3],
    ["Review period (weeks)", 2],
    ["Development cost", 50],
    ["Max runs", 3],
    ["Worst defect rate", 0.2],
    ["Mode", "paper"],
  ])("%s, by name", async (label, value) => {
    const name = label.replace(/ \(.*/, "");
    expect(await refusal(COSTS, label, value)).toMatch(new RegExp(`^#VALUE! .*Remove ${name},.* it is ${value}`));
  });

  test.each([
    [{ "Setup cost": 5 }, "Add Holding cost"],
    [{ "Holding cost per unit per month": 5 }, "Add Setup cost"],
    [{ ...COSTS, "Setup cost": -5 }, "is -5; it must be 0 or more"],
    [{ ...COSTS, "Hours available per month": 50 }, "Add Hours per unit"],
    [{ ...COSTS, "Overtime hours per month": 5 }, "Add Hours available"],
    [{ ...COSTS, "Min lot size": 50, "Max lot size": 40 }, "no lot is at least 50, at most 40"],
    [{ ...COSTS, "Shelf life (days)": 5 }, "Plan in shorter periods"],
    [{ ...COSTS, "Defect rate": 0.1 }, "Add Scrap share"],
  ])("%j", async (inputs, message) => {
    expect(await refusal(inputs)).toContain(message);
  });

  test("a view that it does not have, and capacity with no hours", async () => {
    const cells = item([10, 20, 30, 40], COSTS);
    expect(await errorOf(EPQ.TIMELINE(cells, "cash"))).toContain("orders, stock, capacity, finance or summary");
    expect(await errorOf(EPQ.TIMELINE(cells, "capacity"))).toContain("Add Hours available");
  });

  test("more periods than its limit", async () => {
    const cells = [["Week", "Demand"], ...Array.from({ length: 400 }, (_, at) => [at + 1, 5])];
    expect(await errorOf(EPQ.TIMELINE(cells, "orders", "K", 5, "h", 1))).toContain("400 periods; the limit is 366");
  });

  test("a doubt about one product of a list names it", async () => {
    const cells = [...item([10, 20, 30, 40], { ...COSTS, "Hours per unit": "" }), ["Nut", 100, 1, 2, 1, 2, 3, 4]];
    expect((await summary(cells)).Status).toBe("best for what was read: for Nut, Hours per unit is not used");
  });

  test("an input that changes nothing without another is named in the status", async () => {
    const cells = item([10, 20, 30, 40], { ...COSTS, "Hours per unit": 2 });
    expect((await summary(cells)).Status).toBe("best for what was read: Hours per unit is not used");
  });
});
