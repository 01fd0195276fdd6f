// Bad input is refused with the input, its value and the cure.
import { doubtfulZero } from "../../src/model/check";
import { Draft } from "../../src/model/inputs";
import { sellsNothing } from "../../src/model/market";
import { lacksOnlyPrice } from "../../src/model/problem";
import { LINEAR, PLANT, PRICED, SHOP, modelFrom, problem, problemsOf } from "./drafts";

const COSTS: Draft = { setupCost: 50, holdingCost: 1 };

describe("one value", () => {
  test.each<[Record<string, any>, RegExp]>([
    [{ unitCost: -2 }, /^Unit cost is -2; it must be 0 or more\.$/],
    [{ outsourcingPriceFactor: -30 }, /is -30; it must be -1 or more\. Did you mean -30%\?$/],
    [{ outsourcingPriceFactor: -1.00000001 }, /is -1.00000001; it must be -1 or more/],
    [{ outsourcedShare: 40 }, /is 40; it must be at most 1\. Did you mean 40%\?$/],
    [{ outsourcedShare: 1.00000001 }, /is 1.00000001; it must be at most 1/],
    [{ outsourcedShare: 400 }, /is 400; it must be at most 1\.$/],
    [{ defectRateSd: 1 }, /^Defect rate SD is 1; it must be below 1\. Did you mean 1%\?$/],
    [{ serviceLevel: 1 }, /^Service level is 1; it must be below 1\. .* enough for 100%; try 99.9%\.$/],
    [{ fillRate: 1 }, /^Fill rate is 1; it must be below 1\. .* try 99.9%\.$/],
    [{ fillRate: 98 }, /^Fill rate is 98; it must be below 1\. Did you mean 98%\?$/],
    [{ hoursPerDay: 25 }, /^Hours per day is 25; it must be at most 24\.$/],
    [{ unitCost: 2e30 }, /^Unit cost is 2e\+30; its size must be between 1e-50 and 1e30\. Use other units/],
    [{ unitCost: 1e-51 }, /is 1e-51; its size must be/],
    [{ onHand: -2e30 }, /is -2e\+30; its size must be/],
    [{ unitCost: NaN }, /^Unit cost is NaN/],
    [{ unitCost: "best" }, /^Unit cost is "best"; it must be a number/],
    [{ lotSize: "large" }, /^Lot size \(Q\) is "large"; it must be a number/],
    [{ delivery: "soon" }, /^Delivery is soon; it must be after rework, first or best/],
    [{ delivery: 0.5 }, /^Delivery is 0.5; it must be/],
    [{ demandCurve: "wavy" }, /^Demand curve is wavy; it must be paper/],
  ])("%j is refused", (given, message) => {
    expect(problemsOf(SHOP, given)).toEqual([problem(Object.keys(given), message)]);
  });

  test.each<Draft>([
    { outsourcingPriceFactor: -1, outsourcedShare: 1, hoursPerDay: 24 },
    { unitCost: 1e30, reworkCost: 1e-50, onHand: -5 },
    { lotSize: "best", price: undefined, delivery: 0 },
  ])("%j is allowed", (given) => {
    expect(problemsOf(SHOP, given)).toEqual([]);
  });

  test("every bad value is listed at once, after what is missing, and none is then said to contradict another", () => {
    const found = problemsOf({ ...COSTS, reworkCost: -1, defectRateSd: 2 });
    expect(found.map(({ keys }) => keys)).toEqual([["demand"], ["reworkCost"], ["defectRateSd"]]);
  });

  test("a blank or a word is 0 among the amounts, and Unit cost stands in for Material cost", () => {
    const { amounts } = modelFrom(SHOP, { lotSize: "best", unitCost: 7 });
    expect(amounts).toMatchObject({ lotSize: 0, rate: 0, materialCost: 7 });
  });
});

