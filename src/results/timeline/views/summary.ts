// The plan's totals, how far it may be from the best, and what it saves. It always has the same rows.
import { total } from "../../../periods/costs";
import { Table } from "../../../read";
import { Comparison, Timeline } from "../timeline";
import {
  costsByPeriod,
  fitsHours,
  gapOf,
  hoursByPeriod,
  lateUnits,
  missingHours,
  shareBought,
  unitsBought,
  unitsMade,
} from "../totals";

export const PERCENT_ROWS = ["Gap", "Share bought"];

/** Undefined if either has no plan that fits. */
export function savingOver(timeline: Timeline, rule: Comparison | undefined): number | undefined {
  if (!rule || !("cost" in rule) || !fitsHours(timeline)) return undefined;
  const saving = rule.cost - timeline.totalCost;
  return Math.abs(saving) <= 1e-9 * rule.cost ? 0 : saving;
}

export function notesOnRules({ lotForLot, todaysLot }: Timeline): string[] {
  const rules = [
    ["Lot for lot", lotForLot],
    ["Today's lot", todaysLot],
  ] as const;
  return rules.flatMap(([name, rule]) =>
    rule && "why" in rule ? `${name} gives no plan to compare with: ${rule.why}.` : [],
  );
}

export function summaryTable(timeline: Timeline): Table {
  const { totalCost, lowerBound, lotForLot, todaysLot, status, notes } = timeline;
  const [fits, gap] = [fitsHours(timeline), gapOf(timeline)];
  const costOf = (rule: Comparison | undefined): number | string => (rule && "cost" in rule ? rule.cost : "");
  return [
    ["Result", "Value"],
    ["Total cost", totalCost],
    ["Lower bound", !fits ? "" : gap === 0 ? totalCost : lowerBound],
    ["Gap", fits && gap < Infinity ? gap : ""],
    ["Status", status],
    ...costsByPeriod(timeline).map(([label, costs]) => [label, total(costs)]),
    ["Units made", total(unitsMade(timeline))],
    ["Units bought", total(unitsBought(timeline))],
    ["Share bought", shareBought(timeline)],
    ["Overtime hours", total(hoursByPeriod(timeline, "overtime"))],
    ["Hours short", missingHours(timeline)],
    ["Units late", lateUnits(timeline)],
    ["Lot for lot cost", costOf(lotForLot)],
    ["Saving against lot for lot", savingOver(timeline, lotForLot) ?? ""],
    ["Today's lot cost", costOf(todaysLot)],
    ["Saving against today's lot", savingOver(timeline, todaysLot) ?? ""],
    ["Notes", [...notes, ...notesOnRules(timeline)].join(" ")],
  ];
}
