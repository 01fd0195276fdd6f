import { Job } from "../../model/job";
import { Schedule, Scheduled, Style, scheduleLine } from "../../analysis/schedule";
import { packOf, startsPerSale } from "../../line/fromModel";
import { total } from "../../line/products";
import { asStage } from "../../line/remembered";
import { Run } from "../../line/runs";
import { openingCover } from "../../line/stock";
import { DAYS_IN_A_WEEK } from "../../model/calendar";
import { notUsed } from "../../model/doubts";
import { periodsIn } from "../../model/durations";
import { Inputs, Line, NoAnswerError, OnLine, ProductList, notesForLines, readLines } from "../../read";
import { periodName } from "../status";
import { LineCalendar, calendarOfLine } from "./lineCalendar";

export type LineSchedule = Schedule<OnLine> & { name: string; calendar?: LineCalendar };

export interface Schedules {
  list: ProductList;
  lines: LineSchedule[];
  /** Working days in the plan's period, if that is longer than a day and the calendar tells. */
  days?: number;
}

export interface Wishes extends Style {
  /** Besides the list's own limits. The cycle is in working days, where the calendar gives them. */
  maxRuns?: number;
  maxCycle?: number;
  /** For a list that has none of its own. */
  startDate?: number;
  daysPerWeek?: number;
  /** Also use a column that is only guessed to be Lot multiple, such as "Pack size". A released formula does not. */
  takesAnyPacks?: boolean;
}

export function daysIn({ reading: { period } }: Inputs, lines: Line[]): number | undefined {
  const counts = new Set(
    lines.flatMap(({ members }) => members.map(({ draft }) => period && periodsIn(draft, "day", period))),
  );
  const [days = NaN] = counts;
  return counts.size === 1 && days > 1 ? days : undefined;
}

/** Adds a doubt if the list has a Start date but its calendar cannot give dates. */
function calendarFor(line: Line, wishes: Wishes): LineCalendar | undefined {
  const start = line.startDate ?? wishes.startDate;
  const calendar = start === undefined ? undefined : calendarOfLine(line, start, wishes.daysPerWeek);
  if (typeof calendar !== "string") return calendar;
  if (!line.startDate) return undefined;
  const [{ model, doubtsOnToday }] = line.members;
  const doubt = notUsed("startDate", calendar);
  model.doubts = [...model.doubts, doubt];
  doubtsOnToday.push(doubt);
  return undefined;
}

export function* schedulesOf(inputs: Inputs, wishes: Wishes = {}): Job<Schedules> {
  const asked = readLines(inputs, wishes.takesAnyPacks);
  const days = daysIn(inputs, asked);
  const lines: LineSchedule[] = [];
  for (const [index, line] of asked.entries()) {
    const { name, members, limits } = line;
    const maxRuns = Math.min(limits.maxRuns, wishes.maxRuns ?? Infinity);
    const maxCycle = Math.min(limits.maxCycle, (wishes.maxCycle ?? Infinity) / (days ?? 1));
    const job = scheduleLine(members, { maxRuns, maxCycle }, wishes);
    const schedule = yield* asStage(job, index / asked.length, (index + 1) / asked.length);
    if (typeof schedule === "string") throw new NoAnswerError(name ? `${name}: ${schedule}` : schedule);
    lines.push({ ...schedule, name, calendar: calendarFor(line, wishes) });
  }
  return { list: { ...(inputs as ProductList), notes: notesForLines(inputs) }, lines, days };
}

/** The unit of the pane's times. */
export function timeUnitOf({ list, days, lines = [] }: Omit<Schedules, "lines"> & Partial<Schedules>): string {
  const rests = lines.some(({ calendar }) => calendar && calendar.daysPerWeek < DAYS_IN_A_WEEK);
  return days || (rests && list.reading.period === "day") ? "working days" : `${periodName(list.reading)}s`;
}

/** The stock that a product needs when the wheel begins. */
export const openingStockOf = ({ made, runs }: Scheduled<OnLine>): number => made * openingCover(runs);

export function lotOf({ member: { model }, made }: Scheduled<OnLine>, { lasts }: Pick<Run, "lasts">): number {
  const [lot, pack] = [made * lasts * startsPerSale(model), packOf(model)];
  // The lot is whole packs already; this only removes floating-point error.
  return pack ? Number((Math.round(lot / pack) * pack).toPrecision(15)) : lot;
}

/**
 * What today's lots would cost if their runs never clashed. Undefined unless every product has one and none is bought.
 */
export function currentCost({ products }: LineSchedule): number | undefined {
  if (products.some(({ member, bought }) => bought || !member.model.currentLotSize)) return undefined;
  return total(products, ({ member: { model }, made, terms }) => {
    const lasts = model.currentLotSize! / (made * startsPerSale(model));
    return terms!.setupCost / lasts + terms!.holding * lasts;
  });
}
