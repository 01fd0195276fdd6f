// The best times for a given order of runs. Time is counted in cycles, so the cycle is 1 and a setup takes s·pace.
import { LineProduct, loadOf } from "./products";

/** Runs in their order, each with its product and the time it starts. */
export interface Wheel {
  products: number[];
  starts: number[];
  /** Cycles per period. */
  pace: number;
  /** Per period, as near as the times have settled. */
  cost: number;
}

/** Each step moves a run by the slope of the cost, divided by this times its H. At 4 or less the steps could overshoot. */
const STIFFNESS = 6;

/**
 * Finds the times of a wheel's runs. Its arrays are used again for every order tried, since a search tries many
 * thousands.
 */
export class Timer {
  /** Steps times runs, so far. It stands in for the clock, which would differ between machines. */
  work = 0;
  private readonly free: number;
  private readonly leastWeight: number;
  private readonly lastRun: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly load: Float64Array;
  private readonly holding: Float64Array;
  private readonly setupAfter: Float64Array;
  private readonly lasts: Float64Array;
  /** What the cost would fall by if each run could overlap the next one a little, per unit of overlap. */
  private readonly pressure: Float64Array;
  /** Where each run would start if the line never idled. */
  private readonly packed: Float64Array;
  /** The idle time that each run would like to have before it, counted from the start of the cycle. */
  private readonly wanted: Float64Array;
  private readonly weight: Float64Array;
  /** A block is runs that touch, and so move together. */
  private readonly blockEnd: Int32Array;
  private readonly blockAt: Float64Array;
  private readonly blockWeight: Float64Array;

  constructor(
    private readonly line: readonly LineProduct[],
    private readonly maxCycle: number,
    mostRuns: number,
  ) {
    const numbers = (): Float64Array => new Float64Array(2 * mostRuns + 2);
    const indexes = (): Int32Array => new Int32Array(2 * mostRuns + 2);
    this.free = 1 - loadOf(line);
    this.leastWeight = 1e-4 * Math.min(...line.map(({ holding }) => holding || Infinity), 1e30);
    [this.lastRun, this.next, this.previous, this.blockEnd] = [0, 0, 0, 0].map(indexes);
    [this.load, this.holding, this.setupAfter, this.lasts, this.pressure] = [0, 0, 0, 0, 0].map(numbers);
    [this.packed, this.wanted, this.weight, this.blockAt, this.blockWeight] = [0, 0, 0, 0, 0].map(numbers);
  }

  /** Moves the times towards their best, and gives up once the cost looks sure to stay above `hopeless`. */
  relax(wheel: Wheel, steps: number, precision: number, hopeless = Infinity): void {
    const { setupCost, fastest } = this.take(wheel);
    const { load, lasts, pressure, setupAfter } = this;
    const { starts } = wheel;
    const count = starts.length;
    const slowest = 1 / this.maxCycle;
    wheel.cost = Infinity;
    if (fastest < slowest) return;
    let pace = Math.max(slowest, Math.min(wheel.pace, fastest));
    let [damping, lastMove, lastChange] = [0.7, 0, Infinity];
    pressure.fill(0, 0, count);
    this.measure(starts);
    for (let step = 0; step < steps; step++) {
      this.work += count + 8;
      this.shift(starts, pace);
      // The first shift only undoes overlaps, and its pressures say nothing of the best times.
      if (step === 0) pressure.fill(0, 0, count);
      let [owed, onSetups] = [0, 0];
      for (let run = 0; run < count; run++) owed -= pressure[run] * load[run] * lasts[run];
      const held = this.measure(starts);
      for (let run = 0; run < count; run++) {
        owed += pressure[run] * load[run] * lasts[run];
        onSetups += pressure[run] * setupAfter[run];
      }
      // The shift kept each run's old length. `owed` estimates what fitting the new lengths in will add to the cost.
      const cost = setupCost * pace + (held + owed) / pace;
      const change = Math.abs(wheel.cost - cost);
      wheel.cost = cost;
      wheel.pace = pace;
      if (step >= 2 && (cost - 4 * change > hopeless || change + lastChange < precision * cost)) return;
      lastChange = change;
      if (step === 0) continue;
      // The pace at which setups, with the line time that they take, balance stock: the root of a quadratic.
      const best = (2 * held) / (onSetups + Math.sqrt(onSetups * onSetups + 4 * setupCost * held));
      const move = Math.max(slowest, Math.min(best || 0, fastest)) - pace;
      if (move * lastMove < 0) damping = Math.max(0.05, damping * 0.6);
      lastMove = move;
      pace += damping * move;
    }
  }

