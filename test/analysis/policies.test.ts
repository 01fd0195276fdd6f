import { FixedValues, comparePolicies } from "../../src/analysis/policies";
import { Draft } from "../../src/model/inputs";
import { BOUGHT, LINEAR, MADE, PRICED, RATE_COSTS, SHORT, SUPPLIER, about, modelFor, planIn } from "./products";

const compare = (draft: Draft, fixed: FixedValues = {}) => comparePolicies(modelFor(draft), fixed);
const resultOf = (name: string, draft: Draft, fixed?: FixedValues) =>
  compare(draft, fixed).find((policy) => policy.name === name)!.result;
const applying = (draft: Draft, fixed?: FixedValues) => compare(draft, fixed).filter(({ applies }) => applies);

const RATED: Draft = { ...MADE, ...RATE_COSTS, rate: 0 };
const SUPPLY = ["All in-house", "All outsourced", "Best outsourced share"];

test("each policy costs what its own closed form says", () => {
  const draft = { ...MADE, ...SUPPLIER, supplierUnitPrice: 9, outsourcedShare: 1, currentLotSize: 500 };
  expect(applying(draft, { rate: 12_500 }).map(({ name, result }) => [name, -planIn(result).profit])).toEqual([
    ["Flexible", about(91_000)],
    ["Fixed rate", about(91_000)],
    ["All in-house", about(101_000)],
    ["All in-house, fixed rate", about(100_000 + Math.sqrt(400_000))],
    ["All outsourced", about(91_000)],
    ["Best outsourced share", about(91_000)],
    ["Current lot size", about(91_250)],
  ]);
});

test.each<[string, Draft, FixedValues, string[]]>([
  ["a bought item", BOUGHT, {}, []],
  ["a line with one rate", MADE, {}, []],
  ["a line and a rate to try", MADE, { rate: 30_000 }, ["Fixed rate"]],
  ["a line whose cost moves with its rate", RATED, {}, ["Fixed rate"]],
  ["paper mode", { ...MADE, mode: "paper" }, {}, ["Fixed rate"]],
  ["a demand curve", PRICED, {}, ["Fixed price"]],
  ["a price and no curve", { ...MADE, price: 15 }, {}, []],
  ["a price and another to try", { ...MADE, price: 15 }, { price: 16 }, ["Fixed price"]],
  ["a price and a demand to try", { ...MADE, price: 15 }, { demand: 9000 }, ["Fixed price"]],
  ["a least-cost job and a price to try", MADE, { price: 16 }, []],
  ["a least-cost job beside a curve", { ...MADE, ...LINEAR }, {}, []],
  ["a supplier", { ...MADE, ...SUPPLIER }, {}, SUPPLY],
])("the policies that apply to %s", (_, draft, fixed, names) => {
  expect(compare(draft, fixed)).toHaveLength(7);
  expect(applying(draft, fixed).map(({ name }) => name)).toEqual(["Flexible", ...names]);
});

describe("the fixed rate", () => {
  test.each<[string, Draft, FixedValues, number]>([
    ["the one asked for", { rate: 40_000 }, { rate: 25_000 }, 25_000],
    ["else the inputs' own", { rate: 40_000 }, {}, 40_000],
    ["else the cheapest", {}, {}, 20_000],
    ["the cheapest within the limits", { maxRate: 15_000 }, {}, 15_000],
    ["the cheapest in any period", { periods: { plan: "year", stated: { rate: "month" } } }, {}, 20_000],
    ["the flexible plan's, if none is cheapest", { toolCost: 0, maxRate: 30_000 }, {}, 30_000],
  ])("is %s", (_, more, fixed, rate) => {
    expect(planIn(resultOf("Fixed rate", { ...RATED, ...more }, fixed)).plan.rate).toBeCloseTo(rate, 6);
  });

  test.each<Draft>([BOUGHT, { ...RATED, toolCost: 0 }])("is asked for if %j suggests none", (draft) => {
    expect(resultOf("Fixed rate", draft)).toEqual({
      kind: "badInput",
      message: expect.stringMatching(/second argument/),
    });
  });

  test("is freed in the flexible plan only if the inputs price other rates", () => {
    expect(planIn(resultOf("Flexible", { ...RATED, rate: 40_000 })).plan.rate).toBeLessThan(20_000);
    expect(planIn(resultOf("Flexible", MADE)).plan.rate).toBe(20_000);
  });
});

