// Which of the ranges after the first are tables to join, and each of those read by its key.
import { isBlankOrZero } from "../../cells/grid";
import { withMergesFilled } from "../../cells/merges";
import { isDate } from "../../cells/numberText";
import { Source } from "../../cells/source";
import { holdsValue, isText } from "../../cells/valueReader";
import { likelyInput } from "../../labels/meaning";
import { todayInputNamed } from "../../labels/today";
import { takePriceBands } from "../bands/priceBands";
import { isInputLabel, isNameHeading, isProductHeading, nameColumnIn, signsIn, supplierColumn } from "../headings";
import { longHistory } from "../history/long";
import { wideHistory } from "../history/wide";
import { Tables } from "../index";
import { layoutOf } from "../orientation";
import { productColumns } from "../productColumns";
import { FoundTable, tableIn } from "../tables";
import { looseKey } from "./keys";
import { openOrders } from "./openOrders";

export type Whole = { source: Source; table: FoundTable };

const ROWS_SAMPLED = 20_000;
const ROWS_SEARCHED = 10;

/** A range given beside a list counts as a table even if EPQ knows none of its headings. */
function plainTableIn(source: Source): FoundTable | undefined {
  const { cells } = source;
  const headerRow = cells
    .slice(0, ROWS_SEARCHED)
    .findIndex((line) => line.filter(isText).length > 2 && !line.some(holdsValue));
  const isList = headerRow >= 0 && layoutOf(cells).kind === "products";
  return isList ? { area: { row: 0, column: 0, rows: cells.length, columns: Infinity }, source, headerRow } : undefined;
}

/** The table in a range; undefined if the range holds only a block or a price list. */
export function wholeTableIn(given: Source): Whole | undefined {
  const source = withMergesFilled(given);
  const table = tableIn(source) ?? plainTableIn(source);
  if (!table) return undefined;
  const namesProducts = nameColumnIn(table.source.cells[table.headerRow]) >= 0;
  return namesProducts || takePriceBands(source, 0).fields.length === 0 ? { source, table } : undefined;
}

/** The keys in each column that may hold them: one of text, or one headed as a name or a code. */
function keysByColumn({ source, headerRow }: FoundTable): Map<number, Set<string>> {
  const [header, ...body] = source.cells.slice(headerRow, headerRow + ROWS_SAMPLED);
  const mayHoldKeys = (heading: unknown, column: number): boolean => {
    const first = body.find((line) => !isBlankOrZero(line[column]))?.[column];
    if (column === supplierColumn(header) || isDate(first)) return false;
    return isText(first) || isProductHeading(heading) || isNameHeading(heading) || signsIn(heading).has("code");
  };
  const columns = [...header.keys()].filter((column) => mayHoldKeys(header[column], column));
  const keysIn = (column: number): Set<string> =>
    new Set([...new Set(body.map((line) => line[column]))].filter((cell) => !isBlankOrZero(cell)).map(looseKey));
  return new Map(columns.map((column) => [column, keysIn(column)]));
}

/** Each table's key column: the one that shares most keys with the other tables. In a tie, a code beats a name. */
export function keyColumnsOf(tables: FoundTable[]): (number | undefined)[] {
  const keys = tables.map(keysByColumn);
  return keys.map((own, at) => {
    const others = new Set(
      keys.flatMap((columns, other) => (other === at ? [] : [...columns.values()].flatMap((each) => [...each]))),
    );
    const header = tables[at].source.cells[tables[at].headerRow];
    const scores = [...own].map(([column, values]) => {
      const shared = [...values].filter((key) => others.has(key)).length;
      const heading = header[column];
      return {
        column,
        score: shared && shared + (isProductHeading(heading) ? 0.5 : 0) + (signsIn(heading).has("code") ? 0.25 : 0),
      };
    });
    const best = scores.reduce((most, each) => (each.score > most.score ? each : most), { column: -1, score: 0 });
    // One or two words in common, as in a column of stores, do not outweigh a heading that names the product.
    return best.score >= 3 || isProductHeading(header[best.column]) || (best.score > 0 && nameColumnIn(header) < 0)
      ? best.column
      : undefined;
  });
}

/** The table as read; undefined unless it is a list with a key, or a history. */
export function keyedTables({ source, table }: Whole, keyColumn?: number): Tables | undefined {
  const read = openOrders(table, keyColumn) ?? wideHistory(table) ?? longHistory(table, keyColumn);
  if (read) return !read.list || read.list.nameColumn !== undefined ? read : undefined;
  const list = productColumns(table.source, table.headerRow, { keyColumn });
  if (list.nameColumn === undefined) return undefined;
  // A block under the heading Item is no list, though it looks like one.
  const holdsLabels = list.source.cells
    .slice(list.firstRow, list.firstRow + 100)
    .some((line) => isInputLabel(line[list.nameColumn!]));
  const isOfProducts = list.fields.some(({ label, meaning }) => likelyInput(meaning) ?? todayInputNamed(label));
  const isBlock = holdsLabels && !isOfProducts && layoutOf(source.cells).kind !== "products";
  return isBlock ? undefined : { fields: list.fields, problems: list.problems, list };
}

export function isTableToJoin(source: Source): boolean {
  const whole = wholeTableIn(source);
  return whole !== undefined && keyedTables(whole) !== undefined;
}
