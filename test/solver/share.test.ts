// The search over the outsourced share.
import { solve } from "../../src/solver/solve";
import { withWorkLimit } from "../../src/solver/work";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { Random, ordinaryModel } from "../support/randomModels";
import { realPlant, withRules } from "../support/realPlants";
import { LINEAR, SHORT_PLANT, bestOf, drawn, highestOn, outcomeOf, solved, withinWork } from "./solving";

function profitAt(inputs: Inputs, pi: number) {
  const outcome = outcomeOf(inputs, { pi });
  return outcome.kind === "plan" ? outcome.profit : -Infinity;
}

const PRICED = { ...SHORT_PLANT, D: 0, ...LINEAR, P: 30 };
/** Stock is dear, and the larger the share of the cheaper supplier, the more of it there is. */
const SPLIT = {
  ...SHORT_PLANT,
  P: 160,
  h: 8,
  "Supplier unit price": 8.8,
  Delivery: "after rework",
  "Max outsourced share": 0.99,
  "Min outsourced share": 0.01,
};
const SCRAP = { "E[x]": 0.2, P1: 500, h1: 2, "Scrap share": 0.5 };
const BREAK = { "Break quantity 1": 100, "Break price 1": 12 };

test.each<[string, Inputs, number]>([
  ["a late delivery", SPLIT, 119],
  ["scrap", { ...SPLIT, ...SCRAP, "Supplier unit price": 10 }, 127],
  ["packs", { ...SPLIT, "Lot multiple": 10 }, 96],
  ["a full line", PRICED, 770],
  ["a full rework line", { ...PRICED, ...SCRAP, P1: 10 }, 920],
  ["a free rate", { ...PRICED, P: 0, gamma2: 20, gamma3: 0.05, "Min outsourced share": 0.05 }, 1750],
  ["a free rate and a fixed demand", { ...SHORT_PLANT, P: 0, gamma2: 20, gamma3: 0.05 }, 620],
  ["either delivery", { ...PRICED, Delivery: "best" }, 790],
  [
    "a break that sets the lot",
    { ...SPLIT, "Supplier unit price": 14, ...BREAK, "Break price 1": 10, "Min outsourced share": 0.3 },
    600,
  ],
  ["a break on a full line", { ...PRICED, ...BREAK }, 1060],
  ["a break and a largest lot", { ...PRICED, ...BREAK, "Max lot size": 170 }, 790],
  ["an incremental discount", { ...PRICED, ...BREAK, "Discount kind": "incremental" }, 1000],
])("with %s, the best share is that of brute force, to its last digits", (_, inputs, budget) => {
  const { plan, profit, evidence } = withinWork(budget, () => solved(inputs));
  const top = highestOn((pi) => profitAt(inputs, pi), inputs["Min outsourced share"] ?? 0.01, 0.99, 14);
  expect(evidence.kind).toBe("proven");
  expectNear(plan.share, top.at, 1e-6, 1);
  expect(profit).toBeGreaterThanOrEqual(top.value - 1e-10);
});

test.each<[string, Inputs, number]>([
  ["a fixed demand", SHORT_PLANT, 0.4],
  ["a price floor", { ...PRICED, "Price floor": 23 }, 4 / 7],
  ["a price ceiling", { ...PRICED, "Price ceiling": 20 }, 0.7],
])("with %s, a full line buys exactly what it cannot make", (_, inputs, share) => {
  expectNear(solved(inputs).plan.share, share, 1e-14);
});

describe.each([
  [0.99, 4300],
  [0.93, 6000],
  [0.8, 4200],
])("with scrap and a fill rate of %d", (fillRate, budget) => {
  test("the share allows for the safety stock that less scrap spares", () => {
    const inputs = {
      ...SPLIT,
      ...SCRAP,
      "Supplier unit price": 10,
      "Lead time": 1,
      "Demand SD": 30,
      "Fill rate": fillRate,
    };
    // Without a target the safety stock is the textbook's, which the search over shares counts exactly.
    const bestAt = (pi: number | string) => {
      const model = modelOf({ ...inputs, pi });
      return bestOf({ ...model, stocking: { ...model.stocking!, target: undefined } });
    };
    const { plan, evidence }: any = withinWork(budget, () => bestAt("best"));
    const top = highestOn((pi) => bestAt(pi).profit, 0.01, 0.99, 7);
    expectNear(plan.share, top.at, 1e-5, 1);
    expect(evidence.bound).toBeGreaterThanOrEqual(top.value);
    expect(evidence.gap).toBeLessThan(1.1e-6);
  });
});

test.each([0, 60, 200])("a search that is stopped after %d plans keeps a true bound, and claims no proof", (work) => {
  const { profit } = solved(PRICED);
  const { evidence }: any = withWorkLimit(() => solved(PRICED), work);
  expect(evidence.kind).toBe("unproven");
  expect(evidence.bound).toBeGreaterThan(profit);
});

const free = (inputs: Inputs): Inputs => ({ ...inputs, pi: "best" });

test.each<[string, number, (random: Random) => Inputs, number]>([
  ["the paper's plants", 10, (random) => free({ ...ordinaryModel(random), beta2: random.between(-0.05, 0.15) }), 296],
  ["short plants with a late delivery", 10, (random) => free({ ...realPlant(random), Delivery: "after rework" }), 232],
  ["short plants", 16, (random) => free(realPlant(random)), 4300],
  [
    "plants with packs and discounts",
    12,
    (random) => ({ ...withRules(random, "best"), "Lead time": 0, "Demand SD": 0, "Fill rate": 0, "Service level": 0 }),
    4500,
  ],
])("on %s, the plan is proven and no fixed share beats it", (_, count, draw, budget) => {
  const plants = drawn(count, (random) => {
    const inputs = draw(random);
    return outcomeOf(inputs, { pi: 1 }).kind === "plan" ? inputs : undefined;
  });
  const outcomes: any[] = withinWork(budget, () => plants.map((inputs) => solve(modelOf(inputs))));
  const planned = plants.map((inputs, index) => ({ inputs, ...outcomes[index] })).filter(({ plan }) => plan);
  expect(planned.length).toBeGreaterThanOrEqual(count - 2);
  for (const { inputs, plan, evidence } of planned) {
    const shares = [0, 0.2, 0.4, 0.6, 0.8, 1, plan.share - 1e-3, plan.share + 1e-3].filter((pi) => pi >= 0 && pi <= 1);
    expect(evidence.kind).toBe("proven");
    expect(Math.max(...shares.map((pi) => profitAt(inputs, pi)))).toBeLessThanOrEqual(evidence.bound);
  }
});
