import { finish } from "../../src/model/job";
import { sizeOf } from "../../src/reports/live/frames";
import { liveTable } from "../../src/reports/live/liveTable";
import { parseSetup, rowsOf } from "../../src/reports/live/setup";
import { Question } from "../../src/reports/report";
import stored from "../cases/live-setup-v1.json";
import { BOUGHT, CASES, SHORT_PLANT, cellsIn, paneOn, sentencesIn } from "../support/reports";
import { byLabel } from "../support/tables";

type Typed = [unknown[][], unknown[][]];
const NONE: Typed = [[[""]], [[""]]];

/** What a live sheet with this setup shows for these cells. */
function shown(setup: string, cells: unknown[][], typed = NONE, overrides: unknown[] = []) {
  const table = finish(liveTable(setup, typed, cells, overrides));
  const parsed = parseSetup(setup);
  const starts = rowsOf(parsed);
  const text = table
    .slice(0, starts.notes)
    .map(([line]) => line)
    .filter(Boolean)
    .join(" ");
  const tables = parsed.frames.map((frame, at) => {
    const { rows, columns } = sizeOf(frame);
    return table.slice(starts.frames[at], starts.frames[at] + rows).map((row) => row.slice(0, columns));
  });
  return { text, tables };
}

const setupOf = (cells: unknown[][], question: Question, formats: any[][] = []) =>
  String(
    cellsIn(paneOn(cells, [], formats).sheet(question, true)).find((cell) => String(cell).startsWith('{"version"')),
  );
const filled = (table: unknown[][]) => table.filter((row) => row.some((cell) => cell !== ""));
const column = (values: unknown[]) => values.map((value) => [value]);

// prettier-ignore
const SHEETS: [string, unknown[][], (typed: Typed) => Question, Typed][] = [
  ["plan", BOUGHT, () => ({ report: "plan" }), NONE],
  ["comparison", SHORT_PLANT, () => ({ report: "compare", fixed: {} }), NONE],
  ["scenarios", CASES, () => ({ report: "scenarios" }), NONE],
  ["sweep", BOUGHT, ([values]) => ({ report: "sweep", output: "totalCost", axes: [{ parameter: "lotSize", values: values.flat() }] }),
    [column([500, 900, 1500]), [[""]]]],
  ["two-way table", BOUGHT, ([down, across]) => ({ report: "sweep", output: "lotSize",
    axes: [{ parameter: "demand", values: down.flat() }, { parameter: "orderCost", values: across.flat() }] }),
    [column([5000, 20_000]), [[25, 100]]]],
  ["tornado", BOUGHT, ([changes, ends]) => ({ report: "sensitivity", output: "lotCost", parameters: ["demand", "orderCost"], changes: changes.flat(), ends }),
    [column([-0.1, 0.1]), [[100, 90_000], [40, 60]]]],
  ["goal", BOUGHT, ([[[target]]]) => ({ report: "goal", output: "totalCost", target, parameter: "orderCost" }), [[[52_000]], [[""]]]],
];

/** Each cell that holds a number, changed in turn. */
function edits(cells: unknown[][], factor: number) {
  const changed = (cell: unknown) =>
    typeof cell === "number"
      ? cell * factor
      : String(cell).replace(/[\d.]+/, (number) => String(Number(number) * factor));
  return cells.flatMap((row, down) =>
    row.flatMap((cell, across) =>
      /^\W*\d/.test(String(cell)) ? [cells.with(down, row.with(across, changed(cell)))] : [],
    ),
  );
}

test.each(SHEETS)(
  "a live %s is as one written afresh, after an edit to any input or shaded cell",
  (_, cells, ask, typed) => {
    const setup = setupOf(cells, ask(typed));
    const cases: [unknown[][], Typed][] = [
      ...edits(cells, 1.01).map((edited): [unknown[][], Typed] => [edited, typed]),
      ...edits(typed[0], 1.25).map((edited): [unknown[][], Typed] => [cells, [edited, typed[1]]]),
      ...edits(typed[1], 1.25).map((edited): [unknown[][], Typed] => [cells, [typed[0], edited]]),
    ];
    const seen = new Set<string>();
    for (const [inputs, values] of cases) {
      const pane = paneOn(inputs);
      const fresh = pane.report(ask(values));
      const live = shown(setup, inputs, values, pane.overrides);
      expect(live.text).toBe(sentencesIn(fresh));
      expect(live.tables.slice(0, fresh.sections.length).map(filled)).toEqual(fresh.sections.map(({ table }) => table));
      seen.add(JSON.stringify(live));
    }
    // The tax rate, and today's lot in a sweep, change nothing.
    expect(seen.size).toBeGreaterThanOrEqual(cases.length - 3);
  },
);

test("inputs with no plan give the reason and no figure", () => {
  const made = [...BOUGHT, ["Production rate per year", 20_000]];
  const { text, tables } = shown(setupOf(made, { report: "plan" }), made.with(0, ["Annual demand", 30_000]));
  expect(text).toMatch(/No runnable plan: Demand is 30000 per year, but the line can make only 20000\./);
  expect(text).not.toMatch(/again/);
  expect([tables.flat(2).filter((cell) => typeof cell === "number"), tables[0][1][0]]).toEqual([
    [],
    "Lot size (units)",
  ]);
});

