// Step 4: from matches to amounts: periods, percentages, scales, packs and currencies.
import { Period } from "../../model/calendar";
import { Matching } from "../matching/matching";
import { checkCurrencies } from "./currencies";
import { convertRoom, convertScales } from "./measures";
import { convertMeasures } from "./packs";
import { settlePeriods } from "./periods";
import { convertToHours, settleTimelinePeriods } from "./timeline";
import { settleTodayUnits } from "./today";
import { checkUnits } from "./unitChecks";

/** A history is planned by the year unless `plansHistoryByYear` is false. */
export const settleUnits = (matched: Matching, plansHistoryByYear = true): Matching =>
  withUnits(matched.copy(), (matching) => settlePeriods(matching, plansHistoryByYear));

/** `period` is that of the headings, if they have one. */
export function settleTimelineUnits(matched: Matching, period: Period | undefined): Matching {
  const matching = matched.copy();
  convertToHours(matching);
  return withUnits(matching, () => settleTimelinePeriods(matching, period));
}

function withUnits(matching: Matching, planPeriod: (matching: Matching) => Period | undefined): Matching {
  checkUnits(matching);
  convertScales(matching);
  convertMeasures(matching);
  convertRoom(matching);
  checkCurrencies(matching);
  matching.period = planPeriod(matching);
  settleTodayUnits(matching);
  return matching;
}
