// Which searches run on a line, in what order and for how long. The searches themselves are replaced by idle ones.
import { finish } from "../../../src/model/job";
import { planAlone } from "../../../src/periods/alone";
import { Lots, PeriodProblem } from "../../../src/periods/problem";
import { planShared } from "../../../src/periods/shared";
import { makeFit } from "../../../src/periods/shared/fitting";
import { Amounts, Line, lineOf } from "../../../src/periods/shared/line";
import { Window } from "../../../src/periods/shared/moves";
import { Search } from "../../../src/periods/shared/search";
import { Finder, Tree } from "../../../src/periods/shared/tree";
import { about, hoursOf } from "../byHand";
import { level } from "../randomProblems";
import { withStandIn } from "../standIn";
import { done, listed, plansOf, timed, twoInSecond } from "./lines";

describe("to make a plan fit", () => {
  const START = plansOf([0, 50], [0, 50]);

  /** The calls, each with its thousandths of the work. The best plan misses `missing` hours until `fitsAfter` calls. */
  function fitting(line: Line, missing: number, fitsAfter = Infinity) {
    const calls: string[] = [];
    const offers: number[][][] = [];
    const best = { missing, plans: [] };
    function* call(name: string, work: number, more = "") {
      if (calls.push(`${name} ${Math.round(work / 1e4)}${more}`) >= fitsAfter) best.missing = 0;
      yield 0;
    }
    const search = {
      best,
      *offer(plans: Amounts[]) {
        yield offers.push(listed(plans));
      },
      improve: (plans: Amounts[], work: number) => call("improve", work, plans === START ? " afresh" : ""),
      shorten: (work: number, warmth: number) => call("shorten", work, ` at ${Math.round(100 * warmth)}`),
      polish: (work: number) => call("polish", work),
    };
    function* branching(real: (...args: unknown[]) => Generator, ...args: unknown[]) {
      yield* call(args.length > 1 ? "grow" : "begin", args[args.length - 1] as number);
      return yield* real(...args);
    }
    const run = () => done(makeFit(line, search as unknown as Search, START, 1e7)).result;
    const bound = withStandIn(Tree, "begin", branching, () => withStandIn(Tree, "grow", branching, run));
    return { bound, calls, offers };
  }
  const POLISH = ["polish 80", "polish 80"];
  const shortening = (warmths: number[]) => warmths.flatMap((warmth) => [`shorten 50 at ${warmth}`, "grow 15"]);

  test("it searches eight times, for longer and once afresh, while a fit may exist", () => {
    const { bound, calls, offers } = fitting(twoInSecond(), 20);
    const searches = ["50", "100", "150", "150 afresh", "150", "150", "150", "150"];
    const rounds = searches.flatMap((work) => ["grow 20", `improve ${work}`]);
    expect([bound, calls]).toEqual([0, ["begin 150", ...rounds, ...shortening([10, 9]), ...POLISH]]);
    expect(offers.length).toBeGreaterThan(1);
    expect(offers.flat().map(([first, second]) => first + second)).toEqual(about(level(2 * offers.length, 50)));
  });

  test.each([2, 3])("it stops once a plan fits, after %d calls", (count) => {
    expect(fitting(twoInSecond(), 20, count).calls).toEqual(["begin 150", "grow 20", "improve 50"].slice(0, count));
  });

  // Prices and dear overtime have no bearing on the hours: 120 are needed, and there are 2 × 55.
  const tooShort = () => twoInSecond(hoursOf([50, 50], 5, 7), { unitCost: [3, 3] });

  test("where none can, it looks for fewer missing hours, ever cooler", () => {
    const { bound, calls } = fitting(tooShort(), 65);
    expect(calls).toEqual(["begin 150", ...shortening([10, 9, 8, 7, 6, 5, 4, 3]), ...POLISH]);
    expect(bound).toBeCloseTo(10, 9);
  });

  test("where the fewest are already missed, it only lowers the cost", () => {
    expect(fitting(tooShort(), 10)).toMatchObject({ bound: 10, calls: ["begin 150", ...POLISH] });
  });

  test("it first offers the plans that most of the blend uses", () => {
    const line = lineOf([timed([0, 50], { maxLot: [0, 50] }), timed([0, 50])], hoursOf([100, 55]));
    expect(fitting(line, 45, 1).offers).toEqual([[[50], [50, 0]]]);
  });

  test("a bound that is only rounding proves nothing", () => {
    expect(fitting(twoInSecond(hoursOf([60, 60 - 1e-8])), 20).bound).toBe(0);
  });
});

