import { Plan } from "./inputs";
import { demandAt } from "./market";
import { mixAt } from "./mix";
import { CostLine, CostTerms, Mix, Model } from "./model";
import { reliefOf } from "./supply";
import { rateCost } from "./unitCost";

export function termsOf(model: Model, mix: Mix, lines = model.lines): CostTerms {
  const { defectRate, scrapShare, reworkRate } = model.supply;
  const terms: CostTerms = {
    fixedCost: 0,
    perUnit: 0,
    overRate: 0,
    timesRate: 0,
    holdingBase: 0,
    holdingIdle: 0,
    holdingPerDemand: 0,
    flat: 0,
    flatPerLot: 0,
    reworkLoad: ((1 - scrapShare) * defectRate) / reworkRate,
    spare: reliefOf(mix.share, mix.early) - scrapShare * defectRate,
    safety: undefined,
  };
  for (const line of lines) {
    line.charge(terms, line.price(model, mix) / mix.good, mix, model);
    if (mix.tier && line.flat) terms.flat += line.flat(model, mix);
  }
  return terms;
}

/** Spelled out, because the search over shares makes thousands, and a spread of so many fractions takes ten times as long. */
export function copyOfTerms(terms: CostTerms): CostTerms {
  return {
    fixedCost: terms.fixedCost,
    perUnit: terms.perUnit,
    overRate: terms.overRate,
    timesRate: terms.timesRate,
    holdingBase: terms.holdingBase,
    holdingIdle: terms.holdingIdle,
    holdingPerDemand: terms.holdingPerDemand,
    flat: terms.flat,
    flatPerLot: terms.flatPerLot,
    reworkLoad: terms.reworkLoad,
    spare: terms.spare,
    safety: terms.safety,
  };
}

export function termsAt(model: Model, plan: Plan, demand = demandAt(model.market, plan.price)): CostTerms {
  return termsOf(model, mixAt(model, plan, demand));
}

export function idleShare(terms: CostTerms, demand: number, rate: number): number {
  const idle = 1 + terms.spare - demand / rate - terms.reworkLoad * demand;
  // A line that is never idle must not be charged for rounding times a huge lot.
  return Math.abs(idle) < 4 * Number.EPSILON ? 0 : idle;
}

/** G, the holding cost per period of each unit of lot size. */
export function holdingFactor(terms: CostTerms, demand: number, idle: number): number {
  return terms.holdingBase + terms.holdingIdle * idle + terms.holdingPerDemand * demand;
}

export function costPerPeriod(terms: CostTerms, demand: number, rate: number, lotSize: number): number {
  const perUnit = terms.perUnit + rateCost(terms.overRate, terms.timesRate, rate) + terms.fixedCost / lotSize;
  return demand * perUnit + holdingFactor(terms, demand, idleShare(terms, demand, rate)) * lotSize + terms.flat;
}

/** Expected cost per period of some of the lines, or of all. */
export function costOf(model: Model, plan: Plan, lines = model.lines): number {
  const demand = demandAt(model.market, plan.price);
  return costPerPeriod(termsOf(model, mixAt(model, plan, demand), lines), demand, plan.rate, plan.lotSize);
}

export function costOfKinds(model: Model, plan: Plan, kinds: readonly CostLine["kind"][]): number {
  return costOf(
    model,
    plan,
    model.lines.filter(({ kind }) => kinds.includes(kind)),
  );
}

/** The part of a line's cost per period that is for carbon; or its tonnes, for amounts that hold tonnes. */
export function carbonOf(model: Model, plan: Plan, line: CostLine, amounts = model.amounts): number {
  const { carbon } = line;
  return carbon ? costOf(model, plan, [{ ...line, price: () => carbon(amounts), flat: undefined }]) : 0;
}

/** Tonnes per period. Undefined without a carbon price. */
export function emissionsOf(model: Model, plan: Plan): number | undefined {
  const { tonnes } = model;
  return tonnes && model.lines.reduce((sum, line) => sum + carbonOf(model, plan, line, tonnes), 0);
}

/** TEP, Eq 4.18: expected profit per period, whether or not the plan can be run. */
export function expectedProfit(model: Model, plan: Plan): number {
  return plan.price * demandAt(model.market, plan.price) - costOf(model, plan);
}
