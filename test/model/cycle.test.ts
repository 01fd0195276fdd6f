// Stock through one cycle, against diagrams drawn by hand.
import { cycleOf, orderUpTo, peakStock, peakWithDefectives, reorderPoint } from "../../src/model/cycle";
import { Draft } from "../../src/model/inputs";
import { averageStock } from "../../src/model/stock";
import { PLANT, SHOP, modelFrom, near, planOf } from "./drafts";

// Of a lot of 1,000, 800 are made in 2 periods. 200 of those are defective: 50 are scrapped, and 150 reworked in 0.5.
const REWORKED: Draft = { ...PLANT, defectRate: 0.25, scrapShare: 0.25, reworkRate: 300, outsourcedShare: 0.2 };
const PLAN = planOf(1000, { rate: 400, share: 0.2 });
const TIMES = { uptime: 2, reworkTime: 0.5, cycleTime: 9.5 };

test("stock rises through production and rework, and again with the delivery", () => {
  const model = modelFrom(REWORKED);
  expect(cycleOf(model, PLAN)).toEqual({
    ...{ ...TIMES, downtime: 7, stockAtStart: 0, stockAtEnd: 0 },
    ...{ stockAfterProduction: 400, stockAfterRework: 500, stockAfterDelivery: 700 },
  });
  expect([peakStock(cycleOf(model, PLAN)), peakWithDefectives(model, PLAN)]).toEqual([700, 700]);
  // The good stock's areas are 400, 225 and 2,450, and the defectives' are 200 and 37.5.
  expect(averageStock(model, PLAN)).toEqual(near(3312.5 / 9.5));
});

test("a delivery that comes first, and a safety stock, lift the diagram", () => {
  const model = modelFrom(REWORKED, { delivery: "first", safetyStock: 30 });
  expect(cycleOf(model, PLAN)).toEqual({
    ...{ ...TIMES, downtime: 7, stockAtStart: 230, stockAtEnd: 30 },
    ...{ stockAfterProduction: 630, stockAfterRework: 730, stockAfterDelivery: 730 },
  });
  expect(peakWithDefectives(model, PLAN)).toBe(630 + 200);
  // The 200 bought units are held for 2.5 periods more.
  expect(averageStock(model, PLAN)).toEqual(near((3312.5 + 500) / 9.5 + 30));
});

test("a backlog takes the share h / (h + b) of the stock's range, and is not stock in hand", () => {
  const [model, plan] = [modelFrom(PLANT, { backorderCost: 4, leadTime: 2 }), planOf(400, { rate: 400 })];
  // The range is 300. Stock is above 0 for four fifths of the time, and then averages 120.
  expect(cycleOf(model, plan)).toMatchObject({ stockAtEnd: near(-60), stockAfterProduction: near(240) });
  expect([averageStock(model, plan), reorderPoint(model, plan)]).toEqual([near(96), near(200 - 60)]);
});

test("a line at capacity keeps exactly no stock, whatever the rounding", () => {
  const model = modelFrom(PLANT, { demand: 0.7, outsourcedShare: 0.3, delivery: "first" });
  for (const lot of [0.1, 3, 1e7 / 3]) {
    const cycle = cycleOf(model, planOf(lot, { rate: 0.49, share: 0.3 }));
    expect([cycle.stockAfterProduction, cycle.stockAfterRework, peakStock(cycle)]).toEqual([0, 0, 0.3 * lot]);
  }
});

test.each<[Draft, number | undefined, number | undefined]>([
  [{}, undefined, undefined],
  [{ safetyStock: 30 }, undefined, undefined],
  [{ leadTime: 2, safetyStock: 30 }, 230, undefined],
  [{ leadTime: 2, reviewPeriod: 3, safetyStock: 30 }, 530, 530],
])("with %j, the reorder point is %p and the level to order up to is %p", (given, point, level) => {
  const model = modelFrom(SHOP, given);
  expect([reorderPoint(model, planOf(100)), orderUpTo(model, planOf(100))]).toEqual([point, level]);
});
