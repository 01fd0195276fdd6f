// An order's figures, as ORDERS and BEST give them.
import { isoDate } from "../../model/dates";
import { FLAGS } from "./flags";
import { Order } from "./order";

/** Drops the stray last digits that converting periods leaves. */
const tidy = (figure: number): number => Number(figure.toPrecision(12));

/** Beyond this a date means nothing. */
const MOST_DAYS = 3650;

/** The day on which so much time has passed: a date if the inputs give a Start date. */
function whenText({ times, startDate }: Order, time: number | undefined): string {
  if (!times || time === undefined) return "";
  // 2.9999999999 days must count as 3, and not fall on the day before.
  const whole = Math.floor(time + 1e-9);
  if (!times.isInDays) return time === 0 ? "now" : `in ${Number(time.toPrecision(3))} periods`;
  if (whole > MOST_DAYS) return "in over 10 years";
  if (startDate) return isoDate(startDate + whole);
  return whole === 0 ? "today" : `in ${whole} ${whole === 1 ? "day" : "days"}`;
}

export const ORDER_FIGURES = {
  "Order now": ({ quantity }) => quantity,
  "Order value": ({ value, price }) => (price ? tidy(value) : ""),
  Cover: ({ times }) => (times && times.inHand < Infinity ? tidy(times.inHand) : ""),
  "Runs out": (order) => whenText(order, order.times?.inHand),
  Flag: ({ flag }) => (flag ? FLAGS[flag] : ""),
  "Stock position": ({ position }) => position,
  "Reorder point": ({ rule }) => tidy(rule.point),
  "Next order": (order) =>
    order.quantity > 0 || order.rule.upTo === 0
      ? ""
      : order.times?.toNextOrder === 0
        ? "after a sale"
        : whenText(order, order.times?.toNextOrder),
} satisfies Record<string, (order: Order) => string | number>;
