// The lots that a product's limits allow.
import { peakWithDefectives } from "../../src/model/cycle";
import { Draft, Plan } from "../../src/model/inputs";
import {
  brokenRules,
  fixedDecisions,
  lotRanges,
  lotsIn,
  stepsDown,
  stepsUp,
  withinRange,
} from "../../src/model/lotRanges";
import { Model } from "../../src/model/model";
import { allowedLot, isLotByReview, lotOfOneReview } from "../../src/model/service/reviewLot";
import { expectNear } from "../support/near";
import { PLANT, PRICED, SHOP, modelFrom, near, planOf } from "./drafts";

const rangesOf = (model: Model) => lotRanges(model, model.lotRules ?? [], fixedDecisions(model));
const endsOf = (...parts: Draft[]) => rangesOf(modelFrom(...parts)).map(({ min, max }) => [min.lot, max.lot]);
const range = (min: number, max: number) => ({ min: { lot: min }, max: { lot: max } });
const BREAKS: Draft = {
  ...SHOP,
  unitCost: 10,
  breakQuantity1: 200,
  breakPrice1: 8,
  breakQuantity2: 500,
  breakPrice2: 5,
};
const justBelow = (lot: number) => expect.closeTo(lot * (1 - 1e-9), 7);

test("the decisions that are free get a value that moves no rule", () => {
  expect(fixedDecisions(modelFrom(SHOP, { outsourcedShare: "best" }))).toEqual({ rate: Infinity, price: 0, share: 0 });
  expect(fixedDecisions(modelFrom(PLANT, { price: 7, outsourcedShare: 0.2 }))).toEqual({
    rate: 400,
    price: 7,
    share: 0.2,
  });
});

// The plant's lot lasts Q/100 periods, the line is idle for three quarters of that, and stock peaks at 0.75·Q.
test.each<[keyof Draft, number, "min" | "max", number]>([
  ["minLotSize", 70, "min", 70],
  ["maxLotSize", 70, "max", 70],
  ["minOrderValue", 700, "min", 70],
  ["maxOrderValue", 700, "max", 70],
  ["shelfLife", 0.7, "max", 70],
  ["setupTime", 0.015, "min", 2],
  ["stockLimit", 90, "max", 120],
  ["spaceLimit", 90, "max", 40],
  ["stockBudget", 90, "max", 12],
])("a %s of %d sets the %s lot to %d", (key, limit, end, lot) => {
  const model = modelFrom(PLANT, { unitCost: 10, spacePerUnit: 3, [key]: limit });
  expect(rangesOf(model)).toEqual([{ ...range(0, Infinity), [end]: { lot, key } }]);
});

test("the tightest limit on each side is the one named, and the first of equals", () => {
  const limits = {
    minLotSize: 30,
    minOrderValue: 300,
    maxLotSize: 90,
    shelfLife: 0.8,
    stockLimit: 60,
    maxOrderValue: 990,
  };
  expect(rangesOf(modelFrom(PLANT, { unitCost: 10 }, limits))).toEqual([
    { min: { lot: 30, key: "minLotSize" }, max: { lot: 80, key: "shelfLife" } },
  ]);
});

test("safety stock takes its part of the room, and may take it all", () => {
  expect(endsOf(PLANT, { stockLimit: 90, safetyStock: 30 })).toEqual([[0, 80]]);
  expect(endsOf(PLANT, { stockLimit: 90, safetyStock: 95 })).toEqual([[0, 0]]);
});

test("a line that is never idle has no room for a setup, and holds only its safety stock, whatever the lot", () => {
  const full: Draft = { ...PLANT, demand: 0.1 + 0.2, rate: 0.3, safetyStock: 30 };
  expect(endsOf(full, { setupTime: 0.01 })).toEqual([[Infinity, Infinity]]);
  // The line is idle for 1e-15 of the cycle, which is only rounding.
  expect(endsOf(PLANT, { rate: 100 * (1 + 1e-15), setupTime: 0.01 })).toEqual([[Infinity, Infinity]]);
  expect([29, 30, 31].map((stockLimit) => endsOf(full, { stockLimit })[0][1])).toEqual([0, Infinity, Infinity]);
});

