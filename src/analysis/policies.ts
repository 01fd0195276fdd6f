import { conversionOf } from "../model/conversion";
import { Draft } from "../model/inputs";
import { withinLimits } from "../model/limits";
import { curveOf } from "../model/market";
import { Model, isPriced } from "../model/model";
import { cheapestRate } from "../model/unitCost";
import { turnoverOf } from "../solver/outcome";
import { bestSupply, hasSupplier, rateIsAChoice } from "./alternatives";
import { worthFreeing } from "./freeing";
import { withBestDelivery } from "./makeOrBuy";
import { Failure, Result, solveDraft, solveModel } from "./vary";

export { hasSupplier, rateIsAChoice };

/** The values for the Fixed rate and Fixed price policies, in the inputs' own units. 0 or absent means the default. */
export interface FixedValues {
  rate?: number;
  price?: number;
  demand?: number;
}

export interface Policy {
  name: string;
  result: Result;
  /** Whether the inputs say enough for it to be a real alternative. */
  applies: boolean;
}

const BEST_SHARE = "Best outsourced share";

const refusal = (message: string): Failure => ({ kind: "badInput", message });
const NO_RATE = refusal("There is no production rate to fix. Give one as COMPARE's second argument.");
const NOT_COMPARABLE = refusal(
  "The inputs have no price, so the other rows are costs at one demand, and this row could not be compared with them. " +
    "Add Price (p) to the inputs.",
);

/** The usual policies; then any plan that we know of which beats all of those that apply. */
export function comparePolicies(model: Model, fixed: FixedValues): Policy[] {
  const policies = usualPolicies(model, fixed);
  for (const known of knownPlans(model)) {
    const isBeaten = ({ result }: Policy): boolean => beats(known.result, result);
    if (!policies.filter(({ applies }) => applies).every(isBeaten)) continue;
    const bestShare = policies.find(({ name }) => name === BEST_SHARE)!;
    if (known.result.kind === "plan" && known.result.plan.share > 0 && !isBeaten(bestShare)) bestShare.applies = true;
    else policies.push(known);
  }
  return policies;
}

/** Whether a result earns more than its rival, beyond rounding. Any plan beats the lack of one. */
function beats(result: Result, rival: Result): boolean {
  return result.kind === "plan" && (rival.kind !== "plan" || result.profit > rival.profit + 1e-9 * turnoverOf(result));
}

/**
 * The inputs' own best plan, and the better ones that PLAN's advice suggests. They are needed because the usual policies
 * free the rate and the price together, which may leave no best plan at all.
 */
function knownPlans(model: Model): Policy[] {
  const own = solveModel(model);
  if (own.kind !== "plan") return [];
  const delivered = withBestDelivery(own);
  return [
    { name: "Your inputs", result: own },
    ...(delivered ? [{ name: "Your inputs, best delivery", result: delivered }] : []),
    ...worthFreeing(own).map(({ decision, better }) => ({ name: `Your inputs, best ${decision}`, result: better })),
  ].map((known) => ({ ...known, applies: true }));
}

/** The flexible plan, then the policies of the paper's sections 6.3 and 8, the best share, and today's lot. */
function usualPolicies(model: Model, fixed: FixedValues): Policy[] {
  const { given, amounts, limits } = model;
  const priced = isPriced(model);
  const curve = priced ? curveOf(model) : undefined;
  const freesRate = rateIsAChoice(model) || model.mode === "paper";
  const flexible: Draft = { ...given, ...(freesRate && { rate: 0 }), ...(curve && { price: 0, demand: 0 }) };
  const best = solveDraft(flexible);

  const naturalRate = cheapestRate(amounts) ?? (best.kind === "plan" && !model.supply.atOnce ? best.plan.rate : 0);
  const rate =
    fixed.rate ||
    (limits.rate.fixed && given.rate) ||
    (naturalRate && withinLimits(naturalRate, limits.rate) / conversionOf(given, "rate"));
  const middlePrice = curve && withinLimits(curve.typicalPrice, limits.price);
  const price = fixed.price || amounts.price || middlePrice || 0;
  const demand = fixed.demand || (fixed.price && curve ? 0 : given.demand);
  const changesTheJob = !priced && (price > 0 || demand !== given.demand);

  const plan = (changes: Draft): Result => solveDraft({ ...flexible, ...changes });
  const atRate = (changes: Draft): Result => (rate ? plan({ ...changes, rate }) : NO_RATE);
  const comparesRates = freesRate || Boolean(fixed.rate);
  const buys = hasSupplier(model);
  const lot = model.currentLotSize;
  const flexibleShare = plan(bestSupply(model));
  // With the rate or price free there may be no best plan, so the best share is also sought at the inputs' own.
  const fixesMore = (freesRate && given.rate) || (curve && (given.price || given.demand));
  const ownShare = fixesMore && buys ? solveDraft({ ...given, ...bestSupply(model) }) : flexibleShare;
  return [
    { name: "Flexible", result: best, applies: true },
    { name: "Fixed rate", result: atRate({}), applies: comparesRates },
    {
      name: "Fixed price",
      result: changesTheJob ? NOT_COMPARABLE : plan({ price, demand }),
      applies: Boolean(curve || (priced && (fixed.price || fixed.demand))),
    },
    { name: "All in-house", result: plan({ outsourcedShare: 0 }), applies: buys },
    { name: "All in-house, fixed rate", result: atRate({ outsourcedShare: 0 }), applies: buys && comparesRates },
    { name: "All outsourced", result: plan({ outsourcedShare: 1 }), applies: buys },
    { name: BEST_SHARE, result: beats(ownShare, flexibleShare) ? ownShare : flexibleShare, applies: buys },
    ...(lot ? [{ name: "Current lot size", result: plan({ lotSize: lot }), applies: true }] : []),
  ];
}
