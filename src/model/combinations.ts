// Inputs beyond the paper that need another, or cannot stand beside it. docs/inputs.md lists the pairs.
import { formatList, formatNumber } from "./format";
import { BREAKS, Draft, INPUTS, INPUT_KEYS, InputKey, labelOf } from "./inputs";
import { LOT_RULE_KEYS } from "./limits";
import { Model } from "./model";
import { InputProblem } from "./problem";
import { SAFETY_KEYS, TIMING_KEYS, hasServiceTarget } from "./stocking";

const pair = (first: InputKey, second: InputKey, when = "", cure = "Remove one of them."): InputProblem => ({
  keys: [first, second],
  message: `${labelOf(first)} cannot be combined with ${labelOf(second)}${when}. ${cure}`,
});

export function combinationProblem(model: Model): InputProblem | undefined {
  const { given, amounts, supply, stocking } = model;
  if (amounts.maxCycle || amounts.maxRuns) return sharedLimitProblem(given, amounts.maxCycle ? "maxCycle" : "maxRuns");
  if (amounts.spaceLimit && !amounts.spacePerUnit) {
    const message = `Add ${labelOf("spacePerUnit")}: it turns Space limit into units. For a limit in units, give Stock limit.`;
    return { keys: ["spaceLimit", "spacePerUnit"], missing: ["spacePerUnit"], message };
  }
  if (model.mode === "paper") return paperProblem(model);
  if (amounts.scrapShare && given.defectRate === undefined) {
    const message = `Add ${labelOf("defectRate")}: Scrap share is the share of defectives that is thrown away.`;
    return { keys: ["scrapShare", "defectRate"], missing: ["defectRate"], message };
  }
  if (stocking && hasServiceTarget(amounts)) {
    if (amounts.serviceLevel && amounts.fillRate) return pair("serviceLevel", "fillRate");
    if (amounts.backorderCost) return pair("backorderCost", amounts.fillRate ? "fillRate" : "serviceLevel");
    if (typeof stocking.leadTime === "object") return stocking.leadTime;
  }
  return (amounts.backorderCost ? backorderProblem(model) : undefined) ?? (supply.discounts && discountProblem(model));
}

/** For a limit on several products together, given to work that plans each alone. */
export function sharedLimitProblem(
  given: Draft,
  key: "maxCycle" | "maxRuns" | "spaceLimit" | "stockBudget",
): InputProblem {
  const way = key === "maxCycle" || key === "maxRuns" ? "SCHEDULE" : "ALLOCATE";
  return {
    keys: [key],
    message: `Use ${way}, or remove ${labelOf(key)}: it is ${formatNumber(Number(given[key]))}, and only ${way} keeps to it.`,
  };
}

/** Paper mode leaves these out, with a doubt. */
const LEFT_OUT: InputKey[] = [...SAFETY_KEYS, ...TIMING_KEYS, ...LOT_RULE_KEYS];
const BEYOND_PAPER = INPUT_KEYS.filter(
  (key) =>
    INPUTS[key].beyondPaper && key !== "carbonPrice" && INPUTS[key].group !== "Sharing" && !LEFT_OUT.includes(key),
);

function paperProblem({ given }: Model): InputProblem | undefined {
  const key = BEYOND_PAPER.find((each) => given[each] && given[each] !== INPUTS[each].unset);
  return key && pair(key, "mode", " = paper", "Set Mode to runnable, or remove that input.");
}

/** The best backlog has a closed form only where stock rises once and falls once. */
function backorderProblem({ supply, limits: { share } }: Model): InputProblem | undefined {
  if (share.fixed === 1) return undefined;
  if (supply.worstDefectRate) return pair("backorderCost", "defectRate");
  if (supply.atOnce || share.fixed === 0) return undefined;
  return pair(
    "backorderCost",
    "outsourcedShare",
    ", unless that is 0 or 100%",
    "Set the share to either, or remove the cost.",
  );
}

const BASE_PRICE_KEYS: InputKey[] = ["unitCost", "materialCost", "supplierUnitPrice", "outsourcingPriceFactor"];

function discountProblem({ amounts, supply, limits }: Model): InputProblem | undefined {
  const { tiers, basePrice, onWholeLot, isIncremental } = supply.discounts!;
  const needs = (key: InputKey, why: string): InputProblem => ({
    keys: [key],
    missing: [key],
    message: `Add ${labelOf(key)}: ${why}.`,
  });
  const half = BREAKS.find(([quantity, price]) => !amounts[quantity] !== !amounts[price]);
  if (half) return needs(amounts[half[0]] ? half[1] : half[0], "a break has a quantity and a price");
  if (!onWholeLot && !supply.quote && (limits.share.fixed === 0 || amounts.developmentCost || amounts.toolCost))
    return needs(
      "supplierUnitPrice",
      "break prices are for units that are bought in, and start from the supplier's price",
    );
  if (!basePrice) return needs("unitCost", "it is the price below the first break");
  for (const [index, { from, price }] of tiers.entries()) {
    const before = tiers[index - 1] ?? { from: 0, price: basePrice };
    const breaksAt = (lot: number): typeof BREAKS => BREAKS.filter(([quantity]) => amounts[quantity] === lot);
    const keys = breaksAt(from).pop()!;
    // Either side of a contradiction may be the one to change.
    const others = index > 0 ? breaksAt(before.from)[0] : BASE_PRICE_KEYS;
    const is = (key: InputKey, value: number): string => `${labelOf(key)} is ${formatNumber(value)}`;
    if (from === before.from)
      return { keys: [keys[0], others[0]], message: `${is(keys[0], from)}; it must differ from the other breaks.` };
    if (price > before.price)
      return {
        keys: [keys[1], keys[0], ...others],
        message: `${is(keys[1], price)}; it must be at most ${formatNumber(before.price)}, the price for fewer units.`,
      };
  }
  const rival = amounts.backorderCost ? "backorderCost" : onWholeLot && supply.defectRate ? "defectRate" : undefined;
  if (!isIncremental || !amounts.carryingRate || !rival) return undefined;
  const names = formatList(["an incremental Discount kind", labelOf(rival)]);
  return {
    keys: ["carryingRate", rival],
    message: `Give Holding cost as an amount: Carrying rate cannot be combined with both ${names}.`,
  };
}
