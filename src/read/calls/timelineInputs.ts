// What a plan by period takes from a range.
import { Period } from "../../model/calendar";
import { Draft, Parameter } from "../../model/inputs";
import { Problem } from "../findings/errors";
import { Reading } from "../values/index";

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
