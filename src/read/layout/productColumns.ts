import { InputKey } from "../../model/inputs";
import { mayBeChoice } from "../cells/choices";
import { Position, isBlankOrZero, quote, transpose, widthOf } from "../cells/grid";
import { parseNumberText } from "../cells/numberText";
import { Source, addressOnSheet } from "../cells/source";
import { ValueReader, holdsValue, isText } from "../cells/valueReader";
import { Field, Found, fieldOf, placed } from "../field";
import { Problem } from "../findings/errors";
import { isSlip, likelyInput, meaningOf } from "../labels/meaning";
import { hasUnit, isOnlyUnit, phraseOf } from "../labels/phrase";
import { timelineInputNamed } from "../labels/timeline";
import { todayInputNamed } from "../labels/today";
import {
  isCaption,
  isLineHeading,
  isNameHeading,
  isRemarkHeading,
  isTotal,
  nameColumnIn,
  standingUnder,
} from "./headings";
import { LineLabel, keysOf, labelLines } from "./labelColumns";
import { HEADING, Loose, NO_LABEL, TOTALS, looseArea, looseField, numbersIn, rowAt } from "./loose";
import { timesIn } from "./timesInCells";

export interface ProductColumns extends Found {
  /** The list alone, with a row for each product. */
  source: Source;
  /** The sheet has a column for each product, and `source` is turned. */
  isAcross?: true;
  nameColumn?: number;
  /** The name and every other column of text, in their order. */
  textColumns: number[];
  headerRow: number;
  firstRow: number;
  /** One past the last row that holds anything. */
  endRow: number;
  /** For a list that was joined from several tables. */
  joining?(row: number): Joining;
}

/** What joining the tables found about one product. */
export interface Joining {
  /** The tables that have no row for it. */
  lacking: string[];
  /** The sales history is one of the tables that lack it. */
  hasNoSales: boolean;
  fault?: string;
  doubts: string[];
  notes: string[];
}

/** A product's text in a column, as the sheet shows it: a key keeps its leading zeros. */
export function textIn({ source, firstRow }: ProductColumns, index: number, column: number): string | number {
  const [text, format] = [textOf(source.cells[firstRow + index][column]), source.formats?.[firstRow + index]?.[column]];
  return Number.isInteger(text) && isZeroPadded(format) ? String(text).padStart(format.length, "0") : text;
}

export function textOf(cell: unknown): string | number {
  if (isBlankOrZero(cell)) return "";
  return typeof cell === "string" || Number.isFinite(cell) ? (cell as string | number) : quote(cell);
}

/** Enough cells to tell a column of text from one of numbers. */
const CELLS_SAMPLED = 200;

interface Options {
  /** Columns that a history has taken. */
  takenElsewhere?: readonly number[];
  /** Every row under the header is a product, even one with no number. */
  isBare?: boolean;
  /** The column that names the product, if the caller already knows it. */
  keyColumn?: number;
}

