// The periods of a plan, from its headings.
import { Period } from "../../../model/calendar";
import { quote } from "../../cells/grid";
import { InputError } from "../../findings/errors";
import { Finding } from "../../findings/finding";
import { headingAt } from "../history/coming";
import { DAY_MS, Stamp, StampKind, shownDate } from "../history/stamps";
import { Timeline, timelineOf } from "../history/timeline";

export interface Axis {
  period: Period | undefined;
  headings: (string | number)[];
  names: string[];
  /** Undefined for a period that a list of dated rows skips. */
  stamps: (Stamp | undefined)[];
  /** The periods have no headings on the sheet. */
  isUnheaded?: true;
}

export function numberedAxis(length: number): Axis {
  const numbers = Array.from({ length }, (_, index) => index + 1);
  return {
    period: undefined,
    headings: numbers,
    names: numbers.map((number) => `Period ${number}`),
    stamps: numbers.map((number) => ({ kind: "period", number, caption: "" })),
    isUnheaded: true,
  };
}

const isSerial = (cell: unknown): boolean => typeof cell === "number" || /^\d+$/.test(String(cell));

/** `cells` are those that the timeline's stamps were read from. */
export function axisOf({ period, indexes, length, stamps }: Timeline, cells: readonly unknown[]): Axis {
  const firstOf = new Map<number, number>();
  indexes.forEach((index, at) => firstOf.has(index) || firstOf.set(index, at));
  const distinct = [...firstOf.values()].map((at) => cells[at]);
  const isAmbiguous = new Set(distinct.map(String)).size < distinct.length;
  const axis: Axis = { period, headings: [], names: [], stamps: [] };
  for (let index = 0, known = 0; index < length; index++) {
    if (firstOf.has(index)) known = index;
    const at = firstOf.get(known)!;
    const [cell, stamp] = [cells[at], stamps[at]];
    const isAsTyped = index === known && !stamp.caption && !(isAmbiguous && stamp.year) && !(cell instanceof Date);
    const name =
      isAsTyped && !isSerial(cell)
        ? String(cell).trim()
        : headingAt({ period, stamp, cell, cells: distinct }, index - known);
    axis.names.push(name);
    axis.headings.push(isAsTyped && isSerial(cell) ? Number(cell) : name);
    axis.stamps.push(index === known ? stamp : undefined);
  }
  return axis;
}

export const dayOf = ({ year = 2001, number, day = 1 }: Stamp): number => Date.UTC(year, number - 1, day) / DAY_MS;
const isWeekend = (day: number): boolean => [0, 6].includes(new Date(day * DAY_MS).getUTCDay());
const isWhole = ({ indexes, length }: Timeline): boolean =>
  indexes.length === length && new Set(indexes).size === length && !indexes.includes(-1);

/** Days that skip only weekends are working days, one after another. */
export function asWorkingDays(timeline: Timeline): Timeline {
  if (timeline.period !== "calendar day" || !timeline.stamps[0].year) return timeline;
  const days = timeline.stamps.map(dayOf);
  const first = days.reduce((least, day) => Math.min(least, day));
  const weekdays = Array.from({ length: timeline.length }, (_, index) => first + index).filter(
    (day) => !isWeekend(day),
  );
  if (days.some(isWeekend) || weekdays.length === timeline.length) return timeline;
  const places = new Map(weekdays.map((day, index) => [day, index]));
  return { ...timeline, period: "day", length: weekdays.length, indexes: days.map((day) => places.get(day)!) };
}

/** 1/1/2027, 2/1/2027, 3/1/2027 could be three days, but a plan means the first of each month. */
const areFirstsOfMonths = (stamps: readonly Stamp[]): boolean =>
  stamps.every(({ mayBe }) => mayBe === "monthFirst") &&
  (stamps.every(({ day }) => day === 1) || stamps.every(({ number }) => number === 1)) &&
  stamps.every(({ day, number }) => day! <= 12 && number <= 12);

const headedAs = (stamps: readonly Stamp[], headed: StampKind | undefined): StampKind | undefined =>
  headed !== "day" && areFirstsOfMonths(stamps) ? "month" : headed;

export const monthsNote = (stamps: readonly Stamp[]): Finding[] =>
  areFirstsOfMonths(stamps)
    ? [
        {
          code: "layout",
          weight: "note",
          cause: 'Dates such as 1/2/2027 are taken as the first of each month, unless they are headed "Day".',
        },
      ]
    : [];

/** Rows with months but no year may come in any order, so the plan starts after the longest gap between the months. */
export function timelineOfRows(stamps: Stamp[], headed: StampKind | undefined): Timeline | undefined {
  const [{ kind, year }] = stamps;
  const numbers = [...new Set(stamps.map(({ number }) => number))].sort((first, second) => first - second);
  const gaps = numbers.map((number, at) =>
    at > 0 ? number - numbers[at - 1] : number + 12 - numbers[numbers.length - 1],
  );
  if (kind !== "month" || year || numbers.length >= 12 || gaps[0] <= 0)
    return timelineOf(stamps, false, headedAs(stamps, headed));
  const start = { ...stamps[0], number: numbers[gaps.indexOf(Math.max(...gaps))] };
  const timeline = timelineOf([start, ...stamps], false, headed);
  return timeline && { ...timeline, indexes: timeline.indexes.slice(1), stamps: timeline.stamps.slice(1) };
}

/** Headings in a row as periods. It throws if one is missing or repeated, since stock would be carried wrongly. */
export function timelineOfHeadings(stamps: Stamp[], cells: readonly unknown[], headed?: StampKind): Timeline {
  const own = asWorkingDays(timelineOf(stamps, true, headedAs(stamps, headed))!);
  if (isWhole(own)) return own;
  // Ignore the years if the headings follow in turn: a July to June year spans two, and some years have a week 53.
  const yearless = stamps.map((stamp) => ({ ...stamp, year: undefined }));
  const inTurn = stamps.every(
    ({ kind, number }, at) =>
      at === 0 ||
      number === stamps[at - 1].number + 1 ||
      (number === 1 && stamps[at - 1].number >= (kind === "week" ? 52 : kind === "month" ? 12 : 4)),
  );
  const hasOwnYear = cells.some((cell) => /\d{4}/.test(String(cell)));
  if (inTurn && !hasOwnYear && ["week", "month", "quarter"].includes(stamps[0].kind))
    return { ...own, stamps: yearless, indexes: [...stamps.keys()], length: stamps.length };
  const { indexes } = own;
  const twice = indexes.findIndex((index, at) => index < 0 || indexes.indexOf(index) < at);
  const unit = own.period?.replace("calendar ", "") ?? "period";
  if (twice >= 0)
    throw new InputError(
      `Give each ${unit} one heading: ${shownDate(cells[twice])} ${indexes[twice] < 0 ? `is only part of a ${unit}` : "is there twice"}.`,
    );
  const axis = axisOf(own, cells);
  const gap = axis.stamps.indexOf(undefined);
  throw new InputError(
    `Add ${quote(axis.names[gap])}, with a demand of 0 if there is none: the ${unit}s skip from ${quote(axis.names[gap - 1])} to ${quote(axis.names.find((_, at) => at > gap && axis.stamps[at]))}.`,
  );
}
