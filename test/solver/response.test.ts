// The best demand and rate for one lot.
import { mixOf } from "../../src/model/mix";
import { CostTerms } from "../../src/model/model";
import { termsOf } from "../../src/model/profit";
import { capacity, mostUptime } from "../../src/model/supply";
import { demandAtCapacity } from "../../src/solver/atCapacity";
import { Region, hasCapacity, hasLot, regionOf } from "../../src/solver/region";
import { bestResponse } from "../../src/solver/response";
import { sliversBetween } from "../../src/solver/slivers";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { Random } from "../support/randomModels";
import { realPlant } from "../support/realPlants";
import { COSTS, ELASTIC, FREE_RATE, LINEAR, PAPER_CURVE, PLANT, SHOP, SHORT_PLANT, drawn, highestOn } from "./solving";

function problemOf(inputs: Inputs, share = 0, early = false) {
  const model = modelOf(inputs);
  const mix = mixOf(model, share, early, model.supply.discounts?.tiers[0]);
  return { region: regionOf(model, mix), terms: termsOf(model, mix) };
}

/** The profit of docs/proof.md, with a = perLot and b = lot. */
function profitOf({ curve, price }: Region, terms: CostTerms, perLot: number, lot: number, D: number, P: number) {
  const idle = 1 + terms.spare - D / P - terms.reworkLoad * D;
  const holding = terms.holdingBase + terms.holdingIdle * idle + terms.holdingPerDemand * D;
  const unit = terms.perUnit + terms.overRate / P + terms.timesRate * P;
  const cost = D * unit + perLot * (terms.fixedCost * D + terms.flatPerLot) + lot * holding;
  const revenue = D * (curve ? curve.priceAt(D) : price);
  return { value: revenue - cost, turnover: revenue + cost, holding };
}

function ratesFor({ supply, relief, busyRelief, minRate, maxRate }: Region, D: number) {
  const fastest = busyRelief === undefined ? Infinity : D / mostUptime(supply, D, busyRelief);
  return [Math.max(minRate, D / mostUptime(supply, D, relief)), Math.min(maxRate, fastest)];
}

/** A plant with a highest rate. With `isBusy`, only its plans that a smaller share would not allow. */
function drawProblem(random: Random, isBusy: boolean) {
  const inputs = realPlant(random);
  const share = random.between(0.1, 0.6);
  const whole = problemOf(inputs, share, isBusy || random.chance(0.5));
  const bands = sliversBetween(problemOf(inputs, share - 0.1, true).region, whole.region, true);
  const region = isBusy ? random.pick(bands)?.region : whole.region;
  if (!region || !hasCapacity(region) || region.maxRate === Infinity || region.curve?.isInelastic) return undefined;
  const lot = region.maxDemand * random.scale(0.02, 2);
  const terms = { ...whole.terms, flatPerLot: whole.terms.fixedCost * lot };
  return { region, terms, lot, perLot: random.scale(0.5, 2) / lot };
}

describe.each([
  ["any plan", false],
  ["the plans that a smaller share would not allow", true],
])("among %s", (_, isBusy) => {
  test("the response can be run and earns what it says", () => {
    for (const { region, terms, perLot, lot } of drawn(80, (random) => drawProblem(random, isBusy))) {
      const { demand, rate, value, turnover, holding } = bestResponse(region, terms, perLot, lot);
      const [slowest, fastest] = ratesFor(region, demand);
      const expected = profitOf(region, terms, perLot, lot, demand, rate);
      expect(rate >= slowest * (1 - 1e-9) && rate <= fastest * (1 + 1e-9)).toBe(true);
      expect(demand >= region.minDemand && demand <= region.maxDemand).toBe(true);
      expectNear(value, expected.value, 1e-12, turnover);
      expectNear(turnover, expected.turnover, 1e-12);
      expectNear(lot * holding, lot * expected.holding, 1e-12, turnover);
    }
  });

  test("brute force over demand and rate finds the same profit", () => {
    for (const { region, terms, perLot, lot } of drawn(50, (random) => drawProblem(random, isBusy))) {
      const { supply, minDemand, maxDemand } = region;
      const bestAt = (D: number) => {
        const [slowest, fastest] = ratesFor(region, D);
        return highestOn((P) => profitOf(region, terms, perLot, lot, D, P).value, slowest, Math.max(slowest, fastest))
          .value;
      };
      const most = Math.min(maxDemand, capacity(supply, region.maxRate, region.relief));
      const { value, turnover } = bestResponse(region, terms, perLot, lot);
      expectNear(value, highestOn(bestAt, minDemand || 1e-12 * most, most).value, 1e-8, turnover);
    }
  });
});

