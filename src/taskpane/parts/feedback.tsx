import { Button, MessageBar, MessageBarBody, MessageBarIntent, ProgressBar } from "@fluentui/react-components";
import { ReactElement, ReactNode } from "react";

export function Notice({ intent, children }: { intent: MessageBarIntent; children: ReactNode }): ReactElement {
  return (
    <div role={intent === "error" ? "alert" : "status"}>
      <MessageBar intent={intent} layout="multiline">
        <MessageBarBody>{children}</MessageBarBody>
      </MessageBar>
    </div>
  );
}

export function Progress({ label, done, cancel }: { label: string; done: number; cancel(): void }): ReactElement {
  return (
    <div className="stack">
      <ProgressBar aria-label={label} value={done} thickness="large" />
      <div className="row">
        <Button onClick={cancel}>Cancel</Button>
        <p>{`${label}: ${Math.floor(done * 100)}%`}</p>
      </div>
    </div>
  );
}
