// What CHECK says of a plan that cannot be run.
import { Draft, Plan } from "../../src/model/inputs";
import { obstacles } from "../../src/model/runnable";
import { LINEAR, PLANT, PRICED, modelFrom, planOf } from "./drafts";

const obstaclesOf = (given: Draft, changes: Partial<Plan>) =>
  obstacles(modelFrom(given), planOf(100, { rate: 400, ...changes }));
const VALUED: Draft = { ...PLANT, unitCost: 10, spacePerUnit: 2 };
const WEEKLY: Draft = { periods: { plan: "week", stated: {} } };

test.each<[Draft, Partial<Plan>, RegExp]>([
  [PLANT, { rate: 0 }, /^Production rate \(P\) is 0; it must be above 0/],
  [PLANT, { lotSize: -5 }, /^Lot size \(Q\) is -5; it must be above 0/],
  [PLANT, { price: -5 }, /^Price \(p\) is -5; it must be 0 or more/],
  [PRICED, { price: 10 }, /is 10; it must be above Minimum price \(pmin\), 10, and below Maximum price \(pmax\), 30/],
  [PRICED, { price: 30 }, /is 30; it must be above Minimum/],
  [LINEAR, { price: 30 }, /is 30; it must be above 0, and below 30, where demand ends/],
  [{ ...LINEAR, demandCurve: "constant elasticity" }, { price: 0 }, /is 0; it must be above 0\.$/],

  [
    PLANT,
    { rate: 90 },
    /^Runs out of stock during production: demand is 100 per period, .* only 90\. Raise the production rate/,
  ],
  [{ ...PLANT, ...WEEKLY, delivery: "first" }, { rate: 72, share: 0.2 }, /100 per week, .* only 90\./],
  // A unit takes 1/400 to make and, on average, 0.5/50 to rework.
  [{ ...PLANT, defectRate: 0.5, reworkRate: 50 }, {}, /during rework: .* only 80\. Raise the rework rate/],
  [{ ...PLANT, defectRate: 0.5, reworkRate: 50 }, { rate: 200 - 1e-8 }, /during rework/],

  [{ ...PLANT, minRate: 500 }, {}, /^Production rate \(P\) is 400, below Min production rate, 500/],
  [{ ...PLANT, maxLotSize: 99.99999 }, {}, /^Lot size \(Q\) is 100, above Max lot size, 99.99999/],
  [{ ...PRICED, priceFloor: 25 }, { price: 20 }, /^Price \(p\) is 20, below Price floor, 25/],
  [{ ...PLANT, minShare: 0.2 }, {}, /^Outsourced share \(pi\) is 0, below Min outsourced share, 0.2/],
  [{ ...PLANT, lotMultiple: 12 }, {}, /^Lot size \(Q\) is 100, not a multiple of Lot multiple, 12/],

  [{ ...VALUED, stockLimit: 70 }, {}, /^Peak stock is 75, above Stock limit, 70/],
  [{ ...VALUED, spaceLimit: 70 }, {}, /^Peak stock takes 150, above Space limit, 70/],
  [{ ...VALUED, stockBudget: 70 }, {}, /^Peak stock is worth 750, above Stock budget, 70/],
  [{ ...VALUED, minOrderValue: 1200 }, {}, /^The lot is worth 1000, below Min order value, 1200/],
  [
    { ...PLANT, ...WEEKLY, shelfLife: 5, timedIn: { shelfLife: "calendar day" } },
    {},
    /^The lot lasts 7, above Shelf life, 5/,
  ],
  [
    { ...PLANT, ...WEEKLY, setupTime: 2, timedIn: { setupTime: "week" } },
    {},
    /^The idle time in a cycle is 0.75, below Setup time, 2/,
  ],
])("with %j, a plan with %j cannot be run", (given, changes, message) => {
  expect(obstaclesOf(given, changes)).toEqual([expect.stringMatching(message)]);
});

test.each<[Draft, Partial<Plan>]>([
  [PLANT, { rate: 100 }],
  [{ ...PLANT, priceFloor: 25 }, {}],
  [{ ...PLANT, minLotSize: 100 + 1e-8, maxRate: 400 - 1e-8 }, {}],
  [{ ...PLANT, lotMultiple: 0.1 }, { lotSize: 1e6 + 0.2 }],
])("with %j, a plan with %j can be run", (given, changes) => {
  expect(obstaclesOf(given, changes)).toEqual([]);
});

test("every obstacle is listed, the stock-out first", () => {
  const found = obstaclesOf({ ...VALUED, maxLotSize: 50, maxOrderValue: 9, lotMultiple: 12 }, { rate: 90 });
  expect(found).toEqual(
    [/Runs out/, /Max lot size/, /Max order value/, /multiple/].map((each) => expect.stringMatching(each)),
  );
});