/** What each column of a product list holds, from its header and any rows of symbols or units beside that. */
export function productColumns(
  source: Source,
  headerRow: number,
  { takenElsewhere = [], isBare = false, keyColumn }: Options = {},
): ProductColumns {
  const { cells, formats } = source;
  const header = cells[headerRow];
  const headedName = keyColumn ?? nameColumnIn(header);
  let endRow = cells.length;
  while (!isBare && endRow > headerRow + 1 && cells[endRow - 1].every(isBlankOrZero)) endRow--;
  const continuesHeader = (row: readonly unknown[]): boolean => {
    const name = row[Math.max(0, headedName)];
    return !row.some(holdsValue) && (headedName < 0 || isBlankOrZero(name) || isCaption(name) || isNameHeading(name));
  };
  let firstRow = headerRow + 1;
  while (!isBare && firstRow < endRow && continuesHeader(cells[firstRow])) firstRow++;

  const problems: Problem[] = [];
  const above = cells[headerRow - 1];
  const headsBlank = above?.some((cell, column) => column > 0 && isText(cell) && isBlankOrZero(header[column]));
  const hasTwoRows = headsBlank || above?.filter((cell, column) => isText(cell) && isText(header[column])).length > 1;
  const top = hasTwoRows ? headerRow - 1 : headerRow;
  const headings = transpose(cells.slice(top, firstRow));
  const labels = labelLines(headings, keysOf(headings));
  const body = cells.slice(firstRow, endRow);
  const isInput = (label?: LineLabel): boolean => label?.kind === "label" && likelyInput(label.meaning) !== undefined;
  const inputColumns = Array.from(labels.keys()).filter((column) => isInput(labels[column]));
  const reader = new ValueReader(textValues(body, inputColumns), source);
  let ofAll: ValueReader | undefined;
  const anyReader = (): ValueReader => (ofAll ??= new ValueReader(textValues(body, [...header.keys()]), source));
  const fields: Field[] = [];
  const textColumns: number[] = [];
  let amongResults: Field["amongResults"];

  for (let column = 0, width = widthOf(cells); column < width; column++) {
    if (takenElsewhere.includes(column)) continue;
    const label: LineLabel = labels[column] ?? { kind: "none" };
    const cell = addressOnSheet(source, { row: headerRow, column });
    const key = label.kind === "label" && label.meaning.kind === "input" ? label.meaning.key : undefined;
    // A column headed Delivery often holds dates or terms, so it is that input only if it holds one of its choices.
    const isSure =
      key === "delivery" || key === "forecastMethod"
        ? filledIn(body, column).some((each) => mayBeChoice(each, key))
        : key !== undefined && !holdsNoAmounts(key, filledIn(body, column));
    const filled = isSure ? [] : filledIn(body, column);
    const numbers = filled.filter(holdsValue);
    const isIgnored = label.kind === "label" && label.meaning.kind === "comment";
    const isDoubt = label.kind === "label" && isSlip(label.meaning);
    const isPrice = label.kind === "label" && label.meaning.kind === "term" && !label.meaning.term.vague;
    const isCodes = !isInput(label) && (filled.some(hasLeadingZero) || isZeroPadded(formats?.[firstRow]?.[column]));
    const isKey =
      isCodes || column === headedName || headings[column]?.some((each) => isNameHeading(each) || isLineHeading(each));
    const isHeaded = isKey || headings[column]?.some(isRemarkHeading);
    const today = label.kind === "label" ? todayInputNamed(cells[top + label.at][column]) : undefined;
    // A column of stock may be all 0, or mostly "Out of stock". "Yes" and "No" are no stock.
    const isStock = today && today !== "startDate" && (filled.length === 0 || body.some((row) => isCount(row[column])));
    // A supplier's capacity or a line's overtime may be 0 in every row.
    const isZeros = filled.length === 0 && label.kind === "label" && timelineInputNamed(cells[top + label.at][column]);
    const holdsNumbers = isStock || isZeros || numbers.length > (isDoubt || isPrice ? 0 : filled.length / 2);
    // A date column is the Start date only if all rows agree. Dates that differ say when each product began.
    const isOneDate = today === "startDate" && new Set(filled.map(String)).size === 1;
    const values = { row: firstRow, column, rows: body.length, columns: 1 };
    const fieldFor = ({ at, meaning }: Extract<LineLabel, { kind: "label" }>): Field =>
      fieldOf(
        {
          ...placed(source, { row: top + at, column }, values),
          meaning,
          rank: 0,
          labelCell: cell,
          amongResults,
          cell,
          isInList: true,
          count: body.length,
          at: (row: number) => body[row]?.[column],
          formatAt: formats && ((row: number) => formats[firstRow + row]?.[column]),
          // Stock cells have no say in the decimal mark of the plan's numbers, but may settle their own.
          reader: isStock && (!reader.mark || reader.mark === "refuse") ? anyReader() : reader,
        },
        headings[column].filter((_, other) => other !== at),
      );
    const isLeadTime =
      label.kind === "label" && label.meaning.phrase.concepts.includes("leadtime") && !label.meaning.unit.duration;
    const times = isLeadTime ? timesIn(body.map((row) => row[column])) : undefined;
    if (times && label.kind === "label") {
      const field = fieldFor(label);
      const meaning = likelyInput(label.meaning) ? label.meaning : meaningOf("Lead time");
      fields.push(fieldOf({ ...field, meaning, at: (row) => times.values[row] }, [], times.unit));
    } else if (label.kind === "broken") problems.push({ message: label.message, cell });
    else if (!isSure && !(isPrice && holdsNumbers) && (isHeaded || !holdsNumbers || key)) {
      if (filled.length > 0 && !isIgnored) textColumns.push(column);
      const loose = isHeaded || isIgnored || !mayBeInput(label) ? HEADING : AMONG_TEXT;
      if (isOneDate && label.kind === "label") fields.push({ ...fieldFor(label), at: () => filled[0] });
      else if (!isKey && numbers.length > 0) fields.push(...looseArea(source, values, loose));
    } else if (label.kind === "none") {
      fields.push(...looseArea(source, values, countsRows(filled) ? HEADING : NO_LABEL));
    } else {
      if (isStock && numbers.length <= filled.length / 2 && filled.length > 0) textColumns.push(column);
      const field = fieldFor(label);
      fields.push(field);
      if (standingUnder(field.label).output === "lotSize") amongResults = "after";
    }
  }
  const namedAnywhere = headings.findIndex((heading) => heading.some(isNameHeading));
  const nameColumn =
    [headedName, namedAnywhere].find((column) => column >= 0) ??
    textColumns.find((column) => !headings[column]?.some((cell) => isRemarkHeading(cell) || isLineHeading(cell)));
  const totals: Position[] = [];
  for (let row = firstRow; nameColumn !== undefined && row < endRow; row++)
    if (isTotal(cells[row][nameColumn])) totals.push(...numbersIn(cells, rowAt(row)));
  const overHeader = numbersIn(cells, { ...rowAt(0), rows: firstRow }).filter(
    ({ column }) => !takenElsewhere.includes(column),
  );
  fields.push(...looseField(source, totals, TOTALS), ...looseField(source, overHeader, NO_LABEL));
  return { source, fields, problems, nameColumn, textColumns, headerRow, firstRow, endRow };
}

