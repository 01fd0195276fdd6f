import { breakEvenPrice } from "../analysis/makeOrBuy";
import { savingOf } from "../analysis/saving";
import { Answer, currentValue } from "../analysis/vary";
import { calendarIn } from "../model/conversion";
import { cycleOf, orderUpTo, peakStock, reorderPoint } from "../model/cycle";
import { orderedShare, tierAt } from "../model/discounts";
import { formatList } from "../model/format";
import { INPUT_KEYS, isOfToday, isParameter, labelOf } from "../model/inputs";
import { COST_KINDS, CostLine, hasDelivery } from "../model/model";
import { hashOf } from "../model/numerics";
import { costOfKinds, emissionsOf } from "../model/profit";
import { averageStock, stockValue } from "../model/stock";
import { hasSafetyStock } from "../model/stocking";
import { arrivesFirst, goodShare } from "../model/supply";
import { InputError, filledCells, inputNamed, nearest, quote, singleCell, squash } from "../read";
import { BindingLimit } from "../solver/outcome";
import { adviceOn, hintsOn } from "./advice";
import { ORDER_FIGURES } from "./orders/figures";
import { orderOf, orderStatus } from "./orders/order";
import { limitName, notesOn, statusOf } from "./status";

/** One value of a best plan. "" where it does not apply. */
export interface Output {
  label: string;
  /** Other names that BEST accepts. */
  aliases?: readonly string[];
  percent?: true;
  /** Why it is blank though the inputs ask for it. BEST gives this as its error. */
  lack?(answer: Answer): string | undefined;
  /** `notes` are the reader's. */
  of(answer: Answer, notes?: readonly string[]): string | number;
}

const worthOf = (label: string, limit: BindingLimit["limit"]): Output => ({
  label,
  of: ({ limits }) => limits.find((binding) => binding.limit === limit)?.worth ?? "",
});

function costOutput(label: string, kinds: readonly CostLine["kind"][], aliases?: string[]): Output {
  return { label, aliases, of: ({ model, plan }) => costOfKinds(model, plan, kinds) };
}

/** Makes an output blank where the model plans only a price, and no lots. */
const ofLots =
  (of: (answer: Answer) => number | "") =>
  (answer: Answer): number | "" =>
    answer.model.hasLots ? of(answer) : "";

const cycleTime = ofLots(({ model, plan, demand }) => (plan.lotSize * goodShare(model.supply, plan.share)) / demand);
const stockAtEnd = ({ model, plan }: Answer): number => cycleOf(model, plan).stockAtEnd;
const runTime = ofLots(({ model, plan }) => cycleOf(model, plan).uptime || "");

function pricePaid({ model: { supply }, plan }: Answer): number | "" {
  const { discounts } = supply;
  const ordered = discounts ? orderedShare(discounts, plan.share) * plan.lotSize : 0;
  if (!ordered) return "";
  const tier = tierAt(discounts, plan);
  return tier ? tier.price + tier.surcharge / ordered : discounts!.basePrice;
}

function deliveryOf({ model, plan, demand }: Answer): string {
  if (plan.share === 0 || plan.share === 1) return "";
  return arrivesFirst(model.supply, demand, plan) ? "first" : "after rework";
}

/** In working days, for a plan that is per a longer period and knows its days. */
function inDays(time: number | "", { model: { given, period } }: Answer): number | "" {
  if (time === "" || !period) return "";
  const { perYear } = calendarIn(given);
  const days = perYear.day! / perYear[period]!;
  return days > 1 ? time * days : "";
}

/** A code that changes when a live sheet written afresh would have other rows, columns or units. */
function layoutOf(answer: Answer): string {
  const { model, plan } = answer;
  const { given, period } = model;
  const inputs = INPUT_KEYS.filter((key) => given[key] && !isOfToday(key)).map((key) => [
    key,
    typeof given[key] === "string" && given[key],
    given.periods?.stated[key],
  ]);
  return `L${(hashOf(JSON.stringify([period, model.mode, plan.share === 1, inputs, ...(hasDelivery(model) ? [deliveryOf(answer) === ""] : [])])) >>> 0).toString(36)}`;
}

