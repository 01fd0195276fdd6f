// A fitted method carried forward: the demand to come, and how far it may be out.
import { Spread } from "../model/outlook";
import { Ahead } from "./ahead";
import { Fit } from "./methods";
import { Noise } from "./noise";
import { Sales } from "./series";

/** Beyond this many periods ahead, the demand and its error are scaled up rather than added period by period. */
const MOST_STEPS = 1100;

export class Projection implements Ahead {
  private readonly level: number;
  private readonly slope: number;
  private readonly levelGain: number;
  private readonly slopeGain: number;
  private readonly factors: readonly number[];
  private readonly added: readonly number[];
  /** A trend is followed for as many periods as the history has, and then holds. */
  private readonly trendLasts: number;
  readonly noise: Noise;

  constructor(sales: Sales, fit: Fit) {
    const { level, slope, levelGain, slopeGain, season } = fit;
    this.level = level;
    this.slope = slope;
    this.levelGain = levelGain;
    this.slopeGain = slopeGain;
    this.factors = season && !season.isAdded ? season.coming : [1];
    this.added = season?.isAdded ? season.coming : [0];
    this.trendLasts = sales.length;
    this.noise = new Noise(sales, fit);
  }

  /**
   * The variance has three parts: each period's own noise, the error in today's level and slope, which all the periods
   * share, and the level's future drift.
   */
  over(periods: number, from = 0): Spread {
    if (!(periods > from)) return { mean: 0, variance: 0 };
    const steps = Math.min(periods, MOST_STEPS);
    const { level, slope, levelGain, slopeGain, factors, added } = this;
    // What the total moves by for a change of 1 in the level, and in the slope.
    let [byLevel, bySlope] = [0, 0];
    let [mean, noise, drift] = [0, 0, 0];
    for (let ahead = Math.ceil(steps) - 1; ahead >= 0; ahead--) {
      const part = Math.max(0, Math.min(ahead + 1, steps) - Math.max(ahead, from));
      const factor = factors[ahead % factors.length];
      const along = Math.min(ahead, this.trendLasts);
      const demand = Math.max(0, (level + slope * along) * factor + added[ahead % added.length]);
      mean += part * demand;
      if (factor > 0) noise += part * this.noise.at(demand);
      drift += (levelGain * byLevel) ** 2;
      byLevel += part * factor;
      bySlope += part * factor * along;
    }
    const ofSlope = slopeGain * bySlope * (2 * byLevel + ((4 / 3) * slopeGain * bySlope) / levelGain);
    const lasting = (levelGain * byLevel ** 2 + ofSlope + drift) * this.noise.at(byLevel > 0 ? mean / byLevel : 0);
    const beyond = periods / steps;
    return { mean: mean * beyond, variance: ((1 - levelGain) * noise + lasting) * beyond ** 2 };
  }
}
