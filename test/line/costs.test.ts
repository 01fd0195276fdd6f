// The costs that SCHEDULE states, against hand calculations.
import { finish } from "../../src/model/job";
import { readInputs } from "../../src/read";
import { schedulesOf } from "../../src/results/schedule/schedules";
import { summaryTable } from "../../src/results/schedule/summary";
import { productsTable } from "../../src/results/schedule/views";
import { LINE_HEADER } from "../support/randomLines";
import { byLabel, records } from "../support/tables";
import { closely } from "./handMade";

// H = hD(1 − D/P)/2 is 4 for A and 1 for B. Alone, A costs 2√(16·4) = 16 and B 2√(484·1) = 44.
const A = ["A", 100, 500, 16, 0.1, 0.1];
const B = ["B", 50, 250, 484, 0.1, 0.05];
const scheduled = (cells: any[][], maxRuns?: number) =>
  finish(schedulesOf(readInputs({ cells }), { maxRuns, effort: 0.01 }));

test("the gap is the cost above the bound, as a share of the bound", () => {
  // One run of each is best every √(500/5) = 10 periods, and costs 100.
  expect(byLabel(summaryTable(scheduled([LINE_HEADER, A, B], 2)))).toMatchObject(
    closely({
      "Cycle length": 10,
      "Setup and holding cost": 100,
      "Lower bound": 60,
      Gap: 40 / 60,
      "Line load": 0.4,
      "Load with setups": 0.42,
    }),
  );
});

test("the gap of several lines is that of their sums, and a line at its bound has none", () => {
  const cells = [
    [...LINE_HEADER, "Line"],
    [...A, "North"],
    [...B, "North"],
    ["C", ...B.slice(1), "South"],
  ];
  const gaps = summaryTable(scheduled(cells, 2)).find(([label]) => label === "Gap")!;
  expect(gaps.slice(1, 4)).toEqual(closely([40 / 60, 0, 40 / 104]));
});

test("each product bears its own setups and stock", () => {
  const rows = records(productsTable(scheduled([LINE_HEADER, A, B], 2)));
  expect(rows.map((row) => row["Setup and holding cost"])).toEqual(closely([16 / 10 + 4 * 10, 484 / 10 + 10]));
});

test("a product that runs twice in a cycle bears both setups, and half the stock", () => {
  // K is 2·16 + 484 = 516 and H is 4/2 + 1 = 3.
  const cycle = Math.sqrt(516 / 3);
  const schedules = scheduled([LINE_HEADER, A, B], 3);
  expect(records(productsTable(schedules))).toMatchObject(
    closely(
      [
        { "Runs per cycle": 2, "Setup and holding cost": 32 / cycle + 2 * cycle },
        { "Runs per cycle": 1, "Setup and holding cost": 484 / cycle + cycle },
      ],
      2,
    ),
  );
  expect(byLabel(summaryTable(schedules))["Saving against a common cycle"]).toBeCloseTo(
    100 - 2 * Math.sqrt(516 * 3),
    5,
  );
});
