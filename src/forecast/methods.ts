// The methods, and the choice among them: each forecasts the later periods of the history from those before.
import { Cycle, Season, seasonsOf } from "./season";
import { Sales, averageOf, weightsOf, zerosIn } from "./series";
import { Smoothed, blended, compounded, logsOf, smoothed } from "./smoothing";

export interface Fit extends Smoothed {
  /** How much of the trend is followed, from 0 to 1. */
  trendWeight: number;
  season?: Season;
  /** Half the periods or more sold nothing, and no season explains it. */
  isRare: boolean;
  /** The first period that it was judged on. */
  firstTested: number;
}

/**
 * A memory is the share of its weight that a sale keeps as it ages by one period: 1 never forgets. A handicap is added
 * to the misfit, so that an unusual memory must fit better to count as much.
 */
type Memories = readonly (readonly [memory: number, handicap: number])[];

type Tried = readonly [Smoothed, handicap: number];

// prettier-ignore
const MEMORIES: Record<"level" | "trend" | "growth" | "rare", Memories> = {
  level: [[1, 0.3], [0.92, 0.1], [0.82, 0], [0.68, 0.2], [0.45, 1.4], [0.1, 3]],
  trend: [[1, 0], [0.9, 1], [0.75, 2]],
  growth: [[1, 0.3], [0.85, 1.8]],
  rare: [[1, 0.15], [0.92, 0], [0.82, 0.05], [0.68, 0.4], [0.45, 1.8]],
};
/**
 * A method's misfit is CREDENCE × its number of errors × the log of their sum of squares. At 0.5 this would be the
 * negative log-likelihood; less makes the choice between methods softer.
 */
const CREDENCE = 0.3;
const HANDICAPS = { trend: 0.6, season: 0.9, addedSeason: 1.2 };
/** A trend is ignored below the first chance that it is real, followed in part between the two, and then in full. */
const [LEAST_TREND_WEIGHT, WHOLE_TREND_WEIGHT] = [0.25, 0.7];
/** Growth by a percentage is tried only if the history's rise is over this share of today's level. */
const STEEP = 0.3;
const FEWEST_FOR_TREND = 4;

/**
 * A short history that rises, or falls, in every period, as after a launch. It has too few errors to rule out the
 * average, which would lag far behind.
 */
function isRamp(sales: Sales): boolean {
  const steps = (): number[] => sales.slice(1).map((sold, at) => Math.sign(sold - sales[at]));
  return sales.length >= 5 && sales.length < 12 && steps().every((step, _, [first]) => step !== 0 && step === first);
}

/**
 * The method with the least error on periods that it had not seen. `perMonth` is how many periods a month has, or 1.
 */
export function bestFit(sales: Sales, cycles: readonly Cycle[], perMonth: number): Fit {
  const count = sales.length;
  const firstTested = count < FEWEST_FOR_TREND ? 1 : Math.max(2, Math.min(Math.floor(count / 3), 8));
  const tested = count - firstTested;
  const isSparse = zerosIn(sales) >= count / 2;
  // Errors of rounding must not decide between methods that are both exact.
  const rounding = 1e-12 * averageOf(sales) ** 2 + Number.MIN_VALUE;
  // Scales up the handicaps where chance plays a larger part: with few errors, or with only a few orders.
  const caution = (1 + 4 / Math.max(1, tested)) * (isSparse ? 2 : 1);
  const misfit = ({ forecasts }: Smoothed): number => {
    let squares = rounding;
    for (let at = firstTested; at < count; at++) squares += (sales[at] - forecasts[at]) ** 2;
    return (isSparse ? CREDENCE / 2 : CREDENCE) * tested * Math.log(squares);
  };

  // A few dozen errors cannot tell one memory from the next, so all count, each by how well it did.
  const blendOf = (tried: Tried[]): Smoothed =>
    blended(
      tried.map(([part]) => part),
      weightsOf(tried.map(([part, handicap]) => misfit(part) + handicap)),
    );

  const levelOf = (isRare: boolean, season?: Season): Smoothed => {
    // Counting rare orders by the week adds no information, so their weights fade by the month, or by the order.
    const pace = isRare ? Math.max(1 / perMonth, 1 - zerosIn(sales) / count) : 1;
    const memories = isRare ? MEMORIES.rare : MEMORIES.level;
    const tried = memories.map(([memory, handicap]): Tried => [
      smoothed(sales, memory ** pace, false, season),
      handicap,
    ]);
    if (!season && isRamp(sales)) return tried[tried.length - 1][0];
    const [[average]] = tried;
    // Where nothing beats the plain average of a short history, that is the level, as the user would work it out.
    const isSteady =
      !isRare &&
      !season &&
      count < 24 * perMonth &&
      (count < FEWEST_FOR_TREND || tried.every(([part]) => misfit(average) <= misfit(part)));
    return isSteady ? average : blendOf(tried);
  };

  const trendOf = (season?: Season): Smoothed => {
    const lines = MEMORIES.trend.map(([memory, handicap]): Tried => [smoothed(sales, memory, true, season), handicap]);
    const [[{ level, slope }]] = lines;
    const logs = slope * count > STEEP * level ? logsOf(sales, season) : undefined;
    if (!logs) return blendOf(lines);
    // A short rise looks much the same straight or curved, and is then taken as straight.
    const shortness = (12 / tested) ** 2;
    const curves = MEMORIES.growth.map(([memory, handicap]): Tried => [
      compounded(logs, memory, season),
      handicap + shortness,
    ]);
    // A line with a short memory follows a curve too, but always lags it.
    return blendOf([...lines.map(([line, handicap]): Tried => [line, 3 * handicap]), ...curves]);
  };

  const withSeason = (season?: Season): { fit: Fit; score: number } => {
    const isRare = isSparse && !season;
    const level = levelOf(isRare, season);
    let [blend, trendWeight] = [level, 0];
    if (count >= FEWEST_FOR_TREND && !isSparse) {
      const trend = trendOf(season);
      const [, weight] = weightsOf([misfit(level), misfit(trend) + HANDICAPS.trend * caution + 4 / tested]);
      const moves = Math.abs(trend.slope) * count > 0.02 * trend.level;
      if (moves && weight >= LEAST_TREND_WEIGHT) {
        trendWeight = Math.min(1, weight / WHOLE_TREND_WEIGHT);
        blend = blended([level, trend], [1 - trendWeight, trendWeight]);
      }
    }
    const handicap = season ? HANDICAPS[season.isAdded ? "addedSeason" : "season"] * caution : 0;
    return { fit: { ...blend, trendWeight, season, isRare, firstTested }, score: misfit(blend) + handicap };
  };

  return [undefined, ...cycles.flatMap((cycle) => seasonsOf(sales, cycle))]
    .map(withSeason)
    .reduce((best, each) => (each.score < best.score ? each : best)).fit;
}
