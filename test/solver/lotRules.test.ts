// The best plan under a shelf life, an order value, a limit on room or a setup time.
import { limitsTouched, withRulesNamed } from "../../src/solver/lotRules";
import { Solved } from "../../src/solver/outcome";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import {
  COSTS,
  ELASTIC,
  FREE_RATE,
  LINEAR,
  PLANT,
  SHOP,
  SHORT_PLANT,
  highestOn,
  limitsOf,
  noPlan,
  outcomeOf,
  solved,
  withinWork,
} from "./solving";

const VALUED = { ...PLANT, gamma1: 10 };
const PRICED = { ...COSTS, ...LINEAR };
/** Its share is free, and it buys as little as it may. */
const MIXED = { ...SHORT_PLANT, P: 400, "Min outsourced share": 0.5, "Max outsourced share": 0.9 };
const DISCOUNTED = { ...SHOP, "Unit cost": 10, "Break quantity 1": 200, "Break price 1": 8 };

// The plant's lot lasts Q/100 periods, the line is idle for three quarters of that, and stock peaks at 0.75·Q.
test.each<[Inputs, number, string[]]>([
  [{ "Shelf life": 0.7 }, 70, ["shelfLife"]],
  [{ "Stock limit": 30 }, 40, ["stockLimit"]],
  [{ "Min order value": 1500 }, 150, ["minOrderValue"]],
  [{ "Setup time": 0.015, K: 0 }, 2, ["setupTime"]],
  [{ "Shelf life": 0.7, h: 0 }, 70, ["shelfLife"]],
  [{ "Stock limit": 300 }, 100, []],
  [{ "Shelf life": 0.7, Q: 70 }, 70, []],
  [{ "Shelf life": 0.7, "Max order value": 900 }, 70, ["shelfLife"]],
  [{ "Shelf life": 0.7, "Max order value": 700 }, 70, ["maxOrderValue", "shelfLife"]],
  [{ "Shelf life": 0.7, "Max lot size": 70, "Min order value": 100 }, 70, ["maxLotSize"]],
  [{ "Shelf life": 0.7, "Min order value": 700 }, 70, ["shelfLife"]],
  [{ "Shelf life": 0.7, "Min lot size": 70 }, 70, ["minLotSize", "shelfLife"]],
  [{ "Max lot size": 150, "Min order value": 1500 }, 150, ["maxLotSize", "minOrderValue"]],
  [{ "Shelf life": 0.7, "Lot multiple": 30 }, 60, ["shelfLife"]],
  [{ "Min order value": 1300, "Lot multiple": 30 }, 150, ["minOrderValue"]],
])("%j makes the proven best lot %d, resting on %j", (rules, lot, limits) => {
  const best = solved(VALUED, rules);
  expectNear(best.plan.lotSize, lot, 1e-9);
  expect([best.evidence.kind, limitsOf(best)]).toEqual(["proven", limits]);
});

test.each<[Inputs, RegExp]>([
  [{ "Shelf life": 0.7, "Min order value": 800 }, /No lot is at least the 80 units .* at most the 70 units/],
  [{ "Shelf life": 0.7, Q: 71 }, /is 71, above the 70 units that Shelf life allows/],
  [{ "Min order value": 800, Q: 79 }, /is 79, below the 80 units/],
  [{ "Shelf life": 0.7, P: 80 }, /capacity with/],
])("%j leaves no lot", (rules, message) => {
  expect(outcomeOf(VALUED, rules)).toEqual(noPlan("infeasible", message));
});

test("a rule may leave no profit, or no top to it", () => {
  expect(outcomeOf(PRICED, { "Max order value": 12 }).kind).toBe("unprofitable");
  expect(outcomeOf(VALUED, { h: 0, "Min order value": 800 })).toEqual(
    noPlan("unbounded", /Set Max lot size, or fix the lot size\.$/),
  );
});

describe("with a discount, each price has its own range of lots", () => {
  // At the list price the best lot of 100 costs 1100 in all. At the break it costs 800 + 25 + 100.
  test.each<[Inputs, number, number, string[]]>([
    [{ "Max order value": 1500 }, 100, 1100, ["maxOrderValue"]],
    [{ "Max order value": 1700, "Order cost": 450 }, 212.5, 800 + 45_000 / 212.5 + 106.25, ["maxOrderValue"]],
    [{ "Min order value": 1800 }, 225, 800 + 5000 / 225 + 112.5, ["minOrderValue"]],
    [{ "Min order value": 1800, h: 40 }, 180, 1000 + 5000 / 180 + 3600, ["minOrderValue"]],
  ])("%j", (rules, lot, cost, limits) => {
    const best = solved(DISCOUNTED, rules);
    expectNear(best.plan.lotSize, lot, 1e-9);
    expect(best.evidence).toMatchObject({ kind: "proven", bound: expect.closeTo(-cost, 6) });
    expect(limitsOf(best)).toEqual(limits);
  });
});

