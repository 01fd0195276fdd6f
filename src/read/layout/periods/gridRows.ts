// The rows under a header of periods: which product each is for, and what it gives.
import { Position, isBlank, isBlankOrZero } from "../../cells/grid";
import { Source } from "../../cells/source";
import { holdsNumber, isText } from "../../cells/valueReader";
import { meaningOf } from "../../labels/meaning";
import { isOnlyUnit, phraseOf } from "../../labels/phrase";
import { splitQuantity } from "../../labels/quantities";
import { timelineKeyOf } from "../../labels/timeline";
import { todayKindOf } from "../../labels/today";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import {
  isInputLabel,
  isLineHeading,
  isNameHeading,
  isProductHeading,
  isRemarkHeading,
  nameColumnIn,
  signsIn,
} from "../headings";
import { isEmpty, wordsOf } from "./header";
import { RowKind, fitAsDemand, isOfLine, isSurelyNoProduct, kindOfRow } from "./rowKinds";

export interface Body {
  source: Source;
  headings: readonly unknown[];
  rows: number[];
  /** Those that repeat the header. */
  repeats: Set<number>;
  /** The columns before the periods, those of the periods, and those with an input's heading. */
  sides: number[];
  periods: number[];
  inputs: number[];
  /** The texts over the table, nearest last. */
  titles: Position[];
  /** Whether a 0 is surely no blank. */
  hasTrueZeros: boolean;
}

export interface GridRow {
  row: number;
  nameAt?: Position;
  label: string;
  labelAt?: Position;
  kind: RowKind;
  /** The one cell that holds for all its periods. */
  only?: number;
}

export interface GridRows {
  rows: GridRow[];
  /** Rows of a block, which stand in the table's columns and are no part of it. */
  others: Set<number>;
  keyColumn?: number;
  measureColumn?: number;
}

const ROWS_SAMPLED = 300;
const isDemand = (cell: unknown): boolean => ["demand", "booked"].includes(kindOfRow(cell));

function labelColumns({
  source: { cells },
  headings,
  rows,
  sides,
  periods,
  repeats,
}: Body): Pick<GridRows, "keyColumn" | "measureColumn"> {
  const sample = rows
    .slice(0, ROWS_SAMPLED)
    .filter((row) => !repeats.has(row) && periods.some((column) => holdsNumber(cells[row][column])));
  const textsIn = (column: number): string[] => sample.map((row) => cells[row][column]).filter(isText);
  const isOfUnits = (column: number): boolean =>
    isRemarkHeading(headings[column]) ||
    (textsIn(column).every((text) => isOnlyUnit(phraseOf(text))) &&
      sides.some((other) => other < column && textsIn(other).length > 0));
  const holdsMeasures = (column: number): boolean => {
    const texts = textsIn(column);
    if (PERIOD_MARKS.measure.test(wordsOf(headings[column])) && texts.some(isDemand)) return true;
    const [demands, sure] = [texts.filter(isDemand), texts.filter(isSurelyNoProduct)];
    if (isProductHeading(headings[column]) && !/^items?$/i.test(String(headings[column])))
      return sure.some(isDemand) && sure.length > texts.length / 2;
    if (demands.length === 0)
      return texts.length > 0 && texts.every((text) => kindOfRow(text) !== "unknown") && sure.length > 0;
    if (
      sure.some(isDemand) ||
      texts.every((text) => kindOfRow(text) !== "unknown" && meaningOf(text).phrase.unknown.length === 0)
    )
      return true;
    // "Demand A" and "Demand B" are products, unless a total follows.
    const fit = Math.max(...demands.map(fitAsDemand));
    const hasTotal = texts.some((text) => kindOfRow(text) === "total" && signsIn(text).has("demand"));
    return (
      hasTotal ||
      (new Set(demands.filter((text) => fitAsDemand(text) === fit)).size === 1 && (fit > 3 || sure.length > 0))
    );
  };
  const texts = sides.filter((column) => textsIn(column).length > 0);
  const measureColumn = [
    ...texts.filter((column) => !isOfUnits(column)),
    ...texts.filter((column) => PERIOD_MARKS.measure.test(wordsOf(headings[column]))),
  ].find(holdsMeasures);
  const free = sides.filter((column) => column !== measureColumn);
  const headed = free[nameColumnIn(free.map((column) => headings[column]))];
  const isKey = (column: number): boolean =>
    texts.includes(column) &&
    !isOfUnits(column) &&
    !isLineHeading(headings[column]) &&
    !isInputLabel(headings[column]) &&
    (measureColumn === undefined ||
      (column < measureColumn &&
        textsIn(measureColumn).filter(isDemand).length > new Set(textsIn(measureColumn).filter(isDemand)).size));
  const lineColumn = measureColumn === undefined ? texts.find((column) => isLineHeading(headings[column])) : undefined;
  const isNamed =
    headed !== undefined && (measureColumn === undefined || isProductHeading(headings[headed]) || isKey(headed));
  return { measureColumn, keyColumn: isNamed ? headed : (free.find(isKey) ?? lineColumn) };
}

