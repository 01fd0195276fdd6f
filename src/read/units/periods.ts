import { lastOf } from "../../model/builtIns";
import { PERIODS, Period } from "../../model/calendar";
import { CALENDAR_KEYS } from "../../model/conversion";
import { formatList, formatNumber, formatPercent } from "../../model/format";
import { INPUTS, InputKey, isDuration, keepsOwnPeriod, labelOf, nameOf } from "../../model/inputs";
import { UNITS } from "../../model/units";
import { quote } from "../cells/grid";
import { isFilled, numberAt, sampleOf, someRow } from "../field";
import { addedTo } from "../findings/relabel";
import { Match, Matching, isInForce } from "../matching/matching";
import { DEMANDS } from "../vocabulary/terms";

export const hasOwnPeriod = ({ key }: Match): boolean => keepsOwnPeriod(key);
export const isTimed = (match: Match): boolean =>
  INPUTS[match.key].unit.timePower !== undefined && !hasOwnPeriod(match);
const isHolding = ({ key }: Match): boolean => INPUTS[key].group === "Holding";
const distinct = (matches: Match[]): Period[] => [...new Set(matches.flatMap(({ period }) => period ?? []))];

/**
 * Gives each match its period, and returns the plan's: the one they share, else a year. Undefined if none is stated.
 */
export function settlePeriods(matching: Matching, plansHistoryByYear: boolean): Period | undefined {
  const own = matching.matches.filter(hasOwnPeriod);
  for (const match of own) match.period = ownPeriodOf(matching, match);
  for (const match of own) match.period ??= periodOverridden(match, own);
  for (const match of own.filter(({ key, period }) => key === "leadTimeSd" && !period))
    takeLeadTimesUnit(matching, match);
  const hasTimedLead = own.some(
    ({ key, period, field }) => INPUTS[key].group === "Reordering" && period && isFilled(field),
  );
  const plan = planPeriod(
    matching,
    hasTimedLead,
    plansHistoryByYear && matching.given("demand").some(({ field }) => field.history),
  );
  for (const match of own.filter(({ period, field, as }) => plan && !period && isFilled(field) && !as))
    assumeOwnPeriod(matching, match, plan!);
  for (const match of own.filter(({ as }) => as === "overLeadTime"))
    match.period = lastOf(matching.given("leadTime"))?.period;
  for (const { field } of own.filter(
    ({ key, period }) => period === "day" && isDuration(key) && matching.has(...CALENDAR_KEYS),
  ))
    matching.findings.push({
      code: "period",
      weight: "remark",
      field,
      cause: 'Its days are working days. For others, write "calendar days".',
    });
  return plan;
}

function takeLeadTimesUnit(matching: Matching, match: Match): void {
  match.period = lastOf(matching.given("leadTime"))?.period;
  if (match.period && isFilled(match.field))
    matching.note(
      "period",
      match.field,
      `${quote(match.field.label)} has no unit, and is taken in ${match.period}s, like the lead time.`,
    );
}

/** Goods age at weekends too, so the days of a shelf life are calendar days. */
export function ownPeriodOf(matching: Matching, { key, unit, field }: Match): Period | undefined {
  const period = isDuration(key)
    ? (unit.duration?.period ?? unit.periods[0])
    : (unit.periods[0] ?? unit.duration?.period);
  return key === "shelfLife" && period === "day" && !matching.claimOf(field).signs.has("working")
    ? "calendar day"
    : period;
}

export const labelsPer = (key: InputKey, periods: string[]): string[] =>
  periods.filter((period) => PERIODS.some((each) => each === period)).map((period) => `${nameOf(key)} per ${period}`);

/** A time with no unit is taken to be in the demand's period, up to these sizes. Above them the user is asked. */
const LONGEST_WITHOUT_UNIT: Partial<Record<InputKey, Partial<Record<Period, number>>>> = {
  leadTime: { day: Infinity, "calendar day": Infinity, year: 0.999 },
  leadTimeSd: { day: Infinity, "calendar day": Infinity },
  reviewPeriod: { day: Infinity, "calendar day": Infinity },
  safetyTime: { day: Infinity },
  setupTime: { day: 1, year: 0.02 },
  maxCycle: { day: Infinity, year: 0.999 },
};

