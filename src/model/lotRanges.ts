// The lots that the limits on one product allow, once the other decisions are known.
import { cycleOf, peakWithDefectives } from "./cycle";
import { orderedShare, tierAt } from "./discounts";
import { Plan } from "./inputs";
import { LotRule, LotRuleKey, clamp } from "./limits";
import { isFloor, isInMoney, isOnPeak } from "./lotRules";
import { Model } from "./model";
import { lowestBetween } from "./numerics";
import { crossing } from "./service/crossing";
import { movesWithLot } from "./service/safety";
import { ROUNDING_ROOM } from "./supply";
import { unitValue } from "./unitCost";

export type OtherDecisions = Omit<Plan, "lotSize">;

/**
 * The rate, price and share that the inputs fix. A free one gets a dummy, so use this only for limits that ignore it.
 */
export function fixedDecisions({ limits: { rate, price, share } }: Model): OtherDecisions {
  return { rate: rate.fixed ?? Infinity, price: price.fixed ?? 0, share: share.fixed ?? 0 };
}

/** One end of a range of lots, and the input that sets it, if any does. */
export interface LotEnd {
  lot: number;
  key?: LotRuleKey | "minLotSize" | "maxLotSize";
}

/** It is empty if `min` is above `max`. */
export interface LotRange {
  min: LotEnd;
  max: LotEnd;
}

/**
 * A lot in whole steps, rounded up or down. The 1e-13 keeps 0.3 / 0.1 at 3, which binary arithmetic puts just below.
 */
export const stepsUp = (lot: number, step: number): number => Math.max(1, Math.ceil(lot / step - 1e-13 * (lot / step)));
export const stepsDown = (lot: number, step: number): number => Math.floor((lot / step) * (1 + 1e-13));

/** The smallest and the largest lot in a range, as whole multiples where the lot must be one. */
export function lotsIn(
  { amounts: { lotMultiple: step } }: Model,
  { min, max }: LotRange,
): [number, number] | undefined {
  const [least, most] = step ? [stepsUp(min.lot, step) * step, stepsDown(max.lot, step) * step] : [min.lot, max.lot];
  return least <= most && most > 0 && least < Infinity ? [least, most] : undefined;
}

/** As for a carrying rate: when all is bought, a unit is worth what was paid for it. */
function valueOfUnit(model: Model, plan: Plan): number {
  const { discounts } = model.supply;
  const tier = plan.share === 1 || discounts?.onWholeLot ? tierAt(discounts, plan) : undefined;
  return tier ? tier.price + tier.surcharge / plan.lotSize : unitValue(model, plan.share === 1);
}

/** What a rule limits, in its own unit. For a setup time, that is the time for which the line is idle. */
function measure(model: Model, key: LotRuleKey, plan: Plan): number {
  if (key === "shelfLife" || key === "setupTime") {
    const { cycleTime, uptime, reworkTime } = cycleOf(model, plan);
    if (key === "shelfLife") return cycleTime;
    const idle = cycleTime - uptime - reworkTime;
    return idle > 1e-12 * cycleTime ? idle : 0;
  }
  const units = isOnPeak(key) ? peakWithDefectives(model, plan) : plan.lotSize;
  return units * (isInMoney(key) ? valueOfUnit(model, plan) : key === "spaceLimit" ? model.amounts.spacePerUnit : 1);
}

const applies = ({ key }: LotRule, { share }: OtherDecisions): boolean => key !== "setupTime" || share < 1;

/** The rules that a plan breaks, each with what the plan comes to. */
export function brokenRules(model: Model, plan: Plan): (LotRule & { value: number })[] {
  const broken: (LotRule & { value: number })[] = [];
  for (const rule of model.lotRules ?? []) {
    if (!applies(rule, plan)) continue;
    const { key, limit } = rule;
    const value = measure(model, key, plan);
    if (isFloor(key) ? value < limit * (1 - ROUNDING_ROOM) : value > limit * (1 + ROUNDING_ROOM))
      broken.push({ key, limit, value });
  }
  return broken;
}

