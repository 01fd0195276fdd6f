// A strip is one thing's cells over the periods: a product's demand, a line's hours. Strips with one label make a
// field.
import { Position, isBlank, quote } from "../../cells/grid";
import {
  Area,
  Source,
  addressOnSheet,
  areaAround,
  areaInRange,
  cellAt,
  cornersOf,
  describeArea,
} from "../../cells/source";
import { ValueReader, holdsNumber } from "../../cells/valueReader";
import { ByPeriod, Field, Remarks, fieldOf, placed } from "../../field";
import { meaningOf } from "../../labels/meaning";
import { RowKind } from "./rowKinds";

export interface Strip {
  label: string;
  /** Undefined if no cell holds the label. */
  labelAt?: Position;
  kind: RowKind;
  /** Undefined if it holds for all the products. */
  product?: number;
  /** The other texts of its row, which may give its unit or its line. */
  texts: readonly unknown[];
  area: Area;
  /** The cells that give a period of the plan. */
  placesAt(period: number): readonly Position[];
  /** Where the stock before the first period stands, if it does. */
  before?: Position;
}

/** What the strips of one table have in common. */
export interface Frame {
  source: Source;
  reader: ValueReader;
  periods: number;
  /** 1 where the table names no products. */
  products: number;
  isList: boolean;
  remarks: Map<number, Remarks>;
}

export function remark({ remarks }: Pick<Frame, "remarks">, product: number, kind: keyof Remarks, text: string): void {
  const own = remarks.get(product) ?? remarks.set(product, { doubts: [], notes: [], problems: [] }).get(product)!;
  if (!own[kind].includes(text)) own[kind].push(text);
}

export function grouped<T>(all: readonly T[], keyOf: (each: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const each of all) {
    const key = keyOf(each);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(each);
  }
  return [...groups.values()];
}

const DASH = /^\s*[-–—]\s*$/;

/** An accountant's dash is 0. */
export function cellIn({ cells }: Source, { row, column }: Position): unknown {
  const cell = cells[row][column] ?? "";
  return typeof cell === "string" && DASH.test(cell) ? 0 : cell;
}

/** A cell's number: 0 for a blank, and NaN for anything else that is no number. */
export function numberIn({ source, reader }: Frame, place: Position): number {
  const read = reader.number(cellIn(source, place), "");
  reader.notes.length = 0;
  return read.kind === "value" ? read.value : read.kind === "blank" ? 0 : NaN;
}

export const totalIn = (frame: Frame, places: readonly Position[]): number =>
  places.reduce((sum, place) => sum + numberIn(frame, place), 0);

/** Quantities in several cells are added up; a cost must be the same in all. */
function byPeriodOf(frame: Frame, rows: readonly (readonly Strip[] | undefined)[], addsUp: boolean): ByPeriod {
  const { source } = frame;
  const placesAt = (row: number, period: number): readonly Position[] => {
    const own = rows[row] ?? [];
    return own.length === 1 ? own[0].placesAt(period) : own.flatMap((strip) => strip.placesAt(period));
  };
  const badIn = (places: readonly Position[]): Position | undefined =>
    places.find((place) => !(numberIn(frame, place) >= 0));
  return {
    has: (row) => rows[row] !== undefined,
    at(row, period) {
      const places = placesAt(row, period);
      if (places.length < 2) return places.length === 0 ? "" : cellIn(source, places[0]);
      const bad = badIn(places);
      if (bad || addsUp) return bad ? cellIn(source, bad) : totalIn(frame, places);
      const cells = [...new Set(places.map((place) => cellIn(source, place)))].filter((cell) => !isBlank(cell));
      return cells.length > 1 ? `both ${cells.slice(0, 2).map(String).join(" and ")}` : (cells[0] ?? "");
    },
    formatAt:
      source.formats &&
      ((row, period) => {
        const [place] = placesAt(row, period);
        return place && source.formats![place.row]?.[place.column];
      }),
    placeOf(row, period) {
      const places = placesAt(row, period);
      const place = badIn(places) ?? places[0];
      return place ? { cell: addressOnSheet(source, place), text: describeArea(source, cellAt(place)) } : {};
    },
  };
}

function describedBy(
  { source, reader }: Frame,
  strips: readonly Strip[],
): Omit<Field, "unit" | "first" | "count" | "at"> {
  const [{ label, labelAt }] = strips;
  const area = areaAround(strips.flatMap((strip) => cornersOf(strip.area)));
  const place = labelAt && placed(source, labelAt, area);
  const areas = strips.length > MOST_AREAS ? [area] : strips.map((strip) => strip.area);
  return {
    isFormula: Boolean(source.isFormula),
    ...place,
    label,
    cell: place?.labelCell,
    areas: areas.map((each) => areaInRange(source, each)),
    meaning: meaningOf(label),
    rank: 0,
    reader,
  };
}

const MOST_AREAS = 200;

/** Each product's strips; or all of them as one row, if they are for every product. */
function rowsOf(
  frame: Frame,
  strips: readonly Strip[],
): { rows: Strip[][]; scope: Pick<Field, "isInList" | "isShared"> } {
  if (strips[0].product === undefined) return { rows: [[...strips]], scope: frame.isList ? { isShared: true } : {} };
  const rows = Array<Strip[]>(frame.products);
  for (const strip of strips) (rows[strip.product!] ??= []).push(strip);
  return { rows, scope: { isInList: true } };
}

/** The strips as a field. Its `at` gives the first filled period's value, which is used to judge its label and unit. */
export function stripField(frame: Frame, strips: readonly Strip[], addsUp = false): Field {
  const { rows, scope } = rowsOf(frame, strips);
  const byPeriod = byPeriodOf(frame, rows, addsUp);
  const firstFilled = (row: number): number => {
    for (let period = 0; period < frame.periods; period++) if (holdsNumber(byPeriod.at(row, period))) return period;
    return -1;
  };
  const at = (row: number): unknown => {
    const period = firstFilled(row);
    return period >= 0 ? byPeriod.at(row, period) : byPeriod.has(row) ? 0 : "";
  };
  const formatAt = byPeriod.formatAt && ((row: number) => byPeriod.formatAt!(row, Math.max(0, firstFilled(row))));
  return fieldOf(
    { ...describedBy(frame, strips), ...scope, count: rows.length, at, formatAt, byPeriod },
    strips[0].texts,
  );
}

/** The stock before the first period, from one cell of each strip. */
export function openingField(
  frame: Frame,
  strips: readonly Strip[],
  placeOf: (strip: Strip) => Position | undefined,
): Field {
  const { rows, scope } = rowsOf(frame, strips);
  const at = (row: number): unknown => {
    const place = rows[row] && placeOf(rows[row][0]);
    return place ? cellIn(frame.source, place) : "";
  };
  const [{ label, kind, texts }] = strips;
  const own = { ...describedBy(frame, strips), ...scope, count: rows.length, at };
  if (kind === "opening") return fieldOf(own, texts);
  const origin = `On hand is ${quote(label)} before the first period.`;
  return fieldOf({ ...own, label: "On hand", ownLabel: label, origin }, texts);
}
