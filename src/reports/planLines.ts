// The rows that describe plans side by side: the best and today's, or each scenario's.
import { runningOn } from "../analysis/makeOrBuy";
import { Answer, Result } from "../analysis/vary";
import { COST_LINES, STOCK_LINE } from "../model/costs";
import { Plan } from "../model/inputs";
import { Model, isPriced } from "../model/model";
import { carbonOf, costOf } from "../model/profit";
import { goodShare } from "../model/supply";
import { perPeriod } from "../results/advice";
import { roundAmount } from "../results/display";
import { OUTPUTS, Output, plainName } from "../results/outputs";
import { periodName } from "../results/status";
import { countsWhole, goodsName, moneyText } from "../results/wording";
import { Line, decisionsOf, figureOf, lineOfFigure, onlyBuys } from "./figures";
import { Kind } from "./report";

type Plans = readonly (Result | undefined)[];

const answersIn = (plans: Plans): Answer[] => plans.filter((result): result is Answer => result?.kind === "plan");

function lineOf(label: string, kind: Kind, plans: Plans, of: (answer: Answer) => number | ""): Line {
  return { label, kind, cells: plans.map((result) => (result?.kind === "plan" ? of(result) : "")) };
}

/** In whole units where the goods are counted, so that the run and the purchase add up to the lot. */
export function boughtOfLot({ model, plan }: Answer): number {
  const bought = plan.share * plan.lotSize;
  return countsWhole(model.given) && plan.share < 1 ? Math.round(bought) : bought;
}

/** Each lot is part made and part bought. */
export const hasMixedLots = ({ model, plan }: Answer): boolean => model.hasLots && plan.share !== 0 && plan.share !== 1;

/** A note on what the model assumes of a mixed lot. */
export function mixedLotNotes(answer: Answer): string[] {
  return hasMixedLots(answer)
    ? [
        "In a mix, each lot is one run, with its setup, and one purchase; all its stock is valued at your own unit cost.",
      ]
    : [];
}

/** The model charges every lot a setup, which a line that never stops may not need. */
export function runningOnInWords(answer: Answer): string[] {
  const free = hasMixedLots(answer) ? runningOn(answer) : undefined;
  if (!free || free.profit <= answer.profit) return [];
  const { model } = answer;
  const gain = `${moneyText(model.given, free.profit - answer.profit)} ${perPeriod(model)}`;
  return [
    "The line never stops, yet each lot is charged a setup. If it can run on without setups, " +
      `buy ${roundAmount(boughtOfLot(free))} at a time instead and save about ${gain}.`,
  ];
}

/** Warns that with no order cost each purchase is charged a setup. That is the paper's rule, and may be a surprise. */
export function orderCostWarning({ amounts, supply, given }: Model): string[] {
  if (supply.orderCost !== undefined || !amounts.setupCost || amounts.outsourcingSetupFactor) return [];
  const cost = moneyText(given, amounts.setupCost);
  return [`No order cost is given, so each purchase is charged the ${cost} of a setup. Add Order cost if it differs.`];
}

