// Installs the locked dependencies unless they are there already, so that a fresh clone needs one command
// and later runs need no network. It can use nothing but Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);
const read = (path) =>
  existsSync(new URL(path, root)) ? JSON.parse(readFileSync(new URL(path, root), "utf8")) : undefined;

const { devDependencies } = read("package.json");
const locked = read("package-lock.json").packages;
const isInstalled = (name) =>
  read(`node_modules/${name}/package.json`)?.version === locked[`node_modules/${name}`].version;

if (!Object.keys(devDependencies).every(isInstalled)) {
  console.error("Installing dependencies…");
  // The npm that started this may be a global install or a dry run; this one must be neither.
  const flags =
    "--ignore-scripts --no-audit --no-fund --include=dev --global=false --location=project --dry-run=false --json=false --prefix=.";
  process.exitCode =
    spawnSync(`npm ci ${flags}`, { cwd: fileURLToPath(root), shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}
