import { followRules } from "../../src/periods/baselines";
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