/** Without the stray digits that would turn a lot of 4500 into the multiple after it. */
const tidy = (lot: number): number => Number(lot.toPrecision(12));

/** The least and the most lot that one rule allows, among lots that all pay one price. */
function lotsAllowed(model: Model, { key, limit }: LotRule, at: OtherDecisions, [from, to]: number[]): number[] {
  const measureAt = (lotSize: number): number => measure(model, key, { ...at, lotSize });
  // A fill rate or a line needs less safety stock with a larger lot, and an incremental price falls with it.
  const isCurved =
    (isOnPeak(key) && movesWithLot(model)) || (key === "stockBudget" && model.supply.discounts?.isIncremental);
  if (isCurved) {
    const over = (log: number): number => Math.log(measureAt(Math.exp(log)) / limit);
    const [low, high] = [Math.log(from || 1e-9), Math.log(Math.min(to, 1e18))];
    const overAtHigh = over(high);
    // Both searches start from a lot that fits. A fraction of the largest usually does, which saves seeking the lowest
    // peak.
    const guesses = [2, 5, 20].map((parts) => clamp(high - overAtHigh - Math.log(parts), low, high));
    const dip = guesses.find((guess) => over(guess) <= 0) ?? lowestBetween(over, low, high);
    if (!(over(dip) <= 0)) return [0, 0];
    return [
      over(low) <= 0 ? 0 : Math.exp(crossing(over, dip, low)),
      overAtHigh <= 0 ? Infinity : Math.exp(crossing(over, dip, high)),
    ];
  }
  const first = from || Math.min(to / 2, 1024);
  const second = Math.min(to, 2 * first);
  const atFirst = measureAt(first);
  const slope = (measureAt(second) - atFirst) / (second - first);
  const base = atFirst - slope * first;
  const isProportional = Math.abs(base) <= 1e-9 * atFirst;
  const level = atFirst < limit || (atFirst === limit && !isFloor(key)) ? Infinity : 0;
  const edge =
    slope > 0 ? tidy(Math.max(0, isProportional ? (limit * first) / atFirst : (limit - base) / slope)) : level;
  return isFloor(key) ? [edge, Infinity] : [0, edge];
}

/**
 * The range of lots at each price of a discount, if some limit depends on the price. Otherwise one range of all lots.
 */
function priceBands({ supply: { discounts }, amounts }: Model, rules: readonly LotRule[], share: number): number[][] {
  const followsPrice = rules.some(({ key }) => isInMoney(key) || (isOnPeak(key) && amounts.backorderCost));
  if (!discounts || !followsPrice || orderedShare(discounts, share) < 1) return [[0, Infinity]];
  const starts = [0, ...discounts.tiers.map(({ from }) => from)];
  return starts.map((from, index) => [from, (starts[index + 1] ?? Infinity) * (1 - ROUNDING_ROOM)]);
}

/** By rising lot, within Min and Max lot size. A fixed lot and a multiple are left to the caller. */
export function lotRanges(model: Model, rules: readonly LotRule[], at: OtherDecisions): LotRange[] {
  const { min = 0, max = Infinity } = model.limits.lotSize;
  return priceBands(model, rules, at.share).map((band) => {
    const range: LotRange = { min: { lot: band[0] }, max: { lot: band[1] } };
    const narrow = (key: LotEnd["key"], [least, most]: number[]): void => {
      if (least > range.min.lot) range.min = { lot: least, key };
      if (most < range.max.lot) range.max = { lot: most, key };
    };
    narrow("minLotSize", [min, Infinity]);
    narrow("maxLotSize", [0, max]);
    for (const rule of rules) if (applies(rule, at)) narrow(rule.key, lotsAllowed(model, rule, at, band));
    return range;
  });
}

/** The model with a range as its Min and Max lot size, in place of its rules. */
export function withinRange(model: Model, { min, max }: LotRange): Model {
  const lotSize = {
    fixed: model.limits.lotSize.fixed,
    min: min.lot || undefined,
    max: max.lot < Infinity ? max.lot : undefined,
  };
  return { ...model, lotRules: undefined, limits: { ...model.limits, lotSize } };
}
