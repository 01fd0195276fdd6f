// How each kind of cost in addedCosts.ts is charged, to the solver and in Excel.
import { CostBasis } from "./addedCosts";
import { ADDED_COST_KEYS, INPUTS, nameOf, shortLabel } from "./inputs";
import { CostLine, Model } from "./model";

/** With no setup cost beside it, the order cost is paid once by every lot, however it is split. */
export function ordersEveryLot({ amounts, supply }: Model): boolean {
  return supply.orderCost !== undefined && amounts.setupCost === 0;
}

/** With no plant and no second price, Unit cost is what the supplier is paid, though the outsourced share is 0. */
function isBoughtItem({ amounts, supply }: Model): boolean {
  return supply.atOnce && !amounts.setupCost && !amounts.supplierUnitPrice && !amounts.outsourcingPriceFactor;
}

interface Charging extends Pick<CostLine, "kind" | "charge"> {
  /** How many of them one cycle has, in Excel. */
  count: string;
}

/** A cost of a unit in stock has no line. It is part of Mix.holding, so that backorders and safety stock count it. */
const CHARGING: Record<CostBasis, Charging | undefined> = {
  "unit sold": {
    kind: "units",
    charge: (terms, price, { good }) => (terms.perUnit += price * good),
    count: "{sold}",
  },
  "unit made": {
    kind: "units",
    charge: (terms, price, { share }) => (terms.perUnit += price * (1 - share)),
    count: "{made}",
  },
  "unit bought": {
    kind: "units",
    charge: (terms, price, { share }, model) => (terms.perUnit += price * (isBoughtItem(model) ? 1 : share)),
    count: "IF(AND({P}=0,{K}=0,{Supplier unit price}=0,{beta2}=0),1,{pi})*{Q}",
  },
  "defective unit": {
    kind: "units",
    charge: (terms, price, { share }, { supply }) => (terms.perUnit += price * (1 - share) * supply.defectRate),
    count: "{defective}",
  },
  run: {
    kind: "lots",
    charge: (terms, price, { setsUp }) => (terms.fixedCost += setsUp ? price : 0),
    count: "IF({pi}<1,1,0)",
  },
  order: {
    kind: "lots",
    charge: (terms, price, { orders }, model) => (terms.fixedCost += orders || ordersEveryLot(model) ? price : 0),
    count: "IF(OR({pi}>0,AND({K}=0,{Order cost}>0)),1,0)",
  },
  "unit in stock": undefined,
  period: {
    kind: "period",
    charge: (terms, price, { good }) => (terms.flat += price * good),
    count: "{T}",
  },
};

/** Each is there only if its input is given, so tables keep their size without it. */
export const ADDED_LINES = ADDED_COST_KEYS.flatMap((key): CostLine[] => {
  const charging = CHARGING[INPUTS[key].per!];
  if (!charging) return [];
  const { kind, charge, count } = charging;
  return [
    {
      name: nameOf(key),
      input: key,
      kind,
      applies: (amounts) => amounts[key] > 0,
      price: ({ amounts }) => amounts[key],
      charge,
      formula: `{${shortLabel(key)}}*${count}`,
    },
  ];
});
