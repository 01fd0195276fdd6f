// When a product is ordered and in what lots, from as much as its inputs tell.
import { Answer, solveDraft } from "../../analysis/vary";
import { amountsOf, checkModel } from "../../model/check";
import { convertPeriods } from "../../model/conversion";
import { cycleOf, orderUpTo, reorderPoint } from "../../model/cycle";
import { Doubt } from "../../model/doubts";
import { Amounts, Draft } from "../../model/inputs";
import { sellsNothing } from "../../model/market";
import { InputProblem } from "../../model/problem";
import { hasSafetyStock } from "../../model/stocking";
import { doubtsOn } from "../doubts";
import { attemptReorderOnly } from "../reorderOnly";

export interface Policy {
  kind: "policy";
  /** Per the plan's period. */
  amounts: Amounts;
  /** Undefined if it is not known. */
  demand: number | undefined;
  /** The reorder point that EPQ works out, if the inputs are enough for one. */
  point?: number;
  /** Under a review period, each order fills up to this. */
  upTo?: number;
  safetyStock?: number;
  /** The best plan, where the costs are known. */
  answer?: Answer;
  /** Why there is no `point`. */
  lacks: string[];
  doubts: readonly Doubt[];
}

export interface NoPolicy {
  kind: "failed";
  message: string;
}

const failed = (problems: readonly { message: string }[]): NoPolicy => ({
  kind: "failed",
  message: problems.map(({ message }) => message).join(" "),
});

/** A missing input still allows part of an answer. A wrong one allows none. */
const isWrong = ({ missing }: InputProblem): boolean => !missing;

export function policyOf(draft: Draft): Policy | NoPolicy {
  const wrong: InputProblem[] = [];
  const amounts = amountsOf(draft, wrong);
  const unconverted = wrong.length === 0 ? convertPeriods(draft, amounts) : undefined;
  if (wrong.length > 0 || unconverted) return failed(unconverted ? [unconverted] : wrong);
  const doubts = (draft.doubts ?? []).map((clause) => ({ clause }));
  const bare: Policy = { kind: "policy", amounts, demand: amounts.demand || undefined, lacks: [], doubts };
  if (sellsNothing(draft)) return { ...bare, demand: 0 };

  const part = attemptReorderOnly(draft);
  if (part?.kind === "reorderOnly")
    return {
      ...bare,
      point: part.reorderPoint,
      upTo: part.orderUpTo,
      safetyStock: part.safetyStock,
      doubts: part.doubts,
    };
  if (part)
    return part.problems.some(isWrong)
      ? failed(part.problems)
      : { ...bare, lacks: part.problems.map(({ message }) => message) };

  const result = solveDraft(draft);
  if (result.kind === "plan") return ofPlan(bare, result);
  const checked = checkModel(draft);
  if (checked.kind === "model") return failed([result]);
  const problems = checked.problems.filter(isWrong);
  if (problems.length > 0) return failed(problems);
  // With both of these, what is missing is something that the reorder point needs.
  return draft.demand && draft.leadTime ? { ...bare, lacks: [result.message] } : bare;
}

function ofPlan(bare: Policy, answer: Answer): Policy | NoPolicy {
  const { model, plan, demand } = answer;
  const leadTime = model.stocking?.leadTime;
  if (typeof leadTime === "object" && isWrong(leadTime)) return failed([leadTime]);
  return {
    ...bare,
    demand,
    answer: model.hasLots ? answer : undefined,
    point: reorderPoint(model, plan),
    upTo: orderUpTo(model, plan),
    safetyStock: hasSafetyStock(model.stocking) ? cycleOf(model, plan).stockAtEnd : undefined,
    lacks: typeof leadTime === "object" ? [leadTime.message] : [],
    doubts: doubtsOn(answer),
  };
}
