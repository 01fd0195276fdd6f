import { Change, Failure, Result, badInput, solveWith } from "../analysis/vary";
import { Parameter, labelOf } from "../model/inputs";
import { Model } from "../model/model";
import { ValueReader, isBlank, quote } from "../read";
import { FAILURE_NAMES } from "../results/status";
import { Figure, noteOn } from "./figures";

export interface Solution {
  /** "" where a cell could not be read. */
  values: (number | "")[];
  result: Result;
}

/** Undefined unless the cell holds a number, or text such as "22%". */
export function numberTyped(parameter: Parameter, cell: unknown): number | undefined {
  if (typeof cell === "number") return cell;
  const read = new ValueReader([cell]).input(cell, parameter);
  return read.kind === "value" && typeof read.value === "number" ? read.value : undefined;
}

/** The best plan with some inputs set to what their cells hold. Undefined if a cell is blank. */
export function solutionAt({ given }: Model, cells: [Parameter, unknown][]): Solution | undefined {
  if (cells.some(([, cell]) => isBlank(cell))) return undefined;
  const values = cells.map(([parameter, cell]) => numberTyped(parameter, cell) ?? "");
  const unread = values.indexOf("");
  if (unread < 0) return { values, result: solveWith(given, ...cells.map(([key], at): Change => [key, +values[at]])) };
  const [parameter, cell] = cells[unread];
  return { values, result: badInput([{ message: `${labelOf(parameter)} is ${quote(cell)}; type a number.` }]) };
}

/** What a report shows of a solution. A table may have 250,000, which is too many to keep their models. */
export interface Point {
  values: Solution["values"];
  /** A value for each figure asked for. */
  shown: (number | "")[];
  note: string;
  profit: number;
  isUnproven: boolean;
  failure: Failure | undefined;
}

export function pointOf({ values, result }: Solution, figures: Figure[]): Point {
  const answer = result.kind === "plan" ? result : undefined;
  return {
    values,
    shown: figures.map(({ of }) => {
      const value = answer && of(answer);
      return typeof value === "number" ? value : "";
    }),
    note: noteOn(result),
    profit: answer?.profit ?? NaN,
    isUnproven: answer?.evidence.kind === "unproven",
    failure: result.kind === "plan" ? undefined : result,
  };
}

export function pointAt(model: Model, cells: [Parameter, unknown][], figures: Figure[]): Point | undefined {
  const solution = solutionAt(model, cells);
  return solution && pointOf(solution, figures);
}

/** Why there is no plan at the first point that has none, and at how many others. `where` names a point. */
export function failureWarnings<T extends { failure?: Failure }>(
  points: T[],
  where: (point: T) => string,
  noun = "point",
): string[] {
  const failed = points.filter(({ failure }) => failure);
  if (failed.length === 0) return [];
  const { kind, message } = failed[0].failure!;
  const cause = `With ${where(failed[0])} there is ${kind === "badInput" || kind === "notFound" ? "no plan" : FAILURE_NAMES[kind]}. ${firstSentence(message)}`;
  const others = failed.length - 1;
  return [others > 0 ? `${cause} ${others} more ${noun}${others > 1 ? "s have" : " has"} no plan.` : cause];
}

/** A failure's cause without its cure, which is advice on the inputs and does not suit one point of a sweep. */
export const firstSentence = (text: string): string => /^.*?[.?](?= [A-Z]|$)/.exec(text)?.[0] ?? text;
