import { withNeighboursSwapped, withProductRespread, withRunsMoved, withoutEmptyRuns } from "../../src/line/moves";
import { Wheel } from "../../src/line/timing";
import { randomSource } from "../support/randomModels";
import { closely, lettersOf, product, scripted, sum, wheelOf } from "./handMade";

/** The draw that picks this one of so many. */
const pick = (index: number, count: number) => (index + 0.5) / count;
const lineOf = (...holdings: number[]) => holdings.map((holding) => product({ holding }));

describe("moving runs", () => {
  // The runs take 0.1, 0.2, 0.05, 0.25, 0.1 and 0.3 of the cycle.
  const WHEEL = wheelOf("ABCDEF", [0.05, 0.15, 0.35, 0.4, 0.65, 0.75]);
  /** The draws that make the stretch four runs long. */
  const FOUR = [0.9, 0.6];

  test.each<[string, number[], string, number[]]>([
    ["swaps the ends of a stretch", [0.29], "DBCAEF", [0, 0.25, 0.45, 0.5, 0.6, 0.7]],
    ["puts its first run last", [0.3], "BCDAEF", [0, 0.2, 0.25, 0.5, 0.6, 0.7]],
    ["puts its last run first", [0.55], "DABCEF", [0, 0.25, 0.35, 0.55, 0.6, 0.7]],
    ["swaps two parts of it", [0.8, 0.5], "CDABEF", [0, 0.05, 0.3, 0.4, 0.6, 0.7]],
    ["leaves a run in the second part", [0.8, 0.99], "DABCEF", [0, 0.25, 0.35, 0.55, 0.6, 0.7]],
  ])("%s, and each run keeps its length", (_, kind, order, starts) => {
    expect(withRunsMoved(WHEEL, scripted(0, ...FOUR, ...kind))).toEqual(closely(wheelOf(order, starts)));
  });

  test("can begin at any run, and reach across the end of the cycle", () => {
    const moved = withRunsMoved(WHEEL, scripted(pick(5, 6), 0, 0, 0));
    expect(moved).toEqual(closely(wheelOf("AFBCDE", [0, 0.1, 0.4, 0.6, 0.65, 0.9])));
  });

  test("takes at most all the runs but one, or both of two", () => {
    expect(lettersOf(withRunsMoved(WHEEL, scripted(0, 0.99, 0.99, 0)).products)).toBe("EBCDAF");
    expect(withRunsMoved(wheelOf("AB", [0, 0.3]), scripted(0, 0.9, 0.9, 0))).toEqual(closely(wheelOf("BA", [0, 0.7])));
  });
});

describe("spreading a product again", () => {
  const LINE = lineOf(1, 1, 1, 1);
  const respread = (wheel: Wheel, choice: number, maxRuns = 99) =>
    withProductRespread(wheel, LINE, scripted(pick(0, 4), 0, pick(choice, 9)), maxRuns);
  const countsOf = (order: string, maxRuns?: number) =>
    Array.from(
      { length: 9 },
      (_, choice) => respread(wheelOf(order), choice, maxRuns).products.filter((each) => each === 0).length,
    ).sort((first, second) => first - second);

  test("mostly keeps its runs or changes them by one, and may halve or double them", () => {
    expect(countsOf("AAAAABCD")).toEqual([3, 4, 4, 5, 5, 5, 6, 6, 10]);
  });

  test("leaves it a run, and keeps to the most runs allowed", () => {
    expect(countsOf("ABCD")).toEqual([1, 1, 1, 1, 1, 1, 2, 2, 2]);
    expect(countsOf("AAAAABCD", 10).at(-1)).toBe(7);
  });

  test("puts a run before the one whose first half it falls in, and otherwise after it", () => {
    // Four runs of A are due at 0, 0.25, 0.5 and 0.75. C lasts from 0.2 to 0.4, and D from 0.4 to 0.55.
    const wheel = wheelOf("BCDAAAA", [0, 0.2, 0.4, 0.55, 0.6, 0.7, 0.8]);
    expect(respread(wheel, 0)).toEqual(closely(wheelOf("ABACDAA", [0, 0, 0.2, 0.2, 0.4, 0.5, 0.75])));
  });

  test("keeps its own time in the second half of the run before, and lets the last run last to the end", () => {
    const wheel = wheelOf("BAAAACD", [0, 0.1, 0.15, 0.2, 0.25, 0.3, 0.45]);
    expect(respread(wheel, 0)).toEqual(closely(wheelOf("ABACADA", [0, 0, 0.25, 0.3, 0.45, 0.45, 0.75])));
  });

  test("puts several runs before a long one", () => {
    const wheel = wheelOf("BAAAAC", [0, 0.01, 0.02, 0.03, 0.04, 0.1]);
    expect(respread(wheel, 0)).toEqual(closely(wheelOf("ABAACA", [0, 0, 0.1, 0.1, 0.1, 0.75])));
  });
});

