// Carbon costs are given as money. Dividing by the carbon price they were stated at gives the tonnes, which stay the
// same when a what-if changes that price.
import { Amounts, Draft } from "./inputs";

export const CARBON_COSTS = [
  "setupCarbonCost",
  "holdingCarbonCost",
  "reworkHoldingCarbonCost",
  "reworkCarbonCost",
] as const;

export function statedCarbonPrice(draft: Draft): number {
  return draft.carbon?.statedAt ?? Number(draft.carbonPrice ?? 0);
}

/** Brings the carbon costs to today's price, and returns the amounts with tonnes in their place. */
export function priceCarbon(draft: Draft, amounts: Amounts): Amounts | undefined {
  const statedAt = statedCarbonPrice(draft);
  if (!statedAt) return undefined;
  const tonnes = { ...amounts };
  for (const key of CARBON_COSTS) {
    tonnes[key] = amounts[key] / statedAt;
    amounts[key] *= amounts.carbonPrice / statedAt;
  }
  return tonnes;
}
