// A cost or a time that is given in parts. The parts are summed; beside their whole they are counted once, or stay
// open.
import { formatList } from "../../model/format";
import { InputKey, TWINS, nameOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { sampleOf } from "../field";
import { labelKey } from "../findings/relabel";
import { Signs, fits, hasAny } from "../labels/signs";
import { HOLDING_COSTS, LOT_COSTS, UNIT_VALUES } from "../vocabulary/terms";
import { agree } from "./agreement";
import { Match, Matching, areAlongside } from "./matching";
import { sayTakenAs } from "./names";

export function sumParts(matching: Matching): void {
  const isSetupOnly =
    matching.has("setupCost") && matching.given("orderCost").every(({ role, field }) => role && !field.isBought);
  for (const match of matching.given("orderCost")) if (isSetupOnly && match.role) match.key = "setupCost";
  const hasCostCurve = matching.has("developmentCost", "toolCost");
  const families: InputKey[][] = [
    ["setupCost"],
    ["orderCost"],
    ["leadTime"],
    ["supplierUnitPrice"],
    ...((hasCostCurve ? [["unitCost"], ["materialCost"]] : [["unitCost", "materialCost"]]) as InputKey[][]),
    HOLDING_COSTS,
  ];
  for (const keys of families) {
    if (!matching.given(...keys).some(({ role }) => role)) continue;
    if (keys === HOLDING_COSTS) checkHoldingParts(matching);
    settleFamily(matching, keys);
  }
}

function settleFamily(matching: Matching, keys: InputKey[]): void {
  const members = (): Match[] => matching.given(...keys);
  const isPart = ({ role }: Match): boolean => role === "part" || role === "base";
  for (const override of members().filter(({ field }) => field.isPair && field.rank > 0)) {
    const own = members().find(
      ({ field }) => field.rank === 0 && labelKey(field.label) === labelKey(override.field.label),
    );
    if (own) Object.assign(override, { replaces: own.field, role: own.role });
  }
  // Overriding a part that the sheet lacks adds it to the sum. Overriding a base, such as Material cost, replaces the
  // sum.
  const isOwn = ({ field, role, replaces }: Match): boolean =>
    !replaces && (field.rank === 0 || role === "part" || role === "added");
  const own = (): Match[] => members().filter(isOwn);
  const whole = members().find((match) => !match.replaces && (!match.role || !isOwn(match)));
  const parts = own().filter(isPart);
  if (whole && parts.length > 0) besideWhole(matching, whole, parts);
  else if (keys.some((key) => UNIT_VALUES.includes(key))) checkBases(matching, parts);

  const summed = own().filter(
    ({ field }) =>
      !field.isShared ||
      own().every((other) => other.field.isShared || other.role) ||
      own().some((other) => other.field === field && other.role),
  );
  const key =
    keys === HOLDING_COSTS
      ? undefined
      : (summed.find(({ role }) => role !== "part" && role !== "added") ?? summed[0])?.key;
  for (const each of keys) {
    const same = key ? (each === key ? summed : []) : summed.filter((match) => match.key === each);
    if (same.length < 2 || same.filter(({ role }) => !role).length > 1) continue;
    const overrides = members().filter(({ replaces }) => same.some(({ field }) => field === replaces));
    for (const match of [...same, ...overrides]) Object.assign(match, { key: each, isSummed: true });
    matching.findings = matching.findings.filter(
      ({ field, code, weight }) =>
        !(code === "label" && weight === "note" && same.some((match) => match.field === field)),
    );
    matching.note(
      "parts",
      undefined,
      `${nameOf(each)} is the sum of ${formatList(same.map(({ field }) => quote(field.label)))}.`,
    );
  }
  for (const match of members()) if (!match.isSummed) match.replaces = undefined;
}

function besideWhole(matching: Matching, whole: Match, parts: Match[]): void {
  const name = quote(whole.field.label);
  const [value] = matching.given(...UNIT_VALUES);
  const isPerLot = LOT_COSTS.includes(whole.key);
  // One part that happens to equal an order cost is still a further cost.
  const mayBeSum = !isPerLot || parts.length > 1 || matching.claimOf(whole.field).signs.has("total");
  if (mayBeSum && agree(parts, whole, HOLDING_COSTS.includes(whole.key) ? value?.field : undefined)) {
    for (const { field } of parts) matching.setAside(field, "compared", `it is counted once, in ${name}`);
    return;
  }
  for (const part of parts) {
    const { field, key, strength } = part;
    const isFurther = isPerLot && whole.field.rank === 0 && !matching.claimOf(whole.field).signs.has("total");
    // A holding cost and a carrying rate, each by its name, are two inputs that add up.
    const isOwnInput =
      strength === "named" &&
      HOLDING_COSTS.includes(key) &&
      key !== whole.key &&
      !matching.claimOf(field).signs.has("capital");
    const isReplaced =
      strength === "named" && whole.field.rank > field.rank && (key === whole.key || TWINS[key] === whole.key);
    if (isFurther || isOwnInput || isReplaced || field.rank > 0) continue;
    if (isPriceOfBuying(matching, part, whole)) {
      Object.assign(part, { key: "supplierUnitPrice", role: undefined });
      matching.findings = matching.findings.filter((finding) => finding.field !== field);
      sayTakenAs(matching, field, part.key);
    } else matching.setAside(field, "open", `${name} may include it already`);
  }
}

/** A price to buy that is above the cost to make can be no part of that cost. */
function isPriceOfBuying(matching: Matching, part: Match, whole: Match): boolean {
  return (
    part.role === "base" &&
    UNIT_VALUES.includes(part.key) &&
    !matching.has("supplierUnitPrice") &&
    fits(matching.claimOf(part.field).signs, { has: "purchase", not: "material" }) &&
    matching.claimOf(whole.field).signs.has("production") &&
    sampleOf(part.field) > sampleOf(whole.field)
  );
}

/** Freight or labour alone is no unit cost, and two prices for the goods are not parts of one. */
function checkBases(matching: Matching, parts: Match[]): void {
  const [base, ...others] = parts.filter(({ role }) => role === "base");
  if (!base)
    return parts.forEach(({ field }) => matching.setAside(field, "open", "it is only a part of the unit cost"));
  const isMaterial = ({ field }: Match): boolean => matching.claimOf(field).signs.has("material");
  for (const other of others.filter(
    (each) =>
      areAlongside(each.field, base.field) &&
      !(isMaterial(each) && isMaterial(base) && labelKey(each.field.label) !== labelKey(base.field.label)),
  )) {
    if (other.strength === "named" && base.strength === "named" && other.key === base.key)
      other.role = base.role = undefined;
    else
      matching.setAside(
        other.field,
        agree([other], base) ? "compared" : "open",
        `${quote(base.field.label)} gives the unit cost`,
      );
  }
}

/**
 * Sets aside what cannot be part of a unit's holding cost: a total, a second cost of capital, a rate with no unit cost.
 */
function checkHoldingParts(matching: Matching): void {
  const [value] = matching.given(...UNIT_VALUES);
  const signsOfMatch = ({ field }: Match): Signs => matching.claimOf(field).signs;
  const guessed = matching
    .given(...HOLDING_COSTS)
    .filter(({ role, strength }) => role === "part" && strength !== "named");
  for (const part of guessed) {
    const { field, key } = part;
    const others = matching.given("holdingCost").filter((other) => other !== part);
    const most = value ? sampleOf(value.field) : others.length > 0 ? 5 * sampleOf(others[0].field) : Infinity;
    if (key === "holdingCost" && !field.unit.isEach && sampleOf(field) > most)
      matching.setAside(field, "open", "it looks like a total, not the cost of one unit");
    else if (key === "carryingRate" && !value && others.length > 0)
      matching.setAside(field, "open", "it is a share of the unit cost, and none is given");
    else if (key === "carryingRate" && sampleOf(field) >= 1 && !signsOfMatch(part).has("%")) {
      part.unit = { ...part.unit, percent: true };
      if (!hasAny(signsOfMatch(part), "rate") && /cost|charge/i.test(field.label) && !/capital/i.test(field.label))
        matching.doubt("unit", field, `${quote(field.label)} is taken as a percentage`, [
          "Carrying rate (%) (added)",
          "Holding cost per unit (added)",
        ]);
    }
  }
  const capital = matching
    .given(...HOLDING_COSTS)
    .filter((match) => match.role === "part" && signsOfMatch(match).has("capital"));
  const kept = capital.find((match) => hasAny(signsOfMatch(match), "stock holding")) ?? capital[0];
  for (const other of capital.filter((match) => match !== kept))
    matching.setAside(
      other.field,
      agree([other], kept, value?.field) ? "compared" : "open",
      `${quote(kept.field.label)} gives the cost of capital`,
    );
}
