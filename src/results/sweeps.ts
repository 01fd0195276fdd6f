import { Job, eachPoint } from "../model/job";
import { Change, Failure, Result, solveWith, withChanges } from "../analysis/vary";
import { checkModel } from "../model/check";
import { periodHeld } from "../model/conversion";
import { InputKey, InputValue, Parameter, TWINS, isDuration, labelOf } from "../model/inputs";
import {
  Block,
  InputError,
  Problem,
  Read,
  Table,
  ValueReader,
  filledCells,
  problemsOf,
  quote,
  refuseIfTooMany,
} from "../read";
import { resultCells } from "./bestPlan";
import { OUTPUTS, Output } from "./outputs";
import { statusOf } from "./status";

/** A parameter and the values to try. One that cannot be read keeps its place, and shows why. */
export interface Axis {
  parameter: Parameter;
  labels: (string | number)[];
  values: Read<InputValue>[];
}

export function readAxis(parameter: Parameter, argument: unknown): Axis {
  const cells = filledCells(argument);
  if (cells.length === 0) throw new InputError(`The values for ${labelOf(parameter)} are blank. Give at least one.`);
  refuseIfTooMany(cells.length, "points");
  const reader = new ValueReader(cells);
  const values = cells.map((cell) => reader.input(cell, parameter));
  const shown = (cell: unknown): string => (typeof cell === "string" ? cell : quote(cell));
  return {
    parameter,
    values,
    labels: values.map((read, index) => (read.kind === "value" ? read.value : shown(cells[index]))),
  };
}

/**
 * The problems that remain whatever values are swept. The swept inputs' own cells may be blank, unreadable or wrong.
 */
function problemsBeside(block: Block, axes: Axis[]): Problem[] {
  const swept: InputKey[] = axes.map(({ parameter }) => parameter);
  const isReplaced = ({ keys }: Problem): boolean => keys?.length === 1 && swept.includes(keys[0]);
  const rest = { ...block, problems: block.problems.filter((problem) => !isReplaced(problem)) };
  const problems = problemsOf(rest, swept);
  if (problems.length === 0 || rest.problems.length > 0) return problems;
  // Those problems may come only from the dummy values, so drop them if any real point is sound.
  let points: Change[][] = [[]];
  for (const { parameter, values } of axes) {
    const changes = values.flatMap((read): Change[] => (read.kind === "value" ? [[parameter, read.value]] : []));
    points = points.flatMap((point) => changes.map((change) => [...point, change]));
  }
  const isSound = (point: Change[]): boolean => checkModel(withChanges(block.draft, point)).kind === "model";
  return points.some(isSound) ? [] : problems;
}

/** Solves at one value of each axis. The inputs that are not swept must be sound. */
function solverAlong(block: Block, axes: Axis[]): (...indexes: number[]) => Result {
  const problems = problemsBeside(block, axes);
  if (problems.length > 0) throw new InputError(problems);
  return (...indexes) => {
    const changes: Change[] = [];
    for (const [index, { parameter, values }] of axes.entries()) {
      const read = values[indexes[index]];
      if (read.kind === "problem") return { kind: "badInput", message: read.message };
      if (read.kind === "value") changes.push([parameter, read.value]);
    }
    return solveWith(block.draft, ...changes);
  };
}

const { rate, lotSize, price, profit, demand, cycleTime, outsourcedShare, status, limitedBy, notes } = OUTPUTS;
const USUAL_OUTPUTS = [rate, lotSize, price, profit, demand, cycleTime, outsourcedShare, status, limitedBy, notes];

/** An empty list of outputs means the usual ones. The status is always among them, to say why a point has no plan. */
export function sweepTable(
  block: Block,
  axis: Axis,
  wanted: Output[] = [],
  onFailure?: (row: number, failure: Failure) => void,
): Job<Table> {
  const outputs = wanted.length === 0 ? USUAL_OUTPUTS : wanted.includes(status) ? wanted : [...wanted, status];
  const solveAt = solverAlong(block, [axis]);
  const header = [`${axisName(block, axis)} tried`, ...outputs.map(({ label }) => label)];
  return eachPoint(axis.values.length + 1, (row) => {
    if (row === 0) return header;
    const result = solveAt(row - 1);
    if (result.kind !== "plan") onFailure?.(row, result);
    return [axis.labels[row - 1], ...resultCells(result, outputs, block.notes)];
  });
}

/** An axis's name, with its period where that is not the one that the results are in. */
export function axisName({ draft }: Block, { parameter }: Pick<Axis, "parameter">, name = labelOf): string {
  const stated = periodHeld(draft, parameter);
  if (isDuration(parameter) && stated) return `${name(parameter)} in ${stated}s`;
  return stated && stated !== draft.periods?.plan ? `${name(parameter)} per ${stated}` : name(parameter);
}

/** A two-way table for each output, from one pass over the grid. A cell without a plan holds the reason. */
export function* gridTables(
  block: Block,
  down: Axis,
  across: Axis,
  outputs: Output[],
  reasonFor: (failure: Failure, table: number) => string = statusOf,
): Job<Table[]> {
  refuseSameInput(down.parameter, across.parameter);
  const [height, width] = [down.values.length, across.values.length];
  refuseIfTooMany(height * width, "points");
  const solveAt = solverAlong(block, [down, across]);
  const corner = `${axisName(block, down)} down, ${axisName(block, across)} across`;
  const tables = outputs.map((): Table => [[corner, ...across.labels], ...down.labels.map((label) => [label])]);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const result = solveAt(row, column);
      outputs.forEach((output, index) =>
        tables[index][row + 1].push(result.kind === "plan" ? output.of(result) : reasonFor(result, index)),
      );
      yield (row * width + column + 1) / (height * width);
    }
  }
  return tables;
}

export function* gridTable(block: Block, down: Axis, across: Axis, output: Output): Job<Table> {
  return (yield* gridTables(block, down, across, [output]))[0];
}

export function refuseSameInput(down: Parameter, across: Parameter): void {
  if (down === across || TWINS[down] === across) {
    throw new InputError(`${labelOf(down)} is both the row and the column parameter. Choose two different inputs.`);
  }
}
