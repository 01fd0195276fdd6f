import { ProductList, Table } from "../read";
import { NOTHING_TO_ORDER } from "./status";

export type Column<Row> = [heading: string, of: (row: Row) => number | string];

/** The list's own headings and then ours. One of the list's that clashes with ours gets "(yours)". */
export function listHeader({ textHeadings }: ProductList, labels: string[]): string[] {
  return [...textHeadings.map((heading) => (labels.includes(heading) ? `${heading} (yours)` : heading)), ...labels];
}

/**
 * The list's own text, then the columns that hold anything. Its rows line up with the list's, blank ones included.
 * A product that is not among the rows has no demand, and says so under `statusHeading`.
 */
export function listTable<Row extends { row: number }>(
  list: ProductList,
  rows: Row[],
  columns: Column<Row>[],
  statusHeading: string,
): Table {
  const planned = new Set(rows.map(({ row }) => row));
  const idle = [...Array(list.count).keys()].filter((row) => !planned.has(row) && list.product(row).kind !== "gap");
  const used = columns.filter(
    ([heading, of]) => (heading === statusHeading && idle.length > 0) || rows.some((row) => of(row) !== ""),
  );
  const headings = used.map(([heading]) => heading);
  const header = listHeader(list, headings);
  const table: Table = [header, ...Array.from({ length: list.count }, () => header.map(() => ""))];
  for (const each of rows) table[each.row + 1] = [...list.texts(each.row), ...used.map(([, of]) => of(each))];
  const idleCells = headings.map((heading) => (heading === statusHeading ? NOTHING_TO_ORDER : ""));
  for (const row of idle) table[row + 1] = [...list.texts(row), ...idleCells];
  return table;
}
