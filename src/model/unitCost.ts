import { Amounts } from "./inputs";
import { clamp, highest, lowest } from "./limits";
import { Model } from "./model";

export type CostCurve = Pick<Amounts, "materialCost" | "developmentCost" | "toolCost">;

/** overRate/P + timesRate·P, where a zero coefficient stays zero at a rate of 0 or Infinity. */
export function rateCost(overRate: number, timesRate: number, rate: number): number {
  return (overRate === 0 ? 0 : overRate / rate) + (timesRate === 0 ? 0 : timesRate * rate);
}

/** C(P) = γ1 + γ2/P + γ3·P. */
export function unitCost(curve: CostCurve, rate: number): number {
  return curve.materialCost + rateCost(curve.developmentCost, curve.toolCost, rate);
}

/** The rate at which C(P) is lowest, if it has a lowest point. */
export function cheapestRate(curve: CostCurve): number | undefined {
  return curve.developmentCost && curve.toolCost ? Math.sqrt(curve.developmentCost / curve.toolCost) : undefined;
}

export function boughtUnitCost({ amounts, supply }: Model, rate: number): number {
  return supply.quote ?? (1 + amounts.outsourcingPriceFactor) * unitCost(amounts, rate);
}

/** The cheapest rate that the limits allow. */
export function valuationRate({ amounts, limits, valuedAt }: Model): number {
  const ideal = cheapestRate(amounts) ?? (amounts.toolCost ? 0 : Infinity);
  return valuedAt ?? clamp(ideal, lowest(limits.rate), highest(limits.rate));
}

/** The value on which Carrying rate is charged. The proof needs it not to depend on the rate that the solver picks. */
export function unitValue(model: Model, allBought: boolean): number {
  const rate = valuationRate(model);
  return allBought ? boughtUnitCost(model, rate) : unitCost(model.amounts, rate);
}
