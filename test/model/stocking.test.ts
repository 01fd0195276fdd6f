// The textbook's safety stock, and what is said of inputs about reordering that cannot be used.
import { Period } from "../../src/model/calendar";
import { Draft } from "../../src/model/inputs";
import {
  coverInUse,
  demandToCover,
  followsLot,
  hasSafetyStock,
  lackingForSpread,
  lotWithoutSafetyStock,
  safetyStockOf,
  safetyStockSpared,
} from "../../src/model/stocking";
import { beyond } from "../solver/stress/diagram";
import { expectNear } from "../support/near";
import { LINEAR, PLANT, SHOP, doubt, modelFrom, near, problem, problemsOf } from "./drafts";

/** The SD over the lead time is 30. */
const SPREAD: Draft = { leadTime: 4, demandSd: 15 };
/** The service level at which z is 2. */
const TWO_SDS: Draft = { serviceLevel: 1 - beyond(2).chance };
const WEEKLY: Draft = { periods: { plan: "week", stated: {} } };
const stockingWith = (...parts: Draft[]) => modelFrom(SHOP, ...parts).stocking!;

test.each<[Draft, number, number]>([
  [{ leadTime: 4 }, 400, 0],
  [{ leadTime: 4, leadTimeSd: 4 }, 400, 0],
  [{ leadTime: 4, reviewPeriod: 4 }, 800, 0],
  [SPREAD, 400, 0],
  [{ leadTime: 4, leadTimeSd: 1 }, 400, 0],
  [{ leadTime: 4, ...TWO_SDS }, 400, 0],
  [{ ...SPREAD, ...TWO_SDS }, 400, 60],
  [{ ...SPREAD, safetyFactor: 1.5 }, 400, 45],
  // 30² + 40² = 50²
  [{ ...SPREAD, ...TWO_SDS, leadTimeSd: 0.4 }, 400, 100],
  [{ leadTime: 4, leadTimeSd: 0.4, safetyFactor: 1.5 }, 400, 60],
  [{ ...SPREAD, ...TWO_SDS, reviewPeriod: 5 }, 900, 90],
  [{ demandSd: 15, reviewPeriod: 0.64, ...TWO_SDS }, 64, 24],
  // A lot of 200, or a review's 500, may be short by the normal loss at z = 1.
  [{ ...SPREAD, fillRate: 1 - (30 * beyond(1).excess) / 200 }, 400, 30],
  [{ ...SPREAD, reviewPeriod: 5, fillRate: 1 - (45 * beyond(1).excess) / 500 }, 900, 45],
  [{ leadTime: 4, safetyStock: 25 }, 400, 25],
  [{ leadTime: 4, safetyTime: 0.3 }, 400, 30],
  [{ leadTime: 4, safetyTime: 0.3, safetyStock: 25 }, 400, 25],
  [{ ...SPREAD, ...TWO_SDS, safetyTime: 7, safetyStock: 25 }, 400, 60],
  [{ ...SPREAD, ...TWO_SDS, safetyFactor: 2.019 }, 400, 60],
  [{ ...SPREAD, fillRate: 0.5, safetyFactor: 3 }, 400, 0],
  // 8 weeks are 4 of the fortnights that the SD is per.
  [
    {
      ...WEEKLY,
      ...TWO_SDS,
      demandSd: 15,
      leadTime: 3,
      reviewPeriod: 5,
      timedIn: { leadTime: "week", reviewPeriod: "week", demandSd: "fortnight" },
    },
    800,
    60,
  ],
  [
    {
      ...WEEKLY,
      ...TWO_SDS,
      demandSd: 15,
      leadTime: 2,
      leadTimeSd: 0.2,
      timedIn: { leadTime: "fortnight", leadTimeSd: "fortnight" },
    },
    400,
    100,
  ],
])("%j covers a demand of %d with a safety stock of %d, in no doubt", (given, demand, stock) => {
  const { stocking, doubts } = modelFrom(SHOP, given);
  expect([demandToCover(stocking!, 100), safetyStockOf(stocking, 200, 100), doubts]).toEqual([
    near(demand),
    expect.closeTo(stock, 6),
    [],
  ]);
  expect(hasSafetyStock(stocking)).toBe(stock > 0 || "fillRate" in given);
});

test("with no lead time, review or safety stock there is nothing about reordering", () => {
  for (const given of [{}, { demandSd: 15, ...TWO_SDS }, { leadTimeSd: 1 }, { reviewPeriod: 7 }])
    expect(stockingWith(given)).toBeUndefined();
  expect([hasSafetyStock(undefined), safetyStockOf(undefined, 200, 100), coverInUse(undefined)]).toEqual([false, 0, 0]);
  expect(stockingWith({ safetyStock: 25 }).leadTime).toBeUndefined();
});

