// Partial answers as table cells: only a reorder point, or nothing to order.
import { Draft } from "../model/inputs";
import { Block, InputError, problemsOf } from "../read";
import { statusText } from "./doubts";
import { OUTPUTS, Output } from "./outputs";
import { ReorderOnly, attemptReorderOnly } from "./reorderOnly";
import { NOTHING_TO_ORDER } from "./status";

export type PartPlan = ReorderOnly | { kind: "nothingToOrder"; status: string };

/** A demand of 0 that is only a forecast keeps its doubts: sales also stop when stock runs out. */
export function nothingToOrder({ outlook, doubts = [] }: Draft): PartPlan {
  const own = outlook?.forecast ? doubts.map((clause) => ({ clause })) : [];
  return { kind: "nothingToOrder", status: statusText({ text: NOTHING_TO_ORDER }, own) };
}

/** Undefined for an output that needs the whole plan. `notes` are the reader's. */
export function partValue(part: PartPlan, output: Output, notes: readonly string[]): string | number | undefined {
  if (part.kind === "nothingToOrder")
    return output === OUTPUTS.lotSize ? 0 : output === OUTPUTS.status ? part.status : undefined;
  switch (output) {
    case OUTPUTS.reorderPoint:
      return part.reorderPoint;
    case OUTPUTS.orderUpTo:
      return part.orderUpTo ?? "";
    case OUTPUTS.safetyStock:
      return part.safetyStock ?? "";
    case OUTPUTS.status:
      return part.status;
    case OUTPUTS.advice:
      return part.advice;
    case OUTPUTS.notes:
    case OUTPUTS.remarks:
      return [...notes, ...part.notes].join(" ");
    case OUTPUTS.hints:
      return "";
    case OUTPUTS.period:
      return part.period ?? "";
    case OUTPUTS.layout:
      return `R${part.safetyStock === undefined ? 1 : 2}${part.orderUpTo === undefined ? "" : "U"}`;
    default:
      return undefined;
  }
}

export const isOfReordering = (output: Output): boolean =>
  output === OUTPUTS.reorderPoint || output === OUTPUTS.orderUpTo || output === OUTPUTS.safetyStock;

/** A block's reorder point, where it has no plan. If `isWanted` and there is none, throws with what it lacks. */
export function partPlanOf(block: Block, isWanted: boolean): ReorderOnly | undefined {
  const attempt = block.problems.length === 0 ? attemptReorderOnly(block.draft) : undefined;
  if (attempt?.kind !== "noReorderPoint") return attempt;
  if (!isWanted) return undefined;
  const others = problemsOf(block).filter(({ message }) => attempt.problems.every((each) => each.message !== message));
  throw new InputError([...attempt.problems, ...others]);
}