/** Whether a row holds one value for its label, as a line of a block does, and where. −1 if that is not among the periods. */
function onlyValueIn(
  { source: { cells }, periods, hasTrueZeros }: Body,
  row: number,
  label: unknown,
  isApart: boolean,
): number | undefined {
  const own = periods.map((column) => cells[row][column]);
  if (own.some((cell) => isText(cell) && isInputLabel(cell) && !isOnlyUnit(phraseOf(cell)))) return -1;
  const numbers = own.flatMap((cell, at) => (holdsNumber(cell) || splitQuantity(cell) ? [at] : []));
  const first = own.findIndex(
    (cell) =>
      !isBlankOrZero(cell) && (holdsNumber(cell) || !isText(cell) || splitQuantity(cell) || numbers.length === 0),
  );
  if (numbers.length > 1 || (numbers.length === 1 && own.slice(0, numbers[0]).some((cell) => !isText(cell))))
    return undefined;
  const key = isText(label) ? timelineKeyOf(label) : undefined;
  const mayBeZeros = hasTrueZeros || (!isApart && (key === "overtimeHours" || key === "maxPurchase"));
  if (mayBeZeros && own.slice(1).some((cell) => cell === 0 || cell === "0" || cell === "-")) return undefined;
  return first < 0 ? -1 : periods[first];
}

