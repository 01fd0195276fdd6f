import { RUNS_OUT, changedBy, isChangedByGap, lossFromKeeping, nearestLegal } from "../analysis/beingWrong";
import { Job, eachPoint } from "../model/job";
import { Answer, Result, currentValue, solveModel, solveWith } from "../analysis/vary";
import { INPUTS, Parameter } from "../model/inputs";
import { Model } from "../model/model";
import { stockOut } from "../model/runnable";
import { Block, NoAnswerError, isBlank, modelOf, quote } from "../read";
import { bestPlanOf } from "../results/bestPlan";
import { signedPercent } from "../results/display";
import { OUTPUTS } from "../results/outputs";
import { periodName } from "../results/status";
import { countsWhole, inputName } from "../results/wording";
import { Figure, RUNS_OUT_CELL, axisOfFigure, figureOf, kindOfInput, noteOn, sayInput, titleOf } from "./figures";
import { solutionAt } from "./points";
import { Chart, Kind, NOTE, NO_WORDS, Report, Section, SensitivityQuestion, Series } from "./report";
import { sensitivitySentences } from "./sensitivitySentences";

interface End {
  value: number | "";
  result?: Result;
  shown: number | "";
  loss: number | string;
  /** Where its bar ends, which is short of `value` if that has no result. */
  reach?: { value: number; shown: number };
}

export interface Bar {
  parameter: Parameter;
  name: string;
  base: number;
  ends: End[];
  swing: number;
}

const MOST_LINES = 6;

/** A change below −100% is refused: it is probably −10 typed for −10%. */
const isChange = (cell: unknown): cell is number => typeof cell === "number" && cell >= -1;

const numbersIn = (changes: unknown[]): number[] => changes.filter(isChange).sort((first, second) => first - second);

/** Each input's value, with the low and the high that the changes give. */
export function suggestedEnds(
  model: Model,
  { parameters, changes }: Omit<SensitivityQuestion, "output" | "ends">,
): number[][] {
  const today = solveModel(model);
  const steps = numbersIn(changes);
  return parameters.map((parameter) => {
    const value = currentValue(model, parameter, today);
    const ends = [Math.min(0, ...steps), Math.max(0, ...steps)].map((change) =>
      nearestLegal(model, parameter, value, changedBy(parameter, value, change, model.supply.discounts?.basePrice)),
    );
    const lots = parameter === "lotSize" && countsWhole(model.given) ? ends.map(Math.ceil) : ends;
    return [value, ...lots.sort((first, second) => first - second)];
  });
}

/** What the low and high cells of a live sheet follow. It needs no plan, so they stay when there is none. */
export function rangesReport(block: Block, question: Pick<SensitivityQuestion, "parameters" | "changes">): Report {
  const ends = suggestedEnds(modelOf(block), question).map(([, ...both]) => both);
  return {
    ...NO_WORDS,
    question: { ...question, report: "ranges" },
    sections: [{ heading: "Low and high values", table: [SIDES, ...ends] }],
  };
}

/**
 * Whether to show a loss from keeping the plan. Not for a lead time or the like: the kept plan's reorder point follows
 * it, so a wrong one would seem to cost nothing.
 */
const hasLoss = (parameter: Parameter): boolean => INPUTS[parameter].group !== "Reordering";

function endAt(base: Answer, figure: Figure, parameter: Parameter, cell: unknown): End {
  const point = solutionAt(base.model, [[parameter, cell]]);
  if (!point) return { value: "", shown: "", loss: "" };
  const { result, values } = point;
  const [value] = values;
  const shown = result.kind === "plan" ? figure.of(result) : "";
  const loss =
    value !== "" && hasLoss(parameter) && !stockOut(base.model, base.plan)
      ? (lossFromKeeping(base, [parameter, value], result) ?? "")
      : "";
  const end: End = { value, result, shown: typeof shown === "number" ? shown : "", loss };
  return { ...end, reach: reachOf(base, figure, parameter, end) };
}

/** When an end has no plan, values these fractions of the way to it are tried. */
const SHORTER = [1 / 2, 1 / 4, 1 / 8];

/**
 * Where a bar ends. If the end has no plan a nearer value is used, or an input that can ruin the plan would rank last.
 */
function reachOf(base: Answer, figure: Figure, parameter: Parameter, { value, result, shown }: End): End["reach"] {
  if (value === "" || result?.kind === "badInput") return undefined;
  if (shown !== "") return { value, shown };
  // Where every price loses money, the best is not to run.
  if (result?.kind === "unprofitable" && figure.output === OUTPUTS.profit) return { value, shown: 0 };
  const from = currentValue(base.model, parameter, base);
  for (const part of SHORTER) {
    const nearer = Number((from + part * (value - from)).toPrecision(12));
    const there = solveWith(base.model.given, [parameter, nearer]);
    const reached = there.kind === "plan" ? figure.of(there) : "";
    if (typeof reached === "number") return { value: nearer, shown: reached };
  }
  return undefined;
}

