// How each period of a year, or each day of a week, compares with the average one.
import { Sales, averageOf, totalOf } from "./series";

/**
 * A cycle's length in periods, and how many neighbours on each side are averaged with a period. A single week of the
 * year is too little to go on.
 */
export type Cycle = readonly [length: number, reach: number];

const LEAST_TRUST = 0.15;

export interface Season {
  /** True if the season's figures are amounts to add, which average 0; false if they are factors, which average 1. */
  isAdded: boolean;
  /** The season of each past period, worked out from the other cycles alone, so that a trial forecast cannot peek. */
  heldOut: number[];
  /** For the periods to come, round one cycle. */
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

/** The sales without their season, as flat steps: the average of each whole cycle, counted from the end. */
function stepsOf(sales: Sales, cycle: number): number[] {
  const least = 0.05 * averageOf(sales);
  const steps = Array<number>(sales.length).fill(0);
  for (let end = sales.length; end > 0; end -= cycle) {
    const start = Math.max(0, end - cycle);
    steps.fill(Math.max(least, totalOf(sales, start, start + cycle) / cycle), start, end);
  }
  return steps;
}

interface Swings {
  /** How far each period of the cycle is above the base, in parts of `scale`. */
  ofAll: number[];
  /** The same for each period of the history, from the other cycles alone. */
  ofOthers: number[];
  /** The share of the swings in `ofOthers` that came true, from 0 to 1. */
  trust: number;
}

function swingsOf(sales: Sales, base: number[], scale: number[], [cycle, reach]: Cycle): Swings {
  const count = sales.length;
  const [above, size] = [Array<number>(cycle).fill(0), Array<number>(cycle).fill(0)];
  const [ownAbove, ownSize] = [Array<number>(count).fill(0), Array<number>(count).fill(0)];
  for (let at = 0; at < count; at++) {
    for (let near = Math.max(0, at - reach); near <= Math.min(count - 1, at + reach); near++) {
      const weight = reach + 1 - Math.abs(near - at);
      ownAbove[at] += weight * (sales[near] - base[near]);
      ownSize[at] += weight * scale[near];
    }
    above[at % cycle] += ownAbove[at];
    size[at % cycle] += ownSize[at];
  }
  const ofOthers = sales.map((_, at) => (above[at % cycle] - ownAbove[at]) / (size[at % cycle] - ownSize[at]));
  let [agreement, squares] = [0, 0];
  for (let at = 0; at < count; at++) {
    agreement += ofOthers[at] * (sales[at] - base[at]);
    squares += ofOthers[at] * ofOthers[at] * scale[at];
  }
  const trust = squares > 1e-12 * totalOf(scale) ? Math.max(0, Math.min(1, agreement / squares)) : 0;
  return { ofAll: above.map((each, phase) => each / size[phase]), ofOthers, trust };
}

/**
 * The season in two forms: as factors, and as amounts to add. There is none with less than two cycles, or if the cycles
 * have too little in common. Each swing is reduced by the share of it that is noise.
 */
export function seasonsOf(sales: Sales, cycle: Cycle): Season[] {
  const [count, length] = [sales.length, cycle[0]];
  if (count < 2 * length) return [];
  // A single step up in sales can pass for a trend plus a season that falls all year. So the season must also show
  // against a base of flat steps, and that base is used if it makes the season far smaller.
  const [steps, smooth] = [stepsOf(sales, length), baseOf(sales, length)];
  const aroundSteps = swingsOf(sales, steps, steps, cycle);
  const mostTrust = 2 * aroundSteps.trust;
  if (mostTrust < LEAST_TRUST) return [];
  const sizeOf = ({ ofAll }: Swings): number => totalOf(ofAll.map((swing) => swing * swing));
  const base = sizeOf(aroundSteps) < 0.4 * sizeOf(swingsOf(sales, smooth, smooth, cycle)) ? steps : smooth;
  return [false, true].flatMap((isAdded): Season[] => {
    const { ofAll, ofOthers, trust: own } = swingsOf(sales, base, isAdded ? base.map(() => 1) : base, cycle);
    const trust = Math.min(own, mostTrust);
    if (trust < LEAST_TRUST) return [];
    // The swings to come rest on one more cycle than those held out (Spearman and Brown's formula).
    const more = count / (count - length);
    const fullTrust = (more * trust) / (1 + (more - 1) * trust);
    const middle = averageOf(ofAll);
    const effectOf = (swing: number): number => (isAdded ? swing : Math.max(0, 1 + swing / (1 + middle)));
    return [
      {
        isAdded,
        heldOut: ofOthers.map((swing) => effectOf(trust * (swing - middle))),
        coming: ofAll.map((_, ahead) => effectOf(fullTrust * (ofAll[(count + ahead) % length] - middle))),
      },
    ];
  });
}
