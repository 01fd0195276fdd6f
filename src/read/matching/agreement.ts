// Whether two figures on a sheet say the same thing, judged before their units are settled.
import { Period } from "../../model/calendar";
import { isDuration } from "../../model/inputs";
import { Field, numberAt, shownAt } from "../field";
import { Match } from "./matching";

type Figure = Pick<Match, "field" | "key">;

/** The fewest and the most of a period that a working year may have. */
// prettier-ignore
const IN_A_YEAR: Record<Period, [number, number]> = {
  year: [1, 1], "half-year": [2, 2], quarter: [4, 4], month: [12, 12], fortnight: [26, 26], week: [46, 53], "calendar day": [365, 365],
  day: [200, 366], shift: [200, 1100], hour: [1500, 8784], minute: [90_000, 527_040], second: [5.4e6, 31.7e6],
};
const ROUNDING = 0.01;
const ROWS_COMPARED = 20;

export const periodOf = ({ unit }: Field): Period | undefined => unit.periods[0] ?? unit.duration?.period;

/**
 * Whether the parts add up to the whole, in the first rows that have it. `unitValue` turns a carrying rate into money.
 * A figure below 1 with no unit may be a rate or money.
 */
export function agree(parts: readonly Figure[], whole: Figure, unitValue?: Field): boolean {
  const wholePeriod = periodOf(whole.field);
  const amount = ({ field, key }: Figure, row: number): number => {
    const at = field.count === 1 ? 0 : row;
    const value = numberAt(field, at) || 0;
    const isShare =
      key === "carryingRate" || (whole.key === "carryingRate" && value < 1 && !field.unit.measure && !field.unit.money);
    if (!isShare) return value;
    const share = value >= 1 && !shownAt(field, at).percent ? value / 100 : value;
    return unitValue ? share * numberAt(unitValue, unitValue.count === 1 ? 0 : row) : share;
  };
  const sum = (row: number, end: 0 | 1): number =>
    parts.reduce((total, part) => {
      const [own, other] = [
        periodOf(part.field) ?? wholePeriod ?? "year",
        wholePeriod ?? (isDuration(whole.key) ? periodOf(part.field) : "year") ?? "year",
      ];
      const [from, to] = isDuration(whole.key) ? [other, own] : [own, other];
      return total + amount(part, row) * (from === to ? 1 : IN_A_YEAR[from][end] / IN_A_YEAR[to][1 - end]);
    }, 0);
  const count = Math.max(whole.field.count, ...parts.map(({ field }) => field.count));
  const rows = Array.from({ length: Math.min(count, ROWS_COMPARED) }, (_, row) => row).filter((row) =>
    amount(whole, row),
  );
  return (
    rows.length > 0 &&
    rows.every(
      (row) => amount(whole, row) >= sum(row, 0) * (1 - ROUNDING) && amount(whole, row) <= sum(row, 1) * (1 + ROUNDING),
    )
  );
}
