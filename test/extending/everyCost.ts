import { INPUTS, PLAN_PARAMETERS, shortLabel } from "../../src/model/inputs";
import { Inputs } from "../support/models";

const GROUPS = ["Production", "Holding", "Defects", "Outsourcing"];

/** Unit cost is Material cost by another name, and Carbon price only tells the tonnes. */
export const COST_KEYS = PLAN_PARAMETERS.filter(
  (key) => INPUTS[key].unit.money && GROUPS.includes(INPUTS[key].group) && key !== "unitCost" && key !== "carbonPrice",
);

/** Each has a value of its own, so that one taken for another shows. */
const COSTS: Inputs = Object.fromEntries(COST_KEYS.map((key, index) => [shortLabel(key), 1 + index / 7]));

/** Backorders cannot stand beside defects, so they have a plant of their own. */
export const WITH_BACKORDERS: Inputs = { ...COSTS, gamma3: 1e-4, D: 4000, P: 20_000, pi: 0 };
export const WITH_EVERY_COST: Inputs = {
  ...WITH_BACKORDERS,
  "Backorder cost": 0,
  pi: 0.3,
  "E[x]": 0.1,
  P1: 9000,
  "Scrap share": 0.4,
};
