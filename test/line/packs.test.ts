import { betterOf, cycleOf, forSearch, hasPacks, isTooLong, roundedUp } from "../../src/line/packs";
import { StockedProduct } from "../../src/line/products";
import { Timer } from "../../src/line/timing";
import { randomSource } from "../support/randomModels";
import { checkTimes, closely, costByArea, orderOf, product, randomProducts, run, sum, wheelOf } from "./handMade";

/** Its best cycle is 10, at a cost of 20. */
const alone = (pack: number, more = {}) => [
  product({ setupCost: 100, holding: 1, setupTime: 1, load: 0.2, pack, ...more }),
];
const cycleAlone = (line: StockedProduct[], maxCycle = Infinity, length = Math.min(10, maxCycle)) =>
  cycleOf({ ...wheelOf("A", [0], 1 / length), cost: 100 / length + length }, line, maxCycle);

test("cover is rounded up to whole packs, but not for a stray digit", () => {
  expect([roundedUp(7, 3), roundedUp(6, 3), roundedUp(6 + 1e-12, 3), roundedUp(7.5, 0)]).toEqual([9, 6, 6, 7.5]);
});

test("one product with packs is enough to give a line packs", () => {
  expect([hasPacks([...alone(0), ...alone(2)]), hasPacks(alone(0))]).toEqual([true, false]);
});

test("of two cycles the cheaper is better, unless either is too long", () => {
  const [short, long] = [
    { runs: [], length: 8, cost: 21 },
    { runs: [], length: 10, cost: 20 },
  ];
  expect([betterOf(short, long, 10), betterOf(long, short, 10)]).toEqual([long, long]);
  expect([betterOf(short, long, 9), betterOf(long, short, 9), betterOf(long, short, 7)]).toEqual([short, short, short]);
  expect(betterOf(long, { ...short, cost: 20 }, 10)).toBe(long);
  expect([isTooLong(long, 10 - 1e-12), isTooLong(long, 9.999)]).toEqual([false, true]);
});

test("the search sees a product whose best lot is at least a pack", () => {
  const bestCycle = ({ setupCost, holding }: { setupCost: number; holding: number }) => Math.sqrt(setupCost / holding);
  expect([4, 30].map((pack) => bestCycle(forSearch(alone(pack, { holding: 4 })[0])))).toEqual([5, 30]);
});

describe("a wheel of one product", () => {
  test("without packs stays as it is, at the search's own cost", () => {
    expect(cycleOf({ ...wheelOf("A"), cost: 123 }, alone(0), Infinity)).toEqual({
      runs: [run("A", 0, 1, 3, 10)],
      length: 10,
      cost: 123,
    });
  });

  test("keeps its length where rounding costs next to nothing", () => {
    expect(cycleAlone(alone(0.003))).toMatchObject(closely({ length: 10, runs: [{ lasts: 10.002 }] }));
  });

  test.each([
    [3, 9],
    [5.5, 11],
    [7.5, 7.5],
    [6.2, 12.4],
  ])("in packs of %f takes the best whole number, which lasts %f", (pack, length) => {
    expect(cycleAlone(alone(pack))).toMatchObject(
      closely({ length, runs: [{ lasts: length }], cost: 100 / length + length }),
    );
  });

  test("takes fewer packs to keep to the longest cycle", () => {
    expect(cycleAlone(alone(4.4), 9)).toMatchObject(closely({ length: 8.8, runs: [{ lasts: 8.8 }] }));
  });

  test("passes the longest cycle only by what a pack needs", () => {
    // A pack of 40 takes 8 to make, after a setup of 1.
    expect(cycleAlone(alone(40), 5)).toMatchObject(closely({ length: 9, runs: [run("A", 0, 1, 9, 40)] }));
  });

  test("on a full line grows to the first cycle in which whole packs fit", () => {
    // The setup needs a cycle of 10. Three packs last only 9, and four take 1 + 10.8.
    const { length, runs } = cycleAlone(alone(3, { load: 0.9, coverCost: 20 }));
    expect([length >= 11.8 - 1e-9, length <= 12 + 1e-9, runs[0].lasts]).toEqual([true, true, 12]);
  });
});

describe("a wheel of several products", () => {
  const withPacks = (...packs: number[]) =>
    packs.map((pack) => product({ setupCost: 100, holding: 0.1, setupTime: 0.5, load: 0.1, pack }));

  test("that is whole packs already keeps its times", () => {
    expect(cycleOf(wheelOf("ABA", [0, 0.3, 0.6]), withPacks(2, 0), Infinity).runs).toEqual(
      closely([run("A", 0, 0.5, 1.1, 6), run("B", 3, 3.5, 4.5, 10), run("A", 6, 6.5, 6.9, 4)]),
    );
  });

  test("drops a run that an earlier pack already covers", () => {
    expect(orderOf(cycleOf(wheelOf("ABA", [0, 0.3, 0.6]), withPacks(10, 0), 10).runs)).toBe("AB");
  });

  test("takes the length that uses up the packs, whatever else is on the line", () => {
    // Setups are dear, so the longest cycle tried, 15, would be best without packs. A pack of B lasts 15.2.
    const { length, runs } = cycleOf(wheelOf("AB"), withPacks(0, 15.2), Infinity);
    expect([length, runs.map(({ lasts }) => lasts)]).toEqual(closely([15.2, [15.2, 15.2]]));
  });

  test("grows just enough for a pack that takes longer than the idle time", () => {
    // The pack takes 30, the setups 1, and the other product a tenth of the cycle.
    expect(cycleOf(wheelOf("AB"), withPacks(0, 300), 10).length).toBeCloseTo(31 / 0.9, 8);
  });

  test("of over 300 runs tries only lengths near its own, since each is slow to round", () => {
    // The best cycle is over 1,700, so the longest tried wins: 1,500 or 1,100, rounded up to packs of 70.
    const line = [0, 70].map((pack) => product({ setupCost: 1e4, holding: 1, load: 1e-4, pack }));
    const lengthWith = (runs: number) =>
      cycleOf(wheelOf(`B${"A".repeat(runs - 1)}`, undefined, 1e-3), line, Infinity).length;
    expect([lengthWith(300), lengthWith(301)]).toEqual(closely([22 * 70, 16 * 70]));
  });

  test.each([0.4, 0.8, 0.9])(
    "at a load of %f is whole packs that never overlap or run out, at the stated cost",
    (load) => {
      const random = randomSource(100 * load);
      for (let draw = 0; draw < 4; draw++) {
        const line = randomProducts(random, 3, load).map((each, index) => ({
          ...each,
          pack: index === draw ? 0 : random.scale(0.5, 6),
        }));
        const [wheel, timer] = [wheelOf("ABACB"), new Timer(line, Infinity, 5)];
        timer.relax(wheel, 30, 0);
        const cycle = cycleOf(timer.settle(wheel), line, Infinity);
        checkTimes(cycle, line);
        expect(cycle.cost).toBeCloseTo(costByArea(cycle, line), 8);
        line.forEach(({ pack }, index) => {
          const lots = cycle.runs.filter((each) => each.product === index).map(({ lasts }) => lasts);
          const spare = sum(lots) - cycle.length;
          expect([spare > -1e-7, spare < pack + 1e-7]).toEqual([true, true]);
          expect(lots).toEqual(closely(lots.map((lot) => (pack ? Math.round(lot / pack) * pack : lot))));
        });
      }
    },
  );
});
