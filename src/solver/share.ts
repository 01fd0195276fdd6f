import { Tier } from "../model/discounts";
import { clamp } from "../model/limits";
import { mixOf } from "../model/mix";
import { CostTerms, Mix, Model } from "../model/model";
import { costPerPeriod, holdingFactor, idleShare, termsOf } from "../model/profit";
import { leastEarlyShare } from "../model/supply";
import { LotPoint, NO_LOT, bestLot, profitFloor } from "./lot";
import { NO_MULTIPLIERS, SharePoint, multipliersAt } from "./multipliers";
import { Region, hasCapacity, hasLot, leastOrder, regionOf } from "./region";
import { Peak } from "./search";
import { shareCeiling } from "./shareBound";
import { isOutOfWork } from "./work";

/** The best plan with one mix, and a bound on all plans of its kind. */
export interface Candidate extends Peak<LotPoint> {
  mix: Mix;
  region: Region;
}

interface Probe extends SharePoint {
  share: number;
  value: number;
  /** How fast the best profit rises with the share; NaN where the share has no plan. */
  slope: number;
}

const TOLERANCE = 5e-10;
/** The bounds at two probes are the ends of the ceiling between them, so they must leave room below the best plan. */
const SLACK_OF_A_PROBE = 0.3;
/** After so many splits the search stops. Its bound is still true, but too high for a proof. */
const MOST_SPLITS = 3000;
/** Where scrap lets the share move the safety stock, the bound closes slowly. A narrow piece may then stay a little open. */
const WITH_SCRAP = { width: 2e-3, tolerance: 1e-6 };

/**
 * The best share in [low, high] among lots that are both made and bought, and so pay both fixed costs. It is branch and
 * bound; plans that cannot beat `rival` are only bounded. Undefined if no such share has a plan.
 */
export function bestMixedShare(
  model: Model,
  kind: { early: boolean; tier: Tier | undefined },
  [low, high]: [number, number],
  rival: LotPoint | undefined,
): Candidate | undefined {
  const mixFor = (share: number): Mix => mixOf(model, share, kind.early, kind.tier, true);
  const lowest = lowestShare(model, mixFor, low, high);
  if (lowest === undefined) return undefined;
  const samples = [0, 0.5, 1].map(mixFor).map((mix) => ({ mix, terms: termsOf(model, mix) }));
  const making = regionOf(model, mixFor(lowest));
  const probes: Probe[] = [];

  const floor = Math.max(profitFloor(making), rival?.value ?? -Infinity);
  const aim = { rival: floor, slack: SLACK_OF_A_PROBE, givesUpAbove: Infinity };

  const probe = (share: number, guess: number): Probe => {
    const mix = mixFor(share);
    const terms = termsOf(model, mix);
    let region = kind.early || kind.tier ? regionOf(model, mix) : making;
    if (share === 1 && !kind.early) region = { ...making, minLot: region.minLot };
    const { best, bound } = hasLot(region) ? bestLot(region, terms, aim, guess) : NO_LOT;
    aim.rival = Math.max(aim.rival, best.value);
    const multipliers = kind.early || kind.tier ? multipliersAt(mix, terms, region, best) : NO_MULTIPLIERS;
    const point = { share, value: best.value, slope: 0, best, bound, mix, terms, region, multipliers };
    point.slope = slopeAt(point, samples);
    probes.push(point);
    return point;
  };

  const first = probe(lowest, 0);
  const last = lowest < high ? probe(high, 0) : first;
  let best = last.value > first.value ? last : first;
  if (best.value === Infinity) return { ...best, bound: Infinity };
  const enough = (left: Probe, right: Probe): number => {
    if (best.value > floor) return best.value + TOLERANCE * best.best.turnover;
    return (
      floor + TOLERANCE * (rival?.value === floor ? rival.turnover : Math.min(left.best.turnover, right.best.turnover))
    );
  };

  const closesSlowly = first.terms.safety && samples[0].mix.good < 1;
  let bound = -Infinity;
  const cover = (left: Probe, right: Probe): void => {
    const width = right.share - left.share;
    // Take profit between the two probes for a parabola: `summit` is where its top lies, as a share of the width, and
    // `promises` is whether that top would beat the best plan.
    const summit = left.slope > 0 && right.slope < 0 ? left.slope / (left.slope - right.slope) : NaN;
    const promises = left.value + (left.slope * summit * width) / 2 > enough(left, right);
    const fraction = promises ? clamp(summit, 0.01, 0.99) : best.value > floor ? splitBeside(best, left, right) : 0.5;
    const share = left.share + fraction * width;
    const isLast = !(share > left.share && share < right.share) || probes.length > MOST_SPLITS || isOutOfWork();
    const mayStayOpen = closesSlowly && width < WITH_SCRAP.width && left !== best && right !== best;
    const allowed =
      enough(left, right) + (mayStayOpen ? WITH_SCRAP.tolerance * Math.min(left.best.turnover, best.best.turnover) : 0);
    if (isLast || !promises) {
      const levels = { enough: enough(left, right), allowed: isLast ? Infinity : allowed };
      const ceiling = shareCeiling(model, left, right, mixFor(left.share + width / 2), levels);
      if (isLast || ceiling <= allowed) {
        bound = Math.max(bound, Number.isNaN(ceiling) ? Infinity : ceiling);
        return;
      }
    }
    const middle = probe(share, left.best.at + fraction * (right.best.at - left.best.at));
    if (middle.value > best.value) best = middle;
    if (best.value === Infinity) return;
    if (middle.slope > 0) cover(middle, right);
    cover(left, middle);
    if (!(middle.slope > 0)) cover(middle, right);
  };
  if (lowest < high) cover(first, last);
  if (best.value > floor && best !== first && best !== last) {
    aim.slack = 0;
    best = polished(best, probes, probe, [lowest, high]);
    // A Price floor and the capacity can meet in a corner, whose share is known exactly.
    const corner = kind.early ? leastEarlyShare(model.supply, best.region.marketDemand, best.best.rate) : NaN;
    if (Math.abs(corner - best.share) < 1e-6 && corner > lowest && corner < high) {
      const atCorner = probe(corner, best.best.at);
      if (atCorner.value >= best.value) best = atCorner;
    }
  }
  return { ...best, bound: Math.max(bound, best.bound) };
}

