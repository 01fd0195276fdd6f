import { Period } from "./calendar";

/** The demand over a stretch of time. */
export interface Spread {
  mean: number;
  variance: number;
}

/** Demand to come. Times are in the history's periods, from the end of its last. */
export interface Forecast {
  /** The demand from now until so many periods on, which need not be whole. The variance is that of the forecast's error. */
  over(periods: number): Spread;
}

/** What a product's own history says of its demand. */
export interface Outlook {
  period: Period | undefined;
  /** The last day that the history covers, as Excel counts days. Undefined if its periods have no year. */
  end?: number;
  /** Oldest first, with 0 where nothing was sold. In the units of the draft, as the forecast is. */
  sales: readonly number[];
  /** The draft's units in one of the history's, which may be thousands, cases or money. Undefined is 1. */
  scale?: number;
  /** The demand and its SD as the history put them in the draft, per its period. A what-if that changes them scales the forecast alike. */
  demand: number;
  sd: number;
  /** Only with Forecast method = best. */
  forecast?: Forecast;
}
