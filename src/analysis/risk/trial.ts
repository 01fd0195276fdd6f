import { Plan } from "../../model/inputs";
import { Model } from "../../model/model";
import { withSupplyFreed } from "../../model/openSupply";
import { nearestPlan, realised } from "../keptPlan";
import { Change, Result, solveAsGiven, solveDraft, withChanges } from "../vary";

export interface Trial {
  /** Profit from keeping to today's plan. */
  committed: number;
  /** Profit from planning again once the draws are known. */
  hindsight: number;
  stockOut: boolean;
  /** Planning again gave no best plan. */
  noPlan: boolean;
}

/** The profits under one set of draws. Undefined if the draws contradict each other or leave sales without a limit. */
export function runTrial(base: Model, today: Plan, draws: Change[]): Trial | undefined {
  const drawn = withChanges(base.given, draws);
  if (drawn.worstDefectRate) drawn.worstDefectRate = Math.max(+drawn.worstDefectRate, +(drawn.defectRate ?? 0));
  const kept = nearestPlan(
    today,
    drawn,
    draws.map(([key]) => key),
  );
  if (!kept) return undefined;
  const { world, plan, profit: committed, stockOut } = kept;

  // A demand drawn in place of the curve is the demand at the price that was charged.
  if (base.market.curve && !world.market.curve) drawn.price = plan.price;
  // Hindsight has the same freedom as today's plan had, no more and no less.
  const solveAgain = (model: Model): Result => solveAsGiven((base.choosesSupply && withSupplyFreed(model)) || model);
  // The world is the drawn inputs with no price, so unless they have one it need not be checked a second time.
  const again = drawn.price || world.choosesSupply ? solveDraft(drawn, solveAgain) : solveAgain(world);
  const hindsight =
    again.kind === "plan" ? realised(world, again.plan).profit : again.kind === "unprofitable" ? 0 : committed;
  return { committed, hindsight, stockOut, noPlan: again.kind !== "plan" };
}
