import { hasSupplier, rateIsAChoice } from "../analysis/alternatives";
import { RUNS_OUT } from "../analysis/beingWrong";
import { Job } from "../model/job";
import { breakEvenPrice } from "../analysis/makeOrBuy";
import { FixedValues, Policy, comparePolicies } from "../analysis/policies";
import { Answer, Failure, solveModel } from "../analysis/vary";
import { checkModel } from "../model/check";
import { Draft } from "../model/inputs";
import { highest } from "../model/limits";
import { curveOf } from "../model/market";
import { Model, isPriced } from "../model/model";
import { evenSteps } from "../model/numerics";
import { ROUNDING_ROOM, capacity, goodShare } from "../model/supply";
import { Block, NoAnswerError, modelOf, quote } from "../read";
import { perPeriod, splitLotInWords, whatToDo } from "../results/advice";
import { displayNumber, roundAmount } from "../results/display";
import { checkFirst, doubtsOn } from "../results/doubts";
import { COST, Measure, measureFor } from "../results/measure";
import { OUTPUTS, Output } from "../results/outputs";
import { periodName } from "../results/status";
import { goodsName, priceText } from "../results/wording";
import { turnoverOf } from "../solver/outcome";
import { Figure, figureOf, noteOn, sectionOfLines, titleOf } from "./figures";
import { boughtOfLot, hasMixedLots, mixedLotNotes, moneyLines, orderCostWarning, runningOnInWords } from "./planLines";
import { firstSentence } from "./points";
import { Chart, NOTE, Report } from "./report";
import { sweepChart, sweepOf } from "./sweeping";

/** Points just inside 0 and 1 show the jumps where a fixed cost drops out. */
const SHARES = [0, 0.001, ...evenSteps(0.05, 0.95, 19), 0.999, 1];

const MAKE_ALL = "Make everything";
const BUY_ALL = "Buy everything";
const BEST_MIX = "Best mix of making and buying";
const TODAYS_LOT = "Keep today's lot";
const OWN_PLAN = "Best plan for your inputs";

// prettier-ignore
const PLAIN_NAMES: Record<string, string> = {
  "All in-house": MAKE_ALL, "All in-house, fixed rate": "Make everything, at a fixed rate",
  "All outsourced": BUY_ALL, "Best outsourced share": BEST_MIX, "Current lot size": TODAYS_LOT,
  "Your inputs": OWN_PLAN, "Your inputs, best delivery": "Your inputs, with delivery as a run starts",
};

type Option = Pick<Policy, "name" | "result">;
type Solved = Option & { result: Answer };

/**
 * The ways to work that these inputs describe, under plain names, with the inputs' own plan if no other is the same.
 */
function optionsOf(model: Model, fixed: FixedValues): Option[] {
  const [flexible, ...others] = comparePolicies(model, fixed).filter(({ applies }) => applies);
  const freed = [rateIsAChoice(model) && "rate", isPriced(model) && curveOf(model) && "price"].filter(Boolean);
  const named = others.map(({ name, result }) => ({ name: PLAIN_NAMES[name] ?? name, result }));
  const options =
    freed.length > 0 ? [{ name: `Best ${freed.join(" and ")}`, result: flexible.result }, ...named] : named;
  const own = { name: OWN_PLAN, result: solveModel(model) };
  const isAmongThem = hasSupplier(model) && freed.length === 0 && [0, 1, undefined].includes(model.limits.share.fixed);
  const isSame = ({ result }: Option): boolean =>
    result.kind === "plan" && own.result.kind === "plan"
      ? !isBetter(result, own.result) && !isBetter(own.result, result)
      : result.kind !== "plan" && own.result.kind !== "plan";
  return (isAmongThem || freed.length > 0) && options.some(isSame) ? options : [own, ...options];
}

const isBetter = (first: Answer, second: Answer): boolean => first.profit - second.profit > 1e-9 * turnoverOf(second);

