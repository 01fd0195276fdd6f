import jStat from "jstat";
import { standardNormal } from "../../model/service/normal";

export interface DistributionFamily {
  argumentNames: readonly string[];
  /** The rule the arguments break, if any. */
  problem(args: number[]): string | undefined;
  quantile(probability: number, args: number[]): number;
}

const ordered = (args: number[]): string | undefined =>
  args.every((value, index) => index === 0 || value >= args[index - 1]) ? undefined : "they must be in rising order";
const spreadProblem = ([, sd]: number[]): string | undefined => (sd >= 0 ? undefined : "the SD must be 0 or more");

export const DISTRIBUTIONS = {
  uniform: {
    argumentNames: ["minimum", "maximum"],
    problem: ordered,
    quantile: (probability, [low, high]) => low + probability * (high - low),
  },
  triangular: {
    argumentNames: ["minimum", "most likely", "maximum"],
    problem: ordered,
    quantile(probability, [low, likely, high]) {
      const peak = low === high ? 0 : (likely - low) / (high - low);
      const share = probability <= peak ? Math.sqrt(probability * peak) : 1 - Math.sqrt((1 - probability) * (1 - peak));
      return low + (high - low) * share;
    },
  },
  PERT: {
    argumentNames: ["minimum", "most likely", "maximum"],
    problem: ordered,
    quantile(probability, [low, likely, high]) {
      if (low === high) return low;
      const peak = (likely - low) / (high - low);
      return low + (high - low) * jStat.ibetainv(probability, 1 + 4 * peak, 5 - 4 * peak);
    },
  },
  normal: {
    argumentNames: ["mean", "SD"],
    problem: spreadProblem,
    quantile: (probability, [mean, sd]) => mean + sd * standardNormal(probability),
  },
  /** The mean and SD are the input's own, not its logarithm's. */
  lognormal: {
    argumentNames: ["mean", "SD"],
    problem: (args) => (args[0] > 0 ? spreadProblem(args) : "the mean must be above 0"),
    quantile(probability, [mean, sd]) {
      const logVariance = Math.log1p((sd / mean) ** 2);
      return mean * Math.exp(Math.sqrt(logVariance) * standardNormal(probability) - logVariance / 2);
    },
  },
} satisfies Record<string, DistributionFamily>;

export type DistributionName = keyof typeof DISTRIBUTIONS;
export const DISTRIBUTION_NAMES = Object.keys(DISTRIBUTIONS) as DistributionName[];
