import { useEffect, useState } from "react";
import { Job, runInSlices } from "../../model/job";
import { Report } from "../../reports/report";
import { messageOf } from "./messages";

export type MakeReport = () => Job<Report> | Report;

export type ReportState =
  /**
   * `previous` is the last report. It is drawn invisibly, to keep the page from jumping while the user types.
   */
  | { kind: "waiting"; previous?: Report }
  | { kind: "running"; done: number; cancel(): void }
  | { kind: "cancelled"; restart(): void }
  | { kind: "failed"; message: string }
  | { kind: "done"; report: Report };

const TYPING_MS = 150;

/** Runs `make` in slices, and again whenever it changes. */
export function useReport(make: MakeReport): ReportState {
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState<{ make: MakeReport; state: ReportState }>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const show = (state: ReportState): void => void (signal.aborted || setLatest({ make, state }));
    const cancel = (): void => {
      show({ kind: "cancelled", restart: () => setAttempt(attempt + 1) });
      controller.abort();
    };
    const timer = setTimeout(async () => {
      try {
        const made = make();
        const report =
          "next" in made
            ? await runInSlices(made, { signal, onProgress: (done) => show({ kind: "running", done, cancel }) })
            : made;
        show({ kind: "done", report });
      } catch (error) {
        show({ kind: "failed", message: messageOf(error) });
      }
    }, TYPING_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [make, attempt]);

  if (latest?.make === make) return latest.state;
  return { kind: "waiting", previous: latest?.state.kind === "done" ? latest.state.report : undefined };
}
