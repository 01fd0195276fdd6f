// A higher share eases two conditions: keeping stock, and reaching a price break. Lagrange multipliers put a price on
// the room that each leaves. Any multipliers of 0 or more give a true bound, and those of the best plan a tight one.
import { CostTerms, Mix } from "../model/model";
import { holdingFactor, idleShare } from "../model/profit";
import { capacity, worstLoad } from "../model/supply";
import { LotPoint } from "./lot";
import { Region, leastOrder } from "./region";
import { Peak } from "./search";

export interface Multipliers {
  /** Each unit of D/P that the stock condition allows is worth stock + stockPerLot·Q. */
  stock: number;
  stockPerLot: number;
  /** The gain in profit for each unit by which the smallest lot that reaches the break falls. */
  order: number;
  /** Whether the best plan is at capacity. */
  binds: boolean;
}

/** One share, solved. */
export interface SharePoint extends Peak<LotPoint> {
  mix: Mix;
  terms: CostTerms;
  region: Region;
  multipliers: Multipliers;
}

export const NO_MULTIPLIERS: Multipliers = { stock: 0, stockPerLot: 0, order: 0, binds: false };

export function multipliersAt(mix: Mix, terms: CostTerms, region: Region, best: LotPoint): Multipliers {
  const { supply, curve, relief } = region;
  const { demand, rate, at: lot } = best;
  const mostPerLot = Math.max(0, terms.holdingIdle);
  const slack = { stock: 0, stockPerLot: mostPerLot, order: 0, binds: false };
  if (!(demand > 0 && demand < Infinity && lot > 0)) return slack;
  if (!region.lotStep && mix.share > 0 && lot * mix.share <= leastOrder(supply, mix) * (1 + 1e-9)) {
    const fall =
      holdingFactor(terms, demand, idleShare(terms, demand, rate)) -
      (terms.fixedCost * demand) / (lot * lot) -
      best.safety.fallAbove;
    slack.order = Math.max(0, fall);
  }
  if (!mix.early || !region.makes || demand < capacity(supply, rate, relief) * (1 - 1e-9)) return slack;

  // The slopes of profit in D/P and in D, and the most that a move the limits allow would gain from more room.
  const held = lot < Infinity ? lot : 0;
  const wear = terms.timesRate && terms.timesRate * rate;
  const byUptime = held * terms.holdingIdle - terms.overRate + (wear && wear * rate);
  const unitCost =
    terms.perUnit + terms.fixedCost / lot + held * (terms.holdingPerDemand - terms.holdingIdle * terms.reworkLoad);
  const canSellMore = curve && demand < region.marketDemand * (1 - 1e-9);
  const byDemand = canSellMore ? curve.marginOver(unitCost + 2 * wear, demand) : -Infinity;
  const tilt = demand >= supply.reworkRate * (1 - 1e-9) ? worstLoad(supply) : 0;
  const bySlowing = rate > region.minRate * (1 + 1e-9) ? byUptime : 0;
  const worth = Math.max(0, bySlowing, (byDemand + byUptime / rate) / (1 / rate + tilt));
  const stockPerLot = held ? Math.min(mostPerLot, worth / held) : mostPerLot;
  return { stock: Math.max(0, worth - stockPerLot * held), stockPerLot, order: slack.order, binds: true };
}

/** Adds to profit the room that a stock condition leaves at the share `at`, priced at the multipliers of `priced`. */
export function rewardStock(terms: CostTerms, priced: SharePoint, at: Mix, weight: number, ofRework: boolean): void {
  const { supply } = priced.region;
  const made = 1 - at.share;
  const scale = (weight * priced.mix.good) / (1 - priced.mix.share);
  const flat = scale * priced.multipliers.stock;
  const perLot = scale * priced.multipliers.stockPerLot;
  const room = 1 - made * supply.worstDefectRate * (ofRework ? supply.scrapShare : 1);
  const load = ofRework ? worstLoad(supply) : 0;
  terms.flat -= flat * room;
  terms.overRate += flat * made;
  terms.perUnit += flat * made * load;
  terms.holdingBase -= perLot * (room - made * (1 + terms.spare));
  terms.holdingIdle -= perLot * made;
  terms.holdingPerDemand -= perLot * made * (terms.reworkLoad - load);
}

/** As rewardStock, for the amount by which an order exceeds its price break. */
export function rewardOrder(terms: CostTerms, priced: SharePoint, at: Mix, weight: number): void {
  const { order } = priced.multipliers;
  if (!order) return;
  const least = leastOrder(priced.region.supply, at);
  const scale = (weight * priced.mix.good * order * priced.best.at ** 2) / least;
  terms.flat -= scale * at.share;
  terms.flatPerLot += scale * least;
}
