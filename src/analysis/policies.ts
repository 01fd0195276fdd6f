import { cheapestRate } from "../model/costs";
import { hasDemandCurve } from "../model/demand";
import { Draft, Model } from "../model/inputs";
import { clamp } from "../model/limits";
import { Result, profitChange, solveDraft } from "./vary";

/** The values the rigid policies hold to. 0 or absent means the default. */
export interface FixedValues {
  rate?: number;
  price?: number;
  demand?: number;
}

export interface Policy {
  name: string;
  result: Result;
  /** Profit given up, as a share of the flexible plan's. Negative if the policy earns more. */
  shortfall?: number;
}

/** The flexible plan beside the policies of the paper's sections 6.3 and 8, and the best outsourced share. */
export function comparePolicies(model: Model, fixed: FixedValues): Policy[] {
  const hasCurve = hasDemandCurve(model);
  // Without a price the job is least cost, and a profit would not be comparable with it.
  const freesPrice = hasCurve && (model.price > 0 || !model.demand);
  const flexible: Model = { ...model, rate: 0, ...(freesPrice && { price: 0, demand: 0 }) };
  const best = solveDraft(flexible);

  const naturalRate = cheapestRate(model) ?? (best.kind === "plan" ? best.plan.rate : 0);
  const rate =
    fixed.rate || model.rate || (naturalRate && clamp(naturalRate, model.minRate, model.maxRate || Infinity));
  const middlePrice = clamp(
    (model.minimumPrice + model.maximumPrice) / 2,
    model.priceFloor,
    model.priceCeiling || Infinity,
  );
  const price = fixed.price || model.price || (freesPrice ? middlePrice : 0);
  const demand = fixed.demand || (fixed.price && freesPrice ? 0 : model.demand);

  const policy = (name: string, changes: Draft): Policy => {
    const result: Result =
      changes.rate === 0
        ? { kind: "badInput", message: "There is no production rate to fix. Give one as COMPARE's second argument." }
        : solveDraft({ ...flexible, ...changes });
    const change = profitChange(result, best);
    return { name, result, shortfall: change && -change };
  };
  return [
    policy("Flexible", {}),
    policy("Fixed rate", { rate }),
    policy("Fixed price", { price, demand }),
    policy("All in-house", { outsourcedShare: 0 }),
    policy("All in-house, fixed rate", { outsourcedShare: 0, rate }),
    policy("All outsourced", { outsourcedShare: 1 }),
    policy("Best outsourced share", { outsourcedShare: "best" }),
  ];
}