/** OPTIMIZE's table. Workbooks refer to its size and positions, so it takes no new rows. */
const RELEASED = {
  rate: { label: labelOf("rate"), aliases: ["P", "Rate"], of: ({ plan }) => (plan.rate < Infinity ? plan.rate : "") },
  lotSize: {
    label: labelOf("lotSize"),
    aliases: ["Q", "Lot", "EOQ", "EPQ", "EBQ"],
    of: ofLots(({ plan }) => plan.lotSize),
  },
  price: { label: labelOf("price"), aliases: ["p"], of: ({ plan }) => plan.price },
  profit: {
    label: "Profit (TEP)",
    aliases: ["TEP", "Profit", "Expected profit", "Total expected profit"],
    of: ({ profit }) => profit,
  },
  demand: { label: labelOf("demand"), aliases: ["D"], of: ({ demand }) => demand },
  cycleTime: { label: "Cycle time (T)", aliases: ["T", "Cycle time"], of: cycleTime },
  outsourcedShare: { label: labelOf("outsourcedShare"), aliases: ["pi"], percent: true, of: ({ plan }) => plan.share },
  status: { label: "Status", of: statusOf },
  limitedBy: {
    label: "Limited by",
    aliases: ["Limit", "Limits", "What limits it"],
    of: ({ limits }) => formatList(limits.map(({ limit }) => limitName(limit))) || "nothing",
  },
  bound: {
    label: "Upper bound",
    aliases: ["Bound"],
    of: ({ evidence }) => (evidence.kind === "stationary" ? "" : evidence.bound),
  },
  gap: { label: "Gap", of: ({ evidence }) => (evidence.kind === "stationary" ? "" : evidence.gap) },
  reworkWorth: worthOf("Worth of +1 rework rate", "reworkRate"),
  rateWorth: worthOf("Worth of +1 max rate", "maxRate"),
  lotWorth: worthOf("Worth of +1 max lot", "maxLotSize"),
  notes: { label: "Notes", of: (answer, notes = []) => notesOn(answer, notes, true) },
} satisfies Record<string, Output>;

const DECLARED = {
  ...RELEASED,
  totalCost: costOutput("Total cost", COST_KINDS, ["Cost"]),
  lotCost: costOutput("Setup and holding cost", ["lots", "holding"], ["Order and holding cost"]),
  fixedCosts: costOutput("Cost of setups and orders", ["lots"]),
  holdingCosts: costOutput("Cost of holding stock", ["holding"]),
  unitCosts: costOutput("Cost of the units", ["units"]),
  runs: {
    label: "Runs per period",
    aliases: ["Orders per period"],
    of: ofLots((answer) => 1 / Number(cycleTime(answer))),
  },
  runTime: { label: "Run time", of: runTime },
  cycleDays: { label: "Cycle time in days", of: (answer) => inDays(cycleTime(answer), answer) },
  runDays: { label: "Run time in days", of: (answer) => inDays(runTime(answer), answer) },
  peakStock: { label: "Peak stock", of: ofLots(({ model, plan }) => peakStock(cycleOf(model, plan))) },
  averageStock: { label: "Average stock", of: ofLots(({ model, plan }) => averageStock(model, plan)) },
  moneyInStock: {
    label: "Money in stock",
    of: ofLots(({ model, plan }) => averageStock(model, plan) * stockValue(model, plan) || ""),
  },
  revenue: { label: "Revenue", of: ({ plan, demand }) => plan.price * demand || "" },
  delivery: { label: "Delivery", of: deliveryOf },
  yield: { label: "Yield", percent: true, of: ({ model, plan }) => (plan.share < 1 ? goodShare(model.supply, 0) : "") },
  pricePaid: { label: "Price paid", of: pricePaid },
  backlog: {
    label: "Largest backlog",
    of: (answer) => (answer.model.amounts.backorderCost ? 0 - stockAtEnd(answer) : ""),
  },
  reorderPoint: {
    label: "Reorder point",
    aliases: ["ROP", "Reorder level"],
    lack: ({ model: { stocking } }) => (typeof stocking?.leadTime === "object" ? stocking.leadTime.message : undefined),
    of: ({ model, plan }) => reorderPoint(model, plan) ?? "",
  },
  orderUpTo: {
    label: "Order up to",
    aliases: ["Order-up-to level"],
    of: ({ model, plan }) => orderUpTo(model, plan) ?? "",
  },
  safetyStock: {
    label: "Safety stock",
    of: (answer) => (hasSafetyStock(answer.model.stocking) ? stockAtEnd(answer) : ""),
  },
  safetyCosts: costOutput("Cost of safety stock", ["safety"]),
  emissions: { label: "Emissions", aliases: ["Tonnes"], of: ({ model, plan }) => emissionsOf(model, plan) ?? "" },
  breakEven: {
    label: "Break-even supplier price",
    aliases: ["Break-even price"],
    of: ({ model }) => breakEvenPrice(model) ?? "",
  },
  saving: { label: "Saving", of: (answer) => savingOf(answer) ?? "" },
  period: { label: "Period", of: ({ model }) => model.period ?? "" },
  /** The notes without their talk of profit, for tables that show none. */
  remarks: { label: "Remarks", of: (answer, notes = []) => notesOn(answer, notes, false) },
  advice: { label: "Advice", of: adviceOn },
  hints: { label: "Hints", of: (answer) => hintsOn(answer).join(" ") },
  layout: { label: "Layout", of: layoutOf },
} satisfies Record<string, Output>;

