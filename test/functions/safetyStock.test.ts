import { EPQ, best, byLabel, errorOf, records } from "../support/builtFunctions";
import { scratch } from "../support/command";
import { expectNear } from "../support/near";

const { epq, file } = scratch();
const SHOP = ["Annual demand", 12000, "Order cost", 60, "Holding cost per unit per year", 4];
const EOQ = 600;
const SPREAD = ["Lead time (months)", 4, "Monthly demand SD", 50];
const Z95 = 1.6448536269514722;

describe("a safety stock of one's own", () => {
  test.each([
    [["Safety stock", 250], 250],
    [["Safety time (weeks)", 2], (12000 * 2) / 52],
    [["Safety stock", 1000, "Safety time (months)", 1], 1000],
  ])("%j is held and paid for, with or without a lead time", async (given, stock) => {
    const plan = byLabel(await EPQ.PLAN(...SHOP, ...given));
    expectNear(plan["Safety stock"], stock, 1e-12);
    expectNear(plan["Peak stock"], EOQ + stock, 1e-9);
    expectNear(plan["Total cost"], 4 * (EOQ + stock), 1e-9);
    expect([plan.Status, plan["Reorder point"]]).toEqual(["proven best", undefined]);
    expectNear(await best("Reorder point", ...SHOP, ...given, "Lead time (months)", 1), 1000 + stock, 1e-12);
  });

  test("beside a service level it is only compared", async () => {
    const plan = byLabel(await EPQ.PLAN(...SHOP, ...SPREAD, "Service level", 0.95, "Safety stock", 50));
    expectNear(plan["Safety stock"], 100 * Z95, 1e-8);
    expect([plan.Status, plan.Notes]).toEqual(["proven best", expect.stringMatching(/stock is 50; .* calls for 164/)]);
  });

  test("units outrank a time that disagrees", async () => {
    const plan = byLabel(await EPQ.PLAN(...SHOP, "Safety stock", 250, "Safety time (months)", 1));
    expect(plan["Safety stock"]).toBe(250);
    expect(plan.Status).toBe("best for what was read: Safety time disagrees with Safety stock");
  });

  test("BREAKDOWN, CYCLE and SENSITIVITY keep their size, and BREAKDOWN its total", async () => {
    const own = [...SHOP, "Safety stock", 250];
    for (const name of ["BREAKDOWN", "CYCLE"])
      expect(await EPQ[name](0, EOQ, 0, ...own)).toHaveLength((await EPQ[name](0, EOQ, 0, ...SHOP)).length);
    expectNear(byLabel(await EPQ.BREAKDOWN(0, EOQ, 0, ...own), 2)["Total cost"], 4 * 850, 1e-12);
    expect(await EPQ.SENSITIVITY(undefined, undefined, undefined, undefined, ...own)).toHaveLength(1 + 3 * 4);
  });
});

test.each([
  [["Safety factor", 2], 2, "proven best"],
  [["Safety factor", 1.65, "Service level", 0.95], Z95, "proven best"],
  [
    ["Safety factor", 2, "Service level", 0.95],
    Z95,
    "best for what was read: Safety factor disagrees with Service level",
  ],
])("%j keeps z SDs in hand", async (given, z, status) => {
  const plan = byLabel(await EPQ.PLAN(...SHOP, ...SPREAD, ...given));
  expectNear(plan["Reorder point"], 4000 + 100 * z, 1e-9);
  expect(plan.Status).toBe(status);
});

describe("calendar days", () => {
  const costs = ["Order cost", 60, "Holding cost per unit per year", 4];
  test.each([
    [["Annual demand", 12000, ...costs], (12000 * 14) / 365],
    [["Annual demand", 12000, "Working days", 250, ...costs], (12000 * 14) / 365],
    [["Weekly demand", 100, "K", 60, "h", 1], 200],
    [["Weekly demand", 100, ...costs], 200],
    [["Weekly demand", 100, "Weeks per year", 50, ...costs], (5000 * 14) / 365],
    [["Daily demand", 30, "K", 60, "h", 1], 420],
    [["Daily demand", 30, "Working days", 250, ...costs], (7500 * 14) / 365],
    [["Demand per calendar day", 30, ...costs], 420],
  ])("14 of them beside %j", async (given, units) => {
    expectNear(await best("Reorder point", ...given, "Lead time (calendar days)", 14), units, 1e-12);
  });

  test("beside a demand per calendar day, a week is 7 and a day is 1", async () => {
    const given = ["Demand per calendar day", 30, ...costs];
    expectNear(await best("Reorder point", ...given, "Lead time (weeks)", 2), 420, 1e-12);
    expectNear(await best("Reorder point", ...given, "Lead time (days)", 14), 420, 1e-12);
  });
});

