import { Fit } from "../analysis/fitting";
import { solveDraft } from "../analysis/vary";
import { Draft, nameOf } from "../model/inputs";
import { evenSteps } from "../model/numerics";
import { Grid, InputError, isBlankOrZero, isSwapped, transpose } from "../read";
import { displayNumber } from "../results/display";
import { CURVES, CurveKind, DemandShape, fitHistory, fitTable } from "../results/fit";
import { statusOf } from "../results/status";
import { Report, thinned } from "./report";

const TEXTS = {
  demand: { title: "Demand curve from sales history", y: "Units sold per period" },
  cost: { title: "Unit cost curve from cost history", y: "Cost per unit" },
};

/** If `inputs` are given, they are planned with the fitted curve, to see if the plan lies within the observed range. */
export function fitReport(kind: CurveKind, history: Grid, inputs?: Draft, shape?: DemandShape): Report {
  const { names, decision } = CURVES[kind];
  const columns = transpose(history).filter((column) => !column.every(isBlankOrZero));
  if (columns.length !== 2) {
    throw new InputError(
      `The history has ${columns.length} filled columns; it must have 2: the ${names[0]}, then the ${names[1]}. Select those.`,
    );
  }
  const swapped = isSwapped(columns[0], columns[1], names);
  const fit = fitHistory(kind, columns[swapped ? 1 : 0], columns[swapped ? 0 : 1], shape);
  const observed = thinned(
    [...fit.used].sort((first, second) => first.x - second.x),
    400,
  );
  const curve = evenSteps(fit.lowest, fit.highest, 41);
  const gaps = (items: unknown[]): string[] => items.map(() => "");
  const table = fitTable(kind, fit);
  const verdict = inputs && planOnCurve(fit, decision, inputs);
  return {
    sheetName: "EPQ fit",
    title: TEXTS[kind].title,
    method:
      "Fitted by least squares. Copy the whole table to your inputs, so that its warnings reach the plan, or give the table to a formula as an override.",
    headline:
      fit.warnings.length > 0
        ? `Read the warning before you use this curve. It explains ${displayNumber(fit.rSquared, true)} of the variation.`
        : `Use the values below as inputs: their curve explains ${displayNumber(fit.rSquared, true)} of the variation.`,
    leadsWithTable: true,
    findings: [
      ...(swapped
        ? [`The headings show that the ${names[0]} is in the second column, so it was taken from there.`]
        : []),
      ...(verdict?.isSafe ? [verdict.text] : []),
    ],
    warnings: [...fit.warnings, ...(verdict && !verdict.isSafe ? [verdict.text] : [])],
    sections: [
      { heading: "Fitted inputs", table, kindAt: (row) => (table[row][0] === "# Points used" ? "asTyped" : "figure") },
      {
        heading: "The history",
        table: [[nameOf(decision), TEXTS[kind].y], ...fit.used.map(({ x, y }) => [x, y])],
        kindAt: () => "figure",
        aside: true,
      },
    ],
    charts: [
      {
        kind: "line",
        title: "History and fitted curve",
        xAxis: { title: nameOf(decision) },
        yAxis: { title: TEXTS[kind].y },
        x: [...curve, ...observed.map(({ x }) => x)],
        series: [
          { name: "Fitted curve", cells: [...curve.map(fit.predict), ...gaps(observed)] },
          { name: "History", markers: true, cells: [...gaps(curve), ...observed.map(({ y }) => y)] },
        ],
      },
    ],
  };
}

function planOnCurve(fit: Fit, decision: "price" | "rate", inputs: Draft): { isSafe: boolean; text: string } {
  const { periods } = inputs;
  if (periods && Object.values(periods.stated).some((period) => period !== periods.plan)) {
    return {
      isSafe: false,
      text: "Your inputs mix periods. When you copy these values, add the history's period to each label.",
    };
  }
  const result = solveDraft({
    ...inputs,
    ...fit.inputs,
    ...(decision === "price" ? { demand: 0, price: 0, demandCurve: fit.inputs.demandCurve } : { unitCost: 0, rate: 0 }),
  });
  if (result.kind !== "plan") return { isSafe: false, text: `With this curve your inputs give ${statusOf(result)}` };
  const best = result.plan[decision];
  const isSafe = best >= fit.lowest && best <= fit.highest;
  const range = `the range observed, ${displayNumber(fit.lowest)} to ${displayNumber(fit.highest)}`;
  const place = isSafe
    ? `inside ${range}.`
    : `outside ${range}. Your history says nothing about it: try it before you commit.`;
  const fixed = Number(inputs[decision]) ? ` Your inputs fix it at ${displayNumber(Number(inputs[decision]))}.` : "";
  return { isSafe, text: `With this curve the best ${decision} is ${displayNumber(best)}, ${place}${fixed}` };
}
