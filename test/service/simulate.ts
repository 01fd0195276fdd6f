// Runs a stock policy through time. It shares no code with src, and knows no formula for safety stock.
// Jest's sandbox makes each use of a global slow.
const { abs, cos, exp, floor, imul, log, max, min, sqrt, PI } = Math;

export type Sizes = "single" | "fixed" | "geometric" | "skewed";

export interface World {
  /** Per week. */
  demand: number;
  sd: number;
  /** Steady demand is a Brownian motion. Otherwise orders come at random, with these sizes. */
  sizes?: Sizes;
  /** Of one order, on average. */
  size: number;
  leadTime: number;
  leadTimeSd: number;
  lateness: "gamma" | "lognormal" | "normal";
  ordersCross: boolean;
  review: number;
  /** Runs queue for it, in the order in which they come. */
  line?: Line;
}

export interface Line {
  rate: number;
  setupTime: number;
  defectRate: number;
  scrapShare: number;
  reworkRate: number;
  boughtShare: number;
  boughtFirst: boolean;
}

/** With a review period the point is the level to order up to, and the lot is not used. */
export interface Policy {
  point: number;
  lot: number;
}

export interface Measured {
  value: number;
  /** The standard error, from batches. */
  error: number;
}

class Draws {
  constructor(private state: number) {}

  /** Mulberry32, never 0. */
  uniform(): number {
    let bits = (this.state = (this.state + 0x6d2b79f5) | 0);
    bits = imul(bits ^ (bits >>> 15), bits | 1);
    bits ^= bits + imul(bits ^ (bits >>> 7), bits | 61);
    return (((bits ^ (bits >>> 14)) >>> 0) + 0.5) / 4294967296;
  }

  normal(): number {
    return sqrt(-2 * log(this.uniform())) * cos(2 * PI * this.uniform());
  }

  /** Marsaglia and Tsang's method, with a mean of `shape`. */
  gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * this.uniform() ** (1 / shape);
    const base = shape - 1 / 3;
    for (;;) {
      const z = this.normal();
      const cube = (1 + z / sqrt(9 * base)) ** 3;
      if (cube > 0 && log(this.uniform()) < (z * z) / 2 + base - base * cube + base * log(cube)) return base * cube;
    }
  }
}

/** The mean square of an order's size, over its mean: the variance of demand for each unit of it. */
export const variancePerUnit = (sizes: Sizes, size: number) =>
  ({ single: 1, fixed: size, geometric: 2 * size - 1, skewed: 3 * size })[sizes];

function orderSize({ sizes, size }: World, draws: Draws): number {
  if (sizes === "geometric") return 1 + floor(log(draws.uniform()) / log(1 - 1 / size));
  return sizes === "skewed" ? 2 * size * draws.gamma(0.5) : size;
}

function leadTimeOf({ leadTime, leadTimeSd, lateness }: World, draws: Draws): number {
  if (!leadTimeSd) return leadTime;
  const square = (leadTimeSd / leadTime) ** 2;
  if (lateness === "gamma") return leadTime * square * draws.gamma(1 / square);
  if (lateness === "normal") return max(0, leadTime + leadTimeSd * draws.normal());
  return (leadTime * exp(sqrt(log(1 + square)) * draws.normal())) / sqrt(1 + square);
}

/** At `time`, so many units arrive at once, and good units then come at this rate. */
interface Change {
  time: number;
  units: number;
  rate: number;
  endsCycle: boolean;
}

const BATCHES = 20;

/**
 * Unmet demand waits. A cycle ends as a lot is complete, and has a stock-out if stock was below 0 at any time in it.
 * The fill rate is the share of units that are met at once.
 */
