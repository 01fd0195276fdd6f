import { DemandCurve } from "../model/curves/curve";
import { orderedShare } from "../model/discounts";
import { highest, lowest } from "../model/limits";
import { stepsDown, stepsUp } from "../model/lotRanges";
import { demandAt } from "../model/market";
import { Mix, Model, freeCurve } from "../model/model";
import { Supply, capacity, reliefOf } from "../model/supply";

/** The plans a model allows with one mix, in terms of demand instead of price. An open end is 0 or Infinity. */
export interface Region {
  supply: Supply;
  /** The curve on which the price is chosen. Without one, demand is pinned and sells at `price`. */
  curve: DemandCurve | undefined;
  price: number;
  /** False when all is bought in, so that the stock conditions do not apply. */
  makes: boolean;
  relief: number;
  /** If set, only plans that would be at or beyond capacity with this much relief count. Holding may then be negative. */
  busyRelief: number | undefined;
  minRate: number;
  maxRate: number;
  minLot: number;
  maxLot: number;
  /** Lots are multiples of this, unless it is 0. */
  lotStep: number;
  minDemand: number;
  maxDemand: number;
  /** The most demand that the price allows, whatever the capacity. */
  marketDemand: number;
}

/**
 * The least order that earns an all-units price. It is 0 for an incremental price, whose formula overstates the cost of
 * an order below its break and so does no harm there.
 */
export function leastOrder({ discounts }: Supply, { tier }: Mix): number {
  return tier && !discounts!.isIncremental ? tier.from : 0;
}

export function regionOf(model: Model, mix: Mix): Region {
  const { supply, limits, market } = model;
  const curve = freeCurve(model);
  const { fixed: price = 0, min: floor = 0, max: ceiling = Infinity } = limits.price;
  const maxRate = highest(limits.rate);
  const minDemand = !curve ? demandAt(market, price) : ceiling < curve.highestPrice ? curve.demandAt(ceiling) : 0;
  const marketDemand = !curve ? minDemand : floor > curve.lowestPrice ? curve.demandAt(floor) : curve.mostDemand;
  const makes = mix.share < 1;
  const relief = reliefOf(mix.share, mix.early);

  const order = leastOrder(supply, mix);
  const lotStep = model.hasLots ? model.amounts.lotMultiple : 0;
  let minLot = model.hasLots ? lowest(limits.lotSize) : 1;
  let maxLot = model.hasLots ? highest(limits.lotSize) : 1;
  if (order) {
    const share = orderedShare(supply.discounts!, mix.share);
    const least = share * (order / share) < order ? (order / share) * (1 + Number.EPSILON) : order / share;
    // If the share was chosen so that the largest lot just reaches the break, rounding must not rule that lot out.
    minLot = Math.max(minLot, least <= maxLot * (1 + 1e-13) ? Math.min(least, maxLot) : least);
  }
  if (lotStep && minLot < Infinity) {
    minLot = stepsUp(minLot, lotStep) * lotStep;
    maxLot = stepsDown(maxLot, lotStep) * lotStep;
  }
  return {
    supply,
    curve,
    price,
    makes,
    relief,
    busyRelief: undefined,
    minRate: supply.atOnce ? Infinity : lowest(limits.rate),
    maxRate,
    minLot,
    maxLot,
    lotStep,
    minDemand,
    maxDemand: makes ? Math.max(minDemand, Math.min(marketDemand, capacity(supply, maxRate, relief))) : marketDemand,
    marketDemand,
  };
}

/**
 * Copied field by field, because the search over shares makes thousands of copies and `{ ...region }` takes ten times
 * as long.
 */
export function copyOfRegion(region: Region): Region {
  return {
    supply: region.supply,
    curve: region.curve,
    price: region.price,
    makes: region.makes,
    relief: region.relief,
    busyRelief: region.busyRelief,
    minRate: region.minRate,
    maxRate: region.maxRate,
    minLot: region.minLot,
    maxLot: region.maxLot,
    lotStep: region.lotStep,
    minDemand: region.minDemand,
    maxDemand: region.maxDemand,
    marketDemand: region.marketDemand,
  };
}

export function hasLot({ minLot, maxLot }: Region): boolean {
  return minLot <= maxLot && minLot < Infinity;
}

/** Whether the plant can serve the least demand that the inputs allow. */
export function hasCapacity({ supply, makes, relief, minDemand, maxRate }: Region): boolean {
  const most = capacity(supply, maxRate, relief);
  // A finite rate with no upper limit approaches capacity but never reaches it.
  const isOpen = maxRate === Infinity && !supply.atOnce;
  return !makes || (isOpen ? minDemand < most : minDemand <= most * (1 + 1e-12));
}
