// Which rows of several tables are the same product.
import { isBlankOrZero, quote } from "../../cells/grid";
import { InputError } from "../../findings/errors";
import { isTotal } from "../headings";
import { plainKey } from "../history/datedRows";
import { ProductColumns, textIn } from "../productColumns";

/** One table of a join. */
export interface Side {
  list: ProductColumns;
  /** For messages: "the stock list". */
  name: string;
}

export interface Aligned {
  /** For each product, its rows in each table. The first table's rows keep their places, so some products are gaps. */
  rows: number[][][];
  /** The column of each table that holds the key. */
  keyColumns: number[];
}

const MOST_KEY_COLUMNS = 8;

const indexesOf = ({ firstRow, endRow }: ProductColumns): number[] => [...Array(endRow - firstRow).keys()];

function keysIn(list: ProductColumns, column: number): string[] {
  return indexesOf(list).map((row) => plainKey(textIn(list, row, column)));
}

/** Excel drops the zeros of 00123, often in one file and not the other. Some exports write a code as "[A12] Bolt". */
const bareKey = (key: string): string => key.replace(/^\[(.+?)\].*/, "$1").replace(/^0+(?=\d+$)/, "");

export const looseKey = (cell: unknown): string => bareKey(plainKey(cell));

const candidatesIn = ({ nameColumn, textColumns }: ProductColumns): number[] =>
  [...new Set([nameColumn!, ...textColumns])].slice(0, MOST_KEY_COLUMNS);

/** The column whose texts are most often among these keys, and how many different ones are. */
function bestColumn(list: ProductColumns, known: ReadonlySet<string>): { column: number; shared: number } {
  const scores = candidatesIn(list).map((column) => {
    const keys = new Set(keysIn(list, column).map(bareKey));
    const shared = [...keys].filter((key) => key && known.has(key)).length;
    return { column, shared: isKeyLike(list, column, keys.size) ? shared : 0 };
  });
  return scores.reduce((best, each) => (each.shared > best.shared ? each : best));
}

/** A supplier or a category is in both tables too, but it does not tell the products apart. */
function isKeyLike(list: ProductColumns, column: number, different: number): boolean {
  return column === list.nameColumn || different >= 0.9 * new Set(keysIn(list, list.nameColumn!)).size;
}

const keySet = (list: ProductColumns, column: number): Set<string> => new Set(keysIn(list, column).map(bareKey));

function refuseUnmatched(first: Side, other: Side): never {
  const sample = ({ list }: Side): string => quote(textIn(list, 0, list.nameColumn!));
  throw new InputError(
    `Give both tables a column with the same key, such as SKU: no product of ${other.name}, such as ${sample(other)}, is in ${first.name}, which starts with ${sample(first)}.`,
  );
}

/** One table may know a product by its code and another by its name, as long as a table before them has both. */
export function align(sides: Side[]): Aligned {
  const [first] = sides;
  const keyColumns = [first.list.nameColumn!];
  const rows: Aligned["rows"] = [];
  const add = (): number => rows.push(sides.map(() => [])) - 1;
  const links = sides.slice(1).map((side, at) => {
    const options = sides.slice(0, at + 1).flatMap(({ list }, table) =>
      candidatesIn(list).flatMap((column) => {
        const known = keySet(list, column);
        return isKeyLike(list, column, known.size) ? [{ table, by: column, ...bestColumn(side.list, known) }] : [];
      }),
    );
    const link = options.reduce((best, each) => (each.shared > best.shared ? each : best));
    return link.shared > 0 ? link : refuseUnmatched(first, side);
  });
  keyColumns[0] = links[0].by;

  const seen = new Map<string, number>();
  keysIn(first.list, keyColumns[0]).forEach((key, row) => {
    const own = add();
    if (key && !seen.has(key)) seen.set(key, own);
    if (!isTotal(key)) rows[seen.get(key) ?? own][0].push(row);
  });
  links.forEach(({ table, by, column }, at) => {
    keyColumns.push(column);
    const known = new Map<string, number>();
    // Keys that an earlier table lacks may still be shared by two later ones.
    sides.slice(0, at + 1).forEach(({ list }, other) => {
      const keys = keysIn(list, other === table ? by : keyColumns[other]);
      rows.forEach((own, product) => {
        for (const row of own[other]) if (keys[row] && !known.has(keys[row])) known.set(keys[row], product);
      });
    });
    const productOf = finder(known);
    const { list } = sides[at + 1];
    keysIn(list, column).forEach((key, row) => {
      const isEmpty = list.source.cells[list.firstRow + row].every(isBlankOrZero);
      if (isTotal(key) || isEmpty) return;
      const product = productOf(key) ?? add();
      if (key) known.set(key, product);
      rows[product][at + 1].push(row);
    });
  });
  return { rows, keyColumns };
}

/** Finds a key's product. An exact key wins; a match on `bareKey` counts only if no other product could be meant. */
function finder(known: ReadonlyMap<string, number>): (key: string) => number | undefined {
  const near = new Map<string, number | undefined>();
  for (const [key, product] of known) {
    const bare = bareKey(key);
    near.set(bare, near.has(bare) && near.get(bare) !== product ? undefined : product);
  }
  return (key) => known.get(key) ?? near.get(bareKey(key));
}
