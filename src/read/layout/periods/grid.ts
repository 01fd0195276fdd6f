// A table with a column for each period. Its rows are products, one product's inputs, or several rows for each product.
import { lastOf } from "../../../model/builtIns";
import { formatList } from "../../../model/format";
import { Position, isBlank, isBlankOrZero, quote } from "../../cells/grid";
import { Source } from "../../cells/source";
import { ValueReader, holdsNumber, isText } from "../../cells/valueReader";
import { Finding } from "../../findings/finding";
import { isOnlyUnit, phraseOf } from "../../labels/phrase";
import { timelineKeyOf } from "../../labels/timeline";
import { todayInputNamed } from "../../labels/today";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { isInputLabel, isProductHeading, signsIn } from "../headings";
import { plainKey } from "../history/datedRows";
import { shownDate } from "../history/stamps";
import { HEADING, Loose, TOTALS, looseFields } from "../loose";
import { Axis, alignedTo, axisOf, numberedAxis, timelineOfHeadings } from "./axis";
import { Body, GridRow, gridRows } from "./gridRows";
import { Header, Run, headerAt, isEmpty, wordsOf } from "./header";
import { PeriodTable, hasTrueZeros, productFacts, remainder } from "./periodTable";
import { isSurelyNoProduct, kindOfRow } from "./rowKinds";
import { fieldsOfStrips } from "./stripFields";
import { Frame, Strip, remark } from "./strips";

const ROWS_SAMPLED = 12;
const PAST: Loose = { standing: "harmless", why: "it is of a period that is past" };
const OUTSIDE: Loose = { standing: "unknown", why: "it stands beside the periods, under no heading that EPQ knows" };
const between = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
const isInputHeading = (cell: unknown): boolean =>
  isText(cell) &&
  !isOnlyUnit(phraseOf(cell)) &&
  !isProductHeading(cell) &&
  kindOfRow(cell) !== "demand" &&
  Boolean(isInputLabel(cell) || todayInputNamed(cell) || timelineKeyOf(cell));

/** The table's first column and one past its last. An empty column parts it from a block, but not from its own labels. */
function columnsOf({ cells }: Source, { row, bottom }: Header, periods: number[]): [from: number, to: number] {
  const sample = [
    cells[row] ?? [],
    ...cells
      .slice(bottom + 1, bottom + 1 + ROWS_SAMPLED)
      .filter((line) => periods.some((column) => holdsNumber(line[column]))),
  ];
  const isFilled = (column: number): boolean => sample.some((line) => !isBlankOrZero(line[column]));
  const isLabel = (cell: unknown): boolean =>
    isProductHeading(cell) ||
    (isText(cell) && (!isOnlyUnit(phraseOf(cell)) || /\w{5}/.test(cell)) && !/^(?:units|hours)$/i.test(cell));
  let [from, to, hasLabels] = [periods[0], lastOf(periods)! + 1, false];
  while (from > 0 && (!hasLabels || isFilled(from - 1))) {
    const column = --from;
    hasLabels ||= isProductHeading(sample[0][column]) || sample.slice(1).some((line) => isLabel(line[column]));
  }
  const isSum = (cell: unknown): boolean => PERIOD_MARKS.sum.test(wordsOf(cell));
  while (!isBlankOrZero(sample[0][to]) || isSum(sample[0][to + 1]) || isSum(cells[row - 1]?.[to])) to++;
  return [from, to];
}

/** The rows down to the next table, and any of a line's own above the header. */
function rowsOf(
  { cells }: Source,
  header: Header,
  periods: number[],
  [from, to]: [number, number],
): Pick<Body, "rows" | "repeats"> {
  const headings = cells[header.row] ?? [];
  const isAbove = (line: readonly unknown[]): boolean =>
    line.slice(from, periods[0]).some((cell) => isSurelyNoProduct(cell) && kindOfRow(cell) === "input") &&
    periods.every((column) => !isBlank(line[column]) && !isText(line[column])) &&
    periods.filter((column) => holdsNumber(line[column])).length > 1;
  const [rows, repeats] = [between(0, header.top).filter((row) => isAbove(cells[row])), new Set<number>()];
  for (let row = header.bottom + 1; row < cells.length; row++) {
    const line = cells[row];
    const isSame = (column: number): boolean => String(line[column] ?? "") === String(headings[column] ?? "");
    const follows = cells[row - 1].slice(from, to).filter((cell) => !isEmpty(cell)).length <= 1;
    const label = line.slice(from, periods[0]).find(isText);
    if (header.row >= 0 && periods.every(isSame) && (follows || !holdsNumber(headings[periods[0]]))) {
      const isAlike =
        between(from + 1, periods[0]).every(isSame) &&
        (isSame(from) || !(isProductHeading(line[from]) || isProductHeading(headings[from])));
      if (!isAlike) break;
      repeats.add(row);
    } else if (follows && row > header.bottom + 1) {
      const own = line.slice(from, to);
      const isHeadings =
        own.filter(isText).length > 1 &&
        !own.some(holdsNumber) &&
        !isSurelyNoProduct(label) &&
        periods.some((column) => isText(line[column]));
      if (isHeadings || headerAt(cells, row)) break;
    }
    rows.push(row);
  }
  // A title at the end belongs to the next table.
  while (
    rows.length > 0 &&
    cells[lastOf(rows)!].slice(from, to).filter((cell) => !isEmpty(cell)).length <= 1 &&
    lastOf(rows)! < cells.length - 1 &&
    periods.every((column) => isBlank(cells[lastOf(rows)!][column]))
  )
    rows.pop();
  return { rows, repeats };
}