export function gridRows(body: Body): GridRows {
  const { source, headings, sides, periods, inputs, repeats } = body;
  const { cells } = source;
  const { keyColumn, measureColumn } = labelColumns(body);
  const textAt = (at: Position | undefined): unknown => at && cells[at.row][at.column];
  const firstText = (row: number): Position | undefined => {
    const column = sides.find((each) => isText(cells[row][each]));
    return column === undefined ? undefined : { row, column };
  };
  const isMeasure = (at: Position): boolean => isSurelyNoProduct(textAt(at)) || isDemand(textAt(at));
  const corner = body.titles.filter(
    (at) =>
      isMeasure(at) && kindOfRow(textAt(at)) !== "total" && (isSurelyNoProduct(textAt(at)) || isDemand(textAt(at))),
  );
  // A title such as "Production plan" is about the whole table.
  let section = corner.filter((at) => !["result", "money", "stock", "comment"].includes(kindOfRow(textAt(at)))).pop();
  let owner = body.titles
    .filter(
      (at) =>
        !isMeasure(at) &&
        !isNameHeading(textAt(at)) &&
        !/^(?:week|month|period|quarter|year|date|day)s?\b/i.test(String(textAt(at))),
    )
    .pop();
  let [isApart, hasDemandSection] = [false, false];
  const found: GridRows = { rows: [], others: new Set(), keyColumn, measureColumn };

  for (const row of body.rows) {
    const line = cells[row];
    const placeIn = (column: number | undefined): Position | undefined =>
      column !== undefined && !isBlankOrZero(line[column]) ? { row, column } : undefined;
    const ownAt = placeIn(measureColumn) ?? placeIn(keyColumn) ?? firstText(row);
    const own = textAt(ownAt);
    const hasInputs = inputs.some((column) => !isEmpty(line[column]));
    const hasSeries = !repeats.has(row) && periods.some((column) => !isEmpty(line[column]));
    const isBare = repeats.has(row) || (!hasSeries && !hasInputs && line.filter((cell) => !isEmpty(cell)).length <= 1);
    if (!ownAt && !hasSeries) {
      isApart = true;
      continue;
    }
    const isOwnMeasure =
      ownAt !== undefined &&
      (ownAt.column === measureColumn ||
        (isSurelyNoProduct(own) &&
          (!hasInputs || isOfLine(own) || kindOfRow(own) === "total" || kindOfRow(own) === "comment")));
    const hasZeros = periods.some((column) => !isBlank(line[column]));
    const isZeroRow =
      !repeats.has(row) &&
      hasZeros &&
      (body.hasTrueZeros ||
        (isOwnMeasure
          ? isDemand(own)
            ? keyColumn !== undefined && measureColumn !== undefined
            : timelineKeyOf(String(own)) === "overtimeHours" || kindOfRow(own) === "receipts"
          : inputs.length === 0 && measureColumn === undefined && !hasDemandSection));
    if (isBare && !isZeroRow && ownAt) {
      if (isMeasure(ownAt)) section = ownAt;
      else if (!isNameHeading(own) && !isLineHeading(own) && !(repeats.has(row) && own === headings[ownAt.column])) {
        owner = ownAt;
        if (hasDemandSection && measureColumn === undefined && isApart) section = undefined;
      }
      isApart = false;
      continue;
    }
    if (measureColumn !== undefined && placeIn(keyColumn)) owner = placeIn(keyColumn);
    const kind = kindOfRow(own);
    const isLinesOwn = section !== undefined && isOfLine(String(textAt(section))) && !isSurelyNoProduct(own);
    if (isOwnMeasure && !isLinesOwn) {
      const isFlow = isDemand(own) || kind === "receipts";
      const only = isFlow && hasSeries && !isApart ? undefined : onlyValueIn(body, row, own, isApart);
      const isOwned =
        measureColumn !== undefined &&
        ownAt.column === measureColumn &&
        !isOfLine(String(own)) &&
        !(isApart && keyColumn !== undefined && !placeIn(keyColumn) && only !== undefined);
      const beside = sides
        .filter((column) => holdsNumber(line[column]) && !inputs.includes(column) && column !== keyColumn)
        .pop();
      const isStock = kind === "stock" && todayKindOf(String(own)) !== "onHand";
      const entry = { row, nameAt: isOwned ? owner : undefined, label: String(own).trim(), labelAt: ownAt, kind };
      if (only === undefined || (isFlow && !isApart && beside === undefined) || (isStock && !isApart))
        found.rows.push(entry);
      else found.rows.push({ ...entry, only: only < 0 ? (beside ?? -1) : only });
      if (kind === "total") section = hasDemandSection ? undefined : section;
    } else if (
      isApart &&
      !hasInputs &&
      onlyValueIn(body, row, own, true) !== undefined &&
      (hasSeries || inputs.length > 0 || line.some(holdsNumber))
    ) {
      found.others.add(row);
      continue;
    } else if (section) {
      const label = String(textAt(section)).trim();
      hasDemandSection ||= isDemand(label) && body.rows.includes(section.row);
      const isTotal = kind === "total";
      found.rows.push({
        row,
        nameAt: isLinesOwn || isTotal ? undefined : ownAt,
        label,
        labelAt: section,
        kind: isTotal ? kind : kindOfRow(label),
      });
    } else if (hasDemandSection)
      found.rows.push({
        row,
        label: String(own ?? "A row with no label"),
        labelAt: ownAt,
        kind: kind === "demand" ? "unknown" : kind,
      });
    else found.rows.push({ row, nameAt: ownAt, label: "Demand", kind: "demand" });
    if (found.rows[found.rows.length - 1].only === undefined) isApart = false;
  }
  return settled(found, (at) => textAt(at));
}

/** Titles name products only where several have a demand. A single value with no product is a line of a block. */
function settled(found: GridRows, textAt: (at: Position) => unknown): GridRows {
  const { keyColumn, measureColumn, others } = found;
  const demands = found.rows.filter(({ kind }) => kind === "demand");
  const owners = new Set(demands.map(({ nameAt }) => nameAt && textAt(nameAt)));
  const repeats = new Set(demands.map(({ label }) => label)).size < demands.length;
  const isOne = measureColumn !== undefined && keyColumn === undefined && !(owners.size > 1 && repeats);
  const isStray = ({ nameAt }: GridRow): boolean =>
    measureColumn !== undefined && keyColumn === undefined && nameAt !== undefined && !owners.has(textAt(nameAt));
  const rows = found.rows.map((each) => (isOne || isStray(each) ? { ...each, nameAt: undefined } : each));
  for (const { row, nameAt, only } of rows) if (only !== undefined && !nameAt) others.add(row);
  // With no other demand, a total of it is the demand.
  const total = rows.find(
    ({ kind, label }) =>
      kind === "total" &&
      ["demand", "sales", "forecast"].some((sign) => signsIn(label).has(sign)) &&
      fitAsDemand(label) > 4,
  );
  if (total && !rows.some(({ nameAt }) => nameAt)) total.kind = "demand";
  return { ...found, rows: rows.filter(({ row }) => !others.has(row)) };
}