test("a safety time counts only where nothing outranks it", () => {
  const rivals: Draft[] = [{}, { safetyStock: 25 }, { ...SPREAD, ...TWO_SDS }];
  expect(rivals.map((given) => coverInUse(stockingWith({ safetyTime: 0.3 }, given)))).toEqual([0.3, 0, 0]);
});

const [NO_UNIT, NO_DAYS] = [/^Add (a unit|days, weeks or months) to its label/, /^Add Working days/];
/** An SD per day cannot be set against weeks with no calendar. */
const DAILY_SD: Draft = {
  ...WEEKLY,
  demandSd: 15,
  timedIn: { demandSd: "day", leadTime: "week", leadTimeSd: "week", reviewPeriod: "week" },
};

test.each<[Draft, string, RegExp]>([
  [{ leadTimeSd: 0.5 }, "Lead time SD", /^Add Lead time\.$/],
  [{ reviewPeriod: 7 }, "Review period", NO_UNIT],
  [
    { ...WEEKLY, leadTime: 2, reviewPeriod: 7, timedIn: { leadTime: "week" } },
    "Review period",
    /Review period is 7, in no unit/,
  ],
  [
    { ...WEEKLY, leadTime: 2, leadTimeSd: 1, timedIn: { leadTimeSd: "week" } },
    "Lead time SD",
    /Lead time is 2, in no unit/,
  ],
  [{ safetyTime: 7 }, "Safety time", NO_UNIT],
  [{ safetyFactor: 2 }, "Safety factor", /^Add Lead time and Demand SD\.$/],
  [{ safetyFactor: 2, demandSd: 15, ...TWO_SDS }, "Safety factor", /^Add Lead time\.$/],
  [{ safetyFactor: 2, leadTime: 4, ...TWO_SDS }, "Safety factor", /^Add Demand SD\.$/],
  [{ safetyFactor: 2, reviewPeriod: 0.5 }, "Safety factor", /^Add Demand SD\.$/],
  [{ ...WEEKLY, ...SPREAD, safetyFactor: 2 }, "Safety factor", NO_UNIT],
  [{ ...DAILY_SD, leadTime: 4, safetyFactor: 2 }, "Safety factor", NO_DAYS],
  [{ ...DAILY_SD, leadTime: 4, reviewPeriod: 2, safetyFactor: 2 }, "Safety factor", NO_DAYS],
  [{ ...DAILY_SD, leadTime: 4, leadTimeSd: 1, safetyFactor: 2 }, "Demand SD", NO_DAYS],
  [{ ...DAILY_SD, reviewPeriod: 2, ...TWO_SDS }, "Demand SD", NO_DAYS],
  [{ ...DAILY_SD, reviewPeriod: 2, fillRate: 0.9 }, "Demand SD", NO_DAYS],
  [{ reviewPeriod: 0.5, demandSd: 15, fillRate: 0.9, serviceLevel: 0.9 }, "Fill rate", /^Service level is used/],
  [{ backorderCost: 3, safetyStock: 25 }, "Safety stock", /^Remove Backorder cost: a plan that runs short keeps none/],
  [{ backorderCost: 3, ...SPREAD, safetyFactor: 2 }, "Safety factor", /^Remove Backorder cost/],
  [{ backorderCost: 3, reviewPeriod: 0.5 }, "Review period", /^Remove Backorder cost: its backlog/],
  [{ ...PLANT, mode: "paper", safetyTime: 0.5 }, "Safety time", /^Set Mode to runnable/],
  [{ ...PLANT, mode: "paper", reviewPeriod: 0.5 }, "Review period", /^Set Mode to runnable/],
])("with %j, %s is not used", (given, name, cure) => {
  expect(modelFrom(SHOP, given).doubts).toEqual([doubt(`${name} is not used`, cure)]);
});

test("a service that cannot be worked out is refused, and not left out", () => {
  const given: Draft = { ...SHOP, ...DAILY_SD, leadTime: 4, ...TWO_SDS };
  for (const more of [{}, { reviewPeriod: 2, leadTimeSd: 1 }])
    expect(problemsOf(given, more)).toEqual([problem(["workingDays", "leadTime"], NO_DAYS, ["workingDays"])]);
});

