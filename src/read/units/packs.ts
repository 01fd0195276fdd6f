// What goods are counted in: cases or single pieces, and the pack size that converts between them.
import { hasOwn } from "../../model/builtIns";
import { INPUTS, labelOf, nameOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { Field, isFilled } from "../field";
import { Claim } from "../labels/index";
import { fits, hasAny } from "../labels/signs";
import { Match, Matching, isOptional } from "../matching/matching";
import { DEMANDS } from "../vocabulary/terms";
import { PACKS } from "../vocabulary/unitWords";
import { isDerivedFromShare } from "./unitChecks";

const isPack = (measure: string | undefined): measure is string => measure !== undefined && hasOwn(PACKS, measure);

/** "Bottles per case" and "Pack size" say how large a pack is. */
export function packSizes(matching: Matching): Claim[] {
  return matching.claims.filter(
    ({ field, signs }) =>
      isFilled(field) &&
      !field.loose &&
      hasAny(signs, "pack") &&
      fits(signs, {
        has: "packed|quantity",
        not: "cost price $ demand sales min max order lot stock multiple space room timed safety onhand packs",
      }),
  );
}

/**
 * Everything is counted as the demand is. A pack size converts between packs and single units; nothing else is
 * converted.
 */
export function convertMeasures(matching: Matching): void {
  const sizes = packSizes(matching);
  for (const { field } of sizes) learnPieces(matching, field);
  const isSize = ({ field }: Match): boolean => sizes.some((size) => size.field === field);
  const stated = (): Match[] =>
    matching
      .filled()
      .filter(
        (match) =>
          INPUTS[match.key].unit.quantity && match.unit.measure && !isSize(match) && !isDerivedFromShare(match),
      );
  const base = stated().find(({ key }) => DEMANDS.includes(key))?.unit.measure;

  for (const match of stated()) {
    const { measure } = match.unit;
    const pack = [measure, base].find(isPack);
    const size =
      sizes.find(({ unit }) => unit.measure === pack) ??
      (sizes.length === 1 && sizes[0].unit.measure === "pack" ? sizes[0] : undefined);
    const isSingle = (each: string | undefined): boolean => each === undefined || each === "unit";
    if (!pack || !size || isSingle(measure) === isSingle(base) || !(isSingle(measure) || isSingle(base))) continue;
    // Where demand is in cases, "Unit cost" is as often the cost of a case, unless the size says what a unit is.
    const definesUnit = size.unit.hasPieces && !size.unit.namesPieces;
    if (isPack(base) && !match.unit.namesPieces && !definesUnit) doubtSingleUnit(matching, match, size.field, base);
    match.converter = {
      field: size.field,
      power: (INPUTS[match.key].unit.quantity === "each") === isPack(base) ? 1 : -1,
    };
    match.unit = { ...match.unit, measure: base };
    matching.setAside(size.field, "used", `It converts between the ${pack} and single units.`);
    matching.note(
      "unit",
      match.field,
      `${quote(match.field.label)} is converted by ${quote(size.field.label)}: the plan counts ${isPack(base) ? `by the ${base}` : "single units"}.`,
    );
  }
  for (const match of matching.matches.filter(isSize)) {
    if (base === match.unit.measure || (isPack(base) && match.unit.measure === "pack"))
      matching.setAside(match.field, "dismissed", `the plan counts by the ${base}`);
  }
  checkMeasures(matching, stated(), base);
  if (isPack(base)) doubtOtherGoods(matching, base);
}

/** Beside "Bars per case", a cost per bar is one for a single piece. */
function learnPieces(matching: Matching, size: Field): void {
  const plurals = size.meaning.phrase.unknown.map(({ text }) => text);
  for (const match of matching.matches) {
    const { perUnknown, ...unit } = match.unit;
    if (perUnknown && plurals.some((plural) => [`${perUnknown}s`, `${perUnknown}es`].includes(plural)))
      match.unit = { ...unit, measure: "unit", isEach: true, namesPieces: true };
  }
}

function doubtSingleUnit(matching: Matching, { key, field, unit }: Match, size: Field, pack: string): void {
  const per = INPUTS[key].unit.quantity === "each" ? "per " : "";
  const periods = unit.periods.map((period) => ` per ${period}`).join("");
  matching.doubt(
    "unit",
    field,
    `${quote(field.label)} is taken to count by the piece, not by the ${pack}, and is converted by ${quote(size.label)}`,
    [pack, "piece"].map((measure) => `${nameOf(key)} (${per}${measure}${periods})`),
  );
}

/** Doubts a "Cost per bar" where demand is in cases, since it is unlikely to be the cost of a case. */
function doubtOtherGoods(matching: Matching, pack: string): void {
  for (const { key, field, unit } of matching.filled()) {
    if (INPUTS[key].unit.quantity !== "each" || !unit.perUnknown || unit.measure) continue;
    const clause = `${quote(field.label)} is taken as per ${pack}`;
    matching.doubt("unit", field, clause, [], `${clause}. If a ${pack} holds several, add a row that says how many.`);
  }
}

function checkMeasures(matching: Matching, stated: Match[], base: string | undefined): void {
  // A cost "per unit" is per whatever demand is counted in.
  const counted = stated.filter(({ key, unit }) => unit.measure !== "unit" || INPUTS[key].unit.quantity === "count");
  const first = counted.find(({ key }) => DEMANDS.includes(key)) ?? counted.find((match) => !isOptional(match));
  const describe = ({ key, unit }: Match): string =>
    `${labelOf(key)} is ${INPUTS[key].unit.quantity === "each" ? "per" : "counted by the"} ${unit.measure}`;
  const odd = counted.filter(({ unit }) => unit.measure !== (first?.unit.measure ?? "unit"));
  for (const match of odd.filter(
    (each, index) => isOptional(each) || index === odd.findIndex((other) => !isOptional(other)),
  )) {
    const cause = first ? `${describe(match)}, but ${describe(first)}.` : `${describe(match)}, but the demand is not.`;
    matching.refuse(match, cause, { cure: "Give all in one measure: convert one, and its unit." });
  }
  if (!first || !isPack(first.unit.measure) || base || odd.length > 0) return;
  // Ask about the demand, since that is the label to change.
  const [demand] = matching.given("demand");
  const pack = first.unit.measure!;
  const labels = demand && [`Demand (${pack}${pack.endsWith("x") ? "es" : "s"})`];
  // In a plan by period the demand may have no label to change, so doubt it rather than refuse.
  if (matching.isByPeriod && demand)
    return matching.doubt(
      "unit",
      demand.field,
      `the demand is taken to count by the ${pack}, as ${quote(first.field.label)} does`,
      labels,
    );
  matching.refuse(demand ?? first, `${describe(first)}, and the demand names no measure.`, {
    cure: "If it is the same, say so in its label; otherwise convert the cost to single units, or add Pack size.",
    labels,
  });
}
