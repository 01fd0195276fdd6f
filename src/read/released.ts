// Keeps old formulas working. A call that worked in a release keeps its number, even where today's reader would ask
// first or assume otherwise, and its status shows the doubt.
import { INPUTS, InputKey } from "../model/inputs";
import { quote } from "./cells/grid";
import { Field, isFilled } from "./field";
import { cureBy } from "./findings/fixes";
import { namedAs } from "./labels/index";
import { squash } from "./labels/spelling";
import { Match, Matching } from "./matching/matching";
import { settleUnits } from "./units/index";
import { BARE_PRICE, UNIT_VALUES } from "./vocabulary/terms";

const FIRST_NAMES = new Set(
  (
    "Setup cost, Production setup cost, In-house setup cost, Setup carbon cost, Material cost, Raw material cost, " +
    "Development cost, Tool cost, Tooling cost, Holding cost, Carrying cost, Holding carbon cost, Rework holding cost, " +
    "Rework holding carbon cost, Defect rate, Expected defect rate, Average defect rate, Rework rate, Rework cost, " +
    "Rework carbon cost, Defect rate SD, Defect rate standard deviation, Worst defect rate, Max defect rate, " +
    "Outsourced share, Outsourcing share, Outsourcing setup factor, Outsourcing price factor, Supplier unit price, " +
    "Supplier price, Minimum price, Maximum price, Demand scale, Demand, Demand rate, Fixed demand, Production rate, " +
    "Lot size, Batch size, Price, Selling price, Min production rate, Max production rate, Min lot size, " +
    "Max lot size, Price floor, Price ceiling, Min outsourced share, Max outsourced share, Mode"
  )
    .split(", ")
    .map(inAnyOrder),
);
const RATE_INPUTS: InputKey[] = ["rate", "minRate", "maxRate", "developmentCost", "toolCost", "outsourcedShare"];

function inAnyOrder(name: string): string {
  return [...squash(name.replace(/costs\b/i, "cost"))].sort().join("");
}

function isReleasedLabel({ label, meaning }: Field): boolean {
  const [head] = label
    .replace(/^\W*(?:annual|yearly|quarterly|monthly|weekly|daily|hourly)\s/i, "")
    .split(/[([,;:=]|\s[-–—]\s|\s(?=per\s|\p{Sc})/iu);
  return meaning.symbol?.isTextbook === false || FIRST_NAMES.has(inAnyOrder(head));
}

/** The inputs that set the lot. Only these decide whether a sheet worked in the first release. */
const isCostOrRate = ({ key }: Match): boolean =>
  !["Reordering", "Calendar", "Sharing", "Limits"].includes(INPUTS[key].group) &&
  key !== "currentLotSize" &&
  key !== "otherLabels";

/** The first release knew few labels, converted no period and needed a range with a rate. */
function workedInFirstRelease(matching: Matching): boolean {
  const matches = matching.matches.filter((match) => isFilled(match.field) && isCostOrRate(match));
  return (
    matches.some(({ field }) => !field.isPair) &&
    matches.every(({ field }) => isReleasedLabel(field)) &&
    new Set(matches.flatMap(({ unit }) => unit.periods)).size <= 1 &&
    matching.has(...RATE_INPUTS)
  );
}

/** `matched` is the sheet before its units were settled. */
export function keepReleased(measured: Matching, matched: Matching): Matching {
  // Month columns were planned by the month, and a holding cost with no period was taken as monthly.
  const hasMonthColumns = measured.given("demand").some(({ field }) => field.history?.isMonthColumns);
  const matching = hasMonthColumns ? settleUnits(matched, false) : measured.copy();
  if (!workedInFirstRelease(matching)) return matching;

  matching.findings = matching.findings.map((finding) =>
    finding.weight === "question" && finding.clause
      ? {
          ...finding,
          code: "released",
          weight: "doubt",
          cause: `${finding.clause}.`,
          cure: finding.cure || cureBy(finding.fixes ?? []),
        }
      : finding,
  );
  for (const match of matching.given("demand")) if (!matching.has(...UNIT_VALUES, "price")) match.as = undefined;
  for (const { field } of matching.claims) {
    const isBarePrice = field.meaning.kind === "term" && field.meaning.term === BARE_PRICE;
    if (!isBarePrice || matching.accounts.get(field)?.state !== "open") continue;
    matching.take(field, namedAs("price"));
    matching.doubt("released", field, `${quote(field.label)} is counted as revenue`, ["Selling price", "Unit cost"]);
  }
  return matching;
}
