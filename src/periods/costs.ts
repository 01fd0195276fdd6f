// What a plan by period costs, and the hours that it takes.
import { Hours, Lots, PeriodProblem, PeriodProduct, Series, Supply } from "./problem";
import { ROUNDING, closingStock } from "./stock";

/** What the units of a lot cost, after any discount. */
function priceOfLot({ unitCost, discounts }: Supply, period: number, lot: number): number {
  let [price, surcharge] = [unitCost[period], 0];
  for (const next of discounts?.breaks ?? []) {
    if (next.from > lot * (1 + ROUNDING)) break;
    if (discounts!.isIncremental) surcharge += (price - next.price) * next.from;
    price = next.price;
  }
  return surcharge + price * lot;
}

export const PRODUCT_COSTS = ["setups", "orders", "unitsMade", "unitsBought", "defects", "holding"] as const;
export type ProductCosts = Record<(typeof PRODUCT_COSTS)[number], number[]>;

export function productCosts(product: PeriodProduct, lots: Lots): ProductCosts {
  const { make, buy, holdingCost } = product;
  return {
    setups: lots.make.map((lot, period) => (lot > 0 ? make!.fixedCost[period] : 0)),
    orders: lots.buy.map((lot, period) => (lot > 0 ? buy!.fixedCost[period] : 0)),
    unitsMade: lots.make.map((lot, period) => (lot > 0 ? priceOfLot(make!, period, lot) : 0)),
    unitsBought: lots.buy.map((lot, period) => (lot > 0 ? priceOfLot(buy!, period, lot) : 0)),
    defects: lots.make.map(
      (lot, period) => lot * (make?.defectCost[period] ?? 0) + lots.buy[period] * (buy?.defectCost[period] ?? 0),
    ),
    holding: closingStock(product, lots).map((stock, period) => Math.max(0, stock) * holdingCost[period]),
  };
}

export const total = (values: Series): number => values.reduce((sum, value) => sum + value, 0);

function productCost(product: PeriodProduct, lots: Lots): number {
  const costs = productCosts(product, lots);
  return total(PRODUCT_COSTS.map((name) => total(costs[name])));
}

/** A line's hours in one period. `overtime` and `missing` are the parts of `used` beyond the regular hours. */
export interface Load {
  setups: number;
  used: number;
  overtime: number;
  missing: number;
}

export function loadsOf(products: readonly PeriodProduct[], lots: readonly Lots[], hours: Hours): Load[] {
  return hours.regular.map((regular, period) => {
    let [setups, running] = [0, 0];
    products.forEach(({ make }, index) => {
      const lot = lots[index].make[period];
      if (lot > 0) [setups, running] = [setups + make!.setupHours, running + lot * make!.hoursPerUnit];
    });
    const used = setups + running;
    const beyond = (limit: number): number => (used - limit > ROUNDING * used ? used - limit : 0);
    const most = hours.overtime[period];
    return { setups, used, overtime: Math.min(beyond(regular), most), missing: beyond(regular + most) };
  });
}

/** The products' costs and the overtime. Hours beyond the overtime have no price, so they add nothing. */
export function planCost({ products, hours }: PeriodProblem, lots: readonly Lots[]): number {
  const overtime = hours
    ? loadsOf(products, lots, hours).map((load, at) => load.overtime * hours.overtimeCost[at])
    : [];
  return total(products.map((product, index) => productCost(product, lots[index]))) + total(overtime);
}
