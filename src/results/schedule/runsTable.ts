import { Run } from "../../line/runs";
import { Table } from "../../read";
import { checkFirst, curesOf } from "../doubts";
import { Column } from "../listTable";
import { Moment, calendarNote, momentOf } from "./lineCalendar";
import { buyInAdvice, doubtsOnLine, packsOnLine } from "./notes";
import { LineSchedule, Schedules, lotOf } from "./schedules";
import { cutNote, shortagesOnLine, startNote, startsFromStock } from "./todaysStock";

export const RUNS_HEADER = ["Product", "Setup starts", "Run starts", "Run ends", "Quantity"];

export interface RunRow extends Run {
  line: LineSchedule;
  /** It is of the first cycle, which is run only once. */
  isFirstCycle: boolean;
  isFirstOfLine: boolean;
}

export function runRows({ lines }: Schedules): RunRow[] {
  return lines.flatMap((line) =>
    line.course.map((run, index) => ({
      ...run,
      line,
      isFirstCycle: index < line.course.length - line.runs.length,
      isFirstOfLine: index === 0,
    })),
  );
}

export const PRODUCT: Column<RunRow> = ["Product", ({ line, product }) => line.products[product].member.name];
export const QUANTITY: Column<RunRow> = ["Quantity", (row) => lotOf(row.line.products[row.product], row)];
export const LINE: Column<RunRow> = ["Line", ({ line }) => line.name];

export const PACKS: Column<RunRow> = [
  "Packs",
  (row) => {
    const product = row.line.products[row.product];
    const { lotMultiple } = product.member.model.amounts;
    return lotMultiple ? Math.round(lotOf(product, row) / lotMultiple) : "";
  },
];

const cutOf = (row: RunRow): string[] =>
  row.isFirstCycle ? [] : cutNote(row.line.products[row.product], row, row.line);

export const CUT: Column<RunRow> = ["Note", (row) => cutOf(row).join(" ")];

/** `scale` turns the plan's periods into the unit that the times are wanted in. */
export const timeColumns = (scale: number): Column<RunRow>[] => [
  ["Setup starts", ({ setupStarts }) => setupStarts * scale],
  ["Run starts", ({ starts }) => starts * scale],
  ["Run ends", ({ ends }) => ends * scale],
];

function dateAndHour(name: string, time: "setupStarts" | "starts" | "ends"): Column<RunRow>[] {
  const moment = (row: RunRow): Moment | undefined =>
    row.line.calendar && momentOf(row.line.calendar, row[time], time === "ends");
  return [
    [`${name} date`, (row) => moment(row)?.date ?? ""],
    [`${name} hour`, (row) => moment(row)?.hour ?? ""],
  ];
}

export const DATE_COLUMNS = [
  ...dateAndHour("Setup", "setupStarts"),
  ...dateAndHour("Run", "starts"),
  ...dateAndHour("End", "ends"),
];

/** The columns that hold anything, or are `always` there. */
export function tableOfRuns(rows: RunRow[], columns: Column<RunRow>[], always = RUNS_HEADER): Table {
  const used = columns.filter(([heading, of]) => always.includes(heading) || rows.some((row) => of(row) !== ""));
  return [used.map(([heading]) => heading), ...rows.map((row) => used.map(([, of]) => of(row)))];
}

/** What must be known to run a line's list of runs. */
export function notesOnRuns(line: LineSchedule, schedules: Schedules): string[] {
  return [
    ...buyInAdvice(line),
    ...shortagesOnLine(line, schedules),
    ...startNote(line, schedules),
    ...packsOnLine(line),
    ...(line.passesMaxCycle ? curesOf(doubtsOnLine(line)) : []),
    ...(line.calendar ? [calendarNote(line.calendar)] : []),
  ];
}

/** The runs table has no status, so its notes must say which of today's inputs were not used. */
function doubtsOnToday(line: LineSchedule): string[] {
  const doubts = line.products.flatMap(({ member }) => member.doubtsOnToday);
  const assumed =
    line.calendar && !startsFromStock(line) ? ["Each product is taken to start with its Opening stock."] : [];
  return [...checkFirst(doubts), ...assumed];
}

export const CYCLE: Column<RunRow> = [
  "Cycle",
  ({ line, isFirstCycle }) => (!startsFromStock(line) ? "" : isFirstCycle ? "first" : "repeats"),
];

export function runsTable(schedules: Schedules): Table {
  const { lines } = schedules;
  const onLine = new Map(lines.map((line) => [line, [...notesOnRuns(line, schedules), ...doubtsOnToday(line)]]));
  const notes: Column<RunRow> = [
    "Notes",
    (row) => [...cutOf(row), ...(row.isFirstOfLine ? onLine.get(row.line)! : [])].join(" "),
  ];
  // Keep the Notes column even if it is empty because a line buys everything and has no runs: the released table has
  // it.
  const buys = lines.some((line) => buyInAdvice(line).length > 0);
  const columns = [PRODUCT, ...timeColumns(1), QUANTITY, LINE, CYCLE, PACKS, ...DATE_COLUMNS, notes];
  const always = [...RUNS_HEADER, ...(lines[0].name ? ["Line"] : []), ...(buys ? ["Notes"] : [])];
  return tableOfRuns(runRows(schedules), columns, always);
}
