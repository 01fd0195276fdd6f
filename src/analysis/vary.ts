import { checkModel } from "../model/check";
import { boughtUnitCost } from "../model/costs";
import { Draft, InputValue, Model, Parameter } from "../model/inputs";
import { DECISION_LIMITS } from "../model/limits";
import { notPositiveProblem } from "../model/runnable";
import { NoPlan, Solved } from "../solver/outcome";
import { solve } from "../solver/solve";

export type Failure = NoPlan | { kind: "badInput"; message: string };

/** A best plan with the model it belongs to. */
export type Answer = Solved & { model: Model };

/** One point of an analysis. */
export type Result = Answer | Failure;

export function solveDraft(draft: Draft): Result {
  const checked = checkModel(draft);
  if (checked.kind === "badInput") return badInput(checked.problems);
  const outcome = solve(checked.model);
  return outcome.kind === "plan" ? Object.assign(outcome, { model: checked.model }) : outcome;
}

export function badInput(problems: readonly { message: string }[]): Failure {
  return { kind: "badInput", message: problems.map((problem) => problem.message).join(" ") };
}

/** The best plan with some inputs changed. A decision that is given a number is fixed at it. */
export function solveWith(base: Draft, ...changes: [Parameter, InputValue][]): Result {
  const draft = { ...base };
  for (const [key, value] of changes) {
    // Among the inputs 0 frees a decision; as a point on a curve it would pass for "fixed at 0".
    if (value === 0 && (key === "rate" || key === "lotSize" || key === "price" || key === "demand")) {
      return { kind: "badInput", message: `${notPositiveProblem(key, value)}` };
    }
    draft[key] = value;
  }
  return solveDraft(draft);
}

/** An input's value today. For one that is not set, the value the best plan implies; 0 if there is none. */
export function currentValue(model: Model, key: Parameter, today: Result): number {
  const given = model[key];
  if (given !== "best" && given !== 0) return given;
  if (key === "worstDefectRate") return model.defectRate;
  if (today.kind !== "plan") return 0;
  if (key === "demand") return today.demand;
  if (key === "supplierUnitPrice") return boughtUnitCost(model, today.plan.rate);
  const limits = DECISION_LIMITS.find(({ fixed, min, max }) => key === fixed || key === min || key === max);
  return limits ? today.plan[limits.decision] : 0;
}

/** The change in profit as a share of the base's size, so that a smaller loss is a rise. It needs both plans. */
export function profitChange(result: Result, base: Result): number | undefined {
  if (result.kind !== "plan" || base.kind !== "plan" || base.profit === 0) return undefined;
  return (result.profit - base.profit) / Math.abs(base.profit);
}
