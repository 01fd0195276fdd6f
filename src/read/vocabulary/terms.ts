// What each set of concepts from words.ts means. Their order in a label does not matter.
import { DEMAND_INPUTS } from "../../model/curves/families";
import { InputKey } from "../../model/inputs";
import { Role } from "./guesses";

/** Other names for each input, separated by commas. */
export const NAMES: Partial<Record<InputKey, string>> = {
  setupCost:
    "production setup cost, setup lot cost, setup order cost, production lot cost, lot cost, " +
    "production setup lot cost, total setup lot cost, production order cost",
  orderCost:
    "order cost, total order cost lot, purchase order cost, supplier order cost, outsourced order cost, order cost lot",
  unitCost:
    "unit cost, total unit cost, production cost, unit value, variable cost, variable production cost, " +
    "production cost price, total production unit cost, stock unit cost, stock unit value, cost price, cogs unit",
  holdingCost: "total holding unit cost",
  carryingRate:
    "holding cost rate, holding factor, holding cost factor, holding share, holding cost share, stock cost rate, " +
    "holding interest rate, holding interest cost rate",
  defectRate: "defect share, rework share",
  reworkRate: "rework speed, rework capacity",
  worstDefectRate: "max defect rate",
  supplierUnitPrice:
    "supplier price, supplier cost, supplier rate, outsourced cost, outsourced price, supplier purchase price",
  demand:
    "demand rate, total demand, demand volume, demand forecast, sales demand, sales forecast, sales volume, " +
    "sales quantity, sales unit, sales rate, material demand, total demand volume, demand number",
  rate: "line rate, production speed, speed, speed rate, production rate capacity, production speed rate",
  lotSize: "trial quantity, trial lot quantity, trial order quantity",
  currentLotSize:
    "current order quantity, current lot, current production quantity, current production lot quantity, current order lot",
  price: "sales price",
  minLotSize: "moq, min order quantity, min order, min lot, supplier moq, min production lot quantity",
  maxLotSize: "max order quantity, max order, max lot, max production lot quantity",
  maxRate: "max production speed, max speed",
  scrapShare: "scrap defect share, scrap defect",
  backorderCost: "backorder cost rate",
  lotMultiple: "multiple, order multiple, production multiple, multiple value",
  priceElasticity: "elasticity, demand elasticity, price demand elasticity",
  setupTime: "setup time, production setup time, setup lot time, setup hour, setup minute, setup day",
  leadTimeSd: "supplier leadtime sd, leadtime time sd",
  demandSd: "sales sd, demand sd rate",
};

/** Labels without their spaces, for inputs that a set of concepts cannot tell. */
// prettier-ignore
export const EXACT_NAMES: Record<string, InputKey> = {
  delivery: "delivery", deliverytiming: "delivery", demandcurve: "demandCurve", demandmodel: "demandCurve",
  curvetype: "demandCurve", discountkind: "discountKind", discounttype: "discountKind", typeofdiscount: "discountKind",
  maxcyclelength: "maxCycle", maxcycle: "maxCycle", maxcycletime: "maxCycle", longestcycle: "maxCycle", maxwheellength: "maxCycle",
  maxruns: "maxRuns", maxrunspercycle: "maxRuns", maxnumberofruns: "maxRuns", maxsetups: "maxRuns", maxchangeovers: "maxRuns",
  spaceperunit: "spacePerUnit", unitspace: "spacePerUnit", spaceunit: "spacePerUnit", spaceperitem: "spacePerUnit",
  floorspaceperunit: "spacePerUnit", storagespaceperunit: "spacePerUnit", areaperunit: "spacePerUnit", storageareaperunit: "spacePerUnit",
  spacelimit: "spaceLimit", maxspace: "spaceLimit", availablespace: "spaceLimit", spaceavailable: "spaceLimit",
  safetyfactor: "safetyFactor", safetystock: "safetyStock", safetytime: "safetyTime", minordervalue: "minOrderValue",
  maxordervalue: "maxOrderValue", shelflife: "shelfLife", stocklimit: "stockLimit", otherlabels: "otherLabels",
  spq: "lotMultiple", vpe: "lotMultiple", verpackungseinheit: "lotMultiple", colisage: "lotMultiple",
  fractionallots: "fractionalLots", forecastmethod: "forecastMethod", reviewperiod: "reviewPeriod",
  stockbudget: "stockBudget", inventorybudget: "stockBudget", maxstockvalue: "stockBudget", maxinventoryvalue: "stockBudget",
};

