// A block may say what a value is only with the unit after it, or with a heading: "Costs", then "Overtime | 50 | per
// unit".
import { isBlankOrZero } from "../../cells/grid";
import { Source } from "../../cells/source";
import { holdsValue, isText } from "../../cells/valueReader";
import { inputNamed } from "../../labels/meaning";
import { isOnlyUnit, phraseOf } from "../../labels/phrase";
import { isInputLabel } from "../headings";
import { keyOfRow, wordsOf } from "./rowKinds";

const OF_COSTS = /^(?:unit |relevant )?costs?(?: (?:data|information|inputs|assumptions|parameters))?$|^kosten$/;
/** Without "cost", labels such as "Overtime" would be read as hours or quantities. */
const PAID_FOR =
  /^(?:(?:regular|normal|straight)(?: time)?|over ?time|sub ?contract(?:ing|ed)?|outsourc(?:ing|ed))(?: production| output)?$|^(?:inventory|stock)?\s?(?:carrying|holding)$/;
const IS_RATE = /^\W*per\b|^\s*\//i;

interface Line {
  row: number;
  column: number;
  label: string;
  /** Two columns after the label; empty if there is none. */
  unit: string;
  isCost: boolean;
}

function linesIn({ cells }: Source): Line[] {
  let isUnderCosts = false;
  return cells.flatMap((line, row): Line[] => {
    const column = line.findIndex((cell, at) => isText(cell) && holdsValue(line[at + 1]));
    if (column < 0) {
      isUnderCosts = OF_COSTS.test(wordsOf(line.find(isText)));
      return [];
    }
    const [label, after] = [String(line[column]).trim(), line[column + 2]];
    const unit = isText(after) && isOnlyUnit(phraseOf(after)) ? after.trim() : "";
    if (isOnlyUnit(phraseOf(label)) || (!unit && !isBlankOrZero(after))) return [];
    const { money, isEach } = phraseOf(unit).unit;
    const isMoney = Boolean(money) || (IS_RATE.test(unit) ? isUnderCosts || Boolean(isEach) : isUnderCosts && !unit);
    return [{ row, column, label, unit, isCost: isMoney && PAID_FOR.test(wordsOf(label)) }];
  });
}

const asCost = ({ label, unit }: Line): string => `${label} cost ${unit}`.trim();

/** Moves a unit into its label where the label needs it, or where the units could be mistaken for the labels. */
export function withUnitsInLabels(source: Source): Source {
  const lines = linesIn(source);
  const isNamedCost = (line: Line): boolean => line.isCost && keyOfRow(asCost(line)) !== undefined;
  const others = lines.filter((line) => !isNamedCost(line));
  const inputsIn = (texts: string[]): number => new Set(texts.filter(isInputLabel).map(inputNamed)).size;
  const unitsPrevail =
    inputsIn(others.map(({ unit }) => unit)) >
    inputsIn(lines.map((line) => (isNamedCost(line) ? asCost(line) : line.label)));
  const changed = lines.filter((line) => isNamedCost(line) || (unitsPrevail && line.unit));
  if (changed.length === 0) return source;
  const cells = [...source.cells];
  for (const line of changed) {
    const label = isNamedCost(line) ? asCost(line) : `${line.label} (${line.unit})`;
    cells[line.row] = cells[line.row].map((cell, at) =>
      at === line.column ? label : at === line.column + 2 ? "" : cell,
    );
  }
  // Keep the sheet's own text, since the user's relabelling refers to it.
  const original = source.original ?? source.cells.map((line, row) => (line === cells[row] ? [] : line));
  return { ...source, cells, original };
}
