import { finish } from "../../src/model/job";
import { EXAMPLES } from "../../src/model/examples";
import { ProductList, readInputs, readModel } from "../../src/read";
import { productsReport } from "../../src/reports/products";
import { reportSheet } from "../../src/reports/sheets/reportSheet";
import { freeSheetName, onSheet } from "../../src/reports/sheets/sheet";
import { starterSheet } from "../../src/reports/sheets/starterSheet";
import { modelOf, printed1 } from "../support/models";
import { BOUGHT, paneOn } from "../support/reports";

test.each([
  ["EPQ plan", ["epq PLAN", "EPQ plan (2)"], "EPQ plan (3)"],
  ["'a/b: [c]?'", [], "a b   c"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  ["History", [], "History (2)"],
  ["*", [], "EPQ"],
])("the sheet name %p beside %p becomes %p", (wanted, taken, name) => {
  expect(freeSheetName(wanted, taken)).toBe(name);
});

test("a sheet's name cannot break out of a formula", () => {
  expect(onSheet("Q1's '!A1+1", "$A$1")).toBe("'Q1''s ''!A1+1'!$A$1");
});

test.each(["", 0])("the starter sheet's inputs read back whole, with blanks as %p", (blank) => {
  const { sheet, inputs } = starterSheet(EXAMPLES.get("1 printed")!);
  const { cells } = sheet.contents.find(({ at }) => at.row === inputs.row && at.column === inputs.column)!;
  expect(readModel({ cells: cells.map((row) => row.map((cell) => (cell === "" ? blank : cell))) }).amounts).toEqual(
    modelOf(printed1).amounts,
  );
});

test("a product's name does not change its row's number formats", () => {
  const list = readInputs({
    cells: [
      ["SKU", "K", "h", "D", "P"],
      ["Seed drill", 100, 5, 200, 1000],
      ["Plough", 100, 5, 200, 1000],
    ],
  });
  const { formatAt } = reportSheet(finish(productsReport(list as ProductList)), { date: "" }).formats[1];
  expect([1, 2].map((row) => [formatAt(row, 0), formatAt(row, 1)])).toEqual(Array(2).fill(["General", "#,##0"]));
});

test("a label that is longer than its column is wrapped, and no other", () => {
  const long = "Carrying rate (warehousing and insurance, % of inventory value)";
  const { contents, rowHeights, styles } = paneOn(BOUGHT.with(3, [long, "20%"])).sheet({ report: "plan" });
  const { at, cells } = contents.find(({ cells }) => cells[0][0] === "Input")!;
  const row = at.row + cells.findIndex(([label]) => String(label).startsWith(long));
  expect([...rowHeights]).toEqual([[row, 30]]);
  expect(styles).toContainEqual({ area: { row, column: 0, rows: 1, columns: 1 }, style: "wrapped" });
});

test("a cell that the user may type over has room for the third decimal of 0.025", () => {
  const axes = [{ parameter: "unitCost" as const, values: [4.5, 6] }];
  const { formats, styles } = paneOn(BOUGHT).sheet({ report: "sweep", output: "totalCost", axes }, true);
  const { area } = styles.find(({ style }) => style === "input")!;
  const { formatAt } = formats.find((each) => each.area.row === area.row - 1 && each.area.column === area.column)!;
  expect(formatAt(1, 0)).toBe('"$"#,##0.00##');
});

test("an assumption of 20 under a % heading is shown with its sign", () => {
  const { contents, formats } = paneOn(BOUGHT.with(3, ["Carrying rate (%)", 20])).sheet({ report: "plan" });
  const { at, cells } = contents.find(({ cells }) => cells[0][0] === "Input")!;
  const row = cells.findIndex(([, value]) => value === 20);
  expect(formats.find(({ area }) => area.row === at.row)!.formatAt(row, 0)).toBe('[>=1]0.0##"%";0.0##');
});
