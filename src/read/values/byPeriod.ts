// One product's values in each period. An input by period is read as any other is, once for each period.
import { formatNumber } from "../../model/format";
import { INPUTS, InputKey, Parameter, isOfTimeline, labelOf } from "../../model/inputs";
import { isBlank, quote } from "../cells/grid";
import { saysNothing } from "../cells/valueReader";
import { Field, numberAt, rowOf } from "../field";
import { Problem } from "../findings/errors";
import { Match } from "../matching/matching";
import { DraftReader } from "./drafts";
import { Reading } from "./index";
import { Planned, addDoubts } from "./planned";

type Series = Planned["byPeriod"];

/** A blank in one of these rows means none. In any other it is a number that is missing. */
const MAY_BE_BLANK: InputKey[] = [
  "overtimeHours",
  "overtimeCost",
  "maxPurchase",
  "safetyStock",
  "safetyTime",
  "maxLotSize",
  "stockLimit",
  "price",
];

function inPeriod(field: Field, period: number): Field {
  const { byPeriod } = field;
  if (!byPeriod) return field;
  const at = (row: number): unknown => {
    const cell = byPeriod.at(row, period);
    return saysNothing(cell) ? "" : cell;
  };
  return { ...field, at, formatAt: byPeriod.formatAt && ((row) => byPeriod.formatAt!(row, period)) };
}

