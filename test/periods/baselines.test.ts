import { followRules } from "../../src/periods/baselines";
import { Making, PeriodProduct } from "../../src/periods/problem";
import { about, hoursOf, made } from "./byHand";
import { replay } from "./checker";
import { plainProduct, plainSupply, level, randomAlone, randomShared } from "./randomProblems";

test("where a rule gives lots, they break no limit and fit the hours", () => {
  const counts = { lots: 0, fails: 0 };
  for (let seed = 0; seed < 600; seed++) {
    const problem = seed % 2 ? randomShared(seed) : randomAlone(seed);
    const baseline = followRules(problem, level(problem.products.length, seed % 3 ? 0 : 35));
    counts["lots" in baseline ? "lots" : "fails"]++;
    if ("lots" in baseline)
      expect([seed, replay(problem, baseline.lots)]).toMatchObject([seed, { faults: [], missingHours: 0 }]);
  }
  expect(counts.lots).toBeGreaterThan(200);
  expect(counts.fails).toBeGreaterThan(20);
});

test("a product with no supplier takes its hours first, and the other buys the rest", () => {
  const make = plainSupply(1, { setupHours: 2, hoursPerUnit: 1 });
  const products = [plainProduct([30], { make, buy: plainSupply(1) }), plainProduct([20], { make })];
  const hours = { regular: [30], overtime: [5], overtimeCost: [1] };
  expect(followRules({ products, hours }, [0, 0])).toEqual({
    lots: [
      { make: [11], buy: [19] },
      { make: [20], buy: [0] },
    ],
  });
});

// prettier-ignore
test.each<[string, PeriodProduct, number, number[], number[]?]>([
  ["each period's need, after stock and open orders", made([10, 20, 30], {}, { opening: 15, receipts: [0, 0, 8] }), 0, [0, 15, 22]],
  ["the safety stock too", made([10, 10], {}, { safetyStock: [5, 2] }), 0, [15, 7]],
  ["enough to cover scrap", made([10, 10], { goodShare: 0.5 }), 0, [20, 20]],
  ["the least lot", made([10, 10, 10], { minLot: 25 }), 0, [25, 0, 25]],
  ["whole steps", made([10, 50, 5], {}), 35, [35, 35, 0]],
  ["whole steps, then whole packs", made([10], { multiple: 12 }), 35, [36]],
  ["no further step for rounding", made([0.1 + 0.2]), 0.1, [0.3]],
  ["no lot for rounding", made([0.1, 0.2], {}, { opening: 0.3 }), 0, [0, 0]],
  ["no lot for rounding in a large demand", made([1e6, 1e-5], {}), 0, [1e6, 0]],
  ["no lot for rounding in a large safety stock", made([1e-5], {}, { receipts: [1e6], safetyStock: [1e6] }), 0, [0]],
  ["nothing for no demand", made([0], { minLot: 5 }), 0, [0]],
  ["a step and its packs, though they pass the largest lot by rounding", made([0.2], { maxLot: [0.3 - 1e-11], multiple: 0.1 }), 0.25, [0.3]],
  ["a lot that fills the ceiling but for rounding in a large demand", made([1e6], { minLot: 1e6 + 1e-5 }, { ceiling: [0] }), 0, [1e6 + 1e-5]],
  ["the steps and packs below the largest lot, and buys the rest", made([90], { maxLot: [80], multiple: 4 }, withSupplier()), 35, [68], [22]],
  ["tenths up to the largest lot", made([1], { maxLot: [0.3] }, withSupplier()), 0.1, [0.3], [0.7]],
  ["nothing where no step reaches the least lot", made([90], { minLot: 40, maxLot: [60] }, withSupplier()), 35, [0], [90]],
  ["a lot that is the least but for rounding", made([9], { minLot: 2 + 1e-10, maxLot: [2.5] }, withSupplier()), 1, [2], [7]],
  ["nothing, and buys in steps, if it is only bought", plainProduct([10, 10], { buy: plainSupply(2, { goodShare: 0.5 }) }), 35, [0, 0], [35, 35]],
  ["no order where the lot is enough", made([10], {}, { buy: plainSupply(1, { minLot: 5 }) }), 0, [10], [0]],
  ["a lot up to the ceiling", made([10], { minLot: 30 }, { ceiling: [20 - 1e-10] }), 0, [30]],
  ["nothing while stock is above the ceiling", made([10], {}, { opening: 90, ceiling: [20] }), 0, [0]],
])("a rule makes %s", (_, product, step, make, buy = make.map(() => 0)) => {
  expect(followRules({ products: [product] }, [step])).toEqual({ lots: [{ make: about(make), buy: about(buy) }] });
});

function withSupplier() {
  return { buy: plainSupply(1) };
}

test.each<[string, PeriodProduct]>([
  ["it would have to build ahead", made([10, 50], { maxLot: [40, 40] })],
  ["a lot passes the ceiling", made([0, 10], { minLot: 31 }, { ceiling: [20, 20] })],
  ["an order passes the ceiling", plainProduct([0, 10], { buy: plainSupply(2, { minLot: 31 }), ceiling: [20, 20] })],
])("a rule fails in the period where %s", (_, product) => {
  expect(followRules({ products: [product] }, [0])).toEqual({ failsIn: 1 });
});

test.each<[string, Partial<Making>, number[], number]>([
  ["what the settled lots leave", { setupHours: 2, hoursPerUnit: 0.5 }, [10], 22],
  ["all the hours, if the settled lots are none", { setupHours: 2, hoursPerUnit: 0.5 }, [0], 36],
  ["everything, if only its setup takes time and just fits", { setupHours: 13 }, [10], 50],
  ["nothing, if its setup does not fit", { setupHours: 14 }, [10], 0],
])("of 20 hours, a rule takes %s", (_, make, settled, lot) => {
  const products = [made([50], make, withSupplier()), made([10], { setupHours: 2, hoursPerUnit: 0.5 }, withSupplier())];
  const fixed = { make: settled, buy: [0] };
  expect(followRules({ products, hours: hoursOf([15], 5) }, [0, fixed])).toEqual({
    lots: [{ make: [lot], buy: [50 - lot] }, fixed],
  });
});
