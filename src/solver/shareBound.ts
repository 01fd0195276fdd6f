// A bound on the profit of every lot whose share lies between two that are solved. docs/proof.md has the argument.
import { stepsDown } from "../model/lotRanges";
import { CostTerms, Mix, Model } from "../model/model";
import { copyOfTerms, termsOf } from "../model/profit";
import { capacity } from "../model/supply";
import { bestLot } from "./lot";
import { SharePoint } from "./multipliers";
import { Region, copyOfRegion, hasLot } from "./region";
import { bestResponse } from "./response";
import { Aim, apexForCeiling, arcCeiling } from "./search";
import { reward, sliversBetween } from "./slivers";

/** What a ceiling is held against. */
export interface Levels {
  /** A ceiling this low proves the best plan, so no work is spent on a lower one. */
  enough: number;
  /** A ceiling above this is of no use, so the work stops and the answer is Infinity. */
  allowed: number;
}

/** The bounds at the two ends of an arc must leave room below `enough` for its apex. */
const SLACK_AT_AN_END = 0.4;

const aimAtEnd = ({ enough, allowed }: Levels): Aim => ({
  rival: enough,
  slack: SLACK_AT_AN_END,
  givesUpAbove: allowed,
});

const aimAtApex = ({ enough, allowed }: Levels, left: number, right: number, bulge: number): Aim => ({
  rival: apexForCeiling(left, enough, right, bulge),
  slack: 1,
  givesUpAbove: apexForCeiling(left, allowed, right, bulge),
});

/**
 * The same cost rewritten with another `spare`, so that the terms of different shares can be added up. It also takes
 * the given safety stock.
 */
function rebased(terms: CostTerms, spare: number, safety: CostTerms["safety"]): CostTerms {
  if (terms.spare === spare && terms.safety === safety) return terms;
  const moved = copyOfTerms(terms);
  moved.holdingBase += terms.holdingIdle * (terms.spare - spare);
  moved.spare = spare;
  moved.safety = safety;
  return moved;
}

/**
 * Times k, the good share of a lot, each coefficient is a parabola in the share. This is where its tangents at the two
 * ends meet. Each weight is that end's k over twice the middle's.
 */
function apexOf(
  left: CostTerms,
  middle: CostTerms,
  right: CostTerms,
  leftWeight: number,
  rightWeight: number,
): CostTerms {
  const meet = (atLeft: number, atMiddle: number, atRight: number): number => {
    const ends = leftWeight * atLeft + rightWeight * atRight;
    const value = 2 * atMiddle - ends;
    return Math.abs(value) < 1e-14 * Math.abs(ends) ? 0 : value;
  };
  const apex = copyOfTerms(middle);
  apex.fixedCost = meet(left.fixedCost, middle.fixedCost, right.fixedCost);
  apex.perUnit = meet(left.perUnit, middle.perUnit, right.perUnit);
  apex.overRate = meet(left.overRate, middle.overRate, right.overRate);
  apex.timesRate = meet(left.timesRate, middle.timesRate, right.timesRate);
  apex.holdingBase = meet(left.holdingBase, middle.holdingBase, right.holdingBase);
  apex.holdingIdle = meet(left.holdingIdle, middle.holdingIdle, right.holdingIdle);
  apex.holdingPerDemand = meet(left.holdingPerDemand, middle.holdingPerDemand, right.holdingPerDemand);
  return apex;
}

/** Where some plans run out of stock, holding may be negative. Lots above `cap` are then bounded by the cap's own holding. */
function cornerBound(region: Region, terms: CostTerms, cap: number, aim: Aim, guess: number): number {
  if (!(cap < region.maxLot)) return bestLot(region, terms, aim, guess).bound;
  const step = region.lotStep;
  const capped = copyOfRegion(region);
  capped.maxLot = Math.max(region.minLot, step ? stepsDown(cap, step) * step : cap);
  const upToCap = bestLot(capped, terms, aim, guess).bound;
  if (upToCap === Infinity) return Infinity;
  return Math.max(upToCap, bestResponse(region, terms, 0, capped.maxLot).value - terms.flat);
}

/**
 * The `cap` for cornerBound. Any cap gives a true bound. The bound is low if the cap is far above the lots that could
 * win, and grows as the two shares close in.
 */
