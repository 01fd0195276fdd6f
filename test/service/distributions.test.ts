// The normal, the shifted gamma and the counts, against tables, closed forms and numerical integration.
import { Outlook } from "../../src/model/outlook";
import { forecastOver, isCounted, quantileOf, rareOrderOf } from "../../src/model/service/history";
import { chanceAbove, factorForShortfall, standardNormal } from "../../src/model/service/normal";
import { Skewed } from "../../src/model/service/skewed";
import { beyond } from "../solver/stress/diagram";
import { expectNear } from "../support/near";

test.each([-1.5, 0.3, 2, 4.5])("the normal's tail, its inverse and its loss agree with integration at z = %d", (z) => {
  const { chance, excess } = beyond(z);
  expectNear(chanceAbove(z), chance, 1e-8);
  expectNear(standardNormal(1 - chance), z, 1e-7);
  expectNear(factorForShortfall(excess), Math.max(0, z), 1e-7);
});

describe("a shifted gamma", () => {
  // Four exponentials of mean 5, shifted up by 7.
  const erlang = new Skewed(27, 100, 1000);
  const erlangTail = (level: number, x = (level - 7) / 5) => Math.exp(-x) * (1 + x + x ** 2 / 2 + x ** 3 / 6);

  test.each([-1, 0.5, 2])("with no skew is the normal, at z = %d", (z) => {
    const normal = new Skewed(27, 64, 0).widened(36);
    const { chance, excess } = normal.beyond(27 + 10 * z);
    expectNear(normal.levelAt(z), 27 + 10 * z, 1e-12);
    expectNear(chance, beyond(z).chance, 1e-8);
    expectNear(excess, 10 * beyond(z).excess, 1e-8);
  });

  test.each([-1, 0.5, 2])("has a gamma's quantile at z = %d, and a tail that is its inverse", (z) => {
    expectNear(erlangTail(erlang.levelAt(z)), beyond(z).chance, 0.01);
    expectNear(erlang.beyond(erlang.levelAt(z)).chance, beyond(z).chance, 1e-8);
  });

  test.each([15, 30, 55])("has an excess over %d that is the area under its tail", (level) => {
    let area = 0;
    for (let at = level + 0.05; at < 150; at += 0.1) area += 0.1 * erlang.beyond(at).chance;
    expectNear(erlang.beyond(level).excess, area, 1e-4);
  });

  test("has no tail far out, and a skew of at most 3.5", () => {
    expect(erlang.beyond(1e9)).toEqual({ chance: 0, excess: 0 });
    const levels = [3.4, 3.5, 9].map((skew) => new Skewed(0, 100, 1000 * skew).levelAt(3));
    expect([levels[0] < levels[1], levels[2]]).toEqual([true, levels[1]]);
  });
});

describe("the quantile of a forecast", () => {
  test("counts a Poisson where the variance is at most the mean", () => {
    // With a mean of 3, the chances of at most 0, 3 and 6 are 4.98%, 64.72% and 96.65%.
    const chances = [0.049, 0.05, 0.647, 0.648, 0.966, 0.967];
    for (const variance of [0.8, 3])
      expect(chances.map((chance) => quantileOf({ mean: 3, variance }, chance, true))).toEqual([0, 1, 3, 4, 6, 7]);
  });

  test("counts a negative binomial where it is above", () => {
    // Failures before the second success, at 1 in 4: k has the chance (k + 1) · 0.75^k / 16.
    let sum = 0;
    for (let count = 0; count < 15; count++) {
      sum += ((count + 1) * 0.75 ** count) / 16;
      expect([sum - 1e-9, sum + 1e-9].map((chance) => quantileOf({ mean: 6, variance: 24 }, chance, true))).toEqual([
        count,
        count + 1,
      ]);
    }
  });

  test("is a gamma's for sales that are weighed, or too regular or too wild to count", () => {
    expectNear(quantileOf({ mean: 5, variance: 25 }, 0.9, false), 5 * Math.log(10), 1e-7);
    // Chi-squared with 32 degrees of freedom has 46.194 at 95%, and with 1,000 it has 1074.679.
    expectNear(quantileOf({ mean: 4, variance: 1 }, 0.95, true), 46.194 / 8, 1e-4);
    expectNear(quantileOf({ mean: 1000, variance: 2000 }, 0.95, false), 1074.679, 1e-5);
    const wild = { mean: 40, variance: 4e5 };
    expect(quantileOf(wild, 0.9999, true)).toBe(quantileOf(wild, 0.9999, false));
    expect(quantileOf({ mean: 0, variance: 0 }, 0.9, false)).toBe(0);
  });

  test("counts only whole sales, up to a mean of 50", () => {
    expect([
      isCounted({ sales: [1, 2] }, 50),
      isCounted({ sales: [1, 2] }, 51),
      isCounted({ sales: [1, 2.5] }, 5),
    ]).toEqual([true, false, false]);
  });
});

describe("a sales history", () => {
  const outlookOf = (sales: number[]): Outlook => ({ period: undefined, sales, demand: 8, sd: 3 });
  const forecast = { over: (periods: number) => ({ mean: 10 * periods, variance: 4 * periods }) };

  test("has a forecast that a what-if scales, where there is something to scale", () => {
    const outlook = { ...outlookOf([]), forecast };
    expect(forecastOver({ outlook, demand: 16, demandSd: 9 }, 2)).toEqual({ mean: 40, variance: 72 });
    for (const unscaled of [{ outlook }, { outlook, demandSd: 0 }, { outlook: { ...outlook, sd: 0 }, demandSd: 9 }])
      expect(forecastOver({ ...unscaled, demand: 8 }, 2)).toEqual({ mean: 20, variance: 8 });
    for (const without of [{ demand: 8 }, { outlook }, { outlook: outlookOf([]), demand: 8 }])
      expect(forecastOver(without, 2)).toBeUndefined();
  });

  test.each([
    [[90, 20, 100], 6, 90],
    [[90, 20, 100], 5, 0],
    [[40, 10, 30, 20], 8, 20],
    [[10], 2, 10],
    [[9], 2, 0],
    [[], 4, 0],
  ])("of %j and %i empty periods has rare orders of %i", (sold, empty, typical) => {
    const outlook = outlookOf([...sold, ...Array(empty).fill(0)]);
    expect([8, 24].map((demand) => rareOrderOf({ outlook, demand }))).toEqual([typical, 3 * typical]);
  });
});
