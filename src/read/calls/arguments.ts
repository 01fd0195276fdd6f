import { inputMeant } from "../../analysis/vary";
import { periodHeld } from "../../model/conversion";
import { formatNumber } from "../../model/format";
import { INPUTS, InputKey, Parameter, isDuration, isParameter, labelOf, nameOf, shortLabel } from "../../model/inputs";
import { gridOf, isBlank, isBlankOrZero, quote } from "../cells/grid";
import { ValueReader, valueOrThrow } from "../cells/valueReader";
import { isFilled } from "../field";
import { InputError } from "../findings/errors";
import { inputNamed, meaningOf, unknownLabelMessage } from "../labels/meaning";
import { squash } from "../labels/spelling";
import { Block } from "./inputs";

export function singleCell(argument: unknown, name: string): unknown {
  const cells = gridOf(argument).flat();
  if (cells.length > 1) throw new InputError(`${name} is a range of ${cells.length} cells; it must be one value.`);
  return cells[0];
}

/** Undefined if the argument is blank or left out. */
export function readOptionalNumber(argument: unknown, name: string): number | undefined {
  const cell = singleCell(argument, name);
  return valueOrThrow(new ValueReader([cell]).number(cell, name));
}

export function readNumber(argument: unknown, name: string): number {
  const value = readOptionalNumber(argument, name);
  if (value === undefined) throw new InputError(`${name} is blank; it must be a number.`);
  return value;
}

/** A range's cells in reading order, without its blanks. */
export function filledCells(argument: unknown): unknown[] {
  return gridOf(argument)
    .flat()
    .filter((cell) => !isBlank(cell));
}

export function readNumbers(argument: unknown, name: string): number[] {
  const cells = filledCells(argument);
  const reader = new ValueReader(cells);
  return cells.flatMap((cell) => valueOrThrow(reader.number(cell, name)) ?? []);
}

/** Changes typed in one text, as "-10%,10%" or "0.1". A bare 10 is refused, since it may mean 10% and not 1000%. */
export function readChanges(text: string): number[] {
  const parts = text.split(/[,;]/).filter((part) => part.trim());
  const changes = readNumbers(parts, "A change");
  const inPoints = parts.some((part) => part.includes("%"));
  const bare = changes.find((change, index) => !parts[index].includes("%") && Math.abs(change) >= (inPoints ? 1 : 2));
  if (bare === undefined) return changes;
  throw new InputError(
    `A change is ${bare}, which is ${formatNumber(bare * 100)}%. Did you mean ${bare}%? Write each change with the % sign.`,
  );
}

/** The input that an argument names. A label that is in the block means the input that it was matched to there. */
export function readParameter(argument: unknown, block: Block): Parameter {
  const label = singleCell(argument, "The parameter");
  const text = typeof label === "string" ? label : "";
  const own = block.reading.matching.matches.find(
    ({ field }) => isFilled(field) && squash(field.label) === squash(text),
  );
  const key = own?.key ?? inputNamed(text);
  if (isBlankOrZero(label)) throw new InputError('The parameter is blank; it must be an input\'s label, such as "h".');
  if (!key) throw new InputError(unknownLabelMessage(label));
  if (!isParameter(key))
    throw new InputError(`The parameter is ${quote(label)}, which is not a number. Choose another input.`);
  if (key === "maxCycle" || key === "maxRuns")
    throw new InputError(`${labelOf(key)} is for SCHEDULE, and cannot be varied here. Choose another input.`);
  const { unit } = meaningOf(text);
  const [asked, held] = [
    own?.period ?? unit.periods[0] ?? (isDuration(key) ? unit.duration?.period : undefined),
    periodHeld(block.draft, key),
  ];
  if (asked && held && asked !== held && INPUTS[key].unit.timePower) {
    throw new InputError(
      `${quote(label)} is per ${asked}, but your inputs hold ${labelOf(key)} per ${held}. Give its values per ${held}.`,
    );
  }
  if (block.reading.drafts.used.some((match) => match.key === key && match.perSetupTime) && own) {
    throw new InputError(`${quote(label)} is a rate for the setup time. Vary K, the cost of one setup, instead.`);
  }
  if ((own?.isSummed || own?.as) && !isOwnName(text, key)) {
    throw new InputError(
      `${quote(label)} ${own.as ? "only gives" : "is one part of"} ${labelOf(key)}. Vary ${quote(labelOf(key))} instead.`,
    );
  }
  return inputMeant(block.draft, key);
}

/** Labels in cells of their own, or in one cell with commas between them. */
export function readParameters(argument: unknown, block: Block): Parameter[] {
  return filledCells(argument)
    .filter((cell) => cell !== 0)
    .flatMap((cell): unknown[] => {
      const parts = typeof cell === "string" ? cell.split(/[,;]/).filter((part) => part.trim()) : [];
      return parts.length > 1 && (parts.every(inputNamed) || !inputNamed(String(cell))) ? parts : [cell];
    })
    .map((cell) => readParameter(cell, block));
}

const isOwnName = (label: string, key: InputKey): boolean =>
  [labelOf(key), nameOf(key), shortLabel(key)].some((name) => squash(name) === squash(label));
