// Whether a range has what it takes to say what to order today.
import { nameOf } from "../../model/inputs";
import { isFilled } from "../field";
import { Fix } from "../findings/finding";
import { relabelFixes } from "../findings/fixes";
import { Reading } from "../values/index";
import { LOT_COSTS } from "../vocabulary/terms";
import { hasHistory } from "./histories";

export const givesStock = ({ matching }: Reading): boolean => matching.today.some(({ key }) => key === "onHand");

/**
 * Whether the range has stock on hand, and either a demand with a lead time or review period, or its own min or max.
 */
export function canOrder(reading: Reading): boolean {
  const { matching } = reading;
  const hasLevels = matching.today.some(({ key }) => key === "ownReorderPoint" || key === "maxStock");
  return givesStock(reading) && (hasLevels || (matching.has("demand") && matching.has("leadTime", "reviewPeriod")));
}

/** Whether a service level is all that a safety stock lacks. */
export function lacksServiceTarget(reading: Reading): boolean {
  const { matching } = reading;
  const hasSpread = matching.has("demandSd", "leadTimeSd") || hasHistory(reading);
  const isSettled = matching.has(
    "serviceLevel",
    "fillRate",
    "safetyFactor",
    "safetyStock",
    "safetyTime",
    "backorderCost",
    "mode",
  );
  return hasSpread && matching.has("leadTime", "reviewPeriod") && !isSettled;
}

/** Whether nothing says how far an order goes beyond the reorder point. */
export function onlyTopsUp(reading: Reading): boolean {
  const { matching } = reading;
  const hasLot = matching.has("reviewPeriod", "lotSize", "currentLotSize", ...LOT_COSTS);
  return (
    canOrder(reading) && matching.has("leadTime") && !hasLot && !matching.today.some(({ key }) => key === "maxStock")
  );
}

const MOST_OFFERS = 3;
const MAY_BE_STOCK = /stock|invent|hand|qty|quant|count|balance|avail|units|left|have|shelf|store|bestand|menge/i;

/** Fixes that each relabel one unused figure as the stock on hand. */
export function fixesForStock({ matching }: Reading): Fix[] {
  const unused = matching.fields.filter(
    (field) =>
      isFilled(field) && !field.loose && matching.accounts.get(field)?.state !== "used" && matching.accounts.has(field),
  );
  const likely = unused.filter(({ label }) => MAY_BE_STOCK.test(label));
  const open = unused.filter((field) => matching.accounts.get(field)?.state === "open");
  return (likely.length > 0 ? likely : open)
    .slice(0, MOST_OFFERS)
    .flatMap((field) => relabelFixes(field, [nameOf("onHand")]));
}
