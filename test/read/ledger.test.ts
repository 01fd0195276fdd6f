// What holds for any sheet: no number is dropped in silence, no row sways another, and no fix misleads.
import { solveDraft } from "../../src/analysis/vary";
import { InputError, argumentsOf, blockOf, inputNamed, ledgerOf, problemsOf, readRange } from "../../src/read";
import { readTable } from "../../src/results/howRead";
import { statusOf } from "../../src/results/status";
import publicSheets from "../cases/publicSheets.json";
import { fc } from "../support/arbitraries";
import { Random, randomSource } from "../support/randomModels";
import { SHAPES } from "../support/shapes";
import { SHEETS } from "../support/sheets";
import { STRANGERS } from "../support/strangers";

const ALL = [...STRANGERS, ...SHAPES, ...SHEETS, ...publicSheets] as { cells: any[][]; overrides?: any[] }[];
const seeds = fc.noShrink(fc.integer()).map(randomSource);

/** Every product's inputs and problems as one text; or undefined if the range cannot be read at all. */
function modelsIn(cells: unknown[][], overrides: unknown[] = [], isFormula = false) {
  try {
    const reading = readRange({ cells, isFormula }, overrides);
    const { columns } = reading;
    const rows = Array.from({ length: columns ? columns.endRow - columns.firstRow : 1 }, (_, index) => {
      const { draft, problems } = blockOf(reading, index);
      const { doubts, theirs, zeroMayBeBlank, ...inputs } = draft;
      const name = columns?.source.cells[columns.firstRow + index][columns.nameColumn ?? -1];
      return [
        name,
        Object.entries(inputs)
          .filter(([, value]) => value)
          .sort(),
        problems.map(({ message }) => message),
      ];
    });
    return { reading, text: JSON.stringify(rows) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

// prettier-ignore
const UNRELATED = [
  "Headcount", "Sales rank", "Forklifts", "Dock doors", "Exchange rate", "Zone", "Inflation", "Pickers on site", "Postcode",
  "Customer rating", "Weight (kg)", "Bin number", "Competitor price", "Marketing spend index", "Fire drills",
];

/** With a row more below a block, or a column more beside a list. */
function withUnrelated({ pick, between }: Random, cells: any[][], isList: boolean) {
  const [label, value] = [pick(UNRELATED), Math.round(between(2, 900))];
  const header = cells.findIndex((row) => row.every((cell) => typeof cell === "string" && cell !== ""));
  // Beside a block above or below the list, that column would be the block's.
  if (isList)
    return header !== 0 || cells.some((row) => !row[0])
      ? undefined
      : cells.map((row) => [...row, row[0] === cells[0][0] ? label : value]);
  const valueColumn = cells[0].length === 2 ? 1 : undefined;
  return valueColumn && [...cells, ["", ""], [label, value]];
}

test("change any number, and either the model changes or READ names that cell as not used", () => {
  const seen = { changed: 0, named: 0 };
  fc.assert(
    fc.property(seeds, (random) => {
      const { cells: own, overrides } = random.pick(ALL);
      const isList = Boolean(modelsIn(own, overrides)?.reading.columns);
      const cells = (random.chance(0.4) && withUnrelated(random, own, isList)) || own;
      const places = cells.flatMap((row, down) =>
        row.flatMap((cell, across) => (typeof cell === "number" && cell ? [[down, across]] : [])),
      );
      if (places.length === 0) return;
      const [row, column] = random.pick(places);
      const edited = cells.map((line) => [...line]);
      edited[row][column] *= random.pick([0.77, 1.13]);
      const [before, after] = [cells, edited].map((each) => modelsIn(each, overrides));
      if (!after || before?.text !== after.text) return void seen.changed++;

      const covers = (area: any) =>
        row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
      const labels = ledgerOf(after.reading)
        .filter(({ field }) => field.areas?.some(covers))
        .map(({ field }) => field.label);
      const lines = readTable(after.reading).filter(([label]) => labels.includes(String(label)));
      const isNamed = lines.some(
        (line) =>
          line[1] === "question" ||
          /^Not used: |^An override replaces|^It says the same|counted once/.test(String(line[5])),
      );
      expect(isNamed || JSON.stringify({ edited, row, column, lines })).toBe(true);
      seen.named++;
    }),
    { numRuns: 2500 },
  );
  expect(Math.min(seen.changed, seen.named)).toBeGreaterThan(250);
});

test("an unrelated row changes no reading", () => {
  let compared = 0;
  const FIRST_RELEASE = [["Annual demand ($)", 9000], ["Setup cost", 30], ["Holding cost", 0.2], ["Production rate", 48_000]]; // prettier-ignore
  const sheets = [
    ...ALL,
    ...[[], [["Material cost", 10]], [["Price", 4]]].map((more) => ({
      cells: [...FIRST_RELEASE, ...more],
      overrides: [],
    })),
  ];
  for (const [index, { cells, overrides }] of sheets.entries()) {
    for (const isFormula of [false, true]) {
      const random = randomSource(2 * index + Number(isFormula));
      const before = modelsIn(cells, overrides, isFormula);
      const list = before?.reading.columns;
      // Where products run across, a further column is a further product.
      const isTurned = list && (list.isAcross || list.source.cells[0].length !== cells[0].length);
      const longer = before && !isTurned && withUnrelated(random, cells, Boolean(before.reading.columns));
      if (!longer) continue;
      expect([longer, modelsIn(longer, overrides, isFormula)?.text]).toEqual([longer, before.text]);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(250);
});

const IN_A_YEAR: Record<string, number> = { year: 1, quarter: 4, month: 12, week: 52, day: 250 };
// prettier-ignore
const OBSCURE = [
  ["Draw-off per #", "Peak demand per #", "Previous sales per #", "Burn/#", "Competitor demand per #"],
  ["Admin fee", "Previous order cost", "Paperwork charge", "Rush order cost"],
  ["Shelf fee per unit per #", "Previous holding cost per unit per #", "Insurance per unit per #", "Old storage cost ($/unit/#)"],
];

/** The lot for rows that each count as the input named, by the square-root formula. */
function lotOf(rows: { input?: string; yearly: number }[]) {
  const sum = (...inputs: string[]) =>
    rows.filter(({ input }) => inputs.includes(input!)).reduce((total, { yearly }) => total + yearly, 0);
  const [demand, rate] = [sum("demand"), sum("rate") || Infinity];
  return Math.sqrt((2 * demand * sum("orderCost", "setupCost")) / (sum("holdingCost") * (1 - demand / rate)));
}

test("any fix that is offered gives the right answer or a further question, never a wrong number", () => {
  const seen = { right: 0, asked: 0 };
  fc.assert(
    fc.property(seeds, ({ pick, scale, chance }) => {
      const rowFor = (label: string, yearly: number, input?: string) => {
        const period = pick(Object.keys(IN_A_YEAR));
        return {
          label: label.replace("#", period),
          value: yearly / (label.includes("#") ? IN_A_YEAR[period] : 1),
          yearly,
          input,
        };
      };
      const sizes = [scale(1e3, 1e5), scale(10, 500), scale(1.5, 20)];
      const plain = [["Demand per #", "demand"], ["Order cost", "orderCost"], ["Holding cost per unit per #", "holdingCost"]]; // prettier-ignore
      const odd = pick([0, 1, 2]);
      const rows = [
        ...plain
          .map(([label, input], index) => rowFor(label, sizes[index], input))
          .filter((_, index) => index !== odd || chance(0.5)),
        rowFor(pick(OBSCURE[odd]), 3 * sizes[odd]),
      ];
      const source = { cells: [...rows.map(({ label, value }) => [label, value]), ["Working days per year", 250]] };
      const read = (relabels: [string, string][]) =>
        blockOf(readRange(...argumentsOf({ sources: [source], relabels, pairs: [] })), 0);
      const first = read([]);
      for (const fix of [...ledgerOf(first.reading), ...problemsOf(first)].flatMap(({ fixes = [] }) => fixes)) {
        if (fix.kind !== "relabel") continue;
        const block = read([[fix.theirs, fix.ours]]);
        const result = solveDraft(block.draft);
        if (problemsOf(block).length > 0 || result.kind !== "plan" || !statusOf(result).startsWith("proven best")) {
          seen.asked++;
          continue;
        }
        const meant = rows.map((row) => (row.label === fix.theirs ? { ...row, input: inputNamed(fix.ours) } : row));
        const isRight = Math.abs(result.plan.lotSize / lotOf(meant) - 1) < 1e-9;
        expect(isRight || JSON.stringify([source.cells, fix])).toBe(true);
        seen.right++;
      }
    }),
    { numRuns: 600 },
  );
  expect(seen.right).toBeGreaterThan(Math.max(400, seen.asked));
});
