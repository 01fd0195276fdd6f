import { StockedProduct } from "../../src/line/products";
import { runsOf } from "../../src/line/runs";
import { Timer, Wheel } from "../../src/line/timing";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";
import { bestTimes } from "./bestTimes";
import {
  checkTimes,
  closely,
  costByArea,
  numbersOf,
  product,
  randomProducts,
  shuffled,
  sum,
  wheelOf,
} from "./handMade";

const PAIR = [
  product({ setupCost: 16, setupTime: 0.5, load: 0.2, holding: 4 }),
  product({ setupCost: 484, setupTime: 1.5, load: 0.3, holding: 1 }),
];

function relaxed(
  line: StockedProduct[],
  wheel: Wheel,
  steps: number,
  { maxCycle = Infinity, precision = 0, hopeless = Infinity } = {},
) {
  const timer = new Timer(line, maxCycle, wheel.products.length);
  timer.relax(wheel, steps, precision, hopeless);
  return { ...wheel, timer };
}

describe("the best times for an order of runs", () => {
  const CASES: [string, number, number][] = [
    ["ABAC", 0.3, 1],
    ["ABAC", 0.8, 2],
    ["AABC", 0.5, 3],
    ["BACAB", 0.7, 4],
    ["ABCABD", 0.6, 5],
    ["ABACADB", 0.85, 6],
    ["CABABDA", 0.75, 7],
    ["ABCDBCB", 0.4, 8],
  ];

  test.each(CASES)("%s at a load of %f are those that a plain search finds", (order, load, seed) => {
    const line = randomProducts(randomSource(seed), new Set(order).size, load);
    const best = bestTimes(line, numbersOf(order));
    const { timer, ...wheel } = relaxed(line, wheelOf(order), 400, { precision: 1e-10 });
    expectNear(wheel.cost, best.cost, 1e-6);
    expectNear(1 / wheel.pace, best.cycle, 1e-3);

    const settled = timer.settle(wheel);
    const cycle = { runs: runsOf(settled, line), length: 1 / settled.pace };
    checkTimes(cycle, line);
    expectNear(costByArea(cycle, line), settled.cost, 1e-10);
    expectNear(settled.cost, best.cost, 1e-6);

    // The search ranks orders after this many steps.
    expectNear(relaxed(line, wheelOf(order), 25).cost, best.cost, 1e-3);
  });

  test.each([
    ["with time to spare", 1],
    ["on a line that never idles", 0.01],
  ])("%s, the cost is within 2%% after 5 steps, and within 0.01%% after 10", (_, setupShare) => {
    const random = randomSource(3);
    for (let draw = 0; draw < 30; draw++) {
      const line = randomProducts(random, 4, random.between(0.6, 0.9));
      for (const each of line) each.setupCost *= setupShare;
      const order = shuffled("AAABBCCD", random);
      const { timer, ...wheel } = relaxed(line, wheelOf(order), 60);
      const { cost } = timer.settle(wheel);
      expectNear(relaxed(line, wheelOf(order), 5).cost, cost, 0.02);
      expectNear(relaxed(line, wheelOf(order), 10).cost, cost, 1e-4);
    }
  });

  test("are reached from any first times and pace, however uneven the products", () => {
    const random = randomSource(4);
    for (let draw = 0; draw < 40; draw++) {
      const line = randomProducts(random, 5, random.between(0.5, 0.9));
      for (const each of line) each.holding *= random.scale(0.01, 100);
      const order = shuffled("AAAABBBCCDE", random);
      const starts = [...order].map(() => random.between(0, 1)).sort();
      const { timer, ...even } = relaxed(line, wheelOf(order), 400, { precision: 1e-10 });
      const wild = relaxed(line, wheelOf(order, starts, random.scale(0.01, 10)), 400, { precision: 1e-10 });
      expectNear(wild.cost, timer.settle(even).cost, 1e-6);
    }
  });

  test.each([0.01, 0.2, 5])("for one run of each give the common cycle, from a pace of %f", (pace) => {
    expect(relaxed(PAIR, wheelOf("AB", [0, 0.5], pace), 60)).toMatchObject(closely({ pace: 0.1, cost: 100 }, 6));
  });

  test("keep to the longest cycle from the first step on", () => {
    for (const steps of [1, 60])
      expect(relaxed(PAIR, wheelOf("AB"), steps, { maxCycle: 5 })).toMatchObject(closely({ pace: 0.2, cost: 125 }));
  });

  test("leave time for the setups from the first step on", () => {
    // The setups take 2 in the free half of the time, so no cycle is shorter than 4.
    const cheapSetups = PAIR.map((each) => ({ ...each, setupCost: 2 }));
    for (const steps of [1, 60])
      expect(relaxed(cheapSetups, wheelOf("AB", [0, 0.5], 1), steps)).toMatchObject(closely({ pace: 0.25, cost: 21 }));
  });

  test("cost Infinity only if the setups do not fit in the longest cycle", () => {
    expect(relaxed(PAIR, { ...wheelOf("AB"), cost: 1 }, 9, { maxCycle: 3.9 }).cost).toBe(Infinity);
    expect(relaxed(PAIR, wheelOf("AB"), 9, { maxCycle: 4 }).cost).toBeCloseTo(145, 8);
  });

  test("are found where some stock, or all, costs nothing to hold", () => {
    const line = [PAIR[0], { ...PAIR[1], holding: 0 }];
    expectNear(relaxed(line, wheelOf("ABA"), 200).cost, bestTimes(line, [0, 1, 0]).cost, 1e-6);
    const free = PAIR.map((each) => ({ ...each, holding: 0 }));
    expect(relaxed(free, wheelOf("ABA", undefined, 0.15), 60, { maxCycle: 20 })).toMatchObject(
      closely({ pace: 0.05, cost: 516 / 20 }),
    );
  });

  test("do not depend on the unit of money, or on what the timer did before", () => {
    const line = randomProducts(randomSource(6), 3, 0.8);
    const { timer, ...first } = relaxed(line, wheelOf("ABACAB"), 6);
    const inMillions = line.map((each) => ({ ...each, setupCost: each.setupCost / 1e6, holding: each.holding / 1e6 }));
    expect(relaxed(inMillions, wheelOf("ABACAB"), 6).starts).toEqual(closely(first.starts));
    timer.relax(wheelOf("CBCA"), 6, 0);
    const again = wheelOf("ABACAB");
    timer.relax(again, 6, 0);
    expect(again).toEqual(first);
  });
});

