// Step 1: from cells to tables. A range may hold a block, a list, a history and a price list together.
import { isChoiceWord } from "../cells/choices";
import { isBlankOrZero, widthOf } from "../cells/grid";
import { withMergesFilled } from "../cells/merges";
import { Source, partOf, turned, without } from "../cells/source";
import { holdsNumber, holdsValue, isText } from "../cells/valueReader";
import { Field, Found } from "../field";
import { InputError, refuseIfTooMany } from "../findings/errors";
import { inputNamed, likelyInput } from "../labels/meaning";
import { splitQuantity } from "../labels/quantities";
import { takePriceBands } from "./bands/priceBands";
import { blockFields } from "./block";
import { withCalendarRemark } from "./calendarRemarks";
import {
  isInputLabel,
  isProductHeading,
  isResultLabel,
  isStockHeading,
  nameColumnIn,
  namesForecastMethod,
} from "./headings";
import { longHistory } from "./history/long";
import { wideHistory } from "./history/wide";
import { keyColumnsOf, keyedTables, wholeTableIn } from "./join/further";
import { Joined, joinTables } from "./join/index";
import { NO_LABEL, OTHER_TABLE, WORKINGS, looseArea, wholeOf } from "./loose";
import { makeAndBuy } from "./makeAndBuy";
import { layoutOf } from "./orientation";
import { Overrides, isRange, overrideFields, sourcesOf, valuePlaces } from "./overrides";
import { ProductColumns, productColumns } from "./productColumns";
import { productsAcross } from "./productsAcross";
import { withStartDate } from "./startDate";
import { FoundTable, outside, tableIn } from "./tables";
import { SeveralValueColumns } from "./valueColumns";

export interface Tables extends Found {
  /** Undefined for one product. */
  list?: ProductColumns;
}

/** A block needs a few dozen cells; a range with far more in it is something else. */
const MOST_BLOCK_CELLS = 100_000;
const MOST_TABLES = 8;

/** It throws an InputError where the range has no clear layout. */
export function findTables(given: Source, extras: Overrides): Tables {
  const { first, joined } = tablesToJoin(given, extras);
  // A blank takes the place of each table, so that the overrides keep their ranks.
  const overrides = extras.map((each, index) => (joined.some(({ place }) => place === index + 1) ? "" : each));
  const alone = first ?? withPriceBands(given, overrides);
  const own = joined.length > 0 ? joinTables(alone, joined) : alone;
  if (own.list) refuseIfTooMany(own.list.endRow - own.list.firstRow, "rows");
  const all = withOverrides(own, overrides, given);
  const sources = [given, ...joined.map(({ source }) => source)];
  return { ...all, fields: sources.reduce(withStartDate, withCalendarRemark(all.fields, given)) };
}

function withPriceBands(given: Source, overrides: Overrides): Tables {
  const { rest, fields: bands } = takePriceBands(withMergesFilled(given), 0);
  const own = ownTables(rest, overrides);
  return { ...own, fields: [...own.fields, ...bands] };
}

/** The tables among the overrides; and if there are any, the first range as one of them. */
function tablesToJoin(given: Source, extras: Overrides): { first?: Tables; joined: (Joined & { source: Source })[] } {
  const values = valuePlaces(extras);
  const further = sourcesOf(extras, given).flatMap((source, index) => {
    const whole = isRange(source) && !values.includes(index) ? wholeTableIn(source) : undefined;
    return whole ? [{ ...whole, place: index + 1 }] : [];
  });
  if (further.length === 0) return { joined: [] };
  const own = wholeTableIn(given);
  const all = [...(own ? [{ ...own, place: 0 }] : []), ...further];
  const keyColumns = keyColumnsOf(all.map(({ table }) => table));
  const read = all.flatMap(({ source, table, place }, at) => {
    const tables = keyedTables({ source, table }, keyColumns[at]);
    return tables ? [{ ...withShared(tables, outside(source, table.area)), source, place }] : [];
  });
  const joined = read.filter(({ place }) => place > 0);
  return { first: joined.length > 0 ? read.find(({ place }) => place === 0) : undefined, joined };
}

/**
 * Released formulas read some Make and Buy columns as two products. That stays, unless an outsourced share is given.
 */
function ownTables(source: Source, overrides: Overrides): Tables {
  const givesShare = (): boolean =>
    overrideFields(overrides, source).fields.some(({ meaning }) => likelyInput(meaning) === "outsourcedShare");
  try {
    const own = tablesIn(source);
    const isPair = own.list && own.list.endRow - own.list.firstRow === 2;
    return (isPair && givesShare() && makeAndBuy(trimmed(source))) || own;
  } catch (error) {
    const sources = error instanceof SeveralValueColumns ? makeAndBuy(trimmed(source)) : undefined;
    if (!sources) throw error;
    return sources;
  }
}

export function withOverrides(own: Tables, overrides: Overrides, { isFormula }: Source): Tables {
  const whenUnsettled = own.list ? undefined : own.fields[0]?.reader.mark;
  const extra = overrideFields(overrides, { whenUnsettled, isFormula });
  return { ...own, fields: [...own.fields, ...extra.fields], problems: [...own.problems, ...extra.problems] };
}

