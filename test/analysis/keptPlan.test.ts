import { keepPlan, nearestPlan, realised } from "../../src/analysis/keptPlan";
import { Draft, InputKey, Plan } from "../../src/model/inputs";
import { BOUGHT, LINEAR, MADE, PAPER_CURVE, SHORT, SUPPLIER, about, modelFor, setupTimeOf } from "./products";

const SOLD: Draft = { ...MADE, price: 15 };
const TODAY: Plan = { rate: 20_000, lotSize: 2000, price: 15, share: 0 };

const keep = (changes: Draft, today: Partial<Plan> = {}, keeper = keepPlan) =>
  keeper({ ...TODAY, ...today }, { ...SOLD, ...changes }, Object.keys(changes) as InputKey[]);

test("today's plan is priced with the new inputs", () => {
  expect(keep({ holdingCost: 3 })).toMatchObject({ plan: TODAY, profit: about(50_000 - 500 - 1500), stockOut: false });
});

test("a decision among the inputs applies only if it changed", () => {
  expect(keepPlan(TODAY, { ...SOLD, lotSize: 700, price: 16 }, [])!.plan).toEqual(TODAY);
});

test("a rate that the inputs fix follows the calendar", () => {
  const monthly: Draft = { ...SOLD, rate: 2000, periods: { plan: "year", stated: { rate: "month" } } };
  expect(keepPlan(TODAY, monthly, [])!.plan).toEqual({ ...TODAY, rate: 24_000 });
});

test.each<[Draft, Partial<Plan>, Partial<Plan>]>([
  [{ lotSize: 700 }, {}, { lotSize: 700 }],
  [{ lotSize: 0 }, {}, {}],
  [{ lotSize: "best" as never }, {}, {}],
  [{ price: 16 }, {}, { price: 16 }],
  [{ rate: 30_000 }, {}, { rate: 30_000 }],
  [{ outsourcedShare: 0.4 }, {}, { share: 0.4 }],
  [{ outsourcedShare: 0 }, { share: 0.5 }, { share: 0 }],
  [{ outsourcedShare: "best" }, { share: 0.5 }, {}],
  [{ rate: 0, maxRate: 15_000 }, {}, { rate: 15_000 }],
  [{ outsourcedShare: "best", maxShare: 0.3 }, { share: 0.5 }, { share: 0.3 }],
  [{ priceCeiling: 14 }, {}, { price: 14 }],
  [{ price: 0, priceFloor: 14 }, { price: 0 }, {}],
  [{ reviewPeriod: 0.05, leadTime: 0.01 }, {}, { lotSize: 500 }],
])("after %j, a plan with %j changes by %j", (changes, today, moved) => {
  expect(keep(changes, today)!.plan).toEqual({ ...TODAY, ...today, ...moved });
});

test.each<[Draft, number]>([
  [{ lotMultiple: 300 }, 2100],
  [{ lotMultiple: 900 }, 1800],
  [{ lotMultiple: 5000 }, 5000],
  [{ minLotSize: 2500 }, 2500],
  [{ maxLotSize: 1500 }, 1500],
  [{ maxLotSize: 1500, lotMultiple: 400 }, 1200],
  [{ shelfLife: 0.1 }, 1000],
  [{ minOrderValue: 30_000 }, 3000],
])("after %j a lot of 2000 becomes the nearest allowed, %d", (changes, lot) => {
  expect(keep(changes)!.plan.lotSize).toBeCloseTo(lot, 6);
});

test("a lot is made whole only where it must be", () => {
  const lotAfter = (changes: Draft) => keep(changes, { lotSize: 1999.6 })!.plan.lotSize;
  expect([lotAfter({ fractionalLots: "not allowed" }), lotAfter({})]).toEqual([2000, 1999.6]);
});

