// When the textbook's safety stock stands, and when it is raised. The thresholds are those of docs/service.md.
import { Draft, Plan } from "../../src/model/inputs";
import { Outlook } from "../../src/model/outlook";
import {
  hintOfLumps,
  isAboveTextbook,
  isTextbook,
  leastSafetyStock,
  movesWithLot,
  risksOf,
  safetyStockAt,
  situationOf,
  textbookStockAt,
} from "../../src/model/service/safety";
import { serviceGiven, shortfallOf } from "../../src/model/service/shortfall";
import { LINEAR, SHOP, modelFrom, near, planOf } from "../model/drafts";
import { beyond } from "../solver/stress/diagram";
import { expectNear } from "../support/near";

const Z95 = 1.644853627;
/** Demand over the lead time is 400, with an SD of 20. */
const BASE: Draft = { ...SHOP, leadTime: 4, demandSd: 10, serviceLevel: 0.95 };
const FILLED: Draft = { serviceLevel: 0, fillRate: 0.99 };
const LONG_RUN = 1e6;

const planFor = ({ rate }: Draft, lot = LONG_RUN) => planOf(lot, { rate: Number(rate ?? Infinity) });
const stockWith = (given: Draft, lot?: number) => safetyStockAt(modelFrom(BASE, given), planFor(given, lot), 100);
const situationWith = (given: Draft, lot?: number) => situationOf(modelFrom(BASE, given), planFor(given, lot), 100)!;

/** The service that a stock gives, by the model of the shortfall. */
function serviceOf(given: Draft, stock: number, lot?: number) {
  const situation = situationWith(given, lot);
  return serviceGiven(situation, shortfallOf(situation, risksOf(situation)), stock);
}

function forecastOf(sd: number, sales = [99.5]): Draft {
  const forecast = { over: (periods: number) => ({ mean: 100 * periods, variance: sd * sd * periods }) };
  return { demandSd: sd, outlook: { period: undefined, sales, demand: 100, sd, forecast } };
}
const RARE: Outlook = { period: undefined, sales: [0, 0, 0, 0, 0, 0, 700], demand: 100, sd: 10 };

test("a situation has the good units of a lot or of a review, and needs a promise and a demand", () => {
  const scrapped: Draft = { defectRate: 0.25, scrapShare: 1 };
  expect([scrapped, { ...scrapped, reviewPeriod: 3 }].map((given) => situationWith(given, 200).lot)).toEqual([
    150, 300,
  ]);
  for (const given of [{ serviceLevel: 0 }, { leadTime: 0 }]) expect(situationWith(given)).toBeUndefined();
  for (const demand of [0, Infinity]) expect(situationOf(modelFrom(BASE), planOf(200), demand)).toBeUndefined();
});

test.each<[Draft, number, number]>([
  [{ demandSd: 100 }, 0, 0],
  [{ demandSd: 104 }, 0.4, 0.4],
  [{ demandSd: 200 }, 1, 1],
  [{ rate: 150 }, 0, 1.25],
  [{ ...forecastOf(200), rate: 150 }, 0, 0],
  [{ ...forecastOf(200), ...FILLED }, 1, 1],
])("with %j, lumps have a weight of %d and late deliveries of %d", (given, lumps, lateness) => {
  expect(risksOf(situationWith(given))).toEqual({ lumps: near(lumps), lateness: near(lateness), inTurn: false });
});

test.each<[Draft, number]>([
  [{ demandSd: 35 }, 0],
  [{ demandSd: 37 }, 0.4],
  [{ demandSd: 90 }, 1],
  [{ demandSd: 13.5, leadTime: 0.25 }, 0.4],
  [
    { demandSd: 74, periods: { plan: "week", stated: {} }, timedIn: { leadTime: "fortnight", demandSd: "fortnight" } },
    0.4,
  ],
])("with %j, the hint of lumps is %d", (given, hint) => {
  expect(hintOfLumps(situationWith(given))).toEqual(near(hint));
});

