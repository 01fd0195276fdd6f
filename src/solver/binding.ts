import { Plan } from "../model/inputs";
import { Bounds, DECISION_LIMITS, withinLimits } from "../model/limits";
import { demandAt } from "../model/market";
import { mixOf } from "../model/mix";
import { Mix, Model, freeCurve } from "../model/model";
import { termsOf } from "../model/profit";
import {
  ROUNDING_ROOM,
  leastEarlyShare,
  productionCapacity,
  reliefOf,
  reworkCapacity,
  worstLoad,
} from "../model/supply";
import { bestOnAnyCurve } from "./inelastic";
import { BindingLimit } from "./outcome";
import { regionOf } from "./region";
import { bestResponse } from "./response";
import { safetyCostAt } from "./safety";
import { Candidate } from "./share";

/**
 * A limit is eased by this share of itself to measure its worth. It is moved one way only, because where two limits
 * meet, tightening one costs more than easing it gains.
 */
const EASING = 1e-7;

/** The same where the plan is solved again, whose tolerance would drown so small a step. */
const EASING_TO_SOLVE_AGAIN = 1e-4;

const [ON_RATE, ON_LOT, ON_PRICE, ON_SHARE] = DECISION_LIMITS;

function touches(value: number, limit: number | undefined): limit is number {
  return limit !== undefined && limit < Infinity && Math.abs(value - limit) <= ROUNDING_ROOM * limit;
}

/** The limits the best plan rests on, and what easing each is worth. */
export function bindingLimits(model: Model, { mix, best }: Candidate, plan: Plan, demand: number): BindingLimit[] {
  const { supply } = model;
  const { rate, lotSize, price, share } = model.limits;
  const limits: BindingLimit[] = [];
  // An inelastic demand was solved at a fixed price, whose revenue may differ from the curve's in its last digit.
  const value = freeCurve(model)?.isInelastic ? bestValue(model, mix, plan.share, plan.lotSize) : best.value;
  const held = { mix, plan, demand, value, movesShare: false, isOnBreak: isOnBreak(model, mix, plan) };
  if (plan.share < 1) {
    const relief = reliefOf(plan.share, mix.early);
    const onProduction = touches(demand, productionCapacity(supply, plan.rate, relief));
    const onRework = worstLoad(supply) > 0 && touches(demand, reworkCapacity(supply, plan.rate, relief));
    held.movesShare = mix.early && (onProduction || onRework) && share.fixed === undefined;
    if (onProduction) limits.push({ limit: "production" });
    if (onRework) limits.push({ limit: "reworkRate", worth: worthOfFasterRework(model, held) });
  }
  const addEnds = ({ decision, min, max }: (typeof DECISION_LIMITS)[number], bounds: Bounds, at: number): void => {
    if (bounds.fixed !== undefined) return;
    if (touches(at, bounds.min)) limits.push({ limit: min, worth: worthOfEasing(model, held, decision, "min") });
    if (touches(at, bounds.max)) limits.push({ limit: max, worth: worthOfEasing(model, held, decision, "max") });
  };
  addEnds(ON_RATE, rate, plan.rate);
  addEnds(ON_LOT, lotSize, plan.lotSize);
  if (model.market.kind !== "fixed") addEnds(ON_PRICE, price, plan.price);
  // All bought in is the end of the scale, not a limit that could be eased.
  if (plan.share < 1) addEnds(ON_SHARE, share, plan.share);
  return limits;
}

interface Held {
  mix: Mix;
  plan: Plan;
  demand: number;
  /** Its profit, as bestValue works it out. */
  value: number;
  /** The share is free and is just enough to cover what the line cannot make, so it falls if capacity rises. */
  movesShare: boolean;
  isOnBreak: boolean;
}

/** Whether the order is just large enough for an all-units price. Then neither the lot nor the share can fall alone. */
function isOnBreak({ supply: { discounts } }: Model, { tier }: Mix, { lotSize, share }: Plan): boolean {
  if (!discounts || discounts.isIncremental) return false;
  return touches(discounts.onWholeLot ? lotSize : share * lotSize, tier?.from);
}

