// Inputs that leave no plan: the message names them, their values and the cure.
import { LotEnd } from "../../src/model/lotRanges";
import { rangeCollision } from "../../src/solver/collisions";
import { solve } from "../../src/solver/solve";
import { Inputs, modelOf } from "../support/models";
import {
  ELASTIC,
  COSTS,
  FREE_RATE,
  LINEAR,
  PAPER_CURVE,
  PLANT,
  SHOP,
  SHORT_PLANT,
  noPlan,
  outcomeOf,
  solved,
} from "./solving";

const PRICED = { ...COSTS, ...PAPER_CURVE };

test.each<[Inputs, Inputs, RegExp]>([
  [
    SHOP,
    { "Min lot size": 90, "Max lot size": 80 },
    /^Min lot size is 90, above Max lot size, 80\. Change one of them\.$/,
  ],
  [SHOP, { Q: 70, "Min lot size": 80, "Max lot size": 80 }, /Lot size \(Q\) is 70, below Min lot size, 80\./],
  [SHOP, { Q: 90, "Max lot size": 80 }, /Lot size \(Q\) is 90, above Max lot size, 80\./],
  [PLANT, { "Max production rate": 300 }, /rate \(P\) is 400, above Max production rate, 300\./],
  [PRICED, { p: 20, "Price floor": 21 }, /Price \(p\) is 20, below Price floor, 21\./],
  [
    SHORT_PLANT,
    { pi: 0.5, "Max outsourced share": 0.4 },
    /is 0.5, above Max outsourced share, 0.4\..* set the share to best/,
  ],
  [PRICED, { "Price floor": 30 }, /Price floor is 30, at or above Maximum price \(pmax\), 30\./],
  [PRICED, { "Price ceiling": 10 }, /Price ceiling is 10, at or below Minimum price \(pmin\), 10\./],
  [{ ...COSTS, ...LINEAR }, { "Price floor": 30 }, /Lower Price floor: nobody buys at 30\./],
  [SHOP, { Q: 70, "Lot multiple": 30 }, /70.*Lot multiple.*30.* Change one of them\./],
  [
    SHOP,
    { "Lot multiple": 30, "Min lot size": 35, "Max lot size": 55 },
    /No multiple of Lot multiple, 30, is from 35 up to Max lot size, 55\. Change/,
  ],
  [SHOP, { "Lot multiple": 30, "Max lot size": 25 }, /is from 30 up to Max lot size, 25\./],
])("two limits that contradict each other are named (%#)", (base, limits, message) => {
  expect(outcomeOf(base, limits)).toEqual(noPlan("infeasible", message));
});

test.each<Inputs>([
  { "Min lot size": 60, "Max lot size": 60 },
  { Q: 60, "Min lot size": 60, "Max lot size": 60 },
  { Q: 60, "Lot multiple": 30 },
  { "Lot multiple": 30, "Min lot size": 35, "Max lot size": 65 },
])("limits that leave just one lot give that lot: %j", (limits) => {
  expect(solved(SHOP, limits).plan.lotSize).toBe(60);
});

