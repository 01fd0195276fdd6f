import "./sampleCosts";
import {
  ADDED_COST_KEYS,
  INPUTS,
  INPUT_KEYS,
  InputKey,
  isOfTimeline,
  isOfToday,
  labelOf,
  nameOf,
  rangeOf,
} from "../../src/model/inputs";
import { anyInputNamed, readRange, readTimeline } from "../../src/read";
import { meaningByVocabulary, meaningOf } from "../../src/read/labels/meaning";

type Row = [label: string, value: unknown];

/** What makes the sheet a plan's, less whatever would be a rival of this input. */
function othersThan(key: InputKey): Row[] {
  const rows: Partial<Record<InputKey, Row>> = {
    demand: ["Annual demand", 12_000],
    setupCost: ["Setup cost", 30],
    holdingCost: ["Holding cost per unit per year", 2],
    // A bare Price is the selling price only beside a cost, and a bare Max stock is today's only beside a stock.
    unitCost: ["Unit cost", 5],
    ...(isOfToday(key) && { onHand: ["On hand", 40] }),
  };
  delete rows[key === "materialCost" ? "unitCost" : isOfTimeline(key) ? "demand" : key];
  return Object.values(rows);
}

function valueFor(key: InputKey) {
  const { choices, counts, unit } = INPUTS[key];
  if (choices) return choices[1];
  if (counts) return Math.floor(0.7 * rangeOf(key as any).max);
  return key === "startDate" ? 46_000 : unit.percent ? 0.6 : 3;
}

const MONTHS = ["Jan", "Feb", "Mar"];
const LAYOUTS = {
  block: (rows: Row[], byPeriod: boolean) =>
    byPeriod
      ? [...rows, [], ["Month", ...MONTHS], ["Demand", 10, 20, 30]].map((row) =>
          [0, 1, 2, 3].map((at) => row[at] ?? ""),
        )
      : rows,
  list: (rows: Row[], byPeriod: boolean) => [
    ["SKU", ...rows.map(([label]) => label), ...(byPeriod ? MONTHS : [])],
    ...["A", "B"].map((name) => [name, ...rows.map(([, value]) => value), ...(byPeriod ? [10, 20, 30] : [])]),
  ],
};

function inputTaking(label: string, key: InputKey, layout: keyof typeof LAYOUTS = "block") {
  const cells = LAYOUTS[layout]([...othersThan(key), [label, valueFor(key)]], isOfTimeline(key));
  const { matching } = isOfTimeline(key) ? readTimeline({ cells }).reading : readRange({ cells });
  return [...matching.matches, ...matching.today].find(({ field }) => field.label === label)?.key;
}

/** "rate" may be any rate, and "endingStock" a result, so the reader asks. */
const AMBIGUOUS_KEYS = ["rate", "endingStock"];

describe.each(INPUT_KEYS)("%s", (key) => {
  const labels = [nameOf(key), labelOf(key), INPUTS[key].symbol ?? [], AMBIGUOUS_KEYS.includes(key) ? [] : key].flat();
  test("its name, symbol and key read back in a block, in a list and as an override", () => {
    for (const label of labels) {
      const [block, list] = [inputTaking(label, key), inputTaking(label, key, "list")];
      expect({ label, block, list, override: anyInputNamed(label) }).toEqual({
        label,
        block: key,
        list: key,
        override: key,
      });
    }
  });
});

describe.each(ADDED_COST_KEYS)("the added cost %s", (key) => {
  const { name, per, unit } = INPUTS[key];

  test("takes no name that is another input's", () => {
    const meaning = meaningByVocabulary(name);
    expect(meaning.kind === "unnamed" || (meaning.kind === "term" && meaning.term.vague) ? "free" : meaning).toBe(
      "free",
    );
  });

  test("is read with a unit, in any case and spacing", () => {
    const labels = [`${name} ($)`, `${name} per ${per}`, name.toUpperCase().replace(/\W+/g, "_"), `${name}s`];
    if (unit.timePower) labels.push(`Annual ${name.toLowerCase()}`, `${name} (EUR/month)`);
    for (const label of labels) expect([label, inputTaking(label, key)]).toEqual([label, key]);
  });

  test("is not read from a label that says it is something else", () => {
    const labels = [`Previous ${name}`, `# ${name}`, `${name} (%)`, `${name} per ${unit.quantity ? "order" : "unit"}`];
    if (!unit.timePower) labels.push(`${name} per year`);
    expect(labels.filter((label) => inputTaking(label, key) === key)).toEqual([]);
  });

  test("has no unit that comes from the words of its name", () => {
    expect(meaningOf(name).unit).toEqual({ currencies: [], periods: [] });
  });
});
