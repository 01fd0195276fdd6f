// What a full line should leave to suppliers. Volumes are units per period, one for each product.
import { Model } from "../model/model";
import { capacity } from "../model/supply";
import { costPerPurchase, costPerSale, lineProductOf, lineTimePerSale } from "./fromModel";
import { LineProduct, commonCycle, costAlone, loadOf, lowerBound, total } from "./products";

export interface LineMember {
  model: Model;
  /** In the plan's periods. */
  setupTime: number;
}

/** `cost` is per period: the premiums, and an estimate of the setups and stock of what is left to make. */
export interface Purchase {
  volumes: number[];
  cost: number;
}

/** What a line's setups and stock would cost. */
export type Estimate = (line: readonly LineProduct[], maxCycle: number) => { cost: number };

/** The highest load allowed. Even a line with no setup times needs a little slack. */
const FULLEST = 0.999;
const STEPS = 24;
/** A search ends after pricing about this many products. It counts work, since the clock would differ between machines. */
const MOST_WORK = 1.5e6;
/** How many products are tried as the one that is partly bought. */
const MOST_SPLIT = 4;

/** What a unit bought costs more than one made. */
export const premiumOf = (model: Model): number => costPerPurchase(model) - costPerSale(model);

/** Costs are only estimates, so the first stays unless the second is plainly cheaper. */
export const cheaper = (first: Purchase, second: Purchase): Purchase =>
  second.cost < first.cost * (1 - 5e-4 * Math.sign(first.cost)) ? second : first;

/** Prices the ways to share a line's products with their suppliers. */
export class Buyer {
  private work = 0;
  private readonly demands: number[];
  private readonly premiums: number[];
  private readonly allMade: LineProduct[];
  /** The products that have a supplier, the lowest premium for a unit of line time first. */
  private readonly order: number[];

  constructor(
    private readonly members: readonly LineMember[],
    private readonly maxCycle: number,
    private readonly estimate: Estimate = lowerBound,
  ) {
    this.demands = members.map(({ model }) => model.amounts.demand);
    this.premiums = members.map(({ model }) => (model.supply.quote ? premiumOf(model) : 0));
    this.allMade = members.map(({ model, setupTime }) => lineProductOf(model, setupTime, model.amounts.demand));
    const priceOfTime = (index: number): number => this.premiums[index] / lineTimePerSale(members[index].model);
    this.order = [...members.keys()]
      .filter((index) => members[index].model.supply.quote)
      .sort((first, second) => priceOfTime(first) - priceOfTime(second) || first - second);
  }

  /** Gives products up in order, and only as far as the cost goes on falling. It is infinite if the rest never fits. */
  *inTurn(order = this.order): Generator<number, Purchase, void> {
    const given = this.demands.map(() => 0);
    let best: Purchase = { volumes: [...given], cost: Infinity };
    for (const index of order) {
      const next = this.withBestVolume(given, index);
      if (next.cost < best.cost) best = next;
      else if (best.cost < Infinity) break;
      given[index] = this.demands[index];
      yield 0;
    }
    return best;
  }

  /**
   * Buying all of a product also frees its setups, which the price of line time misses. So this tries each product
   * wholly bought and wholly made. For given cycles the cost is concave in the volumes, so at most one product is split.
   */
  *cheapest(): Generator<number, Purchase, void> {
    let best = cheaper(yield* this.inTurn(), yield* this.inTurn(this.byNetPrice()));
    best = cheaper(best, this.withOneSplit(this.whollyBought(best)));
    for (let before; best !== before && best.cost < Infinity;) {
      before = best;
      for (const index of this.closestCalls(best)) {
        if (this.work > MOST_WORK) return best;
        const given = this.whollyBought(best);
        given[index] = this.demands[index] - given[index];
        best = cheaper(best, this.withOneSplit(given));
        yield Math.min(1, this.work / MOST_WORK);
      }
    }
    return best;
  }

