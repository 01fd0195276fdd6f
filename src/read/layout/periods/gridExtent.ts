// How far a table by period reaches around its header, and what each of its columns is for.
import { lastOf } from "../../../model/builtIns";
import { Grid, Position, isBlank, isBlankOrZero } from "../../cells/grid";
import { Source, placeInRange } from "../../cells/source";
import { holdsNumber, isText } from "../../cells/valueReader";
import { inputNamed } from "../../labels/meaning";
import { isOnlyUnit, phraseOf } from "../../labels/phrase";
import { timelineKeyOf } from "../../labels/timeline";
import { todayInputNamed } from "../../labels/today";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { isInputLabel, isLineHeading, isProductHeading } from "../headings";
import { Header, headerAt, isCounting } from "./header";
import { hasTrueZeros } from "./periodTable";
import { isEmpty, isFooter, isSurelyNoProduct, kindOfRow, wordsOf } from "./rowKinds";

type Span = [from: number, to: number];

export interface Body {
  source: Source;
  headings: readonly unknown[];
  span: Span;
  rows: number[];
  /** The rows that repeat the header. */
  repeats: Set<number>;
  /** A second row of headings, which may give the units of the inputs' columns. */
  unitsRow?: number;
  /** The columns of the periods, and all the others. */
  periods: number[];
  others: number[];
  /**
   * Among `others`: `sides` are before the periods or hold names, `inputs` have an input's heading, `sums` are totals.
   */
  sides: number[];
  inputs: number[];
  sums: number[];
  /** The texts over the table, nearest last. */
  titles: Position[];
  /** Whether a 0 is surely a 0, and not a blank that Excel sent as 0. */
  hasTrueZeros: boolean;
}

const ROWS_SAMPLED = 12;

export const between = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);

const isSumHeading = (cell: unknown): boolean => PERIOD_MARKS.sum.test(wordsOf(cell));

function isInputHeading(cell: unknown): boolean {
  if (!isText(cell) || isProductHeading(cell)) return false;
  if (timelineKeyOf(cell)) return true;
  return (
    !isOnlyUnit(phraseOf(cell)) && kindOfRow(cell) !== "demand" && Boolean(isInputLabel(cell) || todayInputNamed(cell))
  );
}

/** The table's columns. An empty column ends it, unless the column lies between the periods and their labels. */
function spanOf(cells: Grid, { row, bottom }: Header, periods: number[]): Span {
  const headings = cells[row] ?? [];
  const sample = cells
    .slice(bottom + 1, bottom + 1 + ROWS_SAMPLED)
    .filter((line) => periods.some((column) => holdsNumber(line[column])));
  const isFilled = (column: number): boolean => [headings, ...sample].some((line) => !isBlankOrZero(line[column]));
  const isLabel = (cell: unknown): boolean =>
    isText(cell) && (!isOnlyUnit(phraseOf(cell)) || /\w{5}/.test(cell)) && !/^(?:units|hours)$/i.test(cell);
  // Columns under headings of their own go on across an empty one.
  const isHeaded = (column: number): boolean =>
    isProductHeading(headings[column]) && !sample.some((line) => isSurelyNoProduct(line[column]));
  const furthest = between(0, periods[0]).filter(isHeaded).pop() ?? Infinity;
  const joinsUp = between(furthest, periods[0]).every((column) => !holdsNumber(headings[column]));
  let [from, to, hasLabels] = [periods[0], lastOf(periods)! + 1, false];
  while (from > 0 && (!hasLabels || isFilled(from - 1) || (from > furthest && joinsUp))) {
    const column = --from;
    hasLabels ||= isProductHeading(headings[column]) || sample.some((line) => isLabel(line[column]));
  }
  const goesOn = (column: number): boolean =>
    isSumHeading(headings[column]) ||
    (isInputHeading(headings[column]) &&
      !holdsNumber(headings[column + 1]) &&
      sample.some((line) => holdsNumber(line[column])) &&
      !sample.some((line) => isText(line[column])));
  while (!isBlankOrZero(headings[to]) || goesOn(to + 1) || isSumHeading(cells[row - 1]?.[to])) to++;
  return [from, to];
}

