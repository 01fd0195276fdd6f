// Make or buy, with costs that are declared in src/model/addedCosts.ts.
import "../extending/sampleCosts";
import { gainsFromChoosingSupply, runningOn } from "../../src/analysis/makeOrBuy";
import { Draft } from "../../src/model/inputs";
import { MADE, SHORT, SUPPLIER, planFor } from "./products";

const perUnitMade = (cost: number) => ({ sampleOnOutput: cost }) as Draft;

test("a cost on made units can make a dearer supplier the better choice", () => {
  const gainsAt = (cost: number) => gainsFromChoosingSupply(planFor(MADE, SUPPLIER, perUnitMade(cost)));
  expect([gainsAt(1.9), gainsAt(2.1)]).toEqual([false, true]);
});

test("it can make a split pay where buying everything does not", () => {
  // A made unit costs 10.09 and a bought one 10. A lot Q of which π is bought holds Q · (0.05 + 0.45 π²) on average.
  // So making all costs 900 + 447, buying all 1414, and buying half 450 + 806.
  const line: Draft = { ...MADE, rate: 10_000 / 0.9, setupCost: 0, orderCost: 100, supplierUnitPrice: 10 };
  const profitAt = (outsourcedShare: number) => planFor(line, perUnitMade(0.09), { outsourcedShare }).profit;
  expect([1, 0, 0.5].map((share) => Math.round(-100_000 - profitAt(share)))).toEqual([1414, 1347, 1256]);
  expect(gainsFromChoosingSupply(planFor(line, perUnitMade(0.09)))).toBe(true);
});

test("a line that never stops pays no cost per run, but still pays one per unit made", () => {
  const busy = { ...SHORT, outsourcedShare: 0.2, delivery: "first", sampleOnRuns: 70, ...perUnitMade(1) } as Draft;
  expect(runningOn(planFor(busy))!.profit).toBeCloseTo(-112_000 - 2 * Math.sqrt(50 * 10_000 * 0.1), 4);
});
