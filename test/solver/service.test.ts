// The best plan where the safety stock is more than the textbook's, or a review period sets the lot.
import { Model } from "../../src/model/model";
import { expectedProfit } from "../../src/model/profit";
import { safetyStockAt } from "../../src/model/service/safety";
import { safetyStockOf } from "../../src/model/stocking";
import { Solved, boundOf } from "../../src/solver/outcome";
import { bestRunnablePlan } from "../../src/solver/runnable";
import { bestWithService } from "../../src/solver/service";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import {
  COSTS,
  FREE_RATE,
  LINEAR,
  PLANT,
  SHOP,
  SHORT_PLANT,
  bestOf,
  highestOn,
  limitsOf,
  noPlan,
  outcomeOf,
  solved,
} from "./solving";

const PRICED = { ...COSTS, ...LINEAR };
/** The SD over the lead time is 10, and the level is that of two SDs. */
const LEVEL = { "Lead time": 0.25, "Demand SD": 20, "Service level": 0.9772498680518208 };
const FILL = { "Lead time": 0.25, "Demand SD": 20, "Fill rate": 0.99 };
const REVIEW = { "Review period": 0.75 };
const BUSY = { ...PLANT, P: 115, K: 10 };
const MAKE_OR_BUY = { ...SHORT_PLANT, P: 115, Delivery: "after rework" };
const SCRAP = { "E[x]": 0.1, "Scrap share": 1 };

/** The problems that the search hands to the solver. */
function handedOver(inputs: Inputs) {
  const models: Model[] = [];
  bestWithService(modelOf(inputs), (model) => (models.push(model), bestRunnablePlan(model)));
  return models;
}

// A normal demand is short by 0.0833 SDs on average with one SD in hand: 1% of a lot of 83.3 where the SD is 10.
test.each<[string, Inputs, number]>([
  ["the user's own", { ...SHOP, ...REVIEW, "Safety stock": 7 }, 7],
  ["the user's own safety time", { ...PRICED, ...REVIEW, "Safety time": 0.07 }, 7],
  ["the textbook's with Lead time SD, √(10² + 7.5²) twice", { ...SHOP, ...LEVEL, "Lead time SD": 0.075 }, 25],
  ["the textbook's over the lead time and a review", { ...SHOP, ...LEVEL, ...REVIEW }, 40],
  ["the textbook's for each lot under a fill rate", { ...BUSY, ...FILL }, 10],
  [
    "the textbook's for a review's lot under a fill rate",
    { ...FREE_RATE, ...FILL, ...REVIEW, "Fill rate": 1 - (20 * 0.0833155) / 75 },
    20,
  ],
  ["the textbook's without Lead time SD, if the price is free", { ...PRICED, ...LEVEL, "Lead time SD": 0.075 }, 20],
  ["the textbook's under a fill rate, if the price is free", { ...PRICED, ...FILL }, 10],
  ["the textbook's with a review, if the price is free", { ...PRICED, ...LEVEL, ...REVIEW }, 40],
  [
    "none for Lead time SD alone, if the price is free",
    { ...PRICED, ...FILL, "Demand SD": 0, "Lead time SD": 0.075 },
    0,
  ],
  ["none under a fill rate with a review, if the price is free", { ...PRICED, ...FILL, ...REVIEW }, 0],
])("the safety stock that the solver is given is %s", (_, inputs, stock) => {
  expectNear(safetyStockOf(handedOver(inputs)[0].stocking, 83.3155, 100), stock, 1e-5);
});

test.each<[string, Inputs]>([
  ["a fixed rate", { ...BUSY, ...FILL, Q: 50 }],
  ["a lot that arrives at once", { ...SHOP, ...FILL, Q: 50, "E[x]": 0.3, P1: 40 }],
  ["all bought", { ...FREE_RATE, ...FILL, "Demand SD": 90, pi: 1, Q: 50 }],
])("with the lot fixed and %s, the plan is proven with its own safety stock", (_, inputs) => {
  const model = modelOf(inputs);
  const { plan, profit, evidence } = bestOf(model);
  expect(safetyStockAt(model, plan, 100)).toBeGreaterThan(safetyStockOf(model.stocking, 50, 100));
  expectNear(profit, expectedProfit(model, plan), 1e-12);
  expect(evidence.kind).toBe("proven");
});

