import { INPUTS, InputKey, InputValue, isPercentInput, labelOf } from "../../model/inputs";
import { InputError } from "../findings/errors";
import { choiceIn } from "./choices";
import { errorText, isBlank, quote } from "./grid";
import { DecimalMark, isDate, parseNumberText, settleDecimalMark } from "./numberText";
import { Source } from "./source";

export type Read<T> = { kind: "value"; value: T } | { kind: "blank" } | { kind: "problem"; message: string };

const BLANK = { kind: "blank" } as const;

/** For where one bad value stops the whole call. Undefined if the cell is blank. */
export function valueOrThrow<T>(read: Read<T>): T | undefined {
  if (read.kind === "problem") throw new InputError(read.message);
  return read.kind === "value" ? read.value : undefined;
}

function wordOf(cell: unknown): "best" | "runnable" | "paper" | undefined {
  const word = typeof cell === "string" && cell.length < 20 ? cell.trim().toLowerCase() : undefined;
  return word === "best" || word === "runnable" || word === "paper" ? word : undefined;
}

/** Whether a cell looks like some input's value. 0 does not count, because it may be a blank. */
export function holdsValue(cell: unknown): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && cell !== 0;
  const parsed = parseNumberText(cell);
  // "000" counts as a value: it is what is left when a CSV file splits 4,000 at the comma.
  return parsed ? Boolean(parsed["."] ?? parsed[","]) || /^00/.test(cell) : wordOf(cell) !== undefined;
}

/** A number other than 0, as such or as text. */
export const holdsNumber = (cell: unknown): boolean => holdsValue(cell) && !wordOf(cell);

export function isText(cell: unknown): cell is string {
  return typeof cell === "string" && !isBlank(cell) && !parseNumberText(cell) && !wordOf(cell) && !errorText(cell);
}

const NOTHING = /^\W*(?:n\W?a|no|none|nil|free|included|not \w+)\W*$|^\s*[-–—]+\s*$/i;

/** Text such as "n/a", which says that a line does not apply. The error #N/A is no such text. */
export const saysNothing = (cell: unknown): boolean =>
  typeof cell === "string" && !errorText(cell) && NOTHING.test(cell);

const ROWS_SAMPLED = 500;

/** Settles the decimal mark from the whole range, so that "2,40" in one table tells how to read "1.400" in another. */
export function withMarkOfWhole(source: Source): Source {
  const mark = settleDecimalMark(source.cells.slice(0, ROWS_SAMPLED).flat());
  return mark ? { ...source, whenUnsettled: mark } : source;
}

/** Reads the values of one range, all with the same decimal mark. */
export class ValueReader {
  /** What was assumed, for the user to see. */
  readonly notes: string[] = [];
  readonly mark: DecimalMark | "refuse" | undefined;

  constructor(valueCells: Iterable<unknown>, source: Omit<Source, "cells"> = {}) {
    this.mark = source.decimalMark ?? settleDecimalMark(valueCells) ?? source.whenUnsettled;
  }

  number(cell: unknown, name: string, allowPercent = true, allowed = "a number"): Read<number> {
    if (typeof cell === "number" && Number.isFinite(cell)) return { kind: "value", value: cell };
    if (isBlank(cell)) return BLANK;
    const problem = (rest: string): Read<number> => ({ kind: "problem", message: `${name} is ${rest}` });
    const error = errorText(cell);
    if (error) return problem(`the error ${error}. Correct that cell.`);
    const parsed = typeof cell === "string" ? parseNumberText(cell) : undefined;
    if (!parsed) return problem(`${isDate(cell) ? "the date " : ""}${quote(cell)}; it must be ${allowed}.`);
    if (parsed.percent && !allowPercent) return problem(`${quote(cell)}; it must be an amount, not a percentage.`);

    const value = parsed[this.mark === "," ? "," : "."];
    if (value === undefined) {
      const mark = this.mark === "," ? "comma" : "point";
      return problem(`${quote(cell)}, but the other numbers use a decimal ${mark}. Write them all the same way.`);
    }
    if (!Number.isFinite(value)) return problem(`${quote(cell)}, which is too large.`);
    if (parsed["."] !== parsed[","]) {
      if (this.mark === "refuse") {
        return problem(
          `${quote(cell)}, which could be ${parsed["."]} or ${parsed[","]}. Say which mark is the decimal with --decimal.`,
        );
      }
      if (!this.mark && this.notes.length === 0)
        this.notes.push(`${name} is the text ${quote(cell)}, read as ${value}.`);
    }
    return { kind: "value", value };
  }

  input(cell: unknown, key: InputKey): Read<InputValue> {
    const { choices, unit, decision } = INPUTS[key];
    if (typeof cell === "number" && Number.isFinite(cell) && (!choices || cell === 0))
      return { kind: "value", value: cell };
    if (isBlank(cell)) return BLANK;
    if (choices) {
      const value = choiceIn(cell, key);
      if (value) return { kind: "value", value };
      return cell === "0"
        ? BLANK
        : { kind: "problem", message: `${labelOf(key)} is ${quote(cell)}; it must be ${unit.text}.` };
    }
    const word = wordOf(cell);
    if (word === "best" && decision) return { kind: "value", value: word };
    return this.number(cell, labelOf(key), isPercentInput(key), decision && "a number, or the word best");
  }
}
