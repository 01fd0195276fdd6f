// ORDERS.
import { Job } from "../../analysis/job";
import { Reading, Table } from "../../read";
import { curesOf } from "../doubts";
import { assumedIn } from "../howRead";
import { listHeader } from "../listTable";
import { ORDER_FIGURES } from "./figures";
import { orderStatus } from "./order";
import { OrderList, OrderRow, inputsToOrder, orderListOf } from "./orderList";

export const coverHeading = ({ rows }: OrderList): string =>
  rows.some(({ order }) => order.kind === "order" && order.times?.isInDays === false)
    ? "Cover (periods)"
    : "Cover (days)";

export const notesOfRow = ({ order, notes }: OrderRow): string[] =>
  order.kind === "order" ? [...order.notes, ...notes, ...curesOf(order.doubts)] : notes;

/** What holds for every product is said once, in the first row's notes. */
export function* ordersTable(reading: Reading): Job<Table> {
  const list = yield* orderListOf(inputsToOrder(reading));
  const { inputs, rows } = list;
  const figures = Object.values(ORDER_FIGURES);
  const labels = Object.keys(ORDER_FIGURES).map((label) => (label === "Cover" ? coverHeading(list) : label));
  labels.push("ABC class", "Status", "Notes");
  const common = assumedIn({ notes: inputs.reading.notes, reading: inputs.reading });
  if (common.length > 0 && inputs.kind === "products") common.unshift("For every product:");
  return [
    inputs.kind === "products" ? listHeader(inputs, labels) : labels,
    ...rows.map((row, at) => {
      const { order, texts, abc = "" } = row;
      const notes = [...notesOfRow(row), ...(at === 0 ? common : [])].join(" ");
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
