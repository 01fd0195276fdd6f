// What an order assumes where a plan would stop and ask. Each assumption is a doubt in its status.
import { Period } from "../../model/calendar";
import { calendarIn } from "../../model/conversion";
import { demandPeriod, isWithin } from "../../model/durations";
import { Draft, InputKey, isDuration, nameOf } from "../../model/inputs";

const CALENDAR_DAYS = "days are taken as calendar days, since Working days per year is not given";

const withDoubt = (draft: Draft, clause: string): Draft => ({ ...draft, doubts: [...(draft.doubts ?? []), clause] });

/** With no calendar, days are taken as calendar days, which suppliers mostly quote. */
function withCalendar(draft: Draft): Draft {
  const { periods, timedIn = {} } = draft;
  if (!periods || calendarIn(draft).perYear.day) return draft;
  const inDays = (held: Partial<Record<InputKey, Period>>): InputKey[] =>
    (Object.keys(held) as InputKey[]).filter((key) => held[key] === "day" && draft[key]);
  const times = inDays(timedIn);
  const isDaily = isWithin("day", periods.plan) && Object.values(timedIn).every((period) => isWithin("day", period));
  if (isDaily || (times.length === 0 && demandPeriod(draft) !== "day" && inDays(periods.stated).length === 0))
    return draft;
  if (demandPeriod(draft) === "day" || inDays(periods.stated).length > 0 || !times.every(isDuration))
    return withDoubt({ ...draft, workingDays: 365, weeksPerYear: draft.weeksPerYear || 365 / 7 }, CALENDAR_DAYS);
  const inCalendarDays = Object.fromEntries(times.map((key) => [key, "calendar day"]));
  return withDoubt({ ...draft, timedIn: { ...timedIn, ...inCalendarDays } }, CALENDAR_DAYS);
}

const OF_LINES: InputKey[] = ["maxCycle", "maxRuns"];
const OF_LISTS: InputKey[] = [...OF_LINES, "spaceLimit", "stockBudget"];

/** Each product is ordered on its own, so a limit on several together cannot be kept. */
export function forOrdering(draft: Draft, isInList: boolean): Draft {
  const inPacks = draft.orderPack && !draft.lotMultiple ? { ...draft, lotMultiple: draft.orderPack.units } : draft;
  return (isInList ? OF_LISTS : OF_LINES)
    .filter((key) => draft[key])
    .reduce((rest, key) => withDoubt({ ...rest, [key]: 0 }, `${nameOf(key)} is not used`), withCalendar(inPacks));
}