export function* comparisonReport(block: Block, fixed: FixedValues): Job<Report> {
  const model = modelOf(block);
  const options = optionsOf(model, fixed);
  if (options.length < 2) {
    throw new NoAnswerError(
      "Your inputs describe one way to work. To compare it with another, add Current lot size or Supplier unit price.",
    );
  }
  const measure = measureFor(model);
  const money = figureOf(measure.output, model);
  const solved = options.filter((option): option is Solved => option.result.kind === "plan");
  if (solved.length === 0)
    throw new NoAnswerError(`No way of working has a plan. ${(options[0].result as Failure).message}`);
  const best = solved.reduce((top, option) => (isBetter(option.result, top.result) ? option : top));
  const behind = ({ result }: Option): number | "" =>
    result.kind !== "plan" ? "" : isBetter(best.result, result) ? best.result.profit - result.profit : 0;
  const gap = `${measure === COST ? "Extra cost" : "Profit given up"} per ${periodName(model)}`;

  const buys = hasSupplier(model);
  const varies = (output: Output): boolean =>
    new Set(solved.map(({ result }) => output.of(result)).filter(Boolean)).size > 1;
  const figures = [
    ...(buys ? [OUTPUTS.outsourcedShare] : []),
    ...(model.hasLots ? [OUTPUTS.lotSize] : []),
    ...[OUTPUTS.rate, OUTPUTS.price, OUTPUTS.demand].filter(varies),
    measure.output,
  ].map((output) => figureOf(output, model));
  const shortfall = shortOfDemand(model);
  // Make or buy sets one source against another, not against the same source in other lots.
  const rivals = solved.filter(({ name }) => !buys || name !== TODAYS_LOT);
  const today = solved.find((option) => !rivals.includes(option) && behind(option));
  const breakEven = buys ? breakEvenPrice(model) : undefined;
  return {
    sheetName: "EPQ comparison",
    title: buys ? "Make or buy" : `What each way of working ${measure === COST ? "costs" : "earns"}`,
    headline: [
      buys ? supplyInWords(best.result) : `The best is ${quote(best.name)}.`,
      worthInSentence(best, rivals, money, measure),
      ...checkFirst(doubtsOn(best.result)),
    ].join(" "),
    findings: [
      ...(buys ? [[whatToDo(best.result), ...splitInWords(best.result)].join(" ")] : []),
      ...(buys && shortfall ? [shortfall] : []),
      ...runningOnInWords(best.result),
      ...(breakEven
        ? [`Buying everything is best if the supplier's price is below ${priceText(model.given, breakEven)}.`]
        : []),
      ...(today
        ? [
            [`The saving on today's lot is ${money.say(Number(behind(today)))}.`, ...splitLotInWords(best.result)].join(
              " ",
            ),
          ]
        : []),
    ],
    warnings: [
      ...options.flatMap((option) => (option.name === MAKE_ALL && shortfall ? [] : troubleWith(option))),
      ...(buys ? orderCostWarning(model) : []),
    ],
    method: "Each way of working has its own best plan, within your limits.",
    notes: [
      ...(buys && model.given.delivery === "after rework"
        ? ["Bought units arrive after the run, as Delivery says, so they do not relieve capacity."]
        : []),
      ...mixedLotNotes(best.result),
      ...(buys && model.amounts.setupCost
        ? ["The curve may jump at 0% and at 100%, where the orders or the setups are no longer paid."]
        : []),
    ],
    sections: [
      {
        heading: "Ways of working",
        table: [
          ["", ...figures.map(({ label }) => label), gap, NOTE],
          ...options.map((option) => [
            option.name,
            ...figures.map(({ of }) => (option.result.kind === "plan" ? of(option.result) : "")),
            behind(option),
            noteOnOption(option),
          ]),
        ],
        kindAt: (row, column) =>
          row === 0 || column === 0 ? "asTyped" : ([...figures, money][column - 1]?.kind ?? "asTyped"),
        groupAt: (_, column) => Math.min(column, figures.length),
        spareRows: 1,
        isOpen: true,
      },
      sectionOfLines(
        `Money per ${periodName(model)}`,
        ["", ...solved.map(({ name }) => name)],
        moneyLines(solved.map(({ result }) => result)),
      ),
    ],
    charts: [
      {
        kind: "bar",
        title: "How far each is behind the best",
        xAxis: { title: "" },
        yAxis: { title: gap, kind: "money" },
        // The best option and any with no plan have no bar, so their names say why.
        x: options.map(
          (option) => option.name + (behind(option) === "" ? " (no plan)" : behind(option) ? "" : " (chosen)"),
        ),
        series: [{ name: gap, cells: options.map(behind) }],
      },
      ...(buys ? [yield* shareChart(model, best.result, money)] : []),
    ],
  };
}

