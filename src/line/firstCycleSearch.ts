// Tries ways to run the first cycle before one turn of the wheel, and judges each by the units that it leaves short.
import { Bridge, Slot, Tactic, firstCycle } from "./firstCycle";
import { total } from "./products";
import { Cycle, delayed, runsByProduct } from "./runs";
import { Shortage, shortagesOn, stockPath } from "./stock";

export interface StartUp {
  /** Run once, from today. */
  first: Cycle;
  /** Repeated from the end of the first cycle. */
  wheel: Cycle;
  /** Of each product, through the first cycle and one turn of the wheel. */
  shortages: Shortage[][];
}

export interface Trial extends StartUp {
  bridge: Bridge;
  tactic: Tactic;
  /** The most units owed in each shortage, summed over all products. */
  unitsShort: number;
}

/** The runs looked at. It stands in for the clock, which would differ between machines. */
export const MOST_WORK = 2e7;
const MOST_PLACES = 8;
/** The smallest lot, as a share of a usual one. The second is for where a larger lot would keep an urgent product waiting. */
const [LEAST_LOT, LEAST_URGENT_LOT] = [0.25, 0.02];
const CATCH_UPS = [1, 0.75, 0.5, 0.25, 0];
/** A run leaves its turn only if that spares this share of the shortage. */
export const WORTH_REORDERING = 0.02;

export const lessShort = (first: Trial, second: Trial): Trial =>
  second.unitsShort < first.unitsShort * (1 - 1e-6) ? second : first;

export class FirstCycleSearch {
  work = 0;

  /** The wheel's own order, with lots cut or raised to suit today's stock. */
  inTurn(bridge: Bridge): Trial {
    const slots = bridge.wheel.runs.map(({ product, setupStarts }) => ({ product, due: setupStarts }));
    const tactic = { slots, patience: 1, catchUp: 1, leastLot: LEAST_LOT };
    const onTime = this.tried(bridge, tactic);
    if (onTime?.unitsShort === 0) return onTime;
    const trials = [
      onTime,
      ...CATCH_UPS.map((catchUp) => this.tried(bridge, { ...tactic, patience: 0, catchUp })),
      this.tried(bridge, { ...tactic, catchUp: 0 }),
      // The wheel as it stands always fits.
      this.judged(bridge, { ...tactic, catchUp: 0 }, bridge.wheel),
    ];
    return trials.flatMap((trial) => trial ?? []).reduce(lessShort);
  }

  /** A product that runs out has its first run brought forward, or gets one more. */
  *withUrgentRuns(turn: Trial): Generator<number, Trial, void> {
    let best = turn;
    for (let before; best !== before;) {
      before = best;
      for (const product of byUrgency(best)) {
        const { bridge, tactic, unitsShort } = best;
        for (const slots of withEarlierRun(tactic.slots, product)) {
          if (best.unitsShort === 0 || this.work > MOST_WORK) return best;
          for (const catchUp of new Set([1, tactic.catchUp]))
            for (const leastLot of [LEAST_LOT, LEAST_URGENT_LOT]) {
              const tried = this.tried(bridge, { slots, patience: 0, catchUp, leastLot });
              if (tried && tried.unitsShort < unitsShort * (1 - WORTH_REORDERING)) best = lessShort(best, tried);
            }
          yield Math.min(1, this.work / MOST_WORK);
        }
      }
    }
    return best;
  }

  /** Haste makes lots small, so the line waits as long as it can without more shortage. */
  calmest(trial: Trial): Trial {
    for (let tenths = 10; tenths > 10 * trial.tactic.patience; tenths--) {
      const tried = this.tried(trial.bridge, { ...trial.tactic, patience: tenths / 10 });
      if (tried && lessShort(tried, trial) === tried) return tried;
    }
    return trial;
  }

  private tried(bridge: Bridge, tactic: Tactic): Trial | undefined {
    const { cycle, work } = firstCycle(bridge, tactic);
    this.work += work;
    return cycle && this.judged(bridge, tactic, cycle);
  }

  private judged(bridge: Bridge, tactic: Tactic, first: Cycle): Trial {
    const { line, wheel, today } = bridge;
    const runs = [...first.runs, ...wheel.runs.map((run) => delayed(run, first.length))];
    const shortages = runsByProduct(runs, line.length).map((own, product) =>
      shortagesOn(stockPath(line[product], own, today[product], first.length + wheel.length)),
    );
    const unitsShort = total(line, ({ demand }, product) => demand * total(shortages[product], ({ depth }) => depth));
    this.work += 20 * runs.length;
    return { first, wheel, shortages, bridge, tactic, unitsShort };
  }
}

/** The products that run out, the soonest first. */
export function byUrgency({ shortages }: Trial): number[] {
  return [...shortages.keys()]
    .filter((product) => shortages[product].length > 0)
    .sort((first, second) => shortages[first][0].from - shortages[second][0].from || first - second);
}

/**
 * The orders in which a product runs sooner: with its first run moved, which needs no further setup, and then with one
 * more run.
 */
export function withEarlierRun(slots: readonly Slot[], product: number): Slot[][] {
  const own = slots.findIndex((slot) => slot.product === product);
  const count = Math.min(own, MOST_PLACES);
  // Early places matter most, so they lie closer together.
  const places = Array.from({ length: count }, (_, step) => step + Math.floor((own - count) * (step / count) ** 2));
  return [slots.filter((_, slot) => slot !== own), slots].flatMap((others) =>
    places.map((place) => [...others.slice(0, place), { product, due: 0 }, ...others.slice(place)]),
  );
}
