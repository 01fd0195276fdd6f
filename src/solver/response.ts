import { clamp } from "../model/limits";
import { CostTerms } from "../model/model";
import { holdingFactor, idleShare } from "../model/profit";
import { capacity, mostUptime, worstLoad } from "../model/supply";
import { rateCost } from "../model/unitCost";
import { demandAtCapacity } from "./atCapacity";
import { Region } from "./region";
import { countWork } from "./work";

/** The best demand and rate for a given lot. Either may be 0 or Infinity where no limit stops it. */
export interface Response {
  demand: number;
  rate: number;
  value: number;
  /** Revenue plus cost: the size against which errors in `value` are judged. */
  turnover: number;
  /** G: the holding cost per period of each unit of the lot. */
  holding: number;
}

/**
 * Leaves out `flat`. Maximises p·D − D·u − perLot·A·D − lot·G over demand and rate. A real plan has perLot = 1/lot; the proof
 * also asks about other pairs.
 *
 * The problem is concave in (D, D/P). The cheapest rate does not depend on demand, so the plant runs at that
 * rate until demand outgrows its capacity, and at the slowest rate that keeps stock from there on.
 */
export function bestResponse(region: Region, terms: CostTerms, perLot: number, lot: number): Response {
  countWork();
  const { supply, relief, curve, minDemand, maxDemand } = region;
  const linearCost = terms.perUnit + perLot * terms.fixedCost;
  const idleCost = lot * terms.holdingIdle;
  const overRate = terms.overRate - idleCost;
  const idealRate = overRate > 0 ? Math.sqrt(overRate / terms.timesRate) : 0;
  const easyRate = clamp(idealRate, region.minRate, region.maxRate);
  const easyCapacity = region.makes ? capacity(supply, easyRate, relief) : Infinity;

  let demand = minDemand;
  if (curve && minDemand < maxDemand) {
    const costPerDemand = linearCost + lot * terms.holdingPerDemand;
    const easyCost = costPerDemand - idleCost * terms.reworkLoad + rateCost(overRate, terms.timesRate, easyRate);
    demand = easyCapacity > 0 ? curve.demandAtMarginalCost(easyCost) : Infinity;
    if (demand > easyCapacity && easyCapacity < maxDemand) {
      demand = demandAtCapacity({ supply, relief, curve, terms, costPerDemand, idleCost }, easyCapacity, maxDemand);
    }
    demand = clamp(demand, minDemand, maxDemand);
  }

  const atCapacity = region.makes && demand >= easyCapacity && easyRate < region.maxRate;
  const uptimeShare = atCapacity ? mostUptime(supply, demand, relief) : 0;
  const rate = atCapacity ? clamp(demand / uptimeShare, easyRate, region.maxRate) : easyRate;

  if (region.busyRelief !== undefined && demand < capacity(supply, rate, region.busyRelief) * (1 - 1e-15))
    return busyResponse(region, terms, perLot, lot);

  if (curve && demand === Infinity) {
    const unitCost = linearCost + rateCost(terms.overRate, terms.timesRate, rate);
    const idle = (1 + terms.spare) * terms.holdingIdle;
    const busy = (terms.spare - relief + supply.worstDefectRate) * terms.holdingIdle;
    const holding = terms.holdingBase + (supply.atOnce ? idle : Math.min(idle, busy));
    const value = curve.lowestPrice > unitCost ? Infinity : curve.mostPremium - lot * holding;
    return { demand, rate, value, turnover: curve.mostPremium, holding };
  }

  let holding: number;
  let cost: number;
  if (atCapacity) {
    // Idle time is worked out without dividing by the rate, so that a full line has exactly none and D = P = 0 has a
    // value.
    const idle = Math.max(
      terms.spare - (relief - supply.worstDefectRate) - terms.reworkLoad * demand,
      terms.spare -
        (relief - supply.scrapShare * supply.worstDefectRate) +
        (worstLoad(supply) - terms.reworkLoad) * demand,
    );
    holding = holdingFactor(terms, demand, idle);
    cost = demand * (linearCost + rateCost(0, terms.timesRate, rate)) + terms.overRate * uptimeShare;
  } else {
    holding = region.makes ? holdingFactor(terms, demand, idleShare(terms, demand, rate)) : terms.holdingBase;
    if (holding < 0 && region.busyRelief === undefined) holding = 0;
    cost = demand * (linearCost + rateCost(terms.overRate, terms.timesRate, rate));
  }
  cost += lot * holding + perLot * terms.flatPerLot;
  const revenue = curve ? curve.revenueAt(demand) : demand * region.price;
  return { demand, rate, value: revenue - cost, turnover: revenue + Math.abs(cost), holding };
}

/**
 * The best of the plans that are at or beyond capacity with `busyRelief`. It is called when the best of all plans has
 * room to spare, and profit is concave, so the answer is exactly at that capacity.
 */
function busyResponse(region: Region, terms: CostTerms, perLot: number, lot: number): Response {
  const { supply, curve, minDemand, maxRate } = region;
  const relief = region.busyRelief!;
  const most = Math.max(minDemand, Math.min(region.maxDemand, capacity(supply, maxRate, relief)));
  const costPerDemand = terms.perUnit + perLot * terms.fixedCost + lot * terms.holdingPerDemand;
  const plant = curve && { supply, relief, curve, terms, costPerDemand, idleCost: lot * terms.holdingIdle };
  const demand = plant && minDemand < most ? demandAtCapacity(plant, minDemand, most) : minDemand;
  if (demand === Infinity) return { demand, rate: maxRate, value: Infinity, turnover: Infinity, holding: 0 };
  const uptime = mostUptime(supply, demand, relief);
  const rate = clamp(demand / uptime, region.minRate, maxRate);
  const holding = holdingFactor(terms, demand, 1 + terms.spare - uptime - terms.reworkLoad * demand);
  const unitCost = terms.perUnit + perLot * terms.fixedCost + rateCost(0, terms.timesRate, rate);
  const cost = demand * unitCost + terms.overRate * uptime + lot * holding + perLot * terms.flatPerLot;
  const revenue = curve ? curve.revenueAt(demand) : demand * region.price;
  return { demand, rate, value: revenue - cost, turnover: revenue + Math.abs(cost), holding };
}