test.each<[string, Inputs, string]>([
  ["a shelf life with a free rate", { ...FREE_RATE, "Shelf life": 0.5 }, "proven"],
  ["a shelf life with a free share", { ...MIXED, "Shelf life": 0.5 }, "proven"],
  [
    "a shelf life with a free share and scrap",
    { ...MIXED, "Shelf life": 0.5, "E[x]": 0.1, "Scrap share": 1 },
    "unproven",
  ],
  ["an order value with a free price", { ...PRICED, "Max order value": 600 }, "proven"],
  ["an order value with a free rate", { ...FREE_RATE, "Max order value": 100 }, "proven"],
  ["a stock limit on a lot that arrives at once", { ...SHOP, "Stock limit": 30 }, "proven"],
  ["a stock limit when all is bought", { ...FREE_RATE, pi: 1, "Stock limit": 30 }, "proven"],
  ["a stock limit with a free share", { ...MIXED, "Stock limit": 30 }, "unproven"],
  ["a setup time with a free price", { ...PRICED, P: 400, K: 0.001, "Setup time": 0.015 }, "unproven"],
  ["a stock limit with backorders", { ...SHOP, "Backorder cost": 1, "Stock limit": 30 }, "unproven"],
  ["a shelf life with backorders", { ...SHOP, "Backorder cost": 1, "Shelf life": 0.5, "Stock limit": 300 }, "proven"],
  [
    "a rule that moves, but that a steady one makes idle",
    { ...PRICED, "Max order value": 600, "Stock limit": 60 },
    "proven",
  ],
])("%s is %s (%#)", (_, inputs, kind) => {
  expect(solved(inputs).evidence.kind).toBe(kind);
});

test.each([1 - 5e-10, 1 + 5e-10])("a fixed lot %d times a rule's edge keeps to the rule", (part) => {
  // The stock limit is broken at first, so that the ranges are worked out.
  const edges = { "Min order value": 864, "Max order value": 864, "Stock limit": 20 };
  expect(solved(PRICED, edges, { P: 150, gamma1: 12, Q: 72 * part, "Price floor": 15 }).plan.lotSize).toBe(72 * part);
});

test("where a larger backlog might do better, the bound is that of the plan without the limit", () => {
  const backlog = { ...SHOP, p: 3, "Backorder cost": 1, "Stock limit": 30 };
  expect(solved(backlog).evidence).toMatchObject({ bound: expect.closeTo(300 - Math.sqrt(5000), 6) });
});

describe("a rule that moves with a free decision", () => {
  test("the price: the best of a closed form, with the bound of the plan without the rule", () => {
    // With Q = D/2, profit is (p − 12.25)(300 − 10p) − 100.
    const best = solved(PRICED, { "Shelf life": 0.5 });
    expectNear(best.plan.price, 21.125, 1e-7);
    expect(best.limits).toEqual([{ limit: "shelfLife" }]);
    expect(best.evidence).toMatchObject({ kind: "unproven", bound: expect.closeTo(solved(PRICED).profit, 6) });
  });

  test("the price, beside a steady rule that lowers the bound", () => {
    const steady = { ...PRICED, "Max order value": 700 };
    expect(solved(steady, { "Shelf life": 0.5 }).evidence).toMatchObject({
      bound: expect.closeTo(solved(steady).profit, 6),
    });
  });

  test("the rate: the best of brute force", () => {
    const profitAt = (P: number, Q = 30 / (1 - 100 / P)) => -100 * (400 / P + P / 400) - 15_000 / Q - 2 * 30;
    const limited = { ...FREE_RATE, "Stock limit": 30, "Min production rate": 120 };
    const top = highestOn(profitAt, 120, 1000);
    expectNear(solved(limited).profit, top.value, 1e-10);
  });

  test("the price and the rate together: no pair that is fixed does better", () => {
    const inputs = { ...PRICED, gamma2: 400, gamma3: 1 / 400, "Stock limit": 30 };
    const { plan, profit } = withinWork(29_000, () => solved(inputs));
    for (const [P, p] of [
      [1.01, 1],
      [0.99, 1],
      [1, 1.001],
      [1, 0.999],
    ])
      expect(solved(inputs, { P: P * plan.rate, p: p * plan.price }).profit).toBeLessThan(profit);
  });

  test("only the rules that move are named, with every decision that moves one of them", () => {
    const rules = { "Shelf life": 0.01, "Stock limit": 30, "Max order value": 600 };
    expect(outcomeOf(PRICED, { gamma2: 400, gamma3: 1 / 400, Q: 40 }, rules)).toEqual(
      noPlan("notFound", /keeps to Shelf life and Stock limit\. .* fix the price and production rate/),
    );
  });

  test("names the limits that the plan rests on, without a worth", () => {
    const { limits } = solved(PRICED, { "Shelf life": 0.5, "Price ceiling": 20 });
    expect(limits).toEqual([{ limit: "priceCeiling" }, { limit: "shelfLife" }]);
    expect(solved(PRICED, { "Shelf life": 0.5, P: 60, "Max lot size": 500 }).limits).toContainEqual({
      limit: "production",
    });
  });

  test.each<[Inputs, string, RegExp]>([
    [
      { ...PRICED, "Stock limit": 30, Q: 50 },
      "notFound",
      /^No plan was found that keeps to Stock limit\. Ease a limit, or fix the price to see why/,
    ],
    [{ ...PRICED, "Shelf life": 0.01 }, "notFound", /^No profitable plan was found that keeps to Shelf life\./],
    [{ ...MIXED, "Stock limit": 1, Q: 50 }, "notFound", /or fix the outsourced share to see why/],
    [
      { ...FREE_RATE, "Stock limit": 30, h: 0 },
      "unbounded",
      /fix the lot size\. Stock limit can set the lot only once you fix the production rate\./,
    ],
    [
      { ...FREE_RATE, gamma2: 600, "Stock limit": 10 },
      "unbounded",
      /^Stock limit favours a line that just matches demand.* Set Max lot size, or fix the rate/,
    ],
  ])("says why it has no plan (%#)", (inputs, kind, message) => {
    expect(outcomeOf(inputs)).toEqual(noPlan(kind, message));
  });

  test.each<Inputs>([{ "Max lot size": 500 }, { "Min production rate": 100.5 }])(
    "a line that nearly matches demand has a plan with %j",
    (limit) => {
      expect(solved(FREE_RATE, { gamma2: 600, "Stock limit": 10 }, limit).plan.rate).toBeLessThan(103);
    },
  );
});

