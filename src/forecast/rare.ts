// Demand that comes in few periods. Its errors are too few to measure, so they follow from the size of its orders.
import { Ahead } from "./ahead";
import { Sales } from "./series";
import { Smoothed } from "./smoothing";

/** An order keeps this share of its weight as it ages by one month. */
const MEMORY = 0.92;
/** A long gap does not prove that no order will come, so this fraction of an order is added to those seen. */
const UNSEEN_ORDERS = 0.1;

export function rareForecast(sales: Sales, { level, levelGain }: Smoothed, perMonth: number): Ahead {
  const memory = MEMORY ** (1 / perMonth);
  let [sold, squares, orders, periods] = [0, 0, 0, 0];
  for (const value of sales) {
    sold = memory * sold + Math.abs(value);
    squares = memory * squares + value * value;
    orders = memory * orders + (value ? 1 : 0);
    periods = memory * periods + 1;
  }
  const rate = Math.max(0, level + UNSEEN_ORDERS * levelGain * (sold / orders - level));
  const varianceOverMean = (squares / sold) * (1 - orders / periods);
  // For whole units the variance is lowered: the reorder point is rounded up, and with orders of two or three units
  // that already gives much of the safety stock.
  const dispersion = sales.every(Number.isInteger)
    ? Math.max(varianceOverMean / 2, varianceOverMean - 1)
    : varianceOverMean;
  return {
    over(until, from = 0) {
      const span = until - from;
      const mean = rate * Math.max(0, span);
      return { mean, variance: mean && mean * dispersion * (1 + levelGain * span) };
    },
  };
}
