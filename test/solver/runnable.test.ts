// The best runnable plan on problems with a closed form, and what is said where there is no best plan.
import { boundOf } from "../../src/solver/outcome";
import { Inputs } from "../support/models";
import { expectNear } from "../support/near";
import {
  COSTS,
  ELASTIC,
  FREE_RATE,
  LINEAR,
  PAPER_CURVE,
  PLANT,
  SHOP,
  SHORT_PLANT,
  limitsOf,
  noPlan,
  outcomeOf,
  solved,
  withinWork,
} from "./solving";

test("the bound lies just above the profit, and the gap is their distance as a share of revenue plus cost", () => {
  const { plan, profit, evidence }: any = solved(PLANT, { p: 10 });
  expect(plan).toEqual({ rate: 400, lotSize: expect.closeTo(100, 9), price: 10, share: 0 });
  expectNear(profit, 700, 1e-14);
  expect(evidence.kind).toBe("proven");
  expect(evidence.bound).toBeGreaterThan(profit);
  expect(boundOf(solved(PLANT, { p: 10 }))).toBe(evidence.bound);
  expectNear(evidence.gap, (evidence.bound - profit) / 1300, 1e-9);
});

test.each<[Inputs, RegExp]>([
  [
    { ...COSTS, ...PAPER_CURVE, gamma1: 5 },
    /^Profit keeps rising with sales, .* no more than Minimum price \(pmin\)\. Set a Price floor above it or a Max production rate, or fix/,
  ],
  [{ ...COSTS, ...PAPER_CURVE, pi: 1, "Supplier unit price": 5 }, /Set a Price floor above it, or fix the price/],
  [{ ...ELASTIC, Q: 10, h: 1, K: 0 }, /with sales, because a unit costs nothing\. Set a Price floor, or add Unit cost/],
  [
    { ...FREE_RATE, gamma3: 0, gamma2: 1e5 },
    /^Cost keeps falling with the production rate, because Tool cost \(gamma3\) is 0\. Set Max production rate/,
  ],
  [{ ...PLANT, h: 0 }, /with the lot size, because Holding cost \(h\) is 0\. Set Max lot size/],
  [{ ...FREE_RATE, h: 0 }, /because Holding cost \(h\) is 0\. Set Max lot size/],
  [
    { ...PLANT, P: 100 },
    /with the lot size, because production just matches demand, so no stock builds up\. Set Max lot size/,
  ],
  [{ ...PLANT, P: 100, "Lot multiple": 10 }, /with the lot size, because production just matches demand/],
  [FREE_RATE, /builds up\. If the line runs at one speed, give it as Production rate \(P\)\. Set Max lot size/],
  [{ ...PLANT, K: 0 }, /as the lot shrinks, because Setup cost \(K\) is 0\. Set Min lot size/],
  [{ ...PLANT, Kc: 150, pi: 1, beta1: -1 }, /as the lot shrinks, because an order costs nothing\./],
  [
    { ...FREE_RATE, gamma2: 0, pi: 1 },
    /as the production rate falls, because Development cost \(gamma2\) is 0\. Set Min production rate/,
  ],
  [
    { ...COSTS, ...ELASTIC, "Price elasticity": 0.5 },
    /rising with the price, because Price elasticity is 1 or less\. Set a Price ceiling/,
  ],
])("a profit without a top names the decision, the cause and the limit to set (%#)", (inputs, message) => {
  expect(outcomeOf(inputs)).toEqual(noPlan("unbounded", message));
});

test.each<[Inputs, RegExp]>([
  [
    { ...PAPER_CURVE, gamma1: 31 },
    /Every price loses money\. Lower the costs, or raise Maximum price .* or fix Price \(p\)/,
  ],
  [{ ...LINEAR, K: 1e5 }, /raise the reference price or demand/],
  [{ ...LINEAR, "Price ceiling": 11 }, /Every price loses money/],
  [{ ...LINEAR, Q: 5000 }, /Every price loses money/],
])("a product that loses at every price has no plan (%#)", (changes, message) => {
  expect(outcomeOf(COSTS, changes)).toEqual(noPlan("unprofitable", message));
});

