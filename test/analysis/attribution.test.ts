import { attribute, changedInputs } from "../../src/analysis/attribution";
import { Draft } from "../../src/model/inputs";
import { finish } from "../../src/model/job";
import { BOUGHT, PRICED, about } from "./products";

function jobFor(base: Draft, changes: Draft) {
  const other = { ...base, ...changes };
  return attribute(base, other, changedInputs(base, other));
}

function effectsOf(base: Draft, changes: Draft) {
  const keys = changedInputs(base, { ...base, ...changes });
  const effects = finish(jobFor(base, changes));
  return effects && Object.fromEntries(effects.map((effect, index) => [keys[index], effect]));
}

test("a blank that becomes 0 is no change, and neither is today's stock", () => {
  const other = { ...BOUGHT, demand: 9000, reworkCost: 0, unitCost: 3, onHand: 40 };
  expect(changedInputs({ ...BOUGHT, scrapCost: 0 }, other)).toEqual(["unitCost", "demand"]);
});

describe("with up to 12 changes", () => {
  test("three changes that multiply share their joint effect equally", () => {
    // The cost is √(2·K·D·h), so each doubles it: 1000 becomes 8000.
    const third = about(-7000 / 3);
    expect(effectsOf(BOUGHT, { demand: 40_000, orderCost: 200, holdingCost: 4 })).toEqual({
      demand: third,
      orderCost: third,
      holdingCost: third,
    });
  });

  test("each of two has the average of its effect when made first and last", () => {
    // Demand doubles the cost and holding trebles it: 1000 goes to 6000 by way of 2000 or of 3000.
    expect(effectsOf(BOUGHT, { demand: 40_000, holdingCost: 9 })).toEqual({
      demand: about(-(1000 + 3000) / 2),
      holdingCost: about(-(2000 + 4000) / 2),
    });
  });

  test("orders that pass through inputs with no plan are left out", () => {
    // The limit must rise before the lot. Of the three such orders, two raise the lot before h, and one after.
    // Lots of 1000 and 2000 cost 1000 and 1250 at h = 1, and 1500 and 2250 at h = 2.
    const base = { ...BOUGHT, lotSize: 1000, maxLotSize: 1000 };
    expect(effectsOf(base, { lotSize: 2000, maxLotSize: 2000, holdingCost: 2 })).toEqual({
      lotSize: about(-(250 + 750 + 750) / 3),
      maxLotSize: about(0),
      holdingCost: about(-(1000 + 500 + 500) / 3),
    });
  });

  test("there is no answer if every order does", () => {
    const base = { ...BOUGHT, lotSize: 1000, lotMultiple: 1000 };
    expect(effectsOf(base, { lotSize: 700, lotMultiple: 700 })).toBeUndefined();
  });

  test("a product that loses money at every price earns 0", () => {
    expect(effectsOf(PRICED, { unitCost: 40 })).toEqual({ unitCost: about(-10_000) });
  });

  test("an input that only the other scenario has is converted from its own period", () => {
    const base: Draft = { ...BOUGHT, lotSize: 1000, periods: { plan: "year", stated: { holdingCost: "month" } } };
    const changes: Draft = { holdingCarbonCost: 1, periods: { plan: "year", stated: { holdingCarbonCost: "month" } } };
    expect(effectsOf(base, changes)).toEqual({ holdingCarbonCost: about(-12 * 500) });
    expect(effectsOf(base, { holdingCost: 2, periods: undefined })).toEqual({ holdingCost: about(-12 * 500) });
  });

  test("progress rises evenly over the sets of changes", () => {
    expect([...jobFor(BOUGHT, { demand: 1, holdingCost: 2 })]).toEqual([0, 1 / 3, 2 / 3, 1]);
  });
});

