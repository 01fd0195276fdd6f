import { labelsForFormula, readOneProduct, readRange } from "../../src/read";
import { EPQ, best } from "../support/builtFunctions";

// A tenth of the unit cost is 1, so each pair below looks like one cost given twice.
const sheetWith = (rate: string, amount: string, value = 1) => [
  ["Annual demand", 12_000],
  ["Order cost", 30],
  ["Unit cost", 10],
  [rate, 0.1],
  [amount, value],
];

test.each([
  ["WACC", "Storage cost per unit per year"],
  ["Interest rate", "Insurance per unit per year"],
  ["Carrying rate", "Holding cost per unit (added)"],
])("%p and %p both count, though they come to the same", async (rate, amount) => {
  expect(await best("Lot size", sheetWith(rate, amount))).toBeCloseTo(600);
});

test.each([
  ["Carrying rate", "Holding cost per unit"],
  ["Interest rate", "Holding cost per unit"],
  ["Storage rate", "Storage cost per unit"],
])("%p and %p are one cost", async (rate, amount) => {
  expect(await best("Lot size", sheetWith(rate, amount))).toBeCloseTo(600 * Math.SQRT2);
});

test("the labels in the pane's formula still count both once an edit makes them equal", async () => {
  const [formats, cells] = [
    [[], [], [], ["General", "0%"], ["General", "$0.00"]],
    sheetWith("WACC", "Storage cost", 0.5),
  ];
  expect(readOneProduct({ cells, formats }).draft).toMatchObject({ carryingRate: 0.1, holdingCost: 0.5 });
  const request = { sources: [{ cells, formats }], relabels: [], pairs: [] };
  const [relabels] = labelsForFormula(request, (...given) => [readRange(...given)]).relabels;
  const edited = await EPQ.MAP(sheetWith("WACC", "Storage cost", 1), ...relabels.flat());
  expect(await best("Lot size", edited)).toBeCloseTo(600);
});

test.each(["$/$/month", "€ per € per month"])("a carrying charge in %s is a share of the value", (unit) => {
  const cells = [
    ["Demand per month", 100],
    ["Setup cost", 54],
    ["Unit cost", 20],
    ["Carrying charge", 0.02, unit],
  ];
  const { draft } = readOneProduct({ cells });
  expect([draft.carryingRate, draft.holdingCost]).toEqual([0.02, undefined]);
});
