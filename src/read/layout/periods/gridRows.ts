// The rows under a header of periods: which product each is for, and what it gives.
import { Position, isBlank, isBlankOrZero } from "../../cells/grid";
import { holdsNumber, isText } from "../../cells/valueReader";
import { timelineKeyOf } from "../../labels/timeline";
import { todayKindOf } from "../../labels/today";
import { PENDING } from "../../vocabulary/timeline";
import { isLineHeading, isNameHeading, isRemarkHeading } from "../headings";
import { LabelColumns, isDemand, labelColumns } from "./gridColumns";
import { Body } from "./gridExtent";
import { withNamesSplit } from "./gridNames";
import { withNamesakes } from "./gridNamesakes";
import { withTotalsMarked } from "./gridTotals";
import { onlyValueIn } from "./onlyValue";
import { RowKind, isEmpty, isFlow, isOfLine, isSurelyNoProduct, kindOfRow } from "./rowKinds";
import { kindOver } from "./runs";

export interface GridRow {
  row: number;
  nameAt?: Position;
  /** The product's name, where it is only part of that cell. */
  name?: string;
  label: string;
  labelAt?: Position;
  kind: RowKind;
  /** Where the row has one value for all the periods, its column. */
  only?: number;
}

export interface GridRows extends LabelColumns {
  rows: GridRow[];
  /** Rows that stand in the table's columns but belong to a block of inputs. */
  others: Set<number>;
}

const isMeasure = (text: unknown): boolean => isSurelyNoProduct(text) || isDemand(text);

/**
 * Goes down the rows. A heading holds for those after it: "Unit cost" over products, or a product over its own rows.
 */
class RowReader {
  readonly found: GridRows;
  private section: Position | undefined;
  private owner: Position | undefined;
  /** An empty row came since the last row of periods. */
  private isApart = false;
  /** The products stand under a heading that calls them the demand, so other rows are not products. */
  private hasDemandSection = false;
  private isPastProducts = false;

  constructor(private readonly body: Body) {
    this.found = { rows: [], others: new Set(), ...labelColumns(body) };
    // A title says what the rows hold only if it names a demand, an input or receipts. "Production plan" does not.
    const isOfRows = (text: unknown): boolean =>
      isDemand(text) || (isSurelyNoProduct(text) && ["input", "receipts"].includes(kindOfRow(text)));
    const isName = (text: unknown): boolean => !isMeasure(text) && !isNameHeading(text) && !kindOver(text);
    this.section = body.titles.filter((at) => isOfRows(this.textAt(at))).pop();
    this.owner = body.titles.filter((at) => isName(this.textAt(at))).pop();
  }

  textAt(at: Position | undefined): unknown {
    return at && this.body.source.cells[at.row][at.column];
  }

  read(row: number): void {
    const { body, found } = this;
    const { measureColumn, keyColumn } = found;
    const line = body.source.cells[row];
    const column =
      [measureColumn, keyColumn].find((each) => !isBlankOrZero(line[each ?? -1])) ??
      body.sides.find((each) => isText(line[each]));
    const at = column === undefined ? undefined : { row, column };
    const text = this.textAt(at);
    const kind = column === measureColumn || isSurelyNoProduct(text) ? kindOfRow(text) : "unknown";
    const hasInputs = body.inputs.some((each) => !isEmpty(line[each]));
    const filled = body.repeats.has(row) ? [] : body.periods.filter((each) => !isEmpty(line[each]));
    if (!at && filled.length === 0) return void (this.isApart = true);
    const isNotes = filled.length > 0 && filled.every((each) => isText(line[each])) && kind === "unknown" && !hasInputs;
    if (
      isNotes &&
      (!at ||
        isRemarkHeading(text) ||
        (filled.length === body.periods.length && !PENDING.test(String(line[filled[0]]))))
    )
      return;
    const isOwnMeasure =
      column === measureColumn ||
      (isSurelyNoProduct(text) && (!hasInputs || isOfLine(text) || kind === "total" || kind === "comment"));
    if (at && filled.length === 0 && !hasInputs && this.isHeading(at, isOwnMeasure)) return this.startSection(at);
    if (measureColumn !== undefined && !isBlankOrZero(line[keyColumn ?? -1])) this.owner = { row, column: keyColumn! };
    const namesLine =
      this.section !== undefined && isOfLine(String(this.textAt(this.section))) && !isSurelyNoProduct(text);
    const isOfBlock = (): boolean =>
      this.isApart &&
      !hasInputs &&
      onlyValueIn(body, row, text, true) !== undefined &&
      (filled.length > 0 || body.inputs.length > 0 || line.some(holdsNumber));
    const own =
      at && isOwnMeasure && !namesLine
        ? this.measureRow(at, filled.length > 0)
        : isOfBlock()
          ? undefined
          : this.namedRow(row, at, namesLine, hasInputs);
    if (own) found.rows.push(own);
    else found.others.add(row);
    if (own && own.only === undefined) this.isApart = false;
  }

