// The sales history of each product in a range, whatever else the range has or lacks.
import { Draft } from "../../model/inputs";
import { Grid, isBlankOrZero, quote } from "../cells/grid";
import { holdsNumber } from "../cells/valueReader";
import { History, ProductHistory } from "../field";
import { InputError } from "../findings/errors";
import { Reading } from "../values/index";
import { productList } from "../values/products";

export interface Seller {
  name: string | number;
  draft: Draft;
  /** Undefined if it has none, or if it cannot be read. */
  own?: ProductHistory;
  /** Why it cannot be read. */
  problem?: string;
}

export interface Histories {
  reading: Reading;
  history: History;
  /** Its heading says that it is in money. */
  isMoney: boolean;
  nameHeading: string;
  count: number;
  /** Undefined for a blank row or a total. */
  at(row: number): Seller | undefined;
}

export const hasHistory = ({ matching }: Reading): boolean => matching.fields.some(({ history }) => history);

/** Heads a bare row or column of sales with Period 1, Period 2 and so on. Any other range is returned as it is. */
export function withPeriodsNumbered(cells: Grid): Grid {
  if (cells.length > 1 && cells.some((row) => row.length > 1)) return cells;
  const line = cells.flat();
  // Some kinds of Excel send 0 for the blanks of a range selected too large.
  while (line.length > 0 && isBlankOrZero(line[line.length - 1])) line.pop();
  const sales = typeof line[0] === "string" && !holdsNumber(line[0]) ? line.slice(1) : line;
  if (sales.length < 3 || !sales.every((cell) => isBlankOrZero(cell) || holdsNumber(cell))) return cells;
  return [["Period", "Units sold"], ...sales.map((sold, index) => [`Period ${index + 1}`, sold])];
}

/** It throws if the range has no history, or an override is wrong. A question about a cost does not stop it. */
export function historiesIn(reading: Reading): Histories {
  const { matching, columns, drafts } = reading;
  const field = matching.fields.find(({ history }) => history);
  if (!field) {
    throw new InputError(
      "Select a sales history with its headings: a column for each of three or more periods, such as Jan, Feb, Mar; " +
        "or rows with a Date and a Quantity. The range has neither.",
    );
  }
  if (drafts.shared.problems.length > 0) throw new InputError(drafts.shared.problems);
  const history = field.history!;
  const list = columns && productList(reading, columns);
  const at = (row: number): Seller | undefined => {
    const product = list ? list.product(row) : { kind: "product" as const, name: "Demand", ...drafts.read(row) };
    if (product.kind === "gap") return undefined;
    const own = history.at(row);
    const bad = own ? undefined : field.at(row);
    const problem = isBlankOrZero(bad)
      ? undefined
      : `The history has ${quote(bad)}; type a number there, or leave it blank.`;
    return { name: product.name, draft: product.draft, own, problem };
  };
  const isMoney = Boolean(field.unit.money || field.unit.currencies.length > 0);
  return { reading, history, isMoney, nameHeading: list?.nameHeading ?? "Product", count: list?.count ?? 1, at };
}
