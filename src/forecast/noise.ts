// How large a method's errors were, and how they grow with the demand.
import { Fit } from "./methods";
import { Sales, averageOf, weightsOf } from "./series";

/** An error keeps this share of its weight as it ages by one period. */
const MEMORY = 0.96;
/**
 * The variance is in proportion to the demand to some power. These are the powers tried, each with its handicap: from
 * errors of a constant size to errors that grow with the demand.
 */
// prettier-ignore
const POWERS = [[0, 0.5], [1.5, 0], [2.7, 0.5]] as const;

export class Noise {
  private readonly average: number;
  private readonly power: number;
  /** The variance of the error at the average demand. */
  private readonly variance: number;

  constructor(sales: Sales, { forecasts, firstTested, growth }: Fit) {
    this.average = averageOf(sales);
    const tested = forecasts.slice(firstTested);
    const squares = tested.map((forecast, at) => (sales[firstTested + at] - forecast) ** 2);
    const logSizes = tested.map((forecast) => Math.log(this.sizeOf(forecast)));
    const misfits = POWERS.map(([power, handicap]) => {
      let [scaled, logs] = [Number.MIN_VALUE, 0];
      for (let at = 0; at < tested.length; at++) {
        scaled += squares[at] * Math.exp(-power * logSizes[at]);
        logs += power * logSizes[at];
      }
      return handicap + (tested.length * Math.log(scaled) + logs) / 2;
    });
    const likeliest = weightsOf(misfits).reduce((sum, weight, at) => sum + weight * POWERS[at][0], 0);
    // Sales that grow by a percentage have errors that are a percentage too, so lean to the highest power.
    this.power = likeliest + growth * (POWERS[2][0] - likeliest);

    let [seen, expected] = [0, 0];
    for (let at = 0; at < tested.length; at++) {
      seen = MEMORY * seen + squares[at];
      expected = MEMORY * expected + Math.exp(this.power * logSizes[at]);
    }
    // A variance from few errors is itself unsure, which widens the range as Student's t does.
    this.variance = tested.length > 0 ? (seen / expected) * (1 + 3 / tested.length) : this.average ** 2;
  }

  /** The variance of the error one period ahead, at this demand. */
  at(demand: number): number {
    return this.variance * this.sizeOf(demand) ** this.power;
  }

  /** 1 at the average demand. It stays above 0, since a quiet period may still surprise. */
  private sizeOf(demand: number): number {
    return this.average > 0 ? 0.25 + (0.75 * demand) / this.average : 1;
  }
}