describe("swapping neighbours", () => {
  /** Σ H·L², with each lot lasting until its product's next run. */
  const heldIn = ({ products, starts }: Wheel, holdings: number[]) =>
    sum(
      holdings.map((holding, each) => {
        const times = starts.filter((_, run) => products[run] === each);
        return holding * sum(times.map((time, place) => ((times[place + 1] ?? times[0] + 1) - time) ** 2));
      }),
    );

  test("evens out a product's runs, and leaves the wheel that it is given", () => {
    const wheel = wheelOf("AABC", [0, 0.2, 0.3, 0.6]);
    expect(withNeighboursSwapped(wheel, lineOf(1, 1, 1))).toEqual(closely(wheelOf("ABAC", [0, 0.2, 0.5, 0.6])));
    expect(wheel).toEqual(wheelOf("AABC", [0, 0.2, 0.3, 0.6]));
  });

  test("leaves alone what gains nothing", () => {
    expect(withNeighboursSwapped(wheelOf("ABCD"), lineOf(1, 2, 3, 4))).toEqual(wheelOf("ABCD"));
  });

  test("makes just the swaps that lower the stock, as found by pricing each in full", () => {
    const { between, scale } = randomSource(1);
    let swaps = 0;
    for (let draw = 0; draw < 40; draw++) {
      const order = [..."AAAABBBCCD"]
        .map((letter) => ({ letter, at: between(0, 1) }))
        .sort((one, other) => one.at - other.at);
      const wheel = wheelOf(
        order.map(({ letter }) => letter).join(""),
        order.map(({ at }) => at),
      );
      const holdings = [1, 2, 3, 4].map(() => scale(0.2, 5));
      let best = wheel;
      for (let run = 0; run < 8; run++) {
        const [products, starts] = [[...best.products], [...best.starts]];
        products.splice(run, 2, products[run + 1], products[run]);
        starts[run + 1] = starts[run] + starts[run + 2] - starts[run + 1];
        const tried = { ...best, products, starts };
        if (products[run] !== products[run + 1] && heldIn(tried, holdings) < heldIn(best, holdings))
          [best, swaps] = [tried, swaps + 1];
      }
      expect(withNeighboursSwapped(wheel, lineOf(...holdings))).toEqual(closely(best));
    }
    expect(swaps).toBeGreaterThan(80);
  });
});

test("a run that starts with its product's next one is dropped, also across the end of the cycle", () => {
  expect(withoutEmptyRuns(wheelOf("ABBAC", [0.1, 0.3, 0.3, 0.5, 0.7]))).toEqual(wheelOf("ABAC", [0.1, 0.3, 0.5, 0.7]));
  expect(withoutEmptyRuns(wheelOf("ABA", [0.1, 0.3, 1.1]))).toEqual(wheelOf("AB", [0.1, 0.3]));
  expect(withoutEmptyRuns(wheelOf("AAB", [0, 1e-6, 0.5])).products).toHaveLength(3);
});
