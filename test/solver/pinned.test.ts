// The search that pins decisions to one value after another, on made-up profits whose top is known.
import { Plan } from "../../src/model/inputs";
import { Model } from "../../src/model/model";
import { Outcome } from "../../src/solver/outcome";
import { Decision, bestPinned } from "../../src/solver/pinned";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { COSTS, LINEAR, withinWork } from "./solving";

const SEED: Plan = { rate: 4000, price: 20, share: 0.5, lotSize: 100 };
const NONE: Outcome = { kind: "infeasible", message: "" };

const modelWith = (limits: Inputs) =>
  modelOf({ ...COSTS, ...LINEAR, gamma2: 400, gamma3: 1 / 400, pi: "best", ...limits });

function planOf({ limits }: Model): Plan {
  const [rate, price, share] = (["rate", "price", "share"] as const).map((each) => limits[each].fixed ?? SEED[each]);
  return { ...SEED, rate, price, share };
}

const earning = (plan: Plan, profit: number): Outcome =>
  Number.isNaN(profit)
    ? NONE
    : { kind: "plan", plan, profit, demand: 100, evidence: { kind: "proven", bound: profit, gap: 0 }, limits: [] };

/** A profit of NaN stands for no plan. */
function search(
  decisions: Decision[],
  profit: (plan: Plan) => number,
  limits: Inputs = {},
  relaxed: (plan: Plan) => Outcome = () => earning(SEED, Infinity),
) {
  const tried: Plan[] = [];
  const best = bestPinned(modelWith(limits), decisions, SEED, {
    withinRules(pinned) {
      const plan = planOf(pinned);
      tried.push(plan);
      return earning(plan, profit(plan));
    },
    withoutRules: (pinned) => relaxed(planOf(pinned)),
  });
  return { plan: best?.plan as Plan, tried };
}

describe("with one decision", () => {
  test.each<[Decision, number[]]>([
    ["share", [0.004, 0.31, 0.77, 0.995]],
    ["rate", [130, 700, 3100, 4100, 5000, 40_000, 500_000]],
    ["price", [10.1, 11, 19.9, 23.3, 28, 29.98]],
  ])("the best %s is found closely, however far from the seed", (decision, tops) => {
    for (const top of tops) {
      const { plan, tried } = search([decision], (plan) => -Math.abs(plan[decision] - top));
      expectNear(plan[decision], top, 1e-8);
      expect(tried.length).toBeLessThanOrEqual(130);
    }
  });

  test.each<[Decision, number, number]>([
    ["share", 0.31, 0.33],
    ["rate", 2110, 2220],
    ["rate", 3000, 3160],
    ["price", 23.3, 23.6],
    ["price", 29.4, 29.46],
  ])("a narrow window of the %s is found, and its better edge", (decision, from, to) => {
    const { plan } = search([decision], (plan) =>
      plan[decision] > from && plan[decision] < to ? plan[decision] : NaN,
    );
    expectNear(plan[decision], to, 1e-7);
  });

  test.each<[Decision, Inputs, number, number]>([
    ["share", { "Min outsourced share": 0.2, "Max outsourced share": 0.7 }, 0.2, 0.7],
    ["share", {}, 0, 1],
    ["rate", { "Min production rate": 1000, "Max production rate": 1e7 }, 1000, 1e7],
    ["price", { "Price floor": 15, "Price ceiling": 25 }, 15, 25],
  ])("the %s reaches its limits exactly", (decision, limits, least, most) => {
    const ends = [-1, 1].map((slope) => search([decision], (plan) => slope * plan[decision], limits).plan[decision]);
    expect(ends).toEqual([least, most]);
  });

  test("no price is tried that is not on the curve", () => {
    const prices = search(["price"], ({ price }) => -price).tried.map(({ price }) => price);
    expect(Math.min(...prices)).toBeGreaterThan(0);
  });

  test("the seed wins a tie, and a gain within rounding is a tie", () => {
    expect(search(["share"], () => 0).plan.share).toBe(0.5);
    expect(search(["share"], ({ share }) => -1 + 4e-16 * share).plan.share).toBe(0.5);
  });

  test("nothing is found, or refined, if no value has a plan", () => {
    const { plan, tried } = search(["share"], () => NaN);
    expect([plan, tried.length]).toEqual([undefined, 8 * 8 + 1]);
  });
});

describe("with several decisions", () => {
  /** Highest at a share of 0.3 and a price of 23, on a ridge that lies across both. */
  const ridge = ({ share, price }: Plan) => -((share - 0.3) ** 2) - (price - 20 - 10 * share) ** 2;

  test("the top of a ridge is found", () => {
    const { plan } = withinWork(55_000, () => search(["share", "price"], ridge));
    expect([plan.share, plan.price]).toEqual([expect.closeTo(0.3, 3), expect.closeTo(23, 2)]);
  });

  test("nothing is found if no pair has a plan", () => {
    expect(search(["share", "price"], () => NaN).plan).toBeUndefined();
  });

  test("the top is found with three decisions too", () => {
    const profit = (plan: Plan) => ridge(plan) - Math.log(plan.rate / 9000) ** 2;
    expect(profit(withinWork(182_000, () => search(["share", "price", "rate"], profit)).plan)).toBeGreaterThan(-1e-6);
  });

  test("a first value is passed over only if nothing with it can be run, or can win", () => {
    const sharesTried = (relaxed: (plan: Plan) => Outcome) =>
      search(["share", "price"], ridge, {}, (plan) => (plan.share > 0.8 ? relaxed(plan) : earning(plan, 1))).tried.map(
        ({ share }) => share,
      );
    expect(sharesTried(() => NONE)).not.toContain(1);
    expect(sharesTried((plan) => earning(plan, -50))).not.toContain(1);
    expect(sharesTried((plan) => earning(plan, 1))).toContain(1);
    expect(sharesTried(() => ({ kind: "unbounded", message: "" }))).toContain(1);
  });

  test("moving them together does not follow a lot that grows without end", () => {
    const best = bestPinned(modelWith({}), ["share", "rate"], SEED, {
      withinRules(pinned) {
        const plan = planOf(pinned);
        return earning({ ...plan, lotSize: plan.rate }, Math.log(plan.rate));
      },
      withoutRules: () => earning(SEED, Infinity),
    });
    // It may grow to 10,000 times the seed's.
    expectNear(best!.plan.lotSize, 1e6, 1e-4);
  });
});
