// What a finite rate does to the shortfall. Stock builds only slowly as a run starts, and runs may queue for the line.
import { Plan } from "../inputs";
import { Supply, arrivesFirst, goodShare } from "../supply";
import { chanceAbove, density } from "./normal";

/** A fuller line is worked out as if it were this full: at 100%, no stock is enough. */
const FULLEST = 0.995;
/** Queueing that deepens the dip by less than this is left out, so that a large lot does not move the safety stock. */
const SLIGHT_QUEUE = 1.03;

/** One run, in units of stock above the safety stock. */
export interface Run {
  /** The share of the cycle for which the line makes or reworks; and the same with its setup. */
  busy: number;
  load: number;
  /**
   * `cushion` is the stock as the run starts. `rise` is where it ends, on a straight line that stays below the true
   * stock.
   */
  cushion: number;
  rise: number;
  /** The demand that is met while the line stands idle. */
  slack: number;
  /** The SD of the stock that a run leaves. */
  sd: number;
  /** How much further stock falls, on average, after the run should have started. */
  dip: number;
}

/** Stock only rises from the start of a run to its end, at one pace. */
export const isPlainRun = ({ defectRate, meanSquareDefects }: Supply, share: number): boolean =>
  share === 0 && defectRate + meanSquareDefects === 0;

/** The least dip of any plain run, which an endless one has. `swing` is the variance of one period's demand. */
export const leastDip = (swing: number, demand: number, rate: number): number =>
  (swing * demand) / rate / (2 * demand * Math.max(1 - demand / rate, 1 - FULLEST));

/** Undefined if the lot arrives at once. */
export function runOf(supply: Supply, plan: Plan, demand: number, swing: number, setupTime: number): Run | undefined {
  const { lotSize, share, rate } = plan;
  const made = (1 - share) * lotSize;
  const defective = supply.defectRate * made;
  const uptime = made / rate;
  const time = uptime + ((1 - supply.scrapShare) * defective) / supply.reworkRate;
  if (!(time > 0)) return undefined;
  const good = goodShare(supply, share) * lotSize;
  const first = arrivesFirst(supply, demand, plan) ? lotSize - made : 0;
  const least = (1 - FULLEST) * good;
  const afterProduction = first + made - defective - demand * uptime;
  const afterRework = first + made - supply.scrapShare * defective - demand * time;
  // The straight line to here stays below the true path of the stock.
  const rise = Math.max(least, uptime ? Math.min((afterProduction * time) / uptime, afterRework) : afterRework);
  const cushion = uptime ? first : afterProduction;
  const slack = Math.max(least, good - demand * (time + setupTime));
  const defectVariance = Math.max(0, supply.meanSquareDefects - supply.defectRate ** 2);
  const sd = Math.sqrt(swing * time + defectVariance * made * made);
  const dip = sd && withWait(dipWithin(sd, rise, cushion), Math.sqrt(sd * sd + swing * setupTime), slack);
  return {
    busy: Math.min(1, (demand * time) / good),
    load: (demand * (time + setupTime)) / good,
    cushion,
    rise,
    slack,
    sd,
    dip: isPlainRun(supply, share) ? Math.max(leastDip(swing, demand, rate), dip / SLIGHT_QUEUE) : dip,
  };
}

/**
 * The mean of the deepest fall of a Brownian motion that drifts up by `rise`. With a cushion, only a fall through it
 * counts, so the dip is multiplied by the root of that chance.
 */
function dipWithin(sd: number, rise: number, cushion: number): number {
  const z = rise / sd;
  const ends = chanceAbove(z);
  const deepest = sd * ((1 - 2 * ends) / (2 * z) + density(z) - z * ends);
  return cushion ? deepest * Math.sqrt(Math.min(1, 2 * ends + Math.exp((-2 * cushion * z) / sd))) : deepest;
}

/**
 * The dip with the wait for the line, which is the maximum of a random walk with normal steps. Its mean is Kingman's
 * bound times a fitted share. Where that share is small, waits are rare but long, and count for more than their mean.
 */
function withWait(dip: number, sd: number, slack: number): number {
  const z = slack / sd;
  const bound = sd / (2 * z);
  const share = Math.exp(-z * (1.165 + 0.22 * z));
  return Math.max(dip + bound * share, bound * Math.cbrt(share));
}
