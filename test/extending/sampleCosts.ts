// Import this first. It declares one more cost of every basis, so that each basis is tested before a real cost uses it.
import { ADDED_COSTS } from "../../src/model/addedCosts";

const sample = (name: string, per: string, symbol?: string) => ({ name, per, symbol, help: "For tests" });

Object.assign(ADDED_COSTS, {
  sampleOnSales: sample("Sample levy cost", "unit sold", "Lv1"),
  sampleOnOutput: sample("Sample pallet fee", "unit made"),
  sampleOnPurchases: sample("Sample subcontract duty cost", "unit bought"),
  sampleOnDefects: sample("Sample sorting cost", "defective unit"),
  sampleOnRuns: sample("Sample training cost", "run", "Lv2"),
  sampleOnOrders: sample("Sample broker's fee", "order"),
  sampleOnStock: sample("Sample insurance cost", "unit in stock", "Lv3"),
  sampleOnTime: sample("Sample lease", "period"),
});
