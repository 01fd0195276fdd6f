// A plan's results and inputs as a report shows them: in the user's words, with times in days.
import { RUNS_OUT } from "../analysis/beingWrong";
import { Answer, Result } from "../analysis/vary";
import { calendarIn } from "../model/conversion";
import { isWithin, periodsIn } from "../model/durations";
import { Draft, INPUTS, InputKey, isPercentInput } from "../model/inputs";
import { Model, freeCurve, isPriced } from "../model/model";
import { Table } from "../read";
import { perPeriod } from "../results/advice";
import { displayNumber, roundAmount } from "../results/display";
import { NumericOutput, OUTPUTS, Output, plainName } from "../results/outputs";
import { FAILURE_NAMES, periodName } from "../results/status";
import { Speaker, countsWhole, goodsName, inputName, moneyText, priceText, stockLevel } from "../results/wording";
import { Axis, Kind, Section } from "./report";

export interface Figure {
  output: Output;
  /** For a sentence: "total cost". */
  name: string;
  /** For a table or an axis: "Total cost per year". */
  label: string;
  kind: Kind;
  of(answer: Answer): number | string;
  /** A value in a sentence, with its unit: "$1,315 a year". */
  say(value: number): string;
  /** The same without the unit. */
  sayBare(value: number): string;
}

export interface Clock {
  unit: string;
  /** How many of that unit make one of the plan's periods. */
  scale: number;
}

/** Working days where the calendar gives them, else calendar days. A plan per day, shift or hour keeps its own unit. */
export function clockOf({ period, given }: Model): Clock {
  if (!period || isWithin("calendar day", period)) return { unit: `${period ?? "period"}s`, scale: 1 };
  const working = calendarIn(given).perYear.day && periodsIn(given, "day", period);
  const calendar = periodsIn(given, "calendar day", period);
  return working && Math.abs(working - calendar) > 1e-9
    ? { unit: "working days", scale: working }
    : { unit: "days", scale: calendar };
}

type Unit = "goods" | "level" | "flow" | "money" | "worth" | "price" | "share" | "time" | "count" | "tonnes" | "word";

// prettier-ignore
const UNITS_OF: [Unit, Output[]][] = [
  ["goods", [OUTPUTS.lotSize, OUTPUTS.peakStock, OUTPUTS.averageStock, OUTPUTS.backlog]],
  ["level", [OUTPUTS.reorderPoint, OUTPUTS.orderUpTo, OUTPUTS.safetyStock]],
  ["flow", [OUTPUTS.rate, OUTPUTS.demand]],
  ["worth", [OUTPUTS.moneyInStock]],
  ["price", [OUTPUTS.price, OUTPUTS.pricePaid]],
  ["share", [OUTPUTS.outsourcedShare, OUTPUTS.yield]],
  ["time", [OUTPUTS.cycleTime, OUTPUTS.runTime]],
  ["count", [OUTPUTS.runs]],
  ["tonnes", [OUTPUTS.emissions]],
  ["word", [OUTPUTS.delivery, OUTPUTS.status, OUTPUTS.limitedBy, OUTPUTS.remarks]],
];

const unitOf = (output: Output): Unit => UNITS_OF.find(([, outputs]) => outputs.includes(output))?.[0] ?? "money";

// prettier-ignore
const KINDS: Record<Unit, Kind> = {
  goods: "quantity", level: "quantity", flow: "quantity", money: "money", worth: "money", price: "price",
  share: "percent", time: "time", count: "time", tonnes: "number", word: "asTyped",
};

export const kindOfOutput = (output: Output): Kind => KINDS[unitOf(output)];

const PLAINER = new Map<Output, string>([
  [OUTPUTS.cycleTime, "Time between lots"],
  [OUTPUTS.runs, "Lots"],
  [OUTPUTS.outsourcedShare, "Share bought in"],
  [OUTPUTS.moneyInStock, "Money tied up in stock"],
  [OUTPUTS.saving, "Saving on today's lot"],
]);

/** Whether the plan makes nothing itself, so that a lot is an order. */
export const onlyBuys = ({ supply, amounts, limits }: Model): boolean =>
  limits.share.fixed === 1 || (supply.atOnce && !amounts.setupCost && limits.share.fixed === 0);

export function titleOf(output: Output, model: Model): string {
  if (output === OUTPUTS.lotCost && onlyBuys(model)) return "Order and holding cost";
  return PLAINER.get(output) ?? plainName(output);
}