describe("one step", () => {
  /** Pushes each overlapping pair apart by halves, and takes a push back once it is not needed (Hildreth's method). */
  function nearestWithoutOverlap(starts: number[], lengths: number[]) {
    const [times, pushes] = [[...starts], starts.map(() => 0)];
    for (let round = 0; round < 400; round++)
      for (const run of times.keys()) {
        const next = (run + 1) % times.length;
        const push = Math.max(-pushes[run], (times[run] + lengths[run] - times[next] - (next ? 0 : 1)) / 2);
        pushes[run] += push;
        times[run] -= push;
        times[next] += push;
      }
    return times;
  }

  test("moves runs that overlap as little as it can, also across the end of the cycle", () => {
    const random = randomSource(1);
    for (let draw = 0; draw < 30; draw++) {
      const line = randomProducts(random, 6, random.between(0.3, 0.8));
      const starts = line.map(() => random.between(0, 1)).sort();
      const lengths = line.map(({ load }, run) => load + 0.04 * line[(run + 1) % 6].setupTime);
      const nearest = nearestWithoutOverlap(starts, lengths);
      expect(relaxed(line, wheelOf("ABCDEF", starts, 0.04), 1).starts).toEqual(closely(nearest));
    }
  });

  test("evens out a product's lots without overshooting", () => {
    const { starts } = relaxed([product({ setupCost: 1, holding: 3 })], wheelOf("AA", [0.1, 0.3]), 1);
    expect(Math.abs(starts[1] - starts[0] - 0.5)).toBeLessThan(0.15);
    expect(sum(starts)).toBeCloseTo(0.4, 10);
  });
});

describe("the work", () => {
  const line = randomProducts(randomSource(5), 4, 0.6);
  const workOf = (steps: number, more = {}) => relaxed(line, wheelOf("ABCABD"), steps, more).timer.work;

  test("grows evenly with the steps, and with the runs", () => {
    const [reading, step] = [workOf(0), workOf(1) - workOf(0)];
    expect([reading, workOf(10)]).toEqual([6, 6 + 10 * step]);
    expect(relaxed(line, wheelOf("ABCD"), 1).timer.work).toBe(4 + step - 2);
  });

  test("ends once the cost is as precise as asked, but never before the third step", () => {
    const exact = relaxed(line, wheelOf("ABCABD"), 400).cost;
    for (const precision of [1e-3, 1e-6, 1e-9]) {
      const { cost, timer } = relaxed(line, wheelOf("ABCABD"), 400, { precision });
      expectNear(cost, exact, 3 * precision);
      expect(timer.work).toBeLessThan(workOf(400, { precision: precision / 100 }));
    }
    expect(workOf(400, { precision: 10 })).toBe(workOf(3));
  });

  test("ends early for an order that cannot beat a rival, and not for one that can", () => {
    const { cost } = relaxed(line, wheelOf("ABCABD"), 50);
    expect(workOf(50, { hopeless: -1e9 })).toBe(workOf(3));
    expect(workOf(50, { hopeless: 0.99 * cost })).toBeLessThan(workOf(10));
    expect(workOf(50, { hopeless: 1.0001 * cost })).toBe(workOf(50));
  });
});

describe("settling", () => {
  const settled = (wheel: Wheel, line = PAIR) => new Timer(line, Infinity, 3).settle(wheel);

  test("keeps times that fit, and counts them from the first run", () => {
    // In a cycle of 20, the lots of A last 12 and 8.
    const cost = (516 + 4 * (144 + 64) + 400) / 20;
    expect(settled(wheelOf("ABA", [0.1, 0.32, 0.7], 0.05))).toEqual(
      closely({ ...wheelOf("ABA", [0, 0.22, 0.6], 0.05), cost }),
    );
  });

  test("closes an overlap with time from where the line idles", () => {
    // A and the setup of B take 0.2 + 0.15, and B and the setup of A take 0.3 + 0.05.
    expect(settled(wheelOf("AB", [0, 0.1])).starts).toEqual(closely([0, 0.35]));
    expect(settled(wheelOf("AB", [0, 0.9])).starts).toEqual(closely([0, 0.65]));
  });

  test("slows a wheel whose setups do not fit, and then never idles", () => {
    // The cycle is 2.5/0.5. The first lot of A lasts L = 0.2·L + 1.5 + 0.3·5 + 0.5, which is 4.375.
    const { pace, starts } = settled(wheelOf("ABA", undefined, 3));
    expect([pace, starts]).toEqual(closely([0.2, [0, (0.875 + 1.5) / 5, 4.375 / 5]]));
  });

  test("leaves the wheel that it is given as it was, and counts its work", () => {
    const [wheel, timer] = [wheelOf("ABA"), new Timer(PAIR, Infinity, 3)];
    timer.settle(wheel);
    expect(wheel).toEqual(wheelOf("ABA"));
    expect([timer.work > 4, timer.work < 100]).toEqual([true, true]);
  });
});
