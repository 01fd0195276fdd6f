// A line's working time as dates and hours.
import { DAYS_IN_A_WEEK } from "../../model/calendar";
import { afterWorkingDays, isoDate } from "../../model/dates";
import { periodsIn } from "../../model/durations";
import { formatNumber } from "../../model/format";
import { rangeOf } from "../../model/inputs";
import { Line } from "../../read";

export interface LineCalendar {
  start: number;
  /** Working days in the plan's period, and in a week. */
  days: number;
  daysPerWeek: number;
  /** The list does not say which days are worked, so all are. */
  isAssumed: boolean;
  /** Undefined if the list does not say. */
  hoursPerDay?: number;
}

/** `hour` counts the working hours since that day's work began, to a hundredth. */
export interface Moment {
  date: string;
  hour?: number;
}

/** Whether the list's own calendar has the working days of a week. */
const knowsItsWeek = ({ members }: Line): boolean => members.every(({ draft }) => periodsIn(draft, "day", "week") > 0);

/** The line's calendar, or advice if its time cannot be put in days. `daysPerWeek` is used where the list has none. */
export function calendarOfLine(line: Line, start: number, daysPerWeek?: number): LineCalendar | string {
  const { period } = line.members[0].model;
  if (!period) return "Add a period to the label of Demand, as in Demand per day.";
  const isKnown = knowsItsWeek(line);
  const calendars = line.members.map(({ draft: own }): LineCalendar => {
    const draft = periodsIn(own, "day", "week") > 0 ? own : { ...own, daysPerWeek: daysPerWeek ?? DAYS_IN_A_WEEK };
    return {
      start,
      days: periodsIn(draft, "day", period),
      daysPerWeek: Math.max(1, Math.min(DAYS_IN_A_WEEK, Math.round(periodsIn(draft, "day", "week")))),
      isAssumed: !isKnown && !daysPerWeek,
      hoursPerDay: periodsIn(draft, "hour", "day") || undefined,
    };
  });
  if (new Set(calendars.map((each) => JSON.stringify(each))).size > 1)
    return "Give every product of the line the same working days and hours.";
  return calendars[0].days > 0 ? calendars[0] : `Add ${period === "shift" ? "Shifts" : "Hours"} per day.`;
}

/** Work that ends with the working day ends on that day, and not at hour 0 of the next. */
export function momentOf(calendar: LineCalendar, time: number, isEnd = false): Moment {
  const { start, daysPerWeek, hoursPerDay } = calendar;
  const days = Number((time * calendar.days).toFixed(9));
  const whole = isEnd ? Math.max(0, Math.ceil(days) - 1) : Math.floor(days);
  const day = afterWorkingDays(start, whole, daysPerWeek);
  return {
    date: day <= rangeOf("startDate").max ? isoDate(day) : "after 9999",
    hour: hoursPerDay && Number(((days - whole) * hoursPerDay).toFixed(2)),
  };
}

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

export function calendarNote({ start, daysPerWeek, isAssumed, hoursPerDay }: LineCalendar): string {
  const last = WEEKDAYS[daysPerWeek - 1];
  const worked = !last ? "every day" : daysPerWeek === 1 ? "each Monday" : `Monday to ${last}`;
  const dates = `Dates run from ${isoDate(start)}, with work ${worked} and no holidays.`;
  const hours = hoursPerDay
    ? `An hour counts from the start of that day's ${formatNumber(hoursPerDay, 4)} working hours.`
    : "Add Hours per day to see the hours.";
  return [dates, ...(isAssumed ? ["Give Days per week if the line rests."] : []), hours].join(" ");
}