/**
 * Where to split a piece, as a share of its width. Profit falls with the distance from the best share, so a piece may be
 * a few times as wide as it is far from there.
 */
function splitBeside(best: Probe, left: Probe, right: Probe): number {
  const isAbove = left.share >= best.share;
  const near = isAbove ? left.share - best.share : best.share - right.share;
  const width = right.share - left.share;
  const fraction = Math.max(1 / 8, (Math.sqrt(near * (near + width)) - near) / width);
  return isAbove ? fraction : 1 - fraction;
}

/** The least share from `low` up at which the plant keeps stock and the order can reach its break. */
function lowestShare(model: Model, mixFor: (share: number) => Mix, low: number, high: number): number | undefined {
  const mix = mixFor(low);
  const { supply, minDemand, maxRate, maxLot } = regionOf(model, mix);
  let share = Math.max(
    low,
    leastOrder(supply, mix) / maxLot,
    mix.early ? leastEarlyShare(supply, minDemand, maxRate) : 0,
  );
  for (let nudge = 1e-16; nudge < 1e-8 && share <= high && share < 1; nudge *= 10) {
    if (hasCapacity(regionOf(model, mixFor(share)))) return share;
    if (!mix.early) break;
    share += nudge;
  }
  return undefined;
}

/**
 * The slope of profit in the share. With the other decisions held, cost times k (the good share of a lot) is a parabola
 * in the share, so three samples fix it. The worth of the conditions that a higher share eases is added.
 */
function slopeAt({ mix, terms, best, multipliers }: SharePoint, samples: { mix: Mix; terms: CostTerms }[]): number {
  const { share, good } = mix;
  const costAt = (index: number): number =>
    samples[index].mix.good * costPerPeriod(samples[index].terms, best.demand, best.rate, best.at);
  const none = costAt(0);
  const half = costAt(1);
  const all = costAt(2);
  const linear = 4 * half - 3 * none - all;
  const square = 2 * (none + all) - 4 * half;
  const cost = (none + share * (linear + share * square)) / good;
  const { stock, stockPerLot, order, binds } = multipliers;
  const eased = (binds ? (stock + stockPerLot * best.at) / (1 - share) ** 2 : 0) + (order && (order * best.at) / share);
  const lessScrap = 1 - samples[0].mix.good;
  const spared = terms.safety && lessScrap && best.at < Infinity ? safetyFallAt(terms, best) * best.at : 0;
  return eased - (linear + 2 * square * share - (cost + spared) * lessScrap) / good;
}

/**
 * How fast the cost of safety stock falls with the lot. Where that stock just reaches 0 the cost has a corner, and the
 * slope that counts is the one that cancels the slope of the other costs.
 */
function safetyFallAt(terms: CostTerms, { demand, rate, at: lot, safety }: LotPoint): number {
  const rise = holdingFactor(terms, demand, idleShare(terms, demand, rate)) - (terms.fixedCost * demand) / (lot * lot);
  return clamp(rise, safety.fallAbove, safety.fallBelow);
}

/** Near a smooth peak profit hardly changes, so the last digits of the share come from its slope. */
function polished(
  start: Probe,
  probes: Probe[],
  probe: (share: number, guess: number) => Probe,
  [low, high]: [number, number],
): Probe {
  const distance = ({ share }: Probe): number => Math.abs(share - start.share) || Infinity;
  let [previous, best] = [probes.reduce((near, other) => (distance(other) < distance(near) ? other : near)), start];
  for (let step = 0; step < 5; step++) {
    const share = best.share - (best.slope * (best.share - previous.share)) / (best.slope - previous.slope);
    if (!(share > low && share < high && Math.abs(share - best.share) > 1e-10)) break;
    const next = probe(share, best.best.at);
    if (!(next.value >= best.value - 1e-14 * best.best.turnover)) break;
    [previous, best] = [best, next];
  }
  return best;
}
