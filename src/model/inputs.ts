import { ADDED_COSTS, AddedCost, CostBasis } from "./addedCosts";
import { Period } from "./calendar";
import { CURVE_NAMES, CurveName } from "./curves/names";
import { formatList } from "./format";
import { Outlook } from "./outlook";
import { UNITS, Unit } from "./units";

/** The values an input may take. An open end excludes the end itself. */
export interface LegalRange {
  min: number;
  max: number;
  maxIsOpen?: true;
}

const NON_NEGATIVE: LegalRange = { min: 0, max: Infinity };
const ANY_SIGN: LegalRange = { min: -Infinity, max: Infinity };
const FACTOR: LegalRange = { min: -1, max: Infinity };
const SHARE: LegalRange = { min: 0, max: 1 };
const BELOW_ONE: LegalRange = { min: 0, max: 1, maxIsOpen: true };

/** 31 December 9999, as Excel counts days. */
const LAST_DATE = 2_958_465;

const upTo = (max: number): LegalRange => ({ min: 0, max });

export type InputGroup =
  | "Production"
  | "Holding"
  | "Defects"
  | "Outsourcing"
  | "Market"
  | "Discounts"
  | "Reordering"
  | "Today"
  | "Decisions"
  | "Limits"
  | "Sharing"
  | "Timeline"
  | "Calendar";

export interface InputDeclaration {
  /** The plain name. */
  name: string;
  /** The paper's symbol, in letters anyone can type. */
  symbol?: string;
  group: InputGroup;
  unit: Unit;
  /** NON_NEGATIVE unless given. */
  range?: LegalRange;
  required?: true;
  /** What blank or 0 means, for an input where it is not the number 0. */
  unset?: string;
  /** A true 0 means the same as `unset`, as for a lower limit, so a what-if may take it down to 0. */
  zeroIsUnset?: true;
  /** For the calendar: it says how many of the first period make one of the second. */
  counts?: readonly [Period, Period];
  /** The word `best` makes it a decision. */
  decision?: true;
  /** The words it takes, in place of a number. The first is what a blank means. */
  choices?: readonly string[];
  /** For a cost of addedCosts.ts: what it is paid for. */
  per?: CostBasis;
  /** Paper mode refuses it, and the sheets of its examples leave it out. */
  beyondPaper?: true;
  help: string;
}

const DELIVERIES = ["after rework", "first", "best"] as const;
const DISCOUNT_KINDS = ["all units", "incremental"] as const;
const OTHER_LABELS = ["doubt", "ignore"] as const;
const FRACTIONAL_LOTS = ["allowed", "not allowed"] as const;
const FORECAST_METHODS = ["average", "best"] as const;
const MODES = ["runnable", "paper"] as const;

function choice(name: string, group: InputGroup, choices: readonly string[], help: string): InputDeclaration {
  return {
    name,
    group,
    unit: { text: formatList(choices, "or") },
    choices,
    unset: choices[0],
    beyondPaper: true,
    help,
  };
}

function breakQuantity(number: number): InputDeclaration {
  const help = "The smallest order that gets the Break price with the same number";
  return {
    name: `Break quantity ${number}`,
    group: "Discounts",
    unit: UNITS.units,
    unset: "no break",
    beyondPaper: true,
    help,
  };
}

function breakPrice(number: number): InputDeclaration {
  const help = "The supplier's price from the Break quantity with the same number on";
  return {
    name: `Break price ${number}`,
    group: "Discounts",
    unit: UNITS.perUnit,
    unset: "no break",
    beyondPaper: true,
    help,
  };
}

function calendar(name: string, shorter: Period, longer: Period, most: number, help: string): InputDeclaration {
  const unit = { text: `${shorter}s` };
  return { name, group: "Calendar", unit, range: upTo(most), unset: "not known", counts: [shorter, longer], help };
}

