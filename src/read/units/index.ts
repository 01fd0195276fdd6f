// Step 4: from matches to amounts: periods, percentages, scales, packs and currencies.
import { Matching } from "../matching/matching";
import { checkCurrencies } from "./currencies";
import { convertRoom, convertScales } from "./measures";
import { convertMeasures } from "./packs";
import { settlePeriods } from "./periods";
import { settleTodayUnits } from "./today";
import { checkUnits } from "./unitChecks";

/** A history is planned by the year unless `plansHistoryByYear` is false. */
export function settleUnits(matched: Matching, plansHistoryByYear = true): Matching {
  const matching = matched.copy();
  checkUnits(matching);
  convertScales(matching);
  convertMeasures(matching);
  convertRoom(matching);
  checkCurrencies(matching);
  matching.period = settlePeriods(matching, plansHistoryByYear);
  settleTodayUnits(matching);
  return matching;
}
