import { statedCarbonPrice } from "../model/carbon";
import { checkModel } from "../model/check";
import { conversionOf } from "../model/conversion";
import { Doubt } from "../model/doubts";
import { formatNumber } from "../model/format";
import { Draft, INPUTS, InputValue, Parameter, TWINS } from "../model/inputs";
import { DECISION_LIMITS } from "../model/limits";
import { curveOf } from "../model/market";
import { Model, hasDelivery, isPriced } from "../model/model";
import { withSupplyFreed } from "../model/openSupply";
import { notPositiveProblem } from "../model/runnable";
import { isTextbook } from "../model/service/safety";
import { boughtUnitCost } from "../model/unitCost";
import { NoPlan, Solved } from "../solver/outcome";
import { solve } from "../solver/solve";

export type Failure = (NoPlan | { kind: "badInput"; message: string }) & { doubts?: readonly Doubt[] };

/** A best plan with the model it belongs to. */
export type Answer = Solved & {
  model: Model;
  /** It is a row of a list so long that advice which needs a second solve is left out. */
  isOneOfMany?: boolean;
};

/** One point of an analysis. */
export type Result = Answer | Failure;

/** A value in the unit that the draft has for that input. */
export type Change = [Parameter, InputValue];

function answerWith({ kind, plan, profit, demand, evidence, limits }: Solved, model: Model): Answer {
  return { kind, plan, profit, demand, evidence, limits, model };
}

/** Where making everything leaves no plan and the inputs leave the supply open, it chooses the share and the delivery. */
export function solveModel(model: Model): Result {
  const outcome = solve(model);
  if (outcome.kind === "plan") return answerWith(outcome, model);
  const freed = outcome.kind === "unbounded" ? undefined : withSupplyFreed(model);
  if (!freed) return withLessService(model) ?? failureOf(outcome, model);
  const chosen = solve(freed);
  if (chosen.kind === "plan") return answerWith(chosen, freed);
  return withLessService(model) ?? withLessService(freed) ?? { ...outcome, doubts: model.doubts };
}

const SERVICE_OUT_OF_REACH: Doubt = {
  clause: "the service cannot be kept",
  cure: "The safety stock is the textbook's, which is too little here. With enough, no plan keeps to your limits and pays. Ease a limit, or ask for less service.",
};

/** Where the safety stock that delivers leaves no plan, the textbook's may, with a doubt. */
function withLessService(model: Model): Answer | undefined {
  if (!model.stocking?.target || isTextbook(model)) return undefined;
  const stocking = { ...model.stocking, target: undefined };
  const lesser = { ...model, stocking, doubts: [...model.doubts, SERVICE_OUT_OF_REACH] };
  const outcome = solve(lesser);
  return outcome.kind === "plan" ? answerWith(outcome, lesser) : undefined;
}

/** As solveModel, but with no fallback: it frees no decision that the model fixes. */
export function solveAsGiven(model: Model): Result {
  const outcome = solve(model);
  return outcome.kind === "plan" ? answerWith(outcome, model) : failureOf(outcome, model);
}

const failureOf = (outcome: NoPlan, model: Model): Failure => ({
  ...withDeliveryCure(outcome, model),
  doubts: model.doubts,
});

/** Where the inputs say nothing of the delivery, the default timing may be what leaves no plan. */
function withDeliveryCure(failure: NoPlan, model: Model): NoPlan {
  const { given, supply, limits, amounts } = model;
  const freesShare = given.outsourcedShare === undefined && supply.quote !== undefined;
  const mayHelp = (failure.kind === "infeasible" || failure.kind === "unprofitable") && model.mode === "runnable";
  if (!mayHelp || hasDelivery(model) || amounts.backorderCost || (limits.share.fixed === 0 && !freesShare))
    return failure;
  const share = freesShare ? { ...limits.share, fixed: undefined } : limits.share;
  const cured = solve({ ...model, supply: { ...supply, delivery: "best" }, limits: { ...limits, share } });
  if (cured.kind !== "plan") return failure;
  const worth = `${isPriced(model) ? "earn" : "cost"} ${formatNumber(isPriced(model) ? cured.profit : -cured.profit)}`;
  const cure = `Set Delivery${freesShare ? " and Outsourced share" : ""} to best for a plan that would ${worth}.`;
  return { ...failure, message: `${failure.message} ${cure}` };
}

