// What it costs to have planned for one value of an input when another comes.
import { checkModel } from "../model/check";
import { BREAKS, Parameter, rangeOf } from "../model/inputs";
import { clamp } from "../model/limits";
import { Model } from "../model/model";
import { bisect } from "../model/numerics";
import { turnoverOf } from "../solver/outcome";
import { keepPlan } from "./keptPlan";
import { Answer, Change, Result, withChanges } from "./vary";

export const RUNS_OUT = "runs out of stock";

/** The best plan's profit at that value, less what the base plan earns there. Undefined where they cannot be compared. */
export function lossFromKeeping(base: Answer, change: Change, replanned: Result): number | typeof RUNS_OUT | undefined {
  if (replanned.kind === "badInput") return undefined;
  const kept = keepPlan(base.plan, withChanges(base.model.given, [change]), [change[0]]);
  if (!kept) return undefined;
  if (kept.stockOut) return RUNS_OUT;
  // Where every price loses money, the best is not to run.
  if (replanned.kind !== "plan") return replanned.kind === "unprofitable" ? Math.max(0, -kept.profit) : undefined;
  const loss = replanned.profit - kept.profit;
  return loss > 1e-10 * turnoverOf(replanned) ? loss : 0;
}

const isTarget = (parameter: Parameter): boolean => parameter === "serviceLevel" || parameter === "fillRate";

/** For these a change applies to a gap: that from a service target to 100%, or from a break price to the list price. */
export const isChangedByGap = (parameter: Parameter): boolean =>
  isTarget(parameter) || BREAKS.some(([, price]) => price === parameter);

/** The value after a change by a share, kept within its range. A rise of 50% halves a gap, so 95% becomes 97.5%. */
export function changedBy(parameter: Parameter, value: number, change: number, listPrice = 0): number {
  const { min, max, maxIsOpen } = rangeOf(parameter);
  const whole = isTarget(parameter) ? 1 : listPrice;
  const changed = isChangedByGap(parameter) ? whole - (whole - value) * (1 - change) : value * (1 + change);
  const top = maxIsOpen ? Math.max(value, isTarget(parameter) ? 0.9999 : 0.99 * max) : max;
  return Number(clamp(changed, min, top).toPrecision(12));
}

/** A price list must not rise with the quantity, so a price in it stops at its neighbour. */
export function nearestLegal({ given, supply }: Model, parameter: Parameter, value: number, wanted: number): number {
  const isLegal = (at: number): boolean => checkModel(withChanges(given, [[parameter, at]])).kind === "model";
  return !supply.discounts || isLegal(wanted) ? wanted : Number(bisect(isLegal, value, wanted)[0].toPrecision(12));
}
