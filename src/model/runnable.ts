import { DemandCurve } from "./curves/curve";
import { CURVE_FAMILIES } from "./curves/families";
import { formatApart, formatNumber } from "./format";
import { Parameter, Plan, labelOf } from "./inputs";
import { DECISION_LIMITS, LotRule } from "./limits";
import { brokenRules } from "./lotRanges";
import { isInMoney, isOnPeak } from "./lotRules";
import { demandAt } from "./market";
import { Model } from "./model";
import { ROUNDING_ROOM, productionCapacity, reliefAt, reworkCapacity, runsOutOfStock } from "./supply";

/** Why the market has no demand at this price, if it has none. */
export function priceProblem(curve: DemandCurve | undefined, price: number): string | undefined {
  if (curve ? price > curve.lowestPrice && price < curve.highestPrice : price >= 0) return undefined;
  return `${labelOf("price")} is ${formatNumber(price, 12)}; it must be ${curve ? pricesOf(curve) : "0 or more"}.`;
}

function pricesOf({ name, lowestPrice, highestPrice }: DemandCurve): string {
  const { ends } = CURVE_FAMILIES[name];
  if (ends) return `above ${labelOf(ends[0])}, ${lowestPrice}, and below ${labelOf(ends[1])}, ${highestPrice}`;
  const above = `above ${formatNumber(lowestPrice)}`;
  return highestPrice < Infinity ? `${above}, and below ${formatNumber(highestPrice)}, where demand ends` : above;
}

export function notPositiveProblem(key: Parameter, value: number): string | undefined {
  return value > 0 ? undefined : `${labelOf(key)} is ${formatNumber(value)}; it must be above 0.`;
}

/** Why Eq 4.18 has no value at this plan, if it has none. */
export function domainProblem(model: Model, plan: Plan): string | undefined {
  return (
    notPositiveProblem("rate", plan.rate) ??
    notPositiveProblem("lotSize", plan.lotSize) ??
    priceProblem(model.market.curve, plan.price)
  );
}

/** Every reason the plan cannot be run; none if it can. */
export function obstacles(model: Model, plan: Plan): string[] {
  const outside = domainProblem(model, plan);
  if (outside) return [outside];
  const shortage = stockOut(model, plan);
  return [...(shortage ? [shortage] : []), ...brokenLimits(model, plan)];
}

export function stockOut({ market, supply, period }: Model, plan: Plan): string | undefined {
  const demand = demandAt(market, plan.price);
  if (!runsOutOfStock(supply, demand, plan)) return undefined;
  const relief = reliefAt(supply, demand, plan);
  const good = productionCapacity(supply, plan.rate, relief);
  const [phase, served, cure] =
    demand > good * (1 + ROUNDING_ROOM)
      ? ["production", good, "Raise the production rate or the price."]
      : [
          "rework",
          reworkCapacity(supply, plan.rate, relief),
          "Raise the rework rate, the production rate or the price.",
        ];
  const [wanted, supplied] = formatApart(demand, served);
  return `Runs out of stock during ${phase}: demand is ${wanted} per ${period ?? "period"}, but the line keeps up with only ${supplied}. ${cure}`;
}

export function brokenLimits(model: Model, plan: Plan): string[] {
  const broken: string[] = [];
  for (const { decision, fixed, min, max } of DECISION_LIMITS) {
    const value = plan[decision];
    // A least-cost plan has no price to limit.
    if (decision === "price" && value === 0) continue;
    const { min: least = 0, max: most = Infinity } = model.limits[decision];
    const tooLow = value < least * (1 - ROUNDING_ROOM);
    if (!tooLow && !(value > most * (1 + ROUNDING_ROOM))) continue;
    const limit = tooLow ? min : max;
    const [shown, limitShown] = formatApart(value, tooLow ? least : most);
    broken.push(`${labelOf(fixed)} is ${shown}, ${tooLow ? "below" : "above"} ${labelOf(limit)}, ${limitShown}.`);
  }
  for (const rule of brokenRules(model, plan)) broken.push(ruleProblem(model, rule));
  const offStep = multipleProblem(model, plan.lotSize);
  return offStep ? [...broken, offStep] : broken;
}

function ruleProblem({ amounts }: Model, { key, limit, value }: LotRule & { value: number }): string {
  // A time goes back into the unit that it was given in.
  const [shown, limitShown] = formatApart((value * amounts[key]) / limit, amounts[key]);
  const what = isOnPeak(key)
    ? `Peak stock ${isInMoney(key) ? "is worth" : key === "spaceLimit" ? "takes" : "is"}`
    : isInMoney(key)
      ? "The lot is worth"
      : key === "shelfLife"
        ? "The lot lasts"
        : "The idle time in a cycle is";
  return `${what} ${shown}, ${value < limit ? "below" : "above"} ${labelOf(key)}, ${limitShown}.`;
}

export function multipleProblem({ amounts: { lotMultiple } }: Model, lotSize: number): string | undefined {
  const steps = lotSize / lotMultiple;
  if (!lotMultiple || Math.abs(steps - Math.round(steps)) <= 1e-13 * steps) return undefined;
  return `${labelOf("lotSize")} is ${formatNumber(lotSize, 12)}, not a multiple of ${labelOf("lotMultiple")}, ${lotMultiple}.`;
}
