// For a cost that is written by hand in inputs.ts and costs.ts, where either half may be forgotten.
import { shortLabel } from "../../src/model/inputs";
import { costOf } from "../../src/model/profit";
import { modelOf } from "../support/models";
import { COST_KEYS, WITH_BACKORDERS, WITH_EVERY_COST } from "./everyCost";

test.each(COST_KEYS)("some line charges %s", (key) => {
  const inputs = key === "backorderCost" ? WITH_BACKORDERS : WITH_EVERY_COST;
  const plan = { rate: 20_000, lotSize: 900, price: 0, share: inputs.pi };
  const dearer = { ...inputs, [shortLabel(key)]: 2 * inputs[shortLabel(key)] };
  expect(costOf(modelOf(dearer), plan)).toBeGreaterThan(costOf(modelOf(inputs), plan));
});
