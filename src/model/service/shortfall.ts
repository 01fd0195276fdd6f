// How far stock falls below its planned low point, and so the service that a safety stock gives. See docs/service-method.md.
import { Stocking, Target, demandToCover } from "../stocking";
import { Run } from "./run";
import { Skewed } from "./skewed";

/** A plan, as far as it bears on service. */
export interface Situation {
  stocking: Stocking;
  target: Target;
  demand: number;
  /** The good units of one order. */
  lot: number;
  run: Run | undefined;
}

/** How much weight each risk that the textbook leaves out is given, from 0 to 1. */
export interface Risks {
  /** Demand is skewed, and an order takes stock past the reorder point before anybody reorders. */
  lumps: number;
  /** Late deliveries are further from the average than early ones: 1 for a gamma, and 1.5 for a lognormal. */
  lateness: number;
  /** A bought order cannot overtake the one before it. */
  inTurn: boolean;
}

/** The variance of one period's demand. */
export const swingOf = ({ spread }: Stocking, { span }: Target): number => (spread * spread) / span;

/** The size of the order that a typical unit is sold in: the variance of demand over its mean. */
export const lumpOf = ({ stocking, target, demand }: Situation): number => swingOf(stocking, target) / demand;

/** The tail of the lead time falls by a factor of e in up to about this many SDs, at the usual targets. */
const TAIL_SCALE = 0.8;
/**
 * In units. Whole sales cannot use the fraction of a reorder point, so a fill rate needs this much more stock. For a
 * service level the undershoot covers it.
 */
const LOST_FRACTION = 0.6;

/** An order waits for any of those before it that is late by more than the `gap` between them. In units of demand. */
function heldUp(lateness: number, gap: number): number {
  const scale = TAIL_SCALE * lateness;
  return scale && -scale * Math.log1p(-Math.exp(-gap / scale));
}

/**
 * In lumps. A review that finds no sale orders nothing. If most are like that, each cycle starts nearly a whole lump
 * below the level, and not the half that the undershoot allows for.
 */
const SKIPPED_REVIEWS = 0.4;

/** The extra shortfall because sales come as whole orders, and not as a steady flow. */
function forWholeOrders({ stocking, lot }: Situation, lump: number): number {
  if (stocking.fillRate) return LOST_FRACTION * Math.min(1, lump);
  return stocking.review && SKIPPED_REVIEWS * lump * Math.exp(-lot / lump);
}

/** The sum of the demand over the lead time, the undershoot and the run's dip, less the average demand. */
export function shortfallOf(situation: Situation, { lumps, lateness, inTurn }: Risks): Skewed {
  const { stocking, demand, lot, run } = situation;
  const own = stocking.spread ** 2;
  const late = demand * stocking.leadTimeSd;
  const lump = lumpOf(situation);
  const undershoot = (lumps * lump) / 2;
  const dip = run?.dip ?? 0;
  // A run that starts on a cushion is low at its end too, so a delay has two chances in each cycle.
  const gap = run ? run.slack / (run.cushion ? 2 : 1) : inTurn ? lot : Infinity;
  const delay = heldUp(late, gap);
  // Demand and the lead time are each gamma. On a line, the undershoot and the dip together are one exponential.
  const ofDemand = lump * (lumps * 2 * own + Math.min(1, lateness) * 3 * late * late);
  const ofLeadTime = late && (lateness * 2 * late ** 4) / (demand * Number(stocking.leadTime));
  const fall = undershoot + dip;
  return new Skewed(
    fall + delay + lumps * forWholeOrders(situation, lump),
    own + late * late + fall * fall + (undershoot * undershoot) / 3,
    ofDemand + ofLeadTime + 2 * fall * fall * fall + undershoot * undershoot * undershoot,
  );
}

/** The variance of the stock during a run, as a share of that at its end, with the low moments weighed more. */
const WANDERING = 0.7;

interface Unfilled {
  share: number;
  /** How fast it falls with more stock. */
  slope: number;
}

/** The share of demand that finds no stock. In each part of the cycle, the planned stock is even between two levels. */
function unfilled({ lot, run }: Situation, shortfall: Skewed, stock: number): Unfilled {
  const sum = { share: 0, slope: 0 };
  const add = (weight: number, during: Skewed, from: number, planned: number): void => {
    // A width near 0 would lose its digits.
    const width = Math.max(planned, 1e-4 * during.sd);
    const low = during.beyond(stock + from);
    const high = during.beyond(stock + from + width);
    sum.share += (weight * (low.excess - high.excess)) / width;
    sum.slope += (weight * (low.chance - high.chance)) / width;
  };
  if (!run) {
    add(1, shortfall, 0, lot);
    return sum;
  }
  const { busy, cushion, rise, sd } = run;
  // Chance spreads out the stock that a run leaves.
  const spreadOut = (planned: number): number => Math.cbrt(planned * planned * planned + sd * sd * sd);
  add(1 - busy, shortfall, 0, spreadOut(lot * (1 - busy)));
  if (cushion) add(busy, shortfall.widened(WANDERING * sd * sd), Math.min(cushion, rise), Math.abs(rise - cushion));
  else add(busy, shortfall, 0, spreadOut(rise));
  return sum;
}

/** The service level or the fill rate, whichever is the target, that a safety stock gives. */
export function serviceGiven(situation: Situation, shortfall: Skewed, stock: number): number {
  return (
    1 - (situation.stocking.fillRate ? unfilled(situation, shortfall, stock).share : shortfall.beyond(stock).chance)
  );
}

/** The safety stock that meets the target. `tooLittle` must not. */
export function stockNeeded(situation: Situation, shortfall: Skewed, tooLittle: number): number {
  const { stocking, target } = situation;
  if (!stocking.fillRate) return shortfall.levelAt(target.z);
  // The tail is near an exponential, so Newton's method works on its logarithm.
  let stock = tooLittle;
  for (let steps = 0; steps < 60; steps++) {
    const { share, slope } = unfilled(situation, shortfall, stock);
    const step = share > 0 && slope > 0 ? (Math.log(share / (1 - target.share)) * share) / slope : 0;
    stock += Math.max(-shortfall.sd, Math.min(step, 3 * shortfall.sd));
    if (!(Math.abs(step) > 1e-6 * shortfall.sd)) break;
  }
  return stock;
}

/** The SD of the demand to cover, over its mean. */
export function unevenness({ stocking, demand }: Situation): number {
  return Math.sqrt(stocking.spread ** 2 + (demand * stocking.leadTimeSd) ** 2) / demandToCover(stocking, demand);
}
