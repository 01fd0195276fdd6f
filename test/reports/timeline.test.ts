import { Job, finish } from "../../src/model/job";
import { sizeOf } from "../../src/reports/live/frames";
import { liveTable } from "../../src/reports/live/liveTable";
import { parseSetup, rowsOf } from "../../src/reports/live/setup";
import { Report } from "../../src/reports/report";
import { inputArguments } from "../../src/reports/sheets/inputsUsed";
import { reportSheet } from "../../src/reports/sheets/reportSheet";
import { timelineTemplate } from "../../src/reports/timeline/template";
import { showing } from "../../src/reports/timeline/plan";
import { MONTHLY_PLAN } from "../../src/results/timeline/example";
import { TimelineSwept } from "../../src/results/timeline/sweep";
import { missingByPeriod, readBothWays } from "../../src/taskpane/state/byPeriod";
import { isByPeriod } from "../../src/taskpane/state/isByPeriod";
import { plannedOnce, sweptOnce } from "../../src/taskpane/state/plannedOnce";
import { DEFAULT_SETTINGS, Extra } from "../../src/taskpane/state/settings";
import { factorsOf } from "../../src/taskpane/state/timelineSweepForm";
import stored from "../cases/live-setup-v2.json";
import cases from "../cases/periods.json";
import { PEAK, PEAK_WITHOUT_SUPPLIER } from "../support/peak";
import { BOUGHT, CASES, cellsIn, sentencesIn } from "../support/reports";

type Cells = unknown[][];

function read(cells: Cells, extras: Extra[] = [], formats: any[][] = []) {
  const area = { row: 0, column: 0, rows: cells.length, columns: cells[0].length };
  return readBothWays({ ranges: [{ sheetId: "1", sheetName: "Plan", area, cells, formats }], pointed: {} }, [], extras);
}

const chosenIn = (...given: Parameters<typeof read>) => read(...given).asTimeline().byPeriod!;

function paneOn(cells: Cells, product?: string, formats: any[][] = []) {
  const used = chosenIn(cells, [], formats);
  const planned = finish(plannedOnce(used));
  const report = showing(planned.report, planned.timeline, product);
  return { report, sheet: (isLive = false) => reportSheet(report, { used, date: "1 May 2030", isLive }) };
}

const tableOf = ({ sections }: Pick<Report, "sections">, name: string) =>
  sections.find(({ heading }) => heading === name)!.table;
const seriesOf = ({ charts }: Report, index: number) =>
  Object.fromEntries(
    charts[index].series
      .filter(({ cells }) => cells.some((cell) => cell !== ""))
      .map(({ name, cells }) => [name, cells]),
  );
const withRow = (cells: Cells, label: string, ...values: unknown[]) => [
  ...cells.filter(([first]) => first !== label),
  [label, ...values],
];
const setupOf = (cells: Cells) =>
  String(cellsIn(paneOn(cells).sheet(true)).find((cell) => String(cell).startsWith('{"version"')));

/** What a live sheet with this setup shows for these cells. */
function shown(setup: string, cells: Cells) {
  const table = finish(liveTable(setup, [[[""]], [[""]]], cells, []));
  const parsed = parseSetup(setup);
  const starts = rowsOf(parsed);
  const tables = parsed.frames.map((frame, at) => {
    const { rows, columns } = sizeOf(frame);
    const body = table.slice(starts.frames[at], starts.frames[at] + rows).map((row) => row.slice(0, columns));
    return [frame.name, body.filter((row) => row.some((cell) => cell !== ""))];
  });
  return { text: table.slice(0, starts.notes).flat().join(" "), ...Object.fromEntries(tables) };
}

const [WAGNER_WHITIN] = cases;

test("the report leads with the published cost, and charts the published lots", () => {
  const { report } = paneOn(WAGNER_WHITIN.cells);
  // Lot for lot pays all twelve setups, 1,234.
  expect(report.headline).toMatch(/costs 864\. That is 370 less than lot for lot.* It is proven best\.$/);
  expect(seriesOf(report, 0)).toMatchObject({ Made: WAGNER_WHITIN.lots, Demand: WAGNER_WHITIN.cells[1].slice(1) });
  expect(report.warnings).toEqual([]);
});

