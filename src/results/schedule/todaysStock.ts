// What becomes of today's stock: what runs out, and what the first cycle leaves too much or too little of.
import { Scheduled } from "../../analysis/schedule";
import { roundedUp } from "../../line/packs";
import { total } from "../../line/products";
import { Run } from "../../line/runs";
import { NEGLIGIBLE, Shortage, openingCover } from "../../line/stock";
import { lastOf } from "../../model/builtIns";
import { Period } from "../../model/calendar";
import { Doubt } from "../../model/doubts";
import { periodsIn } from "../../model/durations";
import { formatNumber } from "../../model/format";
import { InputError, OnLine, Table } from "../../read";
import { displayNumber } from "../display";
import { Column, listTable } from "../listTable";
import { countsWhole, goodsName } from "../wording";
import { momentOf } from "./lineCalendar";
import { namesOf, notesOn } from "./notes";
import { LineSchedule, Schedules, lotOf, openingStockOf, timeUnitOf } from "./schedules";

type Product = Scheduled<OnLine>;

export const startsFromStock = ({ wheelStarts }: LineSchedule): boolean => wheelStarts !== undefined;

/** The products that run out, soonest first. */
export const runningOut = ({ products }: LineSchedule): Product[] =>
  products
    .filter(({ shortages }) => shortages.length > 0)
    .sort((one, other) => one.shortages[0].from - other.shortages[0].from);

export function stockDoubts(line: LineSchedule): Doubt[] {
  const short = runningOut(line);
  return short.length === 0 ? [] : [{ clause: `${namesOf(short)} ${short.length === 1 ? "runs" : "run"} out` }];
}

/**
 * The units that a product has beyond its opening stock when the wheel begins; negative if it is short. A surplus of
 * less than one pack counts as 0.
 */
function spareAtWheel(
  { member, made, runs, course, terms }: Product,
  { wheelStarts = 0, cycle }: LineSchedule,
): number {
  if (!terms) return 0;
  const first = course.slice(0, course.length - runs.length);
  const spare = member.stock! / made + total(first, ({ lasts }) => lasts) - wheelStarts - openingCover(runs);
  const room = NEGLIGIBLE * (wheelStarts + cycle);
  return spare < -room || spare > terms.pack + room ? spare * made : 0;
}

function unitsText({ member: { draft } }: Product, units: number): string {
  const count =
    units >= 100 || (units >= 1 && countsWhole(draft)) ? Math.ceil(units - 1e-6) : Number(formatNumber(units, 3));
  return `${displayNumber(count)} ${goodsName(draft, count)}`;
}

const endOf = ({ until }: Shortage, line: LineSchedule): number => Math.min(until, line.wheelStarts! + line.cycle);

/** A length of time as a planner would say it: never "0.0002 years", if the calendar gives a shorter unit. */
function timeText(time: number, { calendar, products }: LineSchedule, schedules: Schedules): string {
  const { draft, model } = products[0].member;
  const inPeriod = (unit: Period): number => (model.period ? periodsIn(draft, unit, model.period) : NaN);
  const own: [number, string] = [schedules.days ?? 1, timeUnitOf(schedules)];
  const shorter: [number, string][] = [
    [
      calendar?.days ?? (schedules.days ? NaN : inPeriod("calendar day")),
      calendar?.isAssumed === false ? "working days" : "days",
    ],
    [calendar ? calendar.days * Number(calendar.hoursPerDay) : inPeriod("hour"), "working hours"],
  ];
  const units = [own, ...shorter.filter(([scale]) => scale > own[0])];
  const [scale, unit] = units.find(([each]) => time * each >= 1) ?? lastOf(units)!;
  const count = formatNumber(time * scale, 3);
  return `${count} ${count === "1" ? unit.slice(0, -1) : unit}`;
}

/** Less than this share of a cycle is too little idle time to catch up in. */
const USABLE_IDLE_TIME = 0.01;

/**
 * Advice on making up a shortfall. Even a line with idle time may have one, so as not to keep other products waiting.
 */
function waysToCatchUp({ runs, cycle }: LineSchedule): string {
  const idle = cycle - total(runs, ({ setupStarts, ends }) => ends - setupStarts);
  return idle > USABLE_IDLE_TIME * cycle
    ? "make those in the line's idle time or buy them in"
    : "buy those in or add working time";
}

/** "A runs out on 2026-12-28 and is up to 400 units short, for 2 days." Nothing if it never does. */
function shortageNote(product: Product, line: LineSchedule, schedules: Schedules): string[] {
  const [first, ...later] = product.shortages;
  if (!first) return [];
  const when = (time: number): string =>
    line.calendar ? `on ${momentOf(line.calendar, time).date}` : `after ${timeText(time, line, schedules)}`;
  const begins = product.member.stock! <= 0 ? "is out of stock from the start" : `runs out ${when(first.from)}`;
  const length = `${first.until < Infinity ? "" : "more than "}${timeText(endOf(first, line) - first.from, line, schedules)}`;
  const sentences = [
    `${product.member.name} ${begins}, for ${length}, and is up to ${unitsText(product, first.depth * product.made)} short.`,
  ];
  const lacking = -spareAtWheel(product, line);
  if (later.length > 0) sentences.push(`It runs out again ${when(later[0].from)}.`);
  if (lacking > 0)
    sentences.push(
      `The first cycle leaves it ${unitsText(product, lacking)} behind, so it runs out in every cycle until you ${waysToCatchUp(line)}.`,
    );
  return [sentences.join(" ")];
}

