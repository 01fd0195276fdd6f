// Planning by period: what is asked, and what is answered. Periods count from 0.

/** A value for each period. */
export type Series = readonly number[];

export interface PriceBreaks {
  /** Whether a break's price is only for the units beyond it, and not for the whole lot. */
  isIncremental: boolean;
  /** By rising quantity. */
  breaks: readonly { from: number; price: number }[];
}

/** One way to get a product. It gives at most one lot a period, which arrives at the period's start. */
export interface Supply {
  /** No lot arrives before this period. */
  leadTime: number;
  /** The setup cost or the order cost. */
  fixedCost: Series;
  /** For each unit of the lot, below the first price break. */
  unitCost: Series;
  discounts?: PriceBreaks;
  /** Rework and scrap, for each unit of the lot. No discount applies to it. */
  defectCost: Series;
  /** The share of a lot that reaches stock; the rest is scrap. Above 0. */
  goodShare: number;
  /** 0 for no limit. */
  minLot: number;
  /** Infinity for no limit, and 0 in a period that allows no lot. */
  maxLot: Series;
  /** 0 for any lot. */
  multiple: number;
}

export interface Making extends Supply {
  setupHours: number;
  /** For each unit of the lot, with its rework. */
  hoursPerUnit: number;
}

/** It has at least one supply. */
export interface PeriodProduct {
  demand: Series;
  /** The stock before the first period; below 0 it is owed. */
  opening: number;
  /** Open orders, which cost nothing more. */
  receipts: Series;
  /** The least closing stock. */
  safetyStock: Series;
  /** The most closing stock in a period in which a lot arrives, from a shelf life or a stock limit; or Infinity. */
  ceiling: Series;
  /** For each unit of closing stock above 0. */
  holdingCost: Series;
  make?: Making;
  buy?: Supply;
}

export interface Hours {
  regular: Series;
  /** The most beyond the regular hours; it may be Infinity. */
  overtime: Series;
  overtimeCost: Series;
}

/** Products that are planned together. Without hours, each is planned alone. */
export interface PeriodProblem {
  products: readonly PeriodProduct[];
  hours?: Hours;
}

/** The lot that arrives in each period, before any scrap; 0 for none. */
export interface Lots {
  make: Series;
  buy: Series;
}

export interface PeriodPlan {
  kind: "plan";
  /** One for each product. Where the hours are too few, the lots still meet demand, with as few hours missing as were found. */
  lots: readonly Lots[];
  /** No plan that fits the hours costs less. It equals the plan's cost where that is proven best. */
  lowerBound: number;
  /** No plan needs fewer hours beyond the overtime, in all periods together. Above 0, it proves that nothing fits. */
  leastMissingHours: number;
}

/** No lot that the rules allow keeps this product's stock between its floor and its ceiling up to this period. */
export interface Conflict {
  kind: "conflict";
  product: number;
  period: number;
  /** False if the search ran out of work first, so that a plan may yet exist. */
  isProven: boolean;
}
