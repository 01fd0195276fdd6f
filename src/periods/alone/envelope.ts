// The three steps that build a curve: the lower of two, one more lot, and a period's holding cost.
import { COST, Curve, HIGH, PIECE, SAME_COST, SLOPE } from "./curve";

const { abs, max, min } = Math;
const [merged, part, held] = [new Curve(), new Curve(), new Curve()];

function addPart(target: Curve, source: Curve, piece: number, low: number, high: number): void {
  target.add(low, high, source.costAt(piece, low), source.data[piece + SLOPE]);
}

/** Lowers `target` to `other` wherever that is less. It may empty `other`. */
export function lowerTo(target: Curve, other: Curve): void {
  if (other.end === 0) return;
  if (target.end === 0) return target.take(other);
  merged.reset(target.axis, -Infinity, Infinity);
  const ours = target.data;
  const theirs = other.data;
  let our = 0;
  let their = 0;
  let done = -Infinity;
  while (our < target.end || their < other.end) {
    const ourLow = our < target.end ? max(ours[our], done) : Infinity;
    const theirLow = their < other.end ? max(theirs[their], done) : Infinity;
    const ourHigh = our < target.end ? max(ours[our + HIGH], ourLow) : Infinity;
    const theirHigh = their < other.end ? max(theirs[their + HIGH], theirLow) : Infinity;
    if (ourHigh <= theirLow) {
      addPart(merged, target, our, ourLow, (done = ourHigh));
      our += PIECE;
    } else if (theirHigh <= ourLow) {
      addPart(merged, other, their, theirLow, (done = theirHigh));
      their += PIECE;
    } else if (ourLow < theirLow) addPart(merged, target, our, ourLow, (done = theirLow));
    else if (theirLow < ourLow) addPart(merged, other, their, theirLow, (done = ourLow));
    else {
      done = min(ourHigh, theirHigh);
      addLower(target, our, other, their, ourLow, done);
      // Written so that a NaN cannot stall the loop.
      if (!(ourHigh > done)) our += PIECE;
      if (!(theirHigh > done)) their += PIECE;
    }
  }
  target.take(merged);
}

function addLower(first: Curve, one: number, second: Curve, two: number, low: number, high: number): void {
  const cost = first.costAt(one, low);
  const same = SAME_COST * abs(cost);
  const atLow = cost - second.costAt(two, low);
  const atHigh = first.costAt(one, high) - second.costAt(two, high);
  if (atLow <= same && atHigh <= same) return addPart(merged, first, one, low, high);
  if (atLow >= -same && atHigh >= -same) return addPart(merged, second, two, low, high);
  const crossing = min(high, low + (high - low) * (atLow / (atLow - atHigh)));
  addPart(merged, atLow < 0 ? first : second, atLow < 0 ? one : two, low, crossing);
  addPart(merged, atLow < 0 ? second : first, atLow < 0 ? two : one, crossing, high);
}

/** Any amount from `least` to `most`, at `cost` for the least and `slope` for each unit more. */
export interface Span {
  least: number;
  most: number;
  cost: number;
  slope: number;
}

/**
 * Lowers `target` to the cost of `source` and one lot, between `from` and `to`.
 * Costs are straight lines, so the best way to any amount uses the least lot, or the largest, or starts at a piece's
 * end.
 */
export function lowerByLot(target: Curve, source: Curve, lot: Span, from: number, to: number): void {
  const { least, most, cost, slope } = lot;
  const { axis } = source;
  if (least === most) return lowerTo(target, part.reset(axis, from, to).addMoved(source, least, cost));
  part.reset(axis, from, to);
  addFromEnds(source, lot);
  lowerTo(target, part);
  part.reset(axis, from, to);
  addSloped(source, least, cost, -Infinity, slope);
  lowerTo(target, part);
  part.reset(axis, from, to);
  addSloped(source, most, cost + slope * (most - least), slope, Infinity);
  lowerTo(target, part);
}

/** One fixed lot after each piece whose slope is at least `leastSlope` and below `slopeLimit`. */
function addSloped(
  { data, end, axis }: Curve,
  amount: number,
  cost: number,
  leastSlope: number,
  slopeLimit: number,
): void {
  const from = part.from - axis.slack;
  const to = part.to + axis.slack;
  for (let at = 0; at < end && data[at] + amount <= to; at += PIECE) {
    const high = data[at + HIGH];
    const slope = data[at + SLOPE];
    if (slope < leastSlope || slope >= slopeLimit || data[at] === high || high + amount < from) continue;
    part.add(data[at] + amount, high + amount, data[at + COST] + cost, slope);
  }
}

let [origins, costs] = [new Float64Array(0), new Float64Array(0)];

/**
 * A lot of any size, added to the better end of each piece. That gives a line for each piece, all with the lot's slope
 * and length, so a queue of the lines that may still be lowest finds the lowest everywhere in one pass.
 */
function addFromEnds(source: Curve, { least, most, cost, slope }: Span): void {
  const { data, end, axis } = source;
  if (origins.length < end) [origins, costs] = [new Float64Array(2 * end), new Float64Array(2 * end)];
  let head = 0;
  let tail = 0;
  let done = 0;
  for (let at = 0; at < end; at += PIECE) {
    const origin = data[at + SLOPE] < slope ? data[at + HIGH] : data[at];
    const start = origin + least;
    if (start > part.to + axis.slack) break;
    if (origin + most < part.from - axis.slack) continue;
    const own = source.costAt(at, origin) + cost;
    for (; head < tail && origins[head] + most < start; head++) {
      done = addQueued(head, done, origins[head] + most, least, slope);
    }
    while (head < tail && costs[tail - 1] + slope * (origin - origins[tail - 1]) >= own) {
      if (--tail === head) addQueued(head, done, start, least, slope);
    }
    if (head === tail) done = start;
    origins[tail] = origin;
    costs[tail++] = own;
  }
  for (; head < tail; head++) done = addQueued(head, done, origins[head] + most, least, slope);
  axis.work += end / PIECE;
}

function addQueued(index: number, low: number, high: number, least: number, slope: number): number {
  part.add(low, high, costs[index] + slope * (low - least - origins[index]), slope);
  return high;
}

/** Adds `rate` for each unit of supply beyond `used`. */
export function addHolding(curve: Curve, rate: number, used: number): void {
  const { data, end, axis } = curve;
  if (rate === 0 || end === 0) return;
  if (data[0] >= used - axis.slack) {
    for (let at = 0; at < end; at += PIECE) {
      data[at + COST] += rate * max(0, data[at] - used);
      data[at + SLOPE] += rate;
    }
    return;
  }
  held.reset(axis, -Infinity, Infinity);
  for (let at = 0; at < end; at += PIECE) {
    const high = data[at + HIGH];
    const low = max(data[at], used);
    if (data[at] < used) addPart(held, curve, at, data[at], min(high, used));
    if (high >= used) held.add(low, high, curve.costAt(at, low) + rate * (low - used), data[at + SLOPE] + rate);
  }
  curve.take(held);
}
