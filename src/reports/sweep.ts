import { Job } from "../model/job";
import { Block, modelOf } from "../read";
import { Output } from "../results/outputs";
import { inputName } from "../results/wording";
import { figureOf, titleOf } from "./figures";
import { Report, Steps } from "./report";
import { baseInWords, stretchesOf, sweepSentences } from "./sweepSentences";
import { sweepChart, sweepOf, sweepSection } from "./sweeping";

export function* sweepReport(block: Block, steps: Steps, output: Output): Job<Report> {
  const model = modelOf(block);
  const figure = figureOf(output, model);
  const swept = yield* sweepOf(model, steps, figure);
  const tried = swept.points.filter((point) => point !== undefined);
  return {
    sheetName: "EPQ sweep",
    title: `${titleOf(output, model)} as ${inputName(model.given, steps.parameter)} changes`,
    ...sweepSentences(model, [steps.parameter], tried, figure),
    method: "The plan is optimised again at every point.",
    findings: [...baseInWords(model, [steps.parameter], figure), ...stretchesOf(model, swept)],
    sections: [
      {
        ...sweepSection(model, swept),
        typed: [{ list: 0, row: 1, column: 0, rows: steps.values.length, columns: 1 }],
      },
    ],
    charts: [sweepChart(model, swept)],
  };
}
