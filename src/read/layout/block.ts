import { Grid, Position, isBlankOrZero } from "../cells/grid";
import { Source, addressOnSheet, cellAt, onlyRows, placeOnSheet, turned } from "../cells/source";
import { ValueReader, holdsValue, isText } from "../cells/valueReader";
import { Field, Found, fieldOf, isFilled, placed } from "../field";
import { InputError } from "../findings/errors";
import { addedTo } from "../findings/relabel";
import { inputNamed, likelyInput } from "../labels/meaning";
import { phraseOf } from "../labels/phrase";
import { splitQuantity, splitSum } from "../labels/quantities";
import { hasAny } from "../labels/signs";
import { SUMMED } from "../vocabulary/terms";
import {
  isCaption,
  isInputLabel,
  isInputsHeading,
  isNameHeading,
  isResultsHeading,
  signsIn,
  standingUnder,
} from "./headings";
import { KeyGrid, LineLabel, keysOf, labelLines } from "./labelColumns";
import { HEADING, Loose, NO_LABEL, WORKINGS, looseFields, numbersIn } from "./loose";
import { Panel, findPanels } from "./valueColumns";

interface Line {
  row: number;
  panel: Panel;
  /** Its `at` counts from the panel's first column. */
  label: LineLabel;
  valueAt: number;
}

export const REPEAT: Loose = { standing: "harmless", why: "it repeats the value beside it" };
const SECOND_VALUE: Loose = { standing: "unknown", why: "its label has another value already" };

/** Finds labels and values that run down the range, or across it. */
export function blockFields(given: Source, across: boolean, rank = 0): Found {
  const { source, units } = withoutUnitText(withSumsApart(across ? turned(given) : given));
  const lines = findLines(source);
  const inputs = lines.filter(({ label }) => label.kind === "label" && likelyInput(label.meaning));
  const reader = new ValueReader(
    inputs.map(({ row, valueAt }) => source.cells[row][valueAt]),
    source,
  );
  const found: Found = { fields: [], problems: [] };
  const loose: (Position & { loose: Loose })[] = [];
  let section: Field["amongResults"];

  for (const { row, panel, label, valueAt } of lines) {
    const cells = source.cells[row];
    const numbers = numbersIn(source.cells, { row, rows: 1, column: panel.from, columns: panel.to - panel.from });
    const labelAt = { row, column: panel.from + (label.kind === "none" ? 0 : label.at) };
    const text = cells[labelAt.column];
    // "Demand | Value | Unit" heads a section, and so does "Input | 2026".
    const isHeading = label.kind === "label" && (isCaption(cells[valueAt]) || isCaption(text) || isNameHeading(text));
    if (row === 0) section = undefined;
    if (numbers.length === 0) section = sectionAfter(cells.slice(panel.from, panel.to).find(isText), section);

    let field: Field | undefined;
    if (label.kind === "broken" && holdsValue(cells[valueAt])) {
      found.problems.push({ message: label.message, cell: addressOnSheet(source, labelAt) });
    } else if (label.kind === "label" && !isHeading) {
      const at = { row, column: valueAt };
      const described = {
        ...placed(source, labelAt, cellAt(at)),
        meaning: label.meaning,
        rank,
        cell: addressOnSheet(source, at),
        position: placeOnSheet(source, at),
        amongResults: section,
        count: 1,
        at: () => cells[valueAt],
        formatAt: () => source.formats?.[row]?.[valueAt],
        reader,
      };
      const beside = cells.filter(
        (_, at) => at >= panel.from && at < panel.to && at !== labelAt.column && at !== valueAt,
      );
      field = fieldOf(described, beside, units[row][valueAt]);
      found.fields.push(field);
      if (isFilled(field) && standingUnder(text).output === "lotSize") section ??= "after";
    }
    for (const at of numbers.filter(({ column }) => !field || column !== valueAt)) {
      const isRemark = isHeading || panel.passedOver.includes(at.column) || field?.meaning.kind === "comment";
      loose.push({ ...at, loose: isRemark ? HEADING : field ? besideValue(field, cells[at.column]) : NO_LABEL });
    }
  }
  found.fields.push(...looseFields(source, loose, rank));
  return found;
}

function besideValue(field: Field, cell: unknown): Loose {
  if (cell === field.at(0)) return REPEAT;
  const mayMatter = likelyInput(field.meaning) || standingUnder(field.label).standing === "unknown";
  return mayMatter && field.amongResults !== "headed" ? SECOND_VALUE : WORKINGS;
}

