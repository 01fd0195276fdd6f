// A table with a row for each product and period, or for each open order.
import { Position, isBlank, quote } from "../../cells/grid";
import { Source, cellAt, describeArea } from "../../cells/source";
import { ValueReader, holdsNumber, holdsValue, isText } from "../../cells/valueReader";
import { Field } from "../../field";
import { InputError } from "../../findings/errors";
import { Finding } from "../../findings/finding";
import { PERIOD_MARKS } from "../../vocabulary/timeline";
import { PURCHASE_ORDERS } from "../../vocabulary/today";
import { isInputLabel, isLineHeading, isMovementHeading, isStockHeading, isTotal, nameColumnIn } from "../headings";
import { DateColumn, dateColumnIn, keyColumnIn, rowsByKey, stampsIn } from "../history/datedRows";
import { kindHeaded, shownDate, stampOf } from "../history/stamps";
import { timelineOf } from "../history/timeline";
import { openOrders } from "../join/openOrders";
import { Loose, TOTALS, looseField, numbersIn, rowAt } from "../loose";
import { FoundTable } from "../tables";
import { Axis, alignedTo, asWorkingDays, axisOf, indexIn } from "./axis";
import { isEmpty, wordsOf } from "./header";
import { PeriodTable, productFacts } from "./periodTable";
import { RowKind, isOfLine, kindOfRow } from "./rowKinds";
import { fieldsOfStrips } from "./stripFields";
import { Frame, Strip } from "./strips";

const ROWS_SAMPLED = 2000;
const MOST_PERIODS = 2000;
const PAST: Loose = { standing: "harmless", why: "it is of a period that is past" };

const doubt = (clause: string, cure?: string): Finding => ({
  code: "layout",
  weight: "doubt",
  clause,
  cause: `${clause[0].toUpperCase()}${clause.slice(1)}.`,
  cure,
});

/** The rows that a column marks as actual, where it marks others as a forecast. */
function actualRows({ cells }: Source, rows: number[]): Set<number> {
  const isMarked = (mark: RegExp, cell: unknown): boolean =>
    isText(cell) && cell.length > 2 && mark.test(wordsOf(cell));
  const column = cells[rows[0]].findIndex(
    (cell, at) =>
      [PERIOD_MARKS.actual, PERIOD_MARKS.planned].some((mark) => isMarked(mark, cell)) &&
      [PERIOD_MARKS.actual, PERIOD_MARKS.planned].every((mark) => rows.some((row) => isMarked(mark, cells[row][at]))),
  );
  return new Set(column < 0 ? [] : rows.filter((row) => isMarked(PERIOD_MARKS.actual, cells[row][column])));
}

