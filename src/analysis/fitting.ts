import { extent, mean, variance } from "simple-statistics";
import { formatNumber } from "../model/format";
import { Draft } from "../model/inputs";
import { unitCost } from "../model/unitCost";
import { nonNegativeLeastSquares } from "./leastSquares";

/** A price and the quantity sold at it, or a rate and its unit cost. */
export interface Observation {
  x: number;
  y: number;
}

export interface Fit {
  kind: "fit";
  inputs: Draft;
  predict(x: number): number;
  rSquared: number;
  /** Root mean square of the misses. */
  typicalError: number;
  used: Observation[];
  lowest: number;
  highest: number;
  warnings: string[];
  /** The typical miss on points left out of the fit, where that chose the curve. */
  heldOutError?: number;
}

export interface Undetermined {
  kind: "undetermined";
  message: string;
}

export type FitOutcome = Fit | Undetermined;

/** γ1, γ2 and γ3 by least squares, none negative. */
export function fitCost(history: Observation[]): FitOutcome {
  const tooFew = spreadProblem(history, "production rates");
  if (tooFew) return tooFew;
  const rates = history.map(({ x }) => x);
  const columns = [rates.map(() => 1), rates.map((rate) => 1 / rate), rates];
  const [materialCost, developmentCost, toolCost] = nonNegativeLeastSquares(
    columns,
    history.map(({ y }) => y),
  ).coefficients;
  const curve = { materialCost, developmentCost, toolCost };
  const warnings =
    toolCost === 0 ? ["Unit cost does not rise at the rates observed, so set a Max production rate."] : [];
  return describe(curve, (rate) => unitCost(curve, rate), history, warnings);
}

function distinctCount(history: Observation[]): number {
  return new Set(history.map(({ x }) => x.toPrecision(6))).size;
}

export function spreadProblem(history: Observation[], what: string, unknowns = 3): FitOutcome | undefined {
  const distinct = distinctCount(history);
  if (distinct < unknowns) {
    return {
      kind: "undetermined",
      message: `The curve has ${unknowns} unknowns, so it needs at least ${unknowns} different ${what}; there are ${distinct}. Add more history.`,
    };
  }
  const [lowest, highest] = extent(history.map(({ x }) => x));
  if (highest < lowest * 1.005) {
    return {
      kind: "undetermined",
      message: `The ${what} are all within 0.5% of ${formatNumber(lowest)}, too close to determine the curve. Add history over a wider range.`,
    };
  }
  return undefined;
}

export function describe(
  inputs: Fit["inputs"],
  predict: Fit["predict"],
  used: Observation[],
  warnings: string[],
  unknowns = 3,
): Fit {
  const meanSquare = mean(used.map(({ x, y }) => (predict(x) - y) ** 2));
  const observed = used.map(({ y }) => y);
  const spread = variance(observed);
  const rSquared = spread > 1e-24 * mean(observed) ** 2 ? 1 - meanSquare / spread : 1;
  if (distinctCount(used) === unknowns)
    warnings.push(`${["Two", "Three"][unknowns - 2] ?? unknowns} points leave nothing over to test the curve against.`);
  if (rSquared < 0.5) warnings.push("The curve explains less than half of the variation: do not rely on it.");
  const [lowest, highest] = extent(used.map(({ x }) => x));
  return {
    kind: "fit",
    inputs,
    predict,
    rSquared,
    typicalError: Math.sqrt(meanSquare),
    used,
    lowest,
    highest,
    warnings,
  };
}
