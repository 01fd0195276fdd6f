// The columns of a table that are headed by periods: "Jan", "Week 3", "Sales 2026-03".
import { Grid, isBlankOrZero } from "../../cells/grid";
import { holdsNumber, isText } from "../../cells/valueReader";
import { hasAny } from "../../labels/signs";
import { signsIn } from "../headings";
import { FIT, fitAsSales } from "./fields";
import { Stamp, isYear, kindHeaded, stampOf } from "./stamps";

export interface PeriodColumns {
  columns: number[];
  stamps: Stamp[];
  /** What they hold, from their own headings or the row above: "Units sold". */
  caption: string;
}

const FEWEST_PERIODS = 3;
const STEPS = [1, 3, 7, 14, 28, 29, 30, 31, 89, 90, 91, 92];

/** Plain numbers are periods only if they step evenly, as 1, 2, 3 or a date each week or month do. */
function areEvenlySpaced(headings: unknown[]): boolean {
  if (!headings.every(holdsNumber)) return true;
  const steps = headings.slice(1).map((heading, index) => Number(heading) - Number(headings[index]));
  return steps.every((step) => STEPS.includes(Math.abs(step)) && step * steps[0] > 0);
}

/**
 * How well a run's caption fits sales. One that says nothing, such as a title, will do; "Stock" or "Price" will not.
 */
function fitOf({ caption }: PeriodColumns): number {
  const isElse =
    caption.length < 25 && hasAny(signsIn(caption), "cost price stock onhand production finance value rate");
  return fitAsSales(caption) || (isElse ? FIT.none : FIT.forecast + 0.5);
}

/** The run of period columns that is likeliest to hold sales, and any other runs, such as "Stock Jan, Stock Feb". */
export function periodColumns(
  cells: Grid,
  headerRow: number,
): { sales: PeriodColumns; others: PeriodColumns[] } | undefined {
  const header = cells[headerRow];
  if (header.length < FEWEST_PERIODS) return undefined;
  const headed = kindHeaded(header.find((cell) => !isBlankOrZero(cell)));
  const groups = new Map<string, PeriodColumns>();
  const above: { year?: number; caption: string } = { caption: "" };
  header.forEach((cell, column) => {
    const stamp = stampOf(cell, headed);
    const over = cells[headerRow - 1]?.[column];
    if (!stamp) return;
    if (isYear(over)) above.year = Number(String(over).slice(-4));
    else if (isText(over) && !stampOf(over) && !kindHeaded(over)) above.caption = over;
    const caption = stamp.caption || above.caption;
    const name = `${stamp.kind} ${caption}`;
    const group = groups.get(name) ?? groups.set(name, { columns: [], stamps: [], caption }).get(name)!;
    group.columns.push(column);
    group.stamps.push({ ...stamp, year: stamp.year ?? (stamp.kind === "year" ? undefined : above.year) });
  });
  // A few short headings such as P1, P2, P3 are more likely products, so it takes six to count as periods.
  const isRun = ({ columns, stamps }: PeriodColumns): boolean =>
    columns.length >=
      (stamps[0].kind === "period" && String(header[columns[0]]).length < 4 && !headed ? 6 : FEWEST_PERIODS) &&
    areEvenlySpaced(columns.map((column) => header[column]));
  const [sales, ...others] = [...groups.values()]
    .filter(isRun)
    .sort((first, second) => fitOf(second) - fitOf(first) || second.columns.length - first.columns.length);
  return sales && fitOf(sales) > FIT.none ? { sales, others } : undefined;
}
