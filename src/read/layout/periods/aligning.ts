// Which of a plan's periods another table's heading or date falls in.
import { lastOf } from "../../../model/builtIns";
import { Period } from "../../../model/calendar";
import { quote } from "../../cells/grid";
import { InputError } from "../../findings/errors";
import { MONTHS_IN } from "../history/coming";
import { DAY_MS, Stamp, StampKind } from "../history/stamps";
import { Axis, dayOf } from "./axis";

const DAYS_IN: Partial<Record<Period, number>> = { week: 7, fortnight: 14 };

/** A date as the month, quarter, year or week that it is in. Week 1 is the one with 4 January in it. */
function coarser(stamp: Stamp, kind: StampKind): Stamp | undefined {
  const { year, number } = stamp;
  if (stamp.kind === kind) return stamp;
  if (stamp.kind !== "date") return undefined;
  if (kind === "month" || kind === "quarter")
    return { ...stamp, kind, number: kind === "month" ? number : Math.ceil(number / 3) };
  if (kind === "year" && year) return { kind, number: year, caption: "" };
  if (kind !== "week" || !year) return undefined;
  const thursday = 7 * Math.floor((dayOf(stamp) + 3) / 7);
  const own = new Date(thursday * DAY_MS).getUTCFullYear();
  return { kind, year: own, number: Math.floor((thursday - Date.UTC(own, 0, 1) / DAY_MS) / 7) + 1, caption: "" };
}

function indexOfDate({ period, stamps }: Axis, stamp: Stamp): number {
  const first = stamps[0]!;
  const year = first.year && stamp.year ? stamp.year : (first.year ?? 2001) + Number(stamp.number < first.number);
  const months = MONTHS_IN[period!];
  // A quarter or a year may be dated by its first day or by its last.
  const start = first.number - (months && first.day! > 15 ? months - 1 : 0);
  if (months) return Math.floor((12 * (year - (first.year ?? 2001)) + stamp.number - start) / months);
  const days = dayOf({ ...stamp, year }) - dayOf(first);
  if (period !== "day" || days < 0) return Math.floor(days / (DAYS_IN[period!] ?? 1));
  const next = stamps.findIndex((each) => each && dayOf(each) - dayOf(first) >= days);
  return next < 0 ? stamps.length : next;
}

/**
 * The plan's period that a stamp falls in: below 0 if before the plan, past the last if after, undefined if unclear.
 */
export function indexIn(axis: Axis, given: Stamp): number | undefined {
  const first = axis.stamps[0]!;
  const { length } = axis.stamps;
  const isByDate =
    first.kind === "date" && (given.kind === "date" || (given.kind === "month" && MONTHS_IN[axis.period!]));
  if (isByDate) return indexOfDate(axis, given);
  const isNumbered = first.kind === "period" || given.kind === "period";
  // "Period 3" is the third, unless the plan's own periods are numbered.
  if (given.kind === "period" && !axis.headings.every((heading) => /^\D*\d{1,3}$/.test(String(heading))))
    return given.number - 1;
  if (given.kind === "date" && /^\D*\d{1,3}$/.test(String(axis.headings[0])) && !first.year) return undefined;
  const kind = first.kind === "date" ? given.kind : first.kind;
  const stamp = isNumbered && given.kind !== "date" && first.kind !== "date" ? given : coarser(given, kind);
  const own = axis.stamps.map((each) => each && (first.kind === "date" ? coarser(each, kind) : each));
  if (!stamp || !own[0]) return undefined;
  const rank = ({ year, number }: Stamp): number => (own[0]!.year && stamp.year ? 1000 * year! : 0) + number;
  const index = own.findIndex((each) => each && rank(each) === rank(stamp));
  if (index >= 0) return index;
  if (rank(stamp) < rank(own[0]) && rank(own[0]) <= rank(lastOf(own)!)) return -1;
  const before = own.findIndex((each) => each && rank(each) > rank(stamp));
  return before > 0 && !own[before - 1] ? before - 1 - (rank(own[before]!) - rank(stamp) - 1) : length;
}

/** For each period of the plan, its place among a table's own periods; −1 where the table lacks it. */
export function alignedTo(plan: Axis, own: Axis, name: string): number[] {
  const { length } = plan.headings;
  const isSame = own.names.length === length && own.names.every((each, at) => each === plan.names[at]);
  if (isSame || ((own.isUnheaded || plan.isUnheaded) && own.names.length === length)) return [...plan.names.keys()];
  if (own.isUnheaded || plan.isUnheaded)
    throw new InputError(
      `Give ${name} one value for each period: it has ${own.names.length}, and the demand has ${length}.`,
    );
  if (own.period && plan.period && own.period !== plan.period)
    throw new InputError(
      `Head ${name} with the periods of the demand: it is by ${own.period}, and the demand is by ${plan.period}.`,
    );
  const places = Array<number>(length).fill(-1);
  own.stamps.forEach((stamp, at) => {
    const index = stamp && indexIn(plan, stamp);
    if (stamp && index === undefined)
      throw new InputError(
        `Head ${name} with the periods of the demand: it has ${quote(own.names[at])}, and the demand starts with ${quote(plan.names[0])}.`,
      );
    if (index !== undefined && index >= 0 && index < length && places[index] < 0) places[index] = at;
  });
  return places;
}
