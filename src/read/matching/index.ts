// Step 3: from candidates to matches, for the sheet as a whole.
import { Claim } from "../labels/index";
import { readStdAsDeviation, takeHistory, takeLikelyParts, takeLikelyWholes, takeWhatIsNeeded } from "./guesses";
import { checkHolding } from "./holding";
import { accountForTheRest, setAsideUnusable } from "./leftovers";
import { Matching } from "./matching";
import {
  dropHeadings,
  findPriceUnit,
  followOwnLabels,
  readTodayAsReference,
  takeNames,
  takePrices,
  takeTerms,
} from "./names";
import { setAsideOwnResults } from "./ownResults";
import { sumParts } from "./parts";
import { completePriceList } from "./priceList";
import { preferOwnSymbols, readTextbookLetters } from "./symbols";
import { doubtMissingOpening, preferRowsByPeriod, settleRowsByPeriod, takePriceByPeriod } from "./timeline";
import { freeTodaysLabels, takeToday } from "./today";

/** In order. A label that could mean two things waits for the plain ones. */
const RULES: ((matching: Matching) => void)[] = [
  takeNames,
  settleRowsByPeriod,
  readTextbookLetters,
  findPriceUnit,
  takeTerms,
  takeLikelyWholes,
  readStdAsDeviation,
  takePrices,
  takeLikelyParts,
  preferRowsByPeriod,
  setAsideOwnResults,
  freeTodaysLabels,
  takeHistory,
  completePriceList,
  takeWhatIsNeeded,
  readTodayAsReference,
  preferOwnSymbols,
  followOwnLabels,
  sumParts,
  checkHolding,
  takePriceByPeriod,
  setAsideUnusable,
  dropHeadings,
  takeToday,
  doubtMissingOpening,
  accountForTheRest,
];

export function matchSheet(claims: readonly Claim[], isList: boolean, isByPeriod = false): Matching {
  const matching = new Matching(claims, isList, isByPeriod);
  for (const rule of RULES) rule(matching);
  const { fields } = matching;
  matching.matches.sort((first, second) => fields.indexOf(first.field) - fields.indexOf(second.field));
  return matching;
}
