// Where the tables and the charts of a report go.
import { Chart } from "../report";
import { Area } from "./sheet";

/** In points. A page is as wide as a laptop's window beside the pane. */
const PAGE_WIDTH = 760;
const CHART_WIDTH = 365;
const CHART_ROWS = 16;
const COLUMN_WIDTH = 58;
export const SPACER = 14;

const sum = (widths: number[]): number => widths.reduce((all, width) => all + width, 0);
export const endRow = ({ row, rows }: Area): number => row + rows;

/** The columns of a page: the tables' own, then more until it is full. A chart beside a table starts after a gap. */
export function pageColumns(tableWidths: number[], beside: number): number[] {
  const widths = beside > 0 && beside === tableWidths.length ? [...tableWidths, SPACER] : [...tableWidths];
  const least = Math.max(PAGE_WIDTH, beside > 0 ? sum(widths.slice(0, beside + 1)) + CHART_WIDTH - 45 : 0);
  while (sum(widths) < least - COLUMN_WIDTH / 2) widths.push(COLUMN_WIDTH);
  return widths;
}

/** How many characters of a sentence fit across the page. */
export const lineWidthOf = (widths: number[]): number => Math.floor(Math.min(sum(widths), PAGE_WIDTH + 30) / 5.5);

/** The column whose left edge is nearest to so many points from the page's. */
function columnAt(widths: number[], points: number): number {
  let [column, edge] = [0, 0];
  while (column < widths.length && edge + widths[column] / 2 < points) edge += widths[column++];
  return column;
}

const rowsFor = ({ kind, x }: Chart): number =>
  Math.max(
    CHART_ROWS,
    ["line", "column", "stacked"].includes(kind) ? 0 : Math.ceil(x.length * (kind === "bar" ? 1.3 : 1)) + 7,
  );

export interface Arrangement {
  tables: Area[];
  charts: Area[];
  /** The first row below them all. */
  end: number;
}

/**
 * Each table has a row above it for its heading. With `beside`, the charts stand to the right of that many columns.
 * Otherwise two go above the tables, side by side, and any others below.
 */
export function arrange(
  sizes: Pick<Area, "rows" | "columns">[],
  charts: Chart[],
  top: number,
  widths: number[],
  beside: number,
): Arrangement {
  const placed: Area[] = [];
  const below = (areas: Area[], least: number): number => Math.max(least, ...areas.map((area) => endRow(area) + 1));
  const putRow = (pair: Chart[], row: number): void => {
    const right = columnAt(widths, Math.min(sum(widths), PAGE_WIDTH + 30));
    const middle = columnAt(widths, sum(widths.slice(0, right)) / 2);
    const rows = Math.max(0, ...pair.map(rowsFor));
    const edges = pair.length > 1 ? [0, middle, right] : [0, Math.max(middle, columnAt(widths, 1.4 * CHART_WIDTH))];
    pair.forEach((_, at) => placed.push({ row, rows, column: edges[at], columns: edges[at + 1] - edges[at] }));
  };
  if (beside > 0) {
    const columns = Math.max(1, columnAt(widths, sum(widths.slice(0, beside + 1)) + 1.2 * CHART_WIDTH) - beside - 1);
    for (const chart of charts)
      placed.push({ row: below(placed, top + 1), rows: rowsFor(chart), column: beside + 1, columns });
  } else putRow(charts.slice(0, 2), top);

  const tables: Area[] = [];
  for (const size of sizes) {
    const row = below(size.columns > beside ? [...tables, ...placed] : tables, top);
    tables.push({ ...size, row: row + 1, column: 0 });
  }
  while (placed.length < charts.length)
    putRow(charts.slice(placed.length, placed.length + 2), below([...tables, ...placed], top));
  return { tables, charts: placed, end: below([...tables, ...placed], top) };
}
