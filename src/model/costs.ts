import { ADDED_LINES, ordersEveryLot } from "./costBases";
import { Amounts } from "./inputs";
import { inStockShare } from "./mix";
import { CostLine, CostTerms, Mix, Model } from "./model";
import { Stocking, coverInUse, followsLot, hasSafetyStock, safetyStockOf } from "./stocking";

function chargeUnitCost(terms: CostTerms, units: number, { amounts }: Model): void {
  terms.perUnit += units * amounts.materialCost;
  terms.overRate += units * amounts.developmentCost;
  terms.timesRate += units * amounts.toolCost;
}

function chargeTier(terms: CostTerms, perGood: number, units: number, { tier }: Mix): void {
  terms.perUnit += perGood * units * tier!.price;
  terms.fixedCost += perGood * tier!.surcharge;
}

/** The area under the stock curve, with the defectives until they are reworked or scrapped. */
function chargeStock(terms: CostTerms, price: number, { share, good, early }: Mix, { supply }: Model): void {
  const { defectRate, meanSquareDefects, scrapShare, reworkRate } = supply;
  const [half, made, lost] = [price / 2, 1 - share, scrapShare * defectRate];
  const madeSquared = made * made;
  const spread = scrapShare && scrapShare ** 2 * madeSquared * (meanSquareDefects - defectRate ** 2);
  const base = early ? good * (share + lost * made) : share * share + madeSquared * (1 - lost) * lost;
  const waiting = defectRate * (1 - 2 * lost) - (1 - scrapShare) * meanSquareDefects;
  terms.holdingBase += half * (base + spread);
  terms.holdingIdle += half * (madeSquared * (1 - 2 * lost) + (early ? 0 : 2 * share * made));
  terms.holdingPerDemand +=
    (half * (1 - scrapShare) * madeSquared * (scrapShare ? waiting : Math.max(0, waiting))) / reworkRate;
}

/**
 * Under an incremental discount a lot's first units cost more than the rest. This is the carrying rate on that extra.
 */
function carryingOfSurcharge({ amounts }: Model, { allBought, tier }: Mix): number {
  return allBought && tier ? amounts.carryingRate * tier.surcharge : 0;
}

function chargeSafetyStock(terms: CostTerms, price: number, mix: Mix, model: Model): void {
  const { lotSize, good } = mix;
  const stocking = model.stocking!;
  const [holding, overLot] = [price * good, lotSize ? 0 : carryingOfSurcharge(model, mix)];
  // A safety time grows with demand, so it is a cost of each unit sold.
  const cover = coverInUse(stocking);
  terms.perUnit += holding * cover;
  terms.fixedCost += overLot * cover;
  if (cover) return;
  if (lotSize) terms.flat += holding * mix.safetyStock;
  else if (overLot || followsLot(stocking)) terms.safety = { stocking, good, holding, overLot };
  else terms.flat += holding * safetyStockOf(stocking, 0, 0);
}

export const STOCK_LINE = "Holding, stock";

const holdingCarbon = (amounts: Amounts): number => amounts.holdingCarbonCost;