/** Undefined unless a column says when, and another names the product or a period has several rows. */
export function datedRowsIn({ source, headerRow }: FoundTable): Omit<PeriodTable, "rest"> | undefined {
  const { cells } = source;
  const header = cells[headerRow];
  const when = dateColumnIn(header, cells.slice(headerRow + 1, headerRow + 1 + ROWS_SAMPLED));
  if (!when) return undefined;
  const filled = [...cells.keys()].filter((row) => row > headerRow && !cells[row].every(isEmpty));
  const dated = filled.filter((row) => !cells[row].some(isTotal));
  const actuals = actualRows(source, dated);
  const rows = dated.filter((row) => !actuals.has(row));
  const body = rows.map((row) => cells[row]);
  const dates = [...header.keys()].filter(
    (column) => column === when.column || (kindHeaded(header[column]) && kindOfRow(header[column]) === "unknown"),
  );
  const lineColumn = header.findIndex(isLineHeading);
  const numeric = [...header.keys()].filter(
    (column) =>
      !dates.includes(column) &&
      column !== lineColumn &&
      column !== nameColumnIn(header) &&
      body.slice(0, ROWS_SAMPLED).some((line) => holdsNumber(line[column])),
  );
  const isOfLines = numeric.every((column) => isOfLine(String(header[column])));
  const named = keyColumnIn(header, body, [
    ...dates,
    lineColumn,
    ...header.flatMap((_, column) =>
      body
        .slice(0, 50)
        .every((line) => PERIOD_MARKS.planned.test(wordsOf(line[column])) && String(line[column]).length > 2)
        ? [column]
        : [],
    ),
  ]);
  const keyColumn = isOfLines ? undefined : named;
  const stamps = stampsIn(source, when, rows);
  const hasRepeats = new Set(stamps.map(({ year, number, day }) => `${year} ${number} ${day}`)).size < rows.length;
  const products = rowsByKey(body, keyColumn);
  const isByName = stamps[0].year === undefined && stamps[0].kind !== "date";
  if (
    keyColumn === undefined &&
    (!hasRepeats ||
      (isByName && lineColumn < 0 && !stamps.some((stamp, at) => stamp.number === stamps[at - 1]?.number)))
  )
    return undefined;
  if (
    keyColumn !== undefined &&
    products.length === rows.length &&
    numeric.some((column) => isInputLabel(header[column]) && kindOfRow(header[column]) === "input")
  )
    return undefined;
  const counted = timelineOf(stamps, false, when.headed);
  if (!counted || counted.length < 2) return undefined;
  if (counted.length > MOST_PERIODS || counted.indexes.includes(-1))
    throw new InputError(
      `Give each row the first day of its week or month, or add a column headed Month: the dates under ${quote(header[when.column])} do not make whole periods.`,
    );
  const timeline = asWorkingDays(counted);
  const axis = axisOf(
    timeline,
    body.map((line) => line[when.column]),
  );
  const kinds = new Map(numeric.map((column) => [column, kindOfRow(header[column])]));
  if (![...kinds.values()].includes("demand")) {
    const unknown = numeric.filter((column) => ["unknown", "booked"].includes(kinds.get(column)!));
    if (unknown.length === 1) kinds.set(unknown[0], "demand");
  }
  const hasDemand = [...kinds.values()].includes("demand");

  const read: PeriodTable["read"] = (plan) => {
    const reader = new ValueReader(
      body.slice(0, ROWS_SAMPLED).flatMap((line) => numeric.map((column) => line[column])),
      source,
    );
    const frame: Frame = {
      source,
      reader,
      periods: plan.names.length,
      products: products.length,
      isList: keyColumn !== undefined,
      remarks: new Map(),
    };
    const places = alignedTo(plan, axis, quote(header[numeric[0]]));
    const stripOf = (own: number[], column: number, product: number | undefined, texts: unknown[] = []): Strip => {
      const kind = kinds.get(column)!;
      const byIndex: Position[][] = [];
      for (const at of own) (byIndex[timeline.indexes[at]] ??= []).push({ row: rows[at], column });
      // A period with no row has no demand, and the costs of the row before.
      const carried = (index: number): Position[] =>
        kind === "input" && !isOfLine(String(header[column]))
          ? (byIndex.slice(0, index).filter(Boolean).pop() ?? byIndex.find(Boolean)!)
          : [];
      return {
        label: String(header[column]).trim(),
        labelAt: { row: headerRow, column },
        kind,
        product,
        texts,
        area: { row: headerRow + 1, rows: cells.length - headerRow - 1, column, columns: 1 },
        placesAt: (period) => byIndex[places[period]] ?? carried(places[period]),
      };
    };
    const varies = (column: number): boolean =>
      products.some((own) => new Set(own.map((at) => body[at][column]).filter((cell) => !isBlank(cell))).size > 1);
    const isFlow = (kind: RowKind): boolean => ["demand", "booked", "receipts"].includes(kind);
    const byPeriod = numeric.filter((column) => isFlow(kinds.get(column)!) || isOfLines || varies(column));
    const strips = byPeriod.flatMap((column) =>
      isOfLine(String(header[column]))
        ? rowsByKey(body, lineColumn < 0 ? undefined : lineColumn).map((own) =>
            stripOf(own, column, undefined, lineColumn < 0 ? [] : [body[own[0]][lineColumn]]),
          )
        : products.map((own, product) => stripOf(own, column, frame.isList ? product : undefined)),
    );
    const facts = [...header.keys()].filter(
      (column) => !dates.includes(column) && !byPeriod.includes(column) && !(isOfLines && column === lineColumn),
    );
    const owners = products.map((own) => ({
      rows: own.map((at) => rows[at]),
      nameAt: { row: rows[own[0]], column: keyColumn ?? 0 },
    }));
    const list = productFacts(frame, headerRow, owners, facts, keyColumn);
    const { fields, ofLines } = fieldsOfStrips(frame, strips);
    const numbersOf = (own: number[]): Position[] => own.flatMap((row) => numbersIn(cells, rowAt(row)));
    const all = [
      ...list.fields,
      ...fields,
      ...looseField(source, numbersOf(filled.filter((row) => cells[row].some(isTotal))), TOTALS),
      ...looseField(source, numbersOf([...actuals]), PAST),
    ];
    const skipped = hasDemand ? axis.names.filter((_, at) => !axis.stamps[at]) : [];
    const findings = [
      ...(actuals.size > 0
        ? [doubt("the rows marked as actual are left out", "On hand must be the stock after them.")]
        : []),
      ...(skipped.length > 0
        ? [
            doubt(
              `${quote(skipped[0])}${skipped.length > 1 ? ` and ${skipped.length - 1} more have` : " has"} no row, and so no demand`,
            ),
          ]
        : []),
    ];
    return {
      fields: all,
      problems: list.problems,
      list: frame.isList ? { ...list, fields: all } : undefined,
      ofLines,
      findings,
    };
  };
  return { axis, hasDemand, read };
}

