import { promisingRuns, spreadRuns } from "../../src/line/firstWheels";
import { StockedProduct } from "../../src/line/products";
import { randomSource } from "../support/randomModels";
import { NO_LIMITS, closely, lettersOf, product, sum } from "./handMade";

/** Alone, each is best run so many times in a period, at a cost of 2. */
const atPaces = (...paces: number[]) => paces.map((pace) => product({ setupCost: 1 / pace, holding: pace }));
const promising = (line: StockedProduct[], limits = {}, timeWorth = 0) =>
  promisingRuns(line, timeWorth, { ...NO_LIMITS, ...limits }).map((runs) => runs.join(" "));

describe("how often to run each product", () => {
  test.each([
    [[1, 2, 8], "1 2 8"],
    [[0.1, 0.3, 0.6], "1 3 6"],
    [[10, 15, 40], "2 3 8"],
    [[1, 5, 7], "1 5 7"],
  ])("paces of %j are met exactly by %s", (paces, runs) => {
    expect(promising(atPaces(...paces))).toContain(runs);
  });

  test("like products run alike, up to four times, with no choice twice and the shortest first", () => {
    expect(promising(atPaces(5, 5))).toEqual(["1 1", "2 2", "4 4", "3 3"]);
  });

  test("the choices keep to the most runs, and to the longest cycle", () => {
    expect(promising(atPaces(5, 5), { maxRuns: 6 })).toEqual(["1 1", "2 2", "3 3"]);
    expect(promising(atPaces(5, 5), { maxCycle: 0.2 })).toEqual(["1 1", "2 2"]);
    const withSetups = atPaces(5, 5).map((each) => ({ ...each, setupTime: 0.06 }));
    expect(promising(withSetups, { maxCycle: 0.2 })).toEqual(["1 1"]);
  });

  test("a long setup makes a product run less often where time has a worth", () => {
    // At 6 a period, the setup costs 1 + 3, which halves the best pace.
    const line = [product({ setupCost: 1, holding: 1, setupTime: 0.5 }), product({ setupCost: 1, holding: 1 })];
    expect(promising(line, {}, 0)).not.toContain("1 2");
    expect(promising(line, {}, 6)).toEqual(expect.arrayContaining(["1 2", "2 4"]));
  });

  test("a product with free setups runs as often as any may, and one with free stock once", () => {
    const line = [...atPaces(1), product({ holding: 1 }), product({ setupCost: 1 }), product()];
    expect(promising(line).slice(0, 3).sort()).toEqual(["1 64 1 1", "2 64 1 1", "4 64 1 1"]);
  });

  test("a wheel that is a little dearer comes first if it is much shorter", () => {
    // Against paces of 1 and 1.43, the runs 1 and 2 cost 1.41% more than the bound, and 1 and 1 cost 1.60% more.
    expect(promising(atPaces(1, 1.43)).slice(0, 3)).toEqual(["1 2", "2 4", "1 1"]);
    // At 1.415 the two differ by 0.01%.
    expect(promising(atPaces(1, 1.415))[0]).toBe("1 1");
  });

  const LADDERS = [
    [1, 2, 4, 8, 16, 32, 64],
    [1, 3, 6, 12, 24, 48],
    [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64],
    Array.from({ length: 64 }, (_, index) => index + 1),
  ];

  test.each([0, 1, 2, 3])(
    "ladder %i gives four choices, of which the first is near the best of a fine scan",
    (place) => {
      const paces = [1, 1.3, 1.9, 2.7, 3.4, 5.2, 7.7, 9.1];
      const choices = promisingRuns(atPaces(...paces), 0, NO_LIMITS);
      const [ladder, own] = [LADDERS[place], choices.slice(4 * place, 4 * place + 4)];
      expect([choices.length, own.flat().filter((runs) => !ladder.includes(runs))]).toEqual([16, []]);

      const costOf = (runs: number[]) =>
        2 *
        Math.sqrt(sum(runs.map((count, at) => count / paces[at])) * sum(runs.map((count, at) => paces[at] / count)));
      const nearest = (wanted: number) =>
        ladder.reduce((best, rung) =>
          Math.abs(Math.log(rung / wanted)) < Math.abs(Math.log(best / wanted)) ? rung : best,
        );
      const scanned = Array.from({ length: 100 }, (_, step) =>
        costOf(paces.map((pace) => nearest(pace * (0.5 + 0.037 * step)))),
      );
      expect(costOf(own[0])).toBeLessThan(1.003 * Math.min(...scanned));
    },
  );
});

describe("spreading the runs", () => {
  /** The cycle is 10, so that each setup takes a tenth of its time as a share of the cycle. */
  const spread = (runs: number[], ...shapes: Partial<StockedProduct>[]) =>
    spreadRuns(
      shapes.map((shape) => product({ setupCost: 1, ...shape })),
      runs,
      10,
    );

  test("single runs lie side by side, the longest first", () => {
    // They take 0.1, 0.3 and 0.2 of the cycle. The times are their middles.
    const wheel = spread([1, 1, 1], { load: 0.1 }, { load: 0.1, setupTime: 2 }, { load: 0.15, setupTime: 0.5 });
    expect(wheel).toEqual(
      closely({ products: [1, 2, 0], starts: [0, 0.25, expect.any(Number)], pace: 0.1, cost: Infinity }, 2),
    );
  });

  test("the most frequent product comes first, and the others share its gaps", () => {
    // Each run of C takes 0.1 of the cycle, and those of A and B 0.2 and 0.16.
    const { products, starts } = spread([1, 1, 2], { load: 0.2 }, { load: 0.16 }, { load: 0.2 });
    expect([lettersOf(products), starts[0], starts[2]]).toEqual(["CACB", 0, 0.5]);
    expect(starts[1]).toBeCloseTo(0.15, 2);
  });

  test("a run goes beside the lighter of two neighbours", () => {
    // Once C and A are placed, the half after the second run of C is the emptier; then B is lighter than A.
    const { products } = spread([1, 1, 2, 1], { load: 0.2 }, { load: 0.1 }, { load: 0.2 }, { load: 0.05 });
    expect(lettersOf(products)).toMatch(/^CAC(BD|DB)$/);
  });

  test("runs that take no time keep the list's order", () => {
    expect(spread([1, 2, 1], {}, {}, {})).toMatchObject({ products: [0, 1, 2, 1], starts: [0, 0, 0, 0.5] });
  });

  test("each product's runs are evenly apart, and the work is level over the cycle, with little overlap", () => {
    const { between } = randomSource(1);
    const runs = [1, 4, 2, 1, 1, 2, 1, 1, 4, 1];
    for (let draw = 0; draw < 3; draw++) {
      const lengths = runs.map(() => between(0.015, 0.05));
      const { products, starts } = spread(runs, ...runs.map((count, at) => ({ load: count * lengths[at] })));
      runs.forEach((count, at) => {
        const own = starts.filter((_, run) => products[run] === at);
        expect(own).toEqual(closely(Array.from({ length: count }, (_, run) => own[0] + run / count)));
      });
      const overlaps = products.map((each, run) =>
        Math.max(
          0,
          (lengths[each] + lengths[products[(run + 1) % 18]]) / 2 - ((starts[run + 1] ?? starts[0] + 1) - starts[run]),
        ),
      );
      const quarters = [0, 1, 2, 3].map((quarter) =>
        sum(products.map((each, run) => (Math.floor(4 * starts[run]) === quarter ? lengths[each] : 0))),
      );
      expect(sum(overlaps)).toBeLessThan(0.03);
      expect(Math.max(...quarters) - Math.min(...quarters)).toBeLessThan(0.05);
    }
  });
});