describe("missing inputs", () => {
  test.each<[Draft, string[], RegExp]>([
    [{}, ["setupCost", "holdingCost", "demand"], /are missing/],
    [COSTS, ["demand"], /^Add a value: Demand \(D\) is missing\.$/],
    [{ demand: 9, holdingCost: 1 }, ["setupCost"], /Setup cost \(K\) is missing\. For a bought item, give Order cost/],
    [{ demand: 9, orderCost: 1 }, ["holdingCost"], /give Carrying rate and Unit cost instead/],
    [{ demand: 9 }, ["setupCost", "holdingCost"], /^Add their values: .* and Holding cost \(h\) are missing/],
    [{ demand: 9, priceElasticity: 2 }, ["setupCost", "holdingCost"], /are missing/],
    [{ ...PLANT, defectRate: 0.1, scrapShare: 0.9 }, ["reworkRate"], /or a Scrap share of 100%/],
    [{ ...PLANT, worstDefectRate: 0.1 }, ["reworkRate"], /Rework rate \(P1\) is missing/],
    [{ ...COSTS, maximumPrice: 30 }, ["demandScale"], /not needed if you give Demand \(D\)/],
    [{ ...COSTS, demandScale: 30 }, ["maximumPrice"], /not needed if you give Demand \(D\)/],
    [{ ...COSTS, minimumPrice: 3 }, ["maximumPrice", "demandScale"], /missing\. The demand curve [^.]*\.$/],
    [{ ...COSTS, referencePrice: 3 }, ["demandCurve"], /it must be linear or constant elasticity/],
    [{ ...COSTS, referencePrice: 3, demandScale: 30 }, ["maximumPrice"], /is missing/],
    [{ ...COSTS, referencePrice: 3, demandCurve: "paper" }, ["maximumPrice", "demandScale"], /are missing/],
    [{ ...COSTS, demandCurve: "linear" }, ["referencePrice", "referenceDemand", "priceElasticity"], /are missing\.$/],
    [{ ...COSTS, ...LINEAR, referenceDemand: 0, price: 5 }, ["referenceDemand"], /is missing/],
    // These are the start of a job that is the price alone, so the costs of lots are not asked for.
    [{ priceElasticity: 2 }, ["demandCurve"], /is missing/],
    [{ maximumPrice: 30 }, ["demandScale"], /is missing/],
  ])("%j lacks %j", (given, missing, message) => {
    expect(problemsOf(given)).toEqual([problem(missing, message, missing)]);
  });

  test.each<Draft>([
    { demand: 9, setupCost: 0, holdingCost: 0 },
    { demand: 9, orderCost: 5, carryingRate: 0.2, unitCost: 3 },
    { ...PLANT, defectRate: 0.1, scrapShare: 1 },
  ])("%j lacks nothing", (given) => {
    expect(modelFrom(given).hasLots).toBe(true);
  });

  test("with a curve and nothing about lots, the job is the price alone", () => {
    expect([modelFrom(LINEAR).hasLots, modelFrom(LINEAR, { demand: 80 }).hasLots]).toEqual([false, false]);
  });

  // prettier-ignore
  test.each([
    "setupCost", "holdingCost", "orderCost", "carryingRate", "setupCarbonCost", "holdingCarbonCost", "reworkHoldingCost",
    "reworkHoldingCarbonCost", "backorderCost", "lotSize", "minLotSize", "maxLotSize", "currentLotSize", "lotMultiple",
    "leadTime", "breakQuantity1",
  ])("beside a curve, %s is about lots, and so their costs are asked for", (key) => {
    expect(problemsOf(LINEAR, { unitCost: 5, [key]: 2 })[0].message).toMatch(/(Setup|Holding) cost .* missing/);
  });

  test("a curve of no known name is refused for that alone", () => {
    expect(problemsOf(COSTS, { demandCurve: "wavy" as never }).map(({ keys }) => keys)).toEqual([["demandCurve"]]);
  });

  test("a demand of 0 means that nothing is sold, unless a curve may take its place", () => {
    const drafts: Draft[] = [{ demand: 0 }, {}, { demand: 9 }, { demand: 0, referenceDemand: 9 }];
    expect(drafts.map(sellsNothing)).toEqual([true, false, false, false]);
  });

  test("beside a demand, a part of a curve does not make the job the price alone", () => {
    expect(problemsOf(LINEAR, { demand: 9, referencePrice: 0 })[0].missing).toEqual(["setupCost", "holdingCost"]);
  });

  test("paper mode always plans lots", () => {
    expect(problemsOf({ maximumPrice: 30, demandScale: 9, mode: "paper" })[0].missing).toEqual([
      "setupCost",
      "holdingCost",
    ]);
  });

  test("a problem may lack only the price", () => {
    const problems = [{ missing: ["price"] }, { missing: ["price", "demand"] }, {}] as Parameters<
      typeof lacksOnlyPrice
    >[0][];
    expect(problems.map(lacksOnlyPrice)).toEqual([true, false, false]);
  });
});

