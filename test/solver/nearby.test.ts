// The climb that has no proof. It is tried on problems for which the solver does have one.
import { Plan } from "../../src/model/inputs";
import { expectedProfit } from "../../src/model/profit";
import { obstacles } from "../../src/model/runnable";
import { bestNearby } from "../../src/solver/nearby";
import { turnoverOf } from "../../src/solver/outcome";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { COSTS, FREE_RATE, LINEAR, PLANT, SHOP, SHORT_PLANT, bestOf, withinWork } from "./solving";

const PRICED = { ...COSTS, ...LINEAR };
const ALL_FREE = { ...PRICED, gamma2: 400, gamma3: 1 / 400 };
const SPLIT = {
  ...SHORT_PLANT,
  P: 160,
  h: 8,
  "Supplier unit price": 8.8,
  Delivery: "after rework",
  "Max outsourced share": 0.9,
  "Min outsourced share": 0.1,
};
const DISCOUNTED = {
  ...SHOP,
  "Unit cost": 10,
  "Break quantity 1": 400,
  "Break price 1": 8.8,
  "Break quantity 2": 900,
  "Break price 2": 8.7,
};
/** Bought first, its share is much dearer to hold. Bought later, it needs a line as fast as demand. */
const EITHER = { ...SHORT_PLANT, pi: 0.5, Delivery: "best", h: 20, P: 0, gamma2: 10, gamma3: 0.002 };

const seed = (changes: Partial<Plan>): Plan => ({ lotSize: 60, rate: Infinity, price: 0, share: 0, ...changes });

test.each<[string, Inputs, Partial<Plan>[], number]>([
  ["the lot, from below", SHOP, [{}], 68],
  ["the lot, from far above", SHOP, [{ lotSize: 1e5 }], 177],
  ["the lot, from several starts", SHOP, [{ lotSize: 3 }, { lotSize: 104 }, { lotSize: 900 }, { lotSize: 99 }], 208],
  ["the lot, from beyond its limit", { ...SHOP, "Max lot size": 50 }, [{}], 68],
  ["the lot, under a shelf life", { ...PLANT, "Shelf life": 0.7 }, [{ rate: 400, lotSize: 90 }], 68],
  ["the pack below", { ...SHOP, "Lot multiple": 45 }, [{}], 78],
  ["the pack above", { ...SHOP, "Lot multiple": 35 }, [{}], 78],
  ["a far break", DISCOUNTED, [{}], 198],
  [
    "a break just above the best lot",
    { ...DISCOUNTED, "Break quantity 1": 104, "Break price 1": 9.9, "Break price 2": 9.8 },
    [{}],
    370,
  ],
  [
    "a break in the bought share",
    { ...SHORT_PLANT, pi: 0.5, "Break quantity 1": 200, "Break price 1": 9 },
    [{ rate: 60, share: 0.5 }],
    167,
  ],
  [
    "the price alone",
    { ...PRICED, Q: 60, "Lot multiple": 20, "Break quantity 1": 90, "Break price 1": 11 },
    [{ price: 27 }],
    115,
  ],
  ["the price, from several starts", { ...PRICED, Q: 60 }, [{ price: 27 }, { price: 21 }, { price: 15 }], 188],
  ["the price and the lot", PRICED, [{ price: 27 }], 420],
  ["the price and the pack", { ...PRICED, "Lot multiple": 70 }, [{ price: 27 }], 520],
  ["the rate and the lot", { ...FREE_RATE, "Min production rate": 200 }, [{ rate: 900 }], 520],
  ["the price, the rate and the lot", ALL_FREE, [{ price: 25, rate: 900 }], 1000],
  [
    "the share and the lot",
    SPLIT,
    [
      { rate: 160, share: 0.2 },
      { rate: 160, share: 0.8 },
    ],
    430,
  ],
  ["the price and the lot of a full line", { ...PRICED, P: 60, "Max lot size": 60 }, [{ price: 27, rate: 60 }], 650],
  [
    "the price and the share of a full line",
    { ...SHORT_PLANT, D: 0, ...LINEAR, P: 30 },
    [{ price: 25, rate: 30, share: 0.8 }],
    1020,
  ],
  ["a faster line, which lets the delivery come later", EITHER, [{ rate: 76, share: 0.5 }], 1040],
  [
    "a slower line, whose delivery must come first",
    { ...EITHER, h: 0.1, gamma3: 0.02, gamma2: 80 },
    [{ rate: 100, share: 0.5 }],
    740,
  ],
  [
    "a higher price, which lets the delivery come later",
    { ...EITHER, D: 0, ...LINEAR, P: 75, gamma2: 0, gamma3: 0, h: 8, "Supplier unit price": 10 },
    [{ price: 20, rate: 75, share: 0.5 }],
    950,
  ],
  [
    "the slower of two peaks in the rate, from a poor start",
    { ...FREE_RATE, "Max lot size": 5000 },
    [
      { rate: 370, lotSize: 100 },
      { rate: 102, lotSize: 300 },
    ],
    1230,
  ],
  [
    "a far break, which needs a lower price to pay",
    { ...PRICED, "Break quantity 1": 500, "Break price 1": 10.2 },
    [{ price: 25 }],
    1160,
  ],
  ["a late delivery, with nothing bought", { ...EITHER, pi: 0, "Min production rate": 150 }, [{ rate: 300 }], 540],
  ["the lot when all is bought", { ...FREE_RATE, pi: 1 }, [{ rate: 900, share: 1 }], 330],
])("climbs to the proven best of %s", (_, inputs, starts, budget) => {
  const model = modelOf(inputs);
  const proven = bestOf(model);
  const plan = withinWork(budget, () => bestNearby(model, starts.map(seed)))!;
  expect([proven.evidence.kind, obstacles(model, plan)]).toEqual(["proven", []]);
  expectNear(expectedProfit(model, plan), proven.profit, 5e-8, turnoverOf(proven));
});

test("a review period sets the lot, whatever the price", () => {
  // With Q = D/2, profit is (p − 12.25)(300 − 10p) − 100.
  const plan = bestNearby(modelOf({ ...PRICED, "Review period": 0.5 }), [seed({ price: 27 })])!;
  expectNear(plan.price, 21.125, 1e-4);
  expectNear(plan.lotSize, (300 - 10 * plan.price) / 2, 1e-12);
});

test.each<[string, Inputs, Partial<Plan>]>([
  ["runs out of stock", { ...PLANT, P: 80 }, { rate: 80 }],
  ["has a price at which nobody buys", PRICED, { price: 31 }],
  ["has a fixed lot that breaks a rule", { ...SHOP, Q: 60, "Shelf life": 0.5 }, {}],
  ["has rules that leave no lot", { ...SHOP, "Min lot size": 60, "Shelf life": 0.5 }, {}],
  ["has rules that leave no pack", { ...SHOP, "Lot multiple": 60, "Shelf life": 0.5 }, {}],
])("finds nothing from a start that %s", (_, inputs, start) => {
  expect(bestNearby(modelOf(inputs), [seed(start)])).toBeUndefined();
});

test("a start beyond a line's capacity is tried again with a faster line, or a higher price", () => {
  expect(bestNearby(modelOf({ ...FREE_RATE, Q: 100 }), [seed({ rate: 99, lotSize: 100 })])).toBeDefined();
  expect(bestNearby(modelOf({ ...PRICED, P: 99 }), [seed({ rate: 99, price: 20 })])).toBeDefined();
});
