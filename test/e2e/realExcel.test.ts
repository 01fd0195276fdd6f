// Each test makes the stand-in behave as Excel is reported to, in Microsoft's docs or its issue tracker.
import { blockOf, example1, textbook } from "../support/models";
import { Session, eventually } from "./session";
import { from, rowLabelled, pretendWeb, workbooks } from "./suite";
import { SCENARIOS } from "./tour";

const open = workbooks();
const LIST = [
  ["SKU", "K"],
  ["A", 100],
  ["B", 400],
];

describe("no stored state locks the pane", () => {
  test.each([false, true])(
    "deleted inputs can be replaced again and again; listing fails: %p",
    async (listingFails) => {
      const s = await open();
      await s.host.set({ listingFails });
      for (const [index, K] of [8, 32, 72].entries()) {
        await s.useInputs(blockOf({ ...textbook, K }), `Plant ${index}`);
        await s.reopenPane();
        await s.see(`Make ${Math.round(513.93 * (index + 1)).toLocaleString("en-US")} units`);
        await s.host.deleteSheet(`Plant ${index}`);
        await s.see("The cells that held your inputs were deleted");
        if (index === 1) await s.host.dropBinding("EPQ.inputs");
      }
      await s.press("Insert example");
      await s.see("You save 300 a year");
    },
  );

  test("version 1 bindings are read, and dead shared inputs are named until the user stops sharing", async () => {
    const s = await open();
    await s.host.enter("List", "A1", LIST);
    await s.host.enter("Plant", "A1", blockOf({ h: 5, D: 200 }));
    await s.host.bind("EPQ.inputs", "List", "A1:B3");
    await s.host.bind("EPQ.shared", "Plant", "A1:B2");
    await s.reopenPane();
    await s.view("Plan");
    await s.see("2 of 2 products");
    await s.host.deleteSheet("Plant");
    await s.see("The cells that held your shared inputs were deleted");
    await s.press("Stop sharing");
    await s.see("EPQ has a question about your inputs");
  });

  test("damaged settings are said to be, and settings that fail to load can be retried", async () => {
    const s = await open();
    await s.host.storeSetting("EPQ.settings", "{oops");
    await s.host.set({ failure: { action: "GetItemOrNullObject", after: 0 } });
    await s.reopenPane("could not start");
    await s.press("Retry");
    await s.see("settings could not be read");
    await s.useInputs(blockOf(textbook));
    await s.see("Make 514 units");
  });

  test("a script that fails to arrive can be retried", async () => {
    const s = await open();
    await s.page.route(/pane\.\w+\.js/, (route) => route.abort(), { times: 1 });
    await s.reopenPane("could not start");
    await s.press("Retry");
    await s.see("Your inputs");
  });
});

test("opening the workbook and looking around write nothing, and edits are still followed", async () => {
  const s = await open();
  await s.typeInputs(SCENARIOS);
  expect((await s.host.conditions()).writes).toBeGreaterThan(0);
  await s.settled(async () => undefined);
  await s.host.set({ writes: 0 });
  await s.reopenPane();
  for (const view of ["Plan", "Sensitivity", "Sweep", "Scenarios", "Risk", "Compare", "Fit", "Help", "Goal seek"])
    await s.view(view);
  await s.fill("To the target", "1000");
  await s.check("As live formulas");
  await s.view("Plan");
  await s.host.enter("Inputs", "B2", [[48_000]]);
  await s.see("Plan lots of 5,394 units");
  expect((await s.settled(() => s.host.conditions())).writes).toBe(0);
});

test("an edit that has not reached the pane is not written over with old figures", async () => {
  const s = await open();
  await s.host.set({ misbehaves: "no events" });
  await s.useInputs(blockOf(textbook));
  await s.view("Plan");
  await s.see("Make 514 units");
  await s.pane.getByLabel("As live formulas").focus();
  await s.passTime(1000);
  await s.host.enter("Inputs", "B1", [[32]]);
  await s.press("Write to sheet");
  await s.see("Your inputs have just changed");
  await s.see("Make 1,028 units");
  expect(await s.host.sheetNames()).toEqual(["Sheet1", "Inputs"]);
});

test("on the web, a result above 5 MB is an error that points to Write to sheet", async () => {
  const s = await open();
  await pretendWeb(s);
  await s.host.enter("Sheet1", "A1", Array(32_000).fill([5.5]));
  await s.host.enter("Sheet1", "C1", [['=EPQ.SWEEP(EPQ.EXAMPLE(),"h",A1:A32000)']]);
  const [{ message }] = await eventually(
    () => s.host.functionErrors(),
    (errors) => errors.length > 0,
  );
  expect(message).toMatch(/^Use Write to sheet in the EPQ pane.*32,001 rows/);
});

