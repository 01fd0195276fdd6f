// How a list is split into products that are planned alone and those that share the line.
import { finish } from "../../src/model/job";
import { planPeriods, takesHours } from "../../src/periods/plan";
import { PeriodPlan, PeriodProblem } from "../../src/periods/problem";
import { about, hoursOf, made } from "./byHand";
import { plainProduct, plainSupply } from "./randomProblems";

const planOf = (problem: PeriodProblem) => finish(planPeriods(problem, 0.05)) as PeriodPlan;
const bought = plainProduct([0, 5], { buy: plainSupply(2, { fixedCost: [7, 7] }) });
const onLine = (holding: number) =>
  made([0, 50], { setupHours: 10, hoursPerUnit: 1 }, { holdingCost: [holding, holding] });

test("a product takes hours if its setup or its units do", () => {
  const products = [bought, made([1]), made([1], { setupHours: 1 }), made([1], { hoursPerUnit: 1 })];
  expect(products.map(takesHours)).toEqual([false, false, true, true]);
});

test("without hours, each product is planned alone and is an equal share of the job", () => {
  const problem = { products: [bought, onLine(1), onLine(2), bought] };
  expect([...planPeriods(problem)]).toEqual([0.25, 0.5, 0.75, 1]);
  expect(planOf(problem)).toMatchObject({ kind: "plan", lowerBound: 214, leastMissingHours: 0 });
});

test("the only product on a line gets all its hours, with no search", () => {
  const problem = { products: [bought, onLine(1)], hours: hoursOf([15, 40]) };
  expect([...planPeriods(problem)]).toEqual([0.5, 1]);
  expect(planOf(problem)).toMatchObject({ lots: [{ buy: [0, 5] }, { make: [5, 45] }], leastMissingHours: 15 });
});

test("plans that fit the regular hours as they are need no search", () => {
  const problem = { products: [onLine(1), onLine(2)], hours: hoursOf([0, 120]) };
  expect([...planPeriods(problem)]).toEqual(about([0.025, 0.05]));
  expect(planOf(problem).lowerBound).toBe(200);
});

test.each([0, 30])("with %d hours of overtime, the line's plans go back to their places in the list", (overtime) => {
  const problem = { products: [bought, onLine(2), bought, onLine(1)], hours: hoursOf([100, 100], overtime, 9) };
  expect(planOf(problem)).toMatchObject({
    lots: [{ buy: [0, 5] }, { make: [0, 50] }, { buy: [0, 5] }, { make: [50, 0] }],
    lowerBound: 14 + 250,
  });
  expect(Math.max(...planPeriods(problem, 1e-4))).toBeGreaterThan(0.9);
  expect(Math.max(...planPeriods(problem, 1e-4))).toBeLessThan(1);
});

test("where nothing fits, the bound is what the products would cost alone", () => {
  expect(planOf({ products: [onLine(1), onLine(2)], hours: hoursOf([55, 55]) }).lowerBound).toBe(200);
});

test("a conflict names its product and its period", () => {
  const products = [bought, made([0, 10], { minLot: 50 }, { ceiling: [20, 20] })];
  expect(planOf({ products })).toEqual({ kind: "conflict", product: 1, period: 1, isProven: true });
});
