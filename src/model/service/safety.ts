// The safety stock of a plan: the textbook's where that delivers, and otherwise what the service needs.
import { Plan } from "../inputs";
import { clamp } from "../limits";
import { Model } from "../model";
import { Stocking, demandToCover, followsLot, safetyStockOf, spreadAt } from "../stocking";
import { goodShare } from "../supply";
import { Run, isPlainRun, leastDip, runOf } from "./run";
import { Risks, Situation, serviceGiven, shortfallOf, stockNeeded, swingOf, unevenness } from "./shortfall";

/** Up to the first SD, as a share of the mean, demand is taken as normal. From the second up it is wholly skewed. */
const UNEVEN = [0.5, 0.55];
/** Such an SD, as a share of the demand over the lead time or over its own period, begins to hint at lumps. */
const HINT_OVER_LEAD_TIME = [0.25, 0.3];
const HINT_OVER_PERIOD = [0.35, 0.4];
/** The textbook's figure stands if it misses the target by up to the first. From the second up it is wholly replaced. */
const MISS = [0.005, 0.008];
/** Risks.lateness on a line: between a gamma's 1 and a lognormal's 1.5. */
const LATE_RUNS = 1.25;
/** From this target up, the reorder point covers one whole rare order. */
const COVERS_RARE_ORDER = 0.8;

/** From 0 to 1, so that no answer jumps as an input moves. */
const ramp = (value: number, [from, to]: number[]): number => clamp((value - from) / (to - from), 0, 1);

/** Whether any plan of the model takes time to make or to rework. */
export const mayRun = ({ supply, limits }: Model): boolean =>
  limits.share.fixed !== 1 && (!supply.atOnce || supply.reworkRate < Infinity);

/** Whether the safety stock can differ from lot to lot. */
export function movesWithLot(model: Model): boolean {
  const { stocking } = model;
  return stocking !== undefined && (followsLot(stocking) || (stocking.target !== undefined && mayRun(model)));
}

/** Undefined unless a service is promised. */
export function situationOf({ stocking, supply }: Model, plan: Plan, demand: number): Situation | undefined {
  const target = stocking?.target;
  if (!target || !(demand > 0 && demand < Infinity)) return undefined;
  const lot = goodShare(supply, plan.share) * plan.lotSize;
  const run = runOf(supply, plan, demand, swingOf(stocking, target), target.setupTime);
  // A larger lot than a review's demand only helps, but ORDERS would not order it.
  return { stocking, target, demand, lot: stocking.review ? stocking.review * demand : lot, run };
}

/** Whether the reorder point is a quantile of a forecast. That allows for skew already, so none is added. */
const isQuantile = ({ forecast, fillRate }: Stocking): boolean => forecast !== undefined && !fillRate;

/** The risks that the inputs point to. */
export function risksOf(situation: Situation): Risks {
  if (isQuantile(situation.stocking)) return { lumps: 0, lateness: 0, inTurn: false };
  const weight = ramp(unevenness(situation), UNEVEN);
  // One late start holds up the runs behind it, so on a line the long delays count most.
  return { lumps: weight, lateness: situation.run ? LATE_RUNS : weight, inTurn: false };
}

/** From 0 to 1: how far the SD points to lumps, short of showing them. */
export function hintOfLumps({ stocking, target, demand }: Situation): number {
  const overLeadTime = stocking.spread / (demand * target.span);
  const overPeriod = overLeadTime * Math.sqrt(target.span / target.sdPeriod);
  return Math.max(ramp(overLeadTime, HINT_OVER_LEAD_TIME), ramp(overPeriod, HINT_OVER_PERIOD));
}

function stockIn(situation: Situation): number {
  const { stocking, target, demand, lot, run } = situation;
  const textbook = safetyStockOf(stocking, lot, demand);
  const risks = risksOf(situation);
  let stock = textbook;
  if (run || risks.lumps) {
    const normal = isQuantile(stocking) ? target.z * spreadAt(stocking, demand) : textbook;
    const shortfall = shortfallOf(situation, risks);
    const weight = ramp(target.share - serviceGiven(situation, shortfall, normal), MISS);
    if (weight > 0) {
      // Once a line needs more than the textbook's figure, a hint at lumps is taken on the safe side.
      const lumps = run && !isQuantile(stocking) ? hintOfLumps(situation) : 0;
      const safe = lumps > risks.lumps ? shortfallOf(situation, { ...risks, lumps }) : shortfall;
      stock += weight * Math.max(0, stockNeeded(situation, safe, normal) - normal);
    }
  }
  const rareOrder = target.share >= COVERS_RARE_ORDER ? target.rareOrder : 0;
  return Math.max(stock, rareOrder - demandToCover(stocking, demand));
}

let last: { model: Model; plan: Plan; demand: number; stock: number } | undefined;

/** Never below the textbook's. A table asks many times for one plan, so the last is kept. */
export function safetyStockAt(model: Model, plan: Plan, demand: number): number {
  if (last?.model === model && last.demand === demand && isSame(last.plan, plan)) return last.stock;
  const situation = situationOf(model, plan, demand);
  if (!situation) return textbookStockAt(model, plan, demand);
  let stock = stockIn(situation);
  // A run cannot lessen the need. The solver's bound rests on that, so it is not left to an approximation.
  if (situation.run && !situation.stocking.fillRate) stock = Math.max(stock, stockIn({ ...situation, run: undefined }));
  last = { model, plan: { ...plan }, demand, stock };
  return stock;
}

/** The textbook's figure for the plan, or the user's own. */
export const textbookStockAt = ({ stocking, supply }: Model, plan: Plan, demand: number): number =>
  safetyStockOf(stocking, goodShare(supply, plan.share) * plan.lotSize, demand);

export const isAboveTextbook = (model: Model, plan: Plan, demand: number): boolean =>
  model.stocking?.target !== undefined && safetyStockAt(model, plan, demand) > textbookStockAt(model, plan, demand);

const isSame = (first: Plan, second: Plan): boolean =>
  first.lotSize === second.lotSize && first.rate === second.rate && first.share === second.share;

/** A lower bound on any plan's safety stock at this demand. Undefined if a fill rate makes it depend on the lot. */
export function leastSafetyStock(model: Model, demand: number): number | undefined {
  const { stocking, supply, limits } = model;
  if (!stocking || (stocking.fillRate && movesWithLot(model))) return undefined;
  const { target } = stocking;
  if (!target) return safetyStockOf(stocking, 0, demand);
  const situation: Situation = { stocking, target, demand, lot: stocking.review * demand, run: undefined };
  const rate = limits.rate.fixed;
  if (!rate || !isPlainRun(supply, limits.share.fixed ?? NaN)) return stockIn(situation);
  const dip = leastDip(swingOf(stocking, target), demand, rate);
  const endless: Run = { busy: 0, load: 0, cushion: 0, rise: Infinity, slack: Infinity, sd: 0, dip };
  return Math.max(stockIn(situation), stockIn({ ...situation, run: endless }));
}

/**
 * Whether every plan keeps just the textbook's safety stock, which the solver counts exactly: as for steady bought
 * goods.
 */
export function isTextbook(model: Model): boolean {
  const { stocking, market } = model;
  if (!stocking) return true;
  const { target, review, leadTimeSd, spread } = stocking;
  if (review || leadTimeSd) return false;
  if (!target) return true;
  if (market.kind !== "fixed" || mayRun(model) || target.rareOrder) return false;
  return isQuantile(stocking) || spread <= UNEVEN[0] * demandToCover(stocking, market.demand);
}
