// Dates as Excel holds them: the number of the day.
import { DAYS_IN_A_WEEK } from "./calendar";

const DAY_MS = 86_400_000;
const DAYS_FROM_1900_TO_1970 = 25_569;

export const dateOfSerial = (serial: number): Date => new Date((serial - DAYS_FROM_1900_TO_1970) * DAY_MS);

export const serialOf = (date: Date): number => date.getTime() / DAY_MS + DAYS_FROM_1900_TO_1970;

/** "2026-12-24" */
export const isoDate = (serial: number): string => dateOfSerial(Math.floor(serial)).toISOString().slice(0, 10);

/** The day on which so many working days have passed. The week's working days start on Monday. */
export function afterWorkingDays(start: number, days: number, daysPerWeek: number): number {
  const worked = Math.min(DAYS_IN_A_WEEK, Math.max(1, Math.round(daysPerWeek)));
  const weekday = (dateOfSerial(Math.floor(start)).getUTCDay() + 6) % DAYS_IN_A_WEEK;
  const sinceMonday = Math.min(weekday, worked) + Math.floor(days);
  return Math.floor(start) - weekday + DAYS_IN_A_WEEK * Math.floor(sinceMonday / worked) + (sinceMonday % worked);
}
