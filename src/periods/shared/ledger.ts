// The open lots (those with a setup), their cost and their hours. `undo` takes back every change since the last `keep`.
import { Line, Tier } from "./line";
import { Lot, rowOf } from "./lot";

export class Ledger {
  /** Each item's lots. */
  readonly rows: Lot[][];
  /** For each period, the open lots whose units take hours. */
  readonly running: Lot[][];
  /** The hours that each period's lots take. */
  readonly load: Float64Array;
  /** The hours paid for in each period. They equal the load once it is balanced. */
  readonly paid: Float64Array;
  /** What an hour is worth in each period. */
  readonly prices: Float64Array;
  /** Of the lots, without their hours. */
  cost = 0;
  /** Steps taken, which bound the search in place of time. */
  work = 0;
  private readonly numbers: Float64Array;
  private readonly keptNumbers: Float64Array;
  private keptCost = 0;
  private reported = 0;
  private readonly changed: Lot[] = [];

  constructor(readonly line: Line) {
    const size = line.periods + 1;
    this.rows = line.items.map(rowOf);
    this.running = Array.from({ length: size }, () => []);
    this.numbers = new Float64Array(3 * size);
    this.keptNumbers = new Float64Array(3 * size);
    [this.load, this.paid, this.prices] = [0, 1, 2].map((at) => this.numbers.subarray(at * size, (at + 1) * size));
    this.cost = this.keptCost = line.items.reduce((sum, item) => sum + item.baseCost, 0);
  }

  /** The steps since the last report. */
  report(): number {
    const steps = this.work - this.reported;
    this.reported = this.work;
    return steps;
  }

  keep(): void {
    for (let lot; (lot = this.changed.pop());) lot.isSaved = false;
    this.keptNumbers.set(this.numbers);
    this.keptCost = this.cost;
  }

  undo(): void {
    for (let lot; (lot = this.changed.pop());) {
      lot.restore();
      lot.isSaved = false;
      this.list(lot);
    }
    this.numbers.set(this.keptNumbers);
    this.cost = this.keptCost;
  }

  /** The cost of a unit, with its hours. */
  unitPrice(lot: Lot): number {
    return lot.tier.price + lot.rate * this.prices[lot.period];
  }

  /** Opens the lot if need be, and prices it by a tier. */
  open(lot: Lot, tier: Tier): void {
    this.touch(lot);
    if (lot.isOpen) this.charge(lot, -1);
    else {
      let next = lot.index + 1;
      while (!lot.row[next].isOpen) next++;
      const after = lot.row[next];
      lot.sum = after.before ? after.before.sum : 0;
      lot.amount = 0;
      this.link(after.before, lot);
      this.link(lot, after);
      lot.isOpen = true;
      this.list(lot);
    }
    lot.tier = tier;
    this.charge(lot, 1);
  }

  /** For a lot that has been emptied. */
  close(lot: Lot): void {
    this.touch(lot);
    this.charge(lot, -1);
    this.link(lot.before, lot.after!);
    lot.isOpen = false;
    lot.amount = 0;
    this.list(lot);
  }

  limit(lot: Lot, low: number, high: number): void {
    this.touch(lot);
    lot.low = low;
    lot.high = high;
  }

  /** Hands units from one of an item's open lots to another. */
  hand(from: Lot, to: Lot, amount: number): void {
    const isEarlier = to.index < from.index;
    const last = isEarlier ? from : to;
    for (let lot = isEarlier ? to : from; lot !== last; lot = lot.after!) {
      this.touch(lot);
      lot.sum += isEarlier ? amount : -amount;
    }
    this.touch(last);
    from.amount -= amount;
    to.amount += amount;
    this.load[from.period] -= amount * from.rate;
    this.load[to.period] += amount * to.rate;
    this.cost += amount * (to.tier.price - from.tier.price);
  }

  private charge(lot: Lot, sign: number): void {
    this.cost += sign * (lot.slot.setupCost + lot.tier.surcharge + lot.tier.price * lot.amount);
    this.load[lot.period] += sign * (lot.slot.setupHours + lot.rate * lot.amount);
  }

  private link(before: Lot | undefined, after: Lot): void {
    this.touch(after);
    after.before = before;
    if (!before) return;
    this.touch(before);
    before.after = after;
  }

  private touch(lot: Lot): void {
    if (lot.isSaved) return;
    this.work += 3;
    lot.save();
    lot.isSaved = true;
    this.changed.push(lot);
  }

  private list(lot: Lot): void {
    if (!lot.rate || lot.isOpen === lot.place >= 0) return;
    const lots = this.running[lot.period];
    if (lot.isOpen) lot.place = lots.push(lot) - 1;
    else {
      const last = lots.pop()!;
      if (last !== lot) (lots[lot.place] = last).place = lot.place;
      lot.place = -1;
    }
  }
}
