// The small moves of the searches that have no proof.
import { Plan } from "../../src/model/inputs";
import { highestNearZero } from "../../src/solver/simplex";
import { Decision, alongRidge, moved } from "../../src/solver/steps";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { COSTS, LINEAR } from "./solving";

describe("Nelder and Mead's search", () => {
  function run(height: (at: number[]) => number, axes: number, tolerance = 1e-12) {
    const tried: number[][] = [];
    return { top: highestNearZero((at) => (tried.push(at), height(at)), axes, tolerance), tried };
  }

  test.each<[string, (at: number[]) => number, number[]]>([
    ["a bowl", ([x, y]) => -((x - 3) ** 2) - (y + 2) ** 2, [3, -2]],
    ["a far bowl", ([x, y]) => -((x + 300) ** 2) - (y - 200) ** 2, [-300, 200]],
    ["a sharp ridge", ([x, y]) => -((x + y - 8) ** 2) - 100 * (x - y) ** 2, [4, 4]],
    ["a bowl in three axes", ([x, y, z]) => -((x - 1) ** 2) - (y - x - 1) ** 2 - (z + y) ** 2, [1, 2, -2]],
    ["a bowl beside a wall", ([x, y]) => (x > 0 ? -Infinity : -((x + 3) ** 2) - (y - 2) ** 2), [-3, 2]],
    ["a bowl beside a limit", ([x, y]) => -((Math.min(x, 0) + 3) ** 2) - (y - 2) ** 2, [-3, 2]],
  ])("finds the top of %s", (_, height, top) => {
    expect(run(height, top.length).top).toEqual(top.map((at) => expect.closeTo(at, 4)));
  });

  // On one axis the corners start at 0 and 1, and each move can be followed by hand.
  test.each<[string, (x: number) => number, number[]]>([
    ["goes twice as far after a new best", (x) => x, [0, 1, 2, 3, 5, 7]],
    [
      "comes halfway back from a mirror image that is a little better",
      (x) => -Math.abs(x - 1.2),
      [0, 1, 2, 1.5, 0.5, 1.25],
    ],
    [
      "shrinks to the best corner if nothing else gains",
      (x) => (x === 1 ? 1 : x === 0 ? 0 : -1),
      [0, 1, 2, 0.5, 0.5, 1.5],
    ],
    ["shrinks too if the mirror image beats the point halfway", (x) => [0, 2, 1][x] ?? 0.5, [0, 1, 2, 1.5, 0.5, 1.5]],
    ["starts downwards if up has no value", (x) => (x > 0 ? -Infinity : -x), [0, 1, -1, -2, -3]],
    ["starts downwards if up changes nothing", (x) => Math.max(0, -x), [0, 1, -1, -2, -3]],
  ])("%s", (_, height, path) => {
    expect(
      run(([x]) => height(x), 1)
        .tried.flat()
        .slice(0, path.length),
    ).toEqual(path);
  });

  test("keeps a mirror image that beats the second worst corner", () => {
    const { tried } = run(([x, y]) => -((x - 1) ** 2) - 0.5 * (y + 0.2) ** 2, 2);
    // (0, 1) is mirrored to (1, −1), which stays. Then (0, 0) is mirrored to (2, −1).
    expect(tried.slice(3, 5)).toEqual([
      [1, -1],
      [2, -1],
    ]);
  });

  test("stops when its corners are within the tolerance, or after 40 steps an axis", () => {
    expect(run(([x]) => x, 1, 1)).toEqual({ top: [1], tried: [[0], [1]] });
    const { top, tried } = run(([x]) => x, 1);
    expect([top, tried.length]).toEqual([[2 ** 41 - 1], 2 + 2 * 40]);
  });
});

const PLAN: Plan = { rate: 200, price: 20, share: 0.5, lotSize: 100 };
const modelWith = (limits: Inputs) =>
  modelOf({ ...COSTS, ...LINEAR, gamma2: 400, gamma3: 1 / 400, pi: "best", ...limits });

// Twice the demand of 100 sells at 10, and half of it at 25.
test.each<[Decision, number, Inputs, Partial<Plan>]>([
  ["share", 0.2, {}, { share: 0.7 }],
  ["share", 0.7, {}, { share: 1 }],
  ["share", -0.4, { "Min outsourced share": 0.3 }, { share: 0.3 }],
  ["lotSize", Math.LN2, {}, { lotSize: 200 }],
  ["rate", Math.LN2, { "Max production rate": 300 }, { rate: 300 }],
  ["price", Math.LN2, {}, { price: 10, rate: 400 }],
  ["price", Math.LN2, { "Price floor": 15 }, { price: 15, rate: 300 }],
  ["price", Math.LN2, { P: 200 }, { price: 10 }],
  ["price", -Math.LN2, { "Max production rate": 300 }, { price: 25, rate: 100 }],
  ["price", -Math.LN2, { "Max production rate": 200 + 1e-8 }, { price: 25 }],
])("a step in the %s of %d with %j leads to %j", (decision, step, limits, changes) => {
  const plan = moved(modelWith(limits), PLAN, decision, step);
  for (const [key, value] of Object.entries({ ...PLAN, ...changes })) expectNear(plan[key as Decision], value, 1e-12);
});

describe("a search along a ridge", () => {
  const FULL: Plan = { ...PLAN, rate: 100, share: 0 };
  function topOf(decisions: Decision[], profit: (plan: Plan) => number, limits: Inputs = {}, leastGain = 1e-14) {
    const weigh = (plan: Plan) => ({ plan, profit: profit(plan) - Math.log(plan.lotSize / 100) ** 2 });
    return alongRidge(modelWith({ pi: 0, ...limits }), weigh(FULL), decisions, weigh, leastGain).plan;
  }

  test("keeps up with demand by a faster rate, if that may move", () => {
    expectNear(topOf(["rate", "lotSize"], ({ rate }) => -rate).rate, 100, 1e-8);
    const { rate, price } = topOf(["price", "rate"], ({ price, rate }) => -10 * (price - 18) ** 2 - rate);
    // Each 1 off the price needs 10 more of rate.
    expect([price, rate]).toEqual([expect.closeTo(18.5, 3), expect.closeTo(115, 2)]);
  });

  test("or else by a higher price", () => {
    const cheaper = ({ price }: Plan) => -price;
    expectNear(topOf(["price", "lotSize"], cheaper, { P: 100 }).price, 20, 1e-8);
    expectNear(topOf(["price", "rate"], cheaper, { "Max production rate": 120 }).price, 18, 1e-8);
  });

  test("leaves a decision alone that is not its own", () => {
    const early = { pi: "best", Delivery: "first" };
    const start = { plan: { ...FULL, rate: 50, share: 0.5 }, profit: -0.5 };
    const { plan } = alongRidge(
      modelWith(early),
      start,
      ["share", "lotSize"],
      (plan) => ({ plan, profit: -plan.share }),
      1e-14,
    );
    expect(plan).toMatchObject({ rate: 50, price: 20, share: 0 });
  });

  test("stays at its start with one decision, or for a gain that is too small", () => {
    const faster = ({ rate }: Plan) => -((rate - 110) ** 2);
    expect(topOf(["rate"], faster)).toBe(FULL);
    expectNear(topOf(["rate", "lotSize"], faster).rate, 110, 1e-5);
    expect(topOf(["rate", "lotSize"], faster, {}, 0.03)).toBe(FULL);
  });
});
