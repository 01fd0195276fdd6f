import { AloneOptions, planAlone } from "../../src/periods/alone";
import { Hours, PeriodProduct, Series, Supply } from "../../src/periods/problem";
import { allUnits, hoursOf, made } from "./byHand";
import { faultsOf } from "./checker";
import { level, plainSupply, randomAlone } from "./randomProblems";

/** The plan, once the checker has passed it. */
function planned(product: PeriodProduct, hours?: Hours, options?: AloneOptions) {
  const plan = planAlone(product, hours, options);
  if (plan.kind !== "plan") throw new Error(`A conflict in period ${plan.period}`);
  expect(faultsOf({ products: [product], hours }, { ...plan, lots: [plan.lots] })).toEqual([]);
  return plan;
}

test("Wagner and Whitin's example of 1958", () => {
  const fixedCost = [85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114];
  const plan = planned(made([69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56], { fixedCost }));
  expect(plan).toMatchObject({ cost: 864, lowerBound: 864 });
  expect(plan.lots.make).toEqual([98, 0, 97, 0, 121, 0, 0, 112, 0, 67, 135, 0]);
});

describe("lots", () => {
  test.each<[string, PeriodProduct, number[]]>([
    ["none for no demand", made([0, 0]), [0, 0]],
    ["late and small among equal costs", made([100, 100, 100]), [100, 100, 100]],
    [
      "late and small when nothing costs",
      made([5, 0, 7], { fixedCost: [0, 0, 0] }, { holdingCost: [0, 0, 0] }),
      [5, 0, 7],
    ],
    ["more than is needed, to reach a discount", made([90], { unitCost: [10], discounts: allUnits([100, 8]) }), [100]],
    [
      "short of a break that is dearer",
      made([50, 50], { unitCost: [1, 1], multiple: 1, discounts: allUnits([100, 8]) }),
      [50, 50],
    ],
    ["the first multiple above the least lot", made([10], { minLot: 25, multiple: 12 }), [36]],
    ["the most, until late demand is met", made([50, 0, 0, 0], { leadTime: 1, maxLot: level(4, 20) }), [0, 20, 20, 10]],
    ["none for rounding", made([0.1, 0.2, 0], {}, { opening: 0.3 }), [0, 0, 0]],
    ["none for digits lost in an export", made(level(3, 66.666666667), {}, { opening: 200 }), [0, 0, 0]],
    ["one unit after ten billion", made([1e10, 1], { multiple: 1 }, { opening: 1e10 }), [0, 1]],
    ["whole, though demand is not", made([0.1, 0.2, 0.7, 1.1, 0.9]), [3, 0, 0, 0, 0]],
    ["whole, after scrap", made([63, 700], { goodShare: 0.7 }), [90, 1000]],
    ["tenths as they are written", made([0.25], { multiple: 0.1 }), [0.3]],
    [
      "whole units of a large demand with scrap",
      made([300_000.5, 450_000], { multiple: 1, goodShare: 0.9 }),
      [333_334, 500_000],
    ],
  ])("%s", (_, product, lots) => {
    const plan = planned(product);
    expect(plan.lots.make).toEqual(lots);
    expect(plan.lowerBound).toBe(plan.cost);
  });
});

test("stock above the ceiling is no conflict until a lot must arrive", () => {
  const product = made([10, 80, 15, 0], { minLot: 50 }, { opening: 100, ceiling: level(4, 20) });
  expect(planAlone(product)).toMatchObject({ kind: "conflict", period: 2, isProven: true });
});

test("a floor below 0 lets demand wait, and nothing is held meanwhile", () => {
  const plan = planAlone(made([150, 150, 150]), undefined, { floor: [0, -150, 0] });
  expect(plan).toMatchObject({ lots: { make: [150, 0, 300] }, cost: 200, lowerBound: 200 });
});

