// Points in time as numbered periods. The spacing tells days from weeks, months and quarters.
import { lastOf } from "../../../model/builtIns";
import { Period } from "../../../model/calendar";
import { InputError } from "../../findings/errors";
import { Ending } from "./coming";
import { DAY_MS, Stamp, StampKind } from "./stamps";

export interface Timeline {
  /** Undefined for "Period 1, Period 2". */
  period?: Period;
  /** Each stamp's period, counted from 0. −1 for a last one that is only part of a period. */
  indexes: number[];
  length: number;
  /** Each stamp once its order of day and month, or its year, is settled. */
  stamps: readonly Stamp[];
}

type Counted = Omit<Timeline, "stamps">;

const IN_A_YEAR: Partial<Record<StampKind, number>> = { month: 12, quarter: 4, week: 52 };

const distinct = (values: readonly number[]): number[] => [...new Set(values)].sort((first, second) => first - second);
const gapsIn = (sorted: number[]): number[] => sorted.slice(1).map((value, index) => value - sorted[index]);
const dayNumber = (year: number, month: number, day: number): number => Date.UTC(year, month - 1, day) / DAY_MS;

/** Numbers the periods from 0, one for each `step` of the values. NaN is left out, and gets −1. */
function counted(period: Period | undefined, values: number[], step = 1): Counted {
  const sorted = distinct(values.filter(Number.isFinite));
  const indexOf = (value: number): number => (Number.isNaN(value) ? -1 : Math.floor((value - sorted[0]) / step));
  return { period, indexes: values.map(indexOf), length: indexOf(lastOf(sorted)!) + 1 };
}

/** With no year, each value is moved by whole cycles to be nearest the one before: Nov, Dec, Jan becomes 11, 12, 13. */
function runOn(values: number[], cycle: number): number[] {
  let previous = values[0];
  return values.map((value) => (previous = value + cycle * Math.round((previous - value) / cycle)));
}

/** Like `runOn`, for rows in which each product goes through the year again: the year starts at the first value. */
const fromFirst = (values: number[], cycle: number): number[] =>
  values.map((value) => (value < values[0] ? value + cycle : value));

/** Week 1 is the one with 4 January in it. */
const weekNumber = (year: number, week: number): number => Math.floor((dayNumber(year, 1, 4) + 3) / 7) + week;

function ofDates(stamps: readonly Stamp[], headed: StampKind | undefined, unwrap: typeof runOn): Counted {
  let days = stamps.map(({ year = 2001, number, day }) => dayNumber(year, number, day!));
  if (stamps[0].year === undefined) days = unwrap(days, 365);
  const sorted = distinct(days);
  const gaps = gapsIn(sorted);
  const months = days
    .map((day) => new Date(day * DAY_MS))
    .map((date) => 12 * date.getUTCFullYear() + date.getUTCMonth());
  const earlier = gaps.length > 3 ? gaps.slice(0, -1) : gaps;
  const butLastIf = (isPart: boolean, values: number[]): number[] =>
    isPart ? values.map((value, at) => (days[at] === lastOf(sorted) ? NaN : value)) : values;

  if (earlier.every((gap) => gap % 7 === 0) && earlier.some((gap) => gap < 28)) {
    const isFortnightly = earlier.length > 3 && earlier.every((gap) => gap % 14 === 0);
    return counted(
      isFortnightly ? "fortnight" : "week",
      butLastIf(lastOf(gaps)! % 7 !== 0, days),
      isFortnightly ? 14 : 7,
    );
  }
  if (earlier.every((gap) => gap >= 27)) {
    const steps = gapsIn(distinct(months));
    const step = [12, 3].find((size) => steps.every((each) => each % size === 0)) ?? 1;
    return counted(
      step === 12 ? "year" : step === 3 ? "quarter" : "month",
      butLastIf(lastOf(gaps)! < 27, months),
      step,
    );
  }
  if (headed === "week") return counted("week", days, 7);
  return headed === "month" ? counted("month", months) : counted("calendar day", days);
}

