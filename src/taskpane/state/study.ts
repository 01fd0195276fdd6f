import { Job, Watcher, runInSlices } from "../../model/job";
import { formatList } from "../../model/format";
import { INPUTS, InputGroup } from "../../model/inputs";
import { Model } from "../../model/model";
import { Block, Scenario, modelOf } from "../../read";
import { Report } from "../../reports/report";
import { reportOn } from "../../reports/reportOn";
import { SheetEnds } from "../../reports/sheets/inputsUsed";
import { reportSheet } from "../../reports/sheets/reportSheet";
import { freeSheetName } from "../../reports/sheets/sheet";
import { StudyPart, demandScenarios, studyPart, studySummary } from "../../reports/study";
import { inputName } from "../../results/wording";
import { takenSheetNames, writeSheets } from "../../workbook/writeSheet";
import { following, likelyDoubts, riskAsked } from "./riskForm";
import { sensitivityAsked } from "./sensitivityForm";
import { Settings } from "./settings";
import { Understood } from "./understand";
import { Inputs } from "./useInputs";
import { lackOf, originNow } from "./writing";

const MOST_UNCERTAIN = 4;
const UNCERTAIN_GROUPS: InputGroup[] = ["Production", "Holding", "Defects", "Outsourcing", "Market"];

/** The Risk view's own rows; failing those, the inputs that planners are least sure of. */
function riskFor(model: Model, form: Settings["risk"]): { form: Settings["risk"]; assumed?: string } {
  if (form.rows.length > 0) return { form };
  const keys = likelyDoubts(model)
    .filter((key) => UNCERTAIN_GROUPS.includes(INPUTS[key].group) && !INPUTS[key].decision)
    .slice(0, MOST_UNCERTAIN);
  const names = formatList(keys.map((key) => inputName(model.given, key)));
  return {
    form: { ...form, rows: keys.map((key) => following(key, "triangular")) },
    assumed: `No ranges were given, so ${names} may each be up to 10% lower or higher.`,
  };
}

/** Each part is as its view would show it. */
function* studyOf(
  block: Block,
  own: Scenario[] | undefined,
  settings: Settings,
  sheetEnds?: SheetEnds,
): Job<[Report, StudyPart[]]> {
  const model = modelOf(block);
  const plan = yield* reportOn({ report: "plan" }, block);
  const { scenarios, assumed } = own ? { scenarios: own, assumed: undefined } : demandScenarios(block);
  const risk = riskFor(model, settings.risk);
  const sensitivity = (): Job<Report> =>
    reportOn({ report: "sensitivity", ...sensitivityAsked(model, settings.sensitivity, sheetEnds) }, block);
  return [
    plan,
    [
      yield* studyPart("Sensitivity", sensitivity),
      yield* studyPart("Scenarios", () => reportOn({ report: "scenarios" }, scenarios), assumed),
      yield* studyPart("Risk", () => riskAsked(block, model, risk.form), risk.assumed),
    ],
  ];
}

/** As values, so that it can be forwarded to someone without the add-in. Returns what to tell the user. */
export async function writeStudy(
  { chosen, scenarios, asked }: Understood,
  block: Block,
  settings: Settings,
  inputs: Inputs,
  watcher: Watcher,
): Promise<string> {
  const [plan, parts] = await runInSlices(studyOf(block, scenarios, settings, chosen?.sheetEnds), watcher);
  const origin = await originNow(chosen, inputs);
  const taken = await takenSheetNames();
  const nameOfSheet = ({ sheetName }: Report): string => freeSheetName(sheetName, taken);
  const made = parts.flatMap(({ report }) => (typeof report === "string" ? [] : [report]));
  const reports = [studySummary(block, plan, parts, nameOfSheet), plan, ...made];
  const whole = { ...origin, used: { ...origin.used!, request: asked.request, part: undefined, isScenarios: true } };
  const sheets = reports.map((report) =>
    reportSheet(report, report.question?.report === "scenarios" ? whole : origin, nameOfSheet(report)),
  );
  const written = await writeSheets(sheets, watcher);
  const refused = [...new Set(written.flatMap((sheet) => sheet.refused))];
  return `Written to the sheet "${written[0].name}". The study's other sheets follow it.${lackOf(refused)}`;
}
