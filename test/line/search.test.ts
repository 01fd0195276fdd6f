import { StockedProduct } from "../../src/line/products";
import { runsOf } from "../../src/line/runs";
import { bestWheel, commonWheel, workAllowed } from "../../src/line/search";
import { Timer } from "../../src/line/timing";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";
import { NO_LIMITS, checkTimes, closely, costByArea, followed, product, randomProducts, wheelOf } from "./handMade";

const searched = (line: StockedProduct[], effort: number, limits = {}) =>
  followed(bestWheel(line, { ...NO_LIMITS, ...limits }, effort));
const PAIR = [
  product({ setupCost: 16, setupTime: 0.5, load: 0.2, holding: 4 }),
  product({ setupCost: 484, setupTime: 1.5, load: 0.3, holding: 1 }),
];

test("the common wheel runs each product once, in the list's order, with no wait but at its end", () => {
  // The cycle is √(500/5) = 10, and B starts after the 2 of A and its own setup.
  expect(commonWheel(PAIR, Infinity)).toEqual(closely({ products: [0, 1], starts: [0, 0.35], pace: 0.1, cost: 100 }));
  expect(commonWheel(PAIR, 5)).toMatchObject(closely({ pace: 0.2, cost: 125 }));
});

test("there is no search for one product, for one run of each, or where the common wheel meets the bound", () => {
  expect(searched([PAIR[0]], 1)).toMatchObject({ result: { products: [0], cost: 16 }, shares: [] });
  expect(searched(PAIR, 1, { maxRuns: 2 })).toMatchObject({ result: { products: [0, 1] }, shares: [] });
  expect(searched([PAIR[1], PAIR[1]], 1)).toMatchObject({ result: { products: [0, 1] }, shares: [] });
});

test.each([2, 3, 4, 5])("the wheel is as cheap as the best of all orders of up to 6 runs (line %i)", (seed) => {
  const line = randomProducts(randomSource(seed), 3, 0.8);
  const timer = new Timer(line, Infinity, 6);
  const costsFrom = (order: string): number[] => {
    const wheel = wheelOf(order);
    if (new Set(order).size === 3) timer.relax(wheel, 60, 1e-7);
    const next = order.length < 6 ? [..."ABC"] : [];
    return [wheel.cost, ...next.flatMap((letter) => costsFrom(order + letter))];
  };
  const { result } = searched(line, 0.1, { maxRuns: 6 });
  const cycle = { runs: runsOf(result, line), length: 1 / result.pace };
  checkTimes(cycle, line);
  expectNear(costByArea(cycle, line), result.cost, 1e-9);
  expectNear(result.cost, Math.min(...costsFrom("A")), 1e-5);
  expect(result.products.length).toBeLessThanOrEqual(6);
});

test("the wheel keeps to the longest cycle, even where most orders do not fit in it", () => {
  // Setups may take 2.6 of a cycle of 5.2, which allows a second run of A and no more.
  const { result } = searched(PAIR, 0.05, { maxCycle: 5.2 });
  checkTimes({ runs: runsOf(result, PAIR), length: 1 / result.pace }, PAIR);
  expect([1 / result.pace <= 5.2 + 1e-9, result.products.length <= 3]).toEqual([true, true]);
});

test("a product with free setups gets no run that makes nothing", () => {
  const line = [product({ load: 0.3, holding: 5 }), PAIR[1]];
  const { result } = searched(line, 0.02, { maxRuns: 12 });
  expect(Math.min(...runsOf(result, line).map(({ lasts }) => lasts))).toBeGreaterThan(1e-6);
  expect(result.products.length).toBeGreaterThan(4);
});

test("no wheel has over 80 runs and 12 for each product", () => {
  const line = [product({ holding: 5 }), product({ holding: 5 }), product({ setupCost: 100, holding: 1 })];
  const { length } = searched(line, 1e-3).result.products;
  expect([length > 80, length <= 116]).toEqual([true, true]);
});

