import { isOverstocked, shortBy, trialOf } from "./trials";

test("200 random policies each deliver their service to within a point, or say that they cannot", async () => {
  const trials = [];
  for (let seed = 1; seed <= 200; seed++) trials.push(await trialOf(seed, 2000));
  const promised = trials.filter(({ isExcused }) => !isExcused);
  // Two standard errors allow for the simulation's own chance, which is small.
  expect(promised.filter((trial) => shortBy(trial) > 0.01 + 2 * Math.min(0.002, trial.delivered.error))).toEqual([]);
  expect(trials.length - promised.length).toBeLessThanOrEqual(50);
  expect(promised.filter(isOverstocked).length).toBeLessThanOrEqual(10);
  const misses = promised.filter(({ safetyStock }) => safetyStock > 0).map(shortBy);
  expect(misses.sort((first, second) => first - second)[misses.length >> 1]).toBeGreaterThan(-0.01);

  const kinds = promised.map(({ world, measure }) => [!world.line, !world.sizes, !world.review, measure].join());
  expect(new Set(kinds).size).toBe(16);
}, 120_000);