test("a forecast covers the lead time in its history's periods, if the calendar tells them", () => {
  const forecast = { over: (periods: number) => ({ mean: 9 * periods, variance: 16 * periods }) };
  const ahead = (period: Period | undefined, target: Draft = {}) =>
    stockingWith(WEEKLY, target, {
      ...{ leadTime: 4, timedIn: { leadTime: "week" } },
      outlook: { period, sales: [8, 10], demand: 100, sd: 4, forecast },
    });
  const periods = [undefined, "fortnight", "day"] as const;
  expect(periods.map((period) => ahead(period).forecast)).toEqual([36, 18, undefined]);
  expect([ahead("week").spread, ahead("week", TWO_SDS).spread]).toEqual([0, 8]);
  // A service level is then a count of whole units, and a fill rate is not.
  expect([TWO_SDS, { fillRate: 0.9 }].map((target) => ahead("week", target).target!.isCount)).toEqual([true, false]);
});

test("what is not used adds no stock", () => {
  const models = [
    modelFrom(SHOP, { backorderCost: 3, ...SPREAD, safetyFactor: 2, safetyStock: 25, reviewPeriod: 5 }),
    modelFrom(LINEAR, { safetyStock: 25 }),
    modelFrom(SHOP, { safetyTime: 7 }),
  ];
  expect(models.map(({ stocking }) => [hasSafetyStock(stocking), stocking!.review])).toEqual(Array(3).fill([false, 0]));
});

test.each([1.97, 2.03])("a factor of %d beside a level whose own is 2 gives way, in doubt", (safetyFactor) => {
  const cure = RegExp(`^A level of 97.72% has a factor of 2, not ${safetyFactor}; the level is used`);
  for (const given of [SPREAD, { reviewPeriod: 0.5, demandSd: 15 }])
    expect(modelFrom(SHOP, given, TWO_SDS, { safetyFactor }).doubts).toEqual([
      doubt("Safety factor disagrees with Service level", cure),
    ]);
});

test("a target lacks nothing once there is a spread, even one from the lead time alone", () => {
  const lacking = (given: Draft) => lackingForSpread(stockingWith(given), modelFrom(SHOP, given).amounts);
  expect([{}, SPREAD, { leadTime: 4, leadTimeSd: 1, ...TWO_SDS }].map(lacking)).toEqual([
    "Lead time and Demand SD",
    "",
    "",
  ]);
});

test("a service is promised by a level or a fill rate, and not by a factor", () => {
  const timed: Draft = { ...WEEKLY, demandSd: 15, leadTime: 3, reviewPeriod: 5, setupTime: 0.5 };
  const timedIn = { leadTime: "week", reviewPeriod: "week", setupTime: "week", demandSd: "fortnight" } as const;
  expect(stockingWith(timed, { timedIn }, TWO_SDS).target).toEqual({
    ...{ share: TWO_SDS.serviceLevel, z: expect.closeTo(2, 6), span: 8, sdPeriod: 2 },
    ...{ rareOrder: 0, isCount: false, setupTime: 0.5 },
  });
  expect(stockingWith(SPREAD, { fillRate: 0.9, setupTime: 7 }).target).toMatchObject({
    share: 0.9,
    sdPeriod: 1,
    setupTime: 0,
  });
  for (const given of [
    { ...SPREAD, safetyFactor: 2 },
    { leadTime: 4, ...TWO_SDS },
  ])
    expect(stockingWith(given).target).toBeUndefined();
});

describe("under a fill rate, a larger lot needs less safety stock", () => {
  const filled = stockingWith(SPREAD, { fillRate: 0.98 });
  const stockAt = (lot: number) => safetyStockOf(filled, lot, 100);

  test("down to none", () => {
    const lot = lotWithoutSafetyStock(filled);
    expect([stockAt(0.999 * lot) > 0, stockAt(lot), stockAt(2 * lot)]).toEqual([true, 0, 0]);
  });

  test("at the slope that the solver is told, but for the tiny lots that all need the most", () => {
    expectNear(safetyStockSpared(filled, stockAt(200)), (stockAt(199.99) - stockAt(200.01)) / 0.02, 1e-6);
    expect([stockAt(0), safetyStockSpared(filled, stockAt(0))]).toEqual([8 * 30, 0]);
  });

  test.each<Draft>([
    { ...SPREAD, ...TWO_SDS },
    { ...SPREAD, fillRate: 0.98, reviewPeriod: 5 },
    { leadTime: 4, fillRate: 0.98 },
  ])("but not with %j", (given) => {
    const other = stockingWith(given);
    expect([followsLot(other), lotWithoutSafetyStock(other), safetyStockSpared(other, 20)]).toEqual([
      false,
      Infinity,
      0,
    ]);
  });
});
