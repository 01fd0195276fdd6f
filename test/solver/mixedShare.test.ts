// The search over shares where it has a rival, no profit, no top, or little room.
import { bestMixedShare } from "../../src/solver/share";
import { withWorkLimit } from "../../src/solver/work";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { realPlant } from "../support/realPlants";
import { LINEAR, PAPER_CURVE, SHORT_PLANT, drawn, outcomeOf, withinWork } from "./solving";

const PRICED = { ...SHORT_PLANT, D: 0, ...LINEAR, P: 30 };
const BREAK = { "Break quantity 1": 100, "Break price 1": 8 };
const SPLIT = { ...SHORT_PLANT, P: 160, h: 8, "Supplier unit price": 8.8, Delivery: "after rework" };

function search(inputs: Inputs, range: [number, number] = [0.05, 1], rival?: { value: number; turnover: number }) {
  const model = modelOf(inputs);
  const kind = { early: inputs.Delivery === "first", tier: model.supply.discounts?.tiers[0] };
  return bestMixedShare(model, kind, range, rival as any)!;
}

describe.each<[string, Inputs, number[]]>([
  ["a late delivery", SPLIT, [292, 57, 114]],
  ["a full line", PRICED, [1770, 225, 840]],
  [
    "a break that sets the lot",
    { ...SPLIT, "Supplier unit price": 14, ...BREAK, "Break price 1": 10 },
    [1190, 830, 1150],
  ],
  ["a break on a full line", { ...PRICED, ...BREAK, "Break price 1": 12, h: 2 }, [2070, 420, 930]],
])("with %s", (_, inputs, [fromZero, toConcede, toWin]) => {
  test("the same share is found from any range that holds it", () => {
    const { share } = search(inputs).mix;
    const ranges: [number, number][] = [
      [0, 1],
      [share - 1e-3, 0.9],
      [0.2, share + 1e-3],
    ];
    const found = withinWork(fromZero, () => ranges.map((range) => search(inputs, range)));
    for (const { mix } of found) expectNear(mix.share, share, 1e-8);
  });

  test("a better rival is conceded with little work, and a worse one changes nothing", () => {
    const { value, turnover } = search(inputs).best;
    const { bound } = withinWork(toConcede, () => search(inputs, undefined, { value: value + 0.5, turnover }));
    expect(bound >= value && bound <= value + 0.5 + 5e-10 * turnover).toBe(true);
    const winner = withinWork(toWin, () => search(inputs, undefined, { value: value - 0.5, turnover: 1e9 }));
    expectNear(winner.bound, value, 5.1e-10, turnover);
  });

  test("the bound is true wherever the work runs out", () => {
    const { value } = search(inputs).best;
    for (const work of [0, 15, 30, 60, 120])
      expect(withWorkLimit(() => search(inputs), work).bound).toBeGreaterThanOrEqual(value);
  });
});

test.each<[string, Inputs, [number, number], number | undefined]>([
  ["a late delivery cannot relieve the line", { ...SHORT_PLANT, Delivery: "after rework" }, [0, 1], undefined],
  ["the line needs more than the range allows", SHORT_PLANT, [0, 0.39], undefined],
  ["the line needs just what the range allows", { ...SHORT_PLANT, P: 50 }, [0, 0.5], 0.5],
  ["only buying all reaches the break", { ...SPLIT, ...BREAK, "Max lot size": 100 }, [0, 1], undefined],
  [
    "the largest lot needs a share to reach the break",
    { ...SPLIT, ...BREAK, "Supplier unit price": 30, "Break price 1": 20, "Max lot size": 125 },
    [0, 1],
    0.8,
  ],
  [
    "only an endless rate would do with less",
    { ...SHORT_PLANT, P: 0, gamma2: 1, "E[x]": 0.5, P1: 25, Q: 10 },
    [0, 0.6],
    0.5,
  ],
])("where %s, the search starts at the least share that has a plan", (_, inputs, range, share) => {
  expect(search(inputs, range)?.mix.share).toEqual(share && expect.closeTo(share, 6));
});

test("a profit without a top has no bound", () => {
  const cheap = {
    ...SHORT_PLANT,
    D: 0,
    ...PAPER_CURVE,
    P: 0,
    gamma1: 12,
    "Supplier unit price": 5,
    Delivery: "after rework",
  };
  expect(search(cheap, [0, 0.9])).toMatchObject({ best: { value: Infinity }, bound: Infinity });
});

test.each<[string, Inputs, number]>([
  ["costly setups", { ...PRICED, K: 1e4 }, 66],
  ["costly setups and a free rate", { ...PRICED, K: 1e4, P: 0, gamma2: 20, gamma3: 0.05 }, 70],
  ["costly setups and a break", { ...PRICED, K: 3e4, ...BREAK }, 119],
  ["costly setups and a late delivery", { ...PRICED, K: 1e5, P: 900, Delivery: "after rework" }, 12],
  ["a safety stock", { ...PRICED, "Safety stock": 900 }, 15],
  ["a fill rate", { ...PRICED, h: 20, K: 400, "Lead time": 1, "Demand SD": 30, "Fill rate": 0.99 }, 22],
])("a product that loses at every share for %s is bounded near 0", (_, inputs, budget) => {
  const { best, bound } = withinWork(budget, () => search(inputs, [0.5, 1]));
  expect(best.value).toBeLessThanOrEqual(0);
  expect(bound).toBeLessThan(1e-5);
});

test("where setups eat most or all of the margin, no fixed share beats the bound", () => {
  const plants = drawn(12, (random): Inputs | undefined => {
    const plant = realPlant(random);
    const isPriced = !plant.D && !plant["Price ceiling"];
    return isPriced ? { ...plant, K: plant.K * random.scale(300, 3000), Delivery: "first", pi: "best" } : undefined;
  });
  const found = withinWork(4500, () => plants.map((inputs) => search(inputs, [0.1, 0.9])));
  plants.forEach((inputs, index) => {
    const profits = [0.1, 0.3, 0.5, 0.7, 0.9].map((pi) => (outcomeOf(inputs, { pi }) as any).profit ?? -Infinity);
    expect(Math.max(...profits)).toBeLessThanOrEqual(found[index].bound + 1e-12 * found[index].best.turnover);
  });
});