describe("the fixed price", () => {
  test.each<[Draft, FixedValues, number, number]>([
    [{}, {}, 20, 1000],
    [{ priceFloor: 21 }, {}, 21, 900],
    [{ price: 25 }, {}, 25, 500],
    [{ price: 25 }, { price: 22 }, 22, 800],
    [{ price: 25, demand: 300 }, {}, 25, 300],
    [{ price: 25, demand: 300 }, { price: 22 }, 22, 800],
    [{ price: 25, demand: 300 }, { demand: 600 }, 25, 600],
  ])("with %j and %j it is %d, and sells %d", (more, fixed, price, demand) => {
    const draft = { ...PRICED, unitCost: 4, orderCost: 50, holdingCost: 1, ...more };
    expect(resultOf("Fixed price", draft, fixed)).toMatchObject({ plan: { price }, demand: about(demand) });
  });

  test("the flexible plan frees both the price and the demand", () => {
    expect(planIn(resultOf("Flexible", { ...PRICED, price: 25, demand: 300 })).profit).toBeCloseTo(10_000, 6);
  });

  test("without a curve, another price sells as much", () => {
    expect(planIn(resultOf("Fixed price", { ...MADE, price: 15 }, { price: 16 })).profit).toBeCloseTo(59_000, 6);
  });

  test.each<FixedValues>([{ price: 16 }, { demand: 9000 }])("%j cannot be compared with costs", (fixed) => {
    const message = expect.stringMatching(/have no price.*Add Price/);
    expect(resultOf("Fixed price", MADE, fixed)).toEqual({ kind: "badInput", message });
  });

  test("a least-cost job with nothing to try keeps its cost", () => {
    expect(planIn(resultOf("Fixed price", MADE)).profit).toBeCloseTo(-101_000, 6);
  });
});

describe("where a free rate or price has no best value", () => {
  // The nearer the rate is to the demand, the less stock there is, without end.
  const OPEN_RATE: Draft = { ...MADE, maxRate: 30_000 };
  const added = (draft: Draft, fixed?: FixedValues) => compare(draft, fixed).slice(7);

  test("the inputs' own plan is added only if it beats every other row", () => {
    expect(added(OPEN_RATE)).toEqual([]);
    expect(added(OPEN_RATE, { rate: 30_000 })).toMatchObject([
      { name: "Your inputs", applies: true, result: { profit: about(-101_000) } },
    ]);
  });

  test("so is the plan with a freed price", () => {
    const draft = { ...OPEN_RATE, ...LINEAR, demand: 0, price: 25 };
    expect(added(draft, { rate: 30_000 })).toMatchObject([
      { name: "Your inputs, best price", result: { plan: { rate: 20_000, price: about(20, 0) } } },
    ]);
  });

  test("the best share is that at the inputs' own rate", () => {
    expect(planIn(resultOf("Best outsourced share", { ...OPEN_RATE, ...SUPPLIER })).profit).toBeCloseTo(-101_000, 6);
  });

  test("or at their own price", () => {
    const inelastic: Draft = { ...LINEAR, demandCurve: "constant elasticity", priceElasticity: 0.5, price: 20 };
    const result = resultOf("Best outsourced share", { ...MADE, ...SUPPLIER, ...inelastic, demand: 0 });
    expect(planIn(result).plan).toMatchObject({ price: 20, share: 0 });
  });
});

test("the best share is at the free rate, where that is better than the inputs' own", () => {
  const result = resultOf("Best outsourced share", { ...RATED, ...SUPPLIER, rate: 40_000, supplierUnitPrice: 20 });
  expect(planIn(result).plan.rate).toBeLessThan(20_000);
});

test("the inputs' own plan is added, and no best share, where nothing says that buying is possible", () => {
  const names = applying({ ...MADE, maxRate: 30_000 }, { rate: 30_000 }).map(({ name }) => name);
  expect(names).toEqual(["Flexible", "Fixed rate", "Your inputs"]);
});

test("the best share applies even with no unit cost, if an early delivery beats the other rows", () => {
  const policies = applying({ ...SHORT, unitCost: 0, outsourcedShare: "best" });
  expect(policies.map(({ name, result }) => [name, planIn(result).plan.share])).toEqual([
    ["Flexible", 1],
    ["Best outsourced share", about(0.2)],
  ]);
});

test("inputs with no plan still get the usual rows", () => {
  expect(compare({ ...MADE, rate: 5000 }, { rate: 20_000 }).map(({ result }) => result.kind === "plan")).toEqual([
    false,
    true,
    false,
    false,
    true,
    true,
    true,
  ]);
});
