import { buildSync } from "esbuild";
import { join } from "node:path";
import { blockOf, textbook } from "../support/models";
import { Session, eventually } from "./session";
import { workbooks } from "./suite";

const open = workbooks();
const LIST = [
  ["SKU", "K", "h", "D", "P"],
  [42, 100, 0.2, 200, 1000],
  ["B", 400, 5, 200, 1000],
  ["C", 900, 5, 200, 1000],
];

/** The layer that reads the workbook, to be run beside the pane on its Office.js. */
const LAYER = buildSync({
  stdin: {
    contents: 'export * from "./inputRange"; export * from "./hidden"; export * from "./merges";',
    resolveDir: join(__dirname, "../../src/workbook"),
  },
  bundle: true,
  write: false,
  globalName: "window.layer",
}).outputFiles[0].text;

async function openWith(laterSets: Record<string, string>) {
  const s = await open();
  await s.host.set({ laterSets });
  await s.reopenPane();
  return s;
}

async function run(s: Session, code: string): Promise<any> {
  const frame = s.page.frames().find((each) => each.url().includes("taskpane"))!;
  return frame.evaluate(`if (!globalThis.layer) { ${LAYER} } ${code}`);
}

async function read(s: Session, address: string) {
  await s.host.select("Sheet1", address);
  return run(s, "layer.readSelection()");
}

test("merges, hidden lines and formats are counted from the range's first cell", async () => {
  const s = await openWith({ excelapi: "1.13" });
  await s.host.enter("Sheet1", "A1", LIST);
  await s.host.formatCell("Sheet1", "A2", "00000");
  await s.host.formatCell("Sheet1", "C2", "0%");
  await s.host.merge("Sheet1", "C2:C4");
  await s.host.hide("Sheet1", "4:9,B:B");
  const whole = await read(s, "A1:E4");
  expect([whole.merges, whole.hidden, whole.cells[1][0], whole.formats[1][0]]).toEqual([
    [{ row: 1, column: 2, rows: 3, columns: 1 }],
    { rows: [3], columns: [1] },
    42,
    "00000",
  ]);

  await s.host.hide("Sheet1");
  expect(await read(s, "B3:C4")).toMatchObject({
    cells: [
      [400, 0.2],
      [900, ""],
    ],
    formats: [["General", "0%"], expect.anything()],
    merges: [{ row: 0, column: 1, rows: 2, columns: 1 }],
    hidden: { rows: [1], columns: [0], sheet: "Sheet1" },
  });
});

test("a call that is missing or fails leaves the cells read", async () => {
  const s = await open();
  await s.host.enter("Sheet1", "A1", LIST);
  await s.host.merge("Sheet1", "C2:C3");
  await s.host.hide("Sheet1", "2:2");
  const facts = async () => {
    const { cells, merges, hidden } = await read(s, "A1:E4");
    return [cells[3][1], merges?.length, hidden?.rows];
  };
  expect(await facts()).toEqual([900, undefined, [1]]);
  await s.host.set({
    laterSets: { excelapi: "1.13" },
    failure: { action: "GetMergedAreasOrNullObject", after: 0, lasts: true },
  });
  await s.reopenPane();
  expect(await facts()).toEqual([900, undefined, [1]]);
  await s.host.set({ failure: { action: "GetVisibleView", after: 0 } });
  await run(s, "layer.forgetMerges()");
  expect(await facts()).toEqual([900, 1, undefined]);
});

test("Undo is put at risk only when the blanks suggest a new merge", async () => {
  const s = await openWith({ excelapi: "1.13" });
  await s.host.enter("Sheet1", "A1", LIST);
  await s.host.hide("Sheet1", "2:2,D:D");
  const mergesAndWrites = async () => {
    await s.host.set({ writes: 0 });
    return [(await read(s, "A1:F9")).merges.length, (await s.host.conditions()).writes > 0];
  };
  expect(await mergesAndWrites()).toEqual([0, false]);
  await s.host.merge("Sheet1", "C2:C3");
  expect(await mergesAndWrites()).toEqual([1, true]);
  await s.host.enter("Sheet1", "B2", [[50]]);
  expect(await mergesAndWrites()).toEqual([1, false]);
  await s.host.merge("Sheet1", "E3:E4");
  expect(await mergesAndWrites()).toEqual([2, true]);
});

test("more merges than one call can give, and a filter on 250,000 rows, take few requests", async () => {
  const s = await openWith({ excelapi: "1.13" });
  const tops = Array.from({ length: 701 }, (_, index) => 3 * index);
  await s.host.enter(
    "Sheet1",
    "A1",
    Array.from({ length: 2103 }, (_, row) => [row, 5]),
  );
  await s.host.merge("Sheet1", tops.map((row) => `B${row + 1}:B${row + 3}`).join());
  expect((await read(s, "A1:B2103")).merges).toEqual(tops.map((row) => ({ row, column: 1, rows: 3, columns: 1 })));

  const rows = Array.from({ length: 125_000 }, (_, index) => 2 * index + 1);
  await s.host.hide("Sheet1", rows.map((row) => `${row + 1}:${row + 1}`).join());
  await s.host.set({ requests: 0 });
  const area = "{ row: 0, column: 0, rows: 250000, columns: 5 }";
  const found = await run(
    s,
    `Excel.run((c) => layer.hiddenIn(c.workbook.worksheets.getItem("Sheet1"), ${area})).then(JSON.stringify)`,
  );
  expect(JSON.parse(found)).toEqual({ rows, columns: [] });
  expect((await s.host.conditions()).requests).toBeLessThan(16);
});

test.each<[string, (s: Session) => Promise<unknown>]>([
  ["hiding a row", (s) => s.host.hide("Inputs", "2:2")],
  ["merging a blank", (s) => s.host.merge("Inputs", "A1:B1")],
])("%s changes the inputs", async (_, change) => {
  const s = await openWith({ excelapi: "1.13" });
  await s.host.set({ misbehaves: "no events" });
  await s.useInputs([["Our plant"], ...blockOf(textbook)]);
  await s.view("Plan");
  await s.see("Make 514 units");
  await s.pane.getByLabel("As live formulas").focus();
  await s.passTime(1000);
  await change(s);
  await s.press("Write to sheet");
  await s.see("Your inputs have just changed");
});

test("Excel tells of a hidden row", async () => {
  const s = await openWith({ excelapi: "1.11" });
  await run(s, "layer.watchWorkbook((id) => (globalThis.told = id)).then(() => undefined)");
  await s.host.hide("Sheet1", "2:2");
  expect(await eventually(() => run(s, "globalThis.told"))).toBe("first");
});
