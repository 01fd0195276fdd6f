import { DemandCurve } from "./curve";

/** D(p) = D0 (p/p0)^−e. Marginal revenue is p (1 − 1/e). */
export class ConstantElasticityCurve implements DemandCurve {
  readonly name = "constant elasticity";
  readonly formula = "{Reference demand}*({p}/{Reference price})^-ABS({Price elasticity})";
  readonly lowestPrice = 0;
  readonly highestPrice = Infinity;
  readonly mostDemand = Infinity;
  readonly mostPremium: number = Infinity;
  readonly isInelastic: boolean;

  constructor(
    readonly typicalPrice: number,
    readonly typicalDemand: number,
    private readonly elasticity: number,
  ) {
    this.isInelastic = elasticity <= 1;
  }

  demandAt(price: number): number {
    return this.typicalDemand * (price / this.typicalPrice) ** -this.elasticity;
  }

  priceAt(demand: number): number {
    return this.typicalPrice * (demand / this.typicalDemand) ** (-1 / this.elasticity);
  }

  revenueAt(demand: number): number {
    return this.typicalPrice * this.typicalDemand * (demand / this.typicalDemand) ** (1 - 1 / this.elasticity);
  }

  slopesAt(price: number): [number, number] {
    const slope = (-this.elasticity * this.demandAt(price)) / price;
    return [slope, (-(this.elasticity + 1) * slope) / price];
  }

  marginOver(cost: number, demand: number): number {
    return this.priceAt(demand) * (1 - 1 / this.elasticity) - cost;
  }

  marginFall(demand: number): number {
    return this.marginOver(0, demand) / (this.elasticity * demand);
  }

  demandAtMarginalCost(cost: number): number {
    return cost > 0 ? this.demandAt(cost / (1 - 1 / this.elasticity)) : Infinity;
  }
}
