import { ROUNDING_ROOM, productionCapacity, reworkCapacity, worstDefectRate } from "../model/capacity";
import { Model, Plan } from "../model/inputs";
import { DECISION_LIMITS, LimitKey, fixedValue } from "../model/limits";
import { profitTerms } from "../model/profit";
import { BindingLimit } from "./outcome";
import { regionOf } from "./region";
import { bestResponse } from "./response";

/** The limits the best plan rests on, and what easing each is worth. */
export function bindingLimits(model: Model, plan: Plan, demand: number): BindingLimit[] {
  const limits: BindingLimit[] = [];
  const touches = (value: number, limit: number): boolean =>
    limit > 0 && Math.abs(value - limit) <= ROUNDING_ROOM * limit;
  if (plan.share < 1) {
    if (touches(demand, productionCapacity(model, plan.rate))) limits.push({ limit: "production" });
    if (worstDefectRate(model) > 0 && touches(demand, reworkCapacity(model, plan.rate))) {
      limits.push({ limit: "reworkRate", worth: worthOfEasing(model, plan, "reworkRate", +1) });
    }
  }
  for (const { decision, min, max } of DECISION_LIMITS) {
    if (fixedValue(model, decision) !== undefined || (decision === "price" && model.demand)) continue;
    // All bought in is the end of the scale, not a limit that could be eased.
    if (decision === "share" && plan.share === 1) continue;
    const value = plan[decision];
    if (touches(value, model[min])) limits.push({ limit: min, worth: worthOfEasing(model, plan, min, -1, decision) });
    if (touches(value, model[max])) limits.push({ limit: max, worth: worthOfEasing(model, plan, max, +1, decision) });
  }
  return limits;
}

/**
 * The slope of the best profit as a limit is eased. The lot size and share are already best, so to first order
 * they may be held (the envelope theorem). A one-sided difference stays right on a corner, where two limits meet.
 */
function worthOfEasing(
  model: Model,
  plan: Plan,
  limit: LimitKey | "reworkRate",
  direction: number,
  decision?: keyof Plan,
): number {
  const bestValue = (inputs: Model, { lotSize, share }: Plan): number =>
    bestResponse(regionOf(inputs, share < 1), profitTerms(inputs, share), 1 / lotSize, lotSize).value;
  // Demand follows a price's distance from the ends of its curve, which may be tiny beside the price.
  const size =
    decision === "price" ? Math.min(plan.price - model.minimumPrice, model.maximumPrice - plan.price) : model[limit];
  const step = Math.max(1e-7 * size, 2 * Number.EPSILON * model[limit]);
  const eased = model[limit] + direction * step;
  const gain =
    bestValue({ ...model, [limit]: eased }, decision ? { ...plan, [decision]: eased } : plan) - bestValue(model, plan);
  // A faster rework line can raise holding cost, but a looser limit can always be ignored.
  return (decision ? Math.max(0, gain) : gain) / Math.abs(eased - model[limit]);
}
