// Units in a plan by period: a line's time is in hours, and a figure with no period is per the timeline's.
import { Period } from "../../model/calendar";
import { formatPercent } from "../../model/format";
import { INPUTS, InputKey, isDuration, labelOf, nameOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { isBelowOne, isFilled, numberAt, someRow } from "../field";
import { addedTo } from "../findings/relabel";
import { inWords, shorterTimeIn } from "../labels/timeline";
import { Match, Matching, isInForce } from "../matching/matching";
import { TIMELINE_WORDS } from "../vocabulary/timeline";
import { hasOwnPeriod, isTimed, isYearlyRate, labelsPer, ownPeriodOf, periodOverridden, shareIn } from "./periods";

const IN_AN_HOUR: Partial<Record<Period, number>> = { hour: 1, minute: 60, second: 3600 };
const OF_HOURS: InputKey[] = ["hoursAvailable", "overtimeHours", "hoursPerUnit"];

/** What a time is counted in, by its label or the cells beside it. */
export function timeUnitOf({ field }: Match): Period | undefined {
  const { duration } = field.unit;
  return (
    shorterTimeIn(field.label) ??
    (TIMELINE_WORDS.hours.test(inWords(field.label))
      ? "hour"
      : duration?.isPlural || IN_AN_HOUR[duration?.period ?? "day"]
        ? duration!.period
        : undefined)
  );
}

export function convertToHours(matching: Matching): void {
  for (const match of matching.matches) {
    const { key, field, unit } = match;
    if (key === "overtimeCost") {
      const [per] = unit.periods;
      if (per && !IN_AN_HOUR[per] && isFilled(field))
        matching.refuse(match, `${quote(field.label)} is per ${per}.`, { cure: "Give it per hour." });
      if (per && per !== "hour") match.factor = IN_AN_HOUR[per];
      match.unit = { ...unit, periods: [], duration: undefined };
    }
    if (!OF_HOURS.includes(key)) continue;
    const counted = timeUnitOf(match);
    const periods = key === "hoursPerUnit" ? [] : unit.periods.filter((period) => !IN_AN_HOUR[period]);
    match.unit = { ...unit, periods, duration: undefined };
    if (!isFilled(field)) continue;
    if (key === "overtimeHours" && matching.claimOf(field).unit.percent) match.as = "shareOfHours";
    else if (key === "overtimeHours" && !counted && isBelowOne(field, field.first))
      matching.doubt("unit", field, `${quote(field.label)} is taken as hours, not as a share`, [
        "Overtime hours",
        "Overtime (%)",
      ]);
    else if (counted && !IN_AN_HOUR[counted])
      matching.refuse(match, `${quote(field.label)} is in ${counted}s.`, { cure: "Give it in hours." });
    else if (counted && counted !== "hour") match.factor = 1 / IN_AN_HOUR[counted]!;
    else if (!counted && key !== "overtimeHours" && matching.findings.every((each) => each.field !== field))
      matching.doubt(
        "unit",
        field,
        `${quote(field.label)} is taken as hours`,
        key === "hoursPerUnit"
          ? ["Hours per unit", "Minutes per unit", "Seconds per unit"]
          : ["Hours available", "Minutes available"],
      );
  }
}

const PLANNED_BY: (Period | undefined)[] = ["quarter", "month", "fortnight", "week"];

/** Periods that are only numbered are as long as the inputs say, if those agree. */
function periodOfInputs(matching: Matching, stated: Match[]): Period | undefined {
  const demand = stated.find(({ key }) => key === "demand");
  if (demand) return demand.period;
  const telling = stated.filter(({ period }) => PLANNED_BY.includes(period));
  const [first] =
    telling.length > 0
      ? telling
      : stated.filter(({ period, key }) => period === "day" && key !== "rate" && !isDuration(key));
  if (first && telling.every(({ period }) => period === first.period)) {
    const clause = `each period is taken as a ${first.period}`;
    const cause = `Each period is taken as a ${first.period}, like ${quote(first.field.label)}.`;
    const isSure = stated.every(({ period }) => period === first.period || IN_AN_HOUR[period!]);
    matching.findings.push({ code: "period", weight: isSure ? "note" : "doubt", clause, cause });
    return first.period;
  }
  const odd = stated.find(({ period, key }) => !IN_AN_HOUR[period!] && key !== "demandSd");
  if (odd)
    matching.refuse(
      odd,
      `${quote(odd.field.label)} is ${isDuration(odd.key) ? `in ${odd.period}s` : `per ${odd.period}`}, and the periods are only numbered.`,
      {
        cure: `Head them Week or Month, or give it ${isDuration(odd.key) ? "in periods" : "per period"}.`,
      },
    );
  return undefined;
}

function assumeHolding(matching: Matching, match: Match, plan: Period | undefined): void {
  const { key, field, role } = match;
  const taken = (period: string): string => `${labelOf(key)} has no period, and is taken as per ${period}`;
  const isYearly =
    key === "carryingRate" && (shareIn(match) >= (role ? 0.03 : 0.06) || (plan && isYearlyRate(match, plan)));
  if (plan === "year") return;
  if (isYearly && plan) {
    match.period = "year";
    matching.note("period", field, `${taken("year")}.`);
  } else if (isYearly) {
    const cure = 'If it is per year, head the periods Week or Month; if not, add "per period" to its label.';
    matching.refuse(
      match,
      `${quote(field.label)} is ${formatPercent(shareIn(match))}, and the periods are only numbered.`,
      { cure },
    );
  } else if (plan && match.unit.perUnknown && !match.unit.isEach && !field.byPeriod) {
    matching.doubt("period", field, taken(plan), labelsPer(key, [plan, "year"]));
  } else if (plan && field.byPeriod && key !== "carryingRate") matching.note("period", field, `${taken(plan)}.`);
  else if (plan)
    matching.doubt(
      "period",
      field,
      taken(plan),
      labelsPer(key, [plan, "year"]).map((label) => (match.isSummed ? addedTo(label) : label)),
    );
}

/** Beyond these, a time with no unit may be in days. */
const MOST_PERIODS: Partial<Record<Period, number>> = { week: 4, fortnight: 2, month: 2, quarter: 1, year: 1 };

function assumeDuration(matching: Matching, match: Match, plan: Period | undefined): void {
  const { key, field } = match;
  const name = quote(field.label);
  if (key === "setupTime" && /\bstd\W*$/i.test(field.label)) return void (match.period = "hour");
  if (key === "setupTime" && matching.has("hoursAvailable", "hoursPerUnit")) {
    match.period = "hour";
    return matching.doubt("period", field, `${name} is taken as hours`, ["Setup time (hours)", "Setup time (minutes)"]);
  }
  if (key === "setupTime" || !plan) return;
  match.period = plan;
  const mayBeDays =
    !/\bperiods?\b/.test(inWords(field.label)) &&
    someRow(field, (row) => numberAt(field, row) > (MOST_PERIODS[plan] ?? Infinity));
  if (mayBeDays)
    matching.doubt("period", field, `${name} is taken as ${plan}s, not days`, [
      `${nameOf(key)} (${plan}s)`,
      `${nameOf(key)} (calendar days)`,
    ]);
  else matching.note("period", field, `${name} has no unit, and is taken in ${plan}s.`);
}

/** Gives each match its period, and returns the timeline's. */
export function settleTimelinePeriods(matching: Matching, headed: Period | undefined): Period | undefined {
  const [own, timed] = [hasOwnPeriod, isTimed].map((holds) => matching.matches.filter(holds));
  for (const match of own) match.period = ownPeriodOf(matching, match);
  for (const match of timed) {
    const { periods, duration } = match.unit;
    match.period ??= periods[0] ?? (duration?.isPlural === false ? duration.period : undefined);
    if (match.period === "day" && headed === "calendar day") match.period = headed;
  }
  const isPerPeriod = ({ field }: Match): boolean => TIMELINE_WORDS.perPeriod.test(inWords(field.label));
  for (const all of [own, timed])
    for (const match of all.filter((each) => !isPerPeriod(each) && !each.field.byPeriod))
      match.period ??= periodOverridden(match, all);
  const inForce = [...timed, ...own].filter((match) => isFilled(match.field) && isInForce(match, matching.matches));
  const plan =
    headed ??
    periodOfInputs(
      matching,
      inForce.filter(({ period }) => period),
    );
  for (const match of inForce.filter(({ period }) => !period)) {
    if (isDuration(match.key)) assumeDuration(matching, match, plan);
    else if (INPUTS[match.key].group === "Holding" && !isPerPeriod(match)) assumeHolding(matching, match, plan);
    match.period ??= isDuration(match.key) ? undefined : plan;
  }
  // Over a row by period, even "Annual demand" is taken as the demand of each period, with a doubt.
  for (const match of timed.filter(({ key, period }) => key === "demand" && period === "year" && plan !== "year")) {
    match.period = plan;
    matching.doubt(
      "period",
      match.field,
      `${quote(match.field.label)} is taken as the demand of each ${plan}`,
      labelsPer("demand", [plan!]),
    );
  }
  return plan;
}