/**
 * Settles whether 3/4/2026 has the day first: by a date that reads only one way, or else by which way leaves no gap.
 */
function withOrderSettled(stamps: readonly Stamp[], headed: StampKind | undefined): readonly Stamp[] {
  const open = stamps.filter(({ mayBe, day, number }) => mayBe === "monthFirst" && day !== number);
  if (open.length === 0 || open.some(({ day }) => day! > 12)) return stamps;
  const swapped = stamps.map((stamp) =>
    stamp.mayBe === "monthFirst" ? { ...stamp, number: stamp.day!, day: stamp.number } : stamp,
  );
  if (open.some(({ number }) => number > 12)) return swapped;
  const ways = [stamps, swapped].map((each) => {
    const { period, indexes, length } = ofDates(each, undefined, runOn);
    return { stamps: each, isHeaded: headed && period?.endsWith(headed), isFull: distinct(indexes).length === length };
  });
  const settled =
    ways[0].isFull !== ways[1].isFull ? ways.find(({ isFull }) => isFull) : ways.find(({ isHeaded }) => isHeaded);
  if (settled) return settled.stamps;
  const [{ day, number, year }] = open;
  throw new InputError(
    `Write the dates year first, as 2026-03-04, or head them Day or Month: ${day}/${number}/${year} may have its day or its month first.`,
  );
}

/** "Jan 24, Feb 24" are months of 2024, and "Jan 6, Jan 13" are days. */
function withYearsSettled(stamps: readonly Stamp[]): readonly Stamp[] {
  if (!stamps.every(({ mayBe }) => mayBe === "year")) return stamps;
  const numbers = distinct(stamps.map(({ day }) => day!));
  const areYears =
    gapsIn(numbers).every((gap) => gap === 1) &&
    distinct(stamps.map(({ number }) => number)).length >= Math.max(3, numbers.length);
  return areYears ? stamps.map((stamp) => ({ ...stamp, kind: "month", year: 2000 + stamp.day! })) : stamps;
}

/** `isOneRun`: the stamps are in order, as headings are. Undefined if they are not all of one kind. */
export function timelineOf(given: readonly Stamp[], isOneRun: boolean, headed?: StampKind): Timeline | undefined {
  const stamps = withYearsSettled(given);
  const { kind } = stamps[0];
  if (stamps.some((stamp) => stamp.kind !== kind)) return undefined;
  if (kind !== "date") return { ...ofNumbers(stamps, kind, isOneRun), stamps };
  const dates = withOrderSettled(stamps, headed);
  return { ...ofDates(dates, headed, isOneRun ? runOn : fromFirst), stamps: dates };
}

function ofNumbers(stamps: readonly Stamp[], kind: Exclude<StampKind, "date">, isOneRun: boolean): Counted {
  const unwrap = isOneRun ? runOn : fromFirst;
  const period = kind === "period" ? undefined : kind;
  const numbers = stamps.map(({ number }) => number);
  const cycle = IN_A_YEAR[kind];
  if (!cycle) return counted(period, numbers);
  if (stamps.every(({ year }) => year)) {
    // Some firms number every year's weeks to 52, and skip none.
    const hasWeek53 = kind === "week" && numbers.includes(53);
    return counted(
      period,
      stamps.map(({ year, number }) => (hasWeek53 ? weekNumber(year!, number) : cycle * year! + number)),
    );
  }
  const isCounting = numbers.some((number) => number > cycle) || (kind === "week" && !isOneRun);
  return counted(period, isCounting ? numbers : unwrap(numbers, cycle));
}

/** `cells` are those that the stamps were read from. */
export function endingOf({ period, indexes, length, stamps }: Timeline, cells: readonly unknown[]): Ending {
  const last = indexes.indexOf(length - 1);
  return { period, stamp: stamps[last], cell: cells[last], cells: [...new Set(cells)] };
}
