import { finish } from "../../src/model/job";
import { readTimeline } from "../../src/read";
import { sweepTimeline, sweepable } from "../../src/results/timeline/sweep";

// 100 units in one month, with 60 regular hours and 20 of overtime at 1. Making costs 4 a unit, and buying 6.
const cells = [
  ["Month", "Jan", "Feb", "Mar"],
  ["Demand", 100, 0, 0],
  ["Hours available", 60, 60, 60],
];
const TERMS = { K: 10, "Holding cost per unit per month": 1, "Unit cost": 4, "Hours per unit": 1 };
const OVERTIME = { "Overtime hours per month": 20, "Overtime cost per hour": 1 };
const SUPPLIER = { "Supplier unit price": 6, "Order cost": 5 };
const inputsWith = (...terms) => readTimeline({ cells }, Object.entries(Object.assign({}, ...terms)).flat());

test.each([
  ["hoursAvailable", 0.5, 15 + 50 * 4 + 20 + 50 * 6, 0.5],
  ["overtimeCost", 3, 15 + 60 * 4 + 40 * 6, 0.4],
  ["supplierUnitPrice", 0.5, 5 + 100 * 3, 1],
  ["demand", 0.7, 10 + 70 * 4 + 10, 0],
] as const)("%s times %d", (swept, factor, totalCost, shareBought) => {
  const [base, point] = finish(sweepTimeline(inputsWith(TERMS, OVERTIME, SUPPLIER), swept, [1, factor]));
  expect(base.figures).toMatchObject({ totalCost: 15 + 80 * 4 + 20 + 20 * 6, shareBought: 0.2 });
  expect(point.figures).toMatchObject({ totalCost, shareBought });
});

test("only inputs that are given can be swept, and a point that does not fit says so", () => {
  const inputs = inputsWith(TERMS);
  expect(sweepable(inputs)).toEqual(["hoursAvailable", "demand"]);
  expect(finish(sweepTimeline(inputs, "hoursAvailable", [1, 2]))).toMatchObject([
    { figures: { missingHours: 40 }, status: "does not fit: short by 40 hours in Jan" },
    { figures: { missingHours: 0, totalCost: 410 }, status: "proven best" },
  ]);
});
