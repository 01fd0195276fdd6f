// The sheet of the template "A plan by month".
import { INPUTS } from "../../model/inputs";
import { Position, anyInputNamed } from "../../read";
import { MONTHLY_PLAN, MONTHS, OF_A_PRODUCT, OF_THE_LINE, PRODUCTS } from "../../results/timeline/example";
import { ORDER_COLUMNS } from "../../results/timeline/views/orders";
import { Sheet, fixedAreaAddress } from "../sheets/sheet";
import { wrapHeader } from "../sheets/tables";
import { Starter, TOP, putTitle, putUnderRangeWarning } from "../sheets/templateSheet";

const LEAD = "The months hold each product's demand and the line's hours. The pane's Timeline view draws the plan.";
/** In points. */
const WIDTHS = [130, ...MONTHS.map(() => 46), ...OF_A_PRODUCT.map(() => 56)];

export function timelineTemplate(): Starter {
  const { name, description, cells } = MONTHLY_PLAN;
  const sheet = new Sheet(name);
  const inputs = sheet.put({ row: TOP, column: 0 }, cells);
  const explain = (label: unknown, at: Position): void => {
    const key = anyInputNamed(String(label));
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
