import { mean, quantileSorted, sampleCorrelation, sampleStandardDeviation, variance } from "simple-statistics";
import { clamp } from "../../model/limits";

export interface Spread {
  mean: number;
  sd: number;
  p5: number;
  p50: number;
  p95: number;
  chanceOfLoss: number;
}

export function shareOf<T>(items: T[], counts: (item: T) => boolean): number {
  return items.filter(counts).length / items.length;
}

export function spreadOf(profits: number[]): Spread {
  const sorted = Array.from(Float64Array.from(profits).sort());
  const [p5, p50, p95] = [0.05, 0.5, 0.95].map((probability) => quantileSorted(sorted, probability));
  const sd = sorted[0] === sorted[sorted.length - 1] ? 0 : sampleStandardDeviation(sorted);
  return { mean: mean(sorted), sd, p5, p50, p95, chanceOfLoss: shareOf(sorted, (profit) => profit < 0) };
}

export interface Influence {
  /** The share of the variance of profit that this input explains alone. */
  shareOfSpread: number;
  /** Correlation of profit with the input's rank: its sign says which way profit moves. */
  correlation: number;
}

/** Compares mean profit between bands of the input. Unlike a correlation, this sees an effect that rises and then falls. */
export function influenceOf(ranks: number[], rankCount: number, profits: number[]): Influence {
  if (profits.every((profit) => profit === profits[0])) return { shareOfSpread: 0, correlation: 0 };
  const bands = Array.from({ length: Math.min(50, Math.ceil(Math.sqrt(profits.length) / 2)) }, (): number[] => []);
  ranks.forEach((rank, trial) => bands[Math.floor((rank / rankCount) * bands.length)].push(profits[trial]));
  const withinBands = bands.reduce((sum, band) => sum + (band.length ? variance(band) * band.length : 0), 0);
  // Dividing by the degrees of freedom keeps an input with no effect near 0.
  const unexplained = withinBands / (profits.length - bands.length) / sampleStandardDeviation(profits) ** 2;
  return { shareOfSpread: Math.max(0, 1 - unexplained), correlation: sampleCorrelation(ranks, profits) };
}

export interface Bin {
  middle: number;
  /** For each series, the share of its values in the bin. */
  shares: number[];
}

const BINS = 24;

/** Bins of equal width across all the series, on round numbers. The end bins also hold the outer 0.1% of values. */
export function histogram(series: number[][]): Bin[] {
  const sorted = Float64Array.from(series.flat()).sort();
  const outer = Math.floor(sorted.length / 1000);
  const [low, high] = [sorted[outer], sorted[sorted.length - 1 - outer]];
  if (high - low <= 1e-9 * Math.abs(high)) return [{ middle: low, shares: series.map(() => 1) }];
  const power = 10 ** Math.floor(Math.log10((high - low) / BINS));
  const width = power * ([1, 2, 5].find((step) => step * power * BINS >= high - low) ?? 10);
  const [first, last] = [Math.floor(low / width), Math.floor(high / width)];
  const binOf = (value: number): number => clamp(Math.floor(value / width), first, last);
  return Array.from({ length: last - first + 1 }, (_, index) => ({
    middle: Number(((first + index + 0.5) * width).toPrecision(12)),
    shares: series.map((values) => shareOf(values, (value) => binOf(value) === first + index)),
  }));
}
