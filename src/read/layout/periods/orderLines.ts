// Which column of a table of dated rows is the demand, where no heading says so: sales orders, an ERP's requirements.
import { Grid } from "../../cells/grid";
import { isText } from "../../cells/valueReader";
import { PURCHASE_ORDERS } from "../../vocabulary/today";
import { isMovementHeading, signsIn } from "../headings";
import { DateColumn, dateColumnIn } from "../history/datedRows";
import { kindHeaded } from "../history/stamps";
import { Loose } from "../loose";
import { RowKind, fitAsDemand, isDemandKind, isFlow, keyOfRow, kindOfRow, wordsOf } from "./rowKinds";

const OF_CUSTOMER =
  /^(?:(?:customer|client|kunde|sold to|ship to)(?: (?:name|party|po))?|sales (?:order|doc\w*)|so|invoice)(?: (?:no|nr|number|id|code|ref))?$/;
const ORDER_NUMBER = /^order(?: (?:no|nr|number|id|ref))?$/;
const CODE = /^(?:plant|site|werk|line item|pos|position)$|\b(?:no|nr|number|id|code)$/;
const WANTED_ON = /\b(?:due|ship\w*|dispatch|deliver\w*|req\w*|need\w*|promised?|liefertermin)\b/;
const COUNT = /\b(?:qty|quantity|units|pcs|pieces|ordered|\w*menge|quantite|cantidad)\b/;
const GONE = /\b(?:shipped|delivered|invoiced|billed|cancel+ed|picked|allocated)\b/;
const MONEY = /\b(?:price|amount|value|discount|tax|vat|total|net)\b/;
const SUPPLY = /\b(?:receipts?|on order|supplier|vendor|po|purchase|transit|arrivals?|eta|inbound|incoming|received)\b/;
/** The lowest `fitAsDemand` of a heading that says "forecast" or "demand". */
const PLAINLY_DEMAND = 6;

const OF_SALE: Loose = { standing: "harmless", why: "it describes a sale, not what you make or buy" };
const IS_CODE: Loose = { standing: "harmless", why: "it is a code" };

const says = (pattern: RegExp, cell: unknown): boolean => isText(cell) && pattern.test(wordsOf(cell));

export const isOfSales = (header: readonly unknown[]): boolean => header.some((cell) => says(OF_CUSTOMER, cell));
export const isOfSupply = (header: readonly unknown[]): boolean =>
  !isOfSales(header) && header.some((cell) => says(SUPPLY, cell));

/**
 * The column of due dates, or else of any dates: goods are wanted when due, not when ordered. `mayBeDue` says that a
 * due date would be a customer's and not a supplier's.
 */
export function wantedColumnIn(header: readonly unknown[], body: Grid, mayBeDue: boolean): DateColumn | undefined {
  const own = dateColumnIn(header, body);
  if (own ? own.headed !== "date" : !mayBeDue) return own;
  const isWanted = (cell: unknown): boolean => says(WANTED_ON, cell) && !says(COUNT, cell) && !says(GONE, cell);
  const others = header.map((cell) => (isWanted(cell) && kindOfRow(cell) !== "demand" ? "Date" : "Updated"));
  return dateColumnIn(others, body) ?? own;
}

/** The word that marks an order line as done with, if any does. */
export function closedAs(header: readonly unknown[], line: readonly unknown[]): unknown {
  const isOver = (cell: unknown): boolean => says(PURCHASE_ORDERS.over, cell) || says(/^(?:shipped|invoiced)$/, cell);
  return line.find((cell, column) => isMovementHeading(header[column]) && isOver(cell));
}

export interface Amounts {
  kinds: Map<number, RowKind>;
  /** The columns that are no part of the plan. */
  aside: Map<number, Loose>;
  isOrderLines: boolean;
  /** The heading that is the demand only because nothing else is. */
  guessed?: unknown;
}

/** `needsDemand`: no table of the plan has a heading that gives the demand. */
export function amountsIn(header: readonly unknown[], numeric: number[], needsDemand: boolean): Amounts {
  const kinds = new Map(numeric.map((column) => [column, kindOfRow(header[column])]));
  const aside = new Map<number, Loose>();
  const those = (holds: (heading: string, kind: RowKind) => boolean): number[] =>
    [...kinds].filter(([column, kind]) => holds(String(header[column]), kind)).map(([column]) => column);
  const setAside = (columns: number[], why: Loose): void =>
    columns.forEach((column) => kinds.delete(column) && aside.set(column, why));
  const isCode = (heading: string): boolean => [CODE, ORDER_NUMBER, OF_CUSTOMER].some((each) => says(each, heading));
  setAside(
    those((heading, kind) => isCode(heading) && kind !== "input" && (kind !== "demand" || says(OF_CUSTOMER, heading))),
    IS_CODE,
  );
  const isMoney = (heading: string): boolean =>
    signsIn(heading).has("$") || (says(MONEY, heading) && !says(COUNT, heading));
  const counts = those(
    (heading, kind) =>
      !isMoney(heading) &&
      (isFlow(kind) || (says(COUNT, heading) && (kind === "unknown" || keyOfRow(heading) === "currentLotSize"))),
  );
  const isPlain = those((heading, kind) => kind === "demand" && fitAsDemand(heading) >= PLAINLY_DEMAND).length > 0;
  const hasDemand = [...kinds.values()].includes("demand");
  const mayGuess = needsDemand && !isOfSupply(header);
  const isNumbered = header.some((cell) => says(ORDER_NUMBER, cell)) && !isOfSupply(header);
  const open = counts.filter((column) => !says(GONE, header[column]) && !says(SUPPLY, header[column]));
  const ordered = open.find((column) => says(PURCHASE_ORDERS.outstanding, header[column])) ?? open[0] ?? counts[0];
  const isOrderLines = ordered !== undefined && (isOfSales(header) || (isNumbered && (hasDemand || mayGuess)));
  if (isOrderLines) {
    const isOfSale = (heading: string, kind: RowKind): boolean =>
      isMoney(heading) && !isDemandKind(kind) && !/cost|purchase|supplier/i.test(heading);
    setAside(those(isOfSale), OF_SALE);
    if (isPlain) return { kinds, aside, isOrderLines };
    for (const column of counts.filter((each) => !says(SUPPLY, header[each]))) kinds.set(column, "unknown");
    kinds.set(ordered, "demand");
    return { kinds, aside, isOrderLines, guessed: isOfSales(header) || hasDemand ? undefined : header[ordered] };
  }
  if (hasDemand) return { kinds, aside, isOrderLines };
  const vague = those((heading, kind) => (kind === "unknown" || kind === "booked") && !kindHeaded(heading));
  const [only, ...more] = counts.length > 0 ? counts : vague;
  if (only === undefined || more.length > 0 || !(vague.includes(only) || mayGuess)) {
    // Beside a row of receipts, the one other column is still the demand.
    if (vague.length === 1 && !isMoney(String(header[vague[0]]))) kinds.set(vague[0], "demand");
    return { kinds, aside, isOrderLines };
  }
  kinds.set(only, "demand");
  return { kinds, aside, isOrderLines, guessed: vague.includes(only) ? undefined : header[only] };
}
