import { referenceModel } from "../solver/stress/reference";
import { EPQ, best, byLabel, columnOf, records } from "../support/builtFunctions";
import { blockOf, example1, optima, reference, tableOf } from "../support/models";
import { expectNear } from "../support/near";

describe.each(reference.published)("Bachar et al. (2023): $name", ({ inputs, best: published, minors }) => {
  test("the plan, to 0.01", async () => {
    for (const [output, value] of Object.entries<number>(published))
      expectNear(await best(output, blockOf(inputs)), value, 0.01, 1);
  });

  test("the Hessian's minors, to 0.1%", async () => {
    const plan = await Promise.all(["P", "Q", "p"].map((output) => best(output, blockOf(inputs))));
    const table = await EPQ.HESSIAN(...plan, blockOf(inputs));
    minors.forEach((minor: number, index: number) =>
      expectNear(byLabel(table, index + 1)["Leading minors"], minor, 1e-3),
    );
    expect(byLabel(table)["Proposition 4: concave here"]).toBe("holds");
    expectNear(byLabel(table).Gradient, 0, 1e-8, 1);
  });

  test("paper mode gives the same plan", async () => {
    expectNear(await best("Q", blockOf(inputs), "Mode", "paper"), published.Q, 0.01, 1);
  });
});

test.each([
  ...reference.textbook.map((each) => ({ ...each, tolerance: 1e-9 })),
  ...reference.computed.map((each) => ({ ...each, tolerance: 1e-6 })),
])("$name", async ({ inputs, best: expected, tolerance }) => {
  for (const [output, value] of Object.entries<number>(expected))
    expectNear(await best(output, blockOf(inputs)), value, tolerance);
});

test("the 200 optima, each proven and runnable", async () => {
  for (const { inputs, best: expected, atCapacity } of optima) {
    const plan = byLabel(await EPQ.OPTIMIZE(blockOf(inputs)));
    const decisions = [plan["Production rate (P)"], plan["Lot size (Q)"], plan["Price (p)"]] as const;
    expectNear(plan["Profit (TEP)"], expected.TEP, 1e-8);
    expectNear(await EPQ.TEP(...decisions, blockOf(inputs)), expected.TEP, 1e-8);
    expect([plan.Status, await EPQ.CHECK(...decisions, blockOf(inputs))]).toEqual(["proven best", "OK"]);
    expect(referenceModel(inputs).isRunnable(...decisions)).toBe(true);
    expect(/capacity|rework/.test(plan["Limited by"])).toBe(atCapacity);
  }
});

test("the 200 optima as one product list", async () => {
  const rows = records(await EPQ.OPTIMIZE(tableOf(optima.map(({ inputs }) => inputs))));
  expect(rows.map((row) => row.SKU)).toEqual(optima.map((_, index) => `SKU-${index + 1}`));
  optima.forEach(({ best: expected }, index) => expectNear(rows[index]["Profit (TEP)"], expected.TEP, 1e-8));
});

test("sensitivity of the reconstructed Example 1", async () => {
  const cases = reference.sensitivityOfReconstructedExample1;
  const rows = records(
    await EPQ.SENSITIVITY(blockOf(example1), columnOf([...new Set(cases.map(({ parameter }) => parameter))])),
  );
  expect(rows.map((row) => [row.Parameter, row.Change])).toEqual(
    cases.map(({ parameter, change }) => [parameter, change]),
  );
  cases.forEach(({ P, Q, p, TEP }, index) => {
    const columns = { "Production rate (P)": P, "Lot size (Q)": Q, "Price (p)": p, "Profit (TEP)": TEP };
    for (const [heading, value] of Object.entries(columns)) expectNear(rows[index][heading], value, 1e-6);
    expectNear(rows[index]["Profit change"], TEP / 2242.593 - 1, 1e-6, 1);
  });
});

test("the paper's shortfalls of 52.65% and 12.45%", async () => {
  const shortfall = byLabel(await EPQ.COMPARE(blockOf(example1), 200, 500, 100), 5);
  expect([shortfall.Flexible, shortfall["Fixed rate"].toFixed(4), shortfall["Fixed price"].toFixed(4)]).toEqual([
    0,
    "0.5265",
    "0.1245",
  ]);
});

test.each([
  [undefined, 2242.59],
  [1, 2242.59],
  ["1 Printed", 18247.62],
  ["2", 4308.34],
  ["textbook", -40.47],
])("EXAMPLE(%p) solves to %p", async (name, profit) => {
  expectNear(await best("TEP", await EPQ.EXAMPLE(name)), profit, 0.01, 1);
});
