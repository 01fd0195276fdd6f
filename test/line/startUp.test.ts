import { FirstCycleSearch, MOST_WORK, Trial, byUrgency, withEarlierRun } from "../../src/line/firstCycleSearch";
import { StockedProduct } from "../../src/line/products";
import { Cycle } from "../../src/line/runs";
import { startUp } from "../../src/line/startUp";
import { promisingTurns } from "../../src/line/turns";
import { finish } from "../../src/model/job";
import { randomSource } from "../support/randomModels";
import { checkTimes, closely, followed, numbersOf, orderOf, product, run, sum } from "./handMade";

/** Runs that are set up evenly apart, with equal lots of each product. */
function evenCycle(order: string, line: StockedProduct[], length: number): Cycle {
  const runs = [...order].map((letter, index) => {
    const { setupTime, load } = line[numbersOf(letter)[0]];
    const [at, lasts] = [(index * length) / order.length, length / (order.split(letter).length - 1)];
    return run(letter, at, at + setupTime, at + setupTime + load * lasts, lasts);
  });
  return { runs, length };
}
const alike = (demands: number[], load = 0.1) => demands.map((demand) => product({ setupTime: 1, load, demand }));

// A starts at 1 and B at 6, in a cycle of 10.
const PAIR = [product({ setupTime: 1, load: 0.2, demand: 100 }), product({ setupTime: 1, load: 0.3, demand: 10 })];
const WHEEL = evenCycle("AB", PAIR, 10);

/** The wheel in its own order, from this stock. */
function inTurn(today: number[], line = PAIR, wheel = WHEEL) {
  const search = new FirstCycleSearch();
  const bridge = promisingTurns(wheel, line, today).find((turn) => orderOf(turn.wheel.runs) === orderOf(wheel.runs))!;
  return { search, trial: search.inTurn(bridge) };
}

describe("where to begin the wheel", () => {
  const beginnings = (today: number[], line = PAIR, cycle = WHEEL) =>
    promisingTurns(cycle, line, today).map(({ wheel }) => orderOf(wheel.runs));

  test("first where the fewest units are lacking", () => {
    expect(beginnings([9, 2])).toEqual(["BA", "AB"]);
    // Begun at A, 4 periods of B are lacking, which is 40 units. Begun at B, half a period of A is, which is 50.
    expect(beginnings([5.5, 2])).toEqual(["AB", "BA"]);
    expect(beginnings([5.7, 2])).toEqual(["BA", "AB"]);
  });

  test("a lack counts once for each run of the product", () => {
    // Begun at A, C lacks 3 of its 4. Begun at C, A lacks 2 of its 4, and B lacks nothing.
    const line = alike([1, 1, 1]);
    const cycle = evenCycle("ACAB", line, 12);
    expect(beginnings([2, 20, 1], line, cycle)[0]).toBe("ACAB");
    expect(beginnings([3, 20, 1], line, cycle)[0]).toBe("CABA");
  });

  test("then where the least line time is spare, and then in the wheel's order", () => {
    // B takes more of the line, so its stock is best used up by waiting.
    expect(beginnings([9, 9])).toEqual(["AB", "BA"]);
    expect(beginnings([9, 9], [PAIR[1], PAIR[0]])).toEqual(["BA", "AB"]);
    const line = alike([1, 1, 1], 0.125);
    expect(beginnings([20, 20, 20], line, evenCycle("ABC", line, 12))).toEqual(["ABC", "BCA", "CAB"]);
  });

  test("each beginning has its own opening stock, and each product's smallest lot", () => {
    const cycle = { runs: [run("A", 0, 1, 2.2, 6), run("B", 3, 4, 7, 10), run("A", 7, 8, 8.8, 4)], length: 10 };
    const turn = promisingTurns(cycle, PAIR, [9, 1])[0];
    expect([orderOf(turn.wheel.runs), turn.opening, turn.usualLots]).toEqual(["BAA", [5, 1], [4, 10]]);
  });

  test("at most 48 are tried", () => {
    expect(beginnings([1, 1], PAIR, evenCycle("AB".repeat(30), PAIR, 600))).toHaveLength(48);
  });
});

