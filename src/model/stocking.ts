// When to order, as the inputs ask for it, and the textbook's safety stock. service/ adds what that leaves out.
import { Period } from "./calendar";
import { Doubt, notUsed } from "./doubts";
import { durationIn, sureDuration } from "./durations";
import { formatList, formatNumber, formatPercent } from "./format";
import { Amounts, Draft, labelOf } from "./inputs";
import { InputProblem } from "./problem";
import { forecastOver, isCounted, quantileOf, rareOrderOf } from "./service/history";
import { MOST_SDS, chanceAbove, density, factorForShortfall, standardNormal } from "./service/normal";

export interface Stocking {
  /**
   * In the plan's periods, or why it cannot be converted. With no safety stock, a plan then lacks only its reorder
   * point.
   */
  leadTime: number | InputProblem | undefined;
  /** The time between orders; 0 if stock is watched all the time. Stock must cover it as well as the lead time. */
  review: number;
  /** The SD of demand over a sure lead time and the review, and that of the lead time. Both are 0 unless they set the safety stock. */
  spread: number;
  leadTimeSd: number;
  /** The demand over the lead time and the review, where a forecast gives it. */
  forecast: number | undefined;
  /** z, from the service level or as given, or the forecast's quantile in SDs. A fill rate has its own for each lot. */
  factor: number;
  fillRate: number;
  /**
   * The user's own safety stock, in units and in periods of demand. If an SD sets the stock, these are only compared.
   */
  units: number;
  cover: number;
  /** Undefined if no service is promised, or if the textbook's figure is to stand whatever it delivers. */
  target: Target | undefined;
}

/** The service that is promised, and what else bears on keeping it. */
export interface Target {
  /** The service level or the fill rate. */
  share: number;
  /** The normal z of a service level. */
  z: number;
  /** The lead time and the review together. */
  span: number;
  /** The length of the period that Demand SD is per. */
  sdPeriod: number;
  /** The typical order, where the history has rare large ones; otherwise 0. */
  rareOrder: number;
  /** The reorder point is a forecast's count of whole units. */
  isCount: boolean;
  setupTime: number;
}

export const SAFETY_KEYS = ["safetyStock", "safetyTime", "safetyFactor"] as const;
export const TIMING_KEYS = ["leadTimeSd", "reviewPeriod"] as const;

/** A z from a printed table has two decimals. */
const FACTOR_ROUNDING = 0.02;

/** Whether a service level or a fill rate sets the safety stock from a lead time and a Demand SD. */
export function hasServiceTarget({ leadTime, demandSd, serviceLevel, fillRate }: Amounts): boolean {
  return leadTime > 0 && demandSd > 0 && serviceLevel + fillRate > 0;
}

/** Whether the safety stock comes from an SD, and not from the user's own figure. */
export const isWorkedOut = ({ spread, leadTimeSd }: Stocking): boolean => spread + leadTimeSd > 0;

export function hasSafetyStock(stocking: Stocking | undefined): boolean {
  return stocking !== undefined && (isWorkedOut(stocking) || stocking.units + stocking.cover > 0);
}

/**
 * Undefined without a lead time, a review or a safety stock. `barred` is given if the model can hold no safety stock,
 * as in paper mode, and tells the user what to change.
 */
