import { fitDemand, fitDemandCurve } from "../analysis/demandFits";
import { Fit, fitCost } from "../analysis/fitting";
import { CURVE_NAMES } from "../model/curves/names";
import { formatList } from "../model/format";
import { InputError, NoAnswerError, Table, choiceIn, isBlankOrZero, quote, readHistory, singleCell } from "../read";
import { inputRows } from "./example";

export const CURVES = {
  demand: { fit: fitDemand, names: ["price", "quantity"], decision: "price" },
  cost: { fit: fitCost, names: ["rate", "unit cost"], decision: "rate" },
} as const;

export type CurveKind = keyof typeof CURVES;

export const DEMAND_SHAPES = ["best", ...CURVE_NAMES] as const;
export type DemandShape = (typeof DEMAND_SHAPES)[number];

/** Undefined if the argument is left out. */
export function readDemandShape(argument: unknown): DemandShape | undefined {
  const cell = singleCell(argument, "The curve");
  if (isBlankOrZero(cell)) return undefined;
  const shape = choiceIn(cell, "demandCurve") ?? String(cell).trim().toLowerCase();
  if (DEMAND_SHAPES.some((each) => each === shape)) return shape as DemandShape;
  throw new InputError(`The curve is ${quote(cell)}; it must be ${formatList(DEMAND_SHAPES, "or")}.`);
}

export function fitHistory(kind: CurveKind, xs: unknown, ys: unknown, shape?: DemandShape): Fit {
  const history = readHistory(xs, ys, CURVES[kind].names);
  const outcome = shape ? fitDemandCurve(shape, history) : CURVES[kind].fit(history);
  if (outcome.kind === "undetermined") throw new NoAnswerError(outcome.message);
  return outcome;
}

/** The rows about quality start with #, so that the whole table can be given as an override. */
export function fitTable(kind: CurveKind, fit: Fit): Table {
  const [xName] = CURVES[kind].names;
  return [
    ["Input", "Value"],
    ...inputRows(fit.inputs),
    ["# R squared", fit.rSquared],
    ["# Typical error (RMSE)", fit.typicalError],
    ...(fit.heldOutError === undefined ? [] : [["# Typical error on prices left out", fit.heldOutError]]),
    ["# Points used", fit.used.length],
    [`# Lowest ${xName} observed`, fit.lowest],
    [`# Highest ${xName} observed`, fit.highest],
    ["# Warnings", fit.warnings.join(" ") || "none"],
  ];
}
