// The steps of branch and bound, on made-up landscapes.
import { bestMultiple } from "../../src/solver/multiples";
import {
  Aim,
  Landscape,
  NO_AIM,
  Point,
  aimToBeat,
  apexForCeiling,
  arcCeiling,
  climb,
  findPeak,
  slackAt,
  splitOf,
} from "../../src/solver/search";
import { countWork, isOutOfWork, withWorkLimit, workDone } from "../../src/solver/work";
import { expectNear } from "../support/near";
import { withinWork } from "./solving";

const pointAt = (at: number, value = 0): Point => ({ at, value, turnover: 1, next: at });

/** Its second derivative is at most 25 in size, which gives the ceiling. Each probe counts as one plan weighed. */
function landscapeOf(height: (at: number) => number, next = (at: number) => at): Landscape<Point> {
  return {
    tolerance: 1e-8,
    floor: -Infinity,
    probe: (at) => (countWork(), { at, value: height(at), turnover: 10, next: next(at) }),
    ceiling: (left, right) => Math.max(left.value, right.value) + (25 * (right.at - left.at) ** 2) / 8,
    between: (left, right, fraction) => left + fraction * (right - left),
  };
}

/** Five peaks from 1 to 7, each higher than the last. */
const waves = (at: number) => Math.sin(5 * at) + at / 10;
const WAVES = landscapeOf(waves, (at) => at + (5 * Math.cos(5 * at) + 0.1) / 30);
const TOP_AT = (Math.acos(-1 / 50) + 10 * Math.PI) / 5;
const TOP = waves(TOP_AT);

test("an aim leaves a share of the way up to the rival, and nothing above it", () => {
  const aim = { ...NO_AIM, rival: 10, slack: 0.25 };
  expect([2, 12, -Infinity].map((value) => slackAt(aim, pointAt(1, value)))).toEqual([2, 0, 0]);
  expect(slackAt(aimToBeat(pointAt(1, 10)), pointAt(1, 2))).toBe(8);
  expect(slackAt(aimToBeat(undefined), pointAt(1, 2))).toBe(0);
});

test("apexForCeiling undoes arcCeiling", () => {
  for (const [left, right, bulge] of [
    [1, 3, 1],
    [3, -2, 1.7],
  ]) {
    expectNear(arcCeiling(left, apexForCeiling(left, 5, right, bulge), right, bulge), 5, 1e-14);
    expect(apexForCeiling(left, 2, right, bulge)).toBe(3);
  }
  expect([arcCeiling(1, Infinity, 3, 1), arcCeiling(3, 3, 3, 1)]).toEqual([Infinity, 3]);
});

test("a piece is halved, unless it touches the best point and the landscape knows a place inside it", () => {
  const [left, right] = [pointAt(2, 1), pointAt(10, 1)];
  const landscape = {
    ...WAVES,
    besidePeak: (peak: Point, other: Point, excess: number) => peak.at + excess * Math.sign(other.at - peak.at),
  };
  expect([left, right, pointAt(20, 1)].map((best) => splitOf(landscape, left, right, best, 2))).toEqual([3, 9, 6]);
  expect([left, right].map((best) => splitOf(landscape, left, right, best, 9))).toEqual([6, 6]);
  expect(splitOf(WAVES, left, right, left, 2)).toBe(6);
});

