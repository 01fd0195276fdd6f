import { transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { CACHE, ROOT } from "./paths";

const requireLibrary = createRequire(join(ROOT, "package.json"));

/** The functions come from the source, where the mutants are, and not from the build. */
const STAND_INS = { [join(ROOT, "test/support/registry.ts")]: join(ROOT, "test/mutation/sourceRegistry.ts") };

/** Another process would run the build and see no mutant, so a test ends where it would start one. */
export class StartsProcess extends Error {}

function refuseProcess() {
  throw new StartsProcess("It starts a process.");
}
const NO_PROCESSES = { spawn: refuseProcess, spawnSync: refuseProcess, execFileSync: refuseProcess };

function remembered<T>(make: (key: string) => T) {
  const made = new Map<string, T>();
  return (key: string) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}

const textOf = remembered((path) => readFileSync(path, "utf8"));

const resolved = remembered((path) => {
  const found = [`${path}.ts`, `${path}.tsx`, join(path, "index.ts"), path].find((each) => existsSync(each))!;
  return STAND_INS[found] ?? found;
});

const compiledAs = (loader: "ts" | "tsx") =>
  remembered((source) => {
    const cached = join(CACHE, `${createHash("sha1").update(source).digest("hex")}.js`);
    if (!existsSync(cached))
      writeFileSync(
        cached,
        transformSync(source, { loader, jsx: "automatic", format: "cjs", minifySyntax: true }).code,
      );
    const parameters = ["module", "exports", "require", "__dirname", "__filename", "mutationProbe"];
    return compileFunction(`"use strict";${readFileSync(cached, "utf8")}`, parameters);
  });

const [compiledTs, compiledTsx] = [compiledAs("ts"), compiledAs("tsx")];

/**
 * Runs a file and all that it imports of the project, afresh, so that nothing worked out under one mutant is left for the next.
 * `replaced` gives other source for some files, by path.
 */
export function runAfresh(file: string, replaced: Map<string, string>, probe: object) {
  const modules = new Map<string, { exports: unknown }>();
  function load(path: string) {
    if (modules.has(path)) return modules.get(path)!.exports;
    if (path.endsWith(".json")) return JSON.parse(textOf(path));
    const module = { exports: {} };
    modules.set(path, module);
    const require = (name: string) => {
      if (name.startsWith(".")) return load(resolved(join(dirname(path), name)));
      return name === "node:child_process" ? NO_PROCESSES : requireLibrary(name);
    };
    const compiled = path.endsWith(".tsx") ? compiledTsx : compiledTs;
    compiled(replaced.get(path) ?? textOf(path))(module, module.exports, require, dirname(path), path, probe);
    return module.exports;
  }
  load(join(ROOT, file));
}
