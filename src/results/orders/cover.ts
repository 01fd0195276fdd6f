// How long stock lasts, in calendar days where the inputs tell them and otherwise in periods.
import { durationIn, periodsIn } from "../../model/durations";
import { Period } from "../../model/calendar";
import { Draft } from "../../model/inputs";

export interface Cover {
  isInDays: boolean;
  /** How long this many units last; Infinity if they are never used up. */
  of(units: number): number;
  /** Undefined if it is not known. */
  leadTime: number | undefined;
}

/** A forecast says nothing of the years beyond; the demand then stays as it was. */
const MOST_DAYS_FORECAST = 730;

/** NaN if the calendar does not tell. */
export const daysIn = (draft: Draft, period: Period | undefined): number =>
  period ? periodsIn(draft, "calendar day", period) : NaN;

/** `demand` is per the plan's period. */
export function coverOf(draft: Draft, demand: number): Cover {
  const days = daysIn(draft, draft.periods?.plan);
  const length = days || 1;
  const leadTime = draft.leadTime ? durationIn(draft.periods?.plan, draft, "leadTime") : undefined;
  const steady = (units: number): number => (units <= 0 ? 0 : (length * units) / demand);
  return {
    isInDays: days > 0,
    of: (days && forecastCover(draft, steady)) || steady,
    leadTime: typeof leadTime === "number" ? length * leadTime : undefined,
  };
}

function forecastCover(draft: Draft, steady: Cover["of"]): Cover["of"] | undefined {
  const { forecast, period, demand } = draft.outlook ?? {};
  const days = daysIn(draft, period);
  if (!forecast || !days || !demand) return undefined;
  const soldBy = (day: number): number => (forecast.over(day / days).mean * Number(draft.demand)) / demand;
  return (units) => {
    if (units <= 0) return 0;
    let [early, late] = [0, Math.min(MOST_DAYS_FORECAST, Math.max(1, steady(units)))];
    let [soldEarly, soldLate] = [0, soldBy(late)];
    while (soldLate < units) {
      if (late === MOST_DAYS_FORECAST) return late + steady(units - soldLate);
      [early, soldEarly, late] = [late, soldLate, Math.min(MOST_DAYS_FORECAST, 2 * late)];
      soldLate = soldBy(late);
    }
    while (late - early > 1) {
      const middle = (early + late) / 2;
      const sold = soldBy(middle);
      if (sold < units) [early, soldEarly] = [middle, sold];
      else [late, soldLate] = [middle, sold];
    }
    return early + ((late - early) * (units - soldEarly)) / (soldLate - soldEarly);
  };
}