/** A lead time of 14 beside a yearly demand is not 14 years. It stays without a period, and the check asks. */
function assumeOwnPeriod(matching: Matching, match: Match, plan: Period): void {
  const [period = plan, rival] = distinct(matching.given(...DEMANDS));
  const { key, field } = match;
  if (key === "demandSd" && rival && matching.has("serviceLevel", "fillRate", "safetyFactor"))
    return matching.refuse(
      match,
      `Add a period to the label of ${labelOf(key)}: it may be per ${period} or per ${rival}.`,
      { cure: "", labels: labelsPer(key, [period, rival]) },
    );
  const longest = rival && period !== "year" ? undefined : LONGEST_WITHOUT_UNIT[key]?.[period];
  if (isDuration(key) && (longest === undefined || someRow(field, (row) => numberAt(field, row) > longest))) return;
  match.period = period;
  matching.note(
    "period",
    field,
    `${labelOf(key)} has no period, and is taken as ${isDuration(key) ? `in ${period}s` : `per ${period}`}.`,
  );
}

function planPeriod(matching: Matching, hasTimedLead: boolean, isHistory: boolean): Period | undefined {
  const timed = matching.matches.filter(isTimed);
  for (const match of timed) {
    const { periods, duration } = match.unit;
    match.period ??= periods[0] ?? (duration?.isPlural === false ? duration.period : undefined);
  }
  for (const match of timed) match.period ??= periodOverridden(match, timed);

  const filled = timed.filter(({ field }) => isFilled(field));
  settleDays(matching, filled);
  const isReplaced = (match: Match): boolean => !isInForce(match, timed);
  const stated = distinct(filled);
  const unstated = filled.filter((match) => !match.period && !isReplaced(match));
  const hasCalendar = matching.has(...CALENDAR_KEYS);
  if (stated.length === 0) {
    const [unused] = matching.given(...CALENDAR_KEYS);
    if (unused && hasTimedLead) {
      matching.note("period", unused.field, "Demand has no period, and is taken as per year.");
      return "year";
    }
    if (unused)
      matching.note(
        "period",
        unused.field,
        `${labelOf(unused.key)} is not used, because no input says what period it is per.`,
      );
    return undefined;
  }
  // A user who gives working days means a holding cost with no period to be yearly.
  const wantsYear = hasCalendar && unstated.some(isHolding) && !["month", "quarter", "half-year"].includes(stated[0]);
  // A history by numbered days, with no calendar or holding cost, stays daily: a reorder point needs no year.
  const staysDaily = stated[0] === "day" && !hasCalendar && !filled.some(isHolding);
  const isByYear =
    (isHistory && !staysDaily) ||
    stated[0] === "calendar day" ||
    unstated.some((match) => isYearlyRate(match, stated[0]));
  const plan =
    stated.length > 1 || wantsYear || isByYear || (hasCalendar && unstated.some((match) => mustBeLonger(match, filled)))
      ? "year"
      : stated[0];
  for (const match of unstated) assumePeriod(matching, match, plan, filled);
  const converted = filled.filter((match) => match.period && match.period !== plan && !isReplaced(match));
  if (converted.length > 0) {
    const names = [...new Set(converted.map(({ key, period }) => `${INPUTS[key].name} per ${period}`))];
    matching.note(
      "period",
      undefined,
      `The plan is per ${plan}; ${formatList(names)} ${converted.length > 1 ? "are" : "is"} converted.`,
    );
  }
  return plan;
}

/** With no calendar, calendar days and days are the same. That is a guess where sales by date meet a daily rate. */
function settleDays(matching: Matching, filled: Match[]): void {
  const byCalendar = filled.filter(({ period }) => period === "calendar day");
  if (byCalendar.length === 0 || matching.has(...CALENDAR_KEYS)) return;
  const isDated = byCalendar.some(({ field, unit }) => field.history || unit.span);
  if (!isDated && filled.every(({ period }) => !period || period.endsWith("day")))
    return byCalendar.forEach((match) => (match.period = "day"));
  const daily = filled.find(({ period, key }) => period === "day" && INPUTS[key].unit === UNITS.flow);
  if (daily)
    matching.doubt(
      "period",
      daily.field,
      `${quote(daily.field.label)} is taken to hold on all 365 days`,
      [],
      "Add Working days per year: 365 are assumed.",
    );
}

