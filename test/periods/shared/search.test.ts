import { Annealing } from "../../../src/periods/shared/anneal";
import { Line, Work, lineOf } from "../../../src/periods/shared/line";
import { Moves, Window } from "../../../src/periods/shared/moves";
import { Scales, scalesOf } from "../../../src/periods/shared/scales";
import { Terms } from "../../../src/periods/shared/schedule";
import { scorePlans } from "../../../src/periods/shared/score";
import { Search } from "../../../src/periods/shared/search";
import { randomSource } from "../../support/randomModels";
import { about, hoursOf } from "../byHand";
import { level, plainSupply } from "../randomProblems";
import { withStandIn } from "../standIn";
import { done, listed, plansOf, timed, twoInSecond } from "./lines";

function searchOf(line: Line, start: number[][], scales: Partial<Scales> = {}, prices = level(line.periods, 0)) {
  const { between } = randomSource(1);
  const best = scorePlans(line, plansOf(...start));
  return new Search(line, { ...scalesOf(line), ...scales }, best, Float64Array.from(prices), () => between(0, 1));
}

const LATE = [
  [0, 50],
  [0, 50],
];

describe("an offer", () => {
  function after(line: Line, start: number[][], offered: number[][]) {
    const search = searchOf(line, start);
    done(search.offer(plansOf(...offered)));
    return listed(search.best.plans);
  }
  const tight = (make = {}) => lineOf([timed([10, 40], make)], hoursOf([99, 38]));

  // prettier-ignore
  test.each<[string, Line, number[][], number[][], number[][]]>([
    ["is taken with the best amounts for its setups", tight(), [[10, 40]], [[30, 20]], [[12, 38]]],
    ["is rounded to packs", tight({ multiple: 10 }), [[10, 40]], [[40, 10]], [[20, 30]]],
    ["is left if it is worse", tight(), [[50, 0]], [[30, 20]], [[50, 0]]],
    ["is left if it breaks a rule", tight({ maxLot: [45, 45] }), [[10, 40]], [[50, 0]], [[10, 40]]],
    ["misses hours as late as it can, at any cost",
      lineOf([timed([10, 40], { unitCost: [1, 9] })], hoursOf([20, 20])), [[50, 0]], [[45, 5]], [[20, 30]]],
  ])("%s", (_, line, start, offered, best) => {
    expect(after(line, start, offered)).toEqual(best.map(about));
  });
});

test.each([0, 10])("with packs of %d, each way of searching finds what it is for", (multiple) => {
  const after = (line: Line, start: number[][], work: (search: Search) => Work<void>) => {
    const search = searchOf(line, start);
    done(work(search));
    return [search.best.missing, search.best.cost];
  };
  const [fitting, short] = [100, 55].map((hours) => twoInSecond(hoursOf([hours, hours]), { multiple }));
  expect(after(fitting, LATE, (search) => search.improve(search.best.plans, 20_000))).toEqual(about([0, 250]));
  expect(after(short, LATE, (search) => search.shorten(20_000, 0.1))[0]).toBeCloseTo(10, 9);
  expect(
    after(
      short,
      [
        [0, 50],
        [50, 0],
      ],
      (search) => search.polish(20_000),
    ),
  ).toEqual(about([10, 250]));
});