export function simulate(
  world: World,
  policy: Policy,
  measure: "level" | "fill",
  cycles: number,
  seed: number,
): Measured {
  const { demand, sd, line, review } = world;
  const draws = new Draws(seed);
  const isSteady = !world.sizes;
  const yieldOf = line ? 1 - line.scrapShare * line.defectRate * (1 - line.boughtShare) : 1;
  const scale = sd * sqrt(world.leadTime + review) + demand * world.leadTimeSd;
  const finest = min((scale / 60 / sd) ** 2, scale / 60 / demand);
  /** Ordered, and not yet through the lead time; by time. */
  const coming: { time: number; lot: number }[] = [];
  const changes: Change[] = [];
  let [now, inflow, lineFree, lastDue] = [0, 0, 0, 0];
  let stock = policy.point + (review ? 0 : yieldOf * policy.lot * draws.uniform());
  if (!isSteady && world.sizes !== "skewed") stock = floor(stock);
  let position = stock;
  let nextReview = review || Infinity;
  let nextSale = isSteady ? Infinity : 0;
  let ranOut = false;
  let done = 0;
  const [good, all] = [new Float64Array(BATCHES + 1), new Float64Array(BATCHES + 1)];
  const perBatch = Math.ceil(cycles / BATCHES);
  let batch = 0;

  const order = (lot: number) => {
    position += yieldOf * lot;
    let time = now + leadTimeOf(world, draws);
    if (!world.ordersCross) lastDue = time = max(time, lastDue);
    let at = coming.length;
    while (at > 0 && coming[at - 1].time > time) at--;
    coming.splice(at, 0, { time, lot });
  };

  const release = (lot: number) => {
    if (!line) return void changes.push({ time: now, units: lot, rate: 0, endsCycle: true });
    const { rate, defectRate, boughtShare, boughtFirst } = line;
    const [made, bought] = [(1 - boughtShare) * lot, boughtShare * lot];
    const reworked = (1 - line.scrapShare) * defectRate * made;
    // The lead time includes the setup, which can start only once the line is free.
    const start = max(now, lineFree + line.setupTime);
    lineFree = start + made / rate + reworked / line.reworkRate;
    changes.push({ time: start, units: boughtFirst ? bought : 0, rate: rate * (1 - defectRate), endsCycle: false });
    if (reworked) changes.push({ time: start + made / rate, units: 0, rate: line.reworkRate, endsCycle: false });
    changes.push({ time: lineFree, units: boughtFirst ? 0 : bought, rate: 0, endsCycle: true });
  };

  /** A step short enough that steady demand will not cross a level this far away. */
  const stepWithin = (distance: number, drift: number) =>
    max(finest, min(distance / 2 / drift, (distance / 5 / sd) ** 2));

  while (batch <= BATCHES) {
    let until = min(nextSale, nextReview, coming.length ? coming[0].time : Infinity);
    if (changes.length) until = min(until, changes[0].time);
    if (isSteady) {
      if (!review) until = min(until, now + stepWithin(position - policy.point, demand));
      if (measure === "fill" || (inflow > 0 && !ranOut))
        until = min(until, now + stepWithin(abs(stock), abs(inflow - demand)));
    }
    const step = until - now;
    const before = stock;
    now = until;
    stock += inflow * step;
    if (isSteady && step > 0) {
      const sold = demand * step + sd * sqrt(step) * draws.normal();
      stock -= sold;
      position -= sold;
      if (measure === "fill") {
        all[batch] += step;
        good[batch] += (step * (+(before > 0) + +(stock > 0))) / 2;
      }
    } else if (now === nextSale) {
      const sold = orderSize(world, draws);
      if (measure === "fill") {
        all[batch] += sold;
        good[batch] += max(0, min(sold, stock));
      }
      stock -= sold;
      position -= sold;
      nextSale = now - (log(draws.uniform()) * world.size) / demand;
    }
    // A Brownian motion also runs backwards, which real demand does not: with nothing coming in, only the last moment counts.
    const isDue = now >= min(coming.length ? coming[0].time : Infinity, changes.length ? changes[0].time : Infinity);
    if (stock < -1e-7 && (!isSteady || inflow > 0 || isDue)) ranOut = true;

    if (now === nextReview) {
      if (position < policy.point - 1e-7) order((policy.point - position) / yieldOf);
      nextReview += review;
    }
    while (!review && position <= policy.point) order(policy.lot);
    while (coming.length && coming[0].time <= now) release(coming.shift()!.lot);
    while (changes.length && changes[0].time <= now) {
      const change = changes.shift()!;
      stock += change.units;
      inflow = change.rate;
      if (!change.endsCycle) continue;
      if (measure === "level" && batch <= BATCHES) {
        all[batch]++;
        good[batch] += +!ranOut;
      }
      ranOut = stock < -1e-7;
      if (++done % perBatch === 0) batch++;
    }
  }

  // The first batch only warms up.
  const shares = Array.from(good, (count, index) => count / all[index]).slice(1);
  const value = shares.reduce((sum, share) => sum + share) / BATCHES;
  const variance = shares.reduce((sum, share) => sum + (share - value) ** 2, 0) / (BATCHES - 1);
  return { value, error: sqrt(variance / BATCHES) };
}
