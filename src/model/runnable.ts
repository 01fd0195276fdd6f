import { ROUNDING_ROOM, productionCapacity, reworkCapacity, runsOutOfStock } from "./capacity";
import { demandAt } from "./demand";
import { formatApart, formatNumber } from "./format";
import { Model, Plan, labelOf } from "./inputs";
import { DECISION_LIMITS } from "./limits";

/** Why the model has no value at this price, if it has none. */
export function priceProblem(model: Model, price: number): string | undefined {
  const shown = `${labelOf("price")} is ${formatNumber(price, 12)}`;
  if (model.demand) return price >= 0 ? undefined : `${shown}; it must be 0 or more.`;
  if (price > model.minimumPrice && price < model.maximumPrice) return undefined;
  return (
    `${shown}; it must be above ${labelOf("minimumPrice")}, ${model.minimumPrice}, ` +
    `and below ${labelOf("maximumPrice")}, ${model.maximumPrice}.`
  );
}

export function notPositiveProblem(key: "rate" | "lotSize" | "price" | "demand", value: number): string | undefined {
  return value > 0 ? undefined : `${labelOf(key)} is ${formatNumber(value)}; it must be above 0.`;
}

/** Why Eq 4.18 has no value at this plan, if it has none. */
export function domainProblem(model: Model, plan: Plan): string | undefined {
  return (
    notPositiveProblem("rate", plan.rate) ??
    notPositiveProblem("lotSize", plan.lotSize) ??
    priceProblem(model, plan.price)
  );
}

/** Every reason the plan cannot be run; none if it can. */
export function obstacles(model: Model, plan: Plan): string[] {
  const outside = domainProblem(model, plan);
  if (outside) return [outside];
  const shortage = stockOut(model, plan);
  return [...(shortage ? [shortage] : []), ...brokenLimits(model, plan)];
}

export function stockOut(model: Model, plan: Plan): string | undefined {
  const demand = demandAt(model, plan.price);
  if (!runsOutOfStock(model, demand, plan.rate, plan.share)) return undefined;
  const good = productionCapacity(model, plan.rate);
  const [phase, supply, cure] =
    demand > good * (1 + ROUNDING_ROOM)
      ? ["production", good, "Raise the production rate or the price."]
      : ["rework", reworkCapacity(model, plan.rate), "Raise the rework rate, the production rate or the price."];
  const [wanted, supplied] = formatApart(demand, supply);
  return `Runs out of stock during ${phase}: demand is ${wanted} per period, but the line keeps up with only ${supplied}. ${cure}`;
}

export function brokenLimits(model: Model, plan: Plan): string[] {
  const broken: string[] = [];
  for (const { decision, fixed, min, max } of DECISION_LIMITS) {
    const value = plan[decision];
    // A least-cost plan has no price to limit.
    if (decision === "price" && value === 0) continue;
    const tooLow = value < model[min] * (1 - ROUNDING_ROOM);
    if (!tooLow && !(model[max] && value > model[max] * (1 + ROUNDING_ROOM))) continue;
    const limit = tooLow ? min : max;
    const [shown, limitShown] = formatApart(value, model[limit]);
    broken.push(`${labelOf(fixed)} is ${shown}, ${tooLow ? "below" : "above"} ${labelOf(limit)}, ${limitShown}.`);
  }
  return broken;
}
