import { mixOf } from "../model/mix";
import { CostLine, Model } from "../model/model";
import { costPerPeriod, termsOf } from "../model/profit";
import { LineProduct, StockedProduct } from "./products";

/** The cost per period of one kind, for lots of 1. They are all made at the model's fixed rate, unless `share` is given. */
function costOfKind(model: Model, kind: CostLine["kind"], demand: number, share = 0): number {
  const lines = model.lines.filter((line) => line.kind === kind);
  return costPerPeriod(termsOf(model, mixOf(model, share), lines), demand, model.amounts.rate, 1);
}

/** The units that must be started for each one sold. */
export const startsPerSale = (model: Model): number => 1 / mixOf(model, 0).good;

/** The line's time for each unit sold: making it, what is scrapped with it, and rework. */
export function lineTimePerSale(model: Model): number {
  const { defectRate, scrapShare, reworkRate } = model.supply;
  return startsPerSale(model) * (1 / model.amounts.rate + ((1 - scrapShare) * defectRate) / reworkRate);
}

export const costPerSale = (model: Model): number => costOfKind(model, "units", 1);

/** The supplier's price, and any other cost that a bought unit bears. */
export const costPerPurchase = (model: Model): number => costOfKind(model, "units", 1, 1);

/** `demand` is the part that the line makes. */
export function lineProductOf(model: Model, setupTime: number, demand: number): LineProduct {
  const started = demand * startsPerSale(model);
  return {
    setupCost: costOfKind(model, "lots", demand) / started,
    setupTime,
    load: demand * lineTimePerSale(model),
    holding: costOfKind(model, "holding", demand) * started,
  };
}

/** Lots are whole multiples of this many units; 0 if they may be any size. */
export const packOf = ({ amounts, given }: Model): number =>
  amounts.lotMultiple || (given.fractionalLots === "not allowed" ? 1 : 0);

export function stockedProductOf(model: Model, setupTime: number, demand: number): StockedProduct {
  const starts = startsPerSale(model);
  return {
    ...lineProductOf(model, setupTime, demand),
    demand,
    pack: packOf(model) / (demand * starts),
    coverCost: mixOf(model, 0).holding * demand,
    timeBeforeRework: starts / model.amounts.rate / lineTimePerSale(model),
    goodBeforeRework: starts * (1 - model.supply.defectRate),
  };
}
