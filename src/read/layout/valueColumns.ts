import { INPUTS } from "../../model/inputs";
import { choiceIn } from "../cells/choices";
import { Grid, errorText, widthOf } from "../cells/grid";
import { Source, describeColumn } from "../cells/source";
import { holdsValue, isText } from "../cells/valueReader";
import { InputError } from "../findings/errors";
import { isComment } from "../labels/meaning";
import { isOnlyUnit, phraseOf } from "../labels/phrase";
import { looksLikeSymbol } from "../labels/symbols";
import { isBoundHeading, isInputLabel, isRemarkHeading, isValueHeading } from "./headings";
import { KeyGrid, columnsHeaded } from "./labelColumns";

/** A run of columns with its own labels and one column of values. Most blocks have one; some have two side by side. */
export interface Panel {
  from: number;
  to: number;
  valueColumn: number;
  /** Columns of remarks, bounds or line numbers. */
  passedOver: number[];
}

/** Several columns hold values for the same labels, as scenarios do. */
export class SeveralValueColumns extends InputError {}

const isIgnored = (cell: unknown): boolean => isText(cell) && cell.trim() !== "#" && isComment(cell);

/** The columns in which the lines of inputs have values, but for remarks and line numbers. */
export function columnsWithValues(
  lines: Grid,
  keys: KeyGrid,
  isValue: (cell: unknown) => unknown,
  alsoPassedOver: number[] = [],
): number[] {
  const columns = Array.from({ length: widthOf(lines) }, (_, column) => column);
  const labelled = linesOfInputs(lines, keys);
  const passedOver = [...remarkColumns(lines, keys), ...alsoPassedOver];
  const choosing = lines.flatMap((line, index) =>
    keys[index].flatMap((key) => (key && INPUTS[key].choices ? [{ line, key }] : [])),
  );
  const holdsChoice = (column: number): boolean => choosing.some(({ line, key }) => choiceIn(line[column], key));
  const found = columns.filter(
    (column) => !passedOver.includes(column) && (labelled.some((line) => isValue(line[column])) || holdsChoice(column)),
  );
  const isLineNumbers = (column: number): boolean =>
    column < mainLabels(keys) && numbersTheLines(labelled.map((line) => line[column]));
  return found.length > 1 ? found.filter((column) => !isLineNumbers(column)) : found;
}

export function linesOfInputs(lines: Grid, keys: KeyGrid): Grid {
  return lines.filter((line, index) => keys[index].some(Boolean) && !isComment(line.find(isText) ?? ""));
}

function mainLabels(keys: KeyGrid): number {
  const counts = Array.from({ length: widthOf(keys) }, (_, column) => keys.filter((line) => line[column]).length);
  return counts.indexOf(Math.max(...counts));
}

export function findPanels(source: Source, keys: KeyGrid): Panel[] {
  const lines = source.cells;
  const width = widthOf(lines);
  const columns = Array.from({ length: width }, (_, column) => column);
  const labelled = linesOfInputs(lines, keys);
  const named = columnsHeaded(lines, keys, isValueHeading);
  const bounds = named.length > 0 ? columnsHeaded(lines, keys, isBoundHeading) : [];
  const holding = (isValue: (cell: unknown) => unknown): number[] => columnsWithValues(lines, keys, isValue, bounds);
  let candidates = holding(holdsValue);
  if (candidates.length === 0) candidates = [named[0] ?? holding(errorText)[0] ?? mainLabels(keys) + 1];
  const withNumbers = columns.filter((column) => labelled.some((line) => holdsValue(line[column])));
  const passedOver = [...bounds, ...remarkColumns(lines, keys), ...withNumbers].filter(
    (column) => !candidates.includes(column),
  );

  const panels: Panel[] = [{ from: 0, to: width, valueColumn: candidates[0], passedOver }];
  for (const column of columns.filter((each) => each > candidates[0] && !passedOver.includes(each))) {
    const panel = panels[panels.length - 1];
    const filled = lines.filter((line) => holdsValue(line[column]));
    const between = columns.filter((each) => each > panel.valueColumn && each < column);
    const ownLabels =
      (candidates.includes(column) ? between.find((each) => namesOthers(keys, each, panel)) : undefined) ??
      between.find((each) => !passedOver.includes(each) && labelsMostOf(filled, each));
    if (ownLabels !== undefined) {
      panel.to = ownLabels;
      panels.push({ from: ownLabels, to: width, valueColumn: column, passedOver });
    } else if (candidates.includes(column) && areRivals(lines, keys, panel, column)) {
      throw new SeveralValueColumns(
        `Both ${describeColumn(source, panel.valueColumn)} and ${describeColumn(source, column)} hold values for the inputs. ` +
          `For scenarios use SCENARIOS; for products, head their names "Product"; otherwise select only one of them.`,
      );
    }
  }
  return panels;
}

/** Whether this column holds words that name things, not units or symbols, on most of these lines. */
function labelsMostOf(lines: Grid, column: number): boolean {
  const isWordy = (cell: unknown): boolean =>
    isText(cell) && (isInputLabel(cell) || !(looksLikeSymbol(cell) || isOnlyUnit(phraseOf(cell))));
  return lines.length > 0 && lines.filter((line) => isWordy(line[column])).length > lines.length / 2;
}

/** Whether this column competes with the panel's values: an input differs between them, or both have headings. */
function areRivals(lines: Grid, keys: KeyGrid, { from, valueColumn }: Panel, column: number): boolean {
  const own = linesOfInputs(
    lines,
    keys.map((line) => line.slice(from, column)),
  );
  const both = own.filter((line) => holdsValue(line[valueColumn]) && holdsValue(line[column]));
  const above = lines.slice(0, lines.indexOf(own.find((line) => line.some(holdsValue))!));
  const areHeaded = above.some((line) => isText(line[valueColumn]) && isText(line[column]));
  if (areHeaded)
    return own.some((line) => holdsValue(line[column]) && line[column] !== line[valueColumn]) || both.length === 0;
  const isSetApart = column - valueColumn > 1 && both.length < own.length / 2;
  return !isSetApart && both.some((line) => line[column] !== line[valueColumn]);
}

const remarkColumns = (lines: Grid, keys: KeyGrid): number[] =>
  columnsHeaded(lines, keys, (cell) => isRemarkHeading(cell) || isIgnored(cell));

/** 1, 2, 3 and so on, perhaps with gaps where a line is not an input. */
function numbersTheLines(cells: unknown[]): boolean {
  const numbers = cells.filter(holdsValue).map(Number);
  const rises = (value: number, index: number): boolean =>
    index === 0 || (value > numbers[index - 1] && value <= numbers[index - 1] + 3);
  return (
    numbers.length > 1 &&
    numbers[0] <= 3 &&
    numbers.every((value, index) => Number.isInteger(value) && rises(value, index))
  );
}

/** Whether a column mostly names other inputs than the panel to its left, rather than repeating its labels. */
function namesOthers(keys: KeyGrid, column: number, panel: Panel): boolean {
  const vote = (line: KeyGrid[number]): number =>
    !line[column] ? 0 : line.slice(panel.from, panel.valueColumn).includes(line[column]) ? -1 : 1;
  return keys.reduce((votes, line) => votes + vote(line), 0) > 0;
}
