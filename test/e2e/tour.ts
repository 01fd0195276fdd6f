import { GROCER_SALES, GROCER_STOCK } from "../support/stock";
import { Session } from "./session";

// prettier-ignore
export const SALES_HISTORY = [["Price", "Sold"], [450, 176], [480, 108], [520, 61], [560, 44], [600, 29], [680, 16], [760, 8]];

/** A finance team's sheet: two labels are its own, some rows are not EPQ's, and the setup cost is elsewhere. */
// prettier-ignore
export const ASSUMPTIONS = [
  ["FY27 assumptions", ""], ["WACC", "9%"], ["Tax rate", "25%"], ["Headcount", 42], ["Annual demand", 12_000],
  ["Conversion cost", "$6.00"], ["Stock financing charge", "22%"], ["Line rate per day", 200], ["Working days", 250],
  ["Changeover cost", "$400"], ["Inflation", "3%"], ["Current batch size", 2000],
];

// prettier-ignore
export const SCENARIOS = [
  ["", "Base", "Upside", "Downside"], ["Annual demand", 12_000, 18_000, 9000], ["Selling price", 9, "", 8.5],
  ["Setup cost", 400, "", ""], ["Unit cost", 6, 5.8, 6.5], ["Carrying rate", "22%", "", "30%"],
];

/** A bought part with a price list beside it. */
// prettier-ignore
export const STOCKED = [
  ["Annual demand", 5000, "", "Quantity", "Unit price"], ["Order cost", "$40", "", 1, "$20.00"], ["Carrying rate", "20%", "", 500, "$19.80"],
  ["Working days", 250, "", 4000, "$19.60"], ["Lead time (days)", 10], ["Weekly demand SD", 30], ["Service level", "95%"],
  ["Holding carbon cost", "$1.50"], ["Carbon price", "$50"],
];

/** From Taha, Operations Research. */
export const SHARED_SPACE = [
  ["Item", "Demand", "Order cost", "Holding cost per unit", "Space per unit", "Space limit"],
  ["A", 2, 10, 0.3, 1, 25],
  ["B", 4, 5, 0.1, 1, ""],
  ["C", 4, 15, 0.2, 1, ""],
];

const SUN_CREAM = [42, 45, 66, 98, 150, 231, 262, 218, 120, 71, 48, 40, 47, 55, 70, 118, 181, 250, 305, 240, 141, 77, 58, 49]; // prettier-ignore
export const SEASONAL_SALES = [
  ["Month", "Product", "Units sold", "Lead time (weeks)", "Service level"],
  ...SUN_CREAM.flatMap((sold, index) => {
    const month = new Date(Date.UTC(2025, index)).toJSON().slice(0, 7);
    return [
      [month, "Sun cream", sold, 6, "95%"],
      [month, "Soap", 100 + 5 * index + ((index * 7) % 11), 2, "95%"],
    ];
  }),
];

const charted = (s: Session, title: string) => s.shown(s.pane.getByRole("img", { name: title }).locator("svg"));

export async function insert(s: Session, example: string) {
  const before = await s.host.sheetNames();
  await s.view("Inputs");
  await s.choose("Or start from a job", example);
  await s.press("Insert example");
  await s.see("Inserted the sheet");
  return (await s.host.sheetNames()).find((name: string) => !before.includes(name)) as string;
}

