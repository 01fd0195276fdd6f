import { capacity } from "../model/capacity";
import { demandAtMarginalCost } from "../model/demand";
import { clamp } from "../model/limits";
import { ProfitTerms, holdingFactor } from "../model/profit";
import { Region, mostUptime } from "./region";

/** The best demand and rate for a given lot. Either may be 0 or Infinity where no limit stops it. */
export interface Response {
  demand: number;
  rate: number;
  value: number;
  /** Revenue plus cost: the size against which errors in `value` are judged. */
  turnover: number;
  /** G */
  holding: number;
}

/**
 * Maximises p·D − D·u − perLot·A·D − lot·G over demand and rate. A real plan has perLot = 1/lot; the proof
 * also asks about other pairs.
 *
 * The problem is concave in (D, D/P). The cheapest rate does not depend on demand, so the plant runs at that
 * rate until demand outgrows its capacity, and at the slowest rate that keeps stock from there on.
 */
export function bestResponse(region: Region, terms: ProfitTerms, perLot: number, lot: number): Response {
  const { model, minDemand, maxDemand } = region;
  const linearCost = terms.perUnit + perLot * terms.fixedCost;
  const idleCost = lot * terms.holdingIdle;
  const overRate = terms.overRate - idleCost;
  const idealRate = overRate > 0 ? Math.sqrt(overRate / terms.timesRate) : 0;
  const easyRate = clamp(idealRate, region.minRate, region.maxRate);
  const easyCapacity = region.makes ? capacity(model, easyRate) : Infinity;

  let demand = minDemand;
  if (minDemand < maxDemand) {
    const costPerDemand = linearCost + lot * terms.holdingPerDemand;
    const easyCost = costPerDemand - idleCost * terms.reworkLoad + rateCost(overRate, terms.timesRate, easyRate);
    demand = easyCapacity > 0 ? demandAtMarginalCost(model, easyCost) : Infinity;
    if (demand > easyCapacity && easyCapacity < maxDemand) {
      demand = demandAtCapacity(region, terms, costPerDemand, idleCost, easyCapacity);
    }
    demand = clamp(demand, minDemand, maxDemand);
  }

  const atCapacity = region.makes && demand >= easyCapacity && easyRate < region.maxRate;
  const uptimeShare = mostUptime(region, demand);
  const rate = atCapacity ? clamp(demand / uptimeShare, easyRate, region.maxRate) : easyRate;

  const premium = model.demand ? 0 : (model.maximumPrice - model.minimumPrice) * model.demandScale;
  const basePrice = model.demand ? model.price : model.minimumPrice;
  if (demand === Infinity) {
    const unitCost = linearCost + rateCost(terms.overRate, terms.timesRate, rate);
    const value = basePrice > unitCost ? Infinity : premium - lot * terms.holdingBase;
    return { demand, rate, value, turnover: premium, holding: terms.holdingBase };
  }

  let holding: number;
  let cost: number;
  if (atCapacity) {
    // Spelled out so that a line with no idle time has exactly none, and so that D = P = 0 has a value.
    const idle = Math.max(
      region.worstDefectRate - terms.reworkLoad * demand,
      (region.worstLoad - terms.reworkLoad) * demand,
    );
    holding = terms.holdingBase + terms.holdingIdle * idle + terms.holdingPerDemand * demand;
    cost = demand * (linearCost + rateCost(0, terms.timesRate, rate)) + terms.overRate * uptimeShare;
  } else {
    holding = region.makes ? Math.max(0, holdingFactor(terms, demand, rate)) : terms.holdingBase;
    cost = demand * (linearCost + rateCost(terms.overRate, terms.timesRate, rate));
  }
  cost += lot * holding;
  const revenue = demand * (basePrice + premium / (model.demandScale + demand));
  return { demand, rate, value: revenue - cost, turnover: revenue + cost, holding };
}

/** overRate/P + timesRate·P, where a zero coefficient stays zero at a rate of 0 or Infinity. */
function rateCost(overRate: number, timesRate: number, rate: number): number {
  return (overRate === 0 ? 0 : overRate / rate) + (timesRate === 0 ? 0 : timesRate * rate);
}

/** The best demand from `from` upwards, with the rate just keeping up. Production binds up to D = P1, then rework. */
function demandAtCapacity(
  region: Region,
  terms: ProfitTerms,
  costPerDemand: number,
  idleCost: number,
  from: number,
): number {
  const { model, worstLoad, maxDemand } = region;
  const corner = worstLoad > 0 ? Math.min(model.reworkRate, maxDemand) : maxDemand;
  if (from < corner) {
    const linear = costPerDemand - idleCost * terms.reworkLoad;
    const demand = balance(region, linear, terms.timesRate, 1 - region.worstDefectRate, 0, from, corner);
    // A demand within rounding of the corner may want to go on past it.
    if (demand < corner * (1 - 8 * Number.EPSILON) || corner === maxDemand) return demand;
  }
  const linear = costPerDemand - terms.overRate * worstLoad + idleCost * (worstLoad - terms.reworkLoad);
  return balance(region, linear, terms.timesRate, 1, worstLoad, Math.max(from, corner), maxDemand);
}

/**
 * The demand in [low, high] at which marginal revenue meets the marginal cost of linear·D + timesRate·D²/v,
 * where v = top − tilt·D is the uptime share. Their difference only falls, so Newton's steps can be bracketed.
 */
function balance(
  { model }: Region,
  linear: number,
  timesRate: number,
  top: number,
  tilt: number,
  low: number,
  high: number,
): number {
  if (timesRate === 0) return clamp(demandAtMarginalCost(model, linear), low, high);
  const { demandScale, minimumPrice, maximumPrice } = model;
  const end = high;
  let endTried = false;
  let demand = low;
  for (let step = 0; step < 500; step++) {
    const uptime = top - tilt * demand;
    const premium = (maximumPrice - minimumPrice) * (demandScale / (demandScale + demand)) ** 2;
    const wear = uptime > 0 ? (timesRate * demand * (top + uptime)) / (uptime * uptime) : Infinity;
    const surplus = minimumPrice - linear + premium - wear;
    if (surplus > 0) low = demand;
    else high = demand;
    if (high - low <= 4 * Number.EPSILON * low) return low;
    const fall = (2 * premium) / (demandScale + demand) + (2 * timesRate * top * top) / (uptime * uptime * uptime);
    const move = surplus / fall;
    // Near v = 0 a step is short because the cost is steep, not because the answer is near.
    if (Math.abs(move) <= 1e-9 * demand && Math.abs(move) * tilt <= 1e-9 * uptime)
      return clamp(demand + move, low, high);
    if (demand + move > low && demand + move < high) demand += move;
    else if (high === end && !endTried) [demand, endTried] = [end, true];
    else demand = low > 0 ? Math.sqrt(low * high) : high / 2;
  }
  throw new Error("The search for the best demand did not converge.");
}
