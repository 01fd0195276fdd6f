// The limits that a plan rests on, and what easing each is worth.
import { Inputs } from "../support/models";
import { expectNear } from "../support/near";
import { COSTS, ELASTIC, FREE_RATE, LINEAR, PAPER_CURVE, PLANT, SHOP, SHORT_PLANT, limitsOf, solved } from "./solving";

const LABELS: Record<string, [label: string, looser: number]> = {
  reworkRate: ["P1", 1],
  maxRate: ["Max production rate", 1],
  minRate: ["Min production rate", -1],
  maxLotSize: ["Max lot size", 1],
  minLotSize: ["Min lot size", -1],
  priceFloor: ["Price floor", -1],
  priceCeiling: ["Price ceiling", 1],
  maxShare: ["Max outsourced share", 1],
  minShare: ["Min outsourced share", -1],
};
const FILL_RATE = { "Lead time": 1, "Demand SD": 30, "Fill rate": 0.99 };
const SHORT_AND_PRICED = { ...SHORT_PLANT, D: 0, ...LINEAR };
// prettier-ignore
const ON_BREAK = { ...SHORT_PLANT, P: 160, h: 8, Delivery: "after rework", "Supplier unit price": 30, "Break quantity 1": 100, "Break price 1": 10 };

test.each<[string[], Inputs]>([
  [["maxLotSize"], { ...SHOP, "Max lot size": 50 }],
  [["minLotSize"], { ...SHOP, ...FILL_RATE, "Min lot size": 200 }],
  [["minLotSize"], { ...SHOP, "Safety stock": 30, "Min lot size": 200 }],
  [["minRate"], { ...FREE_RATE, "Min production rate": 500 }],
  [["maxRate"], { ...FREE_RATE, Q: 10, "Max production rate": 200 }],
  [["priceFloor"], { ...COSTS, ...PAPER_CURVE, "Price floor": 25 }],
  [["priceCeiling"], { ...COSTS, ...LINEAR, "Price ceiling": 18 }],
  [["priceCeiling"], { ...COSTS, ...ELASTIC, "Price ceiling": 80, "Price elasticity": 0.5 }],
  [["minShare"], { ...SHORT_PLANT, "Min outsourced share": 0.6 }],
  [["maxShare"], { ...SHORT_PLANT, "Supplier unit price": 5, "Max outsourced share": 0.6 }],
  [["reworkRate"], { ...COSTS, ...LINEAR, P: 200, Q: 50, "E[x]": 0.5, P1: 25 }],
  [["reworkRate"], { ...SHORT_PLANT, "E[x]": 0.2, P1: 25 }],
  [["reworkRate"], { ...SHORT_AND_PRICED, "E[x]": 0.2, P1: 25, pi: 0.1 }],
  [["reworkRate"], { ...SHORT_AND_PRICED, "E[x]": 0.2, P1: 25, pi: 0.1, "Supplier unit price": 5 }],
  [
    ["priceFloor"],
    { ...SHORT_AND_PRICED, P: 400, "Price floor": 25, "Supplier unit price": 5, "Min outsourced share": 0.5 },
  ],
  [["production"], { ...SHORT_PLANT, "E[x]": 0.1, P1: 500 }],
  [["production", "maxRate"], { ...SHORT_PLANT, P: 0, gamma2: 10, "Max production rate": 60 }],
  [["production", "maxLotSize"], { ...SHORT_PLANT, "Max lot size": 50 }],
  [["production", "priceFloor"], { ...SHORT_AND_PRICED, "Price floor": 23, P: 30 }],
  [["production", "priceCeiling"], { ...SHORT_AND_PRICED, "Price ceiling": 20 }],
  [["production", "maxRate"], { ...COSTS, ...LINEAR, Q: 50, gamma2: 10, "Max production rate": 60 }],
  [["production", "maxRate"], { ...SHORT_AND_PRICED, P: 0, gamma2: 10, "Max production rate": 30, pi: 0.3 }],
  [["production", "minRate"], { ...SHORT_PLANT, P: 0, gamma3: 0.06, "Min production rate": 60 }],
  [["maxShare"], { ...ON_BREAK, "Min outsourced share": 0.3, "Max outsourced share": 0.6 }],
  [["minShare"], { ...ON_BREAK, "Min outsourced share": 0.8, "Max outsourced share": 0.9 }],
])("%j bind, and each is worth what solving again with it eased gains (%#)", (names, inputs) => {
  const best = solved(inputs);
  expect(limitsOf(best)).toEqual(names);
  for (const { limit, worth } of best.limits) {
    if (limit === "production") expect(worth).toBeUndefined();
    else {
      const [label, looser] = LABELS[limit];
      const step = 1e-5 * inputs[label];
      expectNear(worth, (solved(inputs, { [label]: inputs[label] + looser * step }).profit - best.profit) / step, 1e-3);
    }
  }
});

test.each<[string, Inputs]>([
  ["a limit that the plan is near, but not on", { ...SHOP, "Max lot size": 100.001, "Min lot size": 99.999 }],
  ["a limit on a fixed decision", { ...SHOP, Q: 50, "Max lot size": 50 }],
  ["the capacity of a line that is not used", { ...PLANT, P: 100, pi: 1 }],
  ["a limit on the share when all is bought", { ...SHORT_PLANT, "Supplier unit price": 5, "Max outsourced share": 1 }],
])("%s does not bind", (_, inputs) => {
  expect(solved(inputs).limits).toEqual([]);
});

test("a Min lot size at a price break is worth nothing, since a smaller lot would lose the price", () => {
  const atBreak = { "Unit cost": 10, "Break quantity 1": 200, "Break price 1": 9, "Min lot size": 200 };
  expect(solved(SHOP, atBreak).limits).toEqual([{ limit: "minLotSize", worth: 0 }]);
});

test("with lots in packs, a limit on the lot has no worth, but any other has", () => {
  const { limits } = solved(COSTS, LINEAR, { "Lot multiple": 10, "Max lot size": 50, "Price ceiling": 18 });
  // A unit costs 12 + 50/50, so profit is (p − 13)(300 − 10p) − 25, whose slope at 18 is 70.
  expect(limits).toEqual([{ limit: "maxLotSize" }, { limit: "priceCeiling", worth: expect.closeTo(70, 3) }]);
});

test("a limit is touched to within a share of its size", () => {
  const near = (scale: number, part: number) =>
    limitsOf(solved(SHOP, { h: scale ** -2, "Max lot size": 100 * scale * part }));
  expect([near(1e3, 1 + 5e-10), near(1e-5, 1 + 1e-8)]).toEqual([["maxLotSize"], []]);
});

test.each([10 + 1e-6, 30 - 1e-6])(
  "a price limit of %d, a hair from the curve's end, is worth the slope of profit there",
  (price) => {
    // Profit is 100·(30 − p)(p − 5)/(p − 10).
    const slope = 100 * ((35 - 2 * price) / (price - 10) - ((30 - price) * (price - 5)) / (price - 10) ** 2);
    expectNear(solved(PAPER_CURVE, { gamma1: 5, "Price floor": price }).limits[0].worth, -slope, 1e-4);
  },
);

test("a limit on a lot or a rate is eased by a share of itself, whatever the price", () => {
  const { limits } = solved(COSTS, PAPER_CURVE, { p: 30 - 1e-9, K: 1e10, "Max lot size": 1 });
  expectNear(limits[0].worth, 1e10 * 5e-9 - 0.5, 1e-4);
});
