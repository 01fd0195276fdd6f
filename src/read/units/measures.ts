// Converts scales, such as thousands, and measures of space, such as square feet.
import { hasOwn, lastOf } from "../../model/builtIns";
import { INPUTS, labelOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { shownAt } from "../field";
import { Match, Matching } from "../matching/matching";
import { PRICE_UNIT, UNIT_VALUES } from "../vocabulary/terms";
import { ROOMS, SCALE_SIZES } from "../vocabulary/unitWords";

function multiply(match: Match, factor: number): void {
  match.factor = (match.factor ?? 1) * factor;
}

/** "(p)" after a cost is pence where other amounts are in pounds. */
function scaleOf(match: Match, all: Match[]): string | undefined {
  const isSterling = all.some(({ unit, field }) =>
    [...unit.currencies.map(({ text }) => text), shownAt(field, field.first).currency].some(
      (sign) => sign === "£" || sign === "gbp",
    ),
  );
  const isPence =
    isSterling && INPUTS[match.key].unit.money && /\(p\)\s*$/.test(match.field.label) && match.key !== "price";
  return match.unit.scale ?? (isPence ? "cents" : undefined);
}

/** Amounts in thousands or cents become whole amounts, unless all the money is in the same scale. */
export function convertScales(matching: Matching): void {
  const filled = matching.filled();
  const money = filled.filter(({ key, field }) => INPUTS[key].unit.money && !field.isPair);
  const isAllAlike = money.length > 1 && new Set(money.map((match) => scaleOf(match, filled))).size === 1;
  for (const match of filled) {
    const { key, field } = match;
    const scale = scaleOf(match, filled);
    const { money: isMoney, quantity } = INPUTS[key].unit;
    if (!scale || (isMoney && isAllAlike && !filled.some(({ as }) => as === "inMoney"))) continue;
    if (!isMoney && (!quantity || scale === "cents")) {
      matching.refuse(match, `${labelOf(key)} is in ${scale}.`, {
        cure: "Enter the full amount, and correct its unit.",
      });
      continue;
    }
    multiply(match, SCALE_SIZES[scale]);
    matching.note(
      "unit",
      field,
      `${quote(field.label)} is in ${scale}, so it is multiplied by ${SCALE_SIZES[scale].toLocaleString("en-US")}.`,
    );
  }
  const [per] =
    [...matching.accounts].find(([field, { state }]) => state === "used" && PRICE_UNIT.test(field.label)) ?? [];
  for (const match of per ? matching.given(...UNIT_VALUES, "price").filter(({ field }) => field.rank === 0) : []) {
    match.converter = { field: per!, power: -1 };
    matching.note("unit", match.field, `${quote(match.field.label)} is divided by ${quote(per!.label)}.`);
  }
}

/** Converts Space per unit to the unit of Space limit, so that results are in the limit's unit. */
export function convertRoom(matching: Matching): void {
  const limit = lastOf(matching.given("spaceLimit"));
  const roomOf = ({ unit }: Match): string | undefined =>
    unit.room ?? (unit.isEach || unit.measure === "unit" ? undefined : unit.measure);
  for (const each of limit ? matching.given("spacePerUnit") : []) {
    const [from, to] = [each, limit!].map(roomOf);
    if (!from || !to || from === to) continue;
    if (hasOwn(ROOMS, from) && hasOwn(ROOMS, to) && ROOMS[from].kind === ROOMS[to].kind) {
      multiply(each, ROOMS[from].size / ROOMS[to].size);
      matching.note("unit", each.field, `${quote(each.field.label)} is converted from ${from} to ${to}.`);
    } else {
      matching.refuse(limit!, `Space per unit and Space limit are in ${from} and ${to}.`, {
        cure: "Give them in one unit.",
      });
    }
  }
}
