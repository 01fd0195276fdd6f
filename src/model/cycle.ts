import { Plan } from "./inputs";
import { demandAt } from "./market";
import { inStockShare, mixAt } from "./mix";
import { Model } from "./model";
import { demandToCover } from "./stocking";

/** One cycle at the average defect rate (the paper's Figure 1). Stock below 0 is a backlog. */
export interface Cycle {
  /** t1 */
  uptime: number;
  /** t2 */
  reworkTime: number;
  /** t3 */
  downtime: number;
  /** T */
  cycleTime: number;
  /** H1 */
  stockAfterProduction: number;
  /** H2 */
  stockAfterRework: number;
  /** H */
  stockAfterDelivery: number;
  /** With any delivery that comes first. */
  stockAtStart: number;
  /** The safety stock, or minus the largest backlog. */
  stockAtEnd: number;
}

export function cycleOf(model: Model, plan: Plan): Cycle {
  const { market, supply } = model;
  const demand = demandAt(market, plan.price);
  const mix = mixAt(model, plan, demand);
  const made = (1 - plan.share) * plan.lotSize;
  const bought = plan.share * plan.lotSize;
  const defective = supply.defectRate * made;
  const scrapped = supply.scrapShare * defective;
  const uptime = made / plan.rate;
  const reworkTime = (defective - scrapped) / supply.reworkRate;
  const first = mix.early ? bought : 0;
  // At capacity a stock level is 0 but for rounding, and a stray −1e-13 would look like a stock-out.
  const settle = (stock: number): number => (Math.abs(stock) < 1e-12 * (made + first) ? 0 : stock);
  const afterRework = settle(first + made - scrapped - demand * (uptime + reworkTime));
  const afterDelivery = afterRework + (bought - first);
  const goodLot = mix.good * plan.lotSize;
  const floor = mix.safetyStock - (1 - inStockShare(model, mix)) * afterDelivery;
  return {
    uptime,
    reworkTime,
    downtime: afterDelivery / demand,
    cycleTime: goodLot / demand,
    stockAfterProduction: floor + settle(first + made - defective - demand * uptime),
    stockAfterRework: floor + afterRework,
    stockAfterDelivery: floor + afterDelivery,
    stockAtStart: floor + first,
    stockAtEnd: floor,
  };
}

/** The most good stock at any moment. */
export function peakStock(cycle: Cycle): number {
  return Math.max(cycle.stockAtStart, cycle.stockAfterProduction, cycle.stockAfterRework, cycle.stockAfterDelivery);
}

/** The same with the defectives, which take room too. */
export function peakWithDefectives(model: Model, plan: Plan): number {
  const cycle = cycleOf(model, plan);
  return Math.max(
    peakStock(cycle),
    cycle.stockAfterProduction + model.supply.defectRate * (1 - plan.share) * plan.lotSize,
  );
}

/** Stock in hand and on order, less backlog, at which to order. Undefined if the lead time cannot be told. */
export function reorderPoint(model: Model, plan: Plan): number | undefined {
  const { stocking, market } = model;
  if (typeof stocking?.leadTime !== "number") return undefined;
  return demandToCover(stocking, demandAt(market, plan.price)) + cycleOf(model, plan).stockAtEnd;
}

/** The level that each review's order fills up to. Any stock below it calls for an order, so it is the reorder point too. */
export function orderUpTo(model: Model, plan: Plan): number | undefined {
  return model.stocking?.review ? reorderPoint(model, plan) : undefined;
}
