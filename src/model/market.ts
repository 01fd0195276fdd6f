import { DemandCurve } from "./curves/curve";
import { CURVE_FAMILIES, CURVE_INPUTS } from "./curves/families";
import { CurveName } from "./curves/names";
import { Amounts, Draft, Parameter } from "./inputs";

export type Market =
  { kind: "fixed"; demand: number; curve: undefined } | { kind: "curve"; demand: undefined; curve: DemandCurve };

interface MarketInputs {
  given: Draft;
  amounts: Amounts;
}

export function curveNameOf({ demandCurve }: Draft): CurveName {
  return (demandCurve || "paper") as CurveName;
}

/** None for a Demand curve that names no curve, which the check reports. */
export function inputsOfCurve(given: Draft): readonly Parameter[] {
  return CURVE_FAMILIES[curveNameOf(given)]?.needs ?? [];
}

/** The curve the inputs describe, if they describe a whole one. */
export function curveOf({ given, amounts }: MarketInputs): DemandCurve | undefined {
  const needs = inputsOfCurve(given);
  const isWhole = needs.length > 0 && needs.every((key) => amounts[key]);
  return isWhole ? CURVE_FAMILIES[curveNameOf(given)].build(amounts) : undefined;
}

/** A fixed demand outranks a curve. The check has made sure that there is one or the other. */
export function marketOf(inputs: MarketInputs): Market {
  const { demand } = inputs.amounts;
  const curve = demand ? undefined : curveOf(inputs);
  return curve ? { kind: "curve", demand: undefined, curve } : { kind: "fixed", demand, curve };
}

/** Units sold per period. */
export function demandAt(market: Market, price: number): number {
  return market.kind === "fixed" ? market.demand : market.curve.demandAt(price);
}

/** A demand of 0, which is not a blank, with no part of a demand curve in its place. */
export function sellsNothing(draft: Draft): boolean {
  return draft.demand === 0 && !CURVE_INPUTS.some((key) => draft[key]);
}
