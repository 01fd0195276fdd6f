import { Tier, tierAt } from "./discounts";
import { Amounts, Plan, costsPer } from "./inputs";
import { Mix, Model } from "./model";
import { safetyStockAt } from "./service/safety";
import { arrivesFirst, goodShare } from "./supply";
import { unitValue } from "./unitCost";

export const ADDED_TO_HOLDING = costsPer("unit in stock");

/** The cost of keeping a unit of this value in stock for a period. */
export function holdingOf(amounts: Amounts, value: number): number {
  let holding = amounts.holdingCost + amounts.holdingCarbonCost + amounts.carryingRate * value;
  for (const key of ADDED_TO_HOLDING) holding += amounts[key];
  return holding;
}

/** With `isSplit`, a share of 0 or 1 is costed like one just inside that end: the lot pays for a setup and an order. */
export function mixOf(model: Model, share: number, early = false, tier?: Tier, isSplit = false): Mix {
  const { supply, amounts } = model;
  // The paper charges a setup and an order even when one is unused (Eq 8.1).
  const paysBoth = isSplit || model.mode === "paper";
  const allBought = (share === 1 && !isSplit) || supply.discounts?.onWholeLot === true;
  const value = amounts.carryingRate && (allBought && tier ? tier.price : unitValue(model, share === 1 && !isSplit));
  return {
    share,
    good: goodShare(supply, share),
    early,
    tier,
    setsUp: paysBoth || share < 1,
    orders: paysBoth || share > 0,
    allBought,
    holding: holdingOf(amounts, value),
    lotSize: 0,
    safetyStock: 0,
  };
}

export function mixAt(model: Model, plan: Plan, demand: number): Mix {
  const { supply } = model;
  const mix = mixOf(model, plan.share, arrivesFirst(supply, demand, plan), tierAt(supply.discounts, plan));
  mix.lotSize = plan.lotSize;
  if (model.stocking) mix.safetyStock = safetyStockAt(model, plan, demand);
  return mix;
}

/** The share of the stock curve that stays above 0 when backorders are planned: b / (h + b). */
export function inStockShare({ amounts: { backorderCost } }: Model, { holding }: Mix): number {
  return backorderCost ? backorderCost / (holding + backorderCost) : 1;
}
