import { Item, Slot, Tier } from "./line";

const CLOSED: Tier = { least: 0, most: 0, surcharge: 0, price: 0 };

/** What a trial may change in a lot. */
class LotState {
  isOpen = false;
  tier = CLOSED;
  /** The range in which the amount may move: the tier's, or one point once it is rounded to packs. */
  low = 0;
  high = 0;
  amount = 0;
  /** The amounts of the item's open lots up to this one. */
  sum = 0;
  /** The item's neighbouring open lots. */
  before: Lot | undefined = undefined;
  after: Lot | undefined = undefined;
}

/** A slot as the search has it now. */
export class Lot extends LotState {
  readonly period: number;
  readonly rate: number;
  readonly top: number;
  readonly needBefore: number;
  readonly dust: number;
  /** Its place among its period's open lots. */
  place = -1;
  isSaved = false;
  private readonly saved = new LotState();

  /** `row` is all the item's lots, of which this is number `index`. */
  constructor(
    item: Item,
    readonly slot: Slot,
    readonly row: Lot[],
    readonly index: number,
  ) {
    super();
    this.period = slot.period;
    this.rate = slot.rate;
    this.top = slot.top;
    this.needBefore = item.needBefore[slot.period];
    this.dust = item.dust;
  }

  save(): void {
    const { saved } = this;
    saved.isOpen = this.isOpen;
    saved.tier = this.tier;
    saved.low = this.low;
    saved.high = this.high;
    saved.amount = this.amount;
    saved.sum = this.sum;
    saved.before = this.before;
    saved.after = this.after;
  }

  restore(): void {
    const { saved } = this;
    this.isOpen = saved.isOpen;
    this.tier = saved.tier;
    this.low = saved.low;
    this.high = saved.high;
    this.amount = saved.amount;
    this.sum = saved.sum;
    this.before = saved.before;
    this.after = saved.after;
  }
}

/**
 * An item's lots, all closed (with no setup), and then a dummy lot that is always open. The dummy lets the total
 * change: units that a lot hands to it are no longer made, and units that it hands to a lot are extra stock at the end.
 */
export function rowOf(item: Item): Lot[] {
  const row: Lot[] = [];
  const period = item.needBefore.length - 1;
  // Just below 0, so that nothing is left over even where units cost nothing.
  const price = -1e-10 * (item.slots[0]?.tiers[0].price || 1e-3);
  const tier = { least: -Infinity, most: Infinity, surcharge: 0, price };
  const end: Slot = {
    period,
    source: "buy",
    goodShare: 1,
    setupCost: 0,
    setupHours: 0,
    rate: 0,
    pack: 0,
    tiers: [tier],
    top: Infinity,
  };
  [...item.slots, end].forEach((slot, index) => row.push(new Lot(item, slot, row, index)));
  return Object.assign(row[item.slots.length], { isOpen: true, tier, low: -Infinity, high: Infinity }).row;
}
