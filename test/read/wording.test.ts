import { readRange, wordingOf } from "../../src/read";
import { inOwnWords, moneyText } from "../../src/results/wording";

function wording(label: string, cell: unknown, format?: string) {
  // prettier-ignore
  const cells = [["Annual demand", 1200], [label, cell], ["Holding cost per unit", 2]];
  return wordingOf(readRange({ cells, formats: [[], [undefined, format]] }));
}

test.each([
  ["Order cost", 50, undefined, "-1,235"],
  ["Order cost", 50, '"$"#,##0.00', "-$1,235"],
  ["Order cost", 50, "_-[$£-809]* #,##0_-;-[$£-809]* #,##0_-", "-£1,235"],
  ["Order cost", 50, "#,##0.00\\ [$€-407]", "-1,235 €"],
  ["Order cost", 50, "[$R$-416] #,##0", "-R$1,235"],
  ["Order cost", 50, "[$CHF] #,##0", "-CHF 1,235"],
  ["Order cost", 50, "[$-409]#,##0", "-1,235"],
  ["Order cost", "50 kr", undefined, "-1,235 kr"],
  ["Order cost (EUR)", 50, undefined, "-EUR 1,235"],
  ["Order cost (₹)", 50, undefined, "-₹1,235"],
])("%p of %p, formatted as %p, gives the amount %p", (label, cell, format, text) => {
  expect(moneyText({ wording: wording(label, cell, format) }, -1234.6)).toBe(text);
});

test("money that stays in thousands gets no sign", () => {
  // prettier-ignore
  const cells = [["Annual demand", 1200], ["Order cost ($000)", 5], ["Holding cost per unit ($000)", 2]];
  expect(wordingOf(readRange({ cells })).currency).toBeUndefined();
});

test("an input has the user's label, the labels of its parts, or ours where theirs is in another scale", () => {
  // prettier-ignore
  const cells = [
    ["Annual demand (000s)", 12], ["Changeover cost ($):", 400], ["Unit cost", 6], ["WACC", "9%"], ["Storage cost rate", "6%"],
  ];
  const own = wordingOf(readRange({ cells }));
  expect(own.names).toEqual({
    setupCost: "Changeover cost",
    unitCost: "Unit cost",
    carryingRate: "WACC + Storage cost rate",
  });
  expect(inOwnWords({ wording: own }, "Setup cost (K) and Demand (D)")).toBe("Changeover cost and Demand");
});

test.each([
  ["kg", true],
  ["L", true],
  ["each", undefined],
])("a list with goods in %p is measured: %p", (unit, isMeasured) => {
  // prettier-ignore
  const cells = [["SKU", "UoM", "D", "K", "h"], ["A", "each", 100, 5, 1], ["B", unit, 100, 5, 1]];
  expect(wordingOf(readRange({ cells })).isMeasured).toBe(isMeasured);
});

test("a label that is an input's own name is not said to be taken as itself", () => {
  // prettier-ignore
  const notesOn = (label: string) => JSON.stringify(readRange({ cells: [["Annual demand", 1200], ["Order cost", 50], ["Holding cost", 2], [label, 100]] }));
  expect(notesOn("Stock limit")).toContain("is counted in the plan.");
  expect(notesOn("Stock limit")).not.toContain("is taken as Stock limit");
});
