// Finds a table among whatever else a range holds: a row of headings, and rows of numbers under it.
import { lastOf } from "../../model/builtIns";
import { isChoiceWord } from "../cells/choices";
import { Grid, isBlankOrZero, widthOf } from "../cells/grid";
import { Area, Source, onlyRows, partOf, without } from "../cells/source";
import { holdsNumber, holdsValue, isText } from "../cells/valueReader";
import { meaningOf, namedInput } from "../labels/meaning";
import { isOnlyUnit, phraseOf } from "../labels/phrase";
import { splitQuantity } from "../labels/quantities";
import { looksLikeSymbol } from "../labels/symbols";
import { todayInputNamed } from "../labels/today";
import {
  areLabels,
  isCaption,
  isInputLabel,
  isNameHeading,
  isProductHeading,
  isResultLabel,
  isStockHeading,
  isTotal,
  nameColumnIn,
  namesForecastMethod,
} from "./headings";
import { dateColumnIn } from "./history/datedRows";
import { periodColumns } from "./history/periodColumns";
import { isYear, kindHeaded, stampOf } from "./history/stamps";

export interface FoundTable {
  /** In the range, with any second row of headings. */
  area: Area;
  /** The table alone, and its row of headings there. */
  source: Source;
  headerRow: number;
}

/** Enough filled rows to find a header without reading every row of a long list. */
const ROWS_SEARCHED = 150;
const ROWS_SAMPLED = 12;

type Columns = [from: number, to: number];

function isEmptyIn(line: readonly unknown[], [from, to]: Columns): boolean {
  for (let column = from; column < to; column++) if (!isBlankOrZero(line[column])) return false;
  return true;
}

/** The runs of columns that empty columns set apart, in these rows. */
function columnGroups(rows: Grid): Columns[] {
  const groups: Columns[] = [];
  for (let column = 0, width = widthOf(rows); column < width; column++) {
    if (rows.every((line) => isBlankOrZero(line[column]))) continue;
    const last = lastOf(groups);
    if (last?.[1] === column) last[1]++;
    else groups.push([column, column + 1]);
  }
  return groups;
}

/** The rows of numbers before the first blank row that follows some. */
function untilBlank(rows: Grid): Grid {
  const first = rows.findIndex((line) => line.some(holdsValue));
  const end = rows.findIndex((line, row) => row > first + 1 && line.every(isBlankOrZero));
  return rows.slice(0, end < 0 ? undefined : end).filter((line) => line.some(holdsValue));
}

/** Whether the first of these rows heads the others. */
function headsTable([header, ...below]: Grid): boolean {
  // A short history may have a block close below it.
  const unbroken = untilBlank(below);
  const isDated = dateColumnIn(header, unbroken) !== undefined;
  const rows = isDated ? unbroken : below.filter((line) => line.some(holdsValue));
  // The numbers must start within three rows of the header, which allows for a row of symbols and one of units.
  if (rows.length === 0 || !below.slice(0, 3).includes(rows[0])) return false;
  // If the next row holds the periods, this row is only a caption over them.
  const isAbovePeriods = periodColumns([below[0]], 0) !== undefined;
  if (isAbovePeriods && below[0].some(isProductHeading)) return false;
  if (periodColumns([header], 0)) return !isAbovePeriods;
  // "Lead time | 3 days" is a line of a block.
  if (header.filter(isText).length < 4 && isInputLabel(header.find(isText)) && header.some(splitQuantity)) return false;
  const isYearColumn = (cell: unknown): boolean => isYear(cell) && kindHeaded(header[0]) !== undefined;
  // "Paper" is a Mode in a block, and a product in a print shop's list.
  const isOfStock = header.filter(todayInputNamed).length > 1;
  const isValue = (cell: unknown): boolean => (isOfStock ? holdsNumber(cell) : holdsValue(cell) || isChoiceWord(cell));
  if (header.some((cell) => isValue(cell) && !isYearColumn(cell))) return false;
  if (header.filter((cell) => isText(cell) || isYearColumn(cell)).length < 2) return false;
  if (rows.length < 2 && nameColumnIn(header) < 0) return false;
  const numeric = header.filter((_, column) => rows.some((line) => holdsValue(line[column])));
  const named = numeric.filter((cell) => isText(cell) && namedInput(meaningOf(cell)) && !isOnlyUnit(phraseOf(cell)));
  // A column that says "EA" or "paid" in row after row holds no labels.
  const holdsLabels = (column: number): boolean =>
    rows.every((line) => isInputLabel(line[column])) &&
    2 * new Set(rows.map((line) => line[column])).size > rows.length;
  const isBlock = header.some(
    (cell, column) =>
      areLabels(rows.map((line) => line[column])) ||
      ((!isNameHeading(cell) || named.length === 0) && holdsLabels(column)),
  );
  // Products across may be called C and D.
  if (isBlock && named.filter((cell) => !looksLikeSymbol(String(cell))).length < 2) return false;
  if (numeric.some(isInputLabel) || numeric.filter(isResultLabel).length > 1) return true;
  const namesProducts = header.some((cell, column) => isProductHeading(cell) && !holdsLabels(column));
  const isStockList = numeric.some(isStockHeading) && rows.every((line) => line.some(isText));
  return namesProducts || isDated || isStockList;
}

