import { Forecasted } from "../forecast";
import { Period } from "../model/calendar";
import { InputKey } from "../model/inputs";
import { choiceIn } from "./cells/choices";
import { Grid, Position, isBlankOrZero } from "./cells/grid";
import { parseNumberText } from "./cells/numberText";
import { Area, Source, addressOnSheet, areaInRange, placeInRange } from "./cells/source";
import { ValueReader, holdsValue, isText } from "./cells/valueReader";
import { Problem } from "./findings/errors";
import { Meaning, likelyInput } from "./labels/meaning";
import { StatedUnit, hasUnit, isOnlyUnit, mergeUnits, noUnit, phraseOf } from "./labels/phrase";
import { Derivation, Role } from "./vocabulary/guesses";
import { Standing } from "./vocabulary/standings";
import { NUMBER_WORDS } from "./vocabulary/unitWords";

/** A label with its values: a block's line, a list's column, or an override. */
export interface Field {
  label: string;
  meaning: Meaning;
  /** From the label, the cells beside it and the first value's format. */
  unit: StatedUnit;
  /** 0 for the range's own fields. A higher rank overrides a lower. */
  rank: number;
  /** An override given as a label and a value. */
  isPair?: true;
  /** The label's place in its range. */
  labelAt?: Position;
  /** Addresses for messages, where the range's place is known. In a list, both are the address of the heading. */
  labelCell?: string;
  cell?: string;
  /** Where the value is on the sheet, for a field of a block. */
  position?: Position;
  /** The cells of its range that it accounts for. */
  areas?: Area[];
  /** It stands beside a list, and holds for every product that has no value of its own. */
  isShared?: true;
  /** `isInList`: it is a column of a list. `isJoined`: that list is joined to others by a key such as the SKU. */
  isInList?: true;
  isJoined?: true;
  /** The place of its table among the ranges, if that is not the first. */
  table?: number;
  /** Whether its table has no row for this product. */
  isAbsentAt?(row: number): boolean;
  /** It stands under a heading such as Results, or only after a result such as EOQ. */
  amongResults?: "headed" | "after";
  /** Its figure changes from period to period, and this is the average. */
  isAverage?: boolean;
  /** It is stock, so the figure of the last date stands in place of the average. */
  isLatest?: boolean;
  /** How it was worked out from other columns, as a sentence. */
  origin?: string;
  /** It is part of a price list. */
  isBand?: true;
  /** It is a cost in the Buy column of a make-or-buy table. */
  isBought?: true;
  /** Its role in a sum of costs, where its column, rather than its label, says which input it is. */
  role?: Role;
  as?: Derivation;
  /** It is worked out from sales over time. */
  history?: History;
  /** In a plan by period, it has a value for each. */
  byPeriod?: ByPeriod;
  /** It is the author's own stock at the end of each period. */
  isClosingStock?: true;
  /** Set for numbers with no label. `label` then holds our own words for where they are. */
  loose?: { standing: Standing; why: string; mayBeTotalOf?: InputKey };
  /** The number of values: 1, unless the field is a column of a list. */
  count: number;
  at(row: number): unknown;
  formatAt?(row: number): string | undefined;
  /** The first row with a value that is not blank or 0; −1 if there is none. */
  first: number;
  isFormula: boolean;
  /** Set once its meaning has depended on its number. The reading must then not be reused for another number. */
  isJudgedByValue?: true;
  /** The label as the sheet has it, if it was relabelled. */
  ownLabel?: string;
  reader: ValueReader;
}

/** What the layout step has to say about one product. */
export interface Remarks {
  doubts: string[];
  notes: string[];
  problems: string[];
}

export interface ByPeriod {
  /** Whether the product has cells of it at all. */
  has(row: number): boolean;
  at(row: number, period: number): unknown;
  formatAt?(row: number, period: number): string | undefined;
  /** The cell's address where that is known, and in any case words for its place. */
  placeOf(row: number, period: number): { cell?: string; text?: string };
  /** Only the demand has it. */
  remarksAt?(row: number): Remarks | undefined;
}