/** `isExact` keeps the plan's own period and fractions, for a target that must be met. */
export function figureOf(output: Output, model: Model, isExact = false): Figure {
  const { given, amounts } = model;
  const unit = unitOf(output);
  const [title, goods, period, per] = [titleOf(output, model), goodsName(given), periodName(model), perPeriod(model)];
  const clock = isExact ? { unit: `${period}s`, scale: 1 } : clockOf(model);
  // prettier-ignore
  const [inLabel, inSentence] = {
    goods: [` (${goods})`, ` ${goods}`], level: [` (${goods})`, ` ${goods}`], flow: [` (${goods} per ${period})`, ` ${goods} ${per}`],
    money: [` per ${period}`, ` ${per}`], count: [` per ${period}`, ` ${per}`], time: [` (${clock.unit})`, ` ${clock.unit}`],
    tonnes: [` (tonnes per ${period})`, ` tonnes ${per}`], worth: ["", ""], price: ["", ""], share: ["", ""], word: ["", ""],
  }[unit];
  const isFine = KINDS[unit] === "quantity" && (!countsWhole(given) || !Number.isInteger(amounts.lotMultiple));
  const kind = isFine ? "number" : KINDS[unit];
  const sayBare = (value: number): string => sayAs(kind, value, given);
  return {
    output,
    name: output === OUTPUTS.runs ? "number of lots" : title.toLowerCase(),
    label: title + inLabel,
    kind,
    of(answer) {
      const value = output.of(answer);
      if (typeof value !== "number") return output === OUTPUTS.delivery ? DELIVERY_WORDS[value] : "";
      if (unit === "level" && !isExact) return stockLevel(given, value);
      return unit === "time" && !isExact ? value * clockOf(answer.model).scale : value;
    },
    say: (value) => sayBare(value) + (value === 1 ? inSentence.replace(goods, goodsName(given, 1)) : inSentence),
    sayBare,
  };
}

const DELIVERY_WORDS: Record<string, string> = { "": "", first: "as a run starts", "after rework": "after the run" };

function sayAs(kind: Kind, value: number, speaker: Speaker): string {
  if (kind === "percent") return displayNumber(value, true);
  if (kind === "money" || kind === "price") return (kind === "money" ? moneyText : priceText)(speaker, value);
  return kind === "time" && value >= 1 && value < 100 ? String(Number(value.toFixed(1))) : roundAmount(value);
}

export function kindOfInput(key: InputKey): Kind {
  return isPercentInput(key) ? "percent" : INPUTS[key].unit.money ? "price" : "number";
}

export function sayInput(draft: Draft, key: InputKey, value: number): string {
  const kind = kindOfInput(key);
  return kind === "number" ? displayNumber(value) : sayAs(kind, value, draft);
}

/** The decisions that these inputs leave to the plan. */
export function decisionsOf(model: Model): Output[] {
  const { limits, supply, hasLots } = model;
  return [
    ...(hasLots ? [OUTPUTS.lotSize] : []),
    ...(!supply.atOnce && limits.rate.fixed === undefined && limits.share.fixed !== 1 ? [OUTPUTS.rate] : []),
    ...(freeCurve(model) ? [OUTPUTS.price] : []),
    ...(limits.share.fixed === undefined ? [OUTPUTS.outsourcedShare] : []),
  ];
}

/**
 * The money figure that the decisions change. If only the lot is chosen, the units cost the same, so it is lot cost.
 */
export function movedByDecisions(model: Model): NumericOutput {
  const isLotAlone = decisionsOf(model).every((output) => output === OUTPUTS.lotSize) && !model.supply.discounts;
  return isLotAlone && model.hasLots ? "lotCost" : isPriced(model) ? "profit" : "totalCost";
}

/** In a few words, what there is to say of a point. Blank for a proven plan that rests on no limit. */
export function noteOn(result: Result): string {
  if (result.kind !== "plan") return FAILURE_NAMES[result.kind];
  if (result.evidence.kind === "stationary" && result.evidence.stockOut) return RUNS_OUT;
  const limits = result.limits.length > 0 ? [`limited by ${OUTPUTS.limitedBy.of(result)}`] : [];
  return [...limits, ...(result.evidence.kind === "unproven" ? ["without proof"] : [])].join("; ");
}

/** One row of a table. It is shown only if it has anything in it. */
export interface Line {
  label: string;
  /** A name by which a live sheet finds the row, where its label may change. */
  key?: string;
  kind: Kind;
  cells: (number | string)[];
  isTotal?: boolean;
}

export function sectionOfLines(heading: string, header: Table[number], all: Line[]): Section {
  const lines = all.filter(({ cells }) => cells.some((cell) => cell !== ""));
  return {
    heading,
    table: [header, ...lines.map(({ label, cells }) => [label, ...cells])],
    rowKeys: lines.map(({ key, label }) => key ?? label),
    kindAt: (row, column) => (row > 0 && column > 0 ? lines[row - 1]?.kind : undefined) ?? "asTyped",
    isTotal: (row) => Boolean(lines[row - 1]?.isTotal),
  };
}

export function lineOfFigure({ label, kind, of }: Figure, results: readonly (Result | undefined)[]): Line {
  return { label, kind, cells: results.map((result) => (result?.kind === "plan" ? of(result) : "")) };
}

export const axisOfFigure = ({ label, kind }: Figure): Axis => ({ title: label, kind, percent: kind === "percent" });

export const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());

/** "Order cost at $50". The value is "" where its cell could not be read. */
export function inputAt(draft: Draft, key: InputKey, value: number | ""): string {
  return `${inputName(draft, key)} ${value === "" ? "as typed" : `at ${sayInput(draft, key, value)}`}`;
}

/** Short enough for a column of numbers. */
export const RUNS_OUT_CELL = "runs out";
