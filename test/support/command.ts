import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");
export const COMMAND = join(ROOT, "lib/epq.js");
const CODE_CACHE = join(__dirname, "codeCache.js");

/** A folder for one test file, and the built command run in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "epq-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return {
    folder,
    epq: (...args: string[]) =>
      spawnSync(process.execPath, ["--require", CODE_CACHE, COMMAND, ...args], { cwd: folder, encoding: "utf8" }),
    file(name: string, content: string | Buffer) {
      writeFileSync(join(folder, name), content);
      return name;
    },
  };
}
