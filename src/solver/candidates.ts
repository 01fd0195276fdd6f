import { Tier } from "../model/discounts";
import { highest, lowest } from "../model/limits";
import { mixOf } from "../model/mix";
import { Model } from "../model/model";
import { termsOf } from "../model/profit";
import { capacityCollision } from "./collisions";
import { bestLot } from "./lot";
import { NoPlan } from "./outcome";
import { hasCapacity, hasLot, regionOf } from "./region";
import { aimToBeat } from "./search";
import { Candidate, bestMixedShare } from "./share";

const NO_TIERS: (Tier | undefined)[] = [undefined];
const TIMINGS = { "after rework": [false], first: [true], best: [false, true] };

/** A mix that ends at buying all is only approached: a carrying rate values its stock as made. It widens the bound. */
const isReached = ({ mix }: Candidate): boolean => mix.share < 1 || mix.allBought;

/** The best runnable plan, with a bound on all: each delivery and each price of a discount is solved apart. */
export function bestCandidate(model: Model): Candidate | NoPlan {
  const { supply, limits } = model;
  const [low, high] = [lowest(limits.share), Math.min(1, highest(limits.share))];
  const tiers = supply.discounts ? NO_TIERS.concat(supply.discounts.tiers) : NO_TIERS;
  let winner: Candidate | undefined;
  let bound = -Infinity;
  const offer = (candidate: Candidate | undefined): void => {
    if (!candidate) return;
    bound = Math.max(bound, candidate.bound);
    if (isReached(candidate) && (!winner || candidate.best.value > winner.best.value)) winner = candidate;
  };

  // Making all and buying all each save a fixed cost, so they are solved apart from the mixed plans, and win ties.
  for (const share of low === high ? [low] : [0, 1].filter((end) => end === low || end === high)) {
    for (const early of share > 0 && share < 1 ? TIMINGS[supply.delivery] : TIMINGS["after rework"]) {
      for (const tier of share > 0 || supply.discounts?.onWholeLot ? tiers : NO_TIERS) {
        const mix = mixOf(model, share, early, tier);
        const region = regionOf(model, mix);
        if (!hasCapacity(region) || !hasLot(region)) continue;
        const { best, bound: own } = bestLot(region, termsOf(model, mix), aimToBeat(winner?.best));
        offer({ best, bound: own, mix, region });
      }
    }
  }
  if (low < high) {
    for (const early of TIMINGS[supply.delivery])
      for (const tier of [...tiers].reverse()) offer(bestMixedShare(model, { early, tier }, [low, high], winner?.best));
  }
  if (!winner) return capacityCollision(model, regionOf(model, mixOf(model, high, supply.delivery !== "after rework")));
  winner.bound = bound;
  return winner;
}
