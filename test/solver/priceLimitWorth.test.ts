import { solve } from "../../src/solver/solve";
import { modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { referenceBest } from "./stress/reference";

// The line cannot meet the demand, so each further unit sold raises the share that is bought.
// prettier-ignore
const SHORT_PLANT = {
  K: 400, "Order cost": 60, gamma1: 20, h: 3, "Supplier unit price": 27, Delivery: "first", pi: "best", P: 6000,
  "Demand curve": "linear", "Reference price": 45, "Reference demand": 10_000, "Price elasticity": 2.5,
};

test.each([
  ["Price floor", "priceFloor", 48, -0.01],
  ["Price ceiling", "priceCeiling", 42, 0.01],
])("on a full line with a free share, easing the %s is worth what the reference gains", (label, key, price, easing) => {
  const outcome = solve(modelOf({ ...SHORT_PLANT, [label]: price }));
  if (outcome.kind !== "plan") throw new Error(outcome.message);
  const profitAt = (limit: number) => referenceBest({ ...SHORT_PLANT, [label]: limit })!.profit;
  const gain = (profitAt(price + easing) - profitAt(price - easing)) / Math.abs(2 * easing);
  expect(outcome.limits.map(({ limit }) => limit)).toEqual(["production", key]);
  expectNear(outcome.limits[1].worth!, gain, 1e-3);
});
