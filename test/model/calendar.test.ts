import { PERIODS, Period, calendarOf } from "../../src/model/calendar";
import { calendarIn, calendarKeyFor, conversionOf, periodHeld } from "../../src/model/conversion";
import { Draft } from "../../src/model/inputs";
import { PLANT, modelFrom, near, problem, problemsOf } from "./drafts";

const yearly = (stated: NonNullable<Draft["periods"]>["stated"]): Draft => ({ periods: { plan: "year", stated } });

describe("the calendar", () => {
  test("knows the usual periods, but no working day, until it is told", () => {
    expect(calendarOf([])).toEqual({
      perYear: { year: 1, "half-year": 2, quarter: 4, month: 12, fortnight: 26, week: 52, "calendar day": 365 },
      hasOwnWeeks: false,
    });
  });

  test.each<Draft>([
    { workingDays: 240, hoursPerDay: 16, shiftsPerDay: 2 },
    { daysPerMonth: 20, hoursPerShift: 8, shiftsPerDay: 2 },
    { weeksPerYear: 48, daysPerWeek: 5, hoursPerWeek: 80, hoursPerShift: 8 },
    { hoursPerYear: 3840, hoursPerDay: 16, hoursPerShift: 8 },
  ])("has 240 days of two 8-hour shifts from %j", (draft) => {
    const { perYear, conflict } = calendarIn(draft);
    expect(perYear).toMatchObject({ day: 240, shift: 480, hour: 3840, minute: 230_400, second: 13_824_000 });
    expect(conflict).toBeUndefined();
    const counts = PERIODS.map((period) => perYear[period]!).filter((count) => count !== 365);
    expect(counts).toEqual([...counts].sort((first, second) => first - second));
    expect(counts.filter(Boolean)).toHaveLength(PERIODS.length - 1);
  });

  test("has 52 weeks unless the other figures give their own", () => {
    expect(calendarIn({ daysPerWeek: 5 })).toMatchObject({ perYear: { day: 260 }, hasOwnWeeks: false });
    expect(calendarIn({ daysPerWeek: 5, workingDays: 250 })).toMatchObject({
      perYear: { week: 50 },
      hasOwnWeeks: true,
    });
  });

  test("works every day, beside a figure per calendar day, unless told otherwise", () => {
    const daily = yearly({ demand: "calendar day" });
    expect(calendarIn({ ...daily, hoursPerDay: 8 }).perYear).toMatchObject({ week: 365 / 7, day: 365, hour: 2920 });
    expect(calendarIn({ ...daily, daysPerWeek: 5 }).perYear.day).toEqual(near((365 * 5) / 7));
  });

  test("is each row's own, whatever the row before it had", () => {
    const [daily, weekly] = [yearly({ demand: "calendar day" }), yearly({ demand: "week" })];
    const rows = [daily, daily, weekly, weekly, { ...weekly, workingDays: 200 }, { workingDays: 250 }, {}, daily];
    expect(rows.map((row) => calendarIn(row).perYear.day)).toEqual([
      365,
      365,
      undefined,
      undefined,
      200,
      250,
      undefined,
      365,
    ]);
  });

  test("has one input for each ratio", () => {
    expect([calendarKeyFor("hour", "week"), calendarKeyFor("week", "month")]).toEqual(["hoursPerWeek", undefined]);
  });
});

describe("amounts are brought to the plan's period", () => {
  const draft: Draft = {
    ...{ ...PLANT, toolCost: 24, workingDays: 250 },
    ...yearly({ demand: "week", rate: "day", toolCost: "month", holdingCost: "year" }),
  };

  test("a flow grows with the period, and a cost per unit of rate shrinks", () => {
    const { amounts, period } = modelFrom(draft);
    expect(amounts).toMatchObject({ demand: 5200, rate: 100_000, toolCost: 2, holdingCost: 1, setupCost: 50 });
    expect(period).toBe("year");
    const keys = ["demand", "toolCost", "holdingCost", "setupCost"] as const;
    expect(keys.map((key) => conversionOf(draft, key))).toEqual([52, 1 / 12, 1, 1]);
    expect(conversionOf(PLANT, "demand")).toBe(1);
  });

  test("a plan per month takes a twelfth of a yearly figure", () => {
    expect(modelFrom(PLANT, { periods: { plan: "month", stated: { demand: "year" } } }).amounts.demand).toEqual(
      near(100 / 12),
    );
  });

  test("no calendar is needed for a blank, or for a figure in the plan's own period", () => {
    const daily: Draft = { ...PLANT, periods: { plan: "day", stated: { demand: "day", maxRate: "hour" } } };
    expect([modelFrom(daily).amounts.demand, conversionOf(daily, "demand"), conversionOf(daily, "maxRate")]).toEqual([
      100,
      1,
      NaN,
    ]);
  });

  test.each<[Period, Period, Draft, string[], RegExp]>([
    [
      "year",
      "day",
      {},
      ["workingDays"],
      /^Add Working days per year\. .* 400 per day and the plan is per year.* your days\.$/,
    ],
    ["day", "year", {}, ["workingDays"], /400 per year and the plan is per day/],
    ["year", "hour", {}, ["workingDays", "hoursPerDay"], /year and Hours per day\. .* your days and hours/],
    ["year", "hour", { hoursPerDay: 8 }, ["workingDays"], /^Add Working days per year\./],
    ["year", "minute", { workingDays: 250 }, ["hoursPerDay"], /^Add Hours per day\. Production rate/],
    ["year", "shift", { workingDays: 250 }, ["shiftsPerDay"], /^Add Shifts per day\./],
  ])("a plan per %s with a rate per %s and %j asks for %j", (plan, rate, calendar, missing, message) => {
    const found = problemsOf(PLANT, calendar, { periods: { plan, stated: { rate } } });
    expect(found).toEqual([problem([...missing, "rate"], message, missing)]);
  });

  test("figures of the calendar may differ by rounding, and no more", () => {
    const given = { ...PLANT, ...yearly({ rate: "day" }), workingDays: 250 };
    expect(problemsOf(given, { daysPerMonth: 21 })).toEqual([]);
    for (const daysPerMonth of [20, 22])
      expect(problemsOf(given, { daysPerMonth })).toEqual([
        problem(["daysPerMonth"], /Days per month is 2[02], but .* makes it 20.8333. Correct it/),
      ]);
  });

  test("a time and a Demand SD keep the period that they were given in", () => {
    const timed: Draft = { ...draft, timedIn: { leadTime: "day", demandSd: "month" } };
    const keys = ["demand", "setupCost", "leadTime", "demandSd", "shelfLife"] as const;
    expect(keys.map((key) => periodHeld(timed, key))).toEqual(["week", "year", "day", "month", "year"]);
    expect([periodHeld({}, "demand"), periodHeld({}, "leadTime")]).toEqual([undefined, undefined]);
  });
});
