// Curves written and read as plain lists of pieces.
import { Axis, Curve } from "../../../src/periods/alone/curve";
import { Random } from "../../support/randomModels";

export type Piece = [low: number, high: number, costAtLow: number, slope: number];

export const axisOf = (given: Partial<Axis> = {}): Axis => ({ slack: 0, isWhole: false, work: 0, ...given });

export function curveOf(pieces: Piece[], axis = axisOf(), from = -Infinity, to = Infinity) {
  const curve = new Curve().reset(axis, from, to);
  for (const piece of pieces) curve.add(...piece);
  return curve;
}

export const piecesOf = ({ data, end }: Curve) =>
  Array.from({ length: end / 4 }, (_, index) => [...data.subarray(4 * index, 4 * index + 4)] as Piece);

/** The least cost of an amount; Infinity in a gap. */
export function costOf(pieces: Piece[], amount: number) {
  let least = Infinity;
  for (const [low, high, cost, slope] of pieces) {
    if (low <= amount && amount <= high) least = Math.min(least, cost + slope * (amount - low));
  }
  return least;
}

export const isInOrder = (pieces: Piece[]) =>
  pieces.every(([low, high], index) => low <= high && (index === 0 || pieces[index - 1][1] <= low));

/** Pieces with whole ends, and with gaps, jumps and single points. */
export function randomPieces({ between, pick }: Random, count: number): Piece[] {
  let high = 0;
  return Array.from({ length: count }, () => {
    const low = high + pick([0, 0, 1, 3]);
    high = low + pick([0, 1, 2, 4]);
    return [low, high, Math.floor(between(20, 32)), pick([-2, -1, 0, 1, 2, 3])];
  });
}
