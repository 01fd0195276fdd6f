import { clamp } from "../model/limits";
import { CostTerms } from "../model/model";
import { bestMultiple } from "./multiples";
import { Region } from "./region";
import { Response, bestResponse } from "./response";
import { NO_SAFETY_COST, SafetyCost, betterLot, safetyCostAt } from "./safety";
import { Aim, Landscape, NO_AIM, Peak, Point, arcCeiling, findPeak } from "./search";

/** A lot size with the best demand and rate for it. At 0 or Infinity it holds the limit that profit approaches. */
export interface LotPoint extends Point {
  demand: number;
  rate: number;
  /** G: the holding cost per period of each unit of the lot. */
  holding: number;
  /** The cost of the safety stock, which `value` already includes. */
  safety: SafetyCost;
}

/** Stands for an infinite lot: any holding cost at all makes it hopeless, yet sums with it do not overflow. */
const ENDLESS_LOT = 1e150;

/** The best lot size, rate and demand for one mix, with a bound on every other. A good `guess` at the lot saves steps. */
export function bestLot(region: Region, terms: CostTerms, aim = NO_AIM, guess = 0): Peak<LotPoint> {
  const { flat } = terms;
  if (flat === 0) return peakWithoutFlat(region, terms, aim, guess);
  const raised = { rival: aim.rival + flat, slack: aim.slack, givesUpAbove: aim.givesUpAbove + flat };
  const peak = peakWithoutFlat(region, terms, raised, guess);
  peak.best.value -= flat;
  peak.best.turnover += Math.abs(flat);
  peak.bound -= flat;
  return peak;
}

function peakWithoutFlat(region: Region, terms: CostTerms, aim: Aim, guess: number): Peak<LotPoint> {
  const { minLot, maxLot, lotStep } = region;
  const landscape = new LotLandscape(region, terms);
  if (minLot === maxLot) {
    const only = landscape.probe(minLot);
    return { best: only, bound: only.value };
  }
  if (!isProperLot(guess) || region.maxDemand === Infinity) {
    const withoutHolding = bestResponse(region, terms, 1 / maxLot, 0);
    if (withoutHolding.value === Infinity) return { best: pointAt(maxLot, withoutHolding, maxLot), bound: Infinity };
    if (!isProperLot(guess)) guess = textbookLot(terms, withoutHolding);
  }
  const low = landscape.probe(minLot);
  const high = landscape.probe(maxLot);
  const start = guess <= minLot ? low : guess >= maxLot ? high : landscape.probe(guess);
  if (!lotStep) return findPeak(landscape, low, start, high, aim);
  if (high.at < Infinity || high.value === -Infinity)
    return bestMultiple(landscape, lotStep, { low, start, high }, aim);
  // If profit keeps rising with the lot, no multiple is best. So look for that first.
  const peak = findPeak(landscape, low, start, high);
  return peak.best.at < Infinity ? bestMultiple(landscape, lotStep, { low, start: peak.best, high }, aim) : peak;
}

const isProperLot = (lot: number): boolean => lot > 0 && lot < Infinity;

/** √(A·D/G). A full line may hold no stock at all, so G is taken as no less than a tenth of an idle line's. */
function textbookLot(terms: CostTerms, { demand, holding }: Response): number {
  const whenIdle = terms.holdingBase + Math.abs(terms.holdingIdle) * (1 + terms.spare);
  const lot = Math.sqrt((terms.fixedCost * demand) / Math.max(holding, whenIdle / 10));
  return isProperLot(lot) ? lot : 1;
}

/** With a free price, selling nothing earns 0, so only a profit is of interest. */
export function profitFloor(region: Region): number {
  return region.curve ? 0 : -Infinity;
}

function pointAt(
  at: number,
  { value, turnover, demand, rate, holding }: Response,
  next: number,
  safety = NO_SAFETY_COST,
): LotPoint {
  return { at, value: value - safety.cost, turnover: turnover + safety.cost, next, demand, rate, holding, safety };
}

const HOPELESS: Response = { demand: 0, rate: 0, value: -Infinity, turnover: Infinity, holding: 0 };

export const NO_LOT: Peak<LotPoint> = { best: pointAt(Infinity, HOPELESS, Infinity), bound: -Infinity };

