import { lastOf } from "../../model/builtIns";
import { Position, Table } from "../../read";
import { Speaker } from "../../results/wording";
import { Conventions, Formatted, formatFor, looksOf, shownAs } from "../looks";
import { Section, bodyRows } from "../report";
import { wrapped } from "../sentences";
import { Area, Sheet } from "./sheet";

type Shown = Formatted & Pick<Section, "isTotal" | "ownText" | "colourScale">;

const POINTS_A_CHARACTER = 5.8;
const POINTS_A_BOLD_CHARACTER = 6.2;
const POINTS_A_LINE = 15;
/** Widths and alignment go by the first rows. */
const ROWS_SAMPLED = 60;
/** Styling a total row takes a request to Excel, so there is a limit. */
const MOST_TOTALS = 300;

/** A table's formats and styles. `area` may have spare rows, which look like the last. */
export function dressTable(sheet: Sheet, area: Area, section: Shown, speaker: Conventions = {}, isLive = false): void {
  const { table, isTotal, typed = [], colourScale } = section;
  const lookAt = looksOf(section, isLive);
  sheet.format(area, (down, column) => {
    const row = Math.min(down, table.length - 1);
    return formatFor(lookAt(row, column), table[row][column], speaker);
  });
  sheet.style({ ...area, rows: 1 }, "header");
  const sample = bodyRows(table.slice(0, ROWS_SAMPLED));
  const holdsNumbers = (column: number): boolean =>
    sample.some(
      (row) => typeof table[row][column] === "number" || !["asTyped", "figure"].includes(lookAt(row, column).kind),
    );
  // A wide grid is all numbers, which Excel aligns itself.
  for (let column = 0; column < area.columns && area.columns <= 40; column++) {
    const cells = { ...area, column: area.column + column, columns: 1 };
    if (column < (section.ownText ?? 0)) continue;
    if (holdsNumbers(column)) sheet.style(cells, "right");
    // Text straight after a number would run into it.
    else if (column > 0) sheet.style(cells, "indent");
  }
  for (const row of isTotal ? bodyRows(table).filter(isTotal).slice(-MOST_TOTALS) : [])
    sheet.style({ ...area, row: area.row + row, rows: 1 }, "total");
  for (const cells of isLive ? typed : []) sheet.style(inside(area, cells), "input");
  if (colourScale)
    sheet.colourScales.push(inside(area, { row: 1, column: 1, rows: area.rows - 1, columns: area.columns - 1 }));
}

/** A part of an area, counted from its first cell. */
export function inside(area: Position, { row, column, rows, columns }: Area): Area {
  return { row: area.row + row, column: area.column + column, rows, columns };
}

/** Wraps a header that is too long for its columns. */
export function wrapHeader(sheet: Sheet, area: Area, [header]: Table, widths: number[]): void {
  const linesAt = (cell: string | number, column: number): number =>
    typeof cell === "number"
      ? 1
      : wrapped([cell], Math.floor((widths[area.column + column] - 4) / POINTS_A_BOLD_CHARACTER)).length;
  const lines = header.reduce<number>((most, cell, column) => Math.max(most, linesAt(cell, column)), 1);
  if (lines === 1) return;
  sheet.style({ ...area, rows: 1 }, "wrapped");
  sheet.rowHeights.set(area.row, lines * POINTS_A_LINE);
}

/** Wraps each label that the cell beside it would cut off. */
export function wrapLabels(sheet: Sheet, area: Area, table: Table, [width]: number[]): void {
  table.slice(0, ROWS_SAMPLED).forEach(([label], row) => {
    if (row === 0 || typeof label !== "string" || widthFor(label.length) <= width) return;
    const lines = wrapped([label], Math.floor(width / POINTS_A_CHARACTER)).length;
    sheet.style({ row: area.row + row, column: 0, rows: 1, columns: 1 }, "wrapped");
    sheet.rowHeights.set(area.row + row, lines * POINTS_A_LINE);
  });
}

/** A long text gets less width for each character, since some of its letters are sure to be narrow. */
const widthFor = (length: number): number => Math.round(Math.min(length * POINTS_A_CHARACTER, length * 4.9 + 16) + 10);

const LONGEST_LABEL = 48;
const LONGEST_TEXT = 26;

/**
 * Wide enough, in points, for each column's cells, and for its heading on two lines. A long note runs over its edge.
 */
export function tableWidths(sections: Shown[], speaker: Speaker = {}): number[] {
  const lengths: number[] = [];
  for (const section of sections) {
    const table = section.table.slice(0, ROWS_SAMPLED);
    const lookAt = looksOf(section, true);
    // Let a long status overflow, since its column is shared with a period of a wider table.
    const runsOver = lastOf(table[0]) === "Status" && sections.some((other) => other.table[0].length > table[0].length);
    table.forEach((cells, row) =>
      (runsOver ? cells.slice(0, -1) : cells).forEach((cell, column) => {
        const own =
          typeof cell === "number"
            ? shownAs(lookAt(row, column), cell, speaker).length + 1
            : cell.length + (column > 0 ? 2 : 0);
        const wraps = row === 0 && typeof cell === "string" && cell.length > 11;
        const length = wraps
          ? Math.max(Math.min(16, Math.ceil(own / 2) + 2), ...cell.split(" ").map((word) => word.length + 1))
          : own;
        lengths[column] = Math.max(lengths[column] ?? 9, Math.min(length, column === 0 ? LONGEST_LABEL : LONGEST_TEXT));
      }),
    );
  }
  if (sections.some(({ colourScale }) => colourScale)) lengths.fill(Math.max(...lengths.slice(1, 100)), 1);
  return lengths.map(widthFor);
}
