// The shapes that a plan by period comes in. The sheets and what they mean are model-labelled.
import { COSTS, Cells, MONTHS, everyWay, expectRead, inPane, statesIn, valuesIn } from "../support/timelineSheets";

type Case = [name: string, cells: Cells, overrides: unknown[], expected: Record<string, object>];

const saying = (text: string) => [expect.stringContaining(text)];
const LIST = [["Product", "Hours per unit", ...MONTHS], ["A", 1, 10, 20, 30, 0], ["B", 2, 0, 0, 5, 0]]; // prettier-ignore
const both = (shared: object) => ({
  A: { demand: [10, 20, 30, 0], ...shared },
  B: { demand: [0, 0, 5, 0], ...shared },
});
const BY_LINE = [["Product", "Line", "Hours per unit", ...MONTHS], ["A", "L1", 1, 10, 20, 30, 0], ["B", "L2", 2, 0, 0, 5, 0]]; // prettier-ignore
const LINES = { A: { line: "L1", hoursAvailable: [1, 2, 3, 4] }, B: { line: "L2", hoursAvailable: [5, 6, 7, 8] } };
const ITEMS = [["SKU", "Setup cost", "Holding cost per month", "On hand"], ["A", 100, 1, 5], ["B", 50, 2, 0]]; // prettier-ignore
const DEMAND = [["SKU", "Jan 2027", "Feb 2027", "Mar 2027"], ["B", 1, 2, 3], ["A", 10, 20, 30]]; // prettier-ignore
const JOINED = {
  A: { demand: [10, 20, 30], setupCost: 100, onHand: 5, onOrder: [0, 40, 0] },
  B: { demand: [1, 2, 3], setupCost: 50, holdingCost: 2 },
};

