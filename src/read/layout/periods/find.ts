// The tables by period in one range, whichever way they run, and what is left around them.
import { isBlank, isBlankOrZero, widthOf } from "../../cells/grid";
import { Source, partOf, turned, without } from "../../cells/source";
import { holdsNumber, isText } from "../../cells/valueReader";
import { takePriceBands } from "../bands/priceBands";
import { isLineHeading, isProductHeading } from "../headings";
import { FoundTable, tableIn } from "../tables";
import { Search, datedRowsIn } from "./datedRows";
import { dueOrdersIn } from "./dueOrders";
import { gridUnder } from "./grid";
import { Header, headerAt } from "./header";
import { isColumnOfList } from "./lists";
import { isOfSales, isOfSupply } from "./orderLines";
import { PeriodTable, hasTrueZeros, remainder } from "./periodTable";
import { isOfLine, isSurelyNoProduct, kindOfRow } from "./rowKinds";
import { Run, unheadedRun } from "./runs";

const ROWS_SEARCHED = 400;
const MOST_TABLES = 12;
/** Turning a longer range costs more than it could find. */
const MOST_ROWS_TURNED = 5000;

function gridAcross(
  source: Source,
  search: Search,
  before = Infinity,
  isOther?: (header: Header) => boolean,
): PeriodTable | undefined {
  const { cells } = source;
  for (let row = 0; row < Math.min(cells.length - 1, before); row++) {
    // Further down, only a row after an empty one or a title can start a table.
    if (row > ROWS_SEARCHED && cells[row - 1].filter((cell) => !isBlankOrZero(cell)).length > 1) continue;
    const header = headerAt(cells, row);
    const grid = header && !isOther?.(header) && gridUnder(source, header, search.listed);
    if (grid) return grid;
  }
  return undefined;
}

const turnedBack = (table: PeriodTable | undefined): PeriodTable | undefined =>
  table && { ...table, rest: turned(table.rest) };

/** Finds a table that `tableIn` misses, because only a plan by period knows its headings, such as Line or Due. */
export function tableUnderTexts(source: Source): FoundTable | undefined {
  const { cells } = source;
  const isKnown = (cell: unknown): boolean =>
    isLineHeading(cell) || isProductHeading(cell) || kindOfRow(cell) === "receipts" || /\bdue\b/i.test(String(cell));
  const row = cells.findIndex(
    (line, at) =>
      at < ROWS_SEARCHED &&
      line.filter(isText).length > 1 &&
      !line.some(holdsNumber) &&
      line.some(isKnown) &&
      cells[at + 1]?.some(holdsNumber) &&
      (line.some((cell) => isText(cell) && isOfLine(cell)) || !isSurelyNoProduct(cells[at + 1].find(isText))),
  );
  if (row < 0) return undefined;
  const end = cells.findIndex((line, at) => at > row && line.every(isBlankOrZero));
  const area = { row, rows: (end < 0 ? cells.length : end) - row, column: 0, columns: widthOf(cells) };
  return { area, source: partOf(source, area), headerRow: 0 };
}

export const restAround = (source: Source, { area }: FoundTable): Source =>
  remainder(
    source,
    Array.from({ length: area.rows }, (_, at) => area.row + at),
    [area.column, area.column + area.columns],
  );

/** `hasDemand`: another table gives the demand, so quantities with a due date are open orders. */
function firstTableIn(source: Source, hasDemand: boolean, search: Search): PeriodTable | undefined {
  let searched = source;
  for (let count = 0; count < MOST_TABLES; count++) {
    const table = tableIn(searched) ?? tableUnderTexts(searched);
    if (!table) break;
    const isHeaded = headerAt(table.source.cells, table.headerRow) !== undefined;
    const header = table.source.cells[table.headerRow];
    const isWanted = isOfSales(header) || (search.needsDemand && !hasDemand && !isOfSupply(header));
    const orders = isHeaded || isWanted ? undefined : dueOrdersIn(table, hasDemand);
    const dated = isHeaded
      ? undefined
      : (orders ?? datedRowsIn(table, { ...search, needsDemand: search.needsDemand && !hasDemand }));
    if (dated) return gridAcross(source, search, table.area.row) ?? { ...dated, rest: restAround(source, table) };
    if (isHeaded) break;
    searched = without(searched, table.area);
  }
  const down = (): PeriodTable | undefined =>
    source.cells.length > MOST_ROWS_TURNED
      ? undefined
      : turnedBack(gridAcross(turned(source), search, Infinity, (header) => isColumnOfList(source, header)));
  // P1 and P2 over a column of months are products.
  const across = gridAcross(source, search);
  return across?.axis?.period === undefined && /^p\W?\d/i.test(String(across?.axis?.headings[0]))
    ? (down() ?? across)
    : (across ?? down());
}

