import { Period } from "./calendar";
import { Tier } from "./discounts";
import { Doubt } from "./doubts";
import { Amounts, Draft, Mode, Parameter } from "./inputs";
import { Limits, LotRule } from "./limits";
import { Market } from "./market";
import { Stocking } from "./stocking";
import { Supply } from "./supply";

/** One product's checked problem. */
export interface Model {
  /** What it was built from, for an analysis to change. */
  given: Draft;
  /** The prices that the cost lines charge. */
  amounts: Amounts;
  mode: Mode;
  /** Undefined if no input names one. */
  period?: Period;
  market: Market;
  supply: Supply;
  limits: Limits;
  /** The limits that bound the lot by way of something else, such as a shelf life. */
  lotRules?: readonly LotRule[];
  lines: readonly CostLine[];
  /** False if nothing is said of lots or stock, so that the job is the price alone. Its plans have a lot of 1. */
  hasLots: boolean;
  stocking?: Stocking;
  /** The amounts with each carbon cost in tonnes, if there is a carbon price. */
  tonnes?: Amounts;
  currentLotSize?: number;
  /** What src/read could not settle, and the inputs that could not be applied. */
  doubts: readonly Doubt[];
  /** The inputs left the share and the delivery open and had no plan, so both were freed. */
  choosesSupply?: true;
  /** The rate at which stock is valued, while a search pins a rate that the inputs leave free. */
  valuedAt?: number;
}

/** The terms on which a lot is made and bought: with them fixed, profit has the form that the solver needs. */
export interface Mix {
  /** π */
  share: number;
  /** k, the share of the lot that is not scrapped. */
  good: number;
  /** The bought share arrives as the run starts. */
  early: boolean;
  /** Undefined at the price below the first break. */
  tier: Tier | undefined;
  /** Whether the lot pays for a setup, and for an order. */
  setsUp: boolean;
  orders: boolean;
  /** Whether its stock is valued at the supplier's price. */
  allBought: boolean;
  /** The cost of one unit in stock for a period. */
  holding: number;
  /** The plan's lot, or 0 while the solver has yet to choose it. */
  lotSize: number;
  /** The plan's safety stock, or 0 while the lot is not chosen. */
  safetyStock: number;
}

/**
 * The coefficients of Eq 4.18, TEP = p·D − D·u − A·D/Q − G·Q − flat, where
 *
 *     u = perUnit + overRate / P + timesRate · P
 *     G = holdingBase + holdingIdle · idle + holdingPerDemand · D
 *     idle = 1 + spare − D/P − reworkLoad · D
 *
 * `idle` is the stock left after rework for each unit made, so it is not negative in a runnable plan. Written this way
 * G is exactly 0 where it should be.
 */
export interface CostTerms {
  /** A */
  fixedCost: number;
  perUnit: number;
  overRate: number;
  timesRate: number;
  holdingBase: number;
  holdingIdle: number;
  holdingPerDemand: number;
  /** Per period, whatever the plan. */
  flat: number;
  /** Per period, over Q. Only the bound on a range of shares has one. */
  flatPerLot: number;
  /** (1−θ)ζ/P1 */
  reworkLoad: number;
  /** What an early delivery adds to `idle`, less what is scrapped. */
  spare: number;
  /** For the solver: the safety stock, where its cost moves with a lot that is yet to be chosen. */
  safety: SafetyByLot | undefined;
}

/** With a lot Q, each unit of the safety stock for good·Q costs holding + overLot/Q per period. */
export interface SafetyByLot {
  stocking: Stocking;
  good: number;
  holding: number;
  overLot: number;
}

/** The lot size trades the first two kinds against each other. */
export const COST_KINDS = ["lots", "holding", "units", "safety", "period"] as const;

export interface CostLine {
  name: string;
  /** The cost of addedCosts.ts that it charges. */
  input?: Parameter;
  kind: (typeof COST_KINDS)[number];
  /** Whether these inputs have the line. The paper's lines are always there. */
  applies?(amounts: Amounts, stocking: Stocking | undefined): boolean;
  /** The price of what the line counts, and the part of that which is for carbon. */
  price(model: Model, mix: Mix): number;
  carbon?(amounts: Amounts): number;
  /** Adds the line to the solver's coefficients. The price comes divided by k, so a line counts units of the lot. */
  charge(terms: CostTerms, price: number, mix: Mix, model: Model): void;
  /** A cost per period that has no carbon part. */
  flat?(model: Model, mix: Mix): number;
  /** Per cycle in Excel, with {labels} for inputs and for the workings in reports/sheets/workings.ts. */
  formula: string;
}

/** The curve along which the solver chooses the price, if it does. */
export function freeCurve({ market, limits }: Model): Market["curve"] {
  return limits.price.fixed === undefined ? market.curve : undefined;
}

/** Whether the bought share may arrive other than after rework. */
export function hasDelivery({ given, choosesSupply }: Model): boolean {
  return Boolean(given.delivery || choosesSupply);
}

/** Without a price the job is least cost, and profit means nothing. */
export function isPriced({ market, limits }: Model): boolean {
  return market.kind === "curve" || limits.price.fixed !== undefined;
}
