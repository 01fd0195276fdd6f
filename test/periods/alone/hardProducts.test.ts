// Products with too many pieces to keep: what is found, and what is claimed, within so many steps.
import { AlonePlan, planAlone } from "../../../src/periods/alone";
import { Curves } from "../../../src/periods/alone/curve";
import { Hours, PeriodProduct } from "../../../src/periods/problem";
import { hoursOf, made } from "../byHand";
import { faultsOf } from "../checker";
import { level, plainSupply } from "../randomProblems";
import { withStandIn } from "../standIn";

const uneven = (periods: number) => level(periods, 0).map((_, period) => 60 + ((7 * period * period) % 41));

/** The scrap leaves the two packs with no smaller one in common. */
function inPacks(periods: number, madeIn: number, boughtIn: number, ceiling = level(periods, Infinity)) {
  const unitCost = level(periods, boughtIn ? 5.5 : 9);
  const buy = plainSupply(periods, { multiple: boughtIn, fixedCost: level(periods, 60), unitCost });
  return made(uneven(periods), { multiple: madeIn, goodShare: 0.9713, unitCost: level(periods, 5) }, { buy, ceiling });
}

function planOf(product: PeriodProduct, mostWork?: number, hours?: Hours) {
  const plan = planAlone(product, hours, { mostWork }) as AlonePlan;
  expect(faultsOf({ products: [product], hours }, { ...plan, lots: [plan.lots] })).toEqual([]);
  return { ...plan, gap: 1 - plan.lowerBound / plan.cost };
}

test.each([
  [30, 200, 130, 200_000],
  [30, 400, 0, 50_000],
  [16, 130, 0, 50_000],
  [12, 70, 45, 100_000],
])("%d periods in packs of %d and %d are proven within %d steps", (periods, madeIn, boughtIn, mostWork) => {
  expect(planOf(inPacks(periods, madeIn, boughtIn), mostWork).gap).toBe(0);
});

test("with steps to spare, it does not spend them on guides that count packs", () => {
  const product = inPacks(12, 70, 45);
  expect(planOf(product).work).toBeLessThan(0.6 * planOf(product, 100_000).work);
});

test.each([25_000, 50_000, 100_000])("it stops at %d steps, with a true bound and a gap under 4%%", (mostWork) => {
  const product = inPacks(16, 70, 45);
  const { work, gap, lowerBound } = planOf(product, mostWork);
  expect(work).toBeGreaterThan(mostWork);
  expect(work).toBeLessThan(1.15 * mostWork);
  expect(gap).toBeGreaterThan(0);
  expect(gap).toBeLessThan(0.04);
  expect(lowerBound).toBeLessThan(planOf(product).cost);
});

describe("with lots of almost one size from each of two supplies", () => {
  const demand = uneven(30);
  const make = { minLot: 150, maxLot: demand.map((units) => 150 + units / 100) };
  const buy = plainSupply(30, { minLot: 97, maxLot: level(30, 97), fixedCost: level(30, 70) });

  test("it gives up keeping every piece early enough for pruning to prove the same cost", () => {
    const [pruned, full] = [100_000, undefined].map((mostWork) => planOf(made(demand, make, { buy }), mostWork));
    expect([pruned.gap, pruned.cost]).toEqual([0, expect.closeTo(full.cost, 6)]);
    expect(pruned.work).toBeLessThan(100_000);
  });

  test("in a hurry and short of hours, the bound is at least the cost with all the hours free", () => {
    const product = made(demand, {
      ...make,
      hoursPerUnit: 1,
      setupHours: 3,
      unitCost: demand.map((units) => 20 + (units % 5)),
    });
    const hours = hoursOf(demand.map((units) => units + 20));
    const [hurried, best] = [planOf(product, 1, hours), planOf(product, undefined, hours)];
    expect(hurried.lowerBound).toBeGreaterThanOrEqual(planOf(product, 1).lowerBound - 1e-6);
    expect(hurried.lowerBound).toBeLessThan(best.cost);
  });
});

describe("under a ceiling that few sums of packs keep", () => {
  const room = level(6, 1.5);

  test.each([1, 10_000])("%d steps find no plan, and do not claim that there is none", (mostWork) => {
    const product = inPacks(6, 7, 4.5, room);
    const hurried = planAlone(product, undefined, { mostWork });
    // The first period alone is easy, so the trouble is put in the second.
    expect(hurried).toMatchObject({ kind: "conflict", period: 1, isProven: false });
    expect(hurried.work).toBeGreaterThan(mostWork);
    expect(hurried.work).toBeLessThan(5000 + 1.2 * mostWork);
    expect(planOf(product).gap).toBe(0);
  });

  test("a period that no sum fits is named, or a later one if only that is proven", () => {
    const product = inPacks(6, 7, 4.5, [1.5, 1.5, 1.5, 1e-4, 1.5, 1.5]);
    expect(planAlone(product)).toMatchObject({ period: 3, isProven: true });
    const hurried = planAlone(product, undefined, { mostWork: 40_000 });
    expect(hurried).toMatchObject({ isProven: true });
    expect([3, 4, 5]).toContain("period" in hurried && hurried.period);
  });
});

test("the curves give back their memory after a hard product, and not after an easy one", () => {
  const releases = (product: PeriodProduct) => {
    let count = 0;
    withStandIn(
      Curves,
      "release",
      () => count++,
      () => planAlone(product),
    );
    return count;
  };
  expect([releases(inPacks(12, 70, 45)), releases(made([5, 5]))]).toEqual([3, 0]);
});

test.each([undefined, hoursOf([5, 5])])("a conflict is found at once, with hours or without", (hours) => {
  const product = made([0, 10], { minLot: 50, hoursPerUnit: 1 }, { ceiling: [20, 20] });
  const conflict = planAlone(product, hours);
  expect(conflict).toMatchObject({ kind: "conflict", period: 1, isProven: true });
  expect(conflict.work).toBeLessThan(10);
});
