import { EPQ, best, records } from "../support/builtFunctions";

const WHOLE = ["Fractional lots", "not allowed"];
const costOf = (lot: number, demand: number, order: number, holding: number) =>
  (demand * order) / lot + (holding * lot) / 2;

test.each([
  [3, 20, 225],
  // The best lot is 1.45, and 2 is cheaper than 1.
  [21, 5, 100],
  [4800, 60, 3],
])("demand %d, order cost %d and holding cost %d get the cheapest whole lot", async (demand, order, holding) => {
  const costs = Array.from({ length: 1000 }, (_, index) => costOf(index + 1, demand, order, holding));
  const [[lot, status]] = await EPQ.BEST("Q, Status", "D", demand, "K", order, "h", holding, ...WHOLE);
  expect([lot, status]).toEqual([costs.indexOf(Math.min(...costs)) + 1, "proven best"]);
});

test("a whole lot keeps to a limit, or the notes say that none can", async () => {
  const inputs = ["D", 1200, "K", 50, "h", 2, ...WHOLE];
  expect(await best("Q", ...inputs, "Max lot size", 99.9)).toBe(99);
  expect(await best("Remarks", ...inputs, "Max lot size", 0.5)).toContain("No lot of whole units fits your limits.");
  expect(await EPQ.CHECK(0, 99.5, 0, ...inputs)).toBe("Lot size (Q) is 99.5, and Fractional lots are not allowed.");
});

// prettier-ignore
const STORE = [["Item", "D", "K", "h", "Space per unit"], ["A", 2, 10, 0.3, 1], ["B", 4, 5, 0.1, 1], ["C", 4, 15, 0.2, 1]];

test("ALLOCATE gives whole lots that fit, and claims no proof for them", async () => {
  const rows = records(await EPQ.ALLOCATE(STORE, "Space limit", 25, ...WHOLE));
  // Taha's lots are 6.34, 7.09 and 11.57.
  expect(rows.map((row) => row["Lot size"])).toEqual([6, 7, 12]);
  expect(rows[0].Status).toBe("best found, without proof");
});

test("SCHEDULE runs whole units", async () => {
  const runs = records(await EPQ.SCHEDULE(await EPQ.EXAMPLE("Products on one line"), "runs", ...WHOLE));
  expect(new Set(runs.map(({ Quantity }) => Quantity % 1))).toEqual(new Set([0]));
});

const PUMPS = ["Order cost", 20, "Unit cost", 900, "Carrying rate", 0.25, "Current lot size", 1];

test("advice is in whole units, and says that the formula's own lot is not", async () => {
  expect(await best("Advice", "Annual demand", 3, ...PUMPS)).toBe(
    "Order 1 unit at a time, 3 times a year. That is as good as today's lot of 1. It costs 2,873 a year, of which the " +
      "lot size decides 173. The other results are for a lot of 0.73: set Lot multiple to 1 to match.",
  );
});

test.each([
  [["Annual demand (tonnes)", 3], /^Order 0\.73 tonnes at a time/],
  [["Annual demand", 3, "Fractional lots", "allowed"], /^Order 0\.73 units at a time/],
  [["Annual demand (pallets)", 3], /^Order 1 pallet at a time/],
  [["Annual demand", 300_000, "Max lot size", 150.6], /^Order 150 units at a time/],
])("advice on %p", async (more, advice) => {
  expect(await best("Advice", ...more, ...PUMPS)).toMatch(advice);
});
