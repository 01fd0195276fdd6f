import { cycleOf, timeToRework } from "./cycle";
import { Model, Plan } from "./inputs";

export type CostCurve = Pick<Model, "materialCost" | "developmentCost" | "toolCost">;

/** C(P) = γ1 + γ2/P + γ3·P. */
export function unitCost(curve: CostCurve, rate: number): number {
  return curve.materialCost + curve.developmentCost / rate + curve.toolCost * rate;
}

/** The rate at which C(P) is lowest, if it has a lowest point. */
export function cheapestRate(curve: CostCurve): number | undefined {
  return curve.developmentCost && curve.toolCost ? Math.sqrt(curve.developmentCost / curve.toolCost) : undefined;
}

export function boughtUnitCost(model: Model, rate: number): number {
  return model.supplierUnitPrice || (1 + model.outsourcingPriceFactor) * unitCost(model, rate);
}

/** How many times K + Kc each source charges a cycle. The paper charges both even when one is unused (Eq 8.1). */
export function fixedCharges(model: Model, share: number): { setup: number; order: number } {
  const always = model.mode === "paper";
  return { setup: always || share < 1 ? 1 : 0, order: always || share > 0 ? 1 + model.outsourcingSetupFactor : 0 };
}

export interface CostLine {
  name: string;
  /** Per cycle, carbon included. */
  cost: number;
  carbon: number;
}

/** Expected cost of one cycle, line by line (Eqs 4.9 to 4.15). */
export function costLines(model: Model, plan: Plan): CostLine[] {
  const cycle = cycleOf(model, plan);
  const made = (1 - plan.share) * plan.lotSize;
  const defective = model.defectRate * made;
  const { setup, order } = fixedCharges(model, plan.share);
  // Both areas are quadratic in the defect rate, so its variance moves this much from one to the other.
  const varianceArea = ((model.defectRateSd * made) ** 2 * timeToRework(model)) / 2;
  const reworkArea = (defective / 2) * cycle.reworkTime + varianceArea;
  const stockArea =
    ((cycle.stockAfterProduction + defective) / 2) * cycle.uptime +
    ((cycle.stockAfterProduction + cycle.stockAfterRework) / 2) * cycle.reworkTime +
    (cycle.stockAfterDelivery / 2) * cycle.downtime -
    varianceArea;
  const line = (name: string, quantity: number, cost: number, carbon = 0): CostLine => ({
    name,
    cost: quantity * (cost + carbon),
    carbon: quantity * carbon,
  });
  return [
    line("Setup", setup, model.setupCost, model.setupCarbonCost),
    line("Production", made, unitCost(model, plan.rate)),
    line("Outsourcing, fixed", order, model.setupCost, model.setupCarbonCost),
    line("Outsourcing, units", plan.share * plan.lotSize, boughtUnitCost(model, plan.rate)),
    line("Rework", defective, model.reworkCost, model.reworkCarbonCost),
    line("Holding, rework", reworkArea, model.reworkHoldingCost, model.reworkHoldingCarbonCost),
    line("Holding, stock", stockArea, model.holdingCost, model.holdingCarbonCost),
  ];
}
