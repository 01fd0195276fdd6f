import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, register } from "./registry";

export { CellError } from "./excelGlobals";
export { DIST };
export const metadata = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8"));

/** For timing: it takes its arguments in the shapes that Excel gives them. */
export const registeredFunction = (id: string) => register().get(id)!;

/** dist/functions.js, called as Excel calls it. */
export function loadFunctions(run?: Parameters<typeof register>[0]) {
  const registered = register(run);
  const shape = (parameter: any, value: unknown) =>
    value === undefined ? null : parameter.dimensionality === "matrix" && !Array.isArray(value) ? [[value]] : value;
  const caller =
    ({ id, parameters }: any) =>
    async (...given: unknown[]) => {
      const args = parameters.map((parameter: any, index: number) =>
        parameter.repeating
          ? given.slice(index).map((value) => shape(parameter, value))
          : shape(parameter, given[index]),
      );
      return registered.get(id)!(...args, { functionName: id });
    };
  return Object.fromEntries(metadata.functions.map((definition: any) => [definition.id, caller(definition)])) as Record<
    string,
    (...args: any[]) => Promise<any>
  >;
}

/** Exactly what each function returns. */
export const SPILLED = loadFunctions();

/** The same, but a function of one value gives that value, as its cell shows it. */
export const EPQ = { ...SPILLED };
for (const id of ["TEP", "CHECK", "DEMAND", "UNITCOST", "GOALSEEK"]) {
  EPQ[id] = async (...args) => {
    const cells = await SPILLED[id](...args);
    return cells.length === 1 && cells[0].length === 1 ? cells[0][0] : cells;
  };
}

/** The cell's error, as "#N/A message". */
export const errorOf = (call: Promise<unknown>) =>
  call.then(
    (value) => `no error, but ${JSON.stringify(value)}`,
    ({ code, message }) => `${code} ${message}`,
  );

export const best = async (output: string, ...args: unknown[]) => (await EPQ.BEST(output, ...args))[0][0];

export { byLabel, records } from "./tables";

export const columnOf = (values: unknown[]) => values.map((value) => [value]);