test.each([
  ["NumberFormat", "its number formats"],
  ["ColumnWidth", "its column widths"],
  ["Zoom", "its page setup"],
  ["Gridlines", "its hidden gridlines"],
  ["Color", "its fonts and colours"],
  ["MarkerSize", 'some styling of "What each lot size costs"'],
  ["SetPosition", 'the chart "What each lot size costs"'],
  ["Activate", "to show it"],
])("a refused %s costs only itself", async (action, what) => {
  const s = await open();
  await s.useInputs(blockOf(example1));
  await s.view("Plan");
  await s.host.set({ failure: { action, after: 0 } });
  const sheet = await s.write();
  await s.see(`Its figures are whole, but Excel refused ${what}.`);
  expect(from(await s.host.values(sheet), "Profit", 1, 2)[0][1]).toBeCloseTo(2242.59, 1);
  expect(await s.host.charts(sheet)).toHaveLength(action === "SetPosition" ? 1 : 2);
});

test("in German Excel, Standard is no date and is never written as General", async () => {
  const s = await open();
  await s.host.set({ general: "Standard" });
  await s.press("Insert example");
  await s.see("You save 300 a year");
  expect(await s.pane.getByText("Excel refused").count()).toBe(0);
  await s.host.formatCell("Make in batches", "B10", "TT.MM.JJJJ");
  await s.see("Setup cost (K) is the date 1901-02-03");
});

test.each([0, null, ""])("with blanks sent as %p, live sheets give the pane's figures", async (blank) => {
  const s = await open();
  await s.host.set({ blank });
  await s.host.enter("Probe", "A1", [["x", "", '=INDEX(EPQ.MAP(A1:B1),1,2)&"!"']]);
  await s.typeInputs([...SCENARIOS, ["", "", "", ""], ["Max lot size", "", 2500, ""]]);
  await s.view("Scenarios");
  const lots = async (sheet: string) => rowLabelled(await s.host.values(sheet), "Lot size (units)").slice(0, 3);
  const asValues = await lots(await s.write());
  await s.check("As live formulas");
  const live = await s.write();
  expect(asValues[1]).toBe(2500);
  expect(await s.settled(() => lots(live))).toEqual(asValues);
  expect(await s.host.values("Probe", "C1")).toEqual([[blank === 0 ? "0!" : "!"]]);
});

describe("Check this Excel", () => {
  async function report(s: Session) {
    await s.host.enter("Secret plant", "A1", [["Secret figure", 987_654]]);
    await s.view("Help");
    await s.press("Check this Excel");
    await s.see("This clears Undo");
    expect((await s.host.conditions()).writes).toBe(0);
    await s.press("Run the check");
    const text = await (await s.shown(s.pane.getByLabel("Report"))).inputValue();
    expect([await s.host.sheetNames(), await s.host.bindingIds()]).toEqual([["Sheet1", "Secret plant"], []]);
    expect(text).not.toMatch(/Secret|987/);
    return text;
  }
  const failures = (text: string) => [...text.matchAll(/^FAILED {2}(.*?):/gm)].map(([, name]) => name);

  test.each([0, null])("passes on the stand-in, with blanks sent as %p", async (blank) => {
    const s = await open();
    await s.host.set({ blank });
    const text = await report(s);
    expect([failures(text), text.match(/^ok/gm)?.length]).toEqual([[], 25]);
    expect(text).toMatch(/did not take the sheet as one step[^]*does not say which cells are merged/);
    expect(text).toMatch(/Excel 16\.0\.\S+ on PC, en-US, ExcelApi 1\.9/);
    expect(text).toContain(`reaches a formula as ${blank === 0 ? "0" : "a blank"}`);
    await s.see("Every check passed.");
  });

  test("tries merged cells and a step of Undo where Excel has them", async () => {
    const s = await open();
    await s.host.set({ laterSets: { excelapi: "1.20" } });
    await s.reopenPane();
    const text = await report(s);
    expect(failures(text)).toEqual([]);
    expect(text).toMatch(/Excel took the sheet as one step[^]*ok {2}Merged cells/);
  });

  test.each([
    [
      { misbehaves: "no spills" },
      [
        "A spill",
        "Blank cells",
        "An error's message in a list",
        "An empty first argument",
        "MAP inside PLAN",
        "A range of 10,001 cells",
        "A deleted formula's work stops",
      ],
    ],
    [{ misbehaves: "no arrays in tables" }, ["BEST in an Excel table"]],
    [{ mostArgumentCells: 10_000 }, ["A range of 10,001 cells"]],
    [{ misbehaves: "no cancelling" }, ["A deleted formula's work stops"]],
    [{ misbehaves: "no errors" }, ["An error"]],
    [{ misbehaves: "text is typed" }, ["Text that looks like a formula"]],
    [{ misbehaves: "no events" }, ["The pane hears of an edit"]],
    [{ blank: "?" }, ["Blank cells"]],
    [{ failure: { action: "MarkerStyle", after: 0 } }, ["Line chart"]],
    [{ failure: { action: "Overlap", after: 0 } }, ["Tornado chart"]],
    [{ failure: { action: "Formulas", after: 2 } }, ["Writing a sheet"]],
  ] as const)("fails by name when %j", async (conditions, names) => {
    const s = await open();
    await s.host.set(conditions);
    expect(failures(await report(s))).toEqual(names);
  });

  test("notices that another copy of EPQ answers the formulas", async () => {
    const s = await open();
    await s.host.set({ misbehaves: "another copy answers" });
    expect(await report(s)).toMatch(/ok {2}A formula\n[^]*FAILED {2}This copy of EPQ answers.*installed twice/);
  });
});