function capBetween(left: SharePoint, right: SharePoint): number {
  let lot = Math.min(left.best.at || right.best.at, right.best.at || left.best.at);
  const { curve, supply, relief } = left.region;
  // A plan that loses money sells next to nothing, so its lot is no guide to the lots that could win. Use the textbook
  // lot of a full line.
  if (curve && !(Math.max(left.best.value, right.best.value) > 0)) {
    const demand = Math.min(curve.typicalDemand, capacity(supply, right.best.rate, relief)) || curve.typicalDemand;
    lot = Math.max(lot, Math.sqrt((2 * left.terms.fixedCost * demand) / left.mix.holding) || 0);
  }
  return (4 * lot) / Math.sqrt(right.mix.share - left.mix.share);
}

/**
 * The ceiling of a range that ends at a share of 1, where any rate keeps stock and the usual bound fails. It counts
 * only the holding of the bought units.
 */
function crudeCeiling(left: SharePoint, right: SharePoint, { enough, allowed }: Levels): number {
  const aim = { rival: enough, slack: 1, givesUpAbove: allowed };
  const boundAt = ({ terms }: SharePoint): number => {
    const crude = copyOfTerms(terms);
    crude.holdingBase = (left.mix.holding * left.mix.share ** 2) / 2;
    crude.holdingIdle = crude.holdingPerDemand = 0;
    crude.safety = right.terms.safety;
    return bestLot(right.region, crude, aim, right.best.at / left.mix.share).bound;
  };
  const atLeft = boundAt(left);
  return atLeft > allowed ? Infinity : Math.max(atLeft, boundAt(right));
}

/** No plan with a share between the two earns more. `middle` is the mix halfway between them. */
export function shareCeiling(model: Model, left: SharePoint, right: SharePoint, middle: Mix, levels: Levels): number {
  const { supply, marketDemand, minRate, relief } = left.region;
  const stockMoves = middle.early && !(marketDemand <= capacity(supply, minRate, relief) * (1 + 1e-12));
  if (stockMoves && right.mix.share === 1) return crudeCeiling(left, right, levels);

  const { spare } = left.terms;
  // The higher share scraps the least of a lot, and so needs the least safety stock.
  const { safety } = right.terms;
  const first = rebased(left.terms, spare, safety);
  const last = rebased(right.terms, spare, safety);
  const weight = 1 / (2 * middle.good);
  const between = rebased(termsOf(model, middle), spare, safety);
  const apex = apexOf(first, between, last, weight * left.mix.good, weight * right.mix.good);
  const bulge = middle.good ** 2 / (left.mix.good * right.mix.good);
  const cap = middle.early ? capBetween(left, right) : Infinity;
  const atEnd = aimAtEnd(levels);
  const arcOver = (region: Region, atLeft: number, terms: CostTerms, atRight: number): number => {
    if (Math.max(atLeft, atRight) > levels.allowed) return Infinity;
    const aim = aimAtApex(levels, atLeft, atRight, bulge);
    return arcCeiling(atLeft, cornerBound(region, terms, cap, aim, (left.best.at + right.best.at) / 2), atRight, bulge);
  };

  let ceiling = -Infinity;
  if (hasLot(left.region)) {
    const hasLessSafety = safety && left.mix.good < right.mix.good;
    const atLeft = hasLessSafety ? bestLot(left.region, first, atEnd, left.best.at).bound : left.bound;
    ceiling = arcOver(left.region, atLeft, apex, right.bound);
  }
  if (ceiling > levels.allowed) return Infinity;
  for (const sliver of sliversBetween(left.region, right.region, stockMoves)) {
    const { region } = sliver;
    if (!hasLot(region)) continue;
    const boundAt = (terms: CostTerms, end: SharePoint): number =>
      cornerBound(region, reward(copyOfTerms(terms), sliver, end, end.mix, 1 / end.mix.good), cap, atEnd, end.best.at);
    const atLeft = boundAt(first, left);
    if (atLeft > levels.allowed) return Infinity;
    const rewarded = reward(
      reward(copyOfTerms(apex), sliver, left, right.mix, weight),
      sliver,
      right,
      left.mix,
      weight,
    );
    ceiling = Math.max(ceiling, arcOver(region, atLeft, rewarded, boundAt(last, right)));
    if (ceiling > levels.allowed) return Infinity;
  }
  return ceiling;
}
