import { DemandCurve } from "../model/curves/curve";
import { clamp } from "../model/limits";
import { CostTerms } from "../model/model";
import { Supply, productionRoom, reworkRoom, worstLoad } from "../model/supply";

/** A plant whose rate just keeps up with demand, at one lot size. */
interface BusyPlant {
  supply: Supply;
  relief: number;
  curve: DemandCurve;
  terms: CostTerms;
  /** What each unit sold costs apart from the rate and idle time, and what a wholly idle line would cost. */
  costPerDemand: number;
  idleCost: number;
}

/** The cost linear·D + timesRate·D²/v along one stock condition, on which the uptime share is v = top − tilt·D. */
interface EdgeCost {
  linear: number;
  timesRate: number;
  top: number;
  tilt: number;
}

/** The best demand in [from, to]. Up to a demand of P1 the line limits sales, and beyond it rework does. */
export function demandAtCapacity(plant: BusyPlant, from: number, to: number): number {
  const { supply, relief, curve, terms, costPerDemand, idleCost } = plant;
  const { timesRate, reworkLoad } = terms;
  const load = worstLoad(supply);
  const corner = load > 0 ? Math.min(supply.reworkRate, to) : to;
  if (from < corner) {
    const linear = costPerDemand - idleCost * reworkLoad;
    const demand = balance(curve, { linear, timesRate, top: productionRoom(supply, relief), tilt: 0 }, from, corner);
    // If the best demand so far is the corner, to within rounding, a higher one may be better still.
    if (demand < corner * (1 - 8 * Number.EPSILON) || corner === to) return demand;
  }
  const linear = costPerDemand - terms.overRate * load + idleCost * (load - reworkLoad);
  return balance(curve, { linear, timesRate, top: reworkRoom(supply, relief), tilt: load }, Math.max(from, corner), to);
}

/** Where marginal revenue meets marginal cost. Their difference only falls, so Newton's steps can be bracketed. */
function balance(curve: DemandCurve, { linear, timesRate, top, tilt }: EdgeCost, low: number, high: number): number {
  if (timesRate === 0) return clamp(curve.demandAtMarginalCost(linear), low, high);
  const end = high;
  let endTried = false;
  let demand = low;
  if (low === 0 && (curve.highestPrice === Infinity || !Number.isFinite(curve.marginFall(0)))) {
    // Marginal revenue or its slope is infinite at no sales, so start from a demand that may be the answer.
    demand = Math.min(curve.demandAtMarginalCost(linear), curve.typicalDemand, high / 2);
    if (demand < 1e-100) return Math.max(0, demand);
  }
  for (let step = 0; step < 500; step++) {
    const uptime = top - tilt * demand;
    const wear = uptime > 0 ? (timesRate * demand * (top + uptime)) / (uptime * uptime) : Infinity;
    const surplus = curve.marginOver(linear, demand) - wear;
    if (surplus > 0) low = demand;
    else high = demand;
    if (high - low <= 4 * Number.EPSILON * low) return low;
    const move = surplus / (curve.marginFall(demand) + (2 * timesRate * top * top) / (uptime * uptime * uptime));
    // Where the uptime share is near 0 the cost is steep, so a short step does not show that the answer is near.
    if (Math.abs(move) <= 1e-9 * demand && Math.abs(move) * tilt <= 1e-9 * uptime)
      return clamp(demand + move, low, high);
    if (demand + move > low && demand + move < high) demand += move;
    else if (high === end && !endTried) {
      demand = end;
      endTried = true;
    } else demand = low > 0 ? Math.sqrt(low * high) : high / 2;
  }
  throw new Error("The search for the best demand did not converge.");
}
