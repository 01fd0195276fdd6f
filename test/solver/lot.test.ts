// The search over lots, for one share and one price of a discount.
import { mixOf } from "../../src/model/mix";
import { termsOf } from "../../src/model/profit";
import { bestLot } from "../../src/solver/lot";
import { hasCapacity, hasLot, regionOf } from "../../src/solver/region";
import { bestResponse } from "../../src/solver/response";
import { betterLot, lotFreeOfSafety, safetyCostAt } from "../../src/solver/safety";
import { NO_AIM } from "../../src/solver/search";
import { withWorkLimit } from "../../src/solver/work";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { Random, ordinaryModel } from "../support/randomModels";
import { realPlant, withRules } from "../support/realPlants";
import { COSTS, LINEAR, PAPER_CURVE, PLANT, SHOP, drawn, highestOn, withinWork } from "./solving";

function problemOf(inputs: Inputs) {
  const model = modelOf(inputs);
  const share = inputs.pi ?? 0;
  const mix = mixOf(model, share, share > 0 && inputs.Delivery === "first", model.supply.discounts?.tiers[0]);
  return { region: regionOf(model, mix), terms: termsOf(model, mix) };
}
type Problem = ReturnType<typeof problemOf>;

const profitAt = ({ region, terms }: Problem, lot: number) =>
  bestResponse(region, terms, 1 / lot, lot).value - safetyCostAt(terms.safety, lot).cost - terms.flat;

function bruteForce(problem: Problem) {
  const { minLot, maxLot, lotStep } = problem.region;
  const logs = [Math.max(minLot, 0.01), Math.min(maxLot, 1e8)].map(Math.log);
  const top = highestOn((log) => profitAt(problem, Math.exp(log)), logs[0], logs[1], 80);
  if (!lotStep) return top.value;
  const packs = Math.exp(top.at) / lotStep;
  const lots = [Math.floor(packs), Math.ceil(packs)].map((count) =>
    Math.min(maxLot, Math.max(minLot, count * lotStep)),
  );
  return Math.max(...lots.map((lot) => profitAt(problem, lot)));
}

const volumeOf = (inputs: Inputs) => inputs.D ?? inputs.xi1 ?? inputs["Reference demand"];
const plantOf = (random: Random): Inputs => ({ ...realPlant(random), pi: random.between(0.05, 0.9) });
const plantWith = (more: (volume: number, random: Random) => Inputs) => (random: Random) => {
  const inputs = plantOf(random);
  return { ...inputs, ...more(volumeOf(inputs), random) };
};

const FAMILIES: Record<string, (random: Random) => Inputs> = {
  "the paper's plants": ordinaryModel,
  "short plants": plantOf,
  "lots in packs": plantWith((volume, { scale }) => ({ "Lot multiple": volume * scale(1e-4, 0.05) })),
  "a fill rate": plantWith((volume, { scale, between }) => ({
    "Lead time": 0.1,
    "Demand SD": volume * scale(0.05, 1),
    "Fill rate": between(0.9, 0.999),
  })),
  "discounts and safety stock": (random) => withRules(random, random.pick([1, 0.5])),
};

const problemsOf = (family: string) =>
  drawn(20, (random) => {
    const problem = problemOf(FAMILIES[family](random));
    const { region } = problem;
    if (!hasCapacity(region) || !hasLot(region) || region.curve?.isInelastic) return undefined;
    const top = bruteForce(problem);
    return top < Infinity && (top > 0 || !region.curve) ? { ...problem, top } : undefined;
  });

test.each([
  ["the paper's plants", 330, 101],
  ["short plants", 160, 88],
  ["lots in packs", 221, 146],
  ["a fill rate", 410, 224],
  ["discounts and safety stock", 208, 117],
])(
  "%s: the best lot is that of brute force, and a better rival is conceded with less work",
  (family, budget, toConcede) => {
    const problems = problemsOf(family);
    const peaks = withinWork(budget, () => problems.map(({ region, terms }) => bestLot(region, terms)));
    const rivals = peaks.map(({ best }) => best.value + 1e-3 * best.turnover);
    const conceded = withinWork(toConcede, () =>
      problems.map(({ region, terms }, index) =>
        bestLot(region, terms, { ...NO_AIM, rival: rivals[index], slack: 0.5 }),
      ),
    );
    problems.forEach((problem, index) => {
      const { best, bound } = peaks[index];
      const least = problem.top - 1e-13 * best.turnover;
      expectNear(best.value, profitAt(problem, best.at), 1e-13, best.turnover);
      expectNear(bound, best.value, 1.01e-10, best.turnover);
      expect(Math.min(bound, conceded[index].bound)).toBeGreaterThanOrEqual(least);
      expect(conceded[index].bound).toBeLessThanOrEqual((rivals[index] + bound) / 2);
    });
  },
);

