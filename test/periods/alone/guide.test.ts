import { Curves } from "../../../src/periods/alone/curve";
import { Beam, fillGuides, packsAbove, prune } from "../../../src/periods/alone/guide";
import { stagesOf } from "../../../src/periods/alone/stages";
import { sweep } from "../../../src/periods/alone/sweep";
import { PeriodProduct } from "../../../src/periods/problem";
import { randomSource } from "../../support/randomModels";
import { isClose, made } from "../byHand";
import { plainSupply } from "../randomProblems";
import { Piece, axisOf, costOf, curveOf, piecesOf, randomPieces } from "./pieces";

const stagesFor = (product: PeriodProduct) =>
  stagesOf(product, product.safetyStock, { moneyWeight: 1, missingHourPrice: Infinity });

describe("25 units made in packs of 10, at 100 and 2 a unit, or bought at 50", () => {
  const product = made([25], { multiple: 10, unitCost: [2] }, { buy: plainSupply(1, { unitCost: [50] }) });

  test("cost 165 if the packs are counted, and 150 if they are small enough to be split", () => {
    const bounds = [10, 11, undefined].map((leastPack) => fillGuides(stagesFor(product), new Curves(), 99, leastPack));
    expect(bounds).toEqual([100 + 60 + 5, 100 + 50, 100 + 50]);
  });

  test("get no guides if the steps run out, and do if they just last", () => {
    const problem = stagesFor(product);
    fillGuides(problem, new Curves(), 99, 10);
    const within = (mostWork: number) => fillGuides(stagesFor(product), new Curves(), 99, 10, mostWork);
    expect([within(problem.axis.work - 1), within(problem.axis.work)]).toEqual([undefined, 165]);
  });
});

test("a sweep tires only once its steps pass the limit", () => {
  const product = made([10, 20], {}, { holdingCost: [0, 0] });
  const problem = stagesFor(product);
  sweep(problem, new Curves(), Infinity);
  const within = (mostWork: number) => sweep(stagesFor(product), new Curves(), mostWork);
  expect([within(problem.axis.work - 1), within(problem.axis.work)]).toEqual(["tired", 2]);
});

test("a pack that rounding would lose is counted", () => {
  expect(packsAbove({ least: 0.1, most: 0.3, cost: 0, slope: 0 }, 0.1, axisOf({ slack: 1e-12 }))).toBe(2);
});

function pruned(pieces: Piece[], guide: Piece[], given: Partial<Beam>, slack = 0) {
  const beam = { limit: Infinity, width: 100, leastDropped: Infinity, ...given };
  const curve = curveOf(pieces, axisOf({ slack }));
  curve.axis.work = 0;
  prune(curve, curveOf(guide), beam);
  return { kept: piecesOf(curve), leastDropped: beam.leastDropped, work: curve.axis.work };
}

// prettier-ignore
test.each<[string, Piece[], Piece[]]>([
  ["all of it, if all is within the limit", [[0, 30, 10, 0]], [[10, 20, 50, 1]]],
  ["its start, if the cost rises", [[0, 30, 45, 0]], [[10, 15, 50, 1]]],
  ["its end, if the cost falls", [[10, 30, 62, -3]], [[16, 20, 56, 1]]],
  ["its first point, if only that is within the limit", [[0, 30, 50, 0]], [[10, 10, 50, 1]]],
  ["its last point, if only that is", [[10, 30, 70, -3]], [[20, 20, 60, 1]]],
  ["all of it, if all is at the limit", [[10, 30, 50, -1]], [[10, 20, 50, 1]]],
  ["none of it, if all is above the limit", [[0, 30, 51, 0]], []],
  ["the part that the guide covers", [[12, 14, 0, 0]], [[12, 14, 52, 1]]],
  ["the part from the first way on to the last", [[0, 5, 0, 0], [12, 13, 0, 0], [16, 17, 0, 0], [18, 19, 90, 0]], [[12, 17, 52, 1]]],
  ["its first point, if the guide ends a slack before it", [[0, 9.75, 0, 0]], [[10, 10, 50, 1]]],
  ["its last point, if the guide starts a slack after it", [[20.25, 30, 0, 0]], [[20, 20, 60, 1]]],
  ["none of it, if the guide is further off", [[0, 9.5, 0, 0], [20.5, 30, 0, 0]], []],
])("of a piece from 10 to 20 at 50 to 60, a limit of 100 keeps %s", (_, guide, kept) => {
  expect(pruned([[10, 20, 50, 1]], guide, { limit: 100 }, 0.25)).toMatchObject({ kept, leastDropped: Infinity });
});

test("pruning keeps every amount that can lead to a plan within the limit, at its cost", () => {
  const random = randomSource(1);
  let promising = 0;
  for (let trial = 0; trial < 30; trial++) {
    const [pieces, guide] = [randomPieces(random, 1 + trial), randomPieces(random, 20)];
    const { kept } = pruned(pieces, guide, { limit: 52.1 });
    const amounts = Array.from({ length: 100 }, (_, at) => at / 2).filter(
      (amount) => costOf(pieces, amount) + costOf(guide, amount) < 52.1,
    );
    promising += amounts.length;
    expect(amounts.filter((amount) => !isClose(costOf(kept, amount), costOf(pieces, amount)))).toEqual([]);
  }
  expect(promising).toBeGreaterThan(200);
});

describe("a narrow beam", () => {
  const points = [7, 3, 5, 99, 5, 5].map((cost, at): Piece => [at, at, cost, 0]);
  const within = (width: number, leastDropped = Infinity) =>
    pruned(points, [[0, 9, 10, 0]], { limit: 50, width, leastDropped });

  test.each([
    [1, [1], 15],
    [3, [1, 2, 4], 15],
    [4, [1, 2, 4, 5], 17],
    [5, [0, 1, 2, 4, 5], Infinity],
  ])(
    "of width %d keeps the cheapest, the first of equals, and notes the least that it drops",
    (width, kept, dropped) => {
      expect(within(width).kept.map(([amount]) => amount)).toEqual(kept);
      expect(within(width).leastDropped).toBe(dropped);
    },
  );

  test("remembers a cheaper plan that it dropped before", () => {
    expect(within(1, 12).leastDropped).toBe(12);
  });

  test("counts a step for each piece scored and each kept, and two for each sorted", () => {
    expect([within(5).work, within(4).work]).toEqual([6 + 5, 6 + 4 + 12]);
  });
});
