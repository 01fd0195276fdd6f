import { priceCarbon } from "./carbon";
import { costLinesOf } from "./costs";
import { hasBreaks } from "./discounts";
import { Doubt } from "./doubts";
import { Amounts, Draft, Parameter, costsPer } from "./inputs";
import { limitsOf } from "./limits";
import { lotRulesOf } from "./lotRules";
import { curveOf, marketOf } from "./market";
import { Model } from "./model";
import { stockingOf } from "./stocking";
import { supplyOf } from "./supply";

export function buildModel(given: Draft, amounts: Amounts): Model {
  const mode = given.mode === "paper" ? "paper" : "runnable";
  const tonnes = priceCarbon(given, amounts);
  const hasLots = !(saysNothingOfLots(given, amounts) && curveOf({ given, amounts }));
  const barred =
    mode === "paper" ? "Set Mode to runnable." : hasLots ? undefined : "Add Setup cost and Holding cost, to plan lots.";
  const doubts: Doubt[] = given.doubts ? given.doubts.map((clause) => ({ clause })) : [];
  const stocking = stockingOf(given, amounts, barred, doubts);
  const model: Model = {
    given,
    amounts,
    mode,
    period: given.periods?.plan,
    market: marketOf({ given, amounts }),
    supply: supplyOf(given, amounts, mode),
    limits: limitsOf(amounts, given.outsourcedShare === "best"),
    lotRules: undefined,
    lines: costLinesOf(amounts, stocking),
    hasLots,
    stocking,
    tonnes,
    currentLotSize: amounts.currentLotSize || undefined,
    doubts,
  };
  model.lotRules = lotRulesOf(model, barred, doubts);
  return model;
}

// prettier-ignore
const OF_LOTS: Parameter[] = [
  "setupCost", "holdingCost", "orderCost", "carryingRate", "setupCarbonCost", "holdingCarbonCost", "reworkHoldingCost",
  "reworkHoldingCarbonCost", "backorderCost", "lotSize", "minLotSize", "maxLotSize", "currentLotSize", "lotMultiple",
  "leadTime", ...costsPer("run", "order", "unit in stock"),
];

export function saysNothingOfLots(given: Draft, amounts: Amounts): boolean {
  return !(amounts.setupCost || given.mode === "paper" || OF_LOTS.some((key) => amounts[key]) || hasBreaks(amounts));
}
