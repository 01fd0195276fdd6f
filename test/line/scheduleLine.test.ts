import { chooseVolumes } from "../../src/analysis/lineVolumes";
import { Style, scheduleLine } from "../../src/analysis/schedule";
import { Inputs } from "../support/models";
import { NO_LIMITS, closely, followed, orderOf, run } from "./handMade";
import { member } from "./members";

function answerTo(products: Inputs[], limits = {}, style: Style = {}) {
  return followed(scheduleLine(products.map(member), { ...NO_LIMITS, ...limits }, { effort: 0.01, ...style }));
}
function scheduleOf(...given: Parameters<typeof answerTo>) {
  const { result } = answerTo(...given);
  if (typeof result === "string") throw new Error(result);
  return result;
}
const boughtIn = (...given: Parameters<typeof answerTo>) => scheduleOf(...given).products.map(({ bought }) => bought);

describe("a line that makes everything", () => {
  test("has the runs, costs and loads of the textbook's cycle", () => {
    const runs = [run("A", 0, 0.5, 3, 10), run("B", 3, 3.5, 6, 10)];
    const own = (place: number) => ({
      made: 100,
      bought: 0,
      cost: 15,
      runs: [runs[place]],
      course: [runs[place]],
      shortages: [],
      mayBeCheaperBought: false,
    });
    expect(scheduleOf([{}, {}])).toMatchObject(
      closely({
        ...{
          products: [own(0), own(1)],
          runs,
          course: runs,
          cycle: 10,
          cost: 30,
          bound: 30,
          commonCycleCost: 30,
          premium: 0,
        },
        ...{ load: 0.5, loadAsked: 0.5, hasRoom: true, passesMaxCycle: false },
        ...{ wheelStarts: undefined, cheapest: undefined, costOfMakingAll: undefined },
      }),
    );
  });

  test("in whole packs costs what those lots cost, against the bound for any lots", () => {
    const cost = 75 / 9 + 0.75 * 9;
    expect(scheduleOf([{ "Lot multiple": 300 }])).toMatchObject(
      closely({ cycle: 9, cost, commonCycleCost: cost, bound: 15 }),
    );
    expect(scheduleOf([{ "Lot multiple": 4000 }], { maxCycle: 5 }).passesMaxCycle).toBe(true);
  });

  test("starts from today's stock only if every product has one", () => {
    expect(scheduleOf([{ stock: 900 }, {}]).wheelStarts).toBeUndefined();
    // B lasts 0.2, and its setup takes 0.5.
    const { runs, course, wheelStarts, products } = scheduleOf([{ stock: 900 }, { stock: 20 }]);
    expect([orderOf(runs), orderOf(course), course[2].setupStarts]).toEqual(["BA", "BABA", wheelStarts]);
    expect(products.map(({ shortages }) => shortages)).toEqual(closely([[], [{ from: 0.2, until: 0.6, depth: 0.3 }]]));
  });

  // A is best run 7 times for each run of B, and 5 cost under 2% more.
  const UNLIKE = [
    { K: 1, h: 0.14, P: 1e6, setupTime: 0 },
    { K: 7, h: 0.02, P: 1e6, setupTime: 0 },
  ];

  test("may have a simple wheel, and then names the cheapest", () => {
    const [simple, plain] = [true, false].map((isSimple) => scheduleOf(UNLIKE, {}, { isSimple, effort: 0.05 }));
    expect([simple.runs.length, plain.runs.length, plain.cheapest]).toEqual([6, 8, undefined]);
    expect(simple.cheapest).toEqual({ runs: 8, cost: plain.cost });
  });

  test.each([
    ["the search alone", undefined, false, 1],
    ["the search, with a tenth left for today's stock", 1e4, false, 0.9],
    ["the search and then the simple wheel", undefined, true, 1],
    ["all three", 1e4, true, 0.9],
  ])("reports the progress of %s", (title, stock, isSimple, last) => {
    // Each has its own effort, since a search that was made before reports nothing.
    const { shares } = answerTo(
      UNLIKE.map((each) => ({ ...each, stock })),
      {},
      { isSimple, effort: 0.01 + title.length / 1e6 },
    );
    expect([shares.at(-1)! > 0.8 * last, shares.at(-1)! <= last + 1e-12]).toEqual([true, true]);
  });
});

