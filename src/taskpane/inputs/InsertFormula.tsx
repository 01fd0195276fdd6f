import { Button } from "@fluentui/react-components";
import { ReactElement, useState } from "react";
import { runInSlices } from "../../model/job";
import { canOrder, modelOf } from "../../read";
import { wholeUnitsOverride } from "../../reports/ownTerms";
import { literal } from "../../reports/report";
import { inputArguments } from "../../reports/sheets/inputsUsed";
import { ordersTable } from "../../results/orders/table";
import { NumericOutput, OUTPUTS, plainName } from "../../results/outputs";
import { plannersTable } from "../../results/plannersTable";
import { reorderOnly } from "../../results/reorderOnly";
import { cautionOnSize, refuseIfTooLargeForFormula } from "../../workbook/argumentSize";
import { insertFormula } from "../../workbook/insertFormula";
import { ChoiceField } from "../parts/fields";
import { outputsFor } from "../state/choices";
import { usePane } from "../state/pane";
import { ChosenInputs } from "../state/understand";
import { asOfNow, placesOf } from "../state/writing";

const WHOLE = "The whole plan";
const ORDERS = "What to order now";

/** Puts the formula for these inputs, with the user's matches, in the selected cell. */
export function InsertFormula({ chosen, isOnlyOrders }: { chosen: ChosenInputs; isOnlyOrders?: true }): ReactElement {
  const { inputs, action, change } = usePane();
  const [picked, pick] = useState("");
  const read = chosen.inputs;
  const outputs = (): NumericOutput[] =>
    read.kind === "products"
      ? ["lotSize", "totalCost"]
      : reorderOnly(read.draft)
        ? ["reorderPoint"]
        : outputsFor(modelOf(read), []);
  const choices = [
    ...(canOrder(read.reading) ? [ORDERS] : []),
    ...(isOnlyOrders ? [] : [WHOLE, ...outputs().map((key) => plainName(OUTPUTS[key]))]),
  ];
  const choice = choices.includes(picked) ? picked : choices[0];
  const insert = (): void =>
    change(async (watcher) => {
      const now = await asOfNow(chosen, inputs);
      refuseIfTooLargeForFormula(now.ranges);
      const given = [inputArguments(now), ...wholeUnitsOverride(read).flat().map(literal)].join(",");
      const table = await runInSlices(choice === ORDERS ? ordersTable(read.reading) : plannersTable(read), watcher);
      const isWhole = choice === WHOLE || choice === ORDERS;
      const size = { rows: isWhole || read.reading.columns ? table.length : 1, columns: isWhole ? table[0].length : 1 };
      const formula =
        choice === ORDERS
          ? `=EPQ.ORDERS(${inputArguments(now)})`
          : isWhole
            ? `=EPQ.PLAN(${given})`
            : `=EPQ.BEST(${literal(choice)},${given})`;
      return `Inserted in ${await insertFormula(formula, size, placesOf(now))}: ${formula}${cautionOnSize(now.ranges)}`;
    });
  return (
    <div className="line">
      <ChoiceField label="In the selected cell" value={choice} choices={choices} onChange={pick} />
      <Button disabledFocusable={action.state.kind === "running"} onClick={insert}>
        Insert formula
      </Button>
    </div>
  );
}