const OF_BASIS: Record<CostBasis, Pick<InputDeclaration, "group" | "unit">> = {
  "unit sold": { group: "Production", unit: UNITS.perUnit },
  "unit made": { group: "Production", unit: UNITS.perUnit },
  "unit bought": { group: "Outsourcing", unit: UNITS.perUnit },
  "defective unit": { group: "Defects", unit: UNITS.perUnit },
  run: { group: "Production", unit: UNITS.perSetup },
  order: { group: "Outsourcing", unit: UNITS.perOrder },
  "unit in stock": { group: "Holding", unit: UNITS.perUnitPeriod },
  period: { group: "Production", unit: UNITS.perPeriod },
};

function costInputs<Key extends string>(costs: Record<Key, AddedCost>): Record<Key, InputDeclaration> {
  const inputs = {} as Record<Key, InputDeclaration>;
  for (const key in costs) inputs[key] = { ...costs[key], ...OF_BASIS[costs[key].per], beyondPaper: true };
  return inputs;
}

// prettier-ignore
const DECLARATIONS = {
  setupCost: { name: "Setup cost", symbol: "K", group: "Production", unit: UNITS.perSetup, required: true,
    help: "Cost of starting one production run" },
  setupCarbonCost: { name: "Setup carbon cost", symbol: "Kc", group: "Production", unit: UNITS.perSetup,
    help: "Carbon cost of starting one run" },
  unitCost: { name: "Unit cost", group: "Production", unit: UNITS.perUnit,
    help: "The whole cost of making or buying one unit; give it or Material cost, not both" },
  materialCost: { name: "Material cost", symbol: "gamma1", group: "Production", unit: UNITS.perUnit,
    help: "Part of the unit cost that does not depend on the rate" },
  developmentCost: { name: "Development cost", symbol: "gamma2", group: "Production", unit: UNITS.perPeriod,
    help: "Cost of running the line; faster production spreads it over more units" },
  toolCost: { name: "Tool cost", symbol: "gamma3", group: "Production", unit: UNITS.perUnitOfRate,
    help: "Wear from running faster: what each extra unit of production rate adds to the cost of a unit" },
  carbonPrice: { name: "Carbon price", group: "Production", unit: UNITS.perTonne, beyondPaper: true, help: "The price of a tonne that your carbon costs assume; with it, EPQ reports emissions" },
  holdingCost: { name: "Holding cost", symbol: "h", group: "Holding", unit: UNITS.perUnitPeriod, required: true,
    help: "Cost of keeping one unit in stock" },
  carryingRate: { name: "Carrying rate", group: "Holding", unit: UNITS.sharePerPeriod,
    help: "Cost of keeping stock as a share of a unit's value; it is added to any Holding cost" },
  holdingCarbonCost: { name: "Holding carbon cost", symbol: "hc", group: "Holding", unit: UNITS.perUnitPeriod,
    help: "Carbon cost of keeping one unit in stock" },
  reworkHoldingCost: { name: "Rework holding cost", symbol: "h1", group: "Holding", unit: UNITS.perUnitPeriod,
    help: "Cost of keeping one defective unit during rework" },
  reworkHoldingCarbonCost: { name: "Rework holding carbon cost", symbol: "hc1", group: "Holding",
    unit: UNITS.perUnitPeriod, help: "Carbon cost of keeping one defective unit during rework" },
  backorderCost: { name: "Backorder cost", group: "Holding", unit: UNITS.perUnitPeriod, unset: "the plan never runs short", beyondPaper: true, help: "Cost of one unit that a customer waits for; it lets the plan run short" },
  defectRate: { name: "Defect rate", symbol: "E[x]", group: "Defects", unit: UNITS.share, range: BELOW_ONE,
    help: "Average share of output that is defective" },
  reworkRate: { name: "Rework rate", symbol: "P1", group: "Defects", unit: UNITS.flow, unset: "no rework line",
    zeroIsUnset: true,
    help: "How fast defectives are reworked; needed when there are defects" },
  reworkCost: { name: "Rework cost", symbol: "CR", group: "Defects", unit: UNITS.perUnit,
    help: "Cost of reworking one unit" },
  reworkCarbonCost: { name: "Rework carbon cost", symbol: "CcR", group: "Defects", unit: UNITS.perUnit,
    help: "Carbon cost of reworking one unit" },
  defectRateSd: { name: "Defect rate SD", group: "Defects", unit: UNITS.share, range: BELOW_ONE,
    help: "Standard deviation of the defect rate from lot to lot" },
  worstDefectRate: { name: "Worst defect rate", group: "Defects", unit: UNITS.share, range: BELOW_ONE, unset: "same as the Defect rate",
    zeroIsUnset: true,
    help: "Stock must last even at this defect rate" },
  scrapShare: { name: "Scrap share", group: "Defects", unit: UNITS.share, range: SHARE, beyondPaper: true, help: "Share of defectives that is thrown away, not reworked" },
  scrapCost: { name: "Scrap cost", group: "Defects", unit: UNITS.perUnit, beyondPaper: true, help: "Cost of throwing one unit away, beyond what it cost to make" },
  outsourcedShare: { name: "Outsourced share", symbol: "pi", group: "Outsourcing", unit: UNITS.share, range: SHARE,
    decision: true, help: "Share of each lot that is bought in; type best to let EPQ choose" },
  outsourcingSetupFactor: { name: "Outsourcing setup factor", symbol: "beta1", group: "Outsourcing", unit: UNITS.factor,
    range: FACTOR, help: "How much more an order costs than a setup; -30% means 30% less" },
  outsourcingPriceFactor: { name: "Outsourcing price factor", symbol: "beta2", group: "Outsourcing", unit: UNITS.factor,
    range: FACTOR, help: "How much more a bought unit costs than a made one; -30% means 30% less" },
  orderCost: { name: "Order cost", group: "Outsourcing", unit: UNITS.perOrder, unset: "use the Outsourcing setup factor",
    help: "Cost of placing one order; if there is no Setup cost, every lot pays it" },
  supplierUnitPrice: { name: "Supplier unit price", group: "Outsourcing", unit: UNITS.perUnit,
    unset: "use the Outsourcing price factor", help: "What the supplier charges for one unit; it replaces the Outsourcing price factor" },
  delivery: choice("Delivery", "Outsourcing", DELIVERIES, "When the bought share arrives; first means as the run starts, which relieves capacity"),
  minimumPrice: { name: "Minimum price", symbol: "pmin", group: "Market", unit: UNITS.perUnit,
    help: "On the paper's demand curve, demand grows without limit as the price falls to this" },
  maximumPrice: { name: "Maximum price", symbol: "pmax", group: "Market", unit: UNITS.perUnit, unset: "no demand curve",
    help: "On the paper's demand curve, nobody buys at this price" },
  demandScale: { name: "Demand scale", symbol: "xi1", group: "Market", unit: UNITS.flow, unset: "no demand curve",
    help: "On the paper's demand curve, the demand at the price halfway between Minimum price and Maximum price" },
  demandCurve: choice("Demand curve", "Market", CURVE_NAMES, "How demand falls as the price rises; any curve but the paper's needs Reference price, Reference demand and Price elasticity"),
  referencePrice: { name: "Reference price", group: "Market", unit: UNITS.perUnit, unset: "no demand curve", beyondPaper: true, help: "A price at which you know the demand, such as today's" },
  referenceDemand: { name: "Reference demand", group: "Market", unit: UNITS.flow, unset: "no demand curve", beyondPaper: true, help: "The demand at the Reference price" },
  priceElasticity: { name: "Price elasticity", group: "Market", unit: UNITS.number, range: ANY_SIGN, unset: "no demand curve", beyondPaper: true, help: "A value of 2 means that 1% more on the Reference price loses 2% of demand; its sign is ignored" },
  demand: { name: "Demand", symbol: "D", group: "Market", unit: UNITS.flow, unset: "use the demand curve",
    help: "The units that you sell or use" },
  discountKind: choice("Discount kind", "Discounts", DISCOUNT_KINDS, "Whether a break price is for the whole order, or only for the units beyond the break"),
  breakQuantity1: breakQuantity(1), breakPrice1: breakPrice(1),
  breakQuantity2: breakQuantity(2), breakPrice2: breakPrice(2),
  breakQuantity3: breakQuantity(3), breakPrice3: breakPrice(3),
  breakQuantity4: breakQuantity(4), breakPrice4: breakPrice(4),
  breakQuantity5: breakQuantity(5), breakPrice5: breakPrice(5),
  breakQuantity6: breakQuantity(6), breakPrice6: breakPrice(6),
  leadTime: { name: "Lead time", group: "Reordering", unit: UNITS.time, unset: "no reorder point", zeroIsUnset: true, beyondPaper: true, help: "The time from ordering until the units start to arrive; it gives the reorder point" },
  leadTimeSd: { name: "Lead time SD", group: "Reordering", unit: UNITS.time, unset: "the lead time never varies", zeroIsUnset: true, beyondPaper: true, help: "How far a lead time typically is from its average" },
  reviewPeriod: { name: "Review period", group: "Reordering", unit: UNITS.time, unset: "stock is watched all the time", zeroIsUnset: true, beyondPaper: true, help: "The time from one chance to order to the next" },
  forecastMethod: choice("Forecast method", "Reordering", FORECAST_METHODS, "How a sales history gives the demand; best follows a trend or a season"),
  demandSd: { name: "Demand SD", group: "Reordering", unit: UNITS.spread, unset: "no safety stock", zeroIsUnset: true, beyondPaper: true, help: "How far one period's demand typically is from its average" },
  serviceLevel: { name: "Service level", group: "Reordering", unit: UNITS.share, range: BELOW_ONE, unset: "no safety stock", beyondPaper: true, help: "The chance of not running out between one lot and the next" },
  fillRate: { name: "Fill rate", group: "Reordering", unit: UNITS.share, range: BELOW_ONE, unset: "no safety stock", beyondPaper: true, help: "The share of demand that is met from stock; in place of the service level" },
  safetyFactor: { name: "Safety factor", group: "Reordering", unit: UNITS.number, range: upTo(6), unset: "no safety stock", zeroIsUnset: true, beyondPaper: true, help: "The z value: how many SDs of demand to keep in hand; in place of the service level" },
  safetyStock: { name: "Safety stock", group: "Reordering", unit: UNITS.units, unset: "work it out", zeroIsUnset: true, beyondPaper: true, help: "Spare stock to keep against surprises; if EPQ can work one out, it only compares yours" },
  safetyTime: { name: "Safety time", group: "Reordering", unit: UNITS.time, unset: "work it out", zeroIsUnset: true, beyondPaper: true, help: "Safety stock given as the time that it should last, such as 5 days" },
  onHand: { name: "On hand", group: "Today", unit: UNITS.units, range: ANY_SIGN, help: "The stock today; a figure below 0 is units that you owe" },
  onOrder: { name: "On order", group: "Today", unit: UNITS.units, help: "Units ordered or being made that have not yet arrived" },
  owed: { name: "Backorders", group: "Today", unit: UNITS.units, help: "Units owed to customers" },
  ownReorderPoint: { name: "Reorder point", group: "Today", unit: UNITS.units, unset: "work it out", help: "Your own minimum; it is used where EPQ cannot work one out, and otherwise compared" },
  maxStock: { name: "Max stock", group: "Today", unit: UNITS.units, unset: "no maximum", help: "Your own maximum; with no lot size, an order fills up to it" },
  startDate: { name: "Start date", group: "Today", unit: UNITS.date, range: upTo(LAST_DATE), unset: "no dates", help: "The day that the stock was counted, from which dates run" },
  rate: { name: "Production rate", symbol: "P", group: "Decisions", unit: UNITS.flow, unset: "best",
    decision: true, help: "How fast the line makes units while it runs" },
  lotSize: { name: "Lot size", symbol: "Q", group: "Decisions", unit: UNITS.units, unset: "best", decision: true,
    help: "A lot that the plan must use; for today's lot, give Current lot size" },
  currentLotSize: { name: "Current lot size", group: "Decisions", unit: UNITS.units, unset: "no saving is shown",
    help: "The lot that you use today; EPQ measures the saving against it" },
  price: { name: "Price", symbol: "p", group: "Decisions", unit: UNITS.perUnit, unset: "best", decision: true,
    help: "The selling price of one unit" },
  minRate: { name: "Min production rate", group: "Limits", unit: UNITS.flow, unset: "no limit",
    zeroIsUnset: true, help: "Slowest the line can run" },
  maxRate: { name: "Max production rate", group: "Limits", unit: UNITS.flow, unset: "no limit",
    help: "Fastest the line can run" },
  minLotSize: { name: "Min lot size", group: "Limits", unit: UNITS.units, unset: "no limit", 
    zeroIsUnset: true, help: "Smallest lot allowed" },
  maxLotSize: { name: "Max lot size", group: "Limits", unit: UNITS.units, unset: "no limit", help: "Largest lot allowed" },
  lotMultiple: { name: "Lot multiple", group: "Limits", unit: UNITS.units, unset: "any lot", zeroIsUnset: true, beyondPaper: true, help: "Lots are whole packs or pallets of this size" },
  fractionalLots: choice("Fractional lots", "Limits", FRACTIONAL_LOTS, "Not allowed gives the best lot in whole units, as the pane does for goods that are counted"),
  minOrderValue: { name: "Min order value", group: "Limits", unit: UNITS.money, unset: "no limit", zeroIsUnset: true, beyondPaper: true, help: "The least that a lot may be worth, at the unit cost" },
  maxOrderValue: { name: "Max order value", group: "Limits", unit: UNITS.money, unset: "no limit", beyondPaper: true, help: "The most that a lot may be worth, at the unit cost" },
  shelfLife: { name: "Shelf life", group: "Limits", unit: UNITS.time, unset: "no limit", beyondPaper: true, help: "A lot must be used up within this time" },
  stockLimit: { name: "Stock limit", group: "Limits", unit: UNITS.units, unset: "no limit", beyondPaper: true, help: "The most units of this product that there is room for" },
  priceFloor: { name: "Price floor", group: "Limits", unit: UNITS.perUnit, unset: "no limit",
    zeroIsUnset: true, help: "Lowest price you may charge" },
  priceCeiling: { name: "Price ceiling", group: "Limits", unit: UNITS.perUnit, unset: "no limit",
    help: "Highest price you may charge" },
  minShare: { name: "Min outsourced share", group: "Limits", unit: UNITS.share, range: SHARE, unset: "no limit",
    zeroIsUnset: true, help: "Least you must buy in, as under a contract" },
  maxShare: { name: "Max outsourced share", group: "Limits", unit: UNITS.share, range: SHARE, unset: "no limit",
    help: "Most the supplier can deliver" },
  setupTime: { name: "Setup time", group: "Sharing", unit: UNITS.time, beyondPaper: true, help: "How long the line stands still before a run; the cycle must leave room for it" },
  maxCycle: { name: "Max cycle length", group: "Sharing", unit: UNITS.time, unset: "no limit", beyondPaper: true, help: "The longest time before a line's schedule repeats" },
  maxRuns: { name: "Max runs", group: "Sharing", unit: UNITS.number, unset: "no limit", beyondPaper: true, help: "The most runs in one cycle of a line, of all its products together" },
  spacePerUnit: { name: "Space per unit", group: "Sharing", unit: UNITS.space, beyondPaper: true, help: "The room that one unit takes" },
  spaceLimit: { name: "Space limit", group: "Sharing", unit: UNITS.space, unset: "no limit", beyondPaper: true, help: "The room for the peak stock; in a list, for all products together" },
  stockBudget: { name: "Stock budget", group: "Sharing", unit: UNITS.money, unset: "no limit", beyondPaper: true, help: "The most money in the peak stock; in a list, in all products together" },
  hoursAvailable: { name: "Hours available", group: "Timeline", unit: UNITS.hoursPerPeriod, unset: "no limit", beyondPaper: true, help: "The line's regular hours, for all its products together; 0 is a shutdown" },
  overtimeHours: { name: "Overtime hours", group: "Timeline", unit: UNITS.hoursPerPeriod, unset: "not given", beyondPaper: true, help: "The most overtime that the line may work; 0 allows none" },
  overtimeCost: { name: "Overtime cost per hour", group: "Timeline", unit: UNITS.perHour, beyondPaper: true, help: "What an hour of overtime adds to the cost" },
  hoursPerUnit: { name: "Hours per unit", group: "Timeline", unit: UNITS.hoursPerUnit, unset: "use the production rate", beyondPaper: true, help: "The line's time to make one unit" },
  maxPurchase: { name: "Supplier capacity", group: "Timeline", unit: UNITS.flow, unset: "no limit", beyondPaper: true, help: "The most that can be bought; 0 allows none" },
  endingStock: { name: "Target ending stock", group: "Timeline", unit: UNITS.units, beyondPaper: true, help: "The least stock at the end of the last period" },
  workingDays: calendar("Working days per year", "day", "year", 366, "The days that you work in a year"),
  weeksPerYear: { ...calendar("Weeks per year", "week", "year", 53, "The weeks that you work in a year"), unset: "52" },
  hoursPerDay: calendar("Hours per day", "hour", "day", 24, "Working hours of all shifts together"),
  shiftsPerDay: calendar("Shifts per day", "shift", "day", 6, "Shifts worked in a day"),
  daysPerWeek: calendar("Days per week", "day", "week", 7, "The days that you work in a week"),
  daysPerMonth: calendar("Days per month", "day", "month", 31, "The days that you work in a month"),
  hoursPerShift: calendar("Hours per shift", "hour", "shift", 24, "The working hours in one shift"),
  hoursPerWeek: calendar("Hours per week", "hour", "week", 168, "The hours that you work in a week"),
  hoursPerYear: calendar("Hours per year", "hour", "year", 8784, "The hours that you work in a year"),
  mode: { ...choice("Mode", "Decisions", MODES, "Whether to find the best plan that never runs out of stock, or to follow the paper's method"), beyondPaper: undefined },
  otherLabels: { ...choice("Other labels", "Decisions", OTHER_LABELS, "What to do about numbers that EPQ cannot place: doubt the answer, or ignore them"), beyondPaper: undefined },
  ...costInputs(ADDED_COSTS),
} satisfies Record<string, InputDeclaration>;

