import { Scheduled } from "../../analysis/schedule";
import { premiumOf } from "../../line/buyIn";
import { total } from "../../line/products";
import { OnLine, Table } from "../../read";
import { statusText } from "../doubts";
import { PROVEN, UNPROVEN, periodName } from "../status";
import { buyInAdvice, doubtsOnLine, doubtsOnLines, namedNotes } from "./notes";
import { notesOnRuns } from "./runsTable";
import { LineSchedule, Schedules, currentCost } from "./schedules";
import { stockDoubts } from "./todaysStock";

export function gapOf(lines: LineSchedule[]): number {
  const [cost, bound] = [total(lines, (line) => line.cost), total(lines, (line) => line.bound)];
  return cost > bound * (1 + 1e-9) && bound > 0 ? cost / bound - 1 : 0;
}

/**
 * Whether the schedule is proven best. The lower bound covers only the wheel for these volumes, and not other purchases
 * or a first cycle that runs out.
 */
function isProven(line: LineSchedule): boolean {
  const isSure = ({ member: { model }, bought, terms, mayBeCheaperBought, shortages }: Scheduled<OnLine>): boolean =>
    !bought &&
    !mayBeCheaperBought &&
    // With no cost of making to set against it, the supplier's whole price counts as extra, so buying may be better.
    (line.hasRoom || !model.supply.quote || premiumOf(model) < model.supply.quote * (1 - 1e-12)) &&
    terms!.setupCost * terms!.holding > 0 &&
    shortages.length === 0;
  return line.cost <= line.bound * (1 + 1e-9) && !line.passesMaxCycle && line.products.every(isSure);
}

function statusOf(lines: LineSchedule[]): string {
  const doubts = [...lines.flatMap(stockDoubts), ...lines.flatMap(doubtsOnLine), ...doubtsOnLines(lines).flat()];
  return statusText(lines.every(isProven) ? PROVEN : UNPROVEN, doubts);
}

export const PERCENT_ROWS = ["Gap", "Line load", "Load with setups", "Load before buying in"];

/** A column for each line, and for several one more for them all. */
export function summaryTable(schedules: Schedules): Table {
  const { list, lines, days } = schedules;
  const period = periodName(list.reading);
  const sum = (of: (line: LineSchedule) => number | undefined) => (some: LineSchedule[]) =>
    some.every((line) => of(line) !== undefined) ? total(some, (line) => of(line)!) : "";
  const ofOne = (of: (line: LineSchedule) => number | string) => (some: LineSchedule[]) =>
    some.length === 1 ? of(some[0]) : "";
  const notes = (line: LineSchedule): string[] => [
    ...notesOnRuns(line, schedules),
    ...namedNotes(line.products),
    ...list.notes,
  ];
  const buys = lines.some((line) => buyInAdvice(line).length > 0);
  const rows: [string, (some: LineSchedule[]) => number | string, string][] = [
    ["Cycle length", ofOne(({ cycle }) => cycle), `${period}s`],
    ["Setup and holding cost", sum(({ cost }) => cost), `per ${period}`],
    ["Lower bound", sum(({ bound }) => bound), `per ${period}`],
    ["Gap", gapOf, "of the bound"],
    ["Line load", ofOne(({ load }) => load), "of its time"],
    [
      "Load with setups",
      ofOne(({ runs, cycle }) => total(runs, (run) => (run.ends - run.setupStarts) / cycle)),
      "of its time",
    ],
    ["Runs per cycle", ofOne(({ runs }) => runs.length), ""],
    ["Cycle in days", ofOne(({ cycle }) => (days ? cycle * days : "")), "working days"],
    ["Common cycle cost", sum(({ commonCycleCost }) => commonCycleCost), `per ${period}`],
    ["Saving against a common cycle", sum((line) => Math.max(0, line.commonCycleCost - line.cost)), `per ${period}`],
    [
      "Saving against current lots",
      sum((line) => currentCost(line) && currentCost(line)! - line.cost),
      `per ${period}`,
    ],
    ["Load before buying in", ofOne(({ loadAsked }) => (buys ? loadAsked : "")), "of its time"],
    ["Extra cost of buying in", sum(({ premium }) => (buys ? premium : undefined)), `per ${period}`],
    ["Status", statusOf, ""],
    ["Notes", ofOne((line) => notes(line).join(" ")), ""],
  ];
  const groups = [...lines.map((line) => [line]), ...(lines.length > 1 ? [lines] : [])];
  return [
    ["Schedule", ...groups.map((some) => (some.length > 1 ? "All lines" : some[0].name || "Value")), "Unit"],
    ...rows
      .map(([label, of, unit]) => [label, ...groups.map(of), unit])
      .filter((row) => row.slice(1, -1).some((cell) => cell !== "")),
  ];
}
