import { Button } from "@fluentui/react-components";
import { ReactElement, useCallback, useMemo } from "react";
import { ordersReport } from "../../reports/orders";
import { Notice, Progress } from "../parts/feedback";
import { fromDate, inputsForOrders, todayText } from "../state/ordering";
import { usePane } from "../state/pane";
import { ChosenInputs } from "../state/understand";
import { useReport } from "../state/useReport";
import { writeReport } from "../state/writing";

/** A summary of today's orders, with a button to the order list. */
export function OrdersAnswer({ chosen }: { chosen: ChosenInputs }): ReactElement {
  const { inputs, update, action, change } = usePane();
  const dated = useMemo(() => fromDate(chosen, todayText()), [chosen]);
  const state = useReport(useCallback(() => ordersReport(inputsForOrders(dated)), [dated]));
  if (state.kind === "running") return <Progress label="Working out the orders" {...state} />;
  if (state.kind === "failed") return <Notice intent="warning">{state.message}</Notice>;
  if (state.kind !== "done") return <p className="hint">Working out the orders.</p>;
  const { report } = state;
  return (
    <>
      <p className="headline" role="status">
        {[report.headline, ...report.findings.slice(0, 2)].join(" ")}
      </p>
      <div className="row">
        <Button
          appearance="primary"
          disabledFocusable={action.state.kind === "running"}
          onClick={() => change((watcher) => writeReport(report, { chosen: dated }, inputs, watcher))}
        >
          Write the order list
        </Button>
        <Button onClick={() => update({ view: "Orders" })}>See the orders</Button>
      </div>
      {report.warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
    </>
  );
}
