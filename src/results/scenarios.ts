import { attribute, changedInputs } from "../analysis/attribution";
import { RUNS_OUT } from "../analysis/beingWrong";
import { Job } from "../model/job";
import { keepPlan } from "../analysis/keptPlan";
import { Answer, Result, badInput, solveDraft } from "../analysis/vary";
import { INPUTS, INPUT_KEYS, InputKey } from "../model/inputs";
import { InputError, Scenario, Table, problemsOf, quote } from "../read";
import { bestPlanOf } from "./bestPlan";
import { COST, Measure, measureFor } from "./measure";
import { OUTPUTS, Output } from "./outputs";
import { PLAN_LINES, lineValue } from "./plannersTable";
import { statusOf } from "./status";

type Cell = Table[0][0];

/** One scenario against the first. Amounts are profit or cost, as the measure is: a rise in cost is above 0. */
export interface ScenarioResult extends Scenario {
  result: Result;
  difference?: number;
  dueTo: Map<InputKey | undefined, number>;
  kept: Cell;
  gain?: number;
  notes: string[];
}

export interface ScenarioTable {
  table: Table;
  measure: Measure;
  results: ScenarioResult[];
}

const DECISIONS: Output[] = [
  OUTPUTS.lotSize,
  OUTPUTS.rate,
  OUTPUTS.price,
  OUTPUTS.demand,
  OUTPUTS.outsourcedShare,
  OUTPUTS.delivery,
  OUTPUTS.reorderPoint,
  OUTPUTS.safetyStock,
  OUTPUTS.emissions,
];

function* compare(scenario: Scenario, base: Answer, measure: Measure): Job<ScenarioResult> {
  const { draft, problems } = scenario.block;
  const result = problems.length > 0 ? badInput(problemsOf(scenario.block)) : solveDraft(draft);
  const name = quote(scenario.name);
  if (result.kind === "plan" && measureFor(result.model) !== measure) {
    throw new InputError(`Give every scenario a price, or none: ${name} would set a profit beside a cost.`);
  }
  if (result.kind === "plan" && result.model.period !== base.model.period) {
    throw new InputError(
      `Give the first scenario every input that has a period: ${name} is planned for another period.`,
    );
  }
  const sign = measure === COST ? -1 : 1;
  const changed = changedInputs(base.model.given, draft);
  const kept = result.kind === "badInput" ? undefined : keepPlan(base.plan, draft, changed);
  // Demand that is not met costs nothing to supply, which would look like a saving.
  const isShort = kept?.stockOut && measure === COST;
  const compared: ScenarioResult = {
    ...scenario,
    result,
    dueTo: new Map(),
    kept: !kept ? "" : isShort ? RUNS_OUT : sign * kept.profit,
    notes:
      kept?.stockOut && !isShort ? ["The first plan runs out of stock here, and sells only what it can supply."] : [],
  };
  if (result.kind !== "plan") return compared;
  compared.difference = sign * (result.profit - base.profit) + 0;
  const gain = kept && !isShort ? result.profit - kept.profit : undefined;
  compared.gain = gain !== undefined && Math.abs(gain) < 1e-11 * Math.abs(result.profit) ? 0 : gain;
  const parts = changed.length > 0 ? yield* attribute(base.model.given, draft, changed) : [];
  compared.dueTo = new Map(
    parts ? changed.map((key, index) => [key, sign * parts[index] + 0]) : [[undefined, compared.difference]],
  );
  return compared;
}

/** The user's own label for an input, unless that is only a symbol. */
function nameIn(scenarios: Scenario[], key: InputKey): string {
  const field = scenarios.flatMap(({ block }) => block.reading.drafts.used).find((match) => match.key === key)?.field;
  const label = field?.label ?? "";
  return label.length > 6 ? label.replace(/ \([^)]*\)$/, "") : INPUTS[key].name;
}

export function* compareScenarios(scenarios: Scenario[]): Job<ScenarioTable> {
  const base = bestPlanOf(scenarios[0].block);
  const measure = measureFor(base.model);
  const results: ScenarioResult[] = [];
  for (const scenario of scenarios) results.push(yield* compare(scenario, base, measure));

  const row = (label: string, of: (each: ScenarioResult) => Cell | undefined): Cell[] => [
    label,
    ...results.map((each) => of(each) ?? ""),
  ];
  const planRows = [...DECISIONS, ...(measure === COST ? [OUTPUTS.lotCost] : []), measure.output]
    .map((output) => PLAN_LINES.find((line) => line.output === output)!)
    .map((line) => row(line.label, ({ result }) => (result.kind === "plan" ? lineValue(line, result, []) : "")))
    .filter((cells) => cells.slice(1).some((cell) => cell !== ""));
  const causes = [...INPUT_KEYS, undefined].filter((key) => results.some(({ dueTo }) => dueTo.has(key)));
  const first = scenarios[0].name;
  const isOwn = (note: string, { block }: ScenarioResult): boolean =>
    block === scenarios[0].block || !scenarios[0].block.notes.includes(note);
  const table = [
    row("Scenario", ({ name }) => name),
    ...planRows,
    row(`Difference from ${first}`, ({ difference }) => difference),
    ...causes.map((key) =>
      row(key ? `Due to ${nameIn(scenarios, key)}` : "Due to the changes together", ({ dueTo, difference }) =>
        difference === undefined ? "" : (dueTo.get(key) ?? (dueTo.has(undefined) ? "" : 0)),
      ),
    ),
    row(`${measure.name} keeping the ${first} plan`, ({ kept }) => kept),
    row("Gain from planning again", ({ gain }) => gain),
    row("Status", ({ result }) => statusOf(result)),
    row("Notes", (each) => [...each.block.notes.filter((note) => isOwn(note, each)), ...each.notes].join(" ")),
  ];
  return { table, measure, results };
}

export function* scenariosTable(scenarios: Scenario[]): Job<Table> {
  return (yield* compareScenarios(scenarios)).table;
}
