// Finds a supplier's price list: a table of quantities and prices or discounts, or rows such as "Price for 500 or
// more".
import { Grid, Position, isBlank, isBlankOrZero } from "../../cells/grid";
import { Area } from "../../cells/source";
import { holdsNumber, isText } from "../../cells/valueReader";
import { inputNamed, meaningOf, namedInput } from "../../labels/meaning";
import { splitQuantity } from "../../labels/quantities";
import { fits, hasAny } from "../../labels/signs";
import { BAND_WORDS } from "../../vocabulary/headings";
import { isBandEndHeading, isBandStartHeading, isCaption, isNameHeading, signsIn } from "../headings";
import { kindHeaded } from "../history/stamps";
import { Band, bandOf, leastQuantities } from "./bandText";

export interface BandRow {
  band: Band;
  quantityAt: Position;
  priceAt: Position;
  isDiscount: boolean;
  /** The heading or label that gives the price its unit. */
  heading: string;
}

export interface PriceList {
  area: Area;
  /** By rising quantity. */
  rows: BandRow[];
  /** Its title and headings. */
  texts: unknown[];
  quantityHeading: string;
}

export const ROWS_WITH_PRICES = 200;

const isDiscountText = (cell: unknown): boolean =>
  fits(signsIn(cell), { has: "discount", not: "price cost number timed" });
const isPriceText = (cell: unknown): boolean =>
  fits(signsIn(cell), {
    has: "price|cost|$|rate",
    not: "holding storage setup total sales timed /order best stock production",
  }) && inputNamed(String(cell)) !== "orderCost";
const isQuantityHeading = (cell: unknown): boolean =>
  fits(signsIn(cell), {
    has: "quantity|counted|break|lot|order|moq|volume",
    not: "cost % timed demand sales best stock onhand code",
  }) ||
  isBandStartHeading(cell) ||
  isBandEndHeading(cell);

/** "No discount" is 0, and "$5 per unit" is $5. */
export const priceIn = (cell: unknown): unknown =>
  isText(cell) && BAND_WORDS.noDiscount.test(cell) ? 0 : (splitQuantity(cell)?.[0] ?? cell);
export const isPrice = (cell: unknown): boolean => holdsNumber(priceIn(cell));

function bandRows(cells: Grid, header: number, quantity: number, price: number): BandRow[] {
  const line = cells[header];
  const [isDiscount, isEnd] = [isDiscountText(line[price]), isBandEndHeading(line[quantity])];
  const rows: BandRow[] = [];
  for (let row = header + 1; row < cells.length; row++) {
    const [least, amount] = [cells[row][quantity], cells[row][price]];
    const isOpen = isEnd ? isBlankOrZero(least) : isBlank(least) && rows.length === 0;
    const band = isOpen ? {} : bandOf(least);
    const hasNoDiscount = isDiscount && rows.length === 0 && !isOpen && !isText(priceIn(amount));
    if (!band || !(isPrice(amount) || hasNoDiscount)) break;
    rows.push({
      band: isEnd && holdsNumber(least) ? { below: band.from! + 1 } : band,
      quantityAt: { row, column: quantity },
      priceAt: { row, column: price },
      isDiscount,
      heading: String(line[price]),
    });
  }
  return rows;
}

