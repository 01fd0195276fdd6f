// What a row of numbers by period holds, going by its label.
import { InputKey } from "../../../model/inputs";
import { isBlankOrZero } from "../../cells/grid";
import { isText } from "../../cells/valueReader";
import { inputNamed, isComment, meaningOf } from "../../labels/meaning";
import { phraseOf } from "../../labels/phrase";
import { remembered } from "../../labels/remembered";
import { hasAny } from "../../labels/signs";
import { looksLikeSymbol } from "../../labels/symbols";
import { OF_LINE, inWords, timelineKeyOf } from "../../labels/timeline";
import { isBareCount, todayInputNamed, todayKindOf } from "../../labels/today";
import { ROW_KINDS, ROW_WORDS, SURELY_OF_LINE, TIMELINE_WORDS } from "../../vocabulary/timeline";
import { signsIn } from "../headings";
import { FIT, fitAsSales } from "../history/fields";

export type RowKind = keyof typeof ROW_KINDS | "demand" | "opening" | "input" | "comment" | "unknown";

export const isDemandKind = (kind: RowKind): boolean => kind === "demand" || kind === "booked";
/** Whether the row's cells are units that come or go in a period. */
export const isFlow = (kind: RowKind): boolean => isDemandKind(kind) || kind === "receipts";

export const isEmpty = (cell: unknown): boolean => isBlankOrZero(cell) || cell === "0";
export const wordsOf = (cell: unknown): string => inWords(String(cell ?? ""));

const FOOTER =
  /^(?:(?:grand|sub|annual|yearly|monthly|weekly|period|overall) ?)?(?:totals?|sum|summe|gesamt|average|avg|mean|median|mittelwert)\b|^(?:min|max|minimum|maximum|peak|count|year|full year|ytd|st(?:d|andard)? ?dev\w*|sd)$/;

/** A label such as Total, for a row that sums up the periods above it. */
export const isFooter = (cell: unknown): boolean => isText(cell) && FOOTER.test(wordsOf(cell));

/** Whether it is for all the products of a line together. */
export const isOfLine = (label: string): boolean =>
  OF_LINE.includes(timelineKeyOf(label)) || TIMELINE_WORDS.workingDays.test(inWords(label));

export const keyOfRow = (label: string): InputKey | undefined => timelineKeyOf(label) ?? inputNamed(label);

const kindOfText = remembered((label): RowKind => {
  const words = inWords(label);
  const signs = signsIn(label);
  const is = (kind: keyof typeof ROW_KINDS): boolean => ROW_KINDS[kind].test(words);
  if (isComment(label)) return "comment";
  if (timelineKeyOf(label) || TIMELINE_WORDS.workingDays.test(words)) return "input";
  if (todayKindOf(label) === "opening" || TIMELINE_WORDS.opening.test(words)) return "opening";
  if (TIMELINE_WORDS.demandSymbol.test(words)) return "demand";
  if (is("booked")) return "booked";
  if (is("receipts") || todayInputNamed(label) === "onOrder") return "receipts";
  if (!signs.has("$") && !signs.has("value") && (is("stock") || todayInputNamed(label) === "onHand")) return "stock";
  if (is("result") || TIMELINE_WORDS.calendarDays.test(words)) return "result";
  if (is("total") && !signs.has("each")) return "total";
  if (is("money") && !signs.has("each")) return "money";
  const isDemand = hasAny(signs, "demand sales forecast volume shipped") || isBareCount(label);
  if (isDemand && fitAsSales(label) > FIT.none) return "demand";
  const key = inputNamed(label);
  if (key === "demand") return looksLikeSymbol(label) || hasAny(signs, "demand shipped") ? "demand" : "unknown";
  return key || todayInputNamed(label) ? "input" : "unknown";
});

export const kindOfRow = (label: unknown): RowKind => (isText(label) ? kindOfText(label) : "unknown");

/** This runs for every row of a list, so cheap tests of the words come before working out the meaning. */
const isNoProduct = remembered((label): boolean => {
  if (isComment(label) || (SURELY_OF_LINE.test(label.toLowerCase()) && kindOfText(label) === "input")) return true;
  const { unknown, unit } = phraseOf(label);
  const namesGoods = unit.measure && unit.measure !== "unit" && !unit.isEach && !unit.isPluralMeasure;
  if (namesGoods || looksLikeSymbol(label) || !unknown.every(({ text }) => ROW_WORDS.test(text))) return false;
  // "Demand B" is the demand of a product called B.
  return (
    kindOfText(label) !== "unknown" &&
    !(kindOfText(label) === "demand" && unknown.some(({ text }) => text.length === 1))
  );
});

/** Whether a label cannot be a product's name. "Safety gloves" and "D" can be, though they look like inputs. */
export const isSurelyNoProduct = (label: unknown): label is string => isText(label) && isNoProduct(label);

/** How well a row fits the demand to plan for. A forecast outranks what was sold, and units outrank money. */
export const fitAsDemand = remembered((label): number => {
  const signs = signsIn(label);
  if (signs.has("$") || signs.has("value")) return 1;
  if (hasAny(signs, "past elsewhere") || /\bactuals?\b/i.test(label)) return 2;
  const fit = signs.has("demand")
    ? 9
    : signs.has("forecast")
      ? 7
      : fitAsSales(label) === FIT.sales && !meaningOf(label).unit.measure
        ? 3
        : 5;
  return (
    fit + Number(signs.has("total") || signs.has("counted")) / 2 - Number(meaningOf(label).phrase.unknown.length > 0)
  );
});