export function solveDraft(draft: Draft, solver = solveModel): Result {
  const checked = checkModel(draft);
  return checked.kind === "badInput" ? badInput(checked.problems) : solver(checked.model);
}

export function badInput(problems: readonly { message: string }[]): Failure {
  return { kind: "badInput", message: problems.map((problem) => problem.message).join(" ") };
}

export function withChanges(base: Draft, changes: readonly Change[]): Draft {
  const draft = { ...base };
  for (const [key, value] of changes) {
    if (key === "carbonPrice" && statedCarbonPrice(base)) draft.carbon = { statedAt: statedCarbonPrice(base) };
    draft[key] = value;
    const twin = TWINS[key];
    if (twin && draft[twin]) draft[twin] = 0;
    if (draft.zeroMayBeBlank?.includes(key)) draft.zeroMayBeBlank = draft.zeroMayBeBlank.filter((each) => each !== key);
  }
  return draft;
}

/** The best plan with some inputs changed. A decision that is given a number is fixed at it. */
export function solveWith(base: Draft, ...changes: Change[]): Result {
  // For some inputs 0 means "not set". In a sweep, that plan would look like the plan for a true 0.
  const zero = changes.find(([key, value]) => value === 0 && INPUTS[key].unset && !INPUTS[key].zeroIsUnset);
  if (zero) return { kind: "badInput", message: `${notPositiveProblem(zero[0], 0)}` };
  const draft = withChanges(base, changes);
  const checked = checkModel(draft);
  if (checked.kind === "badInput") return badInput(checked.problems);
  const { amounts } = checked.model;
  // Choosing the volume on a demand curve is choosing the price, not giving the units away.
  const curve = !base.demand && amounts.demand && !amounts.price ? curveOf(checked.model) : undefined;
  return curve ? solveDraft({ ...draft, price: curve.priceAt(amounts.demand) }) : solveModel(checked.model);
}

/** An input's value today, in its own period. For one that is not set, the value the best plan implies, or else 0. */
export function currentValue(model: Model, key: Parameter, today: Result): number {
  const given = model.given[key] || model.given[TWINS[key] ?? key];
  if (typeof given === "number" && given !== 0) return given;
  if (key === "worstDefectRate") return model.supply.worstDefectRate;
  const implied = today.kind === "plan" ? impliedValue(key, today) / conversionOf(model.given, key) : 0;
  return Number.isFinite(implied) ? implied : 0;
}

function impliedValue(key: Parameter, { model, plan, demand }: Answer): number {
  if (key === "demand") return demand;
  if (key === "supplierUnitPrice") return boughtUnitCost(model, plan.rate);
  if (key === "currentLotSize") return plan.lotSize;
  const limits = DECISION_LIMITS.find(({ fixed, min, max }) => key === fixed || key === min || key === max);
  return limits ? plan[limits.decision] : 0;
}

/** On a sheet that gives only an order cost, that is the fixed cost of a lot, whatever name it is asked for by. */
export function inputMeant(draft: Draft, key: Parameter): Parameter {
  return key === "setupCost" && !draft.setupCost && draft.orderCost ? "orderCost" : key;
}

/** A change as a share of the base's size, so that a smaller loss is a rise. It needs both plans. */
export function relativeChange(result: Result, base: Result, of: (answer: Answer) => number): number | undefined {
  if (result.kind !== "plan" || base.kind !== "plan" || of(base) === 0) return undefined;
  return (of(result) - of(base)) / Math.abs(of(base));
}
