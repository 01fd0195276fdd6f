// The tables of a line's report: the runs for the shop floor first.
import { lastOf } from "../model/builtIns";
import { Table } from "../read";
import { notesOn } from "../results/schedule/notes";
import {
  CUT,
  CYCLE,
  DATE_COLUMNS,
  LINE,
  PACKS,
  PRODUCT,
  QUANTITY,
  runRows,
  tableOfRuns,
  timeColumns,
} from "../results/schedule/runsTable";
import { Schedules } from "../results/schedule/schedules";
import { PERCENT_ROWS, summaryTable } from "../results/schedule/summary";
import { startsFromStock, stockTable } from "../results/schedule/todaysStock";
import { productsTable } from "../results/schedule/views";
import { Kind, Section } from "./report";
import { TimeAxis } from "./scheduleCharts";

// prettier-ignore
const COLUMNS_OF_KIND: [Kind, string[]][] = [
  ["number", ["Setup starts", "Run starts", "Run ends", "Setup hour", "Run hour", "End hour", "Lasts", "First run starts", "Time short"]],
  ["quantity", ["Quantity", "Packs", "Lot size", "Smallest lot", "Largest lot", "Opening stock", "Buy in", "Stock today", "Units short", "Spare stock"]],
  ["money", ["Setup and holding cost"]],
];

function sectionOf(heading: string, table: Table): Section {
  const kinds = table[0].map((label) => COLUMNS_OF_KIND.find(([, labels]) => labels.includes(String(label)))?.[0]);
  return { heading, table, kindAt: (_, column) => kinds[column] ?? "asTyped" };
}

function runsSection(schedules: Schedules, { unit, scale }: TimeAxis): Section {
  const { lines } = schedules;
  const isDated = lines.every(({ calendar }) => calendar);
  const columns = isDated
    ? [PRODUCT, QUANTITY, PACKS, ...DATE_COLUMNS, LINE, CYCLE, CUT]
    : [PRODUCT, ...timeColumns(scale), QUANTITY, PACKS, LINE, CYCLE, CUT];
  const heading = lines.some(startsFromStock) ? "Runs from today's stock" : "Runs";
  return sectionOf(isDated ? heading : `${heading}, in ${unit}`, tableOfRuns(runRows(schedules), columns));
}

const kindOfSummary = (label: string, unit: string): Kind =>
  PERCENT_ROWS.includes(label) ? "percent" : unit.startsWith("per ") ? "money" : "number";

function summarySection(schedules: Schedules): Section {
  const table = summaryTable(schedules).filter(([label]) => label !== "Status" && label !== "Notes");
  return {
    heading: "Summary",
    isOpen: true,
    table,
    kindAt: (row, column) =>
      typeof table[row][column] === "number"
        ? kindOfSummary(String(table[row][0]), String(lastOf(table[row])))
        : "asTyped",
    groupAt: (row) => row,
  };
}

/** Without its notes, which the report's sentences and its runs give. */
function stockSection(schedules: Schedules, { unit, scale }: TimeAxis): Section {
  const table = stockTable(schedules, scale).map((cells) => cells.slice(0, -1));
  return sectionOf(`Today's stock, with times in ${unit}`, table);
}

export function scheduleSections(schedules: Schedules, clock: TimeAxis): Section[] {
  return [
    runsSection(schedules, clock),
    ...(schedules.lines.some(startsFromStock) ? [stockSection(schedules, clock)] : []),
    summarySection(schedules),
    sectionOf("Products and their opening stock", productsTable(schedules, notesOn)),
  ];
}