/** Whether an end's bar stops short of the end's value. */
export const isCutShort = ({ value, result, reach }: End): boolean =>
  value !== "" && result?.kind !== "badInput" && reach?.value !== value;

function* barsOf(base: Answer, figure: Figure, question: SensitivityQuestion): Job<Bar[]> {
  const suggested = suggestedEnds(base.model, question);
  const middle = Number(figure.of(base));
  return yield* eachPoint(question.parameters.length, (index) => {
    const parameter = question.parameters[index];
    const [value, ...usual] = suggested[index];
    const ends = usual.map((end, side) => endAt(base, figure, parameter, question.ends[index]?.[side] ?? end));
    const reached = ends.map(({ reach }) => reach?.shown ?? middle);
    const swing = Math.max(middle, ...reached) - Math.min(middle, ...reached);
    return { parameter, name: inputName(base.model.given, parameter), base: value, ends, swing };
  });
}

/** Longest first. Bars that differ only by rounding keep their order. */
export function ranked(bars: Bar[], sizeOf = ({ swing }: Bar): number => swing): Bar[] {
  const longest = Math.max(...bars.map(sizeOf)) || 1;
  const size = (bar: Bar): number => Math.round((1e6 * sizeOf(bar)) / longest);
  return [...bars].sort((first, second) => size(second) - size(first));
}

/** A live sheet keeps the order of its rows, since its low and high values are typed in them. */
export function* sensitivityReport(block: Block, question: SensitivityQuestion, keepsOrder = false): Job<Report> {
  const base = bestPlanOf(block);
  const { model } = base;
  const figure = figureOf(OUTPUTS[question.output], model);
  const middle = figure.of(base);
  if (typeof middle !== "number") throw new NoAnswerError(`Your inputs give no ${figure.name}. Choose another result.`);
  const asked = yield* barsOf(base, figure, question);
  const bars = keepsOrder ? asked : ranked(asked);
  const ends = bars.map(({ parameter }) => question.ends[question.parameters.indexOf(parameter)] ?? []);
  const order = { parameters: bars.map(({ parameter }) => parameter), changes: question.changes };
  const steps = numbersIn(question.changes);
  const { headline, findings, warnings } = sensitivitySentences(base, figure, bars);
  const unread = question.changes.filter((change) => !isChange(change) && !isBlank(change));
  return {
    sheetName: "EPQ sensitivity",
    title: `What moves the ${figure.name}`,
    headline,
    findings: [...findings, ...endsInWords(model, order, bars)],
    warnings: [
      ...unread.map((change) => `A change is ${quote(change)}; type a percentage, such as -10%.`),
      ...warnings,
    ],
    method:
      "One input changes at a time, and the plan is optimised again. The swing spans the low, the base and the high result. The loss is the cost of keeping the plan " +
      `that was made for the base value, moved only as far as a limit requires.${model.stocking ? " The reorder point and the safety stock are taken to follow the input, so the inputs that only set those show no loss." : ""}` +
      (question.output === "lotCost"
        ? " The cost of the units themselves is left out; choose Total cost to include it."
        : "") +
      (bars.some(({ parameter }) => isChangedByGap(parameter))
        ? " A change applies to a service target's shortfall from 100%, and to a break price's discount."
        : "") +
      (bars.some(({ ends: both }) => both.some(({ shown }) => shown === ""))
        ? " * marks an input with no result at one end."
        : ""),
    sections: [
      barsSection(model, figure, bars, ends),
      {
        heading: "Changes for the lines, and for an input with no low or high value of its own",
        table: [["Change"], ...question.changes.map((change) => [typeof change === "number" ? change : ""])],
        kindAt: () => "percent",
        typed: [{ list: 0, row: 1, column: 0, rows: question.changes.length, columns: 1 }],
        isLiveOnly: true,
      },
    ],
    charts: [
      tornado(model, figure, middle, bars),
      ...(bars.some(({ parameter }) => hasLoss(parameter)) ? [lossChart(model, bars)] : []),
      yield* spider(base, figure, bars.slice(0, MOST_LINES), steps),
    ],
    question: { ...question, ...order, report: "sensitivity", ends },
    suggestions: rangesReport(block, order),
  };
}

function endsInWords(model: Model, order: Pick<SensitivityQuestion, "parameters" | "changes">, bars: Bar[]): string[] {
  const suggested = suggestedEnds(model, order);
  const usual = bars.filter(({ ends }, row) =>
    ends.every(({ value }, side) => value === suggested[row][side + 1]),
  ).length;
  if (usual === 0) return [];
  const steps = numbersIn(order.changes);
  const [low, high] = [Math.min(0, ...steps), Math.max(0, ...steps)].map(signedPercent);
  return [
    `Low and high are ${low} and ${high} on each input${usual < bars.length ? " that has no values of its own" : ""}, within the values that it can take.`,
  ];
}