describe("carbon", () => {
  // Ten runs, each of 2 tonnes at 25.
  const UNPRICED: Draft = { demand: 10_000, setupCost: 50, holdingCost: 1, lotSize: 1000, setupCarbonCost: 50 };
  const base = { ...UNPRICED, carbonPrice: 25 };

  test("a cost keeps the tonnes of the scenario that it came from", () => {
    // 150 at a price of 50 is 3 tonnes. A run's carbon goes from 50 to 150 by way of 3 · 25 or of 2 · 50.
    expect(effectsOf(base, { setupCarbonCost: 150, carbonPrice: 50, holdingCost: 2 })).toEqual({
      setupCarbonCost: about((-10 * (25 + 50)) / 2),
      carbonPrice: about((-10 * (50 + 75)) / 2),
      holdingCost: about(-500),
    });
  });

  test("a first price only tells the tonnes", () => {
    expect(effectsOf(UNPRICED, { carbonPrice: 50 })).toEqual({ carbonPrice: about(0) });
  });

  test("a price that falls to 0 takes the carbon costs with it", () => {
    expect(effectsOf(base, { carbonPrice: 0, carbon: { statedAt: 25 } })).toEqual({ carbonPrice: about(500) });
  });
});

describe("with over 12 changes", () => {
  // prettier-ignore
  const BASE: Draft = {
    demand: 10_000, price: 20, rate: 40_000, lotSize: 1000, setupCost: 100, holdingCost: 1, materialCost: 10,
    developmentCost: 4000, toolCost: 1e-5,
  };
  // prettier-ignore
  const TWELVE: Draft = {
    demand: 20_000, price: 21, setupCost: 130, setupCarbonCost: 7, holdingCost: 2, holdingCarbonCost: 0.4, materialCost: 9.5,
    developmentCost: 12_000, toolCost: 2e-5, reworkCost: 1, reworkCarbonCost: 2, reworkHoldingCost: 3,
  };
  const THIRTEEN = { ...TWELVE, reworkHoldingCarbonCost: 4 };

  test("12 are tried in every set, and 13 in 26 orders", () => {
    const [, secondOfTwelve] = jobFor(BASE, TWELVE);
    expect(secondOfTwelve).toBe(1 / (2 ** 12 - 1));
    expect([...jobFor(BASE, THIRTEEN)]).toEqual(Array.from({ length: 26 }, (_, order) => order / 26));
  });

  test("where changes act together only in pairs, the effects are still exact", () => {
    // Each price acts on the average of the two demands: 15,000 units, 15 runs, and a stock of (375 + 250) / 2.
    // Demand acts at the average prices: a margin of 20.5 − 9.75 − 0.2 − 0.6, runs at 118.5, and stock at 1.7.
    expect(effectsOf(BASE, THIRTEEN)).toEqual({
      price: about(15_000),
      materialCost: about(15_000 * 0.5),
      developmentCost: about(-15_000 * 0.2),
      toolCost: about(-15_000 * 0.4),
      setupCost: about(-15 * 30),
      setupCarbonCost: about(-15 * 7),
      holdingCost: about(-312.5),
      holdingCarbonCost: about(-312.5 * 0.4),
      demand: about(10_000 * 9.95 - 10 * 118.5 + 125 * 1.7),
      // Nothing is reworked.
      reworkCost: about(0),
      reworkCarbonCost: about(0),
      reworkHoldingCost: about(0),
      reworkHoldingCarbonCost: about(0),
    });
  });

  // prettier-ignore
  const IDLE: Draft = {
    reworkCost: 1, reworkCarbonCost: 1, reworkHoldingCost: 1, reworkHoldingCarbonCost: 1, reworkRate: 1, scrapCost: 1,
    workingDays: 250, hoursPerDay: 8, weeksPerYear: 50, minLotSize: 1, currentLotSize: 1,
  };

  test("orders that pass through inputs with no plan are left out", () => {
    const base = { ...BOUGHT, lotSize: 1000, maxLotSize: 1000 };
    const { lotSize, ...others } = effectsOf(base, { ...IDLE, lotSize: 2000, maxLotSize: 2000 })!;
    expect(lotSize).toBeCloseTo(-250, 6);
    expect(Object.values(others)).toEqual(Array(12).fill(about(0)));
  });

  test("there is no answer if every order does", () => {
    const base = { ...BOUGHT, lotSize: 1000, lotMultiple: 1000 };
    expect(effectsOf(base, { ...IDLE, lotSize: 700, lotMultiple: 700 })).toBeUndefined();
  });
});
