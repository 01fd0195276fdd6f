// How a product's stock moves from period to period, and the least that a plan must keep.
import { Lots, PeriodProduct, Series, Supply } from "./problem";

/** Sums of fractions miss by rounding, so amounts this close, as a share of their size, are the same. */
export const ROUNDING = 1e-9;

/** What is made, or else what is bought: the supply that has the lot rules, and whose unit cost values the stock. */
export const mainSupply = ({ make, buy }: Pick<PeriodProduct, "make" | "buy">): Supply => (make ?? buy)!;

/** The largest lot that may arrive in a period; 0 if none may. */
export function largestLot(supply: Supply | undefined, period: number): number {
  if (!supply || period < supply.leadTime) return 0;
  const { multiple, minLot, maxLot } = supply;
  const most = multiple ? multiple * Math.floor(maxLot[period] / multiple + ROUNDING) : maxLot[period];
  return most >= minLot * (1 - ROUNDING) ? most : 0;
}

/** The good units that a plan's lots add to stock in a period. */
export function arrivals({ make, buy }: PeriodProduct, lots: Lots, period: number): number {
  return lots.make[period] * (make?.goodShare ?? 0) + lots.buy[period] * (buy?.goodShare ?? 0);
}

/** Below 0, demand is late: it is owed until stock arrives. */
export function closingStock(product: PeriodProduct, lots: Lots): number[] {
  let [stock, size] = [product.opening, Math.abs(product.opening)];
  return product.demand.map((demand, period) => {
    stock += product.receipts[period] + arrivals(product, lots, period) - demand;
    size += demand;
    return Math.abs(stock) <= ROUNDING * size ? 0 : stock;
  });
}

/** The least closing stock: the safety stock, or all that can be there where a lead time or a largest lot allows less. */
export function stockFloor(product: PeriodProduct): Series {
  const { make, buy } = product;
  let most = product.opening;
  return product.demand.map((demand, period) => {
    const supplied =
      largestLot(make, period) * (make?.goodShare ?? 1) + largestLot(buy, period) * (buy?.goodShare ?? 1);
    most += product.receipts[period] + supplied - demand;
    return Math.min(product.safetyStock[period], most);
  });
}