const asTables = (list: ProductColumns): Tables => ({ fields: list.fields, problems: list.problems, list });

function tablesIn(source: Source, depth = 0): Tables {
  const table = tableIn(source);
  if (!table) return withoutTable(source, depth);
  const around = outside(source, table.area);
  const history = wideHistory(table) ?? longHistory(table);
  if (!history && depth < MOST_TABLES && isWorkings(table, around)) return withWorkings(source, table, depth);
  const own = history ?? listIn(table);
  return own ? withShared(own, around) : withoutTable(source, depth);
}

/** The table as a list of products; undefined if its headings are not those of a list. */
function listIn({ source, headerRow }: FoundTable): Tables | undefined {
  const layout = layoutOf(source.cells);
  if (layout.kind === "products") return asTables(productColumns(source, layout.headerRow));
  return layout.kind === "down" &&
    (nameColumnIn(source.cells[headerRow]) >= 0 || source.cells[headerRow].some(isStockHeading))
    ? asTables(productColumns(source, headerRow))
    : undefined;
}

const isAmount = (cell: unknown): boolean => holdsValue(cell) || splitQuantity(cell) !== undefined;

const givesDemand = ({ cells }: Source): boolean =>
  cells.some((line) => line.some(isAmount) && line.some((cell) => isText(cell) && inputNamed(cell) === "demand"));

/**
 * Whether a table is the author's own trials, such as cost by lot size: it names no products, and a block has the
 * demand.
 */
function isWorkings({ source, headerRow }: FoundTable, around: Source): boolean {
  const header = source.cells[headerRow];
  return givesDemand(around) && !(header.some(isProductHeading) && header.some(isInputLabel));
}

function withWorkings(source: Source, table: FoundTable, depth: number): Tables {
  const loose = table.source.cells[table.headerRow]?.some(isResultLabel) ? WORKINGS : OTHER_TABLE;
  const rest = tablesIn(without(source, table.area), depth + 1);
  return { ...rest, fields: [...rest.fields, ...looseArea(source, table.area, loose)] };
}

/** Adds what stands above, below or beside a table. */
function withShared(own: Tables, around: Source): Tables {
  const shared = blockAround(around);
  const fields = own.list ? shared.fields.map((field): Field => ({ ...field, isShared: true })) : shared.fields;
  return { ...own, fields: [...own.fields, ...fields], problems: [...own.problems, ...shared.problems] };
}

export function blockAround(source: Source, depth = 0): Found {
  if (
    !source.cells.some((line) => line.some((cell) => isAmount(cell) || isChoiceWord(cell) || namesForecastMethod(cell)))
  )
    return { fields: [], problems: [] };
  const other = depth < MOST_TABLES ? tableIn(source) : undefined;
  if (other) {
    const rest = blockAround(without(source, other.area), depth + 1);
    return { ...rest, fields: [...rest.fields, ...looseArea(source, other.area, OTHER_TABLE)] };
  }
  try {
    return blockFields(trimmed(source), layoutOf(source.cells).kind === "across");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fields: looseArea(source, wholeOf(source), NO_LABEL), problems: [] };
  }
}

/** A block, or labels down the side with a column for each product. */
function withoutTable(source: Source, depth: number): Tables {
  const layout = layoutOf(source.cells);
  if (layout.kind === "products") return asTables(productColumns(source, layout.headerRow));
  const block = trimmed(source);
  try {
    return blockFields(block, layout.kind === "across");
  } catch (error) {
    if (!(error instanceof SeveralValueColumns) || layout.kind === "across") throw error;
    const trials = depth < MOST_TABLES ? trialsAcross(block) : undefined;
    if (trials) return withWorkings(block, trials, depth);
    const products = productsAcross(block);
    if (!products) throw error;
    return withShared(
      asTables({ ...productColumns(products.source, 0), isAcross: true }),
      outside(block, products.area),
    );
  }
}

/**
 * The author's own trials laid out across: rows of three or more numbers, under a block that has the demand. The
 * table's `source` is turned on its side.
 */
function trialsAcross(source: Source): FoundTable | undefined {
  const isTrial = (line: readonly unknown[] = []): boolean => line.filter(holdsNumber).length >= 3;
  const row = source.cells.findIndex((line) => isTrial(line));
  let rows = 0;
  while (row >= 0 && isTrial(source.cells[row + rows])) rows++;
  const area = { ...wholeOf(source), row, rows };
  const table = turned(partOf(source, area));
  const headerRow = table.cells.findIndex((line) => line.some(isText));
  const isOfTrials = table.cells[headerRow]?.some(isResultLabel) && givesDemand(outside(source, area));
  return isOfTrials ? { area, source: table, headerRow } : undefined;
}

/** Drops the empty rows of a range selected too large, such as whole columns. */
export function trimmed(source: Source): Source {
  let end = source.cells.length;
  while (end > 0 && source.cells[end - 1].every(isBlankOrZero)) end--;
  // One more row, for labels that run across above values that are all 0.
  const cells = source.cells.slice(0, end + 1);
  if (cells.length * widthOf(cells) > MOST_BLOCK_CELLS) {
    throw new InputError(
      `The range has ${end} rows but no header of input labels. Select just the labels and their values.`,
    );
  }
  return { ...source, cells };
}
