// Orders fall on any day, so they are added up by week or by month.
import { Period } from "../../../model/calendar";
import { Source } from "../../cells/source";
import { isText } from "../../cells/valueReader";
import { Finding } from "../../findings/finding";
import { phraseOf } from "../../labels/phrase";
import { DAY_MS, stampOf } from "../history/stamps";
import { Timeline } from "../history/timeline";
import { asWorkingDays, dayOf } from "./axis";
import { layoutDoubt } from "./periodTable";
import { kindOfRow } from "./rowKinds";

const ROWS_SEARCHED = 60;
const FINEST_FIRST: Period[] = ["day", "week", "month"];
/** With fewer months than this, weeks are used; with fewer weeks, the dates stay as they are. */
const FEWEST_BUCKETS = 3;

/** The period that the costs and the hours are given for, if they agree on a day, a week or a month. */
export function periodOfRates(sources: readonly Source[]): Period | undefined {
  const labels = sources
    .flatMap(({ cells }) => cells.slice(0, ROWS_SEARCHED).flat())
    .filter(isText)
    .filter((text) => kindOfRow(text) === "input");
  const named = FINEST_FIRST.filter((period) => labels.some((label) => phraseOf(label).unit.periods.includes(period)));
  // "Hours per day" is how a calendar is given, whatever the plan's period.
  return named.length > 1 ? named.find((period) => period !== "day") : named[0];
}

export interface Buckets {
  timeline: Timeline;
  /** The first day of each row's period. */
  starts: Date[];
  finding: Finding;
}

function summedBy(period: "week" | "month", { stamps }: Timeline): Omit<Buckets, "finding"> {
  // Days count from 1 January 1970, so day 4 was a Monday.
  const counts = stamps.map((stamp) =>
    period === "week" ? Math.floor((dayOf(stamp) - 4) / 7) : 12 * stamp.year! + stamp.number - 1,
  );
  const starts = counts.map(
    (count) => new Date(period === "week" ? (7 * count + 4) * DAY_MS : Date.UTC(Math.floor(count / 12), count % 12)),
  );
  const first = counts.reduce((least, count) => Math.min(least, count));
  const indexes = counts.map((count) => count - first);
  const length = indexes.reduce((most, index) => Math.max(most, index)) + 1;
  return { timeline: { period, indexes, length, stamps: starts.map((start) => stampOf(start)!) }, starts };
}

/** Undefined where the dates are periods already. `rates` gives the period that the sheet's rates name. */
export function bucketsOf(own: Timeline, isOrderLines: boolean, rates: () => Period | undefined): Buckets | undefined {
  if (!own.stamps.every(({ kind, year }) => kind === "date" && year)) return undefined;
  const isByDay = own.period === "calendar day";
  const isSparse = 2 * new Set(own.indexes).size < asWorkingDays(own).length;
  const hasStray = own.indexes.includes(-1);
  if (!(isByDay && isSparse) && !(isOrderLines && (isByDay || isSparse || hasStray))) return undefined;
  const named = rates();
  if (named === "day" && !isSparse && !hasStray) return undefined;
  const found = (named === "week" ? (["week"] as const) : (["month", "week"] as const))
    .map((period) => summedBy(period, own))
    .find(({ timeline: { period, length } }) => length >= (period === named ? 2 : FEWEST_BUCKETS));
  if (!found) return undefined;
  const { period } = found.timeline;
  const clause = `the dated rows are added up by ${period === "week" ? "week, from Monday" : "month"}`;
  const doubt = layoutDoubt(clause, "For other periods, add a column headed Week or Month in place of the dates.");
  return { ...found, finding: period === named ? { code: "layout", weight: "note", cause: doubt.cause } : doubt };
}
