// Small products whose best plans can be worked out by hand.
import { Answer, Result, solveDraft } from "../../src/analysis/vary";
import { checkModel } from "../../src/model/check";
import { Draft } from "../../src/model/inputs";
import { Model } from "../../src/model/model";

/** A lot Q costs 500,000 / Q + Q / 2. The best is 1000, which costs 1000. */
export const BOUGHT: Draft = { demand: 10_000, orderCost: 50, holdingCost: 1 };

/** A lot Q costs 1,000,000 / Q + Q / 4. The best is 2000, which costs 1000, or 101,000 with the units. */
export const MADE: Draft = { demand: 10_000, rate: 20_000, setupCost: 100, holdingCost: 1, unitCost: 10 };

/** Buying everything costs 121,000, in lots of 1000. */
export const SUPPLIER: Draft = { supplierUnitPrice: 12, orderCost: 50 };

/** The line makes only 8000 of the 10,000, so at least 20% must be bought. */
export const SHORT: Draft = { ...MADE, ...SUPPLIER, rate: 8000 };

/** A unit is cheapest at a rate of 20,000, where it costs 10 + 2 + 2. */
export const RATE_COSTS: Draft = { unitCost: 0, materialCost: 10, developmentCost: 40_000, toolCost: 1e-4 };

/** Demand is 100 · (30 − price). */
export const LINEAR: Draft = { demandCurve: "linear", referencePrice: 20, referenceDemand: 1000, priceElasticity: 2 };

/** It has no lots. At a unit cost c the best price is (30 + c) / 2, which earns 25 · (30 − c)²: here 20 and 10,000. */
export const PRICED: Draft = { ...LINEAR, unitCost: 10 };

/** Demand is 20 · (800 − price) / (price − 400). */
export const PAPER_CURVE: Draft = { minimumPrice: 400, maximumPrice: 800, demandScale: 20 };

/** A setup time counts only where it and the demand have a unit of time. */
export const setupTimeOf = (years: number): Draft => ({
  setupTime: years,
  timedIn: { setupTime: "year" },
  periods: { plan: "year", stated: { demand: "year" } },
});

export function modelFor(...parts: Draft[]): Model {
  const checked = checkModel(Object.assign({}, ...parts));
  if (checked.kind !== "model") throw new Error(checked.problems[0].message);
  return checked.model;
}

export function planIn(result: Result): Answer {
  if (result.kind !== "plan") throw new Error(result.message);
  return result;
}

export const planFor = (...parts: Draft[]): Answer => planIn(solveDraft(Object.assign({}, ...parts)));

/** Matches a number to so many decimal places. */
export const about = (value: number, places = 6): number => expect.closeTo(value, places);
