// Where to begin a wheel, and how to run its first cycle, so that today's stock runs out least.
import { Bridge, Slot, Tactic, firstCycle } from "./firstCycle";
import { StockedProduct, total } from "./products";
import { Cycle, delayed, runsByProduct, turnedTo } from "./runs";
import { Shortage, openingCovers, shortagesOn, stockPath } from "./stock";

export interface StartUp {
  /** Run once, from today. */
  first: Cycle;
  /** Repeated from the end of the first cycle. */
  wheel: Cycle;
  /** Of each product, through the first cycle and one turn of the wheel. */
  shortages: Shortage[][];
}

interface Trial extends StartUp {
  bridge: Bridge;
  tactic: Tactic;
  /** In all its shortages together. */
  unitsShort: number;
}

/** The runs looked at. It stands in for the clock, which would differ between machines. */
const MOST_WORK = 2e7;
const MOST_TURNS = 48;
const TURNS_REORDERED = 4;
const MOST_PLACES = 8;
/** Of a usual lot: as a rule, and where a larger one would keep an urgent product waiting. */
const [LEAST_LOT, LEAST_URGENT_LOT] = [0.25, 0.02];
const CATCH_UPS = [1, 0.75, 0.5, 0.25, 0];
/** A run leaves its turn only if that spares this share of the shortage. */
const WORTH_REORDERING = 0.02;

/** `today` is each product's stock, as cover. The answer is never worse than the wheel begun at its best run. */
export function* startUp(
  cycle: Cycle,
  line: readonly StockedProduct[],
  today: readonly number[],
): Generator<number, StartUp, void> {
  const search = new Search();
  const turns: Trial[] = [];
  for (const bridge of promisingTurns(cycle, line, today)) {
    turns.push(search.inTurn(bridge));
    if (turns[turns.length - 1].unitsShort === 0 || search.work > MOST_WORK / 2) break;
    yield search.work / MOST_WORK;
  }
  let best = turns.reduce(lessShort);
  for (const turn of turns.sort((first, second) => first.unitsShort - second.unitsShort).slice(0, TURNS_REORDERED)) {
    if (best.unitsShort === 0) break;
    const reordered = yield* search.withUrgentRuns(turn);
    if (reordered.unitsShort < best.unitsShort * (1 - WORTH_REORDERING)) best = reordered;
  }
  const { first, wheel, shortages } = search.calmest(best);
  return { first, wheel, shortages };
}

const lessShort = (first: Trial, second: Trial): Trial =>
  second.unitsShort < first.unitsShort * (1 - 1e-6) ? second : first;

/** Those whose opening stock lacks the fewest units today, and then those with the least to spare. */
function promisingTurns(cycle: Cycle, line: readonly StockedProduct[], today: readonly number[]): Bridge[] {
  const ownRuns = runsByProduct(cycle.runs, line.length);
  const usualLots = ownRuns.map((own) => Math.min(...own.map(({ lasts }) => lasts)));
  const ranked = cycle.runs.map((_, first) => {
    const spare = openingCovers(turnedTo(cycle, first), line.length).map((cover, product) => today[product] - cover);
    return {
      first,
      lacking: total(line, ({ demand }, product) => Math.max(0, -spare[product]) * demand * ownRuns[product].length),
      spare: total(line, ({ load }, product) => Math.max(0, spare[product]) * load),
    };
  });
  ranked.sort((one, other) => one.lacking - other.lacking || one.spare - other.spare || one.first - other.first);
  return ranked.slice(0, MOST_TURNS).map(({ first }) => {
    const wheel = turnedTo(cycle, first);
    return { line, wheel, opening: openingCovers(wheel, line.length), today, usualLots };
  });
}

class Search {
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
function byUrgency({ shortages }: Trial): number[] {
  return [...shortages.keys()]
    .filter((product) => shortages[product].length > 0)
    .sort((first, second) => shortages[first][0].from - shortages[second][0].from || first - second);
}

/** Moves come first, since they need no further setup. */
function withEarlierRun(slots: readonly Slot[], product: number): Slot[][] {
  const own = slots.findIndex((slot) => slot.product === product);
  const count = Math.min(own, MOST_PLACES);
  // Early places matter most, so they lie closer together.
  const places = Array.from({ length: count }, (_, step) => step + Math.floor((own - count) * (step / count) ** 2));
  return [slots.filter((_, slot) => slot !== own), slots].flatMap((others) =>
    places.map((place) => [...others.slice(0, place), { product, due: 0 }, ...others.slice(place)]),
  );
}