describe("on a line whose first plan fits and is never proven", () => {
  /** Two items that share the first period's hours, and others that need nothing. */
  function lineWith(items: number, periods: number): PeriodProblem {
    const demand = (item: number) => level(periods, 0).fill(item < 2 ? 50 : 0, 1, 2);
    const products = level(items, 0).map((_, item) =>
      timed(demand(item), { setupHours: 10 }, { holdingCost: level(periods, 1 + item) }),
    );
    return { products, hours: hoursOf(level(periods, 100), 30, 9) };
  }

  function planned({ products, hours }: PeriodProblem, effort = 1, overrun = 1, firstOverrun = overrun) {
    const calls: { name: string; work: number; window?: Window }[] = [];
    function* improve(_: unknown, __: unknown, work: number, window?: Window) {
      calls.push({ name: "improve", work, window });
      yield (calls.length === 2 ? firstOverrun : overrun) * work;
    }
    function* grow(_: unknown, __: Finder, work: number) {
      calls.push({ name: "grow", work });
      yield overrun * work;
    }
    const begin = (real: Tree["begin"], work: number) => (
      calls.push({ name: "begin", work }),
      real(Math.min(work, 1e4))
    );
    const own = products.map((product) => (planAlone(product) as { lots: Lots }).lots);
    const shares: number[] = [];
    function* watched() {
      const job = planShared(products, hours!, own, effort);
      for (let step = job.next(); ; step = job.next()) {
        if (step.done) return step.value;
        yield shares.push(step.value);
      }
    }
    const plan = withStandIn(Tree, "begin", begin, () =>
      withStandIn(Tree, "grow", grow, () => withStandIn(Search, "improve", improve, () => finish(watched()))),
    );
    return { plan, calls, shares };
  }

  test.each([
    [2, 2, 1, 8000 * 50 * 4, 0.5, 0.2],
    [6, 10, 0.5, 4000 * 60 * 60, 0.2, 0.2],
    [3, 104, 1, 3.8e7 + 1.1e4 * 312, 12 / 312, 0.4],
  ])(
    "%d items over %d periods at an effort of %d get %d steps, and share them out",
    (items, periods, effort, all, branching, root) => {
      const { calls } = planned(lineWith(items, periods), effort);
      expect(calls.slice(0, 6).map(({ name }) => name)).toEqual([
        "begin",
        "improve",
        "grow",
        "improve",
        "grow",
        "improve",
      ]);
      expect(calls.slice(0, 6).map(({ work }) => work / all)).toEqual(
        about([root, 0.05, branching / 8, 0.1, branching / 40, 0.7 / 40]),
      );
      const spent = calls.slice(1).reduce((sum, { work }) => sum + work / all, 0);
      expect(spent).toBeCloseTo(1.01, 1);
    },
  );

  test("the plan comes with the blend's bound", () => {
    const { plan } = planned(lineWith(2, 2));
    expect(plan).toMatchObject({ kind: "plan", lowerBound: expect.closeTo(200 + 50 / 3, 6), leastMissingHours: 0 });
  });

  test("the search starts from the plans that most of the blend uses", () => {
    const { products } = lineWith(2, 2);
    expect(planned({ products, hours: hoursOf([100, 70]) }).plan.lots[0].make).toEqual([50, 0]);
  });

  test("a lot that cannot fit its period's hours has no part in the bound", () => {
    // Neither lot of 60 hours fits in 59, so both are made early. Were it allowed, 59/60 of one could stay.
    const { products } = lineWith(2, 2);
    const { plan } = planned({ products, hours: hoursOf([200, 59]) });
    expect(plan.lowerBound).toBeCloseTo(350, 6);
  });

  test("rounds that use no steps still end", () => {
    expect(planned(lineWith(2, 2), 1, 0).calls.filter(({ name }) => name === "grow")).toHaveLength(80);
  });

  test("half the steps are left for the rounds, however many the start took, and the share done stays below 1", () => {
    // The first search takes 0.7 of the steps, and not 0.05.
    const { calls, shares } = planned(lineWith(2, 2), 1, 1, 14);
    expect(calls.slice(2).reduce((sum, { work }) => sum + work / 1.6e6, 0)).toBeCloseTo(0.52, 1);
    expect(shares.slice(-1)).toEqual([expect.closeTo(1 - 0.09 / 1.22, 2)]);
    expect(shares).toContainEqual(expect.closeTo(0.7 + 0.0625 + 0.1, 2));
  });

  test("the rounds' windows of 7 periods are spread over the year, with more at its start", () => {
    const windows = planned(lineWith(2, 30)).calls.flatMap(({ window }) => window ?? []);
    expect(new Set(windows.map(({ periods }) => periods))).toEqual(new Set([7]));
    const starts = windows.map(({ from }) => from).sort((one, other) => one - other);
    expect([starts[0], starts[1], starts[starts.length - 1]]).toEqual([0, 0, 23]);
    expect(Math.max(...starts.slice(1).map((from, at) => from - starts[at]))).toBeLessThan(2);
    expect(planned(lineWith(2, 3)).calls[5].window).toEqual({ from: 0, periods: 3 });
  });
});

describe("with the real searches", () => {
  const planOf = (line: Line) => {
    const products = line.items.map(({ product }) => product);
    const job = planShared(
      products,
      line.hours,
      products.map(() => ({ make: [0, 50], buy: [0, 0] })),
      0.05,
    );
    let share = 0;
    for (let step = job.next(); ; step = job.next()) {
      if (step.done) return { ...step.value, share };
      share = step.value;
    }
  };

  test("a first plan that meets its bound ends the search at once", () => {
    const plan = planOf(twoInSecond(hoursOf([100, 100], 30, 0.5)));
    expect(plan.lowerBound).toBe(210);
    expect(plan.share).toBeLessThan(0.05);
  });

  test("branching ends it once the plan is proven", () => {
    const plan = planOf(twoInSecond());
    expect(plan).toMatchObject({ lots: [{ make: [50, 0] }, { make: [0, 50] }], lowerBound: 250, leastMissingHours: 0 });
    expect(plan.share).toBeLessThan(0.5);
  });

  test("where nothing fits, the bound is on the hours and not on the cost", () => {
    expect(planOf(twoInSecond(hoursOf([55, 55])))).toMatchObject({
      lowerBound: 0,
      leastMissingHours: expect.closeTo(10, 6),
    });
  });
});
