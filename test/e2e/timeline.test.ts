import cases from "../cases/periods.json";
import { PEAK, PEAK_WITHOUT_SUPPLIER } from "../support/peak";
import { Session, eventually } from "./session";
import { expectCancellable, rowLabelled, workbooks } from "./suite";
import { insert } from "./tour";

const open = workbooks();

/** The row of the header under this heading, and the rows below it down to the first blank. */
function tableUnder(cells: any[][], heading: string) {
  const top = cells.findIndex(([first]) => first === heading) + 1;
  const end = cells.findIndex(([first], row) => row > top && !first);
  return { top, rows: cells.slice(top + 1, end < 0 ? undefined : end) };
}

/** Runs a sheet's orders against the template's cells, and returns what they cost. No stock or hours may fall short. */
function replay([header, ...rows]: any[][], orders: any[][]) {
  const [regular, overtime, overtimeCost] = rows.splice(-3);
  const hours = Array(13).fill(0);
  let cost = 0;
  for (const row of rows) {
    const own = (label: string) => row[header.indexOf(label)];
    let stock = own("On hand");
    for (let month = 1; month <= 12; month++) {
      const [, , make = 0, buy = 0] =
        orders.find(([name, period]) => name === row[0] && period === header[month]) ?? [];
      if (make) cost += own("Setup cost") + make * own("Unit cost");
      if (make) hours[month] += own("Setup time (hours)") + make * own("Hours per unit");
      if (buy) cost += own("Order cost") + buy * own("Supplier unit price");
      stock += make + buy - row[month];
      expect(stock).toBeGreaterThan(own("Safety stock") - 1e-6);
      cost += stock * own("Holding cost per month");
    }
  }
  for (let month = 1; month <= 12; month++) {
    expect(hours[month]).toBeLessThan(regular[month] + overtime[month] + 1e-6);
    cost += Math.max(0, hours[month] - regular[month]) * overtimeCost[month];
  }
  return { cost, hours: hours.slice(1) };
}

async function writeLive(s: Session) {
  await s.check("As live formulas");
  return s.write();
}

test("the template's live sheet replays to its cost and its chart, also after an edit that adds orders", async () => {
  const s = await open();
  const template = await insert(s, "A plan by month");
  await s.press("Plan by period");
  const sheet = await writeLive(s);
  const checked = async (fewest: number) => {
    const cells = await eventually(
      () => s.host.values(sheet),
      (now) => tableUnder(now, "Orders").rows.length >= fewest,
    );
    const { rows } = tableUnder(cells, "Orders");
    const { cost, hours } = replay(await s.host.values(template, "A6:V12"), rows);
    expect(rowLabelled(cells, "Total cost")[0]).toBeCloseTo(cost, 4);
    await s.see(`costs ${Math.round(cost).toLocaleString("en-US")}.`);
    const [, { type, series }] = await s.settled(() => s.host.charts(sheet));
    const stacked = hours.map((_, at) => series[0].y[at] + series[1].y[at]);
    expect([type, series[3].type, stacked]).toEqual([
      "ColumnStacked",
      "Line",
      hours.map((each) => expect.closeTo(each, 4)),
    ]);
    // The template's own formula has the same orders.
    const spilled = tableUnder(await s.host.values(template), "Orders").rows;
    expect(spilled.map((row) => row.slice(0, 5))).toEqual(rows.map((row) => row.slice(0, 5)));
    return rows.length;
  };
  const before = await checked(1);
  await s.host.enter(template, "N7", Array(3).fill([1, 0.1]));
  await checked(before + 5);
  expect(await s.host.functionErrors()).toEqual([]);
});

