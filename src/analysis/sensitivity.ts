import { INPUTS, PLAN_PARAMETERS, Parameter } from "../model/inputs";
import { Model } from "../model/model";
import { Job, eachPoint } from "../model/job";
import { Answer, Result, currentValue, relativeChange, solveModel, solveWith } from "./vary";

export const DEFAULT_CHANGES = [-0.5, -0.25, 0.25, 0.5];

export interface SensitivityPoint {
  parameter: Parameter;
  change: number;
  value: number;
  result: Result;
  /** Relative to today's best plan, where both exist. */
  effect?: number;
}

/** The inputs that are given and that the plan rests on. The calendar and the current lot only describe it. */
export function nonZeroParameters({ given }: Model): Parameter[] {
  const describes = (key: Parameter): boolean => key === "currentLotSize" || INPUTS[key].group === "Calendar";
  return PLAN_PARAMETERS.filter((key) => typeof given[key] === "number" && given[key] !== 0 && !describes(key));
}

/** The paper's Table 2: each parameter changed by each share in turn, and the plan optimised again. */
export function sensitivity(
  model: Model,
  parameters: Parameter[],
  changes: number[],
  measure: (answer: Answer) => number,
): Job<SensitivityPoint[]> {
  const today = solveModel(model);
  return eachPoint(parameters.length * changes.length, (index) => {
    const parameter = parameters[Math.floor(index / changes.length)];
    const change = changes[index % changes.length];
    const value = Number((currentValue(model, parameter, today) * (1 + change)).toPrecision(15));
    const result = solveWith(model.given, [parameter, value]);
    return { parameter, change, value, result, effect: relativeChange(result, today, measure) };
  });
}
