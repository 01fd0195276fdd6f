// What a reading can say of today's order.
import { Reading } from "../values/index";
import { LOT_COSTS } from "../vocabulary/terms";

export const givesStock = ({ matching }: Reading): boolean => matching.today.some(({ key }) => key === "onHand");

/** Whether it also has what tells when to order: a demand with a time to wait, or the user's own levels. */
export function canOrder(reading: Reading): boolean {
  const { matching } = reading;
  const hasLevels = matching.today.some(({ key }) => key === "ownReorderPoint" || key === "maxStock");
  return givesStock(reading) && (hasLevels || (matching.has("demand") && matching.has("leadTime", "reviewPeriod")));
}

/** Whether a service level is all that a safety stock lacks. */
export function lacksServiceTarget({ matching }: Reading): boolean {
  const hasSpread = matching.has("demandSd", "leadTimeSd") || matching.fields.some(({ history }) => history);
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
