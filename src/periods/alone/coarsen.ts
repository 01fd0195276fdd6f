// Replaces a curve of too many pieces by a simpler one that is nowhere above it.
import { COST, Curve, HIGH, PIECE } from "./curve";

const { abs, ceil, floor, max, min } = Math;
const simpler = new Curve();

/**
 * Leaves fewer than `width` pieces. The first ones stay exact, since good plans hold little stock. Later ones are
 * merged into lines below them, which may be too low by `leeway` times their distance from the exact part: that acts
 * like a lower holding cost. The leeway rises from `leastLeeway` until the pieces are few enough, and is returned.
 */
export function coarsen(curve: Curve, width: number, leastLeeway: number): number {
  const { data, end, axis } = curve;
  const exactEnd = PIECE * ceil(0.4 * width);
  const near = data[exactEnd - PIECE];
  const scale = abs(data[end - PIECE + COST]) + abs(data[COST]);
  let leeway = leastLeeway || (1e-9 * scale) / (data[end - PIECE + HIGH] - data[0]) || Number.MIN_VALUE;
  const addRun = (first: number, stop: number): void => {
    const low = data[first];
    const high = data[stop - PIECE + HIGH];
    const slope = high > low ? (curve.costAt(stop - PIECE, high) - data[first + COST]) / (high - low) : 0;
    let least = Infinity;
    let most = -Infinity;
    for (let at = first; at < stop; at += PIECE) {
      const atLow = data[at + COST] - slope * (data[at] - low);
      const atHigh = curve.costAt(at, data[at + HIGH]) - slope * (data[at + HIGH] - low);
      least = min(least, atLow, atHigh);
      most = max(most, atLow, atHigh);
    }
    axis.work += ceil((stop - first) / PIECE / 8);
    if (stop - first === PIECE || !(most - least > leeway * (low - near))) return simpler.add(low, high, least, slope);
    const middle = first + PIECE * floor((stop - first) / PIECE / 2);
    addRun(first, middle);
    addRun(middle, stop);
  };
  for (; ; leeway *= 4) {
    simpler.reset(axis, -Infinity, Infinity);
    for (let at = 0; at < exactEnd; at += PIECE) addRun(at, at + PIECE);
    addRun(exactEnd, end);
    if (simpler.end <= 0.8 * width * PIECE) break;
  }
  curve.take(simpler);
  return leeway;
}
