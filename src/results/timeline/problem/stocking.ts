// A product's stock: what it starts from, the least and the most to keep, and what keeping it costs.
import { total } from "../../../periods/costs";
import { PeriodProduct, Series, Supply } from "../../../periods/problem";
import { Figures } from "./figures";
import { periodsPerUnit, shelfLifeOf } from "./times";

/** With whole units, a demand of 9.5 leaves half a unit over, which is allowed to outlast its shelf life. */
const PART_OF_A_UNIT = 0.999;

export type Stocking = Omit<PeriodProduct, "make" | "buy">;

/** The two parts of a product's ceiling, apart so that a message can name the one that is broken. */
export interface StockLimits {
  shelfLife: Series;
  room: Series;
}

/** `main` is what is made, or else what is bought; a unit in stock is worth its unit cost. */
export function stockingOf(figures: Figures, main: Supply): { stocking: Stocking; limits: StockLimits } {
  const { demand, amounts } = figures;
  const receipts = receiptsOf(figures, main);
  const limits = { shelfLife: mostThatKeeps(figures, main), room: roomOf(figures, main) };
  // A lot must also leave room for the open orders that come after it.
  const ceiling = [...limits.room];
  for (let at = demand.length - 2; at >= 0; at--)
    ceiling[at] = Math.min(ceiling[at], ceiling[at + 1] + demand[at + 1] - receipts[at + 1]);
  const stocking = {
    demand,
    opening: amounts.onHand - amounts.owed,
    receipts,
    safetyStock: safetyStockOf(figures),
    ceiling: figures.each((at) => Math.min(ceiling[at], limits.shelfLife[at])),
    holdingCost: holdingCostOf(figures, main),
  };
  return { stocking, limits };
}

function receiptsOf(figures: Figures, { leadTime }: Supply): Series {
  const { onOrder } = figures.amounts;
  if (figures.isByPeriod("onOrder") || !onOrder) return figures.stated("onOrder");
  if (leadTime > 0) {
    const cure = "Give open orders in a row of their own, each under the period in which it arrives.";
    figures.doubts.push({ clause: "what is on order is taken to arrive in the first period", cure });
  } else figures.notes.push("What is on order is taken to arrive in the first period.");
  return figures.each((at) => (at === 0 ? onOrder : 0));
}

function safetyStockOf(figures: Figures): Series {
  const { demand, amounts } = figures;
  const units = figures.series("safetyStock");
  if (!figures.has("safetyTime") && !amounts.endingStock) return units;
  const [times, periods] = [figures.stated("safetyTime"), periodsPerUnit(figures, "safetyTime")];
  const last = demand.length - 1;
  if (figures.has("safetyTime"))
    figures.notes.push(
      "Safety time covers the demand that follows each period; after the last, that one's is repeated.",
    );
  const covered = (at: number): number => {
    const length = times[at] * periods;
    const within = demand.slice(at + 1, at + 1 + Math.ceil(length));
    const beyond = Math.max(0, length - within.length) * demand[last];
    return total(within.map((each, ahead) => each * Math.min(1, length - ahead))) + beyond;
  };
  return figures.each((at) => Math.max(units[at], covered(at), at === last ? amounts.endingStock : 0));
}

/**
 * The most closing stock that is used before it expires: the demand in the rest of a new lot's life. Oldest goes first.
 */
function mostThatKeeps(figures: Figures, { multiple }: Supply): Series {
  const { demand } = figures;
  const life = shelfLifeOf(figures);
  if (life > demand.length) return figures.constant(Infinity);
  const spare = multiple === 1 ? PART_OF_A_UNIT : 0;
  return figures.each((at) => (at + life > demand.length ? Infinity : spare + total(demand.slice(at + 1, at + life))));
}

function roomOf(figures: Figures, { unitCost }: Supply): Series {
  const { spaceLimit, spacePerUnit, stockBudget } = figures.amounts;
  if (!(figures.has("stockLimit") || figures.has("maxStock") || spaceLimit || stockBudget))
    return figures.constant(Infinity);
  if (spaceLimit && !spacePerUnit)
    figures.needs("spacePerUnit", "Add Space per unit: it turns Space limit into units.");
  if (stockBudget && !unitCost.some(Boolean))
    figures.needs("unitCost", "Add Unit cost: it turns Stock budget into units.");
  figures.notes.push("A limit on stock applies to each period's closing stock.");
  const [limit, maximum] = [figures.series("stockLimit"), figures.series("maxStock")];
  return figures.each((at) =>
    Math.min(...[limit[at], maximum[at], spaceLimit / spacePerUnit, stockBudget / unitCost[at]].filter(Boolean)),
  );
}

function holdingCostOf(figures: Figures, { unitCost, discounts }: Supply): Series {
  const perUnit = figures.sum("holdingCost", "holdingCarbonCost");
  if (!figures.has("carryingRate")) return perUnit;
  const rates = figures.series("carryingRate");
  const listPrice = unitCost.find(Boolean);
  if (!listPrice) figures.needs("unitCost", "Add Unit cost: Carrying rate is a share of a unit's value.");
  if (discounts) figures.notes.push("Carrying rate is charged on the price before any discount.");
  return figures.each((at) => perUnit[at] + rates[at] * (unitCost[at] || listPrice || 0));
}