test.each(Object.keys(FAMILIES))("%s: a search that is cut short still gives a true bound", (family) => {
  for (const { region, terms, top } of problemsOf(family)) {
    const { best } = bestLot(region, terms);
    // An aim this far off stops the climb at its first guess, so the ceilings alone must cover the peak.
    const aim = { ...NO_AIM, rival: top + 1e6 * best.turnover, slack: 1 };
    const bounds = [0.1, 0.7, 1.5, 10].map((factor) => bestLot(region, terms, aim, factor * best.at).bound);
    bounds.push(withWorkLimit(() => bestLot(region, terms).bound, 0));
    expect(Math.min(...bounds)).toBeGreaterThanOrEqual(top - 1e-13 * best.turnover);
  }
});

test("a flat cost lowers the value and the bound, adds to the turnover, and counts against the aim", () => {
  const { region, terms } = problemOf({ ...SHOP, "Safety stock": 30 });
  const { best, bound } = bestLot(region, terms);
  expect([best.at, best.value, best.turnover, bound]).toEqual([100, -130, 130, -130].map((x) => expect.closeTo(x, 6)));
  expect(bestLot(region, terms, { ...NO_AIM, givesUpAbove: -131 }).bound).toBe(Infinity);
  expectNear(bestLot(region, terms, { ...NO_AIM, givesUpAbove: -129 }).bound, -130, 1e-9);
});

test("a safety stock that follows the lot is a cost in the turnover too", () => {
  const { region, terms } = problemOf({ ...SHOP, "Lead time": 1, "Demand SD": 30, "Fill rate": 0.99 });
  const { best } = bestLot(region, terms);
  expect(best.safety.cost).toBeGreaterThan(20);
  expectNear(best.turnover, 5000 / best.at + best.at / 2 + best.safety.cost, 1e-12);
});

test("a profit without a top is seen at once, whatever the guess", () => {
  const { region, terms } = problemOf({ ...COSTS, ...PAPER_CURVE, gamma1: 5 });
  for (const guess of [0, 50]) expect(withinWork(1, () => bestLot(region, terms, NO_AIM, guess)).bound).toBe(Infinity);
});

test("a good guess saves work, and one on a limit is not weighed again", () => {
  const workFrom = (inputs: Inputs, guess: number, budget: number) => {
    const { region, terms } = problemOf({ ...SHOP, ...inputs });
    return withinWork(budget, () => bestLot(region, terms, NO_AIM, guess)).best.at;
  };
  expect([
    workFrom({}, 100, 4),
    workFrom({ "Max lot size": 50 }, 50, 2),
    workFrom({ "Min lot size": 200 }, 200, 3),
  ]).toEqual([100, 50, 200]);
});

test.each<[string, Inputs, number]>([
  ["sales and lots can shrink to nothing", {}, 40],
  ["a lot cannot shrink", { "Min lot size": 1 }, 40],
  ["sales cannot shrink", { "Price ceiling": 29 }, 40],
  ["the flat cost is a credit", {}, -40],
])("where %s, a plan that just pays its flat cost is found", (_, limits, flat) => {
  const { region, terms } = problemOf({ ...COSTS, ...LINEAR, K: 3000, ...limits });
  const plain = bestLot(region, terms).best;
  const { best, bound } = bestLot(region, { ...terms, flat }, NO_AIM, 5);
  expectNear(best.value, plain.value - flat, 1e-9, plain.turnover);
  expectNear(bound, best.value, 1e-9, plain.turnover);
});

test("a cost for each lot that does not grow with demand moves the best lot", () => {
  const { region, terms } = problemOf(SHOP);
  // 20,000/Q + Q/2 is least at 200.
  for (const fixedCost of [0, 50]) {
    const { best } = bestLot(region, { ...terms, fixedCost, flatPerLot: 20_000 - 100 * fixedCost });
    expectNear(best.at, 200, 1e-9);
  }
});

