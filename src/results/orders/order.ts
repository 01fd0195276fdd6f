// One product's order: the rule that its inputs give, applied to its stock today.
import { Doubt } from "../../model/doubts";
import { Draft } from "../../model/inputs";
import { lacksOnlyPrice } from "../../model/problem";
import { Problem } from "../../read";
import { roundAmount } from "../display";
import { differ, statusText } from "../doubts";
import { forOrdering } from "./assumptions";
import { Cover, coverOf, daysIn } from "./cover";
import { Flag, excessOf, flagOf } from "./flags";
import { orderDoubts } from "./orderDoubts";
import { Policy, policyOf } from "./policy";
import { Rule, priceOf, quantityFor } from "./quantity";

export interface Order {
  kind: "order";
  quantity: number;
  isMade: boolean;
  /** The value of the order, and the price of one unit. 0 if no cost is known. */
  value: number;
  price: number;
  /** `inHand` is the stock on hand less what is owed. `position` adds what is on order. */
  inHand: number;
  position: number;
  owed: number;
  rule: Rule;
  /** The user's own reorder point, where EPQ's takes its place. */
  replacedPoint: number | undefined;
  /** Per year, or per the period where a year is not known. */
  usage: number | undefined;
  /** In days or periods from today. Each is undefined where the demand is not known, or is 0. */
  times?: { inHand: number; position: number; toNextOrder: number } & Omit<Cover, "of">;
  isForecast: boolean;
  startDate: number | undefined;
  /** It has no lot, maximum or review period, so an order only makes up the shortfall. */
  isTopUp: boolean;
  flag: Flag | undefined;
  /** Units beyond the most that the rule would hold. */
  excess: number;
  doubts: readonly Doubt[];
  notes: string[];
}

export interface NoOrder {
  kind: "failed";
  message: string;
  /** A table lacks the product, which is no fault of its inputs. */
  isUnmatched: boolean;
  doubts: readonly Doubt[];
}

export const TOP_UP =
  "That is enough only if you order again as soon as more is sold. If you order once a week, say, add Review period; or give Current lot size, Max stock or the costs.";

export const NO_STOCK = "Add On hand, the stock today: an order starts from it.";

/** `problems` are the reader's. A selling price that is missing changes no order. */
export function orderOf(given: Draft, problems: readonly Problem[], isInList: boolean): Order | NoOrder {
  const fail = (message: string): NoOrder => ({
    kind: "failed",
    message,
    isUnmatched: given.unmatched !== undefined && faults.length === 0,
    doubts: (given.doubts ?? []).map((clause) => ({ clause })),
  });
  const faults = problems.filter((problem) => !lacksOnlyPrice(problem)).map(({ message }) => message);
  faults.push(...(given.stockFaults ?? []));
  if (faults.length > 0) return fail(faults.join(" "));
  if (given.onHand === undefined) return fail(NO_STOCK);
  const draft = forOrdering(given, isInList);
  const policy = policyOf(draft);
  if (policy.kind === "failed") return fail(policy.message);
  const rule = ruleOf(policy, draft);
  if (!rule && given.unmatched?.hasNoSales && given.demand === undefined)
    return orderOf({ ...given, demand: 0 }, problems, isInList);
  if (!rule) return fail(lackOf(policy));

  const { amounts, demand, answer } = policy;
  const inHand = amounts.onHand - amounts.owed;
  const position = inHand + amounts.onOrder;
  const quantity = quantityFor(position, rule, policy, draft);
  const price = priceOf(quantity, policy, draft);
  const cover = demand ? coverOf(draft, demand) : undefined;
  const order: Order = {
    kind: "order",
    quantity,
    isMade: answer
      ? answer.plan.rate < Infinity && answer.plan.share < 1
      : amounts.rate > 0 && amounts.outsourcedShare < 1,
    value: quantity * price,
    price,
    inHand,
    position,
    owed: amounts.owed,
    rule,
    replacedPoint: (policy.point !== undefined && amounts.ownReorderPoint) || undefined,
    usage: demand && (demand * 365) / (daysIn(draft, draft.periods?.plan) || 365),
    times: cover && {
      isInDays: cover.isInDays,
      leadTime: cover.leadTime,
      inHand: cover.of(inHand),
      position: cover.of(position),
      toNextOrder: cover.of(position - rule.point),
    },
    isForecast: draft.outlook?.forecast !== undefined,
    startDate: amounts.startDate || undefined,
    isTopUp:
      Boolean(demand) &&
      rule !== ONLY_WHAT_IS_OWED &&
      !rule.lot &&
      policy.upTo === undefined &&
      amounts.maxStock <= rule.point,
    flag: undefined,
    excess: 0,
    doubts: [],
    notes: notesOn(rule, policy, draft),
  };
  order.excess = excessOf(order, policy, cover);
  order.flag = flagOf(order, policy);
  order.doubts = [...policy.doubts, ...orderDoubts(order, policy, draft, cover)];
  return order;
}

