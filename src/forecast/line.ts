// The straight line through a history, and the history's distances from it.
import { Sales, averageOf } from "./series";

/** Written out here because it runs for every product, and the library's regression would slow a long list. */
export function lineThrough(sales: Sales, level: number): { slope: number; residuals: number[]; noise: number } {
  const count = sales.length;
  const middle = (count - 1) / 2;
  let [slope, squares] = [0, 0];
  for (let at = 0; at < count; at++) slope += ((at - middle) * sales[at] * 12) / (count * (count * count - 1));
  const residuals = sales.map((value, at) => value - level - slope * (at - middle));
  for (let at = 0; at < count; at++) squares += residuals[at] * residuals[at];
  return { slope, residuals, noise: Math.sqrt(squares / (count - 2)) };
}

/** Autocorrelation: how alike the values are to those `lag` periods later, from −1 to 1. */
export function likenessAt(residuals: number[], lag: number): number {
  const paired = residuals.slice(lag).reduce((total, value, index) => total + value * residuals[index], 0);
  return paired / residuals.reduce((total, value) => total + value * value, 0);
}

/** Whether sales swing well above and below their line for several periods at a time, as in part of a season. */
export function isWavy(sales: Sales): boolean {
  if (sales.length < 6) return false;
  const level = averageOf(sales);
  const { residuals, noise } = lineThrough(sales, level);
  return noise > 0.12 * level && likenessAt(residuals, 1) > 0.3;
}
