// Turns one product's sales into a forecast. Other layers use only this file.
import { Period } from "../model/calendar";
import { Ahead } from "./ahead";
import { hasStopped, periodsBeforeLaunch } from "./lifespan";
import { isWavy } from "./line";
import { Fit, bestFit } from "./methods";
import { rareForecast } from "./rare";
import { Cycle } from "./season";
import { outlierIn } from "./outlier";
import { Projection } from "./projection";
import { Sales, inWeeks, totalOf, zerosIn } from "./series";
import { byDay, isPattern, weekdayShares } from "./weekdays";

export { type Ahead, averageAhead, scaled } from "./ahead";
export { startsIdle } from "./lifespan";
export { likenessAt, lineThrough } from "./line";
export { inWeeks } from "./series";

export interface Method {
  /** "none" is for a product that never sold. */
  kind: "level" | "trend" | "damped" | "rare" | "stopped" | "none";
  hasSeason: boolean;
  hasWeekdays: boolean;
  isLaunch: boolean;
  /** How many periods before the last one the outlier was, if one was left out. 0 is the last period. */
  outlierAgo?: number;
  /** The method was fitted to `count` periods of this length. A long history by day is fitted by the week. */
  period: Period | undefined;
  count: number;
  /** How many of those sold anything. */
  sellingCount: number;
  /** Too short to tell a level from a trend, or to see each weekday twice. */
  isVeryShort: boolean;
  /** It is too short to show a yearly season twice. */
  isUnderTwoYears: boolean;
  /** The history is under two years long, and swings as part of a season would. */
  mayHaveSeason: boolean;
  /** The method's errors one period ahead, and those of a plain average to date, each as a share of what was sold. */
  trial?: { periods: number; error: number; errorOfAverage: number };
}

export interface Forecasted {
  forecast: Ahead;
  method: Method;
  /** The periods that `mean` is over: a year, or as many as the history has if that is fewer. */
  horizon: number;
  /** The demand in a period, and the SD of its error one period ahead. */
  mean: number;
  sd: number;
}

export const IN_A_YEAR: Partial<Record<Period, number>> = { year: 1, quarter: 4, month: 12, fortnight: 26, week: 52 };

// prettier-ignore
const CYCLES: Partial<Record<Period | "unknown", Cycle[]>> = {
  quarter: [[4, 0]], month: [[12, 0]], fortnight: [[26, 0], [26, 1]], week: [[52, 0], [52, 3]],
  "calendar day": [[7, 0]], day: [[5, 0], [6, 0], [7, 0]], unknown: [[4, 0], [12, 0], [13, 0]],
};

/**
 * With fewer days there are too few weeks to measure a weekly error. Days that are mostly empty tell less on their own,
 * so half as many are pooled into weeks.
 */
const FEWEST_DAYS_TO_POOL = 84;
const NOTHING: Ahead = { over: () => ({ mean: 0, variance: 0 }) };

/** `sales` are oldest first, with 0 where nothing was sold. */
export function forecastOf(sales: Sales, period: Period | undefined): Forecasted {
  if (period !== "calendar day") return ofPeriods(sales, period);
  const weeks = inWeeks(sales);
  const idle = periodsBeforeLaunch(weeks, 52, 52 / 12);
  const isLaunch = idle > 0;
  const start = weeks[idle] ? sales.findIndex((value) => value !== 0) : sales.length - 7 * (weeks.length - idle);
  const days = isLaunch ? sales.slice(start) : sales;
  const isPooled = days.length >= FEWEST_DAYS_TO_POOL / (zerosIn(days) >= days.length / 2 ? 2 : 1);
  const own = isPooled ? ofPeriods(inWeeks(days), "week") : ofPeriods(days, period);
  const method = { ...own.method, isLaunch: isLaunch || own.method.isLaunch };
  if (!isPooled) return { ...own, method };
  const shares = own.mean > 0 ? weekdayShares(days) : undefined;
  return {
    forecast: byDay(own.forecast, shares),
    method: { ...method, hasWeekdays: shares !== undefined && isPattern(shares) },
    horizon: 7 * own.horizon,
    mean: own.mean / 7,
    sd: own.sd / Math.sqrt(7),
  };
}

function ofPeriods(all: Sales, period: Period | undefined): Forecasted {
  const isDaily = Boolean(period?.endsWith("day"));
  const perYear = isDaily ? 364 : ((period && IN_A_YEAR[period]) ?? 12);
  const cycle = isDaily ? 7 : perYear;
  const perMonth = Math.max(1, perYear / 12);
  const idle = periodsBeforeLaunch(all, cycle, perMonth);
  const sales = all.slice(idle);
  const count = sales.length;
  const plain = {
    hasSeason: false,
    hasWeekdays: false,
    mayHaveSeason: false,
    isLaunch: idle > 0,
    isVeryShort: isDaily ? count < 14 : count < 3 || (count === 3 && (sales[1] - sales[0]) * (sales[2] - sales[1]) > 0),
    isUnderTwoYears: count < 2 * perYear,
    period,
    count,
    sellingCount: count - zerosIn(sales),
  };
  const kind = !(totalOf(sales) > 0) ? "none" : hasStopped(sales, cycle) ? "stopped" : undefined;
  if (kind) return { forecast: NOTHING, method: { ...plain, kind }, horizon: 1, mean: 0, sd: 0 };

  const outlier = outlierIn(sales, cycle);
  const usual = outlier ? sales.map((value, at) => (at === outlier.at ? outlier.usual : value)) : sales;
  const fit = bestFit(usual, CYCLES[period ?? "unknown"] ?? [], perMonth);
  const projection = new Projection(usual, fit);
  const forecast = fit.isRare ? rareForecast(usual, fit, perMonth) : projection;
  const turn = fit.season?.coming.length ?? 1;
  const horizon = turn * Math.floor(Math.min(count, Math.max(perYear, turn)) / turn);
  const mean = forecast.over(horizon).mean / horizon;
  const method: Method = {
    ...plain,
    kind: fit.trendWeight === 1 ? "trend" : fit.trendWeight ? "damped" : fit.isRare ? "rare" : "level",
    mayHaveSeason: plain.isUnderTwoYears && !fit.isRare && !fit.season && !isDaily && isWavy(usual),
    hasSeason: Boolean(fit.season) && !isDaily,
    hasWeekdays: Boolean(fit.season) && isDaily,
    outlierAgo: outlier && count - 1 - outlier.at,
    trial: trialOf(usual, fit),
  };
  return {
    forecast,
    method,
    horizon,
    mean,
    sd: Math.sqrt(fit.isRare ? forecast.over(1).variance : projection.noise.at(mean)),
  };
}

function trialOf(sales: Sales, { forecasts, firstTested }: Fit): Method["trial"] {
  let [error, errorOfAverage, before] = [0, 0, totalOf(sales, 0, firstTested)];
  for (let at = firstTested; at < sales.length; before += sales[at++]) {
    error += Math.abs(sales[at] - forecasts[at]);
    errorOfAverage += Math.abs(sales[at] - before / at);
  }
  const sold = totalOf(sales, firstTested);
  const periods = sales.length - firstTested;
  return sold > 0 ? { periods, error: error / sold, errorOfAverage: errorOfAverage / sold } : undefined;
}
