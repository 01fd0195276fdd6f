// Each cost line's and each curve's Excel formula, calculated by LibreOffice, against the numbers that the solver uses.
import "./sampleCosts";
import * as xlsx from "@e965/xlsx";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Answer, solveModel } from "../../src/analysis/vary";
import { COST_LINES } from "../../src/model/costs";
import { CURVE_NAMES } from "../../src/model/curves/names";
import { cycleOf } from "../../src/model/cycle";
import { costOf } from "../../src/model/profit";
import { plainFormulaSheet } from "../../src/reports/sheets/plainFormulas";
import { answerOf } from "../../src/results/status";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { pathOf } from "../tools/programs";
import { WITH_BACKORDERS, WITH_EVERY_COST } from "./everyCost";
import { sampleInputs } from "./sampleCurves";

const CASES: Record<string, Inputs> = {
  "a split lot with scrap": WITH_EVERY_COST,
  "all made": { ...WITH_EVERY_COST, pi: 0 },
  "all bought in": { ...WITH_EVERY_COST, pi: 1 },
  "a bought item": { ...WITH_EVERY_COST, pi: 0, K: 0, P: 0, gamma2: 0, gamma3: 0, "Supplier unit price": 0 },
  "safety stock": { ...WITH_EVERY_COST, "Safety stock": 120 },
  backorders: WITH_BACKORDERS,
  ...Object.fromEntries(
    CURVE_NAMES.map((name) => [`the ${name} curve`, { ...sampleInputs(name), K: 300, h: 2, gamma1: 9 }]),
  ),
};
const ANSWERS = Object.values(CASES).map((inputs) => answerOf(solveModel(modelOf(inputs))));

/** Formulas carry no value, so the program must calculate them. */
function worksheetOf(answer: Answer) {
  const sheet = xlsx.utils.aoa_to_sheet([]);
  const contentOf = (cell: any) =>
    cell?.formula ? { t: "n", f: cell.formula.slice(1) } : cell === "" ? undefined : cell;
  for (const { at, cells } of plainFormulaSheet(answer).contents)
    xlsx.utils.sheet_add_aoa(
      sheet,
      cells.map((row) => row.map(contentOf)),
      { origin: { r: at.row, c: at.column } },
    );
  return sheet;
}

let calculated: xlsx.WorkBook;
beforeAll(() => {
  const book = xlsx.utils.book_new();
  for (const answer of ANSWERS) xlsx.utils.book_append_sheet(book, worksheetOf(answer));
  const folder = mkdtempSync(join(tmpdir(), "epq-"));
  writeFileSync(join(folder, "model.xlsx"), xlsx.write(book, { type: "buffer", bookType: "xlsx" }));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const args = [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "model.xlsx"];
  execFileSync(pathOf("LibreOffice Calc"), args, { cwd: folder, stdio: "pipe" });
  calculated = xlsx.read(readFileSync(join(folder, "out/model.xlsx")));
  rmSync(folder, { recursive: true });
});

describe.each(Object.keys(CASES).map((name, index) => [name, index] as const))("%s", (_, index) => {
  const { model, plan, demand, profit } = ANSWERS[index];
  function valueOf(label: string) {
    const rows = xlsx.utils.sheet_to_json<any[]>(calculated.Sheets[calculated.SheetNames[index]], { header: 1 });
    return rows.find((row) => row[4] === label)![5];
  }

  test("the demand and the result", () => {
    expectNear(valueOf("Demand per period"), demand, 1e-9);
    expectNear(plan.price ? valueOf("Profit (TEP) per period") : -valueOf("Total cost per period"), profit, 1e-9);
  });

  if (!model.market.curve)
    test.each(model.lines.map((line) => [line.name, line] as const))("the line %s", (name, line) => {
      const perCycle = costOf(model, plan, [line]) * cycleOf(model, plan).cycleTime;
      expectNear(valueOf(name), perCycle, 1e-9, perCycle + 1);
    });
});

test("every line costs something in one of these cases", () => {
  const isTried = (line: (typeof COST_LINES)[number]) =>
    ANSWERS.some(({ model, plan }) => model.lines.includes(line) && costOf(model, plan, [line]) > 0);
  expect(COST_LINES.filter((line) => !isTried(line)).map(({ name }) => name)).toEqual([]);
});
