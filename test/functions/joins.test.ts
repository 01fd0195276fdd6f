import { EPQ, errorOf, records } from "../support/builtFunctions";
import { JUNE_1, SALES, STOCK } from "../support/stock";

const bySku = async (...args: unknown[]) =>
  Object.fromEntries(
    records(await EPQ.ORDERS(...args)).map((row) => [String(Object.values(row)[0]).trim().toUpperCase(), row]),
  );
const DEMAND = [
  ["SKU", "Weekly demand", "Lead time (weeks)"],
  ["A", 10, 2],
  ["B", 20, 1],
];

test.each([
  ["stock first", [STOCK, SALES]],
  ["sales first", [SALES, STOCK]],
])("a sales export and a stock list, %s", async (_, tables) => {
  const rows = await bySku(...tables, "Start date", JUNE_1);
  // A-1 is 20 short of 7 days at 10, in packs of 12; B-2 is 6 short of 14 days at 4, in packs of 5.
  expect(rows["A-1"]).toMatchObject({
    Supplier: "Acme",
    "Order now": 24,
    "Order value": 120,
    "Runs out": "2026-06-04",
  });
  expect(rows["B-2"]).toMatchObject({ "Order now": 10, "Order value": 200 });
  expect(rows["C-3"]).toMatchObject({ "Order now": "", Status: expect.stringContaining("not in the stock list") });
  expect(rows["D-4"]).toMatchObject({
    "Order now": 0,
    Flag: "in stock, but does not sell",
    Status: expect.stringContaining("not in the sales history"),
  });
  expect(Object.keys(rows)).toHaveLength(4);
});

test("the price that customers paid is no cost", async () => {
  const rows = await bySku(
    SALES,
    STOCK.map((row) => row.filter((_, column) => column !== 6)),
  );
  expect(rows["A-1"]).toMatchObject({ "Order now": 24, "Order value": "" });
});

test("a history that ends long before the Start date is in doubt", async () => {
  expect((await bySku(STOCK, SALES, "Start date", JUNE_1 + 90))["A-1"].Status).toContain("ends on 2026-05-31");
});

test("the stock of several stores is added up, and so are open orders with dates", async () => {
  const stock = [
    ["SKU", "Warehouse", "On hand"],
    ["A", "North", 3],
    ["B", "North", 5],
    ["A", "South", 4],
  ];
  const open = [
    ["Order date", "SKU", "Qty on order"],
    [JUNE_1, "B", 2],
    [JUNE_1 + 1, "B", 6],
    [JUNE_1 + 2, "B", 1],
  ];
  for (const tables of [
    [DEMAND, stock, open],
    [stock, open, DEMAND],
  ]) {
    const rows = await bySku(...tables, "Safety stock", 1);
    expect([rows.A["Order now"], rows.B["Order now"], rows.A.Status]).toEqual([14, 7, "order now"]);
  }
});

test("a row that is repeated, or rows that disagree, are in doubt", async () => {
  const rows = await bySku(
    [...DEMAND, ["B", 20, 3]],
    [
      ["SKU", "On hand"],
      ["A", 3],
      ["A", 3],
      ["B", 1],
    ],
  );
  expect(rows.A.Status).toContain("repeats a row");
  expect(rows.B.Status).toContain('differ in "Lead time (weeks)"');
});

test("keys match without their leading zeros, and by name where the item list has both", async () => {
  const items = [
    ["Item code", "Name", "Lead time (weeks)"],
    ["007", "Bolt", 1],
    ["012", "Nut", 2],
  ];
  const demand = [
    ["Product", "Weekly demand"],
    ["nut", 20],
    ["BOLT", 10],
  ];
  const rows = await bySku(
    items,
    [
      ["SKU", "On hand"],
      [12, 15],
      [7, 4],
    ],
    demand,
  );
  expect([rows["007"]["Order now"], rows["012"]["Order now"]]).toEqual([6, 25]);
});

test("a supplier that both tables name is no key", async () => {
  const stock = [
    ["SKU", "Supplier", "On hand"],
    ["X", "Acme", 1],
    ["Y", "Acme", 2],
  ];
  const items = DEMAND.map((row, at) => [...row, at ? "Acme" : "Supplier"]);
  expect(await errorOf(EPQ.ORDERS(items, stock))).toMatch(/same key.*"X".*"A"/);
});

test("PLAN keeps the first table's rows in place, and adds the keys that it lacks", async () => {
  const costs = [
    ["SKU", "Order cost", "Holding cost per unit per week"],
    ["Z", 1, 1],
    ["B", 10, 4],
    ["A", 20, 1],
  ];
  const table = await EPQ.BEST("Lot size", DEMAND, costs);
  expect(table.slice(1).flat()).toEqual([20, 10, expect.stringContaining("it is not in table 1")]);
});

test("a block of assumptions may come first, and two histories are refused", async () => {
  const rows = await bySku(
    [
      ["Lead time (days)", 10],
      ["Safety stock", 5],
    ],
    SALES,
    [
      ["SKU", "On hand"],
      ["A-1", 100],
      ["B-2", 0],
    ],
  );
  expect([rows["A-1"]["Order now"], rows["B-2"]["Order now"]]).toEqual([5, 45]);
  expect(await errorOf(EPQ.ORDERS(STOCK, SALES, SALES))).toContain("Two of the tables are sales histories");
});

test("a block under the heading Item is still shared, not joined", async () => {
  const shared = [
    ["Item", "Value"],
    ["Order cost", 20],
    ["Holding cost per unit per week", 1],
    ["Desks", 4],
    ["Vans", 2],
    ["Gates", 1],
    ["Docks", 1],
  ];
  expect((await EPQ.BEST("Lot size", DEMAND, shared))[1]).toEqual([20]);
});
