import { Model, Plan } from "./inputs";

/** Each decision with the inputs that fix and limit it. */
export const DECISION_LIMITS = [
  { decision: "rate", fixed: "rate", min: "minRate", max: "maxRate" },
  { decision: "lotSize", fixed: "lotSize", min: "minLotSize", max: "maxLotSize" },
  { decision: "price", fixed: "price", min: "priceFloor", max: "priceCeiling" },
  { decision: "share", fixed: "outsourcedShare", min: "minShare", max: "maxShare" },
] as const;

export type LimitKey = (typeof DECISION_LIMITS)[number]["min" | "max"];

/** The value the inputs fix a decision at, if they do. */
export function fixedValue(model: Model, decision: keyof Plan): number | undefined {
  if (decision !== "share") return model[decision] || undefined;
  return model.outsourcedShare === "best" ? undefined : model.outsourcedShare;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
