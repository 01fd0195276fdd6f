// Sums over a history. They run for every product of a long list, where the library's compensated ones are too slow.
export type Sales = readonly number[];

export function totalOf(sales: Sales, from = 0, to = sales.length): number {
  let total = 0;
  for (let at = from; at < to; at++) total += sales[at];
  return total;
}

export const averageOf = (sales: Sales): number => (sales.length > 0 ? totalOf(sales) / sales.length : 0);

export function zerosIn(sales: Sales): number {
  let zeros = 0;
  for (let at = 0; at < sales.length; at++) if (sales[at] === 0) zeros++;
  return zeros;
}

/** Whole weeks that end on the last day. The days left over are the oldest, and are dropped. */
export function inWeeks(days: Sales): number[] {
  const weeks: number[] = [];
  for (let start = days.length % 7; start < days.length; start += 7) weeks.push(totalOf(days, start, start + 7));
  return weeks;
}

/** Weights that add up to 1, and fall by a factor of e with each 1 of misfit. */
export function weightsOf(misfits: number[]): number[] {
  const least = Math.min(...misfits);
  const odds = misfits.map((each) => Math.exp(least - each));
  const total = totalOf(odds);
  return odds.map((each) => each / total);
}