function dueColumnIn(header: readonly unknown[], body: Source["cells"]): DateColumn | undefined {
  const isDated = (column: number): boolean =>
    body.some((line) => stampOf(line[column], kindHeaded(header[column])) && !isStockHeading(header[column]));
  const dated = [...header.keys()].filter(
    (column) =>
      (kindHeaded(header[column]) || PERIOD_MARKS.due.test(wordsOf(header[column]))) &&
      !/qty|quantity|units/i.test(String(header[column])) &&
      isDated(column),
  );
  const column =
    dated.find((each) => PERIOD_MARKS.due.test(wordsOf(header[each]))) ??
    dated.find((each) => !/order|creat|placed|raised/i.test(String(header[each])));
  return column === undefined ? undefined : { column, headed: kindHeaded(header[column]) };
}

/** Open orders with the day or the period that each is due. Undefined if the table is something else. */
export function dueOrdersIn(table: FoundTable, mayBeUnnamed: boolean): Omit<PeriodTable, "rest"> | undefined {
  const { source, headerRow } = table;
  const header = source.cells[headerRow];
  const due = dueColumnIn(header, source.cells.slice(headerRow + 1, headerRow + 200));
  if (!due || header.some((cell) => kindOfRow(cell) === "demand" && !PURCHASE_ORDERS.ordered.test(wordsOf(cell))))
    return undefined;
  const isReceipts = (cell: unknown): boolean => kindOfRow(cell) === "receipts";
  const isDue =
    mayBeUnnamed &&
    PERIOD_MARKS.due.test(wordsOf(header[due.column])) &&
    !header.some((cell) => PURCHASE_ORDERS.ofSales.test(wordsOf(cell)));
  // The list's own reader needs a heading that says they are orders.
  const quantity = header.findIndex(
    (cell, column) => column !== due.column && (isReceipts(cell) || (isDue && kindOfRow(cell) === "demand")),
  );
  const headed = header.map((cell, column) =>
    column === due.column
      ? "Date"
      : column === quantity &&
          !header.some(
            (each) => PURCHASE_ORDERS.received.test(wordsOf(each)) || PURCHASE_ORDERS.number.test(wordsOf(each)),
          )
        ? "On order"
        : cell,
  );
  const orders = openOrders(
    { ...table, source: { ...source, cells: source.cells.map((line, row) => (row === headerRow ? headed : line)) } },
    undefined,
  );
  if (
    !orders ||
    header.some(
      (cell) =>
        isInputLabel(cell) &&
        ["setupCost", "holding"].some((name) => wordsOf(cell).replace(" c", "C").startsWith(name)) &&
        !isMovementHeading(cell),
    )
  )
    return undefined;

  const read: PeriodTable["read"] = (plan) => {
    const list = orders.list!;
    const open = orders.fields.find(({ loose }) => !loose)!;
    const findings: Finding[] = [];
    const periods = periodsDue(source, due, list.firstRow, open, plan, findings);
    const placeOf = (row: number): Position => ({ row: list.firstRow + row, column: Math.max(0, quantity) });
    const isKeyed = nameColumnIn(header) >= 0;
    const rowsOf = (row: number): number[] => (isKeyed ? [row] : [...periods.keys()]);
    const at = (row: number, period: number): unknown => {
      const cells = rowsOf(row)
        .filter((each) => periods[each] === period)
        .map((each) => open.at(each));
      const reads = cells.map((cell) => open.reader.number(cell, ""));
      const bad = reads.findIndex((each) => each.kind === "problem" || (each.kind === "value" && each.value < 0));
      return bad >= 0 ? cells[bad] : reads.reduce((sum, each) => sum + (each.kind === "value" ? each.value : 0), 0);
    };
    const byPeriod = {
      has: () => true,
      at,
      placeOf: (row: number) => (quantity < 0 || !isKeyed ? {} : { text: describeArea(source, cellAt(placeOf(row))) }),
    };
    const field: Field = isKeyed
      ? { ...open, byPeriod }
      : {
          ...open,
          byPeriod,
          count: 1,
          at: () => open.at(Math.max(0, open.first)),
          first: Math.min(0, open.first),
          isInList: undefined,
        };
    const fields = orders.fields.map((each) => (each === open ? field : each));
    return {
      fields,
      problems: orders.problems,
      list: isKeyed ? { ...list, fields } : undefined,
      ofLines: [],
      findings,
    };
  };
  return { hasDemand: false, read };
}

