// Which inputs a plan by period keeps to. Any other is refused by name, so a new input is refused until it is listed
// here.
import { CostBasis } from "../../../model/addedCosts";
import { formatNumber } from "../../../model/format";
import { INPUTS, InputKey, Parameter, nameOf } from "../../../model/inputs";
import { InputProblem } from "../../../model/problem";
import { TimelineProduct } from "../../../read";

// prettier-ignore
const MAY_VARY = new Set<InputKey>([
  "setupCost", "orderCost", "unitCost", "materialCost", "supplierUnitPrice", "holdingCost", "carryingRate", "reworkCost",
  "scrapCost", "setupCarbonCost", "holdingCarbonCost", "reworkCarbonCost", "price", "demand", "onOrder", "safetyStock",
  "safetyTime", "maxLotSize", "maxPurchase", "stockLimit", "maxStock", "rate", "maxRate",
  "hoursAvailable", "overtimeHours", "overtimeCost",
]);

// prettier-ignore
const SAME_THROUGHOUT = new Set<InputKey>([
  "carbonPrice", "defectRate", "reworkRate", "scrapShare", "outsourcedShare", "outsourcingSetupFactor",
  "outsourcingPriceFactor", "delivery", "leadTime", "onHand", "owed", "startDate", "endingStock", "lotSize",
  "currentLotSize", "minLotSize", "lotMultiple", "fractionalLots", "minOrderValue", "maxOrderValue", "shelfLife",
  "setupTime", "hoursPerUnit", "spacePerUnit", "spaceLimit", "stockBudget", "otherLabels",
]);

const GIVE_SAFETY_STOCK = "Give Safety stock in its place; PLAN and SERVICE work one out.";
const SETS_NO_PRICE = "It takes each period's demand as given.";
const CHOOSES_SHARE = "It chooses what to buy in each period; Supplier capacity limits that.";

const HINTS: Partial<Record<InputKey, string>> = {
  serviceLevel: GIVE_SAFETY_STOCK,
  fillRate: GIVE_SAFETY_STOCK,
  safetyFactor: GIVE_SAFETY_STOCK,
  demandSd: GIVE_SAFETY_STOCK,
  leadTimeSd: GIVE_SAFETY_STOCK,
  ownReorderPoint: "To keep at least that much in stock, label it Safety stock.",
  backorderCost: "It never plans to be late.",
  reviewPeriod: "It may order in every period.",
  forecastMethod: "For past sales, give it the table of FORECAST.",
  outsourcedShare: CHOOSES_SHARE,
  minShare: CHOOSES_SHARE,
  maxShare: CHOOSES_SHARE,
  developmentCost: "Give the whole cost of a unit as Unit cost.",
  toolCost: "Give the whole cost of a unit as Unit cost.",
  spaceLimit: "For products together it keeps only to hours; give each its own Stock limit.",
  stockBudget: "For products together it keeps only to hours; give each its own Stock limit.",
};

const CHANGES_NO_LOT = "It would change no lot, since all demand is met.";

/** For the costs of addedCosts.ts. */
const HINTS_BY_BASIS: Record<CostBasis, string> = {
  "unit sold": CHANGES_NO_LOT,
  "unit made": "Add it to Unit cost.",
  "unit bought": "Add it to the price that you pay.",
  "defective unit": "Add it to Rework cost and to Scrap cost.",
  run: "Add it to Setup cost.",
  order: "Add it to Order cost.",
  "unit in stock": "Add it to Holding cost.",
  period: CHANGES_NO_LOT,
};

const isListed = (key: InputKey): boolean =>
  MAY_VARY.has(key) || SAME_THROUGHOUT.has(key) || ["Discounts", "Calendar"].includes(INPUTS[key].group);

function isHonoured(key: InputKey, value: unknown, isList: boolean): boolean {
  if (key === "outsourcedShare") return value === 1 || value === "best";
  if (key === "spaceLimit" || key === "stockBudget") return !isList;
  return isListed(key) || value === INPUTS[key].unset;
}

function refusal(key: InputKey, value: unknown): InputProblem {
  const shown = typeof value === "number" ? formatNumber(value) : String(value);
  const { per, group } = INPUTS[key];
  const hint = HINTS[key] ?? (per ? HINTS_BY_BASIS[per] : group === "Market" ? SETS_NO_PRICE : "");
  const message = `Remove ${nameOf(key)}, or start its label with #: it is ${shown}, and TIMELINE cannot honour it. ${hint}`;
  return { keys: [key], message: message.trim() };
}

export function refusalsOf({ draft, byPeriod }: TimelineProduct, isList: boolean): InputProblem[] {
  const refusals: InputProblem[] = [];
  for (const key of Object.keys(draft) as InputKey[]) {
    const value = draft[key];
    if (value && key in INPUTS && !(key in byPeriod) && !isHonoured(key, value, isList))
      refusals.push(refusal(key, value));
  }
  for (const [key, values] of Object.entries(byPeriod) as [Parameter, number[]][]) {
    const [filled, other] = [values.find(Boolean), values.find((value) => value !== values[0])];
    if (filled && !isHonoured(key, filled, isList)) refusals.push(refusal(key, filled));
    else if (other !== undefined && !MAY_VARY.has(key)) {
      const both = `${formatNumber(values[0])} and ${formatNumber(other)}`;
      refusals.push({
        keys: [key],
        message: `Give one ${nameOf(key)} for all periods: it is both ${both}, and TIMELINE cannot vary it.`,
      });
    }
  }
  return refusals;
}