test.each([
  [880, 850],
  [970, 1000],
])("where a price break splits the allowed lots, %d moves to the nearer side, %d", (lotSize, nearest) => {
  // An order is worth 8500 at 850 units, and again under that from the break, where a unit costs 8.
  const draft = { ...BOUGHT, unitCost: 10, breakQuantity1: 1000, breakPrice1: 8, maxOrderValue: 8500 };
  expect(keepPlan({ rate: Infinity, lotSize, price: 0, share: 0 }, draft, [])!.plan.lotSize).toBeCloseTo(nearest, 6);
});

test.each<[Draft, number]>([
  [{ shelfLife: 0.1, minOrderValue: 30_000 }, 1000],
  [{ shelfLife: 0.25, minOrderValue: 30_000 }, 2000],
  [{ shelfLife: 0.1, minLotSize: 3000 }, 1000],
  [{ shelfLife: 0.25, minLotSize: 3000, minOrderValue: 30_000, maxLotSize: 4000 }, 2500],
  [{ shelfLife: 0.5, minLotSize: 3100, maxLotSize: 3900, lotMultiple: 1000 }, 3000],
])("where %j collide the plan cannot be kept, and the nearest has a lot of %d", (changes, lot) => {
  expect(keep(changes)).toBeUndefined();
  expect(keep(changes, {}, nearestPlan)!.plan.lotSize).toBeCloseTo(lot, 6);
});

test.each<[string, Draft]>([
  ["the inputs are refused", { holdingCost: -1 }],
  ["not one multiple fits the shelf life", { shelfLife: 0.1, lotMultiple: 1500 }],
])("there is no nearest plan if %s", (_, changes) => {
  expect([keep(changes), keep(changes, {}, nearestPlan)]).toEqual([undefined, undefined]);
});

test("a line that cannot keep up sells what it makes, even with no time for its setup", () => {
  // It makes 20,000 in ten runs, and holds no stock.
  const short = { stockOut: true, profit: about(20_000 * 5 - 10 * 100) };
  expect(keep({ demand: 25_000 })).toMatchObject(short);
  expect(keep({ demand: 25_000, ...setupTimeOf(0.01) })).toMatchObject(short);
});

test("a plan that chose to buy a share keeps its early delivery, and one that did not runs out", () => {
  const keptWith = (share: number) => keepPlan({ rate: 8000, lotSize: 2000, price: 0, share }, SHORT, [])!;
  expect(keptWith(0.2)).toMatchObject({ stockOut: false, world: { choosesSupply: true } });
  expect([keptWith(0).stockOut, keptWith(0).world.choosesSupply]).toEqual([true, undefined]);
});

describe("a price outside the new demand curve", () => {
  const RULES: Draft[] = [{}, { minOrderValue: 30_000 }, { reviewPeriod: 0.05, leadTime: 0.01 }];

  test.each([30, 35])("at %d sells nothing, and only the lot's own limits move the lot", (price) => {
    for (const rule of RULES) {
      const kept = keep({ ...LINEAR, demand: 0, ...rule }, { price });
      expect(kept).toMatchObject({ plan: { lotSize: 2000, price }, stockOut: false });
      expect(kept!.profit).toBeLessThanOrEqual(0);
    }
    expect(keep({ ...LINEAR, demand: 0, maxLotSize: 1500 }, { price })!.plan.lotSize).toBe(1500);
  });

  test.each([300, 400])("at %d sells all that the line makes", (price) => {
    for (const rule of RULES.slice(0, 2)) {
      const kept = keep({ ...PAPER_CURVE, demand: 0, ...rule }, { price });
      expect(kept).toMatchObject({ stockOut: true, profit: about(20_000 * (price - 10) - 1000) });
    }
  });

  test("has no profit if nothing limits the sales", () => {
    expect(keep({ ...PAPER_CURVE, ...SUPPLIER, demand: 0, outsourcedShare: 1 }, { price: 300 })).toBeUndefined();
  });
});

test("on a curve, a plan sells what its price calls for", () => {
  // 1500 units, in 0.75 runs, with a stock of 1000 · (1 − 1500 / 20,000).
  expect(realised(modelFor(SOLD, LINEAR, { demand: 0 }), TODAY)).toEqual({
    profit: about(1500 * 5 - 75 - 925),
    stockOut: false,
  });
});
