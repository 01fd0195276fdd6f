import Papa from "papaparse";
import { EPQ, errorOf, records } from "../support/builtFunctions";
import { scratch } from "../support/command";
import { COSTS, MONTHS } from "../support/shapes";

const { epq, file } = scratch();

const range = <T>(count: number, at: (index: number) => T) => Array.from({ length: count }, (_, index) => at(index));
const month = (index: number) => new Date(Date.UTC(2024, index)).toJSON().slice(0, 7);
/** From a Monday. */
const day = (index: number) => new Date(Date.UTC(2026, 0, 5 + index)).toJSON().slice(0, 10);
const near = (values: number[], digits = 6) => values.map((value) => expect.closeTo(value, digits));

/** Beside a steady product, so that no column is empty. */
const monthly = (sales: unknown[]) => [["SKU", ...range(sales.length, month)], ["A", ...sales], ["B", ...sales.map(() => 9000)]]; // prettier-ignore
async function forecastOf(sales: number[], periods: number) {
  const [, [, ...cells]] = await EPQ.FORECAST(monthly(sales), periods);
  return { coming: cells.slice(0, periods), method: cells[periods], status: cells[periods + 2] };
}

const RISING = range(12, (index) => 100 + 10 * index);
const SUMMER = [10, 10, 10, 10, 50, 300, 400, 300, 70, 20, 10, 10];
const ONLY_SUMMER = [0, 0, 0, 0, 50, 300, 400, 300, 70, 0, 0, 0];
const MILD = [80, 85, 95, 100, 110, 130, 140, 130, 110, 95, 85, 80];
const STEADY = [100, 95, 104, 99, 102, 101, 97, 101, 96, 103, 100, 98];

// prettier-ignore
test.each<[string, number[], number[], string]>([
  ["a rising line goes on", RISING, [220, 230, 240], "trend"],
  ["a short one is followed only as far as it was seen", [10, 20, 30, 40], [50, 60, 70, 80, 90, 90], "trend"],
  ["a falling line stops at 0", [80, 70, 60, 50, 40, 30], [20, 10, 0, 0], "trend"],
  ["a few steady months give their average", [90, 110, 100], [100, 100], "recent level"],
  ["a season repeats", [...SUMMER, ...SUMMER], SUMMER, "recent level and season"],
  ["from the right month", [...SUMMER, ...SUMMER, ...SUMMER.slice(0, 5)], SUMMER.slice(5), "recent level and season"],
  ["months out of season are no launch and no stop", [...ONLY_SUMMER, ...ONLY_SUMMER], ONLY_SUMMER, "recent level and season"],
  ["a season rides on a trend", range(24, (at) => MILD[at % 12] + 5 * at), range(12, (at) => MILD[at] + 5 * (24 + at)), "trend and season"],
  ["a launch starts at its first sale", [0, 0, 0, 0, 0, 0, 0, 50, 50, 50, 50, 50], [50, 50], "recent level, since the launch"],
  ["one large order does not bend a trend", range(24, (at) => (at === 20 ? 900 : 100 + 10 * at)), [340, 350], "trend, without one odd month"],
])("%s", async (_, sales, coming, method) => {
  expect(await forecastOf(sales, coming.length)).toEqual({ coming: near(coming), method, status: "forecast" });
});

test("one step up is a new level, and no trend", async () => {
  const { coming } = await forecastOf([...STEADY, ...STEADY.toReversed().map((sold) => sold + 100)], 12);
  for (const demand of coming) expect(Math.abs(demand - 200)).toBeLessThan(6);
});

// prettier-ignore
test.each<[string, number[], number?]>([
  ["has stopped", [50, 55, 48, 52, 49, 51, 50, 0, 0, 0, 0, 0], 0],
  ["has one odd month, which is left out but may come each year", STEADY.with(5, 380), 100],
  ["ends in an odd month, which is left out", STEADY.with(11, 0), 100],
  ["may have a season, which takes two years to tell", SUMMER],
  ["may have a season, which takes two years to tell", [...STEADY.slice(0, 10), 300, 350]],
  ["has too few sales to tell how often they come", [0, 0, 0, 60, 0, 0, 0, 0, 0, 60, 0, 0]],
  ["is very short", [10, 20, 30]],
])("a history that %s is doubted, in the plan too", async (...[doubt, sales, next]) => {
  const { coming, status } = await forecastOf(sales, 1);
  expect(status).toBe(`check first: the history ${doubt}`);
  if (next !== undefined) expect(Math.abs(coming[0] - next)).toBeLessThan(2);
  const [, [planned]] = await EPQ.BEST("Status", monthly(sales), ...COSTS, "Forecast method", "best");
  expect(planned).toContain(`the history ${doubt}`);
});

