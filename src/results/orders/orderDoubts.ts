// Reasons to look again at an order, beyond those that its plan has.
import { isoDate } from "../../model/dates";
import { Doubt } from "../../model/doubts";
import { sureDuration } from "../../model/durations";
import { Draft } from "../../model/inputs";
import { Cover, daysIn } from "./cover";
import { Order } from "./order";
import { Policy } from "./policy";
import { isAtOrBelow } from "./quantity";

const NO_SAFETY_STOCK: Doubt = {
  clause: "it has no safety stock",
  cure: "Add Service level, with Demand SD or a sales history; or give Safety stock.",
};

/** A history that stops earlier than this, and more than two of its periods before today, is stale. */
const MOST_DAYS_STALE = 21;

export function orderDoubts(order: Order, policy: Policy, draft: Draft, cover: Cover | undefined): Doubt[] {
  const { quantity, position, rule, price, startDate } = order;
  const { amounts, point, answer, demand, safetyStock } = policy;
  const { maxStock, ownReorderPoint, maxLotSize, maxOrderValue, stockLimit, minOrderValue } = amounts;
  const doubts: Doubt[] = (draft.stockDoubts ?? []).map((clause) => ({ clause }));
  const doubtIf = (holds: unknown, clause: string): void => void (holds && doubts.push({ clause }));

  if (draft.discontinued) return [...doubts, { clause: `${draft.discontinued.by} marks it as no longer ordered` }];
  const isUnprotected = point !== undefined && safetyStock === undefined && !amounts.backorderCost;
  // A safety stock of 0 is a choice, and a history with no spread needs none.
  const isMeant = draft.safetyStock !== undefined || (draft.outlook && amounts.serviceLevel + amounts.fillRate > 0);
  if (isUnprotected && !isMeant) doubts.push(NO_SAFETY_STOCK);
  const theirsWould = quantity === 0 && ownReorderPoint > rule.point && isAtOrBelow(position, ownReorderPoint);
  doubtIf(theirsWould, "your own reorder point would order it now");
  doubtIf(maxStock > 0 && maxStock < rule.point, "Max stock is below the reorder point");
  const end = draft.outlook?.end;
  if (startDate && end && startDate - end > Math.max(MOST_DAYS_STALE, 2 * daysIn(draft, draft.outlook!.period) || 0))
    doubts.push({ clause: `the history ends on ${isoDate(end)}, long before the Start date` });
  if (quantity === 0) return doubts;

  const after = position + quantity;
  doubtIf(demand === 0 && position >= 0, "it has no demand");
  doubtIf(maxStock >= rule.point && maxStock > 0 && rule.lot && after > maxStock, "the order takes it above Max stock");
  doubtIf(minOrderValue && !price, "Min order value is not used, for want of a unit cost");
  // The best lot keeps to these already.
  if (answer && rule.lot) return doubts;
  const each = rule.lot ?? quantity;
  doubtIf(maxLotSize && each > maxLotSize, "the order is above Max lot size");
  doubtIf(maxOrderValue && each * price > maxOrderValue, "the order is above Max order value");
  doubtIf(stockLimit && after > stockLimit, "the order may take it above Stock limit");
  const life = amounts.shelfLife && cover && sureDuration(draft, "shelfLife");
  const days = daysIn(draft, draft.periods?.plan) || 1;
  if (typeof life === "number" && life > 0)
    doubtIf(cover!.of(after) - (cover!.leadTime ?? 0) > life * days, "the order would outlast its Shelf life");
  else doubtIf(amounts.shelfLife, "Shelf life is not used");
  return doubts;
}
