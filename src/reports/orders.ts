// What to order now, by supplier, with what is running out, what is overstocked and what could not be worked out.
import { Job } from "../model/job";
import { DAYS_IN_A_WEEK } from "../model/calendar";
import { isoDate } from "../model/dates";
import { Wording } from "../model/inputs";
import { Inputs, wordingOf } from "../read";
import { differ } from "../results/doubts";
import { assumedIn } from "../results/howRead";
import { FLAGS, Flag } from "../results/orders/flags";
import { TOP_UP } from "../results/orders/order";
import { OrderList, OrderRow, orderListOf } from "../results/orders/orderList";
import { roundAmount } from "../results/display";
import { goodsName, moneyText } from "../results/wording";
import { capitalised } from "./figures";
import { countText, someOf } from "./listSentences";
import { Placed, commonDoubts, isPlaced, orderSections } from "./orderTables";
import { finished } from "./ownTerms";
import { Report } from "./report";

const products = (count: number): string => `${countText(count)} ${count === 1 ? "product" : "products"}`;
const namesOf = (rows: OrderRow[]): string => someOf(rows.map(({ name }) => name));
const verb = (rows: unknown[], one: string, many: string): string => (rows.length === 1 ? one : many);

const ABC_BY = {
  value: "a year's demand at cost",
  units: "the units sold, since no cost is known",
  stock: "the value in stock, since no demand is known",
};

export function* ordersReport(inputs: Inputs): Job<Report> {
  const list = yield* orderListOf(inputs);
  const wording = wordingOf(inputs.reading);
  const placed = list.rows.filter(isPlaced);
  const common = commonDoubts(list.rows);
  const startDate = placed.find(({ order }) => order.startDate)?.order.startDate;
  const report: Report = {
    sheetName: "EPQ orders",
    title: startDate ? `What to order on ${isoDate(startDate)}` : "What to order now",
    headline: headlineOf(list, placed, wording),
    findings: findingsOf(placed, wording),
    warnings: [
      ...common.map(({ clause, cure }) => `Check first: ${clause}.${cure ? ` ${cure}` : ""}`),
      ...toppedUp(placed),
      ...unmatched(list.rows),
      ...unanswered(list.rows),
      ...inDoubt(placed, common.length),
    ],
    method:
      "A product is ordered when its stock position (on hand and on order, less what is owed) is at or below its reorder point. " +
      "Cover and Runs out go by the stock in hand alone, in calendar days.",
    notes: [
      ...(placed.some(({ abc }) => abc)
        ? [`Class A makes up the first 80% of ${ABC_BY[list.abcBy]}, and B the next 15%.`]
        : []),
      ...(placed.some(({ order }) => order.isForecast)
        ? ["The demand to come is forecast from each product's own history. The Forecast view says how."]
        : []),
      ...assumedIn({ notes: inputs.reading.notes, reading: inputs.reading }),
    ],
    ...orderSections(list, common),
    charts: [],
  };
  // Do not pass a block: its plan's hints are about lot sizes, and not about today's order.
  return finished(report, inputs.kind === "products" ? inputs : undefined, wording);
}

function headlineOf({ rows, inputs }: OrderList, placed: Placed[], wording: Wording): string {
  const due = placed.filter(({ order }) => order.quantity > 0);
  const value = due.reduce((sum, { order }) => sum + order.value, 0);
  const unpriced = due.filter(({ order }) => !order.price).length;
  const worth =
    value > 0
      ? `, for ${moneyText({ wording }, value)}${unpriced > 0 ? ` and ${countText(unpriced)} with no cost` : ""}`
      : "";
  const made = due.filter(({ order }) => order.isMade).length;
  const action = made === 0 ? "Order" : made === due.length ? "Make" : "Order or make";
  const failed = rows.length - placed.length;
  const rest = failed > 0 ? ` ${products(failed)} could not be worked out.` : "";
  if (due.length === 0) return `Nothing needs ordering now.${rest}`;
  const { quantity } = due[0].order;
  return inputs.kind === "block"
    ? `${action} ${roundAmount(quantity)} ${goodsName({ wording }, quantity)} now${worth}.`
    : `${action} ${countText(due.length)} of ${products(rows.length)} now${worth}.${rest}`;
}

function findingsOf(placed: Placed[], wording: Wording): string[] {
  const flagged = (...flags: Flag[]): Placed[] =>
    placed.filter(({ order }) => order.flag && flags.includes(order.flag));
  const [out, late, waiting, over] = [flagged("out"), flagged("late"), flagged("waiting"), flagged("over", "idle")];
  const excess = over.reduce((sum, { order }) => sum + order.excess * order.price, 0);
  const replaced = placed.filter(({ order }) => order.replacedPoint && differ(order.replacedPoint, order.rule.point));
  const soon = placed.filter(
    ({ order: { quantity, times, rule } }) =>
      quantity === 0 && rule.upTo > 0 && times?.isInDays && times.toNextOrder < DAYS_IN_A_WEEK,
  );
  return [
    out.length > 0 && `${namesOf(out)} ${verb(out, "is", "are")} ${FLAGS.out}.`,
    late.length > 0 && `${namesOf(late)} will run out before an order can arrive.`,
    waiting.length > 0 &&
      `${namesOf(waiting)} ${verb(waiting, "has", "have")} less in hand than the lead time needs: check when the open ${verb(waiting, "order arrives", "orders arrive")}.`,
    over.length > 0 &&
      `${namesOf(over)} ${verb(over, "is", "are")} overstocked${excess > 0 ? `: the excess is worth ${moneyText({ wording }, excess)}` : ""}.`,
    soon.length > 0 && `${namesOf(soon)} will need an order within a week.`,
    replaced.length > 0 &&
      `For ${namesOf(replaced)} the reorder point is EPQ's, from the demand and the lead time, and differs from your own.`,
  ].filter((sentence) => sentence !== false);
}

function toppedUp(placed: Placed[]): string[] {
  const due = placed.filter(({ order }) => order.quantity > 0);
  const rows = due.filter(({ order }) => order.isTopUp);
  const which =
    rows.length === due.length
      ? "These orders only fill"
      : `The ${verb(rows, "order", "orders")} for ${namesOf(rows)} only ${verb(rows, "fills", "fill")}`;
  return rows.length > 0 ? [`${which} up to the reorder point. ${TOP_UP}`] : [];
}

function unmatched(rows: OrderRow[]): string[] {
  return [...new Set(rows.flatMap(({ lacking }) => lacking))].map((table) => {
    const own = rows.filter(({ lacking }) => lacking.includes(table));
    return `${namesOf(own)} ${verb(own, "is", "are")} not in ${table}.`;
  });
}

/** Spells out the first fault, for all the products that have it. The table gives the others. */
function unanswered(rows: OrderRow[]): string[] {
  const failed = rows.filter(({ order, lacking }) => order.kind === "failed" && lacking.length === 0);
  const [{ order } = { order: undefined }] = failed;
  if (order?.kind !== "failed") return [];
  const alike = failed.filter((row) => row.order.kind === "failed" && row.order.message === order.message);
  const more =
    failed.length > alike.length
      ? ` The table says why ${countText(failed.length - alike.length)} more have no order.`
      : "";
  return [`${namesOf(alike)}: ${capitalised(order.message)}${more}`];
}

function inDoubt(placed: Placed[], common: number): string[] {
  const rows = placed.filter(({ order, lacking }) => order.doubts.length > common + Math.min(1, lacking.length));
  return rows.length > 0 ? [`Check the ${verb(rows, "note", "notes")} on ${namesOf(rows)} before you act.`] : [];
}
