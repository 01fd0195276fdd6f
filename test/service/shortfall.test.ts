// The moments of the shortfall, and the service that a safety stock gives against it.
import { Draft } from "../../src/model/inputs";
import { chanceAbove } from "../../src/model/service/normal";
import { Run } from "../../src/model/service/run";
import { situationOf } from "../../src/model/service/safety";
import {
  Risks,
  Situation,
  serviceGiven,
  shortfallOf,
  stockNeeded,
  unevenness,
} from "../../src/model/service/shortfall";
import { Skewed } from "../../src/model/service/skewed";
import { SHOP, modelFrom, near, planOf } from "../model/drafts";
import { expectNear } from "../support/near";

/** Demand is 100 a period with a variance of 900, so it is sold in lumps of 9. Over the lead time its SD is 60. */
const BASE: Draft = { ...SHOP, leadTime: 4, demandSd: 30, serviceLevel: 0.95 };
const FILLED: Draft = { serviceLevel: 0, fillRate: 0.98 };
const RUN: Run = { busy: 0.6, load: 0.6, cushion: 0, rise: 80, slack: Infinity, sd: 0, dip: 0 };

function situation(given: Draft = {}, run?: Partial<Run>, lot = 200): Situation {
  return { ...situationOf(modelFrom(BASE, given), planOf(lot), 100)!, run: run && { ...RUN, ...run } };
}

function momentsOf(found: Situation, risks: Partial<Risks> = {}) {
  const shortfall = shortfallOf(found, { lumps: 0, lateness: 0, inTurn: false, ...risks });
  return { mean: shortfall.mean, variance: shortfall.sd ** 2, third: shortfall["third"] };
}

describe("the shortfall", () => {
  const LATE: Draft = { leadTimeSd: 0.8 };

  test("is the textbook's normal where no risk counts", () => {
    expect(momentsOf(situation(LATE))).toEqual({ mean: 0, variance: near(60 ** 2 + 80 ** 2), third: 0 });
    expect(unevenness(situation(LATE))).toEqual(near(100 / 400));
  });

  test("adds a run's dip as an exponential", () => {
    expect(momentsOf(situation({}, { dip: 10 }))).toEqual({ mean: 10, variance: near(3700), third: 2000 });
  });

  test("has the skew of demand over a gamma or a lognormal lead time", () => {
    // By the law of total cumulance, 3 · D · σ² · σL² + D³ times the lead time's own: 2 or about 3 times σL⁴ / L.
    const [mixed, ofGamma] = [3 * 100 * 900 * 0.64, (1e6 * 2 * 0.8 ** 4) / 4];
    expectNear(momentsOf(situation(LATE), { lateness: 1 }).third, mixed + ofGamma, 1e-12);
    expectNear(momentsOf(situation(LATE), { lateness: 1.5 }).third, mixed + 1.5 * ofGamma, 1e-12);
    expectNear(momentsOf(situation(LATE), { lateness: 0.5 }).third, (mixed + ofGamma) / 2, 1e-12);
  });

  test("adds a gamma's skew and an undershoot of half a lump, for lumpy demand", () => {
    const { mean, variance, third } = momentsOf(situation(), { lumps: 1 });
    expect(mean).toBe(4.5);
    // In powers of its mean, the undershoot's moments are 1 and 2 for exponential orders, and 5/3 and 6 for a gamma process.
    const [spread, skew] = [(variance - 3600) / 4.5 ** 2, (third - (2 * 3600 ** 2) / 400) / 4.5 ** 3];
    expect([spread > 1.1, spread < 5 / 3, skew > 2.5, skew < 6]).toEqual([true, true, true, true]);
    expect(momentsOf(situation(), { lumps: 0.5 }).mean).toBe(2.25);
  });

  test("adds a part of one unit under a fill rate, or of one lump if that is smaller", () => {
    const extra = (demandSd: number, lumps: number) =>
      momentsOf(situation({ ...FILLED, demandSd }), { lumps }).mean -
      momentsOf(situation({ demandSd }), { lumps }).mean;
    expectNear(extra(30, 1), 0.6, 0.2);
    expect([extra(90, 1), extra(5, 1), extra(30, 0.5)]).toEqual(
      [1, 0.25, 0.5].map((part) => near(part * extra(30, 1))),
    );
  });

  test("starts nearly a whole lump down if most reviews find no sale, and half a lump if none does", () => {
    const lumpsDown = (reviewPeriod: number) => momentsOf(situation({ reviewPeriod }), { lumps: 1 }).mean / 9;
    expectNear(lumpsDown(0.001), 0.9, 0.05);
    expectNear(lumpsDown(2), 0.5, 1e-6);
  });

  test("adds the wait for a late order before, which fades with the gap between orders", () => {
    const waitAt = (lot: number) => momentsOf(situation(LATE, undefined, lot), { inTurn: true }).mean;
    // The chances that each earlier order holds this one up fall as an exponential's tail, here with a scale of 64.
    const sumOfTails = (lot: number) =>
      [1, 2, 3, 4, 5, 6].reduce((sum, back) => sum + (64 / back) * Math.exp((-back * lot) / 64), 0);
    for (const lot of [100, 300]) expectNear(waitAt(lot), sumOfTails(lot), 1e-4);
    expect(momentsOf(situation(), { inTurn: true }).mean).toBe(0);
    // On a line the gap is its idle time, or half of that with a cushion.
    for (const run of [{ slack: 100 }, { slack: 200, cushion: 5 }])
      expect(momentsOf(situation(LATE, run)).mean).toBe(waitAt(100));
  });
});

