// Inputs that need another, or cannot stand beside it.
import { sharedLimitProblem } from "../../src/model/combinations";
import { Draft } from "../../src/model/inputs";
import { PLANT, SHOP, problem, problemsOf } from "./drafts";

const DEFECTS: Draft = { defectRate: 0.1, reworkRate: 900 };
const SPREAD: Draft = { leadTime: 1, demandSd: 10 };
const BREAK: Draft = { unitCost: 10, breakQuantity1: 200, breakPrice1: 9 };
const INCREMENTAL: Draft = { ...SHOP, ...BREAK, discountKind: "incremental", carryingRate: 0.2 };

test.each<[Draft, string[], RegExp]>([
  [{ ...SHOP, maxCycle: 4 }, ["maxCycle"], /^Use SCHEDULE, or remove Max cycle length: it is 4/],
  [{ ...SHOP, maxRuns: 9 }, ["maxRuns"], /^Use SCHEDULE, or remove Max runs: it is 9/],
  [
    { ...SHOP, ...SPREAD, serviceLevel: 0.9, fillRate: 0.9 },
    ["serviceLevel", "fillRate"],
    /^Service level cannot be combined with Fill rate\. Remove one/,
  ],
  [
    { ...SHOP, ...SPREAD, serviceLevel: 0.9, backorderCost: 3 },
    ["backorderCost", "serviceLevel"],
    /cannot be combined/,
  ],
  [{ ...SHOP, ...SPREAD, fillRate: 0.9, backorderCost: 3 }, ["backorderCost", "fillRate"], /cannot be combined/],
  [{ ...SHOP, ...SPREAD, fillRate: 0.9, timedIn: { leadTime: "week" } }, ["leadTime"], /^Add a period/],
  [{ ...PLANT, ...DEFECTS, backorderCost: 3 }, ["backorderCost", "defectRate"], /cannot be combined/],
  [
    { ...PLANT, outsourcedShare: 0.5, backorderCost: 3 },
    ["backorderCost", "outsourcedShare"],
    /unless that is 0 or 100%\. Set the share/,
  ],
  [
    { ...PLANT, mode: "paper", lotMultiple: 6 },
    ["lotMultiple", "mode"],
    /^Lot multiple cannot be combined with Mode = paper\. Set Mode to runnable/,
  ],
  [{ ...PLANT, mode: "paper", delivery: "first" }, ["delivery", "mode"], /cannot be combined/],
  [
    { ...INCREMENTAL, backorderCost: 3 },
    ["carryingRate", "backorderCost"],
    /^Give Holding cost .* an incremental Discount kind and Backorder cost/,
  ],
  [{ ...INCREMENTAL, ...DEFECTS }, ["carryingRate", "defectRate"], /and Defect rate/],
])("%j is refused", (given, keys, message) => {
  expect(problemsOf(given)).toEqual([problem(keys, message)]);
});

test.each<Draft>([
  { ...SHOP, spaceLimit: 90, spacePerUnit: 2 },
  { ...SHOP, scrapShare: 0.5, defectRate: 0 },
  { ...SHOP, leadTime: 1, serviceLevel: 0.9, fillRate: 0.9, backorderCost: 3 },
  { ...SHOP, ...SPREAD, backorderCost: 3 },
  { ...SHOP, outsourcedShare: 0.5, backorderCost: 3 },
  { ...PLANT, backorderCost: 3 },
  { ...PLANT, ...DEFECTS, outsourcedShare: 1, backorderCost: 3 },
  { ...PLANT, mode: "paper", delivery: "after rework", carbonPrice: 40, spacePerUnit: 2, lotMultiple: 0 },
  {
    ...PLANT,
    mode: "paper",
    safetyStock: 5,
    safetyTime: 0.1,
    safetyFactor: 2,
    reviewPeriod: 0.1,
    leadTimeSd: 1,
    shelfLife: 0.5,
  },
  INCREMENTAL,
  { ...INCREMENTAL, backorderCost: 3, carryingRate: 0 },
  { ...INCREMENTAL, backorderCost: 3, discountKind: "all units" },
  { ...INCREMENTAL, ...PLANT, ...DEFECTS, outsourcedShare: 0.5 },
  { ...PLANT, ...BREAK, supplierUnitPrice: 11 },
  { ...SHOP, ...BREAK, breakPrice1: 10, breakQuantity2: 300, breakPrice2: 10 },
])("%j is allowed", (given) => {
  expect(problemsOf(given)).toEqual([]);
});

const FOR_BOUGHT_UNITS = /^Add Supplier unit price: break prices are for units that are bought in/;
const BOUGHT_SHARE: Draft = { ...PLANT, ...BREAK, unitCost: 0, materialCost: 10, outsourcedShare: 0.5 };

test.each<[Draft, string[], RegExp]>([
  [{ ...SHOP, spaceLimit: 90 }, ["spaceLimit", "spacePerUnit"], /^Add Space per unit.*give Stock limit/],
  [
    { ...SHOP, scrapShare: 0.5 },
    ["scrapShare", "defectRate"],
    /^Add Defect rate.*Scrap share is the share of defectives/,
  ],
  [
    { ...SHOP, ...BREAK, breakQuantity3: 500 },
    ["breakPrice3"],
    /^Add Break price 3: a break has a quantity and a price/,
  ],
  [{ ...SHOP, ...BREAK, breakPrice3: 8 }, ["breakQuantity3"], /^Add Break quantity 3/],
  [{ ...SHOP, ...BREAK, unitCost: 0 }, ["unitCost"], /^Add Unit cost: it is the price below the first break/],
  [{ ...PLANT, ...BREAK }, ["supplierUnitPrice"], FOR_BOUGHT_UNITS],
  [{ ...BOUGHT_SHARE, developmentCost: 90 }, ["supplierUnitPrice"], FOR_BOUGHT_UNITS],
  [{ ...BOUGHT_SHARE, toolCost: 0.1 }, ["supplierUnitPrice"], FOR_BOUGHT_UNITS],
])("%j asks for the last of %j", (given, keys, message) => {
  expect(problemsOf(given)).toEqual([problem(keys, message, keys.slice(-1))]);
});

describe("prices must fall from break to break, and a refusal points to both sides", () => {
  test.each<[Draft, string[], RegExp]>([
    [
      { breakPrice1: 11 },
      ["breakPrice1", "breakQuantity1", "unitCost", "materialCost", "supplierUnitPrice", "outsourcingPriceFactor"],
      /^Break price 1 is 11; it must be at most 10, the price for fewer units/,
    ],
    [
      { breakQuantity2: 100, breakPrice2: 8 },
      ["breakPrice1", "breakQuantity1", "breakQuantity2", "breakPrice2"],
      /^Break price 1 is 9; it must be at most 8/,
    ],
    [
      { breakQuantity2: 200, breakPrice2: 8 },
      ["breakQuantity2", "breakQuantity1"],
      /^Break quantity 2 is 200; it must differ/,
    ],
  ])("%j", (changes, keys, message) => {
    expect(problemsOf(SHOP, BREAK, changes)).toEqual([problem(keys, message)]);
  });
});

test("a limit on all products' stock points to ALLOCATE", () => {
  expect(sharedLimitProblem({ stockBudget: 900 }, "stockBudget")).toEqual(
    problem(["stockBudget"], /^Use ALLOCATE, or remove Stock budget: it is 900/),
  );
});
