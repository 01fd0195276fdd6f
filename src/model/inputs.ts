/** The values an input may take. An open end excludes the end itself. */
export interface LegalRange {
  min: number;
  max: number;
  maxIsOpen?: true;
}

const NON_NEGATIVE: LegalRange = { min: 0, max: Infinity };
const FACTOR: LegalRange = { min: -1, max: Infinity };
const SHARE: LegalRange = { min: 0, max: 1 };
const DEFECTS: LegalRange = { min: 0, max: 1, maxIsOpen: true };

export type InputGroup = "Production" | "Holding" | "Defects" | "Outsourcing" | "Market" | "Decisions" | "Limits";

export interface InputDeclaration {
  /** The plain name. */
  name: string;
  /** The paper's symbol, in letters anyone can type. */
  symbol?: string;
  aliases?: readonly string[];
  group: InputGroup;
  unit: string;
  /** NON_NEGATIVE unless given. */
  range?: LegalRange;
  required?: true;
  /** What blank or 0 means, for an input where it is not the number 0. */
  unset?: string;
  /** The word `best` makes it a decision. */
  decision?: true;
  help: string;
}

// prettier-ignore
const DECLARATIONS = {
  setupCost: { name: "Setup cost", symbol: "K", group: "Production", unit: "money per setup", required: true,
    aliases: ["Production setup cost", "In-house setup cost"], help: "Cost of starting one production run" },
  setupCarbonCost: { name: "Setup carbon cost", symbol: "Kc", group: "Production", unit: "money per setup",
    help: "Carbon cost of starting one run" },
  materialCost: { name: "Material cost", symbol: "gamma1", group: "Production", unit: "money per unit",
    aliases: ["Raw material cost"], help: "Part of the unit cost that does not depend on the rate" },
  developmentCost: { name: "Development cost", symbol: "gamma2", group: "Production", unit: "money per period",
    help: "Cost of running the line; faster production spreads it over more units" },
  toolCost: { name: "Tool cost", symbol: "gamma3", group: "Production", unit: "money per unit, per unit of rate",
    aliases: ["Tooling cost"], help: "Wear: the rise in unit cost for each extra unit of rate" },
  holdingCost: { name: "Holding cost", symbol: "h", group: "Holding", unit: "money per unit per period", required: true,
    aliases: ["Carrying cost"], help: "Cost of keeping one unit in stock" },
  holdingCarbonCost: { name: "Holding carbon cost", symbol: "hc", group: "Holding", unit: "money per unit per period",
    help: "Carbon cost of keeping one unit in stock" },
  reworkHoldingCost: { name: "Rework holding cost", symbol: "h1", group: "Holding", unit: "money per unit per period",
    help: "Cost of keeping one defective unit during rework" },
  reworkHoldingCarbonCost: { name: "Rework holding carbon cost", symbol: "hc1", group: "Holding",
    unit: "money per unit per period", help: "Carbon cost of keeping one defective unit during rework" },
  defectRate: { name: "Defect rate", symbol: "E[x]", group: "Defects", unit: "share", range: DEFECTS,
    aliases: ["zeta", "x", "Expected defect rate", "Average defect rate"], help: "Average share of output that needs rework" },
  reworkRate: { name: "Rework rate", symbol: "P1", group: "Defects", unit: "units per period", unset: "no rework line",
    help: "How fast defectives are reworked; needed when there are defects" },
  reworkCost: { name: "Rework cost", symbol: "CR", group: "Defects", unit: "money per unit",
    help: "Cost of reworking one unit" },
  reworkCarbonCost: { name: "Rework carbon cost", symbol: "CcR", group: "Defects", unit: "money per unit",
    help: "Carbon cost of reworking one unit" },
  defectRateSd: { name: "Defect rate SD", group: "Defects", unit: "share", range: DEFECTS,
    aliases: ["sigma", "Defect rate standard deviation"], help: "Standard deviation of the defect rate from lot to lot" },
  worstDefectRate: { name: "Worst defect rate", group: "Defects", unit: "share", range: DEFECTS, unset: "the defect rate",
    aliases: ["w", "Max defect rate"], help: "Stock must last even at this defect rate" },
  outsourcedShare: { name: "Outsourced share", symbol: "pi", group: "Outsourcing", unit: "share", range: SHARE,
    decision: true, aliases: ["Outsourcing share"], help: "Share of each lot that is bought in, or the word best" },
  outsourcingSetupFactor: { name: "Outsourcing setup factor", symbol: "beta1", group: "Outsourcing", unit: "factor",
    range: FACTOR, help: "An order costs (1 + this) times a setup" },
  outsourcingPriceFactor: { name: "Outsourcing price factor", symbol: "beta2", group: "Outsourcing", unit: "factor",
    range: FACTOR, help: "A bought unit costs (1 + this) times a made one" },
  supplierUnitPrice: { name: "Supplier unit price", group: "Outsourcing", unit: "money per unit",
    unset: "use the price factor", aliases: ["Supplier price"], help: "A quote that replaces the price factor" },
  minimumPrice: { name: "Minimum price", symbol: "pmin", group: "Market", unit: "money per unit",
    help: "Demand grows without limit as the price falls to this" },
  maximumPrice: { name: "Maximum price", symbol: "pmax", group: "Market", unit: "money per unit", unset: "no demand curve",
    help: "Nobody buys at this price" },
  demandScale: { name: "Demand scale", symbol: "xi1", group: "Market", unit: "units per period", unset: "no demand curve",
    aliases: ["xi"], help: "Demand at the price halfway between the minimum and the maximum" },
  demand: { name: "Demand", symbol: "D", group: "Market", unit: "units per period", unset: "use the demand curve",
    aliases: ["Demand rate", "Fixed demand"], help: "Fixes demand; without a price the job is least cost" },
  rate: { name: "Production rate", symbol: "P", group: "Decisions", unit: "units per period", unset: "best",
    decision: true, help: "Fixes the production rate" },
  lotSize: { name: "Lot size", symbol: "Q", group: "Decisions", unit: "units", unset: "best", decision: true,
    aliases: ["Batch size"], help: "Fixes the lot size" },
  price: { name: "Price", symbol: "p", group: "Decisions", unit: "money per unit", unset: "best", decision: true,
    aliases: ["Selling price"], help: "Fixes the price" },
  minRate: { name: "Min production rate", group: "Limits", unit: "units per period", unset: "no limit",
    help: "Slowest the line can run" },
  maxRate: { name: "Max production rate", group: "Limits", unit: "units per period", unset: "no limit",
    help: "Fastest the line can run" },
  minLotSize: { name: "Min lot size", group: "Limits", unit: "units", unset: "no limit", help: "Smallest lot allowed" },
  maxLotSize: { name: "Max lot size", group: "Limits", unit: "units", unset: "no limit", help: "Largest lot allowed" },
  priceFloor: { name: "Price floor", group: "Limits", unit: "money per unit", unset: "no limit",
    help: "Lowest price you may charge" },
  priceCeiling: { name: "Price ceiling", group: "Limits", unit: "money per unit", unset: "no limit",
    help: "Highest price you may charge" },
  minShare: { name: "Min outsourced share", group: "Limits", unit: "share", range: SHARE, unset: "no limit",
    help: "Least you must buy in, as under a contract" },
  maxShare: { name: "Max outsourced share", group: "Limits", unit: "share", range: SHARE, unset: "no limit",
    help: "Most the supplier can deliver" },
  mode: { name: "Mode", group: "Decisions", unit: "runnable or paper", unset: "runnable",
    help: "runnable finds the best plan that keeps stock; paper uses the paper's method" },
} satisfies Record<string, InputDeclaration>;

