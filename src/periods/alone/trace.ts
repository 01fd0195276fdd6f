// Reads a plan off the curves of least cost, from the last stage back to the first.
import { Lots } from "../problem";
import { ROUNDING } from "../stock";
import { Curve, Curves, HIGH, PIECE, SAME_COST } from "./curve";
import { Span } from "./envelope";
import { Stage, Stages } from "./stages";

const TIE = 10 * SAME_COST;

/** The supply before a stage, the amount that the stage adds, and the cost of both. */
interface Choice {
  before: number;
  amount: number;
  cost: number;
}

/** Of equal costs, the least supply so far wins: that makes lots late and small. */
function offer(best: Choice, before: number, amount: number, cost: number): void {
  const tie = TIE * Math.abs(cost);
  if (cost > best.cost + tie || (cost >= best.cost - tie && before >= best.before)) return;
  best.before = before;
  best.amount = amount;
  best.cost = cost;
}

/** The cheapest point of the last curve. */
export function cheapest(curve: Curve): Choice {
  const best = { before: Infinity, amount: 0, cost: Infinity };
  for (let at = 0; at < curve.end; at += PIECE) {
    offer(best, curve.data[at], 0, curve.costAt(at, curve.data[at]));
    offer(best, curve.data[at + HIGH], 0, curve.costAt(at, curve.data[at + HIGH]));
  }
  return best;
}

function offerLot(best: Choice, curve: Curve, piece: number, after: number, range: Span, amount: number): void {
  const before = Math.max(curve.data[piece], Math.min(curve.data[piece + HIGH], after - amount));
  const cost = curve.costAt(piece, before) + range.cost + range.slope * (amount - range.least);
  // A lot so small that it may be rounding is made slightly dearer, so that it never wins a tie.
  offer(best, before, amount, amount < ROUNDING * after ? cost * (1 + 3 * TIE) : cost);
}

function choose(best: Choice, curve: Curve, { ranges, step, top }: Stage, after: number, slack: number): void {
  const { data, end } = curve;
  for (let at = 0; at < end && data[at] <= after + slack; at += PIECE) {
    const [shortest, longest] = [after - data[at + HIGH], after - data[at]];
    if (shortest <= slack) {
      const before = Math.max(data[at], Math.min(data[at + HIGH], after));
      offer(best, before, 0, curve.costAt(at, before));
    }
    if (after > top + slack) continue;
    for (const range of ranges) {
      if (shortest > range.most + slack || longest < range.least - slack) continue;
      let least = shortest <= range.least + slack ? range.least : Math.min(shortest, range.most);
      let most = longest >= range.most - slack ? range.most : Math.max(longest, range.least);
      if (step) {
        least = step * Math.ceil((least - slack) / step);
        most = step * Math.floor((most + slack) / step);
        if (least > most) continue;
      }
      if (least > slack) offerLot(best, curve, at, after, range, least);
      if (most > slack) offerLot(best, curve, at, after, range, most);
    }
  }
}

/** The lot as a person would write it, where that differs only by rounding. */
function tidy(lot: number, noise: number): number {
  const whole = Math.round(lot);
  if (whole > 0 && Math.abs(lot - whole) <= noise) return whole;
  const short = Math.round(lot * 1e6) / 1e6;
  return Math.abs(lot - short) <= Math.min(noise / 8, 1e-11 * lot) ? short : lot;
}

/** `curves` holds the least costs before each stage, and after the last. */
export function traceLots({ stages, axis }: Stages, curves: Curves, periods: number): Lots {
  const [make, buy] = [new Array<number>(periods).fill(0), new Array<number>(periods).fill(0)];
  const best = cheapest(curves.at(stages.length));
  for (let index = stages.length - 1; index >= 0; index--) {
    const stage = stages[index];
    const after = best.before;
    best.cost = Infinity;
    let slack = axis.isWhole ? 0 : 2 * axis.slack + 1e-14 * after;
    // The curves forgive rounding at each step, which can add up to more than one slack.
    for (; best.cost === Infinity; slack = 4 * slack + 1e-15 * after + Number.MIN_VALUE) {
      if (!(slack < Infinity)) throw new Error("A plan by period needs amounts and costs that are finite.");
      choose(best, curves.at(index), stage, after, slack);
    }
    if (best.amount === 0) continue;
    const { multiple } = stage.supply;
    const lot = multiple ? multiple * Math.round(best.amount / stage.step) : best.amount / stage.perUnit;
    (stage.isMade ? make : buy)[stage.period] = tidy(lot, multiple ? 1e-14 * lot : axis.slack / stage.perUnit);
  }
  return { make, buy };
}
