import { formatList } from "../../model/format";
import { Draft, InputKey, labelOf } from "../../model/inputs";
import { Table, isBlank, isBlankOrZero } from "../cells/grid";
import { isText } from "../cells/valueReader";
import { Problem } from "../findings/errors";
import { namesHours } from "../labels/timeline";
import { isTotal } from "../layout/headings";
import { Joining, ProductColumns, textIn, textOf } from "../layout/productColumns";
import { Row, addDoubt } from "./amounts";
import { discontinuedIn } from "./discontinued";
import { Reading } from "./index";

export type Product =
  | { kind: "gap" }
  | {
      kind: "product";
      name: string | number;
      draft: Draft;
      problems: Problem[];
      notes: readonly string[];
      /** Of several tables, those that have no row for it. */
      lacking?: readonly string[];
    };

/** Rows are read one at a time, on demand, so that a long list is never held twice. */
export interface ProductList {
  kind: "products";
  reading: Reading;
  nameHeading: string;
  count: number;
  /** What was assumed for every row. Each product has these and its own. */
  notes: string[];
  product(index: number): Product;
  /** The list's columns of text, the name among them. */
  textHeadings: string[];
  texts(index: number): Table[number];
}

export function productList(reading: Reading, columns: ProductColumns): ProductList {
  const { drafts } = reading;
  const { source, nameColumn, headerRow, firstRow, endRow } = columns;
  const fields = columns.fields.filter(({ loose }) => !loose);
  const [header, body] = [source.cells[headerRow], source.cells.slice(firstRow, endRow)];
  const width = body.reduce((least, row) => Math.min(least, Math.max(row.length, header.length)), Infinity);
  const everyRow = reading.notes.length > 0 ? [reading.notes.join(" ")] : [];

  const textAt = (index: number, column: number): string | number => textIn(columns, index, column);
  const hasHistory = fields.some(({ history }) => history);
  const isGap = (index: number): boolean => {
    const name = nameColumn === undefined ? undefined : body[index][nameColumn];
    if (isBlankOrZero(name)) return fields.every((field) => isNoValue(field.at(index))) || isTotal(body[index][0]);
    return isTotal(name) || (hasHistory && namesHours(name)) || (isGrouped && isOfGroup(body[index], String(name)));
  };
  // A stock list has a heading over each group of products, or a total under it. Neither has a product's other texts.
  const isGrouped = reading.matching.today.length > 0 && !columns.joining && header.length > 3;
  const isOfGroup = (line: readonly unknown[], name: string): boolean =>
    line.every((cell, column) => column === nameColumn || isBlank(cell)) ||
    (/^\s*(?:sub-?)?total\b/i.test(name) && columns.textColumns.length > 1 && line.filter(isText).length === 1);
  const mostRowsHave = (key: InputKey): boolean => {
    const field = drafts.used.find(
      (match) => match.key === key && match.field.rank === 0 && !match.field.isShared,
    )?.field;
    const vote = (index: number): number => (isBlankOrZero(field!.at(index)) ? (isGap(index) ? 0 : -1) : 1);
    return field !== undefined && body.reduce((votes, _, index) => votes + vote(index), 0) > 0;
  };
  const isPriced = mostRowsHave("price");
  const usualCost = (["unitCost", "materialCost"] as const).find(mostRowsHave);

  const discontinuedAt = reading.matching.today.length > 0 ? discontinuedIn(columns) : undefined;

  const product = (index: number): Product => {
    if (isGap(index)) return { kind: "gap" };
    const row = drafts.read(index);
    const { draft, problems, notes } = row;
    const discontinued = discontinuedAt?.(index);
    if (discontinued) draft.discontinued = discontinued;
    const lacking = columns.joining && addJoining(row, columns.joining(index));
    if (body[index].length > width) {
      problems.unshift({
        message: `The row has ${body[index].length} fields and the header ${width}. Put quotes around any value that holds the separator.`,
      });
    }
    if (isPriced && draft.demand && !draft.price && problems.length === 0) {
      problems.push({
        message: `${labelOf("price")} is blank or 0, but most rows have one. Fill it in, or type best to plan this row for least cost.`,
        missing: ["price"],
      });
    }
    if (usualCost && !draft[usualCost] && !draft.supplierUnitPrice)
      notes.push(`${labelOf(usualCost)} is 0 or blank, unlike most rows.`);
    const name = nameColumn === undefined ? index + 1 : textAt(index, nameColumn);
    return {
      kind: "product",
      name,
      draft,
      problems,
      lacking,
      notes: notes.length > 0 ? notes.concat(everyRow) : everyRow,
    };
  };

  const headingOf = (column: number, otherwise: string): string => String(textOf(header[column])).trim() || otherwise;
  const textColumns = [...new Set([...(nameColumn === undefined ? [] : [nameColumn]), ...columns.textColumns])].sort(
    (first, second) => first - second,
  );
  return {
    kind: "products",
    reading,
    nameHeading: nameColumn === undefined ? "Row" : headingOf(nameColumn, "Product"),
    count: body.length,
    notes: reading.notes,
    product,
    textHeadings: [
      ...(nameColumn === undefined ? ["Row"] : []),
      ...textColumns.map((column) => headingOf(column, column === nameColumn ? "Product" : `Column ${column + 1}`)),
    ],
    texts: (index) => [
      ...(nameColumn === undefined ? [index + 1] : []),
      ...textColumns.map((column) => textAt(index, column)),
    ],
  };
}

/** Returns the tables that lack the product, if any do. */
function addJoining(row: Row, { lacking, hasNoSales, fault, doubts, notes }: Joining): string[] | undefined {
  if (lacking.length > 0) row.draft.unmatched = { hasNoSales };
  if (fault) row.problems.push({ message: fault });
  if (lacking.length > 0) addDoubt(row, `it is not in ${formatList(lacking, "or")}`);
  for (const doubt of doubts) addDoubt(row, doubt);
  row.notes.push(...notes);
  return lacking.length > 0 ? lacking : undefined;
}

/** A row with no name and only text is a note under the list. */
const isNoValue = (cell: unknown): boolean => isBlankOrZero(cell) || isText(cell);
