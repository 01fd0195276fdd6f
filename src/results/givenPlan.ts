import { asPlanned, shareFor } from "../analysis/chosenShare";
import { amountsOf } from "../model/check";
import { convertPeriods } from "../model/conversion";
import { STOCK_LINE } from "../model/costs";
import { Cycle, cycleOf } from "../model/cycle";
import { derivatives, hasConcaveSign } from "../model/derivatives";
import { formatNumber } from "../model/format";
import { Amounts, INPUTS, PARAMETERS, Parameter, Plan, labelOf } from "../model/inputs";
import { highest } from "../model/limits";
import { Market, demandAt, marketOf } from "../model/market";
import { CostLine, Model, hasDelivery } from "../model/model";
import { carbonOf, costOf, expectedProfit } from "../model/profit";
import { domainProblem, notPositiveProblem, obstacles, priceProblem } from "../model/runnable";
import { hasServiceTarget } from "../model/stocking";
import { CostCurve, unitCost } from "../model/unitCost";
import { Block, InputError, Table, padded, problemsOf, readNumber, readOptionalNumber } from "../read";
import { isWhole, needsWholeLot } from "../solver/wholeLots";

/** A plan as the user typed it, which may lie outside the model's domain, with the model that it belongs to. */
export function readPlan(model: Model, rate: unknown, lotSize: unknown, price: unknown): [Model, Plan] {
  const planned = asPlanned(model);
  const decisions = {
    rate: readRate(planned, rate),
    lotSize: model.hasLots ? readNumber(lotSize, labelOf("lotSize")) : 1,
    price: readOptionalNumber(price, labelOf("price")) ?? 0,
  };
  return [planned, { ...decisions, share: shareFor(planned, decisions) }];
}

/** Per the plan's period, as OPTIMIZE gives it. Blank where lots arrive at once. */
function readRate(model: Model, argument: unknown): number {
  const { supply, given, period } = model;
  if (supply.atOnce) return readOptionalNumber(argument, labelOf("rate")) || Infinity;
  const rate = readNumber(argument, labelOf("rate"));
  const stated = given.periods?.stated.rate;
  if (stated && stated !== period && rate > 0 && looksUnconverted(model, rate)) {
    throw new InputError(
      `Give the rate per ${period}, as EPQ.BEST("P") does. It is ${formatNumber(rate)}, which looks like a rate per ${stated}.`,
    );
  }
  return rate;
}

/**
 * Whether a rate seems to be in the sheet's period rather than the plan's: it is the sheet's own figure, or it is below
 * the demand and nearer to that figure than to the converted one.
 */
function looksUnconverted({ given, market, limits, mode }: Model, rate: number): boolean {
  const converted = limits.rate.fixed;
  const leastMade = (1 - Math.min(1, highest(limits.share))) * (market.demand ?? 0);
  if (converted === undefined) return mode === "runnable" && rate < leastMade / 2;
  const distance = (other: number): number => Math.abs(Math.log(rate / other));
  return distance(Number(given.rate)) < distance(converted) && (rate === given.rate || rate < (market.demand ?? 0));
}

function refuse(problem: string | undefined): void {
  if (problem) throw new InputError(problem);
}

export function inDomain([model, plan]: [Model, Plan]): [Model, Plan] {
  refuse(domainProblem(model, plan));
  return [model, plan];
}

export function profitValue(model: Model, rate: unknown, lotSize: unknown, price: unknown): number {
  return expectedProfit(...inDomain(readPlan(model, rate, lotSize, price)));
}

export function checkText(model: Model, rate: unknown, lotSize: unknown, price: unknown): string {
  const [planned, plan] = readPlan(model, rate, lotSize, price);
  const fraction = `${labelOf("lotSize")} is ${formatNumber(plan.lotSize, 12)}, and Fractional lots are not allowed.`;
  const isFraction = needsWholeLot(planned) && !isWhole(plan.lotSize);
  return [...obstacles(planned, plan), ...(isFraction ? [fraction] : [])].join(" ") || "OK";
}

/** A curve needs only its own inputs, so a block that FITDEMAND or FITCOST spills is enough. */
function amountsFor(block: Block, needed: Parameter[]): Amounts {
  const isNeeded = (key: Parameter): boolean => needed.includes(key) || INPUTS[key].group === "Calendar";
  const problems = problemsOf(
    block,
    PARAMETERS.filter((key) => !isNeeded(key)),
  );
  if (problems.length > 0) throw new InputError(problems);
  const amounts = amountsOf(block.draft, []);
  refuse(convertPeriods(block.draft, amounts)?.message);
  return amounts;
}

