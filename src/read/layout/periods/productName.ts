// The name that a sheet gives its one product: "Part no. | HSG-220", "Item: Bolt".
import { isBlankOrZero } from "../../cells/grid";
import { holdsNumber, isText } from "../../cells/valueReader";
import { isOnlyUnit, phraseOf } from "../../labels/phrase";
import { isCaption, isNameHeading, isProductHeading, isScenarioHeading } from "../headings";
import { stampOf } from "../history/stamps";
import { isSurelyNoProduct, wordsOf } from "./rowKinds";
import { kindOver } from "./runs";

export type Name = string | number;

/** These titles are each about one product. */
const OF_ONE = /^(?:master (?:production )?schedule|mps|mrp(?: record)?)(?: for)?$/i;
/** Other words for a product. They are not product headings, since over a column they may be only a detail of one. */
const OF_GOODS =
  /^(?:ingredient|component|commodity|(?:raw|packaging) material|finished goods?|goods|consumable|spare part|assembly|chemical|reagent|drug|medicine|zutat|rohstoff)(?: (?:name|code|no|number|id))?$/;
const namesGoods = (label: string): boolean => isProductHeading(label) || OF_GOODS.test(wordsOf(label));
const OF_CODE = /sku|no\b|nr|num|code|id\b|#/i;

export const mayBeName = (cell: unknown): cell is string =>
  isText(cell) &&
  !isSurelyNoProduct(String(cell)) &&
  !isCaption(cell) &&
  !isNameHeading(cell) &&
  !kindOver(cell) &&
  !(isScenarioHeading(cell) && !cell.includes(" ")) &&
  !(cell.length > 2 && (isOnlyUnit(phraseOf(cell)) || stampOf(cell)?.caption === ""));

/** The name that a label gives in this row, if one does. */
export function labelledName(line: readonly unknown[]): Name | undefined {
  for (const [column, cell] of line.entries()) {
    if (!isText(cell)) continue;
    const [, label = "", own] = /^([^:]+):\s*(\S.*)$/.exec(cell.trim()) ?? [];
    const isLabel = namesGoods(label) || OF_ONE.test(label.trim());
    if (isLabel && (mayBeName(own) || holdsNumber(own))) return own;
    if (!namesGoods(cell)) continue;
    const [value, next] = line.slice(column + 1, column + 3);
    // "Material | 4.50" is a cost, and "SKU | 1 | 2" heads periods.
    if (holdsNumber(value) && OF_CODE.test(cell) && !holdsNumber(next)) return value as Name;
    if (mayBeName(value) && !/^\W*\d[\d.,]*\W* |^\p{Sc}/u.test(value)) return value.trim();
    if (isBlankOrZero(value) && cell.trim().endsWith(":") && mayBeName(next)) return next.trim();
  }
  return undefined;
}