/** The table's rows: those down to the next table, and any rows of inputs above the header. */
function rowsOf(cells: Grid, header: Header, periods: number[], [from, to]: Span): Pick<Body, "rows" | "repeats"> {
  const headings = cells[header.row] ?? [];
  const filledIn = (row: number): number => (cells[row] ?? []).slice(from, to).filter((cell) => !isEmpty(cell)).length;
  // The rows of a block may have several values, as under Make and Buy.
  const isUnderHeadings = (row: number): boolean =>
    filledIn(row - 1) > 0 && (periods.some((column) => isText(cells[row - 1][column])) || isUnderHeadings(row - 1));
  // In a table that runs down, the periods need not be the first column.
  const isAbove = (line: readonly unknown[], row: number): boolean =>
    line
      .slice(from, periods[0])
      .some(
        (cell) => isSurelyNoProduct(cell) && (kindOfRow(cell) === "input" || between(row, header.top).every(filledIn)),
      ) &&
    periods.every((column) => !isBlank(line[column]) && !isText(line[column])) &&
    periods.filter((column) => holdsNumber(line[column])).length > 1 &&
    !isUnderHeadings(row);
  const isOtherHeader = (row: number): boolean => {
    const own = cells[row].slice(from, to);
    const label = own.find(isText);
    // A block beside a table that runs down has its labels in one row, once that is turned.
    const headsValue = (cell: unknown, at: number): boolean =>
      isSurelyNoProduct(cell) &&
      cells
        .slice(row + 1, row + 3)
        .some((line) => !line.slice(from, periods[0]).some(isText) && holdsNumber(line[from + at]));
    if (filledIn(row - 1) === 0 && !own.some(holdsNumber) && own.some(headsValue)) return true;
    const other = headerAt(cells, row);
    const namesColumns =
      isLineHeading(label) || isProductHeading(label) || periods.some((column) => isText(cells[row][column]));
    const isOfTexts =
      own.filter(isText).length > 1 && !own.some(holdsNumber) && !isSurelyNoProduct(label) && namesColumns;
    return (
      (isOfTexts &&
        filledIn(row - 1) + filledIn(row - 2) * filledIn(row - 1) <= 1 &&
        cells[row + 1]?.some(holdsNumber)) ||
      (other !== undefined &&
        (other.headed !== undefined ||
          !isCounting(cells[other.row], other) ||
          label === undefined ||
          isProductHeading(label)))
    );
  };
  const [rows, repeats] = [between(0, header.top).filter((row) => isAbove(cells[row], row)), new Set<number>()];
  for (let row = header.bottom + 1; row < cells.length; row++) {
    const line = cells[row];
    const isSame = (column: number): boolean => String(line[column] ?? "") === String(headings[column] ?? "");
    const followsGap = row > header.bottom + 1 && filledIn(row - 1) <= 1;
    const isRepeat = header.row >= 0 && periods.every(isSame) && (followsGap || !holdsNumber(headings[periods[0]]));
    const isAlike = (): boolean =>
      between(from + 1, periods[0]).every(isSame) &&
      (isSame(from) || !(isProductHeading(line[from]) || isProductHeading(headings[from])));
    if (isRepeat ? !isAlike() : followsGap && isOtherHeader(row)) {
      // A title after an empty row belongs to the next table.
      if (filledIn(row - 1) === 1 && filledIn(row - 2) === 0) rows.pop();
      break;
    }
    if (isRepeat) repeats.add(row);
    rows.push(row);
  }
  return { rows, repeats };
}

function titlesOf(cells: Grid, { row, top }: Header, span: Span, sides: number[]): Position[] {
  const alone = between(Math.max(0, top - 2), row).flatMap((above) => {
    const filled = between(...span).filter((column) => !isBlankOrZero(cells[above][column]));
    return filled.length === 1 ? [{ row: above, column: filled[0] }] : [];
  });
  const corner = row >= 0 && sides.length > 0 ? [{ row, column: sides[0] }] : [];
  return [...alone, ...corner].filter((at) => isText(cells[at.row][at.column]));
}

export function bodyUnder(source: Source, header: Header): Body {
  const { cells } = source;
  const headings = cells[header.row] ?? [];
  const periods = [...header.runs.flatMap(({ columns }) => columns), ...header.actuals].sort(
    (first, second) => first - second,
  );
  const span = spanOf(cells, header, periods);
  const others = between(...span).filter((column) => !periods.includes(column));
  const sides = others.filter(
    (column) => column < periods[0] || isProductHeading(headings[column]) || isLineHeading(headings[column]),
  );
  const namesCost = (cell: unknown): boolean => isInputHeading(cell) && /cost|price|lead/i.test(String(cell));
  // Beside periods that run across, "Max" may be an input of each product.
  const runsDown = placeInRange(source, { row: 0, column: 0 }).row !== placeInRange(source, { row: 0, column: 1 }).row;
  const footers = others.filter(
    (column) =>
      column > lastOf(periods)! &&
      isFooter(headings[column]) &&
      ((runsDown && !namesCost(headings[column])) || inputNamed(String(headings[column])) === "demand") &&
      !timelineKeyOf(String(headings[column])),
  );
  const inputs = others.filter((column) => isInputHeading(headings[column]) && !footers.includes(column));
  const isSum = (column: number): boolean =>
    header.sums.includes(column) ||
    footers.includes(column) ||
    (!inputs.includes(column) && [headings, cells[header.top] ?? []].some((line) => isSumHeading(line[column])));
  const { rows, repeats } = rowsOf(cells, header, periods, span);
  const under = (cells[header.bottom + 1] ?? []).slice(...span).filter((cell) => !isBlankOrZero(cell));
  const hasUnits =
    inputs.length > 0 &&
    under.length > 1 &&
    under.every((cell) => isText(cell) && phraseOf(cell).unknown.length === 0 && !isSurelyNoProduct(cell));
  return {
    source,
    headings,
    span,
    rows: hasUnits ? rows.filter((row) => row !== header.bottom + 1) : rows,
    repeats,
    unitsRow: hasUnits ? header.bottom + 1 : header.top < header.row ? header.row - 1 : undefined,
    periods,
    others,
    sides,
    inputs,
    sums: others.filter(isSum),
    titles: titlesOf(cells, header, span, sides),
    hasTrueZeros: hasTrueZeros(source),
  };
}
