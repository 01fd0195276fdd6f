// Stands in for test/support/registry.ts.
import { join } from "node:path";
import * as functions from "../../src/functions/functions";
import { excelGlobals } from "../support/excelGlobals";

export const DIST = join(__dirname, "../../dist");

export function register() {
  Object.assign(globalThis, { CustomFunctions: excelGlobals().CustomFunctions });
  return new Map(Object.entries(functions).map(([name, run]) => [name.toUpperCase(), run]));
}