// prettier-ignore
const CASES: Case[] = [
  ["a bare row", [[0, 0, 10, 990]], COSTS, { Demand: { demand: [0, 0, 10, 990] } }],
  ["a bare column, selected too large", [[10], [20], [0], [30], [""], [""]], COSTS, { Demand: { demand: [10, 20, 0, 30] } }],
  ["labelled rows with no headings", [["Demand", 10, 20, 30], ["Setup cost", 100], ["Holding cost", 1]], [],
    { Demand: { demand: [10, 20, 30], setupCost: 100, holdingCost: 1 } }],
  ["two periods", [["Month", "Jan", "Feb"], ["Demand", 0, 20]], COSTS, { Demand: { demand: [0, 20] } }],
  ["a row for each input", [["Month", 1, 2, 3], ["Demand", 5, 6, 0], ["Setup cost", 85, 102, 90], ["Max lot size", 9, 9, 7], ["Safety stock", 1, 0, 2]], ["Holding cost per month", 1],
    { Demand: { demand: [5, 6, 0], setupCost: [85, 102, 90], maxLotSize: [9, 9, 7], safetyStock: [1, 0, 2] } }],
  ["a cost in parts, one of them by period", [["", ...MONTHS], ["Demand", 1, 2, 3, 4], ["Material cost per unit", 5, 5, 6, 7], [], ["Freight per unit", 1]], COSTS,
    { Demand: { materialCost: [6, 6, 7, 8] } }],
  ["periods down, with a block beside", [["Demand plan 2027"], [], ["Month", "Units", "Notes", "", "Inputs", "Value", "Unit"],
    ["Jan-27", 100, "promo", "", "Ordering cost", 75, "$ per order"], ["Feb-27", 200, "", "", "Carrying cost", 0.5, "$/unit/month"],
    ["Mar-27", 50, "", "", "Current inventory", 120, "units"]], [],
    { Demand: { demand: [100, 200, 50], orderCost: 75, holdingCost: 0.5, onHand: 120 } }],
  ["periods down, between two blocks", [["Setup cost", 500], ["Holding cost/unit/week", 2], [], ["Week", "Requirement", "Scheduled receipts"],
    [1, 10, 0], [2, 20, 15], [3, 30, 0], [], ["MOQ", 50]], [], { Demand: { demand: [10, 20, 30], onOrder: [0, 15, 0], setupCost: 500, minLotSize: 50 } }],
  ["periods down, with the author's own plan", [["Period", "Demand", "Production", "Ending inventory", "Setup cost", "Holding cost"],
    [1, 10, 30, 20, 100, 40], [2, 20, 0, 0, 0, 0], [3, 30, 70, 40, 100, 80], [4, 40, 0, 0, 0, 0], ["Total", 100, 100, "", 200, 120], [],
    ["Setup cost", 100], ["Holding cost", 2], ["On hand", 1]], [], { Demand: { demand: [10, 20, 30, 40], setupCost: 100, holdingCost: 2 } }],
  ["products across", [["Month", "P1", "P2", "Hours available"], ["Jan", 1, 2, 40], ["Feb", 3, 4, 40], ["Mar", 5, 0, 32]], COSTS,
    { P1: { demand: [1, 3, 5], hoursAvailable: [40, 40, 32] }, P2: { demand: [2, 4, 0] } }],
  ["hours under a list", [...LIST, ["Total", "", 10, 20, 35, 0], [], ["Hours available", "", 160, 160, 0, 120], ["Overtime hours", "", 20, 0, 0, 0], ["Overtime rate", 45]], COSTS,
    both({ hoursAvailable: [160, 160, 0, 120], overtimeHours: [20, 0, 0, 0], overtimeCost: 45 })],
  ["hours above a list", [["Machine hours available", "", 160, 150, 140, 100], ...LIST], COSTS, both({ hoursAvailable: [160, 150, 140, 100] })],
  ["hours in a second table", [...LIST, [], ["Capacity"], ["Month", ...MONTHS], ["Regular hours", 100, 90, 80, 70], ["Max overtime", 10, 10, 5, 5]], COSTS,
    both({ hoursAvailable: [100, 90, 80, 70], overtimeHours: [10, 10, 5, 5] })],
  ["hours in a table beside", [[...LIST[0], "", "Month", "Available hours"], [...LIST[1], "", "Jan", 100], [...LIST[2], "", "Feb", 90],
    [...Array(7).fill(""), "Mar", 0], [...Array(7).fill(""), "Apr", 70]], COSTS, both({ hoursAvailable: [100, 90, 0, 70] })],
  ["overrides with a row, a column and a true 0", LIST, [...COSTS, "Hours available", [[1, 2, 3, 0]], "Supplier capacity", [[5], [6], [7], [8]], "Overtime hours", 0],
    both({ hoursAvailable: [1, 2, 3, 0], maxPurchase: [5, 6, 7, 8], overtimeHours: 0 })],
  ["overrides aligned by their headings", LIST, [...COSTS, "Hours available", [["Dec", ...MONTHS], [9, 1, 2, 3, 4]], [["Month", ...[...MONTHS].reverse()], ["Overtime hours", 4, 3, 2, 1]]],
    both({ hoursAvailable: [1, 2, 3, 4], overtimeHours: [1, 2, 3, 4] })],
  ["a row of hours for each line", [...BY_LINE, ["Hours available", "L2", "", 5, 6, 7, 8], ["Hours available", "L1", "", 1, 2, 3, 4]], COSTS, LINES],
  ["a titled table of lines", [...BY_LINE, [], ["Hours available"], ["Line", ...MONTHS], ["L1", 1, 2, 3, 4], ["L2", 5, 6, 7, 8]], COSTS, LINES],
  ["an override by line", BY_LINE, [...COSTS, "Hours available", [["Line", ...MONTHS], ["L1", 1, 2, 3, 4], ["L2", 5, 6, 7, 8]]], LINES],
  ["a list of lines", [...BY_LINE, [], ["Line", "Hours available per month", "Overtime hours"], ["L1", 100, 0], ["L2", 50, 5]], COSTS,
    { A: { hoursAvailable: 100, overtimeHours: 0 }, B: { hoursAvailable: 50, overtimeHours: 5 } }],
  ["an MRP grid", [["Item", "Measure", "Past due", "Wk 1", "Wk 2", "Wk 3"], ["Bolt", "Gross requirements", 5, 10, 20, 30], ["", "Scheduled receipts", "", "", 50],
    ["", "Projected on hand", 25, 10, 40, 10], ["", "Planned order releases", "", "", "", 30], ["Nut", "Gross requirements", "", 1, 2, 3], ["", "Scheduled receipts"],
    ["", "Projected on hand", 7, 6, 4, 1]], COSTS, { Bolt: { demand: [15, 20, 30], onOrder: [0, 50, 0], onHand: 25 }, Nut: { demand: [1, 2, 3], onHand: 7 } }],
  ["an MRP record for each product", [["Bolt", 1, 2, 3], ["Gross requirements", 10, 20, 30], ["Scheduled receipts", 50], ["On hand", 20], ["Lead time", 2], [],
    ["Nut", 1, 2, 3], ["Gross requirements", 4, 2, 3], ["On hand", 3], ["Lead time", 1]], COSTS,
    { Bolt: { demand: [10, 20, 30], onOrder: [50, 0, 0], onHand: 20, leadTime: 2 }, Nut: { demand: [4, 2, 3], onHand: 3, leadTime: 1 } }],
  ["a master schedule with customer orders", [["Product", "Key figure", ...MONTHS], ["A", "Forecast", 10, 20, 30, 40], ["A", "Customer orders", 15, 5, 0, 0],
    ["A", "Opening stock", 50, 35, 15, 0], ["A", "Production", 0, 0, 15, 40], ["B", "Forecast", 1, 2, 3, 4], ["B", "Opening stock", 0, 0, 0, 0]], COSTS,
    { A: { demand: [15, 20, 30, 40], onHand: 50, doubts: saying("the larger of") }, B: { demand: [1, 2, 3, 4], onHand: 0 } }],
  ["two runs of periods", [["", "Demand", "", "", "Scheduled receipts"], ["SKU", "Jan", "Feb", "Mar", "Jan", "Feb", "Mar"], ["A", 1, 2, 3, 0, 9, 0], ["B", 4, 5, 6, 0, 0, 0]], COSTS,
    { A: { demand: [1, 2, 3], onOrder: [0, 9, 0] }, B: { demand: [4, 5, 6] } }],
  ["a long table", [["SKU", "Month", "Demand", "Unit cost", "Hours available"], ["A", 1, 10, 5, 80], ["A", 2, 20, 6, 70], ["B", 2, 5, 9, 70]], COSTS,
    { A: { demand: [10, 20], unitCost: [5, 6], hoursAvailable: [80, 70] }, B: { demand: [0, 5], unitCost: 9, hoursAvailable: [80, 70] } }],
  ["a long table of several measures", [["SKU", "Week", "Type", "Qty"], ["A", 1, "Forecast", 10], ["A", 2, "Forecast", 20], ["A", 2, "Scheduled receipts", 15]], COSTS,
    { A: { demand: [10, 20], onOrder: [0, 15] } }],
  ["a long table that skips a month", [["Product", "Period", "Quantity"], ["A", "2027-01", 10], ["A", "2027-02", 20], ["A", "2027-04", 7]], COSTS,
    { A: { demand: [10, 20, 0, 7], doubts: saying('"2027-03" has no row') } }],
  ["products, demand and purchase orders", ITEMS, [DEMAND, [["PO number", "SKU", "Order date", "Due date", "Qty"], ["P1", "A", "2026-11-01", "2027-02-10", 40], ["P2", "B", "2026-11-02", "2027-08-01", 9]]], JOINED],
  ["the same with the demand first", DEMAND, [ITEMS, [["SKU", "Due", "Quantity"], ["A", "Feb 2027", 40]]], JOINED],
  ["the same in one range", [...ITEMS, [], ...DEMAND, [], ["Scheduled receipts"], DEMAND[0], ["A", 0, 40, 0]], [], JOINED],
  ["the table of FORECAST", [["SKU", ...MONTHS, "Method", "How it did", "Status"], ["A", 1, 2, 3, 4, "trend", "12% better", "check first: the history is very short"],
    ["B", "", "", "", "", "", "", "no history"], ["C", 0, 0, 0, 0, "average", "", "forecast"]], COSTS,
    { A: { demand: [1, 2, 3, 4], doubts: saying("the history is very short") }, B: { problems: saying("it has no forecast") }, C: { demand: [0, 0, 0, 0] } }],
  ["a finance model", [["Assumptions"], ["Unit cost", 10], ["Changeover cost", 800], ["WACC", "12%"], ["Stock b/f", 150], ["Target closing inventory", 100], [], ["", "FY27"],
    ["", "Jan", "Feb", "Mar", "Q1", "Apr", "May", "Jun", "Q2", "FY27"], ["Units sold", 100, 200, 300, 600, 0, 50, 70, 120, 720],
    ["Revenue", 2500, 5000, 7500, 15000, 0, 1250, 1750, 3000, 18000], ["Material cost", 600, 1200, 1800, 3600, 0, 300, 420, 720, 4320]], [],
    { Demand: { demand: [100, 200, 300, 0, 50, 70], unitCost: 10, setupCost: 800, carryingRate: 0.12, onHand: 150, endingStock: 100, stated: { carryingRate: "year" } } }],
  ["a finance model with a column of constants", [["", "Unit", "Input", "", "Total", ...MONTHS], ["Setup cost", "$/run", 400], ["Holding cost", "$/unit/month", 2], [],
    ["Demand", "units", "", "", 100, 10, 20, 30, 40], ["Machine capacity", "hours", "", "", 390, 100, 100, 90, 100], ["Time per unit", "minutes", 12]], [],
    { Demand: { demand: [10, 20, 30, 40], setupCost: 400, holdingCost: 2, hoursAvailable: [100, 100, 90, 100], hoursPerUnit: 0.2 } }],
  ["a finance model in sections, after an actual month", [["", "", "Jan 2027", "Feb 2027", "Mar 2027"], ["", "", "Actual", "Forecast", "Forecast"], ["Sales volume"], ["Widget", "units", 10, 20, 30],
    ["Gadget", "units", 1, 2, 3], ["Total", "", 11, 22, 33], [], ["Unit cost"], ["Widget", "$", 5, 5, 6], ["Gadget", "$", 7, 7, 7], [], ["Revenue"], ["Widget", "$", 100, 200, 300]], COSTS,
    { Widget: { demand: [20, 30], unitCost: [5, 6], doubts: saying("marked as actual") }, Gadget: { demand: [2, 3], unitCost: 7, doubts: saying("marked as actual") } }],
  ["a production budget", [["", "Q1", "Q2", "Q3", "Year"], ["Budgeted unit sales", 100, 200, 300, 600], ["Add: desired ending inventory", 20, 30, 40, 40], ["Total needs", 120, 230, 340, 640],
    ["Less: beginning inventory", 15, 20, 30, 15], ["Required production", 105, 210, 310, 625]], COSTS, { Demand: { demand: [100, 200, 300], safetyStock: [20, 30, 40], onHand: 15 } }],
  ["regions and their total", [["", ...MONTHS], ["Demand North", 1, 2, 3, 4], ["Demand South", 5, 5, 5, 5], ["Total demand", 6, 7, 8, 9]], COSTS, { Demand: { demand: [6, 7, 8, 9] } }],
  ["groups of products", [["SKU", "Unit cost", ...MONTHS], ["Fasteners"], ["A", 5, 1, 2, 3, 4], ["Subtotal", "", 1, 2, 3, 4], [], ["Tools"], ["C", 7, 0, 0, 0, 0]], COSTS,
    { A: { demand: [1, 2, 3, 4] }, C: { demand: [0, 0, 0, 0], unitCost: 7 } }],
];

test.each(CASES)("%s", (_, cells, overrides, expected) => expectRead(cells, overrides, expected));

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
