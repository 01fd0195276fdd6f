import { worthFreeing } from "../analysis/freeing";
import { mayGainFromDelivery, withBestDelivery } from "../analysis/makeOrBuy";
import { savingOf, splitOfToday, withLot } from "../analysis/saving";
import { Answer, solveAsGiven } from "../analysis/vary";
import { cycleOf, reorderPoint } from "../model/cycle";
import { formatNumber } from "../model/format";
import { Model, isPriced } from "../model/model";
import { costOf, costOfKinds } from "../model/profit";
import { brokenLimits } from "../model/runnable";
import { arrivesFirst } from "../model/supply";
import { turnoverOf } from "../solver/outcome";
import { isWhole, needsWholeLot } from "../solver/wholeLots";
import { displayNumber, roundAmount } from "./display";
import { checkFirst, doubtsOn } from "./doubts";
import { whenToOrder } from "./reorderingNotes";
import { countsWhole, goodsName, moneyText, priceText } from "./wording";

/** "a year", to follow an amount. */
export function perPeriod({ period }: Pick<Model, "period">): string {
  return period ? `${period === "hour" ? "an" : "a"} ${period}` : "per period";
}

/** A multiple such as 112.5 must not be rounded to a lot that it forbids. */
export function lotText({ amounts }: Model, lotSize: number): string {
  return amounts.lotMultiple ? displayNumber(lotSize) : roundAmount(lotSize);
}

/** "Make 3,093 units at a time, 3.9 times a year." */
export function whatToDo({ model, plan, demand }: Answer): string {
  const { limits, supply, amounts, market, given } = model;
  const buys = plan.share === 1 || (supply.atOnce && !amounts.setupCost && plan.share === 0);
  const timing = arrivesFirst(supply, demand, plan) ? " and delivered as the run starts" : "";
  const split =
    plan.share > 0 && plan.share < 1 ? `, ${displayNumber(plan.share, true)} of them bought in${timing}` : "";
  const reorderAt = reorderPoint(model, plan);
  const verb = buys ? "Order" : split || supply.atOnce ? "Plan lots of" : "Make";
  const lots = `${verb} ${lotText(model, plan.lotSize)} ${goodsName(given, plan.lotSize)}${verb === "Plan lots of" ? "" : " at a time"}${split}`;
  const choices = [
    !supply.atOnce &&
      !buys &&
      limits.rate.fixed === undefined &&
      `run the line at ${roundAmount(plan.rate)} ${perPeriod(model)}`,
    market.curve && limits.price.fixed === undefined && `charge ${priceText(given, plan.price)}`,
    reorderAt !== undefined && whenToOrder(model, reorderAt),
  ].filter(Boolean);
  if (!model.hasLots)
    return `Sell ${roundAmount(demand)} ${goodsName(given)} ${perPeriod(model)}${split}${choices.map((each) => `; ${each}`).join("")}.`;
  const runs = 1 / cycleOf(model, plan).cycleTime;
  const often =
    runs >= 1
      ? `${formatNumber(runs, runs < 10 ? 2 : 3)} times ${perPeriod(model)}`.replace(/^1 times/, "once")
      : `every ${formatNumber(1 / runs, 3)} ${model.period ?? "period"}s`;
  return `${lots}, ${often}${choices.length > 0 ? `; ${choices.join(" and ")}` : ""}.`;
}

/** Says that today's lot is taken to include what is bought in, since a planner's "current batch" often does not. */
export function splitLotInWords(answer: Answer): string[] {
  const split = splitOfToday(answer);
  if (!split) return [];
  const { model } = answer;
  const saving =
    split.savingOnRun === undefined
      ? ""
      : `the saving is ${moneyText(model.given, split.savingOnRun)} ${perPeriod(model)}: `;
  return [
    `Today's lot of ${roundAmount(model.currentLotSize!)} is taken to include ${roundAmount(split.bought)} bought in. ` +
      `If it is the run alone, ${saving}give ${roundAmount(split.lotOfRun)} in its place.`,
  ];
}

/** A saving below this share of the lot's setup and holding cost is reported as none. */
const NO_SAVING = 1e-5;

