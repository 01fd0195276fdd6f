import { Curves } from "../../../src/periods/alone/curve";
import { Piece, axisOf, curveOf, piecesOf } from "./pieces";

const loose = () => axisOf({ slack: 0.25 });
const whole = () => axisOf({ isWhole: true });

// prettier-ignore
test.each<[string, Piece, Piece[]]>([
  ["a piece is cut to it", [5, 25, 100, 2], [[10, 20, 110, 2]]],
  ["a piece within it stays whole", [12, 15, 100, 2], [[12, 15, 100, 2]]],
  ["a piece that ends a slack before it leaves its end", [5, 9.75, 100, 4], [[9.75, 9.75, 119, 4]]],
  ["a piece that starts a slack after it leaves its start", [20.25, 30, 100, 4], [[20.25, 20.25, 100, 4]]],
  ["a piece further before it is dropped", [5, 9.5, 100, 2], []],
  ["a piece further after it is dropped", [20.5, 30, 100, 2], []],
])("in a curve from 10 to 20, %s", (_, piece, kept) => {
  expect(piecesOf(curveOf([piece], loose(), 10, 20))).toEqual(kept);
});

// prettier-ignore
test.each<[string, Piece[], Piece[]]>([
  ["a piece shrinks to whole ends", [[1.5, 4.5, 10, 2]], [[2, 4, 11, 2]]],
  ["a piece may shrink to a point", [[1.5, 2.5, 10, 2]], [[2, 2, 11, 2]]],
  ["a piece with no whole amount is dropped", [[1.25, 1.75, 10, 2]], []],
  ["neighbours on one line are joined", [[0, 4, 10, 1], [5, 8, 15, 1]], [[0, 8, 10, 1]]],
  ["a point on the line is joined whatever its slope", [[0, 4, 10, 1], [5, 5, 15, 9]], [[0, 5, 10, 1]]],
])("where only whole amounts count, %s", (_, added, kept) => {
  expect(piecesOf(curveOf(added, whole()))).toEqual(kept);
});

// prettier-ignore
test.each<[string, Piece[]]>([
  ["a missing amount", [[0, 4, 10, 1], [6, 8, 16, 1]]],
  ["a dearer point at the next amount", [[0, 4, 10, 1], [5, 5, 30, 1]]],
  ["a point before a cheaper piece", [[4, 4, 30, 1], [5, 8, 10, 1]]],
])("where only whole amounts count, %s is kept", (_, pieces) => {
  expect(piecesOf(curveOf(pieces, whole()))).toEqual(pieces);
});

// prettier-ignore
test.each<[string, Piece[], Piece[]]>([
  ["two pieces of one line", [[0, 4, 10, 1], [4, 8, 14, 1]], [[0, 8, 10, 1]]],
  ["two pieces that cost nothing", [[0, 4, 0, 0], [4, 8, 0, 0]], [[0, 8, 0, 0]]],
  ["pieces a slack apart", [[0, 4, 10, 1], [4.25, 8, 14.25, 1]], [[0, 8, 10, 1]]],
  ["costs that differ by rounding", [[0, 4, 1e6, 1], [4, 8, 1e6 + 4 + 1e-8, 1]], [[0, 8, 1e6, 1]]],
  ["a piece and a part of it", [[0, 8, 10, 1], [4, 6, 14, 1]], [[0, 8, 10, 1]]],
  ["a piece and a dearer point at its end", [[0, 4, 10, 1], [4, 4, 20, 0]], [[0, 4, 10, 1]]],
  ["a piece and a dearer speck", [[0, 4, 10, 1], [4.25, 4.5, 20, 0]], [[0, 4, 10, 1]]],
  ["a piece and a speck that costs the same", [[0, 4, 10, 1], [4, 4.25, 14, 5]], [[0, 4, 10, 1]]],
  ["a piece and a speck that both cost nothing", [[0, 4, 0, 0], [4, 4.25, 0, 5]], [[0, 4, 0, 0]]],
  ["a speck and a cheaper piece", [[4, 4.25, 20, 0], [4.25, 8, 10, 1]], [[4.25, 8, 10, 1]]],
  ["a point and a piece that both start at no cost", [[4, 4, 0, 0], [4, 8, 0, 1]], [[4, 8, 0, 1]]],
  ["a line broken by a speck", [[0, 4, 10, 1], [4, 4.25, 13, 8], [4.25, 8, 14.25, 1]], [[0, 8, 10, 1]]],
])("one piece stands for %s", (_, added, kept) => {
  expect(piecesOf(curveOf(added, loose()))).toEqual(kept);
});

// prettier-ignore
test.each<[string, Piece[]]>([
  ["a gap", [[0, 4, 10, 1], [4.5, 8, 14.5, 1]]],
  ["a bend", [[0, 4, 10, 1], [4, 8, 14, -1]]],
  ["a slight bend that adds up over a long piece", [[0, 4, 10, 0], [4, 1e9, 10, 1e-9]]],
  ["a jump up", [[0, 4, 10, 1], [4, 8, 15, 1]]],
  ["a jump down", [[0, 4, 10, 1], [4, 8, 13, 1]]],
  ["a cheaper point after a piece", [[0, 4, 10, 1], [4, 4, 13, 1]]],
  ["a cheaper point before a piece", [[4, 4, 9, 1], [4, 8, 10, 1]]],
])("%s takes two pieces", (_, pieces) => {
  expect(piecesOf(curveOf(pieces, loose()))).toEqual(pieces);
});

const points = (count: number) => Array.from({ length: count }, (_, at): Piece => [at, at, 2 * at, 1]);

test("a curve grows to hold any number of pieces, and counts each as a step", () => {
  const curve = curveOf(points(300));
  expect(piecesOf(curve)).toEqual(points(300));
  expect(curve.axis.work).toBe(300);
});

test("a moved copy is further along and dearer", () => {
  expect(piecesOf(curveOf([]).addMoved(curveOf([[1, 4, 10, 2]]), 5, 100))).toEqual([[6, 9, 110, 2]]);
});

test("taking a curve's pieces leaves it empty, and free to be used again", () => {
  const [taker, giver] = [curveOf([]), curveOf(points(2))];
  taker.take(giver);
  giver.add(7, 8, 9, 1);
  expect([piecesOf(taker), piecesOf(giver)]).toEqual([points(2), [[7, 8, 9, 1]]]);
});

test("a row of curves gives back only the memory of large ones", () => {
  const row = new Curves();
  const [small, large] = [256, 257].map((count, at) =>
    row
      .at(at)
      .reset(axisOf(), 0, Infinity)
      .addMoved(curveOf(points(count)), 0, 0),
  );
  const { data } = small;
  row.release();
  expect(row.at(0).data).toBe(data);
  expect(large.data.length).toBeLessThan(data.length);
});