test("a stranger's dated plan is asked for its missing cost, and keeps its dates in a sheet and a formula", async () => {
  const [{ cells, best, lots }] = cases;
  const months = lots!.map((_, month) => Date.UTC(2031, month) / 86_400_000 + 25_569);
  const s = await open();
  await s.host.enter("Budget", "A1", [
    ["FY31", ...months],
    ["Forecast units", ...cells[1].slice(1)],
    ["Changeover cost", ...cells[2].slice(1)],
  ]);
  for (const column of "BCDEFGHIJKLM") await s.host.formatCell("Budget", `${column}1`, "mmm-yy");
  await s.host.select("Budget", "A1:M3");
  await s.press("Use selection");
  await s.see("Demand over 12 months");
  await s.choose("Period of Holding cost", "per month");
  await s.fill("Holding cost", "1");
  await s.see("Plan by period");
  expect(await s.pane.getByText(/units at a time/).count()).toBe(0);
  await s.view("Plan");
  await s.press("Open Timeline");
  await s.see(`costs ${best}.`);

  const sheet = await writeLive(s);
  const written = await eventually(
    () => s.host.values(sheet),
    (now) => rowLabelled(now, "Total cost")[0] === best,
  );
  const [finance, orders] = ["Finance", "Orders"].map((heading) => tableUnder(written, heading));
  expect(written[finance.top].slice(1, 14)).toEqual([...months, "Total"]);
  expect(orders.rows.map(([, period, make]) => [period, make])).toEqual(
    lots!.flatMap((lot, at) => (lot ? [[months[at], lot]] : [])),
  );
  // The last of these is room for an order that there is not yet.
  for (const address of [`M${finance.top + 1}`, `B${orders.top + 2}`, `E${orders.top + 13}`])
    expect(await s.host.numberFormats(sheet, address)).toEqual([["mmm-yy"]]);

  expect((await s.host.charts(sheet))[0].series[0].x.slice(0, 2)).toEqual(["Jan 2031", "Feb 2031"]);

  await s.host.select("Budget", "A10");
  await s.choose("In the selected cell", "The finance table");
  await s.press("Insert formula");
  await eventually(
    () => s.host.values("Budget"),
    (now) => rowLabelled(now, "Total cost")[12] === best,
  );
  expect(await s.host.numberFormats("Budget", "B10")).toEqual([["mmm-yy"]]);
});

test("a sweep of the hours is written with its costs, and with none where no plan fits", async () => {
  const s = await open();
  const sweepOf = async (cells: unknown[][], name: string, headline: string) => {
    await s.view("Inputs");
    await s.useInputs(cells, name);
    await s.press("Plan by period");
    await s.choose("Show", "A sweep of the hours available");
    for (const [label, text] of Object.entries({ From: "50%", To: "150%", Points: "3" })) await s.fill(label, text);
    await s.see(headline);
    const sheet = await s.write();
    const { rows } = tableUnder(await s.host.values(sheet), "Each level");
    return { rows: rows.map((row) => row.slice(0, 3)), charts: await s.host.charts(sheet) };
  };
  const bought = await sweepOf(PEAK, "Bought", "At 150% it costs 3,050 and buys in 0%");
  expect(bought.rows).toEqual([
    [0.5, 3750, 0.5],
    [1, 3150, 0],
    [1.5, 3050, 0],
  ]);
  const made = await sweepOf(PEAK_WITHOUT_SUPPLIER, "Made", "At 150% it costs 3,050.");
  expect([made.rows[0], made.charts[0].series[0].y]).toEqual([
    [0.5, "does not fit", ""],
    ["", 3150, 3050],
  ]);
});

test("a long search shows progress, lets cells calculate, and can be cancelled", async () => {
  const s = await open();
  const months = Array.from({ length: 18 }, (_, month) => new Date(Date.UTC(2031, month)).toJSON().slice(0, 7));
  // Each line is a search of its own.
  const rows = Array.from({ length: 600 }, (_, row) => [
    ...[`P${row}`, `L${row % 40}`, 300 + 37 * (row % 11), 1 + (row % 3), 0.1, 5, 230],
    ...months.map((_, month) => 30 + ((row * 31 + month * 47) % 90) + 4 * month),
  ]);
  await s.useInputs([
    [
      "Product",
      "Line",
      "Setup cost",
      "Holding cost per month",
      "Hours per unit",
      "Setup time (hours)",
      "Hours available per month",
      ...months.map((month) => `'${month}`),
    ],
    ...rows,
  ]);
  await s.press("Plan by period");
  await expectCancellable(s);
});
