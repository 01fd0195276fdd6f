import { DISTRIBUTIONS, DistributionName } from "../../src/analysis/risk/distributions";
import { Uncertainty, latinSampler, quantileOf, shareCutOff, streamOf } from "../../src/analysis/risk/sampling";
import { PARAMETERS, Parameter } from "../../src/model/inputs";
import { about } from "./products";

/** The chance that a standard normal is below 1, from a table. */
const BELOW_ONE_SD = 0.841344746;

const uncertain = (parameter: Parameter, distribution: DistributionName, ...args: number[]): Uncertainty => ({
  parameter,
  distribution,
  args,
});

test.each<[DistributionName, number[], number, number]>([
  ["uniform", [6, 10], 0.25, 7],
  // The area to the left of x is (x − 6)² / 5, and to the right (11 − x)² / 20.
  ["triangular", [6, 7, 11], 0.05, 6.5],
  ["triangular", [6, 7, 11], 0.8, 9],
  ["triangular", [6, 6, 6], 0.3, 6],
  // Beta(2, 4) is below a half with a chance of 13 / 16.
  ["PERT", [6, 7, 10], 13 / 16, 8],
  ["PERT", [6, 6, 6], 0.3, 6],
  ["normal", [8, 2], BELOW_ONE_SD, 10],
  // With a mean of 8 and an SD of 6, the median is 64 / √100, and the logarithm's variance is ln(100 / 64).
  ["lognormal", [8, 6], 0.5, 6.4],
  ["lognormal", [8, 6], BELOW_ONE_SD, 6.4 * Math.exp(Math.sqrt(Math.log(100 / 64)))],
])("%s %j has a chance of %d to be below %d", (name, args, probability, value) => {
  expect(quantileOf(uncertain("demand", name, ...args), probability)).toEqual(about(value));
});

test("even the ends of a normal are finite, at about 7 SDs", () => {
  expect([0, 1].map((end) => quantileOf(uncertain("demand", "normal", 0, 1), end))).toEqual([
    about(-7, 1),
    about(7, 1),
  ]);
});

test.each<[DistributionName, string, number[], number[], RegExp]>([
  ["uniform", "minimum, maximum", [2, 2], [2, 1], /rising order/],
  ["triangular", "minimum, most likely, maximum", [1, 2, 3], [1, 4, 3], /rising order/],
  ["PERT", "minimum, most likely, maximum", [1, 1, 3], [2, 1, 3], /rising order/],
  ["normal", "mean, SD", [-1, 0], [1, -1], /SD must be 0 or more/],
  ["lognormal", "mean, SD", [1, 0], [1, -1], /SD must be 0 or more/],
  ["lognormal", "mean, SD", [1, 2], [0, 1], /mean must be above 0/],
])("%s takes %s, such as %j but not %j", (name, names, good, bad, rule) => {
  const { argumentNames, problem } = DISTRIBUTIONS[name];
  expect([argumentNames.join(", "), problem(good), problem(bad)]).toEqual([
    names,
    undefined,
    expect.stringMatching(rule),
  ]);
});

test.each<[Parameter, number, number, number]>([
  ["holdingCost", -1, 3, 0.25],
  ["defectRate", -1, 3, 0.75],
  ["defectRate", 2, 3, 1],
  ["scrapShare", 0, 4, 0.75],
  ["holdingCost", -3, -1, 1],
  // A holding cost may be 0 and a scrap share 1, but a demand may not be 0, nor a defect rate 1.
  ["holdingCost", 0, 0, 0],
  ["scrapShare", 1, 1, 0],
  ["demand", 0, 0, 1],
  ["defectRate", 1, 1, 1],
  ["demand", -1, 1, 0.5],
])("of %s between %d and %d, %d is cut off", (parameter, low, high, share) => {
  expect(shareCutOff(uncertain(parameter, "uniform", low, high))).toEqual(about(share, 9));
});

test("nothing at all is cut off from a legal range", () => {
  expect(shareCutOff(uncertain("defectRate", "uniform", 0.1, 0.2))).toBe(0);
});

describe("a Latin hypercube", () => {
  test("draws once from each equal slice of the legal values, in shuffled order", () => {
    const { slices, valueAt } = latinSampler(uncertain("defectRate", "uniform", -1, 3), 20, 1);
    const inOrder = [...Array(20).keys()];
    expect(inOrder.map((trial) => Math.floor(20 * valueAt(trial)))).toEqual(slices);
    expect(slices).not.toEqual(inOrder);
    expect([...slices].sort((first, second) => first - second)).toEqual(inOrder);
  });

  test("is shuffled by the seed and the input alone", () => {
    const order = (parameter: Parameter, seed: number, high = 1) =>
      latinSampler(uncertain(parameter, "uniform", 0, high), 20, seed).slices.join();
    expect(order("demand", 1, 5)).toBe(order("demand", 1));
    expect(new Set([order("demand", 1), order("demand", 2), order("price", 1)]).size).toBe(3);
  });

  test("the first release's 34 inputs keep the streams 0 to 33, and every input has its own", () => {
    const streams = PARAMETERS.map(streamOf);
    expect(new Set(streams).size).toBe(PARAMETERS.length);
    expect(streams.filter((stream) => stream >= 0 && stream < 34)).toHaveLength(34);
    expect([streamOf("setupCost"), streamOf("maxShare")]).toEqual([0, 33]);
  });
});
