import { CALENDAR_ROUNDING, PERIODS } from "../../model/calendar";
import { calendarIn, calendarKeyFor } from "../../model/conversion";
import { formatNumber } from "../../model/format";
import { Draft, labelOf, rangeOf } from "../../model/inputs";
import { Match } from "../matching/matching";

/** One input given for two periods: the longer is used, and the two together tell the calendar. */
export interface Restatement {
  longer: Match;
  shorter: Match;
}

export function restatementsIn(matches: Match[]): Restatement[] {
  const length = ({ period }: Match): number => (period ? -PERIODS.indexOf(period) : NaN);
  return matches.flatMap((shorter) => {
    const longer = matches
      .filter(
        (other) =>
          other.key === shorter.key && other.field.rank === shorter.field.rank && length(other) > length(shorter),
      )
      .sort((first, second) => length(second) - length(first))[0];
    return longer ? [{ longer, shorter }] : [];
  });
}

/** A count below this share of its maximum, such as 40 working days a year, is more likely a typo than a calendar. */
const LEAST_WORKED = 0.15;

/**
 * Sets the calendar from the two values, such as 250 days from 5,000 a year and 20 a day; or says why they disagree.
 */
export function reconcile(
  { longer, shorter }: Restatement,
  [long, short]: [number, number],
  draft: Draft,
): { note?: string; problem?: string } {
  const count = long / short;
  const [span, period] = [longer.period!, shorter.period!];
  const { perYear } = calendarIn(draft);
  const known = perYear[period]! / perYear[span]!;
  if (Math.abs(count / known - 1) <= CALENDAR_ROUNDING) return {};
  const key = calendarKeyFor(period, span);
  const isOpen = key && !draft[key] && (Number.isNaN(known) || (key === "weeksPerYear" && !draft.daysPerWeek));
  const most = key ? rangeOf(key).max : 0;
  if (isOpen && count <= most * (1 + CALENDAR_ROUNDING) && count >= most * LEAST_WORKED) {
    draft[key] = Math.min(count, most);
    return { note: `${labelOf(key)} is ${formatNumber(count)}, from the two figures for ${labelOf(longer.key)}.` };
  }
  if (Number.isNaN(known) && !key) return {};
  const expected = Number.isNaN(known) ? "" : `, not ${formatNumber(known)}`;
  return {
    problem:
      `${labelOf(longer.key)} is ${formatNumber(long)} per ${span} and ${formatNumber(short)} per ${period}, ` +
      `which makes ${formatNumber(count)} ${period}s a ${span}${expected}. Correct one of them, or remove it.`,
  };
}