test.each([28, 100])("%i days of single sales keep their weekdays", async (days) => {
  const WEEK = [30, 20, 20, 24, 50, 0, 0];
  const rows = range(days + 1, (at) => (WEEK[at % 7] ? [[day(at), "A", 4], [day(at), "A", WEEK[at % 7] - 4]] : [])); // prettier-ignore
  const [header, row] = await EPQ.FORECAST([["Date", "SKU", "Qty"], ...rows.flat()], 7);
  expect(header.slice(1, 8)).toEqual(range(7, (at) => day(days + 1 + at)));
  expect(row.slice(1, 9)).toEqual([
    ...near(range(7, (at) => WEEK[(days + 1 + at) % 7])),
    "recent level and weekday pattern",
  ]);
});

// prettier-ignore
test.each<[unknown[], string[]]>([
  [["Oct 2026", "Nov 2026", "Dec 2026"], ["Jan 2027", "Feb 2027", "Mar 2027"]],
  [["2026-09", "2026-10", "2026-11"], ["2026-12", "2027-01", "2027-02"]],
  [["Sep-26", "Oct-26", "Nov-26"], ["Dec-26", "Jan-27", "Feb-27"]],
  [["10/2026", "11/2026", "12/2026"], ["1/2027", "2/2027", "3/2027"]],
  [[202610, 202611, 202612], ["2027-01", "2027-02", "2027-03"]],
  [["October", "November", "December"], ["January", "February", "March"]],
  [["Sold Oct", "Sold Nov", "Sold Dec"], ["Jan", "Feb", "Mar"]],
  ["Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez".split(" "), ["Jan", "Feb", "Mrz"]],
  [["Week 50", "Week 51", "Week 52"], ["Week 53", "Week 54", "Week 55"]],
  [["2025-W49", "2025-W50", "2025-W51"], ["2025-W52", "2026-W01", "2026-W02"]],
  [["2026-W50", "2026-W51", "2026-W52"], ["2026-W53", "2027-W01", "2027-W02"]],
  [["Q1 2026", "Q2 2026", "Q3 2026"], ["Q4 2026", "Q1 2027", "Q2 2027"]],
  [["Q2", "Q3", "Q4"], ["Q1", "Q2", "Q3"]],
  [["Period 7", "Period 8", "Period 9"], ["Period 10", "Period 11", "Period 12"]],
  [[2024, 2025, 2026], ["2027", "2028", "2029"]],
  [["07.12.2026", "14.12.2026", "21.12.2026"], ["2026-12-28", "2027-01-04", "2027-01-11"]],
  // The first days of October, November and December 2026, as Excel sends them.
  [[46296, 46327, 46357], ["Jan 2027", "Feb 2027", "Mar 2027"]],
])("after %j come %j, and they can be read again", async (past, coming) => {
  const history = [["SKU", ...past], ["A", ...past.map(() => 50)], ["B", ...past.map(() => 70)]];
  const table = await EPQ.FORECAST(history, 3);
  expect(table[0]).toEqual(["SKU", ...coming, "Method", "How it did", "Status"]);
  const planOf = (cells: unknown[][]) => EPQ.BEST("Demand, Status", cells, "Order cost", 40, "Holding cost", 2);
  expect(await planOf(table)).toEqual(await planOf(history));
});

test("a year in a column or a row of its own is carried on, and one product's table can be read again", async () => {
  const down = [["Year", "Month", "Units sold"], ...MONTHS.map((name, at) => [2026, name, RISING[at]])];
  const table = await EPQ.FORECAST(down, 3);
  expect(table.map((row: unknown[]) => row.slice(1, 4))).toEqual([["Jan 2027", "Feb 2027", "Mar 2027"], [220, 230, 240]]); // prettier-ignore
  expect(await EPQ.BEST("Demand", table, ...COSTS)).toEqual([[12 * 230]]);
  const byYear = [["Year", ...MONTHS], [2025, ...RISING], [2026, 220, 230, 240, ...Array(9).fill("")]]; // prettier-ignore
  expect((await EPQ.FORECAST(byYear, 1)).map((row: unknown[]) => row[1])).toEqual(["Apr 2026", 250]);
});

test("a bare column of sales is numbered by period", async () => {
  const table = await EPQ.FORECAST(
    ["Sales", ...RISING, 0, 0].map((cell) => [cell]),
    1,
  );
  expect(table.map((row: unknown[]) => row[1])).toEqual(["Period 13", 220]);
});

test("it says how the method did against the average", async () => {
  // From the fifth month on, the average so far is short by 25, 30, … 60, of 1,400 sold.
  expect(records(await EPQ.FORECAST(monthly(RISING)))[0]["How it did"]).toBe(
    "off by 0% a month over the last 8 months; the plain average by 24%",
  );
  const [, row] = await EPQ.FORECAST(monthly(RISING), 2, "Forecast method", "average");
  expect(row).toEqual(["A", 155, 155, "average", "", "check first: the history has a rising trend"]);
});

