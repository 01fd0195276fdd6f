// The lists, the tables of lines and the block that stand around a range's periods.
import { Source, without } from "../../cells/source";
import { holdsNumber, holdsValue, isText } from "../../cells/valueReader";
import { unlessRefused } from "../../findings/errors";
import { takePriceBands } from "../bands/priceBands";
import { nameColumnIn } from "../headings";
import { Tables, blockAround, trimmed } from "../index";
import { keyedTables, wholeTableIn } from "../join/further";
import { rowAt } from "../loose";
import { makeAndBuy } from "../makeAndBuy";
import { productColumns } from "../productColumns";
import { productsAcross } from "../productsAcross";
import { FoundTable, outside, tableIn } from "../tables";
import { restAround, tableUnderTexts } from "./find";
import { inputsAcross } from "./inputsAcross";
import { lineTableIn } from "./lines";
import { withoutBlockUnder } from "./lists";
import { PeriodFields } from "./periodTable";
import { labelledName } from "./productName";
import { isSurelyNoProduct } from "./rowKinds";
import { withUnitsInLabels } from "./unitsBeside";

const MOST_LISTS = 4;

/** Labels down the side with several values each: for making and for buying, or for each product. */
function inColumns(source: Source, isForList: boolean): Tables[] | undefined {
  const block = trimmed(source);
  const sources = isForList ? undefined : makeAndBuy(block);
  const products = isForList ? productsAcross(block) : undefined;
  if (!products) return sources && [sources];
  const list = productColumns(products.source, 0);
  return [{ fields: list.fields, problems: list.problems, list }, blockAround(outside(block, products.area))];
}

/** Whether a table is really a block for one product: "Item | Bolt" over lines such as "Hours per unit | 2". */
function isNamedBlock({ source: { cells }, headerRow }: FoundTable): boolean {
  const lines = cells.slice(headerRow + 1).filter((line) => line.some(holdsNumber));
  return labelledName(cells[headerRow]) !== undefined && lines.every((line) => isSurelyNoProduct(line.find(isText)));
}

/** Empties a row such as "Item | Bolt", which would be mistaken for a table's headings. */
function withoutName(source: Source): Source {
  const row = source.cells.findIndex((line) => !line.some(holdsValue) && labelledName(line) !== undefined);
  const isOnlyName =
    row >= 0 && source.cells[row].filter(isText).length === 2 && isSurelyNoProduct(source.cells[row + 1]?.find(isText));
  return isOnlyName ? without(source, rowAt(row)) : source;
}

/** `products` are the names in the demand, where that is a list. */
export function around(given: Source, rank: number, products: readonly unknown[]): PeriodFields[] {
  const found: PeriodFields[] = [];
  const none = { problems: [], ofLines: [], findings: [] };
  const across = products.length > 1 ? inputsAcross(given, products) : undefined;
  if (across) found.push({ ...none, ...across.own });
  let source = across?.rest ?? given;
  while (found.length < MOST_LISTS && source.cells.length > 0) {
    const whole = tableIn(source) ?? tableUnderTexts(source) ?? wholeTableIn(source)?.table;
    const table = whole && (isNamedBlock(whole) || lineTableIn(whole) ? whole : withoutBlockUnder(whole, products));
    const isKeyed =
      table &&
      !isNamedBlock(table) &&
      (nameColumnIn(table.source.cells[table.headerRow]) >= 0 || table.source.cells.length > table.headerRow + 2);
    const own =
      table &&
      (lineTableIn(table) ??
        (isKeyed && !takePriceBands(table.source, rank).fields.length ? keyedTables({ source, table }) : undefined));
    if (!own) break;
    found.push({ ...none, ...own });
    source = restAround(source, { ...table, area: { ...table.area, columns: Math.min(table.area.columns, 16_384) } });
  }
  if (source.cells.length === 0) return found;
  const { rest, fields: bands } = takePriceBands(withoutName(source), 0);
  const block = blockAround(withUnitsInLabels(rest));
  const isUnread = block.fields.length > 0 && block.fields.every(({ loose }) => loose);
  const parts = (isUnread && unlessRefused(() => inColumns(rest, products.length > 0))) || [block];
  return [...found, ...[...parts, { fields: bands }].map((part) => ({ ...none, ...part }))];
}
