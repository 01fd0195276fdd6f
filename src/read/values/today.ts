// One product's stock today. A cell that cannot be read stops only its order, and not its plan.
import { dateOfSerial, isoDate, serialOf } from "../../model/dates";
import { formatNumber } from "../../model/format";
import { Draft, INPUTS, nameOf } from "../../model/inputs";
import { isBlank, isBlankOrZero, quote } from "../cells/grid";
import { saysNothing } from "../cells/valueReader";
import { Field, numberAt, rowOf } from "../field";
import { stampOf } from "../layout/history/stamps";
import { Match, Matching } from "../matching/matching";
import { Row } from "./amounts";

export function putToday(
  { today, stockDoubts, stockFault, availableStock, orderPack }: Matching,
  index: number,
  row: Row,
): void {
  if (today.length === 0) return;
  const { draft } = row;
  const doubts = [...stockDoubts];
  const faults = stockFault ? [stockFault] : [];
  for (const match of today) {
    const { key, field } = match;
    if (field.isAbsentAt?.(index) || field.byPeriod) continue;
    const cell = field.at(rowOf(field, index));
    const value = key === "startDate" ? dayIn(cell) : countIn(match, index);
    if (typeof value === "number") draft[key] = Number(draft[key] ?? 0) + value;
    else if (field.isPair) row.problems.push({ message: value, keys: [key] });
    else if (key === "startDate") doubts.push(`${quote(field.label)} is not used`);
    else faults.push(value);
    if (key === "onHand" && isBlank(cell) && today.every((other) => other === match || other.key !== key))
      doubts.push(`${quote(field.label)} is blank, and is taken as 0`);
  }
  if (availableStock && isLessAvailable(availableStock, index, draft))
    doubts.push(
      `${quote(availableStock.label)} is less than the stock on hand, and the difference is not counted as owed`,
    );
  const units = orderPack && numberAt(orderPack, rowOf(orderPack, index));
  if (units) draft.orderPack = { units };
  if (faults.length > 0) draft.stockFaults = faults;
  if (doubts.length > 0) draft.stockDoubts = doubts;
}

const isLessAvailable = (field: Field, index: number, { onHand }: Draft): boolean =>
  numberAt(field, rowOf(field, index)) < Number(onHand);

/** The units, or what is wrong with the cell. */
function countIn({ key, field, factor = 1, converter }: Match, index: number): number | string {
  const cell = field.at(rowOf(field, index));
  if (key !== "onHand" && saysNothing(cell)) return 0;
  if (typeof cell === "string" && /^\W*(?:nil|none|out of stock|oos)\W*$/i.test(cell)) return 0;
  const read = field.reader.number(cell, quote(field.label), false);
  // A note on a number held as text would otherwise pass to the next input read.
  field.reader.notes.length = 0;
  if (read.kind !== "value") return read.kind === "blank" ? 0 : read.message;
  const is = (): string => `${quote(field.label)} is ${formatNumber(read.value)}`;
  if (read.value < 0 && !INPUTS[key].range) return `${is()}; as ${nameOf(key)} it must be 0 or more.`;
  if (Math.abs(read.value) > 1e15) return `${is()}; as a count of units it must be at most 15 digits long.`;
  if (!converter || read.value === 0) return read.value * factor;
  const size = numberAt(converter.field, rowOf(converter.field, index));
  return size > 0
    ? Number((read.value * factor * size ** converter.power).toPrecision(15))
    : `${quote(converter.field.label)} must be a number above 0, since it converts ${quote(field.label)}.`;
}

/** The number of the day, 0 for a blank, or what is wrong with the cell. */
function dayIn(cell: unknown): number | string {
  if (isBlankOrZero(cell)) return 0;
  const wrong = (why: string): string =>
    `Write Start date as 2026-03-04, or point at a cell with a date: ${quote(cell)} ${why}.`;
  const stamp = stampOf(cell);
  if (stamp?.kind !== "date" || !stamp.year) return wrong("is not a date with a year");
  const { year, number, day, mayBe } = stamp;
  if (mayBe === "monthFirst" && number !== day && Math.max(number, day!) <= 12)
    return wrong("may have its day or its month first");
  const [month, ofMonth] = number > 12 ? [day!, number] : [number, day!];
  const serial = serialOf(new Date(Date.UTC(year, month - 1, ofMonth)));
  return dateOfSerial(serial).getUTCDate() === ofMonth && serial > 0 && isoDate(serial) < "9"
    ? serial
    : wrong("is no day of the calendar");
}
