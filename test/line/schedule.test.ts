import lines from "../cases/lines.json";
import { TEMPLATES } from "../../src/model/templates";
import { EPQ, byLabel, errorOf, records } from "../support/builtFunctions";
import { scratch } from "../support/command";
import { expectNear } from "../support/near";
import { LINE_HEADER, randomLine } from "../support/randomLines";
import { randomSource } from "../support/randomModels";
import { replay } from "./replay";
import { hardLine, trial } from "./trials";

const { epq, file } = scratch();
const BOMBERGER: any[][] = lines[0].list;
const SMALL: any[][] = [
  LINE_HEADER,
  ["A", 100, 400, 80, 0.25, 0.02],
  ["B", 50, 500, 300, 0.5, 0.01],
  ["C", 200, 600, 40, 0.125, 0.03],
];
const withColumn = (list: any[][], ...cells: unknown[]) => list.map((row, index) => [...row, cells[index] ?? cells[1]]);
const summaryOf = async (list: any[][], ...overrides: unknown[]) =>
  byLabel(await EPQ.SCHEDULE(list, "summary", ...overrides));

/** The summary, once its cost is borne out by replaying the runs. */
async function replayed(list: any[][], ...overrides: unknown[]) {
  const [products, runs, summary] = await Promise.all(
    [undefined, "runs", "summary"].map((view) => EPQ.SCHEDULE(list, view, ...overrides)),
  );
  const values = byLabel(summary);
  expectNear(replay(list, products, runs, values["Cycle length"]), values["Setup and holding cost"], 1e-7);
  return values;
}

test.each(lines)(
  "$name costs no more than its best known schedule",
  async ({ list, bestKnown, lowerBound, commonCycle }) => {
    const summary = await replayed(list);
    expect(summary["Setup and holding cost"]).toBeLessThan(bestKnown);
    expectNear(summary["Lower bound"], lowerBound, 1e-7);
    expectNear(summary["Common cycle cost"], commonCycle, 1e-7);
    expect(summary.Status).toBe("best found, without proof");
  },
);

test("hard lines replay without a fault", () => {
  const random = randomSource(7);
  const gaps = Array.from({ length: 40 }, (_, index) => trial(hardLine(random, index, 30), 0.01));
  expect(Math.min(...gaps)).toBeGreaterThan(-1e-7);
});

test("a product whose setups are free gets no empty run", async () => {
  const list = SMALL.map((row, index) => (index === 1 ? Object.assign([...row], { 3: 0, 4: 0 }) : row));
  expect((await replayed(list)).Notes).toMatch(/A: Setup cost \(K\) is 0 or blank/);
});

test("the replay sees an overlap, a stock-out and a short setup", async () => {
  const [products, runs] = [await EPQ.SCHEDULE(SMALL), await EPQ.SCHEDULE(SMALL, "runs")];
  const cycle = (await summaryOf(SMALL))["Cycle length"];
  const changed = (table: any[][], row: number, column: number, value: number) =>
    table.map((cells, at) => (at === row ? Object.assign([...cells], { [column]: value }) : cells));
  expect(() => replay(SMALL, products, changed(runs, 2, 1, runs[1][3] - 0.01), cycle)).toThrow("overlap");
  expect(() => replay(SMALL, changed(products, 1, products[0].indexOf("Opening stock"), 0), runs, cycle)).toThrow(
    "runs out",
  );
  expect(() => replay(SMALL, products, changed(runs, 1, 1, runs[1][2]), cycle)).toThrow("not set up");
});

test("the command gives the formula's runs", async () => {
  const printed = epq("schedule", file("line.csv", SMALL.join("\n")), "--view", "runs", "--format", "json");
  expect(JSON.parse(printed.stdout)).toEqual(records(await EPQ.SCHEDULE(SMALL, "runs")));
});

test("defects, rework and scrap take their line time", async () => {
  const list = [
    ["Defect rate", 0.1, 0, 0.2],
    ["Rework rate", 200, "", 900],
    ["Scrap share", 0, "", 0.5],
    ["Rework holding cost", 0.04, "", 0.05],
  ].reduce((table, column) => withColumn(table, ...column), SMALL);
  const summary = await replayed(list);
  expectNear(summary["Line load"], 100 / 400 + 10 / 200 + 50 / 500 + (200 / 0.9) * (1 / 600 + 0.1 / 900), 1e-12);
});

test("a planner's units give the same schedule", async () => {
  const header = [
    "SKU",
    "Annual demand",
    "Run rate (units/hour)",
    "Changeover cost",
    "Changeover time (min)",
    "Holding cost per unit per year",
  ];
  const list = [header, ...SMALL.slice(1).map(([name, D, P, K, s, h]) => [name, D * 250, P / 8, K, s * 480, h * 250])];
  const [daily, yearly] = [await summaryOf(SMALL), await summaryOf(list, "Working days", 250, "Hours per day", 8)];
  expectNear(yearly["Lower bound"], 250 * daily["Lower bound"], 1e-9);
  expectNear(yearly["Setup and holding cost"], 250 * daily["Setup and holding cost"], 2e-3);
  const limited = await summaryOf(list, "Working days", 250, "Hours per day", 8, "Max cycle length in days", 5);
  expectNear(limited["Cycle in days"], 5, 1e-9);
});

test.each([
  ["setup_time_h", "hours"],
  ["SetupTimeMin", "minutes"],
  ["Changeover (min)", "minutes"],
  ["Setup hours per run", "hours"],
  ["Rüstzeit (Stunden)", "hours"],
])("%s is a setup time in %s", async (label, unit) => {
  const table = await EPQ.READ([Object.assign([...LINE_HEADER], { 4: label }), ...SMALL.slice(1)]);
  expect(table[4].slice(1, 4)).toEqual(["Setup time", 0.25, unit]);
});

