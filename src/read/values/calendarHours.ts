// A line's hours where the sheet gives a calendar in their place, which may differ from period to period.
import { Period } from "../../model/calendar";
import { CALENDAR_KEYS, calendarLack } from "../../model/conversion";
import { isWithin, periodsIn } from "../../model/durations";
import { formatNumber } from "../../model/format";
import { Draft, INPUTS, Parameter } from "../../model/inputs";
import { quote } from "../cells/grid";
import { Match } from "../matching/matching";
import { Reading } from "./index";
import { Planned, has, put, takesHours, valuesOf } from "./planned";

/** The row that gives each period's working days. */
export const workingDaysIn = ({ drafts, period }: Reading): Match | undefined =>
  drafts.used.find(
    ({ key, field }) => field.byPeriod && INPUTS[key].counts?.[0] === "day" && field.unit.periods[0] === period,
  );

/** For each period of the timeline, how many `counted` make one `whole`; NaN if the calendar does not tell. */
function countsIn({ draft, byPeriod, demand }: Planned, counted: Period, whole: Period): number[] {
  const varying = CALENDAR_KEYS.filter((key) => byPeriod[key]);
  const usual = periodsIn(draft, counted, whole);
  return demand.map((_, at) => {
    if (varying.length === 0 || !usual) return usual;
    const own: Draft = { ...draft, ...Object.fromEntries(varying.map((key) => [key, byPeriod[key]![at]])) };
    return varying.every((key) => own[key]) ? periodsIn(own, counted, whole) : 0;
  });
}

/** Whatever is stated per day, shift or hour comes to more in a period with more working days. */
function byWorkingDays(product: Planned, { key, field }: Match, period: Period): void {
  const { draft, problems, notes } = product;
  const days = valuesOf(product, key as Parameter);
  const mean = days.reduce((sum, each) => sum + each, 0) / days.length;
  put(product, key as Parameter, undefined);
  if (!draft.workingDays && !draft.daysPerMonth && !draft.daysPerWeek)
    draft[key] = period === "quarter" ? 4 * mean : mean;
  const inPeriods = (span: Period): number[] => countsIn(product, span, "day").map((count, at) => count * days[at]);
  if (draft.hoursAvailable === undefined && takesHours(product)) {
    const hours = inPeriods("hour");
    const message = `Add Hours per day, or Hours available: ${quote(field.label)} does not say how many hours a period has.`;
    if (hours.some(Number.isNaN))
      return void problems.push({ message, keys: ["hoursPerDay"], missing: ["hoursPerDay"] });
    put(product, "hoursAvailable", hours);
    notes.push(`Hours available is ${quote(field.label)} times the hours of a day.`);
  }
  // On a line with hours, a rate says only how long a unit takes.
  const rates: Parameter[] = draft.hoursAvailable === undefined ? ["rate", "maxRate"] : [];
  for (const flow of ["demand", "hoursAvailable", "overtimeHours", "maxPurchase", ...rates] as const) {
    const stated = draft.periods?.stated[flow];
    const counts =
      stated && isWithin("day", stated) && (flow === "demand" || has(product, flow)) ? inPeriods(stated) : [NaN];
    if (!counts.some(Number.isNaN))
      put(
        product,
        flow,
        valuesOf(product, flow).map((value, at) => value * counts[at]),
      );
  }
}

/** Works out Hours available from a calendar in hours. Otherwise the line would seem to have no limit. */
function fromCalendar(product: Planned, period: Period): void {
  const { draft, problems, notes } = product;
  if (draft.hoursAvailable !== undefined || !takesHours(product)) return;
  if (!CALENDAR_KEYS.some((key) => INPUTS[key].counts![0] === "hour" && draft[key])) return;
  const hours = countsIn(product, "hour", period);
  if (hours.some(Number.isNaN)) {
    const { missing, cure } = calendarLack(draft, "hour");
    const message = `${cure} Or add Hours available: the calendar does not say how many hours a ${period} has.`;
    return void problems.push({ message, keys: missing, missing });
  }
  put(product, "hoursAvailable", hours);
  const amount = product.byPeriod.hoursAvailable ? "comes" : `is ${formatNumber(hours[0])} a ${period},`;
  notes.push(`Hours available ${amount} from your calendar.`);
}

export function addCalendarHours(product: Planned, period: Period, days: Match | undefined): void {
  const hadHours = product.draft.hoursAvailable !== undefined;
  if (days) byWorkingDays(product, days, period);
  else fromCalendar(product, period);
  if (hadHours || product.draft.hoursAvailable === undefined) return;
  // The calendar's rows are now counted in the hours, so they need no longer vary by period.
  for (const key of CALENDAR_KEYS.filter((each) => product.byPeriod[each]))
    put(product, key, [Number(product.draft[key])]);
}
