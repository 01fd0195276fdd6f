// What a schedule's tables and its report say of purchases, packs and doubtful inputs.
import { Scheduled } from "../../analysis/schedule";
import { total } from "../../line/products";
import { Doubt } from "../../model/doubts";
import { formatList, formatNumber, formatPercent } from "../../model/format";
import { labelOf } from "../../model/inputs";
import { OnLine } from "../../read";
import { perPeriod } from "../advice";
import { displayNumber, roundAmount } from "../display";
import { checkFirst, curesOf } from "../doubts";
import { goodsName } from "../wording";
import { LineSchedule } from "./schedules";

const MOST_NAMES = 5;

export function namesOf(products: Scheduled<OnLine>[]): string {
  const names = products.map(({ member }) => String(member.name));
  const more = names.length - MOST_NAMES;
  return formatList(more > 1 ? [...names.slice(0, MOST_NAMES), `${more} more`] : names);
}

export function buyInAdvice({ name, products, loadAsked, premium, cost, costOfMakingAll }: LineSchedule): string[] {
  const bought = products.filter((product) => product.bought > 0);
  if (bought.length === 0) return [];
  const per = perPeriod(bought[0].member.model);
  const volumes = bought.map(({ member, bought: volume }) => `${roundAmount(volume)} of ${member.name}`);
  const why =
    loadAsked < 1 - 1e-9
      ? `has too little time for setups: demand takes ${formatPercent(loadAsked)} of it`
      : `is overloaded by ${formatPercent(loadAsked - 1)}`;
  const gain = costOfMakingAll
    ? ` With setups and stock that is ${roundAmount(cost + premium)} ${per}, against ${roundAmount(costOfMakingAll)} for making everything.`
    : "";
  return [
    `${name || "The line"} ${why}. Buy in ${formatList(volumes)} ${per}, delivered as needed, ` +
      `for ${roundAmount(Math.abs(premium))} ${premium < 0 ? "less" : "more"} than making them.${gain} The schedule is for the rest.`,
  ];
}

/** Doubts on the line as a whole. They go in its status, so a released table gains no row. */
export function doubtsOnLine({ products, hasRoom, passesMaxCycle }: LineSchedule): Doubt[] {
  const tempting = hasRoom ? products.filter(({ mayBeCheaperBought }) => mayBeCheaperBought) : [];
  const buying = {
    clause: `buying in ${namesOf(tempting)} may cost less`,
    cure: "The line has time to spare, so everything is made. PLAN weighs making against buying, with the cost of orders.",
  };
  const tooLong = {
    clause: "the cycle is longer than Max cycle length",
    cure: "No shorter one was found with time for whole packs. Raise it, or use smaller packs.",
  };
  return [...(tempting.length > 0 ? [buying] : []), ...(passesMaxCycle ? [tooLong] : [])];
}

/** Rounding up to whole packs adds a little stock in each cycle. A tiny gain gets no note. */
export function packNote({ member: { model, draft }, made, runs, terms }: Scheduled<OnLine>, cycle: number): string[] {
  const spare = total(runs, ({ lasts }) => lasts) - cycle;
  if (!terms || !model.amounts.lotMultiple || spare * made < Math.min(1, 0.01 * terms.pack * made)) return [];
  return [
    `Whole packs make ${displayNumber(Number(formatNumber(spare * made, 3)))} ${goodsName(draft)} more than a cycle uses. ` +
      "Leave out a pack whenever a whole one is left over.",
  ];
}

export function notesOn({ member: { model, notes }, terms, bought }: Scheduled<OnLine>): string[] {
  const zeros = [
    terms?.setupCost === 0 && "setupCost",
    terms?.setupTime === 0 && "setupTime",
    terms?.holding === 0 && "holdingCost",
    bought > 0 && !model.amounts.materialCost && "unitCost",
  ] as const;
  // The table of products has no status, so its notes give the reader's doubts too.
  const doubts = [...checkFirst(model.doubts.filter(({ cure }) => !cure)), ...curesOf(model.doubts)];
  return [...notes, ...doubts, ...zeros.flatMap((key) => (key ? `${labelOf(key)} is 0 or blank.` : []))];
}

/** The doubts of each product on these lines. */
export const doubtsOnLines = (lines: LineSchedule[]): (readonly Doubt[])[] =>
  lines.flatMap(({ products }) => products.map(({ member }) => member.model.doubts));

const MOST_NOTES = 3;

/** The first few notes on these products, each under its name. */
export function namedNotes(products: Scheduled<OnLine>[]): string[] {
  return products.flatMap((each) => notesOn(each).map((note) => `${each.member.name}: ${note}`)).slice(0, MOST_NOTES);
}

/** One note for a line, where `packNote` has one for each product. */
export function packsOnLine({ products, cycle }: LineSchedule): string[] {
  const rounded = products.filter((product) => packNote(product, cycle).length > 0);
  return rounded.length === 0
    ? []
    : [
        `Whole packs make more of ${namesOf(rounded)} than a cycle uses. Leave out a pack whenever a whole one is left over.`,
      ];
}
