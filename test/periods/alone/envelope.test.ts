// Each step that builds a curve, against the costs of all amounts worked out one by one.
import { Curve } from "../../../src/periods/alone/curve";
import { addHolding, lowerByLot, lowerTo } from "../../../src/periods/alone/envelope";
import { Random, randomSource } from "../../support/randomModels";
import { isClose } from "../byHand";
import { Piece, axisOf, costOf, curveOf, isInOrder, piecesOf, randomPieces } from "./pieces";

const HALVES = Array.from({ length: 90 }, (_, index) => index / 2);

function expectCosts(draw: (random: Random) => [Curve, (amount: number) => number]) {
  const random = randomSource(1);
  const wrong = Array.from({ length: 120 }, (_, trial) => trial).filter(() => {
    const [curve, expected] = draw(random);
    const pieces = piecesOf(curve);
    return !isInOrder(pieces) || HALVES.some((amount) => !isClose(costOf(pieces, amount), expected(amount)));
  });
  expect(wrong).toEqual([]);
}

test("the lower of two curves has the lesser cost at every amount", () => {
  expectCosts((random) => {
    const [ours, theirs] = [0, 1].map(() => randomPieces(random, random.pick([0, 1, 4, 7])));
    const target = curveOf(ours);
    lowerTo(target, curveOf(theirs));
    return [target, (amount) => Math.min(costOf(ours, amount), costOf(theirs, amount))];
  });
});

// prettier-ignore
test.each<[string, Piece, Piece, Piece[]]>([
  ["lines that cross are cut there", [2, 10, 10, 2], [2, 10, 16, 0], [[2, 5, 10, 2], [5, 10, 16, 0]]],
  ["so they are the other way round", [2, 10, 16, 0], [2, 10, 10, 2], [[2, 5, 10, 2], [5, 10, 16, 0]]],
  ["a line that is lower only by rounding changes nothing", [0, 8, 1e6, 1], [0, 8, 1e6 - 1e-8, 1], [[0, 8, 1e6, 1]]],
  ["nor does one that dips by rounding at the start", [0, 8, 1e6, 1], [0, 8, 1e6 - 1e-8, 2], [[0, 8, 1e6, 1]]],
  ["rounding leaves no speck at the start", [0, 8, 1e6, 1], [0, 8, 1e6 + 1e-8, 0], [[0, 8, 1e6 + 1e-8, 0]]],
  ["nor at the end", [0, 8, 1e6, 0], [0, 8, 1e6 - 8 + 1e-8, 1], [[0, 8, 1e6 - 8 + 1e-8, 1]]],
])("in the lower of two, %s", (_, ours, theirs, lower) => {
  const target = curveOf([ours]);
  lowerTo(target, curveOf([theirs]));
  expect(piecesOf(target)).toEqual(lower);
});

test("the lower of a curve and an empty one takes no steps", () => {
  const axis = axisOf();
  const [full, empty] = [curveOf([[0, 4, 10, 1]], axis), curveOf([], axis)];
  axis.work = 0;
  lowerTo(full, empty);
  lowerTo(empty, full);
  expect([piecesOf(empty), axis.work]).toEqual([[[0, 4, 10, 1]], 0]);
});

test("one more lot gives every amount the cost of its best split between the supply before and the lot", () => {
  expectCosts((random) => {
    const { pick } = random;
    const [before, already] = [randomPieces(random, pick([1, 3, 8])), randomPieces(random, pick([0, 0, 3]))];
    const least = pick([0, 1, 5]);
    const lot = { least, most: least + pick([0, 1, 3, 9]), cost: pick([0, 4]), slope: pick([-1, 0, 1, 2]) };
    const [from, to] = [pick([0, 6, 11]), pick([12, 17, 60])];
    const target = curveOf(already);
    lowerByLot(target, curveOf(before), lot, from, to);
    const best = (amount: number) => {
      let cost = costOf(already, amount);
      for (let size = least; size <= lot.most && from <= amount && amount <= to; size += 0.5) {
        cost = Math.min(cost, costOf(before, amount - size) + lot.cost + lot.slope * (size - least));
      }
      return cost;
    };
    return [target, best];
  });
});

test.each([
  ["short of", 8.25, 20, 8, [10 + 4 + 6, 10 + 20 + 6]],
  ["beyond", -20, 1.75, 2, [10, 10]],
])("a lot that lands a slack %s the amounts that are asked for still counts", (_, from, to, amount, expected) => {
  // Supply of 0 to 4 at 10 and a slope, then a lot of 2 to 4 at 3 for each unit above 2.
  const costs = [1, 5].map((slope) => {
    const axis = axisOf({ slack: 0.25 });
    const target = curveOf([], axis);
    lowerByLot(target, curveOf([[0, 4, 10, slope]], axis), { least: 2, most: 4, cost: 0, slope: 3 }, from, to);
    return costOf(piecesOf(target), amount);
  });
  expect(costs).toEqual(expected);
});

describe("the steps that one more lot takes", () => {
  const row = (count: number, width: number, slope: number) =>
    Array.from({ length: count }, (_, at): Piece => [10 * at, 10 * at + width, 50, slope]);

  function stepsFor(pieces: Piece[], most: number, from: number, to: number) {
    const source = curveOf(pieces);
    source.axis.work = 0;
    lowerByLot(curveOf([], source.axis), source, { least: 1, most, cost: 0, slope: 1 }, from, to);
    return source.axis.work;
  }

  test("a lot of one size only moves each piece", () => {
    expect(stepsFor(row(50, 2, 0), 1, 0, 1000)).toBe(50);
  });

  test.each([0, 2])("pieces of slope %d that cannot reach the amounts asked for are only looked at", (slope) => {
    const steps = stepsFor(row(100, 2, slope), 3, 500, 506);
    expect(steps).toBeGreaterThan(100);
    expect(steps).toBeLessThan(110);
  });

  test("a single point is looked at once and added once", () => {
    expect(stepsFor(row(50, 0, 0), 3, 0, 1000)).toBe(100);
  });
});

test("holding is charged on each unit beyond those used", () => {
  expectCosts((random) => {
    const pieces = randomPieces(random, random.pick([0, 1, 6]));
    const [curve, rate, used] = [curveOf(pieces), random.pick([0, 2, 3]), random.pick([-2, 0, 1, 4, 4.5, 9, 50])];
    addHolding(curve, rate, used);
    return [curve, (amount) => costOf(pieces, amount) + rate * Math.max(0, amount - used)];
  });
});

test.each<[string, number, number, Piece]>([
  ["no holding cost", 0, 6, [4, 8, 10, 1]],
  ["a curve that starts a slack short of what is used", 2, 4.25, [4, 8, 10, 3]],
])("%s takes no new piece and no step", (_, rate, used, piece) => {
  const curve = curveOf([[4, 8, 10, 1]], axisOf({ slack: 0.25 }));
  curve.axis.work = 0;
  addHolding(curve, rate, used);
  expect([piecesOf(curve), curve.axis.work]).toEqual([[piece], 0]);
});