export type InputKey = keyof typeof DECLARATIONS;
/** An input that can be varied: all but Mode. */
export type Parameter = Exclude<InputKey, "mode">;

export const INPUTS: Record<InputKey, InputDeclaration> = DECLARATIONS;
export const INPUT_KEYS = Object.keys(INPUTS) as InputKey[];
export const PARAMETERS = INPUT_KEYS.filter((key): key is Parameter => key !== "mode");

export type Mode = "runnable" | "paper";
export type InputValue = number | "best" | Mode;

/** Inputs as given, before they are checked. */
export type Draft = Partial<Record<InputKey, InputValue>>;

/** Checked inputs. 0 stands for "not set" wherever the declaration has `unset`. */
export interface Model extends Record<Exclude<Parameter, "outsourcedShare">, number> {
  outsourcedShare: number | "best";
  mode: Mode;
}

/** The four decisions: P, Q, p and π. */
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

/** "K": the symbol, or the name of an input that has none. */
export function shortLabel(key: InputKey): string {
  return INPUTS[key].symbol ?? INPUTS[key].name;
}

export function rangeOf(key: Parameter): LegalRange {
  return INPUTS[key].range ?? NON_NEGATIVE;
}

/** Whether people write the input as a percentage. */
export function isFraction(key: InputKey): boolean {
  return INPUTS[key].range !== undefined;
}