export interface History {
  /** Where the figures come from, worded to follow "comes from" in a message. */
  source: string;
  /** Months side by side, with no total beside them. */
  isMonthColumns: boolean;
  /** Its heading calls it a forecast, so it is not forecast again unasked. */
  isForecast: boolean;
  /** Undefined for "Period 1, Period 2". */
  period: Period | undefined;
  /** The last day that it covers, as Excel counts days, if its periods have a year. */
  end: number | undefined;
  /** The heading of the period so many after the last; 0 is the last, and −1 the one before. */
  headingAt(ahead: number): string;
  /** A doubt about every product's history, worded to follow "the history" in a message. */
  doubt: string | undefined;
  /** Undefined if the product has none, or one of its cells is no number. */
  at(row: number): ProductHistory | undefined;
}

export interface ProductHistory {
  mean: number;
  sd: number;
  /** Why the mean may mislead, worded to follow "the history" in a message. */
  doubt?: string;
  /** Oldest first, with 0 where nothing was sold. */
  sales(): readonly number[];
  forecasted(): Forecasted;
}

/** The fields of a range, and what is wrong with its layout. */
export interface Found {
  fields: Field[];
  problems: Problem[];
}

export type Described = Omit<Field, "unit" | "first">;

/**
 * `beside` are the other cells of the label's line, which may give its unit. `typedUnit` follows the number in its
 * cell.
 */
export function fieldOf(described: Described, beside: readonly unknown[] = [], typedUnit?: string): Field {
  const key = likelyInput(described.meaning);
  const isValue = (cell: unknown): boolean => holdsValue(cell) || choiceIn(cell, key) !== undefined;
  let first = 0;
  while (first < described.count && !isValue(described.at(first))) first++;
  if (first === described.count) first = -1;
  const units = [described.meaning.unit, ...beside.filter(isText).map(unitBeside)];
  const typed =
    typedUnit === undefined ? undefined : phraseOf(isPercentText(described.at(0)) ? `% ${typedUnit}` : typedUnit);
  if (typed) units.push(typed.unit);
  const format = described.formatAt?.(Math.max(first, 0));
  if (format) units.push(lookOf(format).unit);
  // "Freight | 90 | per order" says what "Freight per order | 90" does.
  const besideUnits = beside
    .filter(isText)
    .filter((text) => text.length <= LONGEST_UNIT)
    .map(phraseOf)
    .filter(isOnlyUnit);
  const objects = [...besideUnits, ...(typed ? [typed] : [])].flatMap((phrase) => phrase.objects);
  const { meaning } = described;
  const phrase = { ...meaning.phrase, objects: [...meaning.phrase.objects, ...objects] };
  return { ...described, meaning: { ...meaning, phrase }, first, unit: units.reduce(mergeUnits) };
}

const isPercentText = (cell: unknown): boolean => typeof cell === "string" && cell.includes("%");

/** A field's label and the place of its values, for one that stands in a range. */
export function placed(
  source: Source,
  labelAt: Position,
  values: Area,
): Pick<Field, "label" | "ownLabel" | "labelAt" | "labelCell" | "areas" | "isFormula"> {
  const textIn = (cells: Grid): string =>
    String(cells[labelAt.row][labelAt.column])
      .trim()
      .replace(/\s*\n\s*/g, " ");
  return {
    label: textIn(source.cells),
    ownLabel: source.original?.[labelAt.row]?.[labelAt.column] ? textIn(source.original) : undefined,
    labelAt: placeInRange(source, labelAt),
    labelCell: addressOnSheet(source, labelAt),
    areas: [areaInRange(source, values)],
    isFormula: Boolean(source.isFormula),
  };
}

/** As the user's sheet has it, before any relabelling. */
export const ownLabelOf = ({ ownLabel, label }: Field): string => ownLabel ?? label;

/** The place of its own range among all the ranges. */
export const rangeIndexOf = ({ table, rank }: Field): number => table ?? rank;

/** A field with one value has it for every product. */
export const rowOf = ({ count }: Field, index: number): number => (count === 1 ? 0 : index);