/** "Break price 2" or "Tier 2 price". "Price break 2" may be either, and is asked about. */
export const BREAK_NAME = /^(?:break|tier|discount|staffel)(\d*)(quantity|qty|menge|price|preis)(\d*)(?:perunit)?$/;

/** Concepts that may be added to a name without changing it. */
export const OPTIONAL_CONCEPTS = ["unit", "stock", "fixed", "quantity", "current", "variable", "material", "line"];

export const DEMANDS: InputKey[] = DEMAND_INPUTS;
const COSTS: InputKey[] = ["unitCost", "materialCost", "developmentCost", "toolCost"];
const SELLING: InputKey[] = [...COSTS, "supplierUnitPrice", "maximumPrice", "priceElasticity"];

/** A name whose meaning depends on the rest of the sheet. */
export interface Term {
  names: string;
  /** What it means alone on a sheet; "ask" if that cannot be told. */
  alone: InputKey | "ask";
  /** Beside any of these inputs it means `otherwise`. */
  beside: InputKey[];
  otherwise: InputKey | "ask" | "leave";
  /** The question to ask, worded to follow the label. */
  ask?: string;
  /** What it may be where it is asked about, likeliest first. */
  offers?: InputKey[];
  role?: Role;
  /** A note on how it was taken when alone, and how to change that. Worded to follow the label. */
  note?: string;
  /** It is asked about unless it states a period. */
  needsPeriod?: true;
  /** It may as well be a heading, so it does not show where the labels are. */
  vague?: true;
}

export const BARE_PRICE: Term = {
  names: "price",
  alone: "ask",
  beside: SELLING,
  otherwise: "price",
  ask: "may be what you pay or what you charge.",
  offers: ["unitCost", "price"],
  role: "base",
};

export const UNIT_PRICE: Term = {
  names: "unit price",
  alone: "unitCost",
  beside: SELLING,
  otherwise: "price",
  note: "is taken as what you pay. If it is what you charge, label it Selling price.",
  role: "base",
};

// prettier-ignore
export const TERMS: Term[] = [
  BARE_PRICE,
  UNIT_PRICE,
  { names: "purchase price, purchase cost, purchase cost price, material price, purchase unit value", alone: "unitCost", beside: COSTS,
    otherwise: "supplierUnitPrice", role: "base" },
  { names: "cost", alone: "unitCost", beside: COSTS, otherwise: "ask", vague: true,
    note: "is taken as the cost of one unit.", ask: "may be any cost.", offers: ["orderCost", "setupCost", "holdingCost"] },
  { names: "fixed cost", alone: "setupCost", beside: ["setupCost", "orderCost"], otherwise: "ask", vague: true,
    note: "is taken as the fixed cost of one lot.", ask: "may be paid for each lot.", offers: ["orderCost", "setupCost"] },
  { names: "setup, setup lot", alone: "setupCost", beside: ["setupCost"], otherwise: "leave", vague: true },
  { names: "holding", alone: "holdingCost", beside: ["holdingCost", "carryingRate"], otherwise: "leave", vague: true },
  { names: "defect", alone: "defectRate", beside: ["defectRate"], otherwise: "leave", vague: true },
  { names: "stock cost", alone: "holdingCost", beside: ["holdingCost", "carryingRate"], otherwise: "leave", vague: true,
    note: "is taken as the holding cost of one unit." },
  { names: "capacity, production capacity, max production capacity, max capacity, production capacity speed", alone: "rate",
    beside: ["rate", "developmentCost", "toolCost"], otherwise: "maxRate", needsPeriod: true, vague: true,
    ask: "may be a space, or the line's speed, which needs a period.", offers: ["stockLimit", "rate"] },
  { names: "production, production volume, total production, production unit, rate", alone: "rate", beside: ["rate"], otherwise: "leave",
    needsPeriod: true, vague: true, note: "is taken as the speed of the line while it runs.",
    ask: "may be the line's speed or what you need, and has no period.", offers: ["demand", "rate"] },
  { names: "sales, volume, forecast, total sales, forecast volume", alone: "demand", beside: DEMANDS, otherwise: "leave",
    vague: true, note: "is taken as the demand, in units." },
  { names: "quantity, total quantity, unit, purchase quantity", alone: "demand", beside: DEMANDS, otherwise: "leave",
    needsPeriod: true, vague: true, ask: "may be the demand, a lot or the stock.", offers: ["demand", "currentLotSize"] },
  { names: "order quantity, order lot quantity, order lot, production quantity, production lot quantity, production lot",
    alone: "currentLotSize", beside: ["currentLotSize"], otherwise: "leave",
    note: "is taken as today's lot, to compare with. To fix the lot, label it Lot size." },
  { names: "cycle time unit, production time unit, time unit, lot time unit, cycle time second, cycle time minute", alone: "ask",
    beside: ["rate"], otherwise: "leave", ask: "may give the line's speed. Add Production rate, in units per hour, day or year." },
  { names: "leadtime, supplier leadtime, order leadtime, production leadtime, purchase leadtime, leadtime time, leadtime working",
    alone: "leadTime", beside: ["leadTime"], otherwise: "leave", vague: true },
  { names: "servicelevel, cycle servicelevel", alone: "serviceLevel", beside: ["serviceLevel"], otherwise: "leave", vague: true },
  { names: "shortage cost", alone: "backorderCost", beside: ["backorderCost"], otherwise: "leave", needsPeriod: true,
    ask: "may be for a sale that is lost." },
];

