import { Field, ownLabelOf } from "../field";
import { Problem } from "./errors";

/** Something that puts a finding right, which the pane offers as a button. */
export type Fix =
  /** `ours` is the whole new label, with the unit and period of the old. */
  { kind: "relabel"; theirs: string; ours: string } | { kind: "override"; label: string; value: string };

/** What the reader has to say of some cells. */
export interface Finding {
  code: "label" | "rivals" | "unused" | "parts" | "unit" | "period" | "layout" | "history" | "released";
  /**
   * A question stops the answer. A doubt lets it stand, but not as proven best. A note goes with the answer, and a
   * remark only with READ and the pane.
   */
  weight: "question" | "doubt" | "note" | "remark";
  /** Its cells. */
  field?: Field;
  cause: string;
  cure?: string;
  fixes?: Fix[];
  /** A doubt in a few words, for the status. A question has one too if the first release answered without asking it. */
  clause?: string;
}

export const textOf = ({ cause, cure }: Finding): string => (cure ? `${cause} ${cure}` : cause);

export function problemFrom(finding: Finding): Problem {
  const { field, cure, fixes, code } = finding;
  const cell = code === "label" ? field?.labelCell : field?.cell;
  return { message: textOf(finding), cure, fixes, cell, label: field && ownLabelOf(field) };
}
