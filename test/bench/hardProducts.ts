// Single products that are hard to solve, for timing each function's default call.
import plants from "../cases/plants.json";
import { EVERY_KIND } from "../support/everyKind";
import { Inputs } from "../support/models";
import { randomSource } from "../support/randomModels";

/** The line cannot meet the demand, so the best plan buys a part of each lot. */
// prettier-ignore
const SHORT_PLANT: Inputs = {
  K: 400, "Order cost": 60, gamma1: 20, h: 3, "Supplier unit price": 27, Delivery: "best", pi: "best",
  "E[x]": 0.08, P1: 9000, CR: 4, h1: 3, "Scrap share": 0.4, "Scrap cost": 1,
};
const ONE_RATE = { P: 6000 };
const FREE_RATE = { gamma2: 9000, gamma3: 0.0002, "Max production rate": 6000 };
const FIXED_DEMAND = { D: 9000, p: 45 };
const PAPER_CURVE = { pmin: 15, pmax: 75, xi1: 14_000 };
const fromToday = (curve: string): Inputs => ({
  "Demand curve": curve,
  "Reference price": 45,
  "Reference demand": 10_000,
  "Price elasticity": 2.5,
});
const [LINEAR, ELASTIC] = [fromToday("linear"), fromToday("constant elasticity")];
// prettier-ignore
const PACKS_AND_BREAKS = {
  "Lot multiple": 48, "Break quantity 1": 500, "Break price 1": 26.5, "Break quantity 2": 1200, "Break price 2": 26,
  "Break quantity 3": 3000, "Break price 3": 25.5,
};
const CARBON = { Kc: 30, hc: 0.2, hc1: 0.2, CcR: 0.3, "Carbon price": 80 };
const UNSURE_DEMAND = { "Lead time": 0.06, "Demand SD": 900 };
const SERVICE_LEVEL = { ...UNSURE_DEMAND, "Service level": 0.97 };
const FILL_RATE = { ...UNSURE_DEMAND, "Fill rate": 0.99 };
const STOCK_LIMIT = { "Stock limit": 500 };

const shortPlant = (...parts: Inputs[]): Inputs => Object.assign({}, SHORT_PLANT, ...parts);

const random = randomSource(6);
const splitting = plants.filter(({ inputs, best }) => inputs.pi === "best" && best.pi > 0 && best.pi < 1);

export const HARD_PRODUCTS: Record<string, Inputs> = {
  ...Object.fromEntries(Object.entries(EVERY_KIND).map(([kind, draw]) => [kind, draw(random)])),
  "a plant that buys a part": splitting[0].inputs,
  "free share, fixed demand": shortPlant(ONE_RATE, FIXED_DEMAND),
  "free share, linear curve": shortPlant(ONE_RATE, LINEAR),
  "free share and rate, paper's curve, carbon": shortPlant(FREE_RATE, PAPER_CURVE, CARBON),
  "free share, elasticity, packs, breaks": shortPlant(ONE_RATE, ELASTIC, PACKS_AND_BREAKS),
  "line with a fill rate": shortPlant({ P: 12_000, pi: 0 }, FIXED_DEMAND, FILL_RATE),
  "free share, service level": shortPlant(ONE_RATE, FIXED_DEMAND, SERVICE_LEVEL),
  "free share, linear curve, fill rate": shortPlant(ONE_RATE, LINEAR, FILL_RATE),
  "free share and rate, packs, breaks, fill rate": shortPlant(FREE_RATE, ELASTIC, PACKS_AND_BREAKS, FILL_RATE),
  "free share, stock limit": shortPlant(ONE_RATE, FIXED_DEMAND, STOCK_LIMIT),
  "free share, rate and price, stock limit": shortPlant(FREE_RATE, LINEAR, STOCK_LIMIT),
};
