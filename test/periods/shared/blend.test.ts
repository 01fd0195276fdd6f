import { Hours } from "../../../src/periods/problem";
import { Blender, Branch } from "../../../src/periods/shared/blend";
import { Line, lineOf } from "../../../src/periods/shared/line";
import { Master } from "../../../src/periods/shared/master";
import { BARRED, Pricing } from "../../../src/periods/shared/pricing";
import { about, hoursOf } from "../byHand";
import { level } from "../randomProblems";
import { drawnLine } from "../sharedProblems";
import { withStandIn } from "../standIn";
import { done, timed, twoInSecond } from "./lines";

/** Also gives the prices of hours that each round tried. */
function blended(line: Line, given: Partial<Branch> = {}, { enough = Infinity, mostWork = 1e8, mustFit = true } = {}) {
  const blender = new Blender(line, { mustFit, penalty: 50 });
  const choices = line.items.map(({ slots }) => new Int8Array(slots.length));
  const whole = { choices, bound: 0, prices: new Float64Array(line.periods), blend: line.items.map(() => []) };
  const rounds: number[][] = [];
  const watch = (real: Pricing["withRules"], ...args: Parameters<Pricing["withRules"]>) => {
    if (args[0] === 0) rounds.push([...args[1]]);
    return real(...args);
  };
  const solve = () => done(blender.solve({ ...whole, ...given }, true, enough, mostWork));
  return { ...withStandIn(Pricing, "withRules", watch, solve), rounds, blender };
}

describe("where two lots of 60 hours are due in a period of 100, and moving one earlier costs 50", () => {
  test.each<[string, Hours, number, number]>([
    ["a third of it moves", hoursOf([100, 100]), 50 / 3, 50 / 60],
    ["cheap overtime saves a quarter of that", hoursOf([100, 100], 5, 0.5), 2.5 + 50 / 4, 50 / 60],
    ["dear overtime is not worked", hoursOf([100, 100], 5, 2), 50 / 3, 50 / 60],
    ["enough overtime sets the price", hoursOf([100, 100], 30, 0.5), 10, 0.5],
    ["so does overtime with no limit", hoursOf([100, 100], Infinity, 0.5), 10, 0.5],
    ["hours that are spare are free", hoursOf([100, 120]), 0, 0],
  ])("%s", (_, hours, extra, price) => {
    const { result, steps, blender, rounds } = blended(twoInSecond(hours));
    expect([result.bound, ...result.prices]).toEqual(about([200 + extra, 0, price]));
    expect(result.blend).toHaveLength(2);
    expect(rounds.length).toBeLessThan(5);
    expect(blender.lastWork).toBe(steps);
    expect(steps).toBeGreaterThan(1000);
  });

  test("the blend has each item's plans and their shares", () => {
    const { blend } = blended(twoInSecond()).result;
    const rows = blend.map((parts) => parts.map(({ plan, share }) => [share, ...plan.amounts]));
    expect(rows).toEqual([[about([2 / 3, 0, 50]), about([1 / 3, 50, 0])], [[1, 0, 50]]]);
  });

  test("it stops as soon as the bound is enough, and keeps a higher bound that it had", () => {
    const { result, rounds } = blended(twoInSecond(), {}, { enough: 200 });
    expect([result.bound, result.blend, rounds.length]).toEqual([200, [[], []], 1]);
    expect(blended(twoInSecond(), { bound: 999 }).result.bound).toBe(999);
  });

  test("it starts from the blend that it is given", () => {
    const { result } = blended(twoInSecond());
    expect(blended(twoInSecond(), { blend: result.blend }).rounds[1]).toEqual(about([0, 50 / 60]));
  });

  test("a branch that leaves an item no plan has no end to its bound", () => {
    const { result, steps } = blended(twoInSecond(), { choices: [new Int8Array(2), Int8Array.of(BARRED, BARRED)] });
    expect([result.bound, steps > 0]).toEqual([Infinity, true]);
  });
});

test("a lot must fit its period's hours with overtime, unless the aim is the missing hours", () => {
  const bound = (overtime: number, mustFit: boolean) =>
    blended(lineOf([timed([30])], hoursOf([20], overtime, 2)), {}, { mustFit }).result.bound;
  expect([bound(10, true), bound(9, true), bound(9, false)]).toEqual([100 + 20, Infinity, 100 + 18 + 50]);
});

describe("on a line of 40 items and periods in all", () => {
  const lineWith = (products: number, periods = 6) => {
    const problem = drawnLine(1, { products, periods, use: 0.97, setupCost: 300, setupHours: 20 });
    return lineOf(problem.products, problem.hours!);
  };

  test("it ends with a blend that fits and costs its bound", () => {
    const line = lineWith(34);
    const { result, rounds } = blended(line);
    const parts = result.blend.flat();
    const sum = (of: (plan: (typeof parts)[0]["plan"]) => number) =>
      parts.reduce((total, { plan, share }) => total + share * of(plan), 0);
    expect(sum(({ cost }) => cost)).toBeCloseTo(result.bound, 3);
    expect(line.hours.regular.filter((regular, at) => sum(({ hours }) => hours[at]) > regular + 1e-6)).toEqual([]);
    expect(rounds.length).toBeLessThan(40);
  });

  test("the first prices go only a speck of the way to the penalty, but all the way on a smaller line", () => {
    const first = (products: number) => Math.max(...blended(lineWith(products)).rounds[1]);
    expect([first(34), first(33)]).toEqual(about([50e-4, 50]));
  });

  test.each([
    [10, 13],
    [40, 45],
  ])("a price of %d goes half way to the penalty of 50, or rises by 30%% if that is less", (price, next) => {
    const line = lineOf(
      level(39, 0).map(() => timed([10, 0])),
      hoursOf([300, 300]),
    );
    expect(blended(line, { prices: Float64Array.of(price, 0) }).rounds[1]).toEqual(about([next, 0]));
  });
});

describe("where planning an item or changing the blend takes many steps", () => {
  function slowly(type: typeof Pricing | typeof Master, method: string, steps: number, mostWork: number) {
    function costly(this: { work: number }, real: (...args: unknown[]) => unknown, ...args: unknown[]) {
      this.work += steps;
      return real(...args);
    }
    const run = () => blended(twoInSecond(), {}, { mostWork });
    const found = withStandIn<{ work: number }, ReturnType<typeof run>>(type, method, costly, run);
    return { ...found, pauses: found.pauses.map((pause) => Math.round(pause / steps)) };
  }

  test("it pauses after 100,000 steps of planning, and ends with its best prices once its steps have run out", () => {
    const { pauses, result, rounds } = slowly(Pricing, "withoutRules", 60_000, 200_000);
    expect(pauses).toEqual([2, 2, 0]);
    expect([rounds.length, result.bound, ...result.prices]).toEqual([2, 200, 0, 0]);
  });

  test("it pauses after 200,000 steps of blending", () => {
    expect(slowly(Master, "offer", 120_000, 1e8).pauses.slice(0, 2)).toEqual([2, 2]);
  });

  test.each([
    [0, 1],
    [1e6, 2],
  ])("with %d steps, it may go half over them and a million more to finish a blend", (mostWork, offers) => {
    expect(slowly(Master, "offer", 2e6, mostWork).pauses).toEqual([...level(offers, 1), 0]);
  });
});
