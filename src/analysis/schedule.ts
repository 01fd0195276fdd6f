import { PricedCycle, hasPacks, isTooLong } from "../line/packs";
import { StockedProduct, WheelLimits, loadOf, lowerBound, total } from "../line/products";
import { asStage, remembered } from "../line/remembered";
import { Run, delayed, runsByProduct } from "../line/runs";
import { simpleCycle } from "../line/simpleWheel";
import { startUp } from "../line/startUp";
import { Shortage, costOfRuns } from "../line/stock";
import { Job } from "../model/job";
import { NamedMember, chooseVolumes } from "./lineVolumes";

export interface Scheduled<Member> {
  member: Member;
  /** Units per period from the line, and from the supplier. */
  made: number;
  bought: number;
  /** Undefined if all of it is bought. */
  terms?: StockedProduct;
  /** Its own runs in the wheel, and its own among all those shown (the schedule's `course`). */
  runs: Run[];
  course: Run[];
  cost: number;
  /** From today's stock, through the course. */
  shortages: Shortage[];
  /** It is all made, though buying it is not proven dearer. */
  mayBeCheaperBought: boolean;
}

/** Costs are per period, and for setups and holding only. */
export interface Schedule<Member> {
  products: Scheduled<Member>[];
  /** The wheel, in order of time. Each run names its place in `products`. */
  runs: Run[];
  cycle: number;
  /** All the runs to show. With today's stock, those of a first cycle come before the wheel's. */
  course: Run[];
  /** When the wheel begins; undefined if today's stock is not known. */
  wheelStarts?: number;
  cost: number;
  bound: number;
  commonCycleCost: number;
  /** The cheapest wheel found, where this is a simpler one. */
  cheapest?: { runs: number; cost: number };
  /** Whole packs left no room in the longest cycle allowed. */
  passesMaxCycle: boolean;
  /** The share of the line's time that runs take, without setups: as scheduled, and if nothing were bought. */
  load: number;
  loadAsked: number;
  /** The line has time to spare, so nothing is bought. */
  hasRoom: boolean;
  premium: number;
  /** Where the line buys though it could make everything: what that would cost. */
  costOfMakingAll?: number;
}

export interface Style {
  /** Scales the search. */
  effort?: number;
  /** Few runs, for a little more cost. */
  isSimple?: boolean;
}

/** A schedule for one line, or why there is none. A member's `stock` is today's, less what is owed. */
export function* scheduleLine<Member extends NamedMember & { stock?: number }>(
  members: readonly Member[],
  limits: WheelLimits,
  { effort, isSimple }: Style = {},
): Job<Schedule<Member> | string> {
  const hasStock = members.every(({ stock }) => stock !== undefined);
  const simplified = hasStock ? 0.9 : 1;
  const searched = isSimple ? simplified / 2 : simplified;
  const volumes = yield* asStage(chooseVolumes(members, limits, effort), 0, searched);
  if (typeof volumes === "string") return volumes;
  const { line, places, bought, cycle: cheapest, temptations } = volumes;

  const simplify = (): Job<PricedCycle> => simpleCycle(line, cheapest, limits.maxCycle, effort);
  const chosen = isSimple
    ? yield* asStage(remembered(["simple", line, limits, effort], simplify), searched, simplified)
    : cheapest;
  const today = places.map((place, index) => members[place].stock! / line[index].demand);
  const start = hasStock && line.length > 0 ? yield* asStage(startUp(chosen, line, today), simplified, 1) : undefined;

  const placed = (run: Run): Run => ({ ...run, product: places[run.product] });
  const runs = (start?.wheel ?? chosen).runs.map(placed);
  const course = start
    ? [...start.first.runs.map(placed), ...runs.map((run) => delayed(run, start.first.length))]
    : runs;
  const [ownRuns, ownCourses] = [runs, course].map((all) => runsByProduct(all, members.length));
  const isRounded = hasPacks(line);
  const products = members.map((member, place): Scheduled<Member> => {
    const index = places.indexOf(place);
    const terms: StockedProduct | undefined = line[index];
    return {
      member,
      made: member.model.amounts.demand - bought[place],
      bought: bought[place],
      terms,
      runs: ownRuns[place],
      course: ownCourses[place],
      cost: terms ? costOfRuns(terms, ownRuns[place], chosen.length) : 0,
      shortages: start?.shortages[index] ?? [],
      mayBeCheaperBought: temptations.includes(place),
    };
  });
  // A rounded wheel holds a little more or less stock when it begins at another run.
  const cost = isRounded ? total(products, (each) => each.cost) : chosen.cost;
  const isSimpler = chosen.runs.length < cheapest.runs.length;
  return {
    products,
    runs,
    cycle: chosen.length,
    course,
    wheelStarts: start?.first.length,
    cost,
    bound: line.length > 0 ? Math.min(cost, lowerBound(line, limits.maxCycle).cost) : 0,
    commonCycleCost: volumes.commonCycleCost,
    cheapest: isSimpler ? { runs: cheapest.runs.length, cost: cheapest.cost } : undefined,
    passesMaxCycle: isTooLong(chosen, limits.maxCycle),
    load: loadOf(line),
    loadAsked: volumes.loadAsked,
    hasRoom: volumes.hasRoom,
    premium: volumes.premium,
    costOfMakingAll: volumes.costOfMakingAll,
  };
}
