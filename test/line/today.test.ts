import { finish } from "../../src/model/job";
import { TEMPLATES } from "../../src/model/templates";
import { ProductList, readInputs } from "../../src/read";
import { scheduleReport } from "../../src/reports/schedule";
import { inOwnTerms } from "../../src/results/inOwnTerms";
import { Wishes } from "../../src/results/schedule/schedules";
import { EPQ, byLabel, errorOf, records } from "../support/builtFunctions";
import { scratch } from "../support/command";
import { expectNear } from "../support/near";
import { LINE_HEADER } from "../support/randomLines";
import { randomSource } from "../support/randomModels";
import { replay, replayFromStock } from "./replay";
import { stockedLine, stockedTrial } from "./trials";

const { epq, file } = scratch();
const SMALL: any[][] = [
  LINE_HEADER,
  ["A", 100, 400, 80, 0.25, 0.02],
  ["B", 50, 500, 300, 0.5, 0.01],
  ["C", 200, 600, 40, 0.125, 0.03],
];
/** Alone it runs for 2.5 days in every 10, after a setup of 4 hours. */
// prettier-ignore
const DAILY: any[][] = [
  ["Product", "Demand per day", "Production rate per day", "Setup cost", "Setup time (hours)", "Holding cost per unit per day", "Hours per day"],
  ["A", 100, 400, 75, 4, 0.02, 8],
];
const withColumn = (list: any[][], ...cells: unknown[]) => list.map((row, index) => [...row, cells[index] ?? cells[1]]);
const summaryOf = async (list: any[][], ...more: unknown[]) => byLabel(await EPQ.SCHEDULE(list, "summary", ...more));
const runsOf = async (list: any[][], ...more: unknown[]) => records(await EPQ.SCHEDULE(list, "runs", ...more));
const stockOf = async (list: any[][], ...more: unknown[]) => records(await EPQ.SCHEDULE(list, "stock", ...more));
const reportOf = (cells: any[][], wishes: Wishes) =>
  finish(scheduleReport(inOwnTerms(readInputs({ cells }) as ProductList), 0, wishes));