/** Names that hold only our concepts, and yet are not inputs. */
export const NOT_INPUTS =
  "stock, stock quantity, current stock, stock value, stock unit, holding stock, value, sales value, " +
  "demand value, volume value, backorder, cycle, cycle time, order cycle, order cycle time, " +
  "lot time, production time, production lot time, time, order, lot, production lot number, " +
  "day, week, month, year, quarter, hour, stock day, sales day, unit volume, supplier, cogs, " +
  "line, line production number, cycle stock";

/** Further symbols. SYMBOLS match in any letter case, and TEXTBOOK_SYMBOLS only as written. */
// prettier-ignore
export const SYMBOLS: Record<string, InputKey> = {
  zeta: "defectRate", x: "defectRate", sigma: "defectRateSd", w: "worstDefectRate", xi: "demandScale",
};
// prettier-ignore
export const TEXTBOOK_SYMBOLS: Record<string, InputKey> = {
  S: "setupCost", Co: "orderCost", CO: "orderCost", Ch: "holdingCost", CH: "holdingCost", Cc: "holdingCost",
  i: "carryingRate", I: "carryingRate", C: "unitCost", c: "unitCost",
};

/** The letters that books put beside each name. Any other letter there contradicts it. */
// prettier-ignore
export const USUAL_LETTERS: Partial<Record<InputKey, string>> = {
  setupCost: "k s a c f o", orderCost: "k s a c f o p", holdingCost: "h c i k", carryingRate: "h i c k", unitCost: "c p v u k",
  materialCost: "c", supplierUnitPrice: "c p", demand: "d a r u s c m x", rate: "p r k m x", maxRate: "p", price: "p s",
  lotSize: "q x", currentLotSize: "q x", workingDays: "w d n t",
};

/** A short symbol counts after a name we do not know only if the name has one of these concepts. */
// prettier-ignore
export const CUES: Partial<Record<InputKey, string>> = {
  setupCost: "setup order lot fixed", setupCarbonCost: "carbon", holdingCost: "holding stock", holdingCarbonCost: "carbon",
  reworkHoldingCost: "rework defect", reworkHoldingCarbonCost: "carbon", defectRate: "defect", worstDefectRate: "defect",
  defectRateSd: "defect", reworkRate: "rework", reworkCost: "rework defect", outsourcedShare: "outsourced supplier purchase",
  demand: "demand sales forecast volume", rate: "production line speed capacity", lotSize: "lot quantity", price: "price",
  orderCost: "order", carryingRate: "holding interest", unitCost: "purchase",
};

/** Inputs that a sheet may give in several rows, which are then summed. */
export const SUMMED: InputKey[] = [
  "setupCost",
  "orderCost",
  "unitCost",
  "materialCost",
  "holdingCost",
  "carryingRate",
  "leadTime",
];

export const LOT_COSTS: InputKey[] = ["orderCost", "setupCost"];
export const HOLDING_COSTS: InputKey[] = ["holdingCost", "carryingRate"];
export const UNIT_VALUES: InputKey[] = ["unitCost", "materialCost", "supplierUnitPrice"];
/** A lot size needs one of each group. */
export const NEEDED = [DEMANDS, LOT_COSTS, HOLDING_COSTS];

/** Inputs whose labels earlier releases left out. A sheet that worked then must not now fail on one of them. */
// prettier-ignore
export const ONCE_LEFT_OUT: InputKey[] = [
  "safetyStock", "safetyTime", "safetyFactor", "shelfLife", "stockLimit", "minOrderValue", "maxOrderValue",
  "leadTimeSd", "reviewPeriod", "forecastMethod",
];

/** "Price unit" has the same words as "Unit price", so it is matched by a pattern that keeps their order. */
export const PRICE_UNIT = /^\s*(?:price[ _]?(?:unit|basis)|preiseinheit|per|price[ _]?per)\s*$/i;
