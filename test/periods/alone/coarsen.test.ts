import { coarsen } from "../../../src/periods/alone/coarsen";
import { randomSource } from "../../support/randomModels";
import { Piece, costOf, curveOf, isInOrder, piecesOf, randomPieces } from "./pieces";

/** Teeth 2 wide and 10 apart, from 100 on, that rise from the line 50 + amount. */
const saw = (count: number, rise: number) =>
  Array.from({ length: count }, (_, at): Piece => [100 + 10 * at, 102 + 10 * at, 150 + 10 * at, 1 + rise / 2]);

test("the simpler curve is never above the old one, keeps its start, and sinks by no more than its leeway", () => {
  const random = randomSource(1);
  for (let trial = 0; trial < 12; trial++) {
    const curve = curveOf(randomPieces(random, 70));
    const old = piecesOf(curve);
    const leeway = coarsen(curve, 20, trial % 2 ? 0 : 0.001);
    const simpler = piecesOf(curve);
    expect(isInOrder(simpler)).toBe(true);
    expect(simpler.length).toBeLessThanOrEqual(16);
    const near = old[7][0];
    const wrong = old
      .flatMap(([low, high]) => [low, (low + high) / 2, high])
      .filter((amount) => {
        const sunk = costOf(old, amount) - costOf(simpler, amount);
        const isAtJump = old.filter(([low, high]) => low <= amount && amount <= high).length > 1;
        return sunk < -1e-9 || (!isAtJump && sunk > leeway * Math.max(0, amount - near) + 1e-9);
      });
    expect(wrong).toEqual([]);
  }
});

test("after the first two fifths of the width, pieces on one line become that line", () => {
  const curve = curveOf(saw(36, 0));
  curve.axis.work = 0;
  coarsen(curve, 10, 0);
  expect(piecesOf(curve)).toEqual([...saw(4, 0), [140, 452, 190, 1]]);
  // A step for each of the 5 pieces added, for each of the first 4, and for every 8 of the other 32.
  expect(curve.axis.work).toBe(5 + 4 + 4);
});

test("it takes the first leeway, in steps of four times, that leaves four fifths of the width", () => {
  const taken = (count: number, leastLeeway: number) => {
    const curve = curveOf(saw(count, 8));
    return [coarsen(curve, 5, leastLeeway), piecesOf(curve).length];
  };
  // The third and fourth teeth stray 13.3 from top to bottom about their chord, and start 10 beyond the second.
  expect(taken(4, 1.3)).toEqual([1.3, 4]);
  expect(taken(4, 1.4)).toEqual([1.4, 3]);
  // Of three more teeth, the last two are 20 beyond it, so they merge at a leeway of 0.67.
  expect(taken(5, 0.7)).toEqual([0.7, 4]);
  expect(taken(5, 0.2)).toEqual([0.8, 4]);
});

test("with no leeway given, it starts from a billionth of the curve's cost for each unit", () => {
  // The first piece starts at 150 and the last at 500, and the curve spans 352.
  expect(coarsen(curveOf(saw(36, 0)), 10, 0) * 1e9).toBeCloseTo(650 / 352, 9);
});

test("points that cost nothing become one flat line", () => {
  const curve = curveOf(Array.from({ length: 9 }, (_, at): Piece => [at, at, 0, 0]));
  expect(coarsen(curve, 5, 0)).toBeGreaterThan(0);
  expect(piecesOf(curve).map(([low, high]) => [low, high])).toEqual([
    [0, 0],
    [1, 1],
    [2, 8],
  ]);
});
