// The table that ORDERS returns.
import { Job } from "../../model/job";
import { Reading, Table } from "../../read";
import { curesOf } from "../doubts";
import { assumedIn } from "../howRead";
import { listHeader } from "../listTable";
import { ORDER_FIGURES } from "./figures";
import { TOP_UP, orderStatus } from "./order";
import { OrderList, OrderRow, inputsToOrder, orderListOf } from "./orderList";

export const coverHeading = ({ rows }: OrderList): string =>
  rows.some(({ order }) => order.kind === "order" && order.times?.isInDays === false)
    ? "Cover (periods)"
    : "Cover (days)";

const curesFor = ({ order }: OrderRow): string[] =>
  order.kind === "order" ? [...(order.isTopUp && order.quantity > 0 ? [TOP_UP] : []), ...curesOf(order.doubts)] : [];

/** What holds for every product is said once, and so is each cure: Excel on the web takes only so much text. */
export function* ordersTable(reading: Reading): Job<Table> {
  const list = yield* orderListOf(inputsToOrder(reading));
  const { inputs, rows } = list;
  const figures = Object.values(ORDER_FIGURES);
  const labels = Object.keys(ORDER_FIGURES).map((label) => (label === "Cover" ? coverHeading(list) : label));
  labels.push("ABC class", "Status", "Notes");
  const common = assumedIn({ notes: inputs.reading.notes, reading: inputs.reading });
  if (common.length > 0 && inputs.kind === "products") common.unshift("For every product:");
  const said = new Set<string>();
  const isNew = (cure: string): boolean => !said.has(cure) && Boolean(said.add(cure));
  return [
    inputs.kind === "products" ? listHeader(inputs, labels) : labels,
    ...rows.map((row, at) => {
      const { order, texts, abc = "" } = row;
      const notes = [
        ...(order.kind === "order" ? order.notes : []),
        ...row.notes,
        ...curesFor(row).filter(isNew),
        ...(at === 0 ? common : []),
      ].join(" ");
      return [
        ...texts,
        ...figures.map((of) => (order.kind === "order" ? of(order) : "")),
        abc,
        orderStatus(order),
        notes,
      ];
    }),
  ];
}
