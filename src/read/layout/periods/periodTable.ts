// What the tables of a plan by period have in common, whichever way they are laid out.
import { Position, isBlank, isBlankOrZero, quote } from "../../cells/grid";
import { Source, areaAround, areaInRange, onlyRows } from "../../cells/source";
import { holdsNumber, isText } from "../../cells/valueReader";
import { Finding } from "../../findings/finding";
import { isLineHeading } from "../headings";
import { Tables } from "../index";
import { Loose } from "../loose";
import { ProductColumns, productColumns } from "../productColumns";
import { Axis } from "./axis";
import { isEmpty } from "./rowKinds";
import { OfLine } from "./stripFields";
import { Frame, remark } from "./strips";

export interface PeriodFields extends Tables {
  ofLines: OfLine[];
  findings: Finding[];
}

export interface PeriodTable {
  /** Its own periods; a list of open orders has none. */
  axis?: Axis;
  hasDemand: boolean;
  /** What is left of the range once this table is taken out. */
  rest: Source;
  /** Its fields, with a value for each of the plan's periods. */
  read(plan: Axis): PeriodFields;
}

export const PAST: Loose = { standing: "harmless", why: "it is of a period that is past" };

export function layoutDoubt(clause: string, cure?: string): Finding {
  return { code: "layout", weight: "doubt", clause, cause: `${clause[0].toUpperCase()}${clause.slice(1)}.`, cure };
}

/** One true blank in a formula's range shows that this Excel does not send blanks as 0. */
export const hasTrueZeros = ({ cells, isFormula }: Source): boolean =>
  !isFormula || cells.some((line) => line.some(isBlank));

/** The range with these rows emptied between two columns, and with no two empty rows together. */
export function remainder(source: Source, rows: readonly number[], [from, to]: [number, number]): Source {
  const taken = new Set(rows);
  const isTaken = (row: number, column: number): boolean => taken.has(row) && column >= from && column < to;
  const isFilled = source.cells.map((line, row) =>
    line.some((cell, column) => !isBlankOrZero(cell) && !isTaken(row, column)),
  );
  const kept = [...isFilled.keys()].filter((row) => isFilled[row] || isFilled[row - 1]);
  const rest = onlyRows(source, kept);
  const gap = hasTrueZeros(source) ? "" : 0;
  return {
    ...rest,
    cells: rest.cells.map((line, at) => line.map((cell, column) => (isTaken(kept[at], column) ? gap : cell))),
  };
}

/** A product's rows in a table, and the cell that names it. */
export interface Owner {
  rows: number[];
  nameAt?: Position;
  name?: string;
}

/** The columns that hold for all periods, as a list with a row for each product. */
export function productFacts(
  frame: Frame,
  [headerRow, unitsRow]: [number, number?],
  owners: Owner[],
  columns: number[],
  keyColumn?: number,
): ProductColumns {
  const { source } = frame;
  const { cells } = source;
  const own = cells[headerRow] ?? [];
  const nameColumn = frame.isList ? (keyColumn ?? owners[0].nameAt!.column) : undefined;
  const width = Math.max(own.length, ...columns.map((column) => column + 1), (nameColumn ?? 0) + 1);
  const header = Array.from({ length: width }, (_, column) =>
    column === nameColumn && (!columns.includes(column) || isBlankOrZero(own[column]))
      ? "Product"
      : (own[column] ?? ""),
  );
  const isFact = header.map((_, column) => columns.includes(column));
  const lines = owners.map(({ rows, nameAt, name }, product) =>
    header.map((heading, column) => {
      if (column === nameColumn) return name ?? cells[nameAt!.row][nameAt!.column];
      // 0 rather than a blank, so that the list does not take the row for a heading over a group.
      if (!isFact[column]) return 0;
      if (rows.length === 1) return cells[rows[0]][column] ?? "";
      const filled = [...new Set(rows.map((row) => cells[row][column]).filter((cell) => !isEmpty(cell)))];
      if (filled.length > 1 && (filled.some(holdsNumber) || isLineHeading(heading)))
        remark(frame, product, "doubts", `its rows differ in ${quote(heading)}, and the first is used`);
      return filled[0] ?? cells[rows[0]][column] ?? "";
    }),
  );
  const units = header
    .map((_, column) => cells[unitsRow ?? -1]?.[column])
    .map((cell, column) => (isFact[column] && isText(cell) ? cell : ""));
  const top = Math.max(0, headerRow);
  const firstRows = onlyRows({ ...source, cells: [] }, [unitsRow ?? top, top, ...owners.map(({ rows }) => rows[0])]);
  const list = productColumns({ ...firstRows, cells: [units, header, ...lines] }, 1, {
    takenElsewhere: [...header.keys()].filter((column) => !isFact[column] && column !== nameColumn),
    isBare: true,
    keyColumn: nameColumn,
  });
  const all = owners.flatMap(({ rows }) => rows);
  const rows = areaInRange(source, areaAround(all.map((row) => ({ row, column: 0 }))));
  // A column's cells are those of all the rows, not only of each product's first.
  const isTurned = rows.columns > 1;
  const fields = list.fields.map((field) => {
    const [area] = field.areas ?? [];
    const whole = isTurned
      ? { ...area, column: rows.column, columns: rows.columns }
      : { ...area, row: rows.row, rows: rows.rows };
    return field.isInList && all.length > 1 ? { ...field, areas: [whole] } : field;
  });
  return { ...list, fields, nameColumn };
}
