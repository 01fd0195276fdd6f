// What `solve` adds to the search: whole lots, and the comparison with today's lot.
import { isWhole, needsWholeLot } from "../../src/solver/wholeLots";
import { withWorkLimit } from "../../src/solver/work";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { LINEAR, PLANT, SHOP, noPlan, outcomeOf, solved, withinWork } from "./solving";

const WHOLE = { "Fractional lots": "not allowed" };
/** Its best lot is √6.2 = 2.49, but 3 costs less than 2. */
const SLOW_SELLER = { D: 1, "Order cost": 3.1, h: 1 };

test("a lot is whole to within rounding", () => {
  expect([3, 0.1 * 3 * 10, 1e9 + 1e-4, 3 + 1e-10, 2.5].map(isWhole)).toEqual([true, true, true, false, false]);
});

test.each<[Inputs, boolean]>([
  [{ ...SHOP, ...WHOLE }, true],
  [SHOP, false],
  [{ ...SHOP, ...WHOLE, Q: 2.5 }, false],
  [{ ...SHOP, ...WHOLE, "Lot multiple": 2.5 }, false],
  [{ ...LINEAR, ...WHOLE, gamma1: 5 }, false],
])("a whole lot is needed only if asked for, and left to EPQ (%#)", (inputs, isNeeded) => {
  expect(needsWholeLot(modelOf(inputs))).toBe(isNeeded);
});

test("the best whole lot is not always the nearest", () => {
  expectNear(solved(SLOW_SELLER).plan.lotSize, Math.sqrt(6.2), 1e-12);
  expect(solved(SLOW_SELLER, WHOLE)).toMatchObject({ plan: { lotSize: 3 }, evidence: { kind: "proven" } });
});

test("if no whole lot fits, a part of a unit is given, and any other cause is told as it is", () => {
  expect(solved(SLOW_SELLER, WHOLE, { "Max lot size": 0.5 }).plan.lotSize).toBe(0.5);
  expect(outcomeOf(PLANT, WHOLE, { P: 80 })).toEqual(noPlan("infeasible", /capacity/));
});

describe("a search that is cut short", () => {
  // The climb ends at a small lot on a fast line. A line that just keeps up, with a far larger lot, does better.
  const TWO_PEAKS = { D: 100, K: 150, h: 4, gamma2: 400, gamma3: 1 / 400, pi: 0.01, beta1: -1, "Min lot size": 10 };
  const cutShort = (inputs: Inputs) => withWorkLimit(() => solved(TWO_PEAKS, inputs), 0);

  test("gives way to today's lot if that does better, and keeps its bound", () => {
    const [open, best] = [cutShort({}), solved(TWO_PEAKS)];
    const today = cutShort({ "Current lot size": best.plan.lotSize });
    expect(open.profit).toBeLessThan(best.profit);
    expectNear(today.profit, best.profit, 1e-12);
    expect(today.evidence).toMatchObject({ kind: "unproven", bound: (open.evidence as any).bound });
  });

  test.each([20, 5])("stands against a lot of %d, which is worse or not allowed", (lot) => {
    expect(cutShort({ "Current lot size": lot })).toEqual(cutShort({}));
  });
});

test("today's lot does not overrule a review period or a fixed lot, and costs a proven plan no work", () => {
  const priced = { ...LINEAR, K: 50, h: 1, gamma1: 12, "Current lot size": 90 };
  const { plan, demand } = solved(priced, { "Review period": 0.2 });
  expectNear(plan.lotSize, 0.2 * demand, 1e-12);
  expect(solved(priced, { Q: 30, "Lead time": 0.25, "Lead time SD": 0.05, "Service level": 0.9 }).plan.lotSize).toBe(
    30,
  );
  withinWork(5, () => solved(SHOP, { "Current lot size": 90 }));
});
