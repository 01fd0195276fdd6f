// Lots under shared limits. Each limit gets the least price at which the lots fit; by convexity those lots are the best.
import { total } from "../line/products";
import { cycleOf, peakWithDefectives } from "../model/cycle";
import { Plan } from "../model/inputs";
import { Bounds, clamp, highest, lowest } from "../model/limits";
import { OtherDecisions, lotRanges, withinRange } from "../model/lotRanges";
import { Model } from "../model/model";
import { leastThat } from "../model/numerics";
import { costOfKinds } from "../model/profit";
import { movesWithLot } from "../model/service/safety";
import { unitValue } from "../model/unitCost";

export const RESOURCES = ["spaceLimit", "stockBudget"] as const;
export type Resource = (typeof RESOURCES)[number];
export type ByResource = Record<Resource, number>;

/** A lot Q costs ordering/Q + holding·Q per period, and its stock peaks at floor + rise·Q. */
export interface Claim {
  ordering: number;
  holding: number;
  floor: number;
  rise: number;
  /** Of each resource, for one unit in stock. */
  takes: ByResource;
  least: number;
  most: number;
  /** The safety stock moves with the lot, and `floor` is the most that it comes to. The lots then have no proof. */
  keepsSpareRoom: boolean;
}

/**
 * The lots that the product's own limits allow, such as its shelf life. They are one range, since ALLOCATE refuses
 * discounts.
 */
export function lotBounds(model: Model, at: OtherDecisions): Bounds {
  return (model.lotRules ? withinRange(model, lotRanges(model, model.lotRules, at)[0]) : model).limits.lotSize;
}

/** Every decision but the lot stays as in the plan. Defectives take room too. */
export function claimOf(model: Model, plan: Plan): Claim {
  const unitLot = { ...plan, lotSize: 1 };
  const lots = lotBounds(model, plan);
  const [least, most] = model.stocking?.review ? [plan.lotSize, plan.lotSize] : [lowest(lots), highest(lots)];
  return {
    ordering: costOfKinds(model, unitLot, ["lots"]),
    holding: costOfKinds(model, unitLot, ["holding"]),
    ...roomForSafety(model, plan, least),
    rise: peakWithDefectives({ ...model, stocking: undefined }, unitLot),
    takes: { spaceLimit: model.amounts.spacePerUnit, stockBudget: unitValue(model, plan.share === 1) },
    most,
  };
}

/** A lot may shrink until its safety stock is this many times as large. */
const MOST_GROWTH = 1.15;
const SHRINKINGS = 40;

/** Small lots queue for a line and need more safety stock. So room is kept for the most that any lot allowed needs. */
function roomForSafety(model: Model, plan: Plan, least: number): Pick<Claim, "floor" | "least" | "keepsSpareRoom"> {
  const stockAt = (lotSize: number): number => cycleOf(model, { ...plan, lotSize }).stockAtEnd;
  const own = stockAt(plan.lotSize);
  let [floor, lot] = [own, plan.lotSize];
  for (let step = 0; step < SHRINKINGS && lot > least && movesWithLot(model); step++) {
    const smaller = Math.max(least, 0.8 * lot);
    const stock = stockAt(smaller);
    if (stock > MOST_GROWTH * own) return { floor, least: lot, keepsSpareRoom: true };
    [floor, lot] = [Math.max(floor, stock), smaller];
  }
  return { floor, least, keepsSpareRoom: floor > own };
}

export function lotAt({ ordering, holding, rise, takes, least, most }: Claim, prices: ByResource): number {
  const rent = rise * (prices.spaceLimit * takes.spaceLimit + prices.stockBudget * takes.stockBudget);
  return clamp(Math.sqrt(ordering / (holding + rent)) || 0, least, most);
}

export function usedBy({ floor, rise, takes }: Claim, lot: number, resource: Resource): number {
  return takes[resource] && takes[resource] * (floor + (rise && rise * lot));
}

/** What one more unit of each limit would save per period. The smallest lots allowed must fit. */
export function pricesOf(claims: readonly Claim[], limits: ByResource): ByResource {
  const fits = (resource: Resource, prices: ByResource): boolean =>
    limits[resource] === Infinity ||
    total(claims, (claim) => usedBy(claim, lotAt(claim, prices), resource)) <= limits[resource];
  const withinBudget = (spaceLimit: number): ByResource => ({
    spaceLimit,
    stockBudget: leastThat((stockBudget) => fits("stockBudget", { spaceLimit, stockBudget })),
  });
  return withinBudget(leastThat((price) => fits("spaceLimit", withinBudget(price))));
}

/** Whole lots near the best: each is rounded down, then up again where that saves most and fits. Undefined if none fit. */
export function wholeLotsOf(claims: readonly Claim[], best: number[], limits: ByResource): number[] | undefined {
  const lots = best.map((lot, index) => Math.max(1, Math.ceil(claims[index].least), Math.floor(lot)));
  const room = RESOURCES.map(
    (resource) => limits[resource] - lots.reduce((sum, lot, index) => sum + usedBy(claims[index], lot, resource), 0),
  );
  if (room.some((left) => left < 0) || lots.some((lot, index) => lot > claims[index].most)) return undefined;
  const gain = (index: number): number =>
    claims[index].ordering / (lots[index] * (lots[index] + 1)) - claims[index].holding;
  for (const index of [...lots.keys()].sort((first, second) => gain(second) - gain(first))) {
    const { takes, rise, most } = claims[index];
    const needs = RESOURCES.map((resource) => takes[resource] * rise);
    if (gain(index) <= 0 || lots[index] + 1 > most || needs.some((need, at) => need > room[at])) continue;
    lots[index]++;
    needs.forEach((need, at) => (room[at] -= need));
  }
  return lots;
}
