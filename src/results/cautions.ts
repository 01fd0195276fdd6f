import { Answer } from "../analysis/vary";
import { CURVE_INPUTS } from "../model/curves/families";
import { cycleOf, reorderPoint } from "../model/cycle";
import { formatList, formatNumber } from "../model/format";
import { INPUTS, labelOf } from "../model/inputs";
import { curveNameOf, inputsOfCurve } from "../model/market";
import { Model } from "../model/model";
import { costOf } from "../model/profit";
import { isLotByReview } from "../model/service/reviewLot";
import { hasSafetyStock } from "../model/stocking";
import { unitValue } from "../model/unitCost";
import { isWhole, needsWholeLot } from "../solver/wholeLots";
import { curesOf, doubtsOn } from "./doubts";
import { besideTheirs, reorderingNotes } from "./reorderingNotes";
import { aboveTextbook } from "./serviceNotes";
import { priceText, withCurrency } from "./wording";

/** Notes on what a reader of the bare numbers could misunderstand. */
export function cautionsOn(answer: Answer, showsProfit = false): string[] {
  const { model, plan, evidence } = answer;
  const { amounts, supply, limits } = model;
  const cautions: string[] = [];
  if (evidence.kind === "stationary" && evidence.stockOut) cautions.push(evidence.stockOut);
  if (showsProfit && plan.price === 0)
    cautions.push("No price is given, so revenue is 0 and profit is minus the cost.");
  if (!model.hasLots) cautions.push("No setup or holding cost is given, so no lot is planned.");
  else if (!amounts.setupCost && !supply.orderCost) cautions.push(`${labelOf("setupCost")} is 0 or blank.`);
  if (model.hasLots && !amounts.holdingCost && !amounts.carryingRate)
    cautions.push(`${labelOf("holdingCost")} is 0 or blank.`);
  if (amounts.holdingCost && amounts.carryingRate) {
    // Only a report gets the fuller wording; a formula's text must stay as it was released.
    const isReport = model.given.wording?.names;
    const [own, share] = [amounts.holdingCost, amounts.carryingRate * unitValue(model, plan.share === 1)].map((cost) =>
      isReport ? priceText(model.given, cost) : withCurrency(model.given, formatNumber(cost)),
    );
    const per = isReport ? `, per ${model.period ?? "period"}` : "";
    cautions.push(`Holding a unit costs ${own} plus ${share} for the carrying rate${per}.`);
  }
  if (plan.share === 1 && !supply.atOnce) cautions.push("Everything is bought in, so the plant does not run.");
  if (plan.share < 1 && supply.atOnce && amounts.setupCost)
    cautions.push("No production rate is given, so a whole lot arrives at once.");
  if (amounts.setupCost && supply.orderCost && limits.share.fixed === 0 && model.mode === "runnable")
    cautions.push("Order cost is not used, because nothing is bought in. Set Outsourced share to best to compare.");
  if (needsWholeLot(model) && !isWhole(plan.lotSize)) cautions.push("No lot of whole units fits your limits.");
  if (model.given.observed) cautions.push(...beyondHistory(answer));
  addUnused(model, cautions);
  addUncharged(answer, cautions);
  if (model.stocking || amounts.serviceLevel || amounts.fillRate) addReordering(answer, cautions);
  if (model.choosesSupply)
    cautions.push("Making everything leaves no plan, so Outsourced share and Delivery are both chosen.");
  if (model.given.theirs)
    cautions.push(
      ...besideTheirs(model.given, {
        lotSize: model.hasLots ? plan.lotSize : undefined,
        reorderPoint: reorderPoint(model, plan),
      }),
    );
  const doubts = doubtsOn(answer);
  if (doubts.length > 0) cautions.push(...curesOf(doubts));
  return cautions;
}

/** Where the plan leaves the history that its curves were fitted to. */
export function beyondHistory({ model, plan }: Answer): string[] {
  const isUsed = { price: model.market.curve, rate: model.amounts.developmentCost || model.amounts.toolCost };
  return (["price", "rate"] as const).flatMap((decision) => {
    const [low, high] = model.given.observed?.[decision] ?? [0, Infinity];
    if (!isUsed[decision] || (plan[decision] >= low * (1 - 1e-9) && plan[decision] <= high * (1 + 1e-9))) return [];
    const [value, from, to] = [plan[decision], low, high].map((each) => formatNumber(each, 4));
    return `The ${decision} of ${value} is outside the range observed, ${from} to ${to}. Try it before you commit, or set a limit.`;
  });
}

function addUnused({ given, amounts, supply, limits, market }: Model, cautions: string[]): void {
  if (amounts.priceElasticity || given.demandCurve) {
    const name = curveNameOf(given);
    const others = CURVE_INPUTS.filter((key) => amounts[key] && !inputsOfCurve(given).includes(key)).map(labelOf);
    if (!market.curve && amounts.priceElasticity)
      cautions.push("Price elasticity is not used, because Demand is fixed.");
    else if (market.curve && others.length > 0)
      cautions.push(`Demand curve is ${name}, which does not use ${formatList(others)}.`);
  }
  if (supply.discounts && !supply.discounts.onWholeLot && limits.share.fixed === 0)
    cautions.push("The breaks are not used, because nothing is bought in. Set Outsourced share to best to compare.");
  if (amounts.scrapCost && !amounts.scrapShare) cautions.push("Scrap cost is not used without a Scrap share.");
}

function addUncharged({ model, plan }: Answer, cautions: string[]): void {
  for (const line of model.lines) {
    if (line.input && costOf(model, plan, [line]) === 0)
      cautions.push(`${line.name} is not used: it is per ${INPUTS[line.input].per}, and the plan has none.`);
  }
}

function addReordering({ model, plan, demand }: Answer, cautions: string[]): void {
  const { stocking } = model;
  // Worked out only for a note that needs it, because every row of a long list comes here.
  const safetyStock = (): number => cycleOf(model, plan).stockAtEnd;
  cautions.push(...reorderingNotes(model, demand, safetyStock));
  if (isLotByReview(model))
    cautions.push("Review period sets the lot: it is the average order, and each order fills up to Order up to.");
  if (stocking?.target) cautions.push(...aboveTextbook(model, plan, demand));
  if (typeof stocking?.leadTime === "number" && stocking.leadTime * demand > plan.lotSize)
    cautions.push("The lead time is longer than a cycle: count what is on order towards the reorder point.");
  const life = model.lotRules?.find(({ key }) => key === "shelfLife")?.limit;
  // With a service target this is reported as a doubt instead.
  if (
    life &&
    !stocking?.target &&
    hasSafetyStock(stocking) &&
    cycleOf(model, plan).cycleTime + safetyStock() / demand > life * (1 + 1e-9)
  )
    cautions.push("Shelf life counts the lot alone. Behind the safety stock, its last units wait longer than that.");
}