export function stockingOf(
  given: Draft,
  amounts: Amounts,
  barred: string | undefined,
  doubts: Doubt[],
): Stocking | undefined {
  const { serviceLevel, fillRate, safetyFactor, safetyStock, safetyTime } = amounts;
  const hasOwn = safetyFactor + safetyStock + safetyTime > 0;
  if (!hasOwn && amounts.leadTime + amounts.leadTimeSd + amounts.reviewPeriod === 0) return undefined;
  const cure =
    barred ?? (amounts.backorderCost ? "Remove Backorder cost: a plan that runs short keeps none." : undefined);
  const leadTime = amounts.leadTime ? durationIn(given.periods?.plan, given, "leadTime") : undefined;
  const timingCure = barred ?? (cure && "Remove Backorder cost: its backlog is planned for sure, watched stock.");
  const review = amounts.reviewPeriod && timeOf(given, "reviewPeriod", leadTime, timingCure, doubts);
  const leadTimeSd = amounts.leadTimeSd && timeOf(given, "leadTimeSd", leadTime, timingCure, doubts);
  if (!hasOwn && leadTime === undefined && !review) return undefined;
  const stocking: Stocking = {
    leadTime: leadTime ?? (review ? 0 : undefined),
    review,
    spread: 0,
    leadTimeSd: 0,
    forecast: undefined,
    factor: serviceLevel ? Math.max(0, standardNormal(serviceLevel)) : safetyFactor,
    fillRate: serviceLevel ? 0 : fillRate,
    units: 0,
    cover: 0,
    target: undefined,
  };
  const isAsked = !cure && serviceLevel + fillRate + safetyFactor > 0;
  const lack = addSpread(stocking, given, amounts, isAsked ? leadTimeSd : undefined);
  if (lack && hasServiceTarget(amounts)) stocking.leadTime = lack;
  else if (lack && review && serviceLevel + fillRate > 0) doubts.push(notUsed("demandSd", lack.message));
  if (serviceLevel + fillRate > 0 && isWorkedOut(stocking)) addTarget(stocking, given, amounts, doubts);
  if (!hasOwn) return stocking;
  if (cure) {
    for (const key of SAFETY_KEYS) if (amounts[key]) doubts.push(notUsed(key, cure));
    return stocking;
  }
  if (safetyFactor) checkFactor(stocking, amounts, lack, doubts);
  stocking.units = safetyStock;
  const cover = safetyTime && sureDuration(given, "safetyTime");
  if (typeof cover === "number") stocking.cover = cover;
  else if (!isWorkedOut(stocking)) doubts.push(notUsed("safetyTime", cover.message));
  return stocking;
}

/** In the plan's periods; or 0, with a doubt, if it cannot be applied. */
function timeOf(
  given: Draft,
  key: (typeof TIMING_KEYS)[number],
  leadTime: Stocking["leadTime"],
  barred: string | undefined,
  doubts: Doubt[],
): number {
  const isAlone = leadTime === undefined;
  // With no unit, a time beside a lead time is in the same periods as that.
  const time = isAlone ? sureDuration(given, key) : durationIn(given.periods?.plan, given, key);
  const problem = [leadTime, time].find((each): each is InputProblem => typeof each === "object");
  const cure = barred ?? (isAlone && key === "leadTimeSd" ? "Add Lead time." : problem?.message);
  if (cure) doubts.push(notUsed(key, cure));
  return cure ? 0 : Number(time);
}

/** The lead time and the review together, in a period. */
function spanIn(period: Period | undefined, given: Draft, { review }: Stocking): number | InputProblem {
  const leadTime = durationIn(period, given, "leadTime");
  if (!review || typeof leadTime !== "number") return leadTime;
  const between = durationIn(period, given, "reviewPeriod");
  return typeof between === "number" ? leadTime + between : between;
}

const sdPeriodOf = (given: Draft): Period | undefined => given.timedIn?.demandSd ?? given.periods?.plan;

/**
 * Fills in the forecast and the two SDs. Pass no `leadTimeSd` if no safety stock is to be worked out. Returns the
 * problem if a time cannot be converted.
 */
function addSpread(
  stocking: Stocking,
  given: Draft,
  amounts: Amounts,
  leadTimeSd: number | undefined,
): InputProblem | undefined {
  if (typeof stocking.leadTime !== "number") return stocking.leadTime;
  const ahead = given.outlook?.forecast && spanIn(given.outlook.period ?? given.periods?.plan, given, stocking);
  const forecast = typeof ahead === "number" ? forecastOver(given, ahead) : undefined;
  stocking.forecast = forecast?.mean;
  if (leadTimeSd === undefined) return undefined;
  stocking.leadTimeSd = leadTimeSd;
  if (forecast) stocking.spread = Math.sqrt(forecast.variance);
  else if (amounts.demandSd) {
    const span = spanIn(sdPeriodOf(given), given, stocking);
    if (typeof span !== "number") return span;
    stocking.spread = amounts.demandSd * Math.sqrt(span);
  }
  return undefined;
}

