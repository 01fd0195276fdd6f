// What holds for any sheet by period: no number is dropped in silence, and no grid breaks the reader.
import { TimelineInputs, ledgerOf, readTimeline } from "../../src/read";
import { contains } from "../../src/read/cells/source";
import { unlessRefused } from "../../src/read/findings/errors";
import { randomSource } from "../support/randomModels";
import { LAYOUTS } from "../support/timelineLayouts";
import { Cells, everyWay, inPane, valuesIn } from "../support/timelineSheets";

const outcomeOf = (read: TimelineInputs | undefined): string => JSON.stringify(read && [read.headings, valuesIn(read)]);

test.each(LAYOUTS)("in %s, each number changes what is read or is in the ledger as not used", (_, cells, overrides) => {
  const read = inPane(cells, overrides);
  const unused = ledgerOf(read.reading).flatMap(({ state, field }) => (state === "used" ? [] : (field.areas ?? [])));
  // Of a row of stock, only the first period counts.
  const isStock = (row: number): boolean => /on hand|opening|beginning/i.test(cells[row].join());
  const silent = cells.flatMap((line, row) =>
    line.flatMap((cell, column) => {
      if (
        typeof cell !== "number" ||
        cell === 0 ||
        isStock(row) ||
        unused.some((area) => contains(area, { row, column }))
      )
        return [];
      const changed = cells.with(row, line.with(column, cell + 7));
      return outcomeOf(unlessRefused(() => inPane(changed, overrides))) === outcomeOf(read) ? [[row, column]] : [];
    }),
  );
  expect(silent).toEqual([]);
});

test("a damaged sheet is read or refused, and every row by period is whole", () => {
  const { pick, between } = randomSource(19);
  const JUNK = [
    "",
    0,
    -1,
    1,
    2027,
    46388,
    "Jan",
    "Total",
    "Demand",
    "Line",
    "Hours available",
    "Actual",
    "#N/A",
    true,
    null,
    "12%",
  ];
  const damage: ((cells: Cells, row: number, column: number) => Cells)[] = [
    (cells, row, column) => cells.with(row, Object.assign([...cells[row]], { [column]: pick(JUNK) })),
    (cells, row) => cells.toSpliced(row, 1),
    (cells, row) => cells.toSpliced(row, 0, pick([[], ...cells])),
    (cells, _, column) => cells.map((line) => line.toSpliced(column, 1)),
    (cells) => Array.from({ length: 12 }, (_, column) => cells.map((line) => line[column])),
  ];
  for (let trial = 0; trial < 200; trial++) {
    const [, sheet, overrides] = pick(LAYOUTS);
    let cells = sheet;
    for (let step = 0; step < 3 && cells.length > 1; step++)
      cells = pick(damage)(cells, Math.floor(between(0, cells.length)), Math.floor(between(0, 7)));
    const reads = unlessRefused(() => [...everyWay(cells, overrides), readTimeline({ cells }, overrides)]) ?? [];
    for (const { headings, products, reading } of reads) {
      ledgerOf(reading);
      const rows = products.flatMap(({ demand, byPeriod }) => [demand, ...Object.values(byPeriod)]);
      expect(rows.filter((row) => row.length !== headings.length || !row.every(Number.isFinite))).toEqual([]);
    }
  }
});
