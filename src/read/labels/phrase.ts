import { hasOwn } from "../../model/builtIns";
import { PERIODS, Period } from "../../model/calendar";
import { PACKS, PERIOD_WORDS, ROOMS, SHORT_MEASURES } from "../vocabulary/unitWords";
import { PREPOSITIONS, VERBS } from "../vocabulary/words";
import { Word, wordsIn } from "./words";

/** What the text around a value says of its unit. */
export interface StatedUnit {
  percent?: true;
  money?: true;
  /** The currencies that each sign or name in it may stand for. */
  currencies: { text: string; codes: string[] }[];
  /** More than one is a contradiction. */
  periods: Period[];
  /** A period named without "per". "Days" is a length of time; a singular "day" may also be a rate's period. */
  duration?: { period: Period; isPlural: boolean };
  /** "unit", or another measure. */
  measure?: string;
  /** It is for one of that measure: "per unit", "unit cost". */
  isEach?: true;
  /** It counts single units, as in "bottles per case". */
  hasPieces?: true;
  /** It calls the pieces something other than "unit", a word that may also mean a case. */
  namesPieces?: true;
  /** It counts in its measure, as "Qty (cases)" does and "Case qty" does not. */
  isPluralMeasure?: true;
  /** A measure of area or volume. */
  room?: string;
  /** "30 days" in "Sales in the last 30 days". */
  span?: { count: number; period: Period };
  /** A percentage of the selling price, not of the cost. */
  ofPrice?: true;
  /** What follows "per", where that is a lot, a number or a word we do not know. */
  perLot?: string;
  perNumber?: string;
  perUnknown?: string;
  scale?: string;
  mayBeZero?: true;
}

/** A text taken apart into what it names and its unit. */
export interface Phrase {
  concepts: string[];
  /** Concepts after "per", which are part of some names: "Cost per order". */
  objects: string[];
  unknown: Word[];
  /** Those of all its words. */
  topics: string[];
  /** It has a word that no input is named with, though the vocabulary knows it. */
  isOffTopic: boolean;
  /** The main noun: "demand" in "Customer demand for bolts". */
  noun?: Word;
  unit: StatedUnit;
}

export function noUnit(): StatedUnit {
  return { currencies: [], periods: [] };
}

/** A specific measure outranks "unit"; otherwise the first outranks the second. */
export function mergeUnits(first: StatedUnit, second: StatedUnit): StatedUnit {
  return {
    ...second,
    ...Object.fromEntries(Object.entries(first).filter(([, value]) => value !== undefined)),
    currencies: [...first.currencies, ...second.currencies],
    periods: [...new Set([...first.periods, ...second.periods])],
    measure: first.measure === "unit" ? (second.measure ?? "unit") : (first.measure ?? second.measure),
  };
}

const SHORT_PERIODS = new Map(
  PERIODS.flatMap((period) => (PERIOD_WORDS[period].short ?? "").split(" ").map((word) => [word, period] as const)),
);
const LOT_CONCEPTS = ["order", "lot", "setup"];
/** Words that may stand between "per" and what it is per: "per working day", "per production run". */
const MODIFIERS = ["working", "production", "line"];