test("a row that comes or goes moves no figure under another's label, and one without room is named", () => {
  const setup = setupOf([...BOUGHT, ["Lead time (weeks)", ""]], { report: "plan" });
  const { text, tables } = shown(setup, [...BOUGHT.with(4, ["Current lot size", ""]), ["Lead time (weeks)", 2]]);
  expect(text).toContain('more to show than this sheet has room for: "Reorder point (units)"');
  expect(byLabel(tables.slice(0, 2).flat())).toMatchObject({
    "Lots per year": 10,
    "Total cost": 51_000,
    "Saving on today's lot": "",
  });
});

test("a scenario's own current lot leaves the headline its gain, and a 0 is a 0", () => {
  const full = CASES.map(([label, base, upside]) => [label, base, upside || base]);
  const setup = setupOf(full, { report: "scenarios" });
  expect(shown(setup, full.with(6, ["Current lot size", 2000, 500])).text).toContain("loses at most $500 a year");
  expect(shown(setup, full.with(1, ["Annual demand", 10_000, 0])).text).toMatch(/Upside: bad input/);
});

test("a shaded cell that is cleared is left out, and one with text is named", () => {
  const [, , ask, typed] = SHEETS[3];
  const { text, tables } = shown(setupOf(BOUGHT, ask(typed)), BOUGHT, [column(["", "lots", 2000]), [[""]]]);
  expect(tables[0].slice(1).map((row) => row[1])).toEqual(["", "", 51_250]);
  expect(text).toContain('Lot size is "lots"; type a number.');
  expect(text).toContain("The best Lot size is 1,000, which is outside the values tried.");
});

test("a sheet stored in version 1 fills every table that it has", () => {
  for (const [at, setup] of stored.entries()) {
    const [, cells, , typed] = SHEETS[at];
    const { text, tables } = shown(JSON.stringify(setup), cells, typed, paneOn(cells).overrides);
    expect(text).not.toMatch(/more to show/);
    expect(tables.filter((table) => !table.flat().some((cell) => typeof cell === "number"))).toEqual([]);
  }
  expect(stored).toHaveLength(SHEETS.length);
  const cleared = shown(JSON.stringify(stored[0]), BOUGHT.with(4, ["Current lot size", ""]));
  expect(cleared.text).toContain('"Current lot size" is blank now');
});

test.each([
  ["{", /^Write the sheet again/],
  ['{"version":3}', /^Update EPQ/],
])("the setup %p is refused", (setup, cure) => {
  expect(() => parseSetup(setup)).toThrow(cure);
});

test("a live sheet speaks in the labels that a formula could not have read by itself", () => {
  const cells = [...BOUGHT.with(3, ["Finance", "12%"]), ["Shed", "8%"]];
  const matches = ["Finance", "Shed"].map((theirs) => ({ theirs, ours: "Carrying rate" }));
  const setup = cellsIn(paneOn(cells, matches).sheet({ report: "plan" }, true)).find((cell) =>
    String(cell).startsWith("{"),
  );
  const said = finish(liveTable(setup, NONE, cells, []))
    .flat()
    .join(" ");
  expect(said).toMatch(/Order 1,000 units.*Carrying rate is the sum of "Finance" and "Shed"\./);
});

describe("a label that only its cell's format makes plain", () => {
  const sheetWith = (label: string) => {
    // prettier-ignore
    const cells = [["Shipments", 10_000, "per year"], [label, 50, ""], ["Holding cost per unit", 1, "per year"]];
    return { cells, setup: setupOf(cells, { report: "plan" }, [[], [undefined, '"$"#,##0'], []]) };
  };

  test("is matched for the live sheet, which keeps the doubts on other labels", () => {
    const { cells, setup } = sheetWith("Washout and changeover");
    expect(shown(setup, cells).text).toMatch(/1,000 units.*"Shipments" is taken as Demand/);
  });

  test("is named if the pane itself is unsure of it", () => {
    expect(() => sheetWith("Washout")).toThrow(/read "Washout" another way/);
  });
});

describe("WACC and storage as two rows", () => {
  // prettier-ignore
  const cells = [
    ["Monthly usage", 1450], ["Unit cost", 38.6], ["Order cost", 142], ["WACC", 0.0875], ["Storage cost per kit per month", 0.32],
  ];
  const formats = ["0", '"$"0.00', '"$"0', "0.00%", '"$"0.00'].map((format) => [undefined, format]);
  const setup = setupOf(cells, { report: "plan" }, formats);

  test("the live sheet has no doubt that the pane had not", () => {
    // √(2·17400·142 / (3.84 + 3.3775)) = 827.4
    expect(shown(setup, cells).text).toMatch(/^Order 827 units/);
    expect(shown(setup, cells).text).not.toMatch(/Check first|blank/);
  });

  test.each([3, 4])("it warns when row %p is cleared", (row) => {
    const [label] = cells[row];
    expect(shown(setup, cells.with(row, [label, ""])).text).toContain(
      `"${label}" is blank now, so the plan is made without it.`,
    );
  });
});

test("a change typed as -20 is named, and not taken as a fall of 2000%", () => {
  const setup = setupOf(BOUGHT, {
    report: "sensitivity",
    output: "lotCost",
    parameters: ["demand"],
    changes: [-0.1, 0.1],
    ends: [],
  });
  const { text } = shown(setup, BOUGHT, [column([-20, 0.1]), [[9000, 11_000]]]);
  expect(text).toContain("A change is -20; type a percentage, such as -10%.");
  expect(text).not.toContain("2000%");
});