function mayBeInput(label: LineLabel): boolean {
  if (label.kind !== "label") return false;
  const { meaning } = label;
  return meaning.kind === "unnamed" ? meaning.guesses.length > 0 : likelyInput(meaning) !== undefined;
}

function textValues(body: Source["cells"], columns: number[]): string[] {
  const texts: string[] = [];
  for (const row of body) {
    for (let index = 0; index < columns.length; index++) {
      const cell = row[columns[index]];
      if (typeof cell === "string" && cell.length > 0) texts.push(cell);
    }
  }
  return texts;
}

/** A sample of a column's cells, without blanks and 0s. The text "0" is left out too, or it would count as text. */
function filledIn(body: Source["cells"], column: number): unknown[] {
  const filled: unknown[] = [];
  for (let row = 0; row < body.length && filled.length < CELLS_SAMPLED; row++) {
    const cell = body[row][column];
    if (!isBlankOrZero(cell) && (typeof cell !== "string" || holdsValue(cell) || !parseNumberText(cell)))
      filled.push(cell);
  }
  return filled;
}

/** "FX" under Lot size names a rule, and "pcs" under Usage unit a measure. */
function holdsNoAmounts(key: InputKey, cells: unknown[]): boolean {
  const isMeasure = (text: string): boolean => isOnlyUnit(phraseOf(text)) && hasUnit(phraseOf(text));
  const isSuch = (text: string): boolean =>
    key === "lotSize" ? /^[A-Z][A-Z\d]$/.test(text) : key === "demand" && isMeasure(text);
  return cells.length > 0 && cells.every(isText) && cells.some(isSuch);
}

const isCount = (cell: unknown): boolean => cell === 0 || cell === "0" || holdsValue(cell);

const AMONG_TEXT: Loose = { standing: "unknown", why: "its column is mostly text" };

const hasLeadingZero = (cell: unknown): boolean => typeof cell === "string" && /^0\d+$/.test(cell) && Number(cell) > 0;

/** A format such as 00000, which shows a key with its leading zeros. */
const isZeroPadded = (format: string | undefined): format is string => format !== undefined && /^00+$/.test(format);

/** Whether a column only numbers the rows: 1, 2, 3. */
const countsRows = (cells: unknown[]): boolean =>
  cells.length > 1 && cells.every((cell, index) => Number(cell) === index + 1);
