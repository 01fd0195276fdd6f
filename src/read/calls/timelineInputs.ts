// What a plan by period takes from a range.
import { Period } from "../../model/calendar";
import { Draft, Parameter, isOfTimeline } from "../../model/inputs";
import { isBlank } from "../cells/grid";
import { Source } from "../cells/source";
import { Problem } from "../findings/errors";
import { countsLoss } from "../labels/timeline";
import { PeriodTables } from "../layout/periods/index";
import { lineColumnOf } from "../layout/periods/lines";
import { hasTrueZeros } from "../layout/periods/periodTable";
import { textIn } from "../layout/productColumns";
import { PeriodValues } from "../values/byPeriod";
import { addCalendarHours, workingDaysIn } from "../values/calendarHours";
import { CapacityInUnits } from "../values/capacityInUnits";
import { Reading } from "../values/index";
import { perPeriod } from "../values/planned";
import { productList } from "../values/products";

export interface TimelineProduct {
  /** "Demand" for one product that has no name. */
  name: string | number;
  /** The production line that its row names; "" if the list has no such column. */
  line: string;
  /** Its inputs that hold in every period. `periods.plan` is the timeline's period, and `doubts` are the reader's. */
  draft: Draft;
  /** The units wanted in each period. */
  demand: readonly number[];
  /**
   * The inputs that have a value for each period, in the unit that `draft.periods` and `draft.timedIn` give that input.
   * Each is used in place of the draft's value. `onOrder` is what arrives in each period.
   */
  byPeriod: Partial<Record<Parameter, readonly number[]>>;
  /** Why its values cannot be read. */
  problems: Problem[];
  notes: string[];
}

export interface TimelineInputs {
  /** For the ledger, and the notes on every product alike. */
  reading: Reading;
  /** Undefined for "Period 1, Period 2". */
  period: Period | undefined;
  /** Earliest first, as the user headed them. A date that came as a number stays that number. */
  headings: readonly (string | number)[];
  /** The same for sentences and charts, with any date spelled out. */
  periodNames: readonly string[];
  products: readonly TimelineProduct[];
}

export function timelineInputsOf(
  reading: Reading,
  { axis, name: onlyName = "Demand" }: PeriodTables,
  source: Source,
): TimelineInputs {
  const { columns, drafts, period } = reading;
  // The notes on every product alike stay in the reading.
  const list = columns && productList({ ...reading, notes: [] }, columns);
  const lineColumn = columns && lineColumnOf(columns);
  const values = new PeriodValues(reading, axis.names, hasTrueZeros(source));
  const blanks = drafts.used.filter(({ key, field }) => isOfTimeline(key) && field.isPair && isBlank(field.at(0)));
  const products: TimelineProduct[] = [];
  for (let index = 0; index < (list?.count ?? 1); index++) {
    const own = list ? list.product(index) : { kind: "product" as const, name: onlyName, ...drafts.read(0) };
    if (own.kind === "gap") continue;
    const { name, draft, problems, notes } = own;
    const line = lineColumn === undefined ? "" : String(textIn(columns!, index, lineColumn)).trim();
    const product = { name, line, draft, demand: [], byPeriod: {}, problems, notes: [...notes] };
    for (const { key } of blanks) draft[key] = undefined;
    values.addTo(product, index);
    products.push(product);
  }
  const days = workingDaysIn(reading);
  const capacity = new CapacityInUnits(drafts.used, products.length);
  const givesShare = drafts.used.some(({ key }) => key === "outsourcedShare");
  const isLost = drafts.used.some(({ key, field }) => key === "defectRate" && countsLoss(field.label));
  for (const product of products) {
    if (isLost) product.draft.scrapShare ??= 1;
    if (period) addCalendarHours(product, period, days);
    product.demand = perPeriod(product, "demand") ?? product.demand;
    capacity.convert(product);
    // A product with hours per unit is made on the line, even if the supplier's price is its only cost.
    if (product.draft.hoursPerUnit && !givesShare) product.draft.outsourcedShare &&= undefined;
  }
  return { reading, period, headings: axis.headings, periodNames: axis.names, products };
}