test("rework takes idle time too, and a lot that is all bought needs none", () => {
  // For each unit: 0.01 to sell, 0.0025 to make and 0.0025 to rework.
  const model = modelFrom(PLANT, { setupTime: 0.02, defectRate: 0.25, reworkRate: 100 });
  expect(rangesOf(model)[0].min.lot).toBe(4);
  expect(lotRanges(model, model.lotRules!, { rate: 400, price: 0, share: 1 })).toEqual([range(0, Infinity)]);
  expect([0, 1].map((share) => brokenRules(model, planOf(1, { rate: 400, share })).length)).toEqual([1, 0]);
});

describe("with price breaks", () => {
  test("a limit in money gives each price its own range, which may be empty", () => {
    expect(endsOf(BREAKS, { maxOrderValue: 3000, minOrderValue: 1800, stockLimit: 9000 })).toEqual([
      [180, justBelow(200)],
      [225, 375],
      [500, 600],
    ]);
  });

  test("incremental prices count what the first units cost", () => {
    // 200 units cost 2,000 and 500 cost 4,400, so 5,000 buys 620.
    for (const limit of [{ maxOrderValue: 5000 }, { stockBudget: 5000 }])
      expect(endsOf(BREAKS, { discountKind: "incremental" }, limit)).toEqual([
        [0, justBelow(200)],
        [200, justBelow(500)],
        [500, near(620)],
      ]);
  });

  test("a budget counts the safety stock at the average price, which falls as the lot grows", () => {
    // 800 units cost 5,900, so with 200 more in hand the peak is worth 1,000 · 7.375.
    const ends = endsOf(BREAKS, { discountKind: "incremental", safetyStock: 200, stockBudget: 7375 });
    expect(ends[2]).toEqual([500, expect.closeTo(800, 7)]);
  });

  test("there is one range unless the price moves a limit", () => {
    expect(endsOf(BREAKS, { stockLimit: 300 })).toEqual([[0, 300]]);
    expect(endsOf(BREAKS, { shelfLife: 0.9, backorderCost: 3 })).toEqual([[0, 90]]);
    expect(endsOf(BREAKS, { maxOrderValue: 9000, outsourcedShare: 0.9, supplierUnitPrice: 12 })).toEqual([[0, 900]]);
  });

  test("a lot that is all bought is worth the supplier's prices", () => {
    const bought: Draft = { ...PLANT, outsourcedShare: 1, supplierUnitPrice: 12, maxOrderValue: 1800 };
    expect(endsOf(BREAKS, bought).map(([, most]) => most)).toEqual([150, 225, 360]);
  });

  test("the price moves the peak where it moves the backlog", () => {
    // Holding costs 1 + 0.2 · price, which is 3, 2.6 and 2; and the peak is Q · 3 / (3 + that).
    const ends = endsOf(BREAKS, { carryingRate: 0.2, backorderCost: 3, stockLimit: 90 });
    expect(ends.map(([, most]) => most)).toEqual([180, 168, 150]);
  });
});

describe("under a fill rate, small lots need so much safety stock that they do not fit either", () => {
  const FILLED: Draft = { ...SHOP, demand: 1000, leadTime: 1, demandSd: 100, fillRate: 0.99 };
  const peakAt = (lot: number) => peakWithDefectives(modelFrom(FILLED), planOf(lot));

  // The least peak is about 280, with a lot of about 40.
  test.each([285, 330, 500])("so a limit of %d is just reached at both ends", (stockLimit) => {
    const [[least, most]] = endsOf(FILLED, { stockLimit });
    expect(most).toBeGreaterThan(1.5 * least);
    for (const lot of [least, most]) expectNear(peakAt(lot), stockLimit, 1e-9);
  });

  test("no lot fits below the least peak, and every small one above the most safety stock", () => {
    expect(endsOf(FILLED, { stockLimit: 250 })).toEqual([[0, 0]]);
    expect(endsOf(FILLED, { stockLimit: 9000 })).toEqual([[0, expect.closeTo(9000, 6)]]);
    expect(endsOf(FILLED, { shelfLife: 0.3 })).toEqual([[0, 300]]);
  });
});

