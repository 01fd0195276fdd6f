import { ownLabelOf } from "../../src/read";
import { COSTS, Cells, MONTHS, everyWay, expectRead, inPane, statesIn, valuesIn } from "../support/timelineSheets";
import { BY_LINE, LAYOUTS, LIST, saying } from "../support/timelineLayouts";

test.each(LAYOUTS)("%s", (_, cells, overrides, expected) => expectRead(cells, overrides, expected));

test("a product may have an input's word in its name", () => {
  const names = ["Safety gloves", "Sales kit", "Capacity booster", "Hour glass", "OT-100", "MPS-20", "Total care shampoo", "D"]; // prettier-ignore
  const { products } = inPane([["Product", ...MONTHS], ...names.map((name) => [name, 1, 2, 3, 4])]);
  expect(products.map(({ name }) => name)).toEqual(names);
});

// prettier-ignore
test.each([
  [[46388, 46419, 46447], "month", [46388, 46419, 46447], "Jan 2027"],
  [["w/c 4 Jan", "w/c 11 Jan", "w/c 18 Jan"], "week", ["4 Jan", "11 Jan", "18 Jan"], "4 Jan"],
  [["Wk 52", "Wk 53", "Wk 1"], "week", ["Wk 52", "Wk 53", "Wk 1"], "Wk 52"],
  [["M1", "M2", "M3"], "month", ["M1", "M2", "M3"], "M1"],
  [[1, 2, 3], undefined, [1, 2, 3], "Period 1"],
  [[2027, 2028, 2029], "year", [2027, 2028, 2029], "2027"],
  [["2027-01-08", "2027-01-11", "2027-01-12"], "day", ["2027-01-08", "2027-01-11", "2027-01-12"], "2027-01-08"],
])("the headings %j are periods", (given, period, headings, firstName) => {
  for (const read of everyWay([["Product", ...given], ["A", 0, 5, 0]])) {
    expect(read).toMatchObject({ period, headings, products: [{ demand: [0, 5, 0] }] });
    expect(read.periodNames[0]).toBe(firstName);
  }
});

test("a label that is read with its unit keeps the sheet's text, to be matched by", () => {
  const { reading } = inPane([["Month", ...MONTHS], ["Demand", 1, 2, 3, 4], [], ["Regular time", 40, "per unit"]]); // prettier-ignore
  expect(reading.matching.fields.map(ownLabelOf)).toContain("Regular time");
});

test("years in a row above put the months in order", () => {
  const cells = [["", 2027, "", 2026], ["SKU", "Jan", "Feb", "Nov", "Dec"], ["A", 3, 4, 1, 2]]; // prettier-ignore
  expect(inPane(cells)).toMatchObject({ headings: ["Nov", "Dec", "Jan", "Feb"], products: [{ demand: [1, 2, 3, 4] }] });
});

// prettier-ignore
test.each<[Cells, unknown[], string]>([
  [[["Month", "Jan", "Feb", "Apr"], ["Demand", 1, 2, 3]], [], 'Add "Mar"'],
  [[["Week", 1, 2, 3, 5], ["Demand", 1, 2, 3, 9]], [], 'Add "Week 4"'],
  [[["Month", "Jan 2027", "Feb 2027", "Feb 2027"], ["Demand", 1, 2, 3]], [], "is there twice"],
  [LIST, ["Hours available", [[1, 2, 3]]], "it has 3, and the demand has 4"],
  [LIST, [[["Week", 1, 2, 3, 4], ["Hours available", 9, 9, 9, 8]]], "with the periods of the demand"],
  [LIST, [[["Week", 1, 2, 3, 4], ["Max overtime hours", 9, 9, 9, 8]]], "it is by week, and the demand is by month"],
  [[...BY_LINE, ["Hours available", "L1", "", 1, 2, 3, 4]], [], 'for the line "L2"'],
  [[["Product", "Demand", "Setup cost"], ["A", 100, 5], ["B", 200, 6], ["C", 50, 6]], [], "Select the demand with its periods"],
])("a range that is no whole timeline is refused (%#)", (cells, overrides, message) => {
  expect(() => inPane(cells, overrides)).toThrow(message);
});

test("a bad cell is named, and a blank cost is not taken for 0", () => {
  const cells = [["", ...MONTHS], ["Demand", 1, -2, "TBC", "#REF!"], ["Unit cost", 5, "", 7, 7]]; // prettier-ignore
  const [{ problems }] = inPane(cells).products;
  expect(problems.map(({ cell }) => cell)).toEqual(["C2", "D2", "E2", "C3"]);
  expect(problems[0].message).toBe('"Demand" in Feb is -2; it must be 0 or more.');
  expect(everyWay(cells)[1].products[0].problems[0].message).toContain("row 2, column 3 of the range");
});

test("an override that lacks a period says which", () => {
  const { A } = valuesIn(
    inPane(LIST, [
      ...COSTS,
      [
        ["Month", ...MONTHS.slice(0, 3)],
        ["Hours available", 9, 9, 8],
      ],
    ]),
  );
  expect(A.problems).toEqual(saying("in Apr is blank"));
});

test("every row is accounted for, and an open one is a doubt", () => {
  // prettier-ignore
  const read = inPane([["", ...MONTHS], ["Forecast", 1, 2, 3, 4], ["Hours available", 9, 9, 9, 8], ["Planned orders", 3, 0, 7, 0],
    ["Revenue", 10, 20, 30, 40], ["Silo holds", 5, 5, 5, 5], ["# Draft", 1, 1, 1, 1]]);
  expect(statesIn(read)).toMatchObject({
    Forecast: "used",
    "Hours available": "used",
    "Planned orders": "compared",
    Revenue: "dismissed",
    "Silo holds": "open",
    "# Draft": "dismissed",
  });
  expect(read.products[0].draft.doubts).toEqual(['"Silo holds" is not used']);
});
