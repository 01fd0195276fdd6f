import { hasOwn } from "../../model/builtIns";
import { INPUTS, InputKey, isOfTimeline, labelOf } from "../../model/inputs";
import { Grid, errorText, gridOf, isBlank, isBlankOrZero, quote, widthOf } from "../cells/grid";
import {
  Meaning,
  anyInputNamed,
  inputNamed,
  meaningOf,
  unknownLabelMessage,
  withShortDuration,
} from "../labels/meaning";
import { StatedUnit, hasUnit } from "../labels/phrase";
import { nearest, squash } from "../labels/spelling";
import { shorterTimeIn } from "../labels/timeline";
import { SUMMED } from "../vocabulary/terms";
import { PACKS } from "../vocabulary/unitWords";
import { InputError } from "./errors";

/** The user's label, then the EPQ label that it stands for, or IGNORE. This file calls them "theirs" and "ours". */
export type Relabel = readonly [theirs: string, ours: string];

export const IGNORE = "ignore";

/** Pairs of cells, given one by one or as ranges of two columns. */
export function readRelabels(given: readonly unknown[]): Relabel[] {
  const cells = given
    .flatMap((argument) => gridOf(argument).filter((row) => !(row.length === 2 && isBlankOrZero(row[1]))))
    .flat()
    .filter((cell) => !isBlankOrZero(cell));
  return cells.flatMap((theirs, index): Relabel[] => {
    if (index % 2 === 1) return [];
    const ours = cells[index + 1];
    if (typeof ours !== "string" || errorText(theirs)) {
      throw new InputError(
        `${quote(theirs)} needs one of our labels after it, or "${IGNORE}", as in "Volume", "Demand".`,
      );
    }
    return [[String(theirs), ours]];
  });
}

/** What their label says of the unit and ours does not, so that relabelling changes no amount. */
function unitLost(their: Meaning, ours: Meaning, key: InputKey, label: string): string[] {
  const [theirs, said] = [withShortDuration(their.unit, label, key), ours.unit];
  const { money, quantity, timePower } = INPUTS[key].unit;
  const isTimed = said.periods.length > 0 || said.duration || ours.phrase.objects.length > 0;
  const { duration, span, periods, perNumber, perLot, measure }: Partial<StatedUnit> = isTimed
    ? { ...theirs, duration: undefined, periods: [] }
    : theirs;
  const isValue = quantity === "count" && (theirs.money || their.phrase.concepts.includes("value"));
  // "Pack size" says how large a pack is, not that it is counted in packs.
  const definesPack =
    key === "lotMultiple" && hasOwn(PACKS, measure ?? "") && !their.phrase.concepts.includes("multiple");
  const isCounted =
    measure &&
    !definesPack &&
    (measure === "unit"
      ? !said.measure && key === "holdingCost" && theirs.isEach
      : (said.measure ?? "unit") === "unit");
  const lasts =
    span && timePower === 1
      ? `${span.count} ${span.period}s`
      : duration && duration.period + (duration.isPlural ? "s" : "");
  return [
    ...(said.money ? [] : theirs.currencies.map(({ text }) => text.toUpperCase())),
    isValue && !said.money && theirs.currencies.length === 0 && "money",
    !said.scale && theirs.scale,
    !said.percent && theirs.percent && "%",
    isCounted && (money && theirs.isEach ? `per ${measure}` : measure),
    !isTimed && lasts,
    !said.perNumber && perNumber && `per ${perNumber}`,
    perLot && !ours.phrase.objects.length && (quantity || timePower) && `per ${perLot}`,
    ...periods.map((period) => `per ${period}`),
    !said.ofPrice && theirs.ofPrice && "% of selling price",
  ].filter((part): part is string => Boolean(part));
}

/** Our labels for a line's time mean hours. This keeps the user's minutes, or their period, in the new label. */
function withTimeUnit(theirs: string, ours: string): string {
  const [their, own] = [theirs, ours].map((label) => meaningOf(label).unit);
  const counted = shorterTimeIn(ours) ? undefined : shorterTimeIn(theirs);
  const periods = own.periods.length > 0 ? [] : their.periods;
  const lost = [
    counted && `${counted}s`,
    their.perNumber && `per ${their.perNumber}`,
    ...periods.map((period) => `per ${period}`),
  ].filter(Boolean);
  return lost.length > 0 ? `${ours} (${lost.join(" ")})` : ours;
}