export function phraseOf(text: string): Phrase {
  const phrase: Phrase = { concepts: [], objects: [], unknown: [], topics: [], isOffTopic: false, unit: noUnit() };
  const words = wordsIn(text);
  phrase.noun = mainNoun(words);
  let afterPer = false;
  for (const [index, word] of words.entries()) {
    const { sense } = word;
    const next: Word | undefined = words[index + 1];
    const shortPeriod: Period | undefined = afterPer && !isNoun(next) ? SHORT_PERIODS.get(word.text) : undefined;
    phrase.topics.push(...word.topics);
    if (word.text === "each" && (next?.sense.kind === "measure" || next?.sense.kind === "piece"))
      phrase.unit.isEach = true;
    if (sense.kind === "number" && next?.sense.kind === "period" && !afterPer && Number(word.text) < 1000) {
      if (word.text !== "1") phrase.unit.span = { count: Number(word.text), period: next.sense.name };
    } else if (shortPeriod) {
      addPeriod(phrase.unit, shortPeriod);
      afterPer = false;
    } else if (word.text === "a" && isArticleBefore(next)) {
      continue;
    } else if (sense.kind === "per" || (word.text === "an" && next?.sense.kind === "period")) {
      afterPer = true;
    } else if (sense.kind === "percent" && words[index - 1]?.sense.kind === "number") {
      // "Z (95%)" and "Holding cost (20% of price)" mention a percentage; their values are not one.
      if (isShareOfValue(words.slice(index + 1))) return addUnits(phrase, words.slice(index + 1), false);
    } else if (sense.kind === "currency" && afterPer && isSameCurrency(words[index - 2], sense.codes)) {
      // "$/$/month" is money for each unit of money: a share of the value.
      Object.assign(phrase.unit, { money: undefined, currencies: [], percent: true });
      afterPer = false;
    } else if (sense.kind === "percent") {
      phrase.unit.percent = true;
      if (isShareOfValue(words.slice(index + 1))) return addUnits(phrase, words.slice(index + 1));
    } else if (sense.kind === "concept" && sense.name === "share" && isShareOfValue(words.slice(index + 1))) {
      phrase.concepts.push(sense.name);
      return addUnits(phrase, words.slice(index + 1));
    } else if (!(afterPer && sense.kind === "concept" && MODIFIERS.includes(sense.name) && isNoun(next))) {
      afterPer = addWord(phrase, word, afterPer, words[index - 1]);
    }
  }
  // In "when he starts a run", "a" is only the article.
  if (words.some(({ text }) => CLAUSES.has(text)) && !words.some(({ text }) => text === "per" || text === "/"))
    phrase.unit.perLot = undefined;
  return phrase;
}

const isSameCurrency = (word: Word | undefined, codes: readonly string[]): boolean =>
  word?.sense.kind === "currency" && word.sense.codes.some((code) => codes.includes(code));

/** Whether an "a" before this word is only the article, as in "at a rate of". In "a day" or "a run" it means "per". */
function isArticleBefore(word: Word | undefined): boolean {
  return word?.sense.kind === "concept" && ![...LOT_CONCEPTS, ...MODIFIERS].includes(word.sense.name);
}

function isNoun(word: Word | undefined): boolean {
  const sense = word?.sense;
  return sense?.kind === "period" ? !sense.isAdjective : sense?.kind === "concept" && LOT_CONCEPTS.includes(sense.name);
}

const conceptsIn = (words: Word[]): string[] =>
  words.flatMap(({ sense }) => (sense.kind === "concept" ? [sense.name] : []));

/** "% of unit cost" tells only what a carrying rate is a share of. */
function isShareOfValue(rest: Word[]): boolean {
  const names = conceptsIn(rest);
  const isOfSales = names.includes("sales") && !names.includes("price");
  const isOfValue = names.some((name) => ["cost", "price", "value", "stock"].includes(name));
  return rest[0]?.sense.kind === "filler" && isOfValue && !isOfSales && !names.includes("holding");
}

function addUnits(phrase: Phrase, words: Word[], isShare = true): Phrase {
  for (const { sense } of words) if (sense.kind === "period") addPeriod(phrase.unit, sense.name);
  if (isShare && conceptsIn(words).includes("sales")) phrase.unit.ofPrice = true;
  return phrase;
}

const CLAUSES = new Set(["if", "when", "whenever", "once"]);
const ENDS_NAME = new Set(`${PREPOSITIONS} ${VERBS}`.split(" "));

/** The last word that names something, before any "of" or "per". "Quoted" in "Lead time quoted" is no noun. */
function mainNoun(words: Word[]): Word | undefined {
  let noun: Word | undefined;
  for (const word of words) {
    const { text, sense } = word;
    if (noun && (sense.kind === "per" || ENDS_NAME.has(text))) break;
    const isUnknownNoun = sense.kind === "unknown" && text.length > 2 && !/ed$|ly$|\d/.test(text);
    if (sense.kind === "concept" || sense.kind === "topic" || isUnknownNoun) noun = word;
  }
  return noun;
}

function addPeriod(unit: StatedUnit, period: Period): void {
  if (!unit.periods.includes(period)) unit.periods.push(period);
}

