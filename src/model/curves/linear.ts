import { DemandCurve } from "./curve";

/** D(p) = D0 (1 − e (p/p0 − 1)) */
export class LinearCurve implements DemandCurve {
  readonly name = "linear";
  readonly formula = "{Reference demand}*(1-ABS({Price elasticity})*({p}/{Reference price}-1))";
  readonly lowestPrice = 0;
  readonly highestPrice: number;
  readonly mostDemand: number;
  readonly mostPremium: number;
  /** The units lost for each unit of price. */
  private readonly fall: number;

  constructor(
    readonly typicalPrice: number,
    readonly typicalDemand: number,
    elasticity: number,
  ) {
    this.highestPrice = typicalPrice * (1 + 1 / elasticity);
    this.fall = (typicalDemand * elasticity) / typicalPrice;
    this.mostDemand = this.fall * this.highestPrice;
    this.mostPremium = (this.mostDemand * this.highestPrice) / 4;
  }

  demandAt(price: number): number {
    return this.fall * (this.highestPrice - price);
  }

  priceAt(demand: number): number {
    return this.highestPrice - demand / this.fall;
  }

  revenueAt(demand: number): number {
    return demand * this.priceAt(demand);
  }

  slopesAt(): [number, number] {
    return [-this.fall, 0];
  }

  marginOver(cost: number, demand: number): number {
    return this.highestPrice - cost - (2 * demand) / this.fall;
  }

  marginFall(): number {
    return 2 / this.fall;
  }

  demandAtMarginalCost(cost: number): number {
    return (this.fall * (this.highestPrice - cost)) / 2;
  }
}
