/** What a cost is paid for. costBases.ts charges each, and docs/extending.md explains them. */
export type CostBasis =
  "unit sold" | "unit made" | "unit bought" | "defective unit" | "run" | "order" | "unit in stock" | "period";

export interface AddedCost {
  /** The label that users type. */
  name: string;
  symbol?: string;
  per: CostBasis;
  help: string;
}

/**
 * Costs that are a price times something that a plan counts. An entry here is the whole of one, such as
 *
 *     warrantyCost: { name: "Warranty cost", per: "unit sold", help: "Expected claims on one unit sold" },
 *
 * Workbooks store the key, so it must never change once released.
 */
export const ADDED_COSTS = {} satisfies Record<string, AddedCost>;
