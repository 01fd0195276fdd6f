import { FixedValues } from "../analysis/policies";
import { lastOf } from "../model/builtIns";
import { Parameter, Wording } from "../model/inputs";
import { Position, Table } from "../read";
import { NumericOutput } from "../results/outputs";

/** What a number stands for, which settles its look. A `figure` looks as its own size suggests. */
export type Kind = "money" | "price" | "quantity" | "number" | "percent" | "time" | "date" | "figure" | "asTyped";

/** Cells of a table that the user may type over on a live sheet. */
export interface Typed extends Position {
  rows: number;
  columns: number;
  /** Which of the question's two lists of values these cells hold. */
  list: 0 | 1;
  /** Whether a cell follows the same cell of the report's `suggestions` until it is typed over. */
  follows?(row: number, column: number): boolean;
}

export interface Section {
  heading: string;
  table: Table;
  kindAt?(row: number, column: number): Kind;
  /** Numbers of one kind and group share their decimals. By default a column is a group. */
  groupAt?(row: number, column: number): string | number;
  isTotal?(row: number): boolean;
  /** A key for each row below the header, in a table whose figures run down rather than across. */
  rowKeys?: string[];
  /** How many columns, from the first, hold the user's own text. */
  ownText?: number;
  typed?: Typed[];
  /** Room on a live sheet for rows that an edit may add. */
  spareRows?: number;
  /** Its header holds values or the user's names, so a live sheet knows its columns by their place. */
  isByPlace?: true;
  /** It is shown only on a live sheet. */
  isLiveOnly?: true;
  /** A live sheet that lacks it need not say so. */
  isDetail?: true;
  /** Beside the page on a sheet, and not in the pane. */
  aside?: true;
  /** The pane shows it without being asked, though it is not the first. */
  isOpen?: true;
  /** Shade the body of a two-way table by value. */
  colourScale?: true;
}

/** "" is a gap. */
export type ChartCell = string | number;

export interface Series {
  name: string;
  cells: ChartCell[];
  /** Points only, on a line chart. */
  markers?: true;
  /** A broad stretch of line, to mark part of another. */
  isBand?: true;
  /** A grey line, for the edge of a range. */
  isFaint?: true;
  /** A line across the columns of a stacked chart. */
  isLine?: true;
  /** A fixed colour, for a series that must look the same whichever others are drawn. */
  colour?: Colour;
}

export interface Axis {
  title: string;
  percent?: boolean;
  /** The look of its numbers on a sheet. */
  kind?: Kind;
  currency?: Wording["currency"];
  /** In the pane, what each number on it stands for. */
  nameAt?(value: number): string;
}

/** One description serves the pane's preview and Excel's native chart. */
export interface Chart {
  /** A line has numbers along x; the others have categories. A tornado is a bar chart whose series overlap.
   * A Gantt chart's series follow each other along a bar, and the first, which says where it starts, is not seen.
   * A stacked chart's columns stand on each other. */
  kind: "line" | "bar" | "tornado" | "column" | "stacked" | "gantt";
  title: string;
  xAxis: Axis;
  yAxis: Axis;
  x: ChartCell[];
  series: Series[];
}

/** Shading runs between these quantiles, so that one extreme cell does not flatten all the others. */
export const SHADED_SPAN = [0.05, 0.95];

/** A two-way table of results, with what limits the plan in each cell. */
export interface HeatMap {
  title: string;
  down: Axis;
  across: Axis;
  percent: boolean;
  values: Table;
  limits: Table;
}

