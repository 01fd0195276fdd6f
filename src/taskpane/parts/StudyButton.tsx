import { Button } from "@fluentui/react-components";
import { ReactElement } from "react";
import { reorderOnly } from "../../results/reorderOnly";
import { usePane } from "../state/pane";
import { writeStudy } from "../state/study";

/** Shown only if the inputs are one product's and have a plan. */
export function StudyButton(): ReactElement | null {
  const { settings, inputs, action, change } = usePane();
  const { state } = inputs;
  const block = state.kind === "read" ? state.chosen?.inputs : undefined;
  if (state.kind !== "read" || block?.kind !== "block" || reorderOnly(block.draft)) return null;
  return (
    <Button
      disabledFocusable={action.state.kind === "running"}
      onClick={() => change((watcher) => writeStudy(state, block, settings, inputs, watcher))}
    >
      Write the whole study
    </Button>
  );
}