/** What an eased limit adds to profit, where the lot and the share must move together and so cannot be held. */
function gainBySolving(eased: Model, { value }: Held): number {
  const found = bestOnAnyCurve(eased);
  return "kind" in found ? 0 : found.best.value - value;
}

function bestValue(model: Model, { early, tier }: Mix, share: number, lotSize: number): number {
  const mix = mixOf(model, share, early, tier);
  const terms = termsOf(model, mix);
  const region = regionOf(model, mix);
  // An inelastic demand stays at the price ceiling.
  if (region.curve?.isInelastic) region.maxDemand = region.minDemand;
  return (
    bestResponse(region, terms, 1 / lotSize, lotSize).value - safetyCostAt(terms.safety, lotSize).cost - terms.flat
  );
}

/**
 * What an eased limit adds to profit. The lot and the share are not solved again: they are already best, so a tiny
 * change in them would gain next to nothing (the envelope theorem).
 */
function gainFrom(eased: Model, { mix, plan, demand, value, movesShare }: Held, moved: Plan): number {
  let reached = bestValue(eased, mix, moved.share, moved.lotSize);
  if (movesShare) {
    // Another price sells another amount, and a slower line makes less. The share must make room for either.
    const isRepriced = moved.price !== plan.price;
    const wanted = isRepriced ? demandAt(eased.market, moved.price) : demand;
    const least = withinLimits(leastEarlyShare(eased.supply, wanted, moved.rate), eased.limits.share);
    const mayRise = isRepriced || moved.rate !== plan.rate;
    reached = Math.max(reached, bestValue(eased, mix, mayRise ? least : Math.min(least, moved.share), moved.lotSize));
  }
  return reached - value;
}

/** It may be negative: a faster rework line can raise holding cost. */
function worthOfFasterRework(model: Model, held: Held): number {
  const solvesAgain = held.isOnBreak && held.movesShare;
  const reworkRate = model.supply.reworkRate * (1 + (solvesAgain ? EASING_TO_SOLVE_AGAIN : EASING));
  const eased = { ...model, supply: { ...model.supply, reworkRate } };
  const gain = solvesAgain ? gainBySolving(eased, held) : gainFrom(eased, held, held.plan);
  return gain / (reworkRate - model.supply.reworkRate);
}

/** Undefined for a limit on lots that move in steps: a little more of it is worth nothing. */
function worthOfEasing(model: Model, held: Held, decision: keyof Plan, end: "min" | "max"): number | undefined {
  if (decision === "lotSize" && model.amounts.lotMultiple) return undefined;
  const { plan } = held;
  const { curve } = model.market;
  const limit = model.limits[decision][end]!;
  // Demand follows a price's distance from the ends of its curve, which may be tiny beside the price.
  const size =
    decision === "price" && curve ? Math.min(plan.price - curve.lowestPrice, curve.highestPrice - plan.price) : limit;
  const movesOrder =
    decision === "share" || (decision === "lotSize" && (end === "min" || model.limits.share.fixed === undefined));
  const solvesAgain = held.isOnBreak && (movesOrder || held.movesShare);
  const step = (solvesAgain ? EASING_TO_SOLVE_AGAIN : EASING) * size;
  const eased = limit + (end === "min" ? -1 : 1) * Math.max(step, 2 * Number.EPSILON * limit);
  const { fixed, min, max } = model.limits[decision];
  const limits = { ...model.limits };
  limits[decision] = end === "min" ? { fixed, min: eased, max } : { fixed, min, max: eased };
  const moved = { ...plan };
  moved[decision] = eased;
  const gain = solvesAgain ? gainBySolving({ ...model, limits }, held) : gainFrom({ ...model, limits }, held, moved);
  // A looser limit can always be ignored.
  return Math.max(0, gain) / Math.abs(eased - limit);
}
