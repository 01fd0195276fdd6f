// A level, or a straight line, through sales whose weight fades with age.
import { Season } from "./season";
import { Sales } from "./series";

export interface Smoothed {
  /** Each period's forecast from the periods before it. */
  forecasts: number[];
  /** For the first period to come, without its season, and the change in each one after it. */
  level: number;
  slope: number;
  /** If the next period's sales miss the forecast, the level and the slope move by these shares of the miss. */
  levelGain: number;
  slopeGain: number;
  /** How far it rests on growth by a percentage, from 0 to 1. */
  growth: number;
}

/** Weighted least squares, updated period by period. Each period, the weights of earlier sales shrink by `memory`. */
export function smoothed(sales: Sales, memory: number, hasTrend: boolean, season?: Season): Smoothed {
  const forecasts: number[] = [];
  // Sums of the weights and of the sales, and of each times the age in periods.
  let [weight, aged, agedTwice, sold, soldAged] = [0, 0, 0, 0, 0];
  let [level, slope, spread] = [0, 0, 0];
  for (let at = 0; at < sales.length; at++) {
    const index = season && !season.isAdded ? season.heldOut[at] : 1;
    const added = season?.isAdded ? season.heldOut[at] : 0;
    forecasts.push(Math.max(0, level * index + added));
    weight = memory * weight + index;
    sold = memory * sold + sales[at] - added;
    if (hasTrend) {
      agedTwice = memory * (agedTwice + 2 * aged) + weight;
      aged = memory * aged + weight;
      soldAged = memory * soldAged + sold;
      spread = weight * agedTwice - aged * aged;
      slope = spread > 1e-6 ? (aged * sold - weight * soldAged) / spread : 0;
    }
    if (weight > 1e-6) level = (sold + slope * aged) / weight;
  }
  const hasSlope = spread > 1e-6;
  const leverage = hasSlope ? agedTwice / spread : 1 / weight;
  const levelGain = 1 / (1 + memory / leverage);
  return { forecasts, level, slope, levelGain, slopeGain: hasSlope ? (levelGain * aged) / agedTwice : 0, growth: 0 };
}

/** Growth by a percentage: the line through the logarithms. It goes on at today's slope, and does not compound. */
export function compounded(logs: Sales, memory: number, season?: Season): Smoothed {
  const line = smoothed(logs, memory, true);
  const level = Math.exp(line.level);
  const forecasts = line.forecasts.map((log, at) => Math.exp(log) * (season ? season.heldOut[at] : 1));
  return { ...line, forecasts, level, slope: level * line.slope, growth: 1 };
}

/** The logarithms of the sales without their season. Undefined unless all are above 0, that is, all sales above 1. */
export function logsOf(sales: Sales, season?: Season): Sales | undefined {
  if (season?.isAdded) return undefined;
  const plain = season ? sales.map((sold, at) => sold / season.heldOut[at]) : sales;
  return plain.every((sold) => sold > 1 && sold < Infinity) ? plain.map(Math.log) : undefined;
}

/** The weighted average of several. The weights add up to 1. */
export function blended(parts: Smoothed[], weights: number[]): Smoothed {
  const forecasts = parts[0].forecasts.map(() => 0);
  const blend = { forecasts, level: 0, slope: 0, levelGain: 0, slopeGain: 0, growth: 0 };
  parts.forEach((part, which) => {
    const weight = weights[which];
    for (let at = 0; at < forecasts.length; at++) forecasts[at] += weight * part.forecasts[at];
    blend.level += weight * part.level;
    blend.growth += weight * part.growth;
    blend.slope += weight * part.slope;
    blend.levelGain += weight * part.levelGain;
    blend.slopeGain += weight * part.slopeGain;
  });
  return blend;
}
