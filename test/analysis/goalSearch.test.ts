// The search of a goal seek, on outputs whose roots are known. Each is a function of the input that is sought.
import { goalSeek } from "../../src/analysis/goalSeek";
import { Parameter } from "../../src/model/inputs";
import { countWork } from "../../src/solver/work";
import { BOUGHT, about, modelFor } from "./products";

type Shape = (value: number) => number;

interface Options {
  start?: number;
  isProfit?: boolean;
  /** By default one that the plan does not depend on. */
  parameter?: Parameter;
  /** The work that each point counts for. */
  work?: number;
}

function seek(shape: Shape, target: number, options: Options = {}) {
  const { start = 10, isProfit = false, parameter = "reworkCost", work = 0 } = options;
  const tried: number[] = [];
  const outcome = goalSeek(modelFor(BOUGHT, { [parameter]: start }), parameter, {
    target,
    isProfit,
    output({ model }) {
      countWork(work);
      tried.push(model.amounts[parameter]);
      return shape(model.amounts[parameter]);
    },
  });
  return { outcome, tried };
}

const found = (value: number, places = 7) => ({ kind: "found", value: about(value, places) });
const only =
  (from: number, to: number, shape: Shape): Shape =>
  (x) =>
    x >= from && x <= to ? shape(x) : NaN;
const butFor =
  (from: number, to: number, shape: Shape): Shape =>
  (x) =>
    x > from && x < to ? NaN : shape(x);
const same: Shape = (x) => x;

test.each<[string, Shape, number, number]>([
  ["above today's value", (x) => x * x, 625, 25],
  ["below it", (x) => 1 / (1 + x), 0.25, 3],
  ["at the end of the range", same, 0, 0],
  ["above, where that is nearer", (x) => (x - 6.99) * (x - 13), 0, 13],
  ["below, where that is nearer", (x) => (x - 7) * (x - 13.01), 0, 7],
  ["above, where that is only just nearer", (x) => (x - 6.8999) * (x - 13.1), 0, 13.1],
  ["below, where that is only just nearer", (x) => (x - 6.9) * (x - 13.1001), 0, 6.9],
  ["at the near end of a stretch that meets the target", (x) => Math.min(x, 20), 20, 20],
  ["at the near end of a step that does", Math.floor, 13, 13],
  ["beyond a jump over the target", (x) => (x < 12 ? 0 : 30 - x), 5, 25],
  ["in a dip between two steps", (x) => (x - 17) ** 2, 1e-4, 16.99],
  ["on a peak between two steps", (x) => -((x - 3) ** 2), -1e-6, 3.001],
  ["in a dip that is nearer than a plain root", (x) => Math.min((x - 17) ** 2, x - 2.98), 1e-4, 16.99],
  ["just before the plans end", only(0, 15, same), 14.9999, 14.9999],
  ["just where they end", only(0, 15, same), 15, 15],
  ["just after they begin, if today has none", only(15, 99, same), 15.0001, 15.0001],
  ["just beyond a gap in them", butFor(12, 12.1, same), 12.1001, 12.1001],
  ["on a steep rise before they end", only(0, 15, (x) => 1 - Math.sqrt(15 - x)), 0.999, 15 - 1e-6],
])("it finds a root %s", (_, shape, target, root) => expect(seek(shape, target).outcome).toEqual(found(root)));

test("a target that the output only touches is met", () => {
  expect(seek((x) => 5 + (x - 17) ** 2, 5 - 1e-9).outcome).toEqual(found(17, 3));
});

test("today's value is the answer if it meets the target, and is refined if it only comes close", () => {
  expect(seek(same, 10)).toEqual({ outcome: { kind: "found", value: 10 }, tried: [10] });
  expect(seek(same, 10, { start: 10 + 1e-13 }).tried).toHaveLength(1);
  expect(seek((x) => 1e8 + x, 1e8 + 10.5).outcome).toEqual(found(10.5, 5));
});

test.each<[string, Shape, number, number[]]>([
  ["up", Math.floor, 12.5, [13, 12, 13]],
  ["down", Math.ceil, 7.5, [7, 8, 7]],
  ["the nearer of two, above", (x) => Number(x > 13 || x < 6.99), 0.5, [13, 0, 1]],
  ["the nearer of two, below", (x) => Number(x > 13.01 || x < 7), 0.5, [7, 0, 1]],
])("a jump over the target is reported: %s", (_, shape, target, [at, from, to]) => {
  expect(seek(shape, target).outcome).toEqual({ kind: "jumped", at: about(at, 9), from, to });
});

test.each([0, 10])("from %d, a jump between 0 and any other value is at exactly 0", (start) => {
  expect(seek(Math.sign, 0.5, { start }).outcome).toMatchObject({ kind: "jumped", at: 0 });
});

