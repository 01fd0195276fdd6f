import { openingCover, stockPath } from "../line/stock";
import { LineSchedule } from "../results/schedule/schedules";
import { startsFromStock } from "../results/schedule/todaysStock";
import { Axis, Chart } from "./report";

/** A sheet's chart has a bar for each run, and more could not be read. */
const MOST_BARS = 60;

export interface TimeAxis {
  axis: Axis;
  unit: string;
  /** Of that unit, in the plan's period. */
  scale: number;
}

const endOf = ({ wheelStarts = 0, cycle }: LineSchedule): number => wheelStarts + cycle;

export function gantt(line: LineSchedule, { axis, scale }: TimeAxis, forSheet: boolean): Chart {
  const { course } = line;
  const runs = forSheet ? course.slice(0, MOST_BARS) : course;
  const nextSetup = (index: number): number => course[index + 1]?.setupStarts ?? endOf(line);
  const lengths = {
    " ": runs.map(({ setupStarts }) => setupStarts),
    Setup: runs.map(({ setupStarts, starts }) => starts - setupStarts),
    Run: runs.map(({ starts, ends }) => ends - starts),
    Idle: runs.map(({ ends }, index) => Math.max(0, nextSetup(index) - ends)),
  };
  const whole = startsFromStock(line) ? "The first two cycles" : "One cycle";
  return {
    kind: "gantt",
    title: `${runs.length < course.length ? `The first ${runs.length} runs` : whole} of ${line.name || "the line"}`,
    xAxis: { title: "Run" },
    yAxis: axis,
    x: runs.map(({ product }, index) => `${forSheet ? `${index + 1}. ` : ""}${line.products[product].member.name}`),
    series: Object.entries(lengths).map(([name, times]) => ({
      name,
      cells: times.map((time) => Number((time * scale).toPrecision(9))),
    })),
  };
}

/** Good stock, from today's if that is known. Below 0 it is owed. A product that is all bought has none. */
export function stockChart(line: LineSchedule, index: number, { axis, scale }: TimeAxis): Chart {
  const { member, made, terms, course } = line.products[index];
  const opening = member.stock === undefined ? openingCover(course) : member.stock / made;
  const end = endOf(line);
  const path = terms ? stockPath(terms, course, opening, end) : [0, end].map((time) => [time, 0]);
  return {
    kind: "line",
    title: `Stock of ${member.name}`,
    xAxis: axis,
    yAxis: { title: "Units" },
    x: path.map(([time]) => time * scale),
    series: [{ name: "Stock", cells: path.map(([, cover]) => (Math.abs(cover) < 1e-9 * end ? 0 : cover * made)) }],
  };
}
