import { finish } from "../../src/model/job";
import { Question, Report } from "../../src/reports/report";
import { reportOn } from "../../src/reports/reportOn";
import { reportSheet } from "../../src/reports/sheets/reportSheet";
import { Sheet } from "../../src/reports/sheets/sheet";
import { understand } from "../../src/taskpane/state/understand";

/** What the pane makes of these cells, on a sheet named Inputs. */
export function paneOn(cells: unknown[][], matches: { theirs: string; ours: string }[] = [], formats: any[][] = []) {
  const area = { row: 0, column: 0, rows: cells.length, columns: cells[0].length };
  const range = { sheetId: "1", sheetName: "Inputs", area, cells, formats };
  const { chosen, scenarios, asked } = understand({ ranges: [range], pointed: {} }, matches, []);
  const usedFor = ({ report }: Question) =>
    report === "scenarios" ? { ...chosen!, ...asked, isScenarios: true, part: undefined } : chosen!;
  const report = (question: Question) =>
    finish(reportOn(question, question.report === "scenarios" ? scenarios! : chosen!.inputs));
  const sheet = (question: Question, isLive = false) =>
    reportSheet(report(question), { used: usedFor(question), date: "1 May 2030", isLive });
  return { inputs: chosen!.inputs, sheetEnds: chosen!.sheetEnds, overrides: asked.request.pairs.flat(), report, sheet };
}

export const sentencesIn = ({ headline, findings, warnings }: Report) => [headline, ...findings, ...warnings].join(" ");

export const cellsIn = ({ contents }: Sheet) => contents.flatMap(({ cells }) => cells.flat());

// prettier-ignore
export const BOUGHT = [
  ["Annual demand", 10_000], ["Cost per order", "$50"], ["Purchase price", "$5"], ["Carrying rate", "20%"],
  ["Current lot size", 2000], ["Tax rate", "25%"],
];

// prettier-ignore
export const SHORT_PLANT = [
  ["Annual demand", 60_000], ["Annual capacity", 45_000], ["Setup cost", "£900"], ["Unit cost", "£11"],
  ["Supplier price", "£12.50"], ["Order cost", "£150"], ["Carrying rate", "20%"],
];

// prettier-ignore
export const CASES = [
  ["", "Base", "Upside"], ["Annual demand", 10_000, 40_000], ["Selling price", "$8", ""], ["Order cost", "$50", ""],
  ["Unit cost", "$5", ""], ["Carrying rate", "20%", ""], ["Current lot size", 2000, ""],
];
