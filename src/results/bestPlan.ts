import { Job, eachPoint } from "../model/job";
import { Answer, Failure, Result, badInput, solveDraft, solveModel } from "../analysis/vary";
import { sharedLimitProblem } from "../model/combinations";
import { sellsNothing } from "../model/market";
import { Block, InputError, Product, ProductList, Table, modelOf } from "../read";
import { OPTIMIZE_OUTPUTS, OUTPUTS, Output } from "./outputs";
import { PartPlan, nothingToOrder, isOfReordering, partPlanOf, partValue } from "./partPlans";
import { attemptReorderOnly } from "./reorderOnly";
import { answerOf, statusOf } from "./status";

export function bestPlanOf(block: Block): Answer {
  return answerOf(solveModel(modelOf(block)));
}

export function bestPlanTable(answer: Answer, notes: readonly string[]): Table {
  return [["Result", "Best plan"], ...OPTIMIZE_OUTPUTS.map((output) => [output.label, output.of(answer, notes)])];
}

/** One point's cells. Without a plan they are blank but for the status, so that no number looks like an answer. */
export function resultCells(result: Result, outputs: readonly Output[], notes?: readonly string[]): Table[number] {
  if (result.kind === "plan") return outputs.map((output) => output.of(result, notes));
  return outputs.map((output) => (output === OUTPUTS.status ? statusOf(result) : ""));
}

/** What BEST gives for each output of a block. It throws for one that has no value. */
export function blockValues(block: Block, outputs: readonly Output[]): (output: Output) => string | number {
  const part = partPlanOf(block, outputs.some(isOfReordering));
  let answer = part ? undefined : bestPlanOf(block);
  return (output) => {
    const value = part && partValue(part, output, block.notes);
    if (value !== undefined) return value;
    answer ??= bestPlanOf(block);
    const lack = output.lack?.(answer);
    if (lack) throw new InputError(lack);
    return output.of(answer, block.notes);
  };
}

/** OPTIMIZE: label and value rows for a block, a row per product for a list. */
export function* optimizeTable(inputs: Block | ProductList): Job<Table> {
  if (inputs.kind === "block") return bestPlanTable(bestPlanOf(inputs), inputs.notes);
  const labels = OPTIMIZE_OUTPUTS.map(({ label }) => label);
  const header = [labels.includes(inputs.nameHeading) ? "Product" : inputs.nameHeading, ...labels];
  // The first output only holds a place for the name, which saves a long list a second array for each row.
  const outputs = [OUTPUTS.price, ...OPTIMIZE_OUTPUTS];
  return yield* productRows(inputs, header, (product) => {
    const result = resultOf(product, inputs);
    const part = result.kind !== "plan" && partOfRow(product, result).part;
    // A row with only a reorder point shows as a failure, since OPTIMIZE has no column for one.
    const cells =
      part && part.kind === "nothingToOrder"
        ? outputs.map((output) => partValue(part, output, []) ?? "")
        : resultCells(result, outputs, product.notes);
    cells[0] = product.name;
    return cells;
  });
}

/** BEST for a list: a column for each output, in which a row without that value shows its status. */
export function bestColumns(outputs: Output[], list: ProductList): Job<Table> {
  return productRows(
    list,
    outputs.map(({ label }) => label),
    (product) => {
      const result = resultOf(product, list);
      if (result.kind === "plan")
        return outputs.map((output) => output.lack?.(result) ?? output.of(result, product.notes));
      const { part, failure } = partOfRow(product, result);
      const status = part?.kind === "nothingToOrder" ? part.status : statusOf(failure);
      return outputs.map((output) => (part && partValue(part, output, product.notes)) ?? status);
    },
  );
}

const LONG_LIST = 2000;

type Row = Extract<Product, { kind: "product" }>;

export function resultOf({ problems, draft, lacking }: Row, list: ProductList): Result {
  if (problems.length > 0) return badInput(problems);
  // In a list these two are for all the products together.
  if (draft.spaceLimit || draft.stockBudget)
    return badInput([sharedLimitProblem(draft, draft.spaceLimit ? "spaceLimit" : "stockBudget")]);
  const result = solveDraft(draft);
  // If a joined table lacks the product, that is the likely cause, so pass on the doubts that say so.
  if (result.kind === "badInput" && lacking) result.doubts ??= draft.doubts?.map((clause) => ({ clause }));
  if (result.kind === "plan" && list.count > LONG_LIST) result.isOneOfMany = true;
  return result;
}

/**
 * What a row with no plan can still give, such as a reorder point. If that fails too, its problems join the failure.
 */
export function partOfRow({ problems, draft }: Row, failure: Failure): { part?: PartPlan; failure: Failure } {
  if (problems.length > 0) return { failure };
  if (sellsNothing(draft)) return { part: nothingToOrder(draft), failure };
  const attempt = attemptReorderOnly(draft);
  if (attempt?.kind !== "noReorderPoint") return { part: attempt, failure };
  const unsaid = attempt.problems.map(({ message }) => message).filter((message) => !failure.message.includes(message));
  return { failure: { ...failure, message: [failure.message, ...unsaid].join(" ") } };
}

/** A blank row or a total becomes a blank row, so that the results line up with it. */
function* productRows(list: ProductList, header: string[], rowOf: (product: Row) => Table[number]): Job<Table> {
  const rowFor = (product: Product): Table[number] => (product.kind === "gap" ? header.map(() => "") : rowOf(product));
  return yield* eachPoint(list.count + 1, (index) => (index === 0 ? header : rowFor(list.product(index - 1))));
}
