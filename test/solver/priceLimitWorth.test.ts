import { solve } from "../../src/solver/solve";
import { modelOf } from "../support/models";
import { expectNear } from "../support/near";

// The line cannot meet the demand, so each further unit sold raises the share that is bought.
// prettier-ignore
const SHORT_PLANT = {
  K: 400, "Order cost": 60, gamma1: 20, h: 3, "Supplier unit price": 27, Delivery: "first", pi: "best", P: 6000,
  "Demand curve": "linear", "Reference price": 45, "Reference demand": 10_000, "Price elasticity": 2.5,
};

/** The line never stops, so the only stock is the bought part of each lot, which falls evenly to 0. */
function profitAt(price: number): number {
  const demand = 10_000 * (1 - 2.5 * (price / 45 - 1));
  const bought = demand - 6000;
  return price * demand - 20 * 6000 - 27 * bought - Math.sqrt(2 * (400 + 60) * 3 * bought);
}

test.each([
  ["Price floor", "priceFloor", 48, -0.01],
  ["Price ceiling", "priceCeiling", 42, 0.01],
])("on a full line with a free share, easing the %s is worth what the profit gains", (label, key, price, easing) => {
  const outcome = solve(modelOf({ ...SHORT_PLANT, [label]: price }));
  if (outcome.kind !== "plan") throw new Error(outcome.message);
  const gain = (profitAt(price + easing) - profitAt(price - easing)) / Math.abs(2 * easing);
  expectNear(outcome.profit, profitAt(price), 1e-12);
  expect(outcome.limits.map(({ limit }) => limit)).toEqual(["production", key]);
  expectNear(outcome.limits[1].worth!, gain, 1e-5);
});
