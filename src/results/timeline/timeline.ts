// A plan by period with all that its views, charts and sentences need.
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
}

export interface PlannedLine {
  /** "" if the list names no lines. */
  name: string;
  hours: Hours;
  loads: readonly Load[];
}

export interface Timeline {
  inputs: TimelineInputs;
  /** In the list's order. */
  products: readonly PlannedProduct[];
  /** Empty without Hours available. */
  lines: readonly PlannedLine[];
  totalCost: number;
  lowerBound: number;
  status: string;
  notes: readonly string[];
}
