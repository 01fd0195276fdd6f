import { readFileSync } from "node:fs";
import { join } from "node:path";
import { excelGlobals } from "./excelGlobals";
import hotGlobals from "./hotGlobals.json";

export const DIST = join(__dirname, "../../dist");

/** Under Jest the script gets the busiest globals as arguments, for the reason given in jest.config.js. */
function inThisContext(script: string, globals: object) {
  const hot = process.env.JEST_WORKER_ID ? hotGlobals : [];
  const given = { ...Object.fromEntries(hot.map((name) => [name, Reflect.get(globalThis, name)])), ...globals };
  new Function(...Object.keys(given), script)(...Object.values(given));
}

/** Runs dist/functions.js, and returns the functions that it registers, by id. */
export function register(run = inThisContext) {
  const { registered, CustomFunctions } = excelGlobals();
  run(readFileSync(join(DIST, "functions.js"), "utf8"), { CustomFunctions });
  return registered;
}
