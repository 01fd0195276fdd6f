/** 1 June 2026, a Monday. */
export const JUNE_1 = 46_174;

/** Twelve weeks to 31 May: A-1 sells 10 a day, B-2 sells 4, and C-3, which the stock list lacks, sells 1. */
export const SALES = [
  ["Order date", "SKU", "Quantity", "Unit price"],
  ...Array.from({ length: 84 }, (_, day) => new Date(Date.UTC(2026, 2, 9 + day)).toISOString().slice(0, 10)).flatMap(
    (date) => [
      [date, "A-1", 6, 9.5],
      [date, "a-1 ", 4, 9.5],
      [date, "B-2", 4, 30],
      [date, "C-3", 1, 2],
    ],
  ),
];

// prettier-ignore
export const STOCK = [
  ["SKU", "Description", "Supplier", "Qty on hand", "On order", "Lead time (days)", "Unit cost", "Pack size"],
  ["B-2", "Bracket", "Brill", 50, 0, 14, 20, 5],
  ["A-1", "Anchor", "Acme", 30, 20, 7, 5, 12],
  ["D-4", "Dowel", "Acme", 400, 0, 7, 1, 10],
];