export type InputKey = keyof typeof DECLARATIONS;
/** An input that takes a word. */
export type Choice =
  "mode" | "delivery" | "demandCurve" | "discountKind" | "otherLabels" | "fractionalLots" | "forecastMethod";
/** An input that can be varied. */
export type Parameter = Exclude<InputKey, Choice>;

export const INPUTS: Record<InputKey, InputDeclaration> = DECLARATIONS;
export const INPUT_KEYS = Object.keys(INPUTS) as InputKey[];
export const isParameter = (key: InputKey): key is Parameter => !INPUTS[key].choices;
export const PARAMETERS = INPUT_KEYS.filter(isParameter);
/** Today's stock and the like, which count only for what to order or make next. */
export const isOfToday = (key: InputKey): boolean => INPUTS[key].group === "Today";
/** Only a plan by period takes these. In a draft their 0 is a true 0, and one that is not given is undefined. */
export const isOfTimeline = (key: InputKey): boolean => INPUTS[key].group === "Timeline";
/** Those that one product's plan depends on. */
export const PLAN_PARAMETERS = PARAMETERS.filter(
  (key) => INPUTS[key].group !== "Sharing" && !isOfToday(key) && !isOfTimeline(key),
);
/** The keys of addedCosts.ts. */
export const ADDED_COST_KEYS = PARAMETERS.filter((key) => INPUTS[key].per);
export const costsPer = (...bases: CostBasis[]): Parameter[] =>
  ADDED_COST_KEYS.filter((key) => bases.includes(INPUTS[key].per!));
