import fc from "fast-check";
import { forecastOf } from "../../src/forecast";
import { PERIODS } from "../../src/model/calendar";

const sold = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -20, max: 300 }),
  fc.double({ min: 0.001, max: 1e9, noNaN: true }),
);
const anyPattern = fc.array(sold, { minLength: 1, maxLength: 130, size: "max" });
const repeated = fc
  .tuple(fc.array(sold, { minLength: 1, maxLength: 12 }), fc.integer({ min: 1, max: 20 }))
  .map(([cycle, turns]) => Array(turns).fill(cycle).flat());

test("any sales give a finite forecast that never falls, and whose parts add up", () => {
  const period = fc.constantFrom(undefined, ...PERIODS.slice(0, 8));
  fc.assert(
    fc.property(fc.oneof(anyPattern, repeated), period, (sales, own) => {
      const { forecast, mean, sd } = forecastOf(sales, own);
      const spreads = [0, 0.4, 1, 9.5, 400].map((periods) => forecast.over(periods));
      const figures = [mean, sd, ...spreads.flatMap((spread) => [spread.mean, spread.variance])];
      expect(figures.filter((figure) => !(figure >= 0 && figure < Infinity))).toEqual([]);
      const means = spreads.map((spread) => spread.mean);
      expect(means).toEqual(means.toSorted((first, second) => first - second));
      expect(Math.abs(means[2] + forecast.over(9.5, 1).mean - means[3])).toBeLessThanOrEqual(1e-9 * means[3]);
    }),
    { seed: 3, numRuns: 600 },
  );
});
