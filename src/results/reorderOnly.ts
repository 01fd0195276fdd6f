// When to order, for inputs that have a demand and a lead time but lack a cost that the lot size needs.
import { solveDraft } from "../analysis/vary";
import { Period } from "../model/calendar";
import { checkModel } from "../model/check";
import { Doubt } from "../model/doubts";
import { formatList } from "../model/format";
import { Draft, InputKey, Plan, nameOf } from "../model/inputs";
import { LOT_RULE_KEYS } from "../model/limits";
import { Model } from "../model/model";
import { InputProblem } from "../model/problem";
import { safetyStockAt } from "../model/service/safety";
import { demandToCover, followsLot, hasSafetyStock } from "../model/stocking";
import { goodShare } from "../model/supply";
import { roundAmount } from "./display";
import { checkFirst, curesOf, doubtsOnPlan, statusText } from "./doubts";
import { besideTheirs, reorderingNotes, whenToOrder } from "./reorderingNotes";
import { aboveTextbook } from "./serviceNotes";
import { stockLevel } from "./wording";

export interface ReorderOnly {
  kind: "reorderOnly";
  reorderPoint: number;
  /** With a review period, the level that each order fills up to. It is the reorder point too. */
  orderUpTo: number | undefined;
  /** Undefined if the inputs ask for none. */
  safetyStock: number | undefined;
  /** Per the period. */
  demand: number;
  period: Period | undefined;
  /** What a lot size needs. */
  missing: InputKey[];
  status: string;
  advice: string;
  notes: string[];
  doubts: readonly Doubt[];
}

/** The costs are lacking, and so is something that the reorder point needs. */
export interface NoReorderPoint {
  kind: "noReorderPoint";
  problems: InputProblem[];
}

/** None of these moves the reorder point. */
const WITHOUT_LOT: Draft = {
  ...Object.fromEntries(LOT_RULE_KEYS.map((key) => [key, 0])),
  setupCost: 0,
  holdingCost: 0,
  carryingRate: 0,
  zeroMayBeBlank: undefined,
};

/** The limits that can undermine a service target. The setup time counts only if the lot is known. */
function bearingOnService(draft: Draft): Draft {
  const { serviceLevel, fillRate, shelfLife, stockLimit, setupTime, lotSize, currentLotSize, reviewPeriod } = draft;
  if (!serviceLevel && !fillRate) return {};
  const hasLot = Number(lotSize) > 0 || currentLotSize || reviewPeriod;
  return { shelfLife, stockLimit, setupTime: hasLot ? setupTime : 0 };
}

const FILL_RATE_NEEDS_LOT: InputProblem = {
  keys: ["fillRate", "currentLotSize"],
  missing: ["currentLotSize"],
  message: "Add Current lot size, or give Service level in place of Fill rate: a fill rate depends on the lot.",
};

function missingCosts(draft: Draft): InputKey[] {
  const isZero = (key: InputKey): boolean => draft[key] === 0 && draft.zeroMayBeBlank?.includes(key) === true;
  const lacks = (key: InputKey): boolean => draft[key] === undefined || isZero(key);
  const hasValue = draft.unitCost || draft.materialCost || draft.developmentCost || draft.toolCost;
  const missing: InputKey[] = [];
  if (lacks("setupCost") && !draft.orderCost) missing.push(draft.rate || draft.maxRate ? "setupCost" : "orderCost");
  if (lacks("holdingCost") && !draft.carryingRate) missing.push("holdingCost");
  if (draft.carryingRate && !hasValue && !(draft.outsourcedShare === 1 && draft.supplierUnitPrice))
    missing.push("unitCost");
  // A 0 that may be a blank still has a plan where a limit sets the lot.
  const mayHavePlan = missing.length > 0 && (isZero("setupCost") || isZero("holdingCost"));
  return mayHavePlan && solveDraft(draft).kind === "plan" ? [] : missing;
}

/** The plan as far as the inputs tell it. A lot that they do not give is taken to last a review, or a lead time. */
function likelyPlan({ amounts, supply, limits }: Model, leadTime: number, review: number): Plan {
  const share = limits.share.fixed ?? 0;
  const lasting = (time: number): number => (amounts.demand * time) / goodShare(supply, share);
  const lotSize = amounts.lotSize || lasting(review) || amounts.currentLotSize || lasting(leadTime);
  return { lotSize, share, rate: amounts.rate || amounts.maxRate || Infinity, price: amounts.price };
}

/**
 * Undefined unless a missing cost is what stops a plan. Also with backorders, where the reorder point depends on the
 * lot.
 */
export function attemptReorderOnly(draft: Draft): ReorderOnly | NoReorderPoint | undefined {
  if (!(draft.leadTime || draft.reviewPeriod) || !draft.demand || draft.backorderCost) return undefined;
  const missing = missingCosts(draft);
  if (missing.length === 0) return undefined;
  const checked = checkModel({ ...draft, ...WITHOUT_LOT, ...bearingOnService(draft) });
  if (checked.kind === "badInput") return { kind: "noReorderPoint", problems: checked.problems };
  const { model } = checked;
  const { amounts, stocking, period } = model;
  if (stocking?.leadTime === undefined) return undefined;
  if (typeof stocking.leadTime !== "number") return { kind: "noReorderPoint", problems: [stocking.leadTime] };
  const lot = amounts.lotSize || amounts.currentLotSize;
  if (followsLot(stocking) && !lot) return { kind: "noReorderPoint", problems: [FILL_RATE_NEEDS_LOT] };

  const { demand } = amounts;
  const plan = likelyPlan(model, stocking.leadTime, stocking.review);
  const safety = safetyStockAt(model, plan, demand);
  const reorderPoint = demandToCover(stocking, demand) + safety;
  const when = whenToOrder(model, reorderPoint);
  const safetyStock = hasSafetyStock(model.stocking) ? safety : undefined;
  const doubts = doubtsOnPlan(model, plan, demand, lot + stocking.review > 0);
  const needs = `lot size needs ${formatList(missing.map(nameOf))}`;
  const inHand =
    safetyStock === undefined ? "" : `, of which ${roundAmount(stockLevel(draft, safetyStock))} is safety stock`;
  return {
    kind: "reorderOnly",
    reorderPoint,
    orderUpTo: stocking.review ? reorderPoint : undefined,
    safetyStock,
    demand,
    period,
    missing,
    status: statusText({ text: `reorder point only: a ${needs}` }, doubts),
    advice: [`${when[0].toUpperCase()}${when.slice(1)}${inHand}. A ${needs}.`, ...checkFirst(doubts)].join(" "),
    notes: [
      ...(followsLot(stocking) ? [`The fill rate is met with lots of ${roundAmount(lot)}.`] : []),
      ...reorderingNotes(model, demand, () => safety),
      ...aboveTextbook(model, plan, demand),
      ...besideTheirs(draft, { reorderPoint }),
      ...curesOf(doubts),
    ],
    doubts,
  };
}

/** Undefined where the inputs have a plan, or too little even for this. */
export function reorderOnly(draft: Draft): ReorderOnly | undefined {
  const attempt = attemptReorderOnly(draft);
  return attempt?.kind === "reorderOnly" ? attempt : undefined;
}
