// The pane's better defaults: the user's own words, and whole units for goods that are counted.
import { Job } from "../model/job";
import { solveDraft } from "../analysis/vary";
import { formatList } from "../model/format";
import { Wording, nameOf } from "../model/inputs";
import { Inputs, Reading, Scenario, blockOf, ownLabelOf, quote, wordingOf } from "../read";
import { hintsOn } from "../results/advice";
import { checkFirst, doubtsOn } from "../results/doubts";
import { inOwnTerms } from "../results/inOwnTerms";
import { inOwnWords } from "../results/wording";
import { Axis, NOTE, Report, Section } from "./report";

export function scenariosInOwnTerms(
  scenarios: Scenario[],
  wording = wordingOf(scenarios[0].block.reading),
): Scenario[] {
  return scenarios.map((scenario) => ({ ...scenario, block: inOwnTerms(scenario.block, wording) }));
}

/** The override that makes a formula plan in whole units, as the pane does; none if the inputs already settle that. */
export function wholeUnitsOverride({ reading }: Inputs): [string, string][] {
  const { draft } = blockOf(reading, 0);
  const isSettled = reading.columns
    ? reading.matching.has("fractionalLots", "mode")
    : draft.fractionalLots || draft.lotMultiple || draft.mode === "paper";
  return isSettled || wordingOf(reading).isMeasured ? [] : [[nameOf("fractionalLots"), "not allowed"]];
}

/** Adds the doubts and the hints of a block's plan, and puts every sentence in the user's words. */
export function finished(report: Report, subject: Inputs | undefined, wording = subject && wordingIn(subject)): Report {
  const today = subject?.kind === "block" ? solveDraft(subject.draft) : undefined;
  const hints = today?.kind === "plan" ? [...checkFirst(doubtsOn(today)), ...hintsOn(today)] : [];
  const say = (text: string): string => inOwnWords({ wording }, subject ? withOwnLabels(subject.reading, text) : text);
  const sums =
    subject?.reading.matching.findings.filter(({ code }) => code === "parts").map(({ cause }) => cause) ?? [];
  const warnings = [...new Set([report.inDoubt ?? "", ...hints, ...report.warnings])];
  const priced = (axis: Axis): Axis =>
    axis.kind === "money" || axis.kind === "price" ? { ...axis, currency: wording?.currency } : axis;
  const worded = (section: Section): Section => {
    const column = section.table[0].lastIndexOf(NOTE);
    if (column < 0) return section;
    return {
      ...section,
      table: section.table.map((cells) => cells.map((cell, at) => (at === column ? say(String(cell)) : cell))),
    };
  };
  return {
    ...report,
    wording,
    inDoubt: undefined,
    headline: say(report.headline),
    findings: report.findings.map(say),
    warnings: warnings.filter((warning) => !report.headline.includes(warning)).map(say),
    notes: [...new Set([...(report.notes ?? []), ...sums])].map(say),
    sections: report.sections.map(worded),
    charts: report.charts.map((chart) => ({ ...chart, xAxis: priced(chart.xAxis), yAxis: priced(chart.yAxis) })),
  };
}

function wordingIn(inputs: Inputs): Wording | undefined {
  if (inputs.kind === "block") return inputs.draft.wording;
  for (let index = 0; index < inputs.count; index++) {
    const row = inputs.product(index);
    if (row.kind === "product") return row.draft.wording;
  }
  return undefined;
}

export function* finishing(job: Job<Report>, subject: Inputs): Job<Report> {
  return finished(yield* job, subject);
}

/** The reader quotes a label that was relabelled by its new name, which the user's sheet does not show. */
function withOwnLabels({ drafts: { used } }: Reading, text: string): string {
  const changed = used.filter(({ field }) => field.ownLabel && field.ownLabel !== field.label);
  const sums = changed.map(({ key }) => used.filter((match) => match.key === key && match.isSummed));
  const alone = changed.filter(({ field }) =>
    used.every((other) => other.field === field || other.field.label !== field.label),
  );
  return [...sums.filter(({ length }) => length > 1), ...alone.map((match) => [match])].reduce((said, matches) => {
    const [theirs, ours] = [matches.map(({ field }) => ownLabelOf(field)), matches.map(({ field }) => field.label)];
    return said.split(formatList(ours.map(quote))).join(formatList(theirs.map(quote)));
  }, text);
}
