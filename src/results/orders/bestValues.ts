// BEST, where an order is among its outputs. The status and the reorder point are then those of the order.
import { Job, eachPoint } from "../../model/job";
import { Block, InputError, ProductList, Table } from "../../read";
import { bestColumns, blockValues } from "../bestPlan";
import { ORDER_OUTPUTS, OUTPUTS, Output } from "../outputs";
import { ORDER_FIGURES } from "./figures";
import { NoOrder, Order, orderOf, orderStatus } from "./order";
import { refuseWithoutStock } from "./orderList";

export const asksForOrder = (outputs: readonly Output[]): boolean =>
  outputs.some((output) => ORDER_OUTPUTS.includes(output));

const isOfOrder = (output: Output): boolean => output === OUTPUTS.status || output.label in ORDER_FIGURES;

function valueOf(order: Order | NoOrder, output: Output): string | number {
  if (order.kind === "failed" || output === OUTPUTS.status) return orderStatus(order);
  return ORDER_FIGURES[output.label as keyof typeof ORDER_FIGURES](order);
}

export function orderValues(block: Block, outputs: readonly Output[]): (output: Output) => string | number {
  refuseWithoutStock(block);
  const order = orderOf(block.draft, block.problems, false);
  if (order.kind === "failed") throw new InputError(block.problems.length > 0 ? block.problems : order.message);
  const others = outputs.filter((output) => !isOfOrder(output));
  const ofPlan = others.length > 0 ? blockValues(block, others) : undefined;
  return (output) => (isOfOrder(output) ? valueOf(order, output) : ofPlan!(output));
}

export function* orderColumns(outputs: Output[], list: ProductList): Job<Table> {
  refuseWithoutStock(list);
  const others = outputs.filter((output) => !isOfOrder(output));
  const ofPlans = others.length > 0 ? yield* bestColumns(others, list) : [];
  return yield* eachPoint(list.count + 1, (row) => {
    if (row === 0) return outputs.map(({ label }) => label);
    const product = list.product(row - 1);
    if (product.kind === "gap") return outputs.map(() => "");
    const order = orderOf(product.draft, product.problems, true);
    return outputs.map((output) => (isOfOrder(output) ? valueOf(order, output) : ofPlans[row][others.indexOf(output)]));
  });
}