test("a rule is broken only by more than rounding", () => {
  const model = modelFrom(SHOP, { unitCost: 10, minOrderValue: 700, stockLimit: 90 });
  expect([70 - 1e-8, 90 + 1e-8].flatMap((lot) => brokenRules(model, planOf(lot)))).toEqual([]);
  expect([69, 91].flatMap((lot) => brokenRules(model, planOf(lot)))).toEqual([
    { key: "minOrderValue", limit: 700, value: 690 },
    { key: "stockLimit", limit: 90, value: 91 },
  ]);
});

test("a range's ends are rounded inwards to whole packs, and rounding loses none", () => {
  // In binary, 0.3 / 0.1 is just below 3 and 2.1 / 0.3 just above 7.
  expect([stepsDown(0.3, 0.1), stepsUp(2.1, 0.3), stepsUp(0, 5), stepsUp(7e-14, 1e-14)]).toEqual([3, 7, 1, 7]);
  const ranges = [
    range(13, 40),
    range(0, Infinity),
    range(24, 24),
    range(13, 23),
    range(0, 0),
    range(Infinity, Infinity),
  ];
  expect(ranges.map((each) => lotsIn(modelFrom(SHOP, { lotMultiple: 12 }), each))).toEqual([
    [24, 36],
    [12, Infinity],
    [24, 24],
    ...Array(3),
  ]);
  expect(ranges.map((each) => lotsIn(modelFrom(SHOP), each))).toEqual([
    [13, 40],
    [0, Infinity],
    [24, 24],
    [13, 23],
    ...Array(2),
  ]);
});

test("a range can take the place of a model's rules", () => {
  const model = modelFrom(PLANT, { stockLimit: 90, lotSize: 50 });
  const narrowed = withinRange(model, range(20, 120));
  expect(narrowed).toEqual({
    ...model,
    lotRules: undefined,
    limits: { ...model.limits, lotSize: { fixed: 50, min: 20, max: 120 } },
  });
  expect(withinRange(model, range(0, Infinity)).limits.lotSize).toEqual({ fixed: 50 });
});

describe("a review period", () => {
  test("sets the lot to what is sold between reviews, with the scrap, unless the lot is fixed", () => {
    const models = [{}, { leadTime: 1 }, { reviewPeriod: 0.6 }, { reviewPeriod: 0.6, lotSize: 9 }].map((given) =>
      modelFrom(SHOP, { defectRate: 0.25, scrapShare: 1 }, given),
    );
    expect(models.map((model) => lotOfOneReview(model, planOf(0)))).toEqual([0, 0, 80, 80]);
    expect(models.map(isLotByReview)).toEqual([false, false, true, false]);
  });

  test("takes the next lot up that is allowed, or else the largest", () => {
    // Lots from 150 to 199, from 200 to 250, and none at the lowest price.
    const model = modelFrom(BREAKS, { minOrderValue: 1500, maxOrderValue: 2000, lotMultiple: 10 });
    expect([20, 161, 191, 900].map((wanted) => allowedLot(model, planOf(0), wanted))).toEqual([150, 170, 200, 250]);
    expect(allowedLot(modelFrom(SHOP), planOf(0), 61.5)).toBe(61.5);
    expect(allowedLot(modelFrom(SHOP, { minLotSize: 9, stockLimit: 5 }), planOf(0), 7)).toBeUndefined();
  });

  test("follows each change of the other decisions", () => {
    // The peak is Q · (1 − (1 − share) · demand / rate), and demand is 100 at a price of 20 and 300 at 15.
    const model = modelFrom(PRICED, { maxRate: 900, stockLimit: 70 });
    const steps: Partial<Plan>[] = [
      { price: 20, rate: 400 },
      { price: 15, rate: 400 },
      { price: 15, rate: 600 },
      { price: 15, rate: 600, share: 0.4 },
    ];
    expect(steps.map((at) => allowedLot(model, planOf(0, at), 900))).toEqual([70 / 0.75, 280, 140, 100].map(near));
  });
});
