// Where a history ends, and the headings of the periods after it, written as the user's own are.
import { Period } from "../../../model/calendar";
import { MONTH_NAMES } from "../../vocabulary/unitWords";
import { serialOf } from "../../../model/dates";
import { DAY_MS, Stamp, isYear, monthNamed } from "./stamps";

/** How a history ends: its last period's stamp and cell, and the cells that head or date all its periods. */
export interface Ending {
  period: Period | undefined;
  stamp: Stamp;
  cell: unknown;
  cells: readonly unknown[];
  /** The history stops this many periods before that stamp. */
  unsold?: number;
}

const DAYS_IN: Partial<Record<Period, number>> = { "calendar day": 1, week: 7, fortnight: 14 };
export const MONTHS_IN: Partial<Record<Period, number>> = { month: 1, quarter: 3, year: 12 };
const COUNTED = { week: "Week ", month: "Month ", quarter: "Q", day: "Day ", period: "Period ", year: "Year " };

const dateOf = (year: number, month: number, day: number): Date => new Date(Date.UTC(year, month - 1, day));
const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);
const shortMonth = (month: number): string => capital(MONTH_NAMES[month - 1].slice(0, 3));

/** Week 1 is the one with 4 January in it. */
const thursdayOf = (year: number, week: number): Date =>
  dateOf(year, 1, 7 * week - ((dateOf(year, 1, 4).getUTCDay() + 6) % 7));

/** The last day that the history covers, as Excel counts days. A week's date is taken as its first day. */
export function endOf({ period, stamp, unsold = 0 }: Ending): number | undefined {
  const { kind, year, day } = stamp;
  const number = stamp.number - (kind === "date" ? 0 : unsold);
  if (kind === "year") return isYear(number) ? serialOf(dateOf(number, 12, 31)) : undefined;
  if (!year || !period || kind === "day") return undefined;
  if (kind === "week") return serialOf(thursdayOf(year, number)) + 3;
  if (kind !== "date") return serialOf(dateOf(year, number * MONTHS_IN[period]! + 1, 0));
  if (DAYS_IN[period]) return serialOf(dateOf(year, number, day! + DAYS_IN[period] - 1));
  // A quarter or a year may be dated by its first day or by its last.
  return serialOf(dateOf(year, number + (day! > 15 ? 1 : MONTHS_IN[period]!), 0));
}

/**
 * The heading of the period so many after the last, or before it. It is text, so that no cell needs a date's format.
 */
export function headingAt(ending: Ending, afterLast: number): string {
  const { stamp, cell, unsold = 0 } = ending;
  const ahead = afterLast - unsold;
  if (stamp.kind === "date") return dateAt(ending, ahead);
  const text = withoutCaption(String(cell), stamp.caption);
  const isNamed = stamp.kind === "month" && (text.match(/\p{L}+/gu) ?? []).some(monthNamed);
  const { year, number } = stepped(stamp, ahead, isNamed);
  if (/^\d+$/.test(text)) {
    if (stamp.kind === "year" && isYear(text)) return String(number);
    if (year && stamp.kind === "month") return `${year}-${String(number).padStart(2, "0")}`;
    return `${COUNTED[stamp.kind]}${number}${year ? ` ${year}` : ""}`;
  }
  let [hasNumber, hasYear] = [isNamed, false];
  const heading = text.replace(/\p{L}+|\d+/gu, (token) => {
    if (!/\d/.test(token)) return isNamed && monthNamed(token) ? monthLike(token, number, ending.cells) : token;
    if (year && (isYear(token) || hasNumber)) {
      hasYear = true;
      return String(year).slice(-token.length);
    }
    hasNumber = true;
    const isPadded =
      ending.cells.some((each) => /(?:^|\D)0\d(?:\D|$)/.test(String(each))) || /^\d{4}-W?\d\d$/.test(text);
    return String(number).padStart(isPadded ? 2 : 1, "0");
  });
  return year && !hasYear ? `${heading} ${year}` : heading;
}

/** The period `ahead` periods on. With no year, named months and quarters wrap round, and weeks go on to 53, 54. */
function stepped({ kind, year, number }: Stamp, ahead: number, isNamed: boolean): { year?: number; number: number } {
  if (kind === "week" && year) {
    const thursday = thursdayOf(year, number + ahead);
    const own = thursday.getUTCFullYear();
    return { year: own, number: Math.floor((+thursday - +dateOf(own, 1, 1)) / DAY_MS / 7) + 1 };
  }
  const cycle = kind === "quarter" && number <= 4 ? 4 : kind === "month" && (year || isNamed) ? 12 : 0;
  if (!cycle) return { year, number: number + ahead };
  const turns = Math.floor((number + ahead - 1) / cycle);
  return { year: year && year + turns, number: number + ahead - cycle * turns };
}

/** The days from a weekday to the one so many working days after it. */
const overWeekends = (from: Date, ahead: number): number => ahead + 2 * Math.floor((from.getUTCDay() - 1 + ahead) / 5);

function dateAt({ period, stamp: { year, number, day } }: Ending, ahead: number): string {
  const days = period === "day" ? 1 : DAYS_IN[period!];
  const steps = period === "day" ? overWeekends(dateOf(year ?? 2001, number, day!), ahead) : ahead;
  const date = days
    ? dateOf(year ?? 2001, number, day! + days * steps)
    : dateOf(year ?? 2001, number + MONTHS_IN[period!]! * ahead, 1);
  const month = shortMonth(date.getUTCMonth() + 1);
  if (days) return year ? date.toJSON().slice(0, 10) : `${date.getUTCDate()} ${month}`;
  const ofYear = year ? ` ${date.getUTCFullYear()}` : "";
  if (period === "year") return ofYear.trim();
  return period === "quarter" ? `Q${Math.floor(date.getUTCMonth() / 3) + 1}${ofYear}` : `${month}${ofYear}`;
}

/** Drops the caption, so that the heading after "Sold Dec" is "Jan": nothing has been sold in it yet. */
function withoutCaption(text: string, caption: string): string {
  const words = caption.split(" ");
  return text
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/\p{L}+/gu, (word) => (words.includes(word.toLowerCase()) ? "" : word))
    .replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, "");
}

/** The user's own word for the month, which keeps their language; failing that, English of the same length. */
function monthLike(last: string, month: number, cells: readonly unknown[]): string {
  const words = cells.flatMap((cell) => String(cell).match(/\p{L}+/gu) ?? []).filter(monthNamed);
  const own = words.find((word) => monthNamed(word) === month);
  if (own) return own;
  const name = words.some(({ length }) => length > 4) ? capital(fullMonth(month)) : shortMonth(month);
  return last === last.toUpperCase() ? name.toUpperCase() : name;
}

const fullMonth = (month: number): string => MONTH_NAMES[month - 1].split(" ")[0];
