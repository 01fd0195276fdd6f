// The cost and the share bought in, as one input of a plan by period is scaled.
import { lastOf } from "../../model/builtIns";
import { Job } from "../../model/job";
import { TimelineInputs, wordingOf } from "../../read";
import { displayNumber, roundAmount } from "../../results/display";
import { lineProblemsOf } from "../../results/timeline/problem/index";
import { TimelinePoint, TimelineSwept, sweepTimeline } from "../../results/timeline/sweep";
import { hoursText, misfitName } from "../../results/timeline/troubles";
import { Speaker, goodsName, inOwnWords, moneyText } from "../../results/wording";
import { capitalised } from "../figures";
import { someOf } from "../listSentences";
import { Axis, Chart, ChartCell, Kind, Report, Section } from "../report";
import { doubtsInWords } from "./plan";

export const SWEPT_NAMES: Record<TimelineSwept, string> = {
  hoursAvailable: "hours available",
  overtimeCost: "overtime cost",
  supplierUnitPrice: "supplier's price",
  demand: "demand",
};

type Figures = NonNullable<TimelinePoint["figures"]>;

/** A point whose plan can be set beside the others. */
interface Sound {
  factor: number;
  figures: Figures;
}

const percent = (share: number): string => displayNumber(Number(share.toFixed(share < 0.01 ? 4 : 3)), true);

/** Missing hours have no price, so a plan that has them would look cheap. */
const fits = (point: TimelinePoint): point is TimelinePoint & Sound => point.figures?.missingHours === 0;

/** Lateness has no price either, so only the points with the fewest late units are compared. */
function soundAmong(points: TimelinePoint[]): Sound[] {
  const fitting = points.filter(fits);
  const leastLate = Math.min(...fitting.map(({ figures }) => figures.lateUnits));
  return fitting.filter(({ figures }) => figures.lateUnits <= leastLate * (1 + 1e-9));
}

function headlineOf(name: string, sound: Sound[], speaker: Speaker): string {
  if (sound.length === 0) return `No plan that fits was found at any of these levels of ${name}.`;
  const [first, last] = [sound[0], sound[sound.length - 1]];
  const buys = sound.some(({ figures }) => figures.shareBought > 0);
  const result = ({ figures }: Sound): string =>
    `costs ${moneyText(speaker, figures.totalCost)}${buys ? ` and buys in ${percent(figures.shareBought)}` : ""}`;
  const atFirst = `At ${percent(first.factor)} of your ${name}, the plan ${result(first)}.`;
  return first === last ? atFirst : `${atFirst} At ${percent(last.factor)} it ${result(last)}.`;
}

function warningsOf(name: string, points: TimelinePoint[], sound: Sound[], speaker: Speaker): string[] {
  const others = points.filter(({ factor }) => sound.every((each) => each.factor !== factor));
  const at = (some: TimelinePoint[]): string =>
    `At ${someOf(some.map(({ factor }) => percent(factor)))} of your ${name}`;
  const failed = others.filter(({ figures }) => !figures);
  const short = others.filter(({ figures }) => figures?.missingHours);
  const late = others.filter(fits);
  const [proven, unproven] = [short.filter(({ cannotFit }) => cannotFit), short.filter(({ cannotFit }) => !cannotFit)];
  const shortBy = (some: TimelinePoint[]): string =>
    `short by ${some.length > 1 ? "up to " : ""}${hoursText(Math.max(...some.map(({ figures }) => figures!.missingHours)))}`;
  const alwaysLate = sound[0]?.figures.lateUnits;
  return [
    proven.length > 0 && `${at(proven)}, the plan does not fit: it is ${shortBy(proven)}. No cost is shown there.`,
    unproven.length > 0 &&
      `${at(unproven)}, no plan that fits was found, though one may exist: the nearest is ${shortBy(unproven)}. No cost is shown there.`,
    late.length > 0 &&
      `${at(late)}, ${alwaysLate ? "more" : "some"} demand is late. Lateness has no price, so the cost there is left off the line.`,
    failed.length > 0 && `${at(failed)}, there is no plan. ${capitalised(failed[0].status).replace(/\.?$/, ".")}`,
    alwaysLate > 0 &&
      `At every level, at least ${roundAmount(alwaysLate)} ${goodsName(speaker, alwaysLate)} of demand ${alwaysLate === 1 ? "is" : "are"} late.`,
  ].filter((warning) => typeof warning === "string");
}

