// A plan by period with all that its views, charts and sentences need.
import { Doubt } from "../../model/doubts";
import { Load, ProductCosts } from "../../periods/costs";
import { Hours, Lots, PeriodProduct } from "../../periods/problem";
import { TimelineInputs, TimelineProduct } from "../../read";

export interface PlannedProduct {
  given: TimelineProduct;
  product: PeriodProduct;
  lots: Lots;
  /** Below 0, demand is late. */
  closing: readonly number[];
  costs: ProductCosts;
  doubts: readonly Doubt[];
}

export interface PlannedLine {
  /** "" if the list names no lines. */
  name: string;
  hours: Hours;
  loads: readonly Load[];
  /** A lower bound: every plan lacks at least this many hours, even with overtime. */
  leastMissingHours: number;
}

/** What a simple rule would cost; or why it gives no plan to compare with. */
export type Comparison = { cost: number } | { why: string };

export interface Timeline {
  inputs: TimelineInputs;
  /** In the list's order. */
  products: readonly PlannedProduct[];
  /** Empty without Hours available. */
  lines: readonly PlannedLine[];
  totalCost: number;
  /** No plan that fits the hours costs less. It says nothing of a plan that does not fit. */
  lowerBound: number;
  lotForLot: Comparison;
  /** Undefined without Current lot size. */
  todaysLot: Comparison | undefined;
  status: string;
  notes: readonly string[];
}
