import { Uncertainty } from "../../src/analysis/risk/sampling";
import { Risk, simulate } from "../../src/analysis/risk/simulate";
import { runTrial } from "../../src/analysis/risk/trial";
import { Change } from "../../src/analysis/vary";
import { Draft, Parameter } from "../../src/model/inputs";
import { finish } from "../../src/model/job";
import { BOUGHT, MADE, PRICED, SHORT, SUPPLIER, about, planFor } from "./products";

describe("one trial", () => {
  function trialOf(draft: Draft, ...draws: Change[]) {
    const { model, plan } = planFor(draft);
    return runTrial(model, plan, draws);
  }

  test.each<[string, Draft, Change, number, number]>([
    ["hindsight changes the lot", BOUGHT, ["demand", 40_000], -2500, -2000],
    ["hindsight changes the price", PRICED, ["unitCost", 14], 6000, 6400],
    ["a drawn decision holds for both", BOUGHT, ["lotSize", 500], -1250, -1250],
    ["a demand drawn in place of the curve is at today's price", PRICED, ["demand", 700], 7000, 7000],
    ["hindsight does not start to buy", { ...MADE, ...SUPPLIER }, ["supplierUnitPrice", 5], -101_000, -101_000],
  ])("%s", (_, draft, draw, committed, hindsight) => {
    expect(trialOf(draft, draw)).toEqual({
      committed: about(committed),
      hindsight: about(hindsight),
      stockOut: false,
      noPlan: false,
    });
  });

  test("hindsight chooses the share again if today's plan chose it", () => {
    expect(trialOf(SHORT, ["supplierUnitPrice", 5])!.hindsight).toBeCloseTo(-51_000, 6);
  });

  test("where no price pays, hindsight does not run", () => {
    expect(trialOf(PRICED, ["unitCost", 35])).toMatchObject({ committed: about(-15_000), hindsight: 0, noPlan: true });
  });

  test("where no plan keeps stock, hindsight does no better", () => {
    const profit = about(20_000 * 5 - 1000);
    expect(trialOf({ ...MADE, price: 15 }, ["demand", 25_000])).toEqual({
      committed: profit,
      hindsight: profit,
      stockOut: true,
      noPlan: true,
    });
  });

  test("the worst defect rate rises to a drawn rate above it, and never falls", () => {
    const line = { ...MADE, defectRate: 0.1, worstDefectRate: 0.4, reworkRate: 1e6 };
    expect(trialOf(line, ["defectRate", 0.45])!.stockOut).toBe(false);
    // At 40% defects the line keeps up with 12,000.
    expect(trialOf(line, ["defectRate", 0.05], ["demand", 13_000])!.stockOut).toBe(true);
    expect(trialOf({ ...MADE, worstDefectRate: 0.4, reworkRate: 1e6 }, ["demand", 13_000])!.stockOut).toBe(true);
  });

  test("draws that contradict the inputs give no trial", () => {
    expect(trialOf(BOUGHT, ["defectRate", 0.1])).toBeUndefined();
  });
});

describe("a simulation", () => {
  const even = (parameter: Parameter, ...args: number[]): Uncertainty => ({ parameter, distribution: "uniform", args });
  function jobFor(draft: Draft, count: number, ...uncertainties: Uncertainty[]) {
    const { model, plan } = planFor(draft);
    return simulate(model, plan, uncertainties, count, 1);
  }
  const riskOf = (...args: Parameters<typeof jobFor>) => finish(jobFor(...args)) as Risk;

  test("the kept lot costs the mean holding cost, and hindsight the mean of its root", () => {
    const { kind, trials, leftOut, committed, hindsight } = riskOf(BOUGHT, 100, even("holdingCost", 0, 4));
    expect([kind, trials.length, leftOut]).toEqual(["risk", 100, 0]);
    expect([committed.mean / 1000, hindsight.mean / 1000]).toEqual([about(-1.5, 2), about(-4 / 3, 2)]);
  });

  test("it counts the trials that run out, and those with no plan", () => {
    expect(riskOf(MADE, 20, even("demand", 5000, 25_000))).toMatchObject({
      chanceOfStockOut: 0.25,
      chanceOfNoPlan: 0.25,
    });
    expect(riskOf(PRICED, 20, even("unitCost", 0, 40))).toMatchObject({ chanceOfStockOut: 0, chanceOfNoPlan: 0.25 });
  });

  test("the drivers come largest first, with their direction and what was cut off", () => {
    const rows = [even("holdingCost", -0.1, 0.3), even("price", 10, 20), even("unitCost", 3, 9)];
    const { drivers } = riskOf({ ...MADE, price: 15 }, 100, ...rows);
    expect(drivers.map(({ parameter, cutOff }) => [parameter, cutOff])).toEqual([
      ["price", 0],
      ["unitCost", 0],
      ["holdingCost", about(0.25)],
    ]);
    expect(drivers.slice(0, 2).map(({ correlation }) => Math.sign(correlation))).toEqual([1, -1]);
  });

  test("up to half of the trials may be left out", () => {
    // A defect rate of 10% cannot have an SD above 30%.
    const line = { ...MADE, defectRate: 0.1, reworkRate: 1e4, reworkHoldingCost: 50 };
    const half = riskOf(line, 20, even("defectRateSd", 0, 0.6));
    expect([half.trials.length, half.leftOut, half.drivers[0].correlation]).toEqual([10, 10, about(-1, 0.5)]);
    expect(riskOf(line, 20, even("defectRateSd", 0, 0.75))).toEqual({ kind: "contradictory", leftOut: 12 });
  });
});
