// Reads a list of purchase orders as the quantity still to come on each line.
import { isBlank, quote } from "../../cells/grid";
import { holdsValue, isText } from "../../cells/valueReader";
import { Field } from "../../field";
import { meaningOf } from "../../labels/meaning";
import { spacedOut, todayInputNamed } from "../../labels/today";
import { NOT_A_COUNT, PURCHASE_ORDERS } from "../../vocabulary/today";
import { isMovementHeading, isStockHeading } from "../headings";
import { kindHeaded } from "../history/stamps";
import { Tables } from "../index";
import { setLoose } from "../loose";
import { productColumns } from "../productColumns";
import { FoundTable } from "../tables";

/**
 * Undefined if the table is something else. Sales have dates too, so it takes a heading such as PO number or On order.
 */
export function openOrders({ source, headerRow }: FoundTable, keyColumn: number | undefined): Tables | undefined {
  const header = source.cells[headerRow];
  const headings = Array.from(header, spacedOut);
  const isOnOrder = (label: unknown): boolean => todayInputNamed(label) === "onOrder";
  const isOfOrders =
    headings.some((heading) => PURCHASE_ORDERS.number.test(heading)) ||
    (header.some(isOnOrder) && header.some(kindHeaded)) ||
    [PURCHASE_ORDERS.reference, PURCHASE_ORDERS.received].every((pattern) =>
      headings.some((heading) => pattern.test(heading)),
    );
  if (!isOfOrders || header.some(isStockHeading) || headings.some((heading) => PURCHASE_ORDERS.ofSales.test(heading)))
    return undefined;

  const list = productColumns(source, headerRow, { keyColumn });
  const counts = list.fields.filter(
    ({ isInList, label, unit }) => isInList && !unit.money && !NOT_A_COUNT.test(spacedOut(label)),
  );
  const fitting = (pattern: RegExp): Field[] => counts.filter(({ label }) => pattern.test(spacedOut(label)));
  const outstanding =
    fitting(PURCHASE_ORDERS.outstanding)[0] ??
    counts.find(({ label }) => isOnOrder(label) && !/^(?:qty |quantity )?ordered$|^bestellt$/.test(spacedOut(label)));
  const [received] = outstanding ? [] : fitting(PURCHASE_ORDERS.received);
  const quantity = outstanding ?? fitting(PURCHASE_ORDERS.ordered).find((field) => field !== received);
  if (!quantity) return undefined;

  const body = source.cells.slice(list.firstRow, list.endRow);
  const states = [...header.keys()].filter(
    (column) => isMovementHeading(header[column]) || /\b(?:status|state)\b/.test(headings[column]),
  );
  const overAt = (row: number): unknown =>
    states
      .map((column) => body[row][column])
      .find((cell) => isText(cell) && PURCHASE_ORDERS.over.test(spacedOut(cell)));
  const at = (row: number): unknown => {
    if (overAt(row)) return 0;
    if (!received || isBlank(received.at(row))) return quantity.at(row);
    const [all, come] = [quantity, received].map((field) => field.reader.number(field.at(row), "", false));
    if (all.kind !== "value" || come.kind !== "value") return (all.kind === "value" ? received : quantity).at(row);
    return Math.max(0, all.value - come.value);
  };
  const over = [...new Set([...body.keys()].map(overAt).filter(Boolean))].map(quote);
  const how = [
    received && `less ${quote(received.label)}`,
    over.length > 0 && `without the lines marked ${over.join(" or ")}`,
  ].filter(Boolean);
  const onOrder: Field = {
    ...quantity,
    label: "On order",
    ownLabel: undefined,
    labelAt: undefined,
    meaning: meaningOf("On order"),
    at,
    first: [...body.keys()].findIndex((row) => holdsValue(at(row))),
    origin: `On order is ${quote(quantity.label)} of the open orders${how.length > 0 ? `, ${how.join(" and ")}` : ""}.`,
  };
  const fields = list.fields.map((field) =>
    field === quantity
      ? onOrder
      : setLoose(field, {
          standing: "harmless",
          why: field === received ? "it is taken off what was ordered" : "it describes an order that is placed",
        }),
  );
  return { fields, problems: list.problems, list: { ...list, fields } };
}
