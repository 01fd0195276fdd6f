import { Amounts, Parameter } from "../inputs";
import { CurveName } from "./names";

/**
 * How demand falls as the price rises. Revenue is price times demand, and marginal revenue is its slope in demand.
 * Unless `isInelastic`, marginal revenue must fall as demand grows: the proof rests on that.
 */
export interface DemandCurve {
  readonly name: CurveName;
  /** Demand is defined between these prices. The highest is where nobody buys, or Infinity. */
  readonly lowestPrice: number;
  readonly highestPrice: number;
  /** Demand as the price falls to the lowest; it may be Infinity. */
  readonly mostDemand: number;
  /**
   * The most by which revenue can exceed lowestPrice times demand; it may be Infinity.
   * With a lowest price of 0, this is simply the greatest revenue.
   */
  readonly mostPremium: number;
  /** An ordinary point on the curve. Searches start there, and COMPARE's fixed price is this one. */
  readonly typicalPrice: number;
  readonly typicalDemand: number;
  /** Revenue rises with the price at every price. */
  readonly isInelastic?: boolean;
  /** Demand at {p} as an Excel formula. An input is its symbol in braces, or its name if it has no symbol. */
  readonly formula: string;
  demandAt(price: number): number;
  priceAt(demand: number): number;
  /** It must be a number at a demand of 0 too, where the price may be Infinity. */
  revenueAt(demand: number): number;
  /** The first and second derivatives of demand in the price. */
  slopesAt(price: number): [number, number];
  /** Marginal revenue less a cost. */
  marginOver(cost: number, demand: number): number;
  /** How fast marginal revenue falls with demand. */
  marginFall(demand: number): number;
  /** Where marginal revenue meets a cost: 0 or less if it never reaches it, mostDemand or more if it never falls to it. */
  demandAtMarginalCost(cost: number): number;
}

/** What the rest of EPQ knows of a kind of curve, before its inputs have values. */
export interface CurveFamily {
  /** As the pane offers it. */
  title: string;
  /** The inputs that it cannot do without. */
  needs: readonly Parameter[];
  /** The one of those that all demand is in proportion to. */
  volume: Parameter;
  /** The inputs that are its lowest and its highest price, if it has such. */
  ends?: readonly [lowest: Parameter, highest: Parameter];
  /** Completes "Every price loses money. Lower the costs, or raise …". */
  toEarnMore: string;
  /** Called only if no input in `needs` is 0. Undefined if the values contradict each other. */
  build(amounts: Amounts): DemandCurve | undefined;
}

type ReferenceCurve = new (referencePrice: number, referenceDemand: number, elasticity: number) => DemandCurve;

/** A curve that is given by one price, the demand at that price, and the elasticity there. */
export function throughReferencePoint(title: string, Curve: ReferenceCurve): CurveFamily {
  return {
    title,
    needs: ["referencePrice", "referenceDemand", "priceElasticity"],
    volume: "referenceDemand",
    toEarnMore: "the reference price or demand",
    build: (amounts) => new Curve(amounts.referencePrice, amounts.referenceDemand, Math.abs(amounts.priceElasticity)),
  };
}
