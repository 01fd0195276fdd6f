import { Job } from "../model/job";
import { total } from "../line/products";
import { formatPercent } from "../model/format";
import { ProductList } from "../read";
import { perPeriod } from "../results/advice";
import { roundAmount } from "../results/display";
import { curesOf, rowsInDoubt } from "../results/doubts";
import { calendarNote } from "../results/schedule/lineCalendar";
import { buyInAdvice, doubtsOnLine, doubtsOnLines, namedNotes, namesOf, packsOnLine } from "../results/schedule/notes";
import { LineSchedule, Schedules, Wishes, currentCost, schedulesOf, timeUnitOf } from "../results/schedule/schedules";
import { gapOf } from "../results/schedule/summary";
import { runningOut, shortagesOnLine, startNote, startsFromStock } from "../results/schedule/todaysStock";
import { moneyText } from "../results/wording";
import { Report } from "./report";
import { TimeAxis, gantt, stockChart } from "./scheduleCharts";
import { scheduleSections } from "./scheduleSections";

const MOST_CHARTS = 6;

const moneyIn = ({ lines }: Schedules, amount: number): string => moneyText(lines[0].products[0].member.draft, amount);

function headlineOf(schedules: Schedules, { unit, scale }: TimeAxis): string {
  const { list, lines } = schedules;
  const cost = total(lines, (line) => line.cost);
  const { runs, cycle, course } = lines[0];
  if (lines.every((line) => line.runs.length === 0)) return "Buy everything in: the line makes nothing.";
  const repeat = `${runs.length} ${runs.length === 1 ? "run" : "runs"} every ${roundAmount(cycle * scale)} ${unit}`;
  const opening =
    course.length > runs.length
      ? `Start with ${lines[0].products[course[0].product].member.name}, and after a first cycle`
      : "Make nothing in the first cycle, and then";
  const order =
    lines.length > 1
      ? `Run each of the ${lines.length} lines in the order below`
      : startsFromStock(lines[0])
        ? `${opening} repeat ${repeat}`
        : `Repeat ${runs.length === 1 ? "" : "these "}${repeat}`;
  const today = total(lines, (line) => currentCost(line) ?? NaN) - cost;
  const [saving, rival] =
    today > 0
      ? [today, "today's lots"]
      : [total(lines, (line) => line.commonCycleCost) - cost, "running each product once a cycle"];
  const better = saving > 1e-4 * cost ? `, ${moneyIn(schedules, saving)} less than ${rival}` : "";
  const short = lines.flatMap(runningOut);
  const alarm = short.length > 0 ? ` ${namesOf(short)} still ${short.length === 1 ? "runs" : "run"} out.` : "";
  return `${order}. Setups and stock cost ${moneyIn(schedules, cost)} ${perPeriod(list.reading)}${better}.${alarm}`;
}

/** What the simple wheel costs beyond the cheapest. */
function priceOfSimplicity(schedules: Schedules): string[] {
  const { list, lines } = schedules;
  if (!lines.some(({ cheapest }) => cheapest)) return [];
  const runs = total(lines, (line) => line.cheapest?.runs ?? line.runs.length);
  const cost = total(lines, (line) => (line.cheapest ?? line).cost);
  const extra = total(lines, (line) => line.cost) - cost;
  const simple = `This simple wheel has ${total(lines, (line) => line.runs.length)} runs`;
  if (extra <= 0) return [`${simple}, and costs no more than the best found with ${runs}.`];
  const share = formatPercent(Number((extra / cost).toPrecision(2)));
  return [
    `${simple}. It costs ${share} more than the cheapest found, which has ${runs}. That is ${moneyIn(schedules, extra)} ${perPeriod(list.reading)}.`,
  ];
}

function findingsOf(schedules: Schedules, wishes: Wishes, unit: string): string[] {
  const { lines } = schedules;
  const gap = gapOf(lines);
  const assumes = lines.some((line) => line.runs.length > 0 && !startsFromStock(line));
  return [
    ...lines.flatMap((line) => startNote(line, schedules)),
    ...(assumes ? ["Each product is taken to start with its opening stock. Give On hand to start from today's."] : []),
    ...priceOfSimplicity(schedules),
    gap > 0
      ? `This is at most ${formatPercent(Math.ceil(gap * 1e4) / 1e4)} dearer than the best possible schedule of these volumes.`
      : "No schedule of these volumes costs less.",
    ...(wishes.maxRuns ? [`A cycle may have at most ${wishes.maxRuns} runs.`] : []),
    ...(wishes.maxCycle ? [`A cycle may last at most ${wishes.maxCycle} ${unit}.`] : []),
    ...lines.flatMap(packsOnLine),
    ...new Set(lines.flatMap(({ calendar }) => (calendar ? calendarNote(calendar) : []))),
  ];
}

function warningsOf(schedules: Schedules): string[] {
  const { list, lines } = schedules;
  const dearer = lines.filter((each) => (currentCost(each) ?? Infinity) < each.cost);
  return [
    ...lines.flatMap((line) => shortagesOnLine(line, schedules)),
    ...lines.flatMap(buyInAdvice),
    ...curesOf(lines.flatMap(doubtsOnLine)),
    ...dearer.map(
      ({ name }) =>
        `Today's lots${name && ` on ${name}`} cost less on paper, which counts no stock for runs that must wait for each other.`,
    ),
    ...namedNotes(lines.flatMap(({ products }) => products)),
    ...list.notes,
  ];
}

/** `shown` is the row of the product whose stock, and whose line, the pane draws. */
export function* scheduleReport(list: ProductList, shown: number, wishes: Wishes): Job<Report> {
  const schedules = yield* schedulesOf(list, wishes);
  const { lines, days } = schedules;
  const unit = timeUnitOf(schedules);
  const clock = { unit, scale: days ?? 1, axis: { title: `Time in ${unit}` } };
  const placeIn = ({ products }: LineSchedule): number => products.findIndex(({ member }) => member.row === shown);
  const line = lines.find((each) => placeIn(each) >= 0) ?? lines[0];
  const owed = lines.some(startsFromStock) ? " Demand that finds no stock waits for the next run." : "";
  return {
    sheetName: "EPQ schedule",
    title: "Production schedule",
    headline: headlineOf(schedules, clock),
    method: `Times are in ${unit} from the start, and a run includes its rework. Opening stock is what the wheel needs as it begins.${owed}`,
    findings: findingsOf(schedules, wishes, unit),
    inDoubt: rowsInDoubt(doubtsOnLines(lines)),
    warnings: warningsOf(schedules),
    sections: scheduleSections(schedules, clock),
    charts: lines
      .filter(({ runs }) => runs.length > 0)
      .slice(0, MOST_CHARTS)
      .map((each) => gantt(each, clock, true)),
    previews:
      line.runs.length > 0 ? [gantt(line, clock, false), stockChart(line, Math.max(0, placeIn(line)), clock)] : [],
    leadsWithTable: true,
  };
}
