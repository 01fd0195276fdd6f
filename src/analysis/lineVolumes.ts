// What a line makes and what it leaves to suppliers, with the cheapest wheel found for the part that it makes.
import { Buyer, LineMember, premiumOf } from "../line/buyIn";
import { lineProductOf, stockedProductOf } from "../line/fromModel";
import { PricedCycle, betterOf, cycleOf, forSearch, hasPacks } from "../line/packs";
import { LineProduct, StockedProduct, WheelLimits, commonCycle, loadOf, lowerBound, total } from "../line/products";
import { asStage, remembered } from "../line/remembered";
import { bestWheel, commonWheel } from "../line/search";
import { formatNumber, formatPercent } from "../model/format";
import { capacity } from "../model/supply";
import { Job } from "../model/job";

export type NamedMember = LineMember & { name: string | number };

/** Costs are per period. */
export interface Volumes {
  /** Units per period, of each member. */
  bought: number[];
  premium: number;
  /** The members that the line makes, in whole or in part, and their places among all. */
  line: StockedProduct[];
  places: number[];
  cycle: PricedCycle;
  commonCycleCost: number;
}

export interface ChosenVolumes extends Volumes {
  /** Without setups, if nothing were bought. */
  loadAsked: number;
  /** Where the line buys though it could make everything: what that would cost. */
  costOfMakingAll?: number;
  /** The places of products that are made, though buying them is not proven dearer. */
  temptations: number[];
  /** The line's time is not what limits its wheel. */
  hasRoom: boolean;
}

/** Purchases are not changed to save less than this share of the cost, which is within what the inputs can tell. */
const WORTH_BUYING = 0.01;
/** An overloaded line keeps the purchases of released formulas, unless they are dearer by this share. */
const WORTH_CHANGING = 0.05;

const costOf = (volumes: Volumes | string): number =>
  typeof volumes === "string" ? Infinity : volumes.cycle.cost + volumes.premium;

/** The volumes to buy and the wheel for the rest, or a sentence on why there is no schedule. `effort` scales the search. */
export function* chooseVolumes(
  members: readonly NamedMember[],
  limits: WheelLimits,
  effort?: number,
): Job<ChosenVolumes | string> {
  const allMade = members.map(({ model, setupTime }) => lineProductOf(model, setupTime, model.amounts.demand));
  const loadAsked = loadOf(allMade);
  const hasQuotes = members.some(({ model }) => model.supply.quote);
  const fits = loadAsked < 1 - 1e-9;
  const buyer = new Buyer(members, limits.maxCycle);
  const plain = fits ? { volumes: members.map(() => 0), cost: 0 } : yield* buyer.inTurn();
  if (plain.cost === Infinity) return overload(loadAsked, hasQuotes);

  const first = yield* asStage(withVolumes(members, plain.volumes, limits, effort), 0, hasQuotes ? 0.5 : 1);
  const hasRoom = fits && hasSpareTime(first, allMade, limits);
  let best = first;
  // The bound ignores collisions and Max runs, so the best purchase for a common cycle is tried too.
  const buyers = hasQuotes && !hasRoom ? [buyer, new Buyer(members, limits.maxCycle, commonCycle)] : [];
  for (const [index, each] of buyers.entries()) {
    const from = 0.5 + index / 4;
    const margin = !fits && best === first ? WORTH_CHANGING : WORTH_BUYING;
    const toBeat = costOf(best) * (1 - margin * Math.sign(costOf(best)));
    const { volumes, cost } = yield* asStage(each.cheapest(), from, from + 0.05);
    if (cost >= toBeat) continue;
    const other = yield* asStage(withVolumes(members, volumes, limits, effort), from + 0.05, from + 0.25);
    if (costOf(other) < toBeat) best = other;
  }
  if (typeof best === "string") return best;
  const buys = best.bought.some(Boolean);
  return {
    ...best,
    loadAsked,
    hasRoom,
    costOfMakingAll: fits && buys && costOf(first) < Infinity ? costOf(first) : undefined,
    temptations: hasQuotes && !buys ? buyer.temptations() : [],
  };
}

/**
 * A line with time to spare buys nothing: whether to make or buy is then a question for each product alone, which PLAN
 * answers.
 */
function hasSpareTime(volumes: Volumes | string, allMade: LineProduct[], { maxCycle }: WheelLimits): boolean {
  if (typeof volumes === "string") {
    const { cycle } = commonCycle(allMade, maxCycle);
    return cycle <= maxCycle;
  }
  const { runs, length } = volumes.cycle;
  const busy = total(runs, ({ setupStarts, ends }) => ends - setupStarts);
  const setups = total(runs, ({ setupStarts, starts }) => starts - setupStarts);
  return lowerBound(allMade, maxCycle).timeWorth === 0 && length - busy > 0.01 * setups;
}

function* withVolumes(
  members: readonly NamedMember[],
  bought: number[],
  limits: WheelLimits,
  effort?: number,
): Job<Volumes | string> {
  const made = members.map(({ model }, index) => model.amounts.demand - bought[index]);
  const short = members.find(({ model }, index) => made[index] > capacity(model.supply, model.amounts.rate, 0));
  if (short)
    return `Raise the Production rate of ${short.name}: its good output falls short of its demand while it runs.`;

  const places = [...members.keys()].filter((index) => made[index] > 0);
  const line = places.map((index) => stockedProductOf(members[index].model, members[index].setupTime, made[index]));
  const premium = total(members, ({ model }, index) => bought[index] && bought[index] * premiumOf(model));
  const facts = { bought, premium, line, places };
  if (line.length === 0) return { ...facts, cycle: { runs: [], length: 0, cost: 0 }, commonCycleCost: 0 };
  const why = whyNoWheel(line, limits);
  if (why) return why;

  const { maxCycle } = limits;
  const terms = line.map(forSearch);
  const wheel = yield* remembered(["wheel", terms, limits, effort], () => bestWheel(terms, limits, effort));
  const cycle = cycleOf(wheel, line, maxCycle);
  if (!hasPacks(line)) return { ...facts, cycle, commonCycleCost: commonCycle(line, maxCycle).cost };
  const common = cycleOf(commonWheel(terms, maxCycle), line, maxCycle);
  return { ...facts, cycle: betterOf(cycle, common, maxCycle), commonCycleCost: common.cost };
}

function overload(load: number, hasQuotes: boolean): string {
  const cure = hasQuotes
    ? "Even buying all that has a Supplier unit price leaves too much."
    : "Give Supplier unit price to see what to buy in, or add working time.";
  return `The line is overloaded by ${formatPercent(load - 1)}: demand needs ${formatPercent(load)} of its time before any setup. ${cure}`;
}

function whyNoWheel(line: LineProduct[], { maxCycle, maxRuns }: WheelLimits): string | undefined {
  const { cycle, cost } = commonCycle(line, maxCycle);
  if (maxRuns < line.length)
    return `Raise Max runs to ${line.length} or more: it is ${maxRuns}, and counts the runs of all ${line.length} products in one cycle.`;
  if (cycle === Infinity)
    return "Add Holding cost or Max cycle length: with stock free, a longer cycle is always cheaper.";
  if (cycle === 0) return "Add Setup cost or Setup time: with setups free, a shorter cycle is always cheaper.";
  if (cost < Infinity) return undefined;
  return `Raise Max cycle length: the setups need a cycle ${formatNumber(cycle / maxCycle, 4)} times as long.`;
}