  /** Keeps the idle times, and solves for runs that each last exactly until the product's next. Its cost is exact. */
  settle(wheel: Wheel): Wheel {
    const { setupCost, fastest } = this.take(wheel);
    const { load, lasts, setupAfter, packed: idle } = this;
    const starts = [...wheel.starts];
    const count = starts.length;
    const pace = Math.min(wheel.pace, fastest);
    this.measure(starts);
    let idleTotal = 0;
    for (let run = 0; run < count; run++) {
      const gap = (run + 1 < count ? starts[run + 1] : starts[0] + 1) - starts[run];
      const slack = gap - load[run] * lasts[run] - setupAfter[run] * pace;
      idle[run] = slack > 1e-9 ? slack : 0;
      idleTotal += idle[run];
    }
    if (idleTotal === 0) idle[count - 1] = idleTotal = 1;
    const idleScale = Math.max(0, this.free * (1 - pace / fastest)) / idleTotal;
    let held = 0;
    for (let step = 0, change = 1; step < 20_000 && change > 1e-14; step++) {
      this.work += count / 3;
      change = 0;
      for (let run = 0, time = 0; run < count; run++) {
        change = Math.max(change, Math.abs(starts[run] - time));
        starts[run] = time;
        time += load[run] * lasts[run] + setupAfter[run] * pace + idle[run] * idleScale;
      }
      held = this.measure(starts);
    }
    return { products: [...wheel.products], starts, pace, cost: setupCost * pace + held / pace };
  }

  /** Reads the order into the arrays. `fastest` is the highest pace that leaves time for its setups. */
  private take({ products }: Wheel): { setupCost: number; fastest: number } {
    const { line, lastRun, next, previous } = this;
    const count = products.length;
    let [setupCost, setupTime] = [0, 0];
    for (let run = 0; run < count; run++) lastRun[products[run]] = run;
    for (let run = 0; run < count; run++) {
      const product = line[products[run]];
      previous[run] = lastRun[products[run]];
      next[previous[run]] = run;
      lastRun[products[run]] = run;
      this.load[run] = product.load;
      this.holding[run] = product.holding;
      this.weight[run] = this.leastWeight + (previous[run] === run ? 0 : STIFFNESS * product.holding);
      this.setupAfter[run === 0 ? count - 1 : run - 1] = product.setupTime;
      setupCost += product.setupCost;
      setupTime += product.setupTime;
    }
    this.work += count;
    return { setupCost, fastest: this.free / setupTime };
  }

  /** Finds how long each lot must last, and returns Σ H·L². */
  private measure(starts: number[]): number {
    const { next, lasts, holding } = this;
    let held = 0;
    for (let run = 0; run < starts.length; run++) {
      const time = starts[next[run]] - starts[run] + (next[run] <= run ? 1 : 0);
      lasts[run] = time;
      held += holding[run] * time * time;
    }
    return held;
  }

  /** A step down the slope, then the nearest times with no overlap: runs that collide are pooled into blocks. */
  private shift(starts: number[], pace: number): void {
    const { previous, load, holding, setupAfter, lasts, pressure, packed, wanted, weight } = this;
    const { blockEnd, blockAt, blockWeight } = this;
    const count = starts.length;
    let busy = 0;
    for (let run = 0; run < count; run++) {
      const before = previous[run];
      const slope = 2 * holding[run] * (lasts[before] - lasts[run]) + load[run] * (pressure[before] - pressure[run]);
      packed[run] = busy;
      wanted[run] = starts[run] - slope / weight[run] - busy;
      busy += load[run] * lasts[run] + setupAfter[run] * pace;
    }
    const idle = Math.max(0, 1 - busy);

    // The blocks in use are first..last. If the last one runs into the next cycle, the first is moved behind it and
    // pooled with it; its runs are then numbered from `count` on.
    let [first, last] = [0, -1];
    for (let run = 0; run < count || (last > first && blockAt[last] > blockAt[first] + idle); run++) {
      const wraps = run >= count;
      let at = wraps ? blockAt[first] + idle : wanted[run];
      let mass = wraps ? blockWeight[first] : weight[run];
      const end = wraps ? blockEnd[first++] + count : run + 1;
      for (; last >= first && blockAt[last] > at; last--) {
        at += ((blockAt[last] - at) * blockWeight[last]) / (mass + blockWeight[last]);
        mass += blockWeight[last];
      }
      blockAt[++last] = at;
      blockWeight[last] = mass;
      blockEnd[last] = end;
    }

    let least = 0;
    for (let block = first, position = blockEnd[last] - count; block <= last; block++) {
      for (let force = 0; position < blockEnd[block]; position++) {
        const run = position >= count ? position - count : position;
        const at = position >= count ? blockAt[block] - idle : blockAt[block];
        starts[run] = at + packed[run];
        force += weight[run] * (wanted[run] - at);
        pressure[run] = force;
        if (force < least) least = force;
      }
    }
    // One block that fills the cycle has no free end to count pressure from, so the least pressure is taken as 0.
    if (first === last && least < 0) for (let run = 0; run < count; run++) pressure[run] -= least;
  }
}
