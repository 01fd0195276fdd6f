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

// prettier-ignore
const GOODS = [
  // Name, supplier, sold a week, weekly growth, on hand, on order, lead time, cost, pack
  ["Oat flakes 1 kg", "Millstone", 210, 0, 140, 0, 10, 1.4, 12], ["Rye flour 1 kg", "Millstone", 84, 0.02, 190, 0, 10, 1.1, 12],
  ["Spelt flour 1 kg", "Millstone", 40, 0, 620, 0, 10, 1.9, 12], ["Olive oil 500 ml", "Vale Foods", 63, 0, 0, 0, 21, 4.6, 6],
  ["Capers 90 g", "Vale Foods", 14, 0, 30, 48, 21, 1.7, 24], ["Passata 700 g", "Vale Foods", 120, 0, 395, 0, 21, 0.9, 12],
  ["Green tea 20s", "Leaf & Co", 35, 0, 130, 0, 7, 1.5, 10], ["Chai 20s", "Leaf & Co", 22, 0, 27, 0, 7, 1.6, 10],
] as const;

/** A grocer's sales by week for half a year, with a wobble that repeats every five weeks. */
export const GROCER_SALES = [
  ["Week starting", "SKU", "Units sold"],
  ...Array.from({ length: 26 }, (_, week) =>
    GOODS.map(([, , sold, growth], at) => [
      new Date(Date.UTC(2025, 11, 1 + 7 * week)).toISOString().slice(0, 10),
      `G-${101 + at}`,
      Math.round(sold * (1 + growth * week) * (1 + 0.08 * (((week * 3 + at) % 5) - 2))),
    ]),
  ).flat(),
];

export const GROCER_STOCK = [
  ["SKU", "Description", "Supplier", "On hand", "On order", "Lead time (calendar days)", "Unit cost (£)", "Pack size"],
  ...GOODS.map(([name, supplier, , , ...stock], at) => [`G-${101 + at}`, name, supplier, ...stock]),
];