function titlesOf({ cells }: Source, { row, top }: Header, [from, to]: [number, number], sides: number[]): Position[] {
  const alone = between(Math.max(0, top - 2), row).flatMap((above) => {
    const filled = between(from, to).filter((column) => !isBlankOrZero(cells[above][column]));
    return filled.length === 1 ? [{ row: above, column: filled[0] }] : [];
  });
  const corner = row >= 0 && sides.length > 0 ? [{ row, column: sides[0] }] : [];
  return [...alone, ...corner].filter((at) => isText(cells[at.row][at.column]));
}

function axisOfRun({ cells }: Source, { row, headed }: Header, run: Run): { axis: Axis; columns: number[] } {
  if (row < 0) return { axis: numberedAxis(run.columns.length), columns: run.columns };
  const headings = run.columns.map((column) => cells[row][column]);
  const timeline = timelineOfHeadings(run.stamps, headings, headed);
  const columns = Array<number>(timeline.length);
  timeline.indexes.forEach((index, at) => (columns[index] = run.columns[at]));
  return { axis: axisOf(timeline, headings), columns };
}

function findingsOf({ cells }: Source, { row, actuals, isAllActual }: Header): Finding[] {
  if (actuals.length === 0 && !isAllActual) return [];
  const ends = [...new Set([actuals[0], lastOf(actuals)!])].map((column) => shownDate(cells[row][column]));
  const clause = isAllActual
    ? "the periods are marked as actual, and are planned as if still to come"
    : `${actuals.length > 2 ? ends.join(" to ") : formatList(ends)} ${actuals.length > 1 ? "are" : "is"} marked as actual, and left out`;
  const cure = isAllActual ? "To plan ahead, give it EPQ.FORECAST of them." : "On hand must be the stock after them.";
  return [{ code: "layout", weight: "doubt", clause, cause: `${clause[0].toUpperCase()}${clause.slice(1)}.`, cure }];
}

/** FORECAST's Status says where its figures are missing or need a look. */
function remarkOnStatus(frame: Frame, product: number, status: unknown): void {
  const [, doubt] = /^check first: ([^;]+)/.exec(String(status)) ?? [];
  if (doubt) remark(frame, product, "doubts", `its forecast needs a check, since ${doubt}`);
  if (/it is in money/.test(String(status)))
    remark(frame, product, "doubts", "its forecast is in money, and is planned as units");
  if (/^(?:no history|bad input)/.test(String(status)))
    remark(
      frame,
      product,
      "problems",
      `Give it a demand, or leave its row out: it has no forecast, and its status is ${quote(status)}.`,
    );
}