/** "You save 300 a year on today's lot of 2,000." */
function whatItIsWorth(answer: Answer): string {
  const { model, profit } = answer;
  const per = perPeriod(model);
  const money = (amount: number): string => moneyText(model.given, amount);
  const lotCost = costOfKinds(model, answer.plan, ["lots", "holding"]);
  const [total, lots] = [costOf(model, answer.plan), lotCost].map(money);
  const share = model.supply.discounts ? "placing and holding the lots cost" : "the lot size decides";
  const worth = isPriced(model)
    ? `It ${profit < 0 ? "loses" : "earns"} ${money(Math.abs(profit))} ${per}.`
    : `It costs ${total} ${per}${total === lots ? "" : `, of which ${share} ${lots}`}.`;
  const saving = savingOf(answer);
  if (typeof saving !== "number") return saving ? `${worth} ${saving}` : worth;
  const today = `today's lot of ${roundAmount(model.currentLotSize!)}`;
  if (Math.abs(saving) <= Math.max(NO_SAVING * lotCost, 1e-11 * turnoverOf(answer)))
    return `That is as good as ${today}. ${worth}`;
  return saving < 0
    ? `${worth} That is ${money(-saving)} worse than ${today}.`
    : `You save ${money(saving)} ${per} on ${today}.${isPriced(model) ? ` ${worth}` : ""}`;
}

/** From this size up a sentence just rounds the lot, which costs next to nothing. */
const LARGE_LOT = 100;

/** The plan to advise: a formula's own lot may be a fraction, and nobody can order 0.73 pumps. */
function inWholeUnits(answer: Answer): Answer {
  const { model, plan } = answer;
  const whole: Model = { ...model, given: { ...model.given, fractionalLots: "not allowed" } };
  if (!countsWhole(model.given) || !needsWholeLot(whole) || isWhole(plan.lotSize)) return answer;
  const rounded = { ...plan, lotSize: Math.round(plan.lotSize) };
  if (plan.lotSize >= LARGE_LOT && !model.supply.discounts && brokenLimits(model, rounded).length === 0) return answer;
  const result = solveAsGiven(whole);
  return result.kind === "plan" ? result : answer;
}

export function adviceOn(answer: Answer): string {
  const advised = inWholeUnits(answer);
  const exact = answer.plan.lotSize;
  const note =
    Math.abs(advised.plan.lotSize - exact) > 0.02 * exact
      ? [`The other results are for a lot of ${displayNumber(exact)}: set Lot multiple to 1 to match.`]
      : [];
  return [
    whatToDo(advised),
    whatItIsWorth(advised),
    ...splitLotInWords(advised),
    ...note,
    ...checkFirst(doubtsOn(answer)),
  ].join(" ");
}

/** Says what a fixed lot costs, since the user may have meant it as today's lot and take it for the best one. */
export function fixedLotHint(answer: Answer): string[] {
  if (answer.model.limits.lotSize.fixed === undefined) return [];
  const free = withLot(answer, undefined);
  if (free.kind !== "plan" || free.profit - answer.profit <= 1e-9 * Math.abs(answer.profit)) return [];
  return [
    `Your inputs fix the lot size. A lot of ${roundAmount(free.plan.lotSize)} would save ` +
      `${moneyText(answer.model.given, free.profit - answer.profit)} ${perPeriod(answer.model)}; label yours Current lot size to plan with that.`,
  ];
}

const DELIVERY_MAY_HELP = "Delivery = best may do better; a formula for this row alone says by how much.";

export function deliveryHint(answer: Answer): string[] {
  if (answer.isOneOfMany) return mayGainFromDelivery(answer) ? [DELIVERY_MAY_HELP] : [];
  const better = withBestDelivery(answer);
  if (!better) return [];
  const { given } = answer.model;
  const [verb, sign] = isPriced(answer.model) ? ["earn", 1] : ["cost", -1];
  const worth = `${verb} ${moneyText(given, sign * better.profit)} ${perPeriod(answer.model)}, not ${moneyText(given, sign * answer.profit)}`;
  return [`Set Delivery to best if bought units can arrive as the run starts: you would ${worth}.`];
}

const FREED = { share: "Outsourced share", rate: "Production rate", price: "Price" };

/** "Proven best" holds only for the decisions left free. These hints say which fixed ones are worth freeing. */
export function hintsOn(answer: Answer): string[] {
  const { model } = answer;
  const hints = worthFreeing(answer).map(({ decision, better, gain }) => {
    const value = better.plan[decision];
    const shown =
      decision === "share"
        ? displayNumber(value, true)
        : decision === "price"
          ? priceText(model.given, value)
          : roundAmount(value);
    const worth = isPriced(model)
      ? `earn ${moneyText(model.given, gain)} more`
      : `save ${moneyText(model.given, gain)}`;
    const isEarly = !model.given.delivery && arrivesFirst(better.model.supply, better.demand, better.plan);
    const cure = isEarly
      ? "set it and Delivery to best"
      : decision === "price" && model.market.kind === "fixed"
        ? "set it to best and clear Demand"
        : "set it to best";
    return `Your inputs fix the ${FREED[decision].toLowerCase()}. At ${shown} you would ${worth} ${perPeriod(model)}: ${cure}.`;
  });
  return [...hints, ...deliveryHint(answer), ...fixedLotHint(answer)];
}
