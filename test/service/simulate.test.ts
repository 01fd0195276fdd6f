import { World, simulate } from "./simulate";

// prettier-ignore
const SHOP: World = {
  demand: 100, sd: 10, size: 1, leadTime: 1, leadTimeSd: 0, lateness: "gamma", ordersCross: false, review: 0,
};
const SINGLES: World = { ...SHOP, demand: 2, sd: Math.SQRT2, sizes: "single" };
// prettier-ignore
const LINE = {
  rate: 110, setupTime: 0, defectRate: 0, scrapShare: 0, reworkRate: Infinity, boughtShare: 0, boughtFirst: false,
};

test.each<[string, World, number, number, "level" | "fill", number]>([
  ["normal demand, one SD in hand", SHOP, 110, 500, "level", 0.8413],
  ["the normal loss at the mean", SHOP, 100, 100, "fill", 1 - 3.989 / 100],
  ["a review, one SD in hand", { ...SHOP, review: 3 }, 420, 0, "level", 0.8413],
  ["Poisson demand of 2, with 3 in hand", SINGLES, 3, 10, "level", (19 / 3) * Math.exp(-2)],
  ["the same, one for one", SINGLES, 3, 1, "fill", (19 / 3) * Math.exp(-2)],
  // Φ(1.645) less exp(1/2 · 2² − 2 · 1.645) · Φ(1.645 − 2): a normal plus an exponential of mean 5.
  ["a line at 91%, with the textbook's stock for 95%", { ...SHOP, line: LINE }, 116.45, 1500, "level", 0.8506],
])("the simulation agrees with the closed form: %s", (_, world, point, lot, measure, expected) => {
  expect(Math.abs(simulate(world, { point, lot }, measure, 20_000, 1).value - expected)).toBeLessThan(0.008);
});
