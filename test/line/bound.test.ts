import { loadWithSetups, mustCollide } from "../../src/line/collisions";
import { commonCycle, costAlone, evenWheel, lowerBound } from "../../src/line/products";
import { closely, product } from "./handMade";

// Alone, A is best every 10 periods and costs 20. B is best every 3 and costs 24.
const A = product({ setupCost: 100, holding: 1, setupTime: 0.5, load: 0.2 });
const B = product({ setupCost: 36, holding: 4, setupTime: 0.25, load: 0.3 });

describe("the lower bound", () => {
  test("is the sum of each product's own best where the setups fit", () => {
    expect(lowerBound([A, B])).toEqual(closely({ cost: 44, timeWorth: 0 }));
  });

  test("prices the line's time where the setups do not fit", () => {
    // A setup of 4 in the free fifth needs a cycle of 20, which is the best for a setup cost of 400 = 100 + 4·75.
    expect(lowerBound([{ ...A, setupTime: 4, load: 0.8 }])).toEqual(closely({ cost: 100 / 20 + 20, timeWorth: 75 }));
  });

  test("gives time no worth where the setups just fit", () => {
    expect(lowerBound([{ ...A, setupCost: 64, setupTime: 4, load: 0.5 }])).toEqual({ cost: 16, timeWorth: 0 });
  });

  test("cuts only the cycles that are longer than the limit", () => {
    expect(lowerBound([A, B], 5).cost).toBeCloseTo(100 / 5 + 5 + 24, 8);
  });

  test("leaves the others less time where a limit forces more setups on one", () => {
    // The slow one's setups take 0.1 of the free 0.3, so the other runs every 5, as for a setup cost of 25.
    const slow = product({ setupCost: 100, holding: 0.01, setupTime: 1, load: 0.7 });
    const fast = product({ setupCost: 1, holding: 1, setupTime: 1 });
    expect(lowerBound([slow, fast], 10)).toEqual(closely({ cost: 10.1 + 5.2, timeWorth: 24 }));
  });

  test("counts nothing for a product whose setups or stock are free", () => {
    const free = [product({ holding: 3 }), product({ setupCost: 7 }), product({ setupTime: 1 })];
    expect(lowerBound([A, ...free])).toEqual(closely({ cost: 20, timeWorth: 0 }));
  });
});

test("a product alone pays for the time of its setups and of its runs", () => {
  // At 42 a period, a setup costs 121 in all.
  expect(costAlone(A, 42, Infinity)).toBeCloseTo(22 + 42 * 0.2, 8);
  expect(costAlone(A, 42, 2)).toBeCloseTo(121 / 2 + 2 + 42 * 0.2, 8);
});

describe("a wheel of equal runs", () => {
  test("balances its setups against its stock", () => {
    // Setups cost 100 + 4·36 = 244 a cycle, and H is 1 + 4/4.
    expect(evenWheel([A, B], [1, 4], Infinity)).toEqual(closely({ cycle: Math.sqrt(122), cost: 2 * Math.sqrt(488) }));
    expect(commonCycle([A, B])).toEqual(closely({ cycle: Math.sqrt(136 / 5), cost: 2 * Math.sqrt(680) }));
  });

  test("is long enough for all its setups", () => {
    // They take 0.5 + 4·2.375 = 10, in the half of the time that is free.
    expect(evenWheel([A, { ...B, setupTime: 2.375 }], [1, 4], Infinity)).toEqual(
      closely({ cycle: 20, cost: 244 / 20 + 40 }),
    );
  });

  test("keeps to the longest cycle, and costs Infinity if the setups do not fit in it", () => {
    expect(commonCycle([A, B], 1.5)).toEqual(closely({ cycle: 1.5, cost: 136 / 1.5 + 7.5 }));
    expect(commonCycle([A, B], 1.4)).toEqual({ cycle: 1.5, cost: Infinity });
  });

  test("is as short as its setups allow if nothing costs anything", () => {
    expect(commonCycle([product({ setupTime: 1, load: 0.5 })])).toEqual({ cycle: 2, cost: 0 });
  });
});

describe("lots that are each best alone", () => {
  const rhythms = (...pairs: number[][]) => pairs.map(([cycle, busy]) => ({ cycle, busy }));

  test("load the line by the share of its own cycle that each is busy", () => {
    expect(loadWithSetups(rhythms([10, 2], [4, 1]))).toBeCloseTo(0.45, 12);
  });

  test.each<[string, boolean, number[][]]>([
    [
      "a long run leaves a fast product no time",
      true,
      [
        [4, 1],
        [100, 3.1],
      ],
    ],
    [
      "a long run just fits between those of a fast product",
      false,
      [
        [4, 1],
        [100, 3],
      ],
    ],
    [
      "two slow products can use different gaps",
      false,
      [
        [100, 3],
        [4, 1],
        [80, 3],
      ],
    ],
    [
      "the slowest product has the run that does not fit",
      true,
      [
        [80, 1],
        [4, 1],
        [100, 3.1],
      ],
    ],
    [
      "two fast products leave no gap together",
      true,
      [
        [4, 1],
        [4, 1],
        [100, 2.1],
      ],
    ],
    [
      "each run fits a gap, but there are too few gaps",
      true,
      [
        [4, 2],
        [10, 2],
        [10, 2],
        [10, 2],
      ],
    ],
    [
      "the line is exactly full",
      false,
      [
        [4, 2],
        [8, 2],
        [8, 2],
      ],
    ],
  ])("where %s, collide: %s", (_, collide, pairs) => {
    expect(mustCollide(rhythms(...pairs))).toBe(collide);
  });
});
