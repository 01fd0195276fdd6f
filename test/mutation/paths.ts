import { readdirSync } from "node:fs";
import { join, sep } from "node:path";

export const ROOT = join(__dirname, "../..");
export const CACHE = join(ROOT, ".cache/mutation");

/** The TypeScript files under a folder, from the project's root and with forward slashes. */
export const filesUnder = (folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`)
    .filter((name) => /(?<!\.d)\.tsx?$/.test(name))
    .sort();
