// Why a safety stock is above the textbook's, and where the service cannot be vouched for.
import { Doubt } from "../model/doubts";
import { formatPercent } from "../model/format";
import { Plan, nameOf } from "../model/inputs";
import { Model } from "../model/model";
import { lotOfOneReview } from "../model/service/reviewLot";
import { hintOfLumps, risksOf, safetyStockAt, situationOf } from "../model/service/safety";
import { Risks, Situation, lumpOf, serviceGiven, shortfallOf, stockNeeded } from "../model/service/shortfall";
import { demandToCover, safetyStockOf } from "../model/stocking";
import { roundAmount } from "./display";

/** Beyond this load, a small error in the demand or the rate changes the safety stock many times over. */
const NEARLY_FULL = 0.97;
/** A risk that may cost more service than this is a doubt. */
const MATTERS = 0.008;
/** A variance over mean in this range suggests sales of one unit at a time. */
const SINGLE_UNITS = [0.7, 1.5];
/** With more units than this in a lead time, the normal distribution is close enough. */
const FEW_UNITS = 80;

const LOGNORMAL = 1.5;

const targetName = ({ stocking }: Situation): string => (stocking.fillRate ? "fill rate" : "service level");
const inPercent = (share: number): string => formatPercent(Math.floor(Math.max(0, share) * 200) / 200);

/** One note, or none if the safety stock is the textbook's. */
export function aboveTextbook(model: Model, plan: Plan, demand: number): string[] {
  const situation = situationOf(model, plan, demand);
  if (!situation) return [];
  const { stocking, target, lot, run } = situation;
  const [stock, textbook] = [safetyStockAt(model, plan, demand), safetyStockOf(stocking, lot, demand)];
  if (stock <= textbook) return [];
  const usual = stocking.forecast === undefined ? "textbook's" : "forecast's";
  const above = `Safety stock is above the ${usual} ${roundAmount(textbook)}`;
  if (stock === target.rareOrder - demandToCover(stocking, demand))
    return [`${above}, to cover one order of ${roundAmount(target.rareOrder)}.`];
  const risks = risksOf(situation);
  const causes = [
    run && "stock builds only slowly as a run starts, and runs may queue",
    risks.lumps && stocking.spread > demand * stocking.leadTimeSd && "demand is slow or lumpy",
    risks.lateness && stocking.leadTimeSd && "a late delivery can be very late",
  ].filter(Boolean);
  const given = inPercent(serviceGiven(situation, shortfallOf(situation, risks), textbook));
  return [`${above}, which would give a ${targetName(situation)} of about ${given}: ${causes.join("; ")}.`];
}

export function doubtsOnService(model: Model, plan: Plan, demand: number, hasLot: boolean): Doubt[] {
  const doubts: Doubt[] = [];
  const reviewLot = lotOfOneReview(model, plan);
  if (plan.lotSize < reviewLot * (1 - 1e-9))
    doubts.push({
      clause: "one lot does not last from review to review",
      cure: `That takes ${roundAmount(reviewLot)} units. Order several lots at a time, review more often, or ease the limit on the lot.`,
    });
  const situation = situationOf(model, plan, demand);
  if (!situation) return doubts;
  const stock = safetyStockAt(model, plan, demand);
  const doubt = fullLine(situation) ?? largeOrders(situation, hasLot) ?? unknownShape(situation, stock);
  if (doubt) doubts.push(doubt);
  return [...doubts, ...beyondLimits(model, hasLot ? situation.lot : 0, stock, demand)];
}

function beyondLimits({ lotRules = [] }: Model, lot: number, stock: number, demand: number): Doubt[] {
  return lotRules.flatMap(({ key, limit }) => {
    const clause = `the service cannot be kept within ${nameOf(key)}`;
    if (key === "stockLimit" && stock > limit)
      return {
        clause,
        cure: `The safety stock alone is ${roundAmount(stock)}. Raise the limit, or ask for less service.`,
      };
    const sold = demand * limit;
    if (key !== "shelfLife" || stock === 0 || lot + stock <= sold * (1 + 1e-9)) return [];
    const cure = stock < sold ? `Keep lots to ${roundAmount(sold - stock)}` : "Shorten the lead time";
    return {
      clause,
      cure: `Stock rises to ${roundAmount(lot + stock)} with the safety stock, and only ${roundAmount(sold)} sell in that time. ${cure}, or ask for less service.`,
    };
  });
}

function fullLine({ run }: Situation): Doubt | undefined {
  if (!run || run.load <= NEARLY_FULL) return undefined;
  return {
    clause: "the service cannot be promised on so full a line",
    cure: `It is busy ${formatPercent(Math.min(1, Math.round(run.load * 1000) / 1000))} of the time or more, so it can hardly catch up after a rush. Raise the rate, make larger lots if setups take time, or buy some in.`,
  };
}

function largeOrders(situation: Situation, hasLot: boolean): Doubt | undefined {
  const { stocking, target, lot } = situation;
  if (target.rareOrder)
    return {
      clause: "the service cannot be promised for rare large orders",
      cure: `Most periods sold nothing, and the others about ${roundAmount(target.rareOrder)}. Ask those customers for notice, or supply them to order.`,
    };
  const lump = lumpOf(situation);
  if (!hasLot || stocking.review || lump <= Math.max(lot, SINGLE_UNITS[1]) || !risksOf(situation).lumps)
    return undefined;
  return {
    clause: "the service cannot be promised with lots smaller than the lumps of demand",
    cure: `Demand SD points to orders of up to about ${roundAmount(lump)}. Order as many lots as lift the stock above the reorder point, or set Min lot size to that.`,
  };
}

/** A doubt where the inputs hint at lumpy demand or very late deliveries, which the safety stock does not allow for. */
function unknownShape(situation: Situation, stock: number): Doubt | undefined {
  const { stocking, target, demand } = situation;
  const lump = lumpOf(situation);
  const isSlow = lump > SINGLE_UNITS[0] && lump < SINGLE_UNITS[1] && demand * target.span <= FEW_UNITS;
  const mayBeLumpy = isSlow || hintOfLumps(situation) > 0;
  if (!mayBeLumpy && !stocking.leadTimeSd) return undefined;
  const likely = risksOf(situation);
  const worst: Risks = { lumps: mayBeLumpy ? 1 : likely.lumps, lateness: LOGNORMAL, inTurn: true };
  const shortfall = shortfallOf(situation, worst);
  // A whole reorder point serves as well as any fraction above it.
  const given = serviceGiven(situation, shortfall, stock + (target.isCount ? 1 : 0));
  if (!(target.share - given > MATTERS)) return undefined;
  const isOfLumps = worst.lumps > likely.lumps && stocking.spread > demand * stocking.leadTimeSd;
  const cause = isOfLumps ? "demand comes in lumps" : "some deliveries are very late";
  const needed = Math.ceil(stockNeeded(situation, shortfall, stock));
  return {
    isHint: true,
    clause: `the service cannot be kept if ${cause}`,
    cure: `The ${targetName(situation)} would then be about ${inPercent(given)}. To allow for that, give a Safety stock of ${roundAmount(needed)} in its place; if it does not apply, give a Safety factor.`,
  };
}