  /** A row with a text and no amount is a heading, unless its zeros are real values. */
  private isHeading(at: Position, isOwnMeasure: boolean): boolean {
    const { source, repeats, periods, inputs, span, hasTrueZeros } = this.body;
    const { keyColumn, measureColumn } = this.found;
    const [line, text] = [source.cells[at.row], this.textAt(at)];
    if (repeats.has(at.row)) return true;
    if (line.slice(...span).filter((cell) => !isEmpty(cell)).length > 1) return false;
    if (periods.every((column) => isBlank(line[column])) || repeats.has(at.row + 1)) return true;
    if (hasTrueZeros) return false;
    if (!isOwnMeasure) return inputs.length > 0 || measureColumn !== undefined || this.hasDemandSection;
    if (keyColumn !== undefined && measureColumn !== undefined) return false;
    return (
      timelineKeyOf(String(text)) !== "overtimeHours" && !(measureColumn !== undefined && kindOfRow(text) === "opening")
    );
  }

  private startSection(at: Position): void {
    const text = this.textAt(at);
    const isCorner = this.body.repeats.has(at.row) && text === this.body.headings[at.column];
    if (isMeasure(text)) this.section = at;
    else if (!isNameHeading(text) && !isLineHeading(text) && !isCorner) {
      this.owner = at;
      if (this.hasDemandSection && this.isApart) this.section = undefined;
    }
    this.isApart = false;
  }

  /** A row whose own label says what it holds. */
  private measureRow(at: Position, hasSeries: boolean): GridRow {
    const { body, isApart } = this;
    const { keyColumn, measureColumn } = this.found;
    const [line, label] = [body.source.cells[at.row], String(this.textAt(at)).trim()];
    const kind = kindOfRow(label);
    const only = isFlow(kind) && hasSeries && !isApart ? undefined : onlyValueIn(body, at.row, label, isApart);
    const isOfBlock = isApart && keyColumn !== undefined && isBlankOrZero(line[keyColumn]) && only !== undefined;
    const isOwned = at.column === measureColumn && !isOfLine(label) && !isOfBlock;
    const own = { row: at.row, nameAt: isOwned ? this.owner : undefined, label, labelAt: at, kind };
    this.isPastProducts ||= isOfLine(label) && this.found.rows.some(({ nameAt }) => nameAt);
    if (kind === "total" && this.hasDemandSection) this.section = undefined;
    const beside = body.sides
      .filter((column) => holdsNumber(line[column]) && !body.inputs.includes(column) && column !== keyColumn)
      .pop();
    const isSeries = isFlow(kind) ? beside === undefined : kind === "stock" && todayKindOf(label) !== "onHand";
    return only === undefined || (isSeries && !isApart)
      ? own
      : { ...own, only: only < 0 ? (beside ?? (kind === "opening" ? body.periods[0] : -1)) : only };
  }

  /** A row that names a product or a line. */
  private namedRow(row: number, at: Position | undefined, namesLine: boolean, hasInputs: boolean): GridRow {
    const { section } = this;
    const text = this.textAt(at);
    if (section) {
      const label = String(this.textAt(section)).trim();
      this.hasDemandSection ||= isDemand(label) && !this.body.titles.includes(section);
      const isTotal = isSurelyNoProduct(text) && kindOfRow(text) === "total";
      return {
        row,
        nameAt: namesLine || isTotal ? undefined : at,
        label,
        labelAt: section,
        kind: isTotal ? "total" : kindOfRow(label),
      };
    }
    // Under the line's hours, a row with none of the products' inputs is part of the author's workings.
    const isWorkings = this.isPastProducts && this.body.inputs.length > 0 && !hasInputs;
    if (!this.hasDemandSection && !isWorkings) return { row, nameAt: at, label: "Demand", kind: "demand" };
    return { row, label: String(text ?? NAMELESS), labelAt: at, kind: isDemand(text) ? "unknown" : kindOfRow(text) };
  }
}

const NAMELESS = "A row with no name";

/** `listed` gives the keys of the products in other tables. */
export function gridRows(body: Body, listed: () => Set<string>): GridRows {
  const reader = new RowReader(body);
  for (const row of body.rows) reader.read(row);
  const { measureColumn, rows } = reader.found;
  const named = measureColumn === undefined ? withNamesakes(body, rows, listed) : rows;
  const found = settled({ ...reader.found, rows: named }, (at) => reader.textAt(at));
  return found.measureColumn === undefined
    ? { ...found, rows: withNamesSplit(body, withTotalsMarked(body, found.rows)) }
    : found;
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
  if (rows.some(({ nameAt, labelAt }) => nameAt ?? labelAt))
    for (const each of rows.filter(({ nameAt, labelAt }) => !nameAt && !labelAt))
      Object.assign(each, { label: NAMELESS, kind: "unknown" });
  // With no gross requirements, the net ones are the demand.
  if (demands.length === 0) for (const each of rows) if (/^net req/i.test(each.label)) each.kind = "demand";
  for (const { row, nameAt, only } of rows) if (only !== undefined && !nameAt) others.add(row);
  return { ...found, rows: rows.filter(({ row }) => !others.has(row)) };
}
