// Which limits on one product apply, and what is said of those that cannot.
import { Period } from "../../src/model/calendar";
import { Draft } from "../../src/model/inputs";
import { LOT_RULE_KEYS } from "../../src/model/limits";
import { LINEAR, PLANT, SHOP, doubt, modelFrom, near } from "./drafts";

const VALUED: Draft = { ...PLANT, unitCost: 10, spacePerUnit: 2 };

test.each(LOT_RULE_KEYS)("%s is a rule in runnable mode, and a doubt in paper mode", (key) => {
  expect(modelFrom(VALUED, { [key]: 0.01 })).toMatchObject({ lotRules: [{ key, limit: 0.01 }], doubts: [] });
  expect(modelFrom(VALUED, { [key]: 0.01, mode: "paper" })).toMatchObject({
    lotRules: undefined,
    doubts: [{ clause: expect.stringMatching(/. is not used$/), cure: "Set Mode to runnable." }],
  });
});

test("any two limits are both kept, also with the same value", () => {
  for (const [index, key] of LOT_RULE_KEYS.slice(1).entries())
    expect(modelFrom(VALUED, { [LOT_RULE_KEYS[index]]: 0.01, [key]: 0.01 }).lotRules).toHaveLength(2);
});

test("the reader's doubts come first, and a job that is the price alone keeps to no rule", () => {
  expect(modelFrom(LINEAR, { stockLimit: 50, doubts: ["a label is unknown"] }).doubts).toEqual([
    { clause: "a label is unknown" },
    doubt("Stock limit is not used", /^Add Setup cost and Holding cost/),
  ]);
});

test("a limit in money needs a value for the unit, which may be the supplier's if all is bought", () => {
  const given: Draft = { ...PLANT, stockBudget: 900, stockLimit: 70, supplierUnitPrice: 9 };
  expect(modelFrom(given)).toMatchObject({
    lotRules: [{ key: "stockLimit", limit: 70 }],
    doubts: [doubt("Stock budget is not used", /^Add Unit cost/)],
  });
  expect(modelFrom(given, { outsourcedShare: 1 }).lotRules).toHaveLength(2);
});

describe("a setup time", () => {
  test("is no rule, and no doubt, where no line runs", () => {
    for (const given of [SHOP, { ...PLANT, outsourcedShare: 1 }])
      expect(modelFrom(given, { setupTime: 2, stockLimit: 70 })).toMatchObject({
        lotRules: [{ key: "stockLimit" }],
        doubts: [],
      });
  });

  test("with no unit is said to be unused, unless a cost was worked out from it", () => {
    const doubtsWith = (costed?: Draft["costed"]) => modelFrom(PLANT, { setupTime: 2, shelfLife: 9, costed }).doubts;
    const shelfLife = doubt("Shelf life is not used", /^Add a unit/);
    expect(doubtsWith()).toEqual([shelfLife, doubt("Setup time is not used", /^Add a unit/)]);
    expect(doubtsWith(["setupTime", "shelfLife"])).toEqual([
      shelfLife,
      doubt("the line is not checked for room for its setups", /^Add a unit/),
    ]);
  });
});

describe("goods age by the clock, and not by working hours", () => {
  const shelved = (plan: Period, shelfLife: number, unit: Period, calendar: Draft = {}) =>
    modelFrom(SHOP, calendar, { shelfLife, timedIn: { shelfLife: unit }, periods: { plan, stated: {} } });

  test.each<[Period, number, Period, Draft, number]>([
    ["week", 84, "hour", { hoursPerWeek: 40 }, 0.5],
    ["week", 5040, "minute", {}, 0.5],
    ["day", 73, "calendar day", { workingDays: 250 }, 50],
    ["day", 3, "day", {}, 3],
    ["year", 3, "month", {}, 0.25],
    // Where demand is by the shift or the hour, the goods are sold in the same hours as they age.
    ["shift", 4, "hour", { hoursPerDay: 16, shiftsPerDay: 2 }, 0.5],
  ])("in a plan per %s, %d %ss with %j are %d", (plan, value, unit, calendar, limit) => {
    expect(shelved(plan, value, unit, calendar)).toMatchObject({ lotRules: [{ limit: near(limit) }], doubts: [] });
  });

  test("so a daily demand needs the working days, or gets a doubt", () => {
    expect(shelved("day", 48, "hour", { hoursPerDay: 8 })).toMatchObject({
      lotRules: [{ limit: 2 }],
      doubts: [doubt("Shelf life is counted as if every day were a working day", /^Add Working days/)],
    });
    expect(shelved("hour", 2, "calendar day").doubts).toEqual([doubt("Shelf life is not used", /^Add Hours per day/)]);
  });
});
