// The bound on a range of shares, and the multipliers that make it tight.
import { mixOf } from "../../src/model/mix";
import { Model } from "../../src/model/model";
import { copyOfTerms, costPerPeriod, termsOf } from "../../src/model/profit";
import { capacity } from "../../src/model/supply";
import { NO_LOT, bestLot } from "../../src/solver/lot";
import { SharePoint, multipliersAt, rewardOrder, rewardStock } from "../../src/solver/multipliers";
import { hasCapacity, hasLot, regionOf } from "../../src/solver/region";
import { shareCeiling } from "../../src/solver/shareBound";
import { sliversBetween } from "../../src/solver/slivers";
import { Inputs, modelOf } from "../support/models";
import { expectNear } from "../support/near";
import { Random } from "../support/randomModels";
import { realPlant } from "../support/realPlants";
import { LINEAR, SHORT_PLANT, drawn, highestOn, withinWork } from "./solving";

const mixAt = (model: Model, share: number) =>
  mixOf(model, share, model.supply.delivery === "first", model.supply.discounts?.tiers[0], true);

function solvedAt(model: Model, share: number): SharePoint {
  const mix = mixAt(model, share);
  const [terms, region] = [termsOf(model, mix), regionOf(model, mix)];
  const peak = hasLot(region) ? bestLot(region, terms) : NO_LOT;
  return { ...peak, mix, terms, region, multipliers: multipliersAt(mix, terms, region, peak.best) };
}

const PRICED = { ...SHORT_PLANT, D: 0, ...LINEAR, P: 30 };
const FREE_RATE = { P: 0, gamma2: 20, gamma3: 0.05 };
const [FAST_REWORK, SLOW_REWORK] = [500, 10].map((P1) => ({ "E[x]": 0.2, P1, h1: 2, "Scrap share": 0.3 }));
const BREAK = { "Break quantity 1": 100, "Break price 1": 12 };

describe("the multipliers", () => {
  test.each<[string, Inputs]>([
    ["a fixed rate", PRICED],
    ["fast rework", { ...PRICED, ...FAST_REWORK }],
    ["slow rework", { ...PRICED, ...SLOW_REWORK }],
    ["a free rate", { ...PRICED, ...FREE_RATE }],
    ["a free rate and slow rework", { ...PRICED, ...FREE_RATE, ...SLOW_REWORK }],
    ["a free rate at its highest", { ...PRICED, ...FREE_RATE, "Max production rate": 20 }],
    ["a fixed demand", { ...SHORT_PLANT, ...FREE_RATE }],
    ["a price on its floor", { ...PRICED, ...FREE_RATE, "Price floor": 26 }],
  ])("with %s give what a little more capacity earns", (_, inputs) => {
    const { region, terms, best, multipliers } = solvedAt(modelOf(inputs), 0.3);
    // With more relief and the same costs, `idle` may fall below 0, as it does in a band.
    const relief = region.relief + 1e-6;
    const maxDemand = Math.min(region.marketDemand, capacity(region.supply, region.maxRate, relief));
    const gain = bestLot({ ...region, relief, maxDemand }, terms).best.value - best.value;
    expect(multipliers).toMatchObject({ binds: true, order: 0 });
    expectNear(multipliers.stock + multipliers.stockPerLot * best.at, gain / 1e-6, 1e-4);
    expect(multipliers.stock).toBeGreaterThanOrEqual(0);
    expect(multipliers.stockPerLot).toBeLessThanOrEqual(terms.holdingIdle);
  });

  test.each<[string, Inputs, number, boolean]>([
    ["the line has room", SHORT_PLANT, 0.6, false],
    ["the delivery is late", { ...PRICED, Delivery: "after rework" }, 0.3, false],
    ["all is bought", PRICED, 1, false],
    ["neither the demand nor the rate can move", SHORT_PLANT, 0.4, true],
    ["the price is on its floor", { ...PRICED, "Price floor": 24 }, 0.5, true],
  ])("give capacity no worth if %s", (_, inputs, share, binds) => {
    const { multipliers } = solvedAt(modelOf(inputs), share);
    expect(multipliers).toMatchObject({ stock: 0, binds, ...(binds && { stockPerLot: 0 }) });
  });

  test.each<[string, Inputs]>([
    ["a plain plant", SHORT_PLANT],
    ["a full line", PRICED],
    ["a fill rate", { ...SHORT_PLANT, "Lead time": 1, "Demand SD": 30, "Fill rate": 0.99 }],
  ])("on %s give what a lower break earns", (_, inputs) => {
    const { region, terms, best, multipliers } = solvedAt(modelOf({ ...inputs, ...BREAK }), 0.5);
    const gain = bestLot({ ...region, minLot: region.minLot - 1e-3 }, terms).best.value - best.value;
    expectNear(multipliers.order, gain / 1e-3, 1e-4);
  });

  test.each<Inputs>([{ "Lot multiple": 50 }, { "Min lot size": 300 }])("give a break no worth with %j", (limits) => {
    expect(solvedAt(modelOf({ ...SHORT_PLANT, ...BREAK, ...limits }), 0.5).multipliers.order).toBe(0);
  });

  test("credit a plan with the room that each condition leaves", () => {
    const model = modelOf({ ...PRICED, ...SLOW_REWORK, ...BREAK });
    const priced = { ...solvedAt(model, 0.5), multipliers: { stock: 7, stockPerLot: 0.3, order: 2, binds: true } };
    const [at, D, P, Q] = [mixAt(model, 0.6), 20, 50, 400];
    const plain = termsOf(model, at);
    const creditOf = (reward: (terms: typeof plain) => void) => {
      const terms = copyOfTerms(plain);
      reward(terms);
      return costPerPeriod(plain, D, P, Q) - costPerPeriod(terms, D, P, Q) - terms.flatPerLot / Q;
    };
    // The weight is 3, and 97% of the priced lot is good. A unit of stock is 1/0.5 of D/P there.
    const worth = (3 * 0.97 * (7 + 0.3 * Q)) / 0.5;
    // Of each unit of the lot 0.6 comes first and 0.4 is made: 0.08 is defective, and 0.056 is reworked at 10 a period.
    const afterRun = 0.6 + 0.32 - (D * 0.4) / P;
    expectNear(
      creditOf((terms) => rewardStock(terms, priced, at, 3, false)),
      worth * afterRun,
      1e-12,
    );
    expectNear(
      creditOf((terms) => rewardStock(terms, priced, at, 3, true)),
      worth * (afterRun + 0.056 - (D * 0.056) / 10),
      1e-12,
    );
    // The priced lot is 200, so a unit off it is 100/200² more of share − 100/Q.
    expectNear(
      creditOf((terms) => rewardOrder(terms, priced, at, 3)),
      3 * 0.97 * 2 * 400 * (0.6 - 100 / Q),
      1e-12,
    );
  });
});