/** Every screen of the pane, in turn, starting from the preview's starter sheet. */
export const TOUR: Record<string, (s: Session) => Promise<unknown>> = {
  async inputs(s) {
    await s.see("You save 300 a year");
  },
  async matching(s) {
    await s.typeInputs(ASSUMPTIONS, "Assumptions");
    await s.see(/To check/);
  },
  async missing(s) {
    await s.typeInputs(
      SCENARIOS.slice(1, 3).map((row) => row.slice(0, 2)),
      "Sales plan",
    );
    await s.see("Type what is missing");
  },
  async history(s) {
    const days = Array.from({ length: 14 }, (_, day) => [`2026-03-${10 + day}`, "Soap", 90 + (day % 3) * 10, 3]);
    await s.typeInputs(
      [["Date", "Product", "Units sold", "Lead time (days)"], ...days, ["2026-03-12", "Wax", 60, 5]],
      "Export",
    );
    await s.see("A history of 2 products");
  },
  async forecast(s) {
    await s.typeInputs(SEASONAL_SALES, "Sold");
    await s.press("See the forecast");
    await charted(s, "Sales and forecast of Sun cream");
    await s.see("For now, reorder when");
  },
  async reorderOnly(s) {
    await s.view("Inputs");
    await s.typeInputs([["Mean daily demand", 30], ["Daily standard deviation", 5], ["Lead time (days)", 10], ["Z-score", 1.65]], "Bin"); // prettier-ignore
    await s.see("Reorder when stock and open orders fall to 327");
  },
  async scenarios(s) {
    await s.typeInputs(SCENARIOS, "Cases");
    await s.press("Compare the scenarios");
    await charted(s, "Profit by scenario");
  },
  async list(s) {
    await insert(s, "A product list");
    await s.press("Plan them all");
    await s.see("4 of 4 products");
  },
  async line(s) {
    await insert(s, "Products on one line");
    await s.press("Schedule the line");
    await s.fill("Max runs", "16");
    await s.choose("Show the stock of", "Orange 1 l");
    await charted(s, "Stock of Orange 1 l");
  },
  async monthly(s) {
    await insert(s, "A plan by month");
    await s.see("Demand for 3 products over 12 months");
  },
  async timeline(s) {
    await s.press("Plan by period");
    await charted(s, "Chart: Load");
  },
  async timelineSweep(s) {
    await s.choose("Show", "A sweep of the hours available");
    await s.fill("Points", "2");
    await s.fill("From", "20");
    await s.see("At 20% of your hours available, the plan does not fit");
  },
  async pointer(s) {
    await s.view("Plan");
    await s.see("Your demand changes by period");
  },
  async allocation(s) {
    await s.view("Inputs");
    await s.typeInputs(SHARED_SPACE, "Store");
    await s.view("Plan");
    await s.see("One more unit would save about 0.348");
  },
  async plan(s) {
    await insert(s, "Price and produce");
    await s.view("Plan");
    await charted(s, "Stock over one cycle");
  },
  async sensitivity(s) {
    await s.view("Sensitivity");
    await charted(s, "Profit as each input changes");
  },
  async sweep(s) {
    await s.view("Sweep");
    await s.choose("First input", "Price");
    await charted(s, "by Price");
  },
  async grid(s) {
    await s.fill("From", "13");
    await s.check("Vary a second input");
    await s.choose("Second input", "Unit cost");
    await s.see("The plan is optimised again in every cell");
  },
  async risk(s) {
    await s.view("Risk");
    await s.press("Add an uncertain input");
    await s.press("Add an uncertain input");
    await s.see("Unit cost drives");
  },
  async goal(s) {
    await s.view("Goal seek");
    await s.choose("By changing", "Unit cost");
    await s.fill("To the target", "70000");
    await s.see("The profit would be 70,000");
  },
  async compare(s) {
    await insert(s, "Make or buy");
    await s.view("Compare");
    await charted(s, "by the share bought in");
  },
  async reorder(s) {
    await s.view("Inputs");
    await s.typeInputs(STOCKED, "Valves");
    await s.view("Plan");
    await charted(s, "Stock over one cycle");
  },
  async carbon(s) {
    await s.view("Carbon");
    await charted(s, "Cost against emissions");
  },
  async paper(s) {
    await insert(s, "The paper's Example 1");
    await s.see("Your inputs fix the outsourced share");
  },
  async fit(s) {
    await s.host.enter("Sales", "A1", SALES_HISTORY);
    await s.host.select("Sales", "A1:B8");
    await s.view("Fit");
    await s.press("Fit the selection");
    await charted(s, "History and fitted curve");
  },
  async joined(s) {
    await s.view("Inputs");
    await s.host.enter("Stock", "A1", [
      ["Stock as of 1 June 2026", ...GROCER_STOCK[0].slice(1).fill("")],
      ...GROCER_STOCK,
    ]);
    await s.useInputs(GROCER_SALES, "Weekly");
    await s.host.select("Stock", "A1:H10");
    await s.press("Join the selection");
    await s.fill("Review period", "7");
    await s.see("Write the order list");
  },
  async orders(s) {
    await s.view("Orders");
    await s.see("By supplier");
  },
  async service(s) {
    await s.view("Service");
    await charted(s, "Money in safety stock");
  },
  async help(s) {
    await s.view("Help");
    await s.see("What the words mean");
  },
};