test.each<[string, Inputs, number, number, number]>([
  ["a fixed lot", { ...SHOP, Q: 50 }, 50, -125, 1],
  ["the textbook's lot", SHOP, 100, -100, 6],
  ["the textbook's lot on a line", PLANT, 100, -300, 6],
  ["the largest lot allowed", { ...SHOP, "Max lot size": 50 }, 50, -125, 4],
  ["the smallest lot allowed", { ...SHOP, "Min lot size": 200 }, 200, -125, 5],
  ["a lot of 0 if a lot costs nothing", { ...PLANT, K: 0, gamma1: 2 }, 0, -200, 7],
  ["a lot without end if no stock builds up", { ...PLANT, P: 100, gamma1: 2 }, Infinity, -200, 6],
  ["a lot without end, in packs too", { ...PLANT, P: 100, gamma1: 2, "Lot multiple": 7 }, Infinity, -200, 7],
  [
    "a pack if stopping the line costs too much",
    { ...PLANT, P: 0, gamma2: 4e4, gamma3: 1e-9, "Max production rate": 400, "Lot multiple": 25 },
    100,
    -10_300,
    12,
  ],
])("finds %s", (_, inputs, lot, profit, budget) => {
  const { region, terms } = problemOf(inputs);
  const { best, bound } = withinWork(budget, () => bestLot(region, terms));
  expect([best.at, best.value, bound]).toEqual([lot, profit, profit].map((value) => expect.closeTo(value, 3)));
});

test("a product that loses money at every price is bounded near 0, without a search for its least loss", () => {
  const { region, terms } = problemOf({ ...COSTS, ...LINEAR, K: 1e5 });
  expectNear(withinWork(6, () => bestLot(region, terms)).bound, 0, 1e-6, 1);
  const flat = withinWork(6, () => bestLot(region, { ...terms, flat: 40 }));
  expect(flat.bound).toBeLessThanOrEqual(1e-6);
  expect(flat.bound).toBeGreaterThanOrEqual(-40);
});

describe.each<[string, Inputs]>([
  ["a fill rate", { ...PLANT, "E[x]": 0.2, "Scrap share": 1 }],
  [
    "an incremental discount",
    {
      D: 100,
      "Order cost": 50,
      "Unit cost": 10,
      "Carrying rate": 0.2,
      "Discount kind": "incremental",
      "Break quantity 1": 40,
      "Break price 1": 8,
    },
  ],
])("the cost of safety stock under %s", (_, inputs) => {
  const safetyOf = () => problemOf({ ...inputs, "Lead time": 1, "Demand SD": 30, "Fill rate": 0.98 }).terms.safety!;

  test("falls at the rate that it states, and is 0 from the lot that needs none", () => {
    const safety = safetyOf();
    const costAt = (lot: number) => safetyCostAt(safety, lot).cost;
    // With no safety stock a cycle is short by 30/√(2π), which must be 2% of its good units.
    const free = 30 / Math.sqrt(2 * Math.PI) / 0.02 / safety.good;
    expectNear(lotFreeOfSafety(safety), free, 1e-12);
    for (const lot of [50, 400]) {
      const { fallBelow, fallAbove } = safetyCostAt(safety, lot);
      expectNear(fallBelow, (costAt(lot - 0.01) - costAt(lot + 0.01)) / 0.02, 1e-5);
      expect(fallAbove).toBe(fallBelow);
    }
    const corner = safetyCostAt(safety, lotFreeOfSafety(safety));
    expectNear(corner.fallBelow, costAt(free - 0.01) / 0.01, 1e-4);
    expect(corner.fallAbove).toBe(0);
    expect(safetyCostAt(safety, free + 1)).toEqual({ cost: 0, fallBelow: 0, fallAbove: 0 });
  });

  test.each([0.002, 0.02, 1])("leads step by step to the best lot, with a holding cost of %d", (holding) => {
    const safety = safetyOf();
    const profit = (lot: number) => -5000 / lot - holding * lot - safetyCostAt(safety, lot).cost;
    for (let lot of [10, 3000]) {
      for (let step = 0; step < 25; step++) lot = betterLot(safety, safetyCostAt(safety, lot), lot, 5000, holding);
      expectNear(lot, highestOn(profit, 1, 3000).at, 1e-4);
    }
  });
});

describe("a credit that outweighs a loss at every price", () => {
  const LOSING = { ...COSTS, ...LINEAR, K: 5000, h: 4, P: 400 };
  const CREDIT = -1e4;

  test.each<[string, Inputs, Partial<Problem["terms"]>]>([
    ["a lot cannot shrink", { "Min lot size": 20 }, {}],
    ["sales cannot shrink", { "Price ceiling": 29.9 }, {}],
    ["each lot has a cost whatever is sold", {}, { flatPerLot: 300 }],
  ])("makes the least loss worth finding, where %s", (_, limits, changes) => {
    const { region, terms } = problemOf({ ...LOSING, ...limits });
    const credited = { region, terms: { ...terms, ...changes, flat: CREDIT } };
    expectNear(bestLot(region, credited.terms, NO_AIM, 500).bound, bruteForce(credited), 1e-9);
  });

  test("is all that can be earned, where sales and lots can shrink to nothing", () => {
    const { region, terms } = problemOf(LOSING);
    expectNear(withinWork(11, () => bestLot(region, { ...terms, flat: CREDIT })).bound, -CREDIT, 1e-9);
  });
});
