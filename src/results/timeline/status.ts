// The status of a plan by period. Any shortfall comes before any claim to be best.
import { Doubt } from "../../model/doubts";
import { displayNumber } from "../display";
import { Verdict, statusText } from "../doubts";
import { PROVEN, UNPROVEN } from "../status";
import { Timeline } from "./timeline";
import { Planned, gapOf } from "./totals";
import { firstFew, lateDemand, lowStock, shortOfHours } from "./troubles";

type Costed = Planned & Pick<Timeline, "totalCost" | "lowerBound">;

const MOST_DOUBTS = 8;

/** Rounded up, so that the plan is never said to be nearer the best than it is. */
export const gapText = (gap: number): string => displayNumber(Math.ceil(gap * 1e4) / 1e4, true);

function verdictOn(plan: Costed): Verdict {
  const gap = gapOf(plan);
  if (gap === 0) return PROVEN;
  return gap < Infinity ? { text: `best found, at most ${gapText(gap)} above the least possible cost` } : UNPROVEN;
}

/** Each once, in the order met. */
export function distinctDoubts({ products }: Planned): Doubt[] {
  const byClause = new Map<string, Doubt>();
  for (const { doubts } of products) for (const doubt of doubts) byClause.set(doubt.clause, doubt);
  return [...byClause.values()];
}

/** A doubt about only some of a list's products says which. */
function withOwners({ products }: Planned, { clause }: Doubt): Doubt {
  const owners = products.filter(({ doubts }) => doubts.some((doubt) => doubt.clause === clause));
  const names = firstFew(owners, ({ given }) => String(given.name), "products");
  return { clause: owners.length < products.length ? `for ${names}, ${clause}` : clause };
}

export function statusOf(plan: Costed): string {
  const all = distinctDoubts(plan);
  const named = all.slice(0, MOST_DOUBTS).map((doubt) => withOwners(plan, doubt));
  const doubts = all.length > MOST_DOUBTS ? [...named, { clause: "and more" }] : named;
  const short = shortOfHours(plan);
  const troubles = [short, lateDemand(plan), lowStock(plan)].filter(Boolean).join("; ");
  if (short) return statusText({ text: troubles }, doubts);
  const verdict = statusText(verdictOn(plan), doubts);
  return troubles ? `${troubles}; otherwise ${verdict}` : verdict;
}
