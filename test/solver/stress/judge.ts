import { solve } from "../../../src/solver/solve";
import { Inputs, modelOf } from "../../support/models";
import { referenceBest, referenceModel } from "./reference";

/** The reference knows only the textbook's safety stock. The bound on any other rests on that one. */
function textbookModel(inputs: Inputs) {
  const model = modelOf(inputs);
  return { ...model, stocking: model.stocking && { ...model.stocking, target: undefined } };
}

/** The solver's verdict on a model, and what the reference finds wrong with it, if anything. */
export function judge(inputs: Inputs): { verdict: string; isSplit: boolean; fault?: string } {
  const outcome = solve(textbookModel(inputs));
  const plan = outcome.kind === "plan" ? outcome.plan : undefined;
  const beforeSafety = referenceBest(inputs, plan?.share);
  const rival = beforeSafety && inputs["Demand SD"] ? withSafetyStock(inputs, beforeSafety, plan) : beforeSafety;
  return {
    verdict: outcome.kind === "plan" ? outcome.evidence.kind : outcome.kind,
    isSplit: inputs.pi === "best" && outcome.kind === "plan" && outcome.plan.share % 1 !== 0,
    fault: faultOf(inputs, outcome, rival),
  };
}

/** The reference searches without safety stock. So its plan and the solver's are charged for it, with other lots too. */
function withSafetyStock(inputs: Inputs, found: any, plan: any) {
  const starts = [found, ...(plan ? [{ P: plan.rate, Q: plan.lotSize, p: plan.price, pi: plan.share }] : [])];
  const step = inputs["Lot multiple"];
  const rivals = starts.flatMap(({ P, Q, p, pi }) => {
    const model = referenceModel(inputs, pi);
    const lots = step
      ? [-2, -1, 1, 2].map((steps) => Q + steps * step)
      : [0.8, 0.99, 1.01, 1.3].map((part) => part * Q);
    return [Q, ...lots.filter((lot) => lot > 0 && model.isRunnable(P, lot, p))].map((lot) => model.profit(P, lot, p));
  });
  return rivals.sort((first, second) => second.profit - first.profit)[0];
}

function faultOf(inputs: Inputs, outcome: any, rival: any): string | undefined {
  if (/NaN|undefined/.test(outcome.message ?? "")) return `bad message: ${outcome.message}`;
  if (outcome.kind === "notFound") return outcome.message;
  if (outcome.kind === "infeasible") return rival && "called infeasible, but a plan runs";
  if (outcome.kind === "unprofitable")
    return rival?.profit > 1e-9 * rival?.turnover ? `missed a profit of ${rival.profit}` : undefined;
  if (outcome.kind === "unbounded") return runawayFault(inputs, outcome, rival);

  const { plan, evidence, limits } = outcome;
  const numbers = [
    ...Object.values({ ...plan, rate: 1 / plan.rate }),
    outcome.profit,
    evidence.bound,
    evidence.gap,
    ...limits.map((limit: any) => limit.worth ?? 0),
  ];
  if (!numbers.every(Number.isFinite)) return "not a number";
  const model = referenceModel(inputs, plan.share);
  if (!model.isRunnable(plan.rate, plan.lotSize, plan.price)) return "the plan cannot be run";
  const { profit, turnover, rounding } = model.profit(plan.rate, plan.lotSize, plan.price);
  if (Math.abs(profit - outcome.profit) > 1e-11 * turnover + rounding)
    return `claims ${outcome.profit}, earns ${profit}`;
  const { bound } = evidence;
  if (rival && rival.profit - rival.rounding > bound) return `false bound: ${bound} < ${rival.profit}`;
  if (rival && rival.profit - rival.rounding > profit + rounding + 2e-9 * turnover && evidence.kind !== "unproven")
    return "missed a better plan";
  // The gap may stay open, and say so, where a double cannot hold the price finely enough:
  // a hair above pmin, or with a lot so huge that the price's last digit shows in the holding cost.
  const atLastDigit = plan.price < inputs.pmin * (1 + 1e-9) || evidence.bound - outcome.profit < 100 * rounding;
  // The search over a free share also stops after a fixed amount of work. The run counts those plans.
  if (evidence.kind === "unproven" && (atLastDigit || inputs.pi === "best")) return undefined;
  if (evidence.kind === "unproven" || bound - outcome.profit > 1e-9 * turnover)
    return `gap not closed: ${evidence.gap}`;
  return undefined;
}

/** Sets the limit the message names, well beyond the reference's plan: the best plan must then rest on it. */
function runawayFault(inputs: Inputs, outcome: any, rival: any): string | undefined {
  if (/Price ceiling/.test(outcome.message))
    return Math.abs(inputs["Price elasticity"]) <= 1 ? undefined : outcome.message;
  const label = /Set (?:a )?(M.. production rate|M.. lot size|Price floor)/.exec(outcome.message)![1];
  const beyond = label.startsWith("Max") ? 10 : 0.1;
  const limit =
    label === "Price floor"
      ? (inputs.pmin ?? 0) + (rival.p - (inputs.pmin ?? 0)) * beyond
      : (label.endsWith("rate") ? rival.P : rival.Q) * beyond;
  const cured = { ...inputs, [label]: limit };
  const next: any = solve(textbookModel(cured));
  if (next.kind === "unbounded") return next.message === outcome.message ? "the cure does not help" : undefined;
  if (next.kind !== "plan") return rival.profit > 0 ? `cured model is ${next.kind}` : undefined;
  const decision =
    label === "Price floor" ? next.plan.price : label.endsWith("rate") ? next.plan.rate : next.plan.lotSize;
  if (Math.abs(decision / limit - 1) < 1e-6) return undefined;
  // Off the limit, the claim stands only if going much further pays at least as well.
  const further: any = solve(textbookModel({ ...inputs, [label]: limit * beyond ** 8 }));
  const room = 1e-9 * rival.turnover;
  const goesFurther = further.kind !== "plan" || further.profit > next.profit + room || further.limits.length > 0;
  return goesFurther ? undefined : "called unbounded, but a finite plan is best";
}
