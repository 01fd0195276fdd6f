import { Source, widthOf } from "../read";
import { Area } from "../reports/sheets/sheet";

/** The part of a whole sheet that lies in an area, which may reach past its cells. */
export function cut(source: Source, area: Area): Source {
  const { row: top, column: left } = area;
  const bottom = Math.min(top + area.rows, source.cells.length);
  const right = Math.min(left + area.columns, widthOf(source.cells));
  const cells = source.cells.slice(top, bottom).map((row) => row.slice(left, right));
  const formats = source.formats?.slice(top, bottom).map((row) => row?.slice(left, right));
  const merges = source.merges?.flatMap((merge): Area[] => {
    const [row, column] = [Math.max(merge.row - top, 0), Math.max(merge.column - left, 0)];
    const rows = Math.min(merge.row + merge.rows, bottom) - top - row;
    const columns = Math.min(merge.column + merge.columns, right) - left - column;
    if (rows < 1 || columns < 1) return [];
    // A merge shows its value here even if its first cell lies outside the area.
    cells[row][column] = source.cells[merge.row][merge.column];
    if (formats) (formats[row] ??= [])[column] = source.formats?.[merge.row]?.[merge.column];
    return rows * columns > 1 ? [{ row, column, rows, columns }] : [];
  });
  const hidden = source.hidden && {
    ...source.hidden,
    rows: within(source.hidden.rows, top, bottom),
    columns: within(source.hidden.columns, left, right),
  };
  return { ...source, cells, formats, merges, hidden, origin: { row: top, column: left } };
}

function within(lines: readonly number[], start: number, end: number): number[] {
  return lines.filter((line) => line >= start && line < end).map((line) => line - start);
}
