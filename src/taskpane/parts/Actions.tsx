import { ReactElement, ReactNode } from "react";
import { usePane } from "../state/pane";
import { Notice, Progress } from "./feedback";

/** The foot of a view: its main buttons, and how the last request to the workbook went. */
export function Actions({ children }: { children?: ReactNode }): ReactElement | null {
  const { state } = usePane().action;
  if (!children && state.kind === "idle") return null;
  return (
    <div className="actions stack">
      {state.kind === "running" && <Progress label="Working in Excel" {...state} />}
      {state.kind === "ended" && <Notice intent={state.intent}>{state.message}</Notice>}
      {children}
    </div>
  );
}
