// A history as two fields, the demand and its SD, which matching takes where nothing else gives them.
import { Forecasted, forecastOf } from "../../../forecast";
import { lastOf } from "../../../model/builtIns";
import { Period } from "../../../model/calendar";
import { isBlankOrZero, quote } from "../../cells/grid";
import { Source } from "../../cells/source";
import { ValueReader, holdsNumber } from "../../cells/valueReader";
import { Field, History, ProductHistory, fieldOf, placed } from "../../field";
import { meaningOf } from "../../labels/meaning";
import { hasAny } from "../../labels/signs";
import { summaryOf } from "../../values/history";
import { NOT_SALES } from "../../vocabulary/guesses";
import { signsIn } from "../headings";
import { Loose } from "../loose";
import { Ending, endOf, headingAt } from "./coming";

/** One product's sales in order of time; or the first cell that is no number. */
export type Series = number[] | { bad: unknown };

export interface Sales {
  source: Source;
  period?: Period;
  ending: Ending;
  /** How many products it has. */
  count: number;
  of(product: number): Series;
  /** The label of the quantities, if they have one, and their cells. */
  place: Partial<ReturnType<typeof placed>>;
  heading: string;
  origin: History["source"];
  isMonthColumns?: boolean;
  /** A doubt about every product's history, worded to follow "the history" in a message. */
  doubt?: string;
}

/** Keeps the mean and SD but not the sales, which would take too much memory in a long list of daily histories. */
class SummedUp implements ProductHistory {
  readonly mean: number;
  readonly sd: number;
  readonly doubt: string | undefined;
  private known: Forecasted | undefined;

  constructor(
    private readonly all: Sales,
    private readonly row: number,
    own: number[],
  ) {
    ({ mean: this.mean, sd: this.sd, doubt: this.doubt } = summaryOf(own, all.period));
  }

  sales(): number[] {
    return this.all.of(this.row) as number[];
  }

  forecasted(): Forecasted {
    return (this.known ??= forecastOf(this.sales(), this.all.period));
  }
}

export function historyFields(sales: Sales): Field[] {
  const { source, period, count, place } = sales;
  const summaries: (ProductHistory | { bad: unknown })[] = [];
  const summaryAt = (row: number): (typeof summaries)[0] => {
    if (!summaries[row]) {
      const own = sales.of(row);
      summaries[row] = Array.isArray(own) ? new SummedUp(sales, row, own) : own;
    }
    return summaries[row];
  };
  const history: History = {
    source: sales.origin,
    isMonthColumns: Boolean(sales.isMonthColumns),
    isForecast: signsIn(sales.heading).has("forecast"),
    period,
    end: endOf(sales.ending),
    headingAt: (ahead) => headingAt(sales.ending, ahead),
    doubt: sales.doubt,
    at(row) {
      const summary = summaryAt(row);
      return "bad" in summary ? undefined : summary;
    },
  };
  const { measure, scale, money, currencies } = meaningOf(sales.heading).unit;
  const fieldFor = (name: string, figure: "mean" | "sd"): Field => {
    const label = period ? `${name} per ${period}` : name;
    const at = (row: number): unknown => {
      const summary = summaryAt(row);
      return "bad" in summary ? summary.bad : summary[figure];
    };
    const values = { count, at, reader: new ValueReader([], source), isFormula: Boolean(source.isFormula) };
    const field = fieldOf({
      label,
      ...(figure === "mean" && place),
      meaning: meaningOf(label),
      rank: 0,
      history,
      ...values,
    });
    return { ...field, unit: { ...field.unit, measure, scale, money, currencies } };
  };
  return [fieldFor("Demand", "mean"), fieldFor("Demand SD", "sd")];
}

/** Cells as numbers, a blank as 0. */
export function seriesFrom(cells: unknown[], reader: ValueReader): Series {
  const numbers: number[] = [];
  for (const cell of cells) {
    const read = reader.number(cell, "A period", false);
    if (read.kind === "problem") return { bad: cell };
    numbers.push(read.kind === "value" ? read.value : 0);
  }
  return numbers;
}

/** A last period far below all the others was probably not over when the figures were taken. */
export function partPeriodDoubt(totals: number[]): string | undefined {
  const others = totals.slice(0, -1);
  const least = others.reduce((lowest, total) => Math.min(lowest, total), Infinity);
  return others.length >= 3 && lastOf(totals)! < 0.5 * least ? "may end in part of a period" : undefined;
}

/** How well a heading fits units that were sold. A bare "Sales" may be money, so "Quantity" outranks it. */
export const FIT = { none: 0, money: 1, forecast: 2, sales: 3, quantity: 4, sold: 5, demand: 6 };

/** A stock ledger's column of what left. */
const ISSUED = /^(?:(?:qty|quantity|units)[ _]?(?:out|issued)|(?:out|issued?)[ _]?(?:qty|quantity|units))$/i;

export function fitAsSales(heading: unknown): number {
  const signs = signsIn(heading);
  if (hasAny(signs, NOT_SALES)) return FIT.none;
  const isCounted = signs.has("counted") || (signs.has("quantity") && !/amount/i.test(String(heading)));
  if (ISSUED.test(String(heading))) return FIT.sold;
  if (signs.has("forecast")) return FIT.forecast;
  if (signs.has("$")) return hasAny(signs, "demand sales") ? FIT.money : FIT.none;
  if (signs.has("demand")) return signs.has("past") ? FIT.sales : FIT.demand;
  if (signs.has("sales")) return isCounted || /sold/i.test(String(heading)) ? FIT.sold : FIT.sales;
  if (!isCounted && !signs.has("volume")) return FIT.none;
  return meaningOf(String(heading)).phrase.unknown.length > 0 || signs.has("order") ? FIT.forecast : FIT.quantity;
}

/** One value for a figure that is repeated in each period: the figure if it never changes, else its average. */
export function typicalOf(cells: unknown[], reader: ValueReader): { cell: unknown; varies: boolean } {
  const filled = cells.filter((cell) => !isBlankOrZero(cell) && cell !== "0");
  const [first = cells[0]] = filled;
  if (filled.every((cell) => cell === first)) return { cell: first, varies: false };
  if (filled.filter(holdsNumber).length <= filled.length / 2 && !holdsNumber(first)) return { cell: "", varies: true };
  const reads = filled.map((cell) => reader.number(cell, ""));
  const numbers = reads.flatMap((read) => (read.kind === "value" ? [read.value] : []));
  if (numbers.length < reads.length)
    return { cell: filled[reads.findIndex(({ kind }) => kind !== "value")], varies: true };
  const average = numbers.reduce((sum, value) => sum + value, 0) / numbers.length;
  const isPercent = typeof first === "string" && first.includes("%");
  return {
    cell: isPercent ? `${100 * average}%`.replace(".", reader.mark === "," ? "," : ".") : average,
    varies: true,
  };
}

/** How to treat a second column or row of quantities. Beside a count of units, "Sales" is money and can be ignored. */
export function otherQuantity(heading: unknown, chosen: unknown): Loose {
  const isMoney = [FIT.money, FIT.sales].includes(fitAsSales(heading));
  return { standing: isMoney ? "harmless" : "unknown", why: `${quote(chosen)} gives the demand` };
}
