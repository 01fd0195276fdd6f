import { cycleOf } from "../../src/line/packs";
import { simpleCycle } from "../../src/line/simpleWheel";
import { checkTimes, followed, product, wheelOf } from "./handMade";

/** A is best run `pace` times for each run of the others, which together cost as much as it does. Nothing collides. */
function lineOf(pace: number, others = 1) {
  const slow = product({ setupCost: 1 / others, holding: 1 / others });
  const line = [product({ setupCost: 1 / pace, holding: pace }), ...Array(others).fill(slow)];
  const order = "A".repeat(pace) + String.fromCharCode(...Array.from({ length: others }, (_, index) => 66 + index));
  const starts = [...order].map((_, run) => Math.min(1, run / pace));
  return { line, cheapest: cycleOf({ ...wheelOf(order, starts, 1), cost: 4 }, line, Infinity) };
}
const costWith = (runs: number, pace: number) => 2 * Math.sqrt((runs / pace + 1) * (pace / runs + 1));

// The cost is within 2% of the best from 0.671 of the best number of runs.
test.each([
  [3, 3],
  [4, 3],
  [7, 5],
  [12, 9],
])("where %i runs of a product are best, the simple wheel has %i", (pace, fewest) => {
  const { line, cheapest } = lineOf(pace);
  const { result } = followed(simpleCycle(line, cheapest, Infinity, 0.05));
  checkTimes(result, line);
  expect(result.runs).toHaveLength(fewest + 1);
  expect(result.cost).toBeCloseTo(costWith(fewest, pace), 5);
});

test("a common cycle needs no search, whether it is the cheapest or within 2% of it", () => {
  const once = lineOf(1);
  const same = followed(simpleCycle(once.line, once.cheapest, Infinity));
  expect([same.result === once.cheapest, same.shares]).toEqual([true, []]);
  const { line, cheapest } = lineOf(2);
  const near = followed(simpleCycle(line, { ...cheapest, cost: costWith(1, 2) / 1.0199 }, Infinity));
  expect([near.result.runs.length, near.shares]).toEqual([2, []]);
});

test("the cheapest stays, with no search, if one run fewer is a common cycle that costs too much", () => {
  const { line, cheapest } = lineOf(2);
  expect(followed(simpleCycle(line, cheapest, Infinity))).toEqual({ result: cheapest, shares: [] });
});

test("a simple wheel may reach the longest cycle, and pass it only as far as the cheapest does", () => {
  // One pack of A takes 6 to make.
  const line = [product({ setupCost: 1, holding: 1, load: 0.5, pack: 12 }), product({ setupCost: 1, holding: 1 })];
  const runsAgainst = (length: number, maxCycle: number) => {
    const cheapest = { ...lineOf(2).cheapest, length, cost: 1e6 };
    return followed(simpleCycle(line, cheapest, maxCycle)).result.runs.length;
  };
  expect([runsAgainst(5, 6), runsAgainst(6, 5), runsAgainst(5.9, 5)]).toEqual([2, 2, 3]);
});

describe("the search for the fewest runs", () => {
  /** Each number of runs that is tried is a sixth of the progress, and a last, whole search is reported as done. */
  function stagesOf(pace: number, others: number, effort: number) {
    const { line, cheapest } = lineOf(pace, others);
    const { shares } = followed(simpleCycle(line, cheapest, Infinity, effort));
    const before = shares.filter((share) => share < 1);
    return {
      tries: new Set(before.map((share) => Math.floor(6 * share))).size,
      last: before.at(-1),
      polishing: shares.length - before.length,
      each: before.length,
    };
  }

  test("halves the ratio between too few and enough", () => {
    // From 2 and 13 runs: 5 and 8 are too few, 10 is enough, and 9 is too few.
    const { tries, last, polishing, each } = stagesOf(12, 1, 0.5);
    expect([tries, last! > 0.6, last! < 4 / 6]).toEqual([4, true, true]);
    expect(polishing).toBeGreaterThan((1.5 * each) / tries);
  });

  test("ends with a whole search only on up to 20 products, and only if it found a simpler wheel", () => {
    const polished = [stagesOf(4, 19, 1e-4), stagesOf(4, 20, 1e-4), stagesOf(3, 1, 1e-4)].map(
      ({ polishing }) => polishing > 0,
    );
    expect(polished).toEqual([true, false, false]);
  });

  test("on a long line does not try to save a twentieth of the runs", () => {
    expect([stagesOf(3, 38, 1e-5).tries, stagesOf(3, 39, 1e-5).tries]).toEqual([1, 0]);
  });
});
