// How much to order from a stock position, and what that is worth.
import { discountsOf, tierAt } from "../../model/discounts";
import { Draft } from "../../model/inputs";
import { boughtUnitCost, unitCost } from "../../model/unitCost";
import { Policy } from "./policy";

/** A tolerance, so that a rounding error such as 12.000000001 does not add a further pack. */
const HAIR = 1e-9;

export const isAtOrBelow = (position: number, point: number): boolean =>
  position <= point + HAIR * Math.max(1, Math.abs(point));

const roundUp = (units: number, step: number): number =>
  Number((step * Math.ceil(units / step - HAIR)).toPrecision(15));

export interface Rule {
  point: number;
  /** Whole lots of this size; without it, the order fills up to `upTo`. */
  lot?: number;
  upTo: number;
}

/** The share of what is started that reaches stock. */
function yieldOf({ amounts, answer }: Policy): number {
  return 1 - amounts.scrapShare * amounts.defectRate * (1 - (answer?.plan.share ?? amounts.outsourcedShare));
}

export function quantityFor(position: number, { point, lot, upTo }: Rule, policy: Policy, draft: Draft): number {
  if (!isAtOrBelow(position, point)) return 0;
  const good = yieldOf(policy);
  const wanted = lot ? lot * (Math.floor((point - position) / (good * lot) + HAIR) + 1) : (upTo - position) / good;
  if (wanted <= HAIR * Math.max(1, upTo)) return 0;
  const { minLotSize, minOrderValue, lotMultiple } = policy.amounts;
  const step = lotMultiple || (draft.fractionalLots === "not allowed" ? 1 : 0);
  const held = (units: number): number => (step ? roundUp(units, step) : units);
  let quantity = held(Math.max(wanted, minLotSize));
  // A larger order may earn a discount, which takes its value below Min order value again.
  for (let price = priceOf(quantity, policy, draft); price > 0 && quantity * price < minOrderValue * (1 - HAIR);) {
    quantity = held(minOrderValue / price);
    price = priceOf(quantity, policy, draft);
  }
  return quantity;
}

/** What one unit costs in an order of this size; 0 if that is not known. */
export function priceOf(quantity: number, { amounts, answer }: Policy, draft: Draft): number {
  const discounts = answer ? answer.model.supply.discounts : discountsOf(draft, amounts, !amounts.rate);
  const share = answer?.plan.share ?? amounts.outsourcedShare;
  const tier = tierAt(discounts, { share, lotSize: quantity });
  const bought = discounts?.onWholeLot ? 1 : share;
  const own = answer ? unitCost(amounts, answer.plan.rate) : amounts.materialCost;
  const listed =
    discounts?.basePrice ??
    (answer ? boughtUnitCost(answer.model, answer.plan.rate) : amounts.supplierUnitPrice || own);
  const paid = tier ? tier.price + tier.surcharge / (bought * quantity) : listed;
  return (bought < 1 ? (1 - bought) * own : 0) + (bought > 0 ? bought * paid : 0);
}
