import { Model } from "./inputs";

export type DemandCurve = Pick<Model, "minimumPrice" | "maximumPrice" | "demandScale">;

/** D(p) = ξ1 (pmax − p) / (p − pmin), for pmin < p < pmax. */
export function curveDemand(curve: DemandCurve, price: number): number {
  return (curve.demandScale * (curve.maximumPrice - price)) / (price - curve.minimumPrice);
}

/** Units sold per period: the fixed demand if there is one, else the curve's. */
export function demandAt(model: Model, price: number): number {
  return model.demand || curveDemand(model, price);
}

/** The inverse of the curve: the price at which `demand` sells. */
export function curvePrice(curve: DemandCurve, demand: number): number {
  const { minimumPrice, maximumPrice, demandScale } = curve;
  return minimumPrice + ((maximumPrice - minimumPrice) * demandScale) / (demandScale + demand);
}

/**
 * The demand at which one more unit adds `marginalCost` to revenue; marginal revenue is
 * pmin + (pmax − pmin) (ξ1 / (ξ1 + D))². Negative if the cost is above pmax, infinite if it is pmin or less.
 */
export function demandAtMarginalCost(curve: DemandCurve, marginalCost: number): number {
  const { minimumPrice, maximumPrice, demandScale } = curve;
  if (marginalCost <= minimumPrice) return Infinity;
  return demandScale * (Math.sqrt((maximumPrice - minimumPrice) / (marginalCost - minimumPrice)) - 1);
}

export function hasDemandCurve(model: Model): boolean {
  return model.demandScale > 0 && model.maximumPrice > model.minimumPrice;
}

/** Whether the solver chooses the price, and so the volume sold. */
export function isPriceFree(model: Model): boolean {
  return !model.demand && !model.price;
}
