import { Button } from "@fluentui/react-components";
import { ReactElement } from "react";
import { hasSupplier } from "../../analysis/alternatives";
import { Model } from "../../model/model";
import { usePane } from "../state/pane";

/** Buttons for the usual next questions. A tornado and a table are meant to be edited, so they open as live. */
export function Shortcuts({ model }: { model?: Model }): ReactElement {
  const { settings, update } = usePane();
  return (
    <div className="row">
      {model && hasSupplier(model) && (
        <Button size="small" onClick={() => update({ view: "Compare" })}>
          Make or buy
        </Button>
      )}
      <Button size="small" onClick={() => update({ view: "Sensitivity", live: true })}>
        Tornado
      </Button>
      <Button
        size="small"
        onClick={() => update({ view: "Sweep", live: true, sweep: { ...settings.sweep, twoWay: true } })}
      >
        Two-way table
      </Button>
    </div>
  );
}