describe("inputs that contradict each other", () => {
  const DEFECTS: Draft = { ...PLANT, defectRate: 0.2, reworkRate: 900 };

  test.each<[Draft, string[], RegExp]>([
    [
      { ...PRICED, minimumPrice: 30 },
      ["maximumPrice", "minimumPrice"],
      /^Maximum price \(pmax\) is 30; it must be above Minimum price \(pmin\), which is 30/,
    ],
    [{ ...PRICED, price: 10 }, ["price", "minimumPrice"], /is 10; it must be above Minimum/],
    [{ ...PRICED, demandCurve: "paper", price: 30 }, ["price", "maximumPrice"], /is 30; it must be below Maximum/],
    [
      { ...LINEAR, price: 31 },
      ["price", "referencePrice", "priceElasticity"],
      /is 31; it must be above 0, and below 30/,
    ],
    [
      { ...DEFECTS, worstDefectRate: 0.1 },
      ["worstDefectRate", "defectRate"],
      /is 0.1; it must be at least Defect rate/,
    ],
    // A share that is 1 in a fifth of the lots and 0 in the rest has an SD of 0.4.
    [
      { ...DEFECTS, defectRateSd: 0.41 },
      ["defectRateSd", "defectRate"],
      /is 0.41; it must be at most 0.4 given Defect rate/,
    ],
    [
      { ...PLANT, mode: "paper", outsourcedShare: "best" },
      ["outsourcedShare", "mode"],
      /share \(pi\) is "best".*Give a share/,
    ],
    [
      { ...SHOP, unitCost: 5, materialCost: 4 },
      ["unitCost", "materialCost"],
      /^Is Unit cost, 5, the whole .* remove Material cost .* If not, remove Unit cost/,
    ],
    [
      { ...SHOP, unitCost: 5, developmentCost: 4 },
      ["unitCost", "developmentCost"],
      /remove Development .* label it Material cost/,
    ],
    [{ ...SHOP, unitCost: 5, toolCost: 4 }, ["unitCost", "toolCost"], /remove Tool cost/],
  ])("%j is refused", (given, keys, message) => {
    expect(problemsOf(given)).toEqual([problem(keys, message)]);
  });

  test.each<Draft>([
    { ...PRICED, price: 29 },
    { ...PRICED, demand: 80, price: 40 },
    { ...LINEAR, price: 29 },
    { ...LINEAR, demand: 80, price: 40 },
    { ...DEFECTS, worstDefectRate: 0.2, defectRateSd: 0.4 },
    { ...PLANT, outsourcedShare: "best" },
    { ...PLANT, mode: "paper", outsourcedShare: 0.5 },
    { ...SHOP, unitCost: 5, materialCost: 5 },
    { ...SHOP, materialCost: 5, developmentCost: 4, toolCost: 1 },
  ])("%j is allowed", (given) => {
    expect(problemsOf(given)).toEqual([]);
  });

  test("a carrying rate needs a value for the unit, which a supplier's price gives only if all is bought", () => {
    const carried: Draft = { ...SHOP, carryingRate: 0.2 };
    const asked = problem(["carryingRate", "unitCost"], /^Add Unit cost\. Carrying rate is 20%/, ["unitCost"]);
    for (const given of [{}, { supplierUnitPrice: 5 }, { outsourcedShare: 1 }])
      expect(problemsOf(carried, given)).toEqual([asked]);
    for (const given of [{ developmentCost: 5 }, { toolCost: 5 }, { supplierUnitPrice: 5, outsourcedShare: 1 }])
      expect(problemsOf(carried, given)).toEqual([]);
  });
});

describe("a K or h of 0 that may be a blank cell", () => {
  const UNSURE: Draft = { ...PLANT, zeroMayBeBlank: ["setupCost", "holdingCost"] };

  test.each<[Draft, string | undefined]>([
    [{}, undefined],
    [{ setupCost: 0 }, "setupCost"],
    [{ holdingCost: 0 }, "holdingCost"],
    [{ setupCost: 0, orderCost: 5 }, undefined],
    [{ holdingCost: 0, carryingRate: 0.2, unitCost: 5 }, undefined],
    [{ setupCost: 0, holdingCost: 0, zeroMayBeBlank: [] }, undefined],
    [{ setupCost: 0, zeroMayBeBlank: undefined }, undefined],
  ])("with %j, the doubt is on %s", (changes, key) => {
    const { given, amounts } = modelFrom(UNSURE, changes);
    expect(doubtfulZero(given, amounts)).toBe(key);
  });

  test("is refused where its carbon part alone would set the lot", () => {
    const cure = /is missing or 0\. Fill it in.*\(may be 0\)/;
    expect(problemsOf(UNSURE, { setupCost: 0, setupCarbonCost: 2 })).toEqual([problem(["setupCost"], cure)]);
    expect(problemsOf(UNSURE, { holdingCost: 0, holdingCarbonCost: 2 })).toEqual([problem(["holdingCost"], cure)]);
    expect(problemsOf(UNSURE, { setupCost: 0, holdingCarbonCost: 2 })).toEqual([]);
    expect(problemsOf(UNSURE, { setupCost: undefined, setupCarbonCost: 2 })).toHaveLength(1);
  });
});