describe("where demand has no end", () => {
  const respond = (inputs: Inputs, lot: number, share = 0) => {
    const { region, terms } = problemOf({ ...COSTS, ...PAPER_CURVE, ...inputs }, share, share > 0);
    return bestResponse(region, terms, 0, lot);
  };

  test("so has profit, if a unit costs less than the lowest price", () => {
    expect(respond({ gamma1: 9 }, 40)).toMatchObject({ demand: Infinity, value: Infinity });
  });

  // Each unit sells for 2000/(100 + D) more than the lowest price, which comes to 2000 in all.
  test.each<[string, Inputs, number, number]>([
    ["a lot that arrives at once is half in stock", {}, 0, 0.5],
    ["a full line holds nothing", { "Min production rate": 1 }, 0, 0],
    [
      "a full line holds half of what is bought first",
      { "Min production rate": 1, "Supplier unit price": 10 },
      0.5,
      0.25,
    ],
  ])("profit at a cost of just that price is the curve's premium less holding: %s", (_, inputs, share, holding) => {
    expect(respond({ gamma1: 10, ...inputs }, 40, share)).toMatchObject({
      demand: Infinity,
      holding,
      value: 2000 - 40 * holding,
    });
  });
});

describe("the best demand at capacity", () => {
  function demandFor(market: Inputs, costPerDemand: number, timesRate: number, to: number, rework: Inputs = {}) {
    const { region, terms } = problemOf({ ...COSTS, ...market, ...rework, gamma3: timesRate });
    const curve = Object.create(region.curve!);
    let steps = 0;
    curve.marginOver = (cost: number, demand: number) => (steps++, region.curve!.marginOver(cost, demand));
    const demand = demandAtCapacity(
      { supply: region.supply, relief: 0, curve, terms, costPerDemand, idleCost: 0 },
      0,
      to,
    );
    return { demand, steps };
  }

  // The rate equals the demand, so marginal cost is the cost + 2·timesRate·D.
  test.each<[string, Inputs, number, number, number, number, number]>([
    ["30 − D/5 = 10", LINEAR, 10, 0, 500, 100, 0],
    ["30 − D/5 = 10 + D/5", LINEAR, 10, 0.1, 500, 50, 2],
    ["the end of the range, if that comes first", LINEAR, 10, 0.1, 20, 20, 2],
    ["0, if no sale pays", LINEAR, 31, 0.1, 500, 0, 1],
    ["100/√D = 8 + D/50", ELASTIC, 8, 0.01, Infinity, 100, 2],
    ["100/√D = 12 + 0.32·D", ELASTIC, 12, 0.16, 1000, 25, 12],
    ["100/√D = 1 + D/100", ELASTIC, 1, 0.005, Infinity, 400, 12],
    ["10 + 20·(100/(100 + D))² = 5 + D/10", PAPER_CURVE, 5, 0.05, Infinity, 100, 6],
  ])("is %s, in a few steps", (_, market, cost, timesRate, to, expected, mostSteps) => {
    const { demand, steps } = demandFor(market, cost, timesRate, to);
    expectNear(demand, expected, 1e-13);
    expect(steps).toBeLessThanOrEqual(mostSteps);
  });

  test.each([1, 1e-3, 1e-8, 1e-14])("stays short of what the rework line can do, with a tool cost of %d", (tool) => {
    // The line must run at P = D/(1 − D/40), and the tool cost is paid on D·P.
    const { demand, steps } = demandFor(LINEAR, 10, tool, 40, { "E[x]": 0.5, P1: 20 });
    const uptime = 1 - demand / 40;
    const slopeOfCost = demand < 20 ? 4 * demand : (demand * (1 + uptime)) / uptime ** 2;
    expectNear(30 - demand / 5, 10 + tool * slopeOfCost, 1e-7);
    expect(steps).toBeLessThanOrEqual(40);
  });
});

