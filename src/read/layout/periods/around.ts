// The lists, the tables of lines and the block that stand around a range's periods.
import { Source } from "../../cells/source";
import { unlessRefused } from "../../findings/errors";
import { takePriceBands } from "../bands/priceBands";
import { nameColumnIn } from "../headings";
import { Tables, blockAround, trimmed } from "../index";
import { keyedTables, wholeTableIn } from "../join/further";
import { makeAndBuy } from "../makeAndBuy";
import { productColumns } from "../productColumns";
import { productsAcross } from "../productsAcross";
import { outside, tableIn } from "../tables";
import { restAround, tableUnderTexts } from "./find";
import { inputsAcross } from "./inputsAcross";
import { lineTableIn } from "./lines";
import { PeriodFields } from "./periodTable";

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

/** `products` are the names in the demand, where that is a list. */
export function around(given: Source, rank: number, products: readonly unknown[]): PeriodFields[] {
  const found: PeriodFields[] = [];
  const none = { problems: [], ofLines: [], findings: [] };
  const across = products.length > 1 ? inputsAcross(given, products) : undefined;
  if (across) found.push({ ...none, ...across.own });
  let source = across?.rest ?? given;
  while (found.length < MOST_LISTS && source.cells.length > 0) {
    const table = tableIn(source) ?? tableUnderTexts(source) ?? wholeTableIn(source)?.table;
    const isKeyed =
      table &&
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
  const { rest, fields: bands } = takePriceBands(source, 0);
  const block = blockAround(rest);
  const isUnread = block.fields.length > 0 && block.fields.every(({ loose }) => loose);
  const parts = (isUnread && unlessRefused(() => inColumns(rest, products.length > 0))) || [block];
  return [...found, ...[...parts, { fields: bands }].map((part) => ({ ...none, ...part }))];
}
