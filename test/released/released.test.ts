import Papa from "papaparse";
import { EPQ, byLabel, records } from "../support/builtFunctions";
import { scratch } from "../support/command";
import { bestUnderFillRate } from "../support/fillRate";
import { FILES, RELEASED_CALLS } from "./calls";
import { RELEASES } from "./releases";
import { butForRounding } from "./same";

const { epq, file } = scratch();
for (const [name, text] of Object.entries(FILES)) file(name, text);

/** The buyer with a fill rate, with one input multiplied. Its lot was chosen as if the safety stock did not depend on it. */
function filledBuyer(input = "", times = 1) {
  const of = (name: string, value: number) => (name === input ? times * value : value);
  const [demand, unitCost, fillRate] = [of("Demand", 4800), of("Unit cost", 12.5), of("Fill rate", 0.99)];
  const spread = of("Demand SD", 30) * Math.sqrt(of("Lead time", 2));
  const terms = { demand, orderCost: of("Order cost", 60), holding: unitCost * of("Carrying rate", 0.24) };
  const best = bestUnderFillRate({ ...terms, spread, fillRate });
  return { ...best, total: best.cost + demand * unitCost };
}

/** Released answers that were wrong, each with the rows that it has now. */
const CORRECTED: Record<string, Record<string, number>> = {
  "175 PLAN": {
    "Lot size": filledBuyer().lot,
    "Safety stock": filledBuyer().safetyStock,
    "Total cost": filledBuyer().total,
  },
  // The sheet's safety stock of 1,500, held at 0.30, was left out of the cost and the peak.
  "216 PLAN": { "Lot size": 1e7 ** 0.5, "Total cost": 9e5 ** 0.5 + 450, "Peak stock": 1e7 ** 0.5 + 1500 },
  // The same for 300, held at 1.50.
  "217 PLAN": { "Lot size": 2.4e6 ** 0.5, "Total cost": 5.4e6 ** 0.5 + 450, "Safety stock": 300 },
  // A lead time of "4 Arbeitstage" was dropped.
  "230 PLAN": { "Lot size": 3.125e7 ** 0.5, "Reorder point": 4 * 200 },
};

/** Released tables that were wrong, each with the cells that a row has now. */
const CORRECTED_ROWS: Record<string, (row: any) => Record<string, unknown>> = {
  "177 SENSITIVITY"({ Name, Change, Value }) {
    if (Name === "Fill rate" && Value >= 1) return { "Total cost": "" };
    const { lot, lotCost, total } = filledBuyer(Name, 1 + Change);
    return { "Lot size (Q)": lot, "Setup and holding cost": lotCost, "Total cost": total, Status: "proven best" };
  },
};

/** Calls that keep their numbers, but rest on a guess or leave a number open, and so are no longer proven best. */
const DOUBTED = ["187 PLAN", "189 SENSITIVITY", "196 PLAN", "225 PLAN", "228 PLAN", "229 PLAN", "259 PLAN"];

/** Tables that keep their numbers, but in some rows have an SD so large that the service is in doubt. */
const MAY_BE_LUMPY = ["174 SENSITIVITY", "177 SENSITIVITY"];
const IF_LUMPY = "best for what was read: the service cannot be kept if demand comes in lumps";

function withoutLumps(table: any[][]) {
  expect(table.flat()).toEqual(expect.arrayContaining([IF_LUMPY, "proven best"]));
  return table.map((row) => row.map((cell) => (cell === IF_LUMPY ? "proven best" : cell)));
}

/** PLAN's and READ's notes may be reworded, as long as they keep their place. */
function withoutNotes(id: string, table: any) {
  if (!/PLAN|READ/.test(id)) return table;
  const column = table[0].findIndex((heading: string) => /^Notes?$/.test(heading));
  return table.map((row: any[], index: number) =>
    row.map((cell, at) => ((index > 0 && at === column) || (row[0] === "Notes" && at === 1) ? "" : cell)),
  );
}

function withoutDoubts(table: any[][]) {
  expect(table.flat()).not.toContain("proven best");
  return table.map((row) => row.map((cell) => (/^best for what was read: /.test(cell) ? "proven best" : cell)));
}

describe.each(RELEASES)("as in $name", ({ functions, commands }) => {
  test.each(Object.keys(functions))("%s", async (id) => {
    const [name, ...args] = RELEASED_CALLS.find((each) => each.id === id)!.call;
    const spilled = await EPQ[name](...args);
    const actual = MAY_BE_LUMPY.includes(id) ? withoutLumps(spilled) : spilled;
    if (CORRECTED[id]) return expect(butForRounding(byLabel(actual), CORRECTED[id])).toMatchObject(CORRECTED[id]);
    if (CORRECTED_ROWS[id]) {
      const expected = records(functions[id]).map(CORRECTED_ROWS[id]);
      return expect(butForRounding(records(actual), expected)).toMatchObject(expected);
    }
    const [now, then] = [DOUBTED.includes(id) ? withoutDoubts(actual) : actual, functions[id]].map((table) =>
      withoutNotes(id, table),
    );
    expect(butForRounding(now, then)).toEqual(then);
  });

  test.each(Object.keys(commands))("epq %s", (line) => {
    const parsed = (text: string) =>
      line.includes("json") ? JSON.parse(text) : Papa.parse(text, { dynamicTyping: true, delimiter: "," }).data;
    const { status, stdout } = epq(...line.split(" "));
    expect([status, butForRounding(parsed(stdout), parsed(commands[line]))]).toEqual([0, parsed(commands[line])]);
  });
});
