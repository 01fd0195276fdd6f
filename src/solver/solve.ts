import { Model } from "../model/model";
import { isTextbook } from "../model/service/safety";
import { limitCollision } from "./collisions";
import { bestWithinRules } from "./lotRules";
import { Outcome, boundOf, unproven } from "./outcome";
import { bestStationaryPlan } from "./paper";
import { bestRunnablePlan } from "./runnable";
import { bestWithService } from "./service";
import { inMultiplesOfOne, needsWholeLot } from "./wholeLots";
import { withWorkLimit } from "./work";

/** The best plan for a checked model in its mode, or why there is none. */
export function solve(model: Model): Outcome {
  if (!needsWholeLot(model)) return solveWithin(model);
  const whole = solveWithin(inMultiplesOfOne(model));
  if (whole.kind === "plan") return whole;
  // Solve again with any lot, so that the message does not blame a Lot multiple that the user never gave. If only a
  // fractional lot fits, that plan is given, and a caution says so.
  return solveWithin(model);
}

function solveWithin(model: Model): Outcome {
  const found = withWorkLimit(() => search(model));
  const { currentLotSize, limits } = model;
  const isOpen = found.kind === "plan" && found.evidence.kind === "unproven";
  if (!isOpen || !currentLotSize || limits.lotSize.fixed !== undefined || model.stocking?.review) return found;
  // A search without a proof must at least not lose to today's lot.
  const lotSize = { ...limits.lotSize, fixed: currentLotSize };
  const today = withWorkLimit(() => search({ ...model, limits: { ...limits, lotSize } }));
  return today.kind === "plan" && today.profit > found.profit ? unproven(today, boundOf(found)) : found;
}

function search(model: Model): Outcome {
  const collision = limitCollision(model);
  if (collision) return collision;
  return isTextbook(model) ? bestByTextbook(model) : bestWithService(model, bestByTextbook);
}

function bestByTextbook(model: Model): Outcome {
  if (model.lotRules) return bestWithinRules(model, model.lotRules);
  const share = model.limits.share.fixed;
  return model.mode === "paper" && share !== undefined ? bestStationaryPlan(model, share) : bestRunnablePlan(model);
}
