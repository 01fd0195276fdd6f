import lines from "../cases/lines.json";
import { replay, replayFromStock } from "../line/replay";
import { randomLine } from "../support/randomLines";
import { randomSource } from "../support/randomModels";
import { eventually } from "./session";
import { workbooks, expectCancellable } from "./suite";
import { insert } from "./tour";

const open = workbooks();

/** The table that starts at this header, down to the first blank row. */
function tableUnder(cells: any[][], ...header: string[]) {
  const top = cells.findIndex((row) => header.every((label, column) => row[column] === label));
  const end = cells.findIndex((row, index) => index > top && !row[0]);
  return cells.slice(top, end < 0 ? undefined : end);
}

test("a line's sheet can be replayed, keeps names as text, and has a bar for each run", async () => {
  const list = randomLine(randomSource(5), 4, 0.8);
  const s = await open();
  list[1][0] = "=1+1";
  await s.typeInputs(list);
  await s.press("Schedule the line");
  await s.fill("Max runs", "9");
  await s.see("A cycle may have at most 9 runs.");
  const sheet = await s.write();
  const cells = await s.host.values(sheet);
  const value = (label: string) => cells.find(([first]: unknown[]) => first === label)[1];
  const runs = tableUnder(cells, "Product", "Setup starts");
  const inUnits = list.map((row, index) => [...row, index === 0 ? "Lot multiple" : 1]);
  const cost = replay(inUnits, tableUnder(cells, "Product", "Runs per cycle"), runs, value("Cycle length"));
  expect(cost).toBeCloseTo(value("Setup and holding cost"), 5);
  const [{ type, series }] = await s.host.charts(sheet);
  const ends = series[0].y.map((start: number, run: number) =>
    (start + series[1].y[run] + series[2].y[run]).toFixed(3),
  );
  expect([type, ends]).toEqual(["BarStacked", runs.slice(1).map((run) => run[3].toFixed(3))]);
});

test("the wheel is simple at first, and the cheapest is a click away", async () => {
  const s = await open();
  await insert(s, "Products on one line");
  await s.press("Schedule the line");
  await s.see("Repeat these 13 runs");
  await s.see("more than the cheapest found, which has 47");
  await s.pane.getByRole("checkbox", { name: /Simple wheel/ }).click();
  await s.see("Repeat these 47 runs");
  await s.fill("Start date", "2027-02-30");
  await s.see('Start date is "2027-02-30"; write it as');
});

test("the shop floor's dates, hours and packs replay from today's stock to the shortage that is named", async () => {
  const header = ["Product", "Demand", "Production rate", "Setup cost", "Setup time", "Holding cost", "On hand", "Lot multiple"]; // prettier-ignore
  const rows = [
    ["Cola", 9000, 36_000, 320, 0.125, 0.0006, 60_000, 1200],
    ["Orange", 3600, 22_000, 450, 0.25, 0.0012, 500, 600],
    ["Ginger", 500, 40_000, 650, 0.375, 0.0005, 4000, 600],
  ];
  const daily = {
    1: "Demand per day",
    2: "Production rate per day",
    4: "Setup time (days)",
    5: "Holding cost per day",
  };
  const s = await open();
  await s.typeInputs([[...Object.assign([...header], daily), "Hours per day"], ...rows.map((row) => [...row, 16])]);
  await s.press("Schedule the line");
  await s.fill("Start date", "2027-01-04");
  await s.fill("Days per week", "5");
  await s.see("Dates run from 2027-01-04, with work Monday to Friday");
  // 500 of Orange are gone before its setup of 4 hours ends.
  const warning = "Orange runs out on 2027-01-04, for 2.13 working hours, and is up to 400 units short.";
  await s.see(warning);
  const cells: any[][] = await s.host.values(await s.write());
  expect(cells.flat().join()).toContain(warning);

  const workingDay = (date: string, hour: number) => {
    const days = (Date.parse(date) - Date.parse("2027-01-04")) / 86_400_000;
    expect(days % 7).toBeLessThan(5);
    return 5 * Math.floor(days / 7) + (days % 7) + hour / 16;
  };
  const runs = cells
    .filter(([, , , date]) => /^\d{4}-/.test(date))
    .map(([name, lot, , ...times]) => [name, ...[0, 2, 4].map((at) => workingDay(times[at], times[at + 1])), lot]);
  const table = [["Product", "Setup starts", "Run starts", "Run ends", "Quantity"], ...runs];
  // The sheet's hours are rounded to a hundredth.
  const found = replayFromStock([header, ...rows], table, runs[runs.length - 1][3], 0.011 / 16);
  expect(found.map(({ unitsShort }) => 10 * Math.round(unitsShort / 10))).toEqual([0, 400, 0]);
});

test("the template spills its runs, and Plan warns of lots that collide", async () => {
  const s = await open();
  const sheet = await insert(s, "Products on one line");
  await eventually(
    () => s.host.values(sheet, "J6:K7"),
    ([header, first]) => header[1] === "Setup starts" && first[1] === 0,
  );
  await s.press("Plan them all");
  await s.see("The Line view plans them together.");
  await s.view("Inputs");
  await s.typeInputs(lines[0].list, "Bomberger");
  await s.view("Plan");
  await s.see("These lots cannot share one line");
  expect(await s.host.functionErrors()).toEqual([]);
});

test("a long search shows progress, lets cells calculate, and can be cancelled", async () => {
  const s = await open();
  const many = Array.from({ length: 8 }, (_, line) => randomLine(randomSource(line), 30, 0.85));
  await s.typeInputs([
    [...many[0][0], "Line"],
    ...many.flatMap((list, line) => list.slice(1).map((row) => [...row, `L${line}`])),
  ]);
  await s.press("Schedule the line");
  await expectCancellable(s);
});