test("a plan that just breaks even stands, and a fixed price shows its loss", () => {
  // At 20 it sells 100, which earn 8 each before the 800 that a lot of 1600 costs to hold.
  const even = solved(LINEAR, { gamma1: 12, h: 1, K: 0, Q: 1600, "Price ceiling": 20 });
  expect([even.plan.price, even.profit]).toEqual([20, 0]);
  expectNear(solved(COSTS, LINEAR, { p: 10 }).profit, -2 * 200 - Math.sqrt(2 * 50 * 200), 1e-12);
});

test("a best price too near the end of its curve names the curve's inputs", () => {
  const narrow = { K: 1, h: 1, gamma1: 1, pmin: 1e6, pmax: 1e6 + 0.01, xi1: 1e12, P: 1, "E[x]": 0.1, P1: 1 };
  expect(outcomeOf(narrow)).toEqual(
    noPlan("notFound", /too near an end .* Check Minimum price \(pmin\), Maximum price \(pmax\) and Demand scale/),
  );
});

test("a price on its limit is that limit to the last digit", () => {
  for (let step = 0; step < 12; step++) {
    const [ceiling, floor] = [12.7 + 0.27 * step, 17.1 + 0.73 * step];
    expect(solved(PAPER_CURVE, { gamma1: 12, "Price ceiling": ceiling }).plan.price).toBe(ceiling);
    expect(solved(PAPER_CURVE, { gamma1: 12, "Price floor": floor }).plan.price).toBe(floor);
  }
});

test("a price at capacity is rounded so that demand never exceeds it", () => {
  for (let P = 11; P < 31; P++) {
    const { demand } = solved(COSTS, PAPER_CURVE, { P, Q: 50 });
    expect(demand).toBeLessThanOrEqual(P);
    expectNear(demand, P, 1e-13);
  }
});

test("a free rate that just keeps up follows the rounded price", () => {
  for (let h = 1; h < 9; h++) {
    const { plan, demand } = solved(COSTS, PAPER_CURVE, { h, gamma3: 0.01, Q: 50 });
    expect(plan.rate).toBe(demand);
  }
});

test("where all is bought at the supplier's own price, the rate shown is the cheapest, or else the demand", () => {
  const bought = { pi: 1, "Supplier unit price": 5 };
  expect(solved(FREE_RATE, bought).plan.rate).toBe(400);
  expect(solved(FREE_RATE, bought, { gamma2: 0 }).plan.rate).toBe(100);
  expect(solved(FREE_RATE, bought, { "Max production rate": 70 }).plan.rate).toBe(70);
  expect(solved(FREE_RATE, { pi: 1, gamma3: 0, "Max production rate": 700 }).plan.rate).toBe(700);
});

describe("with an elasticity of 1 or less", () => {
  // At the ceiling of 80 it sells 100·√(20/80) = 50.
  const INELASTIC = { ...ELASTIC, "Price elasticity": 0.5, "Price ceiling": 80, K: 100, h: 1, gamma1: 12 };

  test("the ceiling is the proven best price", () => {
    const best = solved(INELASTIC);
    expectNear(best.profit, 68 * 50 - 100, 1e-12);
    expect([best.plan.price, best.evidence.kind, limitsOf(best)]).toEqual([80, "proven", ["priceCeiling"]]);
  });

  test("the ceiling's demand must fit the line", () => {
    expect(outcomeOf(INELASTIC, { P: 40 })).toEqual(noPlan("infeasible", /is 50 per period, but capacity .* is 40/));
  });

  test("there is no proof if selling more would cost less", () => {
    // A full line holds no stock, so the bound is the ceiling's revenue of 4000 less 60 units at 12.1.
    const { profit, evidence } = solved(INELASTIC, { P: 60, Q: 1000, h: 10 });
    expectNear(profit, 4000 - 50 * 12.1 - 5000 / 6, 1e-12);
    expect(evidence).toMatchObject({ kind: "unproven", bound: expect.closeTo(4000 - 60 * 12.1, 6) });
  });

  test("a rate that rises with demand is proven too", () => {
    expect(solved(INELASTIC, { gamma3: 0.01, Q: 100 }).evidence.kind).toBe("proven");
  });
});

