import { Model, PARAMETERS, Parameter } from "../model/inputs";
import { Job, eachPoint } from "./job";
import { Result, currentValue, profitChange, solveDraft, solveWith } from "./vary";

export const DEFAULT_CHANGES = [-0.5, -0.25, 0.25, 0.5];

export interface SensitivityPoint {
  parameter: Parameter;
  change: number;
  value: number;
  result: Result;
  /** Relative to today's best profit, where both exist. */
  profitChange?: number;
}

export function nonZeroParameters(model: Model): Parameter[] {
  return PARAMETERS.filter((key) => typeof model[key] === "number" && model[key] !== 0);
}

/** The paper's Table 2: each parameter changed by each share in turn, and the plan optimised again. */
export function sensitivity(model: Model, parameters: Parameter[], changes: number[]): Job<SensitivityPoint[]> {
  const today = solveDraft(model);
  return eachPoint(parameters.length * changes.length, (index) => {
    const parameter = parameters[Math.floor(index / changes.length)];
    const change = changes[index % changes.length];
    const value = Number((currentValue(model, parameter, today) * (1 + change)).toPrecision(15));
    const result = solveWith(model, [parameter, value]);
    return {
      parameter,
      change,
      value,
      result,
      profitChange: profitChange(result, today),
    };
  });
}