test("bad input names its value and the cure, and a bad row spares the others", async () => {
  expect(await errorOf(EPQ.FORECAST([["Demand", 1200], ["Order cost", 40]]))).toMatch(/^#VALUE! Select a sales history/); // prettier-ignore
  expect(await errorOf(EPQ.FORECAST(monthly(RISING), 2.5))).toMatch(/periods is 2.5; it must be a whole number/);
  expect(await errorOf(EPQ.FORECAST(monthly(RISING), 3, "Forecast method", "magic"))).toMatch(/"magic".*average.*best/);
  expect(await errorOf(EPQ.FORECAST(monthly(RISING), "Forecast method", "best"))).toMatch(
    /number of periods is "Forecast method"/,
  );
  const [bad, good] = records(await EPQ.FORECAST(monthly([5, "lots", 7, 8]), 1));
  expect([bad["2024-05"], bad.Status, good["2024-05"]]).toEqual([
    "",
    expect.stringMatching(/^bad input: .*"lots"/),
    9000,
  ]);
});

describe("Forecast method", () => {
  const planOf = async (cells: unknown[][], ...more: unknown[]) =>
    records(
      await EPQ.BEST("Demand, Reorder point, Status, Remarks", cells, ...COSTS, "Lead time (months)", 2, ...more),
    );

  test("best plans the lot for the next year and the reorder point for the lead time", async () => {
    const [plan] = await planOf(monthly(RISING), "Forecast method", "best", "Service level", 0.95);
    expect(plan).toMatchObject({
      "Demand (D)": expect.closeTo(6 * (220 + 330)),
      "Reorder point": expect.closeTo(220 + 230),
      Status: "proven best",
    });
    expect(plan.Remarks).toContain("Demand is the forecast for the next 12 months. Method: trend (off by 0%");
  });

  test("a formula that names none keeps the average, and names the cure", async () => {
    const [plan] = await planOf(monthly(RISING));
    expect(plan).toMatchObject({ "Demand (D)": 12 * 155, "Reorder point": expect.closeTo(310) });
    expect(plan.Remarks).toContain("Set Forecast method to best");
  });

  test("it may be a column, or a cell beside the list", async () => {
    const demands = async (cells: unknown[][]) =>
      (await planOf(cells)).map((plan) => Math.round(plan["Demand (D)"] / 12));
    const [header, row] = monthly(RISING);
    const [a, b] = ["A", "B"].map((name) => row.with(0, name));
    expect(await demands([[...header, "Forecast method"], [...a, "average"], [...b, "best"]])).toEqual([155, 275]); // prettier-ignore
    expect(await demands([["Forecast method", "best"], [], header, a, b])).toEqual([275, 275]);
  });

  test("best is named as not used where no history gives the demand", async () => {
    const [[status, remarks]] = await EPQ.BEST(
      "Status, Remarks",
      "Annual demand",
      1200,
      ...COSTS,
      "Forecast method",
      "best",
    );
    expect(status).toBe("best for what was read: Forecast method is not used");
    expect(remarks).toContain("it needs a sales history");
    const [plan] = await planOf(monthly(RISING), "Demand per month", 500, "Forecast method", "best");
    expect(plan).toMatchObject({ "Demand (D)": 6000, Status: "best for what was read: Forecast method is not used" });
  });

  test("an SD of the user's own is the error, in its own period", async () => {
    const [plan] = await planOf(
      monthly(RISING),
      "Forecast method",
      "best",
      "Demand SD per week",
      20,
      "Safety factor",
      2,
    );
    expect(plan["Reorder point"]).toBeCloseTo(450 + 2 * 20 * Math.sqrt((2 * 52) / 12));
  });

  test("one product that has stopped says so, and not that its demand is missing", async () => {
    const cells = [["Month", "Units sold"], ...[...STEADY, 0, 0, 0].map((sold, at) => [month(at), sold])];
    expect(await errorOf(EPQ.PLAN(cells, ...COSTS, "Forecast method", "best"))).toMatch(
      /Give a Demand.*sales have stopped/,
    );
  });

  test("a history in thousands is forecast in units", async () => {
    const cells = [["Month", "Units sold (000s)"], ...RISING.map((sold, at) => [month(at), sold])];
    const [[point]] = await EPQ.BEST("Reorder point", cells, "Lead time (months)", 1, "Forecast method", "best");
    expect([point, (await EPQ.FORECAST(cells, 1))[1][1]]).toEqual(near([220_000, 220_000], 3));
  });
});

test("the command prints the function's table", async () => {
  file("sales.csv", Papa.unparse(monthly(RISING)));
  const { status, stdout } = epq("forecast", "sales.csv", "--periods", "2", "--format", "csv");
  const { data } = Papa.parse(stdout.trim(), { dynamicTyping: true });
  expect([status, data]).toEqual([0, await EPQ.FORECAST(monthly(RISING), 2)]);
});

test("a launch that still rises is not forecast below its last months", async () => {
  const [, [, next]] = await EPQ.FORECAST(
    [
      ["SKU", "Jan", "Feb", "Mar", "Apr", "May"],
      ["New", 20, 55, 80, 92, 98],
    ],
    1,
  );
  expect(next).toBeGreaterThan(92);
  expect(next).toBeLessThan(130);
});
