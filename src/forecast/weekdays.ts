// Days are forecast by the week, where a trend or a season shows through the noise, and shared out again by weekday.
import { Ahead } from "./ahead";
import { Sales, totalOf } from "./series";

/** Older weeks may have had other opening days. */
const WEEKS_USED = 52;

/** Each coming day's share of a week, tomorrow's first. Undefined if the days differ no more than chance makes them. */
export function weekdayShares(days: Sales): number[] | undefined {
  const weeks = Math.min(Math.floor(days.length / 7), WEEKS_USED);
  const start = days.length - 7 * weeks;
  const sold = Array<number>(7).fill(0);
  let [squares, ofWeeks] = [0, 0];
  for (let at = start; at < days.length; at++) {
    sold[(at - start) % 7] += days[at];
    squares += days[at] ** 2;
    if ((at - start) % 7 === 0) ofWeeks += totalOf(days, at, at + 7) ** 2 / 7;
  }
  // A two-way analysis of variance, by weekday and by week.
  const total = totalOf(sold);
  const between = totalOf(sold.map((each) => (each - total / 7) ** 2)) / weeks;
  const noise = Math.max(0, squares - ofWeeks - between) / (weeks - 1);
  if (!(between > 2.5 * noise && between > 1e-12 * squares && total > 0)) return undefined;
  const trust = 1 - noise / between;
  // A day that never sold, in a pattern this clear, is closed.
  const shares = sold.map((each) => (each <= 0 ? 0 : (trust * each) / total + (1 - trust) / 7));
  return shares.map((share) => share / totalOf(shares));
}

/** Weekdays must differ by over 20% to be a pattern, since a trend alone lifts the later days of each week a little. */
export const isPattern = (shares: readonly number[]): boolean => Math.max(...shares) > 1.2 * Math.min(...shares);

export function byDay(weekly: Ahead, shares: readonly number[] = Array(7).fill(1 / 7)): Ahead {
  const asWeeks = (days: number): number => {
    const weeks = Math.floor(days / 7);
    return shares.reduce((sum, share, day) => sum + share * Math.max(0, Math.min(1, days - 7 * weeks - day)), weeks);
  };
  return { over: (days, from = 0) => weekly.over(asWeeks(days), asWeeks(from)) };
}
