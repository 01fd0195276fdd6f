// Where a plan falls short of what was asked: hours that are missing, demand that is late, stock out of its limits.
import { Doubt } from "../../model/doubts";
import { formatList } from "../../model/format";
import { total } from "../../periods/costs";
import { Conflict, Series } from "../../periods/problem";
import { ROUNDING, mainSupply } from "../../periods/stock";
import { NoAnswerError, TimelineInputs, wordingOf } from "../../read";
import { roundAmount } from "../display";
import { goodsName } from "../wording";
import { Member } from "./problem/index";
import { PlannedLine, PlannedProduct } from "./timeline";
import { Planned, lateUnits, missingHours, newlyLate } from "./totals";

const MOST_NAMED = 4;

export function firstFew<T>(items: readonly T[], textOf: (item: T) => string, rest: string): string {
  const more = items.length > MOST_NAMED ? [`${(items.length - MOST_NAMED).toLocaleString("en-US")} more ${rest}`] : [];
  return formatList([...items.slice(0, MOST_NAMED).map(textOf), ...more]);
}

/** Rounded up, so that a shortfall is never understated or shown as 0. */
export function hoursText(hours: number): string {
  const shown = Math.ceil(hours * 100 * (1 - ROUNDING)) / 100;
  return `${shown.toLocaleString("en-US")} ${shown === 1 ? "hour" : "hours"}`;
}

const periodsWhere = (values: Series, holds: (value: number, period: number) => boolean): number[] =>
  [...values.keys()].filter((at) => holds(values[at], at));

const exceeds = (value: number, limit: number): boolean =>
  value - limit > 1000 * ROUNDING * Math.max(1, Math.abs(value));
const isShort = ({ loads }: PlannedLine): boolean => loads.some(({ missing }) => missing > 0);

/**
 * Whether it is proven that every plan needs hours beyond the overtime. The search may merely have missed one that
 * fits.
 */
export const cannotFit = ({ lines }: Planned): boolean => lines.some(({ leastMissingHours }) => leastMissingHours > 0);

export const misfitName = (isProven: boolean): string => (isProven ? "does not fit" : "no plan that fits was found");

/** "does not fit: short by 20 hours in Mar". */
export function shortOfHours(plan: Planned): string | undefined {
  const shortfalls = plan.lines.flatMap(({ name, loads }) =>
    loads.flatMap(({ missing }, at) =>
      missing > 0 ? `${hoursText(missing)} in ${plan.inputs.periodNames[at]}${name && ` on ${name}`}` : [],
    ),
  );
  if (shortfalls.length === 0) return undefined;
  return `${misfitName(cannotFit(plan))}: short by ${firstFew(shortfalls, String, "periods, which the view capacity lists")}`;
}

export function notesOnHours(plan: Planned): string[] {
  const short = plan.lines.filter(isShort);
  if (short.length === 0) return [];
  const [needed, least] = [missingHours(plan), total(short.map(({ leastMissingHours }) => leastMissingHours))];
  const fewer = least > 0 ? `No plan needs fewer than ${roundAmount(least)}.` : "A plan that fits may still exist.";
  return [
    `These lots meet demand only with ${hoursText(needed)} more, which the costs leave out.`,
    ...(needed > least * 1.001 ? [fewer] : []),
    "Add hours, overtime or a supplier in those periods, or lower the demand.",
  ];
}

const ofProduct = ({ products }: TimelineInputs, name: string | number, word = "of"): string =>
  products.length > 1 ? ` ${word} ${name}` : "";

/** "late: 120 units of Bolt in Jan". */
export function lateDemand(plan: Planned): string | undefined {
  const { inputs, products } = plan;
  const late = products.filter(({ closing }) => closing.some((stock) => stock < 0));
  if (late.length === 0) return undefined;
  const speaker = { wording: wordingOf(inputs.reading) };
  const cases = late.flatMap((each) => {
    const units = newlyLate(each);
    return periodsWhere(units, Boolean).map((at) => ({ name: each.given.name, at, units: units[at] }));
  });
  const textOf = ({ name, at, units }: (typeof cases)[0]): string =>
    `${roundAmount(units)} ${goodsName(speaker, units)}${ofProduct(inputs, name)} in ${inputs.periodNames[at]}`;
  return `late: ${firstFew(cases, textOf, "cases")}`;
}

export function notesOnLateness(plan: Planned): string[] {
  if (lateUnits(plan) === 0) return [];
  const neverMet = total(plan.products.map(({ closing }) => Math.max(0, -closing[closing.length - 1])));
  return [
    "The lead time, or the most that a period can supply, leaves demand late. It is delivered as soon as it can be, and lateness has no cost here.",
    ...(neverMet > 0 ? [`${roundAmount(neverMet)} are still owed at the end, and are not in the cost.`] : []),
  ];
}

const belowSafety = ({ product, closing }: PlannedProduct): number[] =>
  periodsWhere(closing, (stock, at) => stock >= 0 && exceeds(product.safetyStock[at], stock));

/** "below safety stock: Bolt in Jan". */
export function lowStock({ inputs, products }: Planned): string | undefined {
  const cases = products.flatMap((each) => belowSafety(each).map((at) => ({ name: each.given.name, at })));
  const textOf = ({ name, at }: (typeof cases)[0]): string =>
    `${inputs.periodNames[at]}${ofProduct(inputs, name, "for")}`;
  return cases.length > 0 ? `below safety stock in ${firstFew(cases, textOf, "cases")}` : undefined;
}

/** No new lot breaks a limit, but the stock on hand and on order may. */
export function doubtsOnStock({ limits }: Member, closing: Series): Doubt[] {
  const passes = (limit: Series): boolean => closing.some((stock, at) => exceeds(stock, limit[at]));
  return [
    ...(passes(limits.shelfLife)
      ? [{ clause: "stock on hand or on order outlasts its Shelf life, and is still counted" }]
      : []),
    ...(passes(limits.room) ? [{ clause: "stock on hand or on order is above the limit on stock" }] : []),
  ];
}

export function conflictError(
  inputs: TimelineInputs,
  { given, product, limits }: Member,
  { period, isProven }: Conflict,
): NoAnswerError {
  const { minLot, multiple, maxLot } = mainSupply(product);
  const upToThen = (values: Series, holds: (value: number) => boolean): boolean =>
    values.slice(0, period + 1).some(holds);
  const ceilings = [
    ...(limits.shelfLife.some(Number.isFinite) ? ["Shelf life"] : []),
    ...(limits.room.some(Number.isFinite) ? ["the limit on stock"] : []),
  ];
  const floors = [
    ...(minLot ? [`the smallest lot of ${roundAmount(minLot)}`] : []),
    ...(multiple ? [`lots in multiples of ${roundAmount(multiple)}`] : []),
    ...(upToThen(product.safetyStock, Boolean) ? ["the safety stock"] : []),
    ...(upToThen(maxLot, Number.isFinite) ? ["building ahead for the largest lot"] : []),
  ];
  return new NoAnswerError(
    `No plan${isProven ? "" : " was found"}${ofProduct(inputs, given.name, "for")} in ${inputs.periodNames[period]}: ${formatList(ceilings, "or")} ` +
      `leaves ${isProven ? "no" : "little or no"} room for ${formatList(floors, "or") || "the stock that is needed"}. Ease one of them.`,
  );
}
