import {
  breakEvenPrice,
  gainsFromChoosingSupply,
  mayGainFromDelivery,
  runningOn,
  withBestDelivery,
} from "../../src/analysis/makeOrBuy";
import { Draft } from "../../src/model/inputs";
import { BindingLimit } from "../../src/solver/outcome";
import { workDone } from "../../src/solver/work";
import { LINEAR, MADE, RATE_COSTS, SHORT, SUPPLIER, about, modelFor, planFor } from "./products";

describe("a delivery that comes first", () => {
  test.each<[Draft, number, BindingLimit["limit"][], boolean]>([
    [{ outsourcedShare: "best" }, 0, [], false],
    [{ outsourcedShare: "best" }, 1, [], true],
    [{ outsourcedShare: "best" }, 0, ["maxLotSize", "production"], true],
    [{ outsourcedShare: "best" }, 0, ["reworkRate"], true],
    [{ outsourcedShare: "best" }, 0, ["maxLotSize"], false],
    [{ outsourcedShare: 0.3 }, 0.3, ["production"], true],
    [{ outsourcedShare: 0 }, 0, ["production"], false],
    [{ outsourcedShare: 1 }, 1, [], false],
    [{ outsourcedShare: 0.3, delivery: "after rework" }, 0.3, ["production"], false],
    [{ outsourcedShare: 0.3, mode: "paper" }, 0.3, ["production"], false],
  ])("with %j, a share of %d and the limits %j, that it may help is %p", (more, share, binding, expected) => {
    const answer = planFor(MADE);
    const [model, limits] = [modelFor(MADE, more), binding.map((limit) => ({ limit }))];
    expect(mayGainFromDelivery({ ...answer, model, limits, plan: { ...answer.plan, share } })).toBe(expected);
  });

  test("it lets a short line make what it can, where otherwise all is bought", () => {
    // The bought fifth is the only stock, and averages Q / 10.
    expect(withBestDelivery(planFor(SHORT, { outsourcedShare: "best" }))).toMatchObject({
      plan: { share: about(0.2) },
      profit: about(-104_000 - 2 * Math.sqrt(150 * 10_000 * 0.1), 3),
      model: { supply: { delivery: "best", quote: 12 } },
    });
  });

  test.each<Draft>([{ supplierUnitPrice: 9 }, { delivery: "after rework" }])("it is not offered with %j", (more) => {
    expect(withBestDelivery(planFor(SHORT, { outsourcedShare: "best" }, more))).toBeUndefined();
  });
});

describe("a line that never stops", () => {
  const BUSY: Draft = { ...SHORT, outsourcedShare: 0.2, delivery: "first" };

  test.each<Draft>([{}, { setupCarbonCost: 30 }, { orderCost: 0, outsourcingSetupFactor: -0.5 }])(
    "with %j it pays only for orders, at 50 each",
    (more) => {
      expect(runningOn(planFor(BUSY, more))!.profit).toBeCloseTo(-104_000 - 2 * Math.sqrt(50 * 10_000 * 0.1), 4);
    },
  );

  test("rework counts as being busy", () => {
    // Making 8000 takes 80% of the time, and reworking 800 the rest.
    const answer = planFor(BUSY, { rate: 10_000, defectRate: 0.1, reworkRate: 4000 });
    expect(runningOn(answer)).toMatchObject({ plan: { share: 0.2 }, model: { amounts: { setupCost: 0 } } });
  });

  test.each<[string, Draft]>([
    ["is idle for a part of the cycle", { outsourcedShare: 0.21 }],
    ["has no setup cost to save", { setupCost: 0 }],
    ["buys nothing", { outsourcedShare: 0, rate: 10_000, maxLotSize: 5000 }],
  ])("there is no such plan for one that %s", (_, more) => expect(runningOn(planFor(BUSY, more))).toBeUndefined());
});