describe("the rounds of annealing", () => {
  const SCALES = { lotCost: 100, setupHours: 4, lotHours: 20, usualHour: 2, dearHour: 30, hasLargePacks: false };
  const lineWith = (multiple = 0, wage = 0) =>
    lineOf(
      [timed(level(8, 10)), timed(level(8, 0), { multiple }, { buy: plainSupply(8) })],
      hoursOf([99, 5, ...level(6, 99)], 0, wage),
    );
  const START = [level(8, 10), level(16, 0)];

  /** What each round is asked to do. It ends at `cost`, with every penalty at 400 and every price at 7. */
  function roundsOf(search: Search, works: () => Work<void>[], cost = 0) {
    const rounds: (Terms & Annealing)[] = [];
    const ledger = { prices: new Float64Array(9).fill(7) };
    function* run(_: unknown, __: unknown, terms: Terms, annealing: Annealing) {
      yield rounds.push({ ...terms, ...annealing });
      return { last: { penalties: new Float64Array(8).fill(400), ledger, score: () => ({ cost }) } };
    }
    withStandIn(Search, "run", run, () => works().forEach(done));
    return rounds;
  }
  const improving = (search: Search, count: number, cost?: number) =>
    roundsOf(search, () => level(count, 0).map(() => search.improve([], 1)), cost);

  test.each([
    [0, 5, 1.01 * 0.1, 2 + 2 * 5],
    [10, 900, 1.01 * 10, 2 + 2 * 30],
  ])("start with a penalty above overtime at %d and an hour's price of %d", (wage, price, least, above) => {
    const [first] = improving(searchOf(lineWith(0, wage), START, SCALES, [price, ...level(7, 0)]), 1);
    expect([...first.penalties]).toEqual(about(level(8, least + above)));
    expect(Object.values(first.learning!)).toEqual(about([least, 1000 * (least + above), 4 + 1]));
    expect(first.window).toEqual({ from: 0, periods: 8 });
  });

  test("carry on from the last one's prices, and from half way to its penalties", () => {
    const [first, second] = improving(searchOf(lineWith(), START, SCALES), 2);
    expect(second.penalties[0] / first.penalties[0]).toBeCloseTo(400 / second.penalties[0], 9);
    expect([...second.prices]).toEqual(level(8, 7));
  });

  test.each([
    ["warms up to 30% while it ends near the best plan", [20, 0], 10, [0.15, 0.195, 0.2535, 0.3]],
    ["cools while it ends far above", [20, 0], 25, [0.15, 0.1275, 0.108375, 0.09211875]],
    ["warms while no plan fits", [10, 10], 1e6, [0.15, 0.195, 0.2535, 0.3]],
  ])("have a share of a lot's cost as heat, which %s", (_, firstLots, above, shares) => {
    // A price counts up to 10 usual hours, so the mean is (20 + 4) / 8, for the setup's 4 hours.
    const search = searchOf(lineWith(), [[...firstLots, ...level(6, 10)], START[1]], SCALES, [900, 4, ...level(6, 0)]);
    expect(improving(search, 4, search.best.cost + above).map(({ heat }) => heat / 112)).toEqual(about(shares));
  });

  test.each([
    [0, true, "......."],
    [5, true, "x.x.x.x"],
    [5, false, ".....x."],
  ])("with packs of %d, large: %p, keep them whole in the rounds %s", (multiple, hasLargePacks, pattern) => {
    const rounds = improving(searchOf(lineWith(multiple), START, { ...SCALES, hasLargePacks }), 7);
    expect(rounds.map(({ keepsPacks }) => (keepsPacks ? "x" : ".")).join("")).toBe(pattern);
  });

  test("where nothing fits, have a firm penalty that falls a little with time", () => {
    const search = searchOf(lineWith(), START, SCALES);
    const [shorten, polish] = roundsOf(search, () => [search.shorten(1, 0.1), search.polish(1)]);
    const firm = 1e4 * 8 * 30;
    expect([shorten.penalties[0] / firm, polish.penalties[4] / firm]).toEqual(about([1.001, 1.0005]));
    expect(shorten).toMatchObject({ heat: 0.1 * firm * 5, window: { from: 0, periods: 1 + 4 } });
    expect(polish).toMatchObject({ heat: 10, window: { from: 0, periods: 8 } });
  });
});

describe("a round that splits packs", () => {
  /** The changes that are tried with whole packs. None is made, and each takes 1000 steps. */
  function mending(multiple: number, hours: number, hasLargePacks: boolean, start = [[10, 40]]) {
    const line = lineOf([timed([10, 40], { multiple })], hoursOf([99, hours]));
    const search = new Search(
      line,
      { ...scalesOf(line), hasLargePacks },
      scorePlans(line, plansOf(...start)),
      new Float64Array(2),
      () => (15 / 16) ** 16,
    );
    const tries: { rise: number; window: Window; penalty: number; keepsPacks: boolean }[] = [];
    function attempt(this: Moves, _: unknown, window: Window, limit: number) {
      const { ledger, value, keepsPacks, penalties } = this["schedule"];
      ledger.work += 1000;
      tries.push({ rise: limit - value, window, penalty: penalties[0], keepsPacks });
      return Infinity;
    }
    withStandIn(Moves, "attempt", attempt, () => {
      if (hasLargePacks) done(search.improve(plansOf([10, 40]), 1));
      tries.length = 0;
      done(search.improve(plansOf([10, 40]), 60 * 8000, { from: 1, periods: 1 }));
    });
    const [split, whole] = [false, true].map((keeps) => tries.filter(({ keepsPacks }) => keepsPacks === keeps));
    return { split, whole, best: listed(search.best.plans) };
  }

  test("is followed by a short, cool one over all periods, if rounding cost something", () => {
    const { split, whole, best } = mending(10, 30.5, false);
    expect([split.length, whole.length, best]).toEqual([480, 120, [[20, 30]]]);
    // Rounding holds half a unit more, which is spread over 2 periods and trebled.
    expect(whole[0].rise).toBeCloseTo(0.75, 6);
    expect(whole[0].window).toEqual({ from: 0, periods: 2 });
    expect(whole[0].penalty).toBeCloseTo(2 * split[479].penalty, 0);
  });

  test("is followed by one as long, if the packs are large", () => {
    expect(mending(10, 31, true).whole).toHaveLength(480);
  });

  test.each([
    ["there are no packs", 0, 31, [[10, 40]]],
    ["its amounts are whole packs anyway", 10, 30, [[10, 40]]],
    ["it found nothing better", 10, 31, [[50, 0]]],
  ])("is not if %s", (_, multiple, hours, start) => {
    expect(mending(multiple, hours, false, start).whole).toEqual([]);
  });
});

test("a round from setups that allow no plan changes nothing", () => {
  const search = searchOf(lineOf([timed([10, 10], { maxLot: [15, 15] })], hoursOf([99, 99])), [[10, 10]]);
  expect(done(search.improve(plansOf([20, 0]), 1000)).steps).toBe(0);
});
