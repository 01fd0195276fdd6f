// Inputs that give both a cost to make and a price to buy, but say nothing of Outsourced share or Delivery.
import { checkModel } from "./check";
import { Model } from "./model";

export function leavesSupplyOpen({ given, supply, amounts, mode, choosesSupply }: Model): boolean {
  if (supply.quote === undefined || given.outsourcedShare !== undefined || given.delivery || choosesSupply)
    return false;
  return mode === "runnable" && amounts.materialCost + amounts.developmentCost + amounts.toolCost > 0;
}

/** The model with the share and the delivery set to best. `given` stays the user's draft, for a what-if to change. */
export function withSupplyFreed(model: Model): Model | undefined {
  if (!leavesSupplyOpen(model)) return undefined;
  const { given } = model;
  const checked = checkModel({ ...given, outsourcedShare: "best", delivery: "best" });
  return checked.kind === "model" ? { ...checked.model, given, choosesSupply: true } : undefined;
}
