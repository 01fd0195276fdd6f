// TIMELINE's tables, by name.
import { Job } from "../../model/job";
import { Table, TimelineInputs } from "../../read";
import { readView } from "../view";
import { planTimeline } from "./plan";
import { Timeline } from "./timeline";
import { capacityTable } from "./views/capacity";
import { financeTable } from "./views/finance";
import { ordersTable } from "./views/orders";
import { stockTable } from "./views/stock";
import { summaryTable } from "./views/summary";

const TABLES = {
  orders: ordersTable,
  stock: stockTable,
  capacity: capacityTable,
  finance: financeTable,
  summary: summaryTable,
};

export type TimelineView = keyof typeof TABLES;
export const TIMELINE_VIEWS = Object.keys(TABLES) as TimelineView[];

export const timelineView = (timeline: Timeline, view: TimelineView): Table => TABLES[view](timeline);

/** A wrong view is refused before the search, which may be long. */
export function* timelineTable(inputs: TimelineInputs, view: unknown): Job<Table> {
  const name = readView(view, TIMELINE_VIEWS);
  return timelineView(yield* planTimeline(inputs), name);
}
