// Small problems that can be worked by hand, and the model or the refusal that they give.
import { checkModel } from "../../src/model/check";
import { Draft, Plan } from "../../src/model/inputs";
import { InputProblem } from "../../src/model/problem";

/** A bought item. Its best lot is 100. */
export const SHOP: Draft = { demand: 100, orderCost: 50, holdingCost: 1 };

/** A line that is busy a quarter of the time. */
export const PLANT: Draft = { demand: 100, rate: 400, setupCost: 50, holdingCost: 1 };

/** It sells 100 at a price of 20. */
export const PRICED: Draft = { setupCost: 50, holdingCost: 1, minimumPrice: 10, maximumPrice: 30, demandScale: 100 };

/** It sells 100 at a price of 20 too, and nothing at 30. */
export const LINEAR: Draft = { demandCurve: "linear", referencePrice: 20, referenceDemand: 100, priceElasticity: 2 };

export function modelFrom(...parts: Draft[]) {
  const checked = checkModel(Object.assign({}, ...parts));
  if (checked.kind !== "model") throw new Error(checked.problems.map(({ message }) => message).join(" "));
  return checked.model;
}

export function problemsOf(...parts: Draft[]): InputProblem[] {
  const checked = checkModel(Object.assign({}, ...parts));
  return checked.kind === "badInput" ? checked.problems : [];
}

/** Matches a problem by the inputs that it points to, its message, and the inputs that it asks for. */
export const problem = (keys: string[], message: RegExp, missing?: string[]) => ({
  keys,
  message: expect.stringMatching(message),
  missing,
});

export const doubt = (clause: string, cure: RegExp) => ({ clause, cure: expect.stringMatching(cure) });

/** Unless changed, the lot arrives at once and the job is least cost. */
export const planOf = (lotSize: number, changes: Partial<Plan> = {}): Plan => ({
  lotSize,
  rate: Infinity,
  price: 0,
  share: 0,
  ...changes,
});

/** Matches a number to nine decimals. */
export const near = (value: number) => expect.closeTo(value, 9);
