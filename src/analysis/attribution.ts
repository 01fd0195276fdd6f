import { CARBON_COSTS, statedCarbonPrice } from "../model/carbon";
import { Draft, INPUT_KEYS, InputKey, isOfToday } from "../model/inputs";
import { Job } from "../model/job";
import { solveDraft } from "./vary";

export function changedInputs(base: Draft, other: Draft): InputKey[] {
  return INPUT_KEYS.filter((key) => (base[key] || 0) !== (other[key] || 0) && !isOfToday(key));
}

/** Beyond this many changes, there are too many orders to try them all. */
const MOST_EXACT = 12;

/**
 * How much of the difference in best profit each changed input accounts for: its effect, averaged over the orders in
 * which the changes could be made (the Shapley value). The parts add up to the whole. Orders that pass through inputs
 * with no plan are left out; if all do, there is no answer.
 */
export function* attribute(base: Draft, other: Draft, changed: InputKey[]): Job<number[] | undefined> {
  const periods = base.periods && { ...base.periods, stated: { ...base.periods.stated, ...other.periods?.stated } };
  const profitWith = (isMade: (change: number) => boolean): number => {
    const draft: Draft = { ...base, periods };
    changed.forEach((key, change) => isMade(change) && (draft[key] = other[key]));
    // The carbon costs are at the price of whichever scenario they came from.
    const isOthers = changed.some((key, change) => isMade(change) && CARBON_COSTS.some((cost) => cost === key));
    if (draft.carbonPrice || base.carbonPrice)
      draft.carbon = { statedAt: statedCarbonPrice(isOthers ? other : base) || Number(draft.carbonPrice) };
    const result = solveDraft(draft);
    // Where every price loses money, the plant does not run.
    return result.kind === "plan" ? result.profit : result.kind === "unprofitable" ? 0 : NaN;
  };
  return yield* (changed.length <= MOST_EXACT ? overAllOrders : overRotations)(changed.length, profitWith);
}

type ProfitWith = (isMade: (change: number) => boolean) => number;

/**
 * Each set of changes is a number, with a bit for each change. `into` counts the orders that reach a set with a plan at
 * every step, and `outOf` those that go on from it to the end, by the set of changes still to be made.
 */
function* overAllOrders(count: number, profitWith: ProfitWith): Job<number[] | undefined> {
  const all = 2 ** count - 1;
  const profits: number[] = [];
  for (let set = 0; set <= all; set++) {
    profits.push(profitWith((change) => Boolean(set & (1 << change))));
    yield set / all;
  }
  const bits = Array.from({ length: count }, (_, change) => 1 << change);
  const ordersTo = (usable: (set: number) => boolean): number[] => {
    const orders = [Number(usable(0))];
    for (let set = 1; set <= all; set++)
      orders.push(usable(set) ? bits.reduce((sum, bit) => sum + (set & bit ? orders[set ^ bit] : 0), 0) : 0);
    return orders;
  };
  const into = ordersTo((set) => !Number.isNaN(profits[set]));
  const outOf = ordersTo((left) => !Number.isNaN(profits[all ^ left]));
  if (into[all] === 0) return undefined;
  const effect = (bit: number, set: number): number => {
    const orders = set & bit ? 0 : into[set] * outOf[all ^ set ^ bit];
    return orders && (orders * (profits[set | bit] - profits[set])) / into[all];
  };
  return bits.map((bit) => profits.reduce((sum, _, set) => sum + effect(bit, set), 0));
}

/**
 * A sample of the orders: the list begun at each change in turn, forwards and backwards. It is exact where changes act
 * together only in pairs, since each pair comes as often one way round as the other.
 */
function* overRotations(count: number, profitWith: ProfitWith): Job<number[] | undefined> {
  const usable: number[][] = [];
  for (let order = 0; order < 2 * count; order++) {
    const turn = (change: number): number => (change + order) % count;
    const place = (change: number): number => (order < count ? turn(change) : count - 1 - turn(change));
    const profits = Array.from({ length: count + 1 }, (_, made) => profitWith((change) => place(change) < made));
    if (!profits.some(Number.isNaN))
      usable.push(Array.from({ length: count }, (_, change) => profits[place(change) + 1] - profits[place(change)]));
    yield order / (2 * count);
  }
  return usable[0]?.map((_, change) => usable.reduce((sum, effects) => sum + effects[change], 0) / usable.length);
}