/** The best mix keeps its row when it mixes nothing, since an edit to a live sheet may change that. */
function noteOnOption({ name, result }: Option): string {
  const isUnmixed = name === BEST_MIX && result.kind === "plan" && [0, 1].includes(result.plan.share);
  const same = isUnmixed ? `the same as ${quote(result.plan.share ? BUY_ALL : MAKE_ALL)}` : "";
  return [same, noteOn(result)].filter(Boolean).join("; ");
}

function troubleWith({ name, result }: Option): string[] {
  if (result.kind !== "plan") return [`${quote(name)} has no plan. ${firstSentence(result.message)}`];
  return noteOn(result) === RUNS_OUT ? [`${quote(name)} ${RUNS_OUT}.`] : [];
}

/** A sentence saying that the line at its fastest is too slow for a fixed demand; undefined if it is not. */
function shortOfDemand(model: Model): string | undefined {
  const { supply, market, limits, given } = model;
  const most = capacity(supply, rateIsAChoice(model) ? (limits.rate.max ?? Infinity) : highest(limits.rate), 0);
  if (model.mode === "paper" || !(most * (1 + ROUNDING_ROOM) < (market.demand ?? 0))) return undefined;
  const units = `${roundAmount(most)} of the ${roundAmount(market.demand!)} ${goodsName(given)}`;
  return `You cannot make everything: the line on its own supplies ${units} ${perPeriod(model)}.`;
}

function supplyInWords({ model, plan, demand }: Answer): string {
  if (plan.share === 0 || plan.share === 1) return plan.share ? "Buy everything." : "Make everything.";
  const started = demand / goodShare(model.supply, plan.share);
  const [made, bought] = [1 - plan.share, plan.share].map((share) => roundAmount(share * started));
  return `Make ${made} ${goodsName(model.given)} ${perPeriod(model)} and buy in ${bought}, which is ${displayNumber(plan.share, true)}.`;
}

function splitInWords(answer: Answer): string[] {
  if (!hasMixedLots(answer)) return [];
  const bought = boughtOfLot(answer);
  return [`Each is a run of ${roundAmount(answer.plan.lotSize - bought)} and a purchase of ${roundAmount(bought)}.`];
}

function worthInSentence(best: Solved, solved: Solved[], money: Figure, measure: Measure): string {
  const worth = `It ${measure === COST ? "costs" : "earns"} ${money.say(Number(money.of(best.result)))}`;
  const [next] = solved
    .filter(({ result }) => isBetter(best.result, result))
    .sort((a, b) => b.result.profit - a.result.profit);
  if (!next) return `${worth}.`;
  const lead = money.sayBare(best.result.profit - next.result.profit);
  return `${worth}: ${lead} ${measure === COST ? "less" : "more"} than the next best, "${next.name}".`;
}

/** The other inputs are those of the best plan, so that the chart's line passes through that plan. */
function* shareChart(model: Model, best: Answer, money: Figure): Job<Chart> {
  const delivery = model.mode === "paper" ? undefined : model.given.delivery || "best";
  const draft: Draft = { ...best.model.given, delivery, outsourcedShare: best.plan.share };
  const checked = checkModel(draft);
  const terms = checked.kind === "model" ? checked.model : best.model;
  const chart = sweepChart(terms, yield* sweepOf(terms, { parameter: "outsourcedShare", values: SHARES }, money));
  const [line, own] = chart.series;
  return {
    ...chart,
    title: `${titleOf(money.output, model)} by the share bought in`,
    xAxis: { ...chart.xAxis, title: "Share bought in" },
    series: [line, { ...own, name: "Best" }],
  };
}