/** An override that states no period is in that of the value it replaces; of two such, the longer. */
export function periodOverridden({ key, field, replaces }: Match, timed: Match[]): Period | undefined {
  const isReplaced = (other: Match): boolean =>
    replaces ? other.field === replaces : other.key === key && other.field.rank < field.rank;
  const replaced = distinct(timed.filter(isReplaced));
  return PERIODS.find((period) => replaced.includes(period));
}

/** A demand above the line's rate cannot be in the rate's period. */
function mustBeLonger({ key, field }: Match, filled: Match[]): boolean {
  return (
    key === "demand" &&
    filled.some((other) => other.key === "rate" && other.period && sampleOf(field) >= sampleOf(other.field))
  );
}

/** Rough counts of each period in a year, only for judging whether a figure is plausible. */
// prettier-ignore
const IN_A_YEAR: Record<Period, number> = {
  year: 1, "half-year": 2, quarter: 4, month: 12, fortnight: 26, week: 52, "calendar day": 365, day: 250, shift: 250, hour: 2000, minute: 120_000, second: 7_200_000,
};

export const shareIn = ({ field, inPoints }: Match): number => sampleOf(field) / (inPoints ? 100 : 1);

/** 20% is a year's carrying rate, whatever the period of the demand: it would be absurd for a month. */
export function isYearlyRate(match: Match, period: Period): boolean {
  return (
    match.key === "carryingRate" &&
    period !== "year" &&
    shareIn(match) >= 0.06 &&
    shareIn(match) * IN_A_YEAR[period] > 1
  );
}

function assumePeriod(matching: Matching, match: Match, plan: Period, filled: Match[]): void {
  const { key, field } = match;
  const value = (): number => sampleOf(field);
  const taken = (period: Period): string => `${labelOf(key)} has no period, and is taken as per ${period}`;
  const ask = (rival: string, shown = formatNumber(value()), clause?: string): void => {
    const periods = [rival, rival !== plan ? plan : plan === "year" ? "month" : "year"];
    const cause = `Add a period to the label of ${labelOf(key)}: ${shown} may be per ${periods.join(" or per ")}.`;
    matching.refuse(match, cause, { cure: "", labels: labelsPer(key, periods), clause });
  };
  const assume = (period: Period, rival?: Period): void => {
    match.period = period;
    if (rival)
      matching.doubt(
        "period",
        field,
        taken(period),
        labelsPer(key, [period, rival]).map((label) => (match.isSummed ? addedTo(label) : label)),
      );
    else matching.note("period", field, `${taken(period)}.`);
  };
  const kin = filled.filter(
    (other) => other.period && isHolding(other) === isHolding(match) && other.unit.periods.length > 0,
  );
  const rival = distinct(kin).find((period) => period !== plan);
  const demand = filled.find((other) => other.key === "demand" && other.period !== plan);

  if (field.history) return ask(plan, "each period's figure");
  if (isHolding(match)) {
    const { perUnknown } = match.unit;
    // A rate of a few percent and more is quoted by the year.
    const isYearly = key === "carryingRate" && plan === "year" && shareIn(match) >= (match.role ? 0.005 : 0.06);
    if (perUnknown) ask(perUnknown, undefined, `${quote(field.label)} is taken as per ${plan}`);
    else if (isYearly) {
      if (rival || (demand && !matching.has(...CALENDAR_KEYS))) assume("year");
    } else if (rival) ask(rival);
    else if (key === "carryingRate" && plan !== "year" && shareIn(match) * IN_A_YEAR[plan] > 1)
      ask(plan, formatPercent(shareIn(match)));
    else if (plan !== "year" && kin.length === 0) assume(plan, "year");
    else if (demand?.field.history && kin.length === 0)
      assume(plan, demand.period === "calendar day" ? "day" : demand.period);
  } else if (!rival) {
    if (kin.length === 0 && plan !== "year" && DEMANDS.includes(key)) ask(plan, undefined, taken(plan));
  } else if (mustBeLonger(match, filled) && IN_A_YEAR[rival] > IN_A_YEAR.week) assume("year");
  else if (
    key === "rate" &&
    kin.every(
      (other) =>
        other.key === "demand" &&
        value() < sampleOf(other.field) * IN_A_YEAR[other.period!] &&
        value() > sampleOf(other.field),
    )
  )
    assume(rival);
  else ask(rival);
}
