// Every product's order, most urgent first.
import { Job, eachPoint } from "../../model/job";
import {
  InputError,
  Inputs,
  Reading,
  Table,
  fixesForStock,
  givesStock,
  leftOutNote,
  listedInputsOf,
  withBestForecast,
  wordingOf,
} from "../../read";
import { checkFirst } from "../doubts";
import { inOwnTerms } from "../inOwnTerms";
import { AbcClass, abcClasses } from "./abc";
import { NO_STOCK, NoOrder, Order, orderOf } from "./order";

export interface OrderRow {
  name: string | number;
  /** The list's own columns of text. */
  texts: Table[number];
  order: Order | NoOrder;
  /** The reader's, for this product alone. */
  notes: string[];
  /** Of several tables, those that have no row for it. */
  lacking: readonly string[];
  abc?: AbcClass;
}

export interface OrderList {
  inputs: Inputs;
  rows: OrderRow[];
  /** What the ABC classes rank the products by. */
  abcBy: "value" | "units" | "stock";
}

/** The inputs with the defaults that suit an order: the best forecast, and whole units for goods that are counted. */
export function inputsToOrder(reading: Reading): Inputs {
  return inOwnTerms(listedInputsOf(withBestForecast(reading)), wordingOf(reading));
}

export function refuseWithoutStock({ reading }: Inputs): void {
  if (!givesStock(reading))
    throw new InputError([
      {
        message:
          `${NO_STOCK} It may be a column of the list, or a stock list of its own. ${leftOutNote(reading.matching)[0] ?? ""}`.trim(),
        missing: ["onHand"],
        fixes: fixesForStock(reading),
      },
    ]);
}

/** Throws if every product fails with the same fault. */
export function* orderListOf(inputs: Inputs): Job<OrderList> {
  refuseWithoutStock(inputs);
  const rows = inputs.kind === "block" ? [rowOfBlock(inputs)] : (yield* eachPoint(inputs.count, rowsOf(inputs))).flat();
  if (rows.length === 0) throw new InputError("The list has no products. Select its header with its rows.");
  const faults = new Set(
    rows.map(({ order, lacking }) => order.kind === "failed" && (lacking.length > 0 ? "" : order.message)),
  );
  faults.delete("");
  const [fault] = faults;
  if (faults.size === 1 && fault) {
    const { order } = rows.find(({ lacking }) => lacking.length === 0)!;
    const message = [fault, ...checkFirst(order.doubts)].join(" ");
    throw new InputError(inputs.kind === "block" && inputs.problems.length > 0 ? inputs.problems : message);
  }

  const orders = rows.map(({ order }) => (order.kind === "order" ? order : undefined));
  const abcBy = !orders.some((order) => order?.usage)
    ? "stock"
    : orders.some((order) => order?.price)
      ? "value"
      : "units";
  abcClasses(orders.map((order) => order && amountFor(abcBy, order))).forEach((abc, at) => (rows[at].abc = abc));
  const ranked = rows.map((row) => ({ row, urgency: urgencyOf(row.order) }));
  ranked.sort(({ urgency: first }, { urgency: second }) => {
    const at = first.findIndex((value, index) => value !== second[index]);
    return at < 0 ? 0 : first[at] - second[at];
  });
  return { inputs, rows: ranked.map(({ row }) => row), abcBy };
}

function rowOfBlock({ draft, problems, notes, reading }: Extract<Inputs, { kind: "block" }>): OrderRow {
  const own = notes.filter((note) => !reading.notes.includes(note));
  return { name: "The product", texts: [], order: orderOf(draft, problems, false), notes: own, lacking: [] };
}

function rowsOf(list: Extract<Inputs, { kind: "products" }>): (index: number) => OrderRow[] {
  const common = list.notes.join(" ");
  return (index) => {
    const product = list.product(index);
    if (product.kind === "gap") return [];
    const { name, draft, problems, notes, lacking = [] } = product;
    const order = orderOf(draft, problems, true);
    return [
      {
        name: name || `Row ${index + 1}`,
        texts: list.texts(index),
        order,
        notes: notes.filter((note) => note !== common),
        lacking,
      },
    ];
  };
}

function amountFor(abcBy: OrderList["abcBy"], { usage, price, inHand }: Order): number | undefined {
  if (abcBy === "units" || usage === 0) return usage;
  if (!price) return undefined;
  return abcBy === "stock" ? Math.max(0, inHand) * price : usage && usage * price;
}

/** Orders, then what must be looked at, then the rest. Within each, the least time to spare comes first. */
function urgencyOf(order: Order | NoOrder): number[] {
  if (order.kind === "failed") return [2, 0, 0, 0];
  const { quantity, flag, times, position, rule, value } = order;
  const isShort = flag === "out" || flag === "late";
  const group = quantity > 0 ? 0 : isShort ? 1 : order.excess > 0 ? 4 : 3;
  const spare = quantity > 0 ? times && times.position - (times.leadTime ?? 0) : times?.toNextOrder;
  // With no demand there is no time to go by, so rank by the stock as a share of its reorder point.
  if (spare === undefined) return [group, isShort ? 1 : 3, position / Math.max(rule.point, 1), -value];
  return [group, isShort ? 0 : 2, spare, -value];
}
