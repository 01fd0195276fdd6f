/**
 * Small enough to plan by hand. With 100 hours a month the line runs full, and holds 50 and then 100 units: 3,150.
 * With 150 it builds 50 ahead in February: 3,050. With 50 it makes half, and the other 150 are bought at 15: 3,750.
 */
export const PEAK = [
  ["Month", "Jan", "Feb", "Mar"],
  ["Demand", 50, 50, 200],
  ["Hours available", 100, 100, 100],
  ["Hours per unit", 1, 1, 1],
  ["Unit cost", 10, 10, 10],
  ["Holding cost per unit per month", 1, 1, 1],
  ["Supplier unit price", 15, 15, 15],
];
export const PEAK_WITHOUT_SUPPLIER = PEAK.slice(0, -1);