describe("the wheel's own order", () => {
  test("keeps its times where nothing runs out, and tries nothing else", () => {
    const [calm, short] = [inTurn([4, 6]), inTurn([4, 5])];
    expect(calm.trial).toMatchObject({
      unitsShort: 0,
      shortages: [[], []],
      first: { length: 10, runs: [{ lasts: 7 }, { lasts: 10 }] },
    });
    // Each trial looks at the two runs, and then follows four through their stock, which is twenty times the work.
    expect([calm.search.work, short.search.work > 5 * 82]).toEqual([82, true]);
  });

  test("stops waiting where a product would run out, and counts what is still short", () => {
    // T = 2 + 0.2·T + 0.3·(T + 3) is 5.8, so B starts at 3.16, and clears what it owes at 7/3 a period.
    const { trial } = inTurn([1, 3]);
    expect(trial.shortages).toEqual(closely([[], [{ from: 3, until: 3.16 + 0.16 / (7 / 3), depth: 0.16 }]]));
    expect([trial.unitsShort, trial.first.length]).toEqual(closely([1.6, 5.8]));
  });

  test("makes up only part of a lack, where all of it would keep a larger product waiting", () => {
    // A owes 20. B lasts 6, and cannot wait for all of that to be made.
    const { trial } = inTurn(
      [-20, 6],
      [
        { ...PAIR[0], demand: 1 },
        { ...PAIR[1], demand: 1000 },
      ],
    );
    expect([trial.tactic.catchUp, trial.shortages[1]]).toEqual([0.5, []]);
  });

  test("is the wheel as it stands where no first cycle can catch up", () => {
    // A pack of A takes 200 to make, which is far longer than a first cycle may be.
    const { trial } = inTurn([1, 3], [{ ...PAIR[0], pack: 1000 }, PAIR[1]]);
    expect([trial.first.runs, trial.wheel, trial.unitsShort]).toEqual([[], WHEEL, expect.closeTo(30)]);
  });

  test("waits again as long as that makes nothing short", () => {
    // B lasts 4.2, so its setup may be at 3, which is 0.6 of the 5 at which it is due.
    const { search, trial } = inTurn([1, 4.2]);
    expect([trial.tactic.patience, search.calmest(trial).first.runs[1].setupStarts]).toEqual([0, 3]);
    const calm = inTurn([1, 6]).trial;
    expect(search.calmest(calm)).toBe(calm);
  });
});

describe("urgent runs", () => {
  const slotsOf = (order: string) => numbersOf(order).map((each) => ({ product: each, due: 1 }));

  test("are for the products that run out, the soonest first", () => {
    const shortages = [[5], [], [2, 9], [5], [3]].map((times) => times.map((from) => ({ from })));
    expect(byUrgency({ shortages } as Trial)).toEqual([2, 4, 0, 3]);
  });

  test("are a product's first run moved to each earlier place, and then one more run there", () => {
    const choices = withEarlierRun(slotsOf("ABCDC"), 2);
    expect(choices.map(orderOf)).toEqual(["CABDC", "ACBDC", "CABCDC", "ACBCDC"]);
    expect(choices[1].map(({ due }) => due)).toEqual([1, 0, 1, 1, 1]);
    expect(withEarlierRun(slotsOf("AB"), 0)).toEqual([]);
  });

  test("on a long wheel try eight places, closer together at the start", () => {
    const places = withEarlierRun(slotsOf(`${"A".repeat(72)}B`), 1).map((slots) => orderOf(slots).indexOf("B"));
    const gaps = places.slice(1, 8).map((place, index) => place - places[index]);
    expect([places.length, places[0], gaps]).toEqual([16, 0, [2, 4, 6, 8, 10, 12, 14]]);
  });

  const FOUR = alike([10, 10, 10, 10]);
  const SPACED = evenCycle("ABCD", FOUR, 40);
  function reordered(today: number[], workDone = 0, line = FOUR) {
    const { search, trial } = inTurn(today, line, SPACED);
    search.work = workDone;
    return { before: trial, search, ...followed(search.withUrgentRuns(trial)) };
  }

  test("bring a product forward, and stop once nothing is short", () => {
    const { before, result, shares, search } = reordered([5, 11, 21, 1]);
    checkTimes(result.first, FOUR);
    expect([before.unitsShort > 0, result.unitsShort, orderOf(result.first.runs)[0]]).toEqual([true, 0, "D"]);
    expect(shares.at(-1)).toBe(search.work / MOST_WORK);
    expect(shares.length).toBeLessThan(withEarlierRun(before.tactic.slots, 3).length);
  });

  test("make a very small lot where the next product cannot wait for more", () => {
    // A lot of A takes at least 1 at a quarter of the usual 40, and 0.08 at a fiftieth.
    const { result } = reordered([1, 2.9, 60, 60]);
    expect(result.unitsShort).toBe(0);
  });

  test("bring several products forward, one after another", () => {
    const { result } = reordered([9, 11, 4.5, 1]);
    expect([result.unitsShort, orderOf(result.first.runs).slice(0, 2)]).toEqual([0, "DC"]);
  });

  test("leave the order alone for under 2% of the shortage, or once the work is used up", () => {
    // A is 10 short whatever is done, and D is too small to matter.
    const tiny = reordered([0, 11, 21, 5], 0, alike([10, 10, 10, 0.01]));
    expect(tiny.before.shortages[3]).not.toEqual([]);
    expect(tiny.result).toBe(tiny.before);
    const tired = reordered([5, 11, 21, 1], MOST_WORK + 1);
    expect([tired.result === tired.before, tired.shares]).toEqual([true, []]);
  });
});

