// A line of a block may stand under a table by period, with its value in the first period's column.
import { isBlankOrZero } from "../../cells/grid";
import { holdsNumber, isText } from "../../cells/valueReader";
import { isOnlyUnit, phraseOf } from "../../labels/phrase";
import { splitQuantity } from "../../labels/quantities";
import { timelineKeyOf } from "../../labels/timeline";
import { isInputLabel } from "../headings";
import { Body } from "./gridExtent";

/**
 * The column of a row's one value, where it is a line of a block; −1 if that is not among the periods' columns.
 * Undefined if the row has a value for each period.
 */
export function onlyValueIn(
  { source: { cells }, periods, hasTrueZeros }: Body,
  row: number,
  label: unknown,
  isApart: boolean,
): number | undefined {
  const own = periods.map((column) => cells[row][column]);
  if (own.some((cell) => isText(cell) && isInputLabel(cell) && !isOnlyUnit(phraseOf(cell)))) return -1;
  const numbers = own.flatMap((cell, at) => (holdsNumber(cell) || splitQuantity(cell) ? [at] : []));
  const first = own.findIndex(
    (cell) =>
      !isBlankOrZero(cell) && (holdsNumber(cell) || !isText(cell) || splitQuantity(cell) || numbers.length === 0),
  );
  if (numbers.length > 1 || (numbers.length === 1 && own.slice(0, numbers[0]).some((cell) => !isText(cell))))
    return undefined;
  const after = own[numbers[0] + 1];
  if (isText(after) && /\p{L}/u.test(after) && isOnlyUnit(phraseOf(after))) return periods[numbers[0]];
  const key = isText(label) ? timelineKeyOf(label) : undefined;
  const mayBeZeros = hasTrueZeros || (!isApart && (key === "overtimeHours" || key === "maxPurchase"));
  if (mayBeZeros && own.slice(1).some((cell) => cell === 0 || cell === "0" || cell === "-")) return undefined;
  return first < 0 ? -1 : periods[first];
}