/** Returns whether a "per" before the word still reaches the next, as in "per unit-year". */
function addWord(phrase: Phrase, word: Word, afterPer: boolean, before: Word | undefined): boolean {
  const { sense, text } = word;
  const { unit } = phrase;
  const shortMeasure = hasOwn(SHORT_MEASURES, text) && (afterPer || !before) && sense.kind !== "filler";
  if (shortMeasure || (afterPer && text === "l")) {
    unit.measure = SHORT_MEASURES[text];
    return afterPer;
  }
  switch (sense.kind) {
    case "period":
      if (afterPer || sense.isAdjective || ["one", "1"].includes(before?.text ?? "")) addPeriod(unit, sense.name);
      // "Days in year".
      else if (unit.duration?.isPlural && !word.isPlural && before?.sense.kind !== "number")
        addPeriod(unit, sense.name);
      else unit.duration ??= { period: sense.name, isPlural: word.isPlural };
      return false;
    case "piece":
      unit.measure ??= "unit";
      unit.hasPieces = true;
      if (!text.startsWith("uni")) unit.namesPieces = true;
      if (afterPer || text === "unit" || text.startsWith("unita")) unit.isEach = true;
      return afterPer;
    case "measure":
      if (word.isPlural && !hasOwn(PACKS, unit.measure ?? "")) unit.isPluralMeasure = true;
      unit.measure = sense.name;
      if (hasOwn(ROOMS, sense.name)) unit.room = sense.name;
      if (afterPer) unit.isEach = true;
      return afterPer;
    case "scale":
      if (afterPer) unit.perNumber = text;
      else unit.scale = sense.name;
      return afterPer;
    case "currency":
      if (before?.text === "k" || before?.text === "m") scaleByLetter(phrase, before.text);
      unit.currencies.push({ text, codes: sense.codes });
      unit.money = true;
      return false;
    case "concept":
      if (afterPer && LOT_CONCEPTS.includes(sense.name) && sense.name !== "setup") unit.perLot = text;
      if (afterPer && !LOT_CONCEPTS.includes(sense.name) && before?.sense.kind !== "piece") unit.perUnknown = text;
      (afterPer && LOT_CONCEPTS.includes(sense.name) ? phrase.objects : phrase.concepts).push(sense.name);
      return false;
    case "number":
      if (afterPer && text !== "1") unit.perNumber = text;
      else if (text !== "1" && !/^20\d\d$/.test(text)) phrase.unknown.push(word);
      return afterPer;
    case "money":
    case "mayBeZero":
      unit[sense.kind] = true;
      return false;
    case "topic":
      if (afterPer && word.topics.includes("freight")) phrase.objects.push("order");
      else if (afterPer && !word.topics.includes("onhand")) unit.perUnknown = text;
      else phrase.isOffTopic = true;
      return false;
    case "unknown":
      if (before?.sense.kind === "currency" && (text === "k" || text === "m")) scaleByLetter(phrase, text);
      else if (!afterPer) phrase.unknown.push(word);
      else if (text !== "period") unit.perUnknown = text;
      return false;
    default:
      return afterPer;
  }
}

/** "$k" and "m€". */
function scaleByLetter(phrase: Phrase, letter: string): void {
  phrase.unit.scale = letter === "k" ? "thousands" : "millions";
  phrase.unknown = phrase.unknown.filter(({ text }) => text !== letter);
}

/** Whether every word is one of a unit's. */
export function isOnlyUnit(phrase: Phrase): boolean {
  return isPlain(phrase) && phrase.concepts.every((name) => name === "share");
}

/** Whether every word is one that inputs are named with. */
export function isPlain({ unknown, isOffTopic }: Phrase): boolean {
  return unknown.length === 0 && !isOffTopic;
}

export function hasUnit({ unit }: Phrase): boolean {
  return Boolean(unit.periods.length || unit.duration || unit.measure || unit.money || unit.percent || unit.scale);
}

export function joined(phrases: Phrase[]): Phrase {
  return {
    concepts: phrases.flatMap(({ concepts }) => concepts),
    objects: phrases.flatMap(({ objects }) => objects),
    unknown: phrases.flatMap(({ unknown }) => unknown),
    topics: phrases.flatMap(({ topics }) => topics),
    isOffTopic: phrases.some(({ isOffTopic }) => isOffTopic),
    noun: phrases.find(({ noun }) => noun)?.noun,
    unit: phrases.map(({ unit }) => unit).reduce(mergeUnits, noUnit()),
  };
}

export function isOfTime({ concepts }: Phrase): boolean {
  return concepts.includes("time") || concepts.includes("leadtime");
}
