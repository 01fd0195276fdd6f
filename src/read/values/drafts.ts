import { PERIODS } from "../../model/calendar";
import { calendarLack, periodHeld } from "../../model/conversion";
import { periodsIn } from "../../model/durations";
import { formatNumber } from "../../model/format";
import {
  Draft,
  INPUTS,
  InputKey,
  InputValue,
  Parameter,
  Periods,
  isDuration,
  labelOf,
  nameOf,
} from "../../model/inputs";
import { isFilled } from "../field";
import { relabelFixes } from "../findings/fixes";
import { IGNORE, addedTo, labelKey } from "../findings/relabel";
import { Match, Matching, isInForce } from "../matching/matching";
import { hasOwnPeriod } from "../units/periods";
import { SUMMED } from "../vocabulary/terms";
import { AmountReader, Row, isPlainColumn, isPlainNumber } from "./amounts";
import { complete, derive } from "./derived";
import { fitRemarks } from "./fitRemarks";
import { Outlooks } from "./outlooks";
import { Restatement, reconcile, restatementsIn } from "./restated";
import type { Zeros } from "./zeros";
import { RowDoubts } from "./rowDoubts";
import { putToday } from "./today";
import { measureOf } from "./wording";

/** Reads the values of a block, or of any row of a list, once the labels and units are settled. */
export class DraftReader {
  /** The matches in force: those that no override replaces, and the longer of two that restate each other. */
  readonly used: Match[];
  /** The overrides, which are the same in every row. */
  readonly shared: Row;
  private readonly amounts: AmountReader;
  /** The matches that each row reads: its own, then shared values that fill its gaps, then the parts of sums. */
  private readonly own: Match[];
  private readonly defaults: Match[];
  private readonly parts: Match[];
  /** The same as `own`, with a short cut to the cells of a plain column, which are most of a long list. */
  private readonly columns: { match: Match; key: InputKey; plainCellAt: ((row: number) => unknown) | undefined }[];
  private readonly derived: Match[];
  private readonly restatements: Restatement[];
  private readonly hasRepeats: boolean;
  private readonly costBySetupTime: Match | undefined;
  /** The carbon price that the carbon costs were stated at, where an override gives another. */
  private readonly firstCarbonPrice: Match | undefined;
  private readonly rowDoubts: RowDoubts;
  private readonly outlooks: Outlooks;

  /** `forecastsUnasked` acts like the override Forecast method = best. */
  constructor(
    private readonly matching: Matching,
    private readonly zeros: Zeros,
    forecastsUnasked = false,
  ) {
    const { matches } = matching;
    this.restatements = restatementsIn(
      matches.filter((match) => isFilled(match.field) && !hasOwnPeriod(match) && !match.isSummed),
    );
    this.used = matches.filter(
      (match) => isInForce(match, matches) && !this.restatements.some(({ shorter }) => shorter === match),
    );
    const whole = this.used.filter(({ isSummed }) => !isSummed);
    this.parts = this.used.filter(({ isSummed }) => isSummed);
    this.own = whole.filter(({ field }) => field.rank === 0 && !field.isShared);
    this.defaults = whole.filter(({ field }) => field.isShared);
    this.derived = this.used.filter(({ as }) => as);
    this.firstCarbonPrice = matching
      .given("carbonPrice")
      .slice(0, 1)
      .find((match) => !this.used.includes(match));
    this.hasRepeats = new Set(whole.map(({ key }) => key)).size < whole.length;
    this.columns = this.own.map((match) => ({
      match,
      key: match.key,
      plainCellAt: !this.hasRepeats && isPlainColumn(match) ? match.field.at : undefined,
    }));
    this.costBySetupTime = this.used.find(({ perSetupTime }) => perSetupTime);
    this.amounts = new AmountReader(this.used);
    this.rowDoubts = new RowDoubts(matching);
    this.outlooks = new Outlooks(matching, this.used);

    const draft = emptyDraft(matching, this.used);
    const { observed, warnings } = fitRemarks(matching.fields);
    if (observed) draft.observed = observed;
    const wording = measureOf(this.used);
    if (wording) draft.wording = wording;
    const doubted = zeros.mayBeBlank.filter((key) =>
      this.own.some((match) => match.key === key && !match.unit.mayBeZero),
    );
    if (doubted.length > 0) draft.zeroMayBeBlank = doubted;
    if (zeros.limitsShare) draft.typedZeros = ["maxShare"];
    if (forecastsUnasked) draft.forecastMethod = "best";
    this.shared = { draft, problems: [], notes: warnings, unreadable: [] };
    for (const match of whole.filter(({ field }) => field.rank > 0)) {
      this.put(match, 0, this.shared);
      draft[match.key] ??= 0;
    }
    this.amounts.nextRow(true);
    this.shared.draft = { ...draft };
  }

  read(index: number): Row {
    const row: Row = { draft: { ...this.shared.draft }, problems: [], notes: [], unreadable: [] };
    this.amounts.nextRow();
    for (const { match, key, plainCellAt } of this.columns) {
      const cell = plainCellAt?.(index);
      if (isPlainNumber(cell)) row.draft[key] = cell;
      else if (cell !== "") this.put(match, index, row);
    }
    for (const match of this.defaults)
      if (!row.draft[match.key] && !row.unreadable.includes(match.key))
        row.draft[match.key] = this.amounts.valueAt(match, index, row);
    for (const restatement of this.restatements) this.putRestated(restatement, index, row);
    for (const match of this.parts) this.addPart(match, index, row);
    if (this.costBySetupTime) this.putCostOfSetup(this.costBySetupTime, row);
    const statedAt = this.firstCarbonPrice && this.amounts.valueAt(this.firstCarbonPrice, index, row);
    if (statedAt) row.draft.carbon = { statedAt: Number(statedAt) };
    const forecasted = this.outlooks.forecast(row, index);
    for (const match of this.derived) derive(match, row);
    complete(row, this.used, this.shared.draft);
    this.rowDoubts.addTo(row, index);
    this.outlooks.addTo(row, index, forecasted);
    putToday(this.matching, index, row);
    return row;
  }