describe("choosing the supply, where the inputs leave it open", () => {
  function ask(more: Draft) {
    const answer = planFor(MADE, SUPPLIER, more);
    const before = workDone();
    return { gains: gainsFromChoosingSupply(answer), solves: workDone() > before };
  }

  test.each<[string, Draft]>([
    ["the supplier is cheaper", { supplierUnitPrice: 9 }],
    // Buying costs 400 more in units, and 500 less in orders and stock.
    ["cheap orders outweigh dearer units", { supplierUnitPrice: 10.04, orderCost: 12.5 }],
    ["they do so for a product with a price", { supplierUnitPrice: 10.04, orderCost: 12.5, price: 15 }],
    ["rework makes our own units dearer", { defectRate: 0.2, reworkRate: 1e5, reworkCost: 20 }],
    ["a price break undercuts us", { breakQuantity1: 1000, breakPrice1: 9 }],
    // Making 500 earns about 7500, buying all 4900, and adding 200 bought to those made 7900.
    ["only a split beats a full line", { ...LINEAR, demand: 0, rate: 500, supplierUnitPrice: 16, maxLotSize: 900 }],
    [
      "buying a part spares a busy line its safety stock",
      { rate: 11_000, leadTime: 0.05, demandSd: 2000, serviceLevel: 0.99 },
    ],
  ])("it gains where %s", (_, more) => expect(ask(more).gains).toBe(true));

  test.each<Draft>([
    {},
    { supplierUnitPrice: 10.06, orderCost: 12.5 },
    { supplierUnitPrice: 10, orderCost: 200 },
    { supplierUnitPrice: 10.06, orderCost: 12.5, price: 15 },
    { rate: 0 },
    { shelfLife: 5 },
    { shelfLife: 5, maxLotSize: 1500 },
    { supplierUnitPrice: 9, outsourcedShare: 0 },
  ])("with %j making wins, and that takes no second solve", (more) => {
    expect(ask(more)).toEqual({ gains: false, solves: false });
  });

  test.each<Draft>([
    { supplierUnitPrice: 9.95, orderCost: 200 },
    { ...LINEAR, demand: 0 },
    { defectRate: 0.01, reworkRate: 1e5 },
    { breakQuantity1: 1000, breakPrice1: 11 },
    { ...RATE_COSTS, rate: 0, supplierUnitPrice: 20 },
    { shelfLife: 0.1, stockLimit: 1e6 },
  ])("with %j making wins too, but only a second solve can tell", (more) => {
    expect(ask(more)).toEqual({ gains: false, solves: true });
  });

  test("a second question about the same plan takes no solve", () => {
    const answer = planFor(MADE, SUPPLIER, { supplierUnitPrice: 9 });
    gainsFromChoosingSupply(answer);
    const before = workDone();
    expect([gainsFromChoosingSupply(answer), workDone()]).toEqual([true, before]);
  });
});

describe("the supplier's break-even price", () => {
  const priceWith = (more: Draft) => breakEvenPrice(modelFor(MADE, SUPPLIER, { orderCost: 200 }, more));

  // Orders and stock cost 2000 when buying, and setups and stock 1000 when making: 0.1 a unit.
  test.each<[Draft, number]>([
    [{}, 9.9],
    [{ supplierUnitPrice: 0.1 }, 9.9],
    [{ supplierUnitPrice: 1000 }, 9.9],
    [{ supplierUnitPrice: 0, outsourcingPriceFactor: 0.2 }, 9.9],
    [{ outsourcedShare: 0.3, minShare: 0.2, maxShare: 0.4 }, 9.9],
    [{ orderCost: 12.5 }, 10.05],
    // At its slowest the line holds 0.1 Q, and its setups and stock cost √400,000.
    [{ minRate: 12_500 }, 9.8 + Math.sqrt(400_000) / 10_000],
    // With no slowest rate there is no best one, so only the given rate is a rival.
    [{ maxRate: 30_000 }, 9.9],
  ])("with %j it is %d", (more, price) => expect(priceWith(more)).toBeCloseTo(price, 6));

  test("for a short line it is where making 80% starts to pay", () => {
    const extraOfSplit = 2 * Math.sqrt(150 * 10_000 * 0.1) - 1000;
    expect(breakEvenPrice(modelFor(SHORT))).toBeCloseTo(10 + extraOfSplit / 8000, 5);
  });

  test.each<[string, Draft]>([
    ["there is no supplier", { supplierUnitPrice: 0 }],
    ["the supplier has price breaks", { breakQuantity1: 1000, breakPrice1: 11 }],
    ["the mode is paper", { mode: "paper", orderCost: 0 }],
    ["orders cost more than free units would save", { orderCost: 1e8 }],
    ["the line can make nothing", { rate: 5000, delivery: "after rework" }],
    ["neither way has a plan", { lotSize: 700, lotMultiple: 500 }],
    ["making gets cheaper without end", { rate: 10_000, delivery: "after rework", orderCost: 1e6 }],
  ])("there is none if %s", (_, more) => expect(priceWith(more)).toBeUndefined());
});
