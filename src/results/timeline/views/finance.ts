// The plan in money, under the user's own periods. It always has the same rows, so that a model can point at them.
import { total } from "../../../periods/costs";
import { Series } from "../../../periods/problem";
import { arrivals, mainSupply } from "../../../periods/stock";
import { Table, padded } from "../../../read";
import { PlannedProduct, Timeline } from "../timeline";
import { HOLDING_LABEL, costsByPeriod, hoursByPeriod, overProducts, unitsBought, unitsMade } from "../totals";

/** The value of closing stock, at moving average cost. Stock on hand and open orders come in at their period's cost. */
function closingValue({ product, lots, closing, costs }: PlannedProduct): number[] {
  const { unitCost } = mainSupply(product);
  const listPrice = (at: number): number => unitCost[at] || (unitCost.find(Boolean) ?? 0);
  let [held, average] = [Math.max(0, product.opening), listPrice(0)];
  return closing.map((stock, at) => {
    const units = held + product.receipts[at] + arrivals(product, lots, at);
    const newLots = costs.unitsMade[at] + costs.unitsBought[at] + costs.defects[at];
    if (units > held) average = (held * average + product.receipts[at] * listPrice(at) + newLots) / units;
    held = Math.max(0, stock);
    return held * average;
  });
}

const hasUnitCost = ({ product }: PlannedProduct): boolean => mainSupply(product).unitCost.some(Boolean);

export function financeTable(timeline: Timeline): Table {
  const { inputs, status } = timeline;
  const costs = costsByPeriod(timeline);
  const sumOf = (rows: typeof costs): number[] => inputs.headings.map((_, at) => total(rows.map(([, row]) => row[at])));
  const flow = (label: string, values: Series): Table[0] => [label, ...values, total(values)];
  return padded([
    ["Period", ...inputs.headings, "Total"],
    flow(
      "Demand",
      overProducts(timeline, ({ product }) => product.demand),
    ),
    flow("Units made", unitsMade(timeline)),
    flow("Units bought", unitsBought(timeline)),
    flow("Overtime hours", hoursByPeriod(timeline, "overtime")),
    ...costs.map(([label, values]) => flow(label, values)),
    flow("Total cost", sumOf(costs)),
    flow("Spending", sumOf(costs.filter(([label]) => label !== HOLDING_LABEL))),
    ["Closing stock", ...overProducts(timeline, ({ closing }) => closing.map((stock) => Math.max(0, stock)))],
    ["Closing stock at cost", ...(timeline.products.some(hasUnitCost) ? overProducts(timeline, closingValue) : [])],
    ["Status", status],
  ]);
}
