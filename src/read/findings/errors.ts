import { MOST_POINTS } from "../../model/job";
import { InputKey } from "../../model/inputs";
import { Fix } from "./finding";

export interface Problem {
  /** Names the input, its value and the cure. */
  message: string;
  /** The end of the message that says what to do, where that is known apart. */
  cure?: string;
  fixes?: Fix[];
  /** The cell's address, where the range's place on its sheet is known. */
  cell?: string;
  /** The user's label, if the problem is a question about what it means. */
  label?: string;
  /** The inputs that it is about. */
  keys?: InputKey[];
  /** The inputs that it asks for. */
  missing?: InputKey[];
}

const MOST_PROBLEMS_SHOWN = 8;

/** Input that cannot be used as it is: #VALUE! in a cell. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[] | string) {
    const all = typeof problems === "string" ? [{ message: problems }] : problems;
    const shown = all.slice(0, MOST_PROBLEMS_SHOWN);
    if (all.length > shown.length) shown.push({ message: `There are ${all.length - shown.length} more problems.` });
    super(shown.map(describeProblem).join(" "));
    this.problems = shown;
  }
}

/** Undefined where the work refuses its input. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Sound input that has no answer: #N/A in a cell. */
export class NoAnswerError extends Error {}

export function describeProblem({ message, cell }: Problem): string {
  return cell ? `${cell}: ${message}` : message;
}

export function refuseIfTooMany(count: number, what: string, most = MOST_POINTS): void {
  if (count <= most) return;
  const [asked, limit] = [count, most].map((value) => value.toLocaleString("en-US"));
  throw new InputError(`That is ${asked} ${what}; the limit is ${limit}. Use fewer, or split the job.`);
}