describe("a search, watched at its timer", () => {
  /** The cost of each wheel that was settled, the cost to beat at each move, and the work in all. */
  function watched(seed: number, effort: number) {
    const seen = { events: [] as { settled?: number; toBeat?: number }[], work: 0 };
    const { relax, settle } = Timer.prototype;
    Timer.prototype.settle = function (wheel) {
      const settled = settle.call(this, wheel);
      seen.events.push({ settled: settled.cost });
      seen.work = this.work;
      return settled;
    };
    Timer.prototype.relax = function (wheel, steps, precision, toBeat) {
      if (toBeat) seen.events.push({ toBeat });
      relax.call(this, wheel, steps, precision, toBeat);
    };
    try {
      return { ...searched(randomProducts(randomSource(seed), 5, 0.85), effort), ...seen };
    } finally {
      Object.assign(Timer.prototype, { relax, settle });
    }
  }

  test.each([1, 2])("begins each round from the cheapest wheel so far, and ends with it (line %i)", (seed) => {
    // With next to no effort each wheel gets one move, so the rounds begin at the moves 0, 8 and 12.
    const { events, result } = watched(seed, 1e-9);
    let cheapest = Infinity;
    const overCheapest = events.flatMap(({ settled = Infinity, toBeat }) => {
      cheapest = Math.min(cheapest, settled);
      return toBeat ? toBeat / cheapest : [];
    });
    expect(overCheapest).toHaveLength(14);
    expect(Math.max(...[0, 8, 12].map((move) => overCheapest[move]))).toBeLessThan(1.002);
    expectNear(result.cost, cheapest, 2e-9);
  });

  test("does about the work that its effort allows, and reports the first wheels' share of it", () => {
    const { work, shares } = watched(1, 0.1);
    expectNear(work, 0.1 * workAllowed(5), 0.1);
    expect(shares[0]).toBeLessThan(0.01);
  });

  test("anneals for half of that work even if the first wheels took all of it", () => {
    const moves = watched(1, 0.005).events.filter(({ toBeat }) => toBeat);
    expect(moves.length).toBeGreaterThan(2 * 14);
  });
});

describe("the work", () => {
  test("allowed grows with the square of a short line, evenly with a long one, and then no more", () => {
    expect(workAllowed(8) / workAllowed(4)).toBe(4);
    expect(workAllowed(60) - workAllowed(40)).toBe(workAllowed(40) - workAllowed(20));
    expect([workAllowed(40) > workAllowed(20), workAllowed(200)]).toEqual([true, workAllowed(150)]);
  });

  test("done follows the effort, and its progress is even", () => {
    const [little, twice] = [0.3, 0.6].map((effort) => searched(PAIR, effort, { maxRuns: 5 }).shares);
    expectNear(twice.length / little.length, 2, 0.2);
    expect(twice[0]).toBeLessThan(0.02);
    expect(twice.at(-1)).toBeGreaterThan(0.95);
    expect(Math.max(...twice.map((share, step) => share - (twice[step - 1] ?? 0)))).toBeLessThan(0.1);
  });

  /** With next to no effort, each wheel that is annealed reports only its start. The first wheels take a tenth. */
  function roundsOn(products: number) {
    const line = Array.from({ length: products }, (_, index) =>
      product({ setupCost: 1, holding: index < 8 ? 1.3 ** (index + 1) : 1, load: 0.01 }),
    );
    const { shares } = searched(line, 1e-9, { maxRuns: products + 8 });
    return shares.filter((share) => share > 0.1 + 1e-9).map((share) => (share - 0.1) / 0.9);
  }

  test("on up to 20 products is shared by 8 wheels, then 4, then 2", () => {
    expect(roundsOn(20)).toEqual(closely([1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20].map((step) => step / 24)));
  });

  test("on more products is shared by 3 wheels, then 1", () => {
    expect(roundsOn(21)).toEqual(closely([1 / 6, 2 / 6, 3 / 6]));
  });
});
