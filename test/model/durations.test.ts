import { Period } from "../../src/model/calendar";
import { demandPeriod, durationIn, isWithin, periodsIn, sureDuration } from "../../src/model/durations";
import { Draft } from "../../src/model/inputs";
import { near, problem } from "./drafts";

const per = (plan: Period, demand?: Period): Draft => ({ periods: { plan, stated: { demand } } });
const leadTime = (value: number, unit?: Period): Draft => ({ leadTime: value, timedIn: { leadTime: unit } });

test("a period is within itself and any longer one", () => {
  expect([isWithin("day", "hour"), isWithin("day", "day"), isWithin("day", "week")]).toEqual([true, true, false]);
});

test.each<[Period, Period, Draft, number]>([
  ["month", "quarter", {}, 3],
  ["shift", "shift", {}, 1],
  ["second", "hour", {}, 3600],
  ["hour", "day", { hoursPerDay: 8 }, 8],
  ["shift", "hour", { hoursPerDay: 16, shiftsPerDay: 2 }, 1 / 8],
  ["day", "year", { workingDays: 250 }, 250],
  ["week", "calendar day", {}, 1 / 7],
  ["calendar day", "fortnight", {}, 14],
  ["calendar day", "month", {}, 365 / 12],
  ["calendar day", "week", { weeksPerYear: 50 }, 7.3],
  ["day", "calendar day", {}, 1],
  ["hour", "calendar day", { hoursPerDay: 8 }, 8],
  ["calendar day", "day", { workingDays: 250 }, 1.46],
])("the %ss in a %s, with %j, are %d", (counted, whole, draft, count) => {
  expect(periodsIn(draft, counted, whole)).toEqual(near(count));
});

test("a count that the calendar does not tell is not guessed", () => {
  expect([periodsIn({}, "hour", "day"), periodsIn({}, "day", "week"), periodsIn({}, "year", "hour")]).toEqual([
    NaN,
    NaN,
    NaN,
  ]);
});

test("the demand's period is that of Demand, or of the curve, or else the plan's", () => {
  const stated = [
    { demand: "day", referenceDemand: "week" },
    { referenceDemand: "week" },
    { demandScale: "month" },
    {},
  ] as const;
  const found = stated.map((each) => demandPeriod({ periods: { plan: "year", stated: each } }));
  expect([...found, demandPeriod({})]).toEqual(["day", "week", "month", "year", undefined]);
});

describe("a length of time", () => {
  test.each<[Period | undefined, Draft, number]>([
    ["year", { ...per("year"), ...leadTime(3, "month") }, 0.25],
    ["year", { ...per("year", "day"), ...leadTime(3, "month") }, 0.25],
    ["year", per("year"), 0],
    [undefined, { leadTime: 3 }, 3],
    ["year", { ...per("year"), ...leadTime(14, "calendar day") }, 14 / 365],
    // Two of the 52 weeks whose demand makes up the year's.
    ["year", { ...per("year", "week"), ...leadTime(14, "calendar day") }, 2 / 52],
    ["month", { ...per("year", "week"), ...leadTime(14, "calendar day") }, (14 * 12) / 365],
    ["week", leadTime(14, "calendar day"), 2],
  ])("in %ss, %j is %d", (period, draft, time) => {
    expect(durationIn(period, draft, "leadTime")).toEqual(near(time));
  });

  test("asks for its own unit, or for the demand's", () => {
    const noUnit = problem(["leadTime"], /^Add days, weeks or months to its label: Lead time is 3, in no unit/);
    expect(durationIn("year", { leadTime: 3 }, "leadTime")).toEqual(noUnit);
    expect(durationIn(undefined, { ...per("year"), leadTime: 3 }, "leadTime")).toEqual(noUnit);
    expect(durationIn("year", { setupTime: 3 }, "setupTime")).toEqual(problem(["setupTime"], /minutes, hours or days/));
    expect(durationIn(undefined, leadTime(3, "week"), "leadTime")).toEqual(
      problem(["leadTime"], /period to the label of Demand \(D\): Lead time is 3 weeks/),
    );
  });

  test.each<[Period, Draft, string[], RegExp]>([
    ["year", leadTime(1, "day"), ["workingDays"], /^Add Working days per year\. Lead time is 1 day, so .* your days/],
    ["day", leadTime(2, "week"), ["workingDays"], /is 2 weeks, so/],
    ["year", leadTime(2, "hour"), ["workingDays", "hoursPerDay"], /your days and hours/],
    ["day", leadTime(2, "hour"), ["hoursPerDay"], /^Add Hours per day\./],
    ["shift", leadTime(2, "day"), ["shiftsPerDay"], /^Add Shifts per day\./],
  ])("in %ss, %j asks only for %j", (period, draft, missing, message) => {
    expect(durationIn(period, draft, "leadTime")).toEqual(problem([...missing, "leadTime"], message, missing));
  });

  test.each([
    ["setupTime", 0.02, 0.03],
    ["shelfLife", 0.999, 1],
    ["safetyTime", 0.5, 1],
    ["reviewPeriod", 0.5, 7],
  ] as const)("with no period anywhere, a %s of %d is taken as it is, but %d is asked about", (key, short, long) => {
    expect(sureDuration({ [key]: short }, key)).toBe(short);
    expect(sureDuration({ [key]: long }, key)).toEqual(
      problem([key], RegExp(`^Add a unit .* Demand .* is ${long}, in no unit`)),
    );
  });

  test("a long time is asked about only for the unit that it lacks", () => {
    const weeks: Draft = { shelfLife: 26, timedIn: { shelfLife: "week" } };
    expect(sureDuration({ ...weeks, ...per("year") }, "shelfLife")).toBe(0.5);
    expect(sureDuration(weeks, "shelfLife")).toEqual(problem(["shelfLife"], /^Add a period/));
    expect(sureDuration({ shelfLife: 26, ...per("year") }, "shelfLife")).toEqual(problem(["shelfLife"], /^Add days/));
  });
});
