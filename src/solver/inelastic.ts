import { DemandCurve } from "../model/curves/curve";
import { labelOf } from "../model/inputs";
import { Model, freeCurve } from "../model/model";
import { bestCandidate } from "./candidates";
import { NoPlan } from "./outcome";
import { Candidate } from "./share";

/** The best runnable plan and its bound, whether or not the demand curve's revenue is concave. */
export function bestOnAnyCurve(model: Model): Candidate | NoPlan {
  const curve = freeCurve(model);
  return curve?.isInelastic ? atPriceCeiling(model, curve) : bestCandidate(model);
}

/**
 * With an elasticity of 1 or less, revenue only rises with the price. No plan then earns more than it would with the
 * ceiling's revenue at any demand, which is concave and so can be bounded.
 */
function atPriceCeiling(model: Model, curve: DemandCurve): Candidate | NoPlan {
  const { limits } = model;
  const ceiling = limits.price.max;
  if (ceiling === undefined) {
    const message = `Profit keeps rising with the price, because ${labelOf("priceElasticity")} is 1 or less.`;
    return { kind: "unbounded", message: `${message} Set a Price ceiling, or fix the price.` };
  }
  const found = bestCandidate({ ...model, limits: { ...limits, price: { ...limits.price, fixed: ceiling } } });
  if ("kind" in found) return found;
  const revenue = ceiling * curve.demandAt(ceiling);
  const flat: DemandCurve = Object.assign(Object.create(curve), {
    mostPremium: revenue,
    revenueAt: () => revenue,
    marginOver: (cost: number) => -cost,
    marginFall: () => 0,
    demandAtMarginalCost: (cost: number) => (cost >= 0 ? 0 : Infinity),
  });
  const relaxed = bestCandidate({ ...model, market: { kind: "curve", demand: undefined, curve: flat } });
  return { ...found, bound: "kind" in relaxed ? Infinity : Math.max(found.bound, relaxed.bound) };
}
