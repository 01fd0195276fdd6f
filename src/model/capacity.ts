import { timeToRework } from "./cycle";
import { Model } from "./inputs";

/** Room for the rounding of a plan that sits exactly at capacity or on a limit. */
export const ROUNDING_ROOM = 1e-9;

/** w, the defect rate at which stock must still last. */
export function worstDefectRate(model: Model): number {
  return model.worstDefectRate || model.defectRate;
}

/** The demand that good output keeps up with during production: P(1−w) ≥ D. */
export function productionCapacity(model: Model, rate: number): number {
  return rate * (1 - worstDefectRate(model));
}

/** The demand at which stock lasts to the end of rework: D/P + w·D/P1 ≤ 1. */
export function reworkCapacity(model: Model, rate: number): number {
  const load = worstDefectRate(model) * timeToRework(model);
  return load === 0 ? rate : 1 / (1 / rate + load);
}

/** The most demand a plant that makes part of each lot can serve at this rate. */
export function capacity(model: Model, rate: number): number {
  return Math.min(productionCapacity(model, rate), reworkCapacity(model, rate));
}

export function runsOutOfStock(model: Model, demand: number, rate: number, share: number): boolean {
  return share < 1 && demand > capacity(model, rate) * (1 + ROUNDING_ROOM);
}
