// Checks that each stated unit suits its input.
import { CALENDAR_KEYS } from "../../model/conversion";
import { formatNumber, formatPercent } from "../../model/format";
import { INPUTS, labelOf, nameOf, rangeOf } from "../../model/inputs";
import { UNITS } from "../../model/units";
import { quote } from "../cells/grid";
import { isFilled, numberAt, sampleOf, shownAt, someRow } from "../field";
import { Finding } from "../findings/finding";
import { namedInput } from "../labels/meaning";
import { phraseOf } from "../labels/phrase";
import { Match, Matching, areAlongside, isOptional } from "../matching/matching";
import { LOT_COSTS, UNIT_VALUES } from "../vocabulary/terms";
import { SCALE_SIZES } from "../vocabulary/unitWords";

export function checkUnits(matching: Matching): void {
  for (const match of matching.filled()) {
    spreadOverSpan(match);
    checkPeriodFits(matching, match);
    if (!matching.matches.includes(match)) continue;
    // A service level of 95 can only be a percentage, and so can a discount or a risk of 5.
    const least = match.key === "serviceLevel" || match.key === "fillRate" ? 50 : Infinity;
    if (
      !match.unit.percent &&
      (isDerivedFromShare(match) || least < Infinity) &&
      sampleOf(match.field) >= (isDerivedFromShare(match) ? 1 : least)
    )
      match.unit = { ...match.unit, percent: true };
    const misfit = misfitOf(matching, match);
    if (misfit) matching.refuse(match, misfit.cause, misfit);
    else if (match.unit.percent) settlePoints(match);
  }
  doubtSmallPoints(matching);
}

export const isDerivedFromShare = ({ as }: Match): boolean =>
  as === "shareOff" || as === "shareOfPrice" || as === "complement" || as === "shareOfHours";

/** Converts "Sold in the last 30 days" to an amount per day, and "per 2 weeks" to one per week. */
function spreadOverSpan(match: Match): void {
  const { span, periods, perNumber } = match.unit;
  const { timePower, quantity } = INPUTS[match.key].unit;
  if (span && timePower === 1) {
    const period = span.period === "day" ? "calendar day" : span.period;
    match.unit = {
      ...match.unit,
      duration: undefined,
      periods: periods.length > 0 && periods[0] !== span.period ? periods : [period],
    };
    if (periods.length === 0) match.factor = 1 / span.count;
  }
  const count = perNumber && (Number(perNumber) || SCALE_SIZES[phraseOf(perNumber).unit.scale ?? ""]);
  if (count && !match.as && (quantity === "each" || (timePower === 1 && periods.length > 0))) {
    match.unit = { ...match.unit, perNumber: undefined };
    match.factor = (match.factor ?? 1) / count;
  }
}

/** A cost of one lot that is stated per period is a total, or a rate for the setup time. */
function checkPeriodFits(matching: Matching, match: Match): void {
  const { key, field, unit } = match;
  const [period] = unit.periods;
  if (key === "setupTime" && period && unit.duration)
    matching.setAside(field, "compared", `it is a total per ${period}`);
  if (!period || !LOT_COSTS.includes(key)) return;
  const isLabourRate = ["shift", "hour", "minute", "second"].includes(period);
  const lot = key === "setupCost" ? "setup" : "order";
  const isByTime = matching.has("setupTime") && (isLabourRate || period === "day");
  const whole = matching
    .given(key)
    .find((other) => other.unit.periods.length === 0 && areAlongside(other.field, field));
  if (isByTime && whole)
    matching.setAside(
      field,
      "open",
      `${quote(whole.field.label)} may include it`,
      "If it does not, multiply it by the setup time and add it there.",
    );
  else if (isByTime) match.perSetupTime = period;
  else if (matching.given(...LOT_COSTS).some((other) => other.unit.periods.length === 0))
    matching.setAside(
      field,
      isLabourRate ? "open" : "compared",
      `it is a total per ${period}, not the cost of one lot`,
    );
  else {
    matching.refuse(
      match,
      `${quote(field.label)} is ${formatNumber(sampleOf(field))} per ${period}, and EPQ needs it per ${lot}.`,
      {
        cure: isLabourRate
          ? "Add Setup time, or give the cost of one setup."
          : `Give the cost of one lot; if this is that, label it "${nameOf(key)} per ${lot}".`,
        labels: isLabourRate ? [] : [`${nameOf(key)} per ${lot}`],
        clause: isLabourRate
          ? undefined
          : `${quote(field.label)} is taken as the cost of one ${lot}, not of all in a ${period}`,
      },
    );
  }
}

type Misfit = Pick<Finding, "cause" | "cure" | "clause"> & { labels?: string[] };

