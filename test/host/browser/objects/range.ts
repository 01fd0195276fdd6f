import { addressOf } from "../../../../src/read/cells/grid";
import { conditions } from "../bridge";
import { Area, GridSheet, gridRange, mapCells, valuesIn } from "../grid";
import { NotImplemented, demand } from "../protocol";
import { Worksheet } from "./worksheet";

const SIZE = { rows: 1_048_576, columns: 16_384 };
const MOST_MERGES = 512;
const [TEXT, NUMBER, FORCED_TEXT] = [1, 2, 4];

export function parseAddress(address: string): Area {
  const parts = /^\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/.exec(address);
  demand(parts, `"${address}" is not an address.`);
  const columnOf = (letters: string) =>
    [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  const [row, column] = [Number(parts[2]) - 1, columnOf(parts[1])];
  return {
    row,
    column,
    rows: Number(parts[4] ?? parts[2]) - row,
    columns: columnOf(parts[3] ?? parts[1]) - column + 1,
  };
}

export function colour(value: string) {
  demand(/^#[0-9A-F]{6}$/i.test(value), `"${value}" is not a colour.`);
  return value;
}

/** What Excel makes of a value it is given: as if it had been typed. */
function entered(value: unknown) {
  if (value === null) return {};
  if (value === "") return { v: null, f: null };
  if (typeof value !== "string") return { v: value, f: null, t: typeof value === "number" ? NUMBER : undefined };
  demand(value.length <= (value.startsWith("=") ? 8192 : 32_767), "The text is too long for a cell.");
  if (value.startsWith("'") && conditions.misbehaves === "text is typed") return entered(value.slice(1));
  if (value.startsWith("'")) return { v: value.slice(1), f: null, t: FORCED_TEXT };
  const number = Number(value.replace(/%$/, "e-2"));
  if (value.trim() && Number.isFinite(number)) return { v: number, f: null, t: NUMBER };
  return /^[=+\-@]/.test(value) ? { v: null, f: value.replace(/^=?/, "=") } : { v: value, f: null, t: TEXT };
}

/** Null if only some of the lines are hidden. */
function allOrNone(hidden: Set<number>, first: number, count: number) {
  const found = [...hidden].filter((line) => line >= first && line < first + count).length;
  return found === 0 ? false : found === count ? true : null;
}

export class Range {
  constructor(
    readonly Worksheet: Worksheet,
    readonly area: Area,
  ) {
    const { row, column, rows, columns } = area;
    const fits =
      row >= 0 && column >= 0 && rows > 0 && columns > 0 && row + rows <= SIZE.rows && column + columns <= SIZE.columns;
    demand(fits && Object.values(area).every(Number.isInteger), `No such range: ${JSON.stringify(area)}.`);
  }

  private get sheet(): GridSheet {
    return this.Worksheet.grid;
  }
  private get cells() {
    return gridRange(this.sheet, this.area);
  }
  private fitting(matrix: unknown[][]) {
    for (const row of matrix) this._ValidateArraySize(matrix.length, row.length);
    return matrix;
  }

  // Office.js uses these three to send a large array in pieces.
  _ValidateArraySize(rows: number, columns: number) {
    const fits = rows === this.area.rows && columns === this.area.columns;
    demand(fits, "The number of rows or columns in the input array doesn't match the size or dimensions of the range.");
  }
  GetRow(row: number) {
    return new Range(this.Worksheet, { ...this.area, row: this.area.row + row, rows: 1 });
  }
  GetBoundingRect({ area }: Range) {
    if (area.column !== this.area.column || area.row < this.area.row)
      throw new NotImplemented("a bounding range of anything but a later row");
    return new Range(this.Worksheet, { ...this.area, rows: area.row + area.rows - this.area.row });
  }

  /** Its presence has protocol.ts keep the range. */
  _KeepReference() {}

  get RowIndex() {
    return this.area.row;
  }
  get ColumnIndex() {
    return this.area.column;
  }
  get RowCount() {
    return this.area.rows;
  }
  get ColumnCount() {
    return this.area.columns;
  }
  get Values() {
    return valuesIn(this.sheet, this.area);
  }
  get Formulas() {
    const values = this.Values;
    const { row: top, column: left } = this.area;
    return mapCells(
      this.area,
      (row, column) => this.sheet.getSheet().getCellRaw(row, column)?.f ?? values[row - top][column - left],
    );
  }
  set Formulas(matrix: any[][]) {
    this.cells.setValues(this.fitting(matrix).map((row) => row.map(entered)) as any);
  }
  get NumberFormat() {
    const model = this.sheet.getSheet();
    return mapCells(this.area, (row, column) => model.getCellStyle(row, column)?.n?.pattern ?? conditions.general);
  }
  set NumberFormat(matrix: any[][]) {
    demand(conditions.general === "General" || !matrix.flat().includes("General"), "No such number format.");
    this.cells.setValues(
      this.fitting(matrix).map((row) =>
        row.map((pattern) => (pattern === null ? {} : { s: { n: pattern === "General" ? null : { pattern } } })),
      ) as any,
    );
  }

  get RowHidden() {
    return allOrNone(this.Worksheet.extras.hidden.rows, this.area.row, this.area.rows);
  }
  get ColumnHidden() {
    return allOrNone(this.Worksheet.extras.hidden.columns, this.area.column, this.area.columns);
  }
  GetVisibleView() {
    const { rows, columns } = this.Worksheet.extras.hidden;
    const CellAddresses = mapCells(this.area, (row, column) =>
      rows.has(row) || columns.has(column) ? [] : [addressOf({ row, column })],
    )
      .map((cells) => cells.flat())
      .filter((cells) => cells.length > 0);
    return { CellAddresses };
  }

  Merge() {
    this.Worksheet.extras.merges.push(this.area);
  }

  /** As Excel is reported to: only merges that start in the range, and cut off at its edge. */
  GetMergedAreasOrNullObject() {
    const { row, column, rows, columns } = this.area;
    const Items = this.Worksheet.extras.merges
      .map((merge) => ({
        ...merge,
        rows: Math.min(merge.rows, row + rows - merge.row),
        columns: Math.min(merge.columns, column + columns - merge.column),
      }))
      .filter((merge) => merge.row >= row && merge.column >= column && merge.rows > 0 && merge.columns > 0)
      .map((merge) => new Range(this.Worksheet, merge));
    demand(Items.length <= MOST_MERGES, "There are too many merged areas.", "GeneralException");
    return Items.length > 0 ? { Areas: { Items }, _KeepReference() {} } : null;
  }

  get Format() {
    return writeOnly(
      "RangeFormat",
      {
        ColumnWidth: (points: number) =>
          this.cells && this.sheet.setColumnWidths(this.area.column, this.area.columns, Math.round((points * 4) / 3)),
        RowHeight: (points: number) =>
          this.sheet.setRowHeightsForced(this.area.row, this.area.rows, Math.round((points * 4) / 3) + 4),
        WrapText: (wraps: boolean) => this.cells.setWrap(wraps),
        HorizontalAlignment: (side: string) => {
          if (side !== "Right" && side !== "Left") throw new NotImplemented(`alignment ${side}`);
          this.cells.setHorizontalAlignment(side === "Right" ? "normal" : "left");
        },
        IndentLevel: (level: number) => {
          demand(level >= 0 && level <= 250, "An indent is from 0 to 250.");
          if (this.area.rows < 1000)
            this.cells.setValues(mapCells(this.area, () => ({ s: { pd: { l: 12 * level } } })));
        },
      },
      {
        Fill: writeOnly("RangeFill", { Color: (value: string) => this.cells.setBackground(colour(value)) }),
        Font: writeOnly("RangeFont", {
          Bold: (bold: boolean) => this.cells.setFontWeight(bold ? "bold" : "normal"),
          Size: (size: number) => this.cells.setFontSize(size),
          Color: (value: string) => this.cells.setFontColor(colour(value)),
        }),
      },
    );
  }

  get DataValidation() {
    return writeOnly("DataValidation", {
      Prompt: ({ title, message }: any) => {
        demand(
          title.length <= 32 && message.length <= 255,
          "A prompt's title takes 32 characters and its message 255.",
        );
        this.Worksheet.extras.prompts.set(`${this.area.row},${this.area.column}`, `${title}: ${message}`);
      },
    });
  }

  get ConditionalFormats() {
    const { colourScales } = this.Worksheet.extras;
    const format = (Id: string) => ({
      Id,
      ColorScale: writeOnly("ColorScale", { Criteria: (criteria: any) => this.shade(criteria) }),
    });
    return {
      GetItem: format,
      Add: (type: string) => {
        if (type !== "ColorScale") throw new NotImplemented(`conditional format ${type}`);
        return format(String(colourScales.push(this.area)));
      },
    };
  }

  /** Painted once: unlike Excel's, it does not follow later values. */
  private shade({ minimum, maximum }: any) {
    const channels = (hex: string) => [1, 3, 5].map((at) => parseInt(colour(hex).slice(at, at + 2), 16));
    const [from, to] = [channels(minimum.color), channels(maximum.color)];
    const values = this.Values;
    const sorted = Float64Array.from(values.flat().filter((value) => typeof value === "number")).sort();
    const [low, high] = [minimum, maximum].map(({ type, formula }) => {
      if (type !== "Percentile") throw new NotImplemented(`colour scale by ${type}`);
      return sorted[Math.round(((sorted.length - 1) * formula) / 100)];
    });
    const shadeOf = (value: number) => {
      const share = Math.round(Math.min(1, Math.max(0, (value - low) / (high - low || 1))) * 20) / 20;
      return `rgb(${from.map((start, index) => Math.round(start + share * (to[index] - start)))})`;
    };
    // Only the numbers: to Univer an empty patch clears a cell, and with it a formula that has yet to answer.
    const shaded: Record<number, Record<number, object>> = {};
    values.forEach((cells, row) =>
      cells.forEach((value, column) => {
        if (typeof value === "number")
          (shaded[this.area.row + row] ??= {})[this.area.column + column] = { s: { bg: { rgb: shadeOf(value) } } };
      }),
    );
    if (sorted.length > 0) this.cells.setValues(shaded);
  }

  GetUsedRangeOrNullObject() {
    const { row, column, rows, columns } = this.area;
    const within = {
      row,
      column,
      rows: Math.min(rows, this.sheet.getMaxRows() - row),
      columns: Math.min(columns, this.sheet.getMaxColumns() - column),
    };
    const filled = valuesIn(this.sheet, within).map((cells) => cells.map((value) => value !== ""));
    const inRow = filled.map((cells) => cells.includes(true));
    if (!inRow.includes(true)) return null;
    const inColumn = filled[0].map((_, index) => filled.some((cells) => cells[index]));
    const [top, left] = [inRow.indexOf(true), inColumn.indexOf(true)];
    return new Range(this.Worksheet, {
      row: row + top,
      column: column + left,
      rows: inRow.lastIndexOf(true) - top + 1,
      columns: inColumn.lastIndexOf(true) - left + 1,
    });
  }

  GetTables() {
    const { row, column, rows, columns } = this.area;
    const overlaps = (other: Area) =>
      other.row < row + rows &&
      row < other.row + other.rows &&
      other.column < column + columns &&
      column < other.column + other.columns;
    const Items = this.Worksheet.tables.filter((table) => overlaps(table.area));
    return { Items, GetItem: (id: string) => Items.find((table) => table.Id === id) };
  }
}

/** An object whose properties can be set but not read. */
export function writeOnly(name: string, setters: Record<string, (value: any) => unknown>, members: object = {}): any {
  const target = { constructor: { name }, ...members };
  for (const [property, set] of Object.entries(setters)) {
    const get = () => {
      throw new NotImplemented(`reading ${name}.${property}`);
    };
    Object.defineProperty(target, property, { set, get });
  }
  return target;
}