export interface Report {
  sheetName: string;
  title: string;
  /** What to do, and what it is worth. */
  headline: string;
  /** How to read the report, whatever its numbers. */
  method: string;
  findings: string[];
  warnings: string[];
  /** Small print, at the foot. */
  notes?: string[];
  /** The user's currency and labels. */
  wording?: Wording;
  /** The number format of its dates. */
  dateFormat?: string;
  /** For a list: how many rows are in doubt, and why. */
  inDoubt?: string;
  sections: Section[];
  charts: Chart[];
  /** What the pane draws in place of `charts`. */
  previews?: Chart[];
  /** What the pane shows in place of `sections`, which are too wide for it. */
  paneSections?: Section[];
  heatMap?: HeatMap;
  /** What to ask for the same report again. Only a report that has one can be live. */
  question?: Question;
  /** The values that typed cells follow. */
  suggestions?: Report;
  /** Text under headings, below the tables. */
  paragraphs?: { heading: string; sentences: string[] }[];
  /** The first table is the answer: it goes first, with the charts beside it. */
  leadsWithTable?: boolean;
  /** Printed, it takes one page however long it is. */
  onePage?: true;
}

/** Text as a formula holds it. */
export function literal(text: string): string {
  // Excel takes at most 255 characters between two quotation marks.
  return (text.match(/[^]{1,250}/g) ?? [""]).map((part) => `"${part.replace(/"/g, '""')}"`).join("&");
}

/** The indexes of a table's rows below its header. */
export function bodyRows(table: Table): number[] {
  return Array.from({ length: table.length - 1 }, (_, index) => index + 1);
}

/** At most `most` items, evenly spread, with both ends. */
export function thinned<T>(items: T[], most: number): T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.round((index * (items.length - 1)) / (most - 1))]);
}

/** Told apart with any colour vision, and visible on light and dark backgrounds. */
// prettier-ignore
const COLOURS = { blue: "#2B88C8", orange: "#DB7B0B", pink: "#C8508C", green: "#1A9E77", purple: "#8E7CC3", grey: "#8A8A8A" };
type Colour = keyof typeof COLOURS;
const SERIES_COLOURS = Object.values(COLOURS);

/** For a Gantt chart's series: the invisible start, then setup, run and idle time. */
export const GANTT_COLOURS = [undefined, COLOURS.orange, COLOURS.blue, "#B8B8B8"];

export function seriesColour(index: number, { isFaint, colour }: Pick<Series, "isFaint" | "colour"> = {}): string {
  if (colour) return COLOURS[colour];
  return isFaint ? COLOURS.grey : SERIES_COLOURS[index % SERIES_COLOURS.length];
}

/** A report of figures alone starts from this. */
export const NO_WORDS: Report = {
  sheetName: "",
  title: "",
  headline: "",
  method: "",
  findings: [],
  warnings: [],
  sections: [],
  charts: [],
};

export interface SensitivityQuestion {
  output: NumericOutput;
  parameters: Parameter[];
  changes: unknown[];
  /** For each parameter, its low and high cell. One that is undefined follows the smallest or the largest change. */
  ends: unknown[][];
}

/** The values are cells as the user typed them. */
export interface Steps {
  parameter: Parameter;
  values: unknown[];
}

/** What a report answers. A live sheet stores it, so a shape that was released must keep its meaning. */
export type Question =
  | { report: "plan" | "scenarios" | "carbon" }
  | ({ report: "sensitivity" } & SensitivityQuestion)
  | { report: "ranges"; parameters: Parameter[]; changes: unknown[] }
  | { report: "sweep"; output: NumericOutput; axes: Steps[] }
  | { report: "compare"; fixed: FixedValues }
  | { report: "timeline"; product?: string }
  | { report: "goal"; output: NumericOutput; target: unknown; parameter: Parameter };

/** Without the notes and the series that are empty, which only a live sheet has a use for. */
export function withoutBlanks(report: Report): Report {
  const trimmed = (section: Section): Section =>
    section.table.every((cells, row) => lastOf(cells) === (row === 0 ? NOTE : ""))
      ? { ...section, table: section.table.map((cells) => cells.slice(0, -1)) }
      : section;
  const drawn = (chart: Chart): Chart => ({
    ...chart,
    series: chart.series.filter(({ cells }, index) => index === 0 || cells.some((cell) => cell !== "")),
  });
  return {
    ...report,
    sections: report.sections.filter(({ isLiveOnly }) => !isLiveOnly).map(trimmed),
    charts: report.charts.map(drawn),
  };
}

/** The heading of a last column of remarks. */
export const NOTE = "Note";
