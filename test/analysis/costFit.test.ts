import { Fit, Observation, describe as describeFit, fitCost, spreadProblem } from "../../src/analysis/fitting";
import { nonNegativeLeastSquares } from "../../src/analysis/leastSquares";
import { about } from "./products";

const pointsOf = (xs: number[], ys: number[]): Observation[] => xs.map((x, index) => ({ x, y: ys[index] }));

describe("least squares with no negative coefficient", () => {
  const COLUMNS = [
    [1, 1, 1, 1],
    [0, 1, 2, 3],
  ];

  test.each([
    // The slope is Σ(x − 1.5)(y − 2.5) / 5 = 4 / 5, and explains 3.2 of the 5.
    ["a rising line", [1, 3, 2, 4], [1.3, 0.8], 1.8],
    ["the mean, for falling points", [4, 3, 2, 1], [2.5, 0], 5],
    // The slope is Σxy / Σx² = 22 / 14.
    ["a line through 0, where it would start below", [-1, 1, 3, 5], [0, 22 / 14], 36 - 22 ** 2 / 14],
    ["nothing, for points below 0", [-1, -2, -3, -4], [0, 0], 30],
  ])("gives %s", (_, observed, coefficients, sumOfSquares) => {
    expect(nonNegativeLeastSquares(COLUMNS, observed)).toEqual({
      coefficients: coefficients.map((value) => about(value, 12)),
      sumOfSquares: about(sumOfSquares, 12),
    });
  });

  test.each([1e-6, 1, 1e6])("a column that fits only rounding stays at exactly 0, at a size of %d", (size) => {
    const observed = [0, 1, 2, 3].map((x) => size * (1 + 1e-14 * x));
    expect(nonNegativeLeastSquares(COLUMNS, observed).coefficients[1]).toBe(0);
  });
});

describe("the cost curve", () => {
  const RATES = [400, 100, 800, 200];
  const fitOf = (cost: (rate: number) => number) => fitCost(pointsOf(RATES, RATES.map(cost))) as Fit;

  test("exact costs give back their curve", () => {
    const fit = fitOf((rate) => 10 + 400 / rate + rate / 100);
    expect(fit).toMatchObject({
      kind: "fit",
      inputs: { materialCost: about(10), developmentCost: about(400), toolCost: about(0.01) },
      lowest: 100,
      highest: 800,
      warnings: [],
    });
    expect(fit.predict(1000)).toBeCloseTo(20.4, 9);
  });

  test("costs that only fall call for a limit on the rate", () => {
    expect(fitOf((rate) => 10 + 400 / rate).warnings).toEqual([expect.stringMatching(/set a Max production rate/)]);
  });

  test("two rates are too few, however often they are seen", () => {
    expect(fitCost(pointsOf([100, 200, 100.00001, 200], [5, 6, 5, 6]))).toEqual({
      kind: "undetermined",
      message: expect.stringMatching(/at least 3 different production rates; there are 2\. Add more history/),
    });
  });
});

test("a history must span half a percent", () => {
  expect(spreadProblem(pointsOf([1002, 1000, 1004], [9, 8, 7]), "prices")).toEqual({
    kind: "undetermined",
    message: expect.stringMatching(/prices are all within 0\.5% of 1000.*wider range/),
  });
  expect(spreadProblem(pointsOf([1002, 1000, 1006], [9, 8, 7]), "prices")).toBeUndefined();
});

describe("how well a curve fits", () => {
  const lineThrough = (ys: number[], unknowns?: number) =>
    describeFit({}, (x) => x, pointsOf([1, 2, 3, 4].slice(0, ys.length), ys), [], unknowns);

  test("R squared is the share of the variance explained, and the typical error is the root mean square", () => {
    // The squared misses add up to 2, and the squares about the mean to 5.
    expect(lineThrough([1, 3, 2, 4])).toMatchObject({
      rSquared: about(0.6),
      typicalError: about(Math.sqrt(0.5)),
      warnings: [],
    });
  });

  test("under a half draws a warning", () => {
    expect(lineThrough([2, 1, 4, 3])).toMatchObject({
      rSquared: about(0.2),
      warnings: [expect.stringMatching(/less than half.*do not rely/)],
    });
  });

  test.each([0, 1e9])("points that are level at %d, but for rounding, are fitted wholly", (level) => {
    const points = pointsOf([1, 2, 3, 4], [level, level * (1 + 1e-15), level, level]);
    expect(describeFit({}, () => level, points, []).rSquared).toBe(1);
  });

  test.each([
    [2, "Two"],
    [3, "Three"],
    [4, "4"],
  ])("%d points for as many unknowns leave nothing to test", (count, word) => {
    const { warnings } = lineThrough([1, 2, 3, 4].slice(0, count), count);
    expect(warnings).toEqual([expect.stringMatching(`^${word} points leave nothing over`)]);
  });
});