const unheaded = (run: Run): Header => ({
  row: -1,
  top: -1,
  bottom: -1,
  runs: [run],
  actuals: [],
  isAllActual: false,
  sums: [],
});

/** Rows or columns of numbers with labels and no periods over them. */
function unheadedIn(
  source: Source,
  isWanted: (label: unknown) => boolean,
  mayBeQuote: boolean,
): PeriodTable | undefined {
  if (source.cells.length > MOST_ROWS_TURNED) return undefined;
  const tableOf = (each: Source, searched: Source): PeriodTable | undefined => {
    const run = unheadedRun(searched.cells, isWanted);
    return run && gridUnder(each, unheaded(run));
  };
  // The quantities and prices of a quote are not by period.
  const searched = mayBeQuote ? takePriceBands(source, 0).rest : source;
  return tableOf(source, searched) ?? turnedBack(tableOf(turned(source), turned(searched)));
}

/**
 * One row or column of numbers and nothing else, with a label put before it. `lengths` are those of other such rows.
 */
export function withLabel(source: Source, label: string, lengths: number[] = []): Source | undefined {
  const isRow =
    source.cells.length === 1 || source.cells.slice(1).every((line) => line.every(isBlankOrZero) && line.length > 1);
  const line = isRow
    ? source
    : source.cells.every((each) => each.slice(1).every(isBlankOrZero))
      ? turned(source)
      : undefined;
  if (!line) return undefined;
  const cells = [...line.cells[0]];
  const isPadding = hasTrueZeros(source) ? isBlank : isBlankOrZero;
  while (cells.length > 0 && !lengths.includes(cells.length) && isPadding(cells[cells.length - 1])) cells.pop();
  return {
    ...line,
    cells: [[label, ...cells]],
    formats: line.formats && [[undefined, ...(line.formats[0] ?? [])]],
    original: undefined,
    inRange: ({ row, column }) => {
      const at = { row, column: Math.max(0, column - 1) };
      return line.inRange?.(at) ?? at;
    },
  };
}

/** Reads the row that `withLabel` made as a table by period. */
export function labelledLine(source: Source): PeriodTable | undefined {
  const columns = [...source.cells[0].keys()].slice(1);
  const stamps = columns.map((number) => ({ kind: "period" as const, number, caption: "" }));
  return gridUnder({ ...source, isFormula: false }, unheaded({ caption: "", columns, stamps }));
}

/** `isFirst`: it is the first range, which may hold a demand with no headings. */
export function periodTablesIn(
  source: Source,
  hasDemand: boolean,
  isFirst: boolean,
  search: Search,
): { tables: PeriodTable[]; rest: Source } {
  const tables: PeriodTable[] = [];
  let rest = source;
  while (tables.length < MOST_TABLES && rest.cells.length > 0) {
    const table = firstTableIn(rest, hasDemand || tables.some((each) => each.hasDemand), search);
    if (!table) break;
    tables.push(table);
    rest = table.rest;
  }
  const isWanted = (label: unknown): boolean =>
    isFirst || !hasDemand ? kindOfRow(label) === "demand" : isSurelyNoProduct(label);
  const bare = tables.length === 0 ? unheadedIn(source, isWanted, hasDemand) : undefined;
  return bare ? { tables: [bare], rest: bare.rest } : { tables, rest };
}
