import { capacity, runsOutOfStock } from "../../model/capacity";
import { checkModel } from "../../model/check";
import { demandAt } from "../../model/demand";
import { Model, Parameter, Plan } from "../../model/inputs";
import { DECISION_LIMITS, clamp } from "../../model/limits";
import { costPerPeriod, profitTerms } from "../../model/profit";
import { solveDraft } from "../vary";

export interface Trial {
  /** Profit from keeping to today's plan. */
  committed: number;
  /** Profit from planning again once the draws are known. */
  hindsight: number;
  stockOut: boolean;
  /** Planning again gave no best plan. */
  noPlan: boolean;
}

/** One possible world. Undefined if the draws contradict each other or leave sales without a limit. */
export function runTrial(base: Model, today: Plan, draws: Partial<Record<Parameter, number>>): Trial | undefined {
  const drawn = { ...base, ...draws };
  if (drawn.worstDefectRate) drawn.worstDefectRate = Math.max(drawn.worstDefectRate, drawn.defectRate);
  // A committed price outside the drawn curve is a possible world, not a contradiction.
  const checked = checkModel({ ...drawn, price: 0 });
  if (checked.kind === "badInput") return undefined;
  const world = { ...checked.model, price: drawn.price };

  const plan = { ...today };
  for (const { decision, fixed, min, max } of DECISION_LIMITS) {
    // A line that turns out slower than planned cannot be run faster by commitment.
    plan[decision] = clamp(draws[fixed] ?? today[decision], draws[min] ?? 0, draws[max] ?? Infinity);
  }
  const { profit: committed, stockOut } = realised(world, plan);
  if (!Number.isFinite(committed)) return undefined;

  const again = solveDraft(world);
  const hindsight =
    again.kind === "plan" ? realised(world, again.plan).profit : again.kind === "unprofitable" ? 0 : committed;
  return { committed, hindsight, stockOut, noPlan: again.kind !== "plan" };
}

/** A plan sells only what it can supply; the rest of the demand is lost. Eq 4.18 alone would credit all of it. */
function realised(model: Model, plan: Plan): { profit: number; stockOut: boolean } {
  const wanted =
    !model.demand && plan.price <= model.minimumPrice ? Infinity : Math.max(0, demandAt(model, plan.price));
  const stockOut = runsOutOfStock(model, wanted, plan.rate, plan.share);
  const sold = stockOut ? capacity(model, plan.rate) : wanted;
  return {
    profit: plan.price * sold - costPerPeriod(profitTerms(model, plan.share), sold, plan.rate, plan.lotSize),
    stockOut,
  };
}
