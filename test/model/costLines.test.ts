// Each line of cost, against sums by hand and the stock diagram of test/solver/stress, which shares no code with src.
import { statedCarbonPrice } from "../../src/model/carbon";
import { derivatives, hasConcaveSign } from "../../src/model/derivatives";
import { Draft, Plan } from "../../src/model/inputs";
import { mixOf } from "../../src/model/mix";
import { Model } from "../../src/model/model";
import {
  carbonOf,
  costOf,
  costOfKinds,
  costPerPeriod,
  emissionsOf,
  expectedProfit,
  termsOf,
} from "../../src/model/profit";
import { diagramOf } from "../solver/stress/diagram";
import { modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { LINEAR, PLANT, PRICED, SHOP, modelFrom, near, planOf } from "./drafts";

const costsOf = (model: Model, plan: Plan) =>
  Object.fromEntries(model.lines.map((line) => [line.name, costOf(model, plan, [line])]));

describe("the cycle of cycle.test.ts, which lasts 9.5 periods", () => {
  // 800 units are made, 150 of them reworked and 50 scrapped, and 200 are bought.
  // prettier-ignore
  const model = modelFrom(PLANT, {
    defectRate: 0.25, scrapShare: 0.25, reworkRate: 300, outsourcedShare: 0.2, safetyStock: 30,
    materialCost: 4, developmentCost: 800, toolCost: 0.01, outsourcingSetupFactor: -0.5, outsourcingPriceFactor: 0.2,
    reworkCost: 3, scrapCost: 7, reworkHoldingCost: 6,
    carbonPrice: 20, setupCarbonCost: 10, holdingCarbonCost: 2, reworkCarbonCost: 5, reworkHoldingCarbonCost: 4,
  });
  const plan = planOf(1000, { rate: 400, share: 0.2, price: 30 });
  const LINES: [name: string, kind: string, cost: number, carbon: number][] = [
    ["Setup", "lots", 60, 10],
    ["Production", "units", 800 * (4 + 2 + 4), 0],
    ["Outsourcing, fixed", "lots", 30, 5],
    ["Outsourcing, units", "units", 200 * 12, 0],
    ["Rework", "units", 150 * 8, 150 * 5],
    ["Holding, rework", "holding", 37.5 * 10, 37.5 * 4],
    ["Holding, stock", "holding", 3275 * 3, 3275 * 2],
    ["Scrap", "units", 50 * 7, 0],
    ["Holding, safety stock", "safety", 30 * 9.5 * 3, 30 * 9.5 * 2],
  ];

  test("has these lines, each with its part for carbon", () => {
    const found = model.lines.map((line) => [
      line.name,
      line.kind,
      9.5 * costOf(model, plan, [line]),
      9.5 * carbonOf(model, plan, line),
    ]);
    expect(found).toEqual(LINES.map(([name, kind, cost, carbon]) => [name, kind, near(cost), near(carbon)]));
  });

  test("has their sum as its cost, and the carbon costs over their price as its tonnes", () => {
    expect(expectedProfit(model, plan)).toEqual(near(3000 - 23_095 / 9.5));
    expect(costOfKinds(model, plan, ["lots", "safety"])).toEqual(near(945 / 9.5));
    expect(emissionsOf(model, plan)).toEqual(near(8035 / 20 / 9.5));
  });

  test("emits the same tonnes at another carbon price, and pays that price for them", () => {
    const dearer = modelFrom(model.given, { carbonPrice: 60, carbon: { statedAt: 20 } });
    expect(emissionsOf(dearer, plan)).toEqual(near(8035 / 20 / 9.5));
    expect(costOf(dearer, plan)).toEqual(near((23_095 + 2 * 8035) / 9.5));
    expect([statedCarbonPrice(PLANT), emissionsOf(modelFrom(PLANT), plan)]).toEqual([0, undefined]);
  });

  test("has no carbon in an order cost that is given", () => {
    const ordered = modelFrom(model.given, { orderCost: 45 });
    expect(emissionsOf(ordered, plan)).toEqual(near(8030 / 20 / 9.5));
  });
});

test("only the paper's seven lines are there unless an input calls for more", () => {
  expect([modelFrom(PLANT).lines.length, modelFrom(PLANT, { leadTime: 2 }).lines.length]).toEqual([7, 7]);
});

test("a backlog is charged its own cost, on its own triangle", () => {
  // Stock runs from 240 down to −60: it is in hand for 80% of the time, and short for 20%.
  const [model, plan] = [modelFrom(PLANT, { backorderCost: 4 }), planOf(400, { rate: 400 })];
  expect(costsOf(model, plan)).toMatchObject({ "Holding, stock": near(0.8 * 120), Backorders: near(4 * 0.2 * 30) });
  expect(costOfKinds(model, plan, ["holding"])).toEqual(near(120));
});

test.each<[Draft, number, number, number]>([
  [{ orderCost: 20 }, 0, 50, 0],
  [{ orderCost: 20 }, 0.5, 50, 20],
  [{ orderCost: 20 }, 1, 0, 20],
  [{ orderCost: 20, setupCost: 0 }, 0, 0, 20],
  [{ setupCost: 0, setupCarbonCost: 5 }, 0, 5, 0],
  [{ mode: "paper" }, 0, 50, 50],
  [{ mode: "paper" }, 1, 50, 50],
])("with %j and a share of %d, a lot pays %d to set up and %d to order", (given, share, setup, order) => {
  const costs = costsOf(modelFrom(PLANT, given), planOf(100, { rate: 400, share }));
  expect([costs.Setup, costs["Outsourcing, fixed"]]).toEqual([setup, order]);
});

test("a share of 0 or 1 can be taken as the limit of split lots, which pay both and value stock as made", () => {
  const model = modelFrom(PLANT, { unitCost: 10, supplierUnitPrice: 15, carryingRate: 0.2 });
  for (const share of [0, 1])
    expect(mixOf(model, share, false, undefined, true)).toMatchObject({
      setsUp: true,
      orders: true,
      allBought: false,
      holding: 3,
    });
  expect(mixOf(model, 1)).toMatchObject({ setsUp: false, early: false, allBought: true, holding: 4 });
});

const BREAKS = { "Break quantity 1": 200, "Break price 1": 9, "Carrying rate": 0.2, gamma1: 10 };
const DEFECTS = { "E[x]": 0.2, "Defect rate SD": 0.1, P1: 300, h1: 3, CR: 2, P: 400 };

test.each<[Record<string, unknown>, number]>([
  [DEFECTS, 0.3],
  [{ ...DEFECTS, "Scrap share": 0.4, "Scrap cost": 2 }, 0.3],
  [{ ...DEFECTS, "Scrap share": 0.4, Delivery: "first" }, 0.3],
  [{ ...DEFECTS, "Scrap share": 0.9, "E[x]": 0.7 }, 0],
  [{ ...DEFECTS, ...BREAKS, "Supplier unit price": 12, "Scrap share": 0.4, "Discount kind": "incremental" }, 0.6],
  [{ ...DEFECTS, ...BREAKS, "Supplier unit price": 12 }, 0.3],
  [{ ...DEFECTS, ...BREAKS, "Supplier unit price": 12, "Discount kind": "incremental" }, 1],
  [{ ...BREAKS, "E[x]": 0.2, "Scrap share": 1 }, 0],
  [{ ...BREAKS, "Discount kind": "incremental" }, 0],
  [{ ...BREAKS, "Backorder cost": 7 }, 0],
])("with %j and a share of %d, the cost is that of the stock diagram", (given, share) => {
  const inputs: Record<string, any> = { D: 100, K: 50, h: 1.5, pi: share, ...given };
  const rate = inputs.P ?? Infinity;
  const { profit } = diagramOf(inputs, share, inputs.Delivery === "first").outcome(rate, 500, 0, 100);
  expectNear(expectedProfit(modelOf(inputs), planOf(500, { rate, share })), profit, 1e-12);
});

test("a line that is never idle holds nothing, however large the lot", () => {
  const model = modelFrom(PLANT, { demand: 0.7 * 3, defectRate: 0.3, scrapShare: 1 });
  expect(costsOf(model, planOf(1e20, { rate: 3 }))["Holding, stock"]).toBeCloseTo((0.3 / 2) * 1e20, -6);
  const full = modelFrom(PLANT, { demand: 0.1 + 0.2 });
  expect(costsOf(full, planOf(1e20, { rate: 0.3 }))["Holding, stock"]).toBe(0);
});

describe("safety stock is held at what was paid for it", () => {
  // 500 units cost 200·10 + 300·9, or 9.4 each, so holding one costs 1 + 1.88.
  const GOODS: Draft = {
    ...SHOP,
    unitCost: 10,
    carryingRate: 0.2,
    breakQuantity1: 200,
    breakPrice1: 9,
    discountKind: "incremental",
  };
  const solverTerms = (model: Model) =>
    termsOf(model, mixOf(model, 0, false, model.supply.discounts?.tiers[0]), model.lines.slice(-1));

  test.each<Draft>([{ safetyStock: 30 }, { safetyTime: 0.3 }])("in a plan, with %j", (given) => {
    expect(costsOf(modelFrom(GOODS, given), planOf(500))["Holding, safety stock"]).toEqual(near(30 * 2.88));
  });

  test("and for the solver, before the lot is chosen", () => {
    expect(costPerPeriod(solverTerms(modelFrom(GOODS, { safetyTime: 0.3 })), 100, Infinity, 500)).toEqual(
      near(30 * 2.88),
    );
    const byLot = solverTerms(modelFrom(GOODS, { safetyStock: 30 }));
    expect(byLot).toMatchObject({ flat: 0, safety: { good: 1, holding: near(2.8), overLot: near(0.08 * 500) } });
  });

  test("which takes a fixed stock as a flat cost, and a fill rate's as one that follows the lot", () => {
    const SPOILT: Draft = { ...SHOP, holdingCost: 2, defectRate: 0.2, scrapShare: 1 };
    expect(solverTerms(modelFrom(SPOILT, { safetyStock: 30 }))).toMatchObject({ flat: near(60), safety: undefined });
    const filled = solverTerms(modelFrom(SPOILT, { leadTime: 1, demandSd: 9, fillRate: 0.99 }));
    expect(filled).toMatchObject({ flat: 0, safety: { good: 0.8, holding: near(2), overLot: 0 } });
  });
});

describe("derivatives", () => {
  const plan = planOf(200, { rate: 400, price: 20 });

  test.each<[Draft, number, string[]]>([
    [{ ...PRICED, toolCost: 0.01 }, 400, ["rate", "lotSize", "price"]],
    [{ ...PRICED, rate: 400, price: 20 }, 400, ["lotSize"]],
    [{ ...PRICED, lotSize: 200 }, Infinity, ["price"]],
    [LINEAR, Infinity, ["price"]],
  ])("with %j and a rate of %d are in %j only", (given, rate, decisions) => {
    const found = derivatives(modelFrom(given), { ...plan, rate });
    expect([found.decisions, found.gradient.length, found.hessian[0].length]).toEqual([
      decisions,
      decisions.length,
      decisions.length,
    ]);
  });

  test("in the lot are the textbook's, and count what is scrapped", () => {
    // Profit is −5000/Q − 0.375·Q.
    expect(derivatives(modelFrom(PLANT), plan)).toMatchObject({ gradient: [near(-0.25)], hessian: [[near(-0.00125)]] });
    const model = modelFrom(PLANT, { defectRate: 0.2, scrapShare: 0.5, reworkRate: 300 });
    const at = (lotSize: number) => expectedProfit(model, { ...plan, lotSize });
    expectNear(derivatives(model, plan).gradient[0], (at(200.01) - at(199.99)) / 0.02, 1e-7);
  });

  test("have the Hessian's leading minors, whose signs alternate at a maximum", () => {
    const { hessian, minors } = derivatives(modelFrom(PRICED, { developmentCost: 900, toolCost: 0.01 }), plan);
    const [[a, b, c], [, d, e], [, , f]] = hessian;
    [a, a * d - b * b, a * d * f + 2 * b * c * e - a * e * e - d * c * c - f * b * b].forEach((minor, order) =>
      expectNear(minors[order], minor, 1e-12),
    );
    expect(
      [
        [-1, 1, -1],
        [1, -1, 1],
        [0, 0, 0],
      ].map((each) => each.filter(hasConcaveSign).length),
    ).toEqual([3, 0, 0]);
  });
});
