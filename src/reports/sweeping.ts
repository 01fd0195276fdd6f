// One input swept, as a table and a chart. Several reports have one.
import { Job, eachPoint } from "../model/job";
import { currentValue, solveModel } from "../analysis/vary";
import { INPUTS, Parameter, TWINS, isPercentInput, labelOf } from "../model/inputs";
import { Model } from "../model/model";
import { measureFor } from "../results/measure";
import { OUTPUTS } from "../results/outputs";
import { inputName } from "../results/wording";
import { Figure, axisOfFigure, decisionsOf, figureOf, inputAt, kindOfInput, titleOf } from "./figures";
import { Point, pointAt, pointOf } from "./points";
import { Axis, Chart, NOTE, Section, Series, Steps, thinned } from "./report";

export interface Swept {
  parameter: Parameter;
  /** The figure asked for, then the decisions and the money. */
  figures: Figure[];
  /** Undefined for a blank cell. */
  points: (Point | undefined)[];
}

export function* sweepOf(model: Model, { parameter, values }: Steps, shown: Figure): Job<Swept> {
  const base = solveModel(model);
  const others = [
    ...decisionsOf(base.kind === "plan" ? base.model : model).filter(({ label }) => label !== labelOf(parameter)),
    ...(model.market.curve ? [OUTPUTS.demand] : []),
    ...(model.hasLots ? [OUTPUTS.lotCost] : []),
    measureFor(model, [parameter]).output,
  ];
  const figures = [
    shown,
    ...others.filter((output) => output !== shown.output).map((output) => figureOf(output, model)),
  ];
  const points = yield* eachPoint(values.length, (index) => pointAt(model, [[parameter, values[index]]], figures));
  return { parameter, figures, points };
}

/** Those whose cell holds a number, by rising value. */
export function inOrder(points: Swept["points"]): Point[] {
  return points
    .filter((point): point is Point => typeof point?.values[0] === "number")
    .sort((first, second) => +first.values[0] - +second.values[0]);
}

/** "Annual demand at 1,200 and Order cost at 50". */
export function whereInWords({ given }: Model, parameters: Parameter[], { values }: Pick<Point, "values">): string {
  return parameters.map((key, at) => inputAt(given, key, values[at])).join(" and ");
}

export function axisOfInput({ given }: Model, parameter: Parameter): Axis {
  return { title: inputName(given, parameter), kind: kindOfInput(parameter), percent: isPercentInput(parameter) };
}

export function sweepSection(model: Model, { parameter, figures, points }: Swept): Section {
  const name = inputName(model.given, parameter);
  return {
    heading: `The best plan as ${name} changes`,
    table: [
      [`${name} tried`, ...figures.map(({ label }) => label), NOTE],
      ...points.map((point) => [point?.values[0] ?? "", ...(point?.shown ?? figures.map(() => "")), point?.note ?? ""]),
    ],
    kindAt: (row, column) =>
      row === 0 ? "asTyped" : column === 0 ? kindOfInput(parameter) : (figures[column - 1]?.kind ?? "asTyped"),
  };
}

const MOST_CHART_POINTS = 400;

/** The line of one result, marked at the base value, where the limiting factor changes and where there is no plan. */
export function sweepChart(model: Model, { parameter, figures: [figure], points }: Swept): Chart {
  const read = inOrder(points);
  const base = solveModel(model);
  const value = currentValue(model, parameter, base);
  const isInside = read.some(({ values }) => +values[0] <= value) && read.some(({ values }) => +values[0] >= value);
  const own = isInside && isSet(model, parameter) ? pointOf({ values: [value], result: base }, [figure]) : undefined;
  const drawn = inOrder([...thinned(read, MOST_CHART_POINTS), own]);
  const line = drawn.map(({ shown }) => shown[0]);
  const heights = line.filter((height) => height !== "");
  // The marks for "no plan" sit level with the line's lowest point, so that they do not stretch the axis.
  const foot = heights.length > 0 ? Math.min(...heights) : 0;
  const isTurn = (index: number): boolean =>
    index > 0 && !drawn[index - 1].failure && drawn[index - 1].note !== drawn[index].note;
  const marks = (name: string, at: (index: number) => number | ""): Series => ({
    name,
    markers: true,
    cells: drawn.map((_, index) => at(index)),
  });
  return {
    kind: "line",
    title: `${titleOf(figure.output, model)} by ${inputName(model.given, parameter)}`,
    xAxis: axisOfInput(model, parameter),
    yAxis: axisOfFigure(figure),
    x: drawn.map(({ values }) => values[0]),
    series: [
      { name: titleOf(figure.output, model), cells: line },
      marks("Your plan", (index) => (drawn[index] === own ? line[index] : "")),
      marks("Limit changes", (index) => (isTurn(index) ? line[index] : "")),
      marks("No plan", (index) => (drawn[index].failure ? foot : "")),
    ],
  };
}

/** Whether the inputs, or the plan, give it a value. */
export function isSet({ given }: Model, parameter: Parameter): boolean {
  return Boolean(given[parameter] || given[TWINS[parameter] ?? parameter] || INPUTS[parameter].decision);
}