export class PeriodValues {
  private readonly demand: Match | undefined;
  private readonly orders: Match[];
  private readonly varying: Match[];
  private readonly readers: DraftReader[];
  /** The inputs that may differ between periods. */
  private readonly keys: Parameter[];
  /** Whether those inputs are the same for every product, and if so their values. */
  private readonly isCommon: boolean;
  private common: Series | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly names: readonly string[],
    private readonly hasTrueZeros: boolean,
  ) {
    const { matching, drafts } = reading;
    this.demand = drafts.used.find(({ key, field }) => key === "demand" && field.byPeriod);
    this.orders = matching.today.filter(({ field }) => field.byPeriod);
    this.varying = drafts.used.filter((match) => match.field.byPeriod && (match !== this.demand || match.as));
    const own = new Set(this.varying.map(({ key }) => key));
    this.isCommon = drafts.used.every(
      ({ key, field, converter }) =>
        !own.has(key) || (field.count === 1 && !converter && (isOfTimeline(key) || INPUTS[key].counts)),
    );
    const keys = this.isCommon
      ? own
      : new Set(drafts.used.filter((match) => match !== this.demand || match.as).map(({ key }) => key));
    this.keys = [...keys].filter((key) => !INPUTS[key].choices) as Parameter[];
    this.readers = (own.size > 0 ? names : []).map((_, period) => {
      const fields = new Map(matching.matches.map(({ field }) => [field, inPeriod(field, period)]));
      const each = Object.assign(matching.copy(), { today: [] });
      for (const match of each.matches)
        Object.assign(match, {
          field: fields.get(match.field),
          replaces: match.replaces && fields.get(match.replaces),
        });
      return new DraftReader(each, { mayBeBlank: [], limitsShare: false });
    });
  }

  addTo(product: Planned, index: number): void {
    const { draft, problems, notes } = product;
    const remarks = this.demand?.field.byPeriod!.remarksAt?.(rowOf(this.demand.field, index));
    if (remarks) {
      addDoubts(product, ...remarks.doubts);
      notes.push(...remarks.notes);
      problems.push(...remarks.problems.map((message) => ({ message })));
    }
    const units = this.demand ? this.quantities(this.demand, index, product) : this.names.map(() => 0);
    const before = problems.length;
    for (const match of this.varying) if (match !== this.demand) this.check(match, index, product);
    const series = this.common ?? (problems.length > before ? {} : this.seriesOf(index, product));
    if (this.isCommon && problems.length === before) this.common = series;
    const { demand = this.demand?.as ? units.map(() => Number(draft.demand ?? 0)) : units, ...byPeriod } = series;
    Object.assign(product, { demand, byPeriod });
    draft.demand = undefined;
    // A note on the demand starts with the first period's figure, as if it held for all. Cut that part off.
    product.notes = notes.map((note) =>
      note.startsWith(`${labelOf("demand")} is `) ? note.replace(/^[^:]*: /, "") : note,
    );
    this.addOrders(product, index);
    if (!this.hasTrueZeros) this.doubtZeros(product, index);
  }

  private problemAt({ field, key }: Match, row: number, period: number, says: (name: string) => string): Problem {
    const { cell, text } = field.byPeriod!.placeOf(row, period);
    const name = `${quote(field.ownLabel ?? field.label)} in ${this.names[period]}${text && !cell ? ` (${text})` : ""}`;
    return { message: says(name), cell, keys: [key] };
  }

  /** NaN, with a problem added to the product, if the cell is not a number of 0 or more. */
  private numberIn(match: Match, row: number, period: number, product: Planned): number | undefined {
    const { reader, byPeriod } = match.field;
    const cell = byPeriod!.at(row, period);
    if (typeof cell === "number" && cell >= 0 && cell < Infinity) return cell;
    const isShare = INPUTS[match.key].unit.quantity !== "count";
    const read = reader.number(cell, "", isShare);
    const [assumed] = reader.notes.splice(0);
    if (assumed && !product.notes.some((note) => note.includes(", read as ")))
      product.notes.push(quote(match.field.label) + assumed);
    if (read.kind === "blank" || (MAY_BE_BLANK.includes(match.key) && saysNothing(cell))) return undefined;
    if (read.kind === "value" && read.value >= 0) return read.value;
    const rest = read.kind === "value" ? ` is ${formatNumber(read.value)}; it must be 0 or more.` : read.message;
    product.problems.push(this.problemAt(match, row, period, (name) => name + rest));
    return NaN;
  }

  private quantities(match: Match, index: number, product: Planned): number[] {
    const { field, factor = 1, converter } = match;
    const size = converter ? numberAt(converter.field, rowOf(converter.field, index)) ** converter.power : 1;
    const scale = factor * (size > 0 && size < Infinity ? size : NaN);
    const units = this.names.map((_, period) => this.numberIn(match, rowOf(field, index), period, product) || 0);
    if (Number.isNaN(scale) && units.some(Boolean))
      product.problems.push({
        message: `${quote(converter!.field.label)} must be a number above 0, since it converts ${quote(field.label)}.`,
      });
    return scale === 1 ? units : units.map((each) => Number((each * scale).toPrecision(15)) || 0);
  }

  private check(match: Match, index: number, product: Planned): void {
    const row = rowOf(match.field, index);
    if (!match.field.byPeriod!.has(row)) return;
    const values = this.names.map((_, period) => this.numberIn(match, row, period, product));
    const blank = values.indexOf(undefined);
    if (blank < 0 || MAY_BE_BLANK.includes(match.key) || values.every((value) => value === undefined)) return;
    product.problems.push(
      this.problemAt(
        match,
        row,
        blank,
        (name) => `${name} is blank. Give it a number for every period, even if that is 0.`,
      ),
    );
  }

  private seriesOf(index: number, { problems }: Planned): Series {
    const rows = this.readers.map((reader) => reader.read(index));
    rows.forEach((row, period) => {
      const own = [...this.readers[period].shared.problems, ...row.problems];
      const isNew = problems.length === 0 && this.reading.problems.length === 0;
      if (isNew && own.length > 0) problems.push({ ...own[0], message: `In ${this.names[period]}: ${own[0].message}` });
    });
    const series: Series = {};
    for (const key of this.keys) {
      const values = rows.map(({ draft }) => (typeof draft[key] === "number" ? draft[key] : 0));
      if (values.some((value) => value !== values[0])) series[key] = values;
    }
    return series;
  }

  private addOrders(product: Planned, index: number): void {
    const rows = this.orders.map((match) => this.quantities(match, index, product));
    const arriving = rows.length > 0 ? rows.reduce((sum, row) => sum.map((units, period) => units + row[period])) : [];
    if (!arriving.some(Boolean)) return;
    const total = arriving.reduce((sum, units) => sum + units, 0);
    const { draft } = product;
    if (draft.onOrder && Math.abs(Number(draft.onOrder) - total) > 1e-6 * total)
      addDoubts(
        product,
        `the ${formatNumber(Number(draft.onOrder))} on order is not used, since open orders by period give ${formatNumber(total)}`,
      );
    draft.onOrder = undefined;
    product.byPeriod = { ...product.byPeriod, onOrder: arriving };
  }

  /** A formula may get a blank as 0, and here 0 is not the same as a blank. */
  private doubtZeros(product: Planned, index: number): void {
    const { draft, byPeriod } = product;
    for (const { key, field } of this.reading.drafts.used) {
      const isCost =
        field.byPeriod &&
        INPUTS[key].unit.money &&
        !MAY_BE_BLANK.includes(key) &&
        byPeriod[key as Parameter]?.includes(0);
      const isLimit =
        key === "maxPurchase" &&
        !field.isPair &&
        draft.supplierUnitPrice &&
        !field.byPeriod &&
        !isBlank(field.at(rowOf(field, index))) &&
        draft[key] === 0;
      if (isCost || isLimit)
        addDoubts(product, `${quote(field.label)} is 0 or blank${isCost ? " in a period" : ""}, and is taken as 0`);
    }
  }
}