  /** The same, with Forecast method = best; undefined unless a history gives the demand and no method is named. */
  forecasting(): DraftReader | undefined {
    const isOpen = this.outlooks.mayForecast && !this.matching.has("forecastMethod");
    return isOpen ? new DraftReader(this.matching, this.zeros, true) : undefined;
  }

  /** What one match gives, before it is summed with any others. */
  amountOf(match: Match, index = 0): InputValue | undefined {
    return this.amounts.valueAt(match, index, { draft: {}, problems: [], notes: [], unreadable: [] });
  }

  private put(match: Match, index: number, row: Row): void {
    const value = this.amounts.valueAt(match, index, row);
    if (value === undefined) return;
    const { key, field } = match;
    const earlier = this.hasRepeats ? row.draft[key] : undefined;
    if (earlier !== undefined && earlier !== value) {
      const message = `${labelOf(key)} is given twice, as ${earlier} and as ${value}. Remove one of them.`;
      const isOnlyOne = this.used.every(
        (other) => other === match || labelKey(other.field.label) !== labelKey(field.label),
      );
      const fixes = isOnlyOne
        ? relabelFixes(field, [...(SUMMED.includes(key) ? [addedTo(nameOf(key))] : []), IGNORE])
        : undefined;
      row.problems.push({ message, cell: field.count === 1 ? field.cell : undefined, keys: [key], fixes });
    } else row.draft[key] = value;
  }

  private addPart(match: Match, index: number, row: Row): void {
    const { draft } = row;
    const key = match.key as Parameter;
    const value = this.amounts.valueAt(match, index, row);
    if (typeof value !== "number") return;
    const [own, common] = [match.period ?? draft.periods?.plan, periodHeld(draft, key)];
    const isTimed = INPUTS[key].unit.timePower && own && common;
    const factor = !isTimed ? 1 : isDuration(key) ? periodsIn(draft, common, own) : periodsIn(draft, own, common);
    if (Number.isNaN(factor) && value !== 0) {
      const { missing, cure } = calendarLack(draft, isDuration(key) ? common! : own!);
      const message = `${cure} The parts of ${labelOf(key)} are in ${own}s and in ${common}s.`;
      row.problems.push({ message, keys: [key], missing });
    }
    draft[key] = Number((Number(draft[key] ?? 0) + value * (factor || 1)).toPrecision(15));
  }

  private putRestated(restatement: Restatement, index: number, row: Row): void {
    const quiet: Row = { ...row, problems: [], notes: [], unreadable: [] };
    const long = this.amounts.valueAt(restatement.longer, index, quiet);
    const short = this.amounts.valueAt(restatement.shorter, index, row);
    if (typeof long !== "number" || typeof short !== "number" || !long || !short) return;
    const { note, problem } = reconcile(restatement, [long, short], row.draft);
    if (note) row.notes.push(note);
    if (problem)
      row.problems.push({
        message: problem,
        cell: restatement.shorter.field.position && restatement.shorter.field.cell,
      });
  }

  private putCostOfSetup({ key, perSetupTime: per }: Match, { draft, problems, notes }: Row): void {
    if (typeof draft[key] !== "number") return;
    const stated = draft.timedIn?.setupTime;
    const cost = stated ? draft[key] * Number(draft.setupTime) * periodsIn(draft, per!, stated) : NaN;
    if (cost > 0) {
      draft[key] = cost;
      draft.costed = ["setupTime"];
      notes.push(`${labelOf(key)} is ${formatNumber(cost)}: its cost per ${per} times the setup time.`);
    } else {
      const time = this.used.find((match) => match.key === "setupTime")?.field;
      const message = `Give Setup time in ${per}s, and say so in its label: ${labelOf(key)} is per ${per}.`;
      problems.push({ message, cell: time?.position && time.cell });
    }
  }
}

/** Every draft starts with the same properties, which keeps a long list quick. */
function emptyDraft({ period: plan }: Matching, used: Match[]): Draft {
  const draft: Draft = Object.fromEntries(used.map(({ key }) => [key, undefined]));
  // The parts of a sum are brought to the longest of their periods, and those of a time to the shortest unit.
  const order = ({ period }: Match): number => PERIODS.indexOf(period ?? plan ?? "year");
  const periodsOf = (timed: Match[], direction: number): Periods["stated"] =>
    Object.fromEntries(
      [...timed]
        .sort((first, second) => direction * (order(first) - order(second)))
        .flatMap(({ key, period, isSummed }) =>
          period ? [[key, period]] : isSummed && direction < 0 ? [[key, plan]] : [],
        ),
    );
  if (plan)
    draft.periods = {
      plan,
      stated: periodsOf(
        used.filter((match) => !hasOwnPeriod(match) && INPUTS[match.key].unit.timePower),
        -1,
      ),
    };
  if (used.some(hasOwnPeriod)) draft.timedIn = periodsOf(used.filter(hasOwnPeriod), 1);
  return draft;
}
