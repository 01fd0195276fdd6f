// A plan by month to start from. Its spring peak is more than the line can make, even with overtime.
import { padded } from "../../read";

export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
// prettier-ignore
export const OF_A_PRODUCT = [
  "Setup cost", "Setup time (hours)", "Hours per unit", "Unit cost", "Holding cost per month", "Supplier unit price", "Order cost",
  "On hand", "Safety stock",
];
// prettier-ignore
export const PRODUCTS = [
  ["Garden chair", 400, 500, 900, 1600, 2200, 2000, 1300, 700, 400, 300, 300, 300, 900, 8, 0.1, 22, 0.9, 27, 250, 500, 100],
  ["Garden table", 100, 140, 240, 420, 560, 500, 320, 180, 100, 80, 80, 80, 1200, 10, 0.25, 64, 2.4, "", "", 150, 40],
  ["Bench", 80, 100, 160, 260, 340, 300, 200, 120, 80, 60, 60, 100, 700, 6, 0.2, 48, 1.8, 59, 250, 120, 20],
];
export const OF_THE_LINE = [
  ["Hours available", 160, 160, 180, 170, 170, 180, 180, 120, 170, 180, 170, 130],
  ["Overtime hours", 40, 40, 40, 40, 40, 40, 40, 0, 40, 40, 40, 0],
  ["Overtime cost per hour", ...MONTHS.map(() => 30)],
];

export const MONTHLY_PLAN = {
  name: "A plan by month",
  description: "What to make and buy each month, for a peak that the line cannot meet",
  cells: padded([["Product", ...MONTHS, ...OF_A_PRODUCT], ...PRODUCTS, ...OF_THE_LINE]),
};
