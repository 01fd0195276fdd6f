import { finish } from "../../model/job";
import { INPUTS, isPercentInput, nameOf } from "../../model/inputs";
import { Template } from "../../model/templates";
import { Table, hasSetupTimes, inputNamed, readInputs } from "../../read";
import { NUMBER_FORMATS, inputFormatFor } from "../../results/display";
import { PLAN_LINES, plannersTable } from "../../results/plannersTable";
import { RUNS_HEADER } from "../../results/schedule/runsTable";
import { literal } from "../report";
import { besideRangeWarning } from "./besideRange";
import { Area, Sheet, SheetCell, areaOf, fixedAreaAddress } from "./sheet";
import { dressTable, tableWidths, wrapHeader } from "./tables";

/** A sheet to start from, and where its inputs are. */
export interface Starter {
  sheet: Sheet;
  inputs: Area;
}

export const TOP = 5;
/** Blank rows for inputs that the user adds. */
const SPARE_ROWS = 4;
/** Makes the sheet's formula plan in whole units, as the pane does. */
const WHOLE_UNITS = [nameOf("fractionalLots"), "not allowed"];

export function putTitle(sheet: Sheet, title: string): void {
  sheet.text({ row: 0, column: 0 }, title, "title");
  sheet.text(
    { row: 3, column: 0 },
    "Put your own figures in the shaded cells; select one to see what it means.",
    "note",
  );
}

export function putAdvice(sheet: Sheet, title: string, range: string): void {
  putTitle(sheet, title);
  sheet.style(sheet.put({ row: 1, column: 0 }, [[{ formula: `=EPQ.BEST({"Advice";"Hints"},${range})` }]]), "lead");
  sheet.style({ row: 2, column: 0, rows: 1, columns: 1 }, "warning");
}

export function putUnderRangeWarning(sheet: Sheet, area: Area): void {
  const formula = `=${besideRangeWarning({ sheetName: "", area }, "Insert a row above their last one, and type it there.")}`;
  sheet.style(sheet.put({ row: TOP - 1, column: 0 }, [[{ formula }]]), "warning");
}

/** PLAN's rows come and go with the inputs, so they all share one number format. */
export function putPlan(sheet: Sheet, column: number, range: string): void {
  const rows = PLAN_LINES.length;
  sheet.put({ row: TOP, column }, [[{ formula: `=EPQ.PLAN(${range})` }]]);
  sheet.format({ row: TOP + 1, column: column + 1, rows, columns: 1 }, () => NUMBER_FORMATS.amount);
  sheet.style({ row: TOP, column, rows: 1, columns: 3 }, "header");
  sheet.style({ row: TOP, column: column + 1, rows: 1, columns: 1 }, "right");
  sheet.style({ row: TOP, column: column + 2, rows: rows + 1, columns: 1 }, "indent");
}

/** One job's own inputs, with its live plan. */
export function templateSheet(name: string, { description, cells }: Template): Starter {
  const sheet = new Sheet(name);
  const isList = cells[0].length > 2;
  const table = isList
    ? cells
    : [["Input", "Value"], ...cells, WHOLE_UNITS, ...Array.from({ length: SPARE_ROWS }, () => ["", ""])];
  const inputs = sheet.put({ row: TOP, column: 0 }, table);
  const range = fixedAreaAddress(inputs);
  const values = { row: TOP + 1, column: isList ? 0 : 1, rows: table.length - 1, columns: isList ? inputs.columns : 1 };
  const keyAt = (row: number, column: number): ReturnType<typeof inputNamed> =>
    inputNamed(String(isList ? table[0][column] : table[row + 1][0]));
  sheet.style({ ...inputs, rows: 1 }, "header");
  sheet.style(values, "input");
  if (!isList) sheet.style({ row: TOP + table.length - SPARE_ROWS, column: 0, rows: SPARE_ROWS, columns: 1 }, "input");
  putUnderRangeWarning(sheet, inputs);
  sheet.style({ ...values, row: TOP, rows: 1 }, "right");
  sheet.format(values, (row, column) => {
    const key = keyAt(row, column);
    return inputFormatFor(key !== undefined && isPercentInput(key));
  });
  for (let index = 0; index < (isList ? values.columns : values.rows); index++) {
    const [row, column] = isList ? [0, index] : [index, 0];
    const key = keyAt(row, column);
    if (key)
      sheet.prompts.push({
        at: { row: values.row + row, column: values.column + column },
        title: INPUTS[key].name,
        message: `${INPUTS[key].help}.${INPUTS[key].choices ? ` Type ${INPUTS[key].unit.text}.` : ""}`,
      });
  }

  if (!isList) {
    putAdvice(sheet, description, range);
    putPlan(sheet, 3, range);
    sheet.columnWidths.push(170, 70, 16, 150, 80, 110);
    return { sheet, inputs };
  }
  putTitle(sheet, description);
  const { lead, formula, shown } = (hasSetupTimes(readInputs({ cells })) ? liveSchedule : liveLots)(cells, range);
  sheet.style(sheet.put({ row: 1, column: 0 }, [[lead]]), "lead");
  // Beside the list, so that rows can be inserted in it.
  const answer = areaOf({ row: TOP, column: inputs.columns + 1 }, shown);
  sheet.put(answer, [[{ formula }]]);
  dressTable(sheet, answer, { table: shown });
  sheet.columnWidths.push(...tableWidths([{ table }]), 10, ...tableWidths([{ table: shown }]));
  wrapHeader(sheet, inputs, table, sheet.columnWidths);
  wrapHeader(sheet, answer, shown, sheet.columnWidths);
  return { sheet, inputs };
}

/** A list's answer: its sentence, its formula, and a table like the one that spills, to format it by. */
interface ListAnswer {
  lead: SheetCell;
  formula: string;
  shown: Table;
}

function liveLots(cells: Table, range: string): ListAnswer {
  const outputs = ["Lot size", "Saving", "Runs per period", "Status"];
  const plan = finish(plannersTable(readInputs({ cells })));
  const savings = `EPQ.BEST("Saving",${range},${WHOLE_UNITS.map(literal)})`;
  const saving =
    `=${literal("Use the lots on the right: they save ")}&FIXED(SUM(${savings}),0)&" a year on today's, for "&` +
    `COUNT(${savings})&" of your "&(COUNTA(INDEX(${range},0,1))-1)&" products."`;
  return {
    lead: { formula: saving },
    formula: `=EPQ.BEST(${literal(outputs.join(", "))},${range},${WHOLE_UNITS.map(literal)})`,
    shown: plan.map((row) => outputs.map((label) => row[plan[0].indexOf(label)])),
  };
}

function liveSchedule(cells: Table, range: string): ListAnswer {
  return {
    lead: "Run the products in the order on the right, and repeat; times are in days. The pane's Line view draws it.",
    formula: `=EPQ.SCHEDULE(${range},"runs")`,
    shown: [RUNS_HEADER, ...Array.from({ length: 12 * cells.length }, () => [cells[1][0], 10, 10, 10, 10_000])],
  };
}