describe("the bands between shares of 0.2 and 0.5", () => {
  const bandsOf = (inputs: Inputs, stockMoves = true) => {
    const [left, right] = [0.2, 0.5].map((share) => solvedAt(modelOf(inputs), share).region);
    return sliversBetween(left, right, stockMoves).map(({ stock, order, region }) => {
      const ends = [region.minDemand, region.maxDemand, region.minLot, region.maxLot];
      return [stock, order, ...ends.map((end) => Number(end.toPrecision(9)))];
    });
  };

  test("hold the demands between the two capacities", () => {
    expect(bandsOf(PRICED)).toEqual([["production", false, 37.5, 60, 0, Infinity]]);
    expect(bandsOf(PRICED, false)).toEqual([]);
  });

  test("are parted where rework starts to bind", () => {
    // Production allows 30·(1.25 − 0.5) at the lower share, and rework 2/(1/30 + 0.5/30) at the higher.
    expect(bandsOf({ ...PRICED, "E[x]": 0.5, P1: 30 })).toEqual([
      ["production", false, 22.5, 30, 0, Infinity],
      ["rework", false, 30, 40, 0, Infinity],
    ]);
  });

  test("hold the lots that reach the break only at the higher share", () => {
    expect(bandsOf({ ...PRICED, ...BREAK })).toEqual([
      ["production", false, 37.5, 60, 500, Infinity],
      [undefined, true, 0, 37.5, 200, 500],
      ["production", true, 37.5, 60, 200, 500],
    ]);
    expect(bandsOf({ ...PRICED, ...BREAK, "Lot multiple": 30 }, false)).toEqual([[undefined, true, 0, 37.5, 210, 480]]);
    expect(bandsOf({ ...PRICED, ...BREAK, "Max lot size": 300 }, false)).toEqual([
      [undefined, true, 0, 37.5, 200, 300],
    ]);
  });
});

/** Two solved shares. The supplier's price is set so that they earn about the same, or the ceiling would be just the higher. */
function drawRange(random: Random, more: (volume: number) => Inputs, width: number) {
  const plant = realPlant(random);
  const inputs: Inputs = { ...plant, pi: "best", ...more(plant.D ?? plant.xi1 ?? plant["Reference demand"]) };
  const low = random.between(0.1, 0.7);
  let price = inputs["Supplier unit price"];
  for (let step = 0; price > 0 && !(inputs["Price elasticity"] <= 1); step++) {
    const prices = inputs["Break quantity 1"]
      ? { "Supplier unit price": 2 * price, "Break price 1": price }
      : { "Supplier unit price": price };
    const model = modelOf({ ...inputs, ...prices });
    if (!hasCapacity(regionOf(model, mixAt(model, low)))) return undefined;
    const [left, right] = [low, low + width].map((share) => solvedAt(model, share));
    if (!(left.best.value > 0 && right.best.value > 0 && right.best.value < Infinity)) return undefined;
    const lead = right.best.value - left.best.value;
    if (Math.abs(lead) < 1e-3 * width * left.best.turnover) return { model, left, right };
    if (step === 6) return undefined;
    price += lead / (width * left.best.demand);
  }
  return undefined;
}

