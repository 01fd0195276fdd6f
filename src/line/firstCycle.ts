// Times and lots for a given order of runs, which lead from today's stock to the opening stock of the wheel.
import { roundedUp } from "./packs";
import { StockedProduct } from "./products";
import { Cycle, Run, runAt } from "./runs";

/** A run to be fitted in. */
export interface Slot {
  product: number;
  /** When the wheel would set it up; 0 for a run that is out of turn. */
  due: number;
}

/** What a first cycle must lead from, and to. `today` and `opening` are each product's stock, as cover. */
export interface Bridge {
  line: readonly StockedProduct[];
  /** The wheel that follows. */
  wheel: Cycle;
  opening: readonly number[];
  today: readonly number[];
  /** Each product's smallest lot in the wheel. */
  usualLots: readonly number[];
}

export interface Tactic {
  slots: readonly Slot[];
  /** 1 keeps the line waiting until each run is due, and 0 never lets it wait. */
  patience: number;
  /** The share of each product's lack of stock that is made up. All of it may keep the others waiting too long. */
  catchUp: number;
  /** A run that is needed at all makes at least this share of a usual lot, so that no setup is for a handful. */
  leastLot: number;
}

const MOST_PASSES = 2000;
/** A first cycle is at most this many times as long as the wheel. */
const LONGEST = 4;

/**
 * Each lot lasts until its product's next run, and each run waits for the lots before it, so runs are delayed
 * until both hold. There is no cycle if they do not settle. `work` counts the runs looked at.
 */
export function firstCycle(
  bridge: Bridge,
  { slots, patience, catchUp, leastLot }: Tactic,
): { cycle?: Cycle; work: number } {
  const { line, wheel, opening, today, usualLots } = bridge;
  const counted = today.map((cover, product) => cover + (1 - catchUp) * Math.max(0, opening[product] - cover));
  const next = nextOfSameProduct(slots);
  const setups = slots.map(({ due }) => due * patience);
  const lots = slots.map(() => 0);
  let [length, work] = [wheel.length * patience, 0];
  for (let pass = 0; pass < MOST_PASSES && length <= LONGEST * wheel.length; pass++) {
    const supplied = [...counted];
    let [free, moved] = [0, 0];
    for (let slot = 0; slot < slots.length; slot++) {
      const { product } = slots[slot];
      const { setupTime, load, pack } = line[product];
      const until = next[slot] < 0 ? length + opening[product] : setups[next[slot]] + setupTime;
      const lacking = until - supplied[product];
      lots[slot] =
        lacking > 1e-9 * wheel.length ? roundedUp(Math.max(lacking, leastLot * usualLots[product]), pack) : 0;
      supplied[product] += lots[slot];
      moved = Math.max(moved, free - setups[slot]);
      setups[slot] = Math.max(setups[slot], free);
      if (lots[slot] > 0) free = setups[slot] + setupTime + load * lots[slot];
    }
    moved = Math.max(moved, free - length);
    length = Math.max(length, free);
    work += slots.length;
    if (moved > 1e-11 * wheel.length) continue;
    const runs = slots.flatMap(({ product }, slot): Run | [] =>
      lots[slot] > 0 ? runAt(setups[slot], product, lots[slot], line) : [],
    );
    return { cycle: { runs, length }, work };
  }
  return { work };
}

/** For each slot, the place of its product's next one, or −1 if there is none. */
function nextOfSameProduct(slots: readonly Slot[]): number[] {
  const later = new Map<number, number>();
  const next = slots.map(() => -1);
  for (let slot = slots.length - 1; slot >= 0; slot--) {
    next[slot] = later.get(slots[slot].product) ?? -1;
    later.set(slots[slot].product, slot);
  }
  return next;
}
