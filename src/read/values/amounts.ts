// One cell as an amount: its number, in its own period, with its percentage, scale and pack allowed for.
import { formatNumber, formatPercent } from "../../model/format";
import { Draft, INPUTS, InputKey, InputValue, labelOf } from "../../model/inputs";
import { quote } from "../cells/grid";
import { isFilled, numberAt, sampleOf, shownAt } from "../field";
import { Problem } from "../findings/errors";
import { relabelFixes } from "../findings/fixes";
import { namedInput } from "../labels/meaning";
import { Match, isOptional } from "../matching/matching";
import { CurrencyCheck, currencyOf } from "../units/currencies";
import { isDerivedFromShare, percentForAmount } from "../units/unitChecks";

/** One product's inputs, not yet checked. */
export interface Row {
  draft: Draft;
  problems: Problem[];
  notes: string[];
  /** Inputs whose cell is there but cannot be read. */
  unreadable: InputKey[];
}

interface Judged {
  value?: InputValue;
  problem?: string;
}

export function addDoubt({ draft }: Row, clause: string): void {
  draft.doubts = [...(draft.doubts ?? []), clause];
}

export const isPlainNumber = (cell: unknown): cell is number =>
  typeof cell === "number" && cell >= 0 && cell < Infinity;

/** No format or unit could make one of its numbers a percentage, and its input takes no words. */
const takesNumbersUnjudged = ({ key, field, unit }: Match): boolean =>
  !field.formatAt && !unit.percent && key !== "carryingRate" && !INPUTS[key].choices;

/** Whether each plain number in a list's column is its row's value, as it stands. */
export const isPlainColumn = (match: Match): boolean =>
  match.field.count > 1 && !match.factor && !match.converter && takesNumbersUnjudged(match);

export class AmountReader {
  private currencies = new CurrencyCheck();
  private rowCurrencies: CurrencyCheck | undefined;

  constructor(used: readonly Match[]) {
    for (const match of used.filter(({ key, field }) => INPUTS[key].unit.money && isFilled(field)))
      for (const currency of match.unit.currencies) this.currencies.add(match, currency);
  }

  /** Forgets the currencies that the last row's cells showed, unless `keepsCurrencies`. */
  nextRow(keepsCurrencies = false): void {
    if (keepsCurrencies) this.currencies = this.rowCurrencies ?? this.currencies;
    this.rowCurrencies = undefined;
  }

  /** Undefined for a blank, and for a cell that cannot be read, in which case a problem is added to `row`. */
  valueAt(match: Match, index: number, row: Row): InputValue | undefined {
    const { field, factor, converter } = match;
    const at = field.count === 1 ? 0 : index;
    const cell = field.at(at);
    if (cell === "") return undefined;
    const value = isPlainNumber(cell) && takesNumbersUnjudged(match) ? cell : this.judge(match, at, row);
    if (typeof value !== "number" || !(factor || converter)) return value;
    const size = converter && numberAt(converter.field, converter.field.count === 1 ? 0 : index);
    if (converter && value && !(size! > 0))
      return this.fail(
        match,
        row,
        `${quote(converter.field.label)} must be a number above 0, since it converts ${quote(field.label)}.`,
      );
    return Number((value * (factor ?? 1) * (size ? size ** converter!.power : 1)).toPrecision(15));
  }

  private judge(match: Match, at: number, row: Row): InputValue | undefined {
    const { key, field } = match;
    const [cell, shown] = [field.at(at), shownAt(field, at)];
    const isShare = INPUTS[key].unit.percent || isDerivedFromShare(match);
    const read = isDerivedFromShare(match)
      ? field.reader.number(cell, quote(field.label))
      : field.reader.input(cell, key);
    if (field.reader.notes.length > 0) row.notes.push(...field.reader.notes.splice(0));
    if (shown.percent && !isShare)
      return this.fail(
        match,
        row,
        percentForAmount(match, typeof cell === "number" ? formatPercent(cell) : quote(cell)),
      );
    if (read.kind !== "value") return read.kind === "problem" ? this.fail(match, row, read.message) : undefined;
    if (typeof read.value !== "number") return read.value;
    if (read.value < 0 && isOptional(match))
      return this.fail(match, row, `${labelOf(key)} is ${read.value}; it must be 0 or more.`);
    const { value, problem } = isShare
      ? asShare(match, read.value, shown, row)
      : this.asAmount(match, read.value, shown.currency);
    return problem === undefined ? value : this.fail(match, row, problem);
  }

  private asAmount(match: Match, value: number, currency: string | undefined): Judged {
    if (value === 0 || !currency || !INPUTS[match.key].unit.money) return { value };
    this.rowCurrencies ??= new CurrencyCheck(this.currencies);
    return { value, problem: this.rowCurrencies.add(match, currencyOf(currency)) };
  }

  private fail(match: Match, row: Row, message: string): undefined {
    const { key, field } = match;
    if (isOptional(match)) {
      addDoubt(row, `${quote(field.label)} is not used`);
      row.notes.push(message);
    } else {
      const isPercentage = key === "carryingRate" && !match.unit.percent && sampleOf(field) > 1;
      const fixes = isPercentage ? relabelFixes(field, ["Carrying rate (%)", "Holding cost per unit"]) : undefined;
      row.problems.push({ message, cell: field.position && field.cell, keys: [key], fixes });
      row.unreadable.push(key);
    }
    return undefined;
  }
}

function asShare(match: Match, value: number, shown: ReturnType<typeof shownAt>, row: Row): Judged {
  const { key, field, inPoints, unit } = match;
  if (value === 0 || shown.percent) return { value };
  if (value >= (match.suspectFrom ?? Infinity) && value < 1)
    addDoubt(row, `${quote(field.label)} is read as ${formatPercent(value)}, not ${formatNumber(value)}%`);
  if (isDerivedFromShare(match)) return { value: inPoints ? value / 100 : value };
  const is = (): string => `${labelOf(key)} is ${formatNumber(value)}`;
  if (unit.percent) {
    if (!inPoints && Math.abs(value) > 1)
      return { problem: `${is()} with the unit %. Did you mean ${value}%? Type it with the % sign.` };
    const share = inPoints ? value / 100 : value;
    if (key === "carryingRate" && !inPoints && share > 0.1 && match.period && match.period !== "year")
      return {
        problem: `${is()} with the unit % per ${match.period}. Type it with the % sign: ${value}% or ${formatPercent(value)}.`,
      };
    // Under a "%" heading, 0.5 may have been meant as half a percent.
    if (!inPoints)
      row.notes.push(`${match.isSummed ? quote(field.label) : labelOf(key)} is read as ${formatPercent(share)}.`);
    return { value: share };
  }
  const isMixed = namedInput(field.meaning) === "holdingCost" && !field.isPair && !match.isSummed;
  if (key === "carryingRate" && (value > 1 || shown.currency || isMixed))
    return {
      problem: `${is()}. If it is a percentage, type it with the % sign; if it is money, give it as Holding cost per unit.`,
    };
  return { value };
}
