import { Job } from "../model/job";
import { DEFAULT_CHANGES, SensitivityPoint, nonZeroParameters, sensitivity } from "../analysis/sensitivity";
import { INPUTS, Parameter, shortLabel } from "../model/inputs";
import { LOT_RULE_KEYS } from "../model/limits";
import { Model } from "../model/model";
import { SAFETY_KEYS, TIMING_KEYS } from "../model/stocking";
import { Table, refuseIfTooMany } from "../read";
import { resultCells } from "./bestPlan";
import { Measure, PROFIT } from "./measure";
import { OUTPUTS } from "./outputs";

/** These are varied only if named: released calls left them out, and their tables must keep their size. */
const ONLY_IF_NAMED: Parameter[] = [...SAFETY_KEYS, ...TIMING_KEYS, ...LOT_RULE_KEYS];
const REASONS = [OUTPUTS.status, OUTPUTS.limitedBy];
export const SENSITIVITY_COLUMNS = { change: 2, value: 3, measure: 7, effect: 8 };

/** An empty list means the default. So does a lone change of 0, which is how a blank cell may arrive. */
export function sensitivityPoints(
  model: Model,
  parameters: Parameter[],
  changes: number[],
  measure: Measure,
): Job<SensitivityPoint[]> {
  const varied =
    parameters.length > 0 ? parameters : nonZeroParameters(model).filter((key) => !ONLY_IF_NAMED.includes(key));
  const steps = changes.some(Boolean) ? changes : DEFAULT_CHANGES;
  refuseIfTooMany(varied.length * steps.length, "points");
  return sensitivity(model, varied, steps, measure.of);
}

export function tabulateSensitivity(points: SensitivityPoint[], { summary, name }: Measure): Table {
  const rows = points.map(({ parameter, change, value, result, effect }) => [
    shortLabel(parameter),
    INPUTS[parameter].name,
    change,
    value,
    ...resultCells(result, summary),
    effect ?? "",
    ...resultCells(result, REASONS),
  ]);
  const [plan, reasons] = [summary, REASONS].map((outputs) => outputs.map(({ label }) => label));
  return [["Parameter", "Name", "Change", "Value", ...plan, `${name} change`, ...reasons], ...rows];
}

export function* sensitivityTable(
  model: Model,
  parameters: Parameter[],
  changes: number[],
  measure = PROFIT,
): Job<Table> {
  return tabulateSensitivity(yield* sensitivityPoints(model, parameters, changes, measure), measure);
}
