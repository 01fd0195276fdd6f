import { Draft } from "../../src/model/inputs";
import { Outlook } from "../../src/model/outlook";
import { reorderOnly } from "../../src/results/reorderOnly";
import { expectNear } from "../support/near";

/** A forecast of this mean and variance in each period. */
function pointFor(mean: number, variance: number, sales: number[], changes: Draft = {}) {
  const over = (periods: number) => ({ mean: mean * periods, variance: variance * periods });
  const outlook: Outlook = { period: undefined, sales, demand: 7, sd: 3, forecast: { over } };
  return reorderOnly({ demand: 7, demandSd: 3, leadTime: 1, serviceLevel: 0.95, outlook, ...changes })!;
}
const [WHOLE, WEIGHED] = [
  [1, 2, 0, 3],
  [1.5, 2, 3],
];

test("few whole units are counted", () => {
  // Poisson with a mean of 2 is at most 4 with a chance of 94.7%.
  expect(pointFor(2, 1.5, WHOLE).reorderPoint).toBeCloseTo(5, 12);
  // Geometric: above k with a chance of (2/3)^(k+1), which falls below 5% at k = 7.
  expect(pointFor(2, 6, WHOLE).reorderPoint).toBeCloseTo(7, 12);
  expect(pointFor(2, 6, WHOLE).safetyStock).toBeCloseTo(5, 12);
});

test("other demand is gamma", () => {
  expectNear(pointFor(2, 4, WEIGHED).reorderPoint, -2 * Math.log(0.05), 1e-7);
  // Chi-squared with 100 and with 1,000 degrees of freedom.
  expectNear(pointFor(100, 200, WHOLE).reorderPoint, 124.342, 1e-5);
  expectNear(pointFor(1000, 2000, WHOLE).reorderPoint, 1074.679, 1e-5);
});

test("a review is covered too, and with no target the point is the mean", () => {
  expectNear(pointFor(25, 50, WHOLE, { reviewPeriod: 3 }).orderUpTo, 124.342, 1e-5);
  expect(pointFor(25, 50, WHOLE, { serviceLevel: 0, leadTime: 2 }).reorderPoint).toBe(50);
});

test("a what-if on the demand or its SD scales the forecast", () => {
  expectNear(pointFor(50, 50, WEIGHED, { demand: 14, demandSd: 6 }).reorderPoint, 124.342, 1e-5);
});

test("a quantile below the mean leaves no safety stock, and not a negative one", () => {
  // The median of an exponential is 69% of its mean.
  expect(pointFor(2, 4, WEIGHED, { serviceLevel: 0.5 })).toMatchObject({ safetyStock: 0, reorderPoint: 2 });
});
