// What every declaration of an input must hold to. test/docs/inputs.test.ts holds them to the manual.
import {
  BREAKS,
  INPUTS,
  INPUT_KEYS,
  InputKey,
  PARAMETERS,
  PLAN_PARAMETERS,
  TWINS,
  isDuration,
  isOfTimeline,
  isOfToday,
  isPercentInput,
  keepsOwnPeriod,
  labelOf,
  nameOf,
  rangeOf,
  shortLabel,
} from "../../src/model/inputs";
import { DECISION_LIMITS } from "../../src/model/limits";
import { UNITS } from "../../src/model/units";
import { problemsOf } from "./drafts";

const keysWhere = (holds: (key: InputKey) => unknown) => INPUT_KEYS.filter(holds);
const inGroup = (key: InputKey, ...groups: string[]) => groups.includes(INPUTS[key].group);

test.each(Object.entries(UNITS))(
  "what the unit %s is said to be agrees with how it is converted and shown",
  (name, unit) => {
    const { text } = unit;
    const shrinks = /^periods$|of rate$/.test(text);
    expect(text).toMatch(/\w/);
    expect(unit).toEqual({
      text,
      money: /^money/.test(text) || undefined,
      percent: /^(share|factor)/.test(text) || undefined,
      quantity: /^units/.test(text) ? "count" : /per unit/.test(text) ? "each" : undefined,
      // An SD grows with the root of the period.
      timePower: name === "spread" ? 0.5 : /per period$/.test(text) ? 1 : shrinks ? -1 : undefined,
    });
  },
);

test("every input has a name and a symbol of its own, a help text, and words for a blank that is not 0", () => {
  const labels = INPUT_KEYS.flatMap((key) => [INPUTS[key].name, INPUTS[key].symbol ?? []].flat());
  expect(new Set(labels).size).toBe(labels.length);
  expect(
    keysWhere((key) => Object.values(INPUTS[key]).includes("") || !INPUTS[key].help || !INPUTS[key].group),
  ).toEqual([]);
});

test("an input is labelled by its name and its symbol, if it has one", () => {
  const labelsOf = (key: InputKey) => [labelOf(key), nameOf(key), shortLabel(key)];
  expect(labelsOf("setupCost")).toEqual(["Setup cost (K)", "Setup cost", "K"]);
  expect(labelsOf("shelfLife")).toEqual(Array(3).fill("Shelf life"));
  expect(BREAKS.map((keys) => keys.map(nameOf))).toEqual(
    [1, 2, 3, 4, 5, 6].map((n) => [`Break quantity ${n}`, `Break price ${n}`]),
  );
});

test("the required inputs are those that a demand alone is asked for", () => {
  expect(problemsOf({ demand: 9 })[0].missing).toEqual(keysWhere((key) => INPUTS[key].required));
});

test("the inputs that take the word best are those that fix a decision", () => {
  expect(keysWhere((key) => INPUTS[key].decision).sort()).toEqual(DECISION_LIMITS.map(({ fixed }) => fixed).sort());
});

test("every range holds 0, which is how a blank arrives, and a share is at most 100%", () => {
  expect(PARAMETERS.filter((key) => !(rangeOf(key).min <= 0 && rangeOf(key).max > 0))).toEqual([]);
  const shares = PARAMETERS.filter((key) => INPUTS[key].unit === UNITS.share);
  expect([...new Set(shares.map((key) => `${rangeOf(key).max} ${isPercentInput(key)}`))]).toEqual(["1 true"]);
});

test("only what the paper's profit can count, or what changes no plan, is within the paper", () => {
  const limits = DECISION_LIMITS.flatMap(({ min, max }) => [min, max]);
  const waysToGiveCosts = [
    "unitCost",
    "carryingRate",
    "orderCost",
    "supplierUnitPrice",
    "defectRateSd",
    "worstDefectRate",
  ];
  const others = [...limits, ...waysToGiveCosts, "currentLotSize", "mode", "otherLabels"];
  expect(keysWhere((key) => !INPUTS[key].beyondPaper)).toEqual(
    keysWhere((key) => INPUTS[key].symbol || inGroup(key, "Today", "Calendar") || others.includes(key)),
  );
});

test("0 is as good as a blank for a lower limit or an amount of cover, but not for an upper limit or a target", () => {
  const isFloor = (key: InputKey) => inGroup(key, "Limits") && /^Min |floor|multiple/.test(nameOf(key));
  const isCover = (key: InputKey) => inGroup(key, "Reordering") && !isPercentInput(key) && !INPUTS[key].choices;
  expect(keysWhere((key) => INPUTS[key].zeroIsUnset)).toEqual(
    keysWhere((key) => isFloor(key) || isCover(key) || (inGroup(key, "Defects") && INPUTS[key].unset)),
  );
});

test("one product's plan depends on every number but those of today, of a timeline and of sharing", () => {
  expect(PLAN_PARAMETERS).toEqual(expect.arrayContaining(["demand", "shelfLife", "workingDays"]));
  const sorts = (key: InputKey) => [PLAN_PARAMETERS.includes(key as never), isOfToday(key), isOfTimeline(key)];
  expect((["onHand", "overtimeHours", "spaceLimit", "mode"] as const).map(sorts)).toEqual([
    [false, true, false],
    [false, false, true],
    [false, false, false],
    [false, false, false],
  ]);
});

test("times and the SD of demand keep their own period", () => {
  const keys = ["leadTime", "demandSd", "demand"] as const;
  expect([keys.filter(isDuration), keys.filter(keepsOwnPeriod)]).toEqual([["leadTime"], ["leadTime", "demandSd"]]);
});

test("an input's twin has it as its own twin, in the same unit", () => {
  const twinned = keysWhere((key) => key in TWINS);
  expect(twinned).toHaveLength(2);
  for (const key of twinned) expect([TWINS[TWINS[key]!], INPUTS[TWINS[key]!].unit]).toEqual([key, INPUTS[key].unit]);
});
