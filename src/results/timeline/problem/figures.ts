// One product's inputs as checked numbers for each period of the timeline.
import { Period } from "../../../model/calendar";
import { CARBON_COSTS, statedCarbonPrice } from "../../../model/carbon";
import { amountsOf } from "../../../model/check";
import { convertPeriods } from "../../../model/conversion";
import { Doubt } from "../../../model/doubts";
import { Amounts, Draft, InputKey, Parameter } from "../../../model/inputs";
import { InputProblem } from "../../../model/problem";
import { Series } from "../../../periods/problem";
import { TimelineInputs, TimelineProduct } from "../../../read";

/** Collects what is wrong, in doubt or assumed, as the parts of a product are built from it. */
export class Figures {
  readonly problems: InputProblem[] = [];
  readonly doubts: Doubt[];
  readonly notes: string[];
  /** An input that varies by period has its first period's value here. */
  readonly draft: Draft;
  /** As stated, each in its own period. */
  readonly amounts: Amounts;
  readonly period: Period | undefined;
  readonly demand: Series;

  constructor(
    private readonly given: TimelineProduct,
    private readonly inputs: TimelineInputs,
    /** Rows of one value, shared by all products so that a long list stays small. */
    private readonly constants: Map<number, Series>,
  ) {
    this.demand = given.demand;
    this.draft = { ...given.draft };
    for (const [key, values] of Object.entries(given.byPeriod) as [Parameter, Series][]) {
      this.draft[key] = values[0];
      this.checkRanges(key, values);
    }
    this.checkRanges("demand", given.demand);
    this.amounts = amountsOf(this.draft, this.problems);
    this.period = inputs.period ?? this.draft.periods?.plan;
    const { doubts = [], stockDoubts = [], stockFaults = [] } = this.draft;
    this.doubts = [...doubts, ...stockDoubts].map((clause) => ({ clause }));
    this.notes = [...given.notes];
    for (const message of stockFaults) this.problems.push({ keys: ["onHand"], message });
  }

  /** Whether the sheet has a value for it, even 0. */
  isGiven(key: InputKey): boolean {
    return this.draft[key] !== undefined;
  }

  /** Whether it is other than 0 in any period. */
  has(key: Parameter): boolean {
    return this.given.byPeriod[key]?.some(Boolean) ?? this.amounts[key] !== 0;
  }

  isByPeriod(key: Parameter): boolean {
    return key in this.given.byPeriod;
  }

  constant(value: number): Series {
    if (!this.constants.has(value)) this.constants.set(value, Array(this.demand.length).fill(value));
    return this.constants.get(value)!;
  }

  /** An input's value in each period, not yet converted from its stated period. */
  stated(key: Parameter): Series {
    return this.given.byPeriod[key] ?? this.constant(this.amounts[key]);
  }

  /** An input's value in each period, converted to the timeline's period. */
  series(key: Parameter): Series {
    const factor = this.has(key) ? this.conversion(key) * this.carbonFactor(key) : 1;
    return factor === 1 ? this.stated(key) : this.each((at) => this.stated(key)[at] * factor);
  }

  sum(...keys: Parameter[]): Series {
    const rows = keys.filter((key) => this.has(key)).map((key) => this.series(key));
    if (rows.length < 2) return rows[0] ?? this.constant(0);
    return this.each((at) => rows.reduce((sum, row) => sum + row[at], 0));
  }

  each(valueAt: (period: number) => number): Series {
    const values = this.demand.map((_, at) => valueAt(at));
    return values.every((value) => value === values[0]) ? (this.constants.get(values[0]) ?? values) : values;
  }

  needs(key: Parameter, message: string): void {
    this.problems.push({ keys: [key], missing: [key], message });
  }

  /** Each input is converted alone, so that a rate per hour needs no calendar until it has to be one per month. */
  private conversion(key: Parameter): number {
    const { periods } = this.draft;
    const stated = periods?.stated[key];
    if (!stated || stated === this.period) return 1;
    const value = this.stated(key).find(Boolean)!;
    const amounts = { [key]: 1 } as Amounts;
    const alone = { ...this.draft, [key]: value, periods: { plan: this.period!, stated: { [key]: stated } } };
    const problem = convertPeriods(alone, amounts);
    if (problem) this.problems.push(problem);
    return problem ? 1 : amounts[key];
  }

  private carbonFactor(key: Parameter): number {
    const statedAt = CARBON_COSTS.some((each) => each === key) && statedCarbonPrice(this.draft);
    return statedAt ? this.amounts.carbonPrice / statedAt : 1;
  }

  private checkRanges(key: Parameter, values: Series): void {
    const isUnusual = (value: number): boolean => value < 0 || value > 1e15;
    const at = values.findIndex(isUnusual);
    if (at < 0) return;
    const found: InputProblem[] = [];
    amountsOf({ [key]: values[at] }, found);
    for (const problem of found)
      this.problems.push({ ...problem, message: `In ${this.inputs.periodNames[at]}, ${problem.message}` });
  }
}
