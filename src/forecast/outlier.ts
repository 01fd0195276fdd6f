// One period far from all the others, such as a single large order or a month out of stock.
import { median } from "simple-statistics";
import { Sales, zerosIn } from "./series";

export interface Outlier {
  at: number;
  /** What the periods around it sold. */
  usual: number;
}

const FEWEST_PERIODS = 6;
const FAR_IN_SDS = 6;
const FAR_AS_FACTOR = 1.6;

/**
 * Finds none among rare or lumpy sales, where large periods are what the stock is for. A peak that comes back in each
 * cycle is no outlier either.
 */
export function outlierIn(sales: Sales, cycle: number): Outlier | undefined {
  const count = sales.length;
  if (count < FEWEST_PERIODS) return undefined;
  const gapAt = (at: number): number =>
    sales[at] - (sales[at > 0 ? at - 1 : 1] + sales[at < count - 1 ? at + 1 : at - 1]) / 2;
  const standsOut = (at: number): number => Math.abs(gapAt(at)) * (at === 0 || at === count - 1 ? 0.9 : 1);
  let at = 0;
  for (let other = 1; other < count; other++) if (standsOut(other) > standsOut(at)) at = other;
  const around = [at - 2, at - 1, at + 1, at + 2].filter((other) => other >= 0 && other < count);
  const usual = median(around.map((other) => sales[other]));
  if (sales[at] < FAR_AS_FACTOR * usual && sales[at] > usual / FAR_AS_FACTOR) return undefined;

  const others = sales.filter((_, other) => other !== at);
  if (zerosIn(others) > 0.1 * count) return undefined;
  const steps = others.slice(1).reduce((squares, value, other) => squares + (value - others[other]) ** 2, 0);
  const noise = Math.sqrt(steps / (2 * (count - 2)));
  const gap = sales[at] - usual;
  const isAlone = around.every((other) => Math.abs(sales[other] - usual) < Math.abs(gap) / 3);
  const recurs =
    cycle > 1 && [at - cycle, at + cycle].some((other) => other >= 0 && other < count && gapAt(other) / gap > 0.4);
  return Math.abs(gap) > FAR_IN_SDS * noise && isAlone && !recurs ? { at, usual } : undefined;
}