export const OUTPUTS: Record<keyof typeof DECLARED, Output> = DECLARED;
export const OPTIMIZE_OUTPUTS: Output[] = Object.values(RELEASED);

/** The outputs that can be charted, or sought as a goal. */
// prettier-ignore
export const NUMERIC_OUTPUTS = [
  "profit", "totalCost", "lotCost", "saving", "rate", "lotSize", "price", "demand", "cycleTime", "runs", "runTime",
  "peakStock", "outsourcedShare", "reorderPoint", "safetyStock", "backlog", "emissions", "revenue", "averageStock", "moneyInStock",
] as const;
export type NumericOutput = (typeof NUMERIC_OUTPUTS)[number];

/** The figures of today's order, which only BEST gives. */
export const ORDER_OUTPUTS: Output[] = Object.entries(ORDER_FIGURES)
  .filter(([label]) => label !== OUTPUTS.reorderPoint.label)
  .map(([label, figureOf]) => ({
    label,
    of({ model }) {
      const order = orderOf(model.given, [], false);
      return order.kind === "order" ? figureOf(order) : orderStatus(order);
    },
  }));
const ALL_OUTPUTS = [...Object.values(OUTPUTS), ...ORDER_OUTPUTS];

/** Its label without the symbol. */
export function plainName({ label }: Output): string {
  return label.replace(/ \(.*/, "");
}

const BY_SPELLING = new Map(
  ALL_OUTPUTS.flatMap((output) =>
    [output.label, ...(output.aliases ?? [])].map((name) => [squash(name), output] as const),
  ),
);

/** An index of the exact names, so that a formula filled down need not search for its output. */
const BY_LABEL = new Map(
  ALL_OUTPUTS.flatMap((output) =>
    [output.label, plainName(output), ...(output.aliases ?? [])].map((name) => [name, output] as const),
  ),
);

export function readOutput(argument: unknown): Output {
  const label = typeof argument === "string" ? argument : singleCell(argument, "The output");
  const text = typeof label === "string" ? label : "";
  const usual = BY_LABEL.get(text);
  if (usual) return usual;
  const asked = inputNamed(/^value of (.*)/i.exec(text)?.[1] ?? "");
  if (asked && isParameter(asked)) return { label: text, of: (answer) => currentValue(answer.model, asked, answer) };
  const input = inputNamed(text);
  // "Order quantity" is today's lot among the inputs, and the best one here.
  const asInput = input && BY_SPELLING.get(squash(labelOf(input === "currentLotSize" ? "lotSize" : input)));
  const output = BY_SPELLING.get(squash(text)) ?? (/current/i.test(text) ? undefined : asInput);
  if (output) return output;
  const suggestion = text && nearest(text, BY_SPELLING);
  const hint = suggestion ? ` Did you mean ${suggestion.label}?` : "";
  throw new InputError(
    `The output is ${quote(label)}; it must be Lot size, Total cost, Profit or another label of PLAN's or OPTIMIZE's table.${hint}`,
  );
}

/** Labels in cells of their own, or in one cell with commas between them. */
export function readOutputs(argument: unknown): Output[] {
  return filledCells(argument)
    .filter((cell) => cell !== 0)
    .flatMap((cell): unknown[] =>
      typeof cell === "string" ? cell.split(/[,;]/).filter((part) => part.trim()) : [cell],
    )
    .map(readOutput);
}
