// The plan, its sensitivity, scenarios and risk, under one summary page.
import { changedBy } from "../analysis/beingWrong";
import { Job } from "../model/job";
import { Answer } from "../analysis/vary";
import { CURVE_FAMILIES } from "../model/curves/families";
import { formatPercent } from "../model/format";
import { curveNameOf } from "../model/market";
import { Block, InputError, NoAnswerError, Scenario } from "../read";
import { bestPlanOf } from "../results/bestPlan";
import { OUTPUTS } from "../results/outputs";
import { periodName } from "../results/status";
import { inOwnWords, inputName } from "../results/wording";
import { Line, decisionsOf, figureOf, sectionOfLines } from "./figures";
import { Report, Section, bodyRows } from "./report";

/** A report of the study, or why it could not be made. */
export interface StudyPart {
  name: string;
  report: Report | string;
  /** What was assumed for want of the user's own figures. */
  assumed?: string;
}

const DEMAND_CHANGE = 0.2;

/** For inputs that have no scenarios of their own. */
export function demandScenarios(block: Block): { scenarios: Scenario[]; assumed: string } {
  const { draft } = block;
  const key = draft.demand ? "demand" : CURVE_FAMILIES[curveNameOf(draft)].volume;
  const scenario = (name: string, change: number): Scenario => ({
    name,
    isBase: change === 0,
    block: { ...block, draft: { ...draft, [key]: changedBy(key, Number(draft[key]), change) } },
  });
  return {
    scenarios: [scenario("Base", 0), scenario("Low demand", -DEMAND_CHANGE), scenario("High demand", DEMAND_CHANGE)],
    assumed: `Your inputs have no scenarios, so ${inputName(draft, key)} is taken ${formatPercent(DEMAND_CHANGE)} lower and higher.`,
  };
}

/** A part with no answer gives its reason instead, so that the other parts are still written. */
export function* studyPart(name: string, make: () => Job<Report>, assumed?: string): Job<StudyPart> {
  try {
    const report = yield* make();
    return { name, assumed, report: { ...report, findings: [...report.findings, ...(assumed ? [assumed] : [])] } };
  } catch (error) {
    if (error instanceof InputError || error instanceof NoAnswerError) return { name, report: error.message };
    throw error;
  }
}

/** The plan's rows that a reader of the first page wants. */
function keyFigures({ sections: [decisions, money] }: Report, { model }: Answer): Section {
  const wanted = [...decisionsOf(model), OUTPUTS.reorderPoint, OUTPUTS.averageStock, OUTPUTS.moneyInStock].map(
    (output) => figureOf(output, model).label,
  );
  const linesOf = ({ table, kindAt, isTotal }: Section): Line[] =>
    bodyRows(table).map((row) => ({
      label: String(table[row][0]),
      cells: table[row].slice(1),
      kind: kindAt!(row, 1),
      isTotal: isTotal!(row),
    }));
  const totals = linesOf(money)
    .filter(({ isTotal }) => isTotal)
    .map((line) => ({ ...line, label: `${line.label} per ${periodName(model)}` }));
  const chosen = linesOf(decisions).filter(({ label }) => wanted.includes(label));
  return sectionOfLines("Key figures", decisions.table[0], [...chosen, ...totals]);
}

/** `sheetOf` names the sheet that a report is on. */
export function studySummary(
  block: Block,
  plan: Report,
  parts: StudyPart[],
  sheetOf: (report: Report) => string,
): Report {
  const isSaid = (sentence: string): boolean =>
    plan.warnings.includes(sentence) || sentence.includes(plan.headline.slice(1));
  const paragraph = ({ name, report }: StudyPart): NonNullable<Report["paragraphs"]>[number] =>
    typeof report === "string"
      ? { heading: `${name}: left out`, sentences: [inOwnWords(block.draft, report)] }
      : {
          heading: `${name}: see the sheet "${sheetOf(report)}"`,
          sentences: [report.headline, ...[...report.findings, ...report.warnings].filter((each) => !isSaid(each))],
        };
  return {
    ...plan,
    sheetName: "EPQ summary",
    title: "Summary of the study",
    question: undefined,
    findings: [...plan.findings, `The whole plan is on the sheet "${sheetOf(plan)}".`],
    sections: [keyFigures(plan, bestPlanOf(block))],
    charts: plan.charts.slice(0, 1),
    paragraphs: parts.map(paragraph),
    onePage: true,
  };
}
