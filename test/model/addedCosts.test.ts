// What each basis of a declared cost counts, in a cycle worked by hand. test/extending follows them through every function.
import { BASES } from "./oneOfEachCost";
import { Draft, INPUTS, Parameter, Plan } from "../../src/model/inputs";
import { costOf } from "../../src/model/profit";
import { LINEAR, PLANT, SHOP, modelFrom, near, planOf, problemsOf } from "./drafts";

/** What a cost of 3 on this basis adds to each period's cost, over 3. */
const countedPerPeriod = (basis: string, given: Draft, plan: Plan) =>
  (costOf(modelFrom(given, { [basis]: 3 }), plan) - costOf(modelFrom(given), plan)) / 3;

// The cycle of cycle.test.ts, which lasts 9.5 periods.
const REWORKED: Draft = { ...PLANT, defectRate: 0.25, scrapShare: 0.25, reworkRate: 300, outsourcedShare: 0.2 };

test.each<[string, number, string | undefined, Parameter]>([
  ["unit sold", 950, "units", "unitCost"],
  ["unit made", 800, "units", "unitCost"],
  ["unit bought", 200, "units", "supplierUnitPrice"],
  ["defective unit", 200, "units", "reworkCost"],
  ["run", 1, "lots", "setupCost"],
  ["order", 1, "lots", "orderCost"],
  ["unit in stock", 3275, undefined, "holdingCost"],
  ["period", 9.5, "period", "developmentCost"],
])(
  "a cost per %s is paid %d times in a cycle, on a line of kind %s, and is declared like %s",
  (basis, count, kind, like) => {
    expect(9.5 * countedPerPeriod(basis, REWORKED, planOf(1000, { rate: 400, share: 0.2 }))).toEqual(near(count));
    const { lines } = modelFrom(PLANT, { [basis]: 3 });
    expect(lines.slice(7)).toMatchObject(kind ? [{ name: basis, input: basis, kind }] : []);
    const { group, unit } = INPUTS[like];
    expect(INPUTS[basis as Parameter]).toMatchObject({ name: basis, group, unit, beyondPaper: true });
  },
);

test.each<[string, Draft, number, number]>([
  ["run", PLANT, 1, 0],
  ["order", PLANT, 0, 0],
  ["order", SHOP, 0, 2],
  ["unit bought", SHOP, 0, 100],
  ["unit bought", { ...SHOP, setupCost: 5 }, 0, 0],
  ["unit bought", { ...SHOP, rate: 400 }, 0, 0],
  ["unit bought", { ...SHOP, supplierUnitPrice: 5 }, 0, 0],
  ["unit bought", { ...SHOP, outsourcingPriceFactor: 0.2 }, 0, 0],
])(
  "a cost per %s, with %j and a share of %d in lots of 50, is paid %d times a period",
  (basis, given, share, count) => {
    expect(countedPerPeriod(basis, given, planOf(50, { share }))).toEqual(near(count));
  },
);

test("beside a demand curve, only a cost of runs, orders or stock calls for lots to be planned", () => {
  expect(BASES.filter((basis) => problemsOf(LINEAR, { [basis]: 3 }).length > 0)).toEqual([
    "run",
    "order",
    "unit in stock",
  ]);
});
