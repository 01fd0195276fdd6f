// Whether a product is made, bought or either, and on what terms.
import { notUsed } from "../../../model/doubts";
import { Parameter } from "../../../model/inputs";
import { Hours, PeriodProduct, Series, Supply } from "../../../periods/problem";
import { Figures } from "./figures";
import { discountsOn, withLotRules } from "./lotRules";
import { paceAlone, paceOnLine } from "./pace";
import { leadTimeOf } from "./times";

const OF_A_PLANT: Parameter[] = ["setupCost", "setupTime", "hoursPerUnit", "rate", "maxRate"];

type Supplies = Pick<PeriodProduct, "make" | "buy">;

export function suppliesOf(figures: Figures, hours: Hours | undefined): Supplies {
  const share = figures.draft.outsourcedShare;
  const isQuoted = figures.has("supplierUnitPrice") || figures.has("outsourcingPriceFactor");
  const hasPlant = OF_A_PLANT.some((key) => figures.has(key));
  const hasOwnCost = figures.has("unitCost") || figures.has("materialCost");
  if (share === 1 || (!hasPlant && (isQuoted ? !hasOwnCost : figures.has("orderCost"))))
    return { buy: boughtOnly(figures, isQuoted) };

  const mayBuy = share === "best" || (isQuoted && share !== 0);
  if (mayBuy && !hasOwnCost) remarkOnFreeUnits(figures);
  const buy = mayBuy ? bought(figures) : undefined;
  // With no setup cost and no supplier, the order cost is the fixed cost of every lot.
  const ordersEveryLot = !mayBuy && !figures.has("setupCost");
  if (!mayBuy && !isQuoted)
    for (const key of ["orderCost", "maxPurchase"] as const)
      if (figures.has(key) && !(key === "orderCost" && ordersEveryLot))
        figures.doubts.push(notUsed(key, "It is for units that are bought in; add Supplier unit price."));
  const { mostUnits, ...times } = hours ? paceOnLine(figures, hours) : paceAlone(figures);
  const made: Supply = {
    ...anyLot(figures, ownCostOf(figures)),
    ...defectsOf(figures),
    fixedCost: ordersEveryLot ? figures.sum("orderCost", "setupCarbonCost") : setupCostOf(figures),
    maxLot: mostUnits,
  };
  if (!isQuoted && !mayBuy) made.discounts = discountsOn(figures, made.unitCost);
  return { make: { ...withLotRules(figures, made), ...times }, buy };
}

/** With no Unit cost, making looks free, so the supplier's whole price counts as the extra cost of buying. */
function remarkOnFreeUnits(figures: Figures): void {
  const cure = "Add Unit cost, what a unit costs to make: buying in is weighed against it.";
  if (!figures.has("supplierUnitPrice")) figures.needs("unitCost", cure);
  else if (figures.isGiven("unitCost")) figures.notes.push("Unit cost is 0 or blank, so making a unit costs nothing.");
  else figures.doubts.push({ clause: "making a unit is taken to cost nothing", cure });
}

const setupCostOf = (figures: Figures): Series => figures.sum("setupCost", "setupCarbonCost");
const ownCostOf = (figures: Figures): Series => figures.series(figures.has("unitCost") ? "unitCost" : "materialCost");

function anyLot(figures: Figures, unitCost: Series): Supply {
  const none = figures.constant(0);
  return {
    leadTime: leadTimeOf(figures),
    fixedCost: none,
    unitCost,
    defectCost: none,
    goodShare: 1,
    minLot: 0,
    maxLot: figures.constant(Infinity),
    multiple: figures.draft.fractionalLots === "not allowed" ? 1 : 0,
  };
}

function defectsOf(figures: Figures): Pick<Supply, "defectCost" | "goodShare"> {
  const { defectRate, scrapShare } = figures.amounts;
  if (scrapShare && !figures.isGiven("defectRate"))
    figures.needs("defectRate", "Add Defect rate: Scrap share is the share of defectives that is thrown away.");
  if (!defectRate) return { defectCost: figures.constant(0), goodShare: 1 };
  if (!figures.isGiven("scrapShare") && !figures.has("reworkRate") && !figures.has("reworkCost"))
    figures.needs("scrapShare", "Add Scrap share (100% if all defectives are thrown away), or a Rework cost or rate.");
  const [rework, scrap] = [figures.sum("reworkCost", "reworkCarbonCost"), figures.series("scrapCost")];
  return {
    defectCost: figures.each((at) => defectRate * ((1 - scrapShare) * rework[at] + scrapShare * scrap[at])),
    goodShare: 1 - defectRate * scrapShare,
  };
}

/** Nothing is made, so the rules on lots are the supplier's. */
function boughtOnly(figures: Figures, isQuoted: boolean): Supply {
  if (isQuoted && figures.has("defectRate"))
    figures.doubts.push(notUsed("defectRate", "It is for units that you make, and all are bought."));
  return withLotRules(figures, { ...bought(figures, true), ...(!isQuoted && defectsOf(figures)) });
}

function bought(figures: Figures, isOnly = false): Supply {
  const { outsourcingPriceFactor } = figures.amounts;
  const ownCost = ownCostOf(figures);
  const hasQuote = figures.has("supplierUnitPrice");
  const unitCost = hasQuote
    ? figures.series("supplierUnitPrice")
    : figures.each((at) => (1 + outsourcingPriceFactor) * ownCost[at]);
  const capacity = figures.isGiven("maxPurchase") ? figures.series("maxPurchase") : figures.constant(Infinity);
  if (!capacity.some(Boolean)) figures.notes.push("Supplier capacity is 0 or blank, so nothing is bought.");
  if (hasQuote && unitCost.includes(0)) figures.notes.push("Nothing is bought in a period with no supplier's price.");
  return {
    ...anyLot(figures, unitCost),
    fixedCost: orderCostOf(figures, isOnly),
    discounts: discountsOn(figures, unitCost),
    maxLot: figures.each((at) => (hasQuote && !unitCost[at] ? 0 : capacity[at])),
  };
}

/**
 * Beside a plant, buying in has no fixed cost unless one is given. With no plant, a setup cost can only be the order's.
 */
function orderCostOf(figures: Figures, isOnlySupply: boolean): Series {
  if (figures.has("orderCost")) return figures.series("orderCost");
  const [setupCost, factor] = [setupCostOf(figures), figures.amounts.outsourcingSetupFactor];
  if (factor || isOnlySupply) return figures.each((at) => (1 + factor) * setupCost[at]);
  if (!figures.isGiven("orderCost")) figures.notes.push("There is no Order cost, so buying in costs only its price.");
  return figures.constant(0);
}
