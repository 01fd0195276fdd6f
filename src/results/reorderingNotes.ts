// The notes that a reorder point needs, with or without a lot size.
import { formatNumber } from "../model/format";
import { Draft, labelOf } from "../model/inputs";
import { Model } from "../model/model";
import { hasSafetyStock, isWorkedOut, lackingForSpread, ownSafetyStock } from "../model/stocking";
import { roundAmount } from "./display";
import { differ } from "./doubts";
import { stockLevel } from "./wording";

/** "reorder when stock and open orders fall to 271" */
export function whenToOrder({ stocking, given }: Model, reorderPoint: number): string {
  const level = roundAmount(stockLevel(given, reorderPoint));
  return stocking?.review
    ? `at each review, bring stock and open orders up to ${level}`
    : `reorder when stock and open orders fall to ${level}`;
}

export function reorderingNotes(
  { amounts, stocking, period }: Model,
  demand: number,
  safetyStock: () => number,
): string[] {
  const notes: string[] = [];
  const target = amounts.serviceLevel ? "serviceLevel" : amounts.fillRate ? "fillRate" : undefined;
  const lacking = target && lackingForSpread(stocking, amounts);
  if (target && lacking) {
    const what = hasSafetyStock(stocking) ? "cannot check your safety stock" : "gives no safety stock";
    notes.push(`${labelOf(target)} ${what} without ${lacking}.`);
  }
  if (stocking?.leadTime === undefined) return notes;
  if (typeof stocking.leadTime !== "number")
    return [...notes, `There is no reorder point. ${stocking.leadTime.message}`];
  if (!target && amounts.demandSd + amounts.leadTimeSd > 0 && !hasSafetyStock(stocking))
    notes.push("The reorder point has no safety stock. Add Service level or Fill rate.");
  if (target && isWorkedOut(stocking) && amounts[target] < 0.5)
    notes.push(`${labelOf(target)} is below 50%. Is that what you mean?`);
  if (isWorkedOut(stocking) && stocking.fillRate && amounts.safetyFactor)
    notes.push("Fill rate sets the safety stock, in place of Safety factor.");
  const own = isWorkedOut(stocking) && ownSafetyStock(stocking, demand);
  if (own)
    notes.push(
      `Your safety stock is ${roundAmount(own)}; ${labelOf(target ?? "safetyFactor")} calls for ${roundAmount(safetyStock())}, which is used.`,
    );
  if (!period && stocking.leadTime > 1)
    notes.push(`Lead time is taken as ${formatNumber(stocking.leadTime)} of the periods that demand is per.`);
  return notes;
}

const RESULT_NAMES = { lotSize: "lot size", reorderPoint: "reorder point" };

/** A note wherever the sheet's own lot size or reorder point differs from EPQ's. */
export function besideTheirs({ theirs }: Draft, ours: NonNullable<Draft["theirs"]>): string[] {
  return (["lotSize", "reorderPoint"] as const).flatMap((key) => {
    const [their, our] = [theirs?.[key], ours[key]];
    if (their === undefined || our === undefined || !differ(their, our)) return [];
    return `Your sheet's ${RESULT_NAMES[key]} is ${roundAmount(their)}; EPQ's is ${roundAmount(our)}.`;
  });
}
