import { cycleOf } from "../model/cycle";
import { ADDED_COST_KEYS, Draft, costsPer } from "../model/inputs";
import { mixOf } from "../model/mix";
import { Model, freeCurve, hasDelivery } from "../model/model";
import { bisect } from "../model/numerics";
import { leavesSupplyOpen, withSupplyFreed } from "../model/openSupply";
import { termsOf } from "../model/profit";
import { isAboveTextbook } from "../model/service/safety";
import { unitCost } from "../model/unitCost";
import { solve } from "../solver/solve";
import { bestSupply, hasSupplier, rateIsAChoice } from "./alternatives";
import { Answer, solveDraft } from "./vary";

/** A gain below this share of profit, or of cost, is rounding. */
const SLIGHT = 1e-6;

/** Whether a delivery that comes first could change this plan: some is bought, and the line is short or idle. */
export function mayGainFromDelivery({ model, plan, limits }: Answer): boolean {
  if (hasDelivery(model) || model.mode === "paper") return false;
  const isShort = limits.some(({ limit }) => limit === "production" || limit === "reworkRate");
  if (model.limits.share.fixed === undefined) return isShort || plan.share === 1;
  return isShort && plan.share > 0;
}

/** The better plan that `Delivery` = best would give, where the inputs do not say when the bought share arrives. */
export function withBestDelivery(answer: Answer): Answer | undefined {
  if (!mayGainFromDelivery(answer)) return undefined;
  const model: Model = { ...answer.model, supply: { ...answer.model.supply, delivery: "best" } };
  const better = solve(model);
  return better.kind === "plan" && better.profit > answer.profit + SLIGHT * Math.abs(answer.profit)
    ? { ...better, model }
    : undefined;
}

/** The plan with no setups, for a line that is busy all the time while the rest is bought in. */
export function runningOn({ model, plan }: Answer): Answer | undefined {
  const { amounts, supply, given } = model;
  const { uptime, reworkTime, cycleTime } = cycleOf(model, plan);
  if (!amounts.setupCost || plan.share === 0 || uptime + reworkTime < (1 - SLIGHT) * cycleTime) return undefined;
  const orderCost = supply.orderCost ?? (1 + amounts.outsourcingSetupFactor) * amounts.setupCost;
  const noSetups: Draft = { setupCost: 0, setupCarbonCost: 0, outsourcingSetupFactor: 0, setupTime: 0 };
  for (const key of costsPer("run")) noSetups[key] = 0;
  const result = solveDraft({ ...given, ...noSetups, orderCost, outsourcedShare: plan.share, delivery: "best" });
  return result.kind === "plan" ? result : undefined;
}

const gainsFromSupply = new WeakMap<Model, boolean>();

/** Whether choosing the share and the delivery would beat a plan that makes everything only because neither is given. */
export function gainsFromChoosingSupply(answer: Answer): boolean {
  const { model } = answer;
  if (!leavesSupplyOpen(model)) return false;
  // The answer is kept, because the status, the advice and the notes each ask for it.
  if (!gainsFromSupply.has(model)) gainsFromSupply.set(model, !makingSurelyWins(answer) && freeingWins(answer));
  return gainsFromSupply.get(model)!;
}

/**
 * Spares most rows of a list a second solve. With no defects and a dearer supplier, a split lot pays more for its units,
 * its setups and its stock than one that is all made. That leaves buying all, which costs at least its EOQ.
 */
function makingSurelyWins({ model, plan, demand, profit, limits: binding }: Answer): boolean {
  const { supply, amounts, limits, lotRules } = model;
  const isPlain = !freeCurve(model) && !supply.worstDefectRate && !supply.discounts && !amounts.backorderCost;
  // An added cost may fall on made units alone, and then the supplier may not be dearer after all.
  if (ADDED_COST_KEYS.some((key) => amounts[key])) return false;
  // Buying a share relieves the line, and so may spare safety stock.
  if (!supply.atOnce && isAboveTextbook(model, plan, demand)) return false;
  const hasOneRate = supply.atOnce || limits.rate.fixed !== undefined;
  const ruleBinds = binding.some(({ limit }) => lotRules?.some(({ key }) => key === limit));
  if (!isPlain || !hasOneRate || ruleBinds || supply.quote! < unitCost(amounts, plan.rate)) return false;
  const { perUnit, fixedCost, holdingBase } = termsOf(model, mixOf(model, 1));
  return demand * (plan.price - perUnit) - 2 * Math.sqrt(fixedCost * demand * holdingBase) <= profit;
}

function freeingWins({ model, profit }: Answer): boolean {
  const freed = withSupplyFreed(model);
  if (!freed) return false;
  const wins = (rival: Model): boolean => {
    const outcome = solve(rival);
    return outcome.kind === "plan" && outcome.profit > profit + SLIGHT * Math.abs(profit);
  };
  // Buying all is quick to solve, and usually settles it.
  return wins({ ...freed, limits: { ...freed.limits, share: { ...freed.limits.share, fixed: 1 } } }) || wins(freed);
}

/** The supplier's price up to which buying everything beats any plan that we know of. Undefined if it never does, or always. */
export function breakEvenPrice(model: Model): number | undefined {
  if (!hasSupplier(model) || model.supply.discounts || model.mode === "paper") return undefined;
  const draft = { ...model.given, minShare: 0, maxShare: 0 };
  const profitAt = (supplierUnitPrice: number, changes: Draft, ifUnbounded = Infinity): number => {
    const result = solveDraft({ ...draft, supplierUnitPrice, ...changes });
    return result.kind === "plan" ? result.profit : result.kind === "unbounded" ? ifUnbounded : -Infinity;
  };
  const rivals: Draft[] = [{ outsourcedShare: 0 }, bestSupply(model)];
  const atOtherRates = rateIsAChoice(model) && draft.rate ? rivals.map((rival) => ({ ...rival, rate: 0 })) : [];
  const buyingWins = (price: number): boolean => {
    const bought = profitAt(price, { outsourcedShare: 1 });
    const loses = (profit: number): boolean => bought >= profit - 1e-12 * Math.abs(bought);
    return (
      bought > -Infinity &&
      rivals.every((rival) => loses(profitAt(price, rival))) &&
      atOtherRates.every((rival) => loses(profitAt(price, rival, -Infinity)))
    );
  };
  const size = model.supply.quote ?? (model.amounts.materialCost || 1);
  let high = size;
  while (buyingWins(high) && high < 1e3 * size) high *= 2;
  let low = high / 2;
  while (!buyingWins(low) && low > 1e-3 * size) low /= 2;
  return buyingWins(low) && !buyingWins(high) ? bisect(buyingWins, low, high)[0] : undefined;
}
