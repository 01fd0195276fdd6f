// A fitted method carried forward: the demand to come, and how far it may be out.
import { Forecast, Spread } from "../model/outlook";
import { Fit } from "./methods";
import { Sales, averageOf } from "./series";
import { T } from "./tune";

/** Further on, the demand and its error only grow in proportion. */
const MOST_STEPS = 1100;

export class Projection implements Forecast {
  private readonly level: number;
  private readonly slope: number;
  private readonly levelGain: number;
  private readonly slopeGain: number;
  private readonly indexes: readonly number[];
  /** A trend is followed for as many periods as the history has, and then holds. */
  private readonly trendLasts: number;
  private readonly average: number;
  /** The variance of one period's error, at the average demand. */
  private readonly variance: number;

  constructor(sales: Sales, fit: Fit) {
    this.level = fit.level;
    this.slope = fit.slope;
    this.levelGain = Math.max(fit.levelGain, T.gain);
    this.slopeGain = fit.slopeGain;
    this.indexes = fit.season?.coming ?? [1];
    this.trendLasts = sales.length;
    this.average = averageOf(sales);
    let [squares, weights, weight] = [0, 0, 1];
    for (let at = sales.length - 1; at >= fit.firstTested; at--, weight *= T.fade) {
      squares += weight * (sales[at] - fit.forecasts[at]) ** 2;
      weights += weight * this.noiseAt(fit.forecasts[at]);
    }
    const tested = sales.length - fit.firstTested;
    // A variance from few errors is itself unsure, which widens the range as Student's t does.
    this.variance =
      tested > 0
        ? (squares / weights) * (1 + T.small / tested) * (fit.isRare ? T.rareInfl : T.infl)
        : this.average ** 2;
  }

  /** Busier periods have larger errors. */
  private noiseAt(demand: number): number {
    return this.average > 0 ? (T.floor + ((1 - T.floor) * demand) / this.average) ** T.power : 1;
  }

  /** The variance of the error one period ahead, at this demand. */
  varianceAt(demand: number): number {
    return this.variance * this.noiseAt(demand);
  }

  /** Each period has noise of its own. An error in today's level or slope is in all of them, and the level drifts on. */
  over(periods: number): Spread {
    if (!(periods > 0)) return { mean: 0, variance: 0 };
    const steps = Math.min(periods, MOST_STEPS);
    const { levelGain, slopeGain, indexes } = this;
    let [mean, noise, exposed, exposedToSlope, sinceDrift, drift] = [0, 0, 0, 0, 0, 0];
    for (let ahead = Math.ceil(steps) - 1; ahead >= 0; ahead--) {
      const part = Math.min(1, steps - ahead);
      const index = indexes[ahead % indexes.length];
      const along = Math.min(ahead, this.trendLasts);
      const demand = Math.max(0, this.level + this.slope * along) * index;
      mean += part * demand;
      if (index > 0) noise += part * this.noiseAt(demand);
      sinceDrift = exposed;
      drift += sinceDrift ** 2;
      exposed += part * index;
      exposedToSlope += part * index * along;
    }
    const ofSlope = slopeGain * exposedToSlope * (2 * exposed + ((4 / 3) * slopeGain * exposedToSlope) / levelGain);
    const lasting =
      (levelGain * exposed ** 2 + ofSlope + levelGain ** 2 * drift) * this.noiseAt(exposed > 0 ? mean / exposed : 0);
    const beyond = periods / steps;
    return { mean: mean * beyond, variance: this.variance * ((1 - levelGain) * noise + lasting) * beyond ** 2 };
  }
}
