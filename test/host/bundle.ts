import { build } from "esbuild";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const ROOT = join(__dirname, "../..");
export const BUNDLE = join(ROOT, ".cache/host");

/** Builds the stand-in twice. In the unpainted one, which is far quicker, a file NAME.unpainted.ts replaces NAME.ts. */
export async function bundleHost() {
  await Promise.all([bundle(BUNDLE, []), bundle(join(BUNDLE, "unpainted"), [".unpainted.ts"])]);
}

const changedAt = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** Does nothing if the files that the last build read are unchanged. */
async function bundle(outdir: string, preferredExtensions: string[]) {
  const record = join(outdir, "sources.json");
  const last: [string, number][] | undefined = existsSync(record)
    ? JSON.parse(readFileSync(record, "utf8"))
    : undefined;
  if (last?.every(([path, time]) => changedAt(resolve(ROOT, path)) === time)) return;

  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["test/host/browser/main.ts", "test/host/browser/index.html"],
    resolveExtensions: [...preferredExtensions, ".ts", ".js", ".json"],
    loader: { ".html": "copy" },
    bundle: true,
    // This leaves out of the main script Univer's hyphenation rules, which it never fetches.
    splitting: true,
    format: "esm",
    minifyWhitespace: true,
    outdir,
    metafile: true,
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
  const sources = ["test/host/bundle.ts", ...Object.keys(metafile.inputs)].map((path) => [
    path,
    changedAt(resolve(ROOT, path)),
  ]);
  writeFileSync(record, JSON.stringify(sources.filter(([, time]) => time)));
}
