import { Grid, Position, addressOf, columnLetters, transpose } from "./grid";
import { DecimalMark } from "./numberText";

export interface Area extends Position {
  rows: number;
  columns: number;
}

/** A range of cells, with what is known about where it came from. */
export interface Source {
  cells: Grid;
  /** The first cell's place on its sheet, for addresses in messages. */
  origin?: Position;
  /** For a part of a range, or a range turned on its side: where a cell of it is in the whole. */
  inRange?(at: Position): Position;
  /** Each cell's number format, where that can be seen. */
  formats?: readonly (readonly (string | undefined)[] | undefined)[];
  /** Merged cells, counted from the range's first cell. Each holds its value in its own first cell. */
  merges?: readonly Area[];
  /**
   * What the user cannot see: rows and columns counted from the range's first, and the sheet's name if it is hidden.
   */
  hidden?: { rows: readonly number[]; columns: readonly number[]; sheet?: string };
  /** The cells before any were relabelled. */
  original?: Grid;
  /** A formula sees no formats, and may get a blank as 0. */
  isFormula?: boolean;
  /** The decimal mark, if the user has said which. */
  decimalMark?: DecimalMark;
  /**
   * How to read `4,998` when no other cell settles the mark. If absent: with a decimal point, and a note that says so.
   */
  whenUnsettled?: DecimalMark | "refuse";
}

export const cellAt = ({ row, column }: Position): Area => ({ row, column, rows: 1, columns: 1 });

export function contains(area: Area, { row, column }: Position): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

export function areaAround(corners: readonly Position[]): Area {
  const ends = (side: keyof Position): [first: number, count: number] => {
    const first = corners.reduce((least, corner) => Math.min(least, corner[side]), Infinity);
    return [first, corners.reduce((most, corner) => Math.max(most, corner[side]), 0) - first + 1];
  };
  const [[row, rows], [column, columns]] = [ends("row"), ends("column")];
  return { row, column, rows, columns };
}

export const cornersOf = (area: Area): Position[] => [
  { row: area.row, column: area.column },
  { row: area.row + area.rows - 1, column: area.column + area.columns - 1 },
];

export const placeInRange = (source: Source, at: Position): Position => source.inRange?.(at) ?? at;

export const areaInRange = (source: Source, area: Area): Area =>
  areaAround(cornersOf(area).map((corner) => placeInRange(source, corner)));

/** Undefined in a formula, which is not told where its range is. */
export function placeOnSheet(source: Source, at: Position): Position | undefined {
  const { row, column } = placeInRange(source, at);
  return source.origin && { row: source.origin.row + row, column: source.origin.column + column };
}

export function addressOnSheet(source: Source, at: Position): string | undefined {
  const position = placeOnSheet(source, at);
  return position && addressOf(position);
}

/** "B5", "B5:D9", or in a formula "row 5, column 2 of the range". */
export function describeArea(source: Source, area: Area): string {
  if (source.origin) return [...new Set(cornersOf(area).map((corner) => addressOnSheet(source, corner)))].join(":");
  const { row, column, rows, columns } = areaInRange(source, area);
  const run = (name: string, first: number, count: number): string =>
    count > 1 ? `${name}s ${first + 1} to ${first + count}` : `${name} ${first + 1}`;
  return `${run("row", row, rows)}, ${run("column", column, columns)} of the range`;
}

/** "column C", or "column 3 of the range". Of a range that was turned, it names a row. */
export function describeColumn(source: Source, column: number): string {
  const [first, next] = [0, 1].map((row) => placeInRange(source, { row, column }));
  const side = first.column === next.column ? "column" : "row";
  if (!source.origin) return `${side} ${first[side] + 1} of the range`;
  const index = source.origin[side] + first[side];
  return `${side} ${side === "row" ? index + 1 : columnLetters(index)}`;
}

type Reshape = <T>(rows: readonly (readonly T[] | undefined)[]) => T[][];

function reshaped(source: Source, reshape: Reshape, from: (at: Position) => Position): Source {
  return {
    ...source,
    cells: reshape(source.cells),
    formats: source.formats && reshape(source.formats),
    original: source.original && reshape(source.original),
    inRange: (at) => placeInRange(source, from(at)),
  };
}

export function partOf(source: Source, { row, column, rows, columns }: Area): Source {
  return reshaped(
    source,
    (lines) => Array.from(lines.slice(row, row + rows), (line) => (line ?? []).slice(column, column + columns)),
    (at) => ({ row: row + at.row, column: column + at.column }),
  );
}

export function onlyRows(source: Source, kept: readonly number[]): Source {
  return reshaped(
    source,
    (lines) => kept.map((row) => [...(lines[row] ?? [])]),
    ({ row, column }) => ({ row: kept[row] ?? kept[kept.length - 1] + 1, column }),
  );
}

/** Rows become columns. */
export function turned(source: Source): Source {
  return reshaped(
    source,
    <T>(lines: readonly (readonly T[] | undefined)[]) => transpose(Array.from(lines, (line) => line ?? [])) as T[][],
    ({ row, column }) => ({ row: column, column: row }),
  );
}

/**
 * The range with these areas emptied. In a formula they become 0, not "": one "" in a range is taken to show that Excel
 * sends blanks as "", and so that every 0 is a real 0.
 */
export function without(source: Source, ...areas: Area[]): Source {
  const gap = source.isFormula ? 0 : "";
  const cells = source.cells.map((line, row) => {
    const crossed = areas.filter((area) => row >= area.row && row < area.row + area.rows);
    if (crossed.length === 0) return line;
    return line.map((cell, column) => (crossed.some((area) => contains(area, { row, column })) ? gap : cell));
  });
  return { ...source, cells };
}