describe("on a line", () => {
  test("the textbook's figure stands up to half a point short, is replaced from 0.8, and is blended between", () => {
    const counts = { stands: 0, blended: 0, replaced: 0 };
    for (let rate = 105; rate < 250; rate += 5) {
      const [miss, stock] = [0.95 - serviceOf({ rate }, 20 * Z95), stockWith({ rate })];
      const kind = miss <= 0.005 ? "stands" : miss < 0.008 ? "blended" : "replaced";
      counts[kind]++;
      expect(isAboveTextbook(modelFrom(BASE, { rate }), planFor({ rate }), 100)).toBe(kind !== "stands");
      if (kind === "stands") expectNear(stock, 20 * Z95, 1e-8);
      else expectNear(0.95 - serviceOf({ rate }, stock), miss * Math.max(0, (0.008 - miss) / 0.003), 1e-4, 1);
    }
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(3);
  });

  test("the stock covers a normal and an exponential dip", () => {
    // The dip's mean is 100 / (2 · 5), which is half of the normal's SD.
    const z = stockWith({ rate: 105 }) / 20;
    expectNear(beyond(z).chance + Math.exp(2 - 2 * z) * (1 - beyond(z - 2).chance), 0.05, 0.002, 1);
  });

  test("a fill rate is met too", () => {
    const given = { ...FILLED, rate: 105 };
    expectNear(serviceOf(given, stockWith(given, 500), 500), 0.99, 1e-9);
  });

  test("a hint of lumps is taken on the safe side, which it is not for bought goods", () => {
    expectNear(serviceOf({ rate: 150, demandSd: 35 }, stockWith({ rate: 150, demandSd: 35 })), 0.95, 1e-9);
    expect(serviceOf({ rate: 150, demandSd: 40 }, stockWith({ rate: 150, demandSd: 40 }))).toBeGreaterThan(0.96);
    expectNear(stockWith({ demandSd: 40 }), 80 * Z95, 1e-8);
  });

  test("a forecast's quantile gets the same addition as a normal would, with no hint of lumps", () => {
    const added = (given: Draft) => stockWith({ ...given, rate: 150 }) - stockWith(given);
    expectNear(added(forecastOf(30)), added({ demandSd: 30 }), 1e-9);
    expectNear(serviceOf({ rate: 150, demandSd: 40 }, 80 * Z95 + added(forecastOf(40))), 0.95, 1e-8);
  });

  test("the stock is never below that for bought goods", () => {
    for (const serviceLevel of [0.55, 0.7, 0.95]) {
      const given = { serviceLevel, demandSd: 120, leadTimeSd: 2 };
      expect(stockWith({ ...given, rate: 1e5 })).toBeGreaterThanOrEqual(stockWith(given));
    }
  });

  test("each plan gets its own stock, whatever was asked before", () => {
    const [model, plan] = [modelFrom(BASE, { rate: 105 }), planOf(300, { rate: 105 })];
    const changes: Partial<Plan>[] = [{}, { lotSize: 200 }, { rate: 104 }, { share: 0.1 }];
    // The same object each time, as a search may use it.
    const stocks = changes.map((change) => safetyStockAt(model, Object.assign(plan, change), 100));
    stocks.push(safetyStockAt(model, plan, 99), safetyStockAt(modelFrom(model.given, { demandSd: 11 }), plan, 99));
    expect(new Set(stocks).size).toBe(6);
  });
});

test("lumpy bought goods get the stock that meets the level", () => {
  const stock = stockWith({ demandSd: 200 });
  expect(stock).toBeGreaterThan(1.3 * 400 * Z95);
  expectNear(serviceOf({ demandSd: 200 }, stock), 0.95, 1e-9);
});

test("from a target of 80%, the reorder point covers one rare order", () => {
  expect(stockWith({ outlook: RARE, serviceLevel: 0.8 })).toBe(700 - 400);
  expect(stockWith({ outlook: RARE, serviceLevel: 0.79 })).toBeLessThan(20);
});

test("a factor or a stock of one's own is never changed", () => {
  for (const own of [{ safetyFactor: 2 }, { safetyStock: 40 }]) {
    const given = { ...own, serviceLevel: 0, rate: 101 };
    const model = modelFrom(BASE, given);
    expect([stockWith(given), leastSafetyStock(model, 100), isAboveTextbook(model, planFor(given), 100)]).toEqual([
      40,
      40,
      false,
    ]);
  }
  expect(isAboveTextbook(modelFrom(SHOP), planOf(200), 100)).toBe(false);
});

test("the textbook's figure for a fill rate counts only the good units of a lot", () => {
  const model = modelFrom(BASE, {
    serviceLevel: 0,
    fillRate: 1 - (20 * beyond(1).excess) / 150,
    defectRate: 0.25,
    scrapShare: 1,
  });
  expectNear(textbookStockAt(model, planOf(200), 100), 20, 1e-7);
});

describe("the least safety stock, on which the solver's bound rests", () => {
  test.each<Draft>([
    {},
    { demandSd: 200 },
    { rate: 105 },
    { rate: 105, leadTimeSd: 0.2 },
    { ...FILLED, reviewPeriod: 2 },
    { demandSd: 200, reviewPeriod: 2 },
  ])("with %j is no plan's, and a long run reaches it", (given) => {
    const least = leastSafetyStock(modelFrom(BASE, given), 100)!;
    for (const lot of [20, 300, 5000]) expect(stockWith(given, lot)).toBeGreaterThanOrEqual(least);
    expectNear(stockWith(given), least, 1e-9);
  });

  test.each<Draft>([{ maxRate: 105 }, { rate: 105, outsourcedShare: "best" }, { rate: 105, outsourcedShare: 0.5 }])(
    "with %j counts no dip, since another plan may have less",
    (given) => expectNear(leastSafetyStock(modelFrom(BASE, given), 100), 20 * Z95, 1e-8),
  );

  test.each<Draft>([{ leadTime: 0 }, FILLED, { ...FILLED, reviewPeriod: 2, rate: 105 }])(
    "with %j is not known",
    (given) => {
      expect(leastSafetyStock(modelFrom(BASE, given), 100)).toBeUndefined();
    },
  );
});

test.each<[Draft, boolean, boolean]>([
  [{ leadTime: 0 }, true, false],
  [{}, true, false],
  [FILLED, true, true],
  [{ demandSd: 100 }, true, false],
  [{ demandSd: 101 }, false, false],
  [forecastOf(200), true, false],
  [{ outlook: RARE }, false, false],
  [{ reviewPeriod: 2 }, false, false],
  [{ leadTimeSd: 1 }, false, false],
  [{ ...LINEAR, demand: 0 }, false, false],
  [{ rate: 150 }, false, true],
  [{ defectRate: 0.1, reworkRate: 900 }, false, true],
  [{ rate: 150, outsourcedShare: 1 }, true, false],
  [{ rate: 150, serviceLevel: 0, safetyFactor: 2 }, true, false],
])("with %j, the textbook's figure is the whole of it: %p; it moves with the lot: %p", (given, isWhole, moves) => {
  const model = modelFrom(BASE, given);
  expect([isTextbook(model), movesWithLot(model)]).toEqual([isWhole, moves]);
});