describe("on a line of its own", () => {
  const times = { setupHours: 2, hoursPerUnit: 0.1 };

  test("it builds ahead, works overtime and buys in, each as far as it pays", () => {
    const buy = plainSupply(2, { unitCost: [5, 5] });
    const plan = planned(made([80, 200], times, { buy }), hoursOf([12, 12], 3, 45));
    expect(plan.lots).toEqual({ make: [100, 130], buy: [0, 50] });
    expect(plan.cost).toBeCloseTo(200 + 20 + 3 * 45 + 250, 9);
  });

  test("where nothing fits, it misses the fewest hours whatever they cost", () => {
    const plan = planned(made([0, 300], times, { holdingCost: [1e6, 1e6] }), hoursOf([12, 12]));
    expect(plan.lots.make).toEqual([100, 200]);
    expect(plan.leastMissingHours).toBeCloseTo(10, 9);
    expect(plan.lowerBound).toBe(plan.cost);
  });

  test("a lot that fills the hours but for lost digits fits", () => {
    const plan = planned(
      made([300], { hoursPerUnit: 0.666666667 }, { buy: plainSupply(1, { unitCost: [9] }) }),
      hoursOf([200]),
    );
    expect(plan.lots).toEqual({ make: [300], buy: [0] });
  });
});

/** The same product, with amounts and money each multiplied by a factor. */
function inOtherUnits(product: PeriodProduct, amount: number, money: number): PeriodProduct {
  const times = (series: Series, factor: number) => series.map((value) => value * factor);
  const convert = <T extends Supply>(supply?: T) =>
    supply && {
      ...supply,
      fixedCost: times(supply.fixedCost, money),
      unitCost: times(supply.unitCost, money / amount),
      defectCost: times(supply.defectCost, money / amount),
      discounts: supply.discounts && {
        ...supply.discounts,
        breaks: supply.discounts.breaks.map(({ from, price }) => ({
          from: from * amount,
          price: (price * money) / amount,
        })),
      },
      minLot: supply.minLot * amount,
      maxLot: times(supply.maxLot, amount),
      multiple: supply.multiple * amount,
    };
  return {
    demand: times(product.demand, amount),
    opening: product.opening * amount,
    receipts: times(product.receipts, amount),
    safetyStock: times(product.safetyStock, amount),
    ceiling: times(product.ceiling, amount),
    holdingCost: times(product.holdingCost, money / amount),
    make: convert(product.make),
    buy: convert(product.buy),
  };
}

test.each([
  [1e9, 1e-6],
  [1e-9, 1e9],
  [1 / 3, 1 / 7],
])("the cost is the same with amounts × %p and money × %p", (amount, money) => {
  const problems = Number(process.env.PROBLEMS ?? 60);
  let plans = 0;
  for (let seed = 0; seed < problems; seed++) {
    const [product] = randomAlone(seed, { periods: 12 }).products;
    const [usual, other] = [planAlone(product), inOtherUnits(product, amount, money)];
    plans += Number(usual.kind === "plan");
    if (usual.kind === "conflict") expect(planAlone(other)).toMatchObject({ period: usual.period });
    else
      expect([seed, planned(other).cost / money / (usual.cost || 1)]).toEqual([
        seed,
        expect.closeTo(usual.cost && 1, 7),
      ]);
  }
  expect(plans).toBeGreaterThan(problems / 2);
});

test("a year of days with the least lot close to the largest is proven", () => {
  const demand = Array.from({ length: 366 }, (_, day) => 40 + ((day * day) % 97));
  const plan = planned(made(demand, { minLot: 400, maxLot: level(366, 401.5) }));
  expect(plan.lowerBound).toBe(plan.cost);
});

test("when the work runs out, the plan is sound, repeats, and has a true bound below its cost", () => {
  const [product] = randomAlone(1, { periods: 52, always: ["multiple", "bothSupplies", "scrap"], share: 0 }).products;
  const [best, hurried] = [planned(product), planned(product, undefined, { mostWork: 1000 })];
  expect(hurried.lowerBound).toBeLessThan(best.cost);
  expect(hurried.cost).toBeGreaterThanOrEqual(best.cost);
  expect(hurried.work).toBeLessThan(best.work);
  expect(planned(product, undefined, { mostWork: 1000 })).toEqual(hurried);
});

test("the bound stays true and the plan sound however little work is allowed", () => {
  for (let seed = 0; seed < Number(process.env.PROBLEMS ?? 15); seed++) {
    const [product] = randomAlone(seed, {
      periods: 12,
      always: ["multiple", "bothSupplies"],
      never: ["ceiling"],
    }).products;
    const best = planned(product);
    for (const mostWork of [3000, 20_000, 100_000]) {
      const { cost, lowerBound } = planned(product, undefined, { mostWork });
      expect(lowerBound).toBeLessThanOrEqual(best.cost * (1 + 1e-9));
      expect(cost).toBeGreaterThanOrEqual(best.lowerBound * (1 - 1e-9));
    }
  }
});