/** What to do, and the stock that comes of it. The first plan sets the words. */
export function decisionLines(plans: Plans): Line[] {
  const models = answersIn(plans).map(({ model }) => model);
  const [model] = models;
  const ifAny = (holds: (each: Model) => unknown, ...outputs: Output[]): Line[] =>
    models.some(holds) ? outputs.map((output) => lineOfFigure(figureOf(output, model), plans)) : [];
  const always = (...outputs: Output[]): Line[] => ifAny(() => true, ...outputs);
  const splits = ({ limits: { share } }: Model): boolean => share.fixed !== 0 && share.fixed !== 1;
  const volume = (verb: string, shareOf: (plan: Plan) => number): Line =>
    lineOf(
      `${verb} (${goodsName(model.given)} per ${periodName(model)})`,
      "quantity",
      plans,
      ({ plan, demand, model: { supply } }) => (demand * shareOf(plan)) / goodShare(supply, plan.share),
    );
  const ofLot = (verb: string, of: (answer: Answer) => number): Line =>
    lineOf(`Of each lot, ${verb}`, "quantity", model.hasLots ? plans : [], of);
  return [
    ...always(OUTPUTS.lotSize),
    ...(models.some(splits)
      ? [ofLot("made", (each) => each.plan.lotSize - boughtOfLot(each)), ofLot("bought in", boughtOfLot)]
      : []),
    ...ifAny((each) => decisionsOf(each).includes(OUTPUTS.rate), OUTPUTS.rate),
    ...ifAny(({ market }) => market.curve, OUTPUTS.price, OUTPUTS.demand),
    ...ifAny(splits, OUTPUTS.outsourcedShare),
    ...(models.some(splits)
      ? [volume("Made", ({ share }) => 1 - share), volume("Bought in", ({ share }) => share)]
      : []),
    ...always(
      OUTPUTS.delivery,
      OUTPUTS.pricePaid,
      OUTPUTS.reorderPoint,
      OUTPUTS.orderUpTo,
      OUTPUTS.safetyStock,
      OUTPUTS.backlog,
    ),
    ...always(OUTPUTS.runs, OUTPUTS.cycleTime, OUTPUTS.runTime),
    ...always(OUTPUTS.peakStock, OUTPUTS.averageStock, OUTPUTS.moneyInStock, OUTPUTS.emissions),
    ...ifAny(({ supply }) => supply.scrapShare, OUTPUTS.yield),
  ];
}

// prettier-ignore
const COST_NAMES: Record<string, string> = {
  Production: "Cost of units made", "Outsourcing, units": "Cost of units bought in", Rework: "Rework", Scrap: "Scrap",
  Setup: "Setups", "Outsourcing, fixed": "Orders", [STOCK_LINE]: "Holding stock", "Holding, rework": "Holding during rework",
  "Holding, safety stock": "Holding safety stock", Backorders: "Backorders",
};
/** Any other cost line comes after those, under its own name. */
for (const { name } of COST_LINES) COST_NAMES[name] ??= name;
const onlyMakes = ({ supply, limits }: Model): boolean => !supply.atOnce && limits.share.fixed === 0;
const OF_MAKE_OR_BUY = ["Production", "Outsourcing, units", "Setup", "Outsourcing, fixed"];

/** Revenue, each cost that is not 0, and their totals. */
export function moneyLines(plans: Plans): Line[] {
  const answers = answersIn(plans);
  const [{ model }] = answers;
  const maySplit = answers.some((each) => each.model.limits.share.fixed === undefined);
  const costs = Object.entries(COST_NAMES).flatMap(([name, plain]) => {
    const label =
      name === "Production" && answers.every((each) => onlyBuys(each.model)) ? "Cost of units bought" : plain;
    const line = lineOf(label, "money", plans, (each) =>
      costOf(
        each.model,
        each.plan,
        each.model.lines.filter((cost) => cost.name === name),
      ),
    );
    // Where nothing is bought, "Orders" would mislead: Order cost then holds a cost per batch.
    if (name === "Outsourcing, fixed" && answers.every((each) => onlyMakes(each.model)))
      Object.assign(line, { label: "Batch costs", key: plain });
    // An edit may move a free share off 0, and a live sheet must have the rows for that.
    return line.cells.some(Boolean) || (maySplit && OF_MAKE_OR_BUY.includes(name)) ? [line] : [];
  });
  const total = (output: Output): Line => ({
    ...lineOfFigure(figureOf(output, model), plans),
    label: plainName(output),
    isTotal: true,
  });
  const carbon = lineOf("Of the cost, for carbon", "money", plans, (each) =>
    each.model.lines.reduce((sum, line) => sum + carbonOf(each.model, each.plan, line), 0),
  );
  return [
    ...(isPriced(model) ? [total(OUTPUTS.revenue)] : []),
    ...costs,
    total(OUTPUTS.totalCost),
    ...(carbon.cells.some(Boolean) ? [carbon] : []),
    ...(isPriced(model) ? [total(OUTPUTS.profit)] : []),
  ];
}
