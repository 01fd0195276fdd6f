// What a product's sales history says of the demand that its stock must cover.
import jStat from "jstat";
import { Draft } from "../inputs";
import { Outlook, Spread } from "../outlook";
import { standardNormal } from "./normal";

/** Up to this mean, whole sales are counted one by one. */
const FEW_UNITS = 50;
/** Sales whose variance is below this share of their mean come by standing order, and not by chance. */
const REGULAR = 0.25;
/** The count stops here, however long the tail. */
const MOST_COUNTED = 5000;
/** From this shape up a gamma is slow to invert, and the cube of a normal is as good. */
const LARGE_SHAPE = 100;
/** A period's sales from this size up are a lump, if most periods have none. */
const LARGE_ORDER = 10;

/** How far a what-if has moved an input from what the history gave. */
const scaleOf = (value: unknown, original: number): number =>
  typeof value === "number" && value > 0 && original > 0 ? value / original : 1;

/** Over so many of the history's periods. Undefined without a forecast. */
export function forecastOver({ outlook, demand, demandSd }: Draft, periods: number): Spread | undefined {
  if (!outlook?.forecast || !demand) return undefined;
  const { mean, variance } = outlook.forecast.over(periods);
  return { mean: mean * scaleOf(demand, outlook.demand), variance: variance * scaleOf(demandSd, outlook.sd) ** 2 };
}

export const isCounted = ({ sales }: Pick<Outlook, "sales">, mean: number): boolean =>
  mean <= FEW_UNITS && sales.every(Number.isInteger);

/** The least demand that is not passed with this chance. */
export function quantileOf({ mean, variance }: Spread, chance: number, counted: boolean): number {
  if (!(mean > 0)) return 0;
  const count = counted && variance > REGULAR * mean ? countQuantile(mean, variance, chance) : undefined;
  if (count !== undefined) return count;
  const shape = (mean * mean) / variance;
  if (shape < LARGE_SHAPE) return (jStat.gammapinv(chance, shape) * variance) / mean;
  return mean * (1 - 1 / (9 * shape) + standardNormal(chance) / (3 * Math.sqrt(shape))) ** 3;
}

/** Negative binomial, or Poisson where the variance is at most the mean. */
function countQuantile(mean: number, variance: number, chance: number): number | undefined {
  const extra = Math.max(0, variance / mean - 1);
  let next = Math.exp(extra ? (-mean * Math.log1p(extra)) / extra : -mean);
  let sum = 0;
  for (let count = 0; count < MOST_COUNTED; count++) {
    sum += next;
    if (sum >= chance) return count;
    next *= (mean + extra * count) / ((1 + extra) * (count + 1));
  }
  return undefined;
}

/** The typical order of a product that sells seldom and then a lot; otherwise 0. */
export function rareOrderOf({ outlook, demand }: Draft): number {
  if (!outlook) return 0;
  const sold = outlook.sales.filter((units) => units > 0);
  if (sold.length === 0 || sold.length > outlook.sales.length / 3) return 0;
  const typical = sold.sort((first, second) => first - second)[(sold.length - 1) >> 1];
  return typical >= LARGE_ORDER ? typical * scaleOf(demand, outlook.demand) : 0;
}