export const BREAKS = ([1, 2, 3, 4, 5, 6] as const).map((number): [Parameter, Parameter] => [
  `breakQuantity${number}`,
  `breakPrice${number}`,
]);

export type Mode = (typeof MODES)[number];
export type Delivery = (typeof DELIVERIES)[number];
export type InputValue =
  | number
  | Mode
  | Delivery
  | CurveName
  | (typeof DISCOUNT_KINDS | typeof OTHER_LABELS | typeof FRACTIONAL_LOTS | typeof FORECAST_METHODS)[number];

/** The period each input was stated in, and the one they are all converted to. */
export interface Periods {
  plan: Period;
  stated: Partial<Record<InputKey, Period>>;
}

export interface Wording {
  /** What goods are counted or measured in, such as "case" or "kg", if not in plain units. */
  measure?: string;
  /** They are weighed or measured, so a part of one makes sense. */
  isMeasured?: boolean;
  currency?: { before: string; after: string };
  /** The user's own labels. */
  names?: Partial<Record<InputKey, string>>;
}

/**
 * Inputs as given, each in its own period, before they are checked. 0 is a blank wherever the input has `unset`.
 * Every member that is not an input must be an object or an array, which is how the check tells them apart.
 */
export interface Draft extends Partial<Record<InputKey, InputValue>> {
  periods?: Periods;
  /** Required inputs that came from a formula's range, where Excel may send a blank as 0. */
  zeroMayBeBlank?: readonly InputKey[];
  /** Limits that were surely typed as 0, where that may not mean "no limit". */
  typedZeros?: readonly InputKey[];
  /** The periods of the inputs that keep their own. */
  timedIn?: Partial<Record<InputKey, Period>>;
  /** Inputs that a cost was worked out from, as a setup cost is from its time. */
  costed?: readonly InputKey[];
  /** The carbon price behind the carbon costs, if that is not the one in force. */
  carbon?: { statedAt: number };
  /** What the reader could not settle, each as a clause. With any, no plan is called proven best. */
  doubts?: readonly string[];
  /** Why today's stock cannot be read, and what is unsure about it. Neither touches the plan. */
  stockFaults?: readonly string[];
  stockDoubts?: readonly string[];
  /** One of the tables that were joined has no row for it. */
  unmatched?: { hasNoSales: boolean };
  /** A pack size that the plan uses only to convert packs to units. Orders are still rounded to it. */
  orderPack?: { units: number };
  /** The column that marks it as no longer ordered. */
  discontinued?: { by: string };
  /** Results that the sheet's author worked out, to compare ours with. */
  theirs?: { lotSize?: number; reorderPoint?: number };
  /** Where the demand comes from a sales history. */
  outlook?: Outlook;
  /** How the user's sheet speaks. It changes no number. */
  wording?: Wording;
  /** The range of the history that a fitted curve came from. */
  observed?: { price?: [number, number]; rate?: [number, number] };
}

