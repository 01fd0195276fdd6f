import {
  currentValue,
  inputMeant,
  relativeChange,
  solveAsGiven,
  solveDraft,
  solveModel,
  solveWith,
  withChanges,
} from "../../src/analysis/vary";
import { Draft, Parameter } from "../../src/model/inputs";
import { BOUGHT, LINEAR, MADE, PRICED, SHORT, SUPPLIER, about, modelFor, planFor, planIn } from "./products";

const messageOf = (result: object) => (result as { message?: string }).message;

describe("a line that cannot make everything", () => {
  // It makes 80%. The bought fifth is the only stock, and averages Q / 10.
  const COST = 104_000 + 2 * Math.sqrt(150 * 10_000 * 0.1);

  test("gets a share and a delivery, if the inputs leave them open", () => {
    expect(planFor(SHORT)).toMatchObject({ profit: about(-COST, 3), model: { choosesSupply: true, given: SHORT } });
  });

  test("has no plan if no share helps, and keeps its doubts", () => {
    for (const draft of [
      { ...SHORT, maxShare: 0.1 },
      { ...MADE, rate: 8000 },
    ]) {
      const result = solveDraft({ ...draft, doubts: ["a row is unread"] });
      expect(result).toMatchObject({ kind: "infeasible", doubts: [{ clause: "a row is unread" }] });
      expect(messageOf(result)).not.toMatch(/would/);
    }
  });

  test.each<[Draft, RegExp]>([
    [{}, /\. Set Delivery and Outsourced share to best for a plan that would cost 104,?7\d\d/],
    [{ outsourcedShare: 0.2 }, /\. Set Delivery to best for a plan that would cost 104,?7\d\d/],
    [{ outsourcedShare: 0.2, price: 15 }, /Set Delivery to best for a plan that would earn 45,?2\d\d/],
  ])("solved as given with %j, it is told the cure", (more, cure) => {
    expect(solveAsGiven(modelFor(SHORT, more))).toMatchObject({
      kind: "infeasible",
      message: expect.stringMatching(cure),
    });
  });

  test.each<Draft>([
    { outsourcedShare: 0 },
    { outsourcedShare: 0.1 },
    { outsourcedShare: 0.2, delivery: "after rework" },
    { supplierUnitPrice: 0 },
    { backorderCost: 5 },
  ])("with %j no cure is offered", (more) => {
    expect(messageOf(solveAsGiven(modelFor(SHORT, more)))).not.toMatch(/would/);
  });
});

test("a product that loses money when made is told of a supplier with whom it would not", () => {
  const dear = modelFor(MADE, SUPPLIER, LINEAR, { demand: 0, unitCost: 40 });
  expect(solveAsGiven(dear)).toMatchObject({ kind: "unprofitable", message: expect.stringMatching(/would earn/) });
});

test("a cost that falls without end is reported, and not hidden by buying", () => {
  const endless = solveDraft({ ...MADE, ...SUPPLIER, rate: 10_000 });
  expect([endless.kind, messageOf(endless)]).toEqual(["unbounded", expect.not.stringMatching(/would/)]);
});

test.each<Draft>([{}, { supplierUnitPrice: 12, maxShare: 0.001 }])(
  "with %j and no room for enough safety stock, the plan has the textbook's and a doubt",
  (more) => {
    const served = { rate: 11_000, leadTime: 0.05, demandSd: 2000, serviceLevel: 0.99, stockLimit: 1500 };
    const { plan, model } = planFor(MADE, served, { doubts: ["a row is unread"] }, more);
    expect(plan.lotSize).toBeCloseTo(Math.sqrt(2 * 100 * 10_000 * 11), 6);
    expect(model.doubts).toEqual([
      { clause: "a row is unread" },
      { clause: "the service cannot be kept", cure: expect.stringMatching(/Ease a limit, or ask for less service/) },
    ]);
    expect(solveDraft({ ...MADE, ...served, ...more, stockLimit: 10 }).kind).toBe("infeasible");
  },
);

test("every problem of a draft is in one message", () => {
  expect(solveDraft({ ...BOUGHT, holdingCost: -1, demand: -2 })).toEqual({
    kind: "badInput",
    message: expect.stringMatching(/^Demand \(D\) is -2.*\. Holding cost \(h\) is -1/),
  });
});

