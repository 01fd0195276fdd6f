// The methods, and the choice among them: each forecasts the later periods of the history from those before.
import { Season, seasonOf } from "./season";
import { Sales, totalOf, zerosIn } from "./series";
import { Smoothed, blended, smoothed } from "./smoothing";
import { T } from "./tune";

export interface Fit extends Smoothed {
  hasTrend: boolean;
  season?: Season;
  /** Half the periods or more sold nothing. */
  isRare: boolean;
  /** The first period that it was judged on. */
  firstTested: number;
}

/** A length of season to try, and how many neighbours on each side share a period's index. */
export type Cycle = readonly [length: number, reach: number];

const LEVEL_MEMORIES = [1, 0.92, 0.82, 0.68, 0.45, 0.1];
const TREND_MEMORIES = [1, 0.9, 0.75];
const FEWEST_FOR_TREND = 4;

function squaredError(sales: Sales, { forecasts }: Smoothed, from: number): number {
  let squares = 0;
  for (let at = from; at < sales.length; at++) squares += (sales[at] - forecasts[at]) ** 2;
  return squares;
}

/** The method with the least error on periods that it had not seen, after a handicap for a trend and for a season. */
export function bestFit(sales: Sales, cycles: readonly Cycle[]): Fit {
  const count = sales.length;
  const firstTested = count < FEWEST_FOR_TREND ? 1 : Math.max(2, Math.min(Math.floor(count / 3), 8));
  const tested = count - firstTested;
  const isRare = zerosIn(sales) >= count / 2;
  // Errors of rounding must not decide between methods that are both exact.
  const rounding = 1e-12 * (totalOf(sales) / count) ** 2 + Number.MIN_VALUE;
  // Twice the negative log likelihood, so that a difference of 2 is a factor of e.
  const misfit = (each: Smoothed): number => tested * Math.log(squaredError(sales, each, firstTested) + rounding);

  const method = (hasTrend: boolean, season?: Season): { fit: Fit; score: number } => {
    const memories = hasTrend ? TREND_MEMORIES : LEVEL_MEMORIES;
    const parts = memories.map((memory) => smoothed(sales, memory, hasTrend, season));
    // Some dozen errors cannot tell one memory from the next, so all count, each by how well it did.
    const misfits = parts.map(
      (part, at) =>
        (isRare ? T.rareSharp : T.sharp) * misfit(part) +
        (hasTrend ? at * T.prior : T.prior * 10 * (memories[at] - (isRare ? T.rareMem : T.mem)) ** 2),
    );
    const least = Math.min(...misfits);
    const odds = misfits.map((each) => Math.exp(least - each));
    const blend = blended(
      parts,
      odds.map((each) => each / totalOf(odds)),
    );
    const handicap = ((hasTrend ? T.trend : 0) + (season ? T.season : 0)) * (1 + 4 / tested) * (isRare ? 4 : 1);
    return { fit: { ...blend, hasTrend, season, isRare, firstTested }, score: misfit(blend) + handicap };
  };

  const seasons = cycles.flatMap(([length, reach]) => seasonOf(sales, length, reach) ?? []);
  const mayTrend = count >= FEWEST_FOR_TREND && !isRare;
  return [undefined, ...seasons]
    .flatMap((season) => (mayTrend ? [method(false, season), method(true, season)] : [method(false, season)]))
    .reduce((best, each) => (each.score < best.score ? each : best)).fit;
}
