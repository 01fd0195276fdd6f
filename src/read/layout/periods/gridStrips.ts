// The rows of a table by period as strips.
import { lastOf } from "../../../model/builtIns";
import { Position, quote } from "../../cells/grid";
import { Body } from "./gridExtent";
import { GridRow } from "./gridRows";
import { RowKind, isEmpty, isFlow, kindOfRow, wordsOf } from "./rowKinds";
import { Run } from "./runs";
import { Frame, Strip, remark } from "./strips";

export interface Placing {
  body: Body;
  frame: Frame;
  keyColumn?: number;
  /** The column for what comes before the first period, and the last of those that are past. */
  opensAt?: number;
  lastActual?: number;
}

/** What a row holds in a run. For a product's row the run's caption decides: under "Stock Jan" it holds stock. */
export const kindIn = ({ caption }: Run, { kind }: GridRow): RowKind =>
  caption && kind === "demand" ? kindOfRow(caption) : kind;

/** `columns` has one for each period of the plan, or undefined where the table lacks it. */
export function stripOf(
  placing: Placing,
  run: Run,
  columns: (number | undefined)[],
  own: GridRow,
  product?: number,
): Strip {
  const { body, frame, keyColumn, opensAt, lastActual } = placing;
  const { row, only, label, labelAt, nameAt } = own;
  const line = body.source.cells[row];
  const kind = kindIn(run, own);
  const at = (column: number | undefined): Position | undefined =>
    column === undefined || column < 0 ? undefined : { row, column };
  const early = isEmpty(line[opensAt ?? -1]) ? undefined : at(opensAt);
  const isOverdue = early && isFlow(kind);
  if (isOverdue)
    remark(frame, product ?? 0, "notes", `What ${quote(label)} has before the first period is counted in it.`);
  const placesAt = (period: number): Position[] => {
    const place = only !== undefined && isFlow(kind) && period > 0 ? undefined : at(only ?? columns[period]);
    const places = place ? [place] : [];
    return isOverdue && period === 0 && early.column !== place?.column ? [early, ...places] : places;
  };
  const isBeside = (column: number): boolean =>
    (product === undefined || column !== keyColumn) &&
    column !== nameAt?.column &&
    (column !== labelAt!.column || row !== labelAt!.row);
  const [first, last] = [run.columns[0], lastOf(run.columns)!];
  return {
    ...(run.caption && own.kind === "demand" ? { label: run.caption } : { label, labelAt }),
    kind,
    product,
    texts: labelAt ? body.sides.filter(isBeside).map((column) => line[column]) : [],
    area: { row, rows: 1, column: first, columns: last - first + 1 },
    placesAt,
    before: kind === "stock" ? (at(lastActual) ?? early ?? at(only)) : undefined,
  };
}

/** The column in which FORECAST says where its figures are missing or need a look; −1 in any other table. */
export const statusColumnIn = (headings: readonly unknown[]): number =>
  headings.some((cell) => wordsOf(cell) === "how it did")
    ? headings.findIndex((cell) => wordsOf(cell) === "status")
    : -1;

export function remarkOnStatus(frame: Frame, product: number, status: string): void {
  const [, doubt] = /^check first: ([^;]+)/.exec(status) ?? [];
  if (doubt) remark(frame, product, "doubts", `its forecast needs a check, since ${doubt}`);
  if (status.includes("it is in money"))
    remark(frame, product, "doubts", "its forecast is in money, and is planned as units");
  if (/^(?:no history|bad input)/.test(status))
    remark(
      frame,
      product,
      "problems",
      `Give it a demand, or leave its row out: it has no forecast, and its status is ${quote(status)}.`,
    );
}
