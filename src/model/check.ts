import { formatApart, formatList, formatNumber } from "./format";
import {
  Draft,
  INPUTS,
  INPUT_KEYS,
  InputKey,
  InputValue,
  Model,
  PARAMETERS,
  Parameter,
  isFraction,
  labelOf,
  rangeOf,
} from "./inputs";

export interface InputProblem {
  keys: InputKey[];
  message: string;
}

export type Checked = { kind: "model"; model: Model } | { kind: "badInput"; problems: InputProblem[] };

/** Beyond these sizes, products of inputs overflow a double. */
export const LARGEST_INPUT = 1e30;
export const SMALLEST_INPUT = 1e-50;

const BLANK_MODEL = { ...Object.fromEntries(PARAMETERS.map((key) => [key, 0])), mode: "runnable" } as Model;

/** Nearly every value lies strictly inside these, which spares a long list the full check. */
const PLAINLY_LEGAL = INPUT_KEYS.map((key) => ({
  key,
  least: SMALLEST_INPUT,
  most: key === "mode" ? 0 : Math.min(LARGEST_INPUT, rangeOf(key).max),
}));

/** The one gate between what users give and what the solver may assume. It lists every problem at once. */
export function checkModel(draft: Draft): Checked {
  const problems: InputProblem[] = [];
  const values: Draft = { ...BLANK_MODEL };
  for (const { key, least, most } of PLAINLY_LEGAL) {
    const value = draft[key];
    if (value === undefined || value === 0) continue;
    const message = typeof value === "number" && value > least && value < most ? undefined : valueProblem(key, value);
    if (message) problems.push({ keys: [key], message });
    values[key] = value === "best" && key !== "outsourcedShare" ? 0 : value;
  }
  const model = values as Model;
  if (problems.length === 0) problems.push(...contradictions(model));
  const missing = missingInputs(draft, model);
  if (missing) problems.unshift(missing);
  return problems.length > 0 ? { kind: "badInput", problems } : { kind: "model", model };
}

function valueProblem(key: InputKey, value: InputValue): string | undefined {
  if (key === "mode") {
    return value === "runnable" || value === "paper" ? undefined : `Mode is ${value}; it must be runnable or paper.`;
  }
  if (typeof value === "number") return rangeProblem(key, value);
  return value === "best" && INPUTS[key].decision ? undefined : `${labelOf(key)} is "${value}"; it must be a number.`;
}

function rangeProblem(key: Parameter, value: number): string | undefined {
  const { min, max, maxIsOpen } = rangeOf(key);
  const inRange = (candidate: number): boolean => candidate >= min && (maxIsOpen ? candidate < max : candidate <= max);
  if (inRange(value)) {
    const size = Math.abs(value);
    if (size <= LARGEST_INPUT && size >= SMALLEST_INPUT) return undefined;
    return `${labelOf(key)} is ${formatNumber(value)}; its size must be between 1e-50 and 1e30. Use other units.`;
  }
  const rule = value < min ? `${min} or more` : maxIsOpen ? `below ${max}` : `at most ${max}`;
  const [shown] = formatApart(value, value === max ? 0 : value < min ? min : max);
  const hint = isFraction(key) && inRange(value / 100) ? ` Did you mean ${shown}%?` : "";
  return `${labelOf(key)} is ${shown}; it must be ${rule}.${hint}`;
}

function missingInputs(draft: Draft, model: Model): InputProblem | undefined {
  const keys: InputKey[] = [];
  if (draft.setupCost === undefined) keys.push("setupCost");
  if (draft.holdingCost === undefined) keys.push("holdingCost");
  if (!model.reworkRate && (model.defectRate || model.worstDefectRate)) keys.push("reworkRate");
  const beforeCurve = keys.length;
  if (!model.demand) {
    if (draft.minimumPrice === undefined) keys.push("minimumPrice");
    if (!model.maximumPrice) keys.push("maximumPrice");
    if (!model.demandScale) keys.push("demandScale");
  }
  if (keys.length === 0) return undefined;
  const rework = keys.includes("reworkRate") ? " Defects need a rework rate above 0." : "";
  const curve = keys.length > beforeCurve ? ` The demand curve is not needed if you give ${labelOf("demand")}.` : "";
  const [verb, object] = keys.length > 1 ? ["are", "each with its value"] : ["is", "it with its value"];
  return { keys, message: `${formatList(keys.map(labelOf))} ${verb} missing. Add ${object}.${rework}${curve}` };
}

function contradictions(model: Model): InputProblem[] {
  const problems: InputProblem[] = [];
  const report = (key: Parameter, rule: string, other: Parameter): void => {
    const [value, otherValue] = [key, other].map((each) => formatNumber(Number(model[each]), 12));
    const message = `${labelOf(key)} is ${value}; it must be ${rule} ${labelOf(other)}, which is ${otherValue}.`;
    problems.push({ keys: [key, other], message });
  };
  const { minimumPrice, maximumPrice, price, defectRate } = model;
  if (!model.demand && maximumPrice) {
    if (minimumPrice >= maximumPrice) report("maximumPrice", "above", "minimumPrice");
    else if (price && price <= minimumPrice) report("price", "above", "minimumPrice");
    else if (price >= maximumPrice) report("price", "below", "maximumPrice");
  }
  if (model.worstDefectRate && model.worstDefectRate < defectRate) report("worstDefectRate", "at least", "defectRate");
  // No share between 0 and 1 can spread more than this; a larger SD would make holding cost negative.
  const largestSd = Math.sqrt(defectRate * (1 - defectRate));
  if (model.defectRateSd > largestSd) report("defectRateSd", `at most ${formatNumber(largestSd)} given`, "defectRate");
  if (model.mode === "paper" && model.outsourcedShare === "best") {
    problems.push({
      keys: ["outsourcedShare", "mode"],
      message: `${labelOf("outsourcedShare")} is "best", but paper mode keeps it fixed. Give a share, or set Mode to runnable.`,
    });
  }
  return problems;
}
