import { Button } from "@fluentui/react-components";
import { ReactElement } from "react";
import { periodWord } from "../../read";
import { countText } from "../../reports/listSentences";
import { ReadByPeriod } from "../state/byPeriod";
import { usePane } from "../state/pane";

/** What was found in a plan by period, and the way to its answer. That may take a search, so it is not shown here. */
export function TimelineAnswer({ read: { byPeriod, problems } }: { read: ReadByPeriod }): ReactElement {
  const { settings, update } = usePane();
  const { products = [], periodNames = [], period } = byPeriod?.timeline ?? {};
  const whose = products.length > 1 ? ` for ${countText(products.length)} products` : "";
  const span = `${periodNames.length} ${period ? periodWord(period) : "period"}${periodNames.length > 1 ? "s" : ""}`;
  return (
    <>
      {byPeriod && (
        <p className="headline" role="status">
          {`Demand${whose} over ${span}, from ${periodNames[0]} to ${periodNames[periodNames.length - 1]}.`}
        </p>
      )}
      <div className="row">
        {byPeriod && problems.length === 0 && (
          <Button
            appearance="primary"
            onClick={() => update({ view: "Timeline", timeline: { ...settings.timeline, swept: "" } })}
          >
            Plan by period
          </Button>
        )}
        <Button onClick={() => update({ readAs: "steady" })}>
          {byPeriod ? "These are past sales" : "Read as steady demand"}
        </Button>
      </div>
    </>
  );
}
