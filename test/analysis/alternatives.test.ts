import { bestSupply, hasSupplier, rateIsAChoice } from "../../src/analysis/alternatives";
import { worthFreeing } from "../../src/analysis/freeing";
import { Draft } from "../../src/model/inputs";
import { LINEAR, MADE, PRICED, RATE_COSTS, SUPPLIER, about, modelFor, planFor } from "./products";

test.each<[Draft, boolean]>([
  [{}, false],
  [{ developmentCost: 1 }, true],
  [{ toolCost: 1 }, true],
  [{ minRate: 1 }, true],
  [{ maxRate: 1e6 }, true],
])("with %j, that the rate is a choice is %p", (more, expected) => {
  expect(rateIsAChoice(modelFor(MADE, { unitCost: 0 }, more))).toBe(expected);
});

test.each<[Draft, boolean]>([
  [{}, false],
  [{ supplierUnitPrice: 12 }, true],
  [{ outsourcingPriceFactor: 0.2 }, true],
  [{ outsourcingSetupFactor: -0.5 }, true],
  [{ outsourcedShare: 0.3 }, true],
  [{ outsourcedShare: "best" }, true],
  [{ supplierUnitPrice: 12, unitCost: 0 }, false],
  [{ supplierUnitPrice: 12, unitCost: 0, developmentCost: 1 }, true],
  [{ supplierUnitPrice: 12, unitCost: 0, toolCost: 1 }, true],
])("with %j, that buying can be compared with making is %p", (more, expected) => {
  expect(hasSupplier(modelFor(MADE, more))).toBe(expected);
});

test.each<[Draft, Draft]>([
  [{}, { outsourcedShare: "best", delivery: "best" }],
  [{ delivery: "first" }, { outsourcedShare: "best", delivery: "first" }],
  [{ mode: "paper" }, { outsourcedShare: "best" }],
])("with %j the best supply is %j", (more, changes) => expect(bestSupply(modelFor(MADE, more))).toEqual(changes));

describe("decisions worth freeing", () => {
  const gainsOf = (...parts: Draft[]) => worthFreeing(planFor(...parts)).map(({ decision, gain }) => [decision, gain]);

  test("a supplier must save over 2% of the cost", () => {
    expect(gainsOf(MADE, SUPPLIER, { supplierUnitPrice: 9.79 })).toEqual([["share", about(2100)]]);
    expect(gainsOf(MADE, SUPPLIER, { supplierUnitPrice: 9.8 })).toEqual([]);
  });

  test("a price must earn over 2% more, and freeing it frees the demand too", () => {
    expect(gainsOf(PRICED, { price: 25 })).toEqual([["price", about(2500)]]);
    expect(gainsOf(PRICED, { price: 20, demand: 400 })).toEqual([["price", about(6000)]]);
    expect(gainsOf(PRICED, { price: 21 })).toEqual([]);
  });

  test("a rate far from the cheapest is one", () => {
    // A unit costs 18.5 in place of 14, and the setups and stock 1323 in place of about 1000.
    const [{ decision, better, gain }] = worthFreeing(planFor(MADE, RATE_COSTS, { rate: 80_000 }));
    expect([decision, better.plan.rate / 20_000, gain / 45_323]).toEqual(["rate", about(1, 1), about(1, 3)]);
  });

  test("the largest gain comes first", () => {
    // At a price of 29 only 100 are sold, so the price matters most. A unit costs 18.5 now, 14 at best, and 17 bought.
    const fixed = { demand: 0, price: 29, rate: 80_000, supplierUnitPrice: 17 };
    const order = gainsOf(MADE, RATE_COSTS, LINEAR, SUPPLIER, fixed).map(([decision]) => decision);
    expect(order).toEqual(["price", "rate", "share"]);
  });

  test.each<[string, Draft]>([
    ["in paper mode", { ...MADE, ...RATE_COSTS, rate: 80_000, mode: "paper" }],
    ["where the job is least cost", { ...MADE, ...LINEAR }],
    ["where the inputs say nothing of another way", { ...MADE, rate: 1e6, unitCost: 0, price: 0.2 }],
    ["where the free rate has no best value", { ...MADE, maxRate: 30_000 }],
  ])("there are none %s", (_, draft) => expect(gainsOf(draft)).toEqual([]));
});
