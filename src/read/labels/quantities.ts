// Values typed with words around them: "1,200 units/year", "four days", "about 5%", "C1 = 3.98".
import { lastOf } from "../../model/builtIns";
import { Period } from "../../model/calendar";
import { isDate, parseNumberText } from "../cells/numberText";
import { holdsNumber, isText } from "../cells/valueReader";
import { LEAD_INS, NUMBER_WORDS } from "../vocabulary/unitWords";
import { hasUnit, isOnlyUnit, phraseOf } from "./phrase";
import { remembered } from "./remembered";

const NUMBERS = NUMBER_WORDS.split(" ");
const NUMBER_WORD = new RegExp(`^(?:${NUMBERS.join("|")})(?= )`, "i");
const LEAD_IN = new RegExp(
  `^(?:(?:${LEAD_INS})\\s+|~\\s*|\\p{L}\\w?\\s*=\\s*)(?=\\D{0,5}\\d|${NUMBERS.join("|")})`,
  "iu",
);

/** A number and its unit, which may be "". Undefined if the text holds any other number, since that would be lost. */
export function splitQuantity(cell: unknown): [number: string, unit: string] | undefined {
  return isText(cell) && cell.length <= 100 ? quantityIn(cell) : undefined;
}

const quantityIn = remembered((cell): [number: string, unit: string] | undefined => {
  if (isDate(cell)) return undefined;
  const text = cell
    .trim()
    .replace(LEAD_IN, "")
    .replace(NUMBER_WORD, (word) => String(NUMBERS.indexOf(word.toLowerCase()) + 1))
    .replace(/^(\d+(?:\.\d+)?)p\b/, "$1 pence")
    .replace(/^([\d.,]+) ?(?:percent|per cent)\b/i, "$1%");
  if (parseNumberText(text)) return [text, ""];
  const [, number, unit] = /^(\D{0,5}\d[\d.,' ]*%?\s?\p{Sc}?)\s*([\p{L}/(].*)$/u.exec(text) ?? [];
  const hasOtherNumber = /\d|%/.test(unit?.replace(/(?:per |\/)\s*[\d,]+|(?:m|ft)[23]\b/gi, ""));
  if (!number || !parseNumberText(number) || hasOtherNumber) return undefined;
  const phrase = phraseOf(number.includes("%") ? `% ${unit}` : unit);
  const [thing, ...others] = phrase.unknown;
  const countsThings = thing?.isPlural && others.length === 0 && isOnlyUnit({ ...phrase, unknown: [] });
  const isStated = (hasUnit(phrase) || phrase.objects.length > 0 || phrase.unit.perUnknown) && thing?.text.length !== 1;
  // "One week" becomes "1 weeks", since only the plural is read as a length of time rather than a rate's period.
  const isOneLong = number.trim() === "1" && /^\w+$/.test(unit) && phrase.unit.duration?.isPlural === false;
  return countsThings || isStated ? [number.trim(), isOneLong ? `${unit}s` : unit] : undefined;
});

/** Splits "10% of the price plus £0.20 per unit per annum" into its parts. A period at the end applies to each part. */
export function splitSum(cell: unknown): string[] | undefined {
  const parts = isText(cell) ? cell.split(/,?\s+(?:plus|\+|and)\s+(?=\D{0,5}\d)/i) : [];
  if (parts.length < 2 || !parts.every((part) => holdsNumber(part) || splitQuantity(part))) return undefined;
  const periodOf = (part: string): Period | undefined => phraseOf(part).unit.periods[0];
  const last = periodOf(lastOf(parts)!);
  return parts.map((part) => (last && !periodOf(part) ? `${part} per ${last}` : part));
}
