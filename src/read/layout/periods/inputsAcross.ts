// A table of inputs with a column for each product. It is found by the products' names in the demand table.
import { isBlank, isBlankOrZero } from "../../cells/grid";
import { Source, onlyRows, partOf } from "../../cells/source";
import { holdsValue, isText } from "../../cells/valueReader";
import { plainKey } from "../history/datedRows";
import { Tables } from "../index";
import { wholeOf } from "../loose";
import { productColumns } from "../productColumns";
import { productsAcross } from "../productsAcross";
import { between } from "./gridExtent";
import { hasTrueZeros, remainder } from "./periodTable";

const ROWS_SEARCHED = 400;

/** Undefined unless a row names several of these products. */
export function inputsAcross(source: Source, products: readonly unknown[]): { own: Tables; rest: Source } | undefined {
  const { cells } = source;
  const keys = new Set(products.map(plainKey));
  const isProduct = (cell: unknown): boolean => !isBlankOrZero(cell) && keys.has(plainKey(cell));
  const top = cells
    .slice(0, ROWS_SEARCHED)
    .findIndex((line) => new Set(line.filter((cell) => isText(cell) && isProduct(cell))).size > 1);
  if (top < 0) return undefined;
  const first = cells[top].findIndex(isProduct);
  const under = cells.slice(top + 1, top + 4);
  const hasLabels = (column: number): boolean => under.some((line) => isText(line[column]));
  let from = between(0, first).filter(hasLabels).pop();
  if (from === undefined) return undefined;
  while (from > 0 && hasLabels(from - 1)) from--;
  let to = first;
  while (!isBlankOrZero(cells[top][to])) to++;

  // Rows that are set apart, and have one value each, hold for all the products.
  const isNone = hasTrueZeros(source) ? isBlank : isBlankOrZero;
  const start =
    between(from + 1, first + 1).find((column) => !hasLabels(column) && !isNone(cells[top][column])) ?? first;
  const groups: number[][] = [[]];
  for (const row of between(top, cells.length)) {
    if (cells[row].slice(from, to).every(isBlankOrZero)) groups.push([]);
    else groups[groups.length - 1].push(row);
  }
  const later = (row: number): unknown[] => cells[row].slice(start + 1, to).filter((cell) => !isNone(cell));
  const isValue = (cell: unknown): boolean => cell === 0 || cell === "0" || holdsValue(cell);
  const isOtherTable = (rows: number[], at: number): boolean =>
    at > 0 &&
    rows.slice(0, 2).some((row) => isText(cells[row][start]) && later(row).some(isText) && !later(row).some(isValue));
  const end = groups.findIndex(isOtherTable);
  const rows = groups
    .slice(0, end < 0 ? undefined : end)
    .filter((own, at) => at === 0 || own.some((row) => later(row).some(isValue)))
    .flat();
  const table = onlyRows(partOf(source, { ...wholeOf(source), column: from, columns: to - from }), rows);
  const [[, ...names], ...body] = table.cells;
  const turned = productsAcross({ ...table, cells: [["Product", ...names], ...body] });
  if (!turned) return undefined;
  const list = productColumns(turned.source, 0);
  return { own: { fields: list.fields, problems: list.problems, list }, rest: remainder(source, rows, [from, to]) };
}
