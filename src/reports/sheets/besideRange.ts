// An input that is typed just outside the range is not read. The pane and every sheet say so.
import { lastOf } from "../../model/builtIns";
import { inputNamed, isBlank, isChoiceWord, isText, isTotal, quote } from "../../read";
import { literal } from "../report";
import { Area, RangeOnSheet, Side, besideArea, fixedAreaAddress, onSheet } from "./sheet";

export interface Missed {
  /** The first text among its cells, or a price break's two numbers. */
  label: string;
  side: Side;
  /** The range, extended to take it in. */
  area: Area;
}

const holdsNumber = (cells: unknown[]): boolean =>
  cells.some((cell) => !isBlank(cell) && (!isText(cell) || isChoiceWord(cell)));

/** A further break of a price list: under a quantity and a price, more of one and less of the other. Totals are more of both. */
function nextBreak(above: unknown[], row: unknown[]): string | undefined {
  const at = row.findIndex((cell) => !isBlank(cell));
  const figures = [row[at], row[at + 1], above[at], above[at + 1]];
  if (row.filter((cell) => !isBlank(cell)).length !== 2 || !figures.every((cell) => typeof cell === "number"))
    return undefined;
  const [first, second, firstAbove, secondAbove] = figures;
  return (first - firstAbove) * (second - secondAbove) < 0 ? `${first} | ${second}` : undefined;
}

/** A label with a value, or a price break, in the rows under the range; or, beside scenarios or a list, a headed column. */
export function missedBeside(
  { area, cells: own = [], beside }: RangeOnSheet,
  hasMoreColumns: boolean,
): Missed | undefined {
  const isInput = (cells: unknown[]): boolean => cells.some(isText) && holdsNumber(cells) && !cells.some(isTotal);
  const [first = [], second = []] = beside?.under ?? [];
  // After one blank row, only a label that EPQ knows is likely to belong with the inputs.
  const isApart = first.every(isBlank) && isInput(second) && inputNamed(String(second.find(isText))) !== undefined;
  if (isInput(first) || isApart) {
    const rows = area.rows + (isInput(second) ? 2 : 1);
    return { label: String((isApart ? second : first).find(isText)), side: "under", area: { ...area, rows } };
  }
  const label = nextBreak(lastOf(own) ?? [], first);
  if (label) return { label, side: "under", area: { ...area, rows: area.rows + (nextBreak(first, second) ? 2 : 1) } };
  const column = (hasMoreColumns && beside?.right.flat()) || [];
  if (!isText(column.find((cell) => !isBlank(cell))) || !holdsNumber(column)) return undefined;
  return { label: String(column.find(isText)), side: "right", area: { ...area, columns: area.columns + 1 } };
}

export const missedInWords = ({ label, side }: Missed): string =>
  `${quote(label)}, just ${side === "under" ? "under" : "beside"} your inputs, is not read.`;

/** A formula's text that warns of anything newly typed just outside a range, and is otherwise empty. */
export function besideRangeWarning(
  { sheetName, area, beside }: RangeOnSheet,
  cure: string,
  hasMoreColumns = false,
): string {
  const on = (cells: Area): string =>
    sheetName ? onSheet(sheetName, fixedAreaAddress(cells)) : fixedAreaAddress(cells);
  const first = (cells: Area): string => on({ ...cells, rows: 1, columns: 1 });
  const isNew = (side: Side, place: "ROW" | "COLUMN"): string => {
    const cells = besideArea(area, side);
    const filled = beside?.[side].flat().filter((cell) => !isBlank(cell)).length ?? 0;
    // An Excel table grows to take in what is typed beside it, and the range with it.
    const isOutside = `SUM(${place}(${first(cells)}))>=SUM(${place}(${first(area)}))+${place}S(${on(area)})`;
    // Counted from the range's own edge, so that a row or a column that is inserted there counts too.
    const [start, size] = side === "under" ? (["row", "rows"] as const) : (["column", "columns"] as const);
    const edge = { ...cells, [start]: cells[start] - 1, [size]: 1 };
    const count = (part: Area): string => `SUMPRODUCT(--(${on(part)}<>""))`;
    return `AND(${count({ ...edge, [size]: cells[size] + 1 })}-${count(edge)}>${filled},${isOutside})`;
  };
  const tests = [isNew("under", "ROW"), ...(hasMoreColumns ? [isNew("right", "COLUMN")] : [])];
  const warning = `What is typed just ${hasMoreColumns ? "under or beside" : "under"} your inputs is not read. ${cure} `;
  return `IF(IFERROR(OR(${tests.join(",")}),FALSE),${literal(warning)},"")`;
}