/** A split too near the peak costs a further split, so its estimated distance from the peak is multiplied by this. */
const MARGIN = 1.25;

class LotLandscape implements Landscape<LotPoint> {
  readonly tolerance = 1e-10;
  readonly floor: number;

  constructor(
    private readonly region: Region,
    private readonly terms: CostTerms,
  ) {
    // Unless a limit stops it, selling ever less in ever smaller lots brings profit before `flat` as near to 0 as you
    // like. Values below that are then of no interest.
    const reachesZero =
      region.minLot === 0 && region.minDemand === 0 && terms.flatPerLot === 0 && region.busyRelief === undefined;
    this.floor = profitFloor(region) + (reachesZero ? Math.max(0, terms.flat) : terms.flat);
  }

  probe(lot: number): LotPoint {
    const { fixedCost, flatPerLot, holdingBase, safety } = this.terms;
    const safetyCost = safetyCostAt(safety, lot);
    if (lot === 0) {
      const isFree = fixedCost + flatPerLot === 0 && safetyCost.cost < Infinity;
      return isFree ? pointAt(lot, this.respond(0, 0), lot, safetyCost) : pointAt(lot, HOPELESS, lot);
    }
    if (lot === Infinity) {
      const endless = holdingBase === 0 ? this.respond(0, ENDLESS_LOT) : HOPELESS;
      return pointAt(lot, endless.holding === 0 ? endless : HOPELESS, lot, safetyCost);
    }
    const response = this.respond(1 / lot, lot);
    const ordering = fixedCost * response.demand + flatPerLot;
    const next = safety
      ? betterLot(safety, safetyCost, lot, ordering, response.holding)
      : Math.sqrt(ordering / response.holding);
    return pointAt(lot, response, next > 0 ? next : lot, safetyCost);
  }

  /**
   * Profit is affine in (1/Q, Q), so its maximum is convex in that pair. It stays so with a tangent in place of the cost
   * of safety stock. Towards an open end, the apex is where the tangent at the other end meets an axis.
   */
  ceiling(left: LotPoint, right: LotPoint): number {
    if (left.at === 0) return Math.max(right.value, this.respond(2 / right.at, 0).value - right.safety.cost);
    if (right.at === Infinity)
      return Math.max(left.value + left.safety.cost, this.respond(0, 2 * left.at).value) - right.safety.cost;
    const mean = (left.at + right.at) / 2;
    const product = left.at * right.at;
    const apex = this.respond(1 / mean, product / mean).value;
    const bulge = (mean * mean) / product;
    if (!this.terms.safety) return arcCeiling(left.value, apex, right.value, bulge);
    const touched = left.value > right.value ? left : right;
    const fall = touched === left ? left.safety.fallAbove : right.safety.fallBelow;
    const tangent = (lot: number): number => touched.safety.cost - fall * (lot - touched.at);
    const atEnd = ({ value, safety, at }: LotPoint): number => value + (safety.cost - tangent(at));
    return arcCeiling(atEnd(left), apex - tangent(product / mean), atEnd(right), bulge);
  }

  between(left: number, right: number, fraction: number): number {
    if (left === 0) return right === Infinity ? 1 : right / 8;
    return right === Infinity ? left * 8 : left * (right / left) ** fraction;
  }

  /**
   * As near the peak as still lets the rest of the piece be set aside at once. Towards an open end, moving the split by
   * 1% lowers the ceiling by 1% of the setup and holding cost. Elsewhere profit falls with the square of the distance.
   */
  besidePeak(peak: LotPoint, other: LotPoint, excess: number): number {
    if (isProperLot(other.at)) {
      const fraction = Math.sqrt(excess / (peak.value - other.value));
      return this.between(peak.at, other.at, clamp(MARGIN * fraction, 1e-3, 1 / 2));
    }
    const ratio = 1 + clamp((MARGIN * excess) / (2 * peak.holding * peak.at), 1e-4, 7);
    return other.at === 0 ? peak.at / ratio : peak.at * ratio;
  }

  private respond(perLot: number, lot: number): Response {
    return bestResponse(this.region, this.terms, perLot, lot);
  }
}
