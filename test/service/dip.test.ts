// How far stock falls as a run starts, against the known laws of Brownian motion and random walks.
import { Draft } from "../../src/model/inputs";
import { chanceAbove } from "../../src/model/service/normal";
import { isPlainRun, leastDip, runOf } from "../../src/model/service/run";
import { PLANT, modelFrom, near, planOf } from "../model/drafts";
import { beyond } from "../solver/stress/diagram";
import { expectNear } from "../support/near";

/** Demand is 100 a period, with this variance. */
const SWING = 900;
const supplyWith = (given: Draft) => modelFrom(PLANT, given).supply;
const runWith = (given: Draft, lot: number, rate: number, share: number, setupTime = 0) =>
  runOf(supplyWith(given), planOf(lot, { rate, share }), 100, SWING, setupTime)!;

/** The chance that a Brownian motion, which ends `rise` higher on average, ever falls by `depth`: by reflection. */
const chanceOfFall = (sd: number, rise: number, depth: number) =>
  chanceAbove((depth + rise) / sd) + Math.exp((-2 * rise * depth) / sd ** 2) * chanceAbove((depth - rise) / sd);

function meanFall(sd: number, rise: number) {
  let sum = 0;
  for (let step = 0.5; step < 600; step++) sum += (chanceOfFall(sd, rise, (step * sd) / 100) * sd) / 100;
  return sum;
}

/** The mean of the highest point of a random walk whose normal steps go down by `slack`: Spitzer's sum. */
function meanWait(sd: number, slack: number) {
  let sum = 0;
  for (let steps = 1; (slack / sd) * Math.sqrt(steps) < 5; steps++)
    sum += (sd / Math.sqrt(steps)) * beyond((slack / sd) * Math.sqrt(steps)).excess;
  return sum;
}

describe("the shape of a run", () => {
  // 800 are made in 2 periods, and 150 reworked in 0.5. Stock is then 400 and 500, and the cycle lasts 9.5.
  const REWORKED: Draft = { defectRate: 0.25, scrapShare: 0.25, reworkRate: 300 };

  test("is the stock diagram's, with the spread of demand and of the defects", () => {
    expect(runWith({ ...REWORKED, defectRateSd: 0.1 }, 1000, 400, 0.2, 1.5)).toMatchObject({
      ...{ busy: near(2.5 / 9.5), load: near(4 / 9.5), cushion: 0, rise: 500, slack: 550 },
      sd: near(Math.sqrt(2.5 * SWING + 80 ** 2)),
    });
  });

  test("starts on a delivery that comes first", () => {
    expect(runWith({ ...REWORKED, delivery: "first" }, 1000, 400, 0.2)).toMatchObject({ cushion: 200, rise: 700 });
  });

  test("rises no faster than in production, if rework is faster", () => {
    // Stock gains 200 a period for 2 periods, and rework takes 0.1.
    expect(runWith({ ...REWORKED, reworkRate: 1500 }, 1000, 400, 0.2).rise).toEqual(near(420));
  });

  test("is only the rework, for a lot that arrives at once; and there is none without rework", () => {
    expect(runWith(REWORKED, 800, Infinity, 0)).toMatchObject({ cushion: 600, rise: 700 });
    expect([runWith({}, 800, Infinity, 0), runWith({}, 800, 400, 1)]).toEqual([undefined, undefined]);
  });

  test("on an overloaded line is that at a load of 99.5%", () => {
    expect(runWith({}, 1000, 80, 0)).toMatchObject({ busy: 1, load: 1.25, rise: near(5), slack: near(5) });
    expectNear(leastDip(SWING, 100, 100), SWING / (2 * 0.5), 1e-12);
  });

  test("is plain only with no defects and no bought share", () => {
    expect([
      isPlainRun(supplyWith({}), 0),
      isPlainRun(supplyWith({}), 0.2),
      isPlainRun(supplyWith(REWORKED), 0),
    ]).toEqual([true, false, false]);
  });
});

describe("the dip", () => {
  test.each([110, 150, 300])(
    "at a rate of %d, with the line long idle, is the mean fall of a Brownian motion",
    (rate) => {
      const { sd, rise, dip } = runWith({}, 4000, rate, 0.9);
      expectNear(dip, meanFall(sd, rise), 1e-3);
    },
  );

  test("of a long plain run is the variance over twice the rate at which stock builds, whatever the lot", () => {
    for (const lot of [9000, 90_000]) expectNear(runWith({}, lot, 150, 0).dip, SWING / (2 * 50), 1e-12);
  });

  test("is 0 for a sure demand", () => {
    expect(runOf(supplyWith({}), planOf(500, { rate: 150 }), 100, 0, 0)!.dip).toBe(0);
  });

  test.each([0.002, 0.01, 0.03])(
    "with a share of %d in hand, has its square cut by the chance of falling through that",
    (share) => {
      const { sd, rise, cushion, dip } = runWith({ delivery: "first" }, 2000, 200, share);
      expectNear(dip ** 2, meanFall(sd, rise) ** 2 * chanceOfFall(sd, rise, cushion), 0.01);
    },
  );

  test("errs on the safe side for a cushion under a short run, and is never deepened by one", () => {
    const { sd, rise, cushion, dip } = runWith({ delivery: "first" }, 100, 100, 0.2);
    const wait = meanWait(sd, 20);
    expect(dip).toBeGreaterThan(meanFall(sd, rise) * Math.sqrt(chanceOfFall(sd, rise, cushion)) + wait);
    expect(dip).toBeLessThan(meanFall(sd, rise) + 1.03 * wait);
  });

  test.each([2.2, 2.5])(
    "adds the mean wait for the line, when a setup of %d leaves it little idle time",
    (setupTime) => {
      // 720 are made in 6 periods, of a cycle of 9.
      const { sd, rise, slack, dip } = runWith({}, 900, 120, 0.2, setupTime);
      expectNear(dip - meanFall(sd, rise), meanWait(Math.sqrt(SWING * (6 + setupTime)), slack), 0.05);
    },
  );

  test("adds it on a plain run too", () => {
    const { sd, rise, slack, dip } = runWith({}, 600, 110, 0);
    expectNear(dip, meanFall(sd, rise) + meanWait(sd, slack), 0.04);
  });

  test("counts a rare wait for more than its mean, but for less than Kingman's bound", () => {
    const { slack, dip } = runWith({}, 1000, 1e5, 0.2, 8.5);
    const sd = Math.sqrt(SWING * 8.508);
    expect(dip).toBeGreaterThan(3 * meanWait(sd, slack));
    expect(dip).toBeLessThan(sd ** 2 / (2 * slack) / 2);
  });
});
