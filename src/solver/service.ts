// The best plan where the safety stock is more than the solver's terms can hold, or a review period sets the lot.
// The solver is given a safety stock that no plan's is below, so its bound stands. See docs/proof.md.
import { Plan } from "../model/inputs";
import { highest, lowest } from "../model/limits";
import { fixedDecisions } from "../model/lotRanges";
import { demandAt } from "../model/market";
import { Model, freeCurve } from "../model/model";
import { expectedProfit } from "../model/profit";
import { allowedLot, isLotByReview, lotOfOneReview } from "../model/service/reviewLot";
import { leastSafetyStock, mayRun, safetyStockAt } from "../model/service/safety";
import { Stocking, isWorkedOut, safetyStockOf, spreadAt } from "../model/stocking";
import { bestNearby } from "./nearby";
import { limitsTouched, withRulesNamed } from "./lotRules";
import { NoPlan, Outcome, Solved, boundOf, turnoverOf, unproven } from "./outcome";
import { withFixed } from "./pinned";

type Solver = (model: Model) => Outcome;

const NOT_FOUND: NoPlan = {
  kind: "notFound",
  message:
    "No plan was found that keeps to your limits, and pays, with its safety stock. Ease a limit, or the service.",
};

export function bestWithService(given: Model, solveTextbook: Solver): Outcome {
  const model = withReviewLot(given);
  const relaxed: Model = { ...model, stocking: leastStocking(model) };
  const loose = solveTextbook(relaxed);
  if (loose.kind !== "plan") return loose;
  const { plan, demand } = loose;
  const isExact = safetyStockAt(model, plan, demand) <= safetyStockAt(relaxed, plan, demand) * (1 + 1e-13);
  if (isExact && !isLotByReview(model)) return loose;

  const starts = [plan, ...plansAtEndsOfShare(model, solveTextbook)];
  const found = bestNearby(model, starts);
  if (!found) return NOT_FOUND;
  const profit = expectedProfit(model, found);
  if (freeCurve(model) && !(profit > 0)) return NOT_FOUND;
  const free = (["share", "price", "rate", "lotSize"] as const).filter((key) => model.limits[key].fixed === undefined);
  const limits = limitsTouched(model, free, found);
  const solved: Solved = { ...loose, plan: found, profit, demand: demandAt(model.market, found.price), limits };
  const bound = Math.max(boundOf(loose), profit + 1e-13 * turnoverOf(solved));
  return withRulesNamed(model, unproven(solved, bound), NOT_FOUND);
}

/** Fixes the lot at the demand between two reviews, unless a free decision would change that lot. */
function withReviewLot(model: Model): Model {
  if (!isLotByReview(model) || freeCurve(model)) return model;
  const { limits, supply, lotRules } = model;
  if ((limits.share.fixed === undefined && supply.scrapShare) || (lotRules && !isRunFixed(model))) return model;
  const at = fixedDecisions(model);
  const lot = allowedLot(model, at, lotOfOneReview(model, at));
  return lot === undefined ? model : withFixed(model, "lotSize", lot);
}

const isRunFixed = (model: Model): boolean =>
  model.limits.share.fixed !== undefined &&
  (model.limits.rate.fixed !== undefined || model.supply.atOnce || !mayRun(model));

/** A safety stock that no plan's is below, in a form that the solver can count: a fixed amount, or the textbook's. */
function leastStocking(model: Model): Stocking {
  const stocking = model.stocking!;
  const plain = { ...stocking, review: 0, leadTimeSd: 0, target: undefined };
  if (!isWorkedOut(stocking)) return plain;
  const fixedAt = (units: number): Stocking => ({ ...plain, spread: 0, units, cover: 0 });
  const textbookAt = (demand: number): Stocking => {
    const spread = spreadAt(stocking, demand);
    return spread ? { ...plain, spread } : fixedAt(0);
  };
  if (freeCurve(model)) return stocking.review && stocking.fillRate ? fixedAt(0) : textbookAt(0);
  const at = fixedDecisions(model);
  const demand = demandAt(model.market, at.price);
  const lotSize = model.limits.lotSize.fixed;
  if (lotSize !== undefined && isRunFixed(model)) return fixedAt(safetyStockAt(model, { ...at, lotSize }, demand));
  const least = leastSafetyStock(model, demand) ?? (stocking.review ? safetyStockOf(stocking, 0, demand) : undefined);
  return least === undefined ? textbookAt(demand) : fixedAt(least);
}

/** Making all and buying all each save a fixed cost, so no small step leads to them. */
function plansAtEndsOfShare(model: Model, solveTextbook: Solver): Plan[] {
  const { share } = model.limits;
  if (share.fixed !== undefined) return [];
  const [low, high] = [lowest(share), Math.min(1, highest(share))];
  return [low, (low + high) / 2, high].flatMap((fixed) => {
    const pinned = withReviewLot(withFixed(model, "share", fixed));
    const outcome = solveTextbook({ ...pinned, stocking: leastStocking(pinned) });
    return outcome.kind === "plan" ? [outcome.plan] : [];
  });
}
