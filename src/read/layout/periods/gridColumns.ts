// Which column of a table by period names the products, and which says what each row holds.
import { holdsNumber, isText } from "../../cells/valueReader";
import { meaningOf } from "../../labels/meaning";
import { isOnlyUnit, phraseOf } from "../../labels/phrase";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { isInputLabel, isLineHeading, isProductHeading, isRemarkHeading, nameColumnIn, signsIn } from "../headings";
import { Body } from "./gridExtent";
import { fitAsDemand, isDemandKind, isSurelyNoProduct, kindOfRow, wordsOf } from "./rowKinds";

export interface LabelColumns {
  keyColumn?: number;
  measureColumn?: number;
}

const ROWS_SAMPLED = 300;
export const isDemand = (cell: unknown): boolean => isDemandKind(kindOfRow(cell));

export function labelColumns({ source: { cells }, headings, rows, sides, periods, repeats }: Body): LabelColumns {
  const sample = rows
    .slice(0, ROWS_SAMPLED)
    .filter((row) => !repeats.has(row) && periods.some((column) => holdsNumber(cells[row][column])));
  const textsIn = (column: number): string[] => sample.map((row) => cells[row][column]).filter(isText);
  const isOfUnits = (column: number): boolean =>
    isRemarkHeading(headings[column]) ||
    (textsIn(column).every((text) => isOnlyUnit(phraseOf(text))) &&
      sides.some((other) => other < column && textsIn(other).length > 0));
  const holdsMeasures = (column: number): boolean => {
    const texts = textsIn(column);
    if (PERIOD_MARKS.measure.test(wordsOf(headings[column])) && texts.some(isDemand)) return true;
    const [demands, sure] = [texts.filter(isDemand), texts.filter(isSurelyNoProduct)];
    if (isProductHeading(headings[column]) && !/^items?$/i.test(String(headings[column])))
      return sure.some(isDemand) && sure.length > texts.length / 2;
    // A textbook's rows may be only symbols.
    if (demands.length === 1 && texts.length > 1 && texts.every((text) => kindOfRow(text) !== "unknown")) return true;
    if (demands.length === 0)
      return texts.length > 0 && texts.every((text) => kindOfRow(text) !== "unknown") && sure.length > 0;
    if (
      sure.some(isDemand) ||
      texts.every((text) => kindOfRow(text) !== "unknown" && meaningOf(text).phrase.unknown.length === 0)
    )
      return true;
    // "Demand A" and "Demand B" are products, unless a total follows.
    const fit = Math.max(...demands.map(fitAsDemand));
    const hasTotal = texts.some((text) => kindOfRow(text) === "total" && signsIn(text).has("demand"));
    return (
      hasTotal ||
      (new Set(demands.filter((text) => fitAsDemand(text) === fit)).size === 1 && (fit > 3 || sure.length > 0))
    );
  };
  const texts = sides.filter((column) => textsIn(column).length > 0);
  const measureColumn = [
    ...texts.filter((column) => !isOfUnits(column)),
    ...texts.filter((column) => PERIOD_MARKS.measure.test(wordsOf(headings[column]))),
  ].find(holdsMeasures);
  const free = sides.filter((column) => column !== measureColumn);
  const headed = free[nameColumnIn(free.map((column) => headings[column]))];
  const isKey = (column: number): boolean =>
    texts.includes(column) &&
    !isOfUnits(column) &&
    !isLineHeading(headings[column]) &&
    !isInputLabel(headings[column]) &&
    (measureColumn === undefined ||
      (column < measureColumn &&
        textsIn(measureColumn).filter(isDemand).length > new Set(textsIn(measureColumn).filter(isDemand)).size));
  const lineColumn = measureColumn === undefined ? texts.find((column) => isLineHeading(headings[column])) : undefined;
  const isNamed =
    headed !== undefined && (measureColumn === undefined || isProductHeading(headings[headed]) || isKey(headed));
  return { measureColumn, keyColumn: isNamed ? headed : (free.find(isKey) ?? lineColumn) };
}
