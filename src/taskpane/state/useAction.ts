import { useState } from "react";
import { Watcher } from "../../model/job";
import { messageOf } from "./messages";

export type ActionState =
  | { kind: "idle" }
  | { kind: "running"; done: number; cancel(): void }
  | { kind: "ended"; intent: "success" | "info" | "error"; message: string };

export interface Action {
  state: ActionState;
  /** Ignored while another is running. The work may return a message for the user. */
  run(work: (watcher: Watcher) => Promise<string | void>): void;
  dismiss(): void;
}

/** Something the user asked of the workbook, one at a time. It outlives the view that started it. */
export function useAction(): Action {
  const [state, setState] = useState<ActionState>({ kind: "idle" });
  const run: Action["run"] = (work) => {
    if (state.kind === "running") return;
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = (done: number): void => setState({ kind: "running", done, cancel: () => controller.abort() });
    onProgress(0);
    work({ signal, onProgress }).then(
      (message) => setState(message ? { kind: "ended", intent: "success", message } : { kind: "idle" }),
      (error) =>
        setState(
          signal.aborted && error === signal.reason
            ? { kind: "ended", intent: "info", message: "Cancelled. Nothing was written." }
            : { kind: "ended", intent: "error", message: messageOf(error) },
        ),
    );
  };
  return { state, run, dismiss: () => setState((current) => (current.kind === "ended" ? { kind: "idle" } : current)) };
}