function addTarget(stocking: Stocking, given: Draft, amounts: Amounts, doubts: Doubt[]): void {
  const { serviceLevel, fillRate, demand } = amounts;
  if (typeof stocking.leadTime !== "number") return;
  if (serviceLevel && fillRate) doubts.push(notUsed("fillRate", "Service level is used. Remove one of them."));
  const span = stocking.leadTime + stocking.review;
  const setupTime = amounts.setupTime && sureDuration(given, "setupTime");
  const mean = stocking.forecast;
  const isQuantile = mean !== undefined && serviceLevel > 0;
  stocking.target = {
    share: serviceLevel || fillRate,
    z: stocking.factor,
    span,
    sdPeriod: span / Number(spanIn(sdPeriodOf(given), given, stocking)),
    rareOrder: rareOrderOf(given),
    isCount: isQuantile && isCounted(given.outlook!, mean),
    setupTime: typeof setupTime === "number" ? setupTime : 0,
  };
  if (!isQuantile) return;
  const spread = spreadAt(stocking, demand);
  const point = quantileOf({ mean, variance: spread * spread }, serviceLevel, stocking.target.isCount);
  stocking.factor = Math.max(0, point - mean) / spread;
}

function checkFactor(stocking: Stocking, amounts: Amounts, lack: InputProblem | undefined, doubts: Doubt[]): void {
  const { serviceLevel, safetyFactor } = amounts;
  if (stocking.target || hasServiceTarget(amounts)) {
    if (!serviceLevel || Math.abs(standardNormal(serviceLevel) - safetyFactor) <= FACTOR_ROUNDING) return;
    doubts.push({
      clause: "Safety factor disagrees with Service level",
      cure: `A level of ${formatPercent(serviceLevel)} has a factor of ${formatNumber(standardNormal(serviceLevel), 3)}, not ${formatNumber(safetyFactor)}; the level is used. Remove one of them.`,
    });
    return;
  }
  if (isWorkedOut(stocking) && !lack) return;
  const lacking = lackingForSpread(stocking, amounts);
  if (lacking) doubts.push(notUsed("safetyFactor", `Add ${lacking}.`));
  else if (lack) doubts.push(notUsed(isWorkedOut(stocking) ? "demandSd" : "safetyFactor", lack.message));
}

/** The labels that a service target or a factor still needs; "" if none. */
export function lackingForSpread(stocking: Stocking | undefined, amounts: Amounts): string {
  if (stocking && isWorkedOut(stocking)) return "";
  const needed = stocking?.review ? (["demandSd"] as const) : (["leadTime", "demandSd"] as const);
  const lacking = needed.filter((key) => !amounts[key]);
  return lacking.length > 0 ? formatList(lacking.map(labelOf)) : "";
}

/** The SD of demand over the lead time and the review. */
export const spreadAt = ({ spread, leadTimeSd }: Stocking, demand: number): number =>
  leadTimeSd ? Math.sqrt(spread * spread + (demand * leadTimeSd) ** 2) : spread;

/** The average demand over the lead time and the review. The lead time must be known. */
export const demandToCover = ({ forecast, leadTime, review }: Stocking, demand: number): number =>
  forecast ?? demand * (Number(leadTime) + review);

/** The user's own figure. Units outrank a time. */
export const ownSafetyStock = ({ units, cover }: Stocking, demand: number): number =>
  units || (cover && cover * demand);

/** The periods of demand that are kept in hand, where that is what sets the safety stock; otherwise 0. */
export const coverInUse = (stocking: Stocking | undefined): number =>
  !stocking || isWorkedOut(stocking) || stocking.units ? 0 : stocking.cover;

/** The textbook's figure, or the user's own. Never below 0. `goodLot` is what a lot adds to stock. */
export function safetyStockOf(stocking: Stocking | undefined, goodLot: number, demand: number): number {
  if (!stocking) return 0;
  if (!isWorkedOut(stocking)) return ownSafetyStock(stocking, demand);
  const { factor, fillRate, review } = stocking;
  const spread = spreadAt(stocking, demand);
  if (!fillRate) return spread * factor;
  return spread * factorForShortfall(((review ? review * demand : goodLot) * (1 - fillRate)) / spread);
}

/** Whether a larger lot needs less safety stock: under a fill rate, it spreads a cycle's shortage over more units. */
export const followsLot = (stocking: Stocking): boolean =>
  stocking.fillRate > 0 && !stocking.review && isWorkedOut(stocking);

/** The least good lot that needs no safety stock; Infinity if the lot makes no difference. */
export function lotWithoutSafetyStock(stocking: Stocking): number {
  return followsLot(stocking) ? (stocking.spread * density(0)) / (1 - stocking.fillRate) : Infinity;
}

/** The safety stock that one more good unit in the lot would spare, while there is any to spare. */
export function safetyStockSpared(stocking: Stocking, stock: number): number {
  const z = stock / stocking.spread;
  return followsLot(stocking) && z < MOST_SDS ? (1 - stocking.fillRate) / chanceAbove(z) : 0;
}