describe("the plans that the inputs allow", () => {
  test.each<[Inputs, number, number]>([
    [{}, 0, 300],
    [{ "Price floor": 20, "Price ceiling": 25 }, 50, 100],
    [{ "Price ceiling": 35, P: 70 }, 0, 70],
    [{ p: 22 }, 80, 80],
  ])("with %j sell from %d to %d", (limits, least, most) => {
    const { minDemand, maxDemand } = problemOf({ ...COSTS, ...LINEAR, ...limits }).region;
    expect([minDemand, maxDemand]).toEqual([expect.closeTo(least, 9), expect.closeTo(most, 9)]);
  });

  test("have lots in whole packs", () => {
    const { region } = problemOf({ ...SHOP, "Lot multiple": 30, "Min lot size": 40, "Max lot size": 140 });
    expect(region).toMatchObject({ minLot: 60, maxLot: 120, lotStep: 30 });
  });

  test("reach an all-units break in spite of rounding", () => {
    const offer = { ...SHORT_PLANT, "Break quantity 1": 61, "Break price 1": 12 };
    for (let lot = 62; lot < 120; lot++) {
      const share = 61 / lot;
      const { minLot } = problemOf(offer, share).region;
      expect(share * minLot).toBeGreaterThanOrEqual(61);
      expectNear(minLot, lot, 1e-15);
      expect(hasLot(problemOf({ ...offer, "Max lot size": lot }, share).region)).toBe(true);
    }
    expect(hasLot(problemOf({ ...offer, "Max lot size": 121 }, 0.5).region)).toBe(false);
    expect(hasLot(problemOf(offer, 0).region)).toBe(false);
    expect(problemOf({ ...offer, "Discount kind": "incremental" }, 0.5).region.minLot).toBe(0);
  });

  test("may use all of a capacity that some rate reaches, but not of one that a rate only nears", () => {
    const REWORK = { "E[x]": 0.5, P1: 50 };
    const serves = (inputs: Inputs) => hasCapacity(problemOf(inputs).region);
    expect([serves({ ...PLANT, P: 100 }), serves({ ...PLANT, P: 99.999 })]).toEqual([true, false]);
    expect([serves({ ...SHOP, ...REWORK }), serves({ ...FREE_RATE, ...REWORK })]).toEqual([true, false]);
  });
});

test("rounding never makes the holding cost of a runnable plan negative", () => {
  const { region, terms } = problemOf(PLANT);
  const sunk = { ...terms, holdingBase: -1e-17, holdingIdle: 0 };
  expect(bestResponse(region, sunk, 0, 1e20).holding).toBe(0);
  expect(bestResponse({ ...region, minRate: 100, maxRate: 100, busyRelief: 0 }, sunk, 0, 1e20).holding).toBe(-1e-17);
});

test("among plans at capacity, a demand without end has no bound", () => {
  const { region, terms } = problemOf(
    { ...COSTS, ...PAPER_CURVE, gamma1: 5, gamma2: 1, "Min production rate": 1 },
    0.5,
    true,
  );
  const response = bestResponse(
    { ...region, busyRelief: 0.5, maxDemand: Infinity },
    { ...terms, overRate: 1e9, perUnit: 5 },
    0,
    1,
  );
  expect(response).toMatchObject({ demand: Infinity, value: Infinity });
});

test.each<[string, number, number]>([
  ["production", 0, 19],
  ["rework", 0, 39.9],
  ["rework alone", 25, 39.9],
])(
  "at capacity, with idle time charged, the best demand up to the limit of %s is that of brute force",
  (_, from, to) => {
    for (const cost of [5, 15, 24]) {
      const { region, terms } = problemOf({
        ...COSTS,
        ...LINEAR,
        gamma2: 30,
        gamma3: 0.02,
        "E[x]": 0.2,
        "Worst defect rate": 0.5,
        P1: 20,
      });
      const profit = (D: number) => {
        const uptime = Math.min(0.5, 1 - D / 40);
        return D * (30 - D / 10 - cost) - 30 * uptime - (0.02 * D * D) / uptime - 90 * (1 - uptime - D / 100);
      };
      const plant = {
        supply: region.supply,
        relief: 0,
        curve: region.curve!,
        terms,
        costPerDemand: cost,
        idleCost: 90,
      };
      expectNear(demandAtCapacity(plant, from, to), highestOn(profit, from, to).at, 1e-6, to);
    }
  },
);

test("at capacity, a cost that no sale covers gives a demand of 0 on a curve without a highest price", () => {
  const { region, terms } = problemOf({ ...COSTS, ...ELASTIC, gamma3: 1 });
  const plant = { supply: region.supply, relief: 0, curve: region.curve!, terms, idleCost: 0 };
  expect(demandAtCapacity({ ...plant, costPerDemand: Infinity }, 0, 50)).toBe(0);
  // 100/√D = 1e60
  expectNear(demandAtCapacity({ ...plant, costPerDemand: 1e60 }, 0, 50), 1e-116, 1e-12);
});
