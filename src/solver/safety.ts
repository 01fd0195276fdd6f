// The cost of safety stock as the lot grows. It only falls and is convex, so it is never below a tangent.
import { SafetyByLot } from "../model/model";
import { lotWithoutSafetyStock, safetyStockOf, safetyStockSpared } from "../model/stocking";

export interface SafetyCost {
  cost: number;
  /** How fast it falls just below this lot, and just above. They differ only where the safety stock reaches 0. */
  fallBelow: number;
  fallAbove: number;
}

export const NO_SAFETY_COST: SafetyCost = { cost: 0, fallBelow: 0, fallAbove: 0 };

/** The least lot with no safety stock to pay for. */
export const lotFreeOfSafety = ({ stocking, good }: SafetyByLot): number => lotWithoutSafetyStock(stocking) / good;

export function safetyCostAt(safety: SafetyByLot | undefined, lot: number): SafetyCost {
  if (!safety) return NO_SAFETY_COST;
  const { stocking, good, holding, overLot } = safety;
  const freeFrom = lotFreeOfSafety(safety);
  if (lot > freeFrom) return NO_SAFETY_COST;
  const stock = safetyStockOf(stocking, good * lot, 0);
  const surcharge = overLot && overLot / lot;
  const fall =
    (holding + surcharge) * good * safetyStockSpared(stocking, stock) + (surcharge && (surcharge * stock) / lot);
  return { cost: stock && (holding + surcharge) * stock, fallBelow: fall, fallAbove: lot < freeFrom ? fall : 0 };
}

/**
 * A lot that does at least as well as this one, for a cost of ordering/Q + holding·Q beside the safety stock's. That
 * is concave in 1/Q until it reaches 0, so its tangent there counts as one more fixed cost.
 */
export function betterLot(
  safety: SafetyByLot,
  { fallBelow }: SafetyCost,
  lot: number,
  ordering: number,
  holding: number,
): number {
  const freeFrom = lotFreeOfSafety(safety);
  const economic = Math.sqrt(ordering / holding);
  if (economic >= freeFrom) return economic;
  return lot > freeFrom ? freeFrom : Math.min(freeFrom, Math.sqrt((ordering + fallBelow * lot * lot) / holding));
}
