import { missedBeside } from "../../src/reports/sheets/besideRange";

const area = { row: 0, column: 0, rows: 2, columns: 5 };
const cells = [
  ["Annual demand", 1300, "", "Quantity", "Unit price"],
  ["Order cost", 8, "", 400, 0.72],
];
const missedUnder = (...under: unknown[][]) =>
  missedBeside({ sheetName: "Sheet1", area, cells, beside: { under, right: [] } }, false);

test("a price break just under the range is noticed, with the one after it", () => {
  expect(missedUnder(["", "", "", 800, 0.68])).toEqual({
    label: "800 | 0.68",
    side: "under",
    area: { ...area, rows: 3 },
  });
  expect(missedUnder(["", "", "", 800, 0.68], ["", "", "", 1600, 0.6])?.area.rows).toBe(4);
});

test.each([
  ["totals", ["", "", "", 1200, 1.47]],
  ["one number", ["", "", "", 800, ""]],
  ["numbers under other cells", ["", 800, 0.68, "", ""]],
  ["a blank row", ["", "", "", "", ""]],
])("%s under a price list is no further break", (_, row) => {
  expect(missedUnder(row)).toBeUndefined();
});
