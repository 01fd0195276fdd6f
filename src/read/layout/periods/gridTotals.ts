// "Total Fasteners" in a list is a total and no product, but "Total care shampoo" may be one.
import { ValueReader } from "../../cells/valueReader";
import { Body } from "./gridExtent";
import { GridRow } from "./gridRows";
import { isEmpty } from "./rowKinds";

const MAY_BE_TOTAL = /\b(?:sub)?totals?\b|^(?:all|sum|summe|gesamt)\b/i;

/** Such a row is a total if it has none of the list's inputs, or is the sum of the rows just above it. */
export function withTotalsMarked({ source, periods, inputs }: Body, rows: GridRow[]): GridRow[] {
  const { cells } = source;
  const reader = new ValueReader([], source);
  const valuesIn = (row: number): number[] =>
    periods
      .map((column) => reader.number(cells[row][column], ""))
      .map((read) => (read.kind === "value" ? read.value : 0));
  const parts: GridRow[] = [];
  const isSum = (total: GridRow): boolean => {
    let left = valuesIn(total.row);
    for (let at = parts.length - 1; at >= 0 && parts[at].label === total.label; at--) {
      const values = valuesIn(parts[at].row);
      left = left.map((value, period) => value - values[period]);
      const rounding = (parts.length - at - 1) / 2 + 1e-9;
      // One row alone is a group only if no product stands just above it.
      const isGroup = at < parts.length - 1 || parts[at - 1]?.row !== parts[at].row - 1;
      if (left.every((value) => Math.abs(value) <= rounding)) return isGroup;
      if (left.some((value) => value < -rounding)) return false;
    }
    return false;
  };
  return rows.map((own) => {
    if (!own.nameAt) return own;
    const name = String(cells[own.nameAt.row][own.nameAt.column]);
    const lacksInputs = (): boolean => inputs.length > 0 && inputs.every((column) => isEmpty(cells[own.row][column]));
    const isTotal = MAY_BE_TOTAL.test(name) && own.nameAt.row === own.row && (lacksInputs() || isSum(own));
    if (isTotal) return { row: own.row, label: name.trim(), labelAt: own.nameAt, kind: "total" };
    parts.push(own);
    return own;
  });
}
