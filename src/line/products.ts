// A wheel is a cycle of runs that repeats. This file has its products, and the costs that need no search.
import { leastThat } from "../model/numerics";

/** One product as the line sees it. A run starts when the last lot is used up. */
export interface LineProduct {
  setupCost: number;
  setupTime: number;
  /** ρ: the share of the line's time that its demand takes, with rework and scrap. */
  load: number;
  /** H: a lot that lasts a time L costs H·L² to hold. */
  holding: number;
}

/** A product whose stock can be followed. Stock is counted as cover: 500 units, at 100 a day, are a cover of 5 days. */
export interface StockedProduct extends LineProduct {
  /** The units per period that the line must make. */
  demand: number;
  /** The cover of one pack, or of one unit; 0 if a lot may be any size. */
  pack: number;
  /** The cost per period of holding one period's demand in stock. */
  coverCost: number;
  /** The shares of a run's time, and of its good units, that come before its rework. */
  timeBeforeRework: number;
  goodBeforeRework: number;
}

export interface WheelLimits {
  maxCycle: number;
  /** Of all products together, in one cycle. */
  maxRuns: number;
}

export const total = <T>(items: readonly T[], of: (item: T, index: number) => number): number =>
  items.reduce((sum, item, index) => sum + of(item, index), 0);

export const loadOf = (products: readonly LineProduct[]): number => total(products, ({ load }) => load);

export interface Bound {
  /** No schedule costs less per period. */
  cost: number;
  /** What one unit of the line's time is worth; 0 if the setups fit as it is. */
  timeWorth: number;
}

/**
 * Gives each product its own cycle T, as if runs never collided: the least Σ(K/T + H·T) with Σ s/T ≤ 1 − Σρ and no T
 * above the longest cycle. The cost is that of the dual problem, which is a true bound even if the worth of time is inexact.
 */
export function lowerBound(products: readonly LineProduct[], maxCycle = Infinity): Bound {
  const free = 1 - loadOf(products);
  const fixedCost = (each: LineProduct, worth: number): number => each.setupCost + worth * each.setupTime;
  const paceOf = (each: LineProduct, worth: number): number =>
    Math.max(1 / maxCycle, Math.sqrt(each.holding / fixedCost(each, worth)) || 0);
  const fits = (worth: number): boolean =>
    total(products, (each) => each.setupTime && each.setupTime * paceOf(each, worth)) <= free;
  const timeWorth = leastThat(fits);
  const cost = total(products, (each) => lotCost(each, timeWorth, maxCycle));
  return { cost: cost - timeWorth * free, timeWorth };
}

function lotCost({ setupCost, setupTime, holding }: LineProduct, timeWorth: number, maxCycle: number): number {
  const fixed = setupCost + timeWorth * setupTime;
  const isCapped = fixed > holding * maxCycle * maxCycle;
  return isCapped ? fixed / maxCycle + holding * maxCycle : 2 * Math.sqrt(fixed * holding);
}

/** A product's cost per period on its own best cycle, if it had to pay for the line's time. */
export function costAlone(product: LineProduct, timeWorth: number, maxCycle: number): number {
  return lotCost(product, timeWorth, maxCycle) + timeWorth * product.load;
}

/**
 * The best cycle with so many equal runs of each product, as if they never collided. It costs Infinity if its setups
 * do not fit.
 */
export function evenWheel(
  products: readonly LineProduct[],
  runs: readonly number[],
  maxCycle: number,
): { cycle: number; cost: number } {
  const setups = total(products, ({ setupCost }, index) => setupCost * runs[index]);
  const holding = total(products, (each, index) => each.holding / runs[index]);
  const shortest = total(products, ({ setupTime }, index) => setupTime * runs[index]) / (1 - loadOf(products));
  const cycle = Math.max(shortest, Math.min(maxCycle, Math.sqrt(setups / holding) || 0));
  return { cycle, cost: shortest > maxCycle ? Infinity : setups / cycle + holding * cycle };
}

/** One run of each product in every cycle. */
export function commonCycle(products: readonly LineProduct[], maxCycle = Infinity): { cycle: number; cost: number } {
  return evenWheel(
    products,
    products.map(() => 1),
    maxCycle,
  );
}
