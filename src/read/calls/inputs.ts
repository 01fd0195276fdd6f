import { checkModel } from "../../model/check";
import { durationIn, sureDuration } from "../../model/durations";
import { INPUTS, InputKey, isParameter } from "../../model/inputs";
import { sellsNothing } from "../../model/market";
import { Model } from "../../model/model";
import { quote } from "../cells/grid";
import { isFilled } from "../field";
import { InputError, Problem } from "../findings/errors";
import { Fix } from "../findings/finding";
import { labelToOffer, relabelFixes } from "../findings/fixes";
import { leftOutNote } from "../findings/ledger";
import { fits } from "../labels/signs";
import { offersFor } from "../matching/guesses";
import { Matching, asOffered } from "../matching/matching";
import { Row } from "../values/amounts";
import { Reading } from "../values/index";
import { ProductList, productList } from "../values/products";
import { NEEDED, UNIT_VALUES } from "../vocabulary/terms";

/** One product's inputs as read, not yet checked. */
export interface Block extends Row {
  kind: "block";
  reading: Reading;
}

export type Inputs = Block | ProductList;

export function inputsOf(reading: Reading): Inputs {
  const inputs = listedInputsOf(reading);
  const common = inputs.kind === "products" ? problemsOfEveryRow(inputs) : [];
  if (common.length > 0) throw new InputError(common);
  return inputs;
}

/** Inputs that are not checked for what a plan needs. The caller needs less, and judges for itself what is missing. */
export function listedInputsOf(reading: Reading): Inputs {
  if (!reading.columns) return blockOf(reading, 0);
  if (reading.problems.length > 0) throw new InputError(reading.problems);
  return productList(reading, reading.columns);
}

/** A fault of a whole column, or an input or a calendar that no column gives, is reported once and not in each row. */
function problemsOfEveryRow(list: ProductList): Problem[] {
  const { reading } = list;
  const isAbout = (first: Problem, second: Problem): boolean =>
    first.keys !== undefined && first.keys[0] === second.keys?.[0];
  const lacksCalendar = ({ missing = [] }: Problem): boolean =>
    missing.some((key) => INPUTS[key].counts && !reading.matching.has(key));
  let common: Problem[] | undefined;
  let products = 0;
  for (let index = 0; index < list.count; index++) {
    const product = list.product(index);
    if (product.kind === "gap" || sellsNothing(product.draft)) continue;
    const block = blockOf(reading, index);
    // What products share is for SCHEDULE and ALLOCATE to judge.
    const own = problemsOfAnyAnswer(block).filter(({ keys = [] }) =>
      keys.every((key) => INPUTS[key].group !== "Sharing"),
    );
    if (products++ === 0 && own.some(lacksCalendar)) return own.filter(lacksCalendar).slice(0, 1);
    common = (common ?? own).filter((problem) => own.some((other) => isAbout(problem, other)));
    if (common.length === 0) return [];
  }
  if (products < 2) return [];
  return common!.map((problem) =>
    problem.missing ? problem : { ...problem, message: `In every row, as in the first: ${problem.message}` },
  );
}

/** A block's inputs, or those in one row of a list. */
export function blockOf(reading: Reading, index: number): Block {
  const { draft, problems, notes, unreadable } = reading.drafts.read(index);
  return {
    kind: "block",
    reading,
    draft,
    problems: [...reading.problems, ...problems],
    notes: [...notes, ...reading.notes],
    unreadable: [...unreadable, ...reading.drafts.shared.unreadable],
  };
}

/** For work on one product: a block, or a list with one row. */
export function oneProductOf(inputs: Inputs): Block {
  if (inputs.kind === "block") return inputs;
  const product = inputs.product(0);
  if (inputs.count !== 1 || product.kind === "gap") {
    throw new InputError(
      `The range is a list of ${inputs.count} products, and this works on one. Select a block, or the header and one row.`,
    );
  }
  return { ...blockOf(inputs.reading, 0), problems: product.problems };
}

