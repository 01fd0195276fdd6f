// The best plan under limits such as a shelf life, whose bound on the lot may move with the price, the rate or the share.
import { formatList } from "../model/format";
import { Plan, labelOf, nameOf } from "../model/inputs";
import { DECISION_LIMITS, LotRule, LotRuleKey } from "../model/limits";
import { LotRange, brokenRules, fixedDecisions, lotRanges, lotsIn, withinRange } from "../model/lotRanges";
import { isFloor, isOnPeak } from "../model/lotRules";
import { Model, freeCurve } from "../model/model";
import { ROUNDING_ROOM } from "../model/supply";
import { rangeCollision } from "./collisions";
import { BindingLimit, NoPlan, Outcome, Solved, boundOf, unproven } from "./outcome";
import { Decision, bestPinned } from "./pinned";
import { bestRunnablePlan } from "./runnable";

export function bestWithinRules(model: Model, rules: readonly LotRule[]): Outcome {
  const isSettled = (outcome: Outcome): boolean =>
    outcome.kind === "plan" ? brokenRules(model, outcome.plan).length === 0 : outcome.kind !== "unbounded";
  const loose = bestRunnablePlan(model);
  if (isSettled(loose)) return loose;

  // A rule that no free decision moves is just another Min or Max lot size, so the proof holds.
  const steady = rules.filter(({ key }) => decisionsMoving(model, key).length === 0);
  const exact = steady.length > 0 ? bestInRanges(model, steady) : loose;
  if (steady.length === rules.length || isSettled(exact)) return withRulesNamed(model, exact, loose);

  const moving = rules.filter((rule) => !steady.includes(rule)).map(({ key }) => key);
  const free = (["share", "price", "rate"] as const).filter((decision) =>
    moving.some((key) => decisionsMoving(model, key).includes(decision)),
  );
  const [names, decisions] = [formatList(moving.map(labelOf)), formatList(free.map(decisionName))];
  if (exact.kind !== "plan")
    return { ...exact, message: `${exact.message} ${names} can set the lot only once you fix the ${decisions}.` };
  const found = bestPinned(model, free, exact.plan, {
    withinRules: (pinned) => bestInRanges(pinned, rules),
    withoutRules: bestRunnablePlan,
  });
  if (!found || (freeCurve(model) && found.profit <= 0)) {
    const message = `No ${found ? "profitable " : ""}plan was found that keeps to ${names}. Ease a limit, or fix the ${decisions} to see why.`;
    return { kind: "notFound", message };
  }
  if (free.includes("rate") && runsWithoutEnd(found, exact.plan)) {
    const message = `${names} favours a line that just matches demand, in a lot without end. Set Max lot size, or fix the rate.`;
    return { kind: "unbounded", message };
  }
  const limits = [...found.limits.map(({ limit }) => ({ limit })), ...limitsTouched(model, free, found.plan)];
  return withRulesNamed(model, unproven({ ...found, limits }, boundOf(exact)), loose);
}

const decisionName = (decision: Decision): string =>
  nameOf(decision === "share" ? "outsourcedShare" : decision).toLowerCase();

const runsWithoutEnd = ({ plan, demand }: Solved, loose: Plan): boolean =>
  plan.lotSize > 100 * loose.lotSize && (1 - plan.share) * demand > 0.999 * plan.rate;

/** The free decisions that move a rule's bound on the lot. */
function decisionsMoving(model: Model, key: LotRuleKey): Decision[] {
  const { limits, supply } = model;
  const ofCycle = key === "setupTime" || isOnPeak(key);
  const decisions: Decision[] = [];
  if (limits.share.fixed === undefined && (key !== "shelfLife" || supply.scrapShare)) decisions.push("share");
  if (freeCurve(model) && (ofCycle || key === "shelfLife")) decisions.push("price");
  if (ofCycle && limits.rate.fixed === undefined && !supply.atOnce && limits.share.fixed !== 1) decisions.push("rate");
  return decisions;
}

function bestInRanges(model: Model, rules: readonly LotRule[]): Outcome {
  const ranges = lotRanges(model, rules, fixedDecisions(model));
  const { fixed } = model.limits.lotSize;
  const holdsLot = (range: LotRange): boolean =>
    fixed === undefined
      ? lotsIn(model, range) !== undefined
      : fixed >= range.min.lot * (1 - ROUNDING_ROOM) && fixed <= range.max.lot * (1 + ROUNDING_ROOM);
  const plans: Solved[] = [];
  let failure: NoPlan | undefined;
  for (const range of ranges.filter(holdsLot)) {
    const outcome = bestRunnablePlan(withinRange(model, range));
    if (outcome.kind === "unbounded") return outcome;
    if (outcome.kind === "plan") plans.push({ ...outcome, limits: ownLimits(outcome.limits, range) });
    else failure = outcome;
  }
  if (plans.length === 0) return failure ?? rangeCollision(model, ranges);
  const best = plans.reduce((first, second) => (second.profit > first.profit ? second : first));
  const bound = Math.max(...plans.map(boundOf));
  if (best.evidence.kind === "stationary" || plans.some(({ evidence }) => evidence.kind === "unproven"))
    return unproven(best, bound);
  return { ...best, evidence: { ...best.evidence, bound } };
}

/**
 * The ends of the range were given to the solver as Min and Max lot size. Drop those names unless the user set them.
 */
function ownLimits(limits: BindingLimit[], { min, max }: LotRange): BindingLimit[] {
  return limits.filter(
    ({ limit }) => (limit !== "minLotSize" && limit !== "maxLotSize") || limit === min.key || limit === max.key,
  );
}

export function limitsTouched({ limits }: Model, free: (keyof Plan)[], plan: Plan): BindingLimit[] {
  return DECISION_LIMITS.flatMap(({ decision, min, max }): BindingLimit[] => {
    if (!free.some((each) => each === decision)) return [];
    return plan[decision] === limits[decision].min
      ? [{ limit: min }]
      : plan[decision] === limits[decision].max
        ? [{ limit: max }]
        : [];
  });
}

/**
 * Adds the rules that the plan rests on: those that a slightly larger or smaller lot would break, or else those that
 * `loose`, the best plan without rules, breaks.
 */
export function withRulesNamed(model: Model, outcome: Outcome, loose: Outcome): Outcome {
  if (outcome.kind !== "plan") return outcome;
  const { plan } = outcome;
  const step = model.amounts.lotMultiple || 1e-6 * plan.lotSize;
  const brokenAt = (lotSize: number, floors: boolean): LotRule[] =>
    brokenRules(model, { ...plan, lotSize }).filter(({ key }) => isFloor(key) === floors);
  const touched = [...brokenAt(plan.lotSize + step, false), ...brokenAt(Math.max(plan.lotSize - step, step / 2), true)];
  const barring = loose.kind === "plan" ? brokenRules(model, loose.plan) : touched;
  const both = touched.filter(({ key }) => barring.some((rule) => rule.key === key));
  const named = [both, touched, barring].find((rules) => rules.length > 0) ?? [];
  const limited = { ...outcome, limits: [...outcome.limits, ...named.map(({ key }) => ({ limit: key }))] };
  // A larger backlog would also lower the peak, and the solver does not weigh that.
  const mayDoBetter = model.amounts.backorderCost && named.some(({ key }) => isOnPeak(key));
  if (!mayDoBetter) return limited;
  return unproven(limited, loose.kind === "plan" ? boundOf(loose) : plan.price * outcome.demand);
}
