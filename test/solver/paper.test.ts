// Paper mode: the best local maximum of the paper's formula.
import { bisect } from "../../src/model/numerics";
import { expectedProfit } from "../../src/model/profit";
import { Solved, boundOf } from "../../src/solver/outcome";
import { Inputs, modelOf, printed1 } from "../support/models";
import { expectNear } from "../support/near";
import { ordinaryModel } from "../support/randomModels";
import { FREE_RATE, PAPER_CURVE, PLANT, bestOf, drawn, highestOn, noPlan, outcomeOf, solved } from "./solving";

/** No order cost, which the paper charges even when nothing is bought. */
const PAPER = { Mode: "paper", beta1: -1 };

test("the textbook's plant has the textbook's lot, with no bound", () => {
  const best = solved(PLANT, PAPER, { p: 10 });
  expect(best.plan).toEqual({ rate: 400, lotSize: expect.closeTo(100, 9), price: 10, share: 0 });
  expect(best).toMatchObject({
    profit: expect.closeTo(700, 9),
    demand: 100,
    evidence: { kind: "stationary" },
    limits: [],
  });
  expect(boundOf(best)).toBe(Infinity);
});

test("a fixed lot has the rate at which a unit and its holding cost least", () => {
  // The cost is 100·(400/P + P/400) + 2·150·(1 − 100/P), which is least at 200.
  expect(solved(FREE_RATE, PAPER, { Q: 150 }).plan).toEqual({
    rate: expect.closeTo(200, 9),
    lotSize: 150,
    price: 0,
    share: 0,
  });
});

test("a plan that runs out of stock is given, with the reason", () => {
  expect(solved(FREE_RATE, PAPER, { Q: 192 }).evidence).toEqual({
    kind: "stationary",
    stockOut: expect.stringMatching(/100/),
  });
});

test.each([1e-6, 1e6])("the lot is found in units %d times the size", (unit) => {
  const inputs = { D: 100 * unit, P: 400 * unit, K: 150, h: 4 / unit };
  expectNear(solved(inputs, PAPER).plan.lotSize, 100 * unit, 1e-12);
});

test("a lot is found where only rework is held", () => {
  // 15000/Q + 8·0.5²·100/(2·100)·Q
  expectNear(solved(PLANT, PAPER, { h: 0, h1: 8, "E[x]": 0.5, P1: 100 }).plan.lotSize, Math.sqrt(15_000), 1e-12);
});

// At its best rate a lot Q costs 100·K/Q + 2·Q + 10·√(400 − 2·Q). Its slope reaches 0 only while K is below the most of this.
const setupCostFor = (lot: number) => (lot * lot * (2 - 10 / Math.sqrt(400 - 2 * lot))) / 100;

test.each([0.5, 0.999, 0.999_999])("a maximum is found at %d of the setup cost at which it vanishes", (part) => {
  const last = highestOn(setupCostFor, 100, 190);
  const { lotSize } = solved(FREE_RATE, PAPER, { K: part * last.value }).plan;
  expectNear(setupCostFor(lotSize), part * last.value, 1e-10);
  expect(lotSize).toBeLessThan(last.at);
});

test.each<[Inputs, RegExp]>([
  [
    { ...FREE_RATE, K: 1.001 * highestOn(setupCostFor, 100, 190).value },
    /no interior local maximum .* Set Mode to runnable/,
  ],
  [{ ...FREE_RATE, Q: 200 }, /no interior local maximum/],
  [{ ...FREE_RATE, Q: 100, gamma3: 0 }, /no interior local maximum/],
  [{ ...printed1, Q: 100, gamma1: 1e6 }, /no interior local maximum/],
  [{ ...PLANT, "Max lot size": 50 }, /outside your limits: .*Max lot size.*50.* Set Mode to runnable/],
  [{ ...FREE_RATE, "Max lot size": 50, "Min production rate": 900 }, /limits: [^.]*(\.\d[^.]*)?\. .*\. Set Mode/],
])("says why there is no plan (%#)", (inputs, message) => {
  expect(outcomeOf(inputs, PAPER)).toEqual(noPlan("notFound", message));
});

test("on random plants, a small move of any decision loses", () => {
  const cases = drawn(25, (random) => {
    const inputs: Inputs = { ...ordinaryModel(random), Mode: "paper" };
    return outcomeOf(inputs).kind === "plan" ? modelOf(inputs) : undefined;
  });
  for (const model of cases) {
    const { plan, profit } = bestOf(model);
    const free = (["price", "rate", "lotSize"] as const).filter(
      (decision) => model.limits[decision].fixed === undefined,
    );
    const moves = free.flatMap((decision) =>
      [0.9999, 1.0001].map((factor) => ({ ...plan, [decision]: factor * plan[decision] })),
    );
    expect(Math.max(...moves.map((move) => expectedProfit(model, move)))).toBeLessThan(profit);
  }
});

test.each([300, 350, 450, 500, 600, 800])(
  "a maximum about to merge with a minimum is found, with gamma2 at %d",
  (gamma2) => {
    const setupFor = (lot: number) => (lot * lot * (2 - 10 / Math.sqrt(gamma2 - 2 * lot))) / 100;
    const last = highestOn(setupFor, 50, gamma2 / 2 - 10);
    expectNear(solved(FREE_RATE, PAPER, { gamma2, K: last.value * (1 - 1e-8) }).plan.lotSize, last.at, 1e-3);
  },
);

test.each([1, 1.5, 2, 3])("with a free price and h at %d, a maximum is found until setups cost too much", (h) => {
  const P = 1e5;
  // At its best price a lot Q sells 100·(√(20/(cost − 10)) − 1), where a unit costs 12 + K/Q − h·Q/2P.
  const slopeAt = (Q: number, K: number) =>
    100 * (Math.sqrt(20 / (2 + K / Q - (h * Q) / (2 * P))) - 1) * (K / Q ** 2 + h / (2 * P)) - h / 2;
  const steepest = (K: number) => highestOn((Q) => slopeAt(Q, K), K / 18, K / 2);
  const [last] = bisect((K) => steepest(K).value > 0, 10, 1e4);
  const outcomeAt = (K: number) => outcomeOf(PAPER_CURVE, PAPER, { gamma1: 12, h, P, K });
  expectNear((outcomeAt(last * (1 - 1e-8)) as Solved).plan.lotSize, steepest(last).at, 1e-3);
  expect(outcomeAt(last * 1.001).kind).toBe("notFound");
});
