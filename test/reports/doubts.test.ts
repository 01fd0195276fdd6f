import { finish } from "../../src/model/job";
import { Block, ProductList, readInputs, readPairs } from "../../src/read";
import { allocationReport } from "../../src/reports/allocation";
import { planReport } from "../../src/reports/plan";
import { productsReport } from "../../src/reports/products";
import { finished } from "../../src/reports/ownTerms";
import { reportOn } from "../../src/reports/reportOn";
import { scheduleReport } from "../../src/reports/schedule";
import { reportSheet } from "../../src/reports/sheets/reportSheet";
import { allocateTable } from "../../src/results/allocation";
import { plannersTable } from "../../src/results/plannersTable";
import { reorderOnly } from "../../src/results/reorderOnly";
import { scheduleTable } from "../../src/results/schedule/views";
import { readAxis, sweepTable } from "../../src/results/sweeps";
import { paneOn } from "../support/reports";
import { byLabel, records } from "../support/tables";

const CLAUSE = '"Silo holds" is not used';
const STATUS = `best for what was read: ${CLAUSE}`;
const EOQ = ["D", 12000, "Order cost", 60, "h", 4];

function blockWith(pairs: unknown[], more: Block["draft"]): Block {
  const block = readPairs(pairs);
  return { ...block, draft: { ...block.draft, ...more } };
}

/** Its first row is in doubt. */
function doubtedList(...overrides: unknown[]): ProductList {
  const cells = [
    ["Item", "D", "P", "K", "h", "Setup time", "Unit cost"],
    ["A", 100, 1000, 50, 2, 0, 3],
    ["B", 100, 1000, 50, 2, 0, 3],
  ];
  const list = readInputs({ cells }, overrides) as ProductList;
  const product: ProductList["product"] = (index) => {
    const row = list.product(index);
    return row.kind === "gap" || index > 0 ? row : { ...row, draft: { ...row.draft, doubts: [CLAUSE], theirs: {} } };
  };
  return { ...list, product };
}

test("the reader's doubt reaches a block's status, advice, warnings and sweeps", () => {
  const block = blockWith(EOQ, { doubts: [CLAUSE] });
  expect(planReport(block).headline.endsWith(`Check first: ${CLAUSE}.`)).toBe(true);
  const sweep = finish(
    reportOn({ report: "sweep", output: "lotSize", axes: [{ parameter: "demand", values: [1, 1e6] }] }, block),
  );
  expect([planReport(block).method, sweep.warnings]).toEqual(["", [`Check first: ${CLAUSE}.`]]);
  expect(records(finish(sweepTable(block, readAxis("holdingCost", [[5]]))))[0].Status).toBe(STATUS);
});

test("it reaches a list's statuses, and its reports count the rows", () => {
  const [list, shared] = [doubtedList(), doubtedList("Stock budget", 100)];
  for (const table of [plannersTable(list), allocateTable(shared)])
    expect(records(finish(table)).map(({ Status }) => Status)).toEqual([STATUS, "proven best"]);
  expect(byLabel(finish(scheduleTable(list, "summary"))).Status).toBe(STATUS);
  for (const job of [productsReport(list), allocationReport(shared), scheduleReport(list, 0, {})]) {
    const cells = reportSheet(finished(finish(job), list), { date: "" }).contents.flatMap((each) => each.cells.flat());
    expect(cells).toContain(`1 row is in doubt: ${CLAUSE}.`);
  }
});

test.each([
  [605, undefined],
  [700, "Your sheet's lot size is 700; EPQ's is 600."],
])("the author's own lot of %d gives the note %p", (lotSize, note) => {
  expect(byLabel(finish(plannersTable(blockWith(EOQ, { theirs: { lotSize } })))).Notes).toBe(note);
});

test("a reorder point alone has a report that can be live", () => {
  const block = blockWith(["Daily demand", 30, "Lead time (days)", 10, "Safety stock", 20], { doubts: [CLAUSE] });
  const report = finish(reportOn({ report: "plan" }, block));
  expect(byLabel(report.sections[0].table)).toMatchObject({ "Reorder point (units)": 320, "Safety stock (units)": 20 });
  expect([report.question, report.headline]).toEqual([
    { report: "plan" },
    expect.stringContaining(`Check first: ${CLAUSE}.`),
  ]);
  expect(reorderOnly(readPairs([...EOQ, "Lead time", 0.1]).draft)).toBeUndefined();
});

test("the chart of stock starts and ends at a safety stock of one's own", () => {
  const [, { series }] = planReport(readPairs([...EOQ, "Safety stock", 20])).charts;
  expect(series[0].cells.map((value) => Math.round(Number(value)))).toEqual([20, 620, 620, 620, 20]);
});

test("the scenarios page says once how to settle a doubt that they share", () => {
  // prettier-ignore
  const cells = [
    ["", "Base", "Upside"], ["Annual demand", 30_000, 35_000], ["Annual capacity", 40_000, ""],
    ["Holding cost per unit per year", 3, ""], ["Setup cost", 600, ""], ["Setup time (hours)", 4, ""],
  ];
  const { notes } = paneOn(cells).report({ report: "scenarios" });
  expect(notes).toEqual([expect.stringMatching(/^Setup time is not used\. .*[Hh]ours per/)]);
});
