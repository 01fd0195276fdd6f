import { Inputs, modelOf } from "../support/models";

/** It takes a quarter of the line, and H = hD(1 − D/P)/2 is 0.75. Alone it is best every 10 periods, at a cost of 15. */
const PLAIN = { D: 100, P: 400, K: 75, h: 0.02, "Unit cost": 10 };

/** A product on a line, which may be bought at a `premium` over its unit cost. */
export function member({ name = "A", setupTime = 0.5, premium, stock, ...inputs }: Inputs = {}) {
  const quote = premium === undefined ? {} : { "Supplier unit price": 10 + premium, pi: 0 };
  return { name, setupTime, stock, model: modelOf({ ...PLAIN, ...quote, ...inputs }) };
}
