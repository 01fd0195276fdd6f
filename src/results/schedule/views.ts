import { Job } from "../../model/job";
import { Scheduled } from "../../analysis/schedule";
import { total } from "../../line/products";
import { InputError, Inputs, OnLine, Table, isBlankOrZero, quote, singleCell } from "../../read";
import { Column, listTable } from "../listTable";
import { buyInAdvice, notesOn, packNote } from "./notes";
import { runsTable } from "./runsTable";
import { LineSchedule, Schedules, lotOf, openingStockOf, schedulesOf } from "./schedules";
import { summaryTable } from "./summary";
import { stockNote, stockTable } from "./todaysStock";

type Row = Scheduled<OnLine> & { line: LineSchedule; row: number };

function allNotes(row: Row, schedules: Schedules): string[] {
  return [
    ...(row.bought ? buyInAdvice(row.line) : []),
    ...stockNote(row, row.line, schedules),
    ...packNote(row, row.line.cycle),
    ...notesOn(row),
    ...(row.line.calendar ? ['The view "runs" has the dates.'] : []),
    ...schedules.list.notes,
  ];
}

export function productsTable(schedules: Schedules, notesOf = allNotes): Table {
  const { list, lines } = schedules;
  const rows = lines.flatMap((line) => line.products.map((product) => ({ ...product, line, row: product.member.row })));
  const ofLots = (pick: (lots: number[]) => number) => (row: Row) =>
    row.terms ? pick(row.runs.map((run) => lotOf(row, run))) : "";
  const columns: Column<Row>[] = [
    ["Runs per cycle", ({ runs }) => runs.length],
    ["Lot size", ofLots((lots) => total(lots, Number) / lots.length)],
    ["Smallest lot", ofLots((lots) => Math.min(...lots))],
    ["Largest lot", ofLots((lots) => Math.max(...lots))],
    ["Opening stock", openingStockOf],
    ["Setup and holding cost", ({ cost }) => cost],
    ["Buy in", ({ bought, line }) => (line.products.some((each) => each.bought) ? bought : "")],
    ["Notes", (row) => notesOf(row, schedules).join(" ")],
  ];
  return listTable(list, rows, columns, "Notes");
}

export const SCHEDULE_VIEWS = { products: productsTable, runs: runsTable, summary: summaryTable, stock: stockTable };

export function* scheduleTable(inputs: Inputs, view: unknown): Job<Table> {
  const cell = singleCell(view, "The view");
  const name = isBlankOrZero(cell) ? "products" : String(cell).trim().toLowerCase();
  const [, tableOf] = Object.entries(SCHEDULE_VIEWS).find(([each]) => each === name) ?? [];
  if (!tableOf)
    throw new InputError(
      `The view is ${quote(cell)}; it must be products, runs, summary or stock. Overrides come after it.`,
    );
  return tableOf(yield* schedulesOf(inputs));
}
