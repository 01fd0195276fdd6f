// The plain lists of products in a range: where they end, and which names they hold.
import { isBlankOrZero } from "../../cells/grid";
import { Source, partOf, without } from "../../cells/source";
import { holdsValue, isText } from "../../cells/valueReader";
import { isProductHeading, nameColumnIn } from "../headings";
import { plainKey } from "../history/datedRows";
import { FoundTable, tableIn } from "../tables";
import { Header, headerAt } from "./header";
import { isOfLine, isSurelyNoProduct, kindOfRow } from "./rowKinds";

const MOST_TABLES = 8;

/**
 * Cuts a block of inputs off the foot of a list. The list took them for products, as only a timeline knows their
 * labels.
 */
export function withoutBlockUnder(table: FoundTable, products: readonly unknown[] = []): FoundTable {
  const { source, headerRow, area } = table;
  const { cells } = source;
  const keys = new Set(products.map(plainKey));
  const labelOf = (row: number): unknown => cells[row].find(isText);
  const first = cells.findIndex((line, row) => row > headerRow && line.some(holdsValue));
  let [rows, hasInput] = [cells.length, false];
  for (let row = cells.length - 1; first >= 0 && row > first; row--) {
    const [label, values] = [labelOf(row), cells[row].filter(holdsValue).length];
    if (values > 1 || (label !== undefined && keys.has(plainKey(label)))) break;
    const isInput = values === 1 && isSurelyNoProduct(label) && ["input", "opening"].includes(kindOfRow(label));
    hasInput ||= isInput;
    const isUnderList = isInput && isOfLine(String(label)) && rows === row + 1;
    if (isUnderList || (hasInput && cells[row].every(isBlankOrZero))) rows = row;
  }
  if (rows === cells.length) return table;
  return { headerRow, area: { ...area, rows }, source: partOf(source, { ...area, row: 0, column: 0, rows }) };
}

/** The tables with no periods among their headings. */
function listsIn(source: Source): FoundTable[] {
  const lists: FoundTable[] = [];
  for (let rest = source, count = 0; count < MOST_TABLES; count++) {
    const table = tableIn(rest);
    if (!table) break;
    if (!headerAt(table.source.cells, table.headerRow)) lists.push(withoutBlockUnder(table));
    rest = without(rest, table.area);
  }
  return lists;
}

const rowsOf = ({ source, headerRow }: FoundTable): (readonly unknown[])[] =>
  source.cells.slice(headerRow + 1).filter((line) => line.some(holdsValue));

/** The keys of the products that these ranges list. */
export function listedIn(sources: readonly Source[]): Set<string> {
  const names = sources.flatMap(listsIn).flatMap((list) => {
    const [rows, column] = [rowsOf(list), nameColumnIn(list.source.cells[list.headerRow])];
    const own = rows.map((line) => (column < 0 ? line.find(isText) : line[column]));
    return 2 * own.filter(isSurelyNoProduct).length > own.length ? [] : own;
  });
  return new Set(names.map(plainKey));
}

/**
 * Whether a seeming header of periods, such as P01, P02 or dates, is just a column of a product list. The header was
 * found in the turned range, so its `row` is a column of `source`.
 */
export function isColumnOfList(source: Source, { row, runs }: Header): boolean {
  return listsIn(source).some((list) => {
    const { area } = list;
    const column = list.source.cells[list.headerRow].findIndex(isProductHeading);
    const keys = rowsOf(list).map((line) => line[column]);
    const isInside =
      row >= area.column &&
      row < area.column + area.columns &&
      runs[0].columns.every((each) => each >= area.row && each < area.row + area.rows);
    const hasOwnKeys = !keys.some(isBlankOrZero) && new Set(keys).size === keys.length;
    return column >= 0 && isInside && row !== area.column + column && hasOwnKeys;
  });
}
