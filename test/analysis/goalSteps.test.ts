import { stepsFrom } from "../../src/analysis/goalSteps";
import { Parameter } from "../../src/model/inputs";

const gapsOf = (start: number, steps: number[]) => steps.map((at, index) => at - (steps[index - 1] ?? start));

test.each<[Parameter, number, number, number, boolean]>([
  ["holdingCost", 10, -1, 0, true],
  ["demand", 10, -1, 0, false],
  ["scrapShare", 0.3, 1, 1, true],
  ["defectRate", 0.3, 1, 1, false],
  ["defectRate", 0.3, -1, 0, true],
  ["outsourcingPriceFactor", 0.5, -1, -1, true],
  ["priceElasticity", 2, -1, 0, false],
  ["priceElasticity", -2, 1, 0, false],
])(
  "%s from %d in direction %d walks to %d; that it is tried too is %p",
  (parameter, start, direction, end, isLegal) => {
    const steps = stepsFrom(start, direction, parameter);
    const shares = gapsOf(start, steps).map((gap) => gap / (end - start));
    expect(Math.min(...shares)).toBeGreaterThan(0);
    expect(Math.max(...shares)).toBeLessThan(0.02);
    expect(shares[0]).toBeLessThan(2e-4);
    expect(steps.length).toBeLessThan(200);
    expect(steps[steps.length - 1]).toBeCloseTo(end, 10);
    expect(steps[steps.length - 1] === end).toBe(isLegal);
  },
);

test("there are no steps beyond the end of the range", () => {
  expect([stepsFrom(0, -1, "holdingCost"), stepsFrom(1, 1, "scrapShare")]).toEqual([[], []]);
});

test.each<[Parameter, number, number, number]>([
  ["holdingCost", 500, 0.5, 500],
  ["outsourcingPriceFactor", -0.5, 5e-4, 0.5],
  ["outsourcingPriceFactor", 0, 1e-3, 1],
  ["holdingCost", 0, 1e-12, 1],
])("with no upper end, %s from %d first moves by %d, and goes far beyond %d", (parameter, start, first, size) => {
  const distances = stepsFrom(start, 1, parameter).map((at) => at - start);
  expect(distances[0] / first).toBeCloseTo(1, 9);
  const near = distances.filter((distance) => distance < 100 * size);
  expect(Math.max(...near.slice(1).map((distance, index) => distance / near[index]))).toBeLessThan(1.13);
  expect(distances.length - near.length).toBeLessThan(50);
  expect(Math.ceil(Math.log10(distances[distances.length - 1] / size))).toBe(15);
});

test("no step is too large to be an input", () => {
  expect(Math.ceil(Math.log10(Math.max(...stepsFrom(1e20, 1, "demand"))))).toBe(30);
});

test("a negative elasticity stays negative", () => {
  expect(Math.max(...stepsFrom(-2, -1, "priceElasticity"))).toBeLessThan(-2);
});
