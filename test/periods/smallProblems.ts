// Products in small whole numbers, and their best plans by trying every lot. It shares no code with the planner.
import type { Hours, PeriodProduct } from "../../src/periods/problem";
import { Random } from "../support/randomModels";
import { allUnits, incremental } from "./byHand";
import { leastStock, lotCost, lotFault } from "./checker";
import { level, plainProduct, plainSupply } from "./randomProblems";

/** With whole figures and an hour a unit, some best plan has whole lots. */
export function smallProduct({ between, chance, pick }: Random, periods = 4): PeriodProduct {
  const whole = (low: number, high: number) => Math.floor(between(low, high + 1));
  const each = (low: number, high: number) => level(periods, 0).map(() => whole(low, high));
  const supply = () =>
    plainSupply(periods, {
      fixedCost: each(0, 30),
      unitCost: each(4, 6),
      defectCost: each(0, 1),
      discounts: chance(0.3) ? pick([allUnits, incremental])([whole(3, 6), 3], [whole(7, 10), 2]) : undefined,
      leadTime: Number(chance(0.15)),
      minLot: chance(0.3) ? whole(2, 9) : 0,
      maxLot: chance(0.3) ? each(0, 14) : level(periods, Infinity),
      multiple: pick([0, 0, 0, 2, 3, 5]),
      setupHours: whole(0, 3),
      hoursPerUnit: 1,
    });
  return plainProduct(each(0, 6), {
    opening: chance(0.3) ? whole(-3, 8) : 0,
    receipts: each(0, chance(0.2) ? 4 : 0),
    safetyStock: each(0, chance(0.3) ? 2 : 0),
    ceiling: chance(0.3) ? each(1, 6) : level(periods, Infinity),
    holdingCost: each(0, 3),
    make: supply(),
    buy: chance(0.5) ? supply() : undefined,
  });
}

export interface Best {
  missing: number;
  cost: number;
}

function keepBetter(known: Map<number, Best>, key: number, missing: number, cost: number) {
  const old = known.get(key);
  if (!old || missing < old.missing || (missing === old.missing && cost < old.cost)) known.set(key, { missing, cost });
}

/** The best way to get each number of units in a period. */
function arrivalsIn({ make, buy }: PeriodProduct, period: number, most: number, hours?: Hours) {
  const [toMake, toBuy] = [make, buy].map((supply) =>
    Array.from({ length: most + 1 }, (_, lot) => lot)
      .filter((lot) => !lotFault(supply, period, lot))
      .map((lot) => ({ lot, cost: lot && lotCost(supply!, period, lot) })),
  );
  const arrivals = new Map<number, Best>();
  for (const { lot, cost } of toMake) {
    const extra = hours && lot ? Math.max(0, make!.setupHours + lot - hours.regular[period]) : 0;
    const overtime = Math.min(extra, hours?.overtime[period] ?? 0);
    const wages = overtime * (hours?.overtimeCost[period] ?? 0);
    for (const bought of toBuy) {
      if (lot + bought.lot <= most)
        keepBetter(arrivals, lot + bought.lot, extra - overtime, cost + wages + bought.cost);
    }
  }
  return arrivals;
}

/** The fewest missing hours and then the least cost, or the first period that no plan gets through. */
export function bestByTrial(
  product: PeriodProduct,
  hours?: Hours,
  floor = leastStock(product),
): Best | { period: number } {
  const most = product.demand.reduce((sum, units) => sum + units, 15);
  let byStock = new Map([[product.opening, { missing: 0, cost: 0 }]]);
  for (const [period, demand] of product.demand.entries()) {
    const next = new Map<number, Best>();
    arrivalsIn(product, period, most, hours).forEach((arrival, units) =>
      byStock.forEach(({ missing, cost }, opening) => {
        const stock = opening + product.receipts[period] + units - demand;
        if (stock < floor[period] || stock > most || (units > 0 && stock > product.ceiling[period])) return;
        const holding = Math.max(0, stock) * product.holdingCost[period];
        keepBetter(next, stock, missing + arrival.missing, cost + arrival.cost + holding);
      }),
    );
    if (next.size === 0) return { period };
    byStock = next;
  }
  return [...byStock.values()].sort((one, other) => one.missing - other.missing || one.cost - other.cost)[0];
}
