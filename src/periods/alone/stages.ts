// A product as a row of choices, one for each supply in each period, over the good units supplied so far.
import { PeriodProduct, Series, Supply } from "../problem";
import { ROUNDING } from "../stock";
import { Axis } from "./curve";
import { Span } from "./envelope";
import { Aim, lotRanges, withHours } from "./lotRanges";

/** Amounts are of supply so far: in packs if the axis is whole, and otherwise in good units. */
export interface Stage {
  period: number;
  supply: Supply;
  isMade: boolean;
  ranges: Span[];
  /** What one unit of the lot adds to supply. */
  perUnit: number;
  /** What one multiple adds to supply; 0 for any lot. */
  step: number;
  /** Whether its lots come in packs larger than the axis's unit, so that each size of lot needs a piece of its own. */
  isCoarse: boolean;
  /** The least supply after this stage. */
  need: number;
  /** The most supply that a lot may bring about. */
  top: number;
  /** Supply beyond `used` is held at the cost `holding`. */
  used: number;
  holding: number;
}

export interface Stages {
  stages: Stage[];
  axis: Axis;
  /** Some best plan supplies no more than this. */
  enough: number;
}

/** Sums of demand are trusted to this share of their size. */
const NOISE = 1e-13;

/**
 * The largest shortfall that counts as rounding. 200 units meet three typed demands of 66.666666667, with no further
 * lot.
 */
const MOST_FORGIVEN = 1e-6;

function roundNear(amount: number, forgiven: number): number {
  const rounded = Math.round(100 * amount) / 100;
  return Math.abs(rounded - amount) <= forgiven ? rounded : amount;
}

const MOST_PARTS = 1000;

/** The largest pack, in good units, of which every lot is a whole number; 0 if there is none. */
function commonPack({ make, buy }: PeriodProduct): number {
  const packs = [make, buy].flatMap((supply) => (supply ? [supply.multiple * supply.goodShare] : []));
  const [small, large] = [Math.min(...packs), Math.max(...packs)];
  for (let parts = 1; small > 0 && parts <= MOST_PARTS; parts++) {
    const count = (parts * large) / small;
    if (Math.abs(count - Math.round(count)) <= 1e-15 * count) return small / parts;
  }
  return 0;
}

function sizeOf({ opening, demand, receipts }: PeriodProduct, floor: Series): number {
  let [size, highestFloor] = [Math.abs(opening), 0];
  for (let period = 0; period < demand.length; period++) {
    size += Math.abs(demand[period]) + Math.abs(receipts[period]);
    highestFloor = Math.max(highestFloor, floor[period]);
  }
  return size + highestFloor;
}

export function stagesOf(product: PeriodProduct, floor: Series, aim: Aim): Stages {
  const { make, buy, demand } = product;
  const pack = commonPack(product);
  const slack = NOISE * sizeOf(product, floor);
  if (!Number.isFinite(slack)) throw new Error("A plan by period needs amounts that are finite.");
  const stages: Stage[] = [];
  let [used, need, largestLeast] = [-product.opening, 0, 0];
  let sizeSoFar = Math.abs(product.opening);
  for (let period = 0; period < demand.length; period++) {
    used += demand[period] - product.receipts[period];
    sizeSoFar += demand[period];
    const forgiven = Math.max(slack, Math.min(MOST_FORGIVEN, (ROUNDING / 4) * sizeSoFar, pack / 1000 || Infinity));
    const ceiling = used + product.ceiling[period];
    const top = pack ? Math.floor((ceiling + forgiven) / pack) : Math.max(ceiling, roundNear(ceiling, forgiven));
    // Ties go to the later stage, so making wins them.
    for (let source = buy ? 0 : 1; source < (make ? 2 : 1); source++) {
      const isMade = source === 1;
      const supply = isMade ? make! : buy!;
      const step = pack ? Math.round((supply.multiple * supply.goodShare) / pack) : supply.multiple * supply.goodShare;
      const perUnit = pack ? step / supply.multiple : supply.goodShare;
      let ranges = lotRanges(supply, period, aim.moneyWeight);
      if (isMade && aim.hours) ranges = withHours(ranges, make!, period, aim);
      for (const range of ranges) {
        range.least = pack ? Math.round(range.least * perUnit) : range.least * perUnit;
        range.most = pack ? Math.round(range.most * perUnit) : range.most * perUnit;
        range.slope /= perUnit;
        largestLeast = Math.max(largestLeast, range.least);
      }
      const isCoarse = step > (pack ? 1 : 0) && ranges.length > 0;
      stages.push({ period, supply, isMade, ranges, perUnit, step, isCoarse, need, top, used: 0, holding: 0 });
    }
    const wanted = used + floor[period];
    if (pack) need = Math.max(need, Math.ceil((wanted - forgiven) / pack));
    else if (wanted > need + forgiven) need = Math.min(wanted, roundNear(wanted, forgiven));
    const last = stages[stages.length - 1];
    last.need = need;
    last.used = used / (pack || 1);
    last.holding = aim.moneyWeight * product.holdingCost[period] * (pack || 1);
  }
  // A last lot that goes further beyond the need could be cut or dropped at no cost.
  const enough = need + largestLeast;
  for (const stage of stages) {
    stage.top = Math.min(stage.top, enough);
    for (const range of stage.ranges) range.most = Math.min(range.most, enough);
  }
  return { stages, axis: { slack: pack ? 0 : slack, isWhole: pack > 0, work: 0 }, enough };
}
