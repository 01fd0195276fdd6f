// A plan by month to start from. Its spring peak is more than the line can make, even with overtime.
import { INPUTS } from "../../model/inputs";
import { Position, inputNamed, padded } from "../../read";
import { ORDER_COLUMNS } from "../../results/timeline/views/orders";
import { Sheet, fixedAreaAddress } from "../sheets/sheet";
import { wrapHeader } from "../sheets/tables";
import { Starter, TOP, putTitle, putUnderRangeWarning } from "../sheets/templateSheet";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
// prettier-ignore
const OF_A_PRODUCT = [
  "Setup cost", "Setup time (hours)", "Hours per unit", "Unit cost", "Holding cost per month", "Supplier unit price", "Order cost",
  "On hand", "Safety stock",
];
// prettier-ignore
const PRODUCTS = [
  ["Garden chair", 400, 500, 900, 1600, 2200, 2000, 1300, 700, 400, 300, 300, 300, 900, 8, 0.1, 22, 0.9, 27, 250, 500, 100],
  ["Garden table", 100, 140, 240, 420, 560, 500, 320, 180, 100, 80, 80, 80, 1200, 10, 0.25, 64, 2.4, "", "", 150, 40],
  ["Bench", 80, 100, 160, 260, 340, 300, 200, 120, 80, 60, 60, 100, 700, 6, 0.2, 48, 1.8, 59, 250, 120, 20],
];
const OF_THE_LINE = [
  ["Hours available", 160, 160, 180, 170, 170, 180, 180, 120, 170, 180, 170, 130],
  ["Overtime hours", 40, 40, 40, 40, 40, 40, 40, 0, 40, 40, 40, 0],
  ["Overtime cost per hour", ...MONTHS.map(() => 30)],
];

export const MONTHLY_PLAN = {
  name: "A plan by month",
  description: "What to make and buy each month, for a peak that the line cannot meet",
  cells: padded([["Product", ...MONTHS, ...OF_A_PRODUCT], ...PRODUCTS, ...OF_THE_LINE]),
};

const LEAD = "The months hold each product's demand and the line's hours. The pane's Timeline view draws the plan.";
/** In points. */
const WIDTHS = [130, ...MONTHS.map(() => 46), ...OF_A_PRODUCT.map(() => 56)];

export function timelineTemplate(): Starter {
  const { name, description, cells } = MONTHLY_PLAN;
  const sheet = new Sheet(name);
  const inputs = sheet.put({ row: TOP, column: 0 }, cells);
  const explain = (label: unknown, at: Position): void => {
    const key = inputNamed(String(label));
    if (key) sheet.prompts.push({ at, title: INPUTS[key].name, message: `${INPUTS[key].help}.` });
  };
  putTitle(sheet, description);
  sheet.text({ row: 1, column: 0 }, LEAD, "lead");
  putUnderRangeWarning(sheet, inputs);
  sheet.columnWidths.push(...WIDTHS);
  sheet.style({ ...inputs, rows: 1 }, "header");
  sheet.style({ ...inputs, rows: 1, column: 1, columns: inputs.columns - 1 }, "right");
  wrapHeader(sheet, inputs, cells, WIDTHS);
  const ofLine = { row: TOP + 1 + PRODUCTS.length, column: 1, rows: OF_THE_LINE.length, columns: MONTHS.length };
  sheet.style({ ...inputs, row: TOP + 1, rows: PRODUCTS.length }, "input");
  sheet.style(ofLine, "input");
  OF_A_PRODUCT.forEach((label, at) => explain(label, { row: TOP + 1, column: 1 + MONTHS.length + at }));
  OF_THE_LINE.forEach(([label], at) => explain(label, { row: ofLine.row + at, column: 1 }));

  // Clear of the rows that are watched for an input typed under the range.
  const orders = { row: TOP + inputs.rows + 3, column: 0, rows: 1, columns: ORDER_COLUMNS.length };
  const amounts = { ...orders, column: 1, columns: orders.columns - 2, rows: 1 + 4 * PRODUCTS.length * MONTHS.length };
  sheet.text({ row: orders.row - 1, column: 0 }, "Orders", "heading");
  sheet.put(orders, [[{ formula: `=EPQ.TIMELINE(${fixedAreaAddress(inputs)},"orders")` }]]);
  sheet.style(orders, "header");
  sheet.style(amounts, "right");
  sheet.style({ ...amounts, column: orders.columns - 1, columns: 1 }, "indent");
  sheet.format(amounts, (_, column) =>
    ["Period", "Start in"].includes(ORDER_COLUMNS[column + 1]) ? "General" : "#,##0",
  );
  wrapHeader(sheet, orders, [ORDER_COLUMNS.slice(0, -1)], WIDTHS);
  return { sheet, inputs };
}
