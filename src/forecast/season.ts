// How each period of a year, or each day of a week, compares with the average one.
import { Sales, averageOf, totalOf } from "./series";

export interface Season {
  /** For each period of the history, from the other years alone, so that a forecast of it has not seen it. */
  heldOut: number[];
  /** For the periods to come, round one cycle. They average 1. */
  coming: number[];
}

/** The sales without their season: the average of the cycle around each period, run on straight at both ends. */
function baseOf(sales: Sales, cycle: number): number[] {
  const count = sales.length;
  const averages = [totalOf(sales, 0, cycle) / cycle];
  for (let at = cycle; at < count; at++) averages.push(averages[at - cycle] + (sales[at] - sales[at - cycle]) / cycle);
  const last = averages.length - 1;
  const [early, late] = [(averages[cycle] - averages[0]) / cycle, (averages[last] - averages[last - cycle]) / cycle];
  const least = 0.05 * averageOf(sales);
  return sales.map((_, at) => {
    const place = at - (cycle - 1) / 2;
    if (place < 0) return Math.max(least, averages[0] / 2, averages[0] + early * place);
    if (place > last) return Math.max(least, averages[last] / 2, averages[last] + late * (place - last));
    return Math.max(least, (averages[Math.floor(place)] + averages[Math.ceil(place)]) / 2);
  });
}

/**
 * Undefined with less than two cycles, or if they have nothing in common. Each index is drawn towards 1 by the share of
 * it that is noise. `reach` neighbours on each side are pooled with it, since one week a year is little to go on.
 */
export function seasonOf(sales: Sales, cycle: number, reach: number): Season | undefined {
  const count = sales.length;
  if (count < 2 * cycle) return undefined;
  const base = baseOf(sales, cycle);
  const [sold, expected] = [Array<number>(cycle).fill(0), Array<number>(cycle).fill(0)];
  const [ownSold, ownExpected] = [Array<number>(count).fill(0), Array<number>(count).fill(0)];
  for (let at = 0; at < count; at++) {
    for (let near = Math.max(0, at - reach); near <= Math.min(count - 1, at + reach); near++) {
      const weight = reach + 1 - Math.abs(near - at);
      ownSold[at] += weight * sales[near];
      ownExpected[at] += weight * base[near];
    }
    sold[at % cycle] += ownSold[at];
    expected[at % cycle] += ownExpected[at];
  }
  const ofOthers = sales.map(
    (_, at) => (sold[at % cycle] - ownSold[at]) / (expected[at % cycle] - ownExpected[at]) - 1,
  );
  let [agreement, squares] = [0, 0];
  for (let at = 0; at < count; at++) {
    agreement += ofOthers[at] * (sales[at] - base[at]);
    squares += ofOthers[at] * ofOthers[at] * base[at];
  }
  if (!(agreement > 1e-9 * totalOf(base))) return undefined;
  const trust = Math.min(1, agreement / squares);
  // The indexes to come rest on one more cycle than those held out (Spearman and Brown's formula).
  const more = count / (count - cycle);
  const fullTrust = (more * trust) / (1 + (more - 1) * trust);
  const coming = sold.map((_, ahead) => {
    const phase = (count + ahead) % cycle;
    return Math.max(0, 1 + fullTrust * (sold[phase] / expected[phase] - 1));
  });
  const average = averageOf(coming);
  return {
    heldOut: ofOthers.map((index) => Math.max(0, 1 + trust * index) / average),
    coming: coming.map((index) => index / average),
  };
}
