// Numbers with no label, called "loose". Each group of them becomes a field, so that the ledger lists it like any
// other.
import { Grid, Position, quote, widthOf } from "../cells/grid";
import { Area, Source, areaAround, cellAt, describeArea, placeInRange } from "../cells/source";
import { ValueReader, holdsNumber } from "../cells/valueReader";
import { Field, fieldOf } from "../field";
import { meaningOf } from "../labels/meaning";

export type Loose = NonNullable<Field["loose"]>;

export const NO_LABEL: Loose = { standing: "unknown", why: "it has no label" };
export const OTHER_TABLE: Loose = { standing: "unknown", why: "it is in a table that EPQ cannot place" };
export const WORKINGS: Loose = { standing: "result", why: "it is part of your own workings" };
export const TOTALS: Loose = { standing: "result", why: "it is a total" };
export const HEADING: Loose = { standing: "harmless", why: "it is in a heading or a remark" };

export function numbersIn(cells: Grid, { row, column, rows, columns }: Area): Position[] {
  const found: Position[] = [];
  for (let down = row; down < Math.min(cells.length, row + rows); down++) {
    for (let across = column; across < Math.min(cells[down].length, column + columns); across++)
      if (holdsNumber(cells[down][across])) found.push({ row: down, column: across });
  }
  return found;
}

export const wholeOf = ({ cells }: Source): Area => ({
  row: 0,
  column: 0,
  rows: cells.length,
  columns: widthOf(cells),
});
export const rowAt = (row: number): Area => ({ row, column: 0, rows: 1, columns: Infinity });

/** One field for these cells, or none if there are none. */
export function looseField(source: Source, cells: readonly Position[], loose: Loose, rank = 0): Field[] {
  if (cells.length === 0) return [];
  const first = source.cells[cells[0].row][cells[0].column];
  const where = describeArea(source, areaAround(cells));
  const label = cells.length === 1 ? `The ${quote(first)} in ${where}` : `${cells.length} numbers in ${where}`;
  const areas = cells.map((cell) => cellAt(placeInRange(source, cell)));
  const values = { count: 1, at: () => first, reader: new ValueReader([]), isFormula: Boolean(source.isFormula) };
  return [fieldOf({ label, meaning: meaningOf(""), rank, areas, loose, ...values })];
}

export function looseArea(source: Source, area: Area, loose: Loose): Field[] {
  return looseField(source, numbersIn(source.cells, area), loose);
}

/** A field for each kind among these cells. */
export function looseFields(source: Source, cells: readonly (Position & { loose: Loose })[], rank = 0): Field[] {
  const kinds = [...new Set(cells.map(({ loose }) => loose))];
  return kinds.flatMap((kind) =>
    looseField(
      source,
      cells.filter(({ loose }) => loose === kind),
      kind,
      rank,
    ),
  );
}

/** Marks a labelled field as no input, where its place in the layout shows that, whatever its label says. */
export const setLoose = (field: Field, loose: Loose): Field =>
  field.loose ? field : { ...field, meaning: meaningOf(""), loose };
