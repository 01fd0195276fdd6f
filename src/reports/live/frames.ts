// A live sheet's formats and charts are fixed when it is written. So each table keeps the frame that it had then, and
// a later report is fitted into it by what each row and column stands for.
import { Table, widthOf } from "../../read";
import { Chart, Report } from "../report";

/** A section or a chart's data. Without keys, its rows or columns are known by their place. */
export interface Panel {
  name: string;
  /** Its name as a sentence gives it. */
  title: string;
  table: Table;
  rowKeys?: string[];
  columnKeys?: string[];
  spareRows: number;
  isLine?: boolean;
  isDetail?: boolean;
}

/**
 * The shape of a table on a live sheet: the keys of its rows and columns, or just their count. Rows exclude the header.
 */
export interface Frame {
  name: string;
  rows: string[] | number;
  columns: string[] | number;
}

const countOf = (lines: string[] | number): number => (typeof lines === "number" ? lines : lines.length);
export const sizeOf = ({ rows, columns }: Frame): { rows: number; columns: number } => ({
  rows: 1 + countOf(rows),
  columns: countOf(columns),
});

/** A key that comes again gets a number. */
function distinct(keys: unknown[]): string[] {
  return keys.map((key, at) => {
    const earlier = keys.slice(0, at).filter((other) => other === key).length;
    return earlier > 0 ? `${key} ${earlier + 1}` : String(key);
  });
}

export function chartData({ xAxis, x, series }: Chart): Table {
  return [
    [xAxis.title, ...series.map(({ name }) => name)],
    ...x.map((at, point) => [at, ...series.map(({ cells }) => cells[point])]),
  ];
}

/** The sections, then the charts. */
export function panelsOf({ sections, charts }: Report): Panel[] {
  return [
    ...sections.map(({ heading, table, rowKeys, isByPlace, spareRows = 0, isDetail }) => ({
      name: heading,
      title: heading,
      table,
      rowKeys: rowKeys && distinct(rowKeys),
      columnKeys: rowKeys || isByPlace ? undefined : distinct(table[0]),
      spareRows,
      isDetail,
    })),
    ...charts.map((chart) => {
      const [table, isLine] = [chartData(chart), chart.kind === "line"];
      const name = [chart.title, chart.xAxis.title, chart.yAxis.title].join("; ");
      return { name, title: chart.title, table, columnKeys: distinct(table[0]), spareRows: isLine ? 2 : 0, isLine };
    }),
  ];
}

export function frameOf({ name, table, rowKeys, columnKeys, spareRows }: Panel): Frame {
  return { name, rows: rowKeys ?? table.length - 1 + spareRows, columns: columnKeys ?? widthOf(table) };
}

/** Where each of a frame's lines is among the panel's; −1 if it is not. */
function placesIn(lines: string[] | number, keys: string[] | undefined): number[] {
  return typeof lines === "number" ? [...Array(lines).keys()] : lines.map((key) => keys?.indexOf(key) ?? -1);
}

/** The frame's cells, blank where the panel has none; and, by name, what the frame has no room for. */
export function fitted(frame: Frame, panel: Panel | undefined): { cells: Table; lacking: string[] } {
  const [header = [], ...body] = panel?.table ?? [];
  const columns = placesIn(frame.columns, panel?.columnKeys);
  // A point with no x would spoil a line chart's axis, so its last point fills the spare rows.
  const rows = placesIn(frame.rows, panel?.rowKeys).map((row) =>
    panel?.isLine ? Math.min(row, body.length - 1) : row,
  );
  const keyAt = (lines: string[] | number, at: number): string => (typeof lines === "number" ? "" : lines[at]);
  const cells = [
    columns.map((column, at) => header[column] ?? keyAt(frame.columns, at)),
    ...rows.map((row, down) =>
      columns.map((column, at) => body[row]?.[column] ?? (at === 0 ? keyAt(frame.rows, down) : "")),
    ),
  ];
  if (!panel) return { cells, lacking: [] };
  const placed = new Set(rows);
  const rowsLeft = body.filter((_, row) => !placed.has(row));
  const columnsLeft = header.filter(
    (_, column) => !columns.includes(column) && body.some((row) => (row[column] ?? "") !== ""),
  );
  return {
    cells,
    lacking: [
      ...rowsLeft.map(([label]) => (typeof label === "string" && label ? label : panel.title)),
      ...columnsLeft.map(String),
    ],
  };
}
