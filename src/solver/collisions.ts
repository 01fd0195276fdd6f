import { capacity, productionCapacity } from "../model/capacity";
import { isPriceFree } from "../model/demand";
import { formatApart, formatNumber } from "../model/format";
import { Model, Parameter, labelOf } from "../model/inputs";
import { DECISION_LIMITS, fixedValue } from "../model/limits";
import { NoPlan } from "./outcome";
import { Region } from "./region";

/** Two inputs that leave a decision no value at all. */
export function limitCollision(model: Model): NoPlan | undefined {
  const collide = (key: Parameter, relation: string, other: Parameter): NoPlan => {
    const [value, otherValue] = [key, other].map((each) => formatNumber(Number(model[each]), 12));
    const cure = key === "outsourcedShare" ? "Change one of them, or set the share to best." : "Change one of them.";
    return {
      kind: "infeasible",
      message: `${labelOf(key)} is ${value}, ${relation} ${labelOf(other)}, ${otherValue}. ${cure}`,
    };
  };
  for (const { decision, fixed, min, max } of DECISION_LIMITS) {
    const ceiling = model[max] || Infinity;
    if (model[min] > ceiling) return collide(min, "above", max);
    const value = fixedValue(model, decision);
    if (value === undefined) continue;
    if (value < model[min]) return collide(fixed, "below", min);
    if (value > ceiling) return collide(fixed, "above", max);
  }
  if (!isPriceFree(model)) return undefined;
  if (model.priceFloor >= model.maximumPrice) return collide("priceFloor", "at or above", "maximumPrice");
  if (model.priceCeiling && model.priceCeiling <= model.minimumPrice) {
    return collide("priceCeiling", "at or below", "minimumPrice");
  }
  return undefined;
}

/** The least demand the inputs allow is more than the plant can serve. */
export function capacityCollision({ model, makes, minDemand, maxRate }: Region): NoPlan | undefined {
  const most = capacity(model, maxRate);
  // Without a top rate, capacity is approached but never reached.
  if (!makes || (maxRate === Infinity ? minDemand < most : minDemand <= most * (1 + 1e-12))) return undefined;
  const named = (key: Parameter): string => `${labelOf(key)} ${formatNumber(Number(model[key]))}`;
  const [wanted, served] = minDemand === most ? [formatNumber(most), `less than that`] : formatApart(minDemand, most);
  const demand = model.demand
    ? `${labelOf("demand")} is ${wanted}`
    : `Demand at ${named(model.price ? "price" : "priceCeiling")} is ${wanted}`;
  const rate = named(model.rate ? "rate" : "maxRate");
  const bottleneck =
    maxRate === Infinity
      ? named("reworkRate")
      : most === productionCapacity(model, maxRate)
        ? rate
        : `${named("reworkRate")} and ${rate}`;
  return {
    kind: "infeasible",
    message:
      `${demand} per period, but capacity with ${bottleneck} is ${served}. ` +
      `Raise the capacity or ${model.demand ? "lower the demand" : "the price"}, and check that all rates use the same time unit.`,
  };
}
