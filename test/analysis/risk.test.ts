import { EPQ, byLabel, errorOf } from "../support/builtFunctions";
import { blockOf, example1, textbook } from "../support/models";
import { expectNear } from "../support/near";

// Demand is 1300, so profit is 1300 · (10 − gamma1) less the textbook's setup and holding cost.
const seller = blockOf({ ...textbook, p: 10, gamma1: 8 });
const OVERHEAD = 40.47221268969612;
const profitAt = (gamma1: number) => 1300 * (10 - gamma1) - OVERHEAD;

const risk = async (inputs: unknown, rows: unknown[][], ...rest: unknown[]) => {
  const table = await EPQ.RISK(inputs, rows, ...rest);
  return { table, kept: byLabel(table, 1), again: byLabel(table, 2) };
};

test.each([
  ["uniform", [6, 10], 8, 4 / Math.sqrt(12), 9.8],
  ["triangular", [6, 7, 11], 8, Math.sqrt(21 / 18), 11 - Math.sqrt(0.05 * 5 * 4)],
  ["PERT", [6, 8, 10], 8, Math.sqrt(4 / 7), 6 + 4 * 0.8107446],
  ["normal", [8, 1], 8, 1, 8 + 1.6448536],
  ["lognormal", [8, 1], 8, 1, (64 / Math.sqrt(65)) * Math.exp(1.6448536 * Math.sqrt(Math.log(65 / 64)))],
])("a %s cost gives its closed-form mean, SD and P5", async (name, args, mean, sd, p95) => {
  const { kept, again } = await risk(seller, [["gamma1", name, ...args]], 4000);
  expectNear(kept["Mean profit"], profitAt(mean), 1e-3);
  expectNear(kept.SD, 1300 * sd, 3e-3);
  expectNear(kept.P5, profitAt(p95), 5, 1);
  expectNear(again["Mean profit"], kept["Mean profit"], 1e-9);
});

test("by default 10,000 trials give the chance of a loss", async () => {
  const { kept } = await risk(seller, [
    ["Input", "Distribution", "Min", "Max"],
    ["gamma1", "Uniform", 7, 11],
    [0, 0, 0, 0],
  ]);
  expect(kept["Trials used"]).toBe(10_000);
  expectNear(kept["Chance of a loss"], (1 + OVERHEAD / 1300) / 4, 2e-4, 1);
  expectNear(kept.P50, profitAt(9), 1, 1);
});

test("hindsight earns the mean of the square root, and commitment the root of the mean", async () => {
  const { kept, again } = await risk(blockOf(textbook), [["K", "uniform", 0, 16]], 2000);
  expectNear(kept["Mean profit"], -OVERHEAD, 1e-4);
  expectNear(again["Mean profit"], (-OVERHEAD * 2 * Math.SQRT2) / 3, 1e-4);
});

test("a trial that runs out of stock earns only on what it can supply", async () => {
  const { kept } = await risk(seller, [["D", "uniform", 1000, 3000]], 2000);
  expectNear(kept["Chance of a stock-out"], 0.5, 1e-3, 1);
  // At capacity the line sells 2000 and holds no stock.
  expectNear(kept.P95, 2000 * 2 - (8 * 2000) / 513.9328595516969, 1e-9);
});

test("the committed plan cannot break a limit that was drawn", async () => {
  const { kept } = await risk(seller, [["Max production rate", "uniform", 1000, 2000]], 1000);
  expectNear(kept["Chance of a stock-out"], 0.3, 1e-3, 1);
});

test("P5, P50 and P95 of an even spread are at 5%, 50% and 95% of it, as profit or as cost", async () => {
  const rows = [["gamma1", "uniform", 6, 10]];
  const { kept } = await risk(seller, rows, 4000);
  [9.8, 8, 6.2].forEach((cost, index) => expectNear(kept[["P5", "P50", "P95"][index]], profitAt(cost), 3, 1));
  const asCost = (await risk(blockOf(textbook), rows, 4000, 0, "cost")).kept;
  [6.2, 8, 9.8].forEach((cost, index) => expectNear(asCost[["P5", "P50", "P95"][index]], 1300 * cost + OVERHEAD, 3, 1));
  expect(Object.keys(asCost).join()).not.toMatch(/loss|profit/i);
});