/** Undefined if no row under the header has a number. */
export function gridUnder(source: Source, header: Header): PeriodTable | undefined {
  const { cells } = source;
  const headings = cells[header.row] ?? [];
  const periods = [...header.runs.flatMap(({ columns }) => columns), ...header.actuals].sort(
    (first, second) => first - second,
  );
  const span = columnsOf(source, header, periods);
  const statics = between(...span).filter((column) => !periods.includes(column));
  const sides = statics.filter((column) => column < periods[0]);
  const isSum = (column: number): boolean =>
    header.sums.includes(column) ||
    (!isInputHeading(headings[column]) &&
      [header.row, header.top].some((row) => PERIOD_MARKS.sum.test(wordsOf(cells[row]?.[column]))));
  const inputs = statics.filter((column) => isInputHeading(headings[column]));
  const body: Body = {
    source,
    headings,
    ...rowsOf(source, header, periods, span),
    sides,
    periods,
    inputs,
    titles: titlesOf(source, header, span, sides),
    hasTrueZeros: hasTrueZeros(source),
  };
  const { rows, others, keyColumn, measureColumn } = gridRows(body);
  if (!rows.some(({ row }) => periods.some((column) => !isBlank(cells[row][column]) && !isText(cells[row][column]))))
    return undefined;

  const runs = header.runs.map((run) => ({ ...run, ...axisOfRun(source, header, run) }));
  const kindIn = ({ caption }: Run, { kind }: GridRow): Strip["kind"] =>
    caption && kind === "demand" ? kindOfRow(caption) : kind;
  const main = runs.find((run) => rows.some((row) => ["demand", "booked"].includes(kindIn(run, row))));
  const last = lastOf(sides.filter((column) => !isSum(column)))!;
  const isPastDue = PERIOD_MARKS.pastDue.test(wordsOf(headings[last]));
  const opensAt =
    measureColumn !== undefined &&
    last > measureColumn &&
    (isPastDue || PERIOD_MARKS.opening.test(wordsOf(headings[last])))
      ? last
      : undefined;
  const products = new Map<string, GridRow[]>();
  for (const each of rows.filter(({ nameAt }) => nameAt)) {
    const key = plainKey(cells[each.nameAt!.row][each.nameAt!.column]);
    (products.get(key) ?? products.set(key, []).get(key)!).push(each);
  }
  const isList = products.size > 0;
  const taken = [
    ...between(Math.max(0, header.top), header.bottom + 1),
    ...body.rows.filter((row) => !others.has(row)),
  ];

  const read: PeriodTable["read"] = (plan) => {
    const sample = rows
      .slice(0, 2000)
      .flatMap(({ row }) => cells[row].slice(...span).filter((cell) => typeof cell === "string"));
    const frame: Frame = {
      source,
      reader: new ValueReader(sample, source),
      periods: plan.names.length,
      products: Math.max(1, products.size),
      isList,
      remarks: new Map(),
    };
    const productOf = new Map(
      [...products.values()].flatMap((own, product) => own.map((each) => [each, product] as const)),
    );
    const status = headings.some((cell) => wordsOf(cell) === "how it did")
      ? headings.findIndex((cell) => wordsOf(cell) === "status")
      : -1;
    const strips = runs.flatMap((run) => {
      const columns = alignedTo(plan, run.axis, quote(run.caption || rows[0].label)).map((at) => run.columns[at]);
      return rows.map((each): Strip => {
        const { row, only } = each;
        const [kind, product] = [kindIn(run, each), productOf.get(each)];
        const isFlow = kind === "demand" || kind === "receipts" || kind === "booked";
        const early = opensAt !== undefined && !isEmpty(cells[row][opensAt]) ? { row, column: opensAt } : undefined;
        if (status >= 0) remarkOnStatus(frame, product ?? 0, cells[row][status]);
        if (early && isFlow)
          remark(
            frame,
            product ?? 0,
            "notes",
            `What ${quote(each.label)} has before the first period is counted in it.`,
          );
        if (isList && product === undefined && !each.labelAt)
          remark(frame, 0, "doubts", "a row with no name is not used");
        const placesAt = (period: number): Position[] => {
          const column = only ?? columns[period];
          const own =
            column === undefined || column < 0 || (only !== undefined && isFlow && period > 0) ? [] : [{ row, column }];
          return early && isFlow && period === 0 && early.column !== column ? [early, ...own] : own;
        };
        const closed = header.actuals.length > 0 ? { row, column: lastOf(header.actuals)! } : undefined;
        return {
          ...(run.caption && each.kind === "demand"
            ? { label: run.caption }
            : { label: each.label, labelAt: each.labelAt }),
          kind,
          product,
          texts: each.labelAt
            ? sides
                .filter(
                  (column) =>
                    (product === undefined || column !== keyColumn) &&
                    column !== each.nameAt?.column &&
                    (column !== each.labelAt!.column || row !== each.labelAt!.row),
                )
                .map((column) => cells[row][column])
            : [],
          area: { row, rows: 1, column: run.columns[0], columns: Math.abs(lastOf(run.columns)! - run.columns[0]) + 1 },
          placesAt,
          before:
            kind === "stock"
              ? (closed ?? early ?? (only !== undefined && only >= 0 ? { row, column: only } : undefined))
              : undefined,
        };
      });
    });
    const facts =
      isList || inputs.length > 0
        ? statics.filter(
            (column) =>
              !isSum(column) && column !== opensAt && column !== measureColumn && (isList || inputs.includes(column)),
          )
        : [];
    const owners = isList ? [...products.values()] : [rows];
    const list =
      facts.length > 0 || isList
        ? productFacts(
            frame,
            header.row,
            owners.map((own) => ({ rows: own.map(({ row }) => row), nameAt: own[0].nameAt })),
            facts,
            keyColumn ?? measureColumn,
          )
        : undefined;
    const loose = [
      ...between(Math.max(0, header.top), header.bottom + 1).flatMap((row) =>
        between(...span)
          .filter((column) => !periods.includes(column) && !header.sums.includes(column))
          .map((column) => ({ row, column, loose: HEADING })),
      ),
      ...rows.flatMap(({ row, only, nameAt }) => [
        ...header.actuals.map((column) => ({ row, column, loose: PAST })),
        ...statics
          .filter(
            (column) =>
              (!facts.includes(column) || (isList && !nameAt)) &&
              column !== opensAt &&
              column !== only &&
              column !== keyColumn,
          )
          .map((column) => ({
            row,
            column,
            loose: isSum(column) || isList || signsIn(headings[column]).has("demand") ? TOTALS : OUTSIDE,
          })),
      ]),
    ].filter(({ row, column }) => holdsNumber(cells[row][column]));
    const { fields, ofLines } = fieldsOfStrips(frame, strips);
    const all = [...(list?.fields ?? []), ...fields, ...looseFields(source, loose)];
    return {
      fields: all,
      problems: list?.problems ?? [],
      list: isList ? { ...list!, fields: all } : undefined,
      ofLines,
      findings: findingsOf(source, header),
    };
  };
  return { axis: (main ?? runs[0]).axis, hasDemand: main !== undefined, rest: remainder(source, taken, span), read };
}