describe("today's stock", () => {
  test.each([0, 1, 2])("the product with a day's stock runs first, and nothing runs out (row %i)", async (urgent) => {
    const list = withColumn(
      SMALL,
      "On hand",
      ...SMALL.slice(1).map(([, demand], row) => demand * (row === urgent ? 1 : 12)),
    );
    expect((await runsOf(list))[0]).toMatchObject({ Product: "ABC"[urgent], Cycle: "first" });
    expect(Math.max(...stockedTrial(list))).toBeLessThan(1e-4);
    expect((await summaryOf(list)).Notes).toMatch(/Nothing runs out/);
  });

  test("with the wheel's own opening stock, the first cycle is the wheel", async () => {
    const opening = records(await EPQ.SCHEDULE(SMALL)).map((row) => row["Opening stock"]);
    const [steady, started] = [await runsOf(SMALL), await runsOf(withColumn(SMALL, "On hand", ...opening))];
    expect(started.length).toBe(2 * steady.length);
    steady.forEach((run, index) => {
      for (const column of ["Run starts", "Quantity"]) expectNear(started[index][column], run[column], 1e-6);
    });
  });

  test("it is short by no more than the wheel as it stands, begun at any run", async () => {
    const [steady, { "Cycle length": cycle }] = [await runsOf(SMALL), await summaryOf(SMALL)];
    const { between } = randomSource(4);
    for (let draw = 0; draw < 12; draw++) {
      const stocks = SMALL.slice(1).map(([, demand]) => Math.round(demand * between(0, 4)));
      const lacking = steady.map(({ "Setup starts": zero }) =>
        SMALL.slice(1).reduce((sum, [name, demand], row) => {
          const waits = steady
            .filter(({ Product }) => Product === name)
            .map((run) => run["Run starts"] - zero + (run["Setup starts"] < zero ? cycle : 0));
          return sum + Math.max(0, demand * Math.min(...waits) - stocks[row]);
        }, 0),
      );
      const short = stockedTrial(withColumn(SMALL, "On hand", ...stocks));
      expect(short[0] + short[1] + short[2]).toBeLessThanOrEqual(Math.min(...lacking) + 1e-4);
    }
  });

  test("what still runs out is named, with when, how many and for how long", async () => {
    // 20 units last 0.2 days and the setup takes 0.5. The 30 owed by then are cleared at 300 a day.
    const list = withColumn(withColumn(DAILY, "On hand", 50), "Backorders", 30);
    const [row] = await stockOf(list);
    expect([row["Stock today"], row.Lasts]).toEqual([20, 0.2]);
    expectNear(row["Units short"], 30, 1e-9);
    expectNear(row["Time short"], 0.4, 1e-9);
    const said = "A runs out after 1.6 working hours, for 3.2 working hours, and is up to 30 units short.";
    const summary = await summaryOf(list);
    expect(summary.Status).toBe("best found, without proof; A runs out");
    for (const notes of [summary.Notes, (await runsOf(list))[0].Notes, records(await EPQ.SCHEDULE(list))[0].Notes])
      expect(notes).toContain(said);
    expect(reportOf(list, {})).toMatchObject({
      warnings: [said],
      headline: expect.stringMatching(/A still runs out.$/),
    });
    expect((await summaryOf(list, "Start date", "2026-12-26", "Days per week", 5)).Notes).toContain(
      "A runs out on 2026-12-28, for 3.2 working hours,",
    );
  });

  test("two urgent products both get a short run first", async () => {
    // A lasts 0.3 and B 1.1, so B can wait only for its own setup of 0.5, A's of 0.25, and a small lot of A.
    const list = withColumn(SMALL, "On hand", 30, 55, 2000);
    expect(Math.max(...stockedTrial(list))).toBeLessThan(1e-4);
  });

  test("a full line that cannot catch up says that the shortage comes back", async () => {
    const list = withColumn(
      [LINE_HEADER, ...["A", "B", "C"].map((name) => [name, 330, 1000, 10, 0.5, 0.01])],
      "On hand",
      1,
    );
    stockedTrial(list);
    expect((await summaryOf(list)).Notes).toMatch(/behind, so it runs out in every cycle until you buy those in/);
  });

  test("a line that idles is told to catch up in that time, and not to add more", async () => {
    // To make all that A owes would keep B waiting, which sells a hundred times as much.
    const list = [
      [...LINE_HEADER, "On hand", "Backorders"],
      ["A", 10, 50, 100, 1, 0.1, 0, 200],
      ["B", 1000, 3333, 100, 1, 0.003, 6000, 0],
    ];
    const summary = await summaryOf(list);
    expect(summary["Load with setups"]).toBeLessThan(0.7);
    expect(summary.Notes).toMatch(/behind, so it runs out in every cycle until you make those in the line's idle time/);
  });

  test("stock to spare is used up before more is made", async () => {
    // 35 days' stock: none is made in the first cycle, and of the wheel's lots of 1,000 the first two are not needed.
    const list = withColumn(DAILY, "On hand", 3550);
    expect(await runsOf(list)).toMatchObject([
      { Cycle: "repeats", Notes: expect.stringMatching(/^Skip it the first 2 times/) },
    ]);
    expectNear((await stockOf(list))[0]["Spare stock"], 2500, 1e-9);
    expectNear((await runsOf(withColumn(DAILY, "On hand", 450)))[0].Quantity, 600, 1e-9);
    expect((await runsOf(withColumn(DAILY, "On hand", 1350)))[0].Notes).toMatch(/^The first time, make only 700 units/);
  });

  test("hard lines with stock, packs and defects replay as stated", () => {
    const random = randomSource(8);
    const short = Array.from({ length: 22 }, (_, index) =>
      Math.max(...stockedTrial(stockedLine(random, index, 8), 0.01)),
    );
    expect([short.some((units) => units > 1), short.some((units) => units < 1e-3)]).toEqual([true, true]);
  });

  test("the replay sees a shortage that is not stated", async () => {
    const list = withColumn(SMALL, "On hand", 900, 900, 900);
    const runs = await EPQ.SCHEDULE(list, "runs");
    const end = runs[runs.length - 1][3];
    expect(replayFromStock(withColumn(SMALL, "On hand", 0), runs, end).every(({ unitsShort }) => unitsShort > 1)).toBe(
      true,
    );
  });

  test("the command prints the stock view", async () => {
    const list = withColumn(SMALL, "On hand", 10, 900, 20);
    const printed = epq("schedule", file("stocked.csv", list.join("\n")), "--view", "stock", "--format", "json");
    expect(JSON.parse(printed.stdout)).toEqual(await stockOf(list));
  });

  test("a stock that cannot be read leaves the wheel, in doubt", async () => {
    const list = withColumn(SMALL, "On hand", 10, "ask Jo", 20);
    expect((await runsOf(list)).map(({ Quantity }) => Quantity)).toEqual(
      (await runsOf(SMALL)).map(({ Quantity }) => Quantity),
    );
    expect((await runsOf(list))[0].Notes).toBe("Check first: On hand is not used.");
    expect(await errorOf(EPQ.SCHEDULE(list, "stock"))).toMatch(/B: .*ask Jo/);
    expect(await errorOf(EPQ.SCHEDULE(SMALL, "stock"))).toMatch(/Add On hand/);
  });

  test.each([
    ["On order", 500, "On order"],
    ["Backorders", 5, "Backorders"],
    ["Reorder point", 50, "Reorder point"],
    ["Max stock", 5000, "Max stock"],
    ["Lead time SD (days)", 1, "Lead time SD"],
    ["Review period (days)", 7, "Review period"],
  ])("a column %s changes no lot, and is named", async (label, value, name) => {
    const [plain, summary] = [await summaryOf(DAILY), await summaryOf(withColumn(DAILY, label, value))];
    expect(summary["Cycle length"]).toBe(plain["Cycle length"]);
    expect(summary.Status).toMatch(new RegExp(`${name}"? is not used`));
  });

  test("ALLOCATE keeps its lots beside today's stock, and doubts them beside a maximum", async () => {
    const list = [["SKU", "Annual demand", "Order cost", "Holding cost per unit", "Space per unit"], ["A", 1000, 50, 4, 2]]; // prettier-ignore
    const stocked = withColumn(withColumn(list, "On hand", 70), "On order", 20);
    const rowOf = async (cells: any[][]) => records(await EPQ.ALLOCATE(cells, "Space limit", 200))[0];
    expect(await rowOf(stocked)).toMatchObject({
      Status: "proven best",
      Notes: expect.stringMatching(/not depend on "On hand"/),
    });
    expectNear((await rowOf(stocked))["Lot size"], 100, 1e-9);
    expect((await rowOf(withColumn(stocked, "Max stock", 80))).Status).toMatch(/Max stock is not used/);
  });
});

describe("dates", () => {
  const when = (run: any) => ["Setup", "Run", "End"].map((step) => `${run[`${step} date`]} ${run[`${step} hour`]}`);

  // 24 December 2026 is a Thursday. The run ends after three whole days of work.
  test.each<[unknown[], string]>([
    [[], "2026-12-26 8"],
    [["Days per week", 5], "2026-12-28 8"],
    [["Days per week", 6], "2026-12-26 8"],
    [["Working days per year", 250], "2026-12-28 8"],
    [["Days per week", 4], "2026-12-29 8"],
  ])("with %j a run ends on %s", async (calendar, ends) => {
    const [run] = await runsOf(DAILY, "Start date", "2026-12-24", ...calendar);
    expect(when(run)).toEqual(["2026-12-24 0", "2026-12-24 4", ends]);
    expect(run.Notes.includes("Give Days per week")).toBe(calendar.length === 0);
  });

  test("a yearly plan has the same dates as a daily one", async () => {
    const header = Object.assign([...DAILY[0]], { 1: "Annual demand", 5: "Holding cost per unit per year" });
    const [run] = await runsOf([header, ["A", 25_000, 400, 75, 4, 5, 8]], "Working days", 250, "Start date", 46_380);
    expect(when(run)).toEqual(["2026-12-24 0", "2026-12-24 4", "2026-12-28 8"]);
  });

  test("a formula has none without a Start date, and says why one gives none", async () => {
    expect(Object.keys((await runsOf(DAILY))[0])).toHaveLength(5);
    expect((await summaryOf(SMALL, "Start date", "2026-12-24")).Notes).toMatch(/Start date is not used. Add a period/);
    const two = withColumn([...DAILY, ["B", ...DAILY[1].slice(1)]], "Start date", 46_380, 46_391);
    expect((await summaryOf(two)).Notes).toMatch(/Start date is not used.* both 2026-12-24 and 2027-01-04/);
  });
});

describe("whole packs", () => {
  test.each([[1], [50], [700, 24, 0], [5000]])(
    "a wheel in packs of %j replays at its stated cost",
    async (...packs) => {
      const list = withColumn(SMALL, "Lot multiple", ...packs);
      const summary = await summaryOf(list);
      const cost = replay(list, await EPQ.SCHEDULE(list), await EPQ.SCHEDULE(list, "runs"), summary["Cycle length"]);
      expectNear(cost, summary["Setup and holding cost"], 1e-7);
      expect(cost).toBeGreaterThan((await summaryOf(SMALL))["Lower bound"]);
    },
  );

  test("one product takes the best whole number of packs", async () => {
    // The best lot is 1,000: 7500/Q + 0.0075·Q is 15.08 at 900, and 15.25 at 1,200.
    expect(await runsOf(DAILY, "Lot multiple", 300)).toMatchObject([{ Quantity: 900, Packs: 3 }]);
    expectNear((await summaryOf(DAILY, "Lot multiple", 300))["Cycle length"], 9, 1e-9);
  });

  test("packs that leave no room in the longest cycle are said to", async () => {
    const summary = await summaryOf(DAILY, "Lot multiple", 4000, "Max cycle length (days)", 5);
    expect(summary.Status).toMatch(/without proof; the cycle is longer than Max cycle length/);
  });

  test("the pane keeps to a pack size, and counts goods in whole units unless they are weighed", () => {
    const lots = (list: any[][]) =>
      records(reportOf(list, { takesAnyPacks: true }).sections[0].table).map(({ Quantity }) => Quantity);
    expect(lots(withColumn(DAILY, "Pack size", 300))).toEqual([900]);
    expect(lots(SMALL).every(Number.isInteger)).toBe(true);
    expect(lots([Object.assign([...SMALL[0]], { 1: "Demand (kg)" }), ...SMALL.slice(1)]).some(Number.isInteger)).toBe(
      false,
    );
  });
});

test("the simple wheel has far fewer runs, and says what they cost", () => {
  const { cells } = TEMPLATES.get("Products on one line")!;
  const [simple, cheapest] = [reportOf(cells, { isSimple: true }), reportOf(cells, {})];
  const [few, many] = [simple, cheapest].map(({ sections }) => byLabel(sections[1].table));
  const extra = few["Setup and holding cost"] / many["Setup and holding cost"] - 1;
  expect([few["Runs per cycle"] < many["Runs per cycle"] / 3, extra > 0 && extra <= 0.02]).toEqual([true, true]);
  expect(simple.findings.join()).toContain(
    `${few["Runs per cycle"]} runs. It costs ${(100 * extra).toFixed(1)}% more than the cheapest found, which has ${many["Runs per cycle"]}`,
  );
});
