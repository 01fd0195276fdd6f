// Which curve the inputs describe. test/extending/curves.test.ts holds each curve to its own derivatives.
import { Draft } from "../../src/model/inputs";
import { curveOf } from "../../src/model/market";
import { LINEAR, PRICED, modelFrom } from "./drafts";

test("a demand outranks a curve, which is still known if its inputs make one", () => {
  const models = [10, 30, 40].map((minimumPrice) => modelFrom(PRICED, { demand: 80, minimumPrice }));
  expect(models.map(({ market }) => market)).toEqual(Array(3).fill({ kind: "fixed", demand: 80 }));
  expect(models.map((model) => curveOf(model)?.name)).toEqual(["paper", undefined, undefined]);
});

test("up to an elasticity of 1, of either sign, a higher price loses no revenue", () => {
  const curveWith = (given: Draft) => modelFrom(LINEAR, { demandCurve: "constant elasticity" }, given).market.curve!;
  const found = [0.5, 1, -1, 1.01, -2].map((priceElasticity) => curveWith({ priceElasticity }).isInelastic);
  expect(found).toEqual([true, true, true, false, false]);
});

test("a straight line earns the most at half the price at which demand ends", () => {
  // At 15 it sells 150.
  expect(modelFrom(LINEAR).market.curve).toMatchObject({ highestPrice: 30, mostPremium: 15 * 150 });
});
