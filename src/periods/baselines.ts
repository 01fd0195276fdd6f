// The simple rules that a plan is compared with. They never build ahead: a lot comes only when stock would fall short.
import { Lots, PeriodProblem, PeriodProduct, Supply } from "./problem";
import { ROUNDING, largestLot, stockFloor } from "./stock";

/** A rule's lots, or the first period in which it cannot meet demand within the limits. */
export type Baseline = { lots: Lots[] } | { failsIn: number };

/**
 * A product's rule: a quantity that each lot is a multiple of (0 for exactly what is needed), or lots fixed beforehand.
 */
export type Rule = number | Lots;

const upTo = (units: number, step: number): number => (step ? step * Math.ceil(units / step - ROUNDING) : units);
const downTo = (units: number, step: number): number => (step ? step * Math.floor(units / step + ROUNDING) : units);

/** The smallest lot that gives so many good units; or if that is above `most`, the largest that is not. */
function lotFor(supply: Supply, needed: number, most: number, step: number): number {
  const inSteps = upTo(Math.max(needed / supply.goodShare, supply.minLot), step);
  const wanted = upTo(inSteps, supply.multiple);
  const lot = wanted <= most * (1 + ROUNDING) ? wanted : downTo(downTo(most, step), supply.multiple);
  return lot > 0 && lot >= supply.minLot * (1 - ROUNDING) ? lot : 0;
}

const hoursOfLot = ({ make }: PeriodProduct, lot: number): number =>
  lot > 0 ? make!.setupHours + lot * make!.hoursPerUnit : 0;

/** Each period's need is made while the hours last, with overtime, and the rest is bought. */
export function followRules({ products, hours }: PeriodProblem, rules: readonly Rule[]): Baseline {
  const periods = products[0].demand.length;
  const states = products.map((product, index) => {
    const rule = rules[index];
    const lots = { make: Array<number>(periods).fill(0), buy: Array<number>(periods).fill(0) };
    return { product, rule, lots, floor: stockFloor(product), stock: product.opening, size: Math.abs(product.opening) };
  });
  // Hours go first to fixed lots, then to products with no supplier, and last to those that can be bought instead.
  const turn = ({ rule, product }: (typeof states)[0]): number => (typeof rule === "object" ? 0 : product.buy ? 2 : 1);
  const inTurn = [...states].sort((first, second) => turn(first) - turn(second));
  for (let at = 0; at < periods; at++) {
    let hoursLeft = hours ? hours.regular[at] + hours.overtime[at] : Infinity;
    for (const state of inTurn) {
      const { product, rule, lots, floor } = state;
      const { make, buy } = product;
      if (typeof rule === "object") {
        hoursLeft -= hoursOfLot(product, rule.make[at]);
        continue;
      }
      state.stock += product.receipts[at] - product.demand[at];
      state.size += product.demand[at] + product.safetyStock[at];
      const isShort = (): boolean => floor[at] - state.stock > ROUNDING * state.size;
      if (make && isShort()) {
        const fitting = hoursLeft < make.setupHours ? 0 : (hoursLeft - make.setupHours) / make.hoursPerUnit;
        const most = Math.min(largestLot(make, at), Number.isNaN(fitting) ? Infinity : fitting);
        lots.make[at] = lotFor(make, floor[at] - state.stock, most, rule);
        state.stock += lots.make[at] * make.goodShare;
        hoursLeft -= hoursOfLot(product, lots.make[at]);
      }
      if (buy && isShort()) {
        lots.buy[at] = lotFor(buy, floor[at] - state.stock, largestLot(buy, at), make ? 0 : rule);
        state.stock += lots.buy[at] * buy.goodShare;
      }
      const isOver = lots.make[at] + lots.buy[at] > 0 && state.stock - product.ceiling[at] > ROUNDING * state.size;
      if (isShort() || isOver) return { failsIn: at };
    }
  }
  return { lots: states.map(({ rule, lots }) => (typeof rule === "object" ? rule : lots)) };
}