function tableAt(cells: Grid, header: number, quantity: number): PriceList | undefined {
  const line = cells[header];
  // "Tier" only numbers the bands that the next column gives.
  if (
    isQuantityHeading(line[quantity + 1]) &&
    !isBandEndHeading(line[quantity + 1]) &&
    !isPriceText(line[quantity + 1])
  )
    return undefined;
  const near = [1, 2, 3]
    .map((step) => quantity + step)
    .filter(
      (column) =>
        line.slice(quantity, column + 1).every(isText) &&
        [1, 2].some((down) => isPrice(cells[header + down]?.[column])),
    );
  const price =
    near.find((column) => isPriceText(line[column]) && !isDiscountText(line[column])) ??
    near.find((column) => isDiscountText(line[column]));
  if (price === undefined) return undefined;
  const rows = bandRows(cells, header, quantity, price);
  const headsColumn = (column: number): boolean =>
    isText(line[column]) &&
    !isCaption(line[column]) &&
    rows.some(({ priceAt }) => !isBlankOrZero(cells[priceAt.row][column]));
  let [left, right] = [quantity, price];
  while (headsColumn(left - 1)) left--;
  while (headsColumn(right + 1)) right++;

  const headings = line.slice(left, right + 1);
  const isNamed = headings.some((heading) => hasAny(signsIn(heading), "break discount"));
  const isWorded = rows.some(({ quantityAt }) => isText(cells[quantityAt.row][quantity]));
  // Two neighbouring columns of a product list, or of a table of trial lots, are not a price list.
  const isOfList = line
    .slice(Math.max(0, left - 1), right + 1)
    .some(
      (heading) =>
        (isNameHeading(heading) && !isWorded) ||
        (headings.includes(heading) &&
          ((inputNamed(String(heading)) === "demand" && heading !== line[quantity]) || kindHeaded(heading))),
    );
  const isAlone = right - left <= (isBandEndHeading(line[quantity + 1]) ? 2 : 1);
  const isList =
    !isOfList &&
    (isAlone || (isNamed && !/\d/.test(String(line[price]))) || isWorded || isBandStartHeading(line[quantity]));
  if (!isList || rows.length < (isNamed ? 1 : 2)) return undefined;
  const area = { row: header, column: left, rows: rows.length + 1, columns: right - left + 1 };
  return { area, rows, texts: [...(cells[header - 1] ?? []), ...headings], quantityHeading: String(line[quantity]) };
}

/** Lines of a block whose labels are the bands. */
function labelledAt(cells: Grid, top: number, column: number): PriceList | undefined {
  const rows: BandRow[] = [];
  const over = cells[top - 1]?.[column];
  const speaksOfPrice = (text: unknown): boolean => isPriceText(text) || hasAny(signsIn(text), "discount break");
  const isTitled = speaksOfPrice(over) && !isPrice(cells[top - 1][column + 1]);
  for (let row = top; row < cells.length; row++) {
    const [label, value] = cells[row].slice(column, column + 2);
    const isOwnName =
      !isText(label) || namedInput(meaningOf(label))?.startsWith("break") || meaningOf(label).unit.perNumber;
    const band = isOwnName ? undefined : bandOf(label);
    if (!band || !(isTitled || speaksOfPrice(label)) || !(isPrice(value) || priceIn(value) === 0)) break;
    const isDiscount = isDiscountText(label) || String(value).includes("%");
    const heading = String(label).replace(/\d[\d.,]*/g, "");
    rows.push({ band, quantityAt: { row, column }, priceAt: { row, column: column + 1 }, isDiscount, heading });
  }
  const area = { row: top, column, rows: rows.length, columns: 2 };
  return rows.length > 0
    ? { area, rows, texts: [over, ...rows.map(({ heading }) => heading)], quantityHeading: "" }
    : undefined;
}

export function findPriceList(cells: Grid): PriceList | undefined {
  for (let row = 0; row < Math.min(cells.length, ROWS_WITH_PRICES); row++) {
    for (let column = 0; column < cells[row].length - 1; column++) {
      const [cell, next] = [cells[row][column], cells[row][column + 1]];
      if (typeof cell !== "string" || cell.length > 100 || isBlank(next)) continue;
      const mayBeBand =
        /\d/.test(cell) && /\s|^[<>≤≥]|\+$|^\d.*[-–]/.test(cell) && cells[row].filter(holdsNumber).length < 3;
      const isHeading = isText(next) && !isPrice(next) && isQuantityHeading(cell);
      const list = isHeading ? tableAt(cells, row, column) : mayBeBand && labelledAt(cells, row, column);
      const rising =
        list && [list.rows, [...list.rows].reverse()].find((rows) => leastQuantities(rows.map(({ band }) => band)));
      if (list && rising) return { ...list, rows: rising };
    }
  }
  return undefined;
}