test("only a free decision rests on its limit", () => {
  const model = modelOf({ ...FREE_RATE, "Min production rate": 200, "Max lot size": 50 });
  const plan = { rate: 200, lotSize: 50, price: 0, share: 0 };
  expect(limitsTouched(model, ["rate", "lotSize", "price"], plan)).toEqual([
    { limit: "minRate" },
    { limit: "maxLotSize" },
  ]);
  expect(limitsTouched(model, ["lotSize"], plan)).toEqual([{ limit: "maxLotSize" }]);
});

test("a rule that the next pack would break is named, if none bars the plan that is best without them", () => {
  const model = modelOf({ ...VALUED, "Lot multiple": 30, "Min order value": 200, "Shelf life": 0.7 });
  const withLot = (lotSize: number): Solved => ({ ...solved(VALUED, { Q: lotSize }), limits: [] });
  const named = (lot: number) => limitsOf(withRulesNamed(model, withLot(lot), withLot(lot)) as Solved);
  expect([named(30), named(60)]).toEqual([["minOrderValue"], ["shelfLife"]]);
});

test.each<[string, Inputs, number, number | undefined, string[]]>([
  [
    "of the rules that it touches, those that bar the looser plan",
    { "Shelf life": 0.7, "Max order value": 900, "Min order value": 700 },
    70,
    100,
    ["shelfLife"],
  ],
  [
    "every rule that it touches, if there is no looser plan",
    { "Shelf life": 0.7, "Min order value": 700 },
    70,
    undefined,
    ["shelfLife", "minOrderValue"],
  ],
  ["the rules that bar the looser plan, if it touches none", { "Shelf life": 0.7 }, 50, 100, ["shelfLife"]],
  ["nothing, if no rule is near", { "Shelf life": 0.7 }, 50, 50, []],
])("a plan names %s", (_, rules, lot, looseLot, names) => {
  const withLot = (Q: number) => solved(VALUED, { Q });
  const loose = looseLot ? withLot(looseLot) : outcomeOf(VALUED, { h: 0 });
  expect(limitsOf(withRulesNamed(modelOf({ ...VALUED, ...rules }), withLot(lot), loose) as Solved)).toEqual(names);
});

test("where a larger backlog might do better and nothing else bounds the profit, the bound is the revenue", () => {
  const model = modelOf({ ...SHOP, p: 3, "Backorder cost": 1, "Stock limit": 30 });
  const named = withRulesNamed(model, solved(SHOP, { p: 3, Q: 60 }), outcomeOf(VALUED, { h: 0 }));
  expect(named).toMatchObject({ evidence: { kind: "unproven", bound: 300 } });
});

test("a range of lots without a proof leaves the plan without one", () => {
  const inelastic = {
    ...ELASTIC,
    "Price elasticity": 0.5,
    "Price ceiling": 80,
    K: 1e4,
    h: 10,
    gamma1: 12,
    P: 55,
    "Max lot size": 5000,
  };
  expect(solved(inelastic, { "Max order value": 9000 }).evidence.kind).toBe("unproven");
});
