// The pane's order list, which starts from today unless the inputs say otherwise.
import { nameOf } from "../../model/inputs";
import { Inputs, Reading, argumentsOf, readRange } from "../../read";
import { inputsToOrder } from "../../results/orders/orderList";
import { FREE_SUPPLY } from "./supply";
import { ChosenInputs } from "./understand";

export const hasStartDate = ({ matching }: Reading): boolean => matching.today.some(({ key }) => key === "startDate");

/** By this machine's clock, as "2026-12-24". */
export function todayText(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

/**
 * Adds `date` as the Start date if the inputs have none. The pane's two pairs that choose the supply must stay last.
 */
export function fromDate(chosen: ChosenInputs, date: string): ChosenInputs {
  if (hasStartDate(chosen.inputs.reading) || !date.trim()) return chosen;
  const [pairs, cells] = [[...chosen.request.pairs], [...chosen.cells]];
  const at = pairs.length - (chosen.choosesSupply ? FREE_SUPPLY.length : 0);
  pairs.splice(at, 0, [nameOf("startDate"), date.trim()]);
  cells.splice(at, 0, undefined);
  return { ...chosen, request: { ...chosen.request, pairs }, cells };
}

export const inputsForOrders = ({ request }: ChosenInputs): Inputs => inputsToOrder(readRange(...argumentsOf(request)));
