// Periods that the user headed with real dates. A cell holds one as a number, and only its format shows the date.
import { serialOf } from "../../model/dates";
import { Request, Source, Table, TimelineInputs, argumentsOf, readTimeline, unlessRefused } from "../../read";
import { ISO_DATE } from "../looks";

/** Whether a heading is an Excel date, from 1954 to 2119. Periods may also be headed 1, 2027 or 202701. */
const isSerial = (heading: unknown): boolean => typeof heading === "number" && heading > 20_000 && heading < 80_000;

export const isDated = ({ headings }: TimelineInputs): boolean => headings.some(isSerial);

const holdsDate = ({ cells }: Source): boolean => cells.some((row) => row.some((cell) => cell instanceof Date));

/** The reader turns date headings into text, but a sheet needs their numbers. So read them again as a formula would. */
export function withRealDates(inputs: TimelineInputs, request: Request): TimelineInputs {
  if (!request.sources.some(holdsDate)) return inputs;
  const sources = request.sources.map((source) => ({
    ...source,
    cells: source.cells.map((row) => row.map((cell) => (cell instanceof Date ? serialOf(cell) : cell))),
  }));
  const numbered = unlessRefused(() => readTimeline(...argumentsOf({ ...request, sources })));
  return numbered?.periodNames.join() === inputs.periodNames.join()
    ? { ...inputs, headings: numbered.headings }
    : inputs;
}

const PERIOD_COLUMNS = ["Period", "Start in"];

/** Whether a cell of one of the timeline's views names a period. They run along the header, or down these columns. */
export function namesPeriod([header]: Table, row: number, column: number): boolean {
  if (row === 0) return typeof header[column] === "number";
  return PERIOD_COLUMNS.includes(String(header[column])) && !header.includes("Total");
}

/** A name of a month or a day in full would not fit its column. */
const IS_LONG = /mmmm|ddd|h|\[\$-(?:F800|x-sysdate)/i;

/** The user's own format of the first heading, where it can be seen. */
export function dateFormatOf({ headings: [first], period }: TimelineInputs, sources: readonly Source[]): string {
  for (const { cells, formats } of sources) {
    for (const [row, line] of cells.entries()) {
      const format = formats?.[row]?.[line.findIndex((cell) => cell instanceof Date && serialOf(cell) === first)];
      if (format && !IS_LONG.test(format)) return format;
    }
  }
  return period === "month" ? "mmm yyyy" : ISO_DATE;
}
