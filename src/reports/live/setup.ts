// What a live sheet stores in one cell, as JSON, for REPORT to work it out again. Workbooks hold it, so a new shape
// needs a new version, and the old one must still be read.
import { Wording } from "../../model/inputs";
import { Grid, InputError, Relabel, singleCell } from "../../read";
import { Question } from "../report";
import { Frame, sizeOf } from "./frames";

/**
 * Version 2 adds the timeline's question, which an earlier EPQ would answer with a steady plan. Other sheets are still
 * 1.
 */
const VERSION = 2;
const versionFor = ({ report }: Question): number => (report === "timeline" ? 2 : 1);

/** How many rows each kind of sentence has. */
export type LineCounts = Record<"lead" | "findings" | "warnings" | "notes", number>;

export interface Setup {
  question: Question;
  /** The currency and the measure, which the pane may have seen in formats. */
  wording: Wording;
  /** For the inputs, and for any range of shared inputs. */
  relabels: Relabel[][];
  /** The labels that had a value, so that one which is cleared does not drop out in silence. */
  filled?: string[];
  /** In characters. */
  lineWidth: number;
  lines: LineCounts;
  frames: Frame[];
}

export const serialiseSetup = (setup: Setup): string =>
  JSON.stringify({ version: versionFor(setup.question), ...setup, question: withTyped(setup.question, [], []) });

export function parseSetup(argument: unknown): Setup {
  let stored: (Partial<Setup> & { version?: unknown }) | undefined;
  try {
    stored = JSON.parse(String(singleCell(argument, "The setup")));
  } catch {
    // A setup that is not JSON is refused below.
  }
  if (Number(stored?.version) > VERSION) throw new InputError("Update EPQ: a later version wrote this sheet.");
  if (
    stored?.question &&
    stored.version === versionFor(stored.question) &&
    stored.lines &&
    [stored.frames, stored.relabels].every(Array.isArray)
  )
    return stored as Setup;
  throw new InputError("Write the sheet again from the EPQ pane: REPORT needs the setup cell that the pane writes.");
}

/** The question with the values that are in the sheet's shaded cells. */
export function withTyped(question: Question, first: Grid, second: Grid): Question {
  switch (question.report) {
    case "sensitivity":
      return { ...question, changes: first.flat(), ends: second.map((row) => row.map((cell) => cell ?? "")) };
    case "ranges":
      return { ...question, changes: first.flat() };
    case "sweep":
      return { ...question, axes: question.axes.map((axis, at) => ({ ...axis, values: [first, second][at].flat() })) };
    case "goal":
      return { ...question, target: first[0]?.[0] };
    default:
      return question;
  }
}

/** The row of REPORT's result at which each kind of sentence, and each frame, starts. */
export function rowsOf({ lines, frames }: Pick<Setup, "lines" | "frames">): LineCounts & { frames: number[] } {
  let next = 0;
  const take = (rows: number): number => (next += rows) - rows;
  const [lead, findings, warnings, notes] = [lines.lead, lines.findings, lines.warnings, lines.notes].map(take);
  return { lead, findings, warnings, notes, frames: frames.map((frame) => take(sizeOf(frame).rows)) };
}
