// Reads a sheet by period as each kind of caller gets it.
import { TimelineInputs, ledgerOf, readTimeline } from "../../src/read";

export type Cells = unknown[][];

export const MONTHS = ["Jan", "Feb", "Mar", "Apr"];
export const COSTS = ["Setup cost", 100, "Holding cost per unit per period", 1];

function padded(cells: Cells, blank: unknown): Cells {
  const width = Math.max(...cells.map(({ length }) => length));
  return cells.map((row) => Array.from({ length: width }, (_, at) => ((row[at] ?? "") === "" ? blank : row[at])));
}

const asText = (cells: Cells): Cells => cells.map((row) => row.map(String));
const origin = { row: 0, column: 0 };

export const inPane = (cells: Cells, overrides: unknown[] = COSTS): TimelineInputs =>
  readTimeline({ cells: padded(cells, ""), origin }, overrides);

/** In the pane, in a formula that gets 0 for a blank, and from a file of text. */
export const everyWay = (cells: Cells, overrides: unknown[] = COSTS): TimelineInputs[] => [
  inPane(cells, overrides),
  readTimeline({ cells: padded(cells, 0), isFormula: true }, overrides),
  readTimeline({ cells: asText(padded(cells, "")), origin }, overrides),
];

/** Each product's values by its name; a row by period takes the place of the draft's value. */
export function valuesIn({ products, reading }: TimelineInputs): Record<string, Record<string, unknown>> {
  return Object.fromEntries(
    products.map(({ name, line, draft, demand, byPeriod, problems }) => [
      name,
      {
        ...draft,
        ...byPeriod,
        line,
        demand,
        stated: { ...draft.periods?.stated, ...draft.timedIn },
        doubts: [...(draft.doubts ?? []), ...(draft.stockDoubts ?? [])],
        problems: [...reading.problems, ...problems].map(({ message }) => message),
      },
    ]),
  );
}

export const statesIn = ({ reading }: TimelineInputs): Record<string, string> =>
  Object.fromEntries(ledgerOf(reading).map(({ field, state }) => [field.label, state]));

/** It has just these products, with these values, and no doubt or problem that is not named. */
export function expectRead(cells: Cells, overrides: unknown[], expected: Record<string, object>): void {
  for (const read of everyWay(cells, overrides)) {
    const values = valuesIn(read);
    expect(Object.keys(values).sort()).toEqual(Object.keys(expected).sort());
    for (const name in expected) expect(values[name]).toMatchObject({ doubts: [], problems: [], ...expected[name] });
  }
}
