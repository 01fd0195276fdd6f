import { Draft } from "./inputs";

export interface Example {
  description: string;
  inputs: Draft;
}

// prettier-ignore
const PRINTED: Draft = {
  setupCost: 4998, setupCarbonCost: 2, materialCost: 320, developmentCost: 11910, toolCost: 0.009,
  holdingCost: 15, holdingCarbonCost: 0.9, reworkHoldingCost: 25, reworkHoldingCarbonCost: 0.01,
  defectRate: 0.2, reworkRate: 110, reworkCost: 48, reworkCarbonCost: 2,
  outsourcedShare: 0.05, outsourcingSetupFactor: -0.3, outsourcingPriceFactor: 0.3,
  minimumPrice: 400, maximumPrice: 900, demandScale: 20,
};

/** Examples 1 and 2 are from Bachar et al. (2023); the textbook figures are from stockpyl's tests. */
// prettier-ignore
export const EXAMPLES: ReadonlyMap<string, Example> = new Map([
  ["1", {
    description: "Example 1, with inputs reconstructed to give the paper's answer",
    inputs: { ...PRINTED, outsourcedShare: 0.9, defectRate: 0.9, reworkCost: 0.1, reworkCarbonCost: 0.01 },
  }],
  ["1 printed", { description: "Example 1 as printed, which does not give the paper's answer", inputs: PRINTED }],
  ["2", {
    description: "Example 2 in paper mode; the paper's plan runs out of stock",
    inputs: {
      ...PRINTED, setupCost: 498, developmentCost: 900, toolCost: 0.02, holdingCost: 0.09, holdingCarbonCost: 0.01,
      reworkHoldingCost: 8, reworkHoldingCarbonCost: 1, defectRate: 0.62, reworkRate: 50, reworkCost: 98,
      demandScale: 10, mode: "paper",
    },
  }],
  ["textbook", {
    description: "Textbook EPQ: fixed demand and rate, no defects, least cost",
    inputs: { setupCost: 8, holdingCost: 0.225, demand: 1300, rate: 2000 },
  }],
]);
