// The tables of a plan by period: TIMELINE's own views, less the status and the notes, which the sentences give.
import { Table } from "../../read";
import { Timeline } from "../../results/timeline/timeline";
import { timelineView } from "../../results/timeline/views";
import { PERCENT_ROWS } from "../../results/timeline/views/summary";
import { Kind, Section, bodyRows } from "../report";
import { isDated, namesPeriod } from "./dates";

const ORDERS = "Orders";
const STOCK = "Stock";
/** A product's stock has at most so many rows. */
const MOST_STOCK_ROWS = 7;
/** A live sheet leaves room for every order that an edit could add, up to this many or as many again as it has. */
const USUAL_ROOM = 500;
/** Below more rows than this, nobody would find the orders. */
const LONG_TABLE = 60;

/** A `figure` keeps its decimals on a sheet, so that half an hour short after an edit does not show as 0. */
const kindOfRow = (label: string): Kind =>
  PERCENT_ROWS.includes(label)
    ? "percent"
    : /cost|saving|spending|bound/i.test(label)
      ? "money"
      : /hours/i.test(label)
        ? "figure"
        : "quantity";

const roomFor = (rows: number, most: number): number => Math.max(0, Math.min(most - rows, Math.max(USUAL_ROOM, rows)));

function sectionOf(timeline: Timeline, heading: string, table: Table, kindAt: Required<Section>["kindAt"]): Section {
  const period = isDated(timeline.inputs) ? "date" : "asTyped";
  return {
    heading,
    table,
    kindAt: (row, column) => (namesPeriod(table, row, column) ? period : row === 0 ? "asTyped" : kindAt(row, column)),
  };
}

/** A section with a row for each figure, such as Summary or Finance. */
function statement(timeline: Timeline, heading: string, whole: Table): Section {
  const table = whole.filter(([label]) => label !== "Status" && label !== "Notes");
  const labels = table.map(([label]) => String(label));
  return {
    ...sectionOf(timeline, heading, table, (row, column) => (column === 0 ? "asTyped" : kindOfRow(labels[row]))),
    rowKeys: labels.slice(1),
    isTotal: (row) => labels[row] === "Total cost",
  };
}

function capacitySection(timeline: Timeline): Section {
  const table = timelineView(timeline, "capacity").map((cells) => cells.slice(0, -1));
  const kinds = table[0].map((label): Kind => (label === "Line" ? "asTyped" : label === "Load" ? "percent" : "figure"));
  return sectionOf(timeline, "Capacity", table, (_, column) => kinds[column]);
}

function stockSection(timeline: Timeline): Section {
  const table = timelineView(timeline, "stock").filter(([, label]) => label !== "Status");
  return {
    ...sectionOf(timeline, STOCK, table, (_, column) => (column < 2 ? "asTyped" : "quantity")),
    groupAt: (row) => table[row][0],
    ownText: 1,
    isByPlace: true,
    spareRows: roomFor(table.length - 1, MOST_STOCK_ROWS * timeline.products.length),
  };
}

function ordersSection(timeline: Timeline): Section {
  const table = timelineView(timeline, "orders");
  const isAmount = table[0].map((label) => label !== "Product" && label !== "Status");
  return {
    ...sectionOf(timeline, ORDERS, table, (_, column) => (isAmount[column] ? "quantity" : "asTyped")),
    groupAt: () => "",
    ownText: 1,
    isOpen: true,
    spareRows: roomFor(table.length - 1, timeline.products.length * timeline.inputs.headings.length),
  };
}

/** The orders go last where they can, because an edit changes how many there are. */
export function timelineSections(timeline: Timeline): Section[] {
  const [stock, orders] = [stockSection(timeline), ordersSection(timeline)];
  return [
    statement(timeline, "Summary", timelineView(timeline, "summary")),
    statement(timeline, "Finance", timelineView(timeline, "finance")),
    ...(timeline.lines.length > 0 ? [capacitySection(timeline)] : []),
    ...(stock.table.length > LONG_TABLE ? [orders, stock] : [stock, orders]),
  ];
}

/** The pane shows no more of a table. */
const ROWS_PREVIEWED = 200;

/** For a narrow pane: the orders first, the periods by name, and the orders and stock of one product if it is named. */
export function previewSections({ inputs }: Timeline, sections: Section[], product?: string): Section[] {
  const names = new Map(inputs.headings.map((heading, at) => [heading, inputs.periodNames[at]]));
  const isOne = product !== undefined || inputs.products.length === 1;
  const previewOf = (section: Section): Section => {
    const { heading, table, kindAt, groupAt } = section;
    const isByProduct = heading === ORDERS || heading === STOCK;
    const isShown = (row: number): boolean => !isByProduct || product === undefined || `${table[row][0]}` === product;
    const rows = [0, ...bodyRows(table).filter(isShown).slice(0, ROWS_PREVIEWED)];
    // The first column stays in view as the others scroll, so it must say what the row is.
    const cut = isByProduct && (isOne || heading === STOCK) ? 1 : 0;
    const cellsOf = (row: number): Table[0] => {
      const cells = table[row].map((cell, column) =>
        namesPeriod(table, row, column) ? (names.get(cell) ?? cell) : cell,
      );
      // The status would make its row many lines tall, and the sentences above have it.
      if (heading === ORDERS) cells.pop();
      return cut && !isOne && row > 0 ? [`${cells[0]}: ${cells[1]}`, ...cells.slice(2)] : cells.slice(cut);
    };
    return {
      ...section,
      heading: isByProduct && product !== undefined ? `${heading} of ${product}` : heading,
      table: rows.map(cellsOf),
      kindAt: (row, column) => kindAt!(rows[row], column + cut),
      groupAt: groupAt && ((row, column) => groupAt(rows[row], column + cut)),
    };
  };
  const orders = sections.filter(({ heading }) => heading === ORDERS);
  return [...orders, ...sections.filter((section) => !orders.includes(section))].map(previewOf);
}