test("each line is scheduled apart", async () => {
  const both = [
    ...withColumn(SMALL, "Line", 1),
    ...withColumn(SMALL, "", 2)
      .slice(1, 3)
      .map(([name, ...cells]) => [`${name}2`, ...cells]),
  ];
  const table = await EPQ.SCHEDULE(both, "summary");
  expect(table[0]).toEqual(["Schedule", "1", "2", "All lines", "Unit"]);
  const alone = [await summaryOf(SMALL), await summaryOf(SMALL.slice(0, 3))].map(
    (each) => each["Setup and holding cost"],
  );
  expect(table[2].slice(1, 4)).toEqual([...alone, alone[0] + alone[1]]);
});

test("limits give a simpler wheel", async () => {
  expect((await replayed(BOMBERGER, "Max runs", 16))["Runs per cycle"]).toBeLessThanOrEqual(16);
  expectNear((await replayed(BOMBERGER, "Max runs", 10))["Setup and holding cost"], lines[0].commonCycle, 1e-7);
  expect((await replayed(BOMBERGER, "Max cycle length", 60))["Cycle length"]).toBeLessThanOrEqual(60 + 1e-9);
});

test("the saving is against today's lots at their textbook cost", async () => {
  const summary = await summaryOf(withColumn(SMALL, "Current lot size", 5000));
  const today = SMALL.slice(1).reduce(
    (cost, [, D, P, K, , h]) => cost + (K * D) / 5000 + (h * 5000 * (1 - D / P)) / 2,
    0,
  );
  expectNear(summary["Saving against current lots"], today - summary["Setup and holding cost"], 1e-9);
});

const OVERLOADED = SMALL.map((row, index) => (index === 3 ? ["C", 450, ...row.slice(2)] : row));

test("an overloaded line buys what frees its time most cheaply", async () => {
  // A day of the line costs 400 in premiums through A, 250 through B and 360 through C.
  const list = withColumn(withColumn(OVERLOADED, "Unit cost", 5), "Supplier unit price", 6, 5.5, 5.6);
  list[0][5] = "Holding cost per unit";
  const summary = await replayed(list);
  const [a, b, c] = records(await EPQ.SCHEDULE(list)).map((row) => row["Buy in"]);
  expect([a, b]).toEqual([0, 50]);
  expectNear(summary["Line load"], 0.25 + (450 - c) / 600, 1e-9);
  expect(summary["Line load"]).toBeLessThan(1);
  expectNear(summary["Extra cost of buying in"], 25 + 0.6 * c, 1e-9);
  expect(summary.Notes).toMatch(/overloaded by 10%. Buy in 50 of B and/);
});

const renamed = (labels: Record<number, string>) => [Object.assign([...LINE_HEADER], labels), ...SMALL.slice(1)];
const PER_WEEK = { 1: "Demand per week", 2: "Production rate per week" };

test.each<[RegExp, ...unknown[]]>([
  [/#N\/A .*The line is overloaded by 10%/, OVERLOADED],
  [/#N\/A Raise Max runs to 3/, SMALL, "runs", "Max runs", 2],
  [/#N\/A Raise Max cycle length/, SMALL, "runs", "Max cycle length", 1],
  [/Max runs is 4.5; it must be a whole/, SMALL, "runs", "Max runs", 4.5],
  [/Give Max runs once/, withColumn(SMALL, "Max runs", 4, 5, 6)],
  [/Remove Min lot size.*SCHEDULE cannot honour/, SMALL, "runs", "MOQ", 50],
  [/Remove Space limit/, SMALL, "runs", "Space limit", 50],
  [/Remove Outsourced share/, SMALL, "runs", "Outsourced share", "best"],
  [/Add Setup time/, SMALL.map((row) => row.filter((_, column) => column !== 4))],
  [/Add minutes, hours or days to its label/, renamed(PER_WEEK)],
  [/Add Hours per day/, renamed({ 1: "Demand per day", 2: "Production rate per day", 4: "Setup hours" })],
  [/Add a period to the label of Demand/, renamed({ 4: "Setup time (h)" })],
  [/B: "Line" is blank/, withColumn(SMALL, "Line", "North", "", "North")],
  [/"Line" counts from 1 to 3/, withColumn(SMALL, "Line", 1, 2, 3)],
  [/201 products on one line; the limit is 200/, randomLine(randomSource(1), 201, 0.8)],
  [/A is in two rows of one line/, [...SMALL.slice(0, 3), SMALL[1]]],
  [/The view is "gantt"/, SMALL, "gantt"],
])("SCHEDULE refuses with %s", async (message, ...given) => {
  expect(await errorOf(EPQ.SCHEDULE(...given))).toMatch(message);
});

test("PLAN says when a list's lots cannot share a line, and only then", async () => {
  expect(records(await EPQ.PLAN(BOMBERGER))[0].Notes).toMatch(/cannot share one line.*SCHEDULE/);
  expect(JSON.stringify(await EPQ.PLAN([LINE_HEADER, SMALL[1], ["A2", ...SMALL[1].slice(1)]]))).not.toMatch(/SCHEDULE/);
  expect(JSON.stringify(await EPQ.PLAN(withColumn(BOMBERGER, "Machine", ..."ABCDEFGHIJ")))).not.toMatch(/SCHEDULE/);
  expect(records(await EPQ.PLAN(SMALL, "Max runs", 9))[0].Status).toMatch(/Use SCHEDULE, or remove Max runs/);
});

test("the template has a schedule that beats its current lots", async () => {
  expect(
    (await summaryOf(TEMPLATES.get("Products on one line")!.cells))["Saving against current lots"],
  ).toBeGreaterThan(0);
});