test("the load has regular hours, overtime and what is short, and the headline claims nothing", () => {
  const cells = [
    ...withRow(PEAK_WITHOUT_SUPPLIER, "Hours available", 40, 40, 40),
    ["Overtime hours", 10, 10, 10],
    ["Overtime cost per hour", 2, 2, 2],
  ];
  const { report } = paneOn(cells);
  expect(seriesOf(report, 1)).toEqual({
    "Regular hours used": [40, 40, 40],
    Overtime: [10, 10, 10],
    Short: [0, 0, 150],
    "Hours available": [40, 40, 40],
    "With all overtime": [50, 50, 50],
  });
  expect(report.headline).toMatch(/^This plan needs more hours/);
  expect(report.headline).not.toMatch(/best|less than/);
  expect(report.warnings[0]).toMatch(/^Does not fit: short by 150 hours in Mar\./);
});

const LATE = [
  ["Product", "Order cost", "Holding cost per month", "On hand", "Lead time (months)", "Jan", "Feb", "Mar"],
  ["Bolt", 1, 5, 10, 1, 40, 20, 30],
  ["=Nut", 1, 5, 500, 1, 100, 100, 100],
];

test("one product's stock does not hide another's late demand", () => {
  const { report } = paneOn(LATE);
  expect(seriesOf(report, 0)).toMatchObject({
    Late: [-30, 0, 0],
    "Closing stock": [400, 300, 200],
    Bought: [0, 50, 30],
  });
  expect(report.headline).toMatch(/Some demand is late\. Otherwise it is proven best\.$/);
  expect(report.warnings[0]).toMatch(/^Late: 30 units of Bolt in Jan\./);
});

test("choosing a product narrows the charts and the preview, but not the sheet", () => {
  const { report } = paneOn(LATE, "=Nut");
  expect([report.charts[0].title, seriesOf(report, 0).Demand]).toEqual(["Stock of =Nut", [100, 100, 100]]);
  expect(tableOf({ sections: report.paneSections! }, "Stock of =Nut")[3]).toEqual(["Closing stock", 400, 300, 200]);
  expect(new Set(tableOf(report, "Stock").map(([name]) => name))).toEqual(new Set(["Product", "Bolt", "=Nut"]));
});

test("real dates keep the user's format on a sheet, and numbered periods get none", () => {
  const dates = [0, 1, 2].map((month) => new Date(Date.UTC(2031, month)));
  const datedCells = (cells: Cells, formats: any[][]) => {
    const sheet = paneOn(cells, undefined, formats).sheet();
    return sheet.formats.flatMap(({ area, formatAt }) => {
      const table = sheet.contents.find(({ at }) => at.row === area.row && at.column === area.column)!.cells;
      return table.flatMap((row, down) =>
        row.filter((_, across) => /yy/.test(formatAt(down, across)) && typeof row[across] === "number"),
      );
    });
  };
  const dated = datedCells(PEAK.with(0, ["Month", ...dates] as any), [["General", "mmm-yy", "mmm-yy", "mmm-yy"]]);
  // The finance and stock headers, the capacity's rows, and two columns of three orders.
  expect([dated.length, new Set(dated)]).toEqual([15, new Set([47_849, 47_880, 47_908])]);
  expect(datedCells(WAGNER_WHITIN.cells, [])).toEqual([]);
});