describe("a climb", () => {
  /** Each step goes a tenth of the way to the peak at 5. */
  const SLOW = landscapeOf(
    (at) => -((at - 5) ** 2),
    (at) => at + (5 - at) / 10,
  );
  const climbed = (
    landscape: Landscape<Point>,
    from: number,
    budget: number,
    [low, high] = [0, Infinity],
    aim = NO_AIM,
  ) => {
    const start = landscape.probe(from);
    return withinWork(budget, () => climb(landscape, start, low, high, aim)).at;
  };

  test("leaps to the peak once two steps show where they lead", () => {
    for (const from of [2, 9]) expectNear(climbed(SLOW, from, 2), 5, 1e-13);
  });

  test("leaps at most four times as far as it would step, and stays in its range", () => {
    const aim = { ...NO_AIM, givesUpAbove: -16 };
    expectNear(climbed(SLOW, 0.1, 2, [0, 9], aim), 4 * 1.031, 1e-12);
    expectNear(climbed(SLOW, 105, 2, [0, 200], { ...NO_AIM, givesUpAbove: -1000 }), 86 / 4, 1e-12);
    expect([climbed(SLOW, 2, 2, [1, 4]), climbed(SLOW, 9, 2, [6, 10])]).toEqual([4, 6]);
  });

  test("steps where a leap would lose, and stops where a step would", () => {
    const cliff = landscapeOf(
      (at) => (at < 2.6 ? at : -Infinity),
      (at) => at + (5 - at) / 10,
    );
    expectNear(climbed(cliff, 2, 5), 2.57, 1e-12);
    expect(climbed(cliff, 2.57, 1)).toBe(2.57);
  });

  test("does not start towards no end, or for a gain that cannot reach the rival", () => {
    expect(
      climbed(
        landscapeOf(
          (at) => at,
          () => Infinity,
        ),
        2,
        0,
      ),
    ).toBe(2);
    // A step of 15% gains about 0.15² of the turnover of 10.
    expect(climbed(SLOW, 2, 0, [0, 9], { ...NO_AIM, rival: -9 + 0.23, slack: 1 })).toBe(2);
    expectNear(climbed(SLOW, 2, 2, [0, 9], { ...NO_AIM, rival: -9 + 0.22, slack: 1 }), 5, 1e-13);
  });

  test("goes on through a loss that is only rounding", () => {
    const sinking = (loss: number) =>
      landscapeOf(
        (at) => -loss * at,
        (at) => Math.min(3, at + 1),
      );
    expect([climbed(sinking(5e-14), 2, 1), climbed(sinking(5e-13), 2, 1)]).toEqual([3, 2]);
  });

  test("ends after 40 steps", () => {
    expect(
      climbed(
        landscapeOf(
          (at) => at,
          (at) => at + 1,
        ),
        1,
        40,
      ),
    ).toBe(41);
  });
});

type Search = (landscape: Landscape<Point>, aim?: Aim) => { best: Point; bound: number };
const endsOf = ({ probe }: Landscape<Point>) => ({ low: probe(1), start: probe(1.5), high: probe(7) });
const anywhere: Search = (landscape, aim) => {
  const { low, start, high } = endsOf(landscape);
  return findPeak(landscape, low, start, high, aim);
};
const inSteps =
  (step: number): Search =>
  (landscape, aim = NO_AIM) =>
    bestMultiple(landscape, step, endsOf(landscape), aim);

describe.each<[string, Search, number, number[]]>([
  ["findPeak", anywhere, TOP, [61, 11, 11, 23]],
  ["bestMultiple", inSteps(2 ** -10), waves(Math.round(TOP_AT * 1024) / 1024), [134, 17, 30, 25]],
])("%s", (_, search, top, [toProve, toConcede, toGiveUp, belowFloor]) => {
  test("finds the highest peak and closes its bound", () => {
    const { best, bound } = withinWork(toProve, () => search(WAVES));
    expectNear(best.value, top, 1e-13);
    expect(bound).toBeGreaterThanOrEqual(best.value);
    expectNear(bound, top, 1e-7);
  });

  test("only shows that it loses to a higher rival, or lies below its floor", () => {
    const conceded = withinWork(toConcede, () => search(WAVES, aimToBeat(pointAt(0, 3))));
    const floored = withinWork(belowFloor, () => search({ ...WAVES, floor: 3 }));
    for (const { bound } of [conceded, floored]) expect(bound >= top && bound <= 3 + 1e-7).toBe(true);
  });

  test("gives up once it is above the level at which a bound is of use", () => {
    expect(withinWork(toGiveUp, () => search(WAVES, { ...NO_AIM, givesUpAbove: 1.2 })).bound).toBe(Infinity);
  });

  test("leaves a true bound when the work runs out, and none when a ceiling is not a number", () => {
    const { best, bound } = withWorkLimit(() => search(landscapeOf(waves)), 0);
    expect(best.value < top && top < bound && bound < Infinity).toBe(true);
    expect(search({ ...WAVES, ceiling: () => NaN }).bound).toBe(Infinity);
  });

  test("takes the higher end of a slope", () => {
    expect([1, -1].map((slope) => search(landscapeOf((at) => slope * at)).best.at)).toEqual([7, 1]);
  });
});

