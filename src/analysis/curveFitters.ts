// How each demand curve's inputs are estimated from past prices and sales.
import { linearRegression, mean, min } from "simple-statistics";
import { CurveName } from "../model/curves/names";
import { Draft, labelOf } from "../model/inputs";
import { lowestBetween } from "../model/numerics";
import { Observation, Undetermined } from "./fitting";
import { LinearFit, nonNegativeLeastSquares } from "./leastSquares";

export interface Estimate {
  kind: "estimate";
  /** The curve's inputs, without Demand curve itself. */
  inputs: Draft;
  warning?: string;
}

export interface CurveFitter {
  /** How many numbers the sales must determine, and so how many different prices they need. */
  unknowns: number;
  /** Every observation has sales above 0. */
  estimate(sales: Observation[]): Estimate | Undetermined;
}

const NOT_FALLING: Undetermined = {
  kind: "undetermined",
  message:
    "Sales do not fall as the price rises, so they cannot determine a demand curve. Check that prices come first, then quantities.",
};

/** The scale of an axis, such as plain or logarithmic. It must rise with the value. */
interface Scale {
  to(value: number): number;
  back(scaled: number): number;
  /** The value times the slope of `to` there, which turns a slope in these scales into an elasticity. */
  stretchAt(value: number): number;
}

const PLAIN: Scale = { to: (value) => value, back: (scaled) => scaled, stretchAt: (value) => value };
const LOG: Scale = { to: Math.log, back: Math.exp, stretchAt: () => 1 };

/** For a curve through a reference point that is a straight line in these scales. That point is the middle of the history. */
function straightLineIn({ price, demand }: { price: Scale; demand: Scale }): CurveFitter {
  return {
    unknowns: 2,
    estimate(sales) {
      const points = sales.map(({ x, y }) => [price.to(x), demand.to(y)]);
      const [middleX, middleY] = [0, 1].map((axis) => mean(points.map((point) => point[axis])));
      const { m: slope } = linearRegression(points.map(([x, y]) => [x - middleX, y - middleY]));
      const [referencePrice, referenceDemand] = [price.back(middleX), demand.back(middleY)];
      const priceElasticity = (-slope * price.stretchAt(referencePrice)) / demand.stretchAt(referenceDemand);
      if (!(priceElasticity > 1e-12)) return NOT_FALLING;
      return { kind: "estimate", inputs: { referencePrice, referenceDemand, priceElasticity } };
    },
  };
}

/**
 * pmin, pmax and ξ1 by least squares on the quantities. For a given pmin the curve is linear,
 * D = ξ1 (pmax − pmin) / (p − pmin) − ξ1, which leaves one dimension to scan.
 */
function estimatePaperCurve(sales: Observation[]): Estimate | Undetermined {
  const prices = sales.map(({ x }) => x);
  const quantities = sales.map(({ y }) => y);
  const [meanPrice, meanQuantity, lowest] = [mean(prices), mean(quantities), min(prices)];
  if (mean(sales.map(({ x, y }) => (x - meanPrice) * (y - meanQuantity))) >= -1e-12 * meanPrice * meanQuantity)
    return NOT_FALLING;

  const minusOnes = sales.map(() => -1);
  const minimumPriceAt = (depth: number): number => lowest * (1 - Math.exp(-depth));
  const fitAt = (depth: number): LinearFit => {
    const minimumPrice = minimumPriceAt(depth);
    return nonNegativeLeastSquares([prices.map((price) => 1 / (price - minimumPrice)), minusOnes], quantities);
  };
  const step = 0.1;
  const scan = Array.from({ length: 181 }, (_, index) => fitAt(index * step).sumOfSquares);
  const nearest = scan.indexOf(Math.min(...scan)) * step;
  const refined = lowestBetween((depth) => fitAt(depth).sumOfSquares, Math.max(0, nearest - step), nearest + step);
  const depth = scan[0] <= fitAt(refined).sumOfSquares * (1 + 1e-9) ? 0 : refined;
  const [numerator, demandScale] = fitAt(depth).coefficients;
  if (demandScale <= 1e-7 * meanQuantity) {
    return {
      kind: "undetermined",
      message: `Sales level off instead of falling towards 0, so they cannot determine ${labelOf("maximumPrice")}. Add sales at higher prices.`,
    };
  }

  const minimumPrice = minimumPriceAt(depth);
  const held = `${labelOf("minimumPrice")} is held at its limit of 0: sales are straighter than the curve can be.`;
  return {
    kind: "estimate",
    inputs: { minimumPrice, maximumPrice: minimumPrice + numerator / demandScale, demandScale },
    warning: minimumPrice === 0 ? held : undefined,
  };
}

export const CURVE_FITTERS: Record<CurveName, CurveFitter> = {
  paper: { unknowns: 3, estimate: estimatePaperCurve },
  linear: straightLineIn({ price: PLAIN, demand: PLAIN }),
  "constant elasticity": straightLineIn({ price: LOG, demand: LOG }),
};
