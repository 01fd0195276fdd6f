import { Job } from "../../model/job";
import { DISTRIBUTIONS, DistributionName } from "../../analysis/risk/distributions";
import { nonZeroParameters } from "../../analysis/sensitivity";
import { currentValue, solveModel } from "../../analysis/vary";
import { DEMAND_INPUTS } from "../../model/curves/families";
import { Parameter, labelOf } from "../../model/inputs";
import { Model } from "../../model/model";
import { Block, readUncertainties } from "../../read";
import { finishing } from "../../reports/ownTerms";
import { Report } from "../../reports/report";
import { riskReport } from "../../reports/risk";
import { bestPlanOf } from "../../results/bestPlan";
import { readSampling } from "../../results/risk";
import { inputName } from "../../results/wording";
import { typedValue } from "../parts/fields";
import { Settings, UncertaintyForm } from "./settings";

/** The inputs planners are least sure of, offered first. */
const USUAL_DOUBTS: Parameter[] = [...DEMAND_INPUTS, "unitCost", "materialCost", "defectRate"];

export function likelyDoubts(model: Model): Parameter[] {
  return [...new Set([...USUAL_DOUBTS.filter((key) => model.given[key]), ...nonZeroParameters(model)])];
}

export function riskAsked(block: Block, model: Model, { rows, trials, seed }: Settings["risk"]): Job<Report> {
  const lines = rows.map((row) => [
    labelOf(row.parameter),
    row.distribution,
    ...suggestions(model, row).map((suggested, index) => row.args[index]?.trim() || suggested),
  ]);
  const stale = rows.flatMap((row) => staleNote(model, row) ?? []);
  return finishing(
    riskReport(bestPlanOf(block), readUncertainties(lines, block), readSampling(trials, seed), stale),
    block,
  );
}

/** A row whose range follows the input. */
export function following(parameter: Parameter, distribution: DistributionName): UncertaintyForm {
  return { parameter, distribution, args: [], madeFor: "" };
}

export const todays = (model: Model, parameter: Parameter): number => currentValue(model, parameter, solveModel(model));

/** What a blank argument stands for: today's value, give or take 10%. */
export function suggestions(model: Model, { parameter, distribution }: UncertaintyForm): string[] {
  const value = todays(model, parameter);
  const step = Math.abs(value) / 10;
  const guesses: Record<string, number> = { minimum: value - step, maximum: value + step, SD: step };
  return DISTRIBUTIONS[distribution].argumentNames.map((name) => typedValue(parameter, guesses[name] ?? value, 6));
}

function staleNote(model: Model, { parameter, args, madeFor }: UncertaintyForm): string | undefined {
  const now = typedValue(parameter, todays(model, parameter), 6);
  if (!madeFor || madeFor === now || args.every((text) => !text.trim())) return undefined;
  return `${inputName(model.given, parameter)} was ${madeFor} when you typed its range, and is ${now} now. Check the range, or clear it to follow the input.`;
}