describe("of the ways to supply a product", () => {
  const MAKE_OR_BUY = { ...PLANT, gamma1: 10, "Order cost": 50, pi: "best" };

  // Making costs 1000 + 300. Buying costs 100 times the price + 200.
  test.each([
    [11.5, 0, 1300],
    [10.5, 1, 1250],
  ])("at a supplier's price of %d the share is %d", (price, share, cost) => {
    const { plan, profit, evidence } = solved(MAKE_OR_BUY, { "Supplier unit price": price });
    expect([plan.share, evidence.kind]).toEqual([share, "proven"]);
    expectNear(profit, -cost, 1e-12);
  });

  test("the limits on the share hold", () => {
    expect(solved(MAKE_OR_BUY, { "Supplier unit price": 20, "Min outsourced share": 0.2 }).plan.share).toBe(0.2);
    expect(solved(MAKE_OR_BUY, { "Supplier unit price": 1, "Max outsourced share": 0.7 }).plan.share).toBe(0.7);
  });

  test("the best delivery is the later one, unless stock would run out", () => {
    const profitWith = (Delivery: string, P: number) => solved(SHORT_PLANT, { pi: 0.5, Delivery, P }).profit;
    expect(profitWith("best", 200)).toBe(profitWith("after rework", 200));
    expect(profitWith("first", 200)).toBeLessThan(profitWith("best", 200));
    expect(profitWith("best", 60)).toBe(profitWith("first", 60));
  });

  // The list price costs 1100 in all. A lot of 400 costs 100 times its price + 212.5.
  test.each([
    [8.8, 400],
    [8.9, 100],
  ])("a break at 400 for a price of %d makes the lot %d", (price, lot) => {
    const offer = { "Unit cost": 10, "Break quantity 1": 400, "Break price 1": price };
    expectNear(solved(SHOP, offer).plan.lotSize, lot, 1e-12);
    expectNear(solved(SHOP, offer, { "Max lot size": 399 }).plan.lotSize, 100, 1e-12);
  });
});

test("limits on the price that do not bind leave it where it is best", () => {
  // Profit is (p − 12)(300 − 10p).
  expectNear(solved(LINEAR, { gamma1: 12, "Price floor": 15, "Price ceiling": 25 }).plan.price, 21, 1e-14);
});

test("a plan that costs nothing and earns nothing has no gap", () => {
  expect(solved(PLANT, { K: 0, P: 100, Q: 10 }).evidence).toMatchObject({ kind: "proven", gap: 0 });
});

test("a loss is called a loss, even where a larger lot would lessen it", () => {
  expect(outcomeOf(COSTS, LINEAR, { h: 0, "Price ceiling": 11 }).kind).toBe("unprofitable");
});

test.each<[string, Inputs, number]>([
  ["making all", { pi: 0, P: 400 }, 1],
  ["buying all, at each of two prices", { pi: 1 }, 2],
  ["a split lot, at each price and timing", { pi: 0.5, P: 400 }, 4],
])("%s weighs no timing or price that cannot apply", (_, inputs, plans) => {
  const offer = {
    Delivery: "best",
    Q: 100,
    "Break quantity 1": 20,
    "Break price 1": 12,
    "Discount kind": "incremental",
  };
  withinWork(plans, () => solved(SHORT_PLANT, offer, inputs));
});

test("making all wins a tie", () => {
  expect(
    solved(PLANT, { gamma1: 10, "Supplier unit price": 10, "Order cost": 300, Q: 100, h: 0, K: 300, pi: "best" }).plan
      .share,
  ).toBe(0);
});

test("a rate with room to spare stays the cheapest, and one that just keeps up allows for defects", () => {
  // A unit and its holding cost 400/P + P/400 − 25/P, which is least at √150,000.
  expectNear(solved(COSTS, LINEAR, { gamma2: 400, gamma3: 1 / 400, Q: 50 }).plan.rate, Math.sqrt(150_000), 1e-12);
  for (let h = 1; h < 9; h++) {
    const { plan, demand } = solved(COSTS, PAPER_CURVE, { h, gamma3: 0.01, Q: 50, "E[x]": 0.5, P1: 1e4 });
    expect(plan.rate).toBe(2 * demand);
  }
});
