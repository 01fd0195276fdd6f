// The same row of months may be a plan or past sales. This is the pane's guess, which one press overrules.
import { lastOf } from "../../model/builtIns";
import { Reading, TimelineInputs, hasHistory, suggestsTimeline } from "../../read";
import { ReadBothWays } from "./byPeriod";
import { Settings } from "./settings";

/** A larger range is read a second time only if its first reading suggests a plan. */
const CELLS_TRIED = 20_000;

/** Years from now to the last period; NaN if its name has no year. Only the pane may use the clock, never a formula. */
function yearsAhead({ periodNames }: TimelineInputs): number {
  return Number(/\b(?:19|20)\d\d\b/.exec(lastOf(periodNames)!)?.[0]) - new Date().getFullYear();
}

/** Whether periods that the steady reading takes for past sales are really still to come. */
function isToCome(steady: Reading, timeline: TimelineInputs, isSuggested: boolean): boolean {
  const { matching } = timeline.reading;
  const years = yearsAhead(timeline);
  const isForecast = steady.matching.fields.some(({ history }) => history?.isForecast);
  if (years > 0 || isForecast || matching.has("hoursAvailable")) return true;
  const hasCostByPeriod = matching.given("setupCost", "holdingCost").some(({ field }) => field.byPeriod);
  return Number.isNaN(years) ? isSuggested || hasCostByPeriod : isSuggested && years === 0;
}

/** Whether the range is a plan by period, and not steady demand or past sales. */
export function isByPeriod(read: ReadBothWays, { readAs }: Pick<Settings, "readAs">): boolean {
  if (readAs) return readAs === "by period";
  const { reading, scenarios, ranges } = read;
  // Columns of periods can pass for scenarios, or have no steady reading at all.
  const isSuggested = !reading || scenarios !== undefined || suggestsTimeline(reading);
  const isHistory = reading !== undefined && hasHistory(reading);
  if (!isSuggested && !(isHistory && ranges[0].area.rows * ranges[0].area.columns <= CELLS_TRIED)) return false;
  const timeline = read.asTimeline().byPeriod?.timeline;
  return timeline !== undefined && (!isHistory || isToCome(reading, timeline, isSuggested));
}
