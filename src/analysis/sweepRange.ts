import { CURVE_FAMILIES } from "../model/curves/families";
import { Parameter, isPercentInput, rangeOf } from "../model/inputs";
import { clamp } from "../model/limits";
import { Model } from "../model/model";
import { currentValue, solveModel } from "./vary";

/** A range worth sweeping: half today's value either way, kept to values that are legal beside the other inputs. */
export function suggestRange(model: Model, key: Parameter): [from: number, to: number] {
  const value = currentValue(model, key, solveModel(model));
  const rounded = (from: number, to: number): [number, number] => {
    const digits = clamp(2 + Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / (to - from))), 3, 12) || 3;
    return [Number(from.toPrecision(digits)), Number(to.toPrecision(digits))];
  };
  if (key === "outsourcedShare") return [0, 1];
  const { curve } = model.market;
  const isPrice = key === "price" || key === "priceFloor" || key === "priceCeiling";
  if (key === "serviceLevel" || key === "fillRate") return [0.8, 0.995];
  const ends = curve && CURVE_FAMILIES[curve.name].ends;
  if (ends) {
    const spread = curve.highestPrice - curve.lowestPrice;
    if (isPrice) return rounded(curve.lowestPrice + spread / 40, curve.highestPrice - spread / 40);
    if (key === ends[0]) return rounded(value / 2, value + Math.min(spread, value || spread) / 2);
    if (key === ends[1]) return rounded(value - spread / 2, value + spread / 2);
  } else if (curve && isPrice && curve.highestPrice < Infinity)
    return rounded(value / 2, Math.min(1.5 * value, 0.98 * curve.highestPrice));
  if (value === 0) return isPercentInput(key) ? [0, 0.5] : [0, 1];
  const { min, max, maxIsOpen } = rangeOf(key);
  const top = maxIsOpen ? Math.max(value, 0.99 * max) : max;
  return rounded(Math.max(min, value - Math.abs(value) / 2), Math.min(top, value + Math.abs(value) / 2));
}
