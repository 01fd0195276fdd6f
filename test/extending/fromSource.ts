// The functions straight from src, so that these tests need no build.
import * as functions from "../../src/functions/functions";
import { excelGlobals } from "../support/excelGlobals";

Object.assign(globalThis, { CustomFunctions: excelGlobals().CustomFunctions });

/** Each takes its arguments as Excel sends them, so a single value for a range is [[value]]. */
export const FUNCTIONS = Object.fromEntries(
  Object.entries(functions).map(([name, call]) => [
    name.toUpperCase(),
    async (...args: any[]) => (call as any)(...args),
  ]),
) as Record<string, (...args: any[]) => Promise<any[][]>>;

export const best = async (output: string, inputs: object) =>
  (await FUNCTIONS.BEST([[output]], Object.entries(inputs)))[0][0];

export const messageOf = (call: Promise<unknown>): Promise<string> =>
  call.then(
    () => "no error",
    ({ message }) => message,
  );
