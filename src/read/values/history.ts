// One product's sales over time as an average and an SD, with any reason not to trust them.
import { mean, sampleStandardDeviation } from "simple-statistics";
import { IN_A_YEAR, inWeeks, likenessAt, lineThrough, startsIdle } from "../../forecast";
import { Period } from "../../model/calendar";

export interface Summary {
  mean: number;
  sd: number;
  /** Worded to follow "the history" in a message. */
  doubt?: string;
}

/** What makes an average mislead, each worded to follow "the history" in a message. */
export const PATTERNS = {
  rising: "has a rising trend",
  falling: "has a falling trend",
  season: "has a season",
  peak: "has a peak, or a short season",
  lumps: "has rare lumps",
  uneven: "is very uneven",
  stopped: "has stopped",
  launch: "looks like a launch, and is averaged from the first sale",
  short: "is very short",
};

function patternIn(sales: number[], perYear: number, { mean: level, sd }: Summary): string | undefined {
  const count = sales.length;
  if (count < 3 || level <= 0) return undefined;
  if (sales[count - 1] === 0 && startsIdle([...sales].reverse())) return PATTERNS.stopped;
  if (sales.includes(0) && sales.filter((value) => value === 0).length >= count / 2) return PATTERNS.lumps;
  const spread = sd / level;
  if (spread < 0.06) return undefined;

  const { slope, residuals, noise } = lineThrough(sales, level);
  const slopeError = noise / Math.sqrt((count * (count * count - 1)) / 12);
  const isSure = count > 3 && Math.abs(slope) > (count < 6 ? 5 : 3) * slopeError;
  if (isSure && Math.abs(slope) * (count - 1) > 0.2 * level) return slope > 0 ? PATTERNS.rising : PATTERNS.falling;

  const repeats = (): boolean =>
    perYear > 1 && count >= 2 * perYear && likenessAt(residuals, perYear) > Math.max(0.3, 2 / Math.sqrt(count));
  const swells = (): boolean => count >= 8 && likenessAt(residuals, 1) > Math.max(0.4, 1.5 / Math.sqrt(count));
  if (noise > 0.12 * level && (repeats() || swells())) return PATTERNS.season;
  return hasPeak(sales, level) ? PATTERNS.peak : spread > 1 ? PATTERNS.uneven : undefined;
}

function hasPeak(sales: number[], level: number): boolean {
  const count = sales.length;
  const highest = sales.reduce((most, value) => Math.max(most, value));
  const usual = (level * count - highest) / (count - 1);
  if (count < 4 || highest <= 1.8 * usual) return false;
  const at = sales.indexOf(highest);
  return highest > usual + 5 * sampleStandardDeviation(sales.filter((_, index) => index !== at));
}

function averageOf(sales: number[]): Summary {
  return { mean: sales.length > 0 ? mean(sales) : 0, sd: sales.length > 1 ? sampleStandardDeviation(sales) : 0 };
}

/** `all` are in order of time, with 0 where nothing was sold. */
export function summaryOf(all: number[], period: Period | undefined): Summary {
  // Days are judged by the week, so that weekends and quiet days pass for neither lumps nor a season.
  const isDaily = period?.endsWith("day") && all.length >= 28;
  const isLaunch = startsIdle(isDaily ? inWeeks(all) : all);
  const sales = isLaunch ? all.slice(all.findIndex((value) => value !== 0)) : all;
  const average = averageOf(sales);
  const weeks = isDaily ? inWeeks(sales) : undefined;
  const pattern = weeks
    ? patternIn(weeks, 52, averageOf(weeks))
    : patternIn(sales, (period && IN_A_YEAR[period]) ?? 0, average);
  const isShort = sales.length < (period?.endsWith("day") ? 7 : 3);
  return {
    mean: average.mean,
    sd: average.sd,
    doubt: isLaunch ? PATTERNS.launch : (pattern ?? (isShort ? PATTERNS.short : undefined)),
  };
}
