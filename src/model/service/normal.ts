import jStat from "jstat";

export const MOST_SDS = 8;

export const standardNormal = (probability: number): number => -Math.SQRT2 * jStat.erfcinv(2 * probability);

export const chanceAbove = (z: number): number => jStat.erfc(z / Math.SQRT2) / 2;

export const density = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The z at which `allowed` SDs are short on average. The shortfall is convex, so Newton's method climbs to it from 0. */
export function factorForShortfall(allowed: number): number {
  let z = 0;
  for (let steps = 0; steps < 60 && z < MOST_SDS; steps++) {
    const tail = chanceAbove(z);
    const step = (density(z) - z * tail - allowed) / tail;
    if (!(step > 1e-14)) break;
    z += step;
  }
  return Math.min(z, MOST_SDS);
}
