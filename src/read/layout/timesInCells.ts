// A column of times that each carry their unit: "2 weeks", "10 days", "3W".
import { Period } from "../../model/calendar";
import { isBlankOrZero } from "../cells/grid";

const TIME = /^\s*(\d+(?:\.\d+)?)\s*(?:(d|days?)|(w|wks?|weeks?)|(m|mths?|months?))\.?\s*$/i;
const UNITS: [Period, number][] = [
  ["day", 1],
  ["week", 7],
  ["month", 365 / 12],
];

function timeIn(cell: unknown): { count: number; unit: (typeof UNITS)[number] } | undefined {
  const [, count, ...units] = (typeof cell === "string" && TIME.exec(cell)) || [];
  return count ? { count: Number(count), unit: UNITS[units.findIndex(Boolean)] } : undefined;
}

/** Undefined unless every filled cell is such a time. Days among weeks are calendar days. */
export function timesIn(cells: readonly unknown[]): { unit: string; values: unknown[] } | undefined {
  if (!timeIn(cells.find((cell) => !isBlankOrZero(cell)))) return undefined;
  const times = cells.map(timeIn);
  if (cells.some((cell, row) => !times[row] && !isBlankOrZero(cell))) return undefined;
  const units = new Set(times.flatMap((time) => (time ? [time.unit[0]] : [])));
  const isMixed = units.size > 1;
  return {
    unit: `${isMixed ? "calendar day" : [...units][0]}s`,
    values: times.map((time, row) => (time ? time.count * (isMixed ? time.unit[1] : 1) : cells[row])),
  };
}
