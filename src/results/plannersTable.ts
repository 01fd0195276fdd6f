import { Job, eachPoint } from "../model/job";
import { Answer } from "../analysis/vary";
import { hasDelivery, isPriced } from "../model/model";
import { Block, Product, ProductList, Table, hasSetupTimes } from "../read";
import { deliveryHint, fixedLotHint, hintsOn } from "./advice";
import { bestPlanOf, partOfRow, resultOf } from "./bestPlan";
import { curesOf, doubtsOn } from "./doubts";
import { listHeader } from "./listTable";
import { OUTPUTS, Output, plainName } from "./outputs";
import { partPlanOf, partValue } from "./partPlans";
import { ReorderOnly } from "./reorderOnly";
import { LineUse } from "./sharedLine";
import { periodName, statusOf } from "./status";

/** An output in a planner's words. `unit` has {period} for the plan's. */
export interface PlanLine {
  label: string;
  output: Output;
  unit: string;
  applies?(answer: Answer, notes: readonly string[]): boolean;
}

const priced = ({ model }: Answer): boolean => isPriced(model);
const line = (output: Output, unit: string, applies?: PlanLine["applies"]): PlanLine => ({
  label: plainName(output),
  output,
  unit,
  applies,
});

function hasMoreThanHints(answer: Answer, notes: readonly string[]): boolean {
  if (notes.length > 0 || !answer.model.stocking) return true;
  const hints = curesOf(doubtsOn(answer).filter(({ isHint }) => isHint));
  return hints.length === 0 || OUTPUTS.remarks.of(answer) !== hints.join(" ");
}

export const PLAN_LINES: PlanLine[] = [
  line(OUTPUTS.lotSize, "units"),
  line(OUTPUTS.rate, "units per {period}", ({ plan }) => plan.share < 1),
  line(OUTPUTS.price, "per unit", priced),
  line(OUTPUTS.demand, "units per {period}", ({ model }) => model.market.kind === "curve"),
  line(OUTPUTS.outsourcedShare, "of each lot", ({ model }) => model.limits.share.fixed !== 0),
  line(OUTPUTS.delivery, "", ({ model }) => hasDelivery(model)),
  line(OUTPUTS.pricePaid, "per unit"),
  line(OUTPUTS.reorderPoint, "units"),
  line(OUTPUTS.orderUpTo, "units"),
  line(OUTPUTS.safetyStock, "units"),
  line(OUTPUTS.backlog, "units"),
  line(OUTPUTS.saving, "per {period}"),
  line(OUTPUTS.profit, "per {period}", priced),
  line(OUTPUTS.totalCost, "per {period}"),
  line(OUTPUTS.lotCost, "per {period}", ({ model }) => model.hasLots),
  line(OUTPUTS.emissions, "tonnes per {period}"),
  line(OUTPUTS.yield, "of units started", ({ model }) => model.supply.scrapShare > 0),
  line(OUTPUTS.runs, "per {period}"),
  line(OUTPUTS.cycleTime, "{period}s"),
  line(OUTPUTS.cycleDays, "working days"),
  line(OUTPUTS.runTime, "{period}s"),
  line(OUTPUTS.runDays, "working days"),
  line(OUTPUTS.peakStock, "units"),
  line(OUTPUTS.status, ""),
  line(OUTPUTS.limitedBy, "", ({ limits }) => limits.length > 0),
  { ...line(OUTPUTS.remarks, "", hasMoreThanHints), label: "Notes" },
];

export function lineValue({ output, applies }: PlanLine, answer: Answer, notes: readonly string[]): string | number {
  return !applies || applies(answer, notes) ? output.of(answer, notes) : "";
}

/** The lines that apply to a plan, and their table. */
function plannersLines(answer: Answer, notes: readonly string[]): { lines: PlanLine[]; table: Table } {
  const allNotes = [...notes, ...hintsOn(answer)];
  const filled = PLAN_LINES.map((each) => ({ each, value: lineValue(each, answer, allNotes) })).filter(
    ({ value }) => value !== "",
  );
  const unitOf = ({ unit }: PlanLine, value: unknown): string =>
    typeof value === "number" ? unit.replace("{period}", periodName(answer.model)) : "";
  return {
    lines: filled.map(({ each }) => each),
    table: [["Plan", "Value", "Unit"], ...filled.map(({ each, value }) => [each.label, value, unitOf(each, value)])],
  };
}

/** The same for a reorder point alone. */
function reorderLines(part: ReorderOnly, notes: readonly string[]): { lines: PlanLine[]; table: Table } {
  const lines = PLAN_LINES.filter(({ output }) => (partValue(part, output, notes) ?? "") !== "");
  const rows = lines.map(({ label, output, unit }) => [label, partValue(part, output, notes)!, unit]);
  return { lines, table: [["Plan", "Value", "Unit"], ...rows] };
}

/** A row per product, with the list's text columns and the outputs that apply to any of them. */
function* plannersList(list: ProductList): Job<Table> {
  const used = PLAN_LINES.map(({ output }) => output === OUTPUTS.lotSize || output === OUTPUTS.status);
  const lineUse = hasSetupTimes(list) ? new LineUse(list) : undefined;
  const valuesOf = (product: Extract<Product, { kind: "product" }>, index: number): Table[number] => {
    const result = resultOf(product, list);
    if (result.kind === "plan") {
      lineUse?.add(index, result);
      const notes = product.notes.concat(deliveryHint(result), fixedLotHint(result));
      return PLAN_LINES.map((each) => lineValue(each, result, notes));
    }
    const { part, failure } = partOfRow(product, result);
    if (!part) return PLAN_LINES.map(({ output }) => (output === OUTPUTS.status ? statusOf(failure) : ""));
    return PLAN_LINES.map(({ output }) => partValue(part, output, product.notes) ?? "");
  };
  const rows = yield* eachPoint(list.count, (index): Table[number] => {
    const product = list.product(index);
    if (product.kind === "gap") return [];
    const values = valuesOf(product, index);
    for (let column = 0; column < values.length; column++) if (values[column] !== "") used[column] = true;
    return list.texts(index).concat(values);
  });
  for (const [index, warning] of lineUse?.warnings() ?? []) {
    rows[index].push(`${warning} ${rows[index].pop()}`.trim());
    used[used.length - 1] = true;
  }
  const lines = PLAN_LINES.filter((_, column) => used[column]);
  const labels = lines.map(({ label }) => label);
  const kept = [...list.textHeadings.map(() => true), ...used].flatMap((isKept, column) => (isKept ? [column] : []));
  rows.forEach((row, index) => (rows[index] = kept.map((column) => row[column] ?? "")));
  rows.unshift(listHeader(list, labels));
  return rows;
}

/** The table that PLAN returns. */
export function* plannersTable(inputs: Block | ProductList): Job<Table> {
  if (inputs.kind === "products") return yield* plannersList(inputs);
  const part = partPlanOf(inputs, true);
  return (part ? reorderLines(part, inputs.notes) : plannersLines(bestPlanOf(inputs), inputs.notes)).table;
}