export function isFilled({ first }: Field): boolean {
  return first >= 0;
}

/** Whether any cell holds anything, readable or not. */
export function hasContent(field: Field): boolean {
  return someRow(field, (row) => !isBlankOrZero(field.at(row)));
}

export function someRow({ count }: Field, holds: (row: number) => boolean): boolean {
  for (let row = 0; row < count; row++) if (holds(row)) return true;
  return false;
}

/** A cell's number, or NaN. It only helps to judge a label, so unlike ValueReader it adds no note for the user. */
export function numberAt(field: Field, row: number): number {
  field.isJudgedByValue = true;
  return peek(field, row);
}

export function isBelowOne(field: Field, row: number): boolean {
  return !(peek(field, row) >= 1);
}

function peek({ at, reader }: Field, row: number): number {
  const cell = at(row);
  if (typeof cell !== "string") return typeof cell === "number" ? cell : NaN;
  return parseNumberText(cell)?.[reader.mark === "," ? "," : "."] ?? NaN;
}

export function sampleOf(field: Field): number {
  return isFilled(field) ? numberAt(field, field.first) : NaN;
}

/** What a value shows of its unit, in its text or its format. */
export function shownAt({ at, formatAt }: Field, row: number): { percent: boolean; currency?: string } {
  const cell = at(row);
  if (typeof cell === "string") return parseNumberText(cell) ?? PLAIN;
  const format = cell === 0 ? undefined : formatAt?.(row);
  return format ? lookOf(format) : PLAIN;
}

const PLAIN = { percent: false };
/** Longer text is a note, and may mention any unit. */
const LONGEST_UNIT = 30;
/** A remark that counts something: in "six runs a year", the year is not the value's period. "One unit" is no count. */
const COUNTS = new RegExp(
  `[1-9]|\\b(?:once|twice|several|few|${NUMBER_WORDS.replace(/ /g, "|")})\\b(?! (?:unit|item|piece|year|month|week|day)\\b)`,
  "i",
);

/** From a remark only "per day", a percentage or a scale counts: "reviewed monthly" says nothing of the unit. */
function unitBeside(text: string): StatedUnit {
  // "One shift" is how the plant works, not what the figure is per.
  if (text.length > 2 * LONGEST_UNIT || /^(?:one|1|single)[ -]shift/i.test(text)) return noUnit();
  const phrase = phraseOf(text);
  const { periods, percent, scale } = phrase.unit;
  // "per Finance" says who gave the figure, and is no unit.
  if (isOnlyUnit(phrase)) return hasUnit(phrase) ? phrase.unit : { ...phrase.unit, perUnknown: undefined };
  if (text.length > LONGEST_UNIT || COUNTS.test(text)) return noUnit();
  return {
    ...noUnit(),
    percent,
    scale,
    periods: /\/|\bper\s|\ba (?:year|month|week|day)(?:$|[,;])|\bp\.a\./i.test(text) ? periods : [],
  };
}

interface Look {
  percent: boolean;
  currency?: string;
  /** From text that the format adds, as in 0 "per day". */
  unit: StatedUnit;
}

const looks = new Map<string, Look>();

function lookOf(format: string): Look {
  let look = looks.get(format);
  if (!look) {
    const [positive] = format.split(";");
    const literals = [...positive.matchAll(/"([^"]*)"|\[\$([^\]-]*)|\\(.)|(\p{Sc})/gu)]
      .map((match) => match.slice(1).join(""))
      .join("");
    const phrase = phraseOf(literals);
    const unit = isOnlyUnit(phrase) ? phrase.unit : noUnit();
    const percent = /[%％٪]/.test(positive.replace(/"[^"]*"|[\\_*]./g, ""));
    // A scale in a format only abbreviates the number, and a currency is checked cell by cell.
    look = {
      percent,
      currency: unit.currencies[0]?.text,
      unit: { ...noUnit(), periods: unit.periods, ...(unit.percent && { percent: true }), measure: unit.measure },
    };
    looks.set(format, look);
  }
  return look;
}
