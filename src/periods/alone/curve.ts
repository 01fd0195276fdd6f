// A cost as a function of the supply so far: straight pieces in rising order, with gaps, jumps and single points.

// A global is slow to look up in a sandbox, and these are in the innermost loops.
const { abs, ceil, floor } = Math;

/** What the curves of one search share. */
export interface Axis {
  /** Amounts this close are the same. */
  slack: number;
  /** Whether supply is counted in packs, so that only whole amounts matter. */
  isWhole: boolean;
  /** The pieces handled so far. */
  work: number;
}

/** Costs this close, as a share of their size, are the same. */
export const SAME_COST = 1e-13;

/** A piece is four numbers in a row: its two ends, its cost at the low end, and its slope. */
export const [HIGH, COST, SLOPE, PIECE] = [1, 2, 3, 4];

const FIRST_LENGTH = 32 * PIECE;
const MOST_KEPT = 256 * PIECE;

/** Pieces include their ends; where two meet, the lower counts. Curves are reused, as a plan needs hundreds. */
export class Curve {
  data = new Float64Array(FIRST_LENGTH);
  /** The index after the last piece. */
  end = 0;
  from = 0;
  to = 0;
  axis: Axis = { slack: 0, isWhole: false, work: 0 };

  /** Empties the curve. From now on it keeps only what lies between `from` and `to`. */
  reset(axis: Axis, from: number, to: number): this {
    this.axis = axis;
    this.from = from;
    this.to = to;
    this.end = 0;
    return this;
  }

  /** Gives back the memory that a hard product took. */
  release(): void {
    if (this.data.length > MOST_KEPT) this.data = new Float64Array(FIRST_LENGTH);
  }

  costAt(piece: number, amount: number): number {
    const { data } = this;
    return data[piece + COST] + data[piece + SLOPE] * (amount - data[piece]);
  }

  /** Adds a piece after the others, joining it to the last where one line serves both. */
  add(start: number, stop: number, costAtStart: number, slope: number): void {
    const { axis, from, to, data } = this;
    const { slack, isWhole } = axis;
    axis.work++;
    let low = start >= from ? start : from < stop ? from : stop;
    let high = stop <= to ? stop : to > low ? to : low;
    if (low < from - slack || high > to + slack) return;
    if (isWhole) {
      low = ceil(low);
      high = floor(high);
      if (low > high) return;
    }
    const cost = costAtStart + slope * (low - start);
    let at = this.end;
    for (; at > 0; at -= PIECE) {
      const last = at - PIECE;
      const gap = low - data[last + HIGH];
      if (gap > (isWhole ? 1 : slack)) break;
      const same = SAME_COST * abs(cost);
      const above = cost - this.costAt(last, low);
      if (gap <= slack && high - low <= slack && above >= -same) return;
      if (abs(above) <= same && abs(slope - data[last + SLOPE]) * (high - low) <= same) {
        if (high > data[last + HIGH]) data[last + HIGH] = high;
        this.end = at;
        return;
      }
      const coversLast = low - data[last] <= slack && above <= same;
      if (!coversLast) break;
    }
    if (at === data.length) {
      this.data = new Float64Array(2 * at);
      this.data.set(data);
    }
    const room = this.data;
    room[at] = low;
    room[at + HIGH] = high;
    room[at + COST] = cost;
    room[at + SLOPE] = slope;
    this.end = at + PIECE;
  }

  /** Adds every piece of another curve, moved along by `amount` and up by `cost`. */
  addMoved({ data, end }: Curve, amount: number, cost: number): this {
    for (let at = 0; at < end; at += PIECE) {
      this.add(data[at] + amount, data[at + HIGH] + amount, data[at + COST] + cost, data[at + SLOPE]);
    }
    return this;
  }

  /** Takes the pieces of another curve, and leaves that one empty. */
  take(other: Curve): void {
    const { data } = this;
    this.data = other.data;
    this.end = other.end;
    other.data = data;
    other.end = 0;
  }
}

/** A row of curves that grows on demand and is reused by the next search. */
export class Curves {
  private readonly curves: Curve[] = [];

  at(index: number): Curve {
    while (this.curves.length <= index) this.curves.push(new Curve());
    return this.curves[index];
  }

  release(): void {
    for (const curve of this.curves) curve.release();
  }
}
