import { hasOwn, lastOf } from "../../src/model/builtIns";
import { bisect, evenSteps, hashOf, leastThat, lowestBetween } from "../../src/model/numerics";
import { crossing } from "../../src/model/service/crossing";
import { expectNear } from "../support/near";

/** The function, and the points at which it was called. */
function watched<T>(compute: (at: number) => T) {
  const calls: number[] = [];
  return { calls, run: (at: number) => (calls.push(at), compute(at)) };
}

test.each([0.1, 0.3, 0.7, 1 / 3])("bisection ends at neighbouring numbers around %d, from either side", (edge) => {
  const below = watched((at) => at <= edge);
  const [inside, outside] = bisect(below.run, 0, 1);
  expect([inside, outside > edge, outside <= edge * (1 + Number.EPSILON)]).toEqual([edge, true, true]);
  // A double has 53 bits.
  expect(below.calls.length).toBeLessThan(60);
  expect(bisect((at) => at >= edge, 1, 0)[0]).toBe(edge);
});

test.each([-1.9, 0.5, 3, 6.99])("the golden section finds a dip at %d", (dip) => {
  expect(lowestBetween((at) => Math.abs(at - dip), -2, 7)).toBeCloseTo(dip, 12);
});

test("even steps include both ends, and have no stray digits", () => {
  expect(evenSteps(0.1, 0.5, 5)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5]);
  expect(evenSteps(-0.1, 0.2, 4)).toEqual([-0.1, 0, 0.1, 0.2]);
  expect(evenSteps(-1e-21, 2e-21, 4)).toEqual([-1e-21, 0, 1e-21, 2e-21]);
  expect(evenSteps(9, 3, 3)).toEqual([9, 6, 3]);
  expect(evenSteps(4, 8, 1)).toEqual([4]);
});

test("a text's hash is Java's, on which stored draws rest", () => {
  expect([hashOf(""), hashOf("ab"), hashOf("polygenelubricants")]).toEqual([0, 97 * 31 + 98, -(2 ** 31)]);
});

test.each([0, 3e-90, 0.02, 1, 17, 4e120])("the least price at which a condition holds is found at %d", (edge) => {
  expect(leastThat((price) => price >= edge)).toBe(edge);
});

test("the search for a least price ends if the condition never holds, or holds just above 0", () => {
  const [never, always] = [leastThat(() => false), leastThat((price) => price > 0)];
  expect([never >= 1e200, never < Infinity, always > 0, always <= 1e-200]).toEqual([true, true, true, true]);
});

describe("the crossing of a smooth function", () => {
  test.each<[string, (at: number) => number, number, number, number]>([
    ["a convex one", (at) => Math.exp(at) - 5, 0, 4, Math.log(5)],
    ["a concave one", (at) => Math.log(at) - 1, 0.1, 40, Math.E],
    ["one that is searched backwards", (at) => 1 / at - 0.4, 9, 0.5, 2.5],
    ["a steep one", (at) => 1e9 * (at * at - 2), 0, 5, Math.SQRT2],
  ])("is found in far fewer steps than by bisection, on the safe side: %s", (_, height, inside, outside, root) => {
    const { calls, run } = watched(height);
    const found = crossing(run, inside, outside);
    expectNear(found, root, 1e-13);
    expect(height(found)).toBeLessThanOrEqual(0);
    expect(calls.length).toBeLessThan(20);
  });

  test("takes one step for a straight line", () => {
    const { calls, run } = watched((at) => at - 3);
    expect([crossing(run, 1, 9), calls]).toEqual([3, [1, 9, 3]]);
  });

  test("is found from an end at which the function is infinite", () => {
    expect(crossing(Math.log, 0, 7)).toBeCloseTo(1, 12);
    expect(crossing((at) => -Math.log(5 - at), 2, 5)).toBeCloseTo(4, 12);
  });
});

test("the stand-ins for newer built-ins behave as those do", () => {
  expect([lastOf([4, 5, 6]), lastOf([])]).toEqual([6, undefined]);
  expect([hasOwn({ a: undefined }, "a"), hasOwn({}, "toString")]).toEqual([true, false]);
});