const ONLY_WHAT_IS_OWED: Rule = { point: 0, upTo: 0 };

/**
 * The ordering rule; undefined if the inputs are too few for one. A minimum of 0 counts only beside a maximum, and a
 * maximum alone is a level to fill up to.
 */
function ruleOf({ amounts, point: worked, upTo, answer, demand }: Policy, draft: Draft): Rule | undefined {
  const { ownReorderPoint, maxStock, lotSize, currentLotSize } = amounts;
  if (draft.discontinued) return ONLY_WHAT_IS_OWED;
  if (upTo !== undefined) return { point: upTo, upTo };
  const lot = answer?.plan.lotSize ?? (lotSize || currentLotSize || undefined);
  const hasMinimum = draft.ownReorderPoint !== undefined && (ownReorderPoint > 0 || maxStock > 0);
  const point = worked ?? (hasMinimum ? ownReorderPoint : undefined);
  if (point !== undefined) return { point, lot, upTo: Math.max(point, maxStock) };
  if (maxStock > 0) return { point: maxStock, upTo: maxStock };
  // What does not sell, or is not stocked, is ordered only for customers who are waiting.
  return demand === 0 || (demand === undefined && (draft.ownReorderPoint ?? draft.maxStock) === 0)
    ? ONLY_WHAT_IS_OWED
    : undefined;
}

function lackOf({ lacks, demand }: Policy): string {
  if (lacks.length > 0) return lacks.join(" ");
  return `Add ${demand ? "Lead time" : "Demand and Lead time"}, or your own Reorder point: EPQ cannot tell when to order.`;
}

function notesOn(rule: Rule, { amounts, point, upTo, answer, lacks }: Policy, draft: Draft): string[] {
  const { ownReorderPoint, maxStock } = amounts;
  if (rule === ONLY_WHAT_IS_OWED) return ["It is ordered only for what is owed."];
  const lots = rule.lot && `in ${answer ? "the best" : "today's"} lots of ${roundAmount(rule.lot)}`;
  const how = lots ?? `up to ${maxStock >= rule.point && maxStock ? "your maximum" : "that point"}`;
  const said =
    upTo !== undefined
      ? `Each review fills it up to ${roundAmount(upTo)}.`
      : point === undefined && draft.ownReorderPoint === undefined
        ? maxStock > 0 && "The rule is to fill up to your maximum."
        : `The rule is to order at ${point === undefined ? "your" : "EPQ's"} reorder point, ${how}.`;
  const compared = point !== undefined && ownReorderPoint > 0 && differ(ownReorderPoint, point);
  return [
    ...(said ? [said] : []),
    ...(compared ? [`Your own reorder point is ${roundAmount(ownReorderPoint)}.`] : []),
    ...lacks.map((lack) => `For a reorder point of EPQ's: ${lack}`),
  ];
}

export const NO_MATCH = "no match";

export function orderStatus(order: Order | NoOrder): string {
  if (order.kind === "failed" && order.isUnmatched)
    return `${statusText({ text: NO_MATCH }, order.doubts)}. ${order.message}`;
  if (order.kind === "failed")
    return statusText({ text: `bad input: ${order.message.replace(/\.$/, "")}` }, order.doubts);
  return statusText(
    { text: order.quantity > 0 ? `${order.isMade ? "make" : "order"} now` : "nothing to order" },
    order.doubts,
  );
}
