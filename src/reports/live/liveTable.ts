// REPORT: a whole report in one spill, from which a live sheet's cells take their sentences and figures.
import { Job } from "../../model/job";
import { Wording } from "../../model/inputs";
import {
  Grid,
  InputError,
  NoAnswerError,
  Overrides,
  Reading,
  Relabel,
  Source,
  Table,
  baseFirst,
  gridOf,
  isBlank,
  oneProductOf,
  ownLabelOf,
  padded,
  quote,
  readInputs,
  readScenarios,
  readTimeline,
  relabelled,
  wordingOf,
} from "../../read";
import { inOwnTerms } from "../../results/inOwnTerms";
import { planTimeline } from "../../results/timeline/plan";
import { inOwnWords } from "../../results/wording";
import { someOf } from "../listSentences";
import { scenariosInOwnTerms } from "../ownTerms";
import { NO_WORDS, Question, Report } from "../report";
import { Subject, reportOn } from "../reportOn";
import { sentencesOf } from "../sentences";
import { showing, timelineReport } from "../timeline/plan";
import { fitted, panelsOf } from "./frames";
import { Setup, parseSetup, withTyped } from "./setup";

function sourceOf(cells: Grid, relabels: Relabel[] = []): Source {
  return { cells: relabelled(cells, relabels, true), original: cells, isFormula: true };
}

function argumentsFor({ relabels: [own, ...others] }: Setup, cells: Grid, given: Overrides): [Source, Overrides] {
  // This formula sends blanks as "", so its 0s are real. The reader needs to see one blank to know that: add a row.
  const source = sourceOf(cells.some((row) => row.some(isBlank)) ? cells : [...cells, cells[0].map(() => "")], own);
  return [source, given.map((each, at) => (at < others.length ? sourceOf(gridOf(each), others[at]) : each))];
}

function subjectOf({ question, wording, relabels }: Setup, source: Source, overrides: Overrides): Subject {
  const isShared = relabels.length > 1;
  const wordingFor = (reading: Reading): Wording => ({ ...wordingOf(reading), ...wording });
  if (question.report === "scenarios") {
    const scenarios = baseFirst(readScenarios(source, overrides));
    return scenariosInOwnTerms(scenarios, wordingFor(scenarios[0].block.reading));
  }
  const read = readInputs(source, overrides);
  // As in the pane, a list of one product is planned like a block. A second row may be the blank one that was added.
  const isOne =
    read.kind === "products" && !isShared && (read.count === 1 || (read.count === 2 && read.product(1).kind === "gap"));
  const inputs = isOne ? oneProductOf({ ...read, count: 1 }) : read;
  return inOwnTerms(inputs, wordingFor(inputs.reading));
}

function clearedIn({ matching: { fields } }: Reading, { filled = [] }: Setup): string[] {
  const cleared = filled.filter((label) => {
    const rows = fields.filter((field) => ownLabelOf(field) === label);
    return rows.length > 0 && rows.every((field) => isBlank(field.at(0)));
  });
  if (cleared.length === 0) return [];
  const [verb, pronoun] = cleared.length > 1 ? ["are", "them"] : ["is", "it"];
  return [`${someOf(cleared.map(quote))} ${verb} blank now, so the plan is made without ${pronoun}.`];
}

function* answer(setup: Setup, question: Question, source: Source, overrides: Overrides): Job<[Report, Reading]> {
  if (question.report !== "timeline") {
    const subject = subjectOf(setup, source, overrides);
    return [yield* reportOn(question, subject, true), (Array.isArray(subject) ? subject[0].block : subject).reading];
  }
  const inputs = readTimeline(source, overrides);
  const timeline = yield* planTimeline(inputs);
  const report = timelineReport(timeline, { wording: { ...wordingOf(inputs.reading), ...setup.wording } });
  return [showing(report, timeline, question.product), inputs.reading];
}

/** Inputs with no answer are no error here: the sheet keeps its labels, shows no figures and says why. */
function* reportOrReason(setup: Setup, question: Question, cells: Grid, overrides: Overrides): Job<Report> {
  try {
    const [report, reading] = yield* answer(setup, question, ...argumentsFor(setup, cells, overrides));
    return { ...report, warnings: [...clearedIn(reading, setup), ...report.warnings] };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
    const headline =
      error instanceof InputError
        ? "There are no figures until an input is corrected: see below."
        : "These inputs have no answer: see below.";
    return { ...NO_WORDS, headline, warnings: [inOwnWords(setup, error.message)] };
  }
}

/** Fits the lines into exactly `count` rows. Nothing is cut: the last row takes all that are left. */
function inRows(lines: string[], count: number): string[] {
  return Array.from({ length: count }, (_, row) => (row < count - 1 ? (lines[row] ?? "") : lines.slice(row).join(" ")));
}

export function* liveTable(stored: unknown, typed: [Grid, Grid], cells: Grid, overrides: Overrides): Job<Table> {
  const setup = parseSetup(stored);
  const report = yield* reportOrReason(setup, withTyped(setup.question, ...typed), cells, overrides);
  const panels = panelsOf(report);
  const fits = setup.frames.map((frame) =>
    fitted(
      frame,
      panels.find(({ name }) => name === frame.name),
    ),
  );
  const unframed = panels.filter(
    ({ name, isDetail }) => !isDetail && setup.frames.every((frame) => frame.name !== name),
  );
  const lacking = [...new Set([...unframed.map(({ title }) => title), ...fits.flatMap((fit) => fit.lacking)])];
  const notice = `The inputs now have more to show than this sheet has room for: ${someOf(lacking.map(quote))}. Write it again from the EPQ pane.`;
  const warnings = lacking.length > 0 ? [notice, ...report.warnings] : report.warnings;
  const said = sentencesOf({ ...report, warnings }, setup.lineWidth);
  const { lines } = setup;
  const sentences = [
    ...inRows(said.lead.slice(0, lines.lead), lines.lead),
    ...inRows([...said.lead.slice(lines.lead), ...said.findings], lines.findings),
    ...inRows(said.warnings, lines.warnings),
    ...inRows(said.notes, lines.notes),
  ];
  return padded([...sentences.map((sentence) => [sentence]), ...fits.flatMap((fit) => fit.cells)]);
}
