import { checkModel } from "../model/check";
import { Draft, InputKey, Parameter, Plan } from "../model/inputs";
import { DECISION_LIMITS, LotRule, clamp, withinLimits } from "../model/limits";
import { lotRanges, lotsIn } from "../model/lotRanges";
import { isFloor } from "../model/lotRules";
import { demandAt } from "../model/market";
import { Model } from "../model/model";
import { withSupplyFreed } from "../model/openSupply";
import { costPerPeriod, termsAt } from "../model/profit";
import { brokenLimits } from "../model/runnable";
import { isLotByReview, lotOfOneReview } from "../model/service/reviewLot";
import { capacity, reliefAt, runsOutOfStock } from "../model/supply";
import { inMultiplesOfOne, needsWholeLot } from "../solver/wholeLots";

export interface Realised {
  profit: number;
  stockOut: boolean;
}

export type Kept = Realised & { world: Model; plan: Plan };

/**
 * What today's plan earns once the inputs have become `draft`. A changed decision applies, and so does every limit.
 * Undefined if the inputs contradict each other, leave sales without a limit, or leave no lot that keeps to them all.
 */
export function keepPlan(today: Plan, draft: Draft, changed: readonly InputKey[]): Kept | undefined {
  const kept = nearestPlan(today, draft, changed);
  // A line that cannot keep up has no time for a setup either; the shortage is the thing to report.
  return kept && (kept.stockOut || !sells(kept.world, kept.plan) || brokenLimits(kept.world, kept.plan).length === 0)
    ? kept
    : undefined;
}

/** As keepPlan, but where no lot meets both an upper and a lower limit, it keeps to the upper one. */
export function nearestPlan(today: Plan, draft: Draft, changed: readonly InputKey[]): Kept | undefined {
  // The check would refuse a price outside the new demand curve, but a plan can be left with such a price.
  const checked = checkModel({ ...draft, price: 0 });
  if (checked.kind === "badInput") return undefined;
  // A plan that chose its share keeps its delivery too.
  const world = (today.share > 0 && withSupplyFreed(checked.model)) || checked.model;
  const newValue = (key: Parameter): number | undefined => {
    if (!changed.includes(key) || draft[key] === "best") return undefined;
    return key === "outsourcedShare"
      ? world.amounts[key]
      : Number(key === "price" ? draft.price : world.amounts[key]) || undefined;
  };

  const plan = { ...today };
  for (const { decision, fixed } of DECISION_LIMITS) {
    // A rate among the inputs is taken from them again, since more working days or hours change it.
    const kept = decision === "rate" ? (world.limits.rate.fixed ?? today.rate) : today[decision];
    plan[decision] = newValue(fixed) ?? kept;
  }
  // If the line turns out slower than planned, the plan must run at the slower rate.
  plan.rate = withinLimits(plan.rate, world.limits.rate);
  plan.share = withinLimits(plan.share, world.limits.share);
  // A least-cost plan has no price to limit.
  plan.price &&= withinLimits(plan.price, world.limits.price);
  // What is kept is the review period, so the orders follow the demand.
  if (isLotByReview(world) && sells(world, plan)) plan.lotSize = lotOfOneReview(world, plan);
  plan.lotSize = nearestLot(needsWholeLot(world) ? inMultiplesOfOne(world) : world, plan);
  const { profit, stockOut } = realised(world, plan);
  return Number.isFinite(profit) ? { profit, stockOut, world, plan } : undefined;
}

function sells({ market }: Model, { price }: Plan): boolean {
  const demand = demandAt(market, price);
  return demand > 0 && demand < Infinity;
}

/** The nearest lot that keeps to the multiple, the least and most lot, and limits such as a shelf life; NaN if none does. */
function nearestLot(world: Model, plan: Plan): number {
  const { lotSize } = plan;
  const { lotMultiple: step } = world.amounts;
  const isSelling = sells(world, plan);
  if (isSelling && brokenLimits(world, plan).length === 0) return lotSize;
  const rounded = step ? step * Math.round(lotSize / step) : lotSize;
  const lotsUnder = (rules: readonly LotRule[]): number[] =>
    lotRanges(world, rules, plan).flatMap((range) => {
      const lots = lotsIn(world, range);
      return lots ? clamp(rounded, ...lots) : [];
    });
  const rules = (isSelling && world.lotRules) || [];
  const ceilings = rules.filter(({ key }) => !isFloor(key));
  const withoutMin = { ...world, limits: { ...world.limits, lotSize: { ...world.limits.lotSize, min: undefined } } };
  const lots = [rules, ceilings].map(lotsUnder).find(({ length }) => length > 0);
  const distance = (lot: number): number => Math.abs(lot - lotSize);
  // Where Min lot size cannot be met, the largest lot allowed comes nearest to it.
  if (!lots)
    return (
      lotRanges(withoutMin, ceilings, plan)
        .flatMap((range) => lotsIn(world, range) ?? [])
        .pop() ?? NaN
    );
  return lots.reduce((near, lot) => (distance(lot) < distance(near) ? lot : near));
}

/** A plan sells only what it can supply; the rest of the demand is lost. Eq 4.18 alone would credit all of it. */
export function realised(model: Model, plan: Plan): Realised {
  const { market, supply } = model;
  const wanted =
    market.kind === "fixed"
      ? market.demand
      : plan.price <= market.curve.lowestPrice
        ? Infinity
        : Math.max(0, market.curve.demandAt(plan.price));
  const stockOut = runsOutOfStock(supply, wanted, plan);
  const sold = stockOut ? capacity(supply, plan.rate, reliefAt(supply, wanted, plan)) : wanted;
  return {
    profit: plan.price * sold - costPerPeriod(termsAt(model, plan, wanted), sold, plan.rate, plan.lotSize),
    stockOut,
  };
}
