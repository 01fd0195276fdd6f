import { ReactElement, useCallback, useMemo, useState } from "react";
import { nameOf } from "../../model/inputs";
import { fixesForStock, givesStock } from "../../read";
import { ordersReport } from "../../reports/orders";
import { FixButtons } from "../inputs/FixButtons";
import { ReportPanel } from "../parts/ReportPanel";
import { Notice } from "../parts/feedback";
import { TextField } from "../parts/fields";
import { fromDate, hasStartDate, inputsForOrders, todayText } from "../state/ordering";
import { ChosenInputs } from "../state/understand";

const NEEDS_STOCK =
  "This needs your stock on hand. Under Inputs, select a list that has it; or select a stock list on any sheet, and press Join the selection.";

export function OrdersView({ chosen }: { chosen: ChosenInputs }): ReactElement {
  const [date, setDate] = useState(todayText);
  const { reading } = chosen.inputs;
  const dated = useMemo(() => fromDate(chosen, date), [chosen, date]);
  const make = useCallback(() => ordersReport(inputsForOrders(dated)), [dated]);
  if (!givesStock(reading))
    return (
      <Notice intent="info">
        {NEEDS_STOCK}
        <FixButtons fixes={fixesForStock(reading)} namesLabel />
      </Notice>
    );
  const form = !hasStartDate(reading) && (
    <TextField label={nameOf("startDate")} placeholder="no dates" value={date} onChange={setDate} />
  );
  return <ReportPanel make={make} chosen={dated} form={form} />;
}