function misfitOf(matching: Matching, match: Match): Misfit | undefined {
  const { key, field, as } = match;
  const { unit, counts } = INPUTS[key];
  const { periods, duration, perLot, perNumber, perUnknown, percent, money, measure } = match.unit;
  const is = (rest: string): string => `${quote(field.label)} is ${formatNumber(sampleOf(field))}${rest}.`;
  const needs = (cure: string): string => `EPQ needs ${labelOf(key)} in ${unit.text}: ${cure}.`;
  const convert = needs("convert it, and correct its unit");
  const clause = (): string => `${quote(field.label)} is taken as ${unit.text}`;
  if (periods.length > 1)
    return { cause: is(`, and is said to be per ${periods[0]} and per ${periods[1]}`), cure: "Correct one of them." };
  if (counts) return periods.length === 0 ? unclearCount(match) : undefined;
  if (key === "carbonPrice" && measure && measure !== "tonne") return { cause: is(` per ${measure}`), cure: convert };
  if (perNumber) return { cause: is(` per ${perNumber}`), cure: needs("divide it, and correct its unit") };
  const isLot = unit === UNITS.units;
  if (perLot && (unit.quantity === "each" || unit.timePower) && key !== "setupTime")
    return { cause: is(` per ${perLot}`), cure: convert };
  if (
    perUnknown &&
    unit.quantity === "count" &&
    unit.timePower &&
    !(match.strength !== "named" && periods.length > 0 && as)
  )
    return { cause: is(` per ${perUnknown}`), cure: needs("give the whole amount per day, week, month or year") };
  if (periods.length > 0 && isLot)
    return { cause: is(` per ${periods[0]}`), cure: needs("correct its label or its unit"), clause: clause() };
  if (duration && (duration.isPlural || !unit.timePower) && unit.quantity && periods.length === 0 && key !== "demandSd")
    return { cause: is(` ${duration.period}s`), cure: convert };
  if (percent && !unit.percent && !isDerivedFromShare(match))
    return { cause: percentForAmount(match, `${formatNumber(sampleOf(field))}%`) };
  if (key === "carryingRate" && money && !percent && namedInput(field.meaning) === "holdingCost")
    return {
      cause: `${quote(field.label)} is a percentage, but its unit is money.`,
      cure: "Label it Carrying rate, or give it as an amount.",
    };
  if (as === "inMoney" && !matching.has(...UNIT_VALUES, "price"))
    return { cause: is(" in money"), cure: "Add Unit cost, or give the demand in units.", clause: clause() };
  if (isLot && money && !measure && isOptional(match)) return { cause: is(" in money"), cure: convert };
  if (as === "shareOfPrice" && !matching.has("price"))
    return { cause: `${quote(field.label)} is a share of the selling price.`, cure: "Add Selling price." };
  return undefined;
}

export function percentForAmount({ key, field }: Pick<Match, "key" | "field">, shown: string): string {
  return key === "reworkRate"
    ? `${quote(field.label)} is ${shown}. If that share of output is defective, label it Defect rate, and add Rework rate in units per period.`
    : `${labelOf(key)} is ${shown}; it must be an amount, not a percentage.`;
}

/** "Working days" may be those of a week or a month, and "Working hours" those of a week or a year. */
function unclearCount({ key, field }: Match): Misfit | undefined {
  const count = sampleOf(field);
  const isUnclear =
    key === "workingDays" ? count <= 31 : key === "hoursPerDay" ? count > 24 : key === "weeksPerYear" && count <= 13;
  const [counted] = INPUTS[key].counts!;
  const spans = CALENDAR_KEYS.filter(
    (other) => INPUTS[other].counts![0] === counted && other !== key && count <= rangeOf(other).max,
  );
  const cure = 'Add "per week", "per month" or "per year" to its label.';
  return isUnclear
    ? { cause: `${quote(field.label)} is ${formatNumber(count)}, but per what?`, cure, labels: spans.map(nameOf) }
    : undefined;
}

/** Under a "%" heading, one number above 1 shows that 22 means 22%. But a factor may really be above 100%. */
function settlePoints(match: Match): void {
  const { key, field } = match;
  const least = key === "carryingRate" || isDerivedFromShare(match) ? 1 : 1 + Number.EPSILON;
  const isPoints = (row: number): boolean => numberAt(field, row) >= least && !shownAt(field, row).percent;
  match.inPoints = INPUTS[key].unit.text !== "factor" && someRow(field, isPoints);
}

/** 0.5 under "Defect rate (%)" may be half a percent. It is, if the sheet's other percentages are in points. */
function doubtSmallPoints(matching: Matching): void {
  const hasPoints = matching.matches.some(({ inPoints, field }) => inPoints && field.unit.percent);
  for (const match of matching.matches) {
    const { key, field, unit, inPoints, as, role } = match;
    const mayBeSmall = key === "defectRate" || as === "shareOff" || (key === "carryingRate" && role === "part");
    if (!mayBeSmall || !unit.percent || inPoints || !isFilled(field) || shownAt(field, field.first).percent) continue;
    // A formula gets a true 10% as 0.1, so there only a large share is suspect.
    const suspectFrom = field.isFormula || key === "carryingRate" ? 0.25 : 0.1;
    if (!hasPoints) match.suspectFrom = suspectFrom;
    else if (sampleOf(field) >= suspectFrom) {
      match.inPoints = true;
      const clause = `${quote(field.label)} is read as ${formatPercent(sampleOf(field) / 100)}`;
      matching.doubt("unit", field, clause, [], `${clause}, like the other percentages. Type it with the % sign.`);
    }
  }
}
