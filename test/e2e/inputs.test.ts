import { blockOf, printed1, textbook } from "../support/models";
import version1 from "../cases/settings-v1.json";
import { eventually } from "./session";
import { from, workbooks } from "./suite";

const open = workbooks();

test("shows what it understood, and each problem with its cell, as the user edits", async () => {
  const s = await open({ painted: true });
  await s.useInputs([
    ["Assumptions", ""],
    ["Setup cost", "'$8.00"],
    ["h", 0.225],
    ["Demand", 1300],
    ["P", 2000],
  ]);
  expect(await s.pane.getByRole("listitem").first().innerText()).toMatch(/^Setup cost\s+8\s[^]*B2: money per setup/);

  await s.type("Inputs", "B3", "soon");
  await s.see('B3: Holding cost (h) is "soon"; it must be a number.');
  await s.host.formatCell("Inputs", "B3", "d-mmm-yy");
  await s.host.enter("Inputs", "B3", [[46_000]]);
  await s.see("B3: Holding cost (h) is the date 2025-12-09");

  await s.host.formatCell("Inputs", "B3", '0.00 "per day"');
  await s.host.enter("Elsewhere", "A1", [[0.225]]);
  await s.host.enter("Inputs", "B3", [["=Elsewhere!A1"]]);
  await s.view("Plan");
  await s.see("Make 514 units");
  await s.host.enter("Elsewhere", "A1", [[0.9]]);
  await s.see("Make 257 units");
});

test("remembers the range and settings after rows are inserted and the sheet is renamed", async () => {
  const s = await open();
  await s.useInputs(blockOf(textbook));
  await s.view("Goal seek");
  await s.fill("To the target", "80.944425");
  await s.press("Keep these settings in the workbook");
  await eventually(
    () => s.host.setting("EPQ.settings"),
    (saved) => saved?.includes("80.944425"),
  );
  await s.host.insertRows("Inputs", 0, 3);
  await s.host.insertRows("Inputs", 5, 1);
  await s.host.rename("Inputs", "Plant 2");
  await s.reopenPane();
  await s.see(/with Setup cost \(K\) at 32\.00\. That is 300% above/);
  await s.view("Inputs");
  await s.see("Read from Plant 2, A4:B8");

  await s.host.deleteSheet("Plant 2");
  await s.see("The cells that held your inputs were deleted");
  expect(await s.pane.getByRole("listitem").count()).toBe(0);
});

test("settings of version 1 open whole", async () => {
  const s = await open();
  await s.useInputs(blockOf(printed1));
  await s.host.storeSetting("EPQ.settings", JSON.stringify(version1));
  await s.reopenPane();
  await s.see("Budget for a profit between");
  expect(await s.pane.getByLabel("Maximum").inputValue()).toBe("30");
  await s.write();
  expect(JSON.parse(await s.host.setting("EPQ.settings"))).toMatchObject({ ...version1, version: 4 });
});

test("settings of a later version are left as they are", async () => {
  const s = await open();
  const later = JSON.stringify({ ...version1, version: 99 });
  await s.host.storeSetting("EPQ.settings", later);
  await s.reopenPane();
  await s.see("A later EPQ saved");
  await s.useInputs(blockOf(textbook));
  await s.write("Write live plan");
  expect(await s.host.setting("EPQ.settings")).toBe(later);
});

test("one cell, or an empty range, is not taken for inputs", async () => {
  const s = await open();
  await s.host.select("Sheet1", "C3");
  await s.press("Use selection");
  await s.see("Only one cell is selected");
  await s.host.select("Sheet1", "C3:D9");
  await s.press("Use selection");
  await s.see("The range is empty");
  expect(await s.host.sheetNames()).toEqual(["Sheet1"]);
});

test("solves an Excel table from one of its cells, keeps names as text, and sees a row added", async () => {
  const s = await open();
  const product = (name: string, K: unknown) => [`'${name}`, K, 5, 200, 1000];
  const names = ["=1+1", "-50%", "@SUM(A1)", "007", "<b>x</b>"];
  await s.host.enter("List", "B2", [
    ["SKU", "K", "h", "D", "P"],
    ...names.map((name, index) => product(name, index === 1 ? "tbd" : 100)),
    ["Total", 400],
  ]);
  await s.host.setTable("List", "B2:F8", true);
  await s.host.select("List", "C4");
  await s.press("Use selection");
  await s.view("Plan");
  await s.see("4 of 5 products have a best plan.");
  await s.see("<b>x</b>");

  const sheet = await s.write();
  const table = from(await s.host.formulas(sheet), "SKU", 6, 3);
  expect(table.slice(1)).toEqual(names.map((name, index) => (index === 1 ? [name, "", ""] : [name, 100, 0.5])));
  expect(from(await s.host.values(sheet), "SKU", 6, 1).flat()).toEqual(["SKU", ...names]);

  await s.host.setTable("List", "B2:F8");
  await s.host.enter("List", "B8", [product("new", 400)]);
  await s.see("5 of 6 products have a best plan.");
});