test.each<[string, Inputs, number | undefined]>([
  ["a bought item", SHOP, 75],
  ["scrap", { ...PLANT, ...SCRAP }, 75 / 0.9],
  ["a free share", MAKE_OR_BUY, 75],
  ["a free rate", FREE_RATE, 75],
  ["a stock limit on a fixed run", { ...PLANT, "Stock limit": 30 }, 40],
  ["a lot of the user's own", { ...SHOP, Q: 50 }, 50],
  ["a free price", PRICED, undefined],
  ["a free share and scrap", { ...MAKE_OR_BUY, ...SCRAP }, undefined],
  ["a stock limit and a free rate", { ...FREE_RATE, gamma2: 600, "Stock limit": 300 }, undefined],
  ["a stock limit and a free share", { ...MAKE_OR_BUY, "Stock limit": 300 }, undefined],
])(
  "a review period with %s fixes the lot, and keeps the proof, only if no free decision moves it",
  (_, inputs, lot) => {
    expect(handedOver({ ...inputs, ...REVIEW })[0].limits.lotSize.fixed).toEqual(lot && expect.closeTo(lot, 9));
    expect(solved(inputs, REVIEW).evidence.kind).toBe(lot ? "proven" : "unproven");
  },
);

test("on a busy line the lot is that of brute force on the true cost, and the bound is above it", () => {
  const model = modelOf({ ...BUSY, ...FILL });
  const { plan, profit, evidence, limits }: any = bestOf(model);
  const top = highestOn((lotSize) => expectedProfit(model, { ...plan, lotSize }), 10, 1000, 20);
  expectNear(profit, top.value, 1e-7);
  expect([evidence.kind, limits]).toEqual(["unproven", []]);
  expect(evidence.bound).toBeGreaterThan(top.value);
  // Without a price, revenue plus cost is the cost.
  expectNear(evidence.gap, (evidence.bound - profit) / -profit, 1e-12);
});

test("the plan names the limits and the rules that it rests on", () => {
  expect(limitsOf(solved(BUSY, FILL, { "Max lot size": 30 }))).toEqual(["maxLotSize"]);
  expect(limitsOf(solved(BUSY, FILL, { "Shelf life": 0.3, "Max production rate": 115 }))).toEqual(["shelfLife"]);
  expect(limitsOf(solved(PRICED, REVIEW, { "Price ceiling": 18 }))).toEqual(["priceCeiling"]);
  expect(limitsOf(solved(PRICED, REVIEW, { gamma2: 400, "Max production rate": 500 }))).toEqual(["maxRate"]);
  expect(limitsOf(solved(MAKE_OR_BUY, SCRAP, REVIEW, { "Min outsourced share": 0.2 }))).toEqual(["minShare"]);
});

test("a free share is also started from each of its ends and its middle", () => {
  const sharesOf = (limits: Inputs) =>
    handedOver({ ...MAKE_OR_BUY, ...SCRAP, ...REVIEW, ...limits }).map(({ limits }) => limits.share.fixed);
  expect(sharesOf({})).toEqual([undefined, 0, 0.5, 1]);
  expect(sharesOf({ "Min outsourced share": 0.25, "Max outsourced share": 0.75 })).toEqual([
    undefined,
    0.25,
    0.5,
    0.75,
  ]);
  expect(handedOver({ ...PRICED, ...REVIEW }).length).toBe(1);
  expect(solved(MAKE_OR_BUY, SCRAP, REVIEW, { P: 60 }).plan.share).toBe(1);
});

test("says so if the safety stock or the review leaves no plan", () => {
  const notFound = noPlan("notFound", /No plan was found .* Ease a limit, or the service/);
  expect(outcomeOf(PRICED, { "Review period": 0.01 })).toEqual(notFound);
  expect(
    outcomeOf(BUSY, FILL, { Q: 50, P: 0, "Min production rate": 101, "Max production rate": 102, "Stock limit": 16 }),
  ).toEqual(notFound);
  expect(outcomeOf(BUSY, FILL, { P: 80 })).toEqual(noPlan("infeasible", /capacity/));
});

test("without a proof, the bound is that of the problem that the solver was given", () => {
  const inputs = { ...BUSY, ...FILL };
  expect(solved(inputs).evidence).toMatchObject({ bound: boundOf(bestRunnablePlan(handedOver(inputs)[0]) as Solved) });
});

test("a free share finds the saving of an order, which no small step shows", () => {
  // The solver, whose lots are larger than a review allows, finds a mix best.
  const inputs = {
    ...MAKE_OR_BUY,
    ...SCRAP,
    P: 160,
    h: 8,
    "Max outsourced share": 0.99,
    "Supplier unit price": 9,
    "Review period": 0.02,
  };
  expect((bestRunnablePlan(handedOver(inputs)[0]) as Solved).plan.share % 1).toBeGreaterThan(0);
  expectNear(solved(inputs).profit, solved(inputs, { pi: 0 }).profit, 1e-9);
});

test("a review period whose limits leave no lot says which they are", () => {
  expect(outcomeOf(SHOP, REVIEW, { "Min lot size": 60, "Shelf life": 0.5 })).toEqual(
    noPlan("infeasible", /Min lot size, 60/),
  );
});