describe("a live sheet", () => {
  const ONE_LOT = withRow(WAGNER_WHITIN.cells, "Setup cost", ...Array(12).fill(10_000));

  test("has room for every order that an edit adds, and drops those that it removes", () => {
    const live = shown(setupOf(ONE_LOT), WAGNER_WHITIN.cells);
    expect(live.Orders.slice(1).map((row: unknown[]) => row[2])).toEqual(WAGNER_WHITIN.lots!.filter(Boolean));
    expect(live.text).not.toContain("room");
    expect(
      shown(setupOf(WAGNER_WHITIN.cells), ONE_LOT)
        .Orders.slice(1)
        .map((row: unknown[]) => row[2]),
    ).toEqual([630]);
  });

  test("gains the rows and the series of a plan that begins to buy in", () => {
    const live = shown(setupOf(PEAK), withRow(PEAK, "Hours available", 50, 50, 50));
    expect(live.Finance).toContainEqual(["Total cost", 500, 500, 2750, 3750]);
    expect(live.Stock).toContainEqual(["Demand", "Bought in", 0, 0, 150]);
    expect(live["Stock; Month; Units"][3].slice(0, 3)).toEqual(["Mar", 50, 150]);
    expect(live.text).not.toContain("room");
  });

  test("says so when a period is added, and shows no figures for a cell that it cannot read", () => {
    const setup = setupOf(PEAK);
    expect(
      shown(
        setup,
        PEAK.map((row, at) => [...row, at ? row[1] : "Apr"]),
      ).text,
    ).toContain("Write it again");
    const broken = shown(setup, withRow(PEAK, "Demand", 50, "lots", 200));
    expect(broken.text).toContain("There are no figures");
    expect([...broken.Summary, ...broken.Orders].flat().filter((cell) => typeof cell === "number")).toEqual([]);
  });

  test("of version 2 opens, and is of a version that an earlier EPQ refuses", () => {
    expect(shown(JSON.stringify(stored), PEAK).Summary).toContainEqual(["Total cost", 3150]);
    expect(JSON.parse(setupOf(PEAK)).version).toBe(2);
  });
});

describe("a sweep", () => {
  const sweep = (cells: Cells, swept: TimelineSwept, ...factors: number[]) =>
    finish(sweptOnce(chosenIn(cells), swept, factors));

  test("gives the cost and the share bought in", () => {
    const report = sweep(PEAK, "hoursAvailable", 0.5, 1, 1.5);
    expect([seriesOf(report, 0)["Total cost"], seriesOf(report, 1)["Share bought in"]]).toEqual([
      [3750, 3150, 3050],
      [0.5, 0, 0],
    ]);
    expect(report.headline).toContain("At 50% of your hours available, the plan costs 3,750 and buys in 50%.");
  });

  test("does not say that no plan fits where it has no proof", () => {
    // Three runs of 12 hours need 36 of the 40 hours, but two of them would have to share a month.
    const cells = [
      [
        "Product",
        "Jan",
        "Feb",
        "Setup cost",
        "Holding cost per month",
        "Setup time (hours)",
        "Rate per hour",
        "Min lot size",
      ],
      ...["A", "B", "C"].map((name) => [name, 0, 10, 10, 1, 2, 1, 10]),
      ["Hours available", 40, 40, "", "", "", "", ""],
    ];
    const report = sweep(cells, "hoursAvailable", 0.25, 0.5, 1);
    expect(report.sections[0].table.slice(1, 3).map((row) => row[1])).toEqual([
      "does not fit",
      "no plan that fits was found",
    ]);
    expect(report.warnings).toEqual([
      expect.stringMatching(/^At 25% .* the plan does not fit/),
      expect.stringMatching(/^At 50% .* though one may exist: the nearest is short by 4 hours/),
    ]);
  });

  test("shows no cost for a plan that does not fit, which would be the cheapest", () => {
    const report = sweep(PEAK_WITHOUT_SUPPLIER, "hoursAvailable", 0.5, 1, 1.5);
    expect(report.sections[0].table[1].slice(0, 5)).toEqual([0.5, "does not fit", "", "", 150]);
    expect(seriesOf(report, 0)).toMatchObject({
      "Total cost": ["", 3150, 3050],
      "No plan found that fits": [3150, "", ""],
    });
    expect(sentencesIn(report)).toMatch(
      /^At 100% .* At 50% of your hours available, the plan does not fit: it is short by 150 hours/,
    );
  });

  test("keeps a plan with late demand off the line", () => {
    const report = sweep(LATE.slice(0, 2), "demand", 0.25, 1);
    expect(seriesOf(report, 0)).toMatchObject({ "Total cost": [2, ""], "Demand is late": ["", 2] });
    expect(report.warnings[0]).toContain("At 100% of your demand, some demand is late.");
  });

  test("takes levels in per cent, adds the inputs as they are, and refuses a change for a level", () => {
    const factors = (from: string, to: string, steps: string) =>
      factorsOf({ swept: "demand", from, to, steps }, "demand");
    expect(factors("50%", "200", "3")).toEqual([0.5, 1, 1.25, 2]);
    expect(() => factors("-20%", "", "")).toThrow('From is "-20%"; give a level');
    expect(() => factors("", "+20%", "")).toThrow('To is "+20%"; give a level');
    expect(() => factors("", "", "1000")).toThrow("Points is 1000");
  });
});

