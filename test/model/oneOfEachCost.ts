// Import this before src/model/inputs. It declares a cost of every basis, whose key and name are that basis.
import { ADDED_COSTS, CostBasis } from "../../src/model/addedCosts";

// prettier-ignore
export const BASES: CostBasis[] = [
  "unit sold", "unit made", "unit bought", "defective unit", "run", "order", "unit in stock", "period",
];

for (const per of BASES) Object.assign(ADDED_COSTS, { [per]: { name: per, per, help: "For tests" } });
