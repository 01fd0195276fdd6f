// Every demand curve, against its own demandAt: by differences, by a grid of prices, and by fitting it to itself.
import { suggestRange } from "../../src/analysis/sweepRange";
import { CURVE_FAMILIES } from "../../src/model/curves/families";
import { CURVE_NAMES } from "../../src/model/curves/names";
import { shortLabel } from "../../src/model/inputs";
import { evenSteps } from "../../src/model/numerics";
import { Inputs, blockOf, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { byLabel } from "../support/tables";
import { FUNCTIONS, best, messageOf } from "./fromSource";
import { sampleInputs } from "./sampleCurves";

const COSTS = { K: 300, h: 2, gamma1: 9 };
const slopeOf = (of: (x: number) => number, x: number) => (of(x * (1 + 1e-6)) - of(x * (1 - 1e-6))) / (2e-6 * x);

test("each curve has a title of its own in the pane", () => {
  expect(new Set(CURVE_NAMES.map((name) => CURVE_FAMILIES[name].title)).size).toBe(CURVE_NAMES.length);
});

describe.each(CURVE_NAMES)("%s", (name) => {
  const inputs: Inputs = { ...sampleInputs(name), ...COSTS };
  const curve = modelOf(inputs).market.curve!;
  const { lowestPrice, highestPrice, typicalPrice, typicalDemand } = curve;
  const pricesAcross = (count: number) =>
    evenSteps(lowestPrice, Math.min(highestPrice, 3 * typicalPrice), count + 2).slice(1, -1);
  const points = pricesAcross(9).map((price) => [price, curve.demandAt(price)]);

  test("it is the curve that was named, and has the point and the ends that it states", () => {
    expect(curve.name).toBe(name);
    expectNear(curve.demandAt(typicalPrice), typicalDemand, 1e-12);
    expectNear(curve.demandAt(Math.min(highestPrice, 1e30)), 0, 1e-9, typicalDemand);
    // RISK may keep a price that is beyond the end of a drawn curve.
    if (highestPrice < Infinity) expect(curve.demandAt(1.5 * highestPrice)).toBeLessThanOrEqual(0);
    if (curve.mostDemand < Infinity) expectNear(curve.demandAt(lowestPrice), curve.mostDemand, 1e-12);
    else expect(curve.demandAt(lowestPrice)).toBe(Infinity);
    expect(Math.abs(curve.revenueAt(0))).toBe(0);
    for (const [price, demand] of points)
      expect((price - lowestPrice) * demand).toBeLessThanOrEqual(curve.mostPremium * (1 + 1e-12));
  });

  test("demand is in proportion to its volume, and has the elasticity that was given", () => {
    const volume = shortLabel(CURVE_FAMILIES[name].volume);
    const doubled = modelOf({ ...inputs, [volume]: 2 * inputs[volume] }).market.curve!;
    for (const [price, demand] of points) expectNear(doubled.demandAt(price), 2 * demand, 1e-12);
    if (inputs["Price elasticity"] && inputs["Reference price"]) {
      const logDemand = (price: number) => Math.log(curve.demandAt(price));
      expectNear(
        -slopeOf(logDemand, inputs["Reference price"]) * inputs["Reference price"],
        inputs["Price elasticity"],
        1e-6,
      );
    }
  });

  test("priceAt, revenueAt and slopesAt agree with demandAt", () => {
    for (const [price, demand] of points) {
      expectNear(curve.priceAt(demand), price, 1e-9);
      expectNear(curve.revenueAt(demand), price * demand, 1e-9);
      const [slope, bend] = curve.slopesAt(price);
      expect(slope).toBeLessThan(0);
      expectNear(
        slope,
        slopeOf((at) => curve.demandAt(at), price),
        1e-6,
      );
      expectNear(
        bend,
        slopeOf((at) => curve.slopesAt(at)[0], price),
        1e-6,
        Math.abs(bend) - slope / price,
      );
    }
  });

  test("revenue is concave, and marginOver, marginFall and demandAtMarginalCost follow from it", () => {
    for (const [price, demand] of points) {
      const marginal = slopeOf((at) => curve.revenueAt(at), demand);
      const fall = -slopeOf((at) => curve.marginOver(0, at), demand);
      expectNear(curve.marginOver(3, demand), marginal - 3, 1e-6, price);
      expect(fall).toBeGreaterThan(0);
      expectNear(curve.marginFall(demand), fall, 1e-6);
      expectNear(curve.demandAtMarginalCost(curve.marginOver(0, demand)), demand, 1e-8);
    }
    // The solver also asks about costs that no marginal revenue meets.
    expect(curve.demandAtMarginalCost(1e6 * typicalPrice)).toBeLessThan(1e-6 * typicalDemand);
    expect(curve.demandAtMarginalCost(-1e6 * typicalPrice)).toBeGreaterThanOrEqual(curve.mostDemand * (1 - 1e-6));
  });

  test.each([name, "best"])(
    "FITDEMAND with %s finds it from exact points, and its table plans the same",
    async (shape) => {
      const table = await FUNCTIONS.FITDEMAND(
        points.map(([price]) => [price]),
        points.map(([, demand]) => [demand]),
        shape,
      );
      expect(byLabel(table)["Demand curve"]).toBe(name);
      expectNear(byLabel(table)["# R squared"], 1, 1e-10);
      expectNear((await FUNCTIONS.BEST([["TEP"]], blockOf(COSTS), [table]))[0][0], await best("TEP", inputs), 1e-6);
    },
  );

  test("with no setup or holding cost, the best price is where marginal revenue meets the unit cost", async () => {
    const { K, h, ...priceAlone } = inputs;
    const demand = curve.demandAt(await best("p", priceAlone));
    expectNear(
      slopeOf((at) => curve.revenueAt(at), demand),
      COSTS.gamma1,
      1e-6,
    );
  });

  test("no price on a grid beats the best, by the textbook's cost of lots", async () => {
    const profits = pricesAcross(4000).map((price) => {
      const demand = curve.demandAt(price);
      return (price - COSTS.gamma1) * demand - Math.sqrt(2 * COSTS.K * COSTS.h * demand);
    });
    expectNear(await best("TEP", inputs), Math.max(...profits), 1e-5);
  });

  test.each([
    ["a slow line", { P: 1500 }],
    ["a line that wears with speed", { gamma3: 1e-3, "Max lot size": 2000 }],
    [
      "a free rate, rework and a free share",
      { gamma2: 2000, gamma3: 1e-3, "E[x]": 0.2, P1: 900, pi: "best", beta2: 0.3, "Max lot size": 5000 },
    ],
  ])("with %s, the plan is proven and no fixed price beats it", async (_, plant) => {
    const whole = { "Max lot size": 9000, ...inputs, ...plant };
    expect(await best("Status", whole)).toBe("proven best");
    const [price, profit] = [await best("p", whole), await best("TEP", whole)];
    const rivals = [...pricesAcross(12), price * 0.9999, price * 1.0001].map((p) =>
      best("TEP", { ...whole, p }).catch(() => -Infinity),
    );
    const most = Math.max(...(await Promise.all(rivals)));
    expect(most).toBeLessThanOrEqual(profit * (1 + 1e-9));
    expectNear(most, profit, 1e-2);
  });

  test("a missing input is named, and a suggested sweep keeps to its prices", async () => {
    for (const key of CURVE_FAMILIES[name].needs) {
      const { [shortLabel(key)]: _, ...lacking } = inputs;
      expect(await messageOf(best("Q", lacking))).toContain(shortLabel(key));
    }
    const [from, to] = suggestRange(modelOf(inputs), "price");
    expect([from > lowestPrice, to < highestPrice]).toEqual([true, true]);
  });
});