const EXACT = { enough: -Infinity, allowed: Infinity };
const EARLY = { Delivery: "first" };
const farBreak = (volume: number) => ({ "Break quantity 1": 0.3 * volume, "Break price 1": 1 });

test.each<[string, (volume: number) => Inputs, number, number]>([
  ["a late delivery", () => ({ Delivery: "after rework" }), 1.5e-5, 31],
  ["an early delivery", () => EARLY, 4e-5, 215],
  ["an all-units break", (volume) => ({ Delivery: "after rework", ...farBreak(volume) }), 1.5e-4, 172],
  ["a break and an early delivery", (volume) => ({ ...EARLY, ...farBreak(volume) }), 1.5e-4, 420],
  ["packs", (volume) => ({ ...EARLY, "Lot multiple": volume / 100 }), 4e-5, 243],
  ["a fill rate", (volume) => ({ ...EARLY, "Lead time": 0.1, "Demand SD": volume / 2, "Fill rate": 0.99 }), 4e-5, 420],
])("with %s, the ceiling is above every share in its range, and near the best", (_, more, mostExcess, budget) => {
  const width = 0.04;
  const ranges = drawn(8, (random) => drawRange(random, more, width));
  const ceilingOf = ({ model, left, right }: (typeof ranges)[number], levels = EXACT) =>
    shareCeiling(model, left, right, mixAt(model, left.mix.share + width / 2), levels);
  const ceilings = ranges.map((range) => ceilingOf(range));
  const excesses = ranges.map(({ model, left }, index) => {
    const values = [0, 0.25, 0.5, 0.75, 1].map((part) => solvedAt(model, left.mix.share + part * width).best.value);
    return (ceilings[index] - Math.max(...values)) / left.best.turnover;
  });
  expect(Math.min(...excesses)).toBeGreaterThan(-1e-13);
  expect(Math.max(...excesses)).toBeLessThan(mostExcess);

  // A level well above the ceiling is met with little work, and one below it is given up.
  withinWork(budget, () =>
    ranges.forEach((range, index) => {
      const [above, below] = [1e-3, -1e-6].map((part) => ceilings[index] + part * range.left.best.turnover);
      expect(ceilingOf(range, { enough: above, allowed: above })).toBeLessThanOrEqual(above);
      expect(ceilingOf(range, { enough: below, allowed: below })).toBe(Infinity);
    }),
  );
});

test("a share with no lot leaves the ceiling to the lots that the higher share allows", () => {
  const model = modelOf({ ...SHORT_PLANT, ...BREAK, P: 400, Delivery: "after rework" });
  const [left, right] = [0, 0.5].map((share) => solvedAt(model, share));
  const ceiling = shareCeiling(model, left, right, mixAt(model, 0.25), EXACT);
  expect([left.bound, left.multipliers.binds]).toEqual([-Infinity, false]);
  expect(ceiling).toBeGreaterThanOrEqual(
    Math.max(...[0.1, 0.25, 0.5].map((share) => solvedAt(model, share).best.value)),
  );
  expect(ceiling).toBeLessThan(-1000);
});

test.each([0, 0.9])(
  "with the lot, rate and demand fixed, the ceiling is the best share's profit, at a scrap share of %d",
  (scrap) => {
    const fixed = { P: 400, Q: 200, h: 8, "E[x]": 0.5, P1: 200, "Scrap share": scrap, Delivery: "after rework" };
    const model = modelOf({ ...SHORT_PLANT, ...fixed, gamma1: scrap ? 4 : 10, "Supplier unit price": 7 });
    const top = highestOn((share) => solvedAt(model, share).best.value, 0.05, 0.95);
    expect(top.at > 0.1 && top.at < 0.9).toBe(true);
    expectNear(
      shareCeiling(model, solvedAt(model, 0.05), solvedAt(model, 0.95), mixAt(model, 0.5), EXACT),
      top.value,
      1e-11,
    );
  },
);

test("in the last range before all is bought, only the bought units' holding is counted", () => {
  const model = modelOf({ ...SHORT_PLANT, P: 0, gamma3: 1e-9 });
  const ceilingFrom = (price: number, levels = EXACT) => {
    const priced = { ...model, supply: { ...model.supply, quote: price } };
    return shareCeiling(priced, solvedAt(priced, 0.8), solvedAt(priced, 1), mixAt(priced, 0.9), levels);
  };
  // Lots cost √(2·50·100)·0.8 = 80. Units cost least at the share of 0.8 if the supplier is dearer than 10, else at 1.
  expectNear(ceilingFrom(14), -1320 - 80, 1e-7);
  expectNear(ceilingFrom(8), -800 - 80, 1e-7);
  expect(ceilingFrom(14, { enough: -1500, allowed: -1500 })).toBe(Infinity);
});
