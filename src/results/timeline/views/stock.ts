// The grid that planners know: for each product its demand, receipts, closing stock and starts.
import { Series, Supply } from "../../../periods/problem";
import { arrivals } from "../../../periods/stock";
import { Table, padded } from "../../../read";
import { PlannedProduct, Timeline } from "../timeline";

/** All that reaches stock: open orders, and the good units of new lots. */
const receiptsOf = ({ product, lots }: PlannedProduct): number[] =>
  product.receipts.map((onOrder, at) => onOrder + arrivals(product, lots, at));

/** Each lot, in the period in which it must be started or ordered. */
function startsOf({ product: { make, buy }, lots }: PlannedProduct): number[] {
  const started = (supply: Supply | undefined, own: Series, at: number): number =>
    own[at + (supply?.leadTime ?? 0)] ?? 0;
  return lots.make.map((_, at) => started(make, lots.make, at) + started(buy, lots.buy, at));
}

function stockRows(each: PlannedProduct): [label: string, values: Series][] {
  const { product, lots, closing } = each;
  const ifAny = (label: string, values: Series): [string, Series][] => (values.some(Boolean) ? [[label, values]] : []);
  return [
    ["Demand", product.demand],
    ["Receipts", receiptsOf(each)],
    ["Closing stock", closing],
    ["Starts", startsOf(each)],
    ...ifAny("Already on order", product.receipts),
    ...(product.make ? ifAny("Bought in", lots.buy) : []),
    ...ifAny(
      "Late",
      closing.map((stock) => Math.max(0, -stock)),
    ),
  ];
}

export function stockTable({ inputs, products, status }: Timeline): Table {
  const header = ["Product", "Row", ...inputs.headings];
  const rows = products.flatMap((each) =>
    stockRows(each).map(([label, values]) => [each.given.name, label, ...values]),
  );
  return padded([header, ...rows, ["", "Status", status]]);
}
