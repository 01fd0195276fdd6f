// With an early delivery or an all-units break, a higher share allows plans that a lower one does not. docs/proof.md
// calls each such set of plans a band.
import { stepsDown } from "../model/lotRanges";
import { CostTerms, Mix } from "../model/model";
import { capacity, worstLoad } from "../model/supply";
import { SharePoint, rewardOrder, rewardStock } from "./multipliers";
import { Region, copyOfRegion } from "./region";

/** Plans that the right share allows and the left does not, and which conditions set them apart. */
export interface Sliver {
  region: Region;
  stock: "production" | "rework" | undefined;
  order: boolean;
}

export function sliversBetween(left: Region, right: Region, stockMoves: boolean): Sliver[] {
  const slivers = stockMoves ? sliversAtCapacity(left, right) : [];
  if (right.minLot < left.minLot) {
    const step = left.lotStep;
    let maxLot = Math.min(left.maxLot, left.minLot - step / 2);
    if (step && maxLot < left.maxLot) maxLot = stepsDown(maxLot, step) * step;
    for (const { region, stock } of [{ region: left, stock: undefined }, ...slivers]) {
      const smallLots = copyOfRegion(region);
      smallLots.minLot = right.minLot;
      smallLots.maxLot = maxLot;
      slivers.push({ region: smallLots, stock, order: true });
    }
  }
  return slivers;
}

/** The plans that would run out of stock at the left share. Production binds up to a demand of P1, and rework beyond. */
function sliversAtCapacity(left: Region, right: Region): Sliver[] {
  const { supply } = left;
  const corner = worstLoad(supply) > 0 ? supply.reworkRate : Infinity;
  const least = Math.max(left.minDemand, capacity(supply, left.minRate, left.relief));
  const slivers: Sliver[] = [];
  const add = (stock: Sliver["stock"], minDemand: number, maxDemand: number): void => {
    if (!(minDemand <= maxDemand && minDemand < Infinity)) return;
    const region = copyOfRegion(right);
    region.minLot = left.minLot;
    region.busyRelief = left.relief;
    region.minDemand = minDemand;
    region.maxDemand = maxDemand;
    slivers.push({ region, stock, order: false });
  };
  add("production", least, Math.min(right.maxDemand, corner));
  add("rework", Math.max(least, corner), right.maxDemand);
  return slivers;
}

/**
 * Adds to profit the room that a sliver's conditions leave at the share `at`, priced at the multipliers of `priced`.
 */
export function reward(
  terms: CostTerms,
  { stock, order }: Sliver,
  priced: SharePoint,
  at: Mix,
  weight: number,
): CostTerms {
  if (stock) rewardStock(terms, priced, at, weight, stock === "rework");
  if (order) rewardOrder(terms, priced, at, weight);
  return terms;
}
