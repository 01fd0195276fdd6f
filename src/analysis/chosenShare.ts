// A plan of one's own gives a rate, a lot and a price. Where the inputs leave the share to EPQ, it is chosen to suit them.
import { Plan } from "../model/inputs";
import { Bounds, highest, lowest } from "../model/limits";
import { Model } from "../model/model";
import { leavesSupplyOpen } from "../model/openSupply";
import { domainProblem } from "../model/runnable";
import { valuationRate } from "../model/unitCost";
import { solve } from "../solver/solve";
import { solveModel } from "./vary";

const plannedModels = new WeakMap<Model, Model>();

/** The model that PLAN answers for: with the share and the delivery free, if making everything leaves no plan. */
export function asPlanned(model: Model): Model {
  if (!leavesSupplyOpen(model)) return model;
  // A formula that spills asks once for each cell.
  if (!plannedModels.has(model)) {
    const best = solveModel(model);
    plannedModels.set(model, best.kind === "plan" ? best.model : model);
  }
  return plannedModels.get(model)!;
}

const heldAt = (fixed: number | undefined): Bounds => ({ fixed, min: undefined, max: undefined });

/** The inputs' own share, or else the best for these decisions. If none keeps stock, the largest allowed. */
export function shareFor(model: Model, decisions: Omit<Plan, "share">): number {
  const { share } = model.limits;
  if (share.fixed !== undefined) return share.fixed;
  if (domainProblem(model, { ...decisions, share: 0 })) return lowest(share);
  const { rate, lotSize, price } = decisions;
  const held: Model = {
    ...model,
    amounts: { ...model.amounts, lotMultiple: 0 },
    limits: { share, rate: heldAt(rate), lotSize: heldAt(lotSize), price: heldAt(price) },
    valuedAt: valuationRate(model),
  };
  // If every share breaks a limit such as the shelf life, try again without those limits, so that a profit can be shown.
  for (const lotRules of model.lotRules ? [model.lotRules, undefined] : [undefined]) {
    const outcome = solve({ ...held, lotRules });
    if (outcome.kind === "plan") return outcome.plan.share;
  }
  return Math.min(1, highest(share));
}
