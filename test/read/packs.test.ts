import { cellsIn, paneOn, sentencesIn } from "../support/reports";

// √(2·120000·90 / (0.18·6)) is 4,472, and a year costs 720,000 + 4,830.
// prettier-ignore
const CASES = [["Demand (cases/year)", 120_000], ["Unit cost (£)", 6], ["Order cost", 90], ["Carrying rate", "18%"]];
const planFor = (cells: unknown[][], matches: any[] = []) =>
  sentencesIn(paneOn(cells, matches).report({ report: "plan" }));
const RIGHT = /^Order 4,472 cases .* costs £724,830 a year/;

test.each(["Royalty per case", "Deposit per case", "Cases", "Qty (cases)", "Cases per layer", "Boxes", "Qty (boxes)"])(
  "%p is no pack size",
  (label) => {
    const said = planFor([...CASES, [label, 12]]);
    expect(said).toMatch(RIGHT);
    expect(said).toContain(`Check first: "${label}" is not used.`);
  },
);

test("a supplier's minimum in cases is no pack size, and holds once both columns have it", () => {
  // prettier-ignore
  const sheet = (made: unknown) => [
    ["", "Make", "Buy"], ["Demand (cases/year)", 120_000, 120_000], ["Capacity (cases/year)", 96_000, ""],
    ["Unit cost (£)", 6.4, 6], ["Setup / order cost (£)", 350, 90], ["Carrying rate", "18%", "18%"],
    ["Minimum order (cases)", made, 5000],
  ];
  const said = (made: unknown) => paneOn(sheet(made)).report({ report: "compare", fixed: {} }).headline;
  expect(said("")).toBe('Buy everything. It costs £724,830 a year. Check first: "Minimum order (cases)" is not used.');
  // 720,000 + 24 × 90 + 2,500 × 1.08.
  expect(said(5000)).toBe("Buy everything. It costs £724,860 a year.");
});

test.each([
  ["Cost per bottle (£)", "Bottles per case"],
  ["Cost per bar (£)", "Bars per case"],
  ["Unit cost (£)", "Units per case"],
])("%p is plainly converted by %p", (cost, size) => {
  const said = planFor([...CASES.with(1, [cost, 0.5]), [size, 12]]);
  expect(said).toMatch(RIGHT);
  expect(said).not.toContain("Check first");
});

test.each(["Bottles per case", "Case pack"])("a unit cost beside %p may be that of a case", (size) => {
  const cells = [...CASES, [size, 12]];
  expect(planFor(cells)).toContain('Check first: "Unit cost (£)" is taken to count by the piece');
  const settled = planFor(cells, [{ theirs: "Unit cost (£)", ours: "Unit cost (per case)" }]);
  expect(settled).toMatch(RIGHT);
  expect(settled).not.toContain("Check first");
});

test("a cost per bar is doubted where demand is in cases of an unknown size", () => {
  expect(planFor(CASES.with(1, ["Cost per bar", 0.5]))).toContain('Check first: "Cost per bar" is taken as per case.');
});

test("a written sheet shows the pack size, and what it converts", () => {
  const cells = [...CASES.with(1, ["Cost per bar", 0.5]), ["Bars per case", 12]];
  const sheet = paneOn(cells).sheet({ report: "plan" });
  expect(sheet.contents.flatMap((part) => part.cells)).toContainEqual(["Bars per case", 12]);
  expect(cellsIn(sheet).join(" ")).toContain('"Cost per bar" is multiplied by "Bars per case".');
});

test.each(["Boxes", "Qty (boxes)"])("%p neither converts a demand in boxes nor rounds one in units", (label) => {
  expect(planFor([...CASES.with(0, ["Demand (boxes/year)", 120_000]), [label, 12]])).toMatch(/^Order 4,472 boxes/);
  expect(planFor([...CASES.with(0, ["Annual demand", 120_000]), [label, 700]])).toMatch(/^Order 4,472 units/);
});