describe("too little for a lot size", () => {
  const PAIRS = ["Daily demand", 30, "Daily demand SD", 5, "Lead time (days)", 10, "Service level", 0.95];
  const POINT = 300 + Z95 * 5 * Math.sqrt(10);
  const STATUS = "reorder point only: a lot size needs Order cost and Holding cost";
  const LIST = [
    [
      "Item",
      "Daily demand",
      "Daily demand SD",
      "Lead time (days)",
      "Service level",
      "Order cost",
      "Holding cost per unit per day",
    ],
    ["A", 30, 5, 10, 0.95, "", ""],
    ["B", 30, 5, 10, 0.95, 60, 1],
    ["C", 30, 5, 10, 0.95, 60, ""],
  ];

  test("a block gives its reorder point, and still asks for the costs where they are needed", async () => {
    expectNear(await best("Reorder point", ...PAIRS), POINT, 1e-9);
    expectNear(await best("Safety stock", ...PAIRS), POINT - 300, 1e-8);
    expect(byLabel(await EPQ.PLAN(...PAIRS)).Status).toBe(STATUS);
    for (const call of [EPQ.BEST("Lot size", ...PAIRS), EPQ.OPTIMIZE(...PAIRS)])
      expect(await errorOf(call)).toMatch(/^#VALUE!.*Setup cost \(K\) and Holding cost \(h\) are missing/);
  });

  test("each row of a list gives what it can, also where blanks arrive as 0", async () => {
    for (const list of [LIST, LIST.map((row) => row.map((cell) => cell || 0))]) {
      const rows = records(await EPQ.PLAN(list));
      for (const row of rows) expectNear(row["Reorder point"], POINT, 1e-9);
      expect(rows.map((row) => row["Lot size"])).toEqual(["", expect.closeTo(60), ""]);
      expect(rows[2].Status).toBe("reorder point only: a lot size needs Holding cost");
    }
    const [, first] = await EPQ.BEST("Reorder point, Lot size", LIST);
    expect(first).toEqual([expect.closeTo(POINT), expect.stringMatching(/^bad input/)]);
    expect(epq("plan", file("few.csv", LIST.join("\n"))).status).toBe(0);
  });

  test("a fill rate uses today's lot, or says that it needs one", async () => {
    const filled = [...PAIRS.slice(0, 6), "Fill rate", 0.99];
    expect(await errorOf(EPQ.BEST("Reorder point", ...filled))).toMatch(/Add Current lot size/);
    // The normal loss at z = 1.
    const lot = (0.0833154705876863 * 5 * Math.sqrt(10)) / 0.01;
    expectNear(await best("Safety stock", ...filled, "Current lot size", lot), 5 * Math.sqrt(10), 1e-7);
  });
});

describe("safety stock is never below 0", () => {
  // The normal z of 30% is −0.52, and lots of 600 fill over 93% with no safety stock: the loss is 0.4 · 100.
  const LOW_TARGETS = [
    ["Service level", 0.3],
    ["Fill rate", 0.6],
  ];

  test.each(LOW_TARGETS)("a %s of %d needs none, and earns no refund of holding cost", async (...target) => {
    const asked = "Safety stock, Reorder point, Lot size, Total cost";
    const expected = [0, 4000, EOQ, 4 * EOQ].map((value) => expect.closeTo(value, 9));
    expect(await EPQ.BEST(asked, ...SHOP, ...SPREAD, ...target)).toEqual([expected]);
  });

  test.each(LOW_TARGETS)("nor does a %s of %d with no costs", async (...target) => {
    const given = ["Annual demand", 12000, "Current lot size", EOQ, ...SPREAD, ...target];
    expect(await EPQ.BEST("Safety stock, Reorder point", ...given)).toEqual([[0, expect.closeTo(4000, 9)]]);
  });

  test.each(["Safety stock", "Safety time (weeks)", "Safety factor"])("a %s below 0 is refused", async (label) => {
    expect(await errorOf(EPQ.PLAN(...SHOP, ...SPREAD, label, -2))).toMatch(/Safety \w+ is -2; it must be 0 or more/);
  });
});