test.each([1, 0.5, 0.25, 0.125])(
  "bestMultiple finds the best of all multiples of %d, wherever the peaks lie",
  (step) => {
    for (let shift = 0; shift < 1.2; shift += 0.1) {
      const height = (at: number) => Math.sin(5 * (at + shift)) - (at - 4) ** 2 / 100;
      const top = Math.max(...Array.from({ length: 6 / step + 1 }, (_, count) => height(1 + count * step)));
      const { best, bound } = inSteps(step)(landscapeOf(height));
      expect([best.value, bound]).toEqual([top, top]);
    }
  },
);

test.each<[string, Search, number]>([
  ["findPeak", anywhere, 50_000],
  ["bestMultiple", inSteps(2 ** -30), 5000],
])("%s stops splitting when the ceilings never fall, and says how high they are", (_, search, splits) => {
  const level = { ...landscapeOf(() => 0), ceiling: () => 1 };
  expect(withinWork(splits + 10, () => search(level)).bound).toBe(1);
});

test("findPeak climbs from the better end too, and so has the highest peak before any split", () => {
  expectNear(
    withWorkLimit(() => anywhere({ ...WAVES, probe: (at) => WAVES.probe(Math.min(at, 6.7)) }), 0).best.value,
    TOP,
    1e-13,
  );
  const mirrored = landscapeOf(
    (at) => waves(7.7 - at),
    (at) => at - (5 * Math.cos(5 * (7.7 - at)) + 0.1) / 30,
  );
  const { low, high, start } = { ...endsOf(mirrored), start: mirrored.probe(5) };
  expectNear(withWorkLimit(() => findPeak(mirrored, low, start, high), 0).best.value, TOP, 1e-13);
});

test("below its floor, findPeak allows a share of the smaller turnover of a piece's ends", () => {
  const ends = [
    { ...pointAt(1), turnover: 100 },
    { ...pointAt(2), turnover: 1e4 },
  ];
  const probesFor = (ceiling: number) => {
    const before = workDone();
    const landscape = {
      ...landscapeOf(() => 0),
      floor: 3,
      ceiling: (left: Point, right: Point) => (right.at - left.at === 1 ? ceiling : 0),
    };
    findPeak(landscape, ends[0], ends[0], ends[1]);
    return workDone() - before;
  };
  expect([probesFor(3 + 0.9e-6), probesFor(3 + 1.1e-6)]).toEqual([0, 1]);
});

test("findPeak leaves a piece open that is too narrow to split", () => {
  for (const fraction of [0, 1]) {
    const narrow = {
      ...landscapeOf(() => 0),
      ceiling: () => 1,
      between: (left: number, right: number) => (fraction ? right : left),
    };
    expect(withinWork(3, () => anywhere(narrow)).bound).toBe(1);
  }
});

test("findPeak looks again at what it set aside under a wider tolerance", () => {
  // The first piece is set aside at 0.5, within the tolerance of a large plan. Then a small plan earns 0.4.
  const landscape: Landscape<Point> = {
    ...landscapeOf(() => 0),
    probe: (at) => ({ at, value: at === 3 ? 0.4 : 0, turnover: at === 3 ? 1 : 1e8, next: at }),
    ceiling: (left, right) => (right.at - left.at > 1 ? 2 : left.at === 1 && right.at === 2 ? 0.5 : 0),
  };
  const [low, start, high] = [1, 2, 4].map(landscape.probe);
  expect(findPeak(landscape, low, start, high).bound).toBe(0.4);
});

test("a limit on work holds inside an outer one, and ends with its search", () => {
  const isOutAfter = (work: number) => () => (countWork(work), isOutOfWork());
  expect([withWorkLimit(isOutAfter(5), 5), withWorkLimit(isOutAfter(6), 5)]).toEqual([false, true]);
  expect(withWorkLimit(() => withWorkLimit(isOutAfter(6), 100), 5)).toBe(true);
  expect(isOutOfWork()).toBe(false);
});
