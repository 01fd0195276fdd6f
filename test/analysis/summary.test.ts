import { histogram, influenceOf, spreadOf } from "../../src/analysis/risk/summary";
import { about } from "./products";

const upTo = (count: number) => [...Array(count).keys()];

test("the spread of the whole numbers from 90 down to −10", () => {
  expect(spreadOf(upTo(101).map((index) => 90 - index))).toEqual({
    mean: 40,
    sd: about(Math.sqrt((101 * 102) / 12)),
    p5: about(-5),
    p50: 40,
    p95: about(85),
    chanceOfLoss: 10 / 101,
  });
});

test("profits that are all the same have an SD of exactly 0", () => {
  expect([spreadOf([0.1, 0.1, 0.1]).sd, spreadOf([5]).sd]).toEqual([0, 0]);
});

describe("an input's influence", () => {
  const influence = (count: number, profit: (rank: number) => number) =>
    influenceOf(upTo(count), count, upTo(count).map(profit));

  // n evenly spaced values have a sample variance of n (n + 1) / 12, whether they are a band or the whole.
  test.each([
    [16, 8],
    [400, 40],
    [12_100, 242],
  ])("on a straight line of %d trials, only the spread within bands of %d is unexplained", (count, band) => {
    expect(influence(count, (rank) => -rank)).toEqual({
      shareOfSpread: about(1 - (band * (band + 1)) / (count * (count + 1)), 7),
      correlation: about(-1),
    });
  });

  test("an effect that rises and then falls is seen, though it has no correlation", () => {
    expect(influence(400, (rank) => Math.abs(rank - 199.5))).toEqual({
      shareOfSpread: about(0.96, 2),
      correlation: about(0),
    });
  });

  test("no effect is 0", () => {
    expect(influence(400, (rank) => rank % 2).shareOfSpread).toBe(0);
    expect(influence(400, () => 7)).toEqual({ shareOfSpread: 0, correlation: 0 });
  });

  test("bands whose trials were all left out are passed over", () => {
    const kept = upTo(400);
    expect(influenceOf(kept, 800, kept).shareOfSpread).toBeCloseTo(0.96, 2);
  });
});

describe("a histogram", () => {
  test("of evenly spread values is flat", () => {
    const bins = histogram([upTo(200).map((index) => index / 2)]);
    expect(bins).toEqual(upTo(20).map((index) => ({ middle: 2.5 + 5 * index, shares: [0.05] })));
  });

  test.each([
    [100, 124, 100.5, 124.5, 25],
    [100, 125, 101, 125, 13],
    [-60, 0, -57.5, 2.5, 13],
    [100, 300, 105, 305, 21],
    [0.101, 0.299, 0.105, 0.295, 20],
  ])("from %d to %d has round bins from %d to %d", (low, high, first, last, count) => {
    const middles = histogram([[high, low]]).map(({ middle }) => middle);
    expect([middles[0], middles[middles.length - 1], middles.length]).toEqual([first, last, count]);
  });

  test("gives each series its own shares, on the same bins", () => {
    const bins = histogram([
      [0, 0, 0, 20],
      [10, 20],
    ]);
    expect(bins.filter(({ shares }) => shares.some(Boolean))).toEqual([
      { middle: 0.5, shares: [0.75, 0] },
      { middle: 10.5, shares: [0, 0.5] },
      { middle: 20.5, shares: [0.25, 0.5] },
    ]);
  });

  test("puts the outer 0.1% into its end bins", () => {
    const bins = histogram([[-1e4, ...Array(499).fill(0), ...Array(499).fill(20), 1e4]]);
    expect([bins.length, bins[0].shares, bins[20].shares]).toEqual([21, [0.5], [0.5]]);
  });

  test.each([0, 1e6])("of values that are %d, but for rounding, is one bin", (value) => {
    expect(histogram([[value], [value * (1 + 1e-12)]])).toEqual([{ middle: value, shares: [1, 1] }]);
  });
});
