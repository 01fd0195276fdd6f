import { Discounts, discountsOf } from "./discounts";
import { Amounts, Delivery, Draft, Mode, Plan } from "./inputs";

/** How units are made and bought, and so how much demand a plan can serve. */
export interface Supply {
  /** The inputs say nothing of a rate, so a lot arrives whole: the EOQ. */
  atOnce: boolean;
  /** ζ */
  defectRate: number;
  /** ζ² + σ² */
  meanSquareDefects: number;
  /** w, the defect rate at which stock must still last. */
  worstDefectRate: number;
  /** θ, the share of defectives that is thrown away. */
  scrapShare: number;
  /** P1. Infinite for a plant that needs no rework line. */
  reworkRate: number;
  /** The supplier's own price and fixed cost, where they are given. */
  quote: number | undefined;
  orderCost: number | undefined;
  delivery: Delivery;
  discounts: Discounts | undefined;
}

/** Room for the rounding of a plan that sits exactly at capacity or on a limit. */
export const ROUNDING_ROOM = 1e-9;

export function supplyOf(given: Draft, amounts: Amounts, mode: Mode): Supply {
  const { defectRate, rate, minRate, maxRate, developmentCost, toolCost } = amounts;
  const atOnce = mode === "runnable" && !(rate || minRate || maxRate || developmentCost || toolCost);
  return {
    atOnce,
    defectRate,
    meanSquareDefects: defectRate ** 2 + amounts.defectRateSd ** 2,
    worstDefectRate: amounts.worstDefectRate || defectRate,
    scrapShare: amounts.scrapShare,
    reworkRate: amounts.reworkRate || Infinity,
    quote: amounts.supplierUnitPrice || undefined,
    orderCost: amounts.orderCost || undefined,
    delivery: (given.delivery || "after rework") as Delivery,
    discounts: discountsOf(given, amounts, atOnce),
  };
}

/** k: the share of a lot that is sold, not scrapped. */
export function goodShare({ scrapShare, defectRate }: Supply, share: number): number {
  return 1 - scrapShare * defectRate * (1 - share);
}

/** e: the bought units in stock as a run starts, for each unit to be made. They ease both stock conditions. */
export function reliefOf(share: number, early: boolean): number {
  return early && share < 1 ? share / (1 - share) : 0;
}

/** (1−θ)w/P1: the time that rework may take for each unit made. */
export function worstLoad({ worstDefectRate, scrapShare, reworkRate }: Supply): number {
  return ((1 - scrapShare) * worstDefectRate) / reworkRate;
}

/** Stock lasts through production while D/P is at most this. */
export function productionRoom(supply: Supply, relief: number): number {
  return 1 + relief - supply.worstDefectRate;
}

/** Stock lasts to the end of rework while D/P + worstLoad·D is at most this. */
export function reworkRoom(supply: Supply, relief: number): number {
  return 1 + relief - supply.scrapShare * supply.worstDefectRate;
}

export function productionCapacity(supply: Supply, rate: number, relief: number): number {
  return rate * productionRoom(supply, relief);
}

export function reworkCapacity(supply: Supply, rate: number, relief: number): number {
  const load = worstLoad(supply);
  return load === 0 ? rate * reworkRoom(supply, relief) : reworkRoom(supply, relief) / (1 / rate + load);
}

/** The most demand a plant that makes part of each lot can serve at this rate. */
export function capacity(supply: Supply, rate: number, relief: number): number {
  return Math.min(productionCapacity(supply, rate, relief), reworkCapacity(supply, rate, relief));
}

/** The same two conditions, solved for the largest D/P; 0 once no rate is fast enough. */
export function mostUptime(supply: Supply, demand: number, relief: number): number {
  const load = worstLoad(supply);
  const top = productionRoom(supply, relief);
  return load === 0 ? top : Math.max(0, Math.min(top, reworkRoom(supply, relief) - load * demand));
}

/** The least share that, delivered first, lets this rate serve this demand. */
export function leastEarlyShare(supply: Supply, demand: number, rate: number): number {
  const uptime = demand / rate;
  const relief = Math.max(
    0,
    uptime - productionRoom(supply, 0),
    uptime + worstLoad(supply) * demand - reworkRoom(supply, 0),
  );
  return relief / (1 + relief);
}

type Run = Pick<Plan, "rate" | "share">;

const exceeds = (supply: Supply, demand: number, { rate, share }: Run, early: boolean): boolean =>
  share < 1 && demand > capacity(supply, rate, reliefOf(share, early)) * (1 + ROUNDING_ROOM);

/** A later delivery holds less stock, so with Delivery = best it comes first only if stock would otherwise run out. */
export function arrivesFirst(supply: Supply, demand: number, run: Run): boolean {
  if (supply.delivery === "after rework" || run.share === 0 || run.share === 1) return false;
  return supply.delivery === "first" || exceeds(supply, demand, run, false);
}

export function reliefAt(supply: Supply, demand: number, run: Run): number {
  return reliefOf(run.share, arrivesFirst(supply, demand, run));
}

export function runsOutOfStock(supply: Supply, demand: number, run: Run): boolean {
  return exceeds(supply, demand, run, supply.delivery !== "after rework");
}
