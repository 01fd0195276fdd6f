// Short ways to write the problems that are worked out by hand.
import type { Hours, Making, PeriodProduct } from "../../src/periods/problem";
import { level, plainProduct, plainSupply } from "./randomProblems";

/** A product that is made, at 100 a setup. */
export function made(demand: number[], make: Partial<Making> = {}, given: Partial<PeriodProduct> = {}) {
  const fixedCost = level(demand.length, 100);
  return plainProduct(demand, { make: plainSupply(demand.length, { fixedCost, ...make }), ...given });
}

export const hoursOf = (regular: number[], overtime = 0, cost = 0): Hours => ({
  regular,
  overtime: level(regular.length, overtime),
  overtimeCost: level(regular.length, cost),
});

type Break = [from: number, price: number];

export const allUnits = (...breaks: Break[]) => ({
  isIncremental: false,
  breaks: breaks.map(([from, price]) => ({ from, price })),
});

export const incremental = (...breaks: Break[]) => ({ ...allUnits(...breaks), isIncremental: true });

/** For `toEqual`: these numbers, but for rounding. */
export const about = (values: ArrayLike<number>) => Array.from(values, (value) => expect.closeTo(value, 9));

export const isClose = (one: number, other: number, share = 1e-9) =>
  one === other || Math.abs(one - other) <= share * (1 + Math.min(Math.abs(one), Math.abs(other)));