test.each<[string, Shape, number, number, number]>([
  ["at the end of the range", (x) => x + 2, 1, 2, 0],
  ["at the bottom of a dip", (x) => 3 + (x - 17) ** 2, 1, 3, 17],
  ["where the plans end", only(0, 15, same), 20, 15, 15],
  ["at the edge of a gap that holds the target", butFor(12, 14, same), 12.5, 12, 12],
  ["where the output stops being finite", (x) => (x > 15 ? Infinity : x), 20, 15, 15],
  ["today, if nothing moves it", () => 4, 20, 4, 10],
])("a target out of reach is nearest %s", (_, shape, target, closest, at) => {
  expect(seek(shape, target).outcome).toEqual({ kind: "outOfReach", closest: about(closest), at: about(at, 5) });
});

test("it says if no value has a plan", () => expect(seek(() => NaN, 1).outcome).toEqual({ kind: "noPlan" }));

test("a profit is known only as finely as its turnover, up to 100 times today's", () => {
  const kindOf = (step: number, at: number, options: Options) =>
    seek((x) => (x < at ? -step : step), 0, options).outcome.kind;
  // The turnover is 1000.
  expect([true, false].map((isProfit) => kindOf(5e-7, 13, { isProfit }))).toEqual(["found", "jumped"]);
  expect(kindOf(2e-6, 13, { isProfit: true })).toBe("jumped");
  // Here it grows from 101,000 to 1e10.
  const growing: Options = { isProfit: true, parameter: "unitCost" };
  expect([0.005, 0.02].map((step) => kindOf(step, 1e6, growing))).toEqual(["found", "jumped"]);
});

describe("the points that it spends", () => {
  const between = (tried: number[], from: number, to: number) => tried.filter((x) => x > from && x < to).length;

  test("it looks hardly further on either side than the root", () => {
    const { tried } = seek((x) => x * x, 144);
    expect([between(tried, 7, 13), new Set(tried).size]).toEqual([tried.length, tried.length]);
  });

  // Halving a step down to the last digit would take about 47.
  test.each<[string, Shape, number, number]>([
    ["a smooth root", (x) => x * x + 1e-7, 144, 25],
    ["a root near the end of the plans", only(0, 12.001, (x) => x * x + 1e-7), 144, 30],
    ["an end of the plans that is far from the target", only(0, 12, (x) => x + 50), 1, 12],
    ["a jump", Math.floor, 11.5, 110],
    ["a dip", (x) => 3 + (x - 12) ** 2, 1, 50],
  ])("%s takes few", (_, shape, target, most) => {
    expect(between(seek(shape, target).tried, 11.8, 12.2)).toBeLessThanOrEqual(most);
  });

  test.each<[string, Shape]>([
    ["rises", (x) => x + 5],
    ["falls", (x) => 5 + 1 / (1 + x)],
    ["is level", () => 5],
    ["is level but for rounding", (x) => 5 + 1e-10 * Math.sin(1e4 * x)],
  ])("an output that %s is not searched for dips", (_, shape) => {
    expect(seek(shape, 0).tried).toEqual(seek(() => NaN, 0).tried);
  });

  test("the dearer a point, the more steps are skipped, and most for a profit", () => {
    const count = (options: Options) => seek(() => 5, 0, options).tried.length;
    const all = count({});
    const shares = [{ work: 5000 }, { work: 5000, isProfit: true }, { work: 100_000 }].map((each) => all / count(each));
    // A stride is 500 points' work over that of a scan, and at most 16. The first and last points are always tried.
    expect(shares).toEqual([about(2, 0), about(6, -0.3), about(16, -0.8)]);
  });

  test("skipping passes neither the end of the range, nor a root that the output is heading for", () => {
    expect(seek(same, 0, { work: 20_000 }).outcome).toEqual(found(0));
    expect(seek((x) => (x < 26 ? 25 - x : 100), 0, { work: 50_000 }).outcome).toEqual(found(25));
  });

  test("when the work runs out, it says how far it came", () => {
    const { outcome, tried } = seek(same, 1e6, { work: 5e6 });
    const finished = tried.slice(0, -1);
    expect(outcome).toEqual({ kind: "unfinished", from: Math.min(...finished), to: Math.max(...finished) });
    expect(tried).toHaveLength(8);
  });

  test("dear points are allowed more work than cheap ones", () => {
    // An output that leaps to and fro would use up any amount.
    const leaping: Shape = (x) => Math.sign(Math.sin(1e3 * x));
    const counts = [9000, 199_000].map((work) => seek(leaping, 0.5, { work }).tried.length);
    expect(counts).toEqual([about(500, -1.3), about(60, -0.6)]);
  });
});