/** The period that each order arrives in; −1 for one beyond the plan. */
function periodsDue(
  source: Source,
  due: DateColumn,
  firstRow: number,
  open: Field,
  plan: Axis,
  findings: Finding[],
): number[] {
  const cellOf = (row: number): unknown => source.cells[firstRow + row][due.column];
  const rows = Array.from({ length: open.count }, (_, row) => row).filter(
    (row) => (holdsValue(open.at(row)) || isText(open.at(row))) && !source.cells[firstRow + row].some(isTotal),
  );
  const dated = rows.filter((row) => !isEmpty(cellOf(row)));
  const stamps = dated.map((row) => stampOf(cellOf(row), due.headed) ?? stampOf(cellOf(row), "period"));
  const isDated = stamps.length > 0 && stamps.every((stamp) => stamp?.kind === "date");
  const settled =
    (isDated &&
      timelineOf(
        stamps.map((stamp) => stamp!),
        false,
      )?.stamps) ||
    stamps;
  const periods = Array<number>(open.count).fill(-1);
  for (const row of rows) periods[row] = 0;
  const indexes = dated.map((row, at) => {
    const index = settled[at] && indexIn(plan, settled[at]);
    if (index === undefined)
      throw new InputError(
        `Give each open order one of the plan's periods, such as ${quote(plan.names[0])}: ${describeArea(source, cellAt({ row: firstRow + row, column: due.column }))} is ${shownDate(cellOf(row))}.`,
      );
    periods[row] = index >= plan.names.length ? -1 : Math.max(0, index);
    return index;
  });
  const early = indexes.filter((index) => index < 0).length + rows.length - dated.length;
  const late = indexes.filter((index) => index >= plan.names.length).length;
  const some = (count: number): string => (count > 1 ? `${count} open orders are` : "1 open order is");
  if (early > 0) findings.push(doubt(`${some(early)} overdue or undated, and taken to arrive in the first period`));
  if (late > 0)
    findings.push({ code: "layout", weight: "note", cause: `${some(late)} due after the last period, and left out.` });
  return periods;
}