test("a list takes shared inputs from another sheet, follows them, and writes them with its results", async () => {
  const s = await open();
  await s.useInputs(
    [
      ["SKU", "K"],
      ["A", 100],
      ["B", 400],
    ],
    "List",
  );
  await s.host.enter("Plant", "C2", blockOf({ h: 5, D: 200, P: 1000 }));
  await s.host.select("Plant", "C2:D4");
  await s.press("Share the selection");
  await s.see("Shared by every row, from Plant, C2:D4");
  await s.view("Plan");
  await s.see("2 of 2 products");
  await s.check("As live formulas");
  const sheet = await s.write();
  await s.host.enter("Plant", "D2", [[20]]);
  const cells = await eventually(
    () => s.host.values(sheet),
    (rows) => from(rows, "SKU", 2, 3)[1]?.[1] === 50,
  );
  expect(from(cells, "Holding cost (h)", 1, 2)).toEqual([["Holding cost (h)", 20]]);
  await s.see("1,600");

  await s.view("Inputs");
  await s.press("Stop sharing");
  await s.view("Plan");
  await s.see("EPQ has a question about your inputs");
});

test("part of an Excel table is taken as selected, and its rows without the header as the whole table", async () => {
  const s = await open();
  await s.host.enter("List", "A1", [
    ["SKU", "K", "h", "D", "P"],
    ["A", 100, 5, 200, 1000],
    ["B", 400, 5, 200, 1000],
  ]);
  await s.host.setTable("List", "A1:E3");
  await s.host.select("List", "A1:E2");
  await s.press("Use selection");
  await s.see("Read from List, A1:E2");
  expect(await s.pane.getByRole("listitem").first().innerText()).toMatch(/^K\s+100/);
  await s.host.select("List", "A2:E3");
  await s.press("Use selection");
  await s.see("A list of 2 rows");
});

test("a long list is read with progress, and again only on request", async () => {
  const s = await open();
  const rows = Array.from({ length: 20_000 }, (_, index) => [`P${index + 2}x`, 100, 5, 200, 1000]);
  await s.host.enter("List", "A1", [["SKU", "K", "h", "D", "P"], ...rows]);
  await s.host.setTable("List", "A1:E20001");
  await s.host.select("List", "A1");
  await s.host.set({ delayMs: 300 });
  await s.press("Use selection");
  await s.see(/Reading the inputs: [1-9]/);
  await s.host.set({ delayMs: 0 });
  await s.view("Plan");
  await s.see("20,000 of 20,000 products");
  await s.host.enter("List", "B2", [["tbd"]]);
  await s.press("Read it again");
  await s.see("19,999 of 20,000 products");
  expect(await s.pane.getByRole("group", { name: "Products", exact: true }).getByRole("row").count()).toBe(101);
});

test("a label with a figure under Make and under Buy has one row for each, also after an edit", async () => {
  const s = await open();
  // prettier-ignore
  await s.useInputs([
    ["", "Make", "Buy"], ["Annual demand", 60_000, 60_000], ["Annual capacity", "tbc", ""], ["Unit cost", 11, 12.5],
    ["Setup cost", 900, 150], ["Carrying rate", 0.2, 0.2],
  ]);
  await s.host.enter("Inputs", "A3", [["# Spare", 1]]);
  await s.see("Plan lots of 7,006 units");
  await s.host.enter("Inputs", "A3", [["Annual capacity", 45_000]]);
  await s.see("It costs 690,825 a year");
  const names = await s.pane.getByRole("listitem").locator("b").allInnerTexts();
  expect(names.filter((name) => name.startsWith("Unit cost"))).toEqual(["Unit cost", "Unit cost (buy)"]);
});

test("a price break just under the selection is noticed, and can be included", async () => {
  const s = await open();
  await s.host.enter("Inputs", "D4", [[800, 0.68]]);
  await s.useInputs([
    ["Annual demand", 1300, "", "Quantity", "Unit price"],
    ["Order cost", 8, "", 0, 0.75],
    ["Carrying rate", 0.3, "", 400, 0.72],
  ]);
  await s.see("Order 400 units");
  await s.see('"800 | 0.68", just under your inputs, is not read.');
  await s.press("Include it");
  await s.see("Order 800 units");
});