test("the worst defect rate rises to a drawn defect rate above it", async () => {
  // The line keeps up while 2000 · (1 − w) ≥ 1300, so up to 35%: three quarters of the draws.
  const inputs = blockOf({ ...textbook, p: 10, "E[x]": 0.1, "Worst defect rate": 0.2, P1: 1e5 });
  const { kept } = await risk(inputs, [["E[x]", "uniform", 0.05, 0.45]], 1000);
  expect(kept["Trials left out"]).toBe(0);
  expectNear(kept["Chance of a stock-out"], 0.25, 2e-3, 1);
});

test("drivers are ranked by their share of the variance", async () => {
  const { table } = await risk(
    seller,
    [
      ["h", "uniform", 0.224, 0.226, ""],
      ["gamma1", "normal", 8, 0.1, 0],
      ["p", "normal", 10, 0.2, null],
    ],
    4000,
  );
  const drivers = table.slice(-3);
  expect(drivers.map(([name]: string[]) => name)).toEqual(["Price (p)", "Material cost (gamma1)", "Holding cost (h)"]);
  [0.8, 0.2, 0].forEach((share, index) => expectNear(drivers[index][1], share, 0.03, 1));
  expect(drivers.slice(0, 2).map((row: number[]) => Math.sign(row[2]))).toEqual([1, -1]);
});

test("draws outside the legal range are cut off and reported", async () => {
  const { kept, table } = await risk(seller, [["gamma1", "normal", 1, 1]], 2000);
  expectNear(table.at(-1)[3], 0.158655, 1e-5, 1);
  expect(kept.Notes).toMatch(/cut off: 15.87% of Material cost/);
  expectNear(kept["Mean profit"], profitAt(1 + 0.241971 / 0.841345), 1e-4);
});

test("contradictory draws are counted, and a price nobody pays is a loss, not a contradiction", async () => {
  const { kept, again } = await risk(blockOf(example1), [["pmax", "uniform", 300, 1300]], 1000);
  expect([kept["Trials left out"], kept["Trials used"]]).toEqual([100, 900]);
  expect(kept.Notes).toMatch(/100 trials were left out/);
  expect(kept["Chance of a loss"]).toBeGreaterThan(194 / 900);
  expect([again["Chance of a loss"], again.P5]).toEqual([0, 0]);
});

test("the answer depends on the seed alone", async () => {
  const rows = [
    ["xi1", "normal", 20, 3],
    ["K", "uniform", 4000, 6000],
  ];
  const first = await EPQ.RISK(blockOf(example1), rows, 200, 5);
  expect(await EPQ.RISK(blockOf(example1), [...rows].reverse(), 200, 5)).toEqual(first);
  expect((await EPQ.RISK(blockOf(example1), rows, 200, 6))[2]).not.toEqual(first[2]);
});

test.each([
  [[["K", "normel", 1, 2]], /Did you mean normal\?/],
  [[["K", "triangular", 1, 9, 5]], /minimum, most likely and maximum, given as 1, 9, 5; they must be in rising order/],
  [[["K", "PERT", 1, 2, ""]], /the maximum is blank/],
  [[["K", "uniform", 1, 2, 3]], /3 follows them/],
  [[["E[x]", "uniform", 10, 30]], /outside the input's legal range.*Write 20% as/],
  [
    [
      ["K", "normal", 1, 1],
      ["Setup cost", "normal", 1, 1],
    ],
    /two distributions/,
  ],
  [[["xi2", "normal", 1, 1]], /Did you mean Demand scale/],
  [[["pmin", "uniform", 1000, 2000]], /10000 of 10000 trials cannot be used/],
  [[["", ""]], /No uncertain input/],
])("%j gets a message", async (rows, message) => {
  expect(await errorOf(EPQ.RISK(blockOf(example1), rows))).toMatch(message);
});

test("too many trials are refused", async () => {
  expect(await errorOf(EPQ.RISK(seller, [["K", "uniform", 1, 2]], 1e7))).toMatch(/the limit is 250,000/);
});
