import { Job } from "../model/job";
import { Plan } from "../model/inputs";
import { Model } from "../model/model";
import {
  Block,
  Grid,
  Inputs,
  Overrides,
  Reading,
  Source,
  Swept,
  Table,
  blockToSweep,
  gridOf,
  listedInputsOf,
  modelOf,
  readInputs,
  readOneProduct,
  readPairs,
  readForLedger,
  readRange,
  transpose,
  valuePlaces,
} from "../read";
import { bestColumns, blockValues } from "../results/bestPlan";
import { inDomain, readPlan } from "../results/givenPlan";
import { asksForOrder, orderColumns, orderValues } from "../results/orders/bestValues";
import { readOutput, readOutputs } from "../results/outputs";
import { isOneValue, spill } from "../results/spill";
import { refuseIfSurelyTooLarge } from "./resultSize";

/** A formula's inputs: a range with overrides, or the labels and values alone. */
export interface Given {
  source?: Source;
  overrides: Overrides;
}

/** Excel passes null for arguments that are left out. One cell in place of the range is the first label. */
export function given(range: unknown, rest?: unknown[] | null): Given {
  const cells = gridOf(range);
  return isOneValue(cells)
    ? { overrides: [range, ...(rest ?? [])] }
    : { source: { cells, isFormula: true }, overrides: rest ?? [] };
}

export const inputsIn = ({ source, overrides }: Given): Inputs =>
  source ? readInputs(source, overrides) : readPairs(overrides);
export const blockIn = ({ source, overrides }: Given): Block =>
  source ? readOneProduct(source, overrides) : readPairs(overrides);
export const sweptBlockIn = (inputs: Given, ...axes: Swept[]): Block =>
  blockToSweep(axes, (more) => blockIn({ ...inputs, overrides: [...inputs.overrides, ...more] }));
export const readingIn = (inputs: Given): Reading =>
  inputs.source ? readRange(inputs.source, inputs.overrides) : blockIn(inputs).reading;

/** Like `readingIn`, but a range that is a plan by period is read as TIMELINE reads it. */
export const ledgerReadingIn = (inputs: Given): Reading =>
  inputs.source ? readForLedger(inputs.source, inputs.overrides) : readingIn(inputs);

/** Refuses a list whose table, of at least so many columns, this Excel could not take. */
export function sized(inputs: Inputs, columns: number): Inputs {
  if (inputs.kind === "products") refuseIfSurelyTooLarge(inputs.count, columns);
  return inputs;
}

/** The places among the overrides of the values that are whole rows or columns. */
function manyValued({ overrides }: Given): number[] {
  return overrides.every((each) => isOneValue(gridOf(each)))
    ? []
    : valuePlaces(overrides).filter((place) => !isOneValue(gridOf(overrides[place])));
}

/** Spills over a function's own arguments and its overrides' values. `prepare` runs once for each set of overrides. */
export function forEachValue<T>(
  own: unknown[],
  inputs: Given,
  prepare: (block: Block) => T,
  compute: (prepared: T, ...cells: unknown[]) => Table[0][0],
): Job<Table> {
  const places = manyValued(inputs);
  const prepared = new Map<string, T>();
  return spill([...own, ...places.map((place) => inputs.overrides[place])].map(gridOf), (cells) => {
    const values = cells.slice(own.length);
    const key = values.length > 0 ? JSON.stringify(values) : "";
    if (!prepared.has(key)) {
      if (prepared.size > 1000) prepared.clear();
      const overrides = inputs.overrides.map((each, place) =>
        places.includes(place) ? values[places.indexOf(place)] : each,
      );
      prepared.set(key, prepare(blockIn({ ...inputs, overrides })));
    }
    return compute(prepared.get(key)!, ...cells.slice(0, own.length));
  });
}

/** For BEST. Outputs that run the same way as an override's values are transposed, so each value gets every output. */
export function bestValues(output: unknown, inputs: Given): Table | Job<Table> {
  const named = gridOf(output);
  const isSingle = isOneValue(named) && !/[,;]/.test(String(named[0]?.[0]));
  let labels: Grid = isSingle || !isOneValue(named) ? named : [readOutputs(named).map(({ label }) => label)];
  const places = manyValued(inputs);
  if (places.length === 0) {
    const outputs = labels.map((row) => row.map(readOutput));
    const isOrder = asksForOrder(outputs.flat());
    const read = isOrder && inputs.source ? listedInputsOf(readingIn(inputs)) : inputsIn(inputs);
    if (read.kind === "products") return (isOrder ? orderColumns : bestColumns)(outputs.flat(), read);
    const valueOf = (isOrder ? orderValues : blockValues)(read, outputs.flat());
    return outputs.map((row) => row.map(valueOf));
  }
  const wanted = labels.flat().map(readOutput);
  if (labels.length > 1 === gridOf(inputs.overrides[places[0]]).length > 1) labels = transpose(labels);
  return forEachValue(
    [labels],
    inputs,
    (block) => (asksForOrder(wanted) ? orderValues : blockValues)(block, wanted),
    (valueOf, label) => valueOf(readOutput(label)),
  );
}

/** For the functions that make a table of one plan of the user's own. */
export function atPlan<T>(
  evaluate: (model: Model, plan: Plan) => T,
  decisions: [unknown, unknown, unknown],
  inputs: Given,
): T {
  const model = modelOf(blockIn(inputs));
  return evaluate(...inDomain(readPlan(model, ...decisions)));
}
