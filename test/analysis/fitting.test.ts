import { fc } from "../support/arbitraries";
import { EPQ, best, byLabel, columnOf, errorOf } from "../support/builtFunctions";
import { blockOf, example1 } from "../support/models";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";

const fit = (name: string, xs: unknown[], ys: unknown[]) => EPQ[name](columnOf(xs), columnOf(ys));
const PRICES = [450, 500, 600, 700, 800];
const SALES = [180, 80, 30, 40 / 3, 5];

test("exact history gives back its curve, at any scale", async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer(), async (seed) => {
      const { scale, between } = randomSource(seed);
      const [pmin, xi] = [scale(1e-3, 1e6), scale(1, 1e9)];
      const pmax = pmin * scale(1.1, 20);
      const prices = [0.1, 0.25, 0.4, 0.6, 0.85].map((place) => pmin + (place + between(0, 0.1)) * (pmax - pmin));
      const demand = byLabel(
        await fit(
          "FITDEMAND",
          prices,
          prices.map((p) => (xi * (pmax - p)) / (p - pmin)),
        ),
      );
      expectNear(demand["Minimum price (pmin)"], pmin, 1e-7);
      expectNear(demand["Maximum price (pmax)"], pmax, 1e-7);
      expectNear(demand["Demand scale (xi1)"], xi, 1e-7);

      const gammas = [pmin, pmin * xi * between(0.05, 1), (pmin / xi) * between(0.05, 1)];
      const rates = [0.3, 0.7, 1, 2, 3].map((factor) => factor * xi);
      const cost = await fit(
        "FITCOST",
        rates,
        rates.map((P) => gammas[0] + gammas[1] / P + gammas[2] * P),
      );
      gammas.forEach((gamma, index) => expectNear(cost[index + 1][1], gamma, 1e-9));
    }),
    { numRuns: 30 },
  );
});

test("noisy history is fitted at least as well as by the true curve, and R squared is truthful", async () => {
  const { between } = randomSource(3);
  const prices = Array.from({ length: 60 }, () => between(450, 800));
  const curve = (pmin: number, pmax: number, xi: number) => prices.map((p) => (xi * (pmax - p)) / (p - pmin));
  const sales = curve(400, 900, 20).map((value) => value + between(-3, 3));
  const misses = (predicted: number[]) => predicted.reduce((sum, value, index) => sum + (value - sales[index]) ** 2, 0);
  const table = await fit("FITDEMAND", prices, sales);
  const fitted = misses(curve(table[1][1], table[2][1], table[3][1]));
  const average = sales.reduce((sum, value) => sum + value) / sales.length;
  expect(fitted).toBeLessThan(misses(curve(400, 900, 20)));
  expectNear(byLabel(table)["# R squared"], 1 - fitted / misses(sales.map(() => average)), 1e-9);
});

test("a fit stays within the legal ranges, and warns when it is held there", async () => {
  const falling = byLabel(await fit("FITCOST", [1, 2, 3, 4], [10, 8, 6, 4]));
  expect(falling).toMatchObject({
    "Tool cost (gamma3)": 0,
    "# Warnings": expect.stringMatching(/set a Max production rate/),
  });
  const straight = byLabel(await fit("FITDEMAND", [10, 11, 12, 13], [40, 30, 20, 10]));
  expect(straight).toMatchObject({
    "Minimum price (pmin)": 0,
    "# Warnings": expect.stringMatching(/held at its limit/),
  });
});

test("both tables are accepted as overrides", async () => {
  const rates = [200, 500, 1000, 2000];
  const cost = await fit(
    "FITCOST",
    rates,
    rates.map((P) => 320 + 11910 / P + 0.009 * P),
  );
  const wrong = blockOf({ ...example1, pmin: 1, pmax: 2, xi1: 3, gamma1: 4, gamma2: 5, gamma3: 6 });
  expectNear(await best("TEP", wrong, await fit("FITDEMAND", PRICES, SALES), cost), 2242.59, 0.01, 1);
});

test("headings, blank rows, text numbers and rows without sales are understood", async () => {
  const table = byLabel(
    await fit(
      "FITDEMAND",
      ["Price", ...PRICES.map((price) => `$${price}`), 950, "", 0],
      ["Sold", ...SALES, 0, null, 0],
    ),
  );
  expectNear(table["Maximum price (pmax)"], 900, 1e-9);
  expect(table).toMatchObject({ "# Points used": 5, "# Warnings": "Rows with no sales were left out: 1." });
});

test.each([
  ["FITDEMAND", [5, 5, 6, 6], [9, 8, 7, 6], /at least 3 different prices with sales; there are 2/],
  ["FITCOST", [1000, 1001, 1002], [9, 8, 9], /too close/],
  ["FITDEMAND", [5, 6, 7, 8], [1, 2, 3, 4], /do not fall/],
  ["FITDEMAND", [5, 6, 7, 8], [3, 3, 3, 3], /do not fall/],
  ["FITDEMAND", [5, 6, 7, 8, 9], [100, 52, 51, 50.5, 50.4], /cannot determine Maximum price/],
  ["FITCOST", [1, 2, 3], [1, 2], /3 cells and the unit cost range has 2/],
  ["FITCOST", [1, 2, 3], [1, "", 2], /unit cost in row 2 of the history is blank/],
  ["FITDEMAND", [1, 2, "n/a", 4], [4, 3, 2, 1], /price in row 3 of the history is "n\/a"/],
])("%s of %p and %p gets a message", async (name, xs, ys, message) => {
  expect(await errorOf(fit(name, xs, ys))).toMatch(message);
});
