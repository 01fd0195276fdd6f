import { capacity, worstDefectRate } from "../model/capacity";
import { timeToRework } from "../model/cycle";
import { curveDemand, demandAt, isPriceFree } from "../model/demand";
import { Model } from "../model/inputs";

/** The plans a model allows, in terms of demand instead of price. An end that is not limited is 0 or Infinity. */
export interface Region {
  model: Model;
  /** False when all is bought in, so that the stock conditions do not apply. */
  makes: boolean;
  minRate: number;
  maxRate: number;
  minLot: number;
  maxLot: number;
  minDemand: number;
  maxDemand: number;
  /** w */
  worstDefectRate: number;
  /** w/P1 */
  worstLoad: number;
}

export function regionOf(model: Model, makes: boolean): Region {
  const maxRate = model.rate || model.maxRate || Infinity;
  const [minDemand, marketDemand] = demandRange(model);
  return {
    model,
    makes,
    minRate: model.rate || model.minRate,
    maxRate,
    minLot: model.lotSize || model.minLotSize,
    maxLot: model.lotSize || model.maxLotSize || Infinity,
    minDemand,
    maxDemand: makes ? Math.max(minDemand, Math.min(marketDemand, capacity(model, maxRate))) : marketDemand,
    worstDefectRate: worstDefectRate(model),
    worstLoad: worstDefectRate(model) * timeToRework(model),
  };
}

/** The largest D/P that keeps stock at this demand; 0 once no rate is fast enough. */
export function mostUptime(region: Region, demand: number): number {
  const duringRework = region.worstLoad === 0 ? 1 : 1 - region.worstLoad * demand;
  return Math.max(0, Math.min(1 - region.worstDefectRate, duringRework));
}

function demandRange(model: Model): [number, number] {
  if (!isPriceFree(model)) {
    const pinned = demandAt(model, model.price);
    return [pinned, pinned];
  }
  const { priceFloor, priceCeiling } = model;
  return [
    priceCeiling && priceCeiling < model.maximumPrice ? curveDemand(model, priceCeiling) : 0,
    priceFloor > model.minimumPrice ? curveDemand(model, priceFloor) : Infinity,
  ];
}
