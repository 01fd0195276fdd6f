import { DAYS_IN_A_WEEK, PERIODS, Period } from "./calendar";
import { calendarIn, calendarLack } from "./conversion";
import { DEMAND_INPUTS } from "./curves/families";
import { formatNumber } from "./format";
import { Draft, Parameter, labelOf } from "./inputs";
import { InputProblem } from "./problem";

export const isWithin = (span: Period, period: Period): boolean => PERIODS.indexOf(period) >= PERIODS.indexOf(span);

/** How many of one period make the other; NaN if the calendar does not tell. Hours in a day need no year. */
export function periodsIn(given: Draft, counted: Period, whole: Period): number {
  const areWithin = (span: Period): boolean => isWithin(span, counted) && isWithin(span, whole);
  const ratioIn = (draft: Draft): number => {
    const { perYear } = calendarIn(draft);
    return perYear[counted]! / perYear[whole]!;
  };
  if (counted === whole) return 1;
  if (whole === "calendar day") return inCalendarDay(given, counted);
  if (counted === "calendar day") return 1 / inCalendarDay(given, whole);
  if (areWithin("hour")) return ratioIn({ hoursPerYear: 1 });
  return ratioIn(given) || (areWithin("day") ? ratioIn({ ...given, workingDays: given.workingDays || 1 }) : NaN);
}

/** With no working days known, a calendar day is the same as a day. */
function inCalendarDay(given: Draft, counted: Period): number {
  const { perYear, hasOwnWeeks } = calendarIn(given);
  if ((counted === "week" || counted === "fortnight") && !hasOwnWeeks)
    return periodsIn(given, counted, "week") / DAYS_IN_A_WEEK;
  if (isWithin("day", counted) && !perYear.day) return periodsIn(given, counted, "day");
  return perYear[counted]! / perYear["calendar day"]!;
}

/** The period that the user gave the demand in. */
export function demandPeriod({ periods }: Draft): Period | undefined {
  if (!periods) return undefined;
  const { stated, plan } = periods;
  return stated.demand ?? stated.referenceDemand ?? DEMAND_INPUTS.map((key) => stated[key]).find(Boolean) ?? plan;
}

/** Calendar days go by way of the demand's period, so that 14 of them hold two weeks' demand in a yearly plan too. */
function lengthIn(period: Period, given: Draft, stated: Period): number {
  if (stated !== "calendar day" || period !== given.periods?.plan) return periodsIn(given, period, stated);
  const via = demandPeriod(given)!;
  return periodsIn(given, via, stated) * periodsIn(given, period, via);
}

/** An input that is a length of time, counted in a period; or why that cannot be told. */
export function durationIn(period: Period | undefined, given: Draft, key: Parameter): number | InputProblem {
  const value = Number(given[key] ?? 0);
  const stated = given.timedIn?.[key];
  if (value === 0 || (!stated && !period && !given.periods)) return value;
  const time = stated && period ? value * lengthIn(period, given, stated) : NaN;
  if (!Number.isNaN(time)) return time;
  const is = `${labelOf(key)} is ${formatNumber(value)}`;
  const problem = (message: string): InputProblem => ({ keys: [key], message });
  const usual = key === "setupTime" ? "minutes, hours or days" : "days, weeks or months";
  if (!stated) return problem(`Add ${usual} to its label: ${is}, in no unit.`);
  if (!period) return problem(`Add a period to the label of ${labelOf("demand")}: ${is} ${stated}s.`);
  const isWithinDay = [period, stated].every((each) => isWithin("calendar day", each));
  const known = isWithinDay ? { ...given, workingDays: given.workingDays || 1 } : given;
  const { missing, cure, counts } = calendarLack(known, calendarIn(known).perYear[stated] ? period : stated);
  return {
    keys: [...missing, key],
    missing,
    message: `${cure} ${is} ${stated}${value === 1 ? "" : "s"}, so EPQ must know your ${counts}.`,
  };
}

/** Above these, a time in a sheet that names no period is more likely in days or hours than in the demand's period. */
const LONGEST_WITHOUT_PERIOD: Partial<Record<Parameter, number>> = {
  setupTime: 0.02,
  shelfLife: 0.999,
  safetyTime: 0.999,
  reviewPeriod: 0.999,
};

/** In the plan's periods, for a time that changes the plan and so must not be guessed. */
export function sureDuration(given: Draft, key: Parameter): number | InputProblem {
  const value = Number(given[key]);
  if (given.periods || given.timedIn?.[key] || value <= LONGEST_WITHOUT_PERIOD[key]!)
    return durationIn(given.periods?.plan, given, key);
  return {
    keys: [key],
    message: `Add a unit to its label, and a period to that of ${labelOf("demand")}: ${labelOf(key)} is ${formatNumber(value)}, in no unit.`,
  };
}