/** Our label, with what theirs says of the unit. */
export function newLabel(theirs: string, ours: string): string {
  if (ours.trim().toLowerCase() === IGNORE) return `# ${theirs.trim()}`;
  if (/^(?:sku|product)$/i.test(ours.trim())) return ours;
  const meaning = meaningOf(ours);
  const key = anyInputNamed(ours);
  if (!key) throw new InputError(unknownLabelMessage(ours));
  if (isOfTimeline(key) && INPUTS[key].unit.text.includes("hour")) return withTimeUnit(theirs, ours);
  const name = meaning.kind === "term" && !hasUnit(meaning.phrase) ? labelOf(key) : ours;
  const lost = unitLost(meaningOf(theirs), meaning, key, theirs);
  return lost.length > 0 ? `${name} (${lost.join(" ")})` : name;
}

/** The label for a row that is summed with whatever else gives that input. */
export const addedTo = (label: string): string => `${label} (added)`;

/**
 * Where several labels are mapped to one cost or time, marks all but the first as "(added)", so that they are summed.
 */
function withPartsAdded(relabels: readonly Relabel[], present: Set<string>): Map<string, string> {
  const wanted = new Map(relabels.map(([theirs, ours]) => [labelKey(theirs), ours]));
  const fed = new Set<InputKey>();
  for (const [theirs, ours] of wanted) {
    const key = present.has(theirs) ? inputNamed(ours) : undefined;
    if (!key || !SUMMED.includes(key) || meaningOf(ours).phrase.topics.includes("added")) continue;
    if (fed.has(key)) wanted.set(theirs, addedTo(ours));
    fed.add(key);
  }
  return wanted;
}

/** Letter case, spacing and punctuation do not tell labels apart, but for a single letter and a % sign. */
export function labelKey(label: string): string {
  return label.trim().length === 1 ? label.trim() : squash(label) + (label.includes("%") ? "%" : "");
}

/** The cells with those labels replaced. The last pair wins. */
export function relabelled(cells: Grid, relabels: readonly Relabel[], mayBeAbsent = false): Grid {
  if (relabels.length === 0) return cells;
  const isLabel = (cell: unknown): cell is string => typeof cell === "string" && cell !== "" && cell.length <= 200;
  const mayHoldLabels = (row: number): boolean => row < ROWS_WITH_LABELS || row >= cells.length - ROWS_BELOW_A_LIST;
  const texts = cells.flatMap((row, index) => (mayHoldLabels(index) ? row.filter(isLabel) : []));
  const seen = new Map(texts.map((text) => [labelKey(text), text]));
  const wanted = withPartsAdded(relabels, new Set(seen.keys()));
  const replace = (cell: unknown): unknown => {
    const ours = isLabel(cell) ? wanted.get(labelKey(cell)) : undefined;
    return ours === undefined ? cell : newLabel(String(cell), ours);
  };
  const result = cells.map((row, index) => (mayHoldLabels(index) ? row.map(replace) : row));
  const absent = mayBeAbsent ? undefined : relabels.find(([theirs]) => !seen.has(labelKey(theirs)));
  if (!absent) return result;
  const slip = nearest(absent[0], seen);
  throw new InputError(
    `The range has no label ${quote(absent[0])}. ${slip ? `Did you mean ${quote(slip)}?` : "Type it as the sheet has it."}`,
  );
}

/** Labels are sought only in this many rows at the top and at the bottom. Between them are only a list's products. */
const ROWS_WITH_LABELS = 5000;
const ROWS_BELOW_A_LIST = 200;

/** The cells as a formula must return them: a blank as "", which does not turn into 0, and an error as its name. */
export function asResult(cells: Grid): unknown[][] {
  const width = widthOf(cells);
  return cells.map((row) =>
    Array.from({ length: width }, (_, column) => (isBlank(row[column]) ? "" : (errorText(row[column]) ?? row[column]))),
  );
}
