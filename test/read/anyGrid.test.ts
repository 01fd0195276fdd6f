import { finish } from "../../src/model/job";
import { checkModel } from "../../src/model/check";
import { InputError, NoAnswerError, modelOf, readInputs } from "../../src/read";
import { optimizeTable } from "../../src/results/bestPlan";
import { fc } from "../support/arbitraries";
import { blockOf, printed1, tableOf, textbook } from "../support/models";

const WORDS = [
  ...Object.keys(printed1),
  "P",
  "p",
  "Q",
  "D",
  "Mode",
  "best",
  "paper",
  "SKU",
  "Value",
  "Unit",
  "#N/A",
  "# x",
  "1,5",
  "4,998",
  "20%",
  "constructor",
  "__proto__",
  "(",
  "",
];
const cell = fc.oneof(
  fc.constantFrom(...WORDS),
  fc.constantFrom(0, 1, 0.5, null, undefined, true, { code: "#REF!" }),
  fc.double(),
  fc.string({ unit: "grapheme" }),
  fc.date(),
);
const anyGrid = fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 10 });
const damagedGrid = fc
  .tuple(
    fc.constantFrom(blockOf(printed1), blockOf(textbook), tableOf([printed1, textbook])),
    fc.array(fc.tuple(fc.nat(), fc.nat(), cell), { maxLength: 3 }),
  )
  .map(([sound, edits]) => {
    const cells = sound.map((row) => [...row]);
    for (const [row, column, value] of edits) cells[row % cells.length][column % (cells[0].length + 1)] = value;
    return cells;
  });

test("any grid gives a checked model or a named error, and never a cell that Excel would show as 0", () => {
  const seen = { answers: 0, errors: 0 };
  fc.assert(
    fc.property(fc.oneof(anyGrid, damagedGrid), (cells) => {
      try {
        const inputs = readInputs({ cells, origin: { row: 0, column: 0 } });
        if (inputs.kind === "block") expect(checkModel(modelOf(inputs).given).kind).toBe("model");
        const table = finish(optimizeTable(inputs));
        expect(table.flat().filter((value) => typeof value !== "string" && !Number.isFinite(value))).toEqual([]);
        expect(new Set(table.map((row) => row.length)).size).toBe(1);
        seen.answers++;
      } catch (error) {
        if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
        expect(error.message).toMatch(/\w.*[.?]$/s);
        seen.errors++;
      }
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(seen.answers, seen.errors)).toBeGreaterThan(300);
});
