import { INPUTS, labelOf } from "../../model/inputs";
import { addressOf, gridOf, isBlankOrZero, quote } from "../cells/grid";
import { withMergesFilled } from "../cells/merges";
import { Source } from "../cells/source";
import { ValueReader, holdsValue } from "../cells/valueReader";
import { Described, Field, Found, fieldOf, hasContent } from "../field";
import { InputError } from "../findings/errors";
import { anyInputNamed, likelyInput, meaningOf, unknownLabelMessage } from "../labels/meaning";
import { splitQuantity } from "../labels/quantities";
import { timelineInputNamed } from "../labels/timeline";
import { takePriceBands } from "./bands/priceBands";
import { blockFields } from "./block";
import { layoutOf } from "./orientation";

/** Label, value pairs and ranges of shared inputs, in any mix. A later one wins. */
export type Overrides = readonly unknown[];

/** A range whose place and number format are known. */
const isSource = (argument: unknown): argument is Source =>
  typeof argument === "object" && argument !== null && "cells" in argument;

export const isRange = ({ cells }: Source): boolean => cells.length > 1 || cells[0]?.length > 1;
const single = ({ cells }: Source): unknown => cells[0]?.[0];

export const sourcesOf = (overrides: Overrides, { isFormula }: Pick<Source, "isFormula">): Source[] =>
  overrides.map((each) => (isSource(each) ? each : { cells: gridOf(each), isFormula }));

export function overrideFields(overrides: Overrides, like: Pick<Source, "whenUnsettled" | "isFormula">): Found {
  const sources = sourcesOf(overrides, like);
  const reader = new ValueReader(sources.filter((source) => !isRange(source)).map(single), like);
  const found: Found = { fields: [], problems: [] };

  for (let index = 0; index < sources.length; index++) {
    if (isRange(sources[index])) {
      const { fields, problems } = sharedRange(sources[index], index + 1);
      found.fields.push(...fields);
      found.problems.push(...problems);
      continue;
    }
    const label = single(sources[index]);
    if (isBlankOrZero(label)) continue;
    const source = sources[++index];
    const name = overriddenName(label);
    if (!source || isRange(source)) {
      const cure = source ? " BEST and TEP take a row or column of them for one product." : "";
      throw new InputError(`The override ${name} needs one value after it, as in "h", 12.${cure}`);
    }
    const [value, unit] = splitQuantity(single(source)) ?? [single(source)];
    const format = source.formats?.[0]?.[0];
    const place = source.origin && { position: source.origin, cell: addressOf(source.origin) };
    const described = { ...pairField(String(label), () => value, reader), ...place, rank: index };
    found.fields.push(
      fieldOf({ ...described, formatAt: () => format, isFormula: Boolean(source.isFormula) }, [], unit),
    );
  }
  return found;
}

/** The declared label of the input that an override names. Throws if it names none. */
export function overriddenName(label: unknown): string {
  if (typeof label !== "string") {
    throw new InputError(`An override starts with ${quote(label)}; it must start with a label, as in "h", 12.`);
  }
  const key = anyInputNamed(label);
  if (!key) throw new InputError(unknownLabelMessage(label));
  return labelOf(key);
}

export function pairField(label: string, at: () => unknown, reader: ValueReader): Described {
  return { label, meaning: meaningOf(label), rank: 0, isPair: true, count: 1, at, reader, isFormula: true };
}

/** Where the values stand among the overrides: after each label. */
export function valuePlaces(overrides: Overrides): number[] {
  const places: number[] = [];
  for (let index = 0; index < overrides.length - 1; index++) {
    const [{ cells }] = sourcesOf([overrides[index]], {});
    if (!isRange({ cells }) && !isBlankOrZero(cells[0]?.[0])) places.push(++index);
  }
  return places;
}

/**
 * Reads a range of shared inputs. A formula may get a blank as 0, so the two act alike: they set the input to 0, or are
 * skipped if 0 means "not set" for that input.
 */
function sharedRange(given: Source, rank: number): Found {
  const { rest: source, fields: breaks } = takePriceBands(withMergesFilled(given), rank);
  if (breaks.length > 0 && !source.cells.some((row) => row.some(holdsValue))) return { fields: breaks, problems: [] };
  const { kind } = layoutOf(source.cells);
  if (kind === "products")
    throw new InputError(
      "An override range has several rows of values. Give one value for each label; or, to join it to the first range, head its key column SKU or Product.",
    );
  const { fields, problems } = blockFields(source, kind === "across", rank);
  const setsZero = ({ meaning, label, at }: Field): boolean => {
    const key = likelyInput(meaning);
    if (!key && timelineInputNamed(label)) return at(0) === 0;
    return key !== undefined && !INPUTS[key].unset && !INPUTS[key].required && key !== "carbonPrice";
  };
  return { problems, fields: [...fields.filter((field) => hasContent(field) || setsZero(field)), ...breaks] };
}