/** The note on today's stock for a product's own row. */
export function stockNote(product: Product, line: LineSchedule, schedules: Schedules): string[] {
  if (!startsFromStock(line) || !product.terms) return [];
  const spare = spareAtWheel(product, line);
  const over =
    spare > 0 ? [`It enters the wheel with ${unitsText(product, spare)} to spare; cut its next runs by that.`] : [];
  const shortage = shortageNote(product, line, schedules);
  return [...(shortage.length > 0 ? shortage : ["It does not run out."]), ...over];
}

/** Says how to shorten or skip one of a product's runs, the first time round the wheel, to use up spare stock. */
export function cutNote(product: Product, run: Run, line: LineSchedule): string[] {
  if (!startsFromStock(line)) return [];
  const { course, runs, made, terms } = product;
  const earlier = course.slice(course.length - runs.length).filter(({ starts }) => starts < run.starts);
  const spare = spareAtWheel(product, line) / made - total(earlier, ({ lasts }) => lasts);
  const lasts = roundedUp(Math.max(0, run.lasts - spare), terms!.pack);
  if (lasts > run.lasts * (1 - NEGLIGIBLE)) return [];
  if (lasts > 0) return [`The first time, make only ${unitsText(product, lotOf(product, { lasts }))}.`];
  const turns = Math.floor((spare - run.lasts) / total(runs, (each) => each.lasts)) + 1;
  return [`Skip it the first ${turns > 1 ? `${turns} times` : "time"}: stock covers it.`];
}

const MOST_SHORTAGES = 6;

/** The first few shortages in full, and the rest by name. */
export function shortagesOnLine(line: LineSchedule, schedules: Schedules): string[] {
  const all = runningOut(line);
  const rest = all.slice(MOST_SHORTAGES);
  return [
    ...all.slice(0, MOST_SHORTAGES).flatMap((product) => shortageNote(product, line, schedules)),
    ...(rest.length > 0 ? [`${namesOf(rest)} ${rest.length === 1 ? "runs" : "run"} out too.`] : []),
  ];
}

/** How the line gets from today's stock to its wheel. */
export function startNote(line: LineSchedule, schedules: Schedules): string[] {
  if (line.wheelStarts === undefined) return [];
  const { calendar, wheelStarts } = line;
  const begins = calendar
    ? `on ${momentOf(calendar, wheelStarts).date}`
    : `after ${timeText(wheelStarts, line, schedules)}`;
  const over = line.products.filter((product) => spareAtWheel(product, line) > 0);
  return [
    `A first cycle leads from today's stock to the wheel${line.name && ` of ${line.name}`}, which begins ${begins}.` +
      (runningOut(line).length === 0 ? " Nothing runs out." : "") +
      (over.length > 0
        ? ` There is then still stock to spare of ${namesOf(over)}, so see the notes beside the runs.`
        : ""),
  ];
}

/** A row for each product. `scale` turns the plan's periods into the unit that the times are wanted in. */
export function stockTable(schedules: Schedules, scale = 1): Table {
  const { list, lines } = schedules;
  const all = lines.flatMap((line) => line.products.map((product) => ({ ...product, line, row: product.member.row })));
  if (all.every(({ member }) => member.stock === undefined)) {
    const fault = all.find(({ member }) => member.draft.stockFaults)?.member;
    throw new InputError(
      fault ? `${fault.name}: ${fault.draft.stockFaults!.join(" ")}` : "Add On hand: this view follows today's stock.",
    );
  }
  type Row = (typeof all)[number];
  const ifFollowed = (of: (row: Row) => number | string) => (row: Row) =>
    row.terms && startsFromStock(row.line) ? of(row) : "";
  const dateOf = ({ line, shortages: [first] }: Row): string =>
    first && line.calendar ? momentOf(line.calendar, first.from).date : "";
  const columns: Column<Row>[] = [
    ["Stock today", ({ member }) => member.stock ?? ""],
    ["Lasts", ifFollowed(({ member, made }) => (Math.max(0, member.stock!) / made) * scale)],
    ["First run starts", ifFollowed(({ course }) => course[0].starts * scale)],
    ["Units short", ifFollowed(({ shortages, made }) => made * Math.max(0, ...shortages.map(({ depth }) => depth)))],
    [
      "Time short",
      ifFollowed(({ shortages, line }) => scale * total(shortages, (each) => endOf(each, line) - each.from)),
    ],
    ["Opening stock", ifFollowed(openingStockOf)],
    ["Spare stock", ifFollowed((row) => spareAtWheel(row, row.line))],
    ["Runs out on", dateOf],
    ["Notes", (row) => [...stockNote(row, row.line, schedules), ...notesOn(row)].join(" ")],
  ];
  return listTable(list, all, columns, "Notes");
}
