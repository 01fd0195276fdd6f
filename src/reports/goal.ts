import { Job } from "../model/job";
import { currentValue, solveModel } from "../analysis/vary";
import { Parameter } from "../model/inputs";
import { Block, modelOf, readNumber } from "../read";
import { displayNumber } from "../results/display";
import { goalValue } from "../results/goal";
import { OUTPUTS, Output } from "../results/outputs";
import { inputName } from "../results/wording";
import { figureOf, kindOfInput, sayInput, sectionOfLines } from "./figures";
import { Report } from "./report";
import { sweepChart, sweepOf, sweepSection } from "./sweeping";

const STEPS = 10;

/** `typed` is the target's cell. */
export function* goalReport(block: Block, output: Output, typed: unknown, parameter: Parameter): Job<Report> {
  const target = readNumber(typed, "The target");
  // In whole units, a lot and all that follows it move in steps, and would jump over most targets.
  const isSmooth = [OUTPUTS.profit, OUTPUTS.totalCost, OUTPUTS.lotCost, OUTPUTS.saving].includes(output);
  const model = modelOf(isSmooth ? block : { ...block, draft: { ...block.draft, fractionalLots: undefined } });
  const { given } = model;
  const figure = figureOf(output, model, true);
  const needed = goalValue(model, output, target, parameter);
  const base = currentValue(model, parameter, solveModel(model));
  const name = inputName(given, parameter);
  const [say, kind] = [(value: number): string => sayInput(given, parameter, value), kindOfInput(parameter)];

  // Steps count back from the exact answer, since at break-even a value a rounding error beyond it has no plan.
  const values = Array.from({ length: STEPS + 1 }, (_, step) => needed + ((base - needed) * (STEPS - step)) / STEPS);
  const swept = yield* sweepOf(model, { parameter, values }, figure);
  const chart = sweepChart(model, swept);
  chart.series.splice(1, 0, { name: "Target", cells: chart.x.map(() => target) });
  const goal = sectionOfLines(
    "The goal",
    ["", "Value"],
    [
      { label: `Target: ${figure.label}`, kind: figure.kind, cells: [target] },
      { label: `${name} that meets it`, kind, cells: [needed], isTotal: true },
      { label: `${name} as planned`, kind, cells: [base] },
    ],
  );
  const share =
    base > 0 && kind !== "percent" ? `${displayNumber(Math.abs(Number((needed / base - 1).toFixed(3))), true)} ` : "";
  const change = `That is ${share}${needed > base ? "above" : "below"} the ${say(base)} of your plan.`;
  return {
    sheetName: "EPQ goal",
    title: `What would bring the ${figure.name} to a target?`,
    headline:
      needed === base
        ? `The ${figure.name} is already ${figure.say(target)}, with ${name} at ${say(base)}.`
        : `The ${figure.name} would be ${figure.say(target)} with ${name} at ${say(needed)}. ${change}`,
    method:
      "The plan is optimised again at every value. If several values meet the target, this is the one nearest your inputs.",
    findings: [],
    warnings: [],
    sections: [{ ...goal, typed: [{ list: 0, row: 1, column: 1, rows: 1, columns: 1 }] }, sweepSection(model, swept)],
    charts: [chart],
  };
}
