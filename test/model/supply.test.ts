// How much demand a line can serve, and what a unit costs.
import { Draft } from "../../src/model/inputs";
import { highest, lowest, withinLimits } from "../../src/model/limits";
import { freeCurve, hasDelivery, isPriced } from "../../src/model/model";
import { leavesSupplyOpen, withSupplyFreed } from "../../src/model/openSupply";
import {
  arrivesFirst,
  capacity,
  goodShare,
  leastEarlyShare,
  mostUptime,
  reliefAt,
  reliefOf,
  runsOutOfStock,
} from "../../src/model/supply";
import { boughtUnitCost, cheapestRate, unitCost, unitValue, valuationRate } from "../../src/model/unitCost";
import { diagramOf } from "../solver/stress/diagram";
import { modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { PLANT, PRICED, SHOP, modelFrom, near } from "./drafts";

test("a lot arrives at once only if nothing is said of a rate", () => {
  const withRate: Draft[] = [
    { rate: 9 },
    { minRate: 9 },
    { maxRate: 9 },
    { developmentCost: 9 },
    { toolCost: 9 },
    { mode: "paper" },
  ];
  expect(withRate.filter((given) => modelFrom(SHOP, given).supply.atOnce)).toEqual([]);
  expect(modelFrom(SHOP).supply).toMatchObject({ atOnce: true, delivery: "after rework", reworkRate: Infinity });
});

describe.each([
  ["no defects", {}],
  ["fast rework", { "E[x]": 0.2, P1: 5000 }],
  ["slow rework", { "E[x]": 0.1, "Worst defect rate": 0.2, P1: 60 }],
  ["slow rework and some scrap", { "E[x]": 0.2, P1: 40, "Scrap share": 0.25 }],
  ["only scrap", { "E[x]": 0.2, "Scrap share": 1 }],
])("with %s, the stock diagram just touches 0", (_, defects) => {
  const inputs = { D: 100, K: 50, h: 1, P: 400, ...defects };
  const { supply } = modelOf(inputs);

  test.each([0, 0.3])("at the line's capacity, with a share of %d delivered first", (share) => {
    const { slowestRate } = diagramOf(inputs, share, true);
    const relief = reliefOf(share, true);
    expectNear(slowestRate(capacity(supply, 400, relief)), 400, 1e-12);
    expectNear(100 / mostUptime(supply, 100, relief), slowestRate(100), 1e-12);
  });

  test("with the least share that lets a slow line keep up", () => {
    expectNear(diagramOf(inputs, leastEarlyShare(supply, 100, 70), true).slowestRate(100), 70, 1e-12);
    expect(leastEarlyShare(supply, 100, 400)).toBe(0);
  });
});

test("no rate is fast enough once rework alone cannot keep up", () => {
  const { supply } = modelFrom(PLANT, { defectRate: 0.5, reworkRate: 20 });
  expect([mostUptime(supply, 100, 0), capacity(supply, Infinity, 0)]).toEqual([0, 40]);
});

test("only the made part of a lot is scrapped", () => {
  // Of 100 units, 60 are made, 12 are defective and 3 are scrapped.
  expect(goodShare(modelFrom(PLANT, { defectRate: 0.2, scrapShare: 0.25, reworkRate: 90 }).supply, 0.4)).toEqual(
    near(0.97),
  );
});

// The line makes 400. With a fifth of each lot in stock as the run starts, it serves 500.
test.each<[Draft["delivery"], number, number, boolean, boolean]>([
  ["after rework", 0.2, 400.0000001, false, false],
  ["after rework", 0.2, 401, false, true],
  ["first", 0.2, 100, true, false],
  ["first", 0.2, 501, true, true],
  ["first", 0, 401, false, true],
  ["first", 1, 900, false, false],
  ["best", 0.2, 400, false, false],
  ["best", 0.2, 500, true, false],
])(
  "with Delivery %s, a share of %d and a demand of %d, it comes first: %p; stock runs out: %p",
  (delivery, share, demand, first, runsOut) => {
    const [{ supply }, run] = [modelFrom(PLANT, { delivery }), { rate: 400, share }];
    expect([arrivesFirst(supply, demand, run), runsOutOfStock(supply, demand, run)]).toEqual([first, runsOut]);
    expect(reliefAt(supply, demand, run)).toBe(first ? 0.25 : 0);
  },
);

test("a lot that is all bought gives the line no relief", () => {
  expect(reliefOf(1, true)).toBe(0);
});

describe("the cost of a unit", () => {
  const CURVE = { materialCost: 5, developmentCost: 200, toolCost: 0.02 };

  test("is lowest where the two parts that follow the rate are equal", () => {
    expect([cheapestRate(CURVE), unitCost(CURVE, 100), unitCost(CURVE, 50)]).toEqual([100, 9, 10]);
    expect([{ toolCost: 0 }, { developmentCost: 0 }].map((part) => cheapestRate({ ...CURVE, ...part }))).toEqual([
      undefined,
      undefined,
    ]);
  });

  test("is still a number at a rate of 0 or Infinity", () => {
    expect([unitCost({ ...CURVE, toolCost: 0 }, Infinity), unitCost({ ...CURVE, developmentCost: 0 }, 0)]).toEqual([
      5, 5,
    ]);
  });

  test.each<[Draft, number]>([
    [{}, 9],
    [{ maxRate: 50 }, 10],
    [{ minRate: 400 }, 13.5],
    [{ rate: 200 }, 10],
    [{ toolCost: 0 }, 5],
    [{ developmentCost: 0 }, 5],
  ])("in stock, with %j, is the lowest that the limits allow: %d", (changes, value) => {
    expect(unitValue(modelFrom(SHOP, CURVE, changes), false)).toBe(value);
  });

  test("when bought is the quote, or else the made cost with its factor", () => {
    const model = modelFrom(SHOP, CURVE, { outsourcingPriceFactor: 0.5 });
    expect([boughtUnitCost(model, 50), unitValue(model, true)]).toEqual([15, 13.5]);
    expect(unitValue(modelFrom(model.given, { supplierUnitPrice: 12 }), true)).toBe(12);
    expect(valuationRate({ ...model, valuedAt: 70 })).toBe(70);
  });
});

test("a decision is fixed or limited by its inputs, and a blank is no limit", () => {
  const { limits, currentLotSize } = modelFrom(PLANT, {
    minLotSize: 20,
    maxLotSize: 90,
    priceFloor: 3,
    currentLotSize: 40,
  });
  expect(limits).toEqual({
    rate: { fixed: 400 },
    lotSize: { min: 20, max: 90 },
    price: { min: 3 },
    share: { fixed: 0 },
  });
  expect([limits.rate, limits.lotSize, limits.price].map((each) => [lowest(each), highest(each)])).toEqual([
    [400, 400],
    [20, 90],
    [3, Infinity],
  ]);
  expect([5, 50, 500].map((lot) => withinLimits(lot, limits.lotSize))).toEqual([20, 50, 90]);
  expect([currentLotSize, modelFrom(PLANT).currentLotSize]).toEqual([40, undefined]);
  expect(modelFrom(PLANT, { outsourcedShare: "best", lotSize: 7 }).limits).toMatchObject({
    share: { fixed: undefined },
    lotSize: { fixed: 7 },
  });
});

test("profit has a meaning with a price or a curve, and the price is chosen only along a curve", () => {
  const models = [modelFrom(SHOP), modelFrom(SHOP, { price: 20 }), modelFrom(PRICED), modelFrom(PRICED, { price: 20 })];
  expect(models.map(isPriced)).toEqual([false, true, true, true]);
  expect(models.map((model) => freeCurve(model)?.name)).toEqual([undefined, undefined, "paper", undefined]);
});

describe("a supplier's price beside a cost of one's own", () => {
  const BOTH: Draft = { ...PLANT, unitCost: 8, supplierUnitPrice: 9 };

  test.each<Draft>([{}, { unitCost: 0, developmentCost: 90 }, { unitCost: 0, toolCost: 0.1 }])(
    "with %j, leaves the share and the delivery to be freed, once",
    (changes) => {
      const model = modelFrom(BOTH, changes);
      const freed = withSupplyFreed(model)!;
      expect([freed.limits.share.fixed, freed.supply.delivery, freed.given]).toEqual([undefined, "best", model.given]);
      expect([model, freed].map(leavesSupplyOpen)).toEqual([true, false]);
      expect([model, freed, modelFrom(BOTH, { delivery: "first" })].map(hasDelivery)).toEqual([false, true, true]);
    },
  );

  test.each<Draft>([
    { supplierUnitPrice: 0 },
    { unitCost: 0 },
    { outsourcedShare: 0 },
    { delivery: "first" },
    { mode: "paper" },
  ])("with %j, leaves nothing open", (changes) => {
    const model = modelFrom(BOTH, changes);
    expect([leavesSupplyOpen(model), withSupplyFreed(model)]).toEqual([false, undefined]);
  });

  test("is not freed where a free share would be refused", () => {
    expect(withSupplyFreed(modelFrom(BOTH, { backorderCost: 3 }))).toBeUndefined();
  });
});
