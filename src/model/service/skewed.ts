import { chanceAbove, density } from "./normal";

/** Beyond this the cube no longer follows a gamma's tail. */
const MOST_SKEW = 3.5;

export interface Tail {
  /** Of being above the level. */
  chance: number;
  /** The average amount by which the level is passed. */
  excess: number;
}

/**
 * A shifted gamma with a given mean, variance and third central moment, written as the cube of a normal (Wilson and
 * Hilferty). Its quantiles and its tail then have closed forms, and with no skew it is the normal itself.
 */
export class Skewed {
  readonly sd: number;
  private readonly bend: number;
  private readonly centre: number;

  constructor(
    readonly mean: number,
    variance: number,
    private readonly third: number,
  ) {
    this.sd = Math.sqrt(variance);
    this.bend = Math.min(MOST_SKEW, third / variance / this.sd) / 6;
    this.centre = 1 - this.bend * this.bend;
  }

  /** With an independent normal added. */
  widened(variance: number): Skewed {
    return new Skewed(this.mean, this.sd * this.sd + variance, this.third);
  }

  /** The level that is passed as often as a standard normal passes z. */
  levelAt(z: number): number {
    const { bend, centre } = this;
    return this.mean + this.sd * (this.offset() + z * (centre * centre + z * bend * (centre + (z * bend) / 3)));
  }

  beyond(level: number): Tail {
    const { bend, centre, sd } = this;
    const inSds = (level - this.mean) / sd;
    const root = Math.cbrt(1 + 3 * bend * inSds);
    const z = (3 * inSds) / (root * root + root + 1) + bend;
    if (z > 12) return { chance: 0, excess: 0 };
    const chance = chanceAbove(z);
    const weight = centre * centre + centre * bend * z + (bend * bend * (z * z + 2)) / 3;
    return { chance, excess: sd * Math.max(0, (this.offset() + centre * bend - inSds) * chance + weight * density(z)) };
  }

  private offset(): number {
    return (-this.bend * (1 + this.centre + this.centre * this.centre)) / 3;
  }
}
