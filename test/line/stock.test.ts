import { delayed, runAt, runsByProduct, runsOf, turnedTo } from "../../src/line/runs";
import { costOfCycle, costOfRuns, openingCover, openingCovers, shortagesOn, stockPath } from "../../src/line/stock";
import { closely, costByArea, product, run, wheelOf } from "./handMade";

const LINE = [
  product({ setupCost: 30, setupTime: 1, load: 0.25, holding: 3 }),
  product({ setupCost: 50, setupTime: 0.5, load: 0.1, holding: 0.9 }),
];
const CYCLE = { runs: [run("A", 0, 1, 3, 8), run("B", 4, 4.5, 6.5, 20), run("A", 8, 9, 12, 12)], length: 20 };

describe("runs", () => {
  test("a run follows its setup, and takes its product's share of the time that it lasts", () => {
    expect(runAt(4, 1, 20, LINE)).toEqual(run("B", 4, 4.5, 6.5, 20));
    expect(delayed(CYCLE.runs[1], 3)).toEqual(run("B", 7, 7.5, 9.5, 20));
  });

  test("a cycle begun at a later run has the earlier ones at its end", () => {
    const runs = [run("B", 0, 0.5, 2.5, 20), run("A", 4, 5, 8, 12), run("A", 16, 17, 19, 8)];
    expect(turnedTo(CYCLE, 1)).toEqual({ runs, length: 20 });
  });

  test("each product has its own list, which may be empty", () => {
    const [first, second, third] = CYCLE.runs;
    expect(runsByProduct(CYCLE.runs, 3)).toEqual([[first, third], [second], []]);
  });

  test("a wheel's shares of a cycle become periods from its first setup", () => {
    expect(runsOf(wheelOf("ABA", [0.1, 0.275, 0.5], 1 / 20), LINE)).toEqual(closely(CYCLE.runs));
  });

  test("a run that would overlap the one before waits for it", () => {
    expect(runsOf(wheelOf("AB", [0, 0.27], 1 / 20), LINE)[1]).toEqual(closely(run("B", 6, 6.5, 8.5, 20)));
  });
});

describe("stock", () => {
  test("the opening stock covers the run that would be latest", () => {
    // The second run starts at 7, and the first lot covers only 3 of that.
    expect(openingCover([run("A", 1, 2, 3, 3), run("A", 6, 7, 7.5, 4), run("A", 7.5, 8, 9, 5)])).toBe(4);
    expect(openingCovers(CYCLE, 2)).toEqual([1, 4.5]);
  });

  test("it rises through a run and its rework, and falls by 1 in each period", () => {
    const reworked = product({ timeBeforeRework: 0.75, goodBeforeRework: 0.6 });
    const path = stockPath(reworked, [run("A", 1, 2, 6, 10), run("A", 11, 12, 14, 5)], 3, 20);
    // prettier-ignore
    expect(path).toEqual([[0, 3], [2, 1], [5, 4], [6, 7], [12, 1], [13.5, 2.5], [14, 4], [20, -2]]);
  });

  test("a shortage lasts from where stock crosses 0 until it comes back, if it does", () => {
    // prettier-ignore
    expect(shortagesOn([[0, 3], [1, 2], [6, -3], [7, -1], [9, 3], [13, -1]])).toEqual([
      { from: 3, until: 7.5, depth: 3 },
      { from: 12, until: Infinity, depth: 1 },
    ]);
  });

  test("what is owed today is short from the start", () => {
    // prettier-ignore
    expect(shortagesOn([[0, -2], [1, -3], [2, 3]])).toEqual([{ from: 0, until: 1.5, depth: 3 }]);
  });

  test("a dip that is only rounding is no shortage, and moves no real one's start or end", () => {
    // prettier-ignore
    const dip = (depth: number) => shortagesOn([[0, 1], [1, -5e-5], [2, -depth], [3, -5e-5], [1000, 1]]);
    expect(dip(9e-5)).toEqual([]);
    expect(dip(2e-4)).toEqual([{ from: 1, until: 3, depth: 2e-4 }]);
  });
});

describe("the cost of a cycle", () => {
  test("is K + H·L² for each lot that starts from no stock", () => {
    const [first, second, third] = CYCLE.runs;
    expect(costOfRuns(LINE[0], [first, third], 20)).toBeCloseTo((60 + 3 * (64 + 144)) / 20, 10);
    expect(costOfRuns(LINE[1], [second], 20)).toBeCloseTo((50 + 0.9 * 400) / 20, 10);
  });

  test.each([
    ["more than is needed until the next run", 11, 9],
    ["less than is needed until the next run", 5, 15],
    ["more than the whole cycle needs", 9, 14],
  ])("is the area under the stock where lots make %s", (_, first, second) => {
    const runs = [run("A", 0, 1, 1 + first / 4, first), CYCLE.runs[1], run("A", 8, 9, 9 + second / 4, second)];
    expect(costOfCycle({ runs, length: 20 }, LINE)).toBeCloseTo(costByArea({ runs, length: 20 }, LINE), 10);
  });
});