/** Every input as a number per the plan's period, with 0 for a blank. The parts of a model are built from these. */
export type Amounts = Record<Parameter, number>;

/** Two names for one input: setting either replaces the other. */
export const TWINS: Partial<Record<InputKey, InputKey>> = { unitCost: "materialCost", materialCost: "unitCost" };

/** The four decisions: P, Q, p and π. The rate is Infinity for a lot that arrives at once. */
export interface Plan {
  rate: number;
  lotSize: number;
  price: number;
  share: number;
}

/** "Setup cost (K)": how messages and tables name an input. */
export function labelOf(key: InputKey): string {
  const { name, symbol } = INPUTS[key];
  return symbol ? `${name} (${symbol})` : name;
}

/** "Setup cost": how sentences and charts name it. */
export function nameOf(key: InputKey): string {
  return INPUTS[key].name;
}

/** "K": the symbol, or the name of an input that has none. */
export function shortLabel(key: InputKey): string {
  return INPUTS[key].symbol ?? INPUTS[key].name;
}

export function rangeOf(key: Parameter): LegalRange {
  return INPUTS[key].range ?? NON_NEGATIVE;
}

/** Whether people write the input as a percentage. */
export function isPercentInput(key: InputKey): boolean {
  return INPUTS[key].unit.percent === true;
}

export const isDuration = (key: InputKey): boolean => INPUTS[key].unit === UNITS.time;

/** Such an input stays in the period that it was given in until it is used, so an unused one needs no calendar. */
export const keepsOwnPeriod = (key: InputKey): boolean => isDuration(key) || key === "demandSd";
