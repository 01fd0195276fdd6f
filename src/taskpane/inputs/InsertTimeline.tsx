import { Button } from "@fluentui/react-components";
import { ReactElement, useState } from "react";
import { runInSlices } from "../../model/job";
import { widthOf } from "../../read";
import { literal } from "../../reports/report";
import { inputArguments } from "../../reports/sheets/inputsUsed";
import { isDated, namesPeriod } from "../../reports/timeline/dates";
import { TIMELINE_VIEWS, TimelineView, timelineView } from "../../results/timeline/views";
import { cautionOnSize, refuseIfTooLargeForFormula } from "../../workbook/argumentSize";
import { insertFormula } from "../../workbook/insertFormula";
import { ChoiceField } from "../parts/fields";
import { ChosenTimeline } from "../state/byPeriod";
import { usePane } from "../state/pane";
import { plannedOnce } from "../state/plannedOnce";
import { asOfNow, placesOf } from "../state/writing";

const CAPTIONS: Record<TimelineView, string> = {
  orders: "The orders",
  stock: "The stock",
  capacity: "The capacity",
  finance: "The finance table",
  summary: "The summary",
};

/** Puts TIMELINE for these inputs, with the user's matches, in the selected cell. */
export function InsertTimeline({ chosen }: { chosen: ChosenTimeline }): ReactElement {
  const { inputs, action, change } = usePane();
  const [picked, pick] = useState<TimelineView>("orders");
  const hasHours = chosen.timeline.reading.matching.has("hoursAvailable");
  const views = TIMELINE_VIEWS.filter((each) => each !== "capacity" || hasHours);
  const view = views.includes(picked) ? picked : views[0];
  const insert = (): void =>
    change(async (watcher) => {
      const now = await asOfNow(chosen, inputs);
      refuseIfTooLargeForFormula(now.ranges);
      const formula = `=EPQ.TIMELINE(${inputArguments(now, literal(view))})`;
      const { timeline, report } = await runInSlices(plannedOnce(chosen), watcher);
      const table = timelineView(timeline, view);
      const size = { rows: table.length, columns: widthOf(table) };
      const dated = table[0].flatMap((_, column) => {
        const rows = namesPeriod(table, 1, column) ? size.rows : namesPeriod(table, 0, column) ? 1 : 0;
        return rows > 0 && isDated(chosen.timeline)
          ? { area: { row: 0, column, rows, columns: 1 }, format: report.dateFormat! }
          : [];
      });
      return `Inserted in ${await insertFormula(formula, size, placesOf(now), dated)}: ${formula}${cautionOnSize(now.ranges)}`;
    });
  return (
    <div className="line">
      <ChoiceField<TimelineView>
        label="In the selected cell"
        value={view}
        choices={views}
        nameOf={(each) => CAPTIONS[each]}
        onChange={pick}
      />
      <Button disabledFocusable={action.state.kind === "running"} onClick={insert}>
        Insert formula
      </Button>
    </div>
  );
}
