// Doubts that a sheet's titles and names raise about taking its numbers as they stand.
import { formatList } from "../../../model/format";
import { quote } from "../../cells/grid";
import { Source } from "../../cells/source";
import { holdsNumber, isText } from "../../cells/valueReader";
import { Finding } from "../../findings/finding";
import { layoutDoubt } from "./periodTable";
import { isSurelyNoProduct, wordsOf } from "./rowKinds";

const ROWS_WITH_TITLES = 10;
const SCALED = /\bin (?:thousands|millions)\b|(?:^|[\s('’$€£])000['’]?s?(?:$|[\s)])/i;
const CASE_WORD =
  /^(?:base|baseline|upside|downside|low|high|mid|best|worst|likely|optimistic|pessimistic|case|scenario|plan|budget|actuals?|forecast|last|this|next|prior|year|fy\d*|20\d\d)$/;

/** Doubts a title such as "In thousands". A scale in a label is handled with its unit, but a title has no field. */
export function scaleDoubts({ cells }: Source): Finding[] {
  const title = cells
    .slice(0, ROWS_WITH_TITLES)
    .filter((line) => !line.some(holdsNumber))
    .flat()
    .find((cell) => isText(cell) && SCALED.test(cell) && !isSurelyNoProduct(cell));
  if (title === undefined) return [];
  const cure = "Give the demand in single units, and each cost in whole money.";
  return [layoutDoubt(`the sheet says ${quote(title)}, but its numbers are taken as they stand`, cure)];
}

export function scenarioDoubts(products: readonly unknown[]): Finding[] {
  const isCase = (name: unknown): boolean =>
    isText(name) &&
    !holdsNumber(name) &&
    wordsOf(name)
      .split(" ")
      .every((word) => CASE_WORD.test(word));
  if (products.length < 2 || !products.every(isCase)) return [];
  const names = formatList(products.slice(0, 3).map(quote));
  return [
    layoutDoubt(`${names} are planned together as products`, "If they are versions of one plan, select only one."),
  ];
}
