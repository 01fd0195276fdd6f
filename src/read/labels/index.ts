// Step 2: from each label to its ranked meanings, with what its unit, its format and its values add.
import { InputKey } from "../../model/inputs";
import { Field, isBelowOne, isFilled, sampleOf, shownAt } from "../field";
import { Role } from "../vocabulary/guesses";
import { StandingRule } from "../vocabulary/standings";
import { SUMMED } from "../vocabulary/terms";
import { Candidate, byRank, guessesFor, standingOf } from "./guessing";
import { StatedUnit } from "./phrase";
import { isOwnLevel } from "./today";
import { Signs, hasAny, signsOf } from "./signs";

export interface Claim {
  field: Field;
  /** Best first. */
  candidates: Candidate[];
  /** How to treat its number if no input takes it. */
  standing: StandingRule;
  /** The field's unit, plus any % or currency that its first value shows. */
  unit: StatedUnit;
  signs: Signs;
}

export function readLabels(fields: readonly Field[]): Claim[] {
  return fields.map((field) => {
    const { phrase } = field.meaning;
    const shown = isFilled(field) ? shownAt(field, field.first) : undefined;
    const unit: StatedUnit = {
      ...field.unit,
      ...(shown?.percent && { percent: true }),
      ...(shown?.currency && { money: true }),
    };
    const standing = field.loose ? { standing: field.loose.standing, has: "" } : standingOf(phrase, unit);
    const evidence = { field, unit, signs: signsOf(phrase, unit) };
    return {
      ...evidence,
      standing,
      candidates: candidatesOf(field, unit).map((candidate) => refined(candidate, evidence)),
    };
  });
}

export const namedAs = (key: InputKey, role?: Role): Candidate => ({ key, strength: "named", unknownWords: 0, role });

function candidatesOf(field: Field, unit: StatedUnit): Candidate[] {
  const { meaning } = field;
  if (meaning.kind === "input") return [{ ...namedAs(meaning.key), as: field.as }];
  if (meaning.kind === "comment" || field.loose || (meaning.kind === "unnamed" && isOwnLevel(field.label))) return [];
  const guesses = guessesFor(meaning.phrase, unit, () => sampleOf(field));
  if (meaning.kind === "term") {
    const { offers = [], role } = meaning.term;
    const offered = offers.map((key, index): Candidate => ({
      key,
      strength: index === 0 ? "weak" : "offered",
      unknownWords: 0,
      role,
    }));
    // "Pack size" reads like a vague quantity, so its likely meaning, Lot multiple, is put first.
    return [...guesses.filter(({ key, strength }) => key === "lotMultiple" && strength === "likely"), ...offered];
  }
  const slip: Candidate[] = meaning.slip ? [{ key: meaning.slip, strength: "weak", unknownWords: 0 }] : [];
  return [...slip, ...guesses].sort(byRank);
}

const IN_MONEY: Partial<Record<InputKey, InputKey>> = {
  minLotSize: "minOrderValue",
  maxLotSize: "maxOrderValue",
  stockLimit: "stockBudget",
};

/** A unit can turn one input into its neighbour: "Safety stock (days)", "MOQ ($)", "Holding cost (%)". */
export function refined(
  candidate: Candidate,
  { field, unit, signs }: Pick<Claim, "field" | "unit" | "signs">,
): Candidate {
  const { key } = candidate;
  const role = roleOf(candidate, field, signs);
  const instead = (other: InputKey, as = candidate.as): Candidate => ({ ...candidate, key: other, role, as });
  const isMoney = unit.money && !unit.measure;
  if (unit.ofPrice && (key === "holdingCost" || key === "carryingRate"))
    return { ...instead("holdingCost", "shareOfPrice"), role: undefined };
  if (key === "holdingCost" && unit.percent) return instead("carryingRate");
  // "SD during the lead time", or one in units, is the SD of demand and not of the lead time.
  if (key === "leadTimeSd" && !unit.duration && (unit.measure || /\b(?:during|over)\b/i.test(field.label)))
    return instead("demandSd", "overLeadTime");
  if (key === "safetyStock" && unit.duration) return instead("safetyTime");
  if (key === "fillRate" && !unit.percent && unit.periods.length > 0 && sampleOf(field) > 100) return instead("rate");
  if (key === "stockLimit" && unit.room) return instead("spaceLimit");
  if (key === "demand" && !unit.measure && (isMoney || signs.has("value"))) return instead(key, "inMoney");
  if (key === "serviceLevel" && !unit.percent && !candidate.as && isZValue(field)) return instead("safetyFactor");
  return instead((isMoney && IN_MONEY[key]) || key);
}

const isZValue = (field: Field): boolean =>
  !isBelowOne(field, field.first) && sampleOf(field) > 1 && sampleOf(field) < 4;

function roleOf({ key, role }: Candidate, { meaning, role: own }: Field, signs: Signs): Role | undefined {
  if (own) return own;
  if (!SUMMED.includes(key) || signs.has("total")) return undefined;
  if (signs.has("added")) return "added";
  if (role || meaning.symbol) return role;
  if (key === "materialCost") return "base";
  if (key === "leadTime")
    return hasAny(signs, "supplier production purchase order transit freight handling") ? "base" : undefined;
  if (key === "setupCost" || key === "orderCost") return hasAny(signs, "labour material handling") ? "part" : undefined;
  const isOneKind = hasAny(signs, "capital risk") || (signs.has("storage") && !signs.has("carrying"));
  return (key === "holdingCost" || key === "carryingRate") && isOneKind ? "part" : undefined;
}
