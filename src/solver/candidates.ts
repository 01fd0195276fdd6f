import { Tier } from "../model/discounts";
import { highest, lowest } from "../model/limits";
import { mixOf } from "../model/mix";
import { Model } from "../model/model";
import { termsOf } from "../model/profit";
import { Supply } from "../model/supply";
import { capacityCollision } from "./collisions";
import { bestLot } from "./lot";
import { NoPlan } from "./outcome";
import { hasCapacity, hasLot, regionOf } from "./region";
import { aimToBeat } from "./search";
import { Candidate, bestMixedShare } from "./share";

const NO_TIERS: (Tier | undefined)[] = [undefined];
/** Whether the bought share arrives as the run starts, for each timing that is tried. */
const [LATE, EARLY, EITHER] = [[false], [true], [false, true]];

const timingsOf = ({ delivery }: Supply): boolean[] =>
  delivery === "best" ? EITHER : delivery === "first" ? EARLY : LATE;

/** The best plan so far, and the highest bound. */
interface Contest {
  winner: Candidate | undefined;
  bound: number;
}

function offer(contest: Contest, candidate: Candidate | undefined): void {
  if (!candidate) return;
  contest.bound = Math.max(contest.bound, candidate.bound);
  // The search over mixed lots may end at a share of 1, where it still values stock as if it were made. No real plan
  // does that, so such a result counts only for the bound.
  const isReal = candidate.mix.share < 1 || candidate.mix.allBought;
  if (isReal && (!contest.winner || candidate.best.value > contest.winner.best.value)) contest.winner = candidate;
}

/** The best runnable plan, with a bound on all: each delivery and each price of a discount is solved apart. */
export function bestCandidate(model: Model): Candidate | NoPlan {
  const { supply, limits } = model;
  const low = lowest(limits.share);
  const high = Math.min(1, highest(limits.share));
  const tiers = supply.discounts ? NO_TIERS.concat(supply.discounts.tiers) : NO_TIERS;
  const contest: Contest = { winner: undefined, bound: -Infinity };

  // Making all and buying all each save a fixed cost, so they are solved apart from the mixed plans, and win ties.
  if (low === high || low === 0) offerShare(contest, model, low, tiers);
  if (low < high) {
    if (high === 1) offerShare(contest, model, high, tiers);
    for (const early of timingsOf(supply)) {
      for (const tier of [...tiers].reverse())
        offer(contest, bestMixedShare(model, { early, tier }, [low, high], contest.winner?.best));
    }
  }
  const { winner } = contest;
  if (!winner) return capacityCollision(model, regionOf(model, mixOf(model, high, supply.delivery !== "after rework")));
  winner.bound = contest.bound;
  return winner;
}

/** Offers the best plan with this share, for each timing and each price. */
function offerShare(contest: Contest, model: Model, share: number, tiers: (Tier | undefined)[]): void {
  const { supply } = model;
  for (const early of share > 0 && share < 1 ? timingsOf(supply) : LATE) {
    for (const tier of share > 0 || supply.discounts?.onWholeLot ? tiers : NO_TIERS) {
      const mix = mixOf(model, share, early, tier);
      const region = regionOf(model, mix);
      if (!hasCapacity(region) || !hasLot(region)) continue;
      const { best, bound } = bestLot(region, termsOf(model, mix), aimToBeat(contest.winner?.best));
      offer(contest, { best, bound, mix, region });
    }
  }
}
