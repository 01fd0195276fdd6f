// Seeded problems of planning by period, which between them use every field.
import type { Hours, Making, PeriodProblem, PeriodProduct, Supply } from "../../src/periods/problem";
import { Random, randomSource } from "../support/randomModels";

export const FEATURES = [
  "stock",
  "safetyStock",
  "leadTime",
  "minLot",
  "maxLot",
  "multiple",
  "discounts",
  "scrap",
  "ceiling",
  "changingCosts",
  "fractions",
  "bothSupplies",
] as const;
export type Feature = (typeof FEATURES)[number];

export interface Shape {
  periods?: number;
  /** A period's usual demand. */
  size?: number;
  /** Features that every product has. */
  always?: readonly Feature[];
  never?: readonly Feature[];
  /** The chance of each other feature. */
  share?: number;
}

export const level = (periods: number, value: number) => new Array<number>(periods).fill(value);

/** A supply with no rules and no costs but those given. */
export function plainSupply(periods: number, given: Partial<Making> = {}): Making {
  const none = level(periods, 0);
  const rules = { leadTime: 0, goodShare: 1, minLot: 0, maxLot: level(periods, Infinity), multiple: 0 };
  return { fixedCost: none, unitCost: none, defectCost: none, setupHours: 0, hoursPerUnit: 0, ...rules, ...given };
}

/** A product with no stock and no limits, held at 1 a period, but for what is given. */
export function plainProduct(demand: readonly number[], given: Partial<PeriodProduct>): PeriodProduct {
  const each = (value: number) => level(demand.length, value);
  const stock = { opening: 0, receipts: each(0), safetyStock: each(0), ceiling: each(Infinity) };
  return { demand, holdingCost: each(1), ...stock, ...given };
}

const cents = (value: number) => Math.round(value * 100) / 100;

export function randomProduct(random: Random, shape: Shape = {}, isMade = random.chance(0.6)): PeriodProduct {
  const { between, scale, chance, pick } = random;
  const { periods = Math.floor(between(1, 11)), size = scale(8, 400), always = [], never = [], share = 0.35 } = shape;
  const has = (feature: Feature) => always.includes(feature) || (!never.includes(feature) && chance(share));
  const each = (draw: (period: number) => number) => Array.from({ length: periods }, (_, period) => draw(period));
  const round = has("fractions") ? cents : Math.round;
  const amount = (low: number, high: number) => round(size * between(low, high));
  const costsChange = has("changingCosts");
  const costs = (usual: number) => each(() => cents(costsChange ? usual * between(0.7, 1.3) : usual));
  const [price, holding] = [scale(2, 40), chance(0.05) ? 0 : scale(0.1, 2)];

  const supply = (markup: number): Supply => {
    const unit = price * markup;
    const minLot = has("minLot") ? amount(0.3, 3) : 0;
    const most = minLot && chance(0.3) ? round(minLot * between(1, 1.1)) : minLot + amount(0.8, 3);
    const mostChanges = chance(0.4);
    const maxLot = each(() => (!mostChanges ? most : chance(0.15) ? 0 : round(most * between(0.7, 1.5))));
    let [from, last] = [0, unit];
    const breaks = Array.from({ length: pick([1, 2, 3]) }, () => ({
      from: (from += 1 + amount(0.5, 2.5)),
      price: cents((last *= between(0.8, 0.99))),
    }));
    const isScrapped = has("scrap");
    return {
      leadTime: has("leadTime") ? pick([1, 1, 2, 3]) : 0,
      fixedCost: costs(chance(0.08) ? 0 : size * (holding || 1) * scale(0.3, 8)),
      unitCost: costs(unit),
      discounts: has("discounts") ? { isIncremental: chance(0.5), breaks } : undefined,
      defectCost: costs(isScrapped ? price * 0.05 : 0),
      goodShare: isScrapped ? cents(between(0.7, 0.99)) : 1,
      minLot,
      maxLot: has("maxLot") ? maxLot : level(periods, Infinity),
      multiple: has("multiple") ? pick([1, 2.5, 12, 1 + amount(0.1, 0.5), 1 + amount(0.5, 2)]) : 0,
    };
  };

  const demand = each(() => (chance(0.2) ? 0 : amount(0.1, 2)));
  const hasStock = has("stock");
  const [safety, safetyChanges] = [has("safetyStock") ? amount(0.1, 0.8) : 0, chance(0.5)];
  const [life, room] = [pick([0, 1, 2, 4]), amount(1, 4)];
  const ceiling = each((period) =>
    life ? demand.slice(period + 1, period + 1 + life).reduce((sum, next) => sum + next, safety) : room,
  );
  const hasBoth = has("bothSupplies");
  const times = {
    setupHours: chance(0.7) ? cents(between(0.5, 6)) : 0,
    hoursPerUnit: (pick([0.5, 1, 2.5]) * 10) / Math.ceil(size),
  };
  return {
    demand,
    opening: hasStock ? amount(-0.5, 3) : 0,
    receipts: each(() => (hasStock && chance(0.2) ? amount(0.3, 2) : 0)),
    safetyStock: each(() => (safetyChanges ? round(safety * between(0, 1)) : safety)),
    ceiling: has("ceiling") ? ceiling : level(periods, Infinity),
    holdingCost: costs(holding),
    make: isMade || hasBoth ? { ...supply(1), ...times } : undefined,
    buy: !isMade || hasBoth ? supply(between(0.95, 1.4)) : undefined,
  };
}

/** Hours from too few to plenty for these products. */
export function randomHours({ between, chance, pick }: Random, products: readonly PeriodProduct[]): Hours {
  const periods = products[0].demand.length;
  let needed = 0;
  for (const { make, demand } of products) {
    for (const units of demand)
      if (make) needed += 0.6 * make.setupHours + (units * make.hoursPerUnit) / make.goodShare;
  }
  const usual = (needed / periods) * between(0.9, 2.2);
  const [hoursChange, extra, price] = [chance(0.5), pick([0, 0, 0.2, 0.5, Infinity]), between(2, 60)];
  const each = (draw: () => number) => Array.from({ length: periods }, () => cents(draw()));
  return {
    regular: each(() => (!hoursChange ? usual : chance(0.08) ? 0 : usual * between(0.7, 1.4))),
    overtime: each(() => (extra === Infinity ? extra : usual * extra)),
    overtimeCost: each(() => (hoursChange ? price * between(0.8, 1.5) : price)),
  };
}

/** One product, with or without a line of its own. */
export function randomAlone(seed: number, shape: Shape = {}, hasHours = false): PeriodProblem {
  const random = randomSource(seed);
  const products = [randomProduct(random, shape, hasHours || undefined)];
  return { products, hours: hasHours ? randomHours(random, products) : undefined };
}

/** Products on one line; a few are only bought. */
export function randomShared(seed: number, shape: Shape & { products?: number } = {}): PeriodProblem {
  const random = randomSource(seed);
  const { products: count = random.pick([2, 3, 4, 5]), periods = random.pick([3, 4, 6, 8]), share = 0.2 } = shape;
  const products = Array.from({ length: count }, (_, index) =>
    randomProduct(random, { ...shape, periods, share }, index === 0 || random.chance(0.9)),
  );
  return { products, hours: randomHours(random, products) };
}
