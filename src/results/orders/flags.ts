// What needs a planner's attention besides the order.
import { Cover } from "./cover";
import { Order } from "./order";
import { Policy } from "./policy";
import { isAtOrBelow } from "./quantity";

export const FLAGS = {
  out: "out of stock",
  late: "runs out before an order can arrive",
  waiting: "needs its open order before it runs out",
  over: "overstocked",
  idle: "in stock, but does not sell",
};
export type Flag = keyof typeof FLAGS;

/** Stock above the rule's most counts as too much once it would take this long to sell. */
const DAYS_OF_EXCESS = 90;
/** Stock of this many times the rule's most needs only a third of those days. */
const TIMES_TOO_MUCH = 3;

/** The units above the user's own maximum, or else far above the reorder point plus a lot. */
export function excessOf(
  { position, rule, quantity }: Order,
  { amounts, demand, point }: Policy,
  cover: Cover | undefined,
): number {
  if (quantity > 0) return 0;
  if (amounts.maxStock > 0) return Math.max(0, position - Math.max(amounts.maxStock, point ?? 0));
  if (demand === 0) return Math.max(0, position - rule.upTo);
  const { minLotSize, lotMultiple } = amounts;
  const most = rule.upTo + Math.max(rule.lot ?? 0, minLotSize, lotMultiple, 1);
  if (position <= most) return 0;
  const isManyTimes = position > TIMES_TOO_MUCH * most;
  const days = cover?.isInDays ? cover.of(position) - cover.of(most) : undefined;
  const isLong =
    days === undefined
      ? isManyTimes && Boolean(demand ?? rule.lot)
      : days > (isManyTimes ? DAYS_OF_EXCESS / 3 : DAYS_OF_EXCESS);
  return isLong ? position - most : 0;
}

export function flagOf(
  { inHand, position, times, excess, rule }: Order,
  { demand, amounts }: Policy,
): Flag | undefined {
  if (inHand < 0 || (inHand === 0 && demand !== 0 && rule.upTo + (demand ?? 0) > 0)) return "out";
  const leadTime = times?.leadTime;
  // A plan with a cost for backorders means to run short.
  if (leadTime && !amounts.backorderCost) {
    if (!isAtOrBelow(leadTime, times.position)) return "late";
    if (excess === 0 && position > inHand && !isAtOrBelow(leadTime, times.inHand)) return "waiting";
  }
  return excess === 0 ? undefined : demand === 0 ? "idle" : "over";
}