/** Whether columns beyond a gap carry the same table on, and are not a block beside it. */
function carriesOn([header, ...below]: Grid): boolean {
  if (header.some(holdsValue) || !header.some(isText)) return false;
  const first = header.findIndex(isText);
  return !areLabels(below.filter((line) => line.some(holdsValue)).map((line) => line[first]));
}

/** Whether these rows, which follow a blank one, start something new: a block, or a table with its own header. */
function startsAnew(rows: Grid): boolean {
  const filled = rows.filter((line) => line.some(holdsValue));
  const isNarrow = filled.every((line) => line.filter(holdsValue).length <= 2);
  const isHeader = (line: readonly unknown[]): boolean =>
    !line.some(holdsValue) &&
    line.filter(isText).length > 1 &&
    line.some((cell) => isInputLabel(cell) || isResultLabel(cell) || isCaption(cell));
  return (isNarrow && areLabels(filled.map((line) => line.find(isText)))) || rows.slice(0, 2).some(isHeader);
}

/** One past the table's last row. */
function endOf(cells: Grid, headerRow: number, columns: Columns): number {
  let row = headerRow + 1;
  while (row < cells.length && !cells[row].slice(...columns).some(holdsValue)) row++;
  const within = (from: number): Grid => cells.slice(from, from + ROWS_SAMPLED).map((line) => line.slice(...columns));
  const when = dateColumnIn(cells[headerRow].slice(...columns), untilBlank(within(row)));
  const isUndated = (rows: Grid): boolean =>
    when !== undefined && rows.every((line) => !stampOf(line[when.column], when.headed));
  for (; row < cells.length; row++) {
    const isTotalRow = isTotal(cells[row][columns[0]]);
    if (!isTotalRow && !isEmptyIn(cells[row], columns)) continue;
    let next = row + 1;
    while (next < cells.length && isEmptyIn(cells[next], columns)) next++;
    if (next === cells.length || startsAnew(within(next)) || isUndated(within(next))) return isTotalRow ? row + 1 : row;
    row = next - 1;
  }
  return cells.length;
}

/** The first table in a range. */
export function tableIn(source: Source): FoundTable | undefined {
  const { cells } = source;
  for (let row = 0, searched = 0; row < cells.length - 1 && searched < ROWS_SEARCHED; row++) {
    if (cells[row].every(isBlankOrZero)) continue;
    searched++;
    const sample = cells.slice(row, row + 1 + ROWS_SAMPLED);
    const within = (columns: Columns): Grid => sample.map((line) => line.slice(...columns));
    const groups = columnGroups(sample.slice(0, 3));
    const found = groups.findIndex((group) => headsTable(within(group)));
    if (found < 0) continue;
    let [first, last] = [found, found];
    while (first > 0 && carriesOn(within(groups[first - 1]))) first--;
    while (last < groups.length - 1 && carriesOn(within(groups[last + 1]))) last++;
    const isFullWidth = first === 0 && last === groups.length - 1;
    const columns: Columns = [groups[first][0], isFullWidth ? widthOf(cells) : groups[last][1]];
    const above = cells[row - 1]?.slice(...columns);
    const isHeading = above?.every(
      (cell) =>
        isYear(cell) || !(holdsValue(cell) || splitQuantity(cell) || isChoiceWord(cell) || namesForecastMethod(cell)),
    );
    const top = isHeading && !(above.some(holdsValue) && above.some(isInputLabel)) ? row - 1 : row;
    const area = {
      row: top,
      rows: endOf(cells, row, columns) - top,
      column: columns[0],
      columns: columns[1] - columns[0],
    };
    const isWhole = isFullWidth && top === 0 && area.column === 0 && area.rows === cells.length;
    return { area, source: isWhole ? source : partOf(source, area), headerRow: row - top };
  }
  return undefined;
}

/** The rows that hold anything outside a table, with the table's own cells emptied. */
export function outside(source: Source, area: Area): Source {
  const { row: top, column: left, rows, columns } = area;
  const isBeside = (row: number): boolean => row >= top && row < top + rows;
  const kept: number[] = [];
  source.cells.forEach((line, row) => {
    const isEmpty = isBeside(row)
      ? isEmptyIn(line, [0, left]) && isEmptyIn(line, [left + columns, line.length])
      : line.every(isBlankOrZero);
    if (!isEmpty) kept.push(row);
  });
  return without(onlyRows(source, kept), {
    ...area,
    row: kept.findIndex(isBeside),
    rows: kept.filter(isBeside).length,
  });
}
