import { Button } from "@fluentui/react-components";
import { ReactElement } from "react";
import { missedBeside, missedInWords } from "../../reports/sheets/besideRange";
import { growsAcross } from "../../reports/sheets/inputsUsed";
import { bind } from "../../workbook/bindings";
import { usePane } from "../state/pane";
import { refuseIfChanged } from "../state/writing";
import { Notice } from "./feedback";

/** Offers to take in an input that is typed just outside the range. */
export function MissedInput(): ReactElement | null {
  const { settings, inputs, action, change } = usePane();
  const { state } = inputs;
  if (state.kind !== "read" || settings.view === "Help" || settings.view === "Fit") return null;
  const [range] = state.ranges;
  const missed = missedBeside(range, state.chosen !== undefined && growsAcross(state.chosen));
  if (!missed) return null;
  const include = (): void =>
    change(async () => {
      await refuseIfChanged(inputs);
      await bind("inputs", { sheetId: range.sheetId, area: missed.area });
      void inputs.refresh();
      return "The range now includes it. If you have already written a sheet or a formula, write it again.";
    });
  return (
    <Notice intent="warning">
      {missedInWords(missed)}
      <div className="row">
        <Button size="small" disabledFocusable={action.state.kind === "running"} onClick={include}>
          Include it
        </Button>
      </div>
    </Notice>
  );
}