describe("a changed draft", () => {
  test("leaves the base as it was", () => {
    const base = { demand: 1, carbonPrice: 25 };
    expect([withChanges(base, [["demand", 2]]), base.demand]).toEqual([{ demand: 2, carbonPrice: 25 }, 1]);
  });

  test("drops the input's other name", () => {
    expect(withChanges({ unitCost: 10 }, [["materialCost", 8]])).toEqual({ unitCost: 0, materialCost: 8 });
    expect(withChanges({}, [["materialCost", 8]])).toEqual({ materialCost: 8 });
  });

  test("remembers the carbon price that its costs were stated at", () => {
    expect(withChanges({ carbonPrice: 25 }, [["carbonPrice", 50]]).carbon).toEqual({ statedAt: 25 });
    expect(withChanges({}, [["carbonPrice", 50]]).carbon).toBeUndefined();
  });

  test("takes a 0 that it was given for a true 0", () => {
    const base: Draft = { zeroMayBeBlank: ["setupCost", "holdingCost"] };
    expect(withChanges(base, [["setupCost", 0]]).zeroMayBeBlank).toEqual(["holdingCost"]);
  });
});

describe("one point of an analysis", () => {
  test("a 0 is refused only where it would mean that the input is not set", () => {
    const message = expect.stringMatching(/Lot size \(Q\) is 0; it must be above 0/);
    expect(solveWith(BOUGHT, ["demand", 5], ["lotSize", 0])).toEqual({ kind: "badInput", message });
    expect(planIn(solveWith(MADE, ["unitCost", 0], ["leadTime", 0], ["lotSize", 1000])).profit).toBeCloseTo(-1250, 6);
  });

  test("a value out of range is refused", () => {
    expect(messageOf(solveWith(BOUGHT, ["holdingCost", -1]))).toMatch(/Holding cost \(h\) is -1/);
  });

  test.each<[Draft, number]>([
    [{}, 23],
    [{ price: 20 }, 20],
    [{ demand: 900 }, 0],
  ])("with a curve and %j, a demand of 700 is at a price of %d", (more, price) => {
    const result = solveWith({ ...BOUGHT, ...PRICED, demand: 0, ...more }, ["demand", 700]);
    expect(result).toMatchObject({ plan: { price: about(price) }, demand: 700 });
  });
});

test.each<[Parameter, Draft, number]>([
  ["setupCost", MADE, 100],
  ["materialCost", MADE, 10],
  ["reworkCost", { ...MADE, reworkCost: 0 }, 0],
  ["worstDefectRate", { ...MADE, defectRate: 0.1, reworkRate: 1e6 }, 0.1],
  ["lotSize", { ...MADE, lotSize: "best" as never }, 2000],
  ["minLotSize", { ...MADE, minLotSize: 0 }, 2000],
  ["maxLotSize", MADE, 2000],
  ["currentLotSize", MADE, 2000],
  ["maxRate", { ...MADE, periods: { plan: "year", stated: { maxRate: "quarter" } } }, 5000],
  ["supplierUnitPrice", { ...MADE, outsourcingPriceFactor: 0.2 }, 12],
  ["demand", PRICED, 1000],
  ["price", PRICED, 20],
  ["rate", BOUGHT, 0],
  ["lotSize", { ...MADE, rate: 5000 }, 0],
])("today's value of %s, case %#", (key, draft, value) => {
  const model = modelFor(draft);
  expect(currentValue(model, key, solveModel(model))).toEqual(about(value));
});

test.each<[Draft, Parameter, Parameter]>([
  [BOUGHT, "setupCost", "orderCost"],
  [BOUGHT, "demand", "demand"],
  [SHORT, "setupCost", "setupCost"],
  [PRICED, "setupCost", "setupCost"],
])("the input meant, case %#", (draft, asked, meant) => expect(inputMeant(draft, asked)).toBe(meant));

test("a relative change needs two plans and a base that is not 0, and a smaller loss is a rise", () => {
  const [base, cheaper, none] = [planFor(BOUGHT), planFor(BOUGHT, { holdingCost: 0.25 }), solveDraft({})];
  const profit = (answer: typeof base) => answer.profit;
  expect(relativeChange(cheaper, base, profit)).toBeCloseTo(0.5, 9);
  expect([relativeChange(none, base, profit), relativeChange(base, none, profit)]).toEqual([undefined, undefined]);
  expect(relativeChange(cheaper, base, ({ plan }) => plan.share)).toBeUndefined();
});
