import { CURVE_FAMILIES } from "../model/curves/families";
import { Plan, labelOf } from "../model/inputs";
import { holdingOf } from "../model/mix";
import { Model, isPriced } from "../model/model";
import { LotPoint } from "./lot";

/** Which decision profit keeps rising with, and the limit that would stop it. */
export function runawayDecision(model: Model, plan: Plan, best: LotPoint): string | undefined {
  const { setupCost, setupCarbonCost } = model.amounts;
  const rising = isPriced(model) ? "Profit keeps rising" : "Cost keeps falling";
  if (best.demand === Infinity) {
    const ends = model.market.curve && CURVE_FAMILIES[model.market.curve.name].ends;
    if (!ends) return `${rising} with sales, because a unit costs nothing. Set a Price floor, or add Unit cost.`;
    const reason = `${rising} with sales, because a unit costs no more than ${labelOf(ends[0])}.`;
    return `${reason} Set a Price floor above it${plan.share < 1 ? " or a Max production rate" : ""}, or fix the price.`;
  }
  if (plan.rate === Infinity && !model.supply.atOnce) {
    return `${rising} with the production rate, because ${labelOf("toolCost")} is 0. Set Max production rate, or fix the rate.`;
  }
  if (plan.lotSize === Infinity) {
    const holds = holdingOf(model.amounts, 1) > 0;
    const reason = holds ? "production just matches demand, so no stock builds up" : `${labelOf("holdingCost")} is 0`;
    const rateCure = holds && !model.limits.rate.fixed;
    const first = rateCure ? ` If the line runs at one speed, give it as ${labelOf("rate")}.` : "";
    return `${rising} with the lot size, because ${reason}.${first} Set Max lot size, or fix the lot size.`;
  }
  if (plan.lotSize === 0) {
    const reason = setupCost + setupCarbonCost > 0 ? "an order costs nothing" : `${labelOf("setupCost")} is 0`;
    return `${rising} as the lot shrinks, because ${reason}. Set Min lot size, or fix the lot size.`;
  }
  if (plan.rate === 0) {
    return `${rising} as the production rate falls, because ${labelOf("developmentCost")} is 0. Set Min production rate, or fix the rate.`;
  }
  return undefined;
}
