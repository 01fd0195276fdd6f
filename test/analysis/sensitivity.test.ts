import { RUNS_OUT, changedBy, isChangedByGap, lossFromKeeping, nearestLegal } from "../../src/analysis/beingWrong";
import { DEFAULT_CHANGES, nonZeroParameters, sensitivity } from "../../src/analysis/sensitivity";
import { Change, solveWith } from "../../src/analysis/vary";
import { Draft, Parameter } from "../../src/model/inputs";
import { finish } from "../../src/model/job";
import { BOUGHT, MADE, PRICED, about, modelFor, planFor } from "./products";

test("the inputs varied by default are the numbers that the plan rests on", () => {
  const others: Draft = { reworkCost: 0, currentLotSize: 700, workingDays: 250, lotSize: "best" as never, onHand: 5 };
  expect(nonZeroParameters(modelFor(BOUGHT, others))).toEqual(["holdingCost", "orderCost", "demand"]);
});

test("each input takes each change in turn, and the lot follows the square root", () => {
  const job = sensitivity(modelFor(BOUGHT), ["demand", "holdingCost"], DEFAULT_CHANGES, ({ plan }) => plan.lotSize);
  const factors = [0.5, 0.75, 1.25, 1.5];
  expect(finish(job).map(({ parameter, change, value, effect }) => [parameter, change, value, effect])).toEqual([
    ...factors.map((factor) => ["demand", factor - 1, 10_000 * factor, about(Math.sqrt(factor) - 1)]),
    ...factors.map((factor) => ["holdingCost", factor - 1, factor, about(1 / Math.sqrt(factor) - 1)]),
  ]);
});

describe("the loss from keeping today's plan", () => {
  const lossAfter = (draft: Draft, change: Change) => lossFromKeeping(planFor(draft), change, solveWith(draft, change));

  test.each<[string, Draft, Change, unknown]>([
    // A lot of 1000 costs 2000 + 500, where the best costs 2000.
    ["is a quarter when demand is four times as high", BOUGHT, ["demand", 40_000], about(500)],
    ["is exactly 0 when next to nothing changes", BOUGHT, ["demand", 10_000.1], 0],
    ["is 0 when the change is to the lot itself", { ...BOUGHT, lotSize: 500 }, ["lotSize", 800], 0],
    ["is a shortage when the line cannot keep up", MADE, ["demand", 25_000], RUNS_OUT],
    ["is all that the plan loses, when no price pays", PRICED, ["unitCost", 35], about(15_000)],
    ["is unknown for a value that is refused", BOUGHT, ["lotSize", 0], undefined],
    ["is unknown when the plan cannot be kept", { ...BOUGHT, minLotSize: 900 }, ["shelfLife", 0.05], undefined],
    ["is unknown when there is no best plan", BOUGHT, ["holdingCost", 0], undefined],
  ])("%s", (_, draft, change, loss) => expect(lossAfter(draft, change)).toEqual(loss));

  test("a shortage is put in words", () => expect(RUNS_OUT).toMatch(/out of stock/));
});

test.each<[Parameter, number, number, number]>([
  ["demand", 8, -0.25, 6],
  ["demand", 0.1, 2, 0.3],
  ["demand", 8, -2, 0],
  ["serviceLevel", 0.95, 0.5, 0.975],
  ["fillRate", 0.9, -0.5, 0.85],
  ["serviceLevel", 0.95, 1, 0.9999],
  ["serviceLevel", 0.99999, 1, 0.99999],
  ["defectRate", 0.8, 0.5, 0.99],
  ["outsourcedShare", 0.9, 0.5, 1],
  ["breakPrice2", 8, 0.5, 9],
])("with a list price of 10, %s of %d changed by %d is %d", (parameter, value, change, changed) => {
  expect(changedBy(parameter, value, change, 10)).toBe(changed);
});

test("a break's price is changed by its discount, and its quantity is not", () => {
  expect([isChangedByGap("breakPrice1"), isChangedByGap("breakQuantity1")]).toEqual([true, false]);
});

test("a price in a price list stops at its neighbour", () => {
  const list = { unitCost: 10, breakQuantity1: 500, breakPrice1: 9, breakQuantity2: 900, breakPrice2: 8 };
  const stops = [7, 8.5, 11].map((wanted) => nearestLegal(modelFor(BOUGHT, list), "breakPrice1", 9, wanted));
  expect(stops).toEqual([8, 8.5, 10]);
  expect(nearestLegal(modelFor(BOUGHT), "holdingCost", 1, -1)).toBe(-1);
});