// prettier-ignore
const COLUMNS: [label: string, figure: keyof Figures, kind: Kind][] = [
  ["Total cost", "totalCost", "money"], ["Share bought in", "shareBought", "percent"], ["Overtime hours", "overtimeHours", "number"],
  ["Hours short", "missingHours", "number"], ["Units late", "lateUnits", "quantity"],
];

function cellAt(point: TimelinePoint, figure: keyof Figures): ChartCell {
  const isShown = fits(point) || figure === "missingHours" || figure === "lateUnits";
  return isShown ? (point.figures?.[figure] ?? "") : "";
}

function sectionOf(axis: Axis, points: TimelinePoint[], speaker: Speaker): Section {
  const rows = points.map((point) => [
    point.factor,
    fits(point) ? point.figures.totalCost : point.figures ? misfitName(Boolean(point.cannotFit)) : "no plan",
    ...COLUMNS.slice(1).map(([, figure]) => cellAt(point, figure)),
    inOwnWords(speaker, point.status),
  ]);
  return {
    heading: "Each level",
    isOpen: true,
    table: [[axis.title, ...COLUMNS.map(([label]) => label), "Status"], ...rows],
    kindAt: (_, column) => (column === 0 ? "percent" : (COLUMNS[column - 1]?.[2] ?? "asTyped")),
  };
}

function chartOf(xAxis: Axis, yAxis: Axis, points: TimelinePoint[], sound: Sound[], figure: keyof Figures): Chart {
  const cells = points.map((point) => cellAt(point, figure));
  const line = cells.map((cell, at) => (sound.some(({ factor }) => factor === points[at].factor) ? cell : ""));
  // Points with no plan that fits are marked at the top. At the foot they would look like the cheapest plans.
  const top = Math.max(0, ...cells.filter((cell) => typeof cell === "number"));
  return {
    kind: "line",
    title: yAxis.title,
    xAxis,
    yAxis,
    x: points.map(({ factor }) => factor),
    series: [
      { name: yAxis.title, cells: line },
      {
        name: "Your inputs",
        markers: true,
        colour: "green",
        cells: line.map((cell, at) => (points[at].factor === 1 ? cell : "")),
      },
      {
        name: "Demand is late",
        markers: true,
        colour: "orange",
        cells: cells.map((cell, at) => (line[at] === "" ? cell : "")),
      },
      {
        name: "No plan found that fits",
        markers: true,
        colour: "pink",
        cells: cells.map((cell) => (cell === "" ? top : "")),
      },
    ],
  };
}

/** `factors` rise, and 1 stands for the inputs as they are. */
export function* timelineSweepReport(inputs: TimelineInputs, swept: TimelineSwept, factors: number[]): Job<Report> {
  const members = (yield* lineProblemsOf(inputs)).flatMap((line) => line.members);
  const doubts = new Map(members.flatMap((member) => member.doubts.map((doubt) => [doubt.clause, doubt] as const)));
  const points = yield* sweepTimeline(inputs, swept, factors);
  const [name, sound, wording] = [SWEPT_NAMES[swept], soundAmong(points), wordingOf(inputs.reading)];
  const xAxis: Axis = { title: `${capitalised(name)}, % of yours`, kind: "percent", percent: true };
  const charts = COLUMNS.slice(0, 2)
    .filter(([, figure]) => points.some((point) => cellAt(point, figure)))
    .map(([title, figure, kind]) => {
      const yAxis = {
        title,
        kind,
        percent: kind === "percent",
        currency: kind === "money" ? wording.currency : undefined,
      };
      return chartOf(xAxis, yAxis, points, sound, figure);
    });
  const section = sectionOf(xAxis, points, { wording });
  return {
    sheetName: "EPQ timeline sweep",
    title: `The plan by period at each level of ${name}`,
    headline: headlineOf(name, sound, { wording }),
    method: `Each level scales the ${name} in every period and for every product, and the plan is made again. Two costs that differ by less than the gap in their status may differ only by the search, and plans of nearly the same cost may buy in different shares.`,
    findings: [],
    warnings: [...warningsOf(name, points, sound, { wording }), ...doubtsInWords([...doubts.values()])].map((warning) =>
      inOwnWords({ wording }, warning),
    ),
    wording,
    sections: [section],
    paneSections: [
      { ...section, table: section.table.map((cells) => cells.slice(0, -1)) },
      {
        heading: "Status of each level",
        table: section.table.map((cells) => [cells[0], lastOf(cells)!]),
        kindAt: () => "percent",
      },
    ],
    charts,
  };
}