  /**
   * The products that cost more to make than to buy, with the line's time at the worth it has when all are made. If
   * there is none, the bound on making everything also holds for any purchase.
   */
  temptations(): number[] {
    const { timeWorth } = lowerBound(this.allMade, this.maxCycle);
    // Setups and stock cost no more per unit at a larger volume, so buying a part never pays unless buying all does.
    return this.order.filter((index) => this.gainOfBuying(index, timeWorth) > 0);
  }

  /** The products that have a supplier, by what a unit of line time costs once the setups and stock saved are taken off. */
  byNetPrice(): number[] {
    const netPrice = (index: number): number => -this.gainOfBuying(index, 0) / this.allMade[index].load;
    return [...this.order].sort((first, second) => netPrice(first) - netPrice(second) || first - second);
  }

  private gainOfBuying(index: number, timeWorth: number): number {
    return costAlone(this.allMade[index], timeWorth, this.maxCycle) - this.premiums[index] * this.demands[index];
  }

  /** The products that have a supplier. Those that would gain most by a change from made to bought, or back, come first. */
  closestCalls({ volumes }: Purchase): number[] {
    const { timeWorth } = lowerBound(this.lineWith(volumes), this.maxCycle);
    const regrets = this.demands.map(
      (demand, index) => (volumes[index] === demand ? -1 : 1) * this.gainOfBuying(index, timeWorth),
    );
    return [...this.order].sort((first, second) => regrets[second] - regrets[first] || first - second);
  }

  private whollyBought({ volumes }: Purchase): number[] {
    return volumes.map((volume, index) => (volume === this.demands[index] ? volume : 0));
  }

  private withOneSplit(given: number[]): Purchase {
    const made = this.order.filter((index) => given[index] === 0).slice(0, MOST_SPLIT);
    return made.map((index) => this.withBestVolume(given, index)).reduce(cheaper, this.priced(given));
  }

  private withBestVolume(given: number[], index: number): Purchase {
    let best: Purchase = { volumes: [...given], cost: Infinity };
    let [from, to] = [0, this.demands[index]];
    // Each round looks again, more finely, around the best volume so far.
    for (let round = 0; round < 5; round++) {
      const volumes = Array.from({ length: STEPS + 1 }, (_, step) =>
        step === STEPS ? to : from + ((to - from) * step) / STEPS,
      );
      const tried = volumes.map((volume) => this.priced(Object.assign([...given], { [index]: volume })));
      const least = tried.reduce((at, { cost }, step) => (cost < tried[at].cost ? step : at), 0);
      if (!(tried[least].cost < Infinity)) break;
      if (tried[least].cost < best.cost) best = tried[least];
      [from, to] = [volumes[Math.max(0, least - 1)], volumes[Math.min(STEPS, least + 1)]];
    }
    return best;
  }

  private lineWith(volumes: number[]): LineProduct[] {
    const line: LineProduct[] = [];
    this.members.forEach(({ model, setupTime }, index) => {
      const made = this.demands[index] - volumes[index];
      if (made > 0) line.push(volumes[index] ? lineProductOf(model, setupTime, made) : this.allMade[index]);
    });
    return line;
  }

  private priced(volumes: number[]): Purchase {
    const { members, demands, maxCycle } = this;
    const line = this.lineWith(volumes);
    this.work += members.length + 10;
    const fits =
      members.every(
        ({ model }, index) => demands[index] - volumes[index] <= capacity(model.supply, model.amounts.rate, 0),
      ) &&
      loadOf(line) <= FULLEST &&
      (line.length === 0 || commonCycle(line, maxCycle).cost < Infinity);
    if (!fits) return { volumes, cost: Infinity };
    const making = line.length > 0 ? this.estimate(line, maxCycle).cost : 0;
    return { volumes, cost: making + total(this.order, (index) => volumes[index] * this.premiums[index]) };
  }
}
