import { fixedCharges } from "./costs";
import { timeToRework } from "./cycle";
import { demandAt } from "./demand";
import { Model, Plan } from "./inputs";

/**
 * The coefficients of Eq 4.18, TEP = p·D − D·u − A·D/Q − G·Q, where
 *
 *     u = perUnit + overRate / P + timesRate · P
 *     G = holdingBase + holdingIdle · idle + holdingPerDemand · D
 *     idle = 1 − D/P − reworkLoad · D
 *
 * Written this way no coefficient is negative, and neither is `idle` in a runnable plan.
 */
export interface ProfitTerms {
  /** A */
  fixedCost: number;
  perUnit: number;
  overRate: number;
  timesRate: number;
  holdingBase: number;
  holdingIdle: number;
  holdingPerDemand: number;
  /** ζ/P1 */
  reworkLoad: number;
}

export function profitTerms(model: Model, share: number): ProfitTerms {
  const { setup, order } = fixedCharges(model, share);
  return blendedTerms(model, share, share, setup + order);
}

/**
 * The terms with π replaced by the mean of two shares and π² by their product.
 * Equal shares give Eq 4.18; different ones give the bound that the search over π needs.
 */
export function blendedTerms(model: Model, firstShare: number, secondShare: number, charges: number): ProfitTerms {
  const share = (firstShare + secondShare) / 2;
  const shareSquared = firstShare * secondShare;
  const madeSquared = (1 - firstShare) * (1 - secondShare);
  const holding = model.holdingCost + model.holdingCarbonCost;
  const reworkHolding = model.reworkHoldingCost + model.reworkHoldingCarbonCost;
  const { defectRate, supplierUnitPrice } = model;
  const meanSquare = defectRate ** 2 + model.defectRateSd ** 2;
  const atOwnCost = 1 - share + (supplierUnitPrice ? 0 : share * (1 + model.outsourcingPriceFactor));
  const rework = (1 - share) * defectRate * (model.reworkCost + model.reworkCarbonCost);
  const waiting = holding * Math.max(0, defectRate - meanSquare) + reworkHolding * meanSquare;
  return {
    fixedCost: charges * (model.setupCost + model.setupCarbonCost),
    perUnit: atOwnCost * model.materialCost + share * supplierUnitPrice + rework,
    overRate: atOwnCost * model.developmentCost,
    timesRate: atOwnCost * model.toolCost,
    holdingBase: (holding / 2) * shareSquared,
    holdingIdle: (holding / 2) * (1 - shareSquared),
    holdingPerDemand: (waiting * madeSquared * timeToRework(model)) / 2,
    reworkLoad: defectRate * timeToRework(model),
  };
}

/** G, the holding cost per period of each unit of lot size. */
export function holdingFactor(terms: ProfitTerms, demand: number, rate: number): number {
  const idle = 1 - demand / rate - terms.reworkLoad * demand;
  // A line that is never idle must not be charged for rounding times a huge lot.
  const idleCost = Math.abs(idle) < 4 * Number.EPSILON ? 0 : terms.holdingIdle * idle;
  return terms.holdingBase + idleCost + terms.holdingPerDemand * demand;
}

export function costPerPeriod(terms: ProfitTerms, demand: number, rate: number, lotSize: number): number {
  const perUnit = terms.perUnit + terms.overRate / rate + terms.timesRate * rate + terms.fixedCost / lotSize;
  return demand * perUnit + holdingFactor(terms, demand, rate) * lotSize;
}

/** TEP, Eq 4.18: expected profit per period, whether or not the plan can be run. */
export function expectedProfit(model: Model, plan: Plan): number {
  const demand = demandAt(model, plan.price);
  return plan.price * demand - costPerPeriod(profitTerms(model, plan.share), demand, plan.rate, plan.lotSize);
}
