import rules from "../cases/rules.json";
import * as xlsx from "@e965/xlsx";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { solveModel } from "../../src/analysis/vary";
import { answerOf } from "../../src/results/status";
import { plainFormulaSheet } from "../../src/reports/sheets/plainFormulas";
import { hasFixedStock } from "../../src/reports/sheets/workings";
import { referenceModel } from "../solver/stress/reference";
import { EPQ, byLabel } from "../support/builtFunctions";
import { Inputs, blockOf, modelOf, optima, printed1, reference, textbook } from "../support/models";
import { expectNear } from "../support/near";
import { randomSource } from "../support/randomModels";
import { withRules } from "../support/realPlants";
import { pathOf } from "../tools/programs";

const MODELS: Inputs[] = [
  ...[...reference.published, ...reference.textbook, ...reference.computed, ...optima.slice(0, 30)].map(
    ({ inputs }) => inputs,
  ),
  { ...printed1, pi: "best" },
  { ...printed1, pi: 0, Mode: "paper", P: 1000, Q: 300, p: 500 },
];
const random = randomSource(5);
const BEYOND_PAPER: Inputs[] = [
  ...rules.slice(0, -1).map(({ inputs }) => inputs),
  ...Array.from({ length: 50 }, (_, index) => withRules(random, [0, 1, 0.4, "best"][index % 4] as number)),
  { D: 900, K: 50, h: 2, "Lead time": 0.1, "Lead time SD": 0.01, "Review period": 0.2, "Fill rate": 0.99 },
  { D: 900, K: 50, h: 2, "Demand SD": 40, "Review period": 0.2, "Service level": 0.9 },
  { ...printed1, "Carbon price": 40, "Scrap share": 0.3 },
  // The z of this level is below 0, and these breaks are out of order.
  { D: 900, K: 50, h: 2, "Demand SD": 40, "Lead time": 0.2, "Service level": 0.3 },
  {
    ...{ D: 900, K: 50, h: 2, "Unit cost": 10, "Discount kind": "incremental" },
    ...{ "Break quantity 1": 500, "Break price 1": 8, "Break quantity 2": 200, "Break price 2": 9 },
  },
].filter((inputs) => solveModel(modelOf(inputs)).kind === "plan");
const EDITS: Inputs[] = [
  {},
  {
    K: 777,
    h: 3.5,
    "E[x]": 0.5,
    "Defect rate SD": 0.1,
    "Worst defect rate": 0.7,
    P1: 90,
    pi: 0.4,
    "Supplier unit price": 12,
  },
  { pi: 1, Q: 55 },
];

/** The exported cells with some inputs typed over. Formulas carry no value, so the program must calculate them. */
function exported(inputs: Inputs, edits: Inputs) {
  const answer = answerOf(solveModel(modelOf(inputs)));
  const rows: any[][] = [];
  for (const { at, cells } of plainFormulaSheet(answer).contents) {
    cells.forEach((row, down) =>
      row.forEach((cell, across) => {
        const edited =
          across === 1 && Object.keys(edits).find((label) => row[0] === label || String(row[0]).endsWith(`(${label})`));
        const content = edited
          ? edits[edited]
          : typeof cell === "object"
            ? { t: "n", f: cell.formula.slice(1) }
            : cell === ""
              ? undefined
              : cell;
        (rows[at.row + down] ??= [])[at.column + across] = content;
      }),
    );
  }
  const { rate, lotSize, price, share } = answer.plan;
  return {
    rows,
    plan: [rate < Infinity ? rate : 0, edits.Q ?? lotSize, price] as const,
    inputs: { ...inputs, pi: share, ...edits },
  };
}

test("LibreOffice Calc recalculates the export to TEP within 1e-9, also after inputs change", async () => {
  const cases = [
    ...MODELS.flatMap((inputs) => EDITS.map((edits) => exported(inputs, edits))),
    exported(textbook, { "Max lot size": 5 }),
    ...BEYOND_PAPER.map((inputs) => exported(inputs, {})),
    // An extra safety stock is exported as a number, which does not follow the lot.
    ...BEYOND_PAPER.map((inputs) => exported(inputs, hasFixedStock(modelOf(inputs)) ? { K: 77 } : { K: 77, Q: 1234 })),
  ];
  const book = xlsx.utils.book_new();
  cases.forEach(({ rows }, index) =>
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(rows), `Case ${index}`),
  );
  expect(JSON.stringify(cases.flatMap(({ rows }) => rows.flat().map((cell) => cell?.f)))).not.toMatch(/EPQ\./);

  const folder = mkdtempSync(join(tmpdir(), "epq-"));
  writeFileSync(join(folder, "model.xlsx"), xlsx.write(book, { type: "buffer", bookType: "xlsx" }));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync(
    pathOf("LibreOffice Calc"),
    [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "model.xlsx"],
    { cwd: folder, stdio: "pipe" },
  );
  const calculated = xlsx.read(readFileSync(join(folder, "out/model.xlsx")));
  rmSync(folder, { recursive: true });

  const verdicts = new Set<string>();
  for (const [index, { plan, inputs }] of cases.entries()) {
    const rows = xlsx.utils.sheet_to_json<any[]>(calculated.Sheets[`Case ${index}`], { header: 1 });
    const line = (label: string) => rows.find((row) => row[4] === label)![5];
    const profit = plan[2] ? line("Profit (TEP) per period") : -line("Total cost per period");
    expectNear(profit, await EPQ.TEP(...plan, blockOf(inputs)), 1e-9);
    if (inputs["Carbon price"])
      expectNear(
        line("Emissions per period"),
        byLabel(await EPQ.BREAKDOWN(...plan, blockOf(inputs)), 5)["Total cost"] / 40,
        1e-9,
      );
    const checks = `${line("Stock lasts")}, ${line("Within your limits")}`;
    expect(checks === "OK, OK").toBe(
      referenceModel({ ...inputs, Q: 0 }).isRunnable(plan[0] || Infinity, plan[1], plan[2]),
    );
    verdicts.add(checks);
  }
  expect([...verdicts]).toEqual(expect.arrayContaining(["OK, OK", "Runs out of stock, OK", "OK, Breaks a limit"]));
});
