// An item list, a sales history and a stock list as one list, with a row for every key that any of them has.
import { formatList } from "../../../model/format";
import { isBlankOrZero, quote } from "../../cells/grid";
import { Field } from "../../field";
import { InputError } from "../../findings/errors";
import { likelyInput } from "../../labels/meaning";
import { squash } from "../../labels/spelling";
import { isBareCount, todayInputNamed } from "../../labels/today";
import { Tables } from "../index";
import { setLoose } from "../loose";
import { Joining, ProductColumns, textIn } from "../productColumns";
import { differsIn, joinedColumn, joinedHistory } from "./columns";
import { Aligned, Side, align } from "./keys";

/** A further table, with its place among the ranges. */
export interface Joined extends Tables {
  place: number;
}

type Table = Side & { fields: Field[]; kind: keyof typeof NAMES };

const NAMES = {
  sales: "sales history",
  stock: "stock list",
  orders: "open orders",
  items: "item list",
  demand: "demand table",
};

const isColumn = ({ isInList, history }: Field): boolean => Boolean(isInList ?? history);

function kindOf(fields: Field[]): Table["kind"] {
  if (fields.some(({ history }) => history)) return "sales";
  if (fields.some(({ byPeriod }) => byPeriod?.remarksAt)) return "demand";
  const columns = fields.filter((field) => isColumn(field) && !field.loose);
  if (columns.length > 0 && columns.every(({ byPeriod, meaning }) => byPeriod && likelyInput(meaning) === "onOrder"))
    return "orders";
  const keys = columns.map(({ label }) => (isBareCount(label) ? "onHand" : todayInputNamed(label)));
  if (keys.includes("onHand")) return "stock";
  const isOfOrders = columns.every(
    ({ meaning }, at) => keys[at] === "onOrder" || keys[at] === "owed" || (!keys[at] && !likelyInput(meaning)),
  );
  return isOfOrders && keys.some(Boolean) ? "orders" : "items";
}

export function joinTables(own: Tables, others: Joined[]): Tables {
  const all = [{ ...own, place: 0 }, ...others].map((each) => ({
    ...each,
    fields: each.fields.map((field): Field => (each.place > 0 ? { ...field, table: each.place } : field)),
  }));
  const problems = all.flatMap((each) => each.problems);
  if (all.filter(({ fields }) => kindOf(fields) === "sales").length > 1)
    throw new InputError("Two of the tables are sales histories. Put their rows in one table, or leave one out.");
  const lists = all.filter(({ list }) => list);
  const blocks = all.filter(({ list }) => !list).flatMap(({ fields }) => fields);
  if (lists.length === 0) return { fields: blocks, problems };
  if (blocks.some(({ history }) => history) || lists.some(({ list }) => list!.nameColumn === undefined))
    throw new InputError("Give each table a column that names the product, headed SKU or Product, to join them by.");
  const shared = blocks.map((field): Field => ({ ...field, isShared: true }));
  if (lists.length === 1) return { fields: [...lists[0].fields, ...shared], problems, list: lists[0].list };

  const kinds = lists.map(({ fields }) => kindOf(fields));
  const tables = lists.map(({ list, fields, place }, at): Table => {
    const isOnlyOne = kinds.indexOf(kinds[at]) === kinds.lastIndexOf(kinds[at]);
    return { list: list!, fields, kind: kinds[at], name: isOnlyOne ? `the ${NAMES[kinds[at]]}` : `table ${place + 1}` };
  });
  const aligned = align(tables);
  const fields = tables.flatMap((table, at) =>
    fieldsOf(table, tables, (product) => aligned.rows[product][at], aligned),
  );
  const list = { ...textsOf(tables, aligned), fields, problems, joining: joiningOf(tables, aligned) };
  return { fields: [...fields, ...shared], problems, list };
}