function barsSection({ given }: Model, figure: Figure, bars: Bar[], own: unknown[][]): Section {
  const note = ({ ends, parameter }: Bar): string =>
    ends
      .flatMap(({ result, value, reach }, side) => {
        const nearer =
          reach && reach.value !== value
            ? ` (${figure.sayBare(reach.shown)} at ${sayInput(given, parameter, reach.value)})`
            : "";
        return result && result.kind !== "plan" ? `${SIDES[side]}: ${noteOn(result)}${nearer}` : [];
      })
      .join("; ");
  const kindOfColumn = (column: number): Kind => (column < 7 ? figure.kind : column < 9 ? "money" : "asTyped");
  return {
    heading: `The result (${figure.label.toLowerCase().replace(/ \((.*)\)/, ", in $1")}), and the loss from keeping the plan`,
    // prettier-ignore
    table: [
      ["Input", "Base value", "Low value", "High value", "Result at low", "Result at high", "Swing",
        "Loss at low", "Loss at high", NOTE],
      ...bars.map((bar) => [bar.name, bar.base, ...bar.ends.map(({ value }) => value), ...bar.ends.map(({ shown }) => shown),
        bar.swing, ...bar.ends.map(({ loss }) => (loss === RUNS_OUT ? RUNS_OUT_CELL : loss)), note(bar)]),
    ],
    kindAt: (row, column) =>
      row === 0 || column === 0 ? "asTyped" : column < 4 ? kindOfInput(bars[row - 1].parameter) : kindOfColumn(column),
    groupAt: (row, column) => (column < 4 ? row : column < 7 ? "result" : "loss"),
    typed: [
      {
        list: 1,
        row: 1,
        column: 2,
        rows: bars.length,
        columns: 2,
        follows: (row, side) => own[row][side] === undefined,
      },
    ],
  };
}

const SIDES = ["Low", "High"];

function sideBySide(bars: Bar[], valueOf: (end: End) => number | ""): Series[] {
  return SIDES.map((side, index) => ({
    name: `Input ${side.toLowerCase()}`,
    cells: bars.map(({ ends }) => valueOf(ends[index])),
  }));
}

function tornado(model: Model, figure: Figure, middle: number, all: Bar[]): Chart {
  const bars = ranked(all);
  return {
    kind: "tornado",
    title: `What moves the ${figure.name}`,
    xAxis: { title: "" },
    yAxis: {
      title: `Change ${figure.label.slice(titleOf(figure.output, model).length).trim()}`.trim(),
      kind: figure.kind,
      percent: figure.kind === "percent",
    },
    x: bars.map(({ name, ends }) => (ends.every(({ shown }) => shown !== "") ? name : `${name} *`)),
    series: sideBySide(bars, ({ reach }) => (reach ? reach.shown - middle : "")),
  };
}

export const largestLoss = ({ ends }: Bar): number => Math.max(0, ...ends.map(({ loss }) => Number(loss) || 0));

function lossChart(model: Model, all: Bar[]): Chart {
  const bars = ranked(
    all.filter(({ parameter }) => hasLoss(parameter)),
    largestLoss,
  );
  const runsOut = ({ ends }: Bar): boolean => ends.some(({ loss }) => loss === RUNS_OUT);
  return {
    kind: "bar",
    title: "What it costs to be wrong",
    xAxis: { title: "" },
    yAxis: { title: `Loss per ${periodName(model)}`, kind: "money" },
    x: bars.map((bar) => (runsOut(bar) ? `${bar.name} (runs out)` : bar.name)),
    series: sideBySide(bars, ({ loss }) => (typeof loss === "number" ? loss : "")),
  };
}

function* spider(base: Answer, figure: Figure, bars: Bar[], steps: number[]): Job<Chart> {
  const changes = [...new Set([...steps, 0])].sort((first, second) => first - second);
  const series = yield* eachPoint(bars.length, (index): Series => {
    const { parameter, name, base: value } = bars[index];
    const results = changes.map((change) =>
      change === 0 ? base : solveWith(base.model.given, [parameter, Number((value * (1 + change)).toPrecision(12))]),
    );
    return { name, cells: results.map((result) => (result.kind === "plan" ? figure.of(result) : "")) };
  });
  return {
    kind: "line",
    title: `${titleOf(figure.output, base.model)} as each input changes`,
    xAxis: { title: "Change in the input", percent: true },
    yAxis: axisOfFigure(figure),
    x: changes,
    series,
  };
}
