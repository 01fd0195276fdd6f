import { lineOf } from "../../../src/periods/shared/line";
import { isBetter, judge, keepsRules, scoreOf } from "../../../src/periods/shared/score";
import { hoursOf, incremental } from "../byHand";
import { plansOf, timed } from "./lines";

test("a score has the overtime's cost, and the missing hours weighted by the periods left", () => {
  expect(scoreOf(hoursOf([10, 10, 10, 10], 5, 3), [17, 12, 18, 4], 1000)).toEqual({
    cost: 1000 + 3 * (5 + 2 + 5),
    missing: 2 + 3,
    earliness: 2 * 4 + 3 * 2,
    lastShort: 2,
  });
});

test.each([
  [1000, 1000 + 4e-7, -1],
  [1000, 1000 + 6e-7, 0],
  [0, 1e-10, -1],
  [0, 2e-10, 0],
])("in %d hours, a load of %d is short in period %d", (regular, load, lastShort) => {
  expect(scoreOf(hoursOf([regular]), [load], 0).lastShort).toBe(lastShort);
});

test.each([
  ["fewer missing hours, whatever else", [999, 2000, 2000], true],
  ["more missing hours", [1001, 1, 1], false],
  ["hours that are missed later", [1000, 999, 2000], true],
  ["hours that are missed earlier", [1000, 1001, 1], false],
  ["a lower cost", [1000, 1000, 999], true],
  ["a higher cost", [1000, 1000, 1001], false],
  ["a lower cost, with hours that differ by rounding", [1000 + 1e-6, 1000 + 1e-5, 999], true],
  ["a cost that is lower by rounding", [1000, 1000, 1000 - 1e-10], false],
])("against 1000 of each, %s is better: %j %p", (_, [missing, earliness, cost], expected) => {
  const other = { missing: 1000, earliness: 1000, cost: 1000, lastShort: 0 };
  expect(isBetter({ missing, earliness, cost, lastShort: 0 }, other)).toBe(expected);
});

test("of plans that fit, the cheaper is better", () => {
  const fitting = (cost: number) => ({ missing: 0, earliness: 0, cost, lastShort: -1 });
  expect(isBetter(fitting(1), fitting(2))).toBe(true);
});

describe("for a demand of 10, 10 and 10 in lots of 5 to 25, with at most 12 in stock at first", () => {
  const product = (multiple: number) =>
    timed([10, 10, 10], { minLot: 5, maxLot: [25, 25, 25], multiple }, { ceiling: [12, 99, 99] });
  const keeps = (amounts: number[], multiple = 0) =>
    keepsRules(lineOf([product(multiple)], hoursOf([0, 0, 0])).items[0], Float64Array.from(amounts));

  test.each([
    ["lots at their limits", [22, 5, 25], true],
    ["lots at their limits but for rounding", [22 + 1e-9, 5 - 1e-9, 25 + 1e-9], true],
    ["demand met but for rounding", [20 - 1e-9, 0, 10], true],
    ["dust for a lot", [20, 1e-12, 10], true],
    ["a late lot", [19, 0, 11], false],
    ["too little in all", [10, 10, 9], false],
    ["a lot too small", [20, 4, 10], false],
    ["a lot too large", [10, 26, 0], false],
    ["too much stock", [23, 7, 0], false],
  ])("%s: %j keeps the rules: %p", (_, amounts, expected) => {
    expect(keeps(amounts)).toBe(expected);
  });

  test("packs must be whole", () => {
    expect([keeps([15, 15, 0], 5), keeps([16, 15, 0], 5)]).toEqual([true, false]);
  });

  test("no lots keep the rules where nothing is needed", () => {
    expect(keepsRules(lineOf([timed([0])], hoursOf([0])).items[0], Float64Array.of(0))).toBe(true);
  });
});

test("plans are judged from their amounts, and only if every one keeps the rules", () => {
  const discounted = timed([10, 10], {
    setupHours: 2,
    hoursPerUnit: 0.5,
    unitCost: [5, 5],
    discounts: incremental([15, 3]),
  });
  const line = lineOf([discounted, timed([0, 4])], hoursOf([9, 9], 2, 7));
  // Two setups, 15 units at 5 and 5 at 3, 10 held, and 12 hours in the first period.
  expect(judge(line, plansOf([20, 0], [0, 4]))).toMatchObject({ cost: 200 + 90 + 10 + 2 * 7, missing: 1 });
  expect(judge(line, plansOf([20, 0], [0, 3]))).toBeUndefined();
});
