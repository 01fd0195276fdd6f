// Histories are drawn from a known process, and the reorder point is held against what that process sells next.
import { sum } from "simple-statistics";
import { EPQ } from "../support/builtFunctions";
import { randomSource } from "../support/randomModels";

const PRODUCTS = 400;
const WEEK = [1, 1, 1.1, 1.2, 1.7, 1, 0];
const heading = {
  months: (at: number) => new Date(Date.UTC(2023, at)).toJSON().slice(0, 7),
  days: (at: number) => new Date(Date.UTC(2026, 0, 5 + at)).toJSON().slice(0, 10),
};

type Draw = (at: number, random: { normal(): number; chance(): number; phase: number }) => number;

// prettier-ignore
test.each<[string, keyof typeof heading, number, number, Draw]>([
  ["steady sales", "months", 24, 2, (_, { normal }) => 100 + 15 * normal()],
  ["a year of rising sales", "months", 12, 1, (at, { normal }) => 100 + 10 * at + 10 * normal()],
  ["three years of rising sales", "months", 36, 2, (at, { normal }) => 100 + 3 * at + 15 * normal()],
  ["a season", "months", 26, 2, (at, { normal, phase }) => 100 + 50 * Math.sin(((at + phase) * Math.PI) / 6) + 10 * normal()],
  ["a season on a trend", "months", 36, 2, (at, { normal }) => 100 + 3 * at + 40 * Math.cos((at * Math.PI) / 6) + 8 * normal()],
  ["rising days with Sundays closed", "days", 90, 10, (at, { normal }) => WEEK[at % 7] * (30 + at / 2 + 6 * normal())],
  ["an order every ten days or so", "days", 200, 14, (_, { chance }) => (chance() < 0.1 ? 1 + 30 * chance() : 0)],
])("on %s, a 95%% reorder point covers about that", async (_, unit, known, lead, draw) => {
  const { between } = randomSource(known);
  const chance = () => between(0, 1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - chance())) * Math.cos(2 * Math.PI * chance());
  const sales = Array.from({ length: PRODUCTS }, (_, phase) => Array.from({ length: known + lead }, (_, at) => Math.round(draw(at, { normal, chance, phase }))));
  const cells = [
    ["SKU", ...Array.from({ length: known }, (_, at) => heading[unit](at))],
    ...sales.map((own, row) => [`P-${row}`, ...own.slice(0, known)]),
  ];
  const label = `Lead time (${unit === "days" ? "calendar days" : unit})`;
  const [, ...points] = await EPQ.BEST("Reorder point", cells, label, lead, "Service level", 0.95, "Forecast method", "best");
  const covered = sales.filter((own, row) => sum(own.slice(known)) <= points[row][0]).length / PRODUCTS;
  // Three standard errors.
  expect(covered).toBeGreaterThan(0.917);
  expect(covered).toBeLessThan(0.983);
});
