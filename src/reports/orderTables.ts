// The tables of the order list. A sheet has every figure, and the pane the few that fit it.
import { Doubt } from "../model/doubts";
import { Table, supplierColumn } from "../read";
import { roundAmount } from "../results/display";
import { ORDER_FIGURES } from "../results/orders/figures";
import { FLAGS, Flag } from "../results/orders/flags";
import { Order } from "../results/orders/order";
import { OrderList, OrderRow } from "../results/orders/orderList";
import { coverHeading } from "../results/orders/table";
import { capitalised } from "./figures";
import { Kind, NOTE, Report, Section } from "./report";

export type Placed = OrderRow & { order: Order };
export const isPlaced = (row: OrderRow): row is Placed => row.order.kind === "order";

/** The doubts that every product has, which are said once. */
export function commonDoubts(rows: OrderRow[]): Doubt[] {
  const orders = rows.filter(isPlaced).map(({ order }) => order);
  const selling = orders.some(({ usage }) => usage) ? orders.filter(({ usage }) => usage) : orders;
  return (selling[0]?.doubts ?? []).filter(({ clause }) =>
    selling.every(({ doubts }) => doubts.some((doubt) => doubt.clause === clause)),
  );
}

interface Column {
  heading: string;
  kind?: Kind;
  of(row: OrderRow): string | number;
}

const ofOrder = (heading: string, kind: Kind | undefined, of: (order: Order) => string | number): Column => ({
  heading,
  kind,
  of: ({ order }) => (order.kind === "order" ? of(order) : ""),
});

function noteOn({ order }: OrderRow, common: Doubt[]): string {
  const clauses = order.doubts
    .map(({ clause }) => clause)
    .filter((clause) => common.every((doubt) => doubt.clause !== clause));
  const doubts = clauses.length > 0 ? [`Check: ${clauses.join("; ")}.`] : [];
  if (order.kind === "failed") return [...doubts, order.message].join(" ");
  const excess =
    order.excess > 0 && order.flag === "over" ? ` by ${roundAmount(Math.round(order.excess) || order.excess)}` : "";
  return [...(order.flag ? [`${capitalised(FLAGS[order.flag])}${excess}.`] : []), ...doubts].join(" ");
}

const SHORT_FLAGS: Record<Flag, string> = {
  out: "Out",
  late: "Too late",
  waiting: "Chase",
  over: "Over",
  idle: "No sales",
};
const NO_SUPPLIER = "No supplier";
const MADE = "Made here";
const DESCRIBES = /name|desc|title|bezeichnung|libell/i;

