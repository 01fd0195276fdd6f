// A supplier's price list, however it is laid out. The costs are worked out in the comments.
import { EPQ, byLabel, errorOf } from "../support/builtFunctions";
import { blockOf } from "../support/models";

const SHOP = blockOf({ "Annual demand": 1000, "Order cost": 50, "Holding cost per unit per year": 4 });
const plan = async (...given: unknown[]) => byLabel(await EPQ.PLAN(SHOP, ...given));
const table = (...rows: unknown[][]) => [["Quantity", "Unit price"], ...rows];
const across = (rows: unknown[][]) => [0, 1].map((column) => rows.map((row) => row[column]));

// Lots of 200 cost 9,000 + 250 + 400. Lots of 500 cost 8,000 + 100 + 1,000, and of 2,000, 7,500 + 25 + 4,000.
const BREAKS = [
  [200, 9],
  [500, 8],
  [2000, 7.5],
];
const BEST = { "Lot size": 500, "Total cost": expect.closeTo(9100, 9), Status: "proven best" };

describe.each([0, 1])("the first row of a table that starts at %i is the list price, and no break", (start) => {
  const prices = table([start, 10], ...BREAKS);

  test.each([
    ["down", prices],
    ["across", across(prices)],
  ])("when the table runs %s", async (_, cells) => {
    expect(await plan(cells)).toMatchObject(BEST);
    const read = JSON.stringify(await EPQ.READ(SHOP, cells));
    expect(read).toMatch(/Unit cost.*Break price 3/);
    expect(read).not.toMatch(/Min lot size|Break price 4/);
  });

  test("so six breaks fit after it", async () => {
    const more = [3000, 4000, 5000].map((quantity) => [quantity, 7.5]);
    expect(await plan([...prices, ...more])).toMatchObject(BEST);
    expect(await errorOf(EPQ.PLAN(SHOP, [...prices, ...more, [6000, 7]]))).toMatch(/the table has 7/);
  });

  test("so an override of Break price 1 changes the price from 200", async () => {
    // 8,000 + 250 + 400
    expect(await plan(prices, "Break price 1", 8)).toMatchObject({ "Lot size": 200, "Total cost": 8650 });
  });
});

test("a table that starts above 1 sets the least order", async () => {
  // The plain EOQ is 158, and 300 cost 10,000 + 166.67 + 600.
  const found = await plan(table([300, 10], [5000, 9.9]));
  expect(found).toMatchObject({ "Lot size": 300, "Total cost": expect.closeTo(10_766.667, 2) });
});

describe("breaks may come in any order", () => {
  const ORDERS = [[[2, 1, 0]], [[1, 0, 2]], [[0, 2, 1]], [[1, 2, 0]]];
  const numbered = (order: number[]) =>
    order.flatMap((at, index) => [
      `Break quantity ${index + 1}`,
      BREAKS[at][0],
      `Break price ${index + 1}`,
      BREAKS[at][1],
    ]);

  test("in a table that runs from the largest order down", async () => {
    expect(await plan(table(...[[1, 10], ...BREAKS].reverse()))).toMatchObject(BEST);
  });

  test.each(ORDERS)("numbered as %j, for all units or incremental", async (order) => {
    const given = ["Unit cost", 10, ...numbered(order)];
    expect(await plan(...given)).toMatchObject(BEST);
    // 1,000 units cost 200·10 + 300·9 + 500·8, and then 50 to order and 2,000 to hold.
    const incremental = await plan(...given, "Discount kind", "incremental", "Lot size", 1000);
    expect(incremental["Total cost"]).toBeCloseTo(10_750, 9);
  });

  test.each(ORDERS)("numbered as %j, in a plan by period", async (order) => {
    const demand = [
      ["Month", "Jan", "Feb"],
      ["Demand", 0, 1000],
    ];
    const given = ["Order cost", 50, "Holding cost per unit per month", 4, "Unit cost", 10, ...numbered(order)];
    const cost = async (...kind: string[]) =>
      byLabel(await EPQ.TIMELINE(demand, "summary", ...given, ...kind))["Total cost"];
    expect([await cost(), await cost("Discount kind", "incremental")]).toEqual([8050, 8750]);
  });
});
