import { Job } from "../model/job";
import { lastOf } from "../model/builtIns";
import { CARBON_COSTS } from "../model/carbon";
import { Model } from "../model/model";
import { evenSteps } from "../model/numerics";
import { Block, InputError, modelOf } from "../read";
import { bestPlanOf } from "../results/bestPlan";
import { COST, measureFor } from "../results/measure";
import { OUTPUTS } from "../results/outputs";
import { Figure, axisOfFigure, figureOf, sayInput } from "./figures";
import { Point } from "./points";
import { Report } from "./report";
import { sweepChart, sweepOf, sweepSection } from "./sweeping";

export function hasCarbon({ amounts }: Model): boolean {
  return amounts.carbonPrice > 0 && CARBON_COSTS.some((key) => amounts[key]);
}

export function* carbonReport(block: Block): Job<Report> {
  const model = modelOf(block);
  const { given, amounts } = model;
  if (!hasCarbon(model)) throw new InputError(NEEDS_CARBON);
  const measure = measureFor(model);
  const [money, tonnes] = [measure.output, OUTPUTS.emissions].map((output) => figureOf(output, model));
  const swept = yield* sweepOf(
    model,
    { parameter: "carbonPrice", values: evenSteps(0, 5 * amounts.carbonPrice, 21) },
    tonnes,
  );
  const solved = swept.points.filter((point): point is Point => point !== undefined && !point.failure);
  const base = bestPlanOf(block);
  const highest = lastOf(solved)!;
  const valueAt = ({ output }: Figure, { shown }: Point): number | "" =>
    shown[swept.figures.findIndex((each) => each.output === output)];
  const change = (figure: Figure): number => Number(valueAt(figure, highest)) - Number(figure.of(base));
  const moved = (figure: Figure, more: string, less: string): string =>
    `${figure.sayBare(Math.abs(change(figure)))} ${change(figure) > 0 ? more : less}`;

  return {
    sheetName: "EPQ carbon",
    title: `${measure.name} and emissions as the carbon price moves`,
    headline:
      `The best plan emits ${tonnes.say(Number(tonnes.of(base)))}. At ${sayInput(given, "carbonPrice", +highest.values[0])} a tonne it would emit ` +
      `${moved(tonnes, "more", "fewer")}, and ${measure === COST ? "cost" : "earn"} ${moved(money, "more", "less")}.`,
    method:
      "Your carbon costs are taken to be at the carbon price in your inputs, and move with it. Only what they cover is counted.",
    findings: [],
    warnings: [],
    sections: [sweepSection(model, swept)],
    charts: [
      {
        kind: "line",
        title: `${measure.name} against emissions`,
        xAxis: axisOfFigure(tonnes),
        yAxis: axisOfFigure(money),
        x: solved.map((point) => valueAt(tonnes, point)),
        series: [{ name: measure.name, cells: solved.map((point) => valueAt(money, point)) }],
      },
      sweepChart(model, swept),
    ],
  };
}

export const NEEDS_CARBON =
  "Add Carbon price, per tonne, and at least one carbon cost at that price, such as Setup carbon cost or Holding carbon cost.";
