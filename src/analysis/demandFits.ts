import { amountsOf } from "../model/check";
import { CURVE_FAMILIES } from "../model/curves/families";
import { CURVE_NAMES, CurveName } from "../model/curves/names";
import { formatNumber } from "../model/format";
import { CURVE_FITTERS } from "./curveFitters";
import { FitOutcome, Observation, describe, spreadProblem } from "./fitting";

function fitInputs(name: CurveName, history: Observation[]): FitOutcome {
  // No sales shows only that the price was too high, not by how much.
  const sales = history.filter(({ y }) => y > 0);
  const { unknowns, estimate } = CURVE_FITTERS[name];
  const found = spreadProblem(sales, "prices with sales", unknowns) ?? estimate(sales);
  if (found.kind !== "estimate") return found;
  const curve = CURVE_FAMILIES[name].build(amountsOf(found.inputs, []));
  if (!curve) return { kind: "undetermined", message: `No ${name} curve fits these sales. Name another curve.` };

  const highest = sales.reduce((most, { x }) => Math.max(most, x), 0);
  const warnings = [
    sales.length < history.length && `Rows with no sales were left out: ${history.length - sales.length}.`,
    found.warning,
    curve.highestPrice <= highest && `The curve ends below ${formatNumber(highest)}, a price at which you sold.`,
    curve.isInelastic && "The elasticity is 1 or less, so a higher price always pays: set a Price ceiling.",
  ].filter((warning) => typeof warning === "string");
  return describe(found.inputs, (price) => curve.demandAt(price), sales, warnings, unknowns);
}

/** A call that names no curve gets the paper's. That is the default, so the inputs leave Demand curve out. */
export const fitDemand = (history: Observation[]): FitOutcome => fitInputs("paper", history);

function fitCurve(name: CurveName, history: Observation[]): FitOutcome {
  const fit = fitInputs(name, history);
  return fit.kind === "fit" ? { ...fit, inputs: { ...fit.inputs, demandCurve: name } } : fit;
}

const MOST_FOLDS = 8;

/** The typical miss on prices that were left out of the fit, each in turn. Infinite if some fit fails. */
function heldOutError(name: CurveName, sales: Observation[]): number {
  const prices = [...new Set(sales.map(({ x }) => x))].sort((first, second) => first - second);
  const foldOf = new Map(prices.map((price, index) => [price, index % MOST_FOLDS]));
  let sum = 0;
  for (let fold = 0; fold < Math.min(prices.length, MOST_FOLDS); fold++) {
    const fit = fitCurve(
      name,
      sales.filter(({ x }) => foldOf.get(x) !== fold),
    );
    if (fit.kind !== "fit") return Infinity;
    const { lowestPrice } = CURVE_FAMILIES[name].build(amountsOf(fit.inputs, []))!;
    for (const { x, y } of sales.filter((each) => foldOf.get(each.x) === fold))
      sum += x > lowestPrice ? (Math.max(0, fit.predict(x)) - y) ** 2 : Infinity;
  }
  return Math.sqrt(sum / sales.length);
}

export function fitDemandCurve(choice: CurveName | "best", history: Observation[]): FitOutcome {
  if (choice !== "best") return fitCurve(choice, history);
  const sales = history.filter(({ y }) => y > 0);
  const tooFew = spreadProblem(sales, "prices with sales", 3);
  if (tooFew) return tooFew;
  const [best] = CURVE_NAMES.map((name) => ({ fit: fitCurve(name, history), error: heldOutError(name, sales) }))
    .filter(({ fit, error }) => fit.kind === "fit" && error < Infinity)
    .sort((first, second) => first.error - second.error);
  if (best?.fit.kind === "fit") return { ...best.fit, heldOutError: best.error };
  return {
    kind: "undetermined",
    message: "No curve holds up when a price is left out. Add more history, or name a curve.",
  };
}
