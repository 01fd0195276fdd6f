// Which of the limits on one product apply. One that cannot be applied is a doubt, not a refusal.
import { calendarIn } from "./conversion";
import { Doubt, notUsed } from "./doubts";
import { demandPeriod, isWithin, periodsIn, sureDuration } from "./durations";
import { Draft } from "./inputs";
import { LOT_RULE_KEYS, LotRule, LotRuleKey } from "./limits";
import { Model } from "./model";
import { InputProblem } from "./problem";
import { unitValue } from "./unitCost";

export const isInMoney = (key: LotRuleKey): boolean =>
  key === "minOrderValue" || key === "maxOrderValue" || key === "stockBudget";
export const isOnPeak = (key: LotRuleKey): boolean =>
  key === "stockLimit" || key === "spaceLimit" || key === "stockBudget";
/** It sets the smallest lot, not the largest. */
export const isFloor = (key: LotRuleKey): boolean => key === "minOrderValue" || key === "setupTime";

/** `barred` is given if the model can keep to no such limit, as in paper mode. It tells the user what to change. */
export function lotRulesOf(model: Model, barred: string | undefined, doubts: Doubt[]): LotRule[] | undefined {
  const { amounts, supply, limits } = model;
  // Named one by one because this runs for every row of a list, and a loop over keys is slower.
  const { minOrderValue, maxOrderValue, shelfLife, stockLimit, spaceLimit, stockBudget, setupTime } = amounts;
  if (minOrderValue + maxOrderValue + shelfLife + stockLimit + spaceLimit + stockBudget + setupTime === 0)
    return undefined;
  const runsLine = !supply.atOnce && limits.share.fixed !== 1;
  const rules: LotRule[] = [];
  for (const key of LOT_RULE_KEYS) {
    if (!amounts[key] || (key === "setupTime" && !runsLine)) continue;
    const limit = barred ?? limitOf(model, key, doubts);
    if (typeof limit === "number") rules.push({ key, limit });
    else if (key === "setupTime" && model.given.costed?.includes(key))
      doubts.push({ clause: "the line is not checked for room for its setups", cure: limit });
    else doubts.push(notUsed(key, limit));
  }
  return rules.length > 0 ? rules : undefined;
}

/** The limit as a number, or a sentence that tells the user what to add so that it can be used. */
function limitOf(model: Model, key: LotRuleKey, doubts: Doubt[]): number | string {
  const { given, amounts, limits } = model;
  if (key === "shelfLife" || key === "setupTime") {
    const time = key === "shelfLife" ? shelfLifeOf(given, doubts) : sureDuration(given, key);
    return typeof time === "number" ? time : time.message;
  }
  if (isInMoney(key) && !(unitValue(model, limits.share.fixed === 1) > 0))
    return "Add Unit cost, which turns it into units.";
  return amounts[key];
}

/** Goods age while the plant is shut, so their hours are the clock's, and their calendar days are not working days. */
function shelfLifeOf(given: Draft, doubts: Doubt[]): number | InputProblem {
  const [stated, sold] = [given.timedIn?.shelfLife, demandPeriod(given)];
  if (stated && sold && isWithin("hour", stated) && !isWithin("shift", sold)) {
    const shelfLife = (Number(given.shelfLife) * periodsIn(given, "hour", stated)) / 24;
    return shelfLifeOf({ ...given, shelfLife, timedIn: { shelfLife: "calendar day" } }, doubts);
  }
  const time = sureDuration(given, "shelfLife");
  const meetsWorkingDays = stated === "calendar day" && sold && isWithin("day", sold);
  if (typeof time === "number" && meetsWorkingDays && !calendarIn(given).perYear.day) {
    doubts.push({
      clause: "Shelf life is counted as if every day were a working day",
      cure: "Add Working days per year.",
    });
  }
  return time;
}
