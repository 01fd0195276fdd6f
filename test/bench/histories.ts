// Seeded sales histories, with levels, trends, seasons and slow sellers.
import { randomSource } from "../support/randomModels";

/** A row for each product, and a column for each of 36 months. */
export function monthColumns(products: number) {
  const { between } = randomSource(5);
  const months = Array.from({ length: 36 }, (_, month) => new Date(Date.UTC(2024, month)).toJSON().slice(0, 7));
  const row = (index: number) => {
    const [level, growth, swing] = [Math.exp(between(-1, 6)), between(-0.01, 0.03), index % 2 ? between(0, 0.6) : 0];
    const sold = (month: number) =>
      level * (1 + growth * month) * (1 + swing * Math.sin(index + (month * Math.PI) / 6));
    return [`SKU-${index}`, ...months.map((_, month) => Math.floor(sold(month) * between(0.7, 1.3) + between(0, 1)))];
  };
  return [["SKU", ...months], ...Array.from({ length: products }, (_, index) => row(index))];
}

/** A row for each sale over three years, and a product for each 25 rows. A few products have most of the sales. */
export function salesRows(rows: number) {
  const { between } = randomSource(6);
  const row = (index: number) => [
    45_292 + Math.floor((1096 * index) / rows),
    `SKU-${Math.floor((rows / 25) * between(0, 1) ** 2)}`,
    `Shop ${index % 7}`,
    Math.ceil(between(0, 12)),
  ];
  return [["Date", "SKU", "Store", "Quantity"], ...Array.from({ length: rows }, (_, index) => row(index))];
}

/** A stock list for the products of either history. */
export function stockList([header, ...rows]: unknown[][]) {
  const { between } = randomSource(7);
  const keys = [...new Set(rows.map((row) => row[header.indexOf("SKU")]))];
  const row = (key: unknown, index: number) => [
    key,
    `Supplier ${index % 30}`,
    Math.floor(between(0, 200)),
    1 + (index % 9),
    6,
  ];
  return [["SKU", "Supplier", "On hand", "Unit cost", "Pack size"], ...keys.map(row)];
}
