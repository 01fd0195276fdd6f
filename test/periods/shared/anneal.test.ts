import { Annealing, anneal } from "../../../src/periods/shared/anneal";
import { lineOf } from "../../../src/periods/shared/line";
import { Moves, Window } from "../../../src/periods/shared/moves";
import { Schedule } from "../../../src/periods/shared/schedule";
import { randomSource } from "../../support/randomModels";
import { about, hoursOf } from "../byHand";
import { level } from "../randomProblems";
import { withStandIn } from "../standIn";
import { amountsIn, costing, done, listed, scheduleOf, timed, twoInSecond } from "./lines";

const YEAR = { from: 0, periods: 12 };
/** At this roll, close to 1 / e, the allowed rise is the heat itself. */
const EVEN_ROLL = (15 / 16) ** 16;

test("it finds the best setups, and keeps them though it is too hot to stay there", () => {
  const line = twoInSecond();
  const { between } = randomSource(1);
  const annealing = { work: 9000, heat: 500, window: { from: 0, periods: 2 } };
  const { best } = done(
    anneal(
      line,
      scheduleOf(line, [
        [0, 50],
        [0, 50],
      ]),
      () => between(0, 1),
      annealing,
    ),
  ).result;
  expect([listed(best.plans), best.cost, best.missing]).toEqual([
    [
      [50, 0],
      [0, 50],
    ],
    costing(250),
    0,
  ]);
});

/** A setup in each of 12 periods, for 10 units, with these hours and a penalty of 8 for each that is missing. */
function everyPeriod(regular: number[]) {
  return scheduleOf(lineOf([timed(level(12, 10))], hoursOf(regular)), [level(12, 10)], { penalty: 8 });
}

/** Anneals with changes that take 50 steps and fail. Gives each one's window and allowed rise. */
function watched(schedule: Schedule, given: Partial<Annealing>, roll = EVEN_ROLL) {
  const tries: { window: Window; rise: number }[] = [];
  const attempt = (_: unknown, window: Window, limit: number) => {
    schedule.ledger.work += 50;
    tries.push({ window, rise: limit - schedule.value });
    return Infinity;
  };
  const random = () => roll;
  const annealing = { work: 6000, heat: 10, window: YEAR, ...given };
  const run = withStandIn(Moves, "attempt", attempt, () => done(anneal(schedule.line, schedule, random, annealing)));
  return { ...run, tries };
}

const LEARNING = { least: 1e-3, most: 1e9, hours: 100 };

test("it takes the steps that it is given, and cools to a fifth of its heat", () => {
  const { tries, steps } = watched(everyPeriod(level(12, 99)), { work: 12_000 });
  expect([tries.length, steps]).toEqual([240, expect.closeTo(12_000, -2)]);
  expect(tries.slice(0, 4)).toEqual(level(4, 0).map(() => ({ window: YEAR, rise: costing(10) })));
  expect(tries[239].rise).toBeCloseTo(2.05, 1);
});

test("a rise of twice the heat is allowed about once in e² changes", () => {
  const { tries } = watched(everyPeriod(level(12, 99)), {}, Math.exp(-2));
  expect(tries.slice(0, 2).map(({ rise }) => Math.round(rise / 10))).toEqual([2, 2]);
});

test("it pauses within a long stage", () => {
  const schedule = everyPeriod(level(12, 99));
  const attempt = () => ((schedule.ledger.work += 25_000), Infinity);
  const run = () => done(anneal(schedule.line, schedule, () => 0.5, { work: 60 * 200_000, heat: 1, window: YEAR }));
  expect(withStandIn(Moves, "attempt", attempt, run).pauses.slice(2, 6)).toEqual([150_000, 50_000, 150_000, 50_000]);
});

test.each<[string, number[], Window]>([
  ["the first period", [5, ...level(11, 99)], { from: 0, periods: 2.5 }],
  ["a later one", [...level(10, 10), 5, 99], { from: 6, periods: 6.5 }],
])("where hours are missing in %s, every other change is near it, and hotter", (_, regular, window) => {
  // Holding costs 1, so an hour is worth 7 just before the short period, 6 before that, and so on.
  const [usual, near] = watched(everyPeriod(regular), { learning: LEARNING }).tries;
  expect([usual, near]).toEqual([
    { window: YEAR, rise: costing(10) },
    { window, rise: costing(0.12 * 100 * 8) },
  ]);
  expect(watched(everyPeriod(regular), {}).tries[1]).toEqual({ window, rise: costing(10) });
});

test.each([
  [20, 4],
  [1000, 0],
])(
  "at a penalty of %d, they reach back to period %d, through those whose hours are worth 70%% of it",
  (penalty, from) => {
    const line = lineOf([timed(level(12, 10))], hoursOf([...level(10, 10), 5, 99]));
    const schedule = scheduleOf(line, [level(12, 10)], { penalty });
    expect(watched(schedule, {}).tries[1].window).toEqual({ from, periods: 12.5 - from });
  },
);

test("while the plan fits, each stage lowers the penalties by a tenth, down to the least", () => {
  const after = (least: number) => watched(everyPeriod(level(12, 99)), { learning: { ...LEARNING, least } });
  expect([...after(1e-3).result.last.penalties]).toEqual(about(level(12, 8 * 0.9 ** 60)));
  expect([...after(2).result.last.penalties]).toEqual(level(12, 2));
  expect(after(2).tries[1].rise).toEqual(costing(10));
});

test("while it does not, each stage raises those of the tight periods by 15%, up to the most", () => {
  const after = (most: number) => {
    const schedule = everyPeriod([5, ...level(11, 99)]);
    const { last } = watched(schedule, { learning: { ...LEARNING, most } }).result;
    expect(last).toBe(schedule);
    return [...last.penalties];
  };
  expect(after(1e9)).toEqual(about([8 * 1.15 ** 60, ...level(11, 8)]));
  expect(after(20)).toEqual([20, ...level(11, 8)]);
});

test("a rising penalty alone can make the plan fit, and that plan is kept", () => {
  const line = lineOf([timed([10, 50], {}, { holdingCost: [3, 3] })], hoursOf([99, 30]));
  const schedule = scheduleOf(line, [[10, 50]], { penalty: 2 });
  expect(schedule.score().missing).toBe(20);
  expect(listed(watched(schedule, { learning: LEARNING }).result.best.plans)).toEqual([[30, 30]]);
});

test("after 40 stages without a fit, it goes back to its best plan", () => {
  const schedule = everyPeriod(level(12, 12));
  const closeSecond = () => (schedule.trades.close(schedule.ledger.rows[0][1]), schedule.balance.repair(Infinity));
  const tries: { schedule: Schedule; rise: number }[] = [];
  function attempt(this: Moves, _: unknown, __: Window, limit: number) {
    const own = this["schedule"];
    own.ledger.work += 1000;
    return tries.push({ schedule: own, rise: limit - own.value }) === 1 ? closeSecond() : Infinity;
  }
  const annealing = { work: 60, heat: 1, window: YEAR, learning: LEARNING };
  const run = () => done(anneal(schedule.line, schedule, () => EVEN_ROLL, annealing)).result;
  const { last } = withStandIn(Moves, "attempt", attempt, run);
  expect(amountsIn(last)).toEqual([level(12, 10)]);
  expect(tries.findIndex((each) => each.schedule === last)).toBe(2 * 40);
  // With a plan that fits in hand, the changes near the missing hours are less hot.
  expect(tries[3].rise).toEqual(costing(0.05 * 100 * 8 * 1.15));
});