describe("a line that may buy", () => {
  const FULL = { D: 200, P: 400.4 };

  test("makes everything while it has time to spare, and names what may be cheaper bought", () => {
    const { products, hasRoom } = scheduleOf([{ premium: 0.2 }, { premium: 0.1 }, {}]);
    expect([hasRoom, ...products.map(({ bought, mayBeCheaperBought }) => [bought, mayBeCheaperBought])]).toEqual([
      true,
      [0, false],
      [0, true],
      [0, false],
    ]);
  });

  test("has no time to spare once its setups fill the cycle", () => {
    // In the best cycle of 10, the runs leave 5 for setups.
    const hasRoom = (setupTime: number, limits = {}) => scheduleOf([{ setupTime }, { setupTime }], limits).hasRoom;
    expect([hasRoom(2.4), hasRoom(2.49), hasRoom(3)]).toEqual([true, false, false]);
  });

  test("that is nearly full buys a part, and tells what making everything would cost", () => {
    // The setups of 1 need a cycle of 1,001, and H is about 2.
    const { products, premium, costOfMakingAll, loadAsked, load } = scheduleOf([{ ...FULL, premium: 0.5 }, FULL]);
    const [{ bought, made, mayBeCheaperBought }] = products;
    expect(costOfMakingAll).toBeCloseTo(150 / 1001 + 0.02 * 200 * (1 - 200 / 400.4) * 1001, 4);
    expect([bought > 1, mayBeCheaperBought]).toEqual([true, false]);
    expect([made, premium, loadAsked, load]).toEqual(
      closely([200 - bought, 0.5 * bought, 400 / 400.4, (400 - bought) / 400.4]),
    );
  });

  test("buys only to save 1% or more", () => {
    // Setups of 6 need a cycle of 12, which costs 30.5. Without A, B costs 15 and A's premium 100 times that of a unit.
    const boughtAt = (premium: number) => boughtIn([{ setupTime: 3, premium }, { setupTime: 3 }]);
    expect([boughtAt(0.153), boughtAt(0.151)]).toEqual([
      [0, 0],
      [100, 0],
    ]);
  });

  test("that is overloaded leaves out a product that it buys whole", () => {
    const schedule = scheduleOf([{ D: 399, premium: 0.01, stock: 0 }, { stock: 20 }]);
    expect(schedule).toMatchObject(
      closely({ cost: 15, premium: 3.99, load: 0.25, hasRoom: false, costOfMakingAll: undefined }),
    );
    expect(schedule.products).toMatchObject(
      closely([
        { made: 0, bought: 399, terms: undefined, runs: [], cost: 0, shortages: [] },
        { made: 100, runs: [{ product: 1 }], shortages: [{ depth: 0.3 }] },
      ]),
    );
  });

  test("that is overloaded changes the product that it buys only to save 5% or more", () => {
    // Buying 50.4 of A costs 50.4, and a common cycle of all three 283.3. Without B, the cycle costs 33.5.
    const boughtAt = (premium: number) => {
      const products = [{ premium: 1 }, { K: 7500, premium }, {}].map((each) => ({ ...each, D: 150, setupTime: 0 }));
      return boughtIn(products, { maxRuns: 3 });
    };
    expect([boughtAt(1.93), boughtAt(1.8)]).toEqual(
      closely(
        [
          [50.4, 0, 0],
          [0, 150, 0],
        ],
        2,
      ),
    );
  });

  test("may buy all that it sells", () => {
    expect(scheduleOf([{ premium: 0.01, setupTime: 30, stock: 5 }])).toMatchObject(
      closely({ runs: [], cycle: 0, cost: 0, bound: 0, commonCycleCost: 0, premium: 1, wheelStarts: undefined }),
    );
  });

  test("buys to make room for the setups in the longest cycle, and then has no cost of making everything", () => {
    const schedule = scheduleOf([{ ...FULL, premium: 5 }, FULL], { maxCycle: 5 });
    expect(schedule).toMatchObject(closely({ load: 0.8, costOfMakingAll: undefined }, 4));
  });

  test("reports its progress in order, through each purchase that it tries", () => {
    const products = [
      { ...FULL, K: 10, premium: 0.5 },
      { ...FULL, K: 900, premium: 0.6 },
    ].map(member);
    const { shares } = followed(chooseVolumes(products, NO_LIMITS, 0.011));
    const quarters = new Set(shares.map((share) => Math.floor(4 * share)));
    expect([...quarters]).toEqual([0, 1, 2, 3]);
  });
});

test.each<[RegExp, Inputs[], object?]>([
  [/overloaded by 25%: demand needs 125% of its time .* Give Supplier unit price/, [{ D: 300 }, { D: 200 }]],
  [/overloaded by 0%/, [{ D: 200 }, { D: 200 }]],
  [/overloaded by 50%.* Even buying all that has a Supplier unit price/, [{ D: 300 }, { D: 200 }, { premium: 1 }]],
  [/Raise Max runs to 2 or more: it is 1, .* all 2 products/, [{}, {}], { maxRuns: 1 }],
  [/Raise Max runs to 2/, [{ premium: 0.01 }, {}], { maxRuns: 1 }],
  [/Raise Max cycle length: the setups need a cycle 1.25 times as long/, [{}, {}], { maxCycle: 1.6 }],
  [/Add Holding cost or Max cycle length/, [{ h: 0 }]],
  [/Add Setup cost or Setup time/, [{ K: 0, setupTime: 0 }]],
  [
    /Raise the Production rate of B: its good output falls short/,
    [{ D: 10 }, { name: "B", D: 250, "E[x]": 0.5, P1: 1e5 }],
  ],
])("there is no schedule, and the answer says %s", (message, products, limits = {}) => {
  expect(answerTo(products, limits).result).toMatch(message);
});
