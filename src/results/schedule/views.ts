import { Job } from "../../model/job";
import { Scheduled } from "../../analysis/schedule";
import { total } from "../../line/products";
import { Inputs, OnLine, Table } from "../../read";
import { Column, listTable } from "../listTable";
import { readView } from "../view";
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
  const name = readView(view, Object.keys(SCHEDULE_VIEWS) as (keyof typeof SCHEDULE_VIEWS)[]);
  return SCHEDULE_VIEWS[name](yield* schedulesOf(inputs));
}
