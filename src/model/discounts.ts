import { Amounts, BREAKS, Draft, Plan } from "./inputs";

/** One price of a supplier's list: an order of B units costs surcharge + price·B. */
export interface Tier {
  /** The break at which it starts. */
  from: number;
  price: number;
  /** With incremental discounts, what the earlier units cost above this price. */
  surcharge: number;
}

export interface Discounts {
  isIncremental: boolean;
  /** The item is simply bought, at Unit cost, so the whole lot counts towards a break and not only its bought share. */
  onWholeLot: boolean;
  /** What a unit costs below the first break. */
  basePrice: number;
  /** By rising quantity. */
  tiers: Tier[];
}

export function discountsOf(given: Draft, amounts: Amounts, atOnce: boolean): Discounts | undefined {
  if (!hasBreaks(amounts)) return undefined;
  const { supplierUnitPrice, materialCost, outsourcingPriceFactor } = amounts;
  const onWholeLot = atOnce && !given.outsourcedShare && (!supplierUnitPrice || supplierUnitPrice === materialCost);
  const basePrice = onWholeLot ? materialCost : supplierUnitPrice || (1 + outsourcingPriceFactor) * materialCost;
  const isIncremental = given.discountKind === "incremental";
  const tiers = BREAKS.map(([quantity, price]) => ({ from: amounts[quantity], price: amounts[price], surcharge: 0 }))
    .filter(({ from }) => from > 0)
    .sort((first, second) => first.from - second.from);
  if (isIncremental) {
    tiers.forEach((tier, index) => {
      const { price, surcharge } = tiers[index - 1] ?? { price: basePrice, surcharge: 0 };
      tier.surcharge = surcharge + (price - tier.price) * tier.from;
    });
  }
  return { isIncremental, onWholeLot, basePrice, tiers };
}

/** The twelve inputs are named one by one because this runs for every row of a list, and a loop over keys is slower. */
export function hasBreaks(amounts: Amounts): boolean {
  const { breakPrice1, breakPrice2, breakPrice3, breakPrice4, breakPrice5, breakPrice6 } = amounts;
  const { breakQuantity1, breakQuantity2, breakQuantity3, breakQuantity4, breakQuantity5, breakQuantity6 } = amounts;
  const prices = breakPrice1 + breakPrice2 + breakPrice3 + breakPrice4 + breakPrice5 + breakPrice6;
  return (
    prices + breakQuantity1 + breakQuantity2 + breakQuantity3 + breakQuantity4 + breakQuantity5 + breakQuantity6 > 0
  );
}

/** The share of a lot that counts towards a break. */
export function orderedShare({ onWholeLot }: Discounts, share: number): number {
  return onWholeLot ? 1 : share;
}

/** Undefined below the first break. */
export function tierAt(
  discounts: Discounts | undefined,
  { share, lotSize }: Pick<Plan, "share" | "lotSize">,
): Tier | undefined {
  const ordered = discounts ? orderedShare(discounts, share) * lotSize * (1 + 1e-12) : 0;
  return discounts?.tiers.filter(({ from }) => from <= ordered).pop();
}