describe("the pane", () => {
  const steps = (job: Job<unknown>) => [...{ [Symbol.iterator]: () => job }].length;

  test("searches once for one reading, and goes on after a cancel", () => {
    const [whole, chosen] = [steps(plannedOnce(chosenIn(PEAK))), chosenIn(PEAK)];
    plannedOnce(chosen).next();
    expect([steps(plannedOnce(chosen)), steps(plannedOnce(chosen))]).toEqual([whole - 1, 0]);
  });

  test("takes a plan for one, and past sales, a block or scenarios for none", () => {
    const months = (year: number) => [
      ["Product", ...[1, 2, 3, 4].map((month) => `${year}-0${month}`)],
      ["Bolt", 0, 0, 10, 990],
    ];
    const ranges = [
      PEAK,
      WAGNER_WHITIN.cells,
      MONTHLY_PLAN.cells,
      months(new Date().getFullYear() + 1),
      months(2021),
      BOUGHT,
      CASES,
    ];
    expect(ranges.map((cells) => isByPeriod(read(cells), DEFAULT_SETTINGS))).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  test("asks for the costs that are missing, and adds nothing of its own to the formula", () => {
    const cells = WAGNER_WHITIN.cells.slice(0, 3);
    expect(missingByPeriod(read(cells).asTimeline())).toEqual(["holdingCost"]);
    const chosen = chosenIn(cells, [{ input: "holdingCost", period: "month", typed: "1", pointed: false }]);
    expect(inputArguments(chosen, '"stock"')).toMatch(/^'Plan'!\$A\$1:\$M\$3,"stock","Holding cost[^"]*per month",1$/);
  });

  test("asks for a line's hours before its calendar, and never for one product's cost in place of all", () => {
    const byRate = [...WAGNER_WHITIN.cells, ["Production rate per hour", 5]];
    expect(missingByPeriod(read(byRate).asTimeline())).toEqual(["hoursAvailable"]);
    const lacking = read(LATE.with(1, LATE[1].with(2, ""))).asTimeline();
    expect([missingByPeriod(lacking), lacking.problems[0].message]).toEqual([[], expect.stringMatching(/^Bolt: /)]);
  });

  test("has a template that explains its hours and overtime too", () => {
    const titles = timelineTemplate().sheet.prompts.map(({ title }) => title);
    expect(titles).toEqual(expect.arrayContaining(["Setup cost", "Hours available", "Overtime cost per hour"]));
  });

  test("has a template that builds ahead, works overtime and buys in, with nothing in doubt", () => {
    const { report } = paneOn(MONTHLY_PLAN.cells);
    expect(report.findings.join()).toMatch(/buys .* works .* of overtime/);
    const { "Closing stock": stock, Demand: demand } = seriesOf(report, 0);
    expect(Number(stock[2])).toBeGreaterThan(Number(demand[2]));
    expect(report.warnings).toEqual([]);
  });
});
