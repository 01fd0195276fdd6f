// One cell as a point in time: a date, a month, a numbered week and so on.
import { dateOfSerial } from "../../../model/dates";
import { quote } from "../../cells/grid";
import { parseNumberText } from "../../cells/numberText";
import { isText } from "../../cells/valueReader";
import { remembered } from "../../labels/remembered";
import { hasAny } from "../../labels/signs";
import { plainLetters } from "../../labels/spelling";
import { PERIOD_HEADINGS } from "../../vocabulary/headings";
import { MONTH_NAMES } from "../../vocabulary/unitWords";
import { signsIn } from "../headings";

export type StampKind = keyof typeof PERIOD_HEADINGS;

export interface Stamp {
  kind: StampKind;
  year?: number;
  /** The month of a date, from 1; otherwise the number of the week, month, quarter or year. */
  number: number;
  day?: number;
  /** "3/4/2026" is held as 3 April, and may be 4 March. "Jan 24" is held as a day, and may be a year. */
  mayBe?: "monthFirst" | "year";
  /** The rest of a heading: "sales" in "Sales Jan". */
  caption: string;
}

export const DAY_MS = 86_400_000;
const KINDS = Object.keys(PERIOD_HEADINGS) as StampKind[];
const MONTHS = new Map(
  MONTH_NAMES.flatMap((names, index) => names.split(" ").map((name) => [name, index + 1] as const)),
);
const KIND_OF = new Map(KINDS.flatMap((kind) => PERIOD_HEADINGS[kind].split(" ").map((word) => [word, kind] as const)));

/** The month that a word names, from 1. */
export const monthNamed = (word: string): number | undefined => MONTHS.get(plainLetters(word).toLowerCase());

export const isYear = (cell: unknown): boolean => /^(?:fy ?)?(?:199|20[0-4])\d$/i.test(String(cell));
const fullYear = (year: number | undefined): number | undefined =>
  year !== undefined && year < 100 ? 2000 + year : year;

const tokensOf = remembered(
  (text): readonly string[] =>
    plainLetters(text)
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .replace(/(\d)(?:st|nd|rd|th)\b/g, "$1")
      .match(/\p{L}+|\d+/gu) ?? [],
);

/** What a column's heading says that its cells count: "Week no", "Order date". */
export function kindHeaded(heading: unknown): StampKind | undefined {
  const words = isText(heading) ? tokensOf(heading).filter((word) => word.length > 1) : [];
  const kinds = KINDS.filter((kind) => words.some((word) => KIND_OF.get(word) === kind));
  if (kinds.length === 0 || words.length > 3 || words.includes("per")) return undefined;
  const isAmount = hasAny(signsIn(heading), "demand cost price quantity leadtime review counted each working");
  return isAmount ? undefined : (kinds.find((kind) => kind !== "date") ?? "date");
}

function dated(date: Date): Stamp | undefined {
  if (Number.isNaN(date.getTime())) return undefined;
  return {
    kind: "date",
    year: date.getUTCFullYear(),
    number: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    caption: "",
  };
}

/** A formula gets a date as the number of its day. Under a heading such as Week, a small number counts weeks. */
function fromNumber(value: number, headed: StampKind | undefined): Stamp | undefined {
  if (value > 30_000 && value < 60_000) return dated(dateOfSerial(value + 1e-6));
  if (!Number.isInteger(value) || value < 1) return undefined;
  if (isYear(value)) return !headed || headed === "year" ? { kind: "year", number: value, caption: "" } : undefined;
  const [, year, number, day] = (/^(20\d\d)(\d\d)(\d\d)?$/.exec(String(value)) ?? []).map(Number);
  if (year) return { kind: day ? "date" : headed === "week" ? "week" : "month", year, number, day, caption: "" };
  return headed && headed !== "date" && value < 1500 ? { kind: headed, number: value, caption: "" } : undefined;
}

function fromText(text: string, headed: StampKind | undefined): Stamp | undefined {
  const tokens = tokensOf(text.replace(/[T ]\d\d?:\d\d.*$/, ""));
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token));
  const [year] = numbers.filter(isYear).map(Number);
  const [first, second, third] = numbers.map(Number).filter((number) => number !== year);
  const captionWithout = (word?: string): string => words.filter((each) => each !== word && each !== "fy").join(" ");

  const month = words.find((word) => MONTHS.has(word));
  if (month) {
    const stamp = { number: MONTHS.get(month)!, year: year ?? fullYear(second), caption: captionWithout(month) };
    return first
      ? { kind: "date", ...stamp, day: first, mayBe: stamp.year ? undefined : "year" }
      : { kind: "month", ...stamp };
  }
  const counted = words.find(
    (word) => KIND_OF.has(word) && KIND_OF.get(word) !== "date" && /\d/.test(tokens[tokens.indexOf(word) + 1]),
  );
  if (counted && (second === undefined || counted === "q")) {
    const kind = KIND_OF.get(counted)!;
    const number = Number(tokens[tokens.indexOf(counted) + 1]);
    return {
      kind,
      number,
      year: kind === "year" ? undefined : (year ?? fullYear(second)),
      caption: captionWithout(counted),
    };
  }
  const caption = captionWithout();
  if (numbers.length === 1 && !caption) return fromNumber(Number(numbers[0]), headed);
  if (numbers.length === 1 && year) return { kind: "year", number: year, caption };
  if (numbers.length === 2 && year) return { kind: headed === "week" ? "week" : "month", year, number: first, caption };
  if (numbers.length !== 3) return undefined;
  if (isYear(numbers[0])) return { kind: "date", year, number: first, day: second, caption };
  const mayBe = text.includes(".") ? undefined : "monthFirst";
  return { kind: "date", year: year ?? fullYear(third), number: second, day: first, mayBe, caption };
}

/** `headed` is the kind of period that the cell's heading names, such as "week" under "Week no". */
export function stampOf(cell: unknown, headed?: StampKind): Stamp | undefined {
  if (cell instanceof Date) return dated(cell);
  if (typeof cell !== "number" && (typeof cell !== "string" || cell.length > 50)) return undefined;
  if (typeof cell === "string" && /[.,]/.test(cell) && parseNumberText(cell)) return undefined;
  const stamp = typeof cell === "number" ? fromNumber(cell, headed) : fromText(cell, headed);
  const isReal =
    stamp?.kind !== "date" || (Math.min(stamp.number, stamp.day!) <= 12 && Math.max(stamp.number, stamp.day!) <= 31);
  return isReal ? stamp : undefined;
}

/** A date as people write it, whether it came as a date, as text or as the number of its day. */
export function shownDate(cell: unknown): string {
  return quote(typeof cell === "number" && cell > 30_000 && cell < 60_000 ? dateOfSerial(cell) : cell);
}