describe("the service", () => {
  const NORMAL = new Skewed(0, 3600, 0);

  /** The chance of no stock, averaged while the planned stock runs evenly from one level to another. */
  function shortBetween(from: number, to: number, sd = 60) {
    let sum = 0;
    for (let step = 0.5; step < 200; step++) sum += chanceAbove((from + ((to - from) * step) / 200) / sd) / 200;
    return sum;
  }
  const unfilledWith = (run?: Partial<Run>, lot?: number) => 1 - serviceGiven(situation(FILLED, run, lot), NORMAL, 50);

  test("as a level is the chance that the shortfall stays within the stock", () => {
    expectNear(serviceGiven(situation(), NORMAL, 60), 0.841345, 1e-6);
    expectNear(stockNeeded(situation(), NORMAL, 0), 60 * 1.644854, 1e-6);
  });

  test("as a fill rate is the share of the cycle with stock", () => {
    expectNear(unfilledWith(), shortBetween(50, 250), 1e-4);
    expectNear(unfilledWith(undefined, 1e-12), chanceAbove(50 / 60), 1e-3);
    expectNear(unfilledWith({ rise: 30 }), 0.6 * shortBetween(50, 80) + 0.4 * shortBetween(50, 130), 1e-4);
  });

  test.each([
    [20, 90],
    [90, 20],
  ])("follows a run from a cushion of %d to %d", (cushion, rise) => {
    expectNear(unfilledWith({ cushion, rise }), 0.6 * shortBetween(70, 140) + 0.4 * shortBetween(50, 130), 1e-4);
  });

  test("spreads a run's stock over its SD, if the planned rise is far less", () => {
    expectNear(unfilledWith({ busy: 1, rise: 2, sd: 70 }), shortBetween(50, 120), 1e-3);
    expectNear(unfilledWith({ busy: 1, rise: 900, sd: 70 }), shortBetween(50, 950), 1e-2);
  });

  test("on a cushion, adds from half to all of the variance that the run ends with", () => {
    const found = unfilledWith({ busy: 1, cushion: 20, rise: 90, sd: 80 });
    expect(found).toBeGreaterThan(shortBetween(70, 140, Math.sqrt(3600 + 3200)));
    expect(found).toBeLessThan(shortBetween(70, 140, 100));
  });

  test.each([0.9, 0.98, 0.999999])(
    "meets a fill rate of %d with the stock that it asks for, from far below",
    (fillRate) => {
      for (const run of [undefined, {}, { cushion: 20, sd: 50 }]) {
        const [found, skewed] = [situation({ ...FILLED, fillRate }, run), new Skewed(10, 3600, 3e5)];
        expectNear(1 - serviceGiven(found, skewed, stockNeeded(found, skewed, -100)), 1 - fillRate, 1e-8);
      }
    },
  );
});
