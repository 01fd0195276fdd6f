// What the search for one product does with its steps.
import { AlonePlan, planAlone } from "../../../src/periods/alone";
import { PeriodProduct } from "../../../src/periods/problem";
import { about, hoursOf, made } from "../byHand";
import { faultsOf } from "../checker";
import { level, plainSupply, randomAlone } from "../randomProblems";

const planOf = (product: PeriodProduct, mostWork?: number) => planAlone(product, undefined, { mostWork }) as AlonePlan;

/** Packs from two supplies with scrap share no smaller pack, which makes the most pieces. */
const hard = (seed: number, periods: number) =>
  randomAlone(seed, { periods, always: ["multiple", "bothSupplies", "scrap"], share: 0 }).products[0];

test("an easy product takes a few dozen steps a period", () => {
  const { kind, work } = planOf(made(level(50, 30)));
  expect(kind).toBe("plan");
  expect(work).toBeGreaterThan(50);
  expect(work).toBeLessThan(50 * 40);
});

test("a million packs are not tried one by one", () => {
  const buy = plainSupply(3, { unitCost: level(3, 50) });
  const plan = planOf(made([1e6 + 0.5, 2e6, 3e6], { multiple: 1, unitCost: level(3, 2) }, { buy }));
  // Three setups, and half a unit too many, which is held to the end.
  expect([plan.cost, plan.lowerBound]).toEqual(level(2, 300 + 2 * (6e6 + 1) + 1.5));
  expect(plan.work).toBeLessThan(20_000);
});

test.each([0, 1, 3, 4, 5, 6])("a hard product is proven, and with fewer steps it keeps to them: %d", (seed) => {
  const product = hard(seed, 10);
  const [best, first] = [planOf(product), planOf(product, 1)];
  expect(best.lowerBound).toBe(best.cost);
  expect(best.work).toBeLessThan(150_000);
  const mostWork = (first.work + best.work) / 2;
  for (const plan of [first, planOf(product, mostWork)]) {
    expect(faultsOf({ products: [product] }, { ...plan, lots: [plan.lots] })).toEqual([]);
    expect(plan.lowerBound).toBeLessThanOrEqual(best.cost * (1 + 1e-9));
    expect(plan.lowerBound).toBeGreaterThan(0.9 * best.cost);
    expect(plan.cost).toBeLessThan(1.05 * best.cost);
    expect(plan.work).toBeLessThan(1.5 * Math.max(mostWork, first.work));
  }
});

test.each([0, 1, 2, 3, 4, 5, 6])("a conflict among packs is traced to its period: %d", (period) => {
  // Packs of 6 and 10 meet each demand of 16, and never one of 7.
  const demand = level(7, 16).fill(7, period, period + 1);
  const product = made(demand, { multiple: 6 }, { buy: plainSupply(7, { multiple: 10 }), ceiling: level(7, 0) });
  expect(planAlone(product)).toMatchObject({ kind: "conflict", period, isProven: true });
});

describe("where 1000 units are due in a shutdown, and the hours before it need a setup of 10,000", () => {
  const product = made([0, 1000], { fixedCost: [10_000, 100], hoursPerUnit: 1 });
  const planWith = (hours: number) => planAlone(product, hoursOf([hours, 0])) as AlonePlan;

  test.each([500, 1, 0.01, 0.0002])("even %d hours are used, and that is proven best", (hours) => {
    const plan = planWith(hours);
    expect(plan).toMatchObject({ lowerBound: plan.cost, leastMissingHours: plan.missingHours });
    expect([plan.cost, plan.missingHours]).toEqual(about([10_100 + hours, 1000 - hours]));
  });

  test("a millionth of an hour is used too, but no price tried is high enough to prove it", () => {
    const { cost, lowerBound } = planWith(1e-6);
    expect(cost).toBeCloseTo(10_100, 2);
    // An hour starts at 10 times its share of the cost, 101, and that rises 30-fold 4 times.
    expect(lowerBound).toBeCloseTo(100 + 1e-6 * 101 * 30 ** 4, 2);
  });

  test("the price stops rising once it is high enough", () => {
    expect(planWith(500).work).toBeLessThan(0.7 * planWith(0.0002).work);
  });
});

test("of the plans that miss the fewest hours, it takes the cheapest", () => {
  // All the hours are used either way, so the 30 units beyond them are best made where they are cheap.
  const product = made([0, 50], { hoursPerUnit: 1, unitCost: [1, 9] });
  expect(planAlone(product, hoursOf([10, 10]))).toMatchObject({ lots: { make: [40, 10] }, missingHours: 30 });
});

test("hours can be missing where nothing costs anything", () => {
  const product = made([50], { hoursPerUnit: 1, fixedCost: [0] });
  expect(planAlone(product, hoursOf([10]))).toMatchObject({
    kind: "plan",
    cost: 0,
    lowerBound: 0,
    leastMissingHours: 40,
  });
});
