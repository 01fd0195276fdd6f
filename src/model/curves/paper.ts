import { DemandCurve } from "./curve";

/** D(p) = ξ1 (pmax − p) / (p − pmin). Marginal revenue is pmin + (pmax − pmin) (ξ1 / (ξ1 + D))². */
export class PaperCurve implements DemandCurve {
  readonly name = "paper";
  readonly mostDemand = Infinity;
  readonly formula = "{xi1}*({pmax}-{p})/({p}-{pmin})";
  readonly mostPremium: number;
  readonly typicalPrice: number;
  private readonly spread: number;

  constructor(
    readonly lowestPrice: number,
    readonly highestPrice: number,
    readonly typicalDemand: number,
  ) {
    this.spread = highestPrice - lowestPrice;
    this.typicalPrice = (lowestPrice + highestPrice) / 2;
    this.mostPremium = this.spread * typicalDemand;
  }

  demandAt(price: number): number {
    return (this.typicalDemand * (this.highestPrice - price)) / (price - this.lowestPrice);
  }

  priceAt(demand: number): number {
    return this.lowestPrice + this.mostPremium / (this.typicalDemand + demand);
  }

  revenueAt(demand: number): number {
    return demand * this.priceAt(demand);
  }

  slopesAt(price: number): [number, number] {
    const above = price - this.lowestPrice;
    const slope = -this.mostPremium / above ** 2;
    return [slope, (-2 * slope) / above];
  }

  marginOver(cost: number, demand: number): number {
    return this.lowestPrice - cost + this.marginalPremium(demand);
  }

  marginFall(demand: number): number {
    return (2 * this.marginalPremium(demand)) / (this.typicalDemand + demand);
  }

  demandAtMarginalCost(cost: number): number {
    if (cost <= this.lowestPrice) return Infinity;
    return this.typicalDemand * (Math.sqrt(this.spread / (cost - this.lowestPrice)) - 1);
  }

  private marginalPremium(demand: number): number {
    const share = this.typicalDemand / (this.typicalDemand + demand);
    return this.spread * share * share;
  }
}
