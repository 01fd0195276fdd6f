import { fitDemand, fitDemandCurve } from "../../src/analysis/demandFits";
import { Fit, Observation } from "../../src/analysis/fitting";
import { CurveName } from "../../src/model/curves/names";
import { about } from "./products";

const salesAt = (prices: number[], demand: (price: number) => number): Observation[] =>
  prices.map((x) => ({ x, y: demand(x) }));
const pointsOf = (xs: number[], ys: number[]): Observation[] => xs.map((x, index) => ({ x, y: ys[index] }));
const refusal = (pattern: RegExp) => ({ kind: "undetermined", message: expect.stringMatching(pattern) });

const paper = (price: number) => (20 * (90 - price)) / (price - 4);
const linear = (price: number) => 100 * (90 - price);
const elastic = (price: number) => 400_000 / price ** 2;
const PRICES = [20, 5, 40, 80, 10];

describe("exact sales give back", () => {
  test.each([1, 4, 4.4, 4.99])("the paper's curve, with a minimum price of %d", (minimumPrice) => {
    const fit = fitDemand(salesAt(PRICES, (price) => (20 * (90 - price)) / (price - minimumPrice))) as Fit;
    expect(fit.inputs).toEqual({
      minimumPrice: about(minimumPrice),
      maximumPrice: about(90, 4),
      demandScale: about(20, 4),
    });
    expect(fit.warnings).toEqual([]);
  });

  test("a straight line, through the mean price", () => {
    expect(fitDemandCurve("linear", salesAt(PRICES, linear))).toMatchObject({
      inputs: { demandCurve: "linear", referencePrice: 31, referenceDemand: 5900, priceElasticity: about(31 / 59) },
      rSquared: about(1),
      warnings: [],
    });
  });

  test("a constant elasticity, through the geometric mean price", () => {
    expect(fitDemandCurve("constant elasticity", salesAt(PRICES, elastic))).toMatchObject({
      inputs: { referencePrice: about(20), referenceDemand: about(1000), priceElasticity: about(2) },
      warnings: [],
    });
  });
});

test("a straight line keeps its digits at large prices that are close together", () => {
  const fit = fitDemandCurve("linear", pointsOf([1e6, 1.003e6, 1.006e6], [1e12 + 3, 1e12, 1e12 - 3])) as Fit;
  expect(fit.inputs.priceElasticity).toEqual(about(1.003e-9, 20));
});

test.each<[CurveName, Observation[], RegExp]>([
  ["linear", [...salesAt(PRICES, linear), { x: 95, y: 0 }], /no sales were left out: 1\./],
  ["paper", salesAt([50, 55, 60, 65], linear), /Minimum price \(pmin\) is held at its limit of 0/],
  // The best line is 110 − 32 p, which ends at 3.44.
  ["linear", pointsOf([4, 1, 3, 2], [1, 101, 7, 11]), /ends below 4, a price at which you sold/],
  ["constant elasticity", salesAt(PRICES, (price) => price ** -0.5), /1 or less.*set a Price ceiling/],
  ["linear", salesAt([10, 20], linear), /^Two points/],
])("a %s fit, case %#, has one warning", (curve, history, warning) => {
  expect((fitDemandCurve(curve, history) as Fit).warnings).toEqual([expect.stringMatching(warning)]);
});

describe.each<CurveName>(["paper", "linear", "constant elasticity"])("a %s curve is refused", (curve) => {
  test.each([[[1, 2, 3, 4]], [[3, 3, 3, 3]], [[3e9 + 1e-4, 3e9, 3e9, 3e9]]])("for sales of %j", (sales) => {
    expect(fitDemandCurve(curve, pointsOf([5e3, 6e3, 7e3, 8e3], sales))).toEqual(
      refusal(/do not fall.*prices come first/),
    );
  });

  test("for too few prices with sales", () => {
    const needed = curve === "paper" ? 3 : 2;
    expect(fitDemandCurve(curve, pointsOf([5, 6, 7], [9, 0, 0]))).toEqual(
      refusal(new RegExp(`at least ${needed} different prices with sales; there are 1`)),
    );
  });
});

test.each([1, 1e9])("sales that level off at %d give the paper's curve no maximum price", (level) => {
  const history = salesAt(PRICES, (price) => level * (1 + 10 / price));
  expect(fitDemand(history)).toEqual(refusal(/level off.*Maximum price \(pmax\).*higher prices/));
});

describe("the best curve", () => {
  test.each<[CurveName, (price: number) => number]>([
    ["paper", paper],
    ["linear", linear],
    ["constant elasticity", elastic],
  ])("is %s for its own sales", (demandCurve, demand) => {
    const history = [...salesAt(PRICES, demand), { x: 85, y: 0 }];
    expect(fitDemandCurve("best", history)).toMatchObject({ inputs: { demandCurve }, heldOutError: about(0, 3) });
  });

  test("is judged on each price when left out", () => {
    // The line through any two of these points misses the third by 2, 1 and 2.
    expect(fitDemandCurve("best", pointsOf([10, 20, 30], [30, 21, 10]))).toMatchObject({
      inputs: { demandCurve: "linear" },
      heldOutError: about(Math.sqrt(3)),
    });
  });

  test("with over 8 prices, every eighth by size is left out together", () => {
    // Only the lowest and the highest are off the line, by 3 each. They are left out together, and missed by 3.
    const prices = [50, 10, 30, 90, 20, 40, 60, 80, 70];
    const history = salesAt(prices, (price) => 1000 - 10 * price + (price === 10 || price === 90 ? 3 : 0));
    // Any other, d steps from the middle, is missed by its residual over 1 less its leverage: (2/3) / (1 − 1/9 − d²/60).
    const misses = [-3, -2, -1, 0, 1, 2, 3].map((steps) => 2 / 3 / (8 / 9 - steps ** 2 / 60));
    const squares = misses.reduce((sum, miss) => sum + miss ** 2, 2 * 3 ** 2);
    expect((fitDemandCurve("best", history) as Fit).heldOutError).toBeCloseTo(Math.sqrt(squares / 9), 9);
  });

  test("needs three prices with sales", () => {
    expect(fitDemandCurve("best", pointsOf([5, 6, 7], [9, 8, 0]))).toEqual(refusal(/3 different prices with sales/));
  });

  test("is refused if the fall rests on one price", () => {
    expect(fitDemandCurve("best", pointsOf([5, 6, 7, 8], [90, 10, 11, 12]))).toEqual(
      refusal(/No curve holds up.*name a curve/),
    );
  });
});