export function marketIn(block: Block): Market {
  return marketOf({
    given: block.draft,
    amounts: amountsFor(
      block,
      PARAMETERS.filter((key) => INPUTS[key].group === "Market"),
    ),
  });
}

export function costCurveIn(block: Block): CostCurve {
  return amountsFor(block, ["unitCost", "materialCost", "developmentCost", "toolCost"]);
}

export function demandValue(market: Market, priceArgument: unknown): number {
  const price = readOptionalNumber(priceArgument, labelOf("price")) ?? 0;
  refuse(priceProblem(market.curve, price));
  return demandAt(market, price);
}

export function unitCostValue(curve: CostCurve, rateArgument: unknown): number {
  const rate = readNumber(rateArgument, labelOf("rate"));
  refuse(notPositiveProblem("rate", rate));
  return unitCost(curve, rate);
}

/**
 * Without a service target, safety stock is added into the row for holding stock: a released table must keep its size.
 */
function breakdownRows({ lines, amounts }: Model): CostLine[][] {
  const joined = hasServiceTarget(amounts) ? [] : lines.filter(({ kind }) => kind === "safety");
  return lines
    .filter((line) => !joined.includes(line))
    .map((line) => (line.name === STOCK_LINE ? [line, ...joined] : [line]));
}

export function breakdownTable(model: Model, plan: Plan): Table {
  const demand = demandAt(model.market, plan.price);
  const lines = breakdownRows(model).map((row) => ({
    name: row[0].name,
    cost: costOf(model, plan, row),
    carbon: row.reduce((sum, line) => sum + carbonOf(model, plan, line), 0),
  }));
  const { cycleTime } = cycleOf(model, plan);
  const threeWays = (perPeriod: number): Table[0] => [
    model.hasLots ? perPeriod * cycleTime : "",
    perPeriod,
    perPeriod / demand,
  ];
  const total = (part: "cost" | "carbon"): number => lines.reduce((sum, line) => sum + line[part], 0);
  const revenue = plan.price * demand;
  return padded([
    [
      "Line",
      "Per cycle",
      "Per unit of time",
      "Per unit",
      "Carbon per cycle",
      "Carbon per unit of time",
      "Carbon per unit",
    ],
    ["Revenue", ...threeWays(revenue)],
    ...[...lines, { name: "Total cost", cost: total("cost"), carbon: total("carbon") }].map(
      ({ name, cost, carbon }) => [name, ...threeWays(cost), ...threeWays(carbon)],
    ),
    ["Profit", ...threeWays(revenue - total("cost"))],
  ]);
}

export const CYCLE_LABELS: Record<keyof Cycle, string> = {
  uptime: "Uptime (t1)",
  reworkTime: "Rework time (t2)",
  downtime: "Downtime (t3)",
  cycleTime: "Cycle time (T)",
  stockAfterProduction: "Stock after production (H1)",
  stockAfterRework: "Stock after rework (H2)",
  stockAfterDelivery: "Stock after delivery (H)",
  stockAtStart: "Stock as the run starts",
  stockAtEnd: "Stock as the cycle ends",
};

export function cycleTable(model: Model, plan: Plan): Table {
  if (!model.hasLots) throw new InputError("Add a setup cost and a holding cost: without them there is no cycle.");
  const cycle = cycleOf(model, plan);
  // The last two rows are 0 in the paper's model, whose table keeps its size.
  const hasEnds = hasDelivery(model) || model.amounts.backorderCost || hasServiceTarget(model.amounts);
  return [
    ["Cycle", "Value"],
    ...Object.entries(CYCLE_LABELS)
      .slice(0, hasEnds ? undefined : -2)
      .map(([key, label]) => [label, cycle[key as keyof Cycle]]),
  ];
}

export function hessianTable(model: Model, plan: Plan): Table {
  const { decisions, gradient, hessian, minors } = derivatives(model, plan);
  const symbols = decisions.map((decision) => `${INPUTS[decision].symbol}`);
  const verdict = (holds: boolean | undefined): string =>
    holds === undefined ? "does not apply" : holds ? "holds" : "fails";
  const signs = minors.map(hasConcaveSign);
  return padded([
    ["Free decisions", ...symbols],
    ["Gradient", ...gradient],
    ...hessian.map((row, index) => [`Hessian, ${symbols[index]}`, ...row]),
    ["Leading minors", ...minors],
    ["Proposition 1: first minor below 0", verdict(signs[0])],
    ["Proposition 2: second minor above 0", verdict(signs[1])],
    ["Proposition 3: third minor below 0", verdict(signs[2])],
    ["Proposition 4: concave here", verdict(signs.length > 0 ? signs.every(Boolean) : undefined)],
  ]);
}