/** The section that a heading starts: the results, the inputs again (undefined), or the same one as before. */
function sectionAfter(heading: unknown, section: Field["amongResults"]): Field["amongResults"] {
  if (isInputsHeading(heading)) return undefined;
  // "Max output" with no value is a blank input.
  const isOfLine = hasAny(signsIn(heading), "max capacity line timed speed rate");
  return isResultsHeading(heading) && !isOfLine ? "headed" : section;
}

/** A cost typed as "10% plus £0.20" gets a line for each part, the later ones marked as added. */
function withSumsApart(source: Source): Source {
  const lines = source.cells.flatMap((line, row) => {
    const label = line.findIndex((cell) => isText(cell) && SUMMED.includes(inputNamed(cell)!));
    const column = label < 0 || line.some(holdsValue) ? -1 : line.findIndex(splitSum);
    if (column < 0) return [{ row, line }];
    return splitSum(line[column])!.map((part, index) => ({
      row,
      line: line.map((cell, at) => (at === column ? part : at === label && index > 0 ? addedTo(String(cell)) : cell)),
    }));
  });
  if (lines.length === source.cells.length) return source;
  return {
    ...onlyRows(
      source,
      lines.map(({ row }) => row),
    ),
    cells: lines.map(({ line }) => line),
  };
}

/** Splits "1,200 units/year" into number and unit. Beside a plain number such text is a remark, and alone a title. */
function withoutUnitText(source: Source): { source: Source; units: (string | undefined)[][] } {
  const parts = source.cells.map((line) => {
    const split = Array.from(line, splitQuantity);
    // In "1 year | 312 days" the first is the label.
    // So is "3PL storage cost per kit", though its value is 0 or blank.
    const namesAnInput = (at: number): boolean =>
      phraseOf(split[at]![1]).concepts.length > 0 && !line.slice(at + 1).some(isInputLabel);
    const isLabel = (at: number): boolean =>
      at === line.findIndex(isText) && (split.filter(Boolean).length > 1 || namesAnInput(at));
    const first =
      line.some(holdsValue) || line.filter(isText).length < 2
        ? -1
        : split.findIndex((each, at) => each && !isLabel(at));
    return split.map((each, at) => (at === first && !line.slice(0, at).includes(0, at - 1) ? each : undefined));
  });
  const cells = source.cells.map((line, row) => Array.from(line, (cell, at) => parts[row][at]?.[0] ?? cell));
  return { source: { ...source, cells }, units: parts.map((line) => line.map((each) => each?.[1])) };
}

/** If no label is known, the first text in each row with a value stands in as one, so that the user can match it. */
export function keysOrGuesses(grid: Grid): KeyGrid {
  const keys = keysOf(grid);
  if (keys.some((line) => line.some(Boolean))) return keys;
  const guesses = grid.map((line) =>
    Array.from(line, (_, at): KeyGrid[0][0] =>
      line.some(holdsValue) && at === line.findIndex(isText) ? "demand" : undefined,
    ),
  );
  if (guesses.some((line) => line.some(Boolean))) return guesses;
  throw new InputError(NO_LABELS);
}

const NO_LABELS = "The range has no input labels, such as Demand or Setup cost. Select the labels with their values.";

function findLines(source: Source): Line[] {
  const grid = source.cells;
  const keys = keysOrGuesses(grid);
  return findPanels(source, keys).flatMap((panel) => {
    const { from, to, valueColumn, passedOver } = panel;
    // Text in the value column is a bad value, never a label.
    const withoutValues = <T>(rows: readonly (readonly T[])[]): (T | undefined)[][] =>
      rows.map((row) => Array.from(row.slice(from, to), (cell, at) => (from + at === valueColumn ? undefined : cell)));
    const labels = labelLines(withoutValues(grid), withoutValues(keys));
    return grid.map((cells, row) => {
      const label = labels[row];
      // Another section of the sheet may keep its values in another column.
      const isValue = (cell: unknown, at: number): boolean =>
        label.kind === "label" && at > from + label.at && at < to && !passedOver.includes(at) && holdsValue(cell);
      const elsewhere = isBlankOrZero(cells[valueColumn]) ? cells.findIndex(isValue) : -1;
      return { row, panel, label, valueAt: elsewhere < 0 ? valueColumn : elsewhere };
    });
  });
}
