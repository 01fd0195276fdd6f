import { Button } from "@fluentui/react-components";
import { ReactElement } from "react";
import { usePane } from "../state/pane";
import { Notice } from "./feedback";

/** Shown instead of a steady-demand view when the inputs are by period, so that it is not taken for their answer. */
export function TimelinePointer(): ReactElement {
  const { update } = usePane();
  return (
    <>
      <Notice intent="info">
        Your demand changes by period, and this view is for steady demand. Timeline plans each period, and can sweep the
        hours, the prices and the demand.
      </Notice>
      <div className="row">
        <Button appearance="primary" onClick={() => update({ view: "Timeline" })}>
          Open Timeline
        </Button>
        <Button onClick={() => update({ readAs: "steady" })}>Take it as steady</Button>
      </div>
    </>
  );
}

/** Above a steady plan of uneven periods that were taken for past sales. */
export function SteadyNotice(): ReactElement {
  const { update } = usePane();
  return (
    <Notice intent="info">
      This plan is for steady demand. If your periods are demand to come, plan each of them.
      <div className="row">
        <Button size="small" onClick={() => update({ view: "Timeline", readAs: "by period" })}>
          Open Timeline
        </Button>
      </div>
    </Notice>
  );
}