/** Everything wrong with a block, each with its cell. Inputs in `supplied` get their values later, and are excused. */
export function problemsOf({ draft, reading, problems, unreadable }: Block, supplied: InputKey[] = []): Problem[] {
  const { used } = reading.drafts;
  const questioned = reading.matching.claims.flatMap(({ field, candidates }) =>
    reading.matching.isQuestioned(field)
      ? ((used.find((match) => match.field === field) ?? candidates[0])?.key ?? [])
      : [],
  );
  // An excused input gets a legal dummy value, so that it is not also reported as missing.
  const excused = [...supplied, ...unreadable, ...questioned];
  const standIns = excused.filter(isParameter).map((key) => [key, 0.5]);
  const checked = checkModel({ ...draft, ...Object.fromEntries(standIns) });
  const found =
    checked.kind === "model" ? [] : checked.problems.filter(({ keys }) => !keys.some((key) => excused.includes(key)));
  const cellOf = (key: InputKey): string | undefined => used.find((match) => match.key === key)?.field.cell;
  const described = found.map(({ keys, message, missing }): Problem => {
    if (draft.outlook?.forecast && missing?.includes("demand")) return NONE_FORECAST;
    const { cure, fixes } = missing
      ? curesForMissing(reading.matching, missing)
      : { cure: undefined, fixes: undefined };
    return { message: cure ? `${message} ${cure}` : message, cell: cellOf(keys[0]), keys, missing, fixes };
  });
  return [...problems, ...described];
}

const NONE_FORECAST: Problem = {
  message: "Give a Demand, or set Forecast method to average: sales have stopped, so the forecast is 0.",
  keys: ["demand"],
  missing: ["demand"],
};

const COSTS: InputKey[] = ["setupCost", "holdingCost", "unitCost"];

/** Like `problemsOf`, but with a lead time the costs may be missing, since a reorder point needs none. */
export function problemsOfAnyAnswer(block: Block): Problem[] {
  const { draft } = block;
  const all = problemsOf(block);
  const lacksCost = ({ missing }: Problem): boolean => Boolean(missing?.every((key) => COSTS.includes(key)));
  const isTimed = draft.leadTime || draft.reviewPeriod;
  if (!isTimed || !draft.demand || draft.backorderCost || !all.some(lacksCost)) return all;
  const leadTime = draft.leadTime
    ? durationIn(draft.periods?.plan, draft, "leadTime")
    : sureDuration(draft, "reviewPeriod");
  const others = problemsOf(
    block,
    COSTS.filter((key) => !draft[key]),
  ).filter((problem) => !lacksCost(problem));
  const barring = others.length > 0 || typeof leadTime === "number" ? others : [leadTime];
  const forLot = (problem: Problem): Problem => ({
    ...problem,
    message: `${problem.message} A reorder point does not need that.`,
  });
  return barring.length > 0 ? [...barring, ...all.filter(lacksCost).map(forLot)] : [];
}

export function modelOf(block: Block): Model {
  const checked = checkModel(block.draft);
  if (checked.kind === "badInput" || block.problems.length > 0) throw new InputError(problemsOf(block));
  return checked.model;
}

const MOST_OFFERS = 3;
const ORDERS_A_PERIOD = { has: "order timed", not: "cost price $ number best" };

/**
 * Suggests the sheet's labels that could be the missing input, likeliest first. Failing those, says what was left out.
 */
function curesForMissing(matching: Matching, missing: InputKey[]): { cure?: string; fixes: Fix[] } {
  const keys = missing.flatMap((key) => [...NEEDED, UNIT_VALUES].find((group) => group.includes(key)) ?? [key]);
  const offers = offersFor(matching, keys)
    .filter(({ candidate }) => !candidate.as)
    .map(({ field, candidate }) => ({ field, key: asOffered(matching, candidate.key) }));
  // "Orders per year" is mostly a result, but where demand is missing it may be the units ordered.
  const orders = matching.claims
    .filter(({ field, signs }) => keys.includes("demand") && isFilled(field) && fits(signs, ORDERS_A_PERIOD))
    .map(({ field }) => ({ field, key: "demand" as const }));
  const fixes = (offers.length > 0 ? offers : orders)
    .slice(0, MOST_OFFERS)
    .flatMap(({ field, key }) => relabelFixes(field, [labelToOffer(key)]));
  const cures = fixes.flatMap((fix) =>
    fix.kind === "relabel" ? [`If ${quote(fix.theirs)} is that, label it "${fix.ours}".`] : [],
  );
  return { cure: cures.join(" ") || leftOutNote(matching)[0], fixes };
}