function fieldsOf(table: Table, tables: Table[], rowsOf: (product: number) => number[], { rows }: Aligned): Field[] {
  const own = table.fields.find(({ history }) => history)?.history;
  const history = own && joinedHistory(own, rowsOf);
  const elsewhere = tables.flatMap((other) =>
    other === table ? [] : other.fields.map(({ meaning }) => likelyInput(meaning)),
  );
  return table.fields.map((field) => {
    if (!isColumn(field)) return field;
    const column = joinedColumn(field, rows.length, rowsOf, field.history && history);
    const key = likelyInput(field.meaning);
    if (table.kind !== "sales" || field.history || todayInputNamed(field.label)) return column;
    // In a sales export, the price, freight and tax are what customers paid, so they are not the plan's costs.
    const isNamed = field.meaning.kind === "input" || key === "leadTime" || key === "serviceLevel";
    if (!isNamed || key === "price")
      return setLoose(column, { standing: "harmless", why: "it describes a sale, not what you buy" });
    if (elsewhere.includes(key))
      return setLoose(column, { standing: "harmless", why: "another table gives that input" });
    return column;
  });
}

/** The key, then every other column of text that no earlier table has. */
function textsOf(tables: Table[], { rows, keyColumns }: Aligned): Omit<ProductColumns, "fields" | "problems"> {
  const headingOf = (table: number, column: number): unknown => {
    const { source, headerRow } = tables[table].list;
    return source.cells[headerRow][column];
  };
  const keys = keyColumns.map((column, table) => [table, column]);
  const byHeading = new Map([[squash(String(headingOf(0, keyColumns[0]) ?? "")), keys]]);
  tables.forEach(({ list, kind }, table) => {
    for (const column of kind === "orders" ? [] : new Set([list.nameColumn!, ...list.textColumns])) {
      const heading = squash(String(headingOf(table, column) ?? ""));
      if (column !== keyColumns[table]) byHeading.set(heading, [...(byHeading.get(heading) ?? []), [table, column]]);
    }
  });
  const columns = [...byHeading.values()];
  const textAt = (own: number[][], places: number[][]): unknown => {
    for (const [table, column] of places) {
      const texts = new Set(own[table].map((row) => textIn(tables[table].list, row, column)));
      texts.delete("");
      if (texts.size > 0)
        return texts.size === 1 || places === keys ? [...texts][0] : [...texts].slice(0, 3).join(", ");
    }
    return "";
  };
  const cells = [
    columns.map(([[table, column]]) => headingOf(table, column)),
    ...rows.map((own) => columns.map((places) => textAt(own, places))),
  ];
  const source = { cells, isFormula: tables[0].list.source.isFormula };
  return { source, nameColumn: 0, textColumns: [...columns.keys()], headerRow: 0, firstRow: 1, endRow: cells.length };
}

function joiningOf(tables: Table[], { rows }: Aligned): (product: number) => Joining {
  const inputsOf = tables.map(({ fields }) =>
    fields.filter((field) => field.isInList && !field.loose && !field.byPeriod && likelyInput(field.meaning)),
  );
  return (product) => {
    const own = rows[product];
    // Most products have no open order, so a product's absence from that table is not reported.
    const lacking = tables.filter(({ kind }, at) => own[at].length === 0 && kind !== "orders");
    const joining: Joining = {
      lacking: lacking.map(({ name }) => name),
      hasNoSales: lacking.some(({ kind }) => kind === "sales"),
      doubts: [],
      notes: [],
    };
    tables.forEach(({ list, name, kind }, at) => {
      const count = own[at].length;
      if (count < 2) return;
      if (kind === "sales") return void (joining.fault = `Add its rows together: it has ${count} in ${name}.`);
      const differing = inputsOf[at].filter((field) => differsIn(field, own[at])).map(({ label }) => quote(label));
      const lines = own[at].map((row) => list.source.cells[list.firstRow + row].filter((cell) => !isBlankOrZero(cell)));
      const repeats = new Set(lines.map((line) => line.join("\0"))).size < count;
      if (differing.length > 0)
        joining.doubts.push(`its rows in ${name} differ in ${formatList(differing)}, and the first is used`);
      if (kind === "items") return;
      if (kind === "orders" && tables[at].fields.some(({ byPeriod }) => byPeriod) && !repeats) return;
      if (repeats) joining.doubts.push(`${name} repeats a row of it, and both are counted`);
      else joining.notes.push(`Its ${count} rows in ${name} are added together.`);
    });
    return joining;
  };
}