describe("limits on one product", () => {
  const [ANY_LEAST, ANY_MOST]: LotEnd[] = [{ lot: 0 }, { lot: Infinity }];
  const needs = (lot: number): LotEnd => ({ lot, key: "minOrderValue" });
  const allows = (lot: number): LotEnd => ({ lot, key: "shelfLife" });
  const PACKS = { "Lot multiple": 30 };

  test.each<[Inputs, LotEnd, LotEnd, RegExp]>([
    [
      {},
      needs(80),
      allows(50),
      /^No lot is at least the 80 units that Min order value needs and at most the 50 units that Shelf life allows\. Change/,
    ],
    [{}, { lot: 80, key: "minLotSize" }, allows(50), /at least Min lot size, 80 and/],
    [{}, needs(80), { lot: 50, key: "maxLotSize" }, /at most Max lot size, 50\./],
    [
      {},
      { lot: Infinity, key: "setupTime" },
      ANY_MOST,
      /room for Setup time, because the line is never idle\. Raise the production rate/,
    ],
    [{}, ANY_LEAST, { lot: 0, key: "stockLimit" }, /Raise Stock limit: the safety stock leaves no room/],
    [
      PACKS,
      ANY_LEAST,
      allows(20),
      /^No multiple of Lot multiple, 30, is at most the 20 units that Shelf life allows\./,
    ],
    [
      PACKS,
      needs(50),
      allows(50),
      /^No multiple.* is at least the 50 units that Min order value needs and at most the 50/,
    ],
    [PACKS, { lot: 40 }, allows(50), /is at least the 40 units that its price needs and/],
    [{ Q: 70 }, needs(80), allows(90), /^Lot size \(Q\) is 70, below the 80 units that Min order value needs\. Change/],
    [{ Q: 70 }, needs(80), { lot: 70 }, /is 70, below the 80 units/],
    [{ Q: 70 }, needs(20), allows(50), /is 70, above the 50 units that Shelf life allows\./],
  ])("say why a range holds no lot (%#)", (inputs, min, max, message) => {
    expect(rangeCollision(modelOf({ ...SHOP, ...inputs }), [{ min, max }])).toEqual(noPlan("infeasible", message));
  });

  test.each<[Inputs, LotEnd, LotEnd]>([
    [{}, needs(80), { lot: 50 }],
    [{}, { lot: 80 }, allows(50)],
    [{}, needs(20), allows(50)],
    [PACKS, { lot: 80 }, allows(50)],
    [PACKS, needs(40), { lot: 50 }],
    [{ Q: 70 }, needs(80), { lot: 60 }],
    [{ Q: 70 }, { lot: 80 }, allows(90)],
    [{ Q: 70 }, needs(70), allows(70)],
  ])("pass over a range of a discount that no two inputs close, for one that they do (%#)", (inputs, min, max) => {
    const ranges = [
      { min, max },
      { min: needs(900), max: allows(800) },
    ];
    expect(rangeCollision(modelOf({ ...SHOP, ...inputs }), ranges).message).toMatch(/^No lot is at least the 900/);
  });

  test("are all named if only the breaks of a discount stand between them", () => {
    const ranges = [
      { min: needs(80), max: { lot: 60 } },
      { min: { lot: 60 }, max: allows(50) },
    ];
    expect(rangeCollision(modelOf(SHOP), ranges).message).toMatch(
      /At no price .* Min order value and Shelf life\. Ease a limit/,
    );
  });
});

describe("a demand beyond capacity", () => {
  const REWORK = { "E[x]": 0.5, P1: 25 };

  test.each<[Inputs, Inputs, RegExp]>([
    [
      PLANT,
      { P: 80 },
      /^Demand \(D\) is 100 per period, but capacity with Production rate \(P\) 80 is 80\. Raise the capacity or lower the demand, .*time unit/,
    ],
    [FREE_RATE, { "Max production rate": 80 }, /capacity with Max production rate 80 is 80\./],
    // A unit takes 0.5/25 periods of rework, and 1/200 to make.
    [FREE_RATE, REWORK, /capacity with Rework rate \(P1\) 25 is 50\./],
    [FREE_RATE, { ...REWORK, D: 50 }, /is 50 per period, but capacity with Rework rate \(P1\) 25 is less than that\./],
    [PLANT, { ...REWORK, P: 200 }, /capacity with Rework rate \(P1\) 25 and Production rate \(P\) 200 is 40\./],
    [PRICED, { P: 80, p: 20 }, /^Demand at Price \(p\) 20 is 100 .* Raise the capacity or the price,/],
    [PRICED, { P: 80, "Price ceiling": 20 }, /^Demand at Price ceiling 20 is 100 /],
    [
      { ...COSTS, ...ELASTIC, "Price elasticity": 0.5 },
      { P: 40, "Price ceiling": 80 },
      /^Demand at Price ceiling 80 is 50 /,
    ],
    // With a quarter bought first, the 60 made are three quarters of what is sold. Bought later, it does not help.
    [SHORT_PLANT, { "Max outsourced share": 0.25 }, /60 is 80\./],
    [SHORT_PLANT, { "Max outsourced share": 0.25, Delivery: "after rework" }, /60 is 60\./],
  ])("names the demand and the bottleneck (%#)", (base, changes, message) => {
    expect(outcomeOf(base, changes)).toEqual(noPlan("infeasible", message));
  });

  test("in a report gives the line's rate only once, unless defects take some of it", () => {
    const inReport = (changes: Inputs) => {
      const model = modelOf({ ...PLANT, ...changes });
      return solve({ ...model, period: "week", given: { ...model.given, wording: { names: {} } as any } });
    };
    expect(inReport({ P: 80 })).toEqual(noPlan("infeasible", /100 per week, but the line can make only 80\./));
    expect(inReport({ P: 80, "E[x]": 0.5, P1: 1000 })).toEqual(noPlan("infeasible", /capacity with .* 80 is 40\./));
  });
});

test("a ceiling below a curve whose lowest price is not an input says where to move it", () => {
  const model = modelOf({ ...COSTS, ...LINEAR, "Price ceiling": 5 });
  const curve = Object.assign(Object.create(model.market.curve!), { lowestPrice: 5 });
  expect(solve({ ...model, market: { kind: "curve", demand: undefined, curve } })).toEqual(
    noPlan("infeasible", /Raise Price ceiling: .* starts above 5/),
  );
});
