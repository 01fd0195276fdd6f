import { Answer } from "../../analysis/vary";
import { CARBON_COSTS, statedCarbonPrice } from "../../model/carbon";
import { Draft, INPUTS, INPUT_KEYS, InputKey, isDuration, isParameter, shortLabel } from "../../model/inputs";
import { DECISION_LIMITS } from "../../model/limits";
import { Model } from "../../model/model";
import { Position, addressOf } from "../../read";
import { NUMBER_FORMATS, numberFormatFor } from "../../results/display";
import { checkFirst, doubtsOn } from "../../results/doubts";
import { OUTPUTS } from "../../results/outputs";
import { INPUT_LIST_WIDTHS, putInputList } from "./inputList";
import { endRow } from "./pageLayout";
import { Origin, provenanceOf, sourceLine } from "./provenance";
import { Sheet, SheetCell } from "./sheet";
import { hasFixedStock, workingsOf } from "./workings";

const MONEY = NUMBER_FORMATS.amount;
const LONGEST_SHOWN = 130;
const FIXED_STOCK = 'A line marked "as exported" has no plain formula and does not follow a change: export again.';

/** Every input per the plan's period, so that the formulas need no calendar. */
function exportedInputs({ amounts, given, stocking, tonnes, lotRules, supply }: Model, keys: InputKey[]): Draft {
  const leadTime = Number(stocking?.leadTime);
  const valueOf = (key: InputKey): Draft[InputKey] => {
    if (key === "delivery") return supply.delivery;
    if (!isParameter(key)) return given[key] || (INPUTS[key].unset as Draft[InputKey]);
    if (key === "leadTime") return leadTime;
    if (key === "leadTimeSd") return stocking!.leadTimeSd;
    if (key === "reviewPeriod") return stocking!.review;
    if (key === "safetyTime") return stocking!.cover;
    if (isDuration(key)) return lotRules!.find((rule) => rule.key === key)!.limit;
    if (key === "demandSd") return stocking!.spread / Math.sqrt(leadTime + stocking!.review);
    if (tonnes && CARBON_COSTS.some((cost) => cost === key)) return tonnes[key] * statedCarbonPrice(given);
    const value = key === "materialCost" && given.unitCost ? 0 : amounts[key];
    return value || (INPUTS[key].unset ? undefined : 0);
  };
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
}

const DECISIONS: InputKey[] = DECISION_LIMITS.map(({ fixed }) => fixed);
const TOP = 4;
const LABELS = 4;

/** The model in ordinary Excel formulas, with the decisions set to the best plan. It needs no add-in. */
export function plainFormulaSheet(answer: Answer, origin?: Origin): Sheet {
  const { model, plan } = answer;
  const sheet = new Sheet("EPQ formulas");
  sheet.text({ row: 0, column: 0 }, "EPQ model in plain formulas", "title");
  sheet.text(
    { row: 1, column: 0 },
    "No add-in is needed: Goal Seek, Data Tables and Solver work here. Change any shaded cell.",
    "note",
  );
  sheet.text(
    { row: 2, column: 0 },
    "The decisions were best for the inputs as exported; they do not follow a change. Trust the result only while both checks say OK.",
    "note",
  );
  const warnings = [...checkFirst(doubtsOn(answer)), ...(hasFixedStock(model) ? [FIXED_STOCK] : [])];
  if (warnings.length > 0) sheet.text({ row: 3, column: 0 }, warnings.join(" "), "warning");
  const workings = Object.entries(workingsOf(model, plan)).filter(([, lines]) => lines.length > 0);
  const formulas = workings.flatMap(([, lines]) => lines.map(([, , formula]) => formula)).join();
  // List only the inputs that a formula uses, since a shaded cell that changed nothing would mislead.
  const isUsed = (key: InputKey): boolean => formulas.includes(`{${shortLabel(key)}}`);
  const keys = INPUT_KEYS.filter((key) => isUsed(key) && !DECISIONS.includes(key));
  const { cellOf, area: inputs } = putInputList(sheet, TOP, exportedInputs(model, keys), keys, model.period);

  const cells = new Map<string, Position>(keys.map((key) => [shortLabel(key), cellOf[key]]));
  const rows: SheetCell[][] = [];
  const heading = (text: string, last = ""): void => {
    sheet.style({ row: TOP + rows.length, column: LABELS, rows: 1, columns: 3 }, "header");
    rows.push([text, "", last]);
  };
  const formats: string[] = [];
  const add = (name: string, format: string, row: SheetCell[]): void => {
    formats[rows.length] = format;
    cells.set(name, { row: TOP + rows.length, column: LABELS + 1 });
    rows.push(row);
  };
  const addressFor = (_: string, name: string): string => {
    const position = cells.get(name);
    if (!position) throw new Error(`No cell is named ${name}.`);
    return addressOf(position);
  };

  heading("Decisions");
  for (const { decision, fixed } of DECISION_LIMITS) {
    const atOnce = plan[decision] === Infinity;
    add(shortLabel(fixed), numberFormatFor(atOnce ? 0 : plan[decision], decision === "share"), [
      OUTPUTS[fixed].label,
      atOnce ? "" : plan[decision],
      atOnce
        ? "Blank: a lot arrives at once"
        : decision === "lotSize" && !model.hasLots
          ? "Any lot gives the same"
          : "",
    ]);
  }
  for (const [group, lines] of workings) {
    heading(group, "In symbols");
    for (const [name, label, formula, format = MONEY] of lines) {
      add(name, format, [
        label,
        { formula: `=${formula.replace(/\{(.+?)\}/g, addressFor)}` },
        formula.length > LONGEST_SHOWN ? "" : `${name} = ${formula.replace(/[{}]/g, "")}`,
      ]);
    }
  }
  const area = sheet.put({ row: TOP, column: LABELS }, rows);
  const values = { ...area, column: LABELS + 1, columns: 1 };
  sheet.format(values, (row) => formats[row] ?? MONEY);
  sheet.style(values, "right");
  sheet.style({ ...values, column: LABELS + 2 }, "indent");
  sheet.style({ ...values, row: TOP + 1, rows: DECISIONS.length }, "input");
  sheet.style({ ...area, row: TOP + rows.length - 1, rows: 1, columns: 2 }, "heading");
  const notes = origin ? [sourceLine(origin), ...provenanceOf(origin)] : [];
  const foot = { row: Math.max(endRow(inputs), endRow(area)) + 1, column: 0 };
  notes.forEach((note, line) => sheet.text({ ...foot, row: foot.row + line }, note, "note"));
  sheet.columnWidths.push(...INPUT_LIST_WIDTHS, 16, 190, 100, 420);
  return sheet;
}
