import { anneal, tidied } from "../../src/line/anneal";
import { withNeighboursSwapped, withProductRespread, withRunsMoved } from "../../src/line/moves";
import { Timer, Wheel } from "../../src/line/timing";
import { closely, followed, product, wheelOf } from "./handMade";

const LINE = [8, 1, 1, 1].map((holding) => product({ setupCost: 10, setupTime: 0.2, load: 0.22, holding }));

/** Stands in for the timer. Each wheel takes one unit of work, and gets the next cost; the last cost repeats. */
function judgeWith(...costs: number[]) {
  const seen: { wheel: Wheel; hopeless?: number }[] = [];
  const judge = {
    seen,
    work: 1000,
    relax(wheel: Wheel, _steps: number, _precision: number, hopeless?: number) {
      wheel.cost = costs[seen.length] ?? costs.at(-1);
      seen.push({ wheel, hopeless });
      judge.work++;
    },
  };
  return judge;
}

describe("tidying", () => {
  test("parts two runs of one product on a full line", () => {
    const [plain, timer] = [wheelOf("AABCD"), new Timer(LINE, Infinity, 5)];
    timer.relax(plain, 30, 1e-6);
    const { products, cost } = tidied(wheelOf("AABCD"), LINE, timer);
    expect(products.filter((each, run) => each === products.at(run - 1))).toEqual([]);
    expect(cost).toBeLessThan(0.95 * plain.cost);
  });

  test("keeps the cheapest, and stops at the third round that gains nothing to speak of", () => {
    const judge = judgeWith(10, 9, 9.5, 8, 8 - 1e-7, 8.5, 1);
    expect([tidied(wheelOf("AABCD"), LINE, judge).cost, judge.seen.length]).toEqual([8, 6]);
  });

  test("stops after 40 rounds even if each gains", () => {
    const judge = judgeWith(...Array.from({ length: 60 }, (_, round) => 100 - round));
    expect(tidied(wheelOf("AABCD"), LINE, judge).cost).toBe(60);
  });
});

describe("annealing", () => {
  const FIRST = { ...wheelOf("ABACD"), cost: 1600 };
  function annealed(work: number, costs: number[], draw = 0.5, first = FIRST) {
    const timer = judgeWith(...costs);
    return {
      ...followed(anneal(first, { line: LINE, timer, random: () => draw, maxRuns: 200, work })),
      seen: timer.seen,
    };
  }

  test("does the work that it is given, and pauses every 16 moves", () => {
    const { seen, shares, result } = annealed(40, [2000]);
    expect([seen.length, shares]).toEqual([40, [0, 0.4, 0.8]]);
    expect(result).toBe(FIRST);
  });

  test("allows a rise of up to 1% of one product's cost at first, and a quarter of that halfway", () => {
    // One product costs 400, and two draws of 0.5 leave a quarter of its 1%.
    const { seen } = annealed(4, [2000]);
    expect([seen[0].hopeless, seen[2].hopeless]).toEqual(closely([1601, 1600.25]));
  });

  test("goes on from a wheel that is dearer by no more than that, and from no other", () => {
    expect(annealed(2, [1601]).seen[1].hopeless).toBeCloseTo(1601.25, 8);
    expect(annealed(2, [1601.01]).seen[1].hopeless).toBeCloseTo(1600.25, 8);
  });

  test("gives the first of the cheapest wheels that it saw, and not the last one kept", () => {
    const { seen, result } = annealed(100, [1590, 1500, 1500, 1500.1]);
    expect(result).toBe(seen[1].wheel);
  });

  const LONG = { ...wheelOf(`${"ABCD".repeat(25)}A`), cost: 1600 };
  const triedAt = (draw: number, first: Wheel) => annealed(1, [Infinity], draw, first).seen.map(({ wheel }) => wheel);

  test("moves runs three times in four, and otherwise spreads a product again", () => {
    const upTo100 = { ...wheelOf("ABCD".repeat(25)), cost: 1600 };
    for (const first of [FIRST, upTo100]) {
      expect(triedAt(0.25, first)).toEqual([withRunsMoved(first, () => 0.25)]);
      expect(triedAt(0.24, first)).toEqual([withProductRespread(first, LINE, () => 0.24, 200)]);
    }
  });

  test("on over 100 runs mostly spreads a product again, and swaps neighbours before it judges that", () => {
    const respread = withProductRespread(LONG, LINE, () => 0.69, 200);
    expect(triedAt(0.69, LONG)).toEqual([respread, withNeighboursSwapped(respread, LINE)]);
    expect(triedAt(0.7, LONG)).toEqual([withRunsMoved(LONG, () => 0.7)]);
  });
});
