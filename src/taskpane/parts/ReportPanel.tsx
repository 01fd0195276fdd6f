import { Button, Checkbox } from "@fluentui/react-components";
import { ReactElement, ReactNode } from "react";
import { Report } from "../../reports/report";
import { usePane } from "../state/pane";
import { PlacedInputs } from "../state/understand";
import { MakeReport, useReport } from "../state/useReport";
import { writeReport } from "../state/writing";
import { Actions } from "./Actions";
import { ReportPreview } from "./ReportPreview";
import { Notice, Progress } from "./feedback";

interface Props {
  make: MakeReport;
  /** What the report rests on; by default the pane's inputs, and with null none of them. */
  chosen?: PlacedInputs | null;
  /** In words, the cells that the report rests on, if those are not the inputs. */
  source?: string;
  /** The view's fields, which go below the headline. */
  form?: ReactNode;
  /** Below a finished preview. */
  children?: ReactNode;
}

/** Works out a report, previews it, and offers to write it. */
export function ReportPanel({ make, chosen: given, source, form, children }: Props): ReactElement {
  const { state: inputs } = usePane().inputs;
  const chosen = given === null ? undefined : (given ?? (inputs.kind === "read" ? inputs.chosen : undefined));
  const state = useReport(make);
  const report = state.kind === "done" ? state.report : state.kind === "waiting" ? state.previous : undefined;
  const outdated = state.kind === "done" ? "" : " outdated";
  return (
    <>
      <div className={form ? "stack above-form" : "stack"}>
        {report && (
          <p className={`headline${outdated}`} role="status">
            {report.headline}
          </p>
        )}
        {state.kind === "running" && <Progress label="Optimising" {...state} />}
        {state.kind === "failed" && <Notice intent="error">{state.message}</Notice>}
        {state.kind === "cancelled" && (
          <div className="row">
            <Button autoFocus onClick={state.restart}>
              Run again
            </Button>
            <p>Cancelled.</p>
          </div>
        )}
      </div>
      {report?.warnings.map((warning) => (
        <div key={warning} className={outdated.trim()}>
          <Notice intent="warning">{warning}</Notice>
        </div>
      ))}
      {form}
      {report && (
        <div className={`stack${outdated}`}>
          <ReportPreview report={report} />
          {children}
        </div>
      )}
      <Actions>
        {report && <WriteControls report={report} chosen={chosen} source={source} isCurrent={state.kind === "done"} />}
      </Actions>
    </>
  );
}

function WriteControls(props: {
  report: Report;
  chosen?: PlacedInputs;
  source?: string;
  isCurrent: boolean;
}): ReactElement {
  const { report, chosen, source, isCurrent } = props;
  const { settings, update, inputs, action, change } = usePane();
  const canBeLive = report.question !== undefined;
  const live = settings.live && canBeLive;
  return (
    <div className="row">
      <Button
        appearance="primary"
        disabledFocusable={!isCurrent || action.state.kind === "running"}
        onClick={() => change((watcher) => writeReport(report, { chosen, source, isLive: live }, inputs, watcher))}
      >
        Write to sheet
      </Button>
      {canBeLive && (
        <Checkbox
          label="As live formulas"
          checked={live}
          onChange={(_, data) => update({ live: data.checked === true })}
        />
      )}
    </div>
  );
}