describe("starting up", () => {
  test("ends at the first beginning at which nothing runs out", () => {
    const { result, shares } = followed(startUp(WHEEL, PAIR, [9, 2]));
    const first = { runs: [run("B", 0, 1, 3.7, 9), run("A", 5, 6, 7.4, 7)], length: 10 };
    const wheel = { runs: [run("B", 0, 1, 4, 10), run("A", 5, 6, 8, 10)], length: 10 };
    expect([result, shares]).toEqual([closely({ first, wheel, shortages: [[], []] }), []]);
  });

  test("runs the larger product first where both run out", () => {
    const { result, shares } = followed(startUp(WHEEL, PAIR, [0.5, 0]));
    checkTimes(result.first, PAIR);
    expect([orderOf(result.first.runs)[0], result.shortages[0][0].depth]).toEqual(["A", 0.5]);
    expect([shares.length > 2, shares[0] > 0]).toEqual([true, true]);
  });

  test("is no more short than any beginning, or than the least short one with urgent runs", () => {
    const { between, scale } = randomSource(1);
    let reorderings = 0;
    for (let draw = 0; draw < 8; draw++) {
      const line = alike(
        [..."ABCDE"].map(() => scale(1, 30)),
        0.08,
      );
      const [cycle, today] = [evenCycle("ABCDE", line, 20), line.map(() => between(0, 7))];
      const { shortages } = finish(startUp(cycle, line, today));
      const short = sum(shortages.map((own, index) => line[index].demand * sum(own.map(({ depth }) => depth))));
      const search = new FirstCycleSearch();
      const [least] = promisingTurns(cycle, line, today)
        .map((bridge) => search.inTurn(bridge))
        .sort((first, second) => first.unitsShort - second.unitsShort);
      expect(0.98 * short).toBeLessThanOrEqual(finish(search.withUrgentRuns(least)).unitsShort + 1e-6);
      expect(short).toBeLessThanOrEqual(least.unitsShort * 1.00001);
      if (short < 0.98 * least.unitsShort) reorderings++;
    }
    expect(reorderings).toBeGreaterThan(2);
  });

  test("reorders where two urgent products are far apart in the wheel", () => {
    const line = alike([10, 10, 10, 10]);
    const { result } = followed(startUp(evenCycle("ABCD", line, 40), line, [1, 9, 3.2, 9]));
    checkTimes(result.first, line);
    expect([orderOf(result.first.runs).slice(0, 2), result.shortages.flat()]).toEqual(["AC", []]);
  });
});