export function orderSections(list: OrderList, common: Doubt[]): Pick<Report, "sections" | "paneSections"> {
  const { inputs, rows } = list;
  const headings = inputs.kind === "products" ? inputs.textHeadings : [];
  const nameHeading = inputs.kind === "products" ? inputs.nameHeading : "Product";
  const supplier = supplierColumn(headings);
  const described = headings.findIndex(
    (heading, at) =>
      heading !== nameHeading && at !== supplier && (DESCRIBES.test(heading) || /^(?:product|item)$/i.test(heading)),
  );
  const own = (at: number): Column[] => (at < 0 ? [] : [{ heading: headings[at], of: ({ texts }) => texts[at] }]);
  const supplierOf = ({ texts, order }: Placed): string =>
    order.isMade ? MADE : String(texts[supplier] ?? "").trim() || NO_SUPPLIER;

  const name: Column = { heading: nameHeading, of: (row) => row.name };
  const quantity = ofOrder("Order now", "quantity", (order) => order.quantity || "");
  const value = ofOrder("Order value", "price", (order) => order.value || "");
  const runsOut = ofOrder("Runs out", undefined, ORDER_FIGURES["Runs out"]);
  const next = ofOrder("Next order", undefined, ORDER_FIGURES["Next order"]);
  const note: Column = { heading: NOTE, of: (row) => noteOn(row, common) };
  const position = ofOrder("Stock position", "quantity", (order) => order.position);
  const texts = [name, ...own(described), ...own(supplier)];
  const state = [
    runsOut,
    ofOrder("Flag", undefined, ({ flag }) => (flag ? SHORT_FLAGS[flag] : "")),
    { heading: "ABC", of: ({ abc }: OrderRow) => abc ?? "" },
    ofOrder("On hand", "quantity", (order) => order.inHand + order.owed),
    ofOrder("Owed", "quantity", (order) => order.owed || ""),
    ofOrder("On order", "quantity", (order) => order.position - order.inHand || ""),
    ofOrder("Reorder point", "quantity", ORDER_FIGURES["Reorder point"]),
    ofOrder("Your own point", "quantity", (order) => order.replacedPoint ?? ""),
    ofOrder(coverHeading(list), "time", ORDER_FIGURES.Cover),
  ].filter(({ of }) => rows.some((row) => of(row) !== ""));

  const placed = rows.filter(isPlaced);
  const due = placed.filter(({ order }) => order.quantity > 0);
  const over = placed
    .filter(({ order }) => order.excess > 0)
    .sort(({ order: first }, { order: second }) => second.excess * second.price - first.excess * first.price);
  const rest = placed.filter(({ order }) => order.quantity === 0 && order.excess === 0);
  const failed = rows.filter((row) => !isPlaced(row));
  const groups = groupsOf(due, supplierOf);
  const isGrouped = supplier >= 0 || groups.size > 1;
  const excess = ofOrder("Excess", "quantity", (order) => order.excess);
  const excessValue = ofOrder("Excess value", "money", (order) => order.excess * order.price || "");
  const blank: Column = { heading: "", of: () => "" };
  const priced = (column: Column): Column[] => (placed.some(({ order }) => order.price) ? [column] : []);
  const onSheet = (heading: string, members: OrderRow[], first: Column[]): Section =>
    sectionOf(heading, [...texts, ...first, ...state, note], members, texts.length);
  const toOrder = [...texts, quantity, ...priced(value), ...state, note];
  const hasRows = ({ table }: Section): boolean => table.length > 1;
  return {
    sections: [
      withTotals(toOrder, isGrouped ? groups : new Map([["", due]]), value, texts.length),
      sectionOf("Not worked out", [...texts, note], failed, texts.length),
      onSheet("Overstocked", over, [excess, ...priced(excessValue)]),
      onSheet("Nothing to order yet", rest, [next, ...priced(blank)]),
    ].filter(hasRows),
    paneSections: [
      sectionOf(
        "To order",
        [name, quantity, ...priced(value), ...(state.includes(runsOut) ? [runsOut] : [position])],
        due,
        1,
      ),
      ...(isGrouped ? [{ ...bySupplier(groups), isOpen: true as const }] : []),
      sectionOf(
        "Notes",
        [name, note],
        rows.filter((row) => note.of(row)),
        1,
      ),
      sectionOf("Overstocked", [name, excess, ...priced(excessValue)], over, 1),
      sectionOf("Nothing to order yet", [name, position, ...(state.includes(runsOut) ? [next] : [])], rest, 1),
    ].filter(hasRows),
  };
}

/** The rows come most urgent first, and so do their suppliers. Letter case does not tell suppliers apart. */
function groupsOf(due: Placed[], supplierOf: (row: Placed) => string): Map<string, Placed[]> {
  const groups = new Map<string, Placed[]>();
  for (const row of due) {
    const key = supplierOf(row).toLowerCase();
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(row);
  }
  return new Map([...groups.values()].map((members) => [supplierOf(members[0]), members]));
}

function sectionOf(heading: string, columns: Column[], rows: OrderRow[], ownText: number): Section {
  return {
    heading,
    table: [columns.map((column) => column.heading), ...rows.map((row) => columns.map(({ of }) => of(row)))],
    kindAt: (row, column) => (row > 0 && columns[column].kind) || "asTyped",
    ownText,
  };
}

const valueOf = (rows: Placed[]): number | "" => rows.reduce((sum, { order }) => sum + order.value, 0) || "";

function withTotals(columns: Column[], groups: Map<string, Placed[]>, value: Column, ownText: number): Section {
  const section = sectionOf("To order", columns, [], ownText);
  const totals = new Set<number>();
  const addTotal = (label: string, rows: Placed[]): void => {
    const unpriced = rows.filter(({ order }) => !order.price).length;
    const note =
      unpriced > 0 && unpriced < rows.length
        ? `Without ${unpriced} that ${unpriced > 1 ? "have" : "has"} no cost.`
        : "";
    const cells = columns.map((column, at) =>
      at === 0 ? label : column === value ? valueOf(rows) : column.heading === NOTE ? note : "",
    );
    totals.add(section.table.push(cells) - 1);
  };
  for (const [supplier, rows] of groups) {
    for (const row of rows) section.table.push(columns.map(({ of }) => of(row)));
    if (supplier) addTotal(`Total, ${supplier}`, rows);
  }
  const all = [...groups.values()].flat();
  if (all.length > 1 && columns.includes(value)) addTotal("Total", all);
  return { ...section, isTotal: (row) => totals.has(row) };
}

function bySupplier(groups: Map<string, Placed[]>): Section {
  const table: Table = [
    ["Supplier", "Products", "Order value"],
    ...[...groups].map(([supplier, rows]) => [supplier, rows.length, valueOf(rows)]),
  ];
  return {
    heading: "By supplier",
    table,
    kindAt: (row, column) => (row > 0 && column === 2 ? "price" : "asTyped"),
    ownText: 1,
  };
}
