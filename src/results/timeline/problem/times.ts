// Lead times, shelf lives and hours of work, counted in the timeline's periods or in hours.
import { DAYS_IN_A_WEEK } from "../../../model/calendar";
import { calendarIn } from "../../../model/conversion";
import { durationIn, isWithin, periodsIn } from "../../../model/durations";
import { formatNumber } from "../../../model/format";
import { Draft, Parameter, nameOf } from "../../../model/inputs";
import { ROUNDING } from "../../../periods/stock";
import { Figures } from "./figures";

const USUAL_WORKING_DAYS = 260;
/** 30 days count as a month, though the average month is a little longer. */
const NEARLY_WHOLE = 0.05;

/** Days are calendar days where the sheet has no calendar; and a week then has seven. */
function inCalendarDays(draft: Draft, key: Parameter): Draft | undefined {
  const isOpen = draft.timedIn?.[key] === "day" && !calendarIn(draft).perYear.day;
  return isOpen ? { ...draft, timedIn: { [key]: "calendar day" } } : undefined;
}

/**
 * How many of the timeline's periods one unit of a time input is. `round` is how the plan rounds the result: a guess at
 * the calendar is no cause for doubt if it rounds the same.
 */
export function periodsPerUnit(figures: Figures, key: Parameter, round?: (periods: number) => number): number {
  const { period, problems, doubts } = figures;
  const value = figures.stated(key).find(Boolean);
  const unit = figures.draft.timedIn?.[key];
  if (!value || !unit) return 1;
  if (!period) {
    const message = `Head the periods as months, weeks or dates, or take the unit off ${nameOf(key)}: it is ${formatNumber(value)} ${unit}s, and the length of a period is not known.`;
    problems.push({ keys: [key], message });
    return 1;
  }
  const draft: Draft = { ...figures.draft, [key]: value, periods: { plan: period, stated: {} } };
  const guessed = isWithin("day", period) ? undefined : inCalendarDays(draft, key);
  const length = durationIn(period, guessed ?? draft, key);
  if (typeof length !== "number") {
    problems.push(length);
    return 1;
  }
  const ifWorked = guessed && Number(durationIn(period, { ...draft, workingDays: USUAL_WORKING_DAYS }, key));
  if (ifWorked && (!round || round(ifWorked) !== round(length))) {
    const cure = `If you work fewer than ${DAYS_IN_A_WEEK} days a week, add Working days per year; if not, write calendar days.`;
    doubts.push({ clause: `the days of ${nameOf(key)} are taken as calendar days`, cure });
  }
  return length / value;
}

export function leadTimeOf(figures: Figures): number {
  const roundUp = (periods: number): number => Math.max(0, Math.ceil(periods * (1 - ROUNDING)));
  const exact = figures.amounts.leadTime * periodsPerUnit(figures, "leadTime", roundUp);
  if (roundUp(exact) - exact > NEARLY_WHOLE) figures.notes.push("Lead times are rounded up to whole periods.");
  return roundUp(exact);
}

/** How many periods a lot may serve, counting the one in which it arrives; Infinity with no Shelf life. */
export function shelfLifeOf(figures: Figures): number {
  const { shelfLife } = figures.amounts;
  if (!shelfLife) return Infinity;
  const { draft, period } = figures;
  const unit = draft.timedIn?.shelfLife;
  // Goods age while the plant is shut, so their hours are the clock's.
  const isByClock = unit && period && isWithin("hour", unit) && !isWithin("shift", period);
  const perUnit = isByClock
    ? (periodsIn(draft, "hour", unit) / 24) * periodsIn(draft, period, "calendar day")
    : periodsPerUnit(figures, "shelfLife");
  const whole = Math.floor(shelfLife * perUnit + NEARLY_WHOLE);
  if (whole < 1) {
    const message = `Plan in shorter periods, or remove Shelf life: it is ${formatNumber(shelfLife * perUnit, 2)} of a period, and one lot must last a whole period.`;
    figures.problems.push({ keys: ["shelfLife"], message });
  }
  return whole;
}

/** Setup time in hours. With no unit it is in hours, as Hours available is. */
export function setupHoursOf(figures: Figures): number {
  const { draft, amounts } = figures;
  if (!amounts.setupTime) return 0;
  if (!draft.timedIn?.setupTime) {
    figures.doubts.push({ clause: "Setup time is taken to be in hours", cure: "Add its unit to its label." });
    return amounts.setupTime;
  }
  const hours = durationIn("hour", draft, "setupTime");
  if (typeof hours === "number") return hours;
  figures.problems.push(hours);
  return 0;
}
