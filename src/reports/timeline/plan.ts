import { Doubt } from "../../model/doubts";
import { Wording } from "../../model/inputs";
import { Source, widthOf, wordingOf } from "../../read";
import { checkFirst } from "../../results/doubts";
import { timelineSentences } from "../../results/timeline/sentences";
import { distinctDoubts, gapText } from "../../results/timeline/status";
import { Timeline } from "../../results/timeline/timeline";
import { fitsHours, gapOf, lateUnits } from "../../results/timeline/totals";
import { lateDemand, lowStock, notesOnHours, notesOnLateness, shortOfHours } from "../../results/timeline/troubles";
import { inOwnWords } from "../../results/wording";
import { capitalised } from "../figures";
import { Report, Section } from "../report";
import { timelineCharts } from "./charts";
import { dateFormatOf } from "./dates";
import { previewSections, timelineSections } from "./sections";

/** A live sheet holds each cell twice, and works them all out again on every edit. */
const MOST_LIVE_CELLS = 100_000;
const MOST_DOUBTS = 8;

const METHOD =
  "A lot arrives at the start of its period, and holding is charged on closing stock. Stock left at the end has no value. " +
  "Spending is the total cost less holding, in the period in which each lot arrives.";

function verdictOn(timeline: Timeline): string[] {
  const gap = gapOf(timeline);
  if (!fitsHours(timeline)) return [];
  if (gap === Infinity) return ["It is the best plan found, without proof."];
  if (gap > 0) return [`It is the best plan found, at most ${gapText(gap)} above the least possible cost.`];
  if (distinctDoubts(timeline).length > 0) return ["It is the best plan for what was read."];
  return [lateDemand(timeline) || lowStock(timeline) ? "Otherwise it is proven best." : "It is proven best."];
}

export function doubtsInWords(doubts: readonly Doubt[]): string[] {
  const named = doubts.slice(0, MOST_DOUBTS);
  const uncured = [
    ...named.filter(({ cure }) => !cure),
    ...(doubts.length > named.length ? [{ clause: "and more" }] : []),
  ];
  return [
    ...named.flatMap((doubt) => (doubt.cure ? `${checkFirst([doubt])} ${doubt.cure}` : [])),
    ...checkFirst(uncured),
  ];
}

/** What the plan cannot do, each with its cure; then what is in doubt. */
function warningsOf(timeline: Timeline): string[] {
  const trouble = (what: string | undefined, cures: string[] = []): string[] =>
    what ? [[`${capitalised(what)}.`, ...cures].join(" ")] : [];
  return [
    ...trouble(shortOfHours(timeline), notesOnHours(timeline)),
    ...trouble(lateDemand(timeline), notesOnLateness(timeline)),
    ...trouble(lowStock(timeline)),
    ...doubtsInWords(distinctDoubts(timeline)),
  ];
}

const cellsIn = (sections: Section[]): number =>
  sections.reduce((cells, { table, spareRows = 0 }) => cells + (table.length + spareRows) * widthOf(table), 0);

interface Options {
  /** The cells that were read, for the format of their dates. */
  sources?: readonly Source[];
  wording?: Wording;
}

/** Without its charts, which `showing` adds. */
export function timelineReport(timeline: Timeline, options: Options = {}): Report {
  const { inputs } = timeline;
  const { sources = [], wording = wordingOf(inputs.reading) } = options;
  const say = (text: string): string => inOwnWords({ wording }, text);
  const { cost, savings, others } = timelineSentences(timeline, wording);
  const late = lateUnits(timeline) > 0 ? ["Some demand is late."] : [];
  const warnings = warningsOf(timeline);
  const said = warnings.join(" ").toLowerCase();
  const sections = timelineSections(timeline);
  const canBeLive = cellsIn(sections) <= MOST_LIVE_CELLS;
  return {
    sheetName: "EPQ timeline",
    title: "Plan by period",
    headline: [cost, ...savings.slice(0, 1), ...late, ...verdictOn(timeline)].join(" "),
    method: METHOD,
    findings: [...savings.slice(1), ...others].map(say),
    warnings: warnings.map(say),
    notes: [
      ...timeline.notes.filter((note) => !said.includes(note.toLowerCase())).map(say),
      ...(canBeLive ? [] : ["This plan is too large for a live sheet, so it is written as values."]),
    ],
    wording,
    dateFormat: dateFormatOf(inputs, sources),
    sections,
    charts: [],
    question: canBeLive ? { report: "timeline" } : undefined,
  };
}

/** Adds the charts and the preview of one product, or of all. The sheet has every product's tables either way. */
export function showing(report: Report, timeline: Timeline, product?: string): Report {
  const charts = timelineCharts(timeline, report, product);
  return {
    ...report,
    charts,
    leadsWithTable: charts.length <= 2,
    paneSections: previewSections(timeline, report.sections, product),
    question: report.question && { report: "timeline", product },
  };
}