/** Eqs 4.9 to 4.15, then the lines beyond the paper, in the order of BREAKDOWN's rows. */
export const COST_LINES: readonly CostLine[] = [
  {
    name: "Setup",
    kind: "lots",
    price: ({ amounts }) => amounts.setupCost + amounts.setupCarbonCost,
    carbon: (amounts) => amounts.setupCarbonCost,
    charge(terms, price, { setsUp }) {
      if (setsUp) terms.fixedCost += price;
    },
    formula: 'IF(OR({pi}<1,{Mode}="paper"),{K}+{Kc},0)',
  },
  {
    name: "Production",
    kind: "units",
    price: () => 1,
    charge(terms, price, mix, model) {
      if (mix.tier && model.supply.discounts!.onWholeLot) chargeTier(terms, price, 1, mix);
      else chargeUnitCost(terms, price * (1 - mix.share), model);
    },
    formula: "{made cost}*{made}",
  },
  {
    name: "Outsourcing, fixed",
    kind: "lots",
    price: ({ amounts, supply }) =>
      supply.orderCost ?? (1 + amounts.outsourcingSetupFactor) * (amounts.setupCost + amounts.setupCarbonCost),
    carbon: (amounts) => (amounts.orderCost ? 0 : (1 + amounts.outsourcingSetupFactor) * amounts.setupCarbonCost),
    charge(terms, price, { orders }, model) {
      if (orders || ordersEveryLot(model)) terms.fixedCost += price;
    },
    formula:
      'IF(OR({pi}>0,{Mode}="paper",AND({K}=0,{Order cost}>0)),IF({Order cost}>0,{Order cost},(1+{beta1})*({K}+{Kc})),0)',
  },
  {
    name: "Outsourcing, units",
    kind: "units",
    price: () => 1,
    charge(terms, price, mix, model) {
      const { quote, discounts } = model.supply;
      if (mix.tier && !discounts!.onWholeLot) chargeTier(terms, price, mix.share, mix);
      else if (quote !== undefined) terms.perUnit += price * mix.share * quote;
      else chargeUnitCost(terms, price * mix.share * (1 + model.amounts.outsourcingPriceFactor), model);
    },
    formula: "{bought cost}*{pi}*{Q}",
  },
  {
    name: "Rework",
    kind: "units",
    price: ({ amounts }) => amounts.reworkCost + amounts.reworkCarbonCost,
    carbon: (amounts) => amounts.reworkCarbonCost,
    charge(terms, price, { share }, { supply }) {
      terms.perUnit += (1 - share) * (1 - supply.scrapShare) * supply.defectRate * price;
    },
    formula: "({CR}+{CcR})*{reworked}",
  },
  {
    name: "Holding, rework",
    kind: "holding",
    price: ({ amounts }) => amounts.reworkHoldingCost + amounts.reworkHoldingCarbonCost,
    carbon: (amounts) => amounts.reworkHoldingCarbonCost,
    charge(terms, price, { share }, { supply }) {
      const reworked = (1 - share) * (1 - supply.scrapShare);
      terms.holdingPerDemand += (price * supply.meanSquareDefects * reworked * reworked) / (2 * supply.reworkRate);
    },
    formula: "({h1}+{hc1})*({reworked}/2*{t2}+{spread})",
  },
  {
    name: STOCK_LINE,
    kind: "holding",
    price: (_, { holding }) => holding,
    carbon: holdingCarbon,
    charge: (terms, price, mix, model) => chargeStock(terms, price * inStockShare(model, mix) ** 2, mix, model),
    flat: (model, mix) => carryingOfSurcharge(model, mix) / 2,
    formula: "{holding}*{held}",
  },
  {
    name: "Scrap",
    kind: "units",
    applies: ({ scrapShare }) => scrapShare > 0,
    price: ({ amounts }) => amounts.scrapCost,
    charge(terms, price, { share }, { supply }) {
      terms.perUnit += (1 - share) * supply.scrapShare * supply.defectRate * price;
    },
    formula: "{Scrap cost}*({defective}-{reworked})",
  },
  {
    name: "Backorders",
    kind: "holding",
    applies: ({ backorderCost }) => backorderCost > 0,
    price: ({ amounts }) => amounts.backorderCost,
    charge: (terms, price, mix, model) => chargeStock(terms, price * (1 - inStockShare(model, mix)) ** 2, mix, model),
    formula: "{Backorder cost}*(1-{in stock})^2*{area}",
  },
  {
    name: "Holding, safety stock",
    kind: "safety",
    applies: (_, stocking) => hasSafetyStock(stocking),
    price: (model, mix) => mix.holding + (mix.lotSize && carryingOfSurcharge(model, mix) / mix.lotSize),
    carbon: holdingCarbon,
    charge: chargeSafetyStock,
    formula: "{holding}*{safety}*{T}",
  },
  ...ADDED_LINES,
];

const PAPER_LINES = COST_LINES.filter(({ applies }) => !applies);
const OTHER_LINES = COST_LINES.filter(({ applies }) => applies);

export function costLinesOf(amounts: Amounts, stocking: Stocking | undefined): readonly CostLine[] {
  const others = OTHER_LINES.filter((line) => line.applies!(amounts, stocking));
  return others.length > 0 ? PAPER_LINES.concat(others) : PAPER_LINES;
}
