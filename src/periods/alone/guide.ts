// For products with too many pieces. A guide is a curve that gives, for each amount of supply, a lower bound on the
// cost still to come. An amount is dropped (pruned) if its cost so far and its guide add up to more than a known plan's
// cost.
import { Axis, COST, Curve, Curves, HIGH, PIECE, SLOPE } from "./curve";
import { coarsen } from "./coarsen";
import { Span, addHolding, lowerByLot, lowerTo } from "./envelope";
import { Stages } from "./stages";

const { ceil, floor, max, min } = Math;
const [kept, withPacks, moved] = [new Curve(), new Curve(), new Curve()];

/** The same lots with negative amounts, to step back from the supply after a lot to the supply before it. */
export function reversed({ least, most, cost, slope }: Span): Span {
  return { least: -most, most: -least, cost: cost + slope * (most - least), slope: -slope };
}

/**
 * Fills `guides` with a bound on the cost from each stage's arrival on, and returns the bound on the whole plan.
 * No guide has more than `width` pieces. Packs smaller than `leastPack` are taken as if they could be split.
 * It gives up, with undefined, once the work passes `mostWork`.
 */
export function fillGuides(
  { stages, axis, enough }: Stages,
  guides: Curves,
  width: number,
  leastPack = Infinity,
  mostWork = Infinity,
): number | undefined {
  const rest = guides.at(stages.length).reset(axis, 0, enough);
  const reachable = guides.at(stages.length + 1);
  rest.add(0, enough, 0, 0);
  let leeway = 0;
  for (let index = stages.length - 1; index >= 0; index--) {
    const { need, top, holding, used, ranges, step, isCoarse } = stages[index];
    const guide = guides.at(index).reset(axis, need, enough).addMoved(rest, 0, 0);
    addHolding(guide, holding, used);
    if (guide.end > width * PIECE) leeway = coarsen(guide, width, leeway / 4);
    reachable.reset(axis, need, top).addMoved(guide, 0, 0);
    rest.reset(axis, 0, enough).addMoved(guide, 0, 0);
    const needBefore = index > 0 ? stages[index - 1].need : 0;
    for (const range of ranges) {
      if (isCoarse && step >= leastPack) lowerByEveryPack(rest, reachable, range, step, needBefore);
      else lowerByLot(rest, reachable, reversed(range), needBefore, enough);
      if (axis.work > mostWork) return undefined;
    }
  }
  let bound = Infinity;
  for (let at = 0; at < rest.end && rest.data[at] <= axis.slack; at += PIECE) {
    bound = min(bound, rest.data[at + COST]);
  }
  return bound;
}

/**
 * Lowers `target` to the cost of a lot of whole packs and then `ahead`. It halves the packs, as `lowerByPacks` does.
 */
function lowerByEveryPack(target: Curve, ahead: Curve, range: Span, step: number, from: number): void {
  const { axis } = ahead;
  withPacks.reset(axis, from, Infinity).addMoved(ahead, -range.least, range.cost);
  for (let packs = packsAbove(range, step, axis); packs > 0; packs = floor(packs / 2)) {
    const amount = ceil(packs / 2) * step;
    lowerTo(withPacks, moved.reset(axis, from, Infinity).addMoved(withPacks, -amount, range.slope * amount));
  }
  lowerTo(target, withPacks);
}

/** How many packs a lot may have beyond the least. */
export function packsAbove({ least, most }: Span, step: number, { slack }: Axis): number {
  return floor((most - least + slack) / step);
}

/** What a pruned search keeps, and what it may have lost. */
export interface Beam {
  /** Plans that cost more than this are of no interest. */
  limit: number;
  /** The most pieces in a curve. */
  width: number;
  /** No plan that was dropped for lack of width costs less. */
  leastDropped: number;
}

let [scores, lows, highs] = [new Float64Array(0), new Float64Array(0), new Float64Array(0)];

/** Notes the least that a plan through each piece can cost, and the part of the piece that is within the limit. */
function scorePieces(curve: Curve, guide: Curve, limit: number): void {
  const { data, end, axis } = curve;
  const ahead = guide.data;
  if (scores.length < end) [scores, lows, highs] = [0, 1, 2].map(() => new Float64Array(2 * end));
  let first = 0;
  for (let at = 0, index = 0; at < end; at += PIECE, index++) {
    scores[index] = lows[index] = Infinity;
    highs[index] = -Infinity;
    while (first < guide.end && ahead[first + HIGH] < data[at] - axis.slack) first += PIECE;
    for (let next = first; next < guide.end && ahead[next] <= data[at + HIGH] + axis.slack; next += PIECE) {
      axis.work++;
      const low = min(data[at + HIGH], max(data[at], ahead[next]));
      const high = max(low, min(data[at + HIGH], ahead[next + HIGH]));
      const atLow = curve.costAt(at, low) + guide.costAt(next, low);
      const atHigh = curve.costAt(at, high) + guide.costAt(next, high);
      if (atLow > limit && atHigh > limit) continue;
      const crossing = min(high, low + (high - low) * ((limit - atLow) / (atHigh - atLow)));
      scores[index] = min(scores[index], atLow, atHigh);
      lows[index] = min(lows[index], atLow > limit ? crossing : low);
      highs[index] = max(highs[index], atHigh > limit ? crossing : high);
    }
  }
}

/** Cuts a curve down to the parts that can lead to the cheapest plans. */
export function prune(curve: Curve, guide: Curve, beam: Beam): void {
  const count = curve.end / PIECE;
  scorePieces(curve, guide, beam.limit);
  let alive = 0;
  for (let index = 0; index < count; index++) if (scores[index] < Infinity) alive++;
  let cut = Infinity;
  let tiesKept = 0;
  if (alive > beam.width) {
    const sorted = scores.slice(0, count).sort();
    cut = sorted[beam.width];
    tiesKept = beam.width - sorted.indexOf(cut);
    beam.leastDropped = min(beam.leastDropped, cut);
    curve.axis.work += 2 * count;
  }
  kept.reset(curve.axis, -Infinity, Infinity);
  for (let index = 0; index < count; index++) {
    if (scores[index] > cut || (scores[index] === cut && tiesKept-- <= 0)) continue;
    const at = index * PIECE;
    kept.add(lows[index], highs[index], curve.costAt(at, lows[index]), curve.data[at + SLOPE]);
  }
  curve.take(kept);
}
