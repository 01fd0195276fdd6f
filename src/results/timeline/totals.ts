// A timeline's figures, summed over its products and lines.
import { Load, PRODUCT_COSTS, total } from "../../periods/costs";
import { Series } from "../../periods/problem";
import { ROUNDING } from "../../periods/stock";
import { PlannedLine, PlannedProduct, Timeline } from "./timeline";

export type Planned = Pick<Timeline, "inputs" | "products" | "lines">;

function sumByPeriod<T>({ inputs }: Planned, items: readonly T[], seriesOf: (item: T) => Series): number[] {
  const sums = inputs.headings.map(() => 0);
  for (const item of items) seriesOf(item).forEach((value, at) => (sums[at] += value));
  return sums;
}

export const overProducts = (plan: Planned, seriesOf: (product: PlannedProduct) => Series): number[] =>
  sumByPeriod(plan, plan.products, seriesOf);

const overLines = (plan: Planned, valueOf: (load: Load, line: PlannedLine, period: number) => number): number[] =>
  sumByPeriod(plan, plan.lines, (line) => line.loads.map((load, at) => valueOf(load, line, at)));

export const hoursByPeriod = (plan: Planned, part: keyof Load): number[] => overLines(plan, (load) => load[part]);
export const missingHours = (plan: Planned): number => total(hoursByPeriod(plan, "missing"));
export const fitsHours = (plan: Planned): boolean => missingHours(plan) === 0;

const COST_LABELS = {
  setups: "Setup cost",
  orders: "Order cost",
  unitsMade: "Cost of units made",
  unitsBought: "Cost of units bought",
  defects: "Rework and scrap cost",
  holding: "Holding cost",
};
export const HOLDING_LABEL = COST_LABELS.holding;

/** Each kind of cost by period. Together they are the total cost. */
export function costsByPeriod(plan: Planned): [label: string, costs: number[]][] {
  return [
    ...PRODUCT_COSTS.map((name): [string, number[]] => [
      COST_LABELS[name],
      overProducts(plan, ({ costs }) => costs[name]),
    ]),
    ["Overtime cost", overLines(plan, (load, { hours }, at) => load.overtime * hours.overtimeCost[at])],
  ];
}

export const unitsMade = (plan: Planned): number[] => overProducts(plan, ({ lots }) => lots.make);
export const unitsBought = (plan: Planned): number[] => overProducts(plan, ({ lots }) => lots.buy);

export function shareBought(plan: Planned): number {
  const bought = total(unitsBought(plan));
  return bought && bought / (bought + total(unitsMade(plan)));
}

/** The part of each period's own demand that is not met in it, so that a unit owed for long counts once. */
export function newlyLate({ product, closing }: PlannedProduct): number[] {
  return closing.map((stock, at) => Math.min(Math.max(0, -stock), at === 0 ? Infinity : product.demand[at]));
}

export const lateUnits = (plan: Planned): number => total(overProducts(plan, newlyLate));

/** How far the cost is above the lower bound, as a share of the bound. */
export function gapOf({ totalCost, lowerBound }: Pick<Timeline, "totalCost" | "lowerBound">): number {
  if (totalCost - lowerBound <= 10 * ROUNDING * totalCost) return 0;
  return lowerBound > 0 ? totalCost / lowerBound - 1 : Infinity;
}
